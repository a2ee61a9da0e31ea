//! The roots that the vertex of a weighted homogeneous f adds to those of all other points.
//!
//! Write M for `D[s]`/(Ann f^s, f, ∂f), and b′ for the reduced b-function off the origin. Then b′(s)·M is a sum
//! of δ-modules, and by the Euler field s acts on those of degree k as −(k + |w|)/d. So b̃/b′ has simple
//! roots of that form, and at each M/∂M is not zero in degree k: a question of finite linear algebra. For a
//! number that is no root of b′ it decides. For the others one basis then tests the multiplicity.

use holonome_core::internal::{Guessing, Map, Racing, generator};
use holonome_field::internal::Primes;
use holonome_field::{Control, Echelon, Field, Rational, Result};
use holonome_groebner::internal::modular_ring;
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::internal::{ModularImage, TrustedElements};
use holonome_poly::{Monomial, MonomialOrder, PolyRing, Polynomial};
use holonome_singularity::{Roots, Weights};

use crate::annihilator::as_operators;
use crate::divisor::Divisor;
use crate::form::Form;
use crate::layout::Layout;
use crate::logarithmic::{VectorField, with_multipliers};
use crate::orders::WeylOrder;
use crate::portfolio::{entrants, in_fastest_order};
use crate::rings::{linear_power, operator_ring};
use crate::setting::OperatorRings;

/// With more monomials in one degree the linear algebra is no shortcut.
const MAX_MONOMIALS: usize = 200_000;
/// Relations are reduced so many at a time, until they span everything.
const BATCH: usize = 256;

pub(crate) struct Vertex<'a> {
    pub(crate) divisor: &'a Divisor,
    pub(crate) weights: &'a Weights,
    /// The reduced b-function off the origin.
    pub(crate) around: &'a Roots,
}

