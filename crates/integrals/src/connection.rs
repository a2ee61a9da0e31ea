//! Systems ∂Y = A·Y over the rational functions.

use holonome_core::internal::{ControlResources, Explaining, Guessing, Map, Step};
use holonome_dmod::internal::Layout;
use holonome_field::internal::PrimeLanes;
use holonome_field::{Control, Echelon, Error, Field, Result};
use holonome_functors::internal::Names;
use holonome_groebner::internal::over_common_denominator;
use holonome_modular::{Checkpoint, Primes, random_point};
use holonome_poly::internal::Quotients;
use holonome_poly::{Fraction, Monomial, Polynomial, RationalFunctions};

use crate::scalar::System;

/// The derivative of a rational function.
pub fn derivative(field: &RationalFunctions, f: &Fraction, variable: usize) -> Result<Fraction> {
    let above = f.numerator();
    let below = f.denominator();
    if below.is_free_of(&[variable]) {
        return field.div(&field.element(&above.derivative(variable))?, &field.element(below)?);
    }
    field.div(
        &field
            .element(&(above.derivative(variable) * below - above * below.derivative(variable)))?,
        &field.element(&(below * below))?,
    )
}

/// A column Y of functions with ∂ᵢY = Aᵢ·Y for each variable, and one function `start`·Y that it is about.
///
/// A row v of rational functions stands for the function v·Y.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Connection {
    pub(crate) names: Names,
    pub(crate) matrices: Vec<Vec<Vec<Fraction>>>,
    pub(crate) start: Vec<Fraction>,
}

impl Connection {
    /// From the start and then the rows of each matrix, which are not checked.
    pub(crate) fn from_rows(names: Names, mut rows: Vec<Vec<Fraction>>) -> Self {
        let start = if rows.is_empty() { Vec::new() } else { rows.remove(0) };
        let mut rows = rows.into_iter();
        let matrices =
            names.coordinates.iter().map(|_| rows.by_ref().take(start.len()).collect()).collect();
        Connection { names, matrices, start }
    }

    /// The same from rows that each have one denominator.
    pub(crate) fn from_quotients(
        names: &Names,
        rows: &[Quotients],
        control: &Control,
    ) -> Result<Self> {
        let field = RationalFunctions::new(names.functions()?.names())?;
        let divided = |row: &Quotients| {
            let below = field.element(&row.denominator)?;
            let entry = |above| {
                control.check()?;
                field.div(&field.element(above)?, &below)
            };
            row.numerators.iter().map(entry).collect()
        };
        Ok(Self::from_rows(names.clone(), rows.iter().map(divided).collect::<Result<_>>()?))
    }

    /// The field of the entries: the functions of the variables and then of the parameters.
    pub fn field(&self) -> Result<RationalFunctions> {
        RationalFunctions::new(self.names.functions()?.names())
    }

    /// The variables, without the parameters.
    pub fn variables(&self) -> &[String] {
        &self.names.coordinates
    }

    /// The length of Y.
    pub fn rank(&self) -> usize {
        self.start.len()
    }

    /// For each variable, the rows of its matrix.
    pub fn matrices(&self) -> &[Vec<Vec<Fraction>>] {
        &self.matrices
    }

    /// The row of the function that the system is about.
    pub fn start(&self) -> &[Fraction] {
        &self.start
    }

    pub(crate) fn derive(
        &self,
        field: &RationalFunctions,
        row: &[Fraction],
        variable: usize,
        control: &Control,
    ) -> Result<Vec<Fraction>> {
        let mut image = row
            .iter()
            .map(|entry| derivative(field, entry, variable))
            .collect::<Result<Vec<_>>>()?;
        for (factor, others) in
            row.iter().zip(&self.matrices[variable]).filter(|(factor, _)| !field.is_zero(factor))
        {
            control.check()?;
            image.iter_mut().zip(others).for_each(|(sum, entry)| field.add_mul(sum, factor, entry));
        }
        Ok(image)
    }

