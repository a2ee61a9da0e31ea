//! Operators that kill an integrand, even if it is cut off at a boundary.
//!
//! The flow of a vector field that is tangent to the boundary keeps the region. If the field takes the
//! system of the integrand to polynomials, every relation among its derivatives along such fields holds for
//! the function that is zero outside the region, as soon as that is integrable.

use holonome_field::{Control, Error, Field, Result};
use holonome_groebner::{Ideal, ModuleOrder, Submodule, Vector};
use holonome_poly::internal::ArithmeticInternals;
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::connection::{Connection, derivative};
use crate::formula::{Formula, Term};

/// The coefficients of dx for each variable x.
type OneForm = Vec<Fraction>;

/// The forms that the fields must take to polynomials.
fn conditions(
    field: &RationalFunctions,
    count: usize,
    terms: &[Term],
    boundary: &[Polynomial],
    control: &Control,
) -> Result<Vec<OneForm>> {
    let times_differential = |factor: &Fraction, of: &Fraction| {
        (0..count).map(|v| Ok(field.mul(factor, &derivative(field, of, v)?))).collect::<Result<_>>()
    };
    let mut forms: Vec<OneForm> = Vec::new();
    for divisor in boundary.iter().chain(terms.iter().flat_map(Term::divisors)) {
        for (factor, _) in divisor.factor(control)?.factors {
            let factor = field.element(&factor)?;
            forms.push(times_differential(&field.inv(&factor)?, &factor)?);
        }
    }
    for term in terms {
        forms.push(times_differential(&field.one(), &term.plain.integrand.exponent)?);
        for special in &term.specials {
            for entry in special.matrix(field)?.concat() {
                forms.push(times_differential(&entry, &special.argument)?);
            }
        }
    }
    let mut distinct = Vec::new();
    for form in forms {
        let has_pole = form.iter().any(|c| !c.denominator().is_constant());
        distinct.extend((has_pole && !distinct.contains(&form)).then_some(form));
    }
    Ok(distinct)
}

fn dot(field: &RationalFunctions, left: &[Polynomial], right: &[Fraction]) -> Result<Fraction> {
    let mut sum = field.zero();
    for (a, b) in left.iter().zip(right) {
        field.add_mul(&mut sum, &field.element(a)?, b);
    }
    Ok(sum)
}

fn unit_vectors(field: &RationalFunctions, count: usize) -> Vec<Vector> {
    let unit = |i: usize| (0..count).map(|j| field.ring().integer((i == j).into())).collect();
    (0..count).map(unit).collect()
}

/// Generators of the fields that take each of the `forms` to a polynomial.
fn fields(
    field: &RationalFunctions,
    count: usize,
    forms: &[OneForm],
    control: &Control,
) -> Result<Vec<Vector>> {
    let ring = field.ring();
    let mut fields = unit_vectors(field, count);
    for form in forms {
        let values = fields.iter().map(|own| dot(field, own, form)).collect::<Result<Vec<_>>>()?;
        let cleared =
            holonome_groebner::internal::over_common_denominator(field, values.iter(), control)?;
        if cleared.denominator.is_constant() {
            continue;
        }
        let generators = cleared.numerators.into_iter().chain([cleared.denominator]);
        let generators =
            generators.map(|p| Ok(vec![ring.import(&p)?])).collect::<Result<Vec<_>>>()?;
        let combination = |factors: &Vector| {
            let entry = |v: usize| {
                fields.iter().zip(factors).fold(ring.zero(), |sum, (own, a)| sum + a * &own[v])
            };
            (0..count).map(entry).collect::<Vector>()
        };
        let syzygies = Submodule::new(ring, 1, generators)?.syzygies(control)?;
        let found = Submodule::new(ring, count, syzygies.generators().iter().map(combination))?;
        let weights = vec![1; ring.variable_count()];
        fields = found.trimmed(&weights, &vec![0; count], control)?.generators().to_vec();
    }
    Ok(fields)
}

/// The row of the derivative along `direction` of the function with this `row`.
fn moved(
    connection: &Connection,
    direction: &Vector,
    row: &Vector,
    control: &Control,
) -> Result<Vector> {
    let field = connection.field()?;
    let row = row.iter().map(|p| field.element(p)).collect::<Result<Vec<_>>>()?;
    let mut sum = vec![field.zero(); row.len()];
    for (variable, factor) in direction.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        let derived = connection.derive(&field, &row, variable, control)?;
        field.add_row(&mut sum, &field.element(factor)?, &derived);
    }
    sum.iter().map(|entry| entry.numerator().cofactor(entry.denominator())).collect()
}

/// A left ideal that kills `formula` times the indicator of any region between the zeros of `boundary`,
/// wherever that product is locally integrable. It need not be holonomic.
pub(crate) fn annihilator(
    formula: &Formula,
    boundary: &[Polynomial],
    control: &Control,
) -> Result<Ideal> {
    let control = &control.stage("tangent fields");
    let connection = formula.connection(control)?;
    let field = connection.field()?;
    let ring = field.ring();
    let count = formula.variables().len();
    let forms = conditions(&field, count, &formula.terms(control)?, boundary, control)?;
    let fields = fields(&field, count, &forms, control)?;

    // The derivatives of the integrand generate a module over the polynomials.
    let start: Vector = connection.start().iter().map(|entry| entry.numerator().clone()).collect();
    let mut generators = vec![start];
    let span = |generators: &[Vector]| Submodule::new(ring, connection.rank(), generators.to_vec());
    let mut basis = span(&generators)?.basis(ModuleOrder::TermOverPosition, control)?;
    let mut images = Vec::new();
    while let Some(row) = generators.get(images.len() / fields.len()) {
        let image = moved(&connection, &fields[images.len() % fields.len()], row, control)?;
        let rest = basis.normal_form(&image, control)?;
        if rest.iter().any(|entry| !entry.is_zero()) {
            generators.push(rest);
            basis = span(&generators)?.basis(ModuleOrder::TermOverPosition, control)?;
        }
        images.push(image);
    }

    // Its relations, and what the fields do to its generators, present a module over the operators.
    let lattice = span(&generators)?;
    let operators = formula.names.operators()?;
    let syzygies = lattice.syzygies(control)?;
    let relations = syzygies.generators().iter().map(|row| operators.import_all(row));
    let mut relations = relations.collect::<Result<Vec<_>>>()?;
    for (place, factors) in lattice.lift_all(&images, control)?.into_iter().enumerate() {
        let mut row =
            operators.import_all(&factors.ok_or(Error::Internal("a derivative has no lift"))?)?;
        for (v, coefficient) in fields[place % fields.len()].iter().enumerate() {
            row[place / fields.len()] -=
                operators.import(coefficient)? * operators.variable(count + v);
        }
        relations.push(row);
    }
    if generators.len() == 1 {
        return Ideal::new(&operators, relations.concat());
    }
    let first = operators.import_all(&unit_vectors(&field, generators.len())[0])?;
    Ok(Submodule::new(&operators, generators.len(), relations)?
        .quotient_by(&first, control)?
        .ideal())
}
