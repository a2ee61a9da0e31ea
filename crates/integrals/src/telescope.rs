//! Creative telescoping.

use std::path::PathBuf;

use holonome_core::internal::{Explaining, Guess, Guessing, Step};
use holonome_field::internal::PrimeLanes;
use holonome_field::{Certainty, Control, Error, Field, Hypothesis, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_groebner::Ideal;
use holonome_groebner::internal::{Computation, Point, solve};
use holonome_modular::{Checkpoint, Primes};
use holonome_poly::internal::{Quotients, TrustedElements};
use holonome_poly::{Monomial, Polynomial};

use crate::certificate::{Certificate, Columns, ForIntegrand, ForModule};
use crate::connection::Connection;
use crate::integrand::{Integrand, OnTorus};
use crate::operators::Variables;
use crate::reduction::{Macaulay, Plan, Preference, Toric, Weak, learn};
use crate::scalar::System;
use crate::theorems::{BROCHET_CHYZAK_LAIREZ, GRIFFITHS_DWORK};

/// The sign with which the highest derivative has a positive leading coefficient.
pub(crate) fn with_positive_lead(operator: Polynomial) -> Polynomial {
    let highest = operator.terms().iter().rev().max_by_key(|(word, _)| word[1]);
    if highest.is_some_and(|(_, c)| c.is_negative()) { -operator } else { operator }
}

/// With several variables left, the depth is raised this often to make the system integrable.
const RETRIES: u32 = 4;

/// Beyond this an exponent is treated as if it were general, which can raise the order.
const FAR_EXPONENT: i64 = 16;

const USUAL_DEPTH: u32 = 2;

/// The relation that comes from the hyperplane at infinity lies so deep, if the integrand is regular there.
/// Each order of a zero there adds 1.
const RESONANT_DEPTH: i64 = 3;

/// That relation is not looked for below this depth.
const MAX_DEFAULT_DEPTH: i64 = 6;

/// How to telescope.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    depth: Option<u32>,
    checkpoint: Option<PathBuf>,
    system_only: bool,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the relations of `depth` − 1 levels more than the derivatives reach; the default is 2, or more
    /// where general exponents add up to an integer at infinity, as those of Feynman integrals do. Every
    /// depth gives a telescoper, and a greater one may lower its order.
    #[must_use]
    pub fn depth(self, depth: u32) -> Self {
        Options { depth: Some(depth), ..self }
    }

    /// Keeps what each prime gave in this file, and resumes from it if it exists.
    #[must_use]
    pub fn checkpoint(self, path: impl Into<PathBuf>) -> Self {
        Options { checkpoint: Some(path.into()), ..self }
    }

    /// Stops at the first-order system, which can be far smaller than the scalar equation.
    #[must_use]
    pub fn system_only(self) -> Self {
        Options { system_only: true, ..self }
    }
}

/// The differential equations of an integral.
///
/// They hold for every closed cycle on which the integrand is regular, and for one that runs off to where it
/// decays. A boundary adds an inhomogeneous term.
#[derive(Clone, Debug)]
pub struct Telescoper {
    variables: Variables,
    /// The start, and for each variable the derivative of each master.
    rows: Vec<Quotients>,
    masters: Vec<String>,
    operator: Option<Polynomial>,
    is_least: bool,
    certificate: Option<Certificate>,
}

impl Telescoper {
    /// The operator that kills the integral, with coprime integer coefficients. `None` if several variables are
    /// left, or only the system was asked for.
    pub fn operator(&self) -> Option<&Polynomial> {
        self.operator.as_ref()
    }

    /// The variables that are left.
    pub fn variables(&self) -> Vec<String> {
        self.variables.left().coordinates
    }

    /// Whether it is known that no telescoper has a lower order: the order is 0, or a module was reduced to
    /// normal forms modulo derivatives. It is as certain as the operator.
    pub fn is_least(&self) -> bool {
        self.is_least
    }

    /// What the integrand is multiplied by, or acted on with, to give each entry of the column of the
    /// [`connection`](Self::connection). A factor leaves the numerator of the integrand out. If the integrand
    /// has symmetries, it may be the mean of several terms that they exchange.
    pub fn masters(&self) -> &[String] {
        &self.masters
    }

    /// The first-order system of the integrals of the masters, about the integral itself.
    pub fn connection(&self, control: &Control) -> Result<Connection> {
        Connection::from_quotients(&self.variables.left(), &self.rows, control)
    }

    /// The proof, if one was asked for.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }
}

struct Question<'a> {
    variables: &'a Variables,
    /// All that the answer depends on, for the checkpoint and the primes.
    text: String,
    options: &'a Options,
    control: &'a Control,
}

