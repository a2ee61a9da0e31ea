//! An equisingular family of plane branches, from their semigroup.
//!
//! The monomial curve of the semigroup has equations uᵢ^nᵢ = (a monomial in the earlier u). Adding
//! terms of higher weight keeps the semigroup. With uᵢ₊₁ as such a term in equation i, each u is a
//! polynomial in the first two, and the last equation is that of a plane curve.

use holonome_cgs::ParametricRing;
use holonome_core::internal::{Arranging, Explaining, Step};
use holonome_field::internal::Triangle;
use holonome_field::{Control, Error, Rationals, Result};
use holonome_groebner::{ModuleOrder, Submodule, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, PolyRing, Polynomial};
use holonome_singularity::internal::with_moduli;

use super::branches::Characteristic;
use crate::theorems;

struct MonomialCurve {
    ring: PolyRing<Rationals>,
    weights: Vec<i64>,
    /// The nᵢ, from i = 1 on.
    steps: Vec<u32>,
    equations: Vec<Polynomial>,
}

impl MonomialCurve {
    fn of(characteristic: &Characteristic) -> Result<Self> {
        let weights: Vec<i64> = characteristic.semigroup().iter().map(|&w| w as i64).collect();
        let steps = characteristic.puiseux_pairs().iter().map(|pair| pair.1 as u32).collect();
        let ring = PolyRing::new(Rationals, (0..weights.len()).map(|i| format!("u{i}")))?;
        let mut curve = MonomialCurve { ring, weights, steps, equations: Vec::new() };
        for i in 1..curve.weights.len() {
            let lower = curve.monomial(curve.degree(i), i - 1);
            let lower = lower.ok_or(Error::Internal("a semigroup is not that of a branch"))?;
            let power = curve.ring.variable(i).pow(curve.steps[i - 1])?;
            curve.equations.push(power - curve.ring.monomial(lower));
        }
        Ok(curve)
    }

    /// The weight of equation `i`, from 1 on.
    fn degree(&self, i: usize) -> i64 {
        i64::from(self.steps[i - 1]) * self.weights[i]
    }

    /// The one monomial of this weight in u₀, …, u_`last` in which each later uᵢ stays below its nᵢ.
    fn monomial(&self, weight: i64, last: usize) -> Option<Monomial> {
        if weight < 0 {
            return None;
        }
        if last == 0 {
            let power =
                Monomial::one(self.weights.len()).with(0, (weight / self.weights[0]) as u32);
            return (weight % self.weights[0] == 0).then_some(power);
        }
        (0..self.steps[last - 1]).find_map(|exponent| {
            let rest = weight - i64::from(exponent) * self.weights[last];
            Some(self.monomial(rest, last - 1)?.with(last, exponent))
        })
    }

    /// Equations with a term of higher weight in their own variables, which are independent modulo the
    /// trivial deformations. By ascending excess of weight.
    fn upper_terms(&self, control: &Control) -> Result<Vec<(usize, Monomial)>> {
        let count = self.equations.len();
        let in_equation = |i: usize, p: &Polynomial| -> Vector {
            (1..=count).map(|k| if k == i { p.clone() } else { self.ring.zero() }).collect()
        };
        let columns = (0..=count).map(|v| self.equations.iter().map(|f| f.derivative(v)).collect());
        let multiples =
            (1..=count).flat_map(|i| self.equations.iter().map(move |f| in_equation(i, f)));
        let trivial = Submodule::new(&self.ring, count, columns.chain(multiples))?;
        let trivial = trivial.basis(ModuleOrder::TermOverPosition, control)?;

        // Beyond the conductor, which is below the last degree, every deformation is trivial.
        let mut span = Triangle::new(&Rationals);
        let mut found = Vec::new();
        for excess in 1..=self.degree(count) {
            for i in (1..=count).rev() {
                let Some(monomial) = self.monomial(self.degree(i) + excess, i) else { continue };
                let term = in_equation(i, &self.ring.monomial(monomial.clone()));
                let rest = trivial.normal_form(&term, control)?.into_iter().enumerate();
                let entries = rest.flat_map(|(place, p)| {
                    p.into_terms().into_iter().map(move |(monomial, c)| ((place, monomial), c))
                });
                if span.insert(entries.collect(), control)? {
                    found.push((i, monomial));
                }
            }
        }
        Ok(found)
    }
}

impl Characteristic {
    /// A family of branches of this type at the origin, in the two variables of `plane`. With at most two
    /// Puiseux pairs, it holds every such branch up to an analytic change of coordinates.
    ///
    /// ```
    /// use holonome_multiplier::{Control, CurveResolution, Polynomial};
    /// let f: Polynomial = "(y^2-x^3)^2-x^5*y".parse()?;
    /// let branch = CurveResolution::of(&f, &Control::new())?.branches.remove(0).characteristic;
    /// assert_eq!(branch.semigroup(), [4, 6, 13]);
    /// assert_eq!(branch.equisingular_family(f.ring(), &Control::new())?.1.to_string(), f.to_string());
    /// # Ok::<(), holonome_multiplier::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidArgument` if the branch is smooth, or unless there are two variables.
    pub fn equisingular_family(
        &self,
        plane: &PolyRing<Rationals>,
        control: &Control,
    ) -> Result<(ParametricRing, Polynomial)> {
        if plane.variable_count() != 2 || self.exponents().len() < 2 {
            return Err(Error::InvalidArgument(
                "a family needs a singular branch in a plane".into(),
            ));
        }
        let step = Step::new("deformed-monomial-curve").resting_on(&theorems::MONOMIAL_CURVE);
        control.step(
            step,
            || format!("the branches of {:?}", self.semigroup()),
            |control| {
                let curve = MonomialCurve::of(self)?;
                let mut terms = curve.upper_terms(control)?;
                terms.arrange_by_key(|(equation, _)| *equation);
                let family = with_moduli(plane, terms.len())?;
                let ring = family.ring();

                let mut images = vec![ring.zero(); curve.weights.len() + 1];
                images[..2].clone_from_slice(&ring.variables()[..2]);
                for (i, equation) in (1..).zip(&curve.equations) {
                    let value = |p: &Polynomial| p.compose(ring, &images[..curve.weights.len()]);
                    let mut next = value(equation)?;
                    for (place, (_, monomial)) in
                        terms.iter().enumerate().filter(|term| term.1.0 == i)
                    {
                        next += ring.variable(2 + place)
                            * value(&curve.ring.monomial(monomial.clone()))?;
                    }
                    images[i + 1] = next;
                }
                let f = images.swap_remove(curve.weights.len());
                Ok((family, f))
            },
        )
    }
}
