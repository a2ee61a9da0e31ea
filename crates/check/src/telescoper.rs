//! That an operator kills the integrals of `input`·F over all closed cycles that avoid the zeros of the
//! `factors`, where F = Π factorⱼ^exponentⱼ·exp(`exponential`).
//!
//! A derivative by a variable of integration has the integral 0. Each identity writes a function times F as a
//! combination of the masters times F, plus such derivatives. The coefficients are free of the variables of
//! integration, so they come out of the integral. The first identity is about the input, and the others about
//! the derivatives of the masters. Together they give each derivative of the integral as a row of
//! coefficients, and the operator must take those rows to zero.

use serde::Deserialize;

use crate::algebra::{Algebra, Order, Polynomial, derivation_of};
use crate::failure::{Result, Watch, require};
use crate::numbers::Rationals;

/// A numerator, and the exponent of each factor in the denominator.
type Written = (String, Vec<u16>);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Certificate {
    /// The one variable that is left.
    variable: String,
    over: Vec<String>,
    parameters: Vec<String>,
    input: String,
    /// Each polynomial with its exponent, which is a polynomial in the parameters.
    factors: Vec<(String, String)>,
    exponential: Written,
    operator: String,
    masters: Vec<Written>,
    identities: Vec<Identity>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Identity {
    /// One for each master.
    coefficients: Vec<Written>,
    /// For each variable of integration, the C for which the derivative of C·F is added.
    primitives: Vec<Written>,
}

#[derive(Clone)]
struct Fraction {
    above: Polynomial,
    below: Vec<u64>,
}

/// The rational functions whose poles lie on the factors.
struct Functions<'a> {
    ring: Algebra<'a>,
    factors: Vec<Polynomial>,
}

impl Functions<'_> {
    fn whole(&self, above: Polynomial) -> Fraction {
        Fraction { above, below: vec![0; self.factors.len()] }
    }

    fn read(&self, (above, below): &Written) -> Result<Fraction> {
        require(below.len() == self.factors.len(), || {
            "a denominator needs one exponent for each factor".into()
        })?;
        Ok(Fraction {
            above: self.ring.parse(above)?,
            below: below.iter().map(|&e| e.into()).collect(),
        })
    }

    fn read_all(&self, all: &[Written], count: usize) -> Result<Vec<Fraction>> {
        require(all.len() == count, || "a list has a wrong length".into())?;
        all.iter().map(|own| self.read(own)).collect()
    }

    fn product(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        let below = a.below.iter().zip(&b.below).map(|(a, b)| a + b).collect();
        Ok(Fraction { above: self.ring.product(&a.above, &b.above)?, below })
    }

    fn sum(&self, mut terms: Vec<Fraction>) -> Result<Fraction> {
        terms.retain(|term| !term.above.is_empty());
        let highest = |j: usize| terms.iter().map(|term| term.below[j]).max().unwrap_or(0);
        let mut sum =
            Fraction { above: Vec::new(), below: (0..self.factors.len()).map(highest).collect() };
        for Fraction { mut above, below } in terms {
            for (j, factor) in self.factors.iter().enumerate() {
                for _ in below[j]..sum.below[j] {
                    above = self.ring.product(&above, factor)?;
                }
            }
            sum.above = self.ring.add(&sum.above, 1, &above)?;
        }
        Ok(sum)
    }

    /// The logarithmic derivative of Π factorⱼ^exponentⱼ.
    fn logarithmic(&self, exponents: &[Polynomial], name: &str) -> Result<Fraction> {
        let mut terms = Vec::new();
        for (j, (factor, exponent)) in self.factors.iter().zip(exponents).enumerate() {
            terms.push(
                self.whole(self.ring.product(exponent, &self.ring.derivative(factor, name)?)?),
            );
            terms[j].below[j] = 1;
        }
        self.sum(terms)
    }

    fn derivative(&self, g: &Fraction, name: &str) -> Result<Fraction> {
        let exponents: Vec<Polynomial> =
            g.below.iter().map(|&e| self.ring.integer(-(e as i64))).collect();
        let of_numerator =
            Fraction { above: self.ring.derivative(&g.above, name)?, below: g.below.clone() };
        self.sum(vec![of_numerator, self.product(g, &self.logarithmic(&exponents, name)?)?])
    }

    fn is_free_of(&self, g: &Fraction, names: &[String]) -> bool {
        let mut used = self.factors.iter().zip(&g.below).filter(|(_, e)| **e > 0);
        self.ring.is_free_of(&g.above, names)
            && used.all(|(factor, _)| self.ring.is_free_of(factor, names))
    }
}

