//! The flags that choose an algebra, and the input read in it over the field that they choose.

use clap::{Args, ValueEnum};
use holonome_field::{Control, Error, Field, PrimeField, Rationals, Result};
use holonome_galgebra::{weyl, with_relations};
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::{MonomialOrder, PolyRing, Polynomial};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::input::{Expect, Source};
use crate::job::{Job, no_parameters};
use crate::report::{Coefficients, Record, Report};

/// A monomial order, in which the first variable is the greatest.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, ValueEnum, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Order {
    /// Degree, then reverse lexicographic
    #[default]
    Grevlex,
    /// Degree, then lexicographic
    Deglex,
    /// Lexicographic
    Lex,
}

/// The algebra that a command on ideals works in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Algebra {
    /// The monomial order
    #[arg(long, value_enum, default_value_t)]
    pub order: Order,
    /// The characteristic: 0 or a prime
    #[arg(long = "char", id = "char", value_name = "P")]
    #[serde(rename = "char")]
    pub characteristic: Option<u64>,
    /// Work in the Weyl algebra, with x > y > dx > dy
    #[arg(long)]
    pub weyl: bool,
    /// A relation of a G-algebra, such as 'f*e = e*f - h'; may be repeated
    #[arg(long)]
    pub relation: Vec<String>,
    /// Take two-sided ideals
    #[arg(long)]
    pub two_sided: bool,
}

/// A command that works over every field.
pub(crate) trait OverField {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record>;
}

/// The polynomials of such a command.
pub(crate) struct Given<'a, F: Field> {
    pub(crate) ring: PolyRing<F>,
    /// The `variables` of the answer.
    pub(crate) variables: Vec<String>,
    pub(crate) input: Vec<Polynomial<F>>,
    /// Those of the command's own flag.
    pub(crate) others: Vec<Polynomial<F>>,
    pub(crate) two_sided: bool,
    pub(crate) control: &'a Control,
}

impl<F: Field> Given<'_, F> {
    /// The basis of the left or two-sided ideal.
    pub(crate) fn basis(&self, generators: &[Polynomial<F>]) -> Result<GroebnerBasis<F>> {
        let ideal = Ideal::new(&self.ring, generators.to_vec())?;
        if self.two_sided { ideal.two_sided_basis(self.control) } else { ideal.basis(self.control) }
    }

    /// The left or two-sided ideal, by generators from the left.
    pub(crate) fn ideal(&self, generators: &[Polynomial<F>]) -> Result<Ideal<F>> {
        if self.two_sided {
            Ok(self.basis(generators)?.ideal())
        } else {
            Ideal::new(&self.ring, generators.to_vec())
        }
    }

    /// The left ideal, for something that is about these very generators.
    pub(crate) fn left_ideal(&self, generators: &[Polynomial<F>], what: &str) -> Result<Ideal<F>> {
        if self.two_sided {
            return Err(Error::InvalidArgument(format!(
                "{what} does not take --two-sided: its coefficients stand on the left"
            )));
        }
        Ideal::new(&self.ring, generators.to_vec())
    }
}

/// The texts of a command on ideals, with the variables and the characteristic that they call for.
pub(crate) struct Texts {
    pub(crate) source: Source,
    others: Vec<String>,
    pub(crate) variables: Vec<String>,
    pub(crate) characteristic: u64,
}

impl Algebra {
    /// `lists` are the polynomials of the command's own flag.
    pub(crate) fn read(
        &self,
        job: &Job<'_>,
        input: &[String],
        expect: Expect,
        lists: &[String],
    ) -> Result<Texts> {
        if self.weyl && !self.relation.is_empty() {
            return Err(Error::InvalidArgument("--weyl cannot be used with --relation".into()));
        }
        let source = job.source(input, expect)?;
        let others = source.lists(lists)?;
        let sides = self.relation.iter().flat_map(|relation| relation.split('='));
        let more: Vec<&str> = others.iter().map(String::as_str).chain(sides).collect();
        let variables =
            if self.weyl { source.coordinates(&more)? } else { source.variables(&more)? };
        let characteristic = self.characteristic.or(source.characteristic).unwrap_or(0);
        Ok(Texts { source, others, variables, characteristic })
    }

    /// The ring before the user's relations.
    pub(crate) fn symbols<F: Field>(&self, field: F, variables: &[String]) -> Result<PolyRing<F>> {
        let ring =
            if self.weyl { weyl(field, variables)? } else { PolyRing::new(field, variables)? };
        ring.with_order(match self.order {
            Order::Grevlex => MonomialOrder::GrevLex,
            Order::Deglex => MonomialOrder::DegLex,
            Order::Lex => MonomialOrder::Lex,
        })
    }

    /// The answer of a command without parameters.
    pub(crate) fn run(
        &self,
        job: &Job<'_>,
        texts: Texts,
        command: &impl OverField,
    ) -> Result<Report> {
        match texts.characteristic {
            _ if !job.parameters.is_empty() => Err(no_parameters("this command")),
            0 => self.run_over(Rationals, job, texts, command),
            p => self.run_over(PrimeField::new(p)?, job, texts, command),
        }
    }

    fn run_over<F: Coefficients>(
        &self,
        field: F,
        job: &Job<'_>,
        texts: Texts,
        command: &impl OverField,
    ) -> Result<Report> {
        let mut ring = self.symbols(field, &texts.variables)?;
        if !self.relation.is_empty() {
            ring = with_relations(&ring, &self.relation)?;
        }
        let mut given = Given {
            input: texts.source.parse(&ring)?,
            others: texts.others.iter().map(|text| ring.parse(text)).collect::<Result<_>>()?,
            two_sided: self.two_sided && !ring.is_commutative(),
            variables: texts.variables,
            control: &job.control.stage("Gröbner basis"),
            ring,
        };
        let answer = command.answer(&mut given)?.with("characteristic", texts.characteristic);
        Ok(Report::new(&given.input, &given.variables, &[], answer))
    }
}
