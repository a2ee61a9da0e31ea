//! Integrands, and their form on the torus.

use std::collections::BTreeMap;

use holonome_field::{Control, Error, Field, Rational, Result};
use holonome_functors::internal::Names;
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

use crate::connection::{derivative, moved};
use crate::operators::Variables;

/// A polynomial, times powers of polynomials with exponents in the parameters, times the exponential of a
/// rational function. [`parse`](Self::parse) makes one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Integrand {
    pub(crate) names: Names,
    pub(crate) numerator: Polynomial,
    /// The irreducible polynomials on whose zeros it may be singular, with their exponents.
    pub(crate) powers: Vec<(Polynomial, Fraction)>,
    pub(crate) exponent: Fraction,
}

/// The number that a rational function is, if it is one.
pub fn as_rational(value: &Fraction) -> Option<Rational> {
    (value.numerator().is_constant() && value.denominator().is_constant())
        .then(|| value.numerator().constant_term())
}

impl Integrand {
    /// The functions of the variables and then of the parameters.
    pub(crate) fn field(&self) -> Result<RationalFunctions> {
        RationalFunctions::new(self.numerator.ring().names())
    }

    /// The variables, without the parameters.
    pub fn variables(&self) -> &[String] {
        &self.names.coordinates
    }

    /// The irreducible polynomials whose zeros a cycle must avoid: the bases of its powers, its denominators,
    /// and the variables that its text divides by.
    pub fn singular_factors(&self) -> impl Iterator<Item = &Polynomial> {
        self.powers.iter().map(|(base, _)| base)
    }

    /// The polynomial factor, and the argument of the exponential.
    #[doc(hidden)]
    pub fn numerator_and_exponent(&self) -> (&Polynomial, &Fraction) {
        (&self.numerator, &self.exponent)
    }

    /// The exponent of one of the [`singular_factors`](Self::singular_factors).
    #[doc(hidden)]
    pub fn exponent_of(&self, factor: &Polynomial) -> Option<&Fraction> {
        self.powers.iter().find(|(base, _)| base == factor).map(|(_, exponent)| exponent)
    }

    /// The exponent of an irreducible polynomial in it.
    pub(crate) fn order_along(&self, factor: &Polynomial) -> Result<Fraction> {
        let field = self.field()?;
        let mut order = field.integer(&multiplicity(&self.numerator, factor)?.into());
        for (base, exponent) in &self.powers {
            field.add_mul(
                &mut order,
                exponent,
                &field.integer(&multiplicity(base, factor)?.into()),
            );
        }
        Ok(order)
    }

    /// The order at infinity of its form in the variables `over`, if that is an integer though some exponent is
    /// not even half of one.
    pub(crate) fn resonance_at_infinity(&self, over: &[usize]) -> Result<Option<i64>> {
        let field = self.field()?;
        let is_integer =
            |value: &Fraction| as_rational(value).is_some_and(|number| number.is_integer());
        let mut total = field.zero();
        let mut is_general = false;
        for (base, exponent) in &self.powers {
            let degree = base
                .monomials()
                .map(|m| over.iter().map(|&v| m[v]).sum::<u32>())
                .max()
                .unwrap_or(0);
            field.add_mul(&mut total, exponent, &field.integer(&degree.into()));
            is_general |= degree > 0 && !is_integer(&field.add(exponent, exponent));
        }
        let is_resonant = is_general && is_integer(&total) && self.exponent.numerator().is_zero();
        let degree =
            as_rational(&total).filter(|_| is_resonant).and_then(|total| total.floor().to_i64());
        Ok(degree.and_then(|degree| (-1 - over.len() as i64).checked_sub(degree)))
    }

    /// The same function, with more variables or parameters.
    pub(crate) fn in_names(&self, names: Names) -> Result<Self> {
        let field = RationalFunctions::new(names.functions()?.names())?;
        let power = |(base, exponent): &(Polynomial, Fraction)| {
            Ok((field.ring().import(base)?, moved(&field, exponent)?))
        };
        Ok(Integrand {
            names,
            numerator: field.ring().import(&self.numerator)?,
            powers: self.powers.iter().map(power).collect::<Result<_>>()?,
            exponent: moved(&field, &self.exponent)?,
        })
    }