impl Vertex<'_> {
    /// The reduced b-function; `None` if the linear algebra is too large.
    pub(crate) fn reduced_roots(&self, control: &Control) -> Result<Option<Roots>> {
        let f = self.divisor.equation()?;
        let Some(chance) = control.chance() else {
            return self.over(&f, control, |operators, k, root| {
                // A full rank modulo a prime is full over Q.
                let (_, is_possible) = Primes::new(&(&f, k), control).lucky(|pair| {
                    let ring = modular_ring(operators[0].ring(), pair)?;
                    let images = operators.iter().map(|p| p.map_to(&ring));
                    let images = images.collect::<Result<Vec<_>>>()?;
                    let jacobian = jacobian(&f.faithful_image(pair)?, control)?;
                    self.has_solution(&jacobian, &images, k, root, control)
                })?;
                Ok(is_possible)
            });
        };
        let found = Primes::new(&f, control)
            .guess(|pair| self.over(&f.faithful_image(pair)?, control, |_, _, _| Ok(true)))?;
        Ok(found.accept(chance))
    }

    fn over<F: Field>(
        &self,
        f: &Polynomial<F>,
        control: &Control,
        is_possible: impl Fn(&[Polynomial<F>], i64, &Rational) -> Result<bool>,
    ) -> Result<Option<Roots>> {
        let (w, d) = (self.weights.weights(), self.weights.degree());
        let fields = with_multipliers(f, Strategy::new(), &control.stage("tangent fields"))?;
        let is_linear = self.is_of_linear_type(f, &fields, &control.stage("linear type"))?;
        let operators = if is_linear {
            as_operators(&fields, &operator_ring(f.ring())?)?
        } else {
            in_fastest_order(f, control, |_, basis, _| Ok(basis.elements().to_vec()))?
        };
        // By Narváez-Macarro's theorem the roots are then symmetric about −1.
        let is_symmetric = is_linear && self.divisor.is_reduced() && self.is_free(f, &fields)?;
        let (jacobian, total) = (jacobian(f, control)?, w.iter().sum::<i64>());
        let mut roots = self.around.clone();
        for k in 0.. {
            let root = Rational::new(-k - total, d)?;
            if root < self.least_root(&roots, is_symmetric) {
                break;
            }
            if count_monomials(w, k) > MAX_MONOMIALS {
                return Ok(None);
            }
            let (known, control) = (self.around.multiplicity(&root), &control.stage("vertex"));
            control.report(|| format!("root {root}"));
            let is_new = is_possible(&operators, k, &root)?
                && self.has_solution(&jacobian, &operators, k, &root, control)?
                && (known == 0 || exceeds(f, &operators, &root, known, control)?);
            if is_new {
                let mirror = is_symmetric.then(|| Rational::from(-2) - &root);
                for root in mirror.into_iter().chain([root]) {
                    roots = roots.lcm(&Roots::from_iter([(root, known + 1)]));
                }
            }
        }
        Ok(Some(roots))
    }

    /// How far to look, when `roots` has the greatest. Both bounds are Saito's.
    fn least_root(&self, roots: &Roots, is_symmetric: bool) -> Rational {
        let greatest = roots.iter().next().map(|(root, _)| root.clone()).unwrap_or_default();
        let general = -Rational::from(self.weights.weights().len() as i64) - greatest;
        match self.divisor.is_arrangement() && self.divisor.is_reduced() {
            _ if is_symmetric => Rational::from(-1),
            true => general.max(Rational::from(-2)),
            false => general,
        }
    }

    /// Whether the symbols of the `fields` generate a prime ideal, which is so if `f` is regular modulo them.
    /// They then generate Ann f^s.
    fn is_of_linear_type<F: Field>(
        &self,
        f: &Polynomial<F>,
        fields: &[VectorField<F>],
        control: &Control,
    ) -> Result<bool> {
        let (w, d) = (self.weights.weights(), self.weights.degree());
        let top = w.iter().max().map_or(1, |w| w + 1);
        let grading: Vec<i64> = w.iter().copied().chain(w.iter().map(|w| top - w)).chain([top]).collect();
        let layout = Layout::over(f.ring());
        let by_s = (0..=layout.s()).map(|v| (v == layout.s()).into()).collect();
        let symbols = PolyRing::new(f.field().clone(), operator_ring(f.ring())?.names())?
            .with_order(MonomialOrder::GrevLex.weighted(grading.clone()).weighted(by_s))?;
        let strategy = Strategy::new().grading(grading.clone());
        let basis = Ideal::new(&symbols, as_operators(fields, &symbols)?)?.basis_with(&strategy, control)?;
        let cut = basis.ideal().with([symbols.import(f)?])?.basis_with(&strategy, control)?;
        let (before, after) = (basis.hilbert_series(&grading)?, cut.hilbert_series(&grading)?);
        let mut excess: Map<i64, Rational> = Map::default();
        for (series, shift, sign) in [(&after, 0, 1), (&before, 0, -1), (&before, d, 1)] {
            for (degree, c) in series.numerator() {
                let entry = excess.entry(degree + shift).or_default();
                *entry = &*entry + Rational::from(c.clone()) * Rational::from(sign);
            }
        }
        Ok(excess.values().all(Rational::is_zero))
    }

    /// Saito's criterion: some of the fields have a determinant of the degree of the reduced `f`.
    fn is_free<F: Field>(&self, f: &Polynomial<F>, fields: &[VectorField<F>]) -> Result<bool> {
        let w = self.weights.weights();
        let degree = |field: &VectorField<F>| {
            let degrees = field.iter().zip(w).map(|(a, wi)| Some(a.leading_monomial()?.weighted_degree(w) - wi));
            degrees.flatten().next()
        };
        let mut fields: Vec<_> = fields.iter().filter_map(|field| Some((degree(field)?, field))).collect();
        fields.sort_by_key(|(degree, _)| *degree);
        let mut random = generator(w);
        let point: Vec<_> = w.iter().map(|_| f.field().integer(&random.u32(..1 << 16).into())).collect();
        let (mut echelon, mut total) = (Echelon::new(f.field().clone()), w.iter().sum::<i64>());
        for (degree, field) in fields {
            let values = field[..w.len()].iter().map(|a| a.evaluate(&point));
            if echelon.insert(values.collect::<Result<_>>()?)?.is_none() {
                total += degree;
            }
        }
        Ok(echelon.rank() == w.len() && total == self.weights.degree())
    }

    /// Whether M/∂M at s = `root` is not zero in degree `k`. It is the quotient of the functions by the
    /// Jacobian ideal and by the images of the adjoints of the `operators`.
    fn has_solution<F: Field>(
        &self,
        jacobian: &GroebnerBasis<F>,
        operators: &[Polynomial<F>],
        k: i64,
        root: &Rational,
        control: &Control,
    ) -> Result<bool> {
        let (w, ring) = (self.weights.weights(), jacobian.ring());
        let (n, s) = (w.len(), ring.field().rational(root)?);
        let mut columns = monomials(w, k);
        columns.retain(|m| jacobian.is_standard(m));
        let mut echelon = Echelon::new(ring.field().clone());
        for operator in operators {
            let Some(lead) = operator.leading_monomial() else { continue };
            let weight: i64 = (0..n).map(|i| w[i] * (i64::from(lead[i]) - i64::from(lead[n + i]))).sum();
            let mut sources = monomials(w, k - weight);
            if operator.monomials().all(|m| m[n..].iter().sum::<u32>() <= 1) {
                // A tangent field keeps the Jacobian ideal.
                sources.retain(|m| jacobian.is_standard(m));
            }
            for batch in sources.chunks(BATCH) {
                if echelon.rank() == columns.len() {
                    return Ok(false);
                }
                let images: Vec<_> = batch.iter().map(|m| adjoint_image(operator, m, &s, ring)).collect();
                for image in jacobian.normal_forms(&images, control)? {
                    control.check()?;
                    echelon.insert(columns.iter().map(|m| image.coefficient(m)).collect())?;
                }
            }
        }
        Ok(echelon.rank() < columns.len())
    }
}

