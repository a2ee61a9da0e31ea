//! Several polynomials at once.

use holonome_core::internal::{Entrant, Guessing, Racing};
use holonome_field::{Control, Error, Hypothesis, Rationals, Result};
use holonome_groebner::internal::StrategyHints;
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::internal::RingInternals;
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};

use crate::hyperplanes;
use crate::orders::WeylOrder;
use crate::rings::exponent_names;
use crate::setting::OperatorRings;

/// Selection by sugar, and a homogeneous run.
const SELECTIONS: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(250, 1)];

/// The algebras for some nonzero polynomials, and their product.
pub(crate) fn setting(
    polynomials: &[Polynomial],
) -> Result<(OperatorRings<Rationals>, Polynomial)> {
    let ring = polynomials
        .first()
        .ok_or_else(|| Error::InvalidArgument("at least one polynomial is needed".into()))?
        .ring();
    ring.require_commutative()?;
    let product = polynomials.iter().try_fold(ring.one(), |product, f| product.checked_mul(f))?;
    if product.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    Ok((
        OperatorRings::new(
            ring,
            &product,
            &exponent_names(polynomials.len()),
            WeylOrder::Weighted,
        )?,
        product,
    ))
}

/// The left ideal Ann f1^s1 ⋯ fp^sp of `D[s1, …, sp]`.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, annihilator_of_product};
/// let basis = annihilator_of_product(&PolyRing::new(Rationals, ["x", "y"])?.variables(), &Control::new())?;
/// assert_eq!(format!("{:?}", basis.elements()), "[s2-y*dy, s1-x*dx]");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
///
/// # Errors
///
/// `InvalidArgument` for an empty list, and `Hypothesis::ZeroPolynomial` or `NotCommutative` unless
/// each member is a nonzero function.
pub fn annihilator_of_product(
    polynomials: &[Polynomial],
    control: &Control,
) -> Result<GroebnerBasis> {
    setting(polynomials)?.0.annihilator(polynomials, control)
}

/// The Bernstein–Sato ideal: all b(s1, …, sp) for which b·Π fⱼ^sⱼ is an operator applied to
/// Π fⱼ^(sⱼ+1). It need not be principal.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, bernstein_sato_ideal};
/// let ideal = bernstein_sato_ideal(&PolyRing::new(Rationals, ["x", "y"])?.variables(), &Control::new())?;
/// assert_eq!(ideal.elements()[0].to_string(), "s1*s2+s1+s2+1");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
///
/// # Errors
///
/// `InvalidArgument` for an empty list, and `Hypothesis::ZeroPolynomial` or `NotCommutative` unless
/// each member is a nonzero function.
pub fn bernstein_sato_ideal(
    polynomials: &[Polynomial],
    control: &Control,
) -> Result<GroebnerBasis> {
    let (setting, product) = setting(polynomials)?;
    let layout = setting.layout;
    if let Some(chance) = control.chance()
        && let Some(found) = hyperplanes::ideal(polynomials, &product, chance, control)?
    {
        return Ok(found);
    }
    let annihilator = setting.annihilator(polynomials, control)?;
    let control = &control.stage("Bernstein–Sato ideal");
    let order = MonomialOrder::GrevLex.weighted(
        (0..setting.operators.variable_count())
            .map(|v| layout.derivations().contains(&v).into())
            .collect(),
    );
    let ideal = Ideal::import(
        &setting.operators.with_order(order)?,
        annihilator.elements().iter().chain([&product]),
    )?;
    let strategy =
        |number: usize| Strategy::new().eliminating(layout.derivations()).homogenize(number == 1);
    let functions = control
        .race(&SELECTIONS, |number, control| ideal.basis_with(&strategy(number), control))?;
    let commutative = PolyRing::new(
        Rationals,
        product.ring().names().iter().chain(&exponent_names(polynomials.len())),
    )?;
    Ideal::import(&commutative, functions.elements())?
        .eliminate(&layout.coordinates().collect::<Vec<_>>(), control)
}
