//! The b-function as the lcm of local ones, stratum by stratum.
//!
//! Local b-functions are constant along the orbits of the tangent fields. A hyperplane that is transversal to
//! all orbits has those of its points, with one variable less. Some such slices meet every orbit that is no
//! point. At the points that are left only some factors vanish, and often the germ is graded.

use std::sync::{Mutex, PoisonError};

use holonome_core::internal::{Guessing, Map, generator};
use holonome_field::{Control, Rational, Rationals, Result};
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, PolyRing, Polynomial};
use holonome_singularity::{Roots, Weights};

use crate::axes::coordinates;
use crate::conjugates::by_modular_model;
use crate::cover::Cover;
use crate::divisor::Divisor;
use crate::formulas::in_own_variables;
use crate::loci::root_loci;
use crate::logarithmic::{VectorField, slice_at_origin, tangent_fields, with_multipliers};
use crate::models::graded_model;
use crate::twist::at_rational_place;
use crate::vertex::Vertex;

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
    /// Where random slices lie. Those of one dimension share their position, so that they recur.
    seed: u64,
}

impl Strata {
    pub(crate) fn new(f: &Polynomial, smaller: Smaller, control: &Control) -> Self {
        Strata { smaller, known: Mutex::default(), seed: generator((f, control.seed())).u64(..) }
    }

    pub(crate) fn global(&self, f: &Polynomial, control: &Control) -> Result<Roots> {
        let (f, known) =
            (relabelled(f)?, || self.known.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(roots) = known().get(&f) {
            return Ok(roots.clone());
        }
        let roots = (self.smaller)(self, &f, control)?;
        known().insert(f, roots.clone());
        Ok(roots)
    }

    /// The global b-function, if the strata give all of it.
    pub(crate) fn settle(
        &self,
        divisor: &Divisor,
        note: Note<'_>,
        control: &Control,
    ) -> Result<Option<Roots>> {
        let survey = self.survey(divisor, note, control)?;
        Ok(survey.filter(|survey| survey.unsettled.is_empty()).map(|survey| survey.roots))
    }

    /// `None` if the divisor has no [`Cover`].
    fn survey(
        &self,
        divisor: &Divisor,
        note: Note<'_>,
        control: &Control,
    ) -> Result<Option<Survey>> {
        let f = divisor.equation()?;
        let mut survey =
            Survey { roots: divisor.at_smooth_points(control)?, unsettled: Vec::new() };
        note(&survey.roots);
        let fields = tangent_fields(&divisor.reduced_equation(), control)?;
        if let Some(slice) =
            Weights::homogeneous(&f).map(|_| slice_at_origin(&f, &fields)).transpose()?.flatten()
        {
            survey.roots = self.global(&slice, control)?;
            return Ok(Some(survey));
        }
        let Some(Cover { slices, axes, points }) = Cover::of(divisor, &fields, self.seed, control)?
        else {
            return Ok(None);
        };
        for axis in axes {
            survey.roots = survey.roots.lcm(&axis.roots(control)?);
            note(&survey.roots);
        }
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
            let vertex = Vertex {
                divisor,
                weights: &weights,
                around: &known.over(&Roots::s_plus_one()),
                has_euler_fields: &|| self.has_euler_fields(divisor, control),
            };
            return Ok(vertex.reduced_roots(control)?.map(|b| b.times(&Roots::s_plus_one())));
        }
        if let Some(model) = model_at(&g, fields, point, control)? {
            return self.global(&model, control).map(Some);
        }
        if let Some(chance) = control.chance().filter(|_| point.colength() > Some(1))
            && let Some(roots) = by_modular_model(&g, fields, point, control)?.accept(chance)
        {
            return Ok(Some(roots));
        }
        if is_whole {
            return Ok(None);
        }
        self.share_of_global(&near, point, known, control).map(Some)
    }

    /// Whether a reduced divisor has finitely many orbits, and at each point a field that vanishes there and
    /// multiplies the equation by a unit.
    fn has_euler_fields(&self, divisor: &Divisor, control: &Control) -> Result<bool> {
        let f = divisor.reduced_equation();
        let fields = with_multipliers(&f, Strategy::new(), control)?;
        if !Ideal::new(f.ring(), fields.iter().flatten().cloned())?.basis(control)?.is_unit() {
            return Ok(false);
        }
        let cover = Cover::of(divisor, &tangent_fields(&f, control)?, self.seed, control)?;
        let Some(cover) = cover.filter(|cover| cover.axes.is_empty()) else { return Ok(false) };
        for (variable, value) in cover.slices {
            let slice = in_own_variables(&f.substitute(variable, &f.ring().constant(value))?)?;
            if !self.has_euler_fields(&Divisor::of(&slice, control)?, control)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// As `at_point`, from the global b-function of the factors through the `point`.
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
            Some(Survey { roots, unsettled }) if matches!(&unsettled[..], [only] if only.elements() == point.elements()) => {
                beyond(&roots)
            }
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

/// A [`graded_model`] of the germ of `g` at a `point`. The `fields` are tangent to it.
fn model_at(
    g: &Polynomial,
    fields: &[VectorField],
    point: &GroebnerBasis,
    control: &Control,
) -> Result<Option<Polynomial>> {
    let model = |g: &Polynomial, fields: &[VectorField], place: &[Rational]| {
        let moved = |field: &VectorField| field.iter().map(|a| a.translate(place)).collect();
        let fields = fields.iter().map(moved).collect::<Result<Vec<_>>>()?;
        graded_model(&g.translate(place)?, &fields, control)
    };
    if let Some(place) = coordinates(point, control)? {
        return model(g, fields, &place);
    }
    let Some((twisted, place)) = at_rational_place(g, point, control)? else { return Ok(None) };
    let fields = tangent_fields(&Divisor::of(&twisted, control)?.reduced_equation(), control)?;
    model(&twisted, &fields, &place)
}

/// `f` with standard names for its variables, in an order that tends not to depend on the given one.
fn relabelled(f: &Polynomial) -> Result<Polynomial> {
    let (f, mut variables) = (f.primitive(), f.support());
    variables.sort_by_cached_key(|&v| {
        let mut terms: Vec<_> =
            f.terms().iter().map(|(m, c)| (m[v], m.degree(), c.abs())).collect();
        terms.sort();
        terms
    });
    let ring = PolyRing::new(Rationals, (0..variables.len()).map(|v| format!("x{v}")))?;
    let term =
        |(m, c): &(Monomial, Rational)| (variables.iter().map(|&v| m[v]).collect(), c.clone());
    Ok(ring.sum_of(f.terms().iter().map(term)).primitive())
}
