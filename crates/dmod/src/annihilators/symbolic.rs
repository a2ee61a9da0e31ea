//! Annihilators of powers whose exponents are symbols.

use holonome_core::internal::{Explaining, Step};
use holonome_field::{Control, Error, Rational, Rationals, Result};
use holonome_galgebra::internal::with_central;
use holonome_galgebra::weyl;
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::internal::DistinctFactors;
use holonome_poly::{Factorization, PolyRing, Polynomial};

use crate::annihilators::products::annihilator_of_product;
use crate::routes::calls::b_function;
use crate::sato_ideal::table::factored_sato_ideal;
use crate::theorems::POWER_ANNIHILATOR;

/// The annihilator of a product of powers, for all but some values of the symbols in its exponents.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SymbolicAnnihilator {
    /// In the Weyl algebra, with the symbols as last variables. It kills the product for all their values.
    pub basis: GroebnerBasis,
    /// The Bernstein–Sato ideal at the exponents less k. Unless it vanishes for an integer k ≥ 1, the basis
    /// generates the annihilator at that value of the symbols.
    pub exceptional: Vec<Factorization>,
    /// The name of that k.
    pub shift: String,
    /// For one polynomial: the exceptional exponents are these numbers plus 0, 1, 2, ….
    pub exceptional_from: Option<Vec<Rational>>,
}

/// The annihilator of Π fⱼ^αⱼ, for `exponents` αⱼ that are polynomials in new symbols.
///
/// ```
/// use holonome_dmod::{Control, annihilator_of_symbolic_powers};
/// let found = annihilator_of_symbolic_powers(&["x^2".parse()?], &["a".parse()?], &Control::new())?;
/// assert_eq!(found.exceptional_from, Some(vec![0.into(), "1/2".parse()?]));
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`annihilator_of_powers`](crate::annihilator_of_powers), and `InvalidName` if a symbol is a
/// variable too.
pub fn annihilator_of_symbolic_powers(
    polynomials: &[Polynomial],
    exponents: &[Polynomial],
    control: &Control,
) -> Result<SymbolicAnnihilator> {
    if polynomials.is_empty() || polynomials.len() != exponents.len() {
        let cause = format!("expected {} exponents, one for each polynomial", polynomials.len());
        return Err(Error::InvalidArgument(cause));
    }
    let symbols = exponents[0].ring().names();
    let operators = weyl(Rationals, polynomials[0].ring().names())?;
    if let Some(name) = symbols.iter().find(|name| operators.index_of(name).is_some()) {
        let reason = "stands both in an exponent and in the algebra of the polynomials".into();
        return Err(Error::InvalidName { name: name.clone(), reason });
    }
    let ring = with_central(&operators, symbols)?;

    let step = Step::new("symbolic-exponents").resting_on(&POWER_ANNIHILATOR);
    control.step(
        step,
        || format!("{polynomials:?} to the powers {exponents:?}"),
        |control| {
            let images =
                [ring.import_all(&operators.variables())?, ring.import_all(exponents)?].concat();
            let generic = annihilator_of_product(polynomials, control)?;
            let generators = generic.elements().iter().map(|g| g.compose(&ring, &images));
            let basis =
                Ideal::new(&ring, generators.collect::<Result<Vec<_>>>()?)?.basis(control)?;

            let shift = ring.fresh_name("k");
            let space = PolyRing::new(Rationals, symbols.iter().chain([&shift]))?;
            let k = space.variable(symbols.len());
            let lowered: Vec<_> =
                space.import_all(exponents)?.into_iter().map(|a| a - &k).collect();
            let (exceptional, exceptional_from) = match polynomials {
                [f] => {
                    let starts = least_of_classes(f, control)?;
                    let forms =
                        starts.iter().map(|root| &lowered[0] - space.constant(root.clone()));
                    let from = starts.iter().map(|root| root + Rational::ONE).collect();
                    (vec![product_of(forms.collect())], Some(from))
                }
                _ => {
                    let at_exponents = |b: Factorization| {
                        let factors =
                            b.factors.iter().map(|(factor, _)| factor.compose(&space, &lowered));
                        factors.collect::<Result<_>>().map(product_of)
                    };
                    let ideal = factored_sato_ideal(polynomials, control)?;
                    (ideal.into_iter().map(at_exponents).collect::<Result<_>>()?, None)
                }
            };
            Ok(SymbolicAnnihilator { basis, exceptional, shift, exceptional_from })
        },
    )
}

/// The least root of the b-function in each class modulo 1, ascending.
fn least_of_classes(f: &Polynomial, control: &Control) -> Result<Vec<Rational>> {
    let mut least: Vec<Rational> = Vec::new();
    for (root, _) in b_function(f, control)?.roots().iter().rev() {
        if least.iter().all(|known| !(root - known).is_integer()) {
            least.push(root.clone());
        }
    }
    Ok(least)
}

fn product_of(factors: Vec<Polynomial>) -> Factorization {
    Factorization::of(factors.iter().map(Polynomial::primitive))
}
