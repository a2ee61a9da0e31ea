//! Chooses how a basis is computed, and proves it on request.

use std::any::TypeId;
use std::fmt;
use std::sync::Arc;

use holonome_field::{Certainty, Control, Error, Field, Rationals, Result};
use holonome_galgebra::{homogenized, relations};
use holonome_poly::{Monomial, PolyRing, Polynomial};

use crate::task::{Goal, Lifting, Task};
use crate::{GroebnerBasis, HilbertSeries, buchberger, f4};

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

    /// Ends each degree as soon as it has all its elements. `series` must be that of the
    /// homogenized generators in the ring with one more variable, unless they are homogeneous.
    #[doc(hidden)]
    #[must_use]
    pub fn hilbert_series(self, series: HilbertSeries) -> Self {
        Strategy { hilbert: Some(series), ..self }
    }

    /// Leaves out the elements in which `variables` occur; the order must eliminate them.
    #[doc(hidden)]
    #[must_use]
    pub fn eliminating(self, variables: Vec<usize>) -> Self {
        Strategy { unwanted: variables, ..self }
    }

    /// Stops at the first element whose monomials pass `goal`, and returns it alone. They may
    /// have a homogenizing variable at their end.
    #[doc(hidden)]
    #[must_use]
    pub fn until(self, goal: impl Fn(&[Monomial]) -> bool + Send + Sync + 'static) -> Self {
        Strategy { goal: Some(Arc::new(goal)), ..self }
    }

    /// The same choices for a ring with `count` more variables, of weight 1.
    #[doc(hidden)]
    #[must_use]
    pub fn with_more_variables(&self, count: usize) -> Self {
        Strategy {
            grading: self
                .grading
                .as_ref()
                .map(|weights| [weights.clone(), vec![1; count]].concat()),
            ..self.clone()
        }
    }

    pub(crate) fn is_automatic(&self) -> bool {
        !self.buchberger
            && self.grading.is_none()
            && self.homogenize.is_none()
            && self.hilbert.is_none()
            && self.goal.is_none()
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
        let own = leading_grading(ring);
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
                term.0.weighted_degree(&grading) == p.terms()[0].0.weighted_degree(&grading)
            })
        });
        let sugar = own.as_ref() != Some(&grading);
        let task = Task {
            sugar,
            commutative: ring.is_commutative(),
            positions: self.positions.clone(),
            unwanted: self.unwanted.clone(),
            hilbert: self
                .hilbert
                .as_ref()
                .filter(|_| homogeneous)
                .map(|series| series.numerator.clone()),
            goal: self.goal.clone(),
            grading,
            ..Task::default()
        };
        let is_rational = TypeId::of::<F>() == TypeId::of::<Rationals>();
        // Over Q the proof is in exact arithmetic, so the modular run before it may take chances.
        let modular = if is_rational {
            &control.clone().with_certainty(Certainty::Probable)
        } else {
            control
        };
        let plan = Plan {
            strategy: self,
            input: (ring.clone(), generators),
            homogeneous,
            control: modular,
        };
        let computed = match control.certainty() {
            _ if self.buchberger => None,
            Certainty::Proved if is_rational => plan.proved(&task).transpose()?,
            _ => plan.run(&task).transpose()?,
        };
        let certainty = if computed.is_some() { control.certainty() } else { Certainty::Proved };
        let elements =
            computed.map_or_else(|| buchberger::basis(&plan.input.1, &task, control), Ok)?;
        Ok(GroebnerBasis::from_reduced(ring, elements, certainty))
    }
}

/// The weights that the order compares first, if all are positive.
pub(crate) fn leading_grading<F: Field>(ring: &PolyRing<F>) -> Option<Vec<i64>> {
    ring.order_matrix()
        .into_iter()
        .next()
        .filter(|weights| weights.iter().all(|&weight| weight > 0))
}

struct Plan<'a, F: Field> {
    strategy: &'a Strategy,
    input: (PolyRing<F>, Vec<Polynomial<F>>),
    homogeneous: bool,
    control: &'a Control,
}

impl<F: Field> Plan<'_, F> {
    /// One run of F4; `None` if it cannot hold the field.
    fn run(&self, task: &Task) -> Option<Result<Vec<Polynomial<F>>>> {
        let (ring, generators) = &self.input;
        let wanted = !self.homogeneous && self.strategy.homogenize.unwrap_or(task.sugar);
        let Some(larger) =
            wanted.then(|| homogenized(ring, &task.grading, &ring.fresh_name("h")).ok()).flatten()
        else {
            return f4::basis(&self.input, task, ring, self.control);
        };
        let Ok(generators) =
            generators.iter().map(|g| g.homogenize(&larger, &task.grading)).collect()
        else {
            return f4::basis(&self.input, task, ring, self.control);
        };
        let hilbert = self.strategy.hilbert.as_ref().map(|series| series.numerator.clone());
        let task = Task {
            grading: [&task.grading[..], &[1]].concat(),
            dehomogenize: true,
            hilbert,
            ..task.clone()
        };
        f4::basis(&(larger, generators), &task, ring, self.control)
    }

    /// Exact arithmetic shows that a candidate is a Gröbner basis whose ideal holds the input.
    /// That it lies in the input's ideal follows from an exact replay; or, for homogeneous
    /// input, from its having the leading monomials found modulo a prime (Arnold's argument).
    fn proved(&self, task: &Task) -> Option<Result<Vec<Polynomial<F>>>> {
        let ring = &self.input.0;
        if task.goal.is_some() {
            return self.run(&Task { lifting: Lifting::ExactReplay, ..task.clone() });
        }
        let lifting = if self.homogeneous { Lifting::Reconstruction } else { Lifting::ExactReplay };
        let whole = Task { unwanted: Vec::new(), ..task.clone() };
        let complete = |known: &[Polynomial<F>]| {
            let input = (ring.clone(), known.iter().rev().chain(&self.input.1).cloned().collect());
            let task = Task {
                settled: known.len(),
                hilbert: None,
                lifting: Lifting::Exact,
                ..whole.clone()
            };
            f4::basis(&input, &task, ring, &self.control.stage("proof"))
                .unwrap_or(Err(Error::Internal("Q is not native")))
        };
        let prove = |candidate: Vec<Polynomial<F>>| {
            let mut basis = complete(&candidate)?;
            if self.homogeneous && basis != candidate {
                basis = complete(&[])?;
            }
            basis.retain(|g| task.is_wanted(&g.terms()[0].0));
            Ok(basis)
        };
        Some(self.run(&Task { lifting, ..whole.clone() })?.and_then(prove))
    }
}
