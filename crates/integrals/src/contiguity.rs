//! Operators that raise a parameter by 1.

use holonome_core::internal::{Explaining, Map, Step};
use holonome_dmod::internal::Layout;
use holonome_field::{Control, Echelon, Error, Field, Hypothesis, Result};
use holonome_functors::Module;
use holonome_functors::internal::{Names, solutions_with_poles};
use holonome_groebner::internal::over_common_denominator;
use holonome_groebner::{Ideal, Submodule, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Fraction, Monomial, Polynomial, RationalFunctions};

use crate::connection::{Connection, moved};
use crate::formula::Formula;
use crate::frames::Companions;
use crate::pfaffian::pfaffian;
use crate::telescope::Options;

/// The search gives up above poles of this order.
const MAX_POLE: u32 = 4;

/// The operator `operator`/`denominator`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Contiguity {
    /// Its coefficients are polynomials in the variables and the parameters.
    pub operator: Polynomial,
    /// A polynomial in those, which stands on the left.
    pub denominator: Polynomial,
}

impl Contiguity {
    /// Σ `coefficients`·`words`, in the algebra with these `names`.
    fn of(
        names: &Names,
        coefficients: &[Fraction],
        words: &[Polynomial],
        control: &Control,
    ) -> Result<Self> {
        let field = RationalFunctions::new(names.functions()?.names())?;
        let ring = names.operators()?;
        let coefficients =
            coefficients.iter().map(|c| moved(&field, c)).collect::<Result<Vec<_>>>()?;
        let cleared = over_common_denominator(&field, coefficients.iter(), control)?;
        let mut operator = ring.zero();
        for (coefficient, word) in cleared.numerators.iter().zip(words) {
            operator += ring.import(coefficient)? * ring.import(word)?;
        }
        Ok(Contiguity { operator, denominator: ring.import(&cleared.denominator)? })
    }
}

fn place_of(names: &Names, parameter: &str) -> Result<usize> {
    let reason = || Error::InvalidName { name: parameter.into(), reason: "is no parameter".into() };
    names.parameters.iter().position(|known| known == parameter).ok_or_else(reason)
}

/// An operator that takes the solutions of `ideal` to those of the ideal with `parameter` + 1, for general
/// parameters. A factor that holds only parameters is free; the one without it is given.
///
/// # Errors
///
/// Those of [`pfaffian`], `InvalidName` unless `parameter` is one, and `Hypothesis::NoContiguity` if the
/// search finds no operator.
pub fn contiguity(ideal: &Ideal, parameter: &str, control: &Control) -> Result<Contiguity> {
    let names = Names::of(ideal.ring())?;
    let ring = names.operators()?;
    let place = 2 * names.coordinates.len() + place_of(&names, parameter)?;
    let raise =
        |p: &Polynomial| ring.import(p)?.substitute(place, &(ring.variable(place) + ring.one()));
    let system = pfaffian(ideal, control)?;
    let connection = &system.connection;
    let describe = || format!("an operator that raises {parameter}");
    control.step(Step::new("rational-intertwiner"), describe, |control| {
        let control = &control.stage("contiguity");
        let mut rows = Vec::new();
        for generator in ideal.generators() {
            rows.extend(equations(connection, &raise(generator)?, control)?);
        }
        let module = Module::new(&Submodule::new(&ring, connection.rank(), rows)?)?;

        // The coefficients have poles only where one of the two systems has.
        let coordinates: Vec<usize> = (0..names.coordinates.len()).collect();
        let mut poles: Vec<Polynomial> = Vec::new();
        for entry in connection.matrices().iter().flatten().flatten() {
            let both = ring.import(entry.denominator())? * raise(entry.denominator())?;
            for (factor, _) in names.functions()?.import(&both)?.factor(control)?.factors {
                let is_new = !factor.is_free_of(&coordinates) && !poles.contains(&factor);
                poles.extend(is_new.then_some(factor));
            }
        }

        for order in 0..=MAX_POLE {
            let found = solutions_with_poles(&module, &poles, order, 2 + 2 * order, control)?;
            if let Some(coefficients) = found.first() {
                return Contiguity::of(&names, coefficients, &system.frame, control);
            }
        }
        Err(Hypothesis::NoContiguity.into())
    })
}