    /// The row of an operator applied to the function. For a Pfaffian system it is the operator's normal form
    /// over the rational functions, and zero exactly if the operator lies in the ideal there.
    ///
    /// # Errors
    ///
    /// `RingMismatch` if the operator has other variables.
    pub fn normal_form(&self, operator: &Polynomial, control: &Control) -> Result<Vec<Fraction>> {
        let field = self.field()?;
        let n = self.matrices.len();
        let layout = Layout { n };
        let mut known = Map::<Monomial, Vec<Fraction>>::default();
        let mut sum = vec![field.zero(); self.rank()];
        for (orders, coefficient) in
            self.names.operators()?.import(operator)?.coefficients_in(&layout.derivations())
        {
            let mut reached = Monomial::one(n);
            let mut row = self.start.clone();
            for variable in (0..n).flat_map(|v| std::iter::repeat_n(v, orders[n + v] as usize)) {
                reached[variable] += 1;
                row = known
                    .get(&reached)
                    .cloned()
                    .map_or_else(|| self.derive(&field, &row, variable, control), Ok)?;
                known.insert(reached.clone(), row.clone());
            }
            let coefficient = field.element(&coefficient)?;
            sum.iter_mut()
                .zip(&row)
                .for_each(|(sum, entry)| field.add_mul(sum, &coefficient, entry));
        }
        Ok(sum)
    }

    /// Whether an operator takes the function to zero.
    pub(crate) fn is_killed_by(&self, operator: &Polynomial, control: &Control) -> Result<bool> {
        Ok(self.normal_form(operator, control)?.iter().all(|entry| entry.numerator().is_zero()))
    }

    /// The system for the column whose entries are these operators applied to the function.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` unless they are a basis over the rational functions.
    pub fn in_frame(&self, frame: &[Polynomial], control: &Control) -> Result<Self> {
        self.require_frame(frame.len())?;
        let rows = frame.iter().map(|operator| self.normal_form(operator, control));
        Ok(self.in_basis(&rows.collect::<Result<Vec<_>>>()?, &[], control)?.0)
    }

    pub(crate) fn require_frame(&self, length: usize) -> Result<()> {
        let rank = self.rank();
        let cause =
            || Error::InvalidArgument(format!("a frame needs {rank} independent operators"));
        (length == rank).then_some(()).ok_or_else(cause)
    }

    /// The system for the column of the functions that `basis` stands for, and the `others` in it.
    pub(crate) fn in_basis(
        &self,
        basis: &[Vec<Fraction>],
        others: &[Vec<Fraction>],
        control: &Control,
    ) -> Result<(Self, Vec<Vec<Fraction>>)> {
        let field = self.field()?;
        let no_basis = || {
            let cause = "this is no frame: it must be independent, and give the function and all its own derivatives";
            Error::InvalidArgument(cause.into())
        };
        let mut span = Echelon::new(field.clone());
        basis.iter().try_for_each(|row| span.insert(row.clone()).map(drop))?;
        if span.rank() != basis.len() {
            return Err(no_basis());
        }
        let mut rewritten = |row: Vec<Fraction>| span.insert(row)?.ok_or_else(no_basis);
        let mut rows = vec![rewritten(self.start.clone())?];
        for variable in 0..self.matrices.len() {
            for row in basis {
                rows.push(rewritten(self.derive(&field, row, variable, control)?)?);
            }
        }
        let others = others.iter().cloned().map(rewritten).collect::<Result<_>>()?;
        Ok((Self::from_rows(self.names.clone(), rows), others))
    }

    /// Whether ∂ᵢAⱼ − ∂ⱼAᵢ = Aᵢ·Aⱼ − Aⱼ·Aᵢ: exactly if a proof is asked for, and else at random points modulo primes.
    pub fn is_integrable(&self, control: &Control) -> Result<bool> {
        let describe = || format!("the integrability of a system of rank {}", self.rank());
        control.step(Step::new("curvature"), describe, |control| self.is_flat(control))
    }

