//! What one does next with an ordinary differential equation: its recurrence, its singular points and its series.

use std::collections::{BTreeMap, BTreeSet};

use holonome_core::internal::{Explaining, Map, Step};
use holonome_field::{Control, Error, Field, Hypothesis, Rational, Rationals, Result};
use holonome_functors::internal::Names;
use holonome_poly::internal::{ArithmeticInternals, TrustedElements};
use holonome_poly::{Fraction, Monomial, PolyRing, Polynomial};

use crate::exponents::Exponents;
use crate::operators::exponent;
use crate::series::{LocalSolutions, Parts, Series, local_solutions, rational_series};

/// A nonzero operator in one variable t, perhaps with parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Equation {
    /// In the ring of t, its derivation, and the parameters.
    operator: Polynomial,
}

/// A zero of the leading coefficient, or infinity.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SingularPoint {
    /// The irreducible polynomial whose roots they are; `None` for infinity, where 1/t is the coordinate.
    pub polynomial: Option<Polynomial>,
    /// Whether it is a regular singular point: whether there are as many exponents as the order.
    pub is_regular: bool,
    /// The polynomial whose roots are the exponents. Its first variable is theirs, and t stands for the point.
    pub indicial: Polynomial,
    /// The exponents that are rational numbers, ascending and with repetitions.
    pub exponents: Vec<Rational>,
    /// The exponents that are other rational functions of the parameters, with repetitions.
    pub parametric_exponents: Vec<Fraction>,
    /// How many roots of `indicial` are in neither list. At an irregular point, the order is greater than
    /// the number of all its roots.
    pub unlisted_exponents: u32,
}

/// For each of the `orders` k, the product s·(s − 1)⋯(s − k + 1) in the first variable of `ring`.
fn falling_powers(
    ring: &PolyRing<Rationals>,
    orders: impl IntoIterator<Item = u32>,
    control: &Control,
) -> Result<BTreeMap<u32, Polynomial>> {
    let mut powers = BTreeMap::new();
    let mut product = ring.one();
    for order in BTreeSet::from_iter(orders) {
        for k in product.degree_in(0)..order {
            control.check()?;
            product *= ring.variable(0) - ring.integer(k.into());
        }
        powers.insert(order, product.clone());
    }
    Ok(powers)
}

impl Equation {
    /// The equation of an operator.
    ///
    /// # Errors
    ///
    /// `Hypothesis::NotWeyl` or `ZeroPolynomial`, and `InvalidArgument` unless its ring has one coordinate.
    pub fn new(operator: &Polynomial) -> Result<Self> {
        let names = Names::of(operator.ring())?;
        match names.coordinates.len() {
            1 if operator.is_zero() => Err(Hypothesis::ZeroPolynomial.into()),
            1 => Ok(Equation { operator: names.operators()?.import(operator)? }),
            count => Err(Error::InvalidArgument(format!(
                "an ordinary equation has one variable, and this has {count}"
            ))),
        }
    }

    /// The equation in the variable 1/t, under the name t. Its series at 0 are those of this one at infinity.
    pub fn at_infinity(&self) -> Result<Self> {
        let ring = self.operator.ring();
        let t = ring.variable(0);
        let derivation = -(&t * &t * ring.variable(1));
        let mut operator = ring.zero();
        for (word, coefficient) in self.operator.coefficients_in(&[0, 1]) {
            operator += coefficient * t.pow(self.degree() - word[0])? * derivation.pow(word[1])?;
        }
        Ok(Equation { operator })
    }

    /// The order.
    pub fn order(&self) -> u32 {
        self.operator.degree_in(1)
    }

    /// The greatest degree of a coefficient in t.
    pub fn degree(&self) -> u32 {
        self.operator.degree_in(0)
    }

    /// The commutative ring on a fresh variable like `stem`, t and the parameters.
    fn with_symbol(&self, stem: &str) -> Result<PolyRing<Rationals>> {
        let ring = self.operator.ring();
        let names = self.operator.ring().names();
        PolyRing::new(Rationals, [&ring.fresh_name(stem), &names[0]].into_iter().chain(&names[2..]))
    }

    /// The coefficient of each power of the derivation.
    pub fn coefficients(&self) -> Result<Vec<Polynomial>> {
        let ring = Names::of(self.operator.ring())?.functions()?;
        let mut all = vec![ring.zero(); self.order() as usize + 1];
        for (order, coefficient) in self.operator.coefficients_in(&[1]) {
            all[order[1] as usize] = ring.import(&coefficient)?;
        }
        Ok(all)
    }

