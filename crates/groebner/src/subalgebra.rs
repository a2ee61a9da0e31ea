//! Intersections of an ideal with the subalgebra that commuting elements generate.

use easy_ext::ext;
use holonome_field::{Certainty, Control, Engine, Error, Field, Hypothesis, Rationals, Result};
use holonome_poly::internal::{PolynomialInternals, TermParts, TrustedElements};
use holonome_poly::{Monomial, PolyRing, Polynomial, Univariate};

use crate::GroebnerBasis;
use crate::basis::BasisInternals;
use crate::normalizer::Span;

/// The intersection of an ideal with the polynomials in one element.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Intersection<F: Field = Rationals> {
    /// Its monic generator: the minimal polynomial of the element.
    Generator(Univariate<F>),
    /// It is zero: no leading monomial divides a power of the element's.
    Zero,
    /// It holds no nonzero polynomial up to this degree. Higher ones were not tried.
    NoneUpTo(usize),
}

impl<F: Field> GroebnerBasis<F> {
    /// The intersection with `K[element]`, searched up to `max_degree`: Singular's `pIntersect`.
    ///
    /// Over Q the search is modular. If a proof is asked for, the polynomial found is reduced to
    /// zero exactly; by Noro's theorem it is then the minimal one.
    ///
    /// ```
    /// use holonome_groebner::{Control, Ideal, Intersection, PolyRing, Rationals};
    /// let (ring, control) = (PolyRing::new(Rationals, ["x", "y"])?, Control::new());
    /// let basis = Ideal::parse(&ring, ["x^2 - 2", "y^2 - 3"])?.basis(&control)?;
    /// let Intersection::Generator(p) = basis.intersect(&ring.parse("x + y")?, 10, &control)? else { panic!() };
    /// assert_eq!(p.to_string(), "t^4-10*t^2+1");
    /// # Ok::<(), holonome_groebner::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Hypothesis::NotCommuting` unless the elements commute with each other.
    pub fn intersect(
        &self,
        element: &Polynomial<F>,
        max_degree: usize,
        control: &Control,
    ) -> Result<Intersection<F>> {
        self.ring().require_members([element])?;
        if let Some(top) = element.leading_monomial().filter(|top| !top.is_one())
            && !self.leading_monomials().any(|lead| lead.support().all(|v| top[v] > 0))
        {
            return Ok(Intersection::Zero);
        }
        let line = PolyRing::new(self.ring().field().clone(), ["t"])?;
        let found =
            self.relations(std::slice::from_ref(element), &line, max_degree as u64, control)?;
        found.first().map_or(Ok(Intersection::NoneUpTo(max_degree)), |p| {
            Univariate::from_polynomial(p, 0).map(Intersection::Generator)
        })
    }

    /// The minimal polynomial of an element that is known to have one, as every element of a
    /// finite-dimensional quotient does: Singular's `finduni`, for any element.
    ///
    /// If there is none, this fails or runs until the control stops it; use
    /// [`intersect`](Self::intersect) when in doubt.
    pub fn minimal_polynomial(
        &self,
        element: &Polynomial<F>,
        control: &Control,
    ) -> Result<Univariate<F>> {
        match self.intersect(element, usize::MAX, control)? {
            Intersection::Generator(generator) => Ok(generator),
            _ => Err(Hypothesis::NotZeroDimensional.into()),
        }
    }

    /// The relations of degree at most `max_degree` among commuting `elements` modulo the ideal,
    /// in variables `t1, t2, …`: Singular's `intersectUpTo`.
    ///
    /// They are the elements up to that degree of the reduced grevlex basis of all relations.
    /// Multiples of their leading monomials are never tried, so the search ends early when the
    /// intersection is zero-dimensional.
    ///
    /// # Errors
    ///
    /// `Hypothesis::NotCommuting` unless the elements commute with each other.
    pub fn intersect_up_to(
        &self,
        elements: &[Polynomial<F>],
        max_degree: usize,
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        self.ring().require_members(elements)?;
        if elements.iter().enumerate().any(|(i, a)| elements[..i].iter().any(|b| a * b != b * a)) {
            return Err(Hypothesis::NotCommuting.into());
        }
        let target = PolyRing::new(
            self.ring().field().clone(),
            (1..=elements.len()).map(|i| format!("t{i}")),
        )?;
        self.relations(elements, &target, max_degree as u64, control)
    }

