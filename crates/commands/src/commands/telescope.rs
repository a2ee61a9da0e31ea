use clap::Args;
use holonome_field::{Certainty, Error, Result};
use holonome_integrals::{
    Connection, Fraction, Inhomogeneous, Integrand, Options, Telescoper, inhomogeneous_equation,
    system_of_masters, telescope, telescope_between, telescope_formula, telescope_module,
};
use holonome_poly::internal::Quotient;
use holonome_poly::{Polynomial, RationalFunctions};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::certificates::certificate_record;
use crate::equations::{CYCLES, Study, least_item, system_record};
use crate::frames::{Framed, multipliers};
use crate::input::key_or_text;
use crate::job::{Input, Job, Run};
use crate::limits::Definite;
use crate::proofs::{self, proving, refusal};
use crate::report::{Item, Record, Report};
use crate::values::names;

/// The differential equation of an integral, by creative telescoping
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(after_help = "Example:\n  holonome telescope '1/(y^2-x*(1-x)*(1-t*x))' --over x,y")]
pub struct Telescope {
    /// A sum of products of rational functions, powers, exp(…) and special functions; or with --module, operators
    #[arg(value_name = "F")]
    pub input: Vec<String>,
    /// The variables of integration
    #[arg(long, required = true, value_name = "x,y", value_delimiter = ',')]
    pub over: Vec<String>,
    /// The input is a holonomic ideal, in the Weyl algebra of all the variables
    #[arg(long)]
    pub module: bool,
    /// Give the first-order system in place of the operator
    #[arg(long)]
    pub system: bool,
    /// How far to look for relations; more may lower the order [default: 2, or up to 6 if general exponents add up to an integer at infinity]
    #[arg(long, value_name = "R")]
    pub depth: Option<u32>,
    /// Keep the work on each prime in this file, and resume from it
    #[arg(long, value_name = "PATH")]
    pub checkpoint: Option<String>,
    /// What else to give
    #[command(flatten)]
    #[serde(flatten)]
    pub study: Study,
    /// With --system: its column. Operators on the integral, or rational functions that multiply the integrand
    #[arg(long, value_name = "1,x,x^2")]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frame: Vec<String>,
    /// The region, and functions in the integrand
    #[command(flatten)]
    #[serde(flatten)]
    pub definite: Definite,
    /// Prove the answer, and write a certificate that `check` reads
    #[arg(long, value_name = "PATH")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
}

/// Where the equations of an integral with limits hold.
const CONVERGENT: &str = "wherever the integral converges absolutely, the integrand is analytic inside the region, and any exponential factor falls at an infinite end";

impl Run for Telescope {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        let over = names(&self.over);
        let is_plain = self.definite == Definite::default();
        if let Some(path) = &self.certificate {
            if self.module || !is_plain {
                return Err(refusal("for a module or with limits; see --certify"));
            }
            let (_, integrand) = job.integrand(&self.input)?;
            let plain = Telescope { certificate: None, ..self.clone() };
            let certified = |job: &Job<'_>| {
                plain.run(&job.under(&job.control.clone().with_certainty(Certainty::Proved)))
            };
            return proving(job, path, certified, |job, answer, _| {
                proofs::telescoper::write(&integrand, &job.parameters, answer, job.control)
            });
        }
        if self.module {
            if !is_plain {
                return Err(Error::InvalidArgument(
                    "--limits and --function are for an integrand".into(),
                ));
            }
            let input = job.operators(&self.input)?;
            let found =
                telescope_module(&input.left_ideal()?, &over, &self.options(), job.control)?;
            return self.of_cycles(job, input, &found, None);
        }
        let mut report = match is_plain.then(|| job.integrand(&self.input)) {
            None | Some(Err(Error::InvalidArgument(_))) => self.of_formula(job, &over)?,
            Some(read) => self.of_integrand(job, &over, read?)?,
        };
        report.input = Some(key_or_text(&self.input.concat(), "integrand")?.trim().into());
        Ok(report)
    }
}

impl Telescope {
    fn options(&self) -> Options {
        let mut options = Options::new();
        options = self.depth.into_iter().fold(options, Options::depth);
        options = self.checkpoint.iter().fold(options, Options::checkpoint);
        if self.system || !self.frame.is_empty() { options.system_only() } else { options }
    }

    fn require_no_study(&self) -> Result<()> {
        let cause = "these flags are for an operator, and the answer is a system";
        (self.study == Study::default())
            .then_some(())
            .ok_or_else(|| Error::InvalidArgument(cause.into()))
    }

