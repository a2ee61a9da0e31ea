//! Polynomials and operators.
//!
//! There are two kinds of relations: dx·x = x·dx + 1 for a coordinate x, and @·s = (s − 1)·@. All other
//! pairs of variables commute. A monomial stands for the word in which each x is left of its dx, and s left
//! of @. For every monomial order, the leading monomial of a product is the product of the leading monomials.

use std::collections::BTreeMap;

use malachite_nz::integer::Integer;
use malachite_q::Rational;
use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result, Watch, require};
use crate::numbers::{Numbers, Rationals};

/// The name of the operator that takes g(s)·f^s to −s·g(s − 1)·f^(s−1).
pub(crate) const SHIFT: &str = "@";

/// The value of each weight vector, and then the exponents. So monomials compare as these lists do.
pub type Monomial = Vec<u32>;

/// The terms that are not zero, by descending monomials.
pub type Polynomial<N = Rationals> = Vec<(Monomial, <N as Numbers>::Number)>;

/// A monomial order: by each weight vector in turn, and then lexicographic in the order of the names. No
/// weight is negative, so it is a well-order.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Order {
    /// All variables.
    pub names: Vec<String>,
    /// Each has one entry for each name.
    pub weights: Vec<Vec<u32>>,
}

/// An algebra over some numbers, with an order.
#[derive(Clone, Debug)]
pub struct Algebra<'a, N: Numbers = Rationals> {
    pub(crate) numbers: N,
    pub(crate) order: Order,
    /// The places in a monomial of each x and its dx.
    pairs: Vec<(usize, usize)>,
    /// Those of s and @.
    shift: Option<(usize, usize)>,
    /// The monomial of each variable.
    variables: Vec<Monomial>,
    pub(crate) watch: Watch<'a>,
}

fn too_large() -> Failure {
    Failure::Invalid("an exponent is too large".into())
}

pub(crate) fn derivation_of(coordinate: &str) -> String {
    format!("d{coordinate}")
}

/// The commutative product.
pub(crate) fn times(a: &[u32], b: &[u32]) -> Result<Monomial> {
    a.iter().zip(b).map(|(a, b)| a.checked_add(*b).ok_or_else(too_large)).collect()
}

