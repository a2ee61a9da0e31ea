//! Polynomial and rational solutions. Integer roots of b-functions bound their degrees and their poles,
//! and the rest is sparse linear algebra, as in Oaku, Takayama and Tsai's algorithms.

use std::collections::BTreeMap;

use holonome_core::internal::{Arranging, Map, Step};
use holonome_dmod::internal::Layout;
use holonome_field::internal::Triangle;
use holonome_field::{Control, Error, Field, Hypothesis, Integer, Rational, Result};
use holonome_groebner::{Ideal, Vector};
use holonome_poly::internal::{ArithmeticInternals, TrustedElements};
use holonome_poly::{Fraction, Monomial, Polynomial, RationalFunctions};

use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::filtered::{Filtered, holonomic_basis};
use crate::localization::singular_equations;
use crate::module::Module;
use crate::operators::{Operators, Rows, component};
use crate::theorems;
use crate::truncation::{monomial_count, multiples, window};

/// With more unknowns, a bound on the order at the origin is worth its Gröbner basis.
const FEW_UNKNOWNS: f64 = 2e4;

/// The integer roots of the b-function for the weights (−w, w).
fn exponents<F: Field>(basis: &Rows<F>, w: &[i64], run: &Run<'_, F>) -> Result<Vec<Integer>> {
    run.integer_roots(Filtered::new(basis, w, run.control)?.b_function(run.control)?)
}

/// The greatest order of a pole that a rational solution can have along the irreducible `f`; negative
/// if it must vanish there, and `None` if there is no solution.
fn pole_order<F: Field>(
    basis: &Rows<F>,
    f: &Polynomial<F>,
    run: &Run<'_, F>,
) -> Result<Option<Integer>> {
    let n = basis.over.n;
    let larger = Operators::new(basis.over.field(), basis.over.n + 1)?;
    let f = larger.embed(f)?;
    let graph = basis
        .substituted(&larger, |i| (larger.x(i), larger.d(i) + f.derivative(i) * larger.d(n)))?
        .with_multiples_of(&(larger.x(n) - &f));
    let weights: Vec<i64> = (0..=n).map(|i| (i == n).into()).collect();
    Ok(exponents(&holonomic_basis(&graph, run.control)?, &weights, run)?
        .iter()
        .min()
        .map(|root| -root))
}

/// The equations of the numerators of the solutions over Π fⱼ^kⱼ.
fn for_numerators<F: Field>(
    system: &Rows<F>,
    poles: &[(Polynomial<F>, u32)],
    control: &Control,
) -> Result<Rows<F>> {
    let over = &system.over;
    let ring = &system.over.ring;
    let n = system.over.n;
    let layout = Layout { n };
    let product = poles.iter().fold(ring.one(), |product, (f, _)| product * f);
    let logarithmic = |i: usize| {
        poles.iter().try_fold(ring.zero(), |sum, (f, k)| {
            Ok::<_, Error>(sum + product.cofactor(f)? * f.derivative(i) * ring.integer((*k).into()))
        })
    };
    // With F the product and Q the denominator: F^|α|·Q·∂^α·(1/Q).
    let conjugate = |alpha: &Monomial| {
        let steps =
            (0..n).flat_map(|i| std::iter::repeat_n(i, alpha[layout.derivation(i)] as usize));
        steps.zip(0..).try_fold(ring.one(), |known, (i, order)| {
            control.check()?;
            let step = &product * over.d(i)
                - product.derivative(i) * ring.integer(order)
                - logarithmic(i)?;
            Ok::<_, Error>(step * known)
        })
    };
    let row = |row: &Polynomial<F>| {
        let parts = row.coefficients_in(&over.layout().derivations());
        let order = parts.iter().map(|(alpha, _)| alpha.degree()).max().unwrap_or(0);
        parts.iter().try_fold(ring.zero(), |sum, (alpha, coefficient)| {
            let lack =
                u32::try_from(order - alpha.degree()).map_err(|_| Error::ExponentOverflow)?;
            Ok(sum + coefficient * product.pow(lack)? * conjugate(alpha)?)
        })
    };
    Ok(Rows::new(over, system.rank, system.rows.iter().map(row).collect::<Result<_>>()?))
}