    /// The nonzero Qⱼ in the first variable of `ring`, where the operator is a power of t times Σ tʲ·Qⱼ(t·∂t).
    fn parts(&self, ring: &PolyRing<Rationals>, control: &Control) -> Result<Parts> {
        let groups = self.operator.coefficients_in(&[0, 1]);
        let falling = falling_powers(ring, groups.iter().map(|(word, _)| word[1]), control)?;
        // The order is added so that no shift is negative.
        let order = self.order();
        let shifts = || groups.iter().map(|(word, _)| (word[0] + order - word[1]) as usize);
        let least = shifts().min().unwrap_or(0);
        let mut parts = Parts::new();
        for ((word, coefficient), shift) in groups.iter().zip(shifts()) {
            control.check()?;
            *parts.entry(shift - least).or_insert_with(|| ring.zero()) +=
                ring.import(coefficient)? * &falling[&word[1]];
        }
        Ok(parts)
    }

    /// The operator, times a power of t, as a polynomial in θ = t·∂t and t. Each power of t stands on the left.
    ///
    /// ```
    /// use holonome_integrals::{Equation, Rationals, galgebra::weyl};
    /// let bessel = Equation::new(&weyl(Rationals, ["t"])?.parse("t*dt^2 + dt - t")?)?;
    /// assert_eq!(bessel.in_theta()?.to_string(), "-t^2+theta^2");
    /// # Ok::<(), holonome_integrals::Error>(())
    /// ```
    pub fn in_theta(&self) -> Result<Polynomial> {
        let ring = self.with_symbol("theta")?;
        let swapped = PolyRing::new(
            Rationals,
            [1, 0].into_iter().chain(2..ring.variable_count()).map(|v| &ring.names()[v]),
        )?;
        let mut terms = Vec::new();
        for (shift, part) in self.parts(&ring, &Control::new())? {
            let power = exponent(shift as i64)?;
            terms.extend(part.into_terms().into_iter().map(|(m, c)| (m.with(1, power), c)));
        }
        swapped.import(&ring.sum_of(terms))
    }

    /// Polynomials p₀, p₁, … in n, with Σ pⱼ(n)·u(n + j) = 0 for the coefficients u of each series solution at 0.
    pub fn recurrence(&self) -> Result<Vec<Polynomial>> {
        let ring = self.with_symbol("n")?;
        let line = PolyRing::new(Rationals, ring.names()[..1].iter().chain(&ring.names()[2..]))?;
        let parts = self.parts(&ring, &Control::new())?;
        let span = parts.last_key_value().map_or(0, |(&shift, _)| shift);
        let mut recurrence = vec![line.zero(); span + 1];
        for (shift, part) in parts {
            let j = span - shift;
            let moved = part.substitute(0, &(ring.variable(0) + ring.constant(j.into())))?;
            recurrence[j] = line.import(&moved)?;
        }
        Ok(recurrence)
    }

    fn at_roots_of(&self, factor: &Polynomial, control: &Control) -> Result<Polynomial> {
        let ring = self.with_symbol("s")?;
        let mut terms = Vec::new();
        let factor = ring.import(factor)?;
        for (coefficient, order) in
            self.coefficients()?.iter().zip(0..).filter(|(c, _)| !c.is_zero())
        {
            let mut rest = ring.import(coefficient)?;
            let mut multiplicity = 0;
            while let Some(quotient) = rest.div_exact(&factor)? {
                control.check()?;
                (rest, multiplicity) = (quotient, multiplicity + 1);
            }
            terms.push((
                i64::from(multiplicity) - i64::from(order),
                rest * factor.derivative(1).pow(multiplicity)?,
                order,
            ));
        }
        let least = terms.iter().map(|term| term.0).min();
        terms.retain(|term| Some(term.0) == least);
        let falling = falling_powers(&ring, terms.iter().map(|term| term.2), control)?;
        let mut sum = terms
            .into_iter()
            .fold(ring.zero(), |sum, (_, coefficient, order)| sum + coefficient * &falling[&order]);
        // The remainder in t, without fractions in the parameters.
        let top =
            |p: &Polynomial| p.coefficients_in(&[1]).into_iter().max_by_key(|(power, _)| power[1]);
        while let Some(((power, own), (divisor, lead))) =
            top(&sum).zip(top(&factor)).filter(|(a, b)| a.0[1] >= b.0[1])
        {
            control.check()?;
            sum =
                sum * lead - (own * &factor).term_multiple(&power.over(&divisor), &Rationals.one());
        }
        let content = sum
            .coefficients_in(&[0])
            .iter()
            .try_fold(ring.zero(), |gcd, (_, c)| gcd.gcd(c, control))?;
        Ok(sum.cofactor(&content)?.primitive())
    }

