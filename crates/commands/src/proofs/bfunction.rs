//! The certificate of a b-function.

use holonome_core::internal::{Attempt, Problem, Route, Table};
use holonome_dmod::internal::AnnihilatorEvidence;
use holonome_field::{Control, Error, PrimeField, Rational, Rationals, Result};
use holonome_groebner::internal::RelationSearch;
use holonome_groebner::{GroebnerBasis, Ideal};
use holonome_poly::internal::Renaming;
use holonome_poly::{MonomialOrder, Notation, PolyRing, Polynomial, Roots};
use serde_json::{Value, json};

use super::steps::derivation;
use super::{order_of, require_room, roots_in, texts};

/// About the bytes of a term modulo a prime.
const BYTES_OF_TERM: usize = 30;

/// If the ideal holds 1 beside this power of the coordinates, no higher one is tried.
const MAX_POWER_OF_NOTHING: u32 = 16;

/// The certificate that `f` has the b-function with the `roots` of its `answer`, globally or at a point.
pub(crate) fn write(
    f: &Polynomial,
    point: Option<&[Rational]>,
    answer: &Value,
    prime: u32,
    control: &Control,
) -> Result<Value> {
    let variables = f.ring().names();
    let mut certificate = json!({"kind": "bfunction", "variables": variables, "input": f.to_string(), "roots": answer["roots"]});
    let mut f = f.clone();
    if let Some(point) = point {
        certificate["at"] = json!(texts(point));
        f = f.translate(point)?;
    }
    let roots = roots_in(&answer["roots"])?;
    if roots.degree() == 0 {
        return Ok(certificate);
    }

    let evidence = AnnihilatorEvidence::of(&f, PrimeField::new(prime.into())?, control)?;
    require_room(
        BYTES_OF_TERM * evidence.modular.iter().map(|g| g.terms().len()).sum::<usize>(),
        control,
    )?;
    let ring = &evidence.rings.operators;
    let names = [ring.names(), &["@".into()]].concat();
    let operators: Vec<Polynomial> = evidence.operators.iter().map(Polynomial::primitive).collect();
    certificate["annihilator"] = json!({
        "order": order_of(&evidence.rings.pbw, &names)?,
        "operators": texts(&operators),
        "prime": prime,
        "basis": evidence.modular.iter().map(|g| g.format_with(Notation::Plain, &names)).collect::<Vec<_>>(),
    });

    let functions = ring.import_all(&[vec![f.clone()], f.gradient()].concat())?;
    let quotient = Quotient {
        generators: [operators, functions].concat(),
        evidence: &evidence,
        variables,
        reduced: roots.over(&Roots::s_plus_one()),
        is_local: point.is_some(),
        prime,
    };
    for (key, value) in quotient.solve(control)? {
        certificate[key] = value;
    }
    Ok(certificate)
}

/// Asks for the keys about the ideal of the annihilator, f and its derivatives.
struct Quotient<'a> {
    generators: Vec<Polynomial>,
    evidence: &'a AnnihilatorEvidence,
    variables: &'a [String],
    reduced: Roots,
    is_local: bool,
    prime: u32,
}

type Keys = Vec<(&'static str, Value)>;

impl Problem for Quotient<'_> {
    type Answer = Keys;

    fn describe(&self) -> String {
        "a derivation of the b-function".into()
    }

    /// The last serves a root at a point that lives on a larger set.
    fn table(&self) -> Table<Self> {
        let by_degree = Route::new("steps-by-degree", |own: &Self, control| {
            own.in_order(MonomialOrder::GrevLex.weighted(own.grading().to_vec()), false, control)
        });
        let exponent_first = Route::new("steps-exponent-first", |own: &Self, control| {
            own.in_order(own.evidence.rings.operators.order().clone(), false, control)
        });
        let eliminating = Route::new("steps-eliminating", |own: &Self, control| {
            let derivations = own.evidence.rings.layout.derivation_range();
            let orders =
                (0..own.grading().len()).map(|v| derivations.contains(&v).into()).collect();
            own.in_order(
                MonomialOrder::GrevLex.weighted(own.grading().to_vec()).weighted(orders),
                true,
                control,
            )
        });
        Table::new().then(exponent_first).against(by_degree.after(50)).then(eliminating)
    }
}