    /// Its product with a rational function, up to a constant.
    pub(crate) fn times(mut self, factor: &Fraction, control: &Control) -> Result<Self> {
        self.numerator *= factor.numerator();
        let field = self.field()?;
        for (base, order) in factor.denominator().factor(control)?.factors {
            self.raise(base, &field.integer(&(-i64::from(order)).into()))?;
        }
        Ok(self)
    }

    /// Multiplies by a power of an irreducible `base`.
    pub(crate) fn raise(&mut self, base: Polynomial, exponent: &Fraction) -> Result<()> {
        let field = self.field()?;
        match self.powers.iter_mut().find(|(known, _)| *known == base) {
            Some((_, own)) => *own = field.add(own, exponent),
            None => self.powers.push((base, exponent.clone())),
        }
        Ok(())
    }

    /// The logarithmic derivative by a variable, without that of the numerator.
    #[doc(hidden)]
    pub fn logarithmic_derivative(&self, variable: usize) -> Result<Fraction> {
        let field = self.field()?;
        self.powers.iter().try_fold(
            derivative(&field, &self.exponent, variable)?,
            |sum, (base, exponent)| {
                let ratio = field
                    .div(&field.element(&base.derivative(variable))?, &field.element(base)?)?;
                Ok(field.add(&sum, &field.mul(exponent, &ratio)))
            },
        )
    }
}

/// A polynomial in the x, their inverses and the y, whose coefficients are functions of the other variables.
pub(crate) type Laurent = BTreeMap<Vec<i64>, Fraction>;

/// A derivation takes a column with the poles k to the column times `plain` − Σ kⱼ·`by_factor`ⱼ, apart from
/// what it does to the powers of x.
pub(crate) struct Derivation {
    pub(crate) plain: Laurent,
    pub(crate) by_factor: Vec<Laurent>,
}

/// A factor that holds a variable of integration, and is not one. Its inverse, times `unit`, is a y.
pub(crate) struct Factor {
    pub(crate) base: Polynomial,
    /// Chosen to leave few coefficients that are not constant.
    pub(crate) unit: Fraction,
}

/// The integrand as `start`·Φ·dx/x.
pub(crate) struct OnTorus {
    pub(crate) field: RationalFunctions,
    pub(crate) factors: Vec<Factor>,
    /// The exponents of the column that is the integrand without its numerator, up to units.
    pub(crate) origin: Vec<i64>,
    /// Of each x and each y in Φ.
    twist: Vec<Fraction>,
    pub(crate) start: Laurent,
    pub(crate) exponent: Laurent,
    pub(crate) inverses: Vec<Laurent>,
    /// Each xᵢ·∂ᵢ, and each derivation by another variable.
    pub(crate) inner: Vec<Derivation>,
    pub(crate) outer: Vec<Derivation>,
    pub(crate) regular: Vec<usize>,
}

