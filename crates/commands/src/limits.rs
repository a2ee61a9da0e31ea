//! The flags that make an integral definite, and that name functions in its integrand.

use clap::Args;
use holonome_field::{Error, Rationals, Result};
use holonome_functors::internal::Names;
use holonome_integrals::{End, Equation, Formula, Limits};
use holonome_poly::PolyRing;
use holonome_poly::internal::Dialect;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::job::{Input, Job};
use crate::values::names;

/// The region of an integral, and the functions in its integrand.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Definite {
    /// The limits of each variable of integration: polynomials in the other variables, or oo or -oo
    #[arg(long, value_name = "x=0..1,y=0..oo", value_delimiter = ',')]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub limits: Vec<String>,
    /// A function in the integrand with its equation, such as 'g = z*dz^2+dz-1'; may be repeated
    #[arg(long, value_name = "NAME=P")]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub function: Vec<String>,
}

fn infinite(text: &str) -> Option<End> {
    let (sign, rest) =
        text.strip_prefix('-').map_or((1, text.trim_start_matches('+')), |rest| (-1, rest));
    let is_infinity = ["oo", "inf", "infinity", "∞"].contains(&rest.trim().to_lowercase().as_str());
    is_infinity.then_some(if sign < 0 { End::MinusInfinity } else { End::Infinity })
}

/// Whether `text` is a spelling of +∞.
pub(crate) fn is_infinity(text: &str) -> bool {
    infinite(text.trim()) == Some(End::Infinity)
}

/// The variable of `x=a..b`, and the two ends.
fn interval(text: &str) -> Result<[&str; 3]> {
    let parts =
        text.split_once('=').and_then(|(name, range)| Some((name, range.split_once("..")?)));
    let is_plain = |(_, (_, to)): &(&str, (&str, &str))| !to.starts_with('.');
    let (name, (from, to)) = parts.filter(is_plain).ok_or_else(|| {
        Error::InvalidArgument(format!(
            "--limits expects entries such as x=0..1, not `{}`",
            text.trim()
        ))
    })?;
    Ok([name, from, to].map(str::trim))
}

impl Definite {
    /// The integrand of `input`, and the limits if there are any. Those are for the variables `over`.
    pub(crate) fn read(
        &self,
        job: &Job<'_>,
        input: &[String],
        over: &[String],
    ) -> Result<(Input, Formula, Vec<Limits>)> {
        let mut functions = Vec::new();
        for text in &self.function {
            let malformed =
                || Error::InvalidArgument("--function expects a name, = and an operator".into());
            let (name, operator) = text.split_once('=').ok_or_else(malformed)?;
            let operator = job.undeclared().operator(&[operator.into()])?;
            functions.push((name.trim().to_owned(), Equation::new(operator.f())?));
        }
        let called: Vec<&String> = functions.iter().map(|(name, _)| name).collect();
        let input: Vec<String> =
            input.iter().map(|text| Formula::with_numbered_calls(text, &called)).collect();

        let intervals = self
            .limits
            .iter()
            .flat_map(|list| list.split(','))
            .map(interval)
            .collect::<Result<Vec<_>>>()?;
        let more: Vec<&str> =
            intervals.iter().flatten().copied().filter(|text| infinite(text).is_none()).collect();
        let source = job.source_of_integrand(&input)?;
        let variables = source.variables(Dialect::Integrand, &more)?;
        let entry = &source.entries[0];
        let formula = Formula::parse(&entry.text, &variables, &job.parameters, &functions);
        let formula = formula.map_err(|error| entry.located(error))?;

        let ring: PolyRing<Rationals> =
            Names { coordinates: variables.clone(), parameters: job.parameters.clone() }
                .functions()?;
        let end = |text: &str| infinite(text).map_or_else(|| ring.parse(text).map(End::At), Ok);
        let of_interval = |&[name, from, to]: &[&str; 3]| {
            Ok(Limits { variable: names(&[name.into()]).concat(), from: end(from)?, to: end(to)? })
        };
        let limits = intervals.iter().map(of_interval).collect::<Result<Vec<_>>>()?;
        let has_limits = |name: &String| limits.iter().any(|own| own.variable == *name);
        if !limits.is_empty() && (limits.len() != over.len() || !over.iter().all(has_limits)) {
            return Err(Error::InvalidArgument(
                "--limits needs one entry for each variable of --over".into(),
            ));
        }
        Ok((job.without_polynomials(variables)?, formula, limits))
    }
}
