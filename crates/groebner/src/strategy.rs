//! Chooses how a basis is computed.

use std::fmt;
use std::sync::Arc;

use easy_ext::ext;
use holonome_core::internal::Taping;
use holonome_field::{Certainty, Control, Engine, Error, Field, Result};
use holonome_galgebra::internal::closed_pairs;
use holonome_galgebra::relations;
use holonome_poly::internal::{PolynomialInternals, TermParts};
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::basis::BasisInternals;
use crate::f4::Recording;
use crate::plan::Plan;
use crate::task::{Goal, Task};
use crate::{GroebnerBasis, HilbertSeries, buchberger};

/// Choices that change the time that [`Ideal::basis_with`](crate::Ideal::basis_with) takes, and
/// never its result.
#[derive(Clone, Default)]
pub struct Strategy {
    buchberger: bool,
    grading: Option<Vec<i64>>,
    homogenize: Option<bool>,
    hilbert: Option<HilbertSeries>,
    pub(crate) positions: Vec<usize>,
    unwanted: Vec<usize>,
    goal: Option<Goal>,
    members_only: bool,
    recording: Option<Recording>,
}

impl fmt::Debug for Strategy {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Strategy")
            .field("buchberger", &self.buchberger)
            .field("grading", &self.grading)
            .finish_non_exhaustive()
    }
}

impl Strategy {
    /// The automatic choices.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses plain Buchberger in exact arithmetic, also where F4 could run.
    #[must_use]
    pub fn buchberger(self) -> Self {
        Strategy { buchberger: true, ..self }
    }

    /// Selects pairs by degree for these positive weights. Weights for which the input is nearly
    /// homogeneous can be far faster.
    #[must_use]
    pub fn grading(self, weights: Vec<i64>) -> Self {
        Strategy { grading: Some(weights), ..self }
    }

    /// Whether to compute in the homogenized algebra. By default that is done when the order
    /// does not start with a positive grading.
    #[must_use]
    pub fn homogenize(self, homogenize: bool) -> Self {
        Strategy { homogenize: Some(homogenize), ..self }
    }

    pub(crate) fn is_automatic(&self) -> bool {
        !self.buchberger
            && self.grading.is_none()
            && self.homogenize.is_none()
            && self.hilbert.is_none()
            && self.goal.is_none()
            && !self.members_only
            && self.recording.is_none()
    }

    pub(crate) fn may_sample(&self) -> bool {
        !self.buchberger
    }

    pub(crate) fn grading_for<F: Field>(&self, ring: &PolyRing<F>) -> Vec<i64> {
        self.grading
            .clone()
            .or_else(|| leading_grading(ring))
            .unwrap_or_else(|| vec![1; ring.variable_count()])
    }

    pub(crate) fn unwanted(&self) -> &[usize] {
        &self.unwanted
    }