impl Quotient<'_> {
    fn grading(&self) -> &[i64] {
        &self.evidence.rings.operator_weights
    }

    fn basis(
        &self,
        ring: &PolyRing<Rationals>,
        generators: &[Polynomial],
        control: &Control,
    ) -> Result<GroebnerBasis> {
        Ideal::import(ring, generators)?
            .basis_with(&self.evidence.rings.operator_strategy(), control)
    }

    fn in_order(
        &self,
        order: MonomialOrder,
        eliminates: bool,
        control: &Control,
    ) -> Result<Attempt<Keys>> {
        let ring = self.evidence.rings.operators.with_order(order)?;
        let basis = self.basis(&ring, &self.generators, control)?;
        let mut keys = Keys::new();
        if self.is_local {
            let Some((power, larger)) = self.larger_ideal(&basis, eliminates, control)? else {
                return Ok(Attempt::Declined("a root lives on more than the point"));
            };
            let larger = texts(larger.elements().iter().map(Polynomial::primitive));
            keys.push(("near", json!({"unit": self.unit(&basis, control)?.to_string(), "power": power, "basis": larger})));
        }
        let (order, steps) = derivation(
            &self.generators,
            &basis,
            self.variables,
            self.grading(),
            self.prime,
            control,
        )?;
        keys.push(("quotient", json!({"order": order, "steps": steps})));
        Ok(Attempt::Probable(keys))
    }

    fn s(&self, ring: &PolyRing<Rationals>) -> Polynomial {
        ring.variable(self.evidence.rings.layout.s())
    }

    /// A power of the coordinates, and the basis of those with the ideal or its functions, modulo which s
    /// still has all roots. `None` if higher powers change nothing.
    fn larger_ideal(
        &self,
        basis: &GroebnerBasis,
        eliminates: bool,
        control: &Control,
    ) -> Result<Option<(u32, GroebnerBasis)>> {
        let ring = basis.ring();
        let derivations = self.evidence.rings.layout.derivations();
        let kept = basis.elements().iter().filter(|g| !eliminates || g.is_free_of(&derivations));
        let mut last = None;
        for power in (0..u32::BITS - 2).map(|k| 1 << k) {
            let powers = (0..self.variables.len()).map(|v| ring.variable(v).pow(power));
            let generators =
                kept.clone().cloned().map(Ok).chain(powers).collect::<Result<Vec<_>>>()?;
            let larger = self.basis(ring, &generators, control)?;
            if larger.minimal_polynomial(&self.s(ring), control)?.degree() == self.reduced.degree()
            {
                return Ok(Some((power, larger)));
            }
            if !larger.is_unit() && last.as_ref() == Some(&larger)
                || larger.is_unit() && power > MAX_POWER_OF_NOTHING
            {
                break;
            }
            last = Some(larger);
        }
        Ok(None)
    }

    /// A polynomial that does not vanish at the origin, and takes the reduced b-function into the ideal.
    fn unit(&self, basis: &GroebnerBasis, control: &Control) -> Result<Polynomial> {
        let ring = basis.ring();
        let mut rest = ring.one();
        for (root, multiplicity) in self.reduced.iter() {
            rest = basis.normal_form(
                &((self.s(ring) - ring.constant(root.clone())).pow(multiplicity)? * rest),
                control,
            )?;
        }
        let functions = PolyRing::new(Rationals, self.variables)?;
        let coordinates = &ring.variables()[..self.variables.len()];
        for degree in (0..u32::BITS).map(|k| 1 << k) {
            let relations = basis.search(&rest, coordinates, &functions, degree, control)?;
            if let Some(unit) = relations.iter().find(|h| !h.constant_term().is_zero()) {
                return Ok(unit.primitive());
            }
        }
        Err(Error::Internal("a local b-function has no denominator"))
    }
}
