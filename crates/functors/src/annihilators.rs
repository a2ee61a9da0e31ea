//! Annihilators of functions that are built from others.

use holonome_core::internal::{Explaining, Step};
use holonome_dmod::internal::Layout;
use holonome_dmod::{annihilator_of_power, b_function};
use holonome_field::{Control, Field, Hypothesis, Rational, Rationals, Result};
use holonome_groebner::Ideal;
use holonome_poly::internal::RingInternals;
use holonome_poly::{PolyRing, Polynomial};

use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::localization::localize;
use crate::module::Module;
use crate::names::Names;
use crate::operators::{Operators, Rows};
use crate::restricted::Restricted;
use crate::theorems;

/// The names of the operators on a ring of functions.
pub(crate) fn function_names(ring: &PolyRing<Rationals>) -> Result<Names> {
    ring.require_commutative()?;
    Ok(Names { coordinates: ring.names().to_vec(), parameters: Vec::new() })
}

/// The least k ≥ 1 for which 1/f^k generates all functions with poles on `f` = 0.
pub(crate) fn generating_order(f: &Polynomial, control: &Control) -> Result<u32> {
    let step = Step::new("generating-power").resting_on(&holonome_dmod::theorems::SAITO_BOUNDS);
    let describe = || format!("the least integer root of the b-function of {f}");
    control.step(step, describe, |control| {
        // No root reaches −n.
        if f.support().len() <= 2 {
            return Ok(1);
        }
        let b = b_function(f, control)?;
        let is_root = |&k: &u32| b.roots().multiplicity(&-Rational::from(k)) > 0;
        Ok((2..f.support().len() as u32).rfind(is_root).unwrap_or(1))
    })
}

/// The reduced grevlex basis of the operators that kill `numerator / denominator`.
///
/// ```
/// use holonome_functors::{Control, PolyRing, Rationals, annihilator_of_fraction};
/// let ring = PolyRing::new(Rationals, ["x"])?;
/// let basis = annihilator_of_fraction(&ring.one(), &ring.parse("x^2")?, &Control::new())?;
/// assert_eq!(basis[0].to_string(), "x*dx+2");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial` if the denominator is zero, and `RingMismatch` if the rings differ.
pub fn annihilator_of_fraction(
    numerator: &Polynomial,
    denominator: &Polynomial,
    control: &Control,
) -> Result<Vec<Polynomial>> {
    numerator.ring().require_same(denominator.ring())?;
    let describe = || format!("({numerator})/({denominator})");
    control.step(Step::new("annihilator-of-fraction"), describe, |control| {
        let inverse = annihilator_of_power(denominator, &(-1).into(), control)?.ideal();
        Ok(inverse.quotient_by(&inverse.ring().import(numerator)?, control)?.into_elements())
    })
}

/// The reduced grevlex basis of the operators that kill exp(`numerator / denominator`).
///
/// ```
/// use holonome_functors::{Control, PolyRing, Rationals, annihilator_of_exponential};
/// let ring = PolyRing::new(Rationals, ["x"])?;
/// let basis = annihilator_of_exponential(&ring.one(), &ring.parse("x")?, &Control::new())?;
/// assert_eq!(basis[0].to_string(), "x^2*dx+1");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`annihilator_of_fraction`].
pub fn annihilator_of_exponential(
    numerator: &Polynomial,
    denominator: &Polynomial,
    control: &Control,
) -> Result<Vec<Polynomial>> {
    numerator.ring().require_same(denominator.ring())?;
    if denominator.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    let ring = function_names(numerator.ring())?.operators()?;
    let layout = Layout::over(numerator.ring());
    let p = ring.import(numerator)?;
    let q = ring.import(denominator)?;
    let first_order = |i| {
        &q * &q * ring.variable(layout.derivation(i)) - p.derivative(i) * &q + &p * q.derivative(i)
    };
    let module = Module::cyclic(&Ideal::new(&ring, layout.coordinates().map(first_order))?)?;
    Ok(localize(&module, denominator, control)?.ideal)
}

/// Two cyclic modules over one algebra, and whether their solutions are multiplied or added.
#[derive(Hash)]
struct Closure {
    modules: [Module; 2],
    is_product: bool,
}

impl Functor for Closure {
    type Shape = ();

    fn step(&self) -> Step {
        match self.is_product {
            true => Step::new("closure-under-product").resting_on(&theorems::RESTRICTION),
            false => Step::new("closure-under-sum"),
        }
    }

    fn describe(&self) -> String {
        format!("{} and {}", self.modules[0], self.modules[1])
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        let left = run.rows(&self.modules[0])?;
        let right = run.rows(&self.modules[1])?;
        let over = &left.over;
        let n = left.over.n;
        if !self.is_product {
            let second = right.rows.iter().map(|g| g * over.unit(1));
            let sum = Rows::new(over, 2, left.rows.iter().cloned().chain(second).collect());
            let diagonal = over.unit(0) + over.unit(1);
            return Ok((
                (),
                vec![sum.free()?.relations_among(&[diagonal], &sum.rows, run.control)?],
            ));
        }
        // The product f(x)·g(x + y), at y = 0.
        let ys: Vec<usize> = (n..).take(n).collect();
        let both = Operators::new(over.field(), n + ys.len())?;
        let mut product = left.substituted(&both, |i| (both.x(i), both.d(i) - both.d(n + i)))?;
        product
            .rows
            .extend(right.substituted(&both, |i| (both.x(i) + both.x(n + i), both.d(n + i)))?.rows);
        let restricted = Restricted::new(&product, &ys, run)?;
        let (_, [_, ideal, _]) = restricted.presented(1, run.control)?;
        Ok(((), vec![ideal]))
    }
}

fn closure(ideals: [&Ideal; 2], is_product: bool, control: &Control) -> Result<Vec<Polynomial>> {
    ideals[0].ring().require_same(ideals[1].ring())?;
    let closure =
        Closure { modules: [Module::cyclic(ideals[0])?, Module::cyclic(ideals[1])?], is_product };
    let [ideal] = exactly(evaluate(&closure, &closure.modules[0].names, control)?.1)?;
    Ok(ideal.into_ideal())
}

/// The reduced grevlex basis of an ideal that kills each sum of solutions of `left` and `right`: their
/// intersection. It is holonomic if they are.
///
/// # Errors
///
/// `Hypothesis::NotWeyl`, and `RingMismatch` if the rings differ.
pub fn closure_under_sum(
    left: &Ideal,
    right: &Ideal,
    control: &Control,
) -> Result<Vec<Polynomial>> {
    closure([left, right], false, control)
}

/// The reduced grevlex basis of a holonomic ideal that kills each product of solutions of the holonomic
/// ideals `left` and `right`.
///
/// ```
/// use holonome_functors::{Control, Ideal, Rationals, closure_under_product, galgebra::weyl};
/// let airy = Ideal::parse(&weyl(Rationals, ["x"])?, ["dx^2 - x"])?;
/// let basis = closure_under_product(&airy, &airy, &Control::new())?;
/// assert_eq!(basis[0].to_string(), "dx^3-4*x*dx-2");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`closure_under_sum`] and of [`restrict`](crate::restrict).
pub fn closure_under_product(
    left: &Ideal,
    right: &Ideal,
    control: &Control,
) -> Result<Vec<Polynomial>> {
    closure([left, right], true, control)
}