fn jacobian<F: Field>(f: &Polynomial<F>, control: &Control) -> Result<GroebnerBasis<F>> {
    Ideal::new(f.ring(), f.gradient())?.basis(control)
}

/// The function that `monomial`·`operator` is modulo ∂·D, at this value of s.
fn adjoint_image<F: Field>(
    operator: &Polynomial<F>,
    monomial: &Monomial,
    s: &F::Element,
    ring: &PolyRing<F>,
) -> Polynomial<F> {
    let (n, field) = (monomial.len(), ring.field());
    ring.sum_of(operator.terms().iter().filter_map(|(m, c)| {
        let mut c = (0..m[2 * n]).fold(c.clone(), |c, _| field.mul(&c, s));
        let mut exponents = Vec::with_capacity(n);
        for i in 0..n {
            let top = monomial[i] + m[i];
            exponents.push(top.checked_sub(m[n + i])?);
            for e in exponents[i] + 1..=top {
                c = field.mul(&c, &field.integer(&(-i64::from(e)).into()));
            }
        }
        Some((exponents[..].into(), c))
    }))
}

/// Whether the multiplicity of `root` in the reduced b-function is more than `known`.
fn exceeds<F: Field>(
    f: &Polynomial<F>,
    annihilator: &[Polynomial<F>],
    root: &Rational,
    known: u32,
    control: &Control,
) -> Result<bool> {
    control.stage("multiplicity").race(&entrants(f)[..WeylOrder::ALL.len()], |number, control| {
        let rings = OperatorRings::new(f.ring(), f, &["s".into()], WeylOrder::ALL[number])?;
        let power = |exponent| linear_power(&rings.operators, rings.layout, root, exponent);
        let relations = Form::Reduced.relations(f, rings.layout);
        let basis = rings.basis(&[annihilator, &relations, &[power(known + 1)?]].concat(), control)?;
        Ok(!basis.contains(&power(known)?, control)?)
    })
}

fn count_monomials(weights: &[i64], degree: i64) -> usize {
    let mut counts = vec![0usize; degree as usize + 1];
    counts[0] = 1;
    for weight in weights.iter().map(|&w| w as usize) {
        for k in weight..counts.len() {
            counts[k] = counts[k].saturating_add(counts[k - weight]);
        }
    }
    counts[degree as usize]
}

/// All monomials of a weighted degree.
fn monomials(weights: &[i64], degree: i64) -> Vec<Monomial> {
    let mut partial = vec![(Monomial::one(weights.len()), degree)];
    for (v, &weight) in weights.iter().enumerate() {
        let is_last = v + 1 == weights.len();
        let raised = |(m, left): (Monomial, i64)| {
            let most = left.div_euclid(weight);
            (if is_last { most.max(0) } else { 0 }..=most).map(move |e| (m.with(v, e as u32), left - e * weight))
        };
        partial = partial.into_iter().flat_map(raised).collect();
    }
    partial.into_iter().filter(|(_, left)| *left == 0).map(|(m, _)| m).collect()
}