    fn is_flat(&self, control: &Control) -> Result<bool> {
        let field = self.field()?;
        let count = self.matrices.len();
        let pairs = || {
            (0..count).flat_map(|i| {
                (0..i).flat_map(move |j| (0..self.rank()).map(move |row| (i, j, row)))
            })
        };
        let Some(chance) = control.chance() else {
            let twice = |i: usize, j: usize, row: usize| {
                self.derive(&field, &self.matrices[i][row], j, control)
            };
            return pairs().try_fold(true, |all, (i, j, row)| {
                Ok(all && twice(i, j, row)? == twice(j, i, row)?)
            });
        };
        let at_points = |lanes: PrimeLanes| {
            let point = random_point(lanes, field.ring().variable_count(), control);
            let jets = |row: &Vec<Fraction>| {
                control.check().and_then(|()| {
                    row.iter().map(|entry| jet(entry, count, lanes, &point)).collect()
                })
            };
            let values = self
                .matrices
                .iter()
                .map(|matrix| control.map_in_parallel(matrix, jets))
                .collect::<Result<Vec<Vec<Vec<_>>>>>()?;
            let twice = |i: usize, j: usize, row: usize, column: usize| {
                let products = values[i][row]
                    .iter()
                    .zip(&values[j])
                    .map(|(a, other)| lanes.mul(&a[count], &other[column][count]));
                products.fold(values[i][row][column][j], |sum, product| lanes.add(&sum, &product))
            };
            Ok(pairs().all(|(i, j, row)| {
                (0..self.rank()).all(|column| twice(i, j, row, column) == twice(j, i, row, column))
            }))
        };
        Ok(Primes::new(&self.start, control).guess(at_points)?.accept(chance))
    }

    /// The operator of least order in the derivation by one variable that kills the function, with coprime
    /// polynomials as its coefficients. For that of an entry of Y, use [`about`](Self::about) first.
    ///
    /// # Errors
    ///
    /// `InvalidName` if there is no such variable.
    pub fn scalar_equation(&self, variable: &str, control: &Control) -> Result<Polynomial> {
        let field = self.field()?;
        let place = self.names.places([variable].into_iter())?[0];
        let rows =
            [&self.start].into_iter().chain(&self.matrices[place]).filter(|_| self.rank() > 0);
        let rows = rows
            .map(|row| over_common_denominator(&field, row.iter(), control))
            .collect::<Result<Vec<_>>>()?;
        let system = System { space: field.ring(), variable: place, rows: &rows };
        let describe = || format!("the equation in {variable} of a system of rank {}", self.rank());
        control.step(Step::new("cyclic-vector"), describe, |control| {
            let found =
                system.equation(&self.names.operators()?, &Checkpoint::default(), control)?;
            let kills = |operator: &Polynomial| self.is_killed_by(operator, control);
            found.settle(control, kills)?.ok_or(Error::Internal("a scalar equation fails"))
        })
    }

    /// The same system, about the entry of Y in this place; `None` if there is none.
    pub fn about(&self, entry: usize) -> Option<Self> {
        let field = self.field().ok().filter(|_| entry < self.rank())?;
        let start = (0..self.rank())
            .map(|place| field.integer(&u32::from(place == entry).into()))
            .collect();
        Some(Connection { start, ..self.clone() })
    }
}

/// The derivatives of a function by the first `count` variables at a point, and then its value.
fn jet(f: &Fraction, count: usize, lanes: PrimeLanes, point: &[[u32; 2]]) -> Result<Vec<[u32; 2]>> {
    // The derivative xᵢ·∂ᵢ of a term is the term times an exponent.
    let sums = |p: &Polynomial| {
        let mut sums = vec![lanes.zero(); count + 1];
        let powers = |(v, x): (usize, &[u32; 2])| {
            let all = std::iter::successors(Some(lanes.one()), |power| Some(lanes.mul(power, x)));
            all.take(p.degree_in(v) as usize + 1).collect()
        };
        let powers: Vec<Vec<[u32; 2]>> = point.iter().enumerate().map(powers).collect();
        for (monomial, coefficient) in p.terms() {
            let factors = powers.iter().zip(monomial.iter()).map(|(all, &e)| &all[e as usize]);
            let value = factors.fold(lanes.rational(coefficient)?, |a, b| lanes.mul(&a, b));
            let exponents = monomial[..count].iter().chain([&1]);
            sums.iter_mut()
                .zip(exponents)
                .for_each(|(sum, &e)| lanes.add_mul(sum, &value, &[e; 2]));
        }
        Ok::<_, Error>(sums)
    };
    let above = sums(f.numerator())?;
    let below = sums(f.denominator())?;
    let value = lanes.div(&above[count], &below[count])?;
    let slope = |v: usize| {
        lanes.div(
            &lanes.sub(&above[v], &lanes.mul(&value, &below[v])),
            &lanes.mul(&below[count], &point[v]),
        )
    };
    (0..count).map(slope).chain([Ok(value)]).collect()
}

/// The same rational function in another field that has its variables.
pub(crate) fn moved(field: &RationalFunctions, value: &Fraction) -> Result<Fraction> {
    field.div(&field.element(value.numerator())?, &field.element(value.denominator())?)
}
