//! What one does next with an ordinary differential equation: its recurrence, its singular points and its series.

use std::fmt;

use holonome_field::{Control, Error, Field, Hypothesis, Rational, Rationals, Result};
use holonome_functors::internal::Names;
use holonome_poly::internal::{ArithmeticInternals, TrustedElements};
use holonome_poly::{PolyRing, Polynomial, Univariate};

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
}

/// The first terms of a solution z^`exponent`·Σ cₙ,ₖ·zⁿ·log(z)ᵏ, in the distance z from a point.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Series {
    /// The least exponent.
    pub exponent: Rational,
    /// For each power k of the logarithm, the coefficients by n.
    pub coefficients: Vec<Vec<Rational>>,
}

/// In the variable z, without the terms that are zero.
impl fmt::Display for Series {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |(k, terms): (usize, &Vec<Rational>)| {
            let sum = Univariate::new(Rationals, terms.clone()).printed_in('z');
            (!sum.is_zero())
                .then(|| if k == 0 { format!("({sum})") } else { format!("({sum})*log(z)^{k}") })
        };
        write!(
            out,
            "z^({})*({})",
            self.exponent,
            self.coefficients.iter().enumerate().filter_map(part).collect::<Vec<_>>().join("+")
        )
    }
}

/// x·(x − 1)⋯(x − k + 1).
fn falling(x: &Polynomial, k: u32) -> Polynomial {
    (0..k).fold(x.ring().one(), |product, j| product * (x - x.ring().integer(j.into())))
}

