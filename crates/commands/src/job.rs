//! What every command is given: the shared flags, the control, and ways to read its input.

use clap::Args;
use holonome_cgs::ParametricRing;
use holonome_field::{Control, Error, Rationals, Result};
use holonome_functors::Module;
use holonome_galgebra::weyl;
use holonome_groebner::Ideal;
use holonome_integrals::Integrand;
use holonome_poly::{PolyRing, Polynomial};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::{Expect, Source};
use crate::report::{Record, Report};
use crate::values::names;

/// The flags of every command.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(next_help_heading = "Options of every command")]
pub struct Setting {
    /// The variables and their order; by default all names that are not parameters
    #[arg(long, global = true, value_name = "x,y", value_delimiter = ',')]
    pub vars: Option<Vec<String>>,
    /// Parameters; the answer is then given on each stratum of their values
    #[arg(long, global = true, value_name = "a,b", value_delimiter = ',')]
    pub params: Vec<String>,
    /// With --params: only a dense open stratum
    #[arg(long, global = true)]
    pub generic: bool,
    /// Prove the answer over Q
    #[arg(long, global = true)]
    pub certify: bool,
    /// Draw other primes and points
    #[arg(long, global = true, value_name = "N")]
    pub seed: Option<u64>,
}

/// What a command does. Its flags, help and JSON form come from the struct that implements this.
pub(crate) trait Run {
    fn run(&self, job: &Job<'_>) -> Result<Report>;

    /// The flags that hold a whole document, for which the program takes a path.
    fn documents(&mut self) -> Vec<&mut String> {
        Vec::new()
    }
}

pub(crate) struct Job<'a> {
    declared: Option<Vec<String>>,
    pub(crate) parameters: Vec<String>,
    generic: bool,
    /// Whether a limit may leave a table with unresolved strata.
    pub(crate) is_lenient: bool,
    pub(crate) control: &'a Control,
}

pub(crate) fn no_parameters(what: &str) -> Error {
    Error::InvalidArgument(format!("{what} does not take --params"))
}

impl<'a> Job<'a> {
    pub(crate) fn new(setting: &Setting, is_lenient: bool, control: &'a Control) -> Self {
        Job {
            declared: setting.vars.as_deref().map(names),
            parameters: names(&setting.params),
            generic: setting.generic,
            is_lenient,
            control,
        }
    }

    pub(crate) fn source(&self, input: &[String], expect: Expect) -> Result<Source> {
        Source::read(input, self.declared.clone(), &self.parameters, expect)
    }

    /// `variables` with the parameters, if there are any.
    pub(crate) fn family(&self, variables: &PolyRing<Rationals>) -> Result<Option<ParametricRing>> {
        if self.parameters.is_empty() {
            return Ok(None);
        }
        let family = ParametricRing::new(variables, &self.parameters)?;
        Ok(Some(if self.generic { family.generic() } else { family }))
    }

    /// The commutative polynomials of `source`, in a ring that also has the variables of `more`.
    pub(crate) fn functions(&self, source: Source, more: &[&str]) -> Result<Input> {
        let variables = PolyRing::new(Rationals, source.variables(more)?)?;
        let names = variables.names().to_vec();
        self.parse(source, variables, names)
    }

    fn parse(
        &self,
        source: Source,
        ring: PolyRing<Rationals>,
        variables: Vec<String>,
    ) -> Result<Input> {
        if source.characteristic.is_some_and(|p| p != 0) {
            return Err(Error::InvalidArgument(
                "this command works in characteristic 0 only".into(),
            ));
        }
        let family = self.family(&ring)?;
        let polynomials = source.parse(family.as_ref().map_or(&ring, ParametricRing::ring))?;
        self.control.report(String::new);
        Ok(Input { family, variables, polynomials })
    }

    /// The one polynomial of `input`.
    pub(crate) fn one(&self, input: &[String]) -> Result<Input> {
        self.functions(self.source(input, Expect::One)?, &[])
    }

