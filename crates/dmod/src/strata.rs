//! The b-function as the lcm of local ones, stratum by stratum.
//!
//! Local b-functions are constant along the orbits of the tangent fields. A hyperplane that is transversal to
//! all orbits has those of its points, with one variable less. Some such slices meet every orbit that is no
//! point. At the points that are left only some factors vanish, and often the germ is graded.

use std::sync::{Mutex, PoisonError};

use holonome_core::internal::{Guessing, Map, generator};
use holonome_field::{Control, Matrix, Rational, Rationals, Result};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::{MonomialOrder, Polynomial};
use holonome_singularity::{Roots, Weights};

use crate::divisor::Divisor;
use crate::formulas::in_own_variables;
use crate::loci::root_loci;
use crate::logarithmic::{VectorField, graded_model, tangent_fields};
use crate::vertex::Vertex;

/// Positions of slices that are tried before a direction is given up.
const POSITIONS: i64 = 3;

/// The global b-function of a smaller polynomial, by any route.
type Smaller = fn(&Strata, &Polynomial, &Control) -> Result<Roots>;

/// Takes divisors of a b-function as they are found.
pub(crate) type Note<'a> = &'a (dyn Fn(&Roots) + Sync);

/// What the strata of one divisor gave.
struct Survey {
    /// The lcm over all points but the next.
    roots: Roots,
    /// The points whose question is no smaller than that of the whole divisor.
    unsettled: Vec<GroebnerBasis>,
}

/// The work on one polynomial, in which many slices and germs recur.
pub(crate) struct Strata {
    smaller: Smaller,
    known: Mutex<Map<Polynomial, Roots>>,
    /// Where random slices lie. They share their positions, so that slices of slices recur.
    seed: u64,
}

impl Strata {
    pub(crate) fn new(f: &Polynomial, smaller: Smaller, control: &Control) -> Self {
        Strata { smaller, known: Mutex::default(), seed: generator((f, control.seed())).u64(..) }
    }

