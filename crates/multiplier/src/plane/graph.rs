//! The minimal embedded resolution of a plane curve at the origin, as a graph over C.

use holonome_core::internal::{Explaining, Step};
use holonome_field::{Control, Error, Field, Hypothesis, Rational, Result};
use holonome_groebner::GroebnerBasis;
use holonome_poly::internal::RingInternals;
use holonome_poly::{Fraction, Polynomial, RationalFunctions, Roots};

use super::blowups::{A, Chart, U, V, multiplicity};
use super::branches::Characteristic;
use crate::theorems;

/// An exceptional curve.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExceptionalCurve {
    /// N, the order of the equation along it.
    pub order: u32,
    /// ν, one more than the order of dx·dy along it.
    pub log_discrepancy: u32,
    /// The places of the earlier curves on which its centre lay.
    pub proximate_to: Vec<usize>,
}

/// A branch of the curve over C.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Branch {
    /// The order of the equation along it.
    pub order: u32,
    /// The place of the exceptional curve that it meets; `None` if nothing had to be blown up.
    pub meets: Option<usize>,
    /// Its topological type.
    pub characteristic: Characteristic,
}

/// The minimal embedded resolution of a germ of a plane curve. Conjugate curves are listed one by one.
///
/// ```
/// use holonome_multiplier::{Control, CurveResolution};
/// let cusp = CurveResolution::of(&"x^2 + y^3".parse()?, &Control::new())?;
/// assert_eq!(cusp.curves.iter().map(|curve| curve.order).collect::<Vec<_>>(), [2, 3, 6]);
/// assert_eq!(cusp.branches[0].characteristic.puiseux_pairs(), [(3, 2)]);
/// # Ok::<(), holonome_multiplier::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CurveResolution {
    /// In the order in which they arise.
    pub curves: Vec<ExceptionalCurve>,
    /// The edges of the dual graph: the places of two exceptional curves that meet.
    pub edges: Vec<(usize, usize)>,
    /// Its arrows.
    pub branches: Vec<Branch>,
}

/// The places of the exceptional curves that are the axes of a chart.
type Axes = [Option<usize>; 2];

impl CurveResolution {
    /// That of `f` at the origin.
    ///
    /// # Errors
    ///
    /// `Hypothesis::ZeroPolynomial` or `NotOnHypersurface`, and `InvalidArgument` unless there are two
    /// variables.
    pub fn of(f: &Polynomial, control: &Control) -> Result<Self> {
        let ring = f.ring();
        ring.require_commutative()?;
        let count = ring.variable_count();
        if count != 2 {
            let cause = format!("a plane curve has two variables, and this has {count}");
            return Err(Error::InvalidArgument(cause));
        }
        if f.is_zero() {
            return Err(Hypothesis::ZeroPolynomial.into());
        }
        if !f.constant_term().is_zero() {
            return Err(Hypothesis::NotOnHypersurface.into());
        }
        let step = Step::new("embedded-resolution").resting_on(&theorems::TOPOLOGICAL_ZETA);
        control.step(
            step,
            || format!("the resolution of {f} at the origin"),
            |control| {
                let factors = f.square_free(control)?.factors.into_iter();
                let curve = factors.fold(ring.one(), |product, (factor, _)| product * factor);
                let plane = Chart::plane(std::slice::from_ref(f), f, &curve, control)?;
                let mut found = Self::default();
                let mut pending = vec![(plane, [None; 2])];
                while let Some((chart, axes)) = pending.pop() {
                    control.check()?;
                    pending.extend(found.visit(&chart, axes, &control.stage("resolution"))?);
                }
                found.edges.sort_unstable();
                Ok(found.with_node_blown_down())
            },
        )
    }