impl OnTorus {
    /// With `far` as the greatest whole part of an exponent that goes into `start`. A greater one stays in Φ,
    /// since the reduction would have to climb as many levels.
    pub(crate) fn new(
        integrand: &Integrand,
        variables: &Variables,
        far: i64,
        control: &Control,
    ) -> Result<Self> {
        let field = variables.base()?;
        let over = &variables.over;
        let n = variables.over.len();
        let down = |f: &Fraction| {
            field.div(&field.element(f.numerator())?, &field.element(f.denominator())?)
        };
        let (free, powers): (Vec<_>, Vec<_>) =
            integrand.powers.iter().partition(|(base, _)| base.is_free_of(over));
        let (coordinates, powers): (Vec<_>, Vec<_>) =
            powers.into_iter().partition(|(base, _)| base.terms().len() == 1);
        let dimension = n + powers.len();
        let one = field.one();
        let laurent = |p: &Polynomial| -> Result<Laurent> {
            let shift = |m: &[u32]| {
                (0..dimension).map(|i| over.get(i).map_or(0, |&v| m[v].into())).collect()
            };
            p.coefficients_in(over).iter().map(|(m, c)| Ok((shift(m), field.element(c)?))).collect()
        };
        let near_part = |value: &Fraction| {
            whole_part(value).map(|whole| if whole.abs() > far { 0 } else { whole })
        };
        let mut origin = Vec::new();
        let mut twist = Vec::new();
        let mut regular = Vec::new();
        for (i, &v) in over.iter().enumerate() {
            let own = coordinates
                .iter()
                .find(|(base, _)| base.degree_in(v) > 0)
                .map(|(_, exponent)| down(exponent));
            regular.extend(own.is_none().then_some(i));
            let total = field.add(&own.unwrap_or(Ok(field.zero()))?, &one);
            origin.push(near_part(&total)?);
            twist.push(field.sub(&total, &field.integer(&origin[i].into())));
        }
        let mut factors = Vec::new();
        let mut products = Vec::new();
        let mut scale = one.clone();
        for (j, (base, exponent)) in powers.into_iter().enumerate() {
            let terms = laurent(base)?;
            let order = field.neg(&down(exponent)?);
            let unit = commonest(&field, &terms)?;
            origin.push(near_part(&order)?.max(0));
            twist.push(field.sub(&order, &field.integer(&origin[n + j].into())));
            scale = field.div(&scale, &field.pow(&unit, origin[n + j] as u64))?;
            products.push(shifted(&field, &terms, &axis(dimension, n + j, 1), &field.inv(&unit)?));
            factors.push(Factor { base: base.clone(), unit });
        }
        // The denominator of the exponent is a product of the x and the factors.
        let mut rest = integrand.exponent.denominator().clone();
        let mut shift = vec![0; dimension];
        let mut units = one.clone();
        let ring = integrand.numerator.ring();
        let bases = over
            .iter()
            .map(|&v| (ring.variable(v), -1, &one))
            .chain(factors.iter().map(|f| (f.base.clone(), 1, &f.unit)));
        for (place, (base, step, unit)) in bases.enumerate() {
            while let Some(quotient) = rest.div_exact(&base)? {
                control.check()?;
                (rest, shift[place], units) =
                    (quotient, shift[place] + step, field.mul(&units, unit));
            }
        }
        let inverse = field.inv(&field.mul(&units, &field.element(&rest)?))?;
        let exponent = shifted(&field, &laurent(integrand.exponent.numerator())?, &shift, &inverse);
        let derivation = |own: Fraction, derive: &dyn Fn(&[i64], &Fraction) -> Result<Fraction>| {
            let apply = |p: &Laurent| {
                p.iter().map(|(v, c)| Ok((v.clone(), derive(v, c)?))).collect::<Result<Laurent>>()
            };
            let by_factor = products
                .iter()
                .map(|p| apply(p).map(|p| nonzero(&field, p)))
                .collect::<Result<Vec<_>>>()?;
            let mut plain = apply(&exponent)?;
            let zero = vec![0; dimension];
            add(&field, &mut plain, [(zero.clone(), own)].into());
            for (j, terms) in by_factor.iter().enumerate() {
                add(&field, &mut plain, shifted(&field, terms, &zero, &field.neg(&twist[n + j])));
                for (v, c) in &exponent {
                    add(
                        &field,
                        &mut plain,
                        shifted(
                            &field,
                            terms,
                            v,
                            &field.mul(c, &field.integer(&(-v[n + j]).into())),
                        ),
                    );
                }
            }
            Ok::<_, Error>(Derivation { plain: nonzero(&field, plain), by_factor })
        };
        let inner = (0..n).map(|i| {
            derivation(twist[i].clone(), &|v, c| Ok(field.mul(c, &field.integer(&v[i].into()))))
        });
        let outer = (0..variables.rest.len()).map(|t| {
            let logarithmic = |base: &Fraction| field.div(&derivative(&field, base, t)?, base);
            let mut own = field.zero();
            for (base, exponent) in &free {
                field.add_mul(&mut own, &down(exponent)?, &logarithmic(&field.element(base)?)?);
            }
            for (factor, exponent) in factors.iter().zip(&twist[n..]) {
                field.add_mul(&mut own, &field.neg(exponent), &logarithmic(&factor.unit)?);
            }
            derivation(own, &|_, c| derivative(&field, c, t))
        });
        let inner = inner.collect::<Result<_>>()?;
        let outer = outer.collect::<Result<_>>()?;
        let inverse = |product: &Laurent| {
            product.clone().into_iter().chain([(vec![0; dimension], field.neg(&one))]).collect()
        };
        let inverses = products.iter().map(inverse).collect();
        let start = shifted(&field, &laurent(&integrand.numerator)?, &origin, &scale);
        Ok(OnTorus {
            field,
            factors,
            origin,
            twist,
            start,
            exponent,
            inverses,
            inner,
            outer,
            regular,
        })
    }