impl Certificate {
    pub(crate) fn check(&self, watch: Watch<'_>) -> Result<()> {
        let variables = [std::slice::from_ref(&self.variable), &self.over].concat();
        let ring = Algebra::of_functions(&[&variables[..], &self.parameters].concat(), watch)?;
        let (factors, exponents): (Vec<String>, Vec<String>) = self.factors.iter().cloned().unzip();
        let exponents = ring.parse_all(&exponents)?;
        let functions = Functions { factors: ring.parse_all(&factors)?, ring };
        let ring = &functions.ring;
        require(functions.factors.iter().all(|p| !p.is_empty()), || "a factor is zero".into())?;
        require(exponents.iter().all(|e| ring.is_free_of(e, &variables)), || {
            "an exponent holds a variable".into()
        })?;

        // The derivative of g·F, over F.
        let exponential = functions.read(&self.exponential)?;
        let twisted = |g: &Fraction, name: &str| {
            let slope = functions.sum(vec![
                functions.logarithmic(&exponents, name)?,
                functions.derivative(&exponential, name)?,
            ])?;
            functions.sum(vec![functions.derivative(g, name)?, functions.product(g, &slope)?])
        };
        let rank = self.masters.len();
        let masters = functions.read_all(&self.masters, rank)?;
        let mut targets = vec![functions.whole(ring.parse(&self.input)?)];
        for master in &masters {
            targets.push(twisted(master, &self.variable)?);
        }
        require(self.identities.len() == targets.len(), || {
            format!("there must be {} identities", targets.len())
        })?;

        let mut rows = Vec::new();
        for (k, (identity, target)) in self.identities.iter().zip(&targets).enumerate() {
            let row = functions.read_all(&identity.coefficients, rank)?;
            let are_constant = row.iter().all(|c| functions.is_free_of(c, &self.over));
            require(are_constant, || {
                format!("a coefficient of identity {k} holds a variable of integration")
            })?;
            let mut terms = vec![functions.product(&functions.whole(ring.integer(-1)), target)?];
            for (c, master) in row.iter().zip(&masters) {
                terms.push(functions.product(c, master)?);
            }
            for (primitive, name) in
                functions.read_all(&identity.primitives, self.over.len())?.iter().zip(&self.over)
            {
                terms.push(twisted(primitive, name)?);
            }
            require(functions.sum(terms)?.above.is_empty(), || {
                format!("identity {k} does not hold")
            })?;
            rows.push(row);
        }
        self.check_operator(&functions, rows.remove(0), &rows)
    }

    /// The integral is `row` times the column of the masters, whose derivative is `matrix` times itself.
    fn check_operator(
        &self,
        functions: &Functions<'_>,
        mut row: Vec<Fraction>,
        matrix: &[Vec<Fraction>],
    ) -> Result<()> {
        let names =
            [vec![derivation_of(&self.variable), self.variable.clone()], self.parameters.clone()]
                .concat();
        let order = Order { names, weights: Vec::new() };
        let operators = Algebra::new(
            Rationals,
            &order,
            std::slice::from_ref(&self.variable),
            functions.ring.watch.0,
        )?;
        let operator = operators.parse(&self.operator)?;
        require(!operator.is_empty(), || "the operator is zero".into())?;

        let mut image = vec![Vec::new(); row.len()];
        for power in 0..=operator[0].0[0] {
            functions.ring.watch.look()?;
            let part = operator.iter().filter(|(m, _)| m[0] == power);
            let part = part.map(|(m, c)| ([&[0], &m[1..]].concat(), c.clone())).collect();
            let coefficient = functions.whole(functions.ring.import(&operators, &part)?);
            let mut next = Vec::new();
            for (j, entry) in row.iter().enumerate() {
                image[j].push(functions.product(&coefficient, entry)?);
                let products =
                    row.iter().zip(matrix).map(|(c, others)| functions.product(c, &others[j]));
                next.push(
                    functions.sum(
                        products
                            .chain([functions.derivative(entry, &self.variable)])
                            .collect::<Result<_>>()?,
                    )?,
                );
            }
            row = next;
        }
        for terms in image {
            require(functions.sum(terms)?.above.is_empty(), || {
                "the operator does not follow from the identities".into()
            })?;
        }
        Ok(())
    }
}
