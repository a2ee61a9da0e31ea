use std::any::Any;

use easy_ext::ext;
use holonome_core::internal::{Arranging, Explaining, Guessing, Step};
use holonome_field::internal::IntegerInternals;
use holonome_field::{Certainty, Control, Engine, Field, Hypothesis, Integer, Rationals, Result};
use holonome_groebner::Ideal;
use holonome_groebner::galgebra::homogenized;
use holonome_modular::Primes;
use holonome_poly::internal::{
    ArithmeticInternals, ModularImage, PolynomialInternals, RingInternals, TermParts,
    TrustedElements,
};
use holonome_poly::{Monomial, MonomialOrder, PolyRing, Polynomial};

use crate::jets::{Jets, Purpose};
use crate::outcome::is_any_nonzero;
use crate::{CohomologyClass, outcome};

/// An ideal of the local ring at the origin, with a standard basis.
///
/// Among the terms of least degree, the lexicographically least leads.
///
/// ```
/// use holonome_singularity::{Control, LocalIdeal, PolyRing, Rationals};
/// let (ring, control) = (PolyRing::new(Rationals, ["x"])?, Control::new());
/// let ideal = LocalIdeal::new(&ring, &[ring.parse("x^2 - x^3")?], &control)?;
/// assert!(ideal.contains(&ring.parse("x^2")?, &control)?);
/// assert_eq!(ideal.colength(), Some(2));
/// # Ok::<(), holonome_singularity::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LocalIdeal<F: Field = Rationals> {
    ring: PolyRing<F>,
    basis: Vec<Polynomial<F>>,
    /// For an ideal of finite colength.
    jets: Option<Jets<F>>,
}

impl<F: Field> PartialEq for LocalIdeal<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.basis == other.basis
    }
}

/// The leading term in the local order.
fn lead<F: Field>(p: &Polynomial<F>) -> Option<&(Monomial, F::Element)> {
    p.terms().iter().min_by_key(|term| (term.monomial().degree(), term.monomial()))
}

/// A standard basis of any ideal, by Lazard's method: a Gröbner basis of the homogenization.
fn lazard<F: Field>(
    ring: &PolyRing<F>,
    generators: &[Polynomial<F>],
    control: &Control,
) -> Result<Vec<Polynomial<F>>> {
    let n = ring.variable_count();
    let ones = vec![1; n];
    let unit = |v: usize, weight: i64| (0..=n).map(|i| if i == v { weight } else { 0 }).collect();
    let rows =
        [vec![1; n + 1], unit(n, 1)].into_iter().chain((0..n).map(|v| unit(v, -1))).collect();
    let larger =
        homogenized(ring, &ones, &ring.fresh_name("h"))?.with_order(MonomialOrder::Matrix(rows))?;
    let basis = Ideal::new(
        &larger,
        generators.iter().map(|g| g.homogenize(&larger, &ones)).collect::<Result<Vec<_>>>()?,
    )?
    .basis(control)?;
    let mut elements: Vec<_> = basis.elements().iter().map(|g| g.dehomogenize(ring)).collect();
    elements.arrange_by_key(|g| lead(g).map(|term| term.monomial().degree()));
    let mut minimal: Vec<Polynomial<F>> = Vec::new();
    for g in elements {
        if !minimal
            .iter()
            .any(|smaller| lead(smaller).zip(lead(&g)).is_some_and(|(a, b)| a.0.divides(&b.0)))
        {
            minimal.push(g);
        }
    }
    Ok(minimal)
}

/// Whether the local colength is finite.
fn is_cofinite<F: Field>(
    ring: &PolyRing<F>,
    generators: &[Polynomial<F>],
    control: &Control,
) -> Result<bool> {
    let basis = lazard(ring, generators, control)?;
    let leads: Vec<&Monomial> = basis.iter().filter_map(|g| Some(&lead(g)?.0)).collect();
    Ok((0..ring.variable_count())
        .all(|v| leads.iter().any(|lead| lead.support().all(|other| other == v))))
}

/// A cheap guess at the same, or false. Over Q no basis is lifted, since its coefficients can be huge.
fn seems_cofinite<F: Field>(
    ring: &PolyRing<F>,
    generators: &[Polynomial<F>],
    control: &Control,
) -> Result<bool> {
    let owned = (ring.clone(), generators.to_vec());
    let guess = match (&owned as &dyn Any).downcast_ref::<(PolyRing<Rationals>, Vec<Polynomial>)>()
    {
        Some((ring, generators)) => Primes::new(generators, control).guess(|pair| {
            let images =
                generators.iter().map(|g| g.faithful_image(pair)).collect::<Result<Vec<_>>>()?;
            is_cofinite(&ring.commutative_over(pair), &images, control)
        })?,
        None if ring.field().engine() == Engine::Modular => {
            control.guess(|control, _| is_cofinite(ring, generators, control))?
        }
        None => return Ok(false),
    };
    Ok(guess.suggests(|&is| is))
}