    /// The reduced basis, up to a degree, of the kernel of the map from `target` to the quotient
    /// that sends the variables to `elements`.
    pub(crate) fn relations(
        &self,
        elements: &[Polynomial<F>],
        target: &PolyRing<F>,
        max_degree: u64,
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        let exact = || self.search(&self.ring().one(), elements, target, max_degree, control);
        let modular = self.through_primes(elements, target, control, |basis, elements| {
            basis.search(
                &basis.ring().one(),
                elements,
                &target.commutative_over(*basis.ring().field()),
                max_degree,
                control,
            )
        });
        let Some(found) = modular.transpose()? else {
            return exact();
        };
        // Monomials that are independent modulo a prime are so over Q; only the relations need a proof.
        found
            .settle(control, |found| self.all_vanish(found, elements, control))?
            .map_or_else(exact, Ok)
    }

    /// The certainty of what is derived from this basis through [`relations`](Self::relations).
    pub(crate) fn certainty_of_relations(&self, control: &Control) -> Certainty {
        let is_modular = self.ring().field().engine() == Engine::Modular;
        self.certainty().min(if is_modular { control.certainty() } else { Certainty::Proved })
    }
}

/// For the other Holonome crates.
#[ext(RelationSearch)]
impl<F: Field> GroebnerBasis<F>
where
    Self: Sized,
{
    /// Whether each relation reduces to zero when `elements` are put in, by Horner's rule.
    pub fn all_vanish(
        &self,
        relations: &[Polynomial<F>],
        elements: &[Polynomial<F>],
        control: &Control,
    ) -> Result<bool> {
        let mut normalizer = self.normalizer();
        for relation in relations {
            let mut sum = self.ring().zero();
            for exponent in (0..=elements.first().map_or(0, |_| relation.degree_in(0))).rev() {
                let part = relation
                    .terms()
                    .iter()
                    .filter(|term| term.monomial().first().is_none_or(|&e| e == exponent));
                let rest = relation.ring().sum_of(part.map(|(m, c)| {
                    (if m.is_empty() { m.clone() } else { m.with(0, 0) }, c.clone())
                }));
                let shifted = elements.first().map_or_else(|| sum.clone(), |first| first * &sum);
                sum = normalizer
                    .reduce(&(shifted + rest.compose(self.ring(), elements)?), control)?;
            }
            if !sum.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The polynomials in `elements` that take `start` into the ideal.
    ///
    /// Goes through the monomials of `target` in ascending order, as FGLM does. The normal form
    /// of each comes from that of a smaller one: NF(xᵢ·m) = NF(xᵢ·NF(m)).
    pub fn search(
        &self,
        start: &Polynomial<F>,
        elements: &[Polynomial<F>],
        target: &PolyRing<F>,
        max_degree: u64,
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        let field = target.field();
        let (mut normalizer, mut span) = (self.normalizer(), Span::new(field));
        let (mut standard, mut relations) =
            (Vec::<(Monomial, Polynomial<F>)>::new(), Vec::<Polynomial<F>>::new());
        // Descending; each with the variable and the standard monomial that it comes from.
        let mut queue = vec![(Monomial::one(elements.len()), None::<(usize, usize)>)];
        while let Some((monomial, origin)) = queue.pop() {
            if relations.iter().any(|relation| relation.lead().divides(&monomial)) {
                continue;
            }
            control.check()?;
            let product = origin.map_or_else(
                || start.clone(),
                |(variable, parent)| &elements[variable] * &standard[parent].1,
            );
            let form = normalizer.reduce(&product, control)?;
            if let Some(coefficients) = span.insert(&form)? {
                let tail = standard
                    .iter()
                    .zip(&coefficients)
                    .map(|(entry, c)| (entry.0.clone(), field.neg(c)));
                relations.push(target.sum_of(tail.chain([(monomial, field.one())])));
                continue;
            }
            if monomial.contains(&holonome_poly::MAX_EXPONENT) {
                return Err(Error::ExponentOverflow);
            }
            // Only variables that stand first in the product, where they need not commute.
            let first = monomial.support().next().map_or(elements.len(), |first| first + 1);
            for variable in (0..first).filter(|_| monomial.degree() < max_degree) {
                let multiple = monomial.with(variable, monomial[variable] + 1);
                let place =
                    queue.partition_point(|entry| target.compare(&entry.0, &multiple).is_gt());
                queue.insert(place, (multiple, Some((variable, standard.len()))));
            }
            control.report(|| {
                format!(
                    "{} independent normal forms, the last of {} terms",
                    standard.len() + 1,
                    form.terms().len()
                )
            });
            standard.push((monomial, form));
        }
        Ok(relations)
    }
}
