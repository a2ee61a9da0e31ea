//! The runs of F4 that give one basis: homogenized or not, and with a proof over Q on request.

use holonome_core::internal::{Entrant, Racing};
use holonome_field::{Certainty, Control, Error, Field, Result};
use holonome_galgebra::homogenized;
use holonome_poly::internal::PolynomialInternals;
use holonome_poly::{PolyRing, Polynomial};

use crate::basis::BasisInternals;
use crate::f4::Recording;
use crate::task::{Lifting, Task};
use crate::{GroebnerBasis, f4};

/// The proof that suits the plan, and the other one.
const PROOFS: [Entrant; 2] = [Entrant::after(0, 4), Entrant::after(250, 1)];

/// The exact replay of the plan, and that of a homogeneous run.
const REPLAYS: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(20, 1)];

const NOT_OVER_Q: Error = Error::Internal("the engine cannot hold Q");

pub(crate) struct Plan<F: Field> {
    pub(crate) input: (PolyRing<F>, Vec<Polynomial<F>>),
    pub(crate) homogeneous: bool,
    /// Whether to homogenize input that is not homogeneous.
    pub(crate) homogenize: bool,
    pub(crate) recording: Option<Recording>,
}

impl<F: Field> Plan<F> {
    /// The same problem with one more variable, if the algebra allows it.
    fn homogenized(&self, task: &Task) -> Option<(Self, Task)> {
        let (ring, generators) = Some(&self.input).filter(|_| !self.homogeneous)?;
        let larger = homogenized(ring, &task.grading, &ring.fresh_name("h")).ok()?;
        let generators = generators
            .iter()
            .map(|g| g.homogenize(&larger, &task.grading).ok())
            .collect::<Option<_>>()?;
        let task = Task { grading: [&task.grading[..], &[1]].concat(), ..task.clone() };
        Some((
            Plan {
                input: (larger, generators),
                homogeneous: true,
                homogenize: false,
                recording: None,
            },
            task,
        ))
    }

    /// One run of F4; `None` if it cannot hold the field.
    pub(crate) fn run(&self, task: &Task, control: &Control) -> Option<Result<Vec<Polynomial<F>>>> {
        let basis = |input: &(PolyRing<F>, Vec<Polynomial<F>>), task: &Task| match &self.recording {
            Some(recording) => recording.basis(input, task, &self.input.0, control),
            None => f4::basis(input, task, &self.input.0, control),
        };
        match &self.homogenize.then(|| self.homogenized(task)).flatten() {
            Some((larger, task)) => {
                basis(&larger.input, &Task { dehomogenize: true, ..task.clone() })
            }
            None => basis(
                &self.input,
                &Task {
                    hilbert: task.hilbert.clone().filter(|_| self.homogeneous),
                    ..task.clone()
                },
            ),
        }
    }

    fn run_over_q(&self, task: &Task, control: &Control) -> Result<Vec<Polynomial<F>>> {
        self.run(task, control).unwrap_or(Err(NOT_OVER_Q))
    }

    /// The results of a modular run, repeated in exact arithmetic: proved to lie in the ideal.
    fn members(&self, task: &Task, control: &Control) -> Result<Vec<Polynomial<F>>> {
        self.run_over_q(&Task { lifting: Lifting::ExactReplay, ..task.clone() }, control)
    }

    /// Elements that are proved to lie in the ideal, and are probably its basis. The numbers of
    /// the replay can swell where those of a homogeneous run do not.
    pub(crate) fn members_or_basis(
        &self,
        task: &Task,
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        let Some((larger, larger_task)) = self.homogenized(task).filter(|_| task.goal.is_none())
        else {
            return self.members(task, control);
        };
        control.race(&REPLAYS, |number, control| match number {
            0 => self.members(task, control),
            _ => self.members_through(task, (&larger, &larger_task), control),
        })
    }

