//! The Betti numbers of the complement of a hypersurface.

use holonome_cgs::ParametricRing;
use holonome_core::internal::{Guess, Guessing, generator};
use holonome_dmod::annihilator;
use holonome_field::{Control, Field, Hypothesis, Rational, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_groebner::Ideal;
use holonome_poly::Polynomial;

use crate::annihilators::{function_names, generating_order};
use crate::evaluation::{Functor, Run, evaluate};
use crate::localization::localize;
use crate::module::Module;
use crate::operators::Rows;
use crate::restriction::derived;

/// The de Rham cohomology of a localization of the polynomials, from the top down to H¹.
#[derive(Hash)]
struct DeRham(Module);

impl Functor for DeRham {
    type Shape = Vec<usize>;

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Vec<usize>, Vec<Rows<F>>)> {
        let all: Vec<usize> = (0..self.0.names.coordinates.len()).collect();
        let spaces = derived(&run.rows(&self.0)?.fourier(&all)?, &all, all.len(), run)?;
        Ok((spaces.iter().map(|space| space.rank).collect(), Vec::new()))
    }
}

impl DeRham {
    fn betti_numbers(&self, control: &Control) -> Result<Vec<u64>> {
        let (dimensions, _) = evaluate(self, &self.0.names, control)?;
        // The complement is connected, which spares the last step of the resolution.
        Ok([1].into_iter().chain(dimensions.into_iter().rev().map(|count| count as u64)).collect())
    }
}

/// The Betti numbers b₀, …, bₙ of the complement of `f` = 0 in complex n-space.
///
/// They are the dimensions of the derived integration of the functions with poles on `f` = 0, as Oaku and
/// Takayama show. For an arrangement of hyperplanes, deletion and restriction give them.
///
/// ```
/// use holonome_functors::{Control, betti_numbers};
/// assert_eq!(betti_numbers(&"x^3 + y^3 + z^3".parse()?, &Control::new())?, [1, 1, 2, 2]);
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial` or `NotCommutative` unless `f` is a nonzero function, and
/// `InvalidName` if a variable is named `s` or like a derivation.
pub fn betti_numbers(f: &Polynomial, control: &Control) -> Result<Vec<u64>> {
    let (ring, names) = (f.ring(), function_names(f.ring())?);
    if f.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    let factors: Vec<Polynomial> = f.factor(control)?.factors.into_iter().map(|(p, _)| p).collect();
    let mut betti = vec![0; ring.variable_count() + 1];
    if factors.iter().all(|factor| factor.degree() == 1) {
        let form = |p: &Polynomial| {
            p.gradient().iter().chain([p]).map(Polynomial::constant_term).collect()
        };
        add_arrangement(&factors.iter().map(form).collect::<Vec<_>>(), &mut betti, control)?;
        return Ok(betti);
    }
    let reduced = factors.iter().fold(ring.one(), |product, factor| product * factor);
    let (generic, operators) = (annihilator(&reduced, control)?, names.operators()?);
    let exponent = generic.ring().integer(-i64::from(generating_order(&reduced, control)?));
    let specialized =
        |g: &Polynomial| operators.import(&g.substitute(operators.variable_count(), &exponent)?);
    let relations = generic.elements().iter().map(specialized).collect::<Result<Vec<_>>>()?;
    let localization = DeRham(Module::cyclic(&Ideal::new(&operators, relations)?)?);
    localization.betti_numbers(control)
}

/// [`betti_numbers`] of the general member of a family. Unless a proof is asked for, they are those of a
/// random member.
///
/// # Errors
///
/// Those of [`betti_numbers`].
pub fn generic_betti_numbers(
    ring: &ParametricRing,
    f: &Polynomial,
    control: &Control,
) -> Result<Vec<u64>> {
    if let Some(chance) = control.chance() {
        let mut random = generator((f, control.seed()));
        let point: Vec<Rational> =
            ring.space().names().iter().map(|_| random.i64(1..1 << 32).into()).collect();
        return betti_numbers(&Guess::new(ring.specialize(f, &point)?).accept(chance), control);
    }
    let operators = ring.with_variables(&weyl(Rationals, ring.variables().names())?)?;
    let derivations =
        operators.ring().variables().into_iter().skip(ring.variables().variable_count());
    let constants =
        Ideal::new(operators.ring(), derivations.take(ring.variables().variable_count()))?;
    DeRham(localize(&Module::cyclic(&constants)?, f, control)?.module).betti_numbers(control)
}

/// Adds the Betti numbers of the complement of distinct affine forms, whose constants stand last.
fn add_arrangement(forms: &[Vec<Rational>], betti: &mut [u64], control: &Control) -> Result<()> {
    control.check()?;
    betti[0] += 1;
    // Each hyperplane adds, one degree up, the complement of the earlier ones within it.
    for (count, form) in forms.iter().enumerate() {
        let pivot = form.iter().position(|c| !c.is_zero()).unwrap_or(0);
        let mut traces: Vec<Vec<Rational>> = Vec::new();
        for other in &forms[..count] {
            let ratio = other[pivot].checked_div(&form[pivot])?;
            let trace: Vec<Rational> =
                other.iter().zip(form).map(|(a, b)| a - &ratio * b).collect();
            if let Some(lead) = trace[..trace.len() - 1].iter().find(|c| !c.is_zero()) {
                let monic = trace.iter().map(|c| c / lead).collect();
                if !traces.contains(&monic) {
                    traces.push(monic);
                }
            }
        }
        add_arrangement(&traces, &mut betti[1..], control)?;
    }
    Ok(())
}
