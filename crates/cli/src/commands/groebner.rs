use holonome_core::Control;
use holonome_galgebra::{weyl, with_relations};
use holonome_groebner::Ideal;
use holonome_poly::{Field, MonomialOrder, PolyRing, PrimeField, Rationals};

use crate::arguments::{Common, Groebner, Order};
use crate::failure::Failure;
use crate::input::{self, Expect, Source};
use crate::output::{Item, Output, strata};

pub(super) fn groebner(
    arguments: &Groebner,
    common: &Common,
    control: &Control,
) -> Result<Output, Failure> {
    let source = Source::read(&arguments.input.all, common, Expect::Many)?;
    let sides: Vec<&str> =
        arguments.relation.iter().flat_map(|relation| relation.split('=')).collect();
    let names = if arguments.weyl { source.coordinates()? } else { source.variables(&sides)? };
    let job = Job { arguments, source: &source, names, control: &control.stage("Gröbner basis") };
    match arguments.characteristic.or(source.characteristic).unwrap_or(0) {
        0 if !common.params.is_empty() => job.system(common),
        0 => job.basis(Rationals),
        _ if !common.params.is_empty() => Err(input::no_parameters("--char")),
        p => job.basis(PrimeField::new(p)?),
    }
}

struct Job<'a> {
    arguments: &'a Groebner,
    source: &'a Source,
    names: Vec<String>,
    control: &'a Control,
}

impl Job<'_> {
    /// The ring before the user's relations.
    fn ring<F: Field>(&self, field: F) -> Result<PolyRing<F>, Failure> {
        let ring = if self.arguments.weyl {
            weyl(field, &self.names)?
        } else {
            PolyRing::new(field, &self.names)?
        };
        Ok(ring.with_order(match self.arguments.order {
            Order::Grevlex => MonomialOrder::GrevLex,
            Order::Deglex => MonomialOrder::DegLex,
            Order::Lex => MonomialOrder::Lex,
        })?)
    }

    fn basis<F: Field>(self, field: F) -> Result<Output, Failure> {
        let mut ring = self.ring(field)?;
        if !self.arguments.relation.is_empty() {
            ring = with_relations(&ring, &self.arguments.relation)?;
        }
        let ideal = Ideal::new(&ring, self.source.parse(&ring)?)?;
        let basis = if self.arguments.two_sided {
            ideal.two_sided_basis(self.control)?
        } else {
            ideal.basis(self.control)?
        };
        let summary = [
            ("colength", Item::or(basis.colength(), "infinite")),
            ("characteristic", ring.field().characteristic().into()),
            ("certainty", basis.certainty().into()),
        ];
        let elements = Item::List(basis.into_elements().into_iter().map(Item::from).collect());
        Ok(Output::new(
            ideal.generators(),
            &self.names,
            &[],
            [("basis", elements)].into_iter().chain(summary).collect(),
        ))
    }

    fn system(self, common: &Common) -> Result<Output, Failure> {
        let mut family = input::family(&self.ring(Rationals)?, common)?
            .ok_or_else(|| Failure::input("no parameters were given"))?;
        if !self.arguments.relation.is_empty() {
            family = family.with_relations(&self.arguments.relation)?;
        }
        let input = self.source.parse(family.ring())?;
        let system = if self.arguments.two_sided {
            family.two_sided_system(&input, self.control)?
        } else {
            family.groebner_system(&input, self.control)?
        };
        let answer = strata(system.map(Ok), |basis| vec![("basis", Item::list(&basis))]);
        Ok(Output::new(&input, &self.names, &common.params, answer))
    }
}