/// The jets of an ideal for these weights, or [`Hypothesis::NotZeroDimensional`].
pub(crate) fn ideal_jets<F: Field>(
    ring: &PolyRing<F>,
    generators: &[Polynomial<F>],
    weights: &[i64],
    purpose: Purpose<'_, F>,
    control: &Control,
) -> Result<Jets<F>> {
    ring.require_commutative()?;
    ring.require_members(generators)?;
    let n = ring.variable_count();
    // The jets prove a finite colength by themselves. An infinite one ends the search, and callers
    // take their answers for exact, so it is always proved.
    let confirm = || {
        let proving = &control.clone().with_certainty(Certainty::Proved);
        if seems_cofinite(ring, generators, &control.unrecorded())?
            || is_cofinite(ring, generators, proving)?
        {
            Ok(())
        } else {
            Err(Hypothesis::NotZeroDimensional.into())
        }
    };
    // An axis on which every generator vanishes settles the question at once.
    if (0..n).any(|v| {
        generators
            .iter()
            .flat_map(Polynomial::terms)
            .all(|term| term.monomial().support().any(|other| other != v))
    }) {
        return Err(Hypothesis::NotZeroDimensional.into());
    }
    Jets::new(generators, (ring, weights, n), &[Monomial::one(n)], purpose, confirm, control)
}

impl<F: Field> LocalIdeal<F> {
    /// The ideal with these generators, which belong to the commutative `ring`.
    pub fn new(
        ring: &PolyRing<F>,
        generators: &[Polynomial<F>],
        control: &Control,
    ) -> Result<Self> {
        let step = Step::new("standard-basis").exact().routine();
        let describe = || format!("a local standard basis of {generators:?}");
        let weights = vec![1; ring.variable_count()];
        control.step(step, describe, |control| Self::weighted(ring, generators, &weights, control))
    }

    /// A minimal standard basis, which is the reduced one if the colength is finite.
    pub fn standard_basis(&self) -> &[Polynomial<F>] {
        &self.basis
    }

    /// The dimension of the quotient; `None` if it is infinite or does not fit.
    /// [`exact_colength`](Self::exact_colength) tells those apart.
    pub fn colength(&self) -> Option<usize> {
        self.exact_colength()?.to_count().ok()
    }

    /// The dimension of the quotient; `None` exactly if it is infinite.
    pub fn exact_colength(&self) -> Option<Integer> {
        self.jets.as_ref().map(|jets| jets.colength().clone())
    }

    /// A basis of the quotient, by ascending degree; `None` if it is infinite.
    pub fn standard_monomials(&self) -> Option<&[Monomial]> {
        self.jets.as_ref().map(Jets::standard_monomials)
    }

    /// A remainder of `p`, which is zero exactly if `p` lies in the ideal.
    ///
    /// For finite colength it is the combination of standard monomials congruent to `p`. Otherwise
    /// it is Mora's weak normal form: congruent to a unit times `p`, with a standard leading term.
    pub fn normal_form(&self, p: &Polynomial<F>, control: &Control) -> Result<Polynomial<F>> {
        self.ring.require_members([p])?;
        if let Some(jets) = &self.jets {
            return self.ring.import(&jets.normal_form(p, control)?);
        }
        let field = self.ring.field();
        let ecart =
            |p: &Polynomial<F>| lead(p).map_or(0, |term| p.degree() - term.monomial().degree());
        let mut reducers = self.basis.clone();
        let mut rest = p.clone();
        while let Some((monomial, coefficient)) = lead(&rest) {
            control.check()?;
            let dividing = reducers.iter().filter_map(|g| {
                Some((g, lead(g).filter(|term| term.monomial().divides(monomial))?))
            });
            let Some((g, term)) = dividing.min_by_key(|entry| ecart(entry.0)) else { break };
            let next = &rest
                - g.term_multiple(
                    &monomial.over(term.monomial()),
                    &field.div(coefficient, term.coefficient())?,
                );
            if ecart(g) > ecart(&rest) {
                reducers.push(rest);
            }
            rest = next;
        }
        Ok(rest)
    }