    pub(crate) fn run<F: Field>(
        &self,
        ring: &PolyRing<F>,
        generators: &[Polynomial<F>],
        control: &Control,
    ) -> Result<GroebnerBasis<F>> {
        let is_recordable = ring.field().engine() == Engine::Words
            && ring.field().characteristic() == 0
            && closed_pairs(ring).is_some();
        let recording = match &self.recording {
            None if is_recordable && control.is_taped() => {
                Some(control.remember(|_| Ok(Recording::default()))?)
            }
            own => own.clone(),
        };
        let (control, own) = (&control.untaped(), leading_grading(ring));
        let grading = self.grading_for(ring);
        if grading.len() != ring.variable_count()
            || grading.iter().any(|weight| !(1..1 << 28).contains(weight))
        {
            return Err(Error::InvalidArgument(
                "a grading needs a positive weight below 2^28 for each variable".into(),
            ));
        }
        let generators: Vec<Polynomial<F>> =
            generators.iter().filter(|g| !g.is_zero()).cloned().collect();
        let mut all =
            generators.iter().chain(relations(ring).iter().map(|relation| &relation.product));
        let homogeneous = all.all(|p| {
            p.terms().iter().all(|term| {
                term.monomial().weighted_degree(&grading) == p.lead().weighted_degree(&grading)
            })
        });
        let sugar = own.as_ref() != Some(&grading);
        let task = Task {
            sugar,
            commutative: ring.is_commutative(),
            positions: self.positions.clone(),
            unwanted: self.unwanted.clone(),
            hilbert: self.hilbert.as_ref().map(|series| series.numerator.clone()),
            goal: self.goal.clone(),
            grading,
            ..Task::default()
        };
        let is_rational = ring.field().engine() == Engine::Modular;
        // Over Q the proof is in exact arithmetic, so the modular run before it may take chances.
        let modular = if is_rational {
            &control.clone().with_certainty(Certainty::Probable)
        } else {
            control
        };
        let plan = Plan {
            input: (ring.clone(), generators),
            homogeneous,
            homogenize: self.homogenize.unwrap_or(sugar),
            recording,
        };
        let computed = match control.certainty() {
            _ if self.buchberger || ring.field().engine() == Engine::Generic => None,
            _ if is_rational && self.members_only => {
                return Ok(GroebnerBasis::from_reduced(
                    ring,
                    plan.members_or_basis(&task, modular)?,
                    Certainty::Probable,
                ));
            }
            Certainty::Proved if is_rational => Some(plan.proved(&task, modular)?),
            _ => plan.run(&task, modular).transpose()?,
        };
        let certainty = if computed.is_some() { control.certainty() } else { Certainty::Proved };
        let elements =
            computed.map_or_else(|| buchberger::basis(&plan.input.1, &task, control), Ok)?;
        Ok(GroebnerBasis::from_reduced(ring, elements, certainty))
    }
}

/// For the other Holonome crates.
#[ext(StrategyHints)]
impl Strategy
where
    Self: Sized,
{
    /// Ends each degree as soon as it has all its elements. `series` must be that of the
    /// homogenized generators in the ring with one more variable, unless they are homogeneous.
    pub fn hilbert_series(self, series: HilbertSeries) -> Self {
        Strategy { hilbert: Some(series), ..self }
    }

    /// For vectors whose components are marked by monomials in `variables`.
    pub fn positions(self, variables: Vec<usize>) -> Self {
        Strategy { positions: variables, ..self }
    }

    /// Leaves out the elements in which `variables` occur; the order must eliminate them.
    pub fn eliminating(self, variables: Vec<usize>) -> Self {
        Strategy { unwanted: variables, ..self }
    }

    /// Stops at the first element whose monomials pass `goal`, and returns it alone. They may
    /// have a homogenizing variable at their end.
    pub fn until(self, goal: impl Fn(&[Monomial]) -> bool + Send + Sync + 'static) -> Self {
        Strategy { goal: Some(Arc::new(goal)), ..self }
    }

    /// Over Q, gives elements that are proved to lie in the ideal, and are its basis only probably.
    /// That spares a proof the reduction of all pairs.
    pub fn members_only(self) -> Self {
        Strategy { members_only: true, ..self }
    }

    /// Modulo a pair of primes, records the run. In eight lanes, replays it: that fails with
    /// [`Error::NotInvertible`] if it would take another course.
    pub fn recorded(self, recording: &Recording) -> Self {
        Strategy { recording: Some(recording.clone()), ..self }
    }

    /// The same choices for a ring with `count` more variables, of weight 1.
    pub fn with_more_variables(&self, count: usize) -> Self {
        Strategy {
            grading: self
                .grading
                .as_ref()
                .map(|weights| [weights.clone(), vec![1; count]].concat()),
            ..self.clone()
        }
    }
}

/// The weights that the order compares first, if all are positive.
pub(crate) fn leading_grading<F: Field>(ring: &PolyRing<F>) -> Option<Vec<i64>> {
    ring.order_matrix()
        .into_iter()
        .next()
        .filter(|weights| weights.iter().all(|&weight| weight > 0))
}