/// The rational numbers at which a polynomial in its first variable vanishes for all values of the others.
fn rational_roots(p: &Polynomial, control: &Control) -> Result<Vec<Rational>> {
    let mut shared = Univariate::new(Rationals, Vec::new());
    for (_, coefficient) in p.coefficients_in(&Vec::from_iter(1..p.ring().variable_count())) {
        shared = shared.gcd(&Univariate::from_polynomial(&coefficient, 0)?)?;
    }
    let linear = shared.factor(control)?.into_iter().filter(|(factor, _)| factor.degree() == 1);
    let mut roots: Vec<Rational> = linear
        .flat_map(|(factor, count)| vec![-&factor.coefficients()[0]; count as usize])
        .collect();
    roots.sort();
    Ok(roots)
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
        let (ring, names) = (self.operator.ring(), self.operator.ring().names());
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

    /// Q₀, Q₁, … in the first variable of `ring`, where the operator is a power of t times Σ tʲ·Qⱼ(t·∂t).
    fn parts(&self, ring: &PolyRing<Rationals>) -> Result<Vec<Polynomial>> {
        let (groups, symbol) = (self.operator.coefficients_in(&[0, 1]), ring.variable(0));
        let shifts = || groups.iter().map(|(word, _)| i64::from(word[0]) - i64::from(word[1]));
        let (least, falling): (_, Vec<_>) = (
            shifts().min().unwrap_or(0),
            (0..=self.order()).map(|k| falling(&symbol, k)).collect(),
        );
        let mut parts = vec![ring.zero(); (shifts().max().unwrap_or(0) - least) as usize + 1];
        for ((word, coefficient), shift) in groups.iter().zip(shifts()) {
            parts[(shift - least) as usize] +=
                ring.import(coefficient)? * &falling[word[1] as usize];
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
        let parts = self.parts(&ring)?.into_iter().zip(0..);
        swapped.import(&ring.sum_of(parts.flat_map(|(part, j)| {
            part.into_terms().into_iter().map(move |(m, c)| (m.with(1, j), c))
        })))
    }

    /// Polynomials p₀, p₁, … in n, with Σ pⱼ(n)·u(n + j) = 0 for the coefficients u of each series solution at 0.
    pub fn recurrence(&self) -> Result<Vec<Polynomial>> {
        let ring = self.with_symbol("n")?;
        let line = PolyRing::new(Rationals, ring.names()[..1].iter().chain(&ring.names()[2..]))?;
        let shifted = |(part, j): (&Polynomial, i64)| {
            line.import(&part.substitute(0, &(ring.variable(0) + ring.integer(j)))?)
        };
        self.parts(&ring)?.iter().rev().zip(0..).map(shifted).collect()
    }

    fn at_roots_of(&self, factor: &Polynomial, control: &Control) -> Result<Polynomial> {
        let (ring, mut terms) = (self.with_symbol("s")?, Vec::new());
        let factor = ring.import(factor)?;
        for (coefficient, order) in
            self.coefficients()?.iter().zip(0..).filter(|(c, _)| !c.is_zero())
        {
            let (mut rest, mut multiplicity) = (ring.import(coefficient)?, 0);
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
        let leading = terms.into_iter().filter(|term| Some(term.0) == least);
        let mut sum = leading.fold(ring.zero(), |sum, (_, coefficient, order)| {
            sum + coefficient * falling(&ring.variable(0), order)
        });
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
        let (ring, control) = (self.with_symbol("s")?, &control.stage("singular points"));
        let point = |polynomial: Option<Polynomial>, indicial: Polynomial| {
            let (is_regular, exponents) =
                (indicial.degree_in(0) == self.order(), rational_roots(&indicial, control)?);
            Ok(SingularPoint { polynomial, is_regular, indicial, exponents })
        };
        let factors = self.coefficients()?[self.order() as usize]
            .factor(control)?
            .factors
            .into_iter()
            .map(|(factor, _)| factor);
        let finite = factors.filter(|factor| factor.degree_in(0) > 0).map(|factor| {
            self.at_roots_of(&factor, control).and_then(|indicial| point(Some(factor), indicial))
        });
        let last = self.parts(&ring)?.pop().unwrap_or_else(|| ring.zero());
        finite.chain([point(None, last.substitute(0, &-ring.variable(0))?.primitive())]).collect()
    }

    /// The first `count` terms of one solution for each rational exponent at a point, by Frobenius's method.
    /// At an ordinary point, or a regular singular one with rational exponents, they are a basis.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if there are parameters.
    pub fn series(&self, point: &Rational, count: usize, control: &Control) -> Result<Vec<Series>> {
        let names = self.operator.ring().names();
        if names.len() > 2 {
            return Err(Error::InvalidArgument("series solutions take no parameters".into()));
        }
        let ring = self.operator.ring();
        let images = [ring.variable(0) + ring.constant(point.clone()), ring.variable(1)];
        let moved = Equation { operator: self.operator.compose(ring, &images)? };
        let parts = moved.parts(&self.with_symbol("s")?)?;
        let exponents = rational_roots(&parts[0], control)?;
        let parts = parts
            .iter()
            .map(|part| Univariate::from_polynomial(part, 0))
            .collect::<Result<Vec<_>>>()?;
        let solution = |(place, exponent): (usize, &Rational)| {
            frobenius(
                &parts,
                exponent,
                exponents[..place].iter().filter(|other| *other == exponent).count(),
                count,
                control,
            )
        };
        exponents.iter().enumerate().map(solution).collect()
    }
}

/// The first `count` coefficients of `p` at `point` + ε.
fn taylor(p: &Univariate, point: &Rational, count: usize) -> Vec<Rational> {
    let mut jet = vec![Rational::ZERO; count];
    for coefficient in p.coefficients().iter().rev() {
        (0..count).rev().for_each(|k| {
            jet[k] = &jet[k] * point + if k == 0 { coefficient } else { &jet[k - 1] }
        });
    }
    jet
}

/// The solution that starts with z^`exponent`·log(z)^`power`/`power`!. On the coefficients of the logᵏ/k!, the
/// operator θ acts as the exponent plus a shift.
fn frobenius(
    parts: &[Univariate],
    exponent: &Rational,
    power: usize,
    count: usize,
    control: &Control,
) -> Result<Series> {
    let mut terms =
        vec![(0..=power).map(|k| Rational::from(u32::from(k == power))).collect::<Vec<_>>()];
    for n in 1..count {
        control.check()?;
        let width = terms.iter().map(Vec::len).max().unwrap_or(0);
        let mut right = vec![Rational::ZERO; width];
        for (j, part) in
            parts.iter().enumerate().skip(1).take(n).filter(|(_, part)| !part.is_zero())
        {
            let (jet, known) =
                (taylor(part, &(exponent + Rational::from(n - j)), width), &terms[n - j]);
            (0..known.len()).for_each(|k| {
                right[k] -= jet.iter().zip(&known[k..]).map(|(a, b)| a * b).sum::<Rational>()
            });
        }
        let jet = taylor(&parts[0], &(exponent + Rational::from(n)), width + parts[0].degree());
        let multiplicity = jet.iter().take_while(|c| c.is_zero()).count();
        let mut term = vec![Rational::ZERO; width + multiplicity];
        for k in (0..width).rev() {
            let higher: Rational =
                jet[multiplicity..].iter().zip(&term[k + multiplicity..]).map(|(a, b)| a * b).sum();
            term[k + multiplicity] = (&right[k] - higher).checked_div(&jet[multiplicity])?;
        }
        while term.pop_if(|last| last.is_zero()).is_some() {}
        terms.push(term);
    }
    terms.truncate(count);
    let (mut factorial, mut coefficients) = (Rational::ONE, Vec::new());
    for k in 0..terms.iter().map(Vec::len).max().unwrap_or(0) {
        factorial *= Rational::from(k.max(1));
        coefficients.push(
            terms
                .iter()
                .map(|term| term.get(k).map_or(Rational::ZERO, |c| c / &factorial))
                .collect(),
        );
    }
    Ok(Series { exponent: exponent.clone(), coefficients })
}