impl<'a, N: Numbers> Algebra<'a, N> {
    /// The algebra in which the `coordinates` have derivations. Those and any others are the names of `order`.
    pub fn new(
        numbers: N,
        order: &Order,
        coordinates: &[String],
        may_go_on: &'a dyn Fn() -> bool,
    ) -> Result<Self> {
        let Order { names, weights } = order;
        let is_word = |name: &String| {
            name.starts_with(|c: char| c.is_alphabetic() || c == '_')
                && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        let are_distinct = (0..names.len()).all(|k| !names[..k].contains(&names[k]));
        let are_names = names.iter().all(|name| is_word(name) || name == SHIFT);
        require(are_distinct && are_names, || {
            "the names of an order are malformed or repeated".into()
        })?;
        require(weights.iter().all(|row| row.len() == names.len()), || {
            "a weight vector has a wrong length".into()
        })?;

        let variable = |k: usize| {
            weights
                .iter()
                .map(|row| row[k])
                .chain((0..names.len()).map(|j| u32::from(j == k)))
                .collect()
        };
        let variables = (0..names.len()).map(variable).collect();
        let mut algebra = Algebra {
            numbers,
            order: order.clone(),
            pairs: Vec::new(),
            shift: None,
            variables,
            watch: Watch(may_go_on),
        };
        let mut paired = Vec::new();
        for x in coordinates {
            algebra.pairs.push((algebra.place(x)?, algebra.place(&derivation_of(x))?));
            paired.extend([x.clone(), derivation_of(x)]);
        }
        if let Ok(place) = algebra.place(SHIFT) {
            algebra.shift = Some((algebra.place("s")?, place));
            paired.extend(["s".into(), SHIFT.into()]);
        }
        let is_in_one_pair = (0..paired.len()).all(|k| !paired[..k].contains(&paired[k]));
        require(is_in_one_pair, || "a name is both a coordinate and an operator".into())?;
        Ok(algebra)
    }

    pub(crate) fn is_commutative(&self) -> bool {
        self.pairs.is_empty() && self.shift.is_none()
    }

    /// Whether the variable `left` stands left of `right` in a word, since the two do not commute.
    pub(crate) fn must_precede(&self, left: &str, right: &str) -> bool {
        let is_named =
            |place: usize, name: &str| self.order.names[place - self.order.weights.len()] == name;
        self.pairs.iter().chain(&self.shift).any(|&(a, b)| is_named(a, left) && is_named(b, right))
    }

    /// Where the exponent of a variable stands in a monomial.
    pub(crate) fn place(&self, name: &str) -> Result<usize> {
        let found = self.order.names.iter().position(|known| known == name);
        Ok(self.order.weights.len()
            + found.ok_or_else(|| Failure::Invalid(format!("`{name}` is no variable here")))?)
    }

    /// The exponents, in the order of the names.
    pub fn exponents<'m>(&self, monomial: &'m [u32]) -> &'m [u32] {
        &monomial[self.order.weights.len()..]
    }

    /// The monomial with these exponents.
    pub fn monomial(&self, exponents: &[u32]) -> Result<Monomial> {
        let weight = |row: &Vec<u32>| {
            let sum: u128 =
                row.iter().zip(exponents).map(|(&w, &e)| u128::from(w) * u128::from(e)).sum();
            u32::try_from(sum).map_err(|_| too_large())
        };
        self.order.weights.iter().map(weight).chain(exponents.iter().copied().map(Ok)).collect()
    }

    /// The least common multiple.
    pub fn lcm(&self, a: &[u32], b: &[u32]) -> Result<Monomial> {
        let larger: Vec<u32> =
            self.exponents(a).iter().zip(self.exponents(b)).map(|(a, b)| *a.max(b)).collect();
        self.monomial(&larger)
    }

    /// `monomial` over the variable in this `place`, which divides it.
    fn lowered(&self, monomial: &[u32], place: usize) -> Monomial {
        let variable = &self.variables[place - self.order.weights.len()];
        monomial.iter().zip(variable).map(|(e, own)| e - own).collect()
    }

    /// The terms of the product of two words. A monomial comes once, and the first is the greatest.
    pub(crate) fn word_product(
        &self,
        left: &[u32],
        right: &[u32],
    ) -> Result<Vec<(Monomial, Integer)>> {
        let mut terms = vec![(times(left, right)?, Integer::from(1))];

        // Leibniz's rule: dxᵇ·xᵉ is the sum of C(b, k)·e·(e − 1)⋯(e − k + 1)·xᵉ⁻ᵏ·dxᵇ⁻ᵏ.
        for &(x, d) in self.pairs.iter().filter(|&&(x, d)| left[d] > 0 && right[x] > 0) {
            for (mut word, mut factor) in terms.clone() {
                for k in 0..left[d].min(right[x]) {
                    self.watch.look()?;
                    word = self.lowered(&self.lowered(&word, x), d);
                    factor = factor
                        * Integer::from(u64::from(left[d] - k) * u64::from(right[x] - k))
                        / Integer::from(k + 1);
                    terms.push((word.clone(), factor.clone()));
                }
            }
        }
        // The binomial theorem: @ᵇ·sᵉ is (s − b)ᵉ·@ᵇ.
        if let Some((s, shift)) = self.shift.filter(|&(s, shift)| left[shift] > 0 && right[s] > 0) {
            for (mut word, mut factor) in terms.clone() {
                for k in 0..right[s] {
                    self.watch.look()?;
                    word = self.lowered(&word, s);
                    factor = -factor
                        * Integer::from(u64::from(left[shift]) * u64::from(right[s] - k))
                        / Integer::from(k + 1);
                    terms.push((word.clone(), factor.clone()));
                }
            }
        }
        Ok(terms)
    }

    /// The sum of the products of some pairs.
    pub(crate) fn sum_of_products<'p>(
        &self,
        pairs: impl IntoIterator<Item = (&'p Polynomial<N>, &'p Polynomial<N>)>,
    ) -> Result<Polynomial<N>>
    where
        N::Number: 'p,
    {
        let numbers = &self.numbers;
        let mut sum: BTreeMap<Monomial, N::Number> = BTreeMap::new();
        for (left, right) in pairs {
            for (u, a) in left {
                self.watch.look()?;
                for (v, b) in right {
                    let c = numbers.product(a, b);
                    for (word, factor) in self.word_product(u, v)? {
                        numbers.add_product(
                            sum.entry(word).or_default(),
                            &c,
                            &numbers.integer(factor),
                        );
                    }
                }
            }
        }
        Ok(sum.into_iter().rev().filter(|(_, c)| *c != N::Number::default()).collect())
    }

    pub(crate) fn product(
        &self,
        left: &Polynomial<N>,
        right: &Polynomial<N>,
    ) -> Result<Polynomial<N>> {
        self.sum_of_products([(left, right)])
    }

    pub(crate) fn integer(&self, value: i64) -> Polynomial<N> {
        let one = vec![0; self.order.weights.len() + self.order.names.len()];
        Vec::from_iter(
            Some((one, self.numbers.integer(value.into())))
                .filter(|(_, c)| *c != N::Number::default()),
        )
    }

    /// `left` + `factor`·`right`.
    pub(crate) fn add(
        &self,
        left: &Polynomial<N>,
        factor: i64,
        right: &Polynomial<N>,
    ) -> Result<Polynomial<N>> {
        self.sum_of_products([(&self.integer(1), left), (&self.integer(factor), right)])
    }

    pub(crate) fn variable(&self, name: &str) -> Result<Polynomial<N>> {
        let monomial = self.variables[self.place(name)? - self.order.weights.len()].clone();
        Ok(vec![(monomial, self.numbers.integer(1.into()))])
    }

    /// The partial derivative of a function.
    pub(crate) fn derivative(&self, p: &Polynomial<N>, name: &str) -> Result<Polynomial<N>> {
        let place = self.place(name)?;
        let term = |(m, c): &(Monomial, N::Number)| {
            (
                self.lowered(m, place),
                self.numbers.product(c, &self.numbers.integer(m[place].into())),
            )
        };
        Ok(p.iter()
            .filter(|(m, _)| m[place] > 0)
            .map(term)
            .filter(|(_, c)| *c != N::Number::default())
            .collect())
    }

    /// Whether none of these variables occurs in `p`.
    pub(crate) fn is_free_of(&self, p: &Polynomial<N>, names: &[String]) -> bool {
        names
            .iter()
            .filter_map(|name| self.place(name).ok())
            .all(|place| p.iter().all(|(m, _)| m[place] == 0))
    }

    /// A multiple of `p`, which lies in the algebra `from`, by a rational number that is not zero. If that
    /// makes the coefficients integers, it is the least common denominator.
    pub fn import(&self, from: &Algebra<'_>, p: &Polynomial) -> Result<Polynomial<N>> {
        let coefficients: Vec<&Rational> = p.iter().map(|(_, c)| c).collect();
        let mut terms = Vec::new();
        for ((monomial, _), c) in p.iter().zip(self.numbers.proportional_to(&coefficients)) {
            let mut exponents = vec![0; self.order.names.len()];
            for (name, &e) in
                from.order.names.iter().zip(from.exponents(monomial)).filter(|(_, e)| **e > 0)
            {
                exponents[self.place(name)? - self.order.weights.len()] = e;
            }
            terms.push((self.monomial(&exponents)?, c));
        }
        terms.retain(|(_, c)| *c != N::Number::default());
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        Ok(terms)
    }

    /// Whether every word with one of these variables is greater than all words without.
    pub(crate) fn eliminates(&self, names: &[String]) -> bool {
        let is_indicator = |row: &Vec<u32>| {
            self.order.names.iter().zip(row).all(|(name, &w)| names.contains(name) == (w > 0))
        };
        self.order.weights.first().is_some_and(is_indicator)
    }

    /// Fails unless the variables are exactly these.
    pub(crate) fn require_names(&self, names: &[String]) -> Result<()> {
        let own = &self.order.names;
        let are_same = own.len() == names.len() && own.iter().all(|name| names.contains(name));
        require(are_same, || format!("an order must be one on {}", names.join(", ")))
    }
}