impl Question<'_> {
    /// The system of a plan, with the identities behind it if a proof is asked for.
    fn system(
        &self,
        plan: Plan,
        columns: &dyn Columns,
        primes: &mut Primes,
        checkpoint: &Checkpoint,
    ) -> Result<Guess<Telescoper>> {
        let masters = plan
            .masters
            .iter()
            .map(|&column| columns.master(column, self.control))
            .collect::<Result<Vec<_>>>()?;
        let is_proved = self.control.certainty() == Certainty::Proved;
        let labels = plan.relations.iter().map(|row| row.label).collect::<Vec<_>>();
        let plan = if is_proved { plan.with_multipliers()? } else { plan };
        let field = self.variables.base()?;
        plan.interpolate(field.ring(), plan.masters.len().max(1), primes, checkpoint, self.control)?
            .and_then(|mut rows| {
                let certificate = is_proved
                    .then(|| {
                        Certificate::new(
                            self.variables,
                            &masters,
                            &mut rows,
                            &labels,
                            columns,
                            self.control,
                        )
                    })
                    .transpose()?;
                rows.retain(|row| !row.numerators.is_empty());
                Ok(Telescoper {
                    variables: self.variables.clone(),
                    rows,
                    is_least: masters.is_empty(),
                    masters,
                    operator: None,
                    certificate,
                })
            })
    }

    /// `reduce` gives the system for a margin, and `verify` checks a certificate.
    fn answer(
        &self,
        reduce: impl Fn(u32, &mut Primes, &Checkpoint) -> Result<Guess<Telescoper>>,
        verify: impl Fn(&Certificate, Option<&Polynomial>) -> Result<bool>,
    ) -> Result<Telescoper> {
        let control = self.control;
        let margin =
            self.options.depth.unwrap_or(USUAL_DEPTH).checked_sub(1).filter(|&margin| margin < 100);
        let margin = margin
            .ok_or_else(|| Error::InvalidArgument("the depth must be from 1 to 100".into()))?;
        let question = format!(
            "{} {:?} {margin} {} {}",
            self.text,
            self.variables,
            control.seed(),
            control.certainty()
        );
        let checkpoint = self
            .options
            .checkpoint
            .as_ref()
            .map(|path| Checkpoint::open(path, &question))
            .transpose()?
            .unwrap_or_default();
        let field = self.variables.base()?;
        let ring = self.variables.left().operators()?;
        for margin in margin..=margin + RETRIES {
            let found = control.guess(|control, chance| {
                let mut found =
                    reduce(margin, &mut Primes::new((&question, margin), control), &checkpoint)?
                        .accept(chance);
                if self.variables.rest.len() == 1 && !self.options.system_only {
                    let system = System { space: field.ring(), variable: 0, rows: &found.rows };
                    let describe =
                        || format!("the equation of a system of rank {}", found.masters.len());
                    let equation =
                        control.step(Step::new("cyclic-vector"), describe, |control| {
                            system.equation(&ring, &checkpoint, control)
                        })?;
                    found.operator = Some(with_positive_lead(equation.accept(chance)));
                }
                Ok(found)
            })?;
            let holds = |found: &Telescoper| {
                let Some(certificate) = found.certificate() else { return Ok(false) };
                verify(certificate, found.operator())
            };
            let found = found
                .settle(control, holds)?
                .ok_or(Error::Internal("a certificate fails; try another seed"))?;
            if self.variables.rest.len() == 1
                || found.connection(control)?.is_integrable(control)?
            {
                return Ok(found);
            }
        }
        Err(Error::InvalidArgument("the system is not integrable at this depth: raise it".into()))
    }
}

/// The equations of the integral over the variables `over`. The crate's example shows it.
///
/// # Errors
///
/// `InvalidName` unless those are distinct variables, and `InvalidArgument` if none is left or if the
/// checkpoint cannot be used.
pub fn telescope(
    integrand: &Integrand,
    over: &[impl AsRef<str>],
    options: &Options,
    control: &Control,
) -> Result<Telescoper> {
    let variables = &Variables::new(integrand.names.clone(), over)?;
    let step = Step::new("griffiths-dwork").resting_on(&GRIFFITHS_DWORK);
    control.step(
        step,
        || describe(variables),
        |control| reduce_integrand(integrand, variables, options, control),
    )
}

/// The problem of a telescoper, for a derivation.
fn describe(variables: &Variables) -> String {
    let name = |&v: &usize| variables.names.coordinates[v].as_str();
    let names: Vec<&str> = variables.over.iter().map(name).collect();
    format!("the equations of an integral over {}", names.join(", "))
}

fn reduce_integrand(
    integrand: &Integrand,
    variables: &Variables,
    options: &Options,
    control: &Control,
) -> Result<Telescoper> {
    // A checkpoint holds images of the system for the masters at the very exponents.
    let far = if options.checkpoint.is_some() { i64::MAX } else { FAR_EXPONENT };
    let resonance =
        integrand.resonance_at_infinity(&variables.over)?.filter(|_| options.checkpoint.is_none());
    let deeper = resonance
        .map(|order| RESONANT_DEPTH + order.max(0))
        .filter(|&depth| depth <= MAX_DEFAULT_DEPTH);
    let options =
        &Options { depth: options.depth.or(deeper.map(|depth| depth as u32)), ..options.clone() };
    let form = &OnTorus::new(integrand, variables, far, control)?;
    let question = Question { variables, text: format!("{integrand:?}"), options, control };
    let reduce = |margin, primes: &mut Primes, checkpoint: &Checkpoint| {
        // A certificate has no word for symmetries.
        let mut source = Toric::new(form, margin, control.allows_chances(), control)?;
        let plan = learn(&mut source, usize::MAX, primes, control)?;
        question.system(
            plan,
            &ForIntegrand { integrand, variables, form, source: &source },
            primes,
            checkpoint,
        )
    };
    question
        .answer(reduce, |certificate, operator| certificate.verify(integrand, operator, control))
}