    /// The keys of a system, in its `own` frame unless operators are given for another.
    fn system_keys(&self, job: &Job<'_>, connection: Connection, own: Item) -> Result<Record> {
        self.require_no_study()?;
        let frame = job.rational_operators(connection.variables(), &self.frame)?;
        let found = Framed::of_function(connection, own, &frame, job.control)?;
        Ok(found.record().with("integral", Item::list(found.connection.start())))
    }

    fn of_integrand(
        &self,
        job: &Job<'_>,
        over: &[String],
        read: (Input, Integrand),
    ) -> Result<Report> {
        let (mut input, integrand) = read;
        let frame = job.rational_operators(&input.variables, &self.frame)?;
        let places: Vec<usize> =
            (0..input.variables.len()).filter(|&v| over.contains(&input.variables[v])).collect();
        let is_outer = |entry: &Quotient| {
            entry.numerator.is_free_of(&places) && entry.denominator.is_free_of(&places)
        };
        if frame.iter().all(is_outer) {
            let found = telescope(&integrand, over, &self.options(), job.control)?;
            return self.of_cycles(
                job,
                input,
                &found,
                Some(Item::list(integrand.singular_factors())),
            );
        }

        self.require_no_study()?;
        let field = RationalFunctions::new(input.variables.iter().chain(&job.parameters))?;
        let masters = multipliers(&frame, &field)?;
        let found = system_of_masters(&integrand, &masters, over, &self.options(), job.control)?;
        input.variables = found.variables().to_vec();
        let texts: Vec<String> = masters.iter().map(ToString::to_string).collect();
        input.generic_report(system_record(&found, &texts).with("holds", CYCLES), &[], job.control)
    }

    fn of_cycles(
        &self,
        job: &Job<'_>,
        mut input: Input,
        found: &Telescoper,
        poles: Option<Item>,
    ) -> Result<Report> {
        let control = job.control;
        input.variables = found.variables();
        let answer = match found.operator() {
            Some(operator) => {
                self.study.record(operator, control)?.with("least", least_item(found.is_least()))
            }
            None => {
                self.system_keys(job, found.connection(control)?, Item::list(found.masters()))?
            }
        };
        // A certificate is about the masters that the reduction chose.
        let certificate = found.certificate().filter(|_| self.frame.is_empty());
        let answer = answer
            .with("holds", CYCLES)
            .with_some("singular_on", poles)
            .with_some("certificate", certificate.map(|own| certificate_record(own, self.module)));
        input.generic_report(answer, found.operator().cloned().as_slice(), control)
    }

    fn of_formula(&self, job: &Job<'_>, over: &[String]) -> Result<Report> {
        let control = job.control;
        let (mut input, formula, limits) = self.definite.read(job, &self.input, over)?;
        let found = match limits.is_empty() {
            true => telescope_formula(&formula, over, &self.options(), control)?,
            false => telescope_between(&formula, &limits, &self.options(), control)?,
        };
        let mut answer = match (&found.operator, found.system) {
            (Some(operator), _) => self.study.record(operator, control)?,
            (_, Some(system)) => {
                self.system_keys(job, system.connection, Item::list(&system.frame))?
            }
            _ => return Err(Error::Internal("an integral has no equations")),
        };
        if let (Some(operator), [only]) = (&found.operator, &limits[..]) {
            let is_shorter =
                |own: &Inhomogeneous| own.operator.degree_in(1) < operator.degree_in(1);
            let shorter = inhomogeneous_equation(&formula, only, control)?.filter(is_shorter);
            answer = answer.with_some("inhomogeneous", shorter.map(inhomogeneous_record));
        }

        let conditions: Vec<String> =
            found.conditions.iter().map(|value| format!("Re({value}) > 0")).collect();
        let answer = answer
            .with("holds", if limits.is_empty() { CYCLES } else { CONVERGENT })
            .with_some("conditions", (!conditions.is_empty()).then(|| Item::list(&conditions)))
            .with_some(
                "analytic_continuation_at",
                Some(Item::list(&found.continued_at)).filter(|_| !found.continued_at.is_empty()),
            );
        input.variables = found.variables;
        input.generic_report(answer, found.operator.as_slice(), control)
    }
}

fn inhomogeneous_record(equation: Inhomogeneous) -> Record {
    let term = |(end, factor): (Polynomial, Fraction)| {
        Record::of("factor", factor).with("times_integrand_at", end.to_string())
    };
    Record::of("operator", equation.operator)
        .with("equals", equation.terms.into_iter().map(term).collect::<Item>())
}