    /// Whether `p` lies in the ideal.
    pub fn contains(&self, p: &Polynomial<F>, control: &Control) -> Result<bool> {
        let rest = self.normal_form(p, control)?;
        Ok(!is_any_nonzero(self.ring.field(), lead(&rest).map(|term| term.coefficient().clone()))?)
    }

    /// The ideal of the elements whose products with all of `divisors` lie in this one.
    pub fn quotient(&self, divisors: &[Polynomial<F>], control: &Control) -> Result<Self> {
        let ring = &self.ring;
        let field = self.ring.field();
        self.jets.iter().try_for_each(Jets::require_listable)?;
        let Some(standard) = self.standard_monomials() else {
            let global = Ideal::new(ring, self.basis.clone())?
                .quotient(&Ideal::new(ring, divisors.to_vec())?, control)?;
            return Self::new(ring, global.elements(), control);
        };
        ring.require_members(divisors)?;
        // The kernel of multiplication on the quotient, from the highest degree down.
        let mut span = holonome_field::Echelon::new(field.clone());
        let mut kept = Vec::new();
        let mut generators = self.basis.clone();
        for monomial in standard.iter().rev() {
            let mut image = Vec::new();
            for divisor in divisors {
                let product =
                    self.normal_form(&divisor.term_multiple(monomial, &field.one()), control)?;
                image.extend(standard.iter().map(|m| product.coefficient(m)));
            }
            match span.insert(image)? {
                Some(relation) => generators.push(
                    ring.monomial(monomial.clone())
                        - ring.sum_of(kept.iter().cloned().zip(relation)),
                ),
                None => kept.push(monomial.clone()),
            }
        }
        Self::new(ring, &generators, control)
    }

    /// A basis of the algebraic local cohomology classes that the ideal kills, dual to the
    /// standard monomials. Fails if the colength is infinite.
    pub fn cohomology(&self, control: &Control) -> Result<Vec<CohomologyClass<F>>> {
        self.jets.iter().try_for_each(Jets::require_listable)?;
        let standard = self.standard_monomials().ok_or(Hypothesis::NotZeroDimensional)?;
        let mut classes = vec![Vec::new(); standard.len()];
        let mut pending = vec![Monomial::one(self.ring.variable_count())];
        while let Some(monomial) = pending.pop() {
            let form = self.normal_form(&self.ring.monomial(monomial.clone()), control)?;
            if !form.is_zero() {
                classes.iter_mut().zip(standard).for_each(|(class, dual)| {
                    class.push((monomial.clone(), form.coefficient(dual)))
                });
                pending.extend(
                    (monomial.support().next_back().unwrap_or(0)..monomial.len())
                        .map(|v| monomial.with(v, monomial[v] + 1)),
                );
            }
        }
        Ok(classes.into_iter().map(|terms| CohomologyClass::new(self.ring.sum_of(terms))).collect())
    }
}

/// For the other Holonome crates.
#[ext(WeightedLocalIdeal)]
impl<F: Field> LocalIdeal<F>
where
    Self: Sized,
{
    /// The same ideal, whose standard basis follows `weights` if the colength is finite.
    pub fn weighted(
        ring: &PolyRing<F>,
        generators: &[Polynomial<F>],
        weights: &[i64],
        control: &Control,
    ) -> Result<Self> {
        let Ok(jets) = outcome(ideal_jets(ring, generators, weights, Purpose::Basis, control))?
        else {
            return Ok(LocalIdeal {
                ring: ring.clone(),
                basis: lazard(ring, generators, control)?,
                jets: None,
            });
        };
        let leads: Vec<&Monomial> = jets.elements().iter().map(|g| g.lead()).collect();
        let mut minimal: Vec<_> = leads
            .iter()
            .filter(|lead| !leads.iter().any(|other| other != *lead && other.divides(lead)))
            .collect();
        minimal.arrange_by(|a, b| jets.ring().compare(a, b));
        let element = |lead: &&&Monomial| {
            let monomial = ring.monomial((**lead).clone());
            Ok(&monomial - ring.import(&jets.normal_form(&monomial, control)?)?)
        };
        Ok(LocalIdeal {
            ring: ring.clone(),
            basis: minimal.iter().map(element).collect::<Result<_>>()?,
            jets: Some(jets),
        })
    }
}

impl<F: Field<Element: Eq>> Eq for LocalIdeal<F> {}

/// The standard basis in square brackets.
impl<F: Field> std::fmt::Display for LocalIdeal<F> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{:?}", self.basis)
    }
}