    /// Notes what crosses at the origin of `chart`; or blows it up, and gives the points left to visit.
    fn visit(
        &mut self,
        chart: &Chart,
        axes: Axes,
        control: &Control,
    ) -> Result<Vec<(Chart, Axes)>> {
        if chart.is_resolved() {
            let order = multiplicity(std::slice::from_ref(&chart.common));
            match axes {
                _ if order > 0 => self.add_branch(order, axes[U]),
                [Some(new), Some(old)] => self.edges.push((old, new)),
                _ => {}
            }
            return Ok(Vec::new());
        }

        let [most, last] = chart.blown_up()?;
        let numbers = most.axes[U].unwrap_or_default();
        let new = self.curves.len();
        self.curves.push(ExceptionalCurve {
            order: numbers.order,
            log_discrepancy: numbers.discrepancy + 1,
            proximate_to: axes.into_iter().flatten().collect(),
        });

        // Each conjugate of this chart is visited on its own, so only the degree over its field counts.
        let field_degree = most.field.elements()[0].degree_in(A) as usize;
        let conjugates =
            |point: &GroebnerBasis| point.colength().unwrap_or(1) as usize / field_degree;
        let mut next = vec![(last, [Some(new), axes[U]])];
        let special = most.special_points_on_axis(control)?;
        for point in &special {
            let centred = most.centred_at(point, control)?;
            let axes = [Some(new), axes[V].filter(|_| centred.axes[V].is_some())];
            next.extend(std::iter::repeat_n((centred, axes), conjugates(point)));
        }
        for point in most.curve_on_axis(control)?.iter().filter(|point| !special.contains(point)) {
            let order = most.order_across(point, control)?;
            (0..conjugates(point)).for_each(|_| self.add_branch(order, Some(new)));
        }
        Ok(next)
    }

    /// The multiplicity of a branch at a centre is the sum of those at the centres on its exceptional curve.
    fn add_branch(&mut self, order: u32, meets: Option<usize>) {
        let mut sums = vec![0; self.curves.len()];
        let mut multiplicities = Vec::new();
        let mut current = meets;
        while let Some(place) = current {
            let own = sums[place].max(1);
            multiplicities.push(own);
            let earlier = &self.curves[place].proximate_to;
            earlier.iter().for_each(|&other| sums[other] += own);
            current = earlier.iter().max().copied();
        }
        multiplicities.reverse();
        let characteristic = Characteristic::from_multiplicities(&multiplicities);
        self.branches.push(Branch { order, meets, characteristic });
    }

    /// Two transversal branches cross normally as they are.
    fn with_node_blown_down(mut self) -> Self {
        if self.curves.len() == 1 && self.branches.len() == 2 {
            self.curves.clear();
            self.branches.iter_mut().for_each(|branch| branch.meets = None);
        }
        self
    }

    /// The local topological zeta function of Denef and Loeser, in the variable `s`.
    pub fn topological_zeta(&self) -> Result<Fraction> {
        let field = RationalFunctions::new(["s"])?;
        let ring = field.ring();
        let inverse = |order: u32, shift: u32| {
            let form = ring.variable(0) * ring.integer(order.into()) + ring.integer(shift.into());
            field.inv(&field.element(&form)?)
        };
        let of_curve = |curve: &ExceptionalCurve| inverse(curve.order, curve.log_discrepancy);
        let curves = self.curves.iter().map(of_curve).collect::<Result<Vec<_>>>()?;
        if curves.is_empty() {
            let times = |all, branch: &Branch| Ok(field.mul(&all, &inverse(branch.order, 1)?));
            return self.branches.iter().try_fold(field.one(), times);
        }

        // Each curve is a sphere, less the points at which it meets the others.
        let mut euler_numbers = vec![2; curves.len()];
        let mut sum = field.zero();
        for &(first, second) in &self.edges {
            euler_numbers[first] -= 1;
            euler_numbers[second] -= 1;
            field.add_mul(&mut sum, &curves[first], &curves[second]);
        }
        for branch in &self.branches {
            let place = branch.meets.ok_or(Error::Internal("a branch meets no curve"))?;
            euler_numbers[place] -= 1;
            field.add_mul(&mut sum, &curves[place], &inverse(branch.order, 1)?);
        }
        for (curve, euler) in curves.iter().zip(euler_numbers) {
            field.add_mul(&mut sum, curve, &field.integer(&i64::into(euler)));
        }
        Ok(sum)
    }

    /// The poles of the [zeta function](Self::topological_zeta), with their orders.
    pub fn poles(&self, control: &Control) -> Result<Roots> {
        let factors = self.topological_zeta()?.denominator().factor(control)?.factors;
        let pole = |(form, order): (Polynomial, u32)| {
            let slope: Rational = form.coefficient(&[1]);
            Ok((-form.constant_term().checked_div(&slope)?, order))
        };
        factors.into_iter().map(pole).collect()
    }
}