/// The solutions on the given monomials, which ascend in each component.
fn kernel<F: Field>(
    system: &Rows<F>,
    mut unknowns: Vec<(usize, Monomial)>,
    control: &Control,
) -> Result<Rows<F>> {
    let over = &system.over;
    let n = system.over.n;
    let layout = Layout { n };
    let field = system.over.field();
    unknowns.reverse();
    let mut equations: Vec<Vec<(usize, F::Element)>> = Vec::new();
    for row in &system.rows {
        let mut coefficients: Map<Monomial, BTreeMap<usize, F::Element>> = Map::default();
        for (column, (place, power)) in unknowns.iter().enumerate() {
            control.check()?;
            for (word, c) in row.terms().iter().filter(|(word, _)| component(word) == *place) {
                let moved = (0..n)
                    .map(|i| Some(power[i].checked_sub(word[layout.derivation(i)])? + word[i]));
                let Some(moved) = moved.collect() else { continue };
                let factors =
                    (0..n).flat_map(|i| power[i] + 1 - word[layout.derivation(i)]..=power[i]);
                let factor =
                    factors.fold(field.one(), |all, k| field.mul(&all, &field.integer(&k.into())));
                let entry = coefficients.entry(moved).or_default().entry(column);
                field.add_mul(entry.or_insert_with(|| field.zero()), c, &factor);
            }
        }
        equations.extend(coefficients.into_values().map(Vec::from_iter));
    }
    equations.arrange_by_key(|equation| (equation.len(), equation.last().map(|entry| entry.0)));
    let mut span = Triangle::new(field);
    for equation in equations {
        span.insert(equation, control)?;
    }
    let solution = |values: Vec<F::Element>| {
        let word = |(place, power): &(usize, Monomial)| {
            power.iter().copied().chain(vec![0; n]).chain([*place as u32]).collect()
        };
        over.ring.sum_of(unknowns.iter().map(word).zip(values))
    };
    let solutions = span.kernel(unknowns.len(), control)?.into_iter().rev().map(solution);
    Ok(Rows::new(over, system.rank, solutions.collect()))
}

/// The solutions with poles on some irreducible polynomials at most.
#[derive(Hash)]
struct Solve<'a> {
    module: &'a Module,
    divisors: Vec<Polynomial>,
}

impl Functor for Solve<'_> {
    /// The exponent of each divisor in the denominator.
    type Shape = Vec<u32>;

    fn step(&self) -> Step {
        Step::new("bounded-ansatz").resting_on(&theorems::RATIONAL_SOLUTIONS)
    }

    fn describe(&self) -> String {
        match &self.divisors[..] {
            [] => format!("the polynomial solutions of {}", self.module),
            poles => format!("the solutions of {} with poles on {poles:?}", self.module),
        }
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Vec<u32>, Vec<Rows<F>>)> {
        let system = run.rows(self.module)?;
        let basis = holonomic_basis(&system, run.control)?;
        let over = &system.over;
        let none = || Ok((Vec::new(), vec![Rows::new(over, system.rank, Vec::new())]));
        let at_infinity = exponents(&basis, &vec![-1; over.n], run)?;
        let Some(mut degree) = at_infinity.iter().min().map(|root| -root) else { return none() };
        let mut poles = Vec::new();
        let mut orders = Vec::new();
        for divisor in &self.divisors {
            let f = run.vector(over, &self.module.names, std::slice::from_ref(divisor))?;
            let Some(order) = pole_order(&basis, &f, run)? else { return none() };
            let order = *window(&[order, Integer::ZERO])?.end() as u32;
            degree += Integer::from(f.degree() * u64::from(order));
            orders.push(order);
            poles.extend((order > 0).then_some((f, order)));
        }
        let mut degrees = 0..=*window(&[degree])?.end();
        if poles.is_empty() && monomial_count(over.n, &degrees) > FEW_UNKNOWNS {
            let at_origin = exponents(&basis, &vec![1; over.n], run)?;
            let least = at_origin.iter().filter(|root| !root.is_negative()).min();
            let Some(least) = least.and_then(Integer::to_i64) else { return none() };
            degrees = least..=*degrees.end();
        }
        let unknowns = multiples(&vec![1; over.n], std::iter::repeat_n(0, system.rank), &degrees)?;
        let control = &run.control.stage("linear algebra");
        Ok((orders, vec![kernel(&for_numerators(&system, &poles, control)?, unknowns, control)?]))
    }
}

/// The solutions with poles of one order on some polynomials, whose degree exceeds that of the denominator
/// by `excess` at most. The module need not be holonomic.
#[derive(Hash)]
struct Bounded<'a> {
    module: &'a Module,
    divisors: &'a [Polynomial],
    order: u32,
    excess: u32,
}

impl Functor for Bounded<'_> {
    type Shape = ();

    fn step(&self) -> Step {
        Step::new("given-ansatz")
    }

    fn describe(&self) -> String {
        format!("the solutions with poles of order {} on {:?}", self.order, self.divisors)
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        let system = run.rows(self.module)?;
        let mut poles = Vec::new();
        let mut degree = i64::from(self.excess);
        for divisor in self.divisors.iter().filter(|_| self.order > 0) {
            let f = run.vector(&system.over, &self.module.names, std::slice::from_ref(divisor))?;
            degree += f.degree() as i64 * i64::from(self.order);
            poles.push((f, self.order));
        }
        let orders = std::iter::repeat_n(0, system.rank);
        let unknowns = multiples(&vec![1; system.over.n], orders, &(0..=degree))?;
        Ok((
            (),
            vec![kernel(&for_numerators(&system, &poles, run.control)?, unknowns, run.control)?],
        ))
    }
}

