//! Hodge ideals of α·div(f), by Mustață and Popa's description through the V-filtration.
//!
//! Iₖ holds the values at s = −α of the P(x, s) of degree k in s for which P·f^(s−k) lies in V^α.

use std::collections::BTreeMap;

use holonome_dmod::b_function;
use holonome_dmod::internal::in_fastest_order;
use holonome_field::{Control, Error, Field, Hypothesis, Rational, Result};
use holonome_groebner::internal::{BasisInternals, Computation, Point, solve};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::internal::RingInternals;
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};
use holonome_singularity::Roots;

use crate::filtration::functions_in;
use crate::valuations::Valuation;

/// One Hodge ideal, for 0 < α ≤ 1.
#[derive(Hash)]
struct Level<'a> {
    f: &'a Polynomial,
    roots: &'a Roots,
    alpha: &'a Rational,
    level: u32,
}

impl Computation for Level<'_> {
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let (ring, n) = (point.ring(self.f.ring())?, self.f.ring().variable_count());
        let with_s = PolyRing::new(
            point.field().clone(),
            ring.names().iter().map(String::as_str).chain(["s"]),
        )?
        .with_order(MonomialOrder::eliminating(&[n], n + 1))?;
        // The eigenvalues of −s below α on D[s]·f^(s−k) modulo D[s]·f^(s+1), with bounds on their orders.
        let mut below = BTreeMap::new();
        for ((root, multiplicity), shift) in
            self.roots.iter().flat_map(|root| (0..=self.level).map(move |j| (root, j)))
        {
            *below.entry(-root - Rational::from(shift)).or_insert(0) += multiplicity;
        }
        below.retain(|number, _| number < self.alpha);
        let f = point.image(self.f, &ring)?;
        in_fastest_order(&f, control, |rings, annihilator, control| {
            let (operators, s, control) =
                (&rings.operators, rings.layout.s(), &control.stage("Hodge ideal"));
            let lowered = operators.variable(s) - operators.integer(self.level.into());
            let generators = annihilator.elements().iter().map(|g| g.substitute(s, &lowered));
            let generators =
                generators.chain([f.pow(self.level + 1)]).collect::<Result<Vec<_>>>()?;
            let mut inside = Ideal::new(&with_s, [with_s.one()])?;
            for (number, &order) in &below {
                let vanishing = functions_in(
                    rings,
                    &generators,
                    (number, order.min(n as u32 + 1)),
                    &with_s,
                    control,
                )?;
                inside = inside.intersection(&vanishing, control)?.ideal();
            }
            let value = with_s.constant(point.field().rational(&-self.alpha)?);
            let low = inside.generators().iter().filter(|g| g.degree_in(n) <= self.level);
            let values = low.map(|g| g.substitute(n, &value)).collect::<Result<Vec<_>>>()?;
            Ok(Ideal::import(&ring, &values)?.basis(control)?.into_elements())
        })
    }
}

/// The numerators of the derivatives of `ideal`/f^`exponent`, and of that itself, over f^(`exponent` + 1).
fn derivatives(ideal: &[Polynomial], f: &Polynomial, exponent: &Rational) -> Vec<Polynomial> {
    let derivative =
        |w: &Polynomial, i| f * w.derivative(i) - (w * f.derivative(i)).scale(exponent);
    let all = |w| (0..f.ring().variable_count()).map(move |i| derivative(w, i)).chain([f * w]);
    ideal.iter().flat_map(all).collect()
}

fn ideals(
    f: &Polynomial,
    alpha: &Rational,
    top: u32,
    has_shortcuts: bool,
    control: &Control,
) -> Result<Vec<GroebnerBasis>> {
    f.ring().require_commutative()?;
    let ring = f.ring().with_order(MonomialOrder::GrevLex)?;
    if f.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    if *alpha <= Rational::ZERO {
        return Err(Error::InvalidArgument(format!("α must be positive, but it is {alpha}")));
    }
    if f.square_free(control)?.factors.iter().any(|&(_, exponent)| exponent > 1) {
        return Err(Hypothesis::NotReduced.into());
    }
    let (f, whole) = (&ring.import(f)?, Rational::from(alpha.ceil()) - Rational::ONE);
    let twist = f.pow(
        whole.floor().to_u64().and_then(|k| k.try_into().ok()).ok_or(Error::ExponentOverflow)?,
    )?;
    let (alpha, b) = (&(alpha - whole), b_function(f, control)?);
    let cone = if has_shortcuts { Valuation::of_cone(f, control)? } else { None };
    let minimal_exponent = b.reduced().iter().next().map(|(root, _)| -root);
    let (mut previous, mut all) = (Vec::new(), Vec::new());
    for level in 0..=top {
        let exponent = alpha + Rational::from(level);
        let derived = || derivatives(&previous, f, &(&exponent - Rational::ONE));
        let generators = match (&minimal_exponent, &cone) {
            (least, _)
                if has_shortcuts && least.as_ref().is_none_or(|least| exponent <= *least) =>
            {
                vec![ring.one()]
            }
            // The filtration is generated at the level n − ⌈minimal exponent + α⌉.
            (Some(least), _)
                if has_shortcuts
                    && level > 0
                    && least + &exponent > ring.variable_count().into() =>
            {
                derived()
            }
            // Zhang's formula.
            (_, Some(weights)) => [derived(), weights.ideal(&exponent, false, control)?].concat(),
            _ => {
                let question = Level { f, roots: b.roots(), alpha, level };
                solve(&question, &[], &ring, &question, control)?
            }
        };
        previous = Ideal::new(&ring, generators)?.basis(control)?.into_elements();
        let twisted = previous.iter().map(|g| g.checked_mul(&twist)).collect::<Result<Vec<_>>>()?;
        all.push(GroebnerBasis::from_unreduced(&ring, &twisted, control.certainty(), control)?);
    }
    Ok(all)
}

/// The Hodge ideals I₀, …, Iₖ of `alpha`·div(`f`), for k = `level`.
///
/// ```
/// use holonome_multiplier::{Control, hodge_ideals};
/// let ideals = hodge_ideals(&"x^2 + y^3".parse()?, &"5/6".parse()?, 1, &Control::new())?;
/// assert_eq!(ideals[1].to_string(), "[x, y^2]");
/// # Ok::<(), holonome_multiplier::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial`, `NotCommutative` or `NotReduced`; `InvalidArgument` unless `alpha` is
/// positive; and `InvalidName` if a variable is named `s` or like a derivation.
pub fn hodge_ideals(
    f: &Polynomial,
    alpha: &Rational,
    level: u32,
    control: &Control,
) -> Result<Vec<GroebnerBasis>> {
    ideals(f, alpha, level, true, control)
}

/// [`hodge_ideals`](crate::hodge_ideals) from the V-filtration alone.
///
/// # Errors
///
/// Those of [`hodge_ideals`](crate::hodge_ideals).
pub fn hodge_ideals_by_filtration(
    f: &Polynomial,
    alpha: &Rational,
    level: u32,
    control: &Control,
) -> Result<Vec<GroebnerBasis>> {
    ideals(f, alpha, level, false, control)
}