impl<'a> Algebra<'a> {
    /// The commutative polynomials over Q in these variables.
    pub(crate) fn of_functions(names: &[String], watch: Watch<'a>) -> Result<Self> {
        require(!names.iter().any(|name| name == SHIFT), || format!("`{SHIFT}` is no variable"))?;
        Algebra::new(Rationals, &Order { names: names.to_vec(), weights: Vec::new() }, &[], watch.0)
    }

    pub(crate) fn constant(&self, value: &Rational) -> Polynomial {
        self.integer((*value != 0u8).into())
            .into_iter()
            .map(|(one, _)| (one, value.clone()))
            .collect()
    }

    /// `p` with `image` in the place of a variable, by Horner's rule. `reduce` may shorten each partial result.
    pub(crate) fn substitute(
        &self,
        p: &Polynomial,
        name: &str,
        image: &Polynomial,
        reduce: &mut dyn FnMut(Polynomial) -> Result<Polynomial>,
    ) -> Result<Polynomial> {
        let place = self.place(name)?;
        let mut value = Vec::new();
        for power in (0..=p.iter().map(|(m, _)| m[place]).max().unwrap_or(0)).rev() {
            let variable = &self.variables[place - self.order.weights.len()];
            let without =
                |m: &Monomial| m.iter().zip(variable).map(|(e, own)| e - power * own).collect();
            let part = p
                .iter()
                .filter(|(m, _)| m[place] == power)
                .map(|(m, c)| (without(m), c.clone()))
                .collect();
            value = reduce(self.sum_of_products([(&value, image), (&self.integer(1), &part)])?)?;
        }
        Ok(value)
    }
}