/// A basis of the solutions with poles of at most this `order` on the `divisors`, and of a degree of at most
/// `excess`. Those of lower degree come first.
pub fn solutions_with_poles(
    module: &Module,
    divisors: &[Polynomial],
    order: u32,
    excess: u32,
    control: &Control,
) -> Result<Vec<Vec<Fraction>>> {
    let bounded = Bounded { module, divisors, order, excess };
    let [numerators] = exactly(evaluate(&bounded, &module.names, control)?.1)?;
    let ring = module.names.functions()?;
    let product = divisors.iter().fold(ring.one(), |product, f| product * f);
    quotients(numerators.relations(), &product.pow(order)?)
}

/// Each vector, made primitive, over `denominator`.
fn quotients(numerators: &[Vector], denominator: &Polynomial) -> Result<Vec<Vec<Fraction>>> {
    let field = RationalFunctions::new(denominator.ring().names())?;
    let below = field.element(denominator)?;
    let fractions = |vector: &Vector| {
        primitive_vector(vector).iter().map(|p| field.div(&field.element(p)?, &below)).collect()
    };
    numerators.iter().map(fractions).collect()
}

impl Solve<'_> {
    /// The common denominator, and the numerators.
    fn solutions(&self, control: &Control) -> Result<(Polynomial, Vec<Vector>)> {
        let (orders, matrices) = evaluate(self, &self.module.names, control)?;
        let ring = self.module.names.functions()?;
        let [numerators] = exactly(matrices)?;
        let mut powers = self.divisors.iter().zip(orders).map(|(f, order)| f.pow(order));
        let denominator =
            powers.try_fold(ring.one(), |product, power| product.checked_mul(&power?))?;
        let vectors = numerators.relations().iter().map(|vector| ring.import_all(vector));
        Ok((denominator, vectors.collect::<Result<_>>()?))
    }
}

/// A basis of the vectors of polynomials that the relations of a holonomic module kill.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, galgebra::weyl, polynomial_solutions};
/// let hermite = Ideal::parse(&weyl(Rationals, ["x"])?, ["dx^2 - x*dx + 3"])?;
/// let solutions = polynomial_solutions(&Module::cyclic(&hermite)?, &Control::new())?;
/// assert_eq!(format!("{solutions:?}"), "[[x^3-3*x]]");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotHolonomic`, or `RootTooLarge` if the degree may be too high for the memory.
pub fn polynomial_solutions(module: &Module, control: &Control) -> Result<Vec<Vector>> {
    Ok(Solve { module, divisors: Vec::new() }.solutions(control)?.1)
}

/// A basis of the rational functions that a holonomic left ideal kills, in lowest terms.
///
/// ```
/// use holonome_functors::{Control, Ideal, Rationals, galgebra::weyl, rational_solutions};
/// let ideal = Ideal::parse(&weyl(Rationals, ["x"])?, ["(x^2 + 1)*dx + 2*x"])?;
/// assert_eq!(rational_solutions(&ideal, &Control::new())?[0].to_string(), "1/(x^2+1)");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotWeyl`, and those of [`polynomial_solutions`].
pub fn rational_solutions(ideal: &Ideal, control: &Control) -> Result<Vec<Fraction>> {
    Ok(rational_solutions_of_module(&Module::cyclic(ideal)?, control)?
        .into_iter()
        .flatten()
        .collect())
}

/// A basis of the vectors of rational functions that the relations of a holonomic module kill.
///
/// # Errors
///
/// Those of [`polynomial_solutions`].
pub fn rational_solutions_of_module(
    module: &Module,
    control: &Control,
) -> Result<Vec<Vec<Fraction>>> {
    let ring = module.names.functions()?;
    let coordinates = module.names.coordinates.len();
    let equations = singular_equations(module, control).map_err(|error| match error {
        Error::Hypothesis(Hypothesis::InfiniteRank) => Hypothesis::NotHolonomic.into(),
        other => other,
    })?;
    let divisor =
        equations.iter().try_fold(ring.zero(), |gcd, equation| gcd.gcd(equation, control))?;
    let factors = divisor.factor(control)?.factors.into_iter().map(|(factor, _)| factor);
    let divisors = factors.filter(|factor| factor.support()[0] < coordinates).collect();
    let (denominator, numerators) = Solve { module, divisors }.solutions(control)?;
    quotients(&numerators, &denominator)
}

/// The multiple with coprime integer coefficients, whose first one is positive.
pub fn primitive_vector(vector: &[Polynomial]) -> Vector {
    let coefficients = || vector.iter().flat_map(Polynomial::coefficients);
    let unit = Rational::content(coefficients()).abs().recip().unwrap_or(Rational::ONE);
    let is_negative = coefficients().next().is_some_and(Rational::is_negative);
    let factor = if is_negative { -unit } else { unit };
    vector.iter().map(|p| p.scale(&factor)).collect()
}