    /// An integer multiple of the exponents of Φ, unless they hold parameters.
    pub(crate) fn numeric_exponents(&self) -> Option<Vec<i64>> {
        let numbers = self.twist.iter().map(as_rational).collect::<Option<Vec<_>>>()?;
        let scale = Rational::content(&numbers).recip().unwrap_or_default();
        numbers
            .iter()
            .map(|number| (number * &scale).floor().to_i64().filter(|e| e.abs() < 1 << 30))
            .collect()
    }

    /// The column at `point`, over the integrand without its numerator, as a numerator and the exponents of
    /// the x and of the factors in a denominator.
    pub(crate) fn relative(&self, point: &[i64]) -> (Fraction, Vec<i64>) {
        let n = self.inner.len();
        let powers = self
            .factors
            .iter()
            .zip(&point[n..])
            .map(|(factor, &k)| self.field.pow(&factor.unit, k as u64));
        let below = point
            .iter()
            .zip(&self.origin)
            .enumerate()
            .map(|(i, (own, origin))| if i < n { origin - own } else { own - origin });
        (
            powers.fold(self.field.one(), |product, power| self.field.mul(&product, &power)),
            below.collect(),
        )
    }
}

/// The floor of a number, and 0 for a function of the parameters.
fn whole_part(value: &Fraction) -> Result<i64> {
    as_rational(value)
        .map_or(Some(0), |number| number.floor().to_i64())
        .filter(|e| e.abs() < 1 << 20)
        .ok_or(Error::ExponentOverflow)
}

fn axis(dimension: usize, place: usize, length: i64) -> Vec<i64> {
    (0..dimension).map(|i| if i == place { length } else { 0 }).collect()
}

fn nonzero(field: &RationalFunctions, mut p: Laurent) -> Laurent {
    p.retain(|_, c| !field.is_zero(c));
    p
}

fn shifted(field: &RationalFunctions, p: &Laurent, shift: &[i64], factor: &Fraction) -> Laurent {
    p.iter()
        .map(|(v, c)| (v.iter().zip(shift).map(|(a, b)| a + b).collect(), field.mul(c, factor)))
        .collect()
}

fn add(field: &RationalFunctions, sum: &mut Laurent, more: Laurent) {
    for (v, c) in more {
        let entry = sum.entry(v).or_insert_with(|| field.zero());
        *entry = field.add(entry, &c);
    }
}

/// The monic polynomial of which the most coefficients are multiples, the simplest on a tie.
fn commonest(field: &RationalFunctions, p: &Laurent) -> Result<Fraction> {
    let monic = p.values().map(|c| c.numerator().monic()).collect::<Result<Vec<_>>>()?;
    let count = |own: &&Polynomial| {
        (monic.iter().filter(|other| other == own).count(), std::cmp::Reverse(own.degree()))
    };
    monic.iter().max_by_key(count).map_or(Ok(field.one()), |unit| field.element(unit))
}

/// How often `factor` divides a nonzero `p`.
pub(crate) fn multiplicity(p: &Polynomial, factor: &Polynomial) -> Result<i64> {
    let mut rest = p.clone();
    let mut count = 0;
    while let Some(quotient) = rest.div_exact(factor)? {
        rest = quotient;
        count += 1;
    }
    Ok(count)
}