    /// Replays the homogeneous run only until it has the leading monomials that this plan finds modulo primes.
    fn members_through(
        &self,
        task: &Task,
        (larger, larger_task): (&Self, &Task),
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        let modular = Plan { input: self.input.clone(), recording: None, ..*self };
        let leads = modular.run_over_q(task, control)?.iter().map(|g| g.lead().clone()).collect();
        let task = Task {
            leads: Some(leads),
            dehomogenize: true,
            lifting: Lifting::ExactReplay,
            ..larger_task.clone()
        };
        f4::basis(&larger.input, &task, &self.input.0, control).unwrap_or(Err(NOT_OVER_Q))
    }

    fn by_homogeneous_proof(
        &self,
        larger: &Self,
        task: &Task,
        control: &Control,
    ) -> Result<Vec<Polynomial<F>>> {
        let elements: Vec<_> =
            larger.verified(task, control)?.iter().map(|g| g.dehomogenize(&self.input.0)).collect();
        Ok(GroebnerBasis::from_unreduced(&self.input.0, &elements, Certainty::Proved, control)?
            .into_elements())
    }

    /// A proved basis over Q. Either proof can be far slower than the other, so they race: the
    /// direct one meets huge numbers on the way, and the homogeneous one a larger basis.
    pub(crate) fn proved(&self, task: &Task, control: &Control) -> Result<Vec<Polynomial<F>>> {
        if task.goal.is_some() {
            return self.members(task, control);
        }
        let Some((larger, larger_task)) = self.homogenized(task) else {
            return self.verified(task, control);
        };
        control.race(&PROOFS, |number, control| {
            if (number == 0) != self.homogenize {
                return self.verified(task, control);
            }
            self.by_homogeneous_proof(&larger, &larger_task, control)
        })
    }

    /// Exact arithmetic shows that a candidate is a Gröbner basis whose ideal holds the input.
    /// That it lies in the input's ideal follows from an exact replay; or, for homogeneous
    /// input, from its having the leading monomials found modulo a prime (Arnold's argument).
    fn verified(&self, task: &Task, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let lifting = if self.homogeneous { Lifting::Reconstruction } else { Lifting::ExactReplay };
        let whole = Task { unwanted: Vec::new(), lifting, ..task.clone() };
        let complete = |known: &[Polynomial<F>]| {
            let input =
                (self.input.0.clone(), known.iter().rev().chain(&self.input.1).cloned().collect());
            let task = Task {
                settled: known.len(),
                hilbert: None,
                lifting: Lifting::Exact,
                ..whole.clone()
            };
            Plan { input, homogeneous: self.homogeneous, homogenize: false, recording: None }
                .run_over_q(&task, &control.stage("proof"))
        };
        let candidate = self.run_over_q(&whole, control)?;
        let mut basis = complete(&candidate)?;
        if self.homogeneous && basis != candidate {
            basis = complete(&[])?;
        }
        basis.retain(|g| task.is_wanted(g.lead()));
        Ok(basis)
    }
}

#[cfg(test)]
mod tests {
    use holonome_field::Rationals;
    use holonome_galgebra::weyl;

    use super::*;
    use crate::{Ideal, Strategy};

    /// In a race the plain replay would answer these first.
    #[test]
    fn a_homogeneous_run_that_ends_early_gives_the_basis() {
        let (ring, control) = (weyl(Rationals, ["x", "y"]).unwrap(), &Control::new());
        for generators in [
            ["2*x*dx+3*y*dy+5", "3*y^2*dx-2*x*dy", "x^2+y^3"],
            ["dx^2-dy", "x*dx+2*y*dy-3", "dy^2"],
            ["x^2*y-x-1", "x*y^2+3*y", "x^3*y^2-x^2*y-x*y"],
            ["x*dx+y^2", "dy*x-2", "y^3+dx"],
        ] {
            let ideal = Ideal::parse(&ring, generators).unwrap();
            let input = (ring.clone(), ideal.generators().to_vec());
            let plan = Plan { input, homogeneous: false, homogenize: false, recording: None };
            let task = Task { grading: vec![1; 4], ..Task::default() };
            let (larger, larger_task) = plan.homogenized(&task).unwrap();
            let expected = ideal.basis_with(&Strategy::new().buchberger(), control).unwrap();
            let found = plan.members_through(&task, (&larger, &larger_task), control).unwrap();
            assert_eq!(found, expected.elements());
        }
    }
}
