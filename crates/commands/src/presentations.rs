//! The keys of modules, and of answers that hold for very general parameters.

use holonome_cgs::Stratum;
use holonome_field::{Control, Result};
use holonome_functors::{Image, Module};
use holonome_poly::internal::DistinctFactors;
use holonome_poly::{Factorization, Polynomial};

use crate::job::Input;
use crate::report::{Item, Record, Report};

const VERY_GENERAL: &str = "for very general parameters. Infinitely many values may be left out, such as those at which an exponent or a root of a b-function is an integer: compute such a member on its own";

pub(crate) fn module_record(module: &Module) -> Record {
    Record::of("rank", module.rank()).with("relations", Item::rows(module.relations()))
}

impl Input {
    /// The keys of a restriction or an integral, with the `derived` modules if they were computed.
    pub(crate) fn image_record(
        &self,
        image: &Image,
        derived: Option<&[Module]>,
        is_finite: bool,
    ) -> Record {
        let generators = match self.rank {
            Some(_) => Item::rows(&image.generators),
            None => Item::list(image.generators.iter().flatten()),
        };
        let generators = Record::of("generators", generators);
        let record = Record::of("basis", self.like_input(image.module.ring(), &image.relations))
            .with("module", generators.join(module_record(&image.module)));
        match derived {
            Some(spaces) if is_finite => {
                record.with("dimensions", spaces.iter().map(Module::rank).collect::<Item>())
            }
            _ => record.with_some(
                "derived",
                derived.map(|all| all.iter().map(module_record).collect::<Item>()),
            ),
        }
    }

    /// The report of a `module`, with its relations as a `basis` too if it is cyclic.
    pub(crate) fn module_report(&self, module: &Module, control: &Control) -> Result<Report> {
        let ring = module.ring();
        let basis = match module.rank() {
            0 if self.is_cyclic() => Some(self.like_input(ring, &[vec![ring.one()]])),
            1 if self.is_cyclic() => Some(self.like_input(ring, module.relations())),
            1 => Some(Item::rows(module.relations())),
            _ => None,
        };
        let answer =
            Record::default().with_some("basis", basis).with("module", module_record(module));
        self.generic_report(answer, &module.relations().concat(), control)
    }

    /// The report of an answer. With parameters it is the generic one, and needs the leading
    /// coefficients of `basis`, in whose ring the parameters come last.
    pub(crate) fn generic_report(
        &self,
        answer: Record,
        basis: &[Polynomial],
        control: &Control,
    ) -> Result<Report> {
        let Some(family) = &self.family else { return self.report(answer) };
        let space = family.space();
        let mut factors = Vec::new();
        let divisors = self.domain.divisors.iter();
        for g in basis.iter().chain(divisors) {
            let variables: Vec<usize> =
                (0..g.ring().variable_count() - space.variable_count()).collect();
            for (_, lead) in g.coefficients_in(&variables).iter().take(1) {
                for (factor, _) in space.import(lead)?.factor(control)?.factors {
                    factors.extend(Some(factor).filter(|factor| !factors.contains(factor)));
                }
            }
        }
        let stratum =
            Stratum::from_conditions(space, Vec::new(), vec![Factorization::of(factors)], control)?;
        let table = Record::of("strata", Item::Strata(vec![(stratum, answer)]));
        Ok(self.report_alone(table.with("note", VERY_GENERAL)))
    }
}