    /// The zeros of the leading coefficient, which may be apparent singularities, and then infinity.
    pub fn singular_points(&self, control: &Control) -> Result<Vec<SingularPoint>> {
        let ring = self.with_symbol("s")?;
        let control = &control.stage("singular points");
        let describe = || format!("the singular points of {}", self.operator);
        control.note_step(Step::new("indicial-polynomials").exact(), describe);
        let point = |polynomial: Option<Polynomial>, indicial: Polynomial| {
            let Exponents { rational, parametric, .. } = Exponents::of(&indicial, control)?;
            let count = indicial.degree_in(0);
            Ok(SingularPoint {
                polynomial,
                is_regular: count == self.order(),
                indicial,
                unlisted_exponents: count - (rational.len() + parametric.len()) as u32,
                exponents: rational,
                parametric_exponents: parametric,
            })
        };
        let factors = self.coefficients()?[self.order() as usize]
            .factor(control)?
            .factors
            .into_iter()
            .map(|(factor, _)| factor);
        let finite = factors.filter(|factor| factor.degree_in(0) > 0).map(|factor| {
            self.at_roots_of(&factor, control).and_then(|indicial| point(Some(factor), indicial))
        });
        let last = self.parts(&ring, control)?.pop_last().map_or(ring.zero(), |(_, part)| part);
        finite.chain([point(None, last.substitute(0, &-ring.variable(0))?.primitive())]).collect()
    }

    /// The parts of the operator in the distance z from a point, as far as `count` terms of a series need them.
    fn parts_at(&self, point: &Rational, count: usize, control: &Control) -> Result<Parts> {
        let describe = || format!("the series solutions at {point} of {}", self.operator);
        control.note_step(Step::new("frobenius-series").exact(), describe);
        let symbols = self.with_symbol("s")?;
        if point.is_zero() {
            return self.parts(&symbols, control);
        }
        // Away from 0, a polynomial vanishes to a lower order than it has terms. So the first part lies
        // below that power of z, and what lies `count` powers further does not matter.
        let needed = self.operator.terms().len().saturating_add(count);
        let mut moved = Map::<Monomial, Rational>::default();
        for (word, coefficient) in self.operator.terms() {
            let degree = word[0];
            let mut binomial_term = coefficient * Rationals.pow(point, degree.into());
            for power in (0..=degree).take(needed) {
                control.check()?;
                *moved.entry(word.with(0, power)).or_default() += &binomial_term;
                binomial_term *= Rational::new(degree - power, power + 1)?.checked_div(point)?;
            }
        }
        Equation { operator: self.operator.ring().polynomial(moved)? }.parts(&symbols, control)
    }

    /// The first `count` terms of one solution for each rational exponent at a point, by Frobenius's method.
    /// At an ordinary point, or a regular singular one with rational exponents, they are a basis. Elsewhere
    /// they are fewer than the order: [`solutions`](Self::solutions) accounts for the others.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if there are parameters.
    pub fn series(&self, point: &Rational, count: usize, control: &Control) -> Result<Vec<Series>> {
        if self.operator.ring().variable_count() > 2 {
            return Err(Error::InvalidArgument("series solutions take no parameters".into()));
        }
        let parts = self.parts_at(point, count, control)?;
        rational_series(&parts, &Exponents::of(&parts[&0], control)?.rational, count, control)
    }

    /// The first `count` terms of one solution for each exponent at a point, be it rational, algebraic or a
    /// function of the parameters, and the number of solutions that are no such series. With parameters they
    /// hold where no denominator vanishes.
    ///
    /// ```
    /// use holonome_integrals::{Control, Equation, Rationals, galgebra::weyl};
    /// let euler = Equation::new(&weyl(Rationals, ["t"])?.parse("t^2*dt^2 + t*dt - 2")?)?;
    /// let found = euler.solutions(&0.into(), 3, &Control::new())?;
    /// assert_eq!(found.symbolic[0].minimal_polynomial.as_ref().unwrap().to_string(), "s^2-2");
    /// # Ok::<(), holonome_integrals::Error>(())
    /// ```
    pub fn solutions(
        &self,
        point: &Rational,
        count: usize,
        control: &Control,
    ) -> Result<LocalSolutions> {
        let control = &control.stage("series");
        local_solutions(&self.parts_at(point, count, control)?, self.order(), count, control)
    }
}