/// The grevlex basis of a holonomic ideal.
struct HolonomicBasis<'a>(&'a Variables, &'a [Polynomial]);

impl Computation for HolonomicBasis<'_> {
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let ring = point.ring(&weyl(Rationals, &self.0.names.coordinates)?)?;
        let basis = Ideal::new(
            &ring,
            self.1.iter().map(|g| point.image(g, &ring)).collect::<Result<Vec<_>>>()?,
        )?
        .basis(control)?;
        match basis.dimension() {
            Some(dimension) if dimension > self.0.count() => Err(Hypothesis::NotHolonomic.into()),
            _ => Ok(basis.into_elements()),
        }
    }
}

/// The masters of Brochet, Chyzak and Lairez's reduction.
struct Powers<'a>(&'a Variables, &'a Weak);

impl Columns for Powers<'_> {
    fn master(&self, column: u32, _: &Control) -> Result<String> {
        let ring = self.0.names.operators()?;
        let exponents = self.1.exponents(column);
        let word = self
            .0
            .over
            .iter()
            .zip(exponents.iter())
            .fold(Monomial::one(ring.variable_count()), |word, (&i, &e)| word.with(i, e));
        Ok(ring.monomial(word).to_string())
    }

    fn witnesses(&self, _: &[((usize, u32), &Polynomial)], _: &Control) -> Result<Vec<String>> {
        Err(Error::Internal("this reduction has no certificate"))
    }
}

/// The equations of the integrals of the solutions of a holonomic left ideal.
///
/// ```
/// use holonome_integrals::{Control, Ideal, Options, Rationals, galgebra::weyl, telescope_module};
/// let gaussian = Ideal::parse(&weyl(Rationals, ["x", "t"])?, ["dx + 2*t*x", "dt + x^2"])?;
/// let found = telescope_module(&gaussian, &["x"], &Options::new(), &Control::new())?;
/// assert_eq!(found.operator().unwrap().to_string(), "2*t*dt+1");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`telescope`], and `Hypothesis::NotWeyl` or `NotHolonomic`.
pub fn telescope_module(
    ideal: &Ideal,
    over: &[impl AsRef<str>],
    options: &Options,
    control: &Control,
) -> Result<Telescoper> {
    let (variables, generators) = &Variables::of_ideal(ideal, over)?;
    control.step(
        Step::new("creative-telescoping"),
        || describe(variables),
        |control| reduce_module(ideal, variables, generators, options, control),
    )
}

/// `generators` are those of `ideal`, in the ring of the `variables`.
fn reduce_module(
    ideal: &Ideal,
    variables: &Variables,
    generators: &[Polynomial],
    options: &Options,
    control: &Control,
) -> Result<Telescoper> {
    let question = Question { variables, text: format!("{generators:?}"), options, control };
    let reduce = |margin, primes: &mut Primes, checkpoint: &Checkpoint| {
        let weak = Weak::new(variables, generators, margin, primes, control)?;
        let basis = HolonomicBasis(variables, generators);
        let parameters = &variables.names.parameters;
        let stage = &control.stage("Gröbner basis");
        let masters = || "the system of the master integrals".to_owned();
        let generators = match (weak, control.chance()) {
            (Some(mut source), Some(_)) => {
                let step = Step::new("weak-reduction").resting_on(&BROCHET_CHYZAK_LAIREZ);
                control.note_step(step, masters);
                let plan = learn(&mut source, usize::MAX, primes, control)?;
                let found =
                    question.system(plan, &Powers(variables, &source), primes, checkpoint)?;
                return found.and_then(|found| {
                    Ok(Telescoper { is_least: found.is_least || source.is_complete(), ..found })
                });
            }
            (None, Some(_)) => {
                solve(&basis, parameters, &variables.names.operators()?, generators, stage)?
            }
            // A certificate is in the given generators, and needs no proof that the search for it ends.
            (Some(_), None) => generators.to_vec(),
            (None, None) => primes
                .lucky(|pair: PrimeLanes| {
                    basis.run(&Point::modular(pair, parameters, stage), stage)
                })
                .map(|_| generators.to_vec())?,
        };
        control.note_step(Step::new("macaulay-matrix"), masters);
        let mut source = Macaulay::new(variables, &generators, margin, Preference::default())?;
        let plan = learn(&mut source, usize::MAX, primes, control)?;
        question.system(
            plan,
            &ForModule { variables, count: generators.len(), source: &source },
            primes,
            checkpoint,
        )
    };
    question
        .answer(reduce, |certificate, operator| certificate.verify_module(ideal, operator, control))
}
