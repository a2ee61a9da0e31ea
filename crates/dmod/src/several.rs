//! Several polynomials at once.

use holonome_field::{Certainty, Control, Error, Hypothesis, Rationals, Result};
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};

use crate::annihilator::Elimination;
use crate::hyperplanes;

/// `s` for one polynomial; `s1`, `s2`, … for more.
pub(crate) fn exponent_names(count: usize) -> Vec<String> {
    if count == 1 { vec!["s".into()] } else { (1..=count).map(|j| format!("s{j}")).collect() }
}

fn setting(polynomials: &[Polynomial]) -> Result<(Elimination<Rationals>, Polynomial)> {
    let ring = polynomials
        .first()
        .ok_or_else(|| Error::InvalidArgument("at least one polynomial is needed".into()))?
        .ring();
    ring.require_commutative()?;
    let product = polynomials.iter().try_fold(ring.one(), |product, f| product.checked_mul(f))?;
    if product.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    Ok((Elimination::new(ring, &product, &exponent_names(polynomials.len()))?, product))
}

/// The left ideal Ann f1^s1 ⋯ fp^sp of `D[s1, …, sp]`.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, annihilator_of_product};
/// let basis = annihilator_of_product(&PolyRing::new(Rationals, ["x", "y"])?.variables(), &Control::new())?;
/// assert_eq!(format!("{:?}", basis.elements()), "[s2-y*dy, s1-x*dx]");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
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
pub fn bernstein_sato_ideal(
    polynomials: &[Polynomial],
    control: &Control,
) -> Result<GroebnerBasis> {
    let (setting, product) = setting(polynomials)?;
    let n = product.ring().variable_count();
    if control.certainty() == Certainty::Probable
        && let Some(found) = hyperplanes::ideal(polynomials, &product, control)?
    {
        return Ok(found);
    }
    let annihilator = setting.annihilator(polynomials, control)?;
    let control = &control.stage("Bernstein–Sato ideal");
    let order = MonomialOrder::GrevLex.weighted(
        (0..setting.operators.variable_count()).map(|v| (n..2 * n).contains(&v).into()).collect(),
    );
    let ideal = Ideal::import(
        &setting.operators.with_order(order)?,
        annihilator.elements().iter().chain([&product]),
    )?;
    let strategy =
        |number: usize| Strategy::new().eliminating((n..2 * n).collect()).homogenize(number == 1);
    let functions =
        control.race(2, |number, control| ideal.basis_with(&strategy(number), control))?;
    let commutative = PolyRing::new(
        Rationals,
        product.ring().names().iter().chain(&exponent_names(polynomials.len())),
    )?;
    Ideal::import(&commutative, functions.elements())?
        .eliminate(&(0..n).collect::<Vec<_>>(), control)
}
