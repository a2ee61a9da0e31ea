use holonome_core::{Certainty, Control, Result};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::PrimeField;

use crate::boundary::{Either, array, guarded, handle, required};
use crate::control::or_default;
use crate::{HolonomeControl, HolonomePolynomial, HolonomeRing, HolonomeStatus};

/// A reduced left Gröbner basis.
#[derive(Debug)]
pub struct HolonomeBasis(Either<GroebnerBasis, GroebnerBasis<PrimeField>>);

fn compute(
    ring: &HolonomeRing,
    generators: &[Option<&HolonomePolynomial>],
    two_sided: bool,
    control: &Control,
) -> Result<HolonomeBasis> {
    let mut ideal = (over_either_field!((ring) => Ideal::new(ring, [])?),);
    for p in generators {
        let p = required(*p)?;
        ideal = (over_either_field!((ideal, p) => ideal.with([p.clone()])?),);
    }
    Ok(HolonomeBasis(
        over_either_field!((ideal) => if two_sided { ideal.two_sided_basis(control)? } else { ideal.basis(control)? }),
    ))
}

/// The basis of the left or two-sided ideal with `count` generators.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn holonome_basis_new(
    ring: Option<&HolonomeRing>,
    generators: *const Option<&HolonomePolynomial>,
    count: usize,
    two_sided: bool,
    control: Option<&HolonomeControl>,
    out: *mut *mut HolonomeBasis,
) -> HolonomeStatus {
    // SAFETY: by the crate's rules for pointers.
    unsafe {
        guarded(out, || {
            compute(required(ring)?, array(generators, count)?, two_sided, &or_default(control))
                .map(handle)
        })
    }
}

/// The number of elements; 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_basis_length(basis: Option<&HolonomeBasis>) -> usize {
    let length =
        |basis: &HolonomeBasis| Ok(over_either_field!((basis) => basis.elements().len()).merge());
    required(basis).and_then(length).unwrap_or(0)
}

/// Whether the basis is proved, and not only probable.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_basis_is_proved(basis: Option<&HolonomeBasis>) -> bool {
    let certainty =
        |basis: &HolonomeBasis| Ok(over_either_field!((basis) => basis.certainty()).merge());
    required(basis).and_then(certainty) == Ok(Certainty::Proved)
}

/// A copy of element number `index`, from the least.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn holonome_basis_element(
    basis: Option<&HolonomeBasis>,
    index: usize,
    out: *mut *mut HolonomePolynomial,
) -> HolonomeStatus {
    let element = |basis: &HolonomeBasis| {
        Ok(handle(HolonomePolynomial(
            over_either_field!((basis) => required(basis.elements().get(index))?.clone()),
        )))
    };
    // SAFETY: by the crate's rules for pointers.
    unsafe { guarded(out, || required(basis).and_then(element)) }
}

/// The normal form of `p`, which is zero exactly if `p` lies in the ideal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn holonome_basis_normal_form(
    basis: Option<&HolonomeBasis>,
    p: Option<&HolonomePolynomial>,
    control: Option<&HolonomeControl>,
    out: *mut *mut HolonomePolynomial,
) -> HolonomeStatus {
    let reduce = |(basis, p): (&HolonomeBasis, &HolonomePolynomial)| {
        Ok(handle(HolonomePolynomial(
            over_either_field!((basis, p) => basis.normal_form(p, &or_default(control))?),
        )))
    };
    // SAFETY: by the crate's rules for pointers.
    unsafe { guarded(out, || required(basis.zip(p)).and_then(reduce)) }
}

/// Frees a basis.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_basis_free(basis: Option<Box<HolonomeBasis>>) {
    drop(basis);
}
