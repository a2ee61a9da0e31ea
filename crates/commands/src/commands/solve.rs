use clap::{Args, ValueEnum};
use holonome_dmod::internal::Layout;
use holonome_field::Result;
use holonome_functors::internal::primitive_vector;
use holonome_functors::{polynomial_solutions, rational_solutions_of_module};
use holonome_poly::Polynomial;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Job, Run};
use crate::report::{Item, Record, Report};
use crate::rows::System;

/// The polynomial or the rational solutions of a holonomic system
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome solve 'dx^2-x*dx+3' --kind polynomial")]
pub struct Solve {
    /// The operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// Which solutions
    #[arg(long, value_enum, default_value_t)]
    pub kind: Kind,
    /// The unknown functions
    #[command(flatten)]
    #[serde(flatten)]
    pub system: System,
}

/// A kind of solutions.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, ValueEnum, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// Polynomials
    Polynomial,
    /// Rational functions, the polynomials among them
    #[default]
    Rational,
}

impl Run for Solve {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let input = job.rational_system(&self.input, &self.system)?;
        let control = job.control;
        let module = input.module()?;
        let (rows, numerators): (Vec<Vec<Item>>, Vec<Polynomial>) = match self.kind {
            Kind::Polynomial => {
                let found = polynomial_solutions(&module, control)?;
                let row =
                    |row: &Vec<_>| primitive_vector(row).into_iter().map(Item::from).collect();
                (found.iter().map(row).collect(), found.concat())
            }
            Kind::Rational => {
                let found = rational_solutions_of_module(&module, control)?;
                let row = |row: Vec<_>| row.into_iter().map(Item::from).collect();
                (found.into_iter().map(row).collect(), Vec::new())
            }
        };
        let solutions =
            if input.rank.is_some() { Item::rows(&rows) } else { Item::List(rows.concat()) };
        let derivations = Layout { n: input.variables.len() }.derivations();
        let is_algebraic = input.polynomials.iter().all(|p| p.is_free_of(&derivations));
        let answer = Record::of("solutions", solutions)
            .with_some("note", is_algebraic.then_some(NO_DERIVATION));
        input.generic_report(answer, &numerators, control)
    }
}

const NO_DERIVATION: &str = "no input has a derivation. This command finds the functions u with P*u = 0 for each operator P, not the points at which polynomials vanish; `points` finds those";