/// The equations for the row q that say that `operator` kills q·Y.
fn equations(
    connection: &Connection,
    operator: &Polynomial,
    control: &Control,
) -> Result<Vec<Vector>> {
    let field = connection.field()?;
    let ring = operator.ring();
    let layout = Layout { n: connection.variables().len() };
    let rank = connection.rank();
    let zero = || vec![field.zero(); rank];

    // For each derivative of each entry of q, the row that it multiplies.
    let mut total = Map::<(Monomial, usize), Vec<Fraction>>::default();
    for (orders, coefficient) in operator.coefficients_in(&layout.derivations()) {
        let unit = |k: usize| (0..rank).map(|j| field.integer(&u32::from(j == k).into())).collect();
        let one = Monomial::one(ring.variable_count());
        let mut parts: Map<_, Vec<Fraction>> =
            (0..rank).map(|k| ((one.clone(), k), unit(k))).collect();
        for d in orders.support().flat_map(|d| std::iter::repeat_n(d, orders[d] as usize)) {
            for ((word, k), row) in std::mem::take(&mut parts) {
                let derived = connection.derive(&field, &row, d - layout.n, control)?;
                for (word, row) in [(word.with(d, word[d] + 1), row), (word, derived)] {
                    field.add_row(parts.entry((word, k)).or_insert_with(zero), &field.one(), &row);
                }
            }
        }
        let coefficient = field.element(&coefficient)?;
        for (key, row) in parts {
            field.add_row(total.entry(key).or_insert_with(zero), &coefficient, &row);
        }
    }

    let total: Vec<_> = total.into_iter().collect();
    let equation = |column: usize| {
        let cleared =
            over_common_denominator(&field, total.iter().map(|(_, row)| &row[column]), control)?;
        let mut row = vec![ring.zero(); rank];
        for (((word, k), _), coefficient) in total.iter().zip(&cleared.numerators) {
            row[*k] += ring.import(coefficient)? * ring.monomial(word.clone());
        }
        Ok(row)
    };
    (0..rank).map(equation).collect()
}

/// The operator that takes the integral of `formula` over a closed cycle to that with `parameter` + 1.
///
/// ```
/// use holonome_integrals::{Control, Formula, Options, contiguity_of_integral};
/// let gamma = Formula::parse("x^a*exp(-t*x)", &["x", "t"], &["a".into()], &[])?;
/// let found = contiguity_of_integral(&gamma, &["x"], "a", &Options::new(), &Control::new())?;
/// assert_eq!(format!("{} over {}", found.operator, found.denominator), "a+1 over t");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`telescope`](crate::telescope); `InvalidArgument` unless the shift multiplies the integrand by a
/// rational function; and `Hypothesis::NoContiguity` if the derivatives of the integral do not give the other.
pub fn contiguity_of_integral(
    formula: &Formula,
    over: &[impl AsRef<str>],
    parameter: &str,
    options: &Options,
    control: &Control,
) -> Result<Contiguity> {
    let place = formula.variables().len() + place_of(&formula.names, parameter)?;
    let term = formula.single_term(control)?;
    let ratio = term.as_ref().map(|term| term.ratio_of_shift(place)).transpose()?.flatten();
    let (Some(term), Some(ratio)) = (term, ratio) else {
        return Err(Error::InvalidArgument(format!(
            "raising {parameter} must multiply the integrand by a rational function; leave out factors such as Gamma({parameter})"
        )));
    };
    let Companions { connection, left, own, mut others } =
        Companions::of(&term.integrand, &[ratio], over, options, control)?;
    let (words, rows) =
        connection.independent_derivatives(&own, left.coordinates.len(), control)?;
    let mut span = Echelon::new(connection.field()?);
    rows.into_iter().try_for_each(|row| span.insert(row).map(drop))?;
    let coefficients = span.insert(others.swap_remove(0))?.ok_or(Hypothesis::NoContiguity)?;
    Contiguity::of(&left, &coefficients, &words, control)
}