    pub(crate) fn global(&self, f: &Polynomial, control: &Control) -> Result<Roots> {
        let (f, known) = (in_own_variables(f)?.primitive(), || self.known.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(roots) = known().get(&f) {
            return Ok(roots.clone());
        }
        let roots = (self.smaller)(self, &f, control)?;
        known().insert(f, roots.clone());
        Ok(roots)
    }

    /// The global b-function, if the strata give all of it.
    pub(crate) fn settle(&self, divisor: &Divisor, note: Note<'_>, control: &Control) -> Result<Option<Roots>> {
        let survey = self.survey(divisor, note, control)?;
        Ok(survey.filter(|survey| survey.unsettled.is_empty()).map(|survey| survey.roots))
    }

    /// `None` if slices do not meet all orbits but some points.
    fn survey(
        &self,
        divisor: &Divisor,
        note: Note<'_>,
        control: &Control,
    ) -> Result<Option<Survey>> {
        let f = divisor.equation()?;
        let mut survey = Survey { roots: divisor.at_smooth_points(control)?, unsettled: Vec::new() };
        note(&survey.roots);
        let fields = tangent_fields(&divisor.reduced_equation(), control)?;
        let Some((slices, points)) = self.cover(divisor, &fields, control)? else { return Ok(None) };
        for (variable, value) in slices {
            let slice = f.substitute(variable, &f.ring().constant(value))?;
            survey.roots = survey.roots.lcm(&self.global(&slice, control)?);
            note(&survey.roots);
        }
        for point in points {
            match self.at_point(divisor, &fields, &point, &survey.roots, control)? {
                Some(roots) => survey.roots = survey.roots.lcm(&roots),
                None => survey.unsettled.push(point),
            }
            note(&survey.roots);
        }
        Ok(Some(survey))
    }

    /// Transversal slices, each a variable and its value, and the maximal ideals of the singular points that
    /// no field moves.
    #[allow(clippy::type_complexity)]
    fn cover(
        &self,
        divisor: &Divisor,
        fields: &[VectorField],
        control: &Control,
    ) -> Result<Option<(Vec<(usize, Rational)>, Vec<GroebnerBasis>)>> {
        let (ring, reduced, control) = (&divisor.ring, divisor.reduced_equation(), &control.stage("strata"));
        let singular = reduced.gradient().into_iter().chain([reduced.clone()]);
        let mut left = Ideal::new(ring, singular)?.basis(control)?;
        let fixed = left.ideal().with(fields.iter().flatten().cloned())?.basis(control)?;
        if fixed.colength().is_none() {
            return Ok(None);
        }
        let mut slices = Vec::new();
        for variable in 0..ring.variable_count() {
            if left.colength().is_some() {
                break;
            }
            // Where the orbits are tangent to the slices.
            let tangent = Ideal::new(ring, fields.iter().map(|field| field[variable].clone()))?;
            if let Some(value) = self.position(divisor, variable, &tangent, &left, control)? {
                slices.push((variable, value));
                left = left.ideal().sum(&tangent)?.basis(control)?;
            }
        }
        if left.colength().is_none() {
            return Ok(None);
        }
        // A singular point that a field moves lies on a singular curve, which a slice has met.
        let points = if fixed.is_unit() { Vec::new() } else { fixed.radical(control)?.primary_decomposition(control)? };
        Ok(Some((slices, points.into_iter().map(|component| component.prime).collect())))
    }

    /// A value of `variable` whose slice avoids `tangent`, and meets each orbit in `left` along which the
    /// variable changes. `None` too if it meets nothing of `left`.
    fn position(
        &self,
        divisor: &Divisor,
        variable: usize,
        tangent: &Ideal,
        left: &GroebnerBasis,
        control: &Control,
    ) -> Result<Option<Rational>> {
        let ring = &divisor.ring;
        let avoids = |ideal: &Ideal, value: &Rational| {
            let plane = ring.variable(variable) - ring.constant(value.clone());
            Ok::<_, holonome_field::Error>(ideal.with([plane])?.basis(control)?.is_unit())
        };
        // A scaling moves each orbit through all slices but that at 0, and a flat meets every slice.
        let is_scaled = is_scaled(&divisor.reduced_equation(), variable, control)?;
        let (first, asymptotes) = if is_scaled || divisor.is_arrangement() {
            (1, ring.one())
        } else if left.dimension() == Some(1) {
            (2, asymptotes(left, variable, control)?)
        } else if control.chance().is_some() {
            (generator((self.seed, &ring.names()[variable])).i64(1 << 10..1 << 20), ring.one())
        } else {
            return Ok(None);
        };
        let count = POSITIONS + asymptotes.degree() as i64 + divisor.factors.len() as i64;
        for value in (0..count).map(|k| Rational::from(first + k * k)) {
            if !asymptotes.substitute(variable, &ring.constant(value.clone()))?.is_zero() && avoids(tangent, &value)? {
                return Ok((!avoids(&left.ideal(), &value)?).then_some(value));
            }
        }
        Ok(None)
    }

    /// A polynomial whose lcm with `known` is that of the b-function at a `point` that no field moves. `None`
    /// if that is no smaller a question than the whole. For a cone, `known` must be that of all other points.
    fn at_point(
        &self,
        divisor: &Divisor,
        fields: &[VectorField],
        point: &GroebnerBasis,
        known: &Roots,
        control: &Control,
    ) -> Result<Option<Roots>> {
        let near = divisor.through(point, control)?;
        if let Some(roots) = near.if_crossing_normally(point, control)? {
            return Ok(Some(roots));
        }
        let g = near.equation()?;
        let is_whole = near.factors.len() == divisor.factors.len();
        if is_whole && let Some(weights) = Weights::homogeneous(&g) {
            return at_vertex(divisor, &weights, known, control);
        }
        if point.colength() == Some(1) {
            let values = point.normal_forms(&g.ring().variables(), control)?;
            let place: Vec<Rational> = values.iter().map(Polynomial::constant_term).collect();
            let moved = |field: &VectorField| field.iter().map(|a| a.translate(&place)).collect();
            let (germ, fields) = (g.translate(&place)?, fields.iter().map(moved).collect::<Result<Vec<_>>>()?);
            if let Some(model) = graded_model(&germ, &fields, control)? {
                return self.global(&model, control).map(Some);
            }
        }
        if is_whole {
            return Ok(None);
        }
        self.share_of_global(&near, point, known, control).map(Some)
    }

    /// The same from the global b-function of the factors through the `point`.
    pub(crate) fn share_of_global(
        &self,
        near: &Divisor,
        point: &GroebnerBasis,
        known: &Roots,
        control: &Control,
    ) -> Result<Roots> {
        let g = near.equation()?;
        let whole = self.global(&g, control)?;
        let beyond = |other: &Roots| -> Roots {
            let higher = whole.iter().filter(|(root, count)| *count > other.multiplicity(root));
            higher.map(|(root, count)| (root.clone(), count)).collect()
        };
        if beyond(known).degree() == 0 {
            return Ok(Roots::default());
        }
        // What no other point has is at this one.
        let sure = match self.survey(near, &|_| (), control)? {
            Some(Survey { roots, unsettled })
                if matches!(&unsettled[..], [only] if only.elements() == point.elements()) => beyond(&roots),
            _ => Roots::default(),
        };
        let open = beyond(&known.lcm(&sure));
        if open.degree() == 0 {
            return Ok(sure);
        }
        let mut present = Vec::new();
        for (root, locus) in root_loci(&g, &open, control)? {
            if point.contains_all(&locus, control)? {
                present.push((root, 1));
            }
        }
        Ok(sure.lcm(&present.into_iter().collect()))
    }
}

fn at_vertex(divisor: &Divisor, weights: &Weights, around: &Roots, control: &Control) -> Result<Option<Roots>> {
    let vertex = Vertex { divisor, weights, around: &around.over(&Roots::s_plus_one()) };
    Ok(vertex.reduced_roots(control)?.map(|reduced| reduced.times(&Roots::s_plus_one())))
}

/// Whether `f` is homogeneous for weights of any sign, of which that of `variable` is not zero.
fn is_scaled(f: &Polynomial, variable: usize, control: &Control) -> Result<bool> {
    let rows = f.monomials().map(|m| m.iter().map(|&e| e.into()).chain([Rational::ONE]).collect());
    let matrix = Matrix::new(Rationals, f.ring().variable_count() + 1, rows.collect())?;
    Ok(matrix.kernel(control)?.iter().any(|weights| !weights[variable].is_zero()))
}

/// A polynomial in `variable` off whose zeros a `curve` is finite over its axis.
fn asymptotes(curve: &GroebnerBasis, variable: usize, control: &Control) -> Result<Polynomial> {
    let ring = curve.ring();
    let others: Vec<usize> = (0..ring.variable_count()).filter(|&v| v != variable).collect();
    let over_axis = ring.with_order(MonomialOrder::eliminating(&others, ring.variable_count()))?;
    let mut product = ring.one();
    for g in curve.ideal().in_ring(&over_axis)?.basis(control)?.elements() {
        let Some(lead) = g.leading_monomial() else { continue };
        let leading = g.filter(|m| others.iter().all(|&v| m[v] == lead[v]));
        let coefficient = others.iter().try_fold(leading, |p, &v| p.substitute(v, &over_axis.one()))?;
        product = product * ring.import(&coefficient)?;
    }
    Ok(product)
}