    /// The one polynomial of a single text, or all those of several.
    pub(crate) fn one_each(&self, input: &[String]) -> Result<Input> {
        if input.len() > 1 { self.many(input) } else { self.one(input) }
    }

    /// All polynomials of `input`.
    pub(crate) fn many(&self, input: &[String]) -> Result<Input> {
        self.functions(self.source(input, Expect::Many)?, &[])
    }

    /// The operators of `input`, in the Weyl algebra.
    pub(crate) fn operators(&self, input: &[String]) -> Result<Input> {
        self.in_weyl_algebra(self.source(input, Expect::Many)?)
    }

    /// The one operator of `input`.
    pub(crate) fn operator(&self, input: &[String]) -> Result<Input> {
        self.in_weyl_algebra(self.source(input, Expect::One)?)
    }

    fn in_weyl_algebra(&self, source: Source) -> Result<Input> {
        let coordinates = source.coordinates(&[])?;
        self.parse(source, weyl(Rationals, &coordinates)?, coordinates)
    }

    /// The one integrand of `input`, with its variables and parameters.
    pub(crate) fn integrand(&self, input: &[String]) -> Result<(Input, Integrand)> {
        let bare: Vec<String> =
            input.iter().map(|text| Integrand::without_functions(text)).collect();
        let variables = self.source(&bare, Expect::One)?.variables(&[])?;
        let integrand = Integrand::parse(
            self.source(input, Expect::One)?.text(),
            &variables,
            &self.parameters,
        )?;
        let family = self.family(&PolyRing::new(Rationals, &variables)?)?;
        Ok((Input { family, variables, polynomials: Vec::new() }, integrand))
    }

    /// The same, and the operators in the `list` of a flag.
    pub(crate) fn operators_and(
        &self,
        input: &[String],
        list: &str,
    ) -> Result<(Input, Vec<Polynomial>)> {
        let source = self.source(input, Expect::Many)?;
        let texts = source.lists(&[list.into()])?;
        let coordinates =
            source.coordinates(&texts.iter().map(String::as_str).collect::<Vec<_>>())?;
        let input = self.parse(source, weyl(Rationals, &coordinates)?, coordinates)?;
        let others =
            texts.iter().map(|text| input.f().ring().parse(text)).collect::<Result<_>>()?;
        Ok((input, others))
    }
}

/// Polynomials or operators over Q, with their parameters if there are any.
pub(crate) struct Input {
    pub(crate) family: Option<ParametricRing>,
    /// Without derivations and parameters.
    pub(crate) variables: Vec<String>,
    pub(crate) polynomials: Vec<Polynomial>,
}

impl Input {
    pub(crate) fn f(&self) -> &Polynomial {
        &self.polynomials[0]
    }

    /// The polynomial, for something that takes no parameters.
    pub(crate) fn plain(&self, what: &str) -> Result<&Polynomial> {
        if self.family.is_some() { Err(no_parameters(what)) } else { Ok(self.f()) }
    }

    /// The left ideal of the input, for something that takes no parameters.
    pub(crate) fn ideal(&self, what: &str) -> Result<Ideal> {
        self.plain(what).and_then(|_| self.left_ideal())
    }

    /// The left ideal of the input, in a ring that has the parameters.
    pub(crate) fn left_ideal(&self) -> Result<Ideal> {
        Ideal::new(self.f().ring(), self.polynomials.clone())
    }

    /// The quotient by that ideal.
    pub(crate) fn module(&self) -> Result<Module> {
        Module::cyclic(&self.left_ideal()?)
    }

    pub(crate) fn report(&self, answer: Record) -> Result<Report> {
        let parameters = self.family.as_ref().map_or(&[][..], |family| family.space().names());
        Ok(Report::new(&self.polynomials, &self.variables, parameters, answer))
    }
}
