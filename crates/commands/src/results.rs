//! The keys of each result of the libraries: how they are written, and how they are read back.

use holonome_bifurcation::{BifurcationSet, CriticalValue, Tameness, Value};
use holonome_cgs::Stratified;
use holonome_dmod::{BFunction, RootModule, Solutions};
use holonome_field::internal::IntegerInternals;
use holonome_field::{Control, Error, Field, Hypothesis, Rational, Rationals, Result};
use holonome_groebner::{GroebnerBasis, Ideal, ModuleOrder, Submodule};
use holonome_kashiwara::{Dependence, KashiwaraOperator, Relation};
use holonome_poly::{Monomial, Polynomial};
use holonome_singularity::{CohomologyClass, Outcome, Roots};

use crate::report::{Coefficients, Item, Record};

/// A result with its place in the program's JSON.
pub trait Keys: Sized {
    fn record(&self) -> Record;
    fn read(fields: &Record) -> Result<Self>;
}

fn lacks(key: &str) -> Error {
    Error::InvalidArgument(format!(
        "the answer has no `{key}` of the kind asked for. Polynomials are read from format version 2 on"
    ))
}

impl Record {
    fn field<'a, T>(&'a self, key: &str, read: impl FnOnce(&'a Item) -> Option<T>) -> Result<T> {
        self.get(key).and_then(read).ok_or_else(|| lacks(key))
    }

    fn flag(&self, key: &str) -> Result<bool> {
        self.field(key, |item| if let Item::Flag(flag) = item { Some(*flag) } else { None })
    }

    fn text(&self, key: &str) -> Result<&str> {
        self.field(key, |item| if let Item::Text(text) = item { Some(text.as_str()) } else { None })
    }

    fn number(&self, key: &str) -> Result<Rational> {
        self.field(
            key,
            |item| if let Item::Number(number) = item { Some(number.clone()) } else { None },
        )
    }

    fn count<T: TryFrom<u64>>(&self, key: &str) -> Result<T> {
        self.field(key, |item| if let Item::Count(count) = item { Some(count) } else { None })?
            .to_count()
    }

    /// `None` if the key holds null.
    fn unless_missing<T>(
        &self,
        key: &str,
        read: impl FnOnce(&Self, &str) -> Result<T>,
    ) -> Result<Option<T>> {
        if matches!(self.get(key), Some(Item::Missing(_))) {
            Ok(None)
        } else {
            read(self, key).map(Some)
        }
    }

    fn list<'a, T>(&'a self, key: &str, read: impl Fn(&'a Item) -> Option<T>) -> Result<Vec<T>> {
        self.field(key, |item| match item {
            Item::List(items) | Item::Ideal(_, items) => items.iter().map(read).collect(),
            _ => None,
        })
    }

    fn records(&self, key: &str) -> Result<Vec<&Record>> {
        self.list(key, |item| if let Item::Record(fields) = item { Some(fields) } else { None })
    }

    fn polynomial(&self, key: &str) -> Result<Polynomial> {
        self.field(key, polynomial)
    }

    fn polynomials<F: Coefficients>(&self, key: &str) -> Result<Vec<Polynomial<F>>> {
        self.list(key, polynomial)
    }
}

fn polynomial<F: Coefficients>(item: &Item) -> Option<Polynomial<F>> {
    if let Item::Polynomial(element) = item { F::unwrap(element).cloned() } else { None }
}

/// The keys of a b-function, or of the reduced one.
pub(crate) fn b_record(b: &BFunction, reduced: bool, is_global: bool) -> Record {
    let roots = if reduced { b.reduced() } else { b.roots().clone() };
    let degree = roots.degree();
    Record::of("roots", roots)
        .with("degree", degree)
        .with("log_canonical_threshold", Item::or(b.log_canonical_threshold(), "infinite"))
        .with_some(
            "note",
            (is_global && b.roots().degree() == 0)
                .then_some("the polynomial is a nonzero constant"),
        )
        .with("method", b.method().to_string())
        .with("certainty", b.certainty())
}

impl Keys for BFunction {
    fn record(&self) -> Record {
        b_record(self, false, false)
    }

    fn read(fields: &Record) -> Result<Self> {
        BFunction::from_parts(
            full_roots(fields)?,
            fields.text("method")?.parse()?,
            fields.certainty(),
        )
    }
}

/// The roots of b(s), also from an answer that left out s + 1. Only b = 1 had none to leave out.
pub(crate) fn full_roots(fields: &Record) -> Result<Roots> {
    let roots = fields
        .field("roots", |item| if let Item::Roots(roots) = item { Some(roots) } else { None })?;
    let is_one = matches!(fields.get("log_canonical_threshold"), Some(Item::Missing(_)));
    let is_reduced = fields.flag("reduced").unwrap_or(false);
    Ok(if is_reduced && !is_one { roots.times(&Roots::s_plus_one()) } else { roots.clone() })
}

/// The keys of a Gröbner basis, whose elements are moved into them.
pub(crate) fn basis_record<F: Coefficients>(basis: GroebnerBasis<F>) -> Record {
    let ring = basis.ring().clone();
    let colength = basis.exact_colength();
    let certainty = basis.certainty();
    Record::of("basis", Item::ideal(&ring, basis.into_elements()))
        .with("colength", Item::or(colength, "infinite"))
        .with("characteristic", ring.field().characteristic())
        .with("certainty", certainty)
}

/// The same keys for the basis of a submodule, whose elements are rows.
pub(crate) fn rows_record<F: Coefficients>(
    module: &Submodule<F>,
    order: ModuleOrder,
    control: &Control,
) -> Result<Record> {
    let (rows, colength, certainty) = match module.rank() {
        1 => {
            let basis = Ideal::new(module.ring(), module.generators().concat())?.basis(control)?;
            let rows = basis.elements().iter().map(|g| vec![g.clone()]).collect();
            (rows, basis.exact_colength(), basis.certainty())
        }
        _ => {
            let basis = module.basis(order, control)?;
            (basis.elements(), basis.colength(), basis.certainty())
        }
    };
    Ok(Record::of("basis", Item::rows(&rows))
        .with("colength", Item::or(colength, "infinite"))
        .with("characteristic", module.ring().field().characteristic())
        .with("certainty", certainty))
}

/// That the elements are a Gröbner basis is taken on trust, as the roots of a b-function are.
impl<F: Coefficients> Keys for GroebnerBasis<F> {
    fn record(&self) -> Record {
        basis_record(self.clone())
    }

    fn read(fields: &Record) -> Result<Self> {
        if fields.get("max_degree").is_some() {
            return Err(Error::InvalidArgument("the basis ends at its `max_degree`".into()));
        }
        let zero = fields.field("basis", |item| {
            if let Item::Ideal(zero, _) = item { F::unwrap(zero) } else { None }
        })?;
        GroebnerBasis::from_stored(zero.ring(), fields.polynomials("basis")?, fields.certainty())
    }
}

impl<F: Coefficients> Keys for Vec<Polynomial<F>> {
    fn record(&self) -> Record {
        Record::of("basis", Item::list(self))
    }

    fn read(fields: &Record) -> Result<Self> {
        fields.polynomials("basis")
    }
}

impl<F: Coefficients> Keys for Polynomial<F> {
    fn record(&self) -> Record {
        Record::of("polynomial", self.clone())
    }

    fn read(fields: &Record) -> Result<Self> {
        fields
            .field("polynomial", polynomial)
            .or_else(|error| fields.field("operator", polynomial).or(Err(error)))
    }
}

impl Keys for RootModule {
    fn record(&self) -> Record {
        Record::of("root", self.root.clone())
            .with("multiplicity", self.multiplicity)
            .with("module", Item::list(&self.module))
            .with("support", Item::list(&self.support))
    }

    fn read(fields: &Record) -> Result<Self> {
        Ok(RootModule::from_parts(
            fields.number("root")?,
            fields.count("multiplicity")?,
            fields.polynomials("module")?,
            fields.polynomials("support")?,
        ))
    }
}

impl Keys for Vec<RootModule> {
    fn record(&self) -> Record {
        Record::of("modules", self.iter().map(Keys::record).collect::<Item>())
    }

    fn read(fields: &Record) -> Result<Self> {
        fields.records("modules")?.into_iter().map(Keys::read).collect()
    }
}

/// `coefficients` writes the polynomial Σ c·x^a of a class Σ c·[1/x^(a+1)].
pub(crate) fn solutions_record<F: Field>(
    all: &[Solutions<F>],
    coefficients: impl Fn(&Polynomial<F>) -> Item,
) -> Record {
    let entry = |found: &Solutions<F>| {
        Record::of("root", found.root.clone())
            .with("dimension", found.classes.len())
            .with("classes", Item::classes(&found.classes))
            .with(
                "coefficients",
                found
                    .classes
                    .iter()
                    .map(|class| coefficients(class.coefficients()))
                    .collect::<Item>(),
            )
    };
    Record::of("solutions", all.iter().map(entry).collect::<Item>())
}

impl Keys for Vec<Solutions> {
    fn record(&self) -> Record {
        solutions_record(self, |p| p.clone().into())
    }

    fn read(fields: &Record) -> Result<Self> {
        let solutions = |entry: &Record| {
            let classes = entry.polynomials("coefficients")?.into_iter().map(CohomologyClass::new);
            Ok(Solutions::from_parts(entry.number("root")?, classes.collect()))
        };
        fields.records("solutions")?.into_iter().map(solutions).collect()
    }
}

impl Keys for KashiwaraOperator {
    fn record(&self) -> Record {
        Record::of("integral_number", self.integral_number)
            .with("order", self.order)
            .with("operator", self.operator.clone())
    }

    fn read(fields: &Record) -> Result<Self> {
        Ok(KashiwaraOperator::from_parts(
            fields.count("integral_number")?,
            fields.count("order")?,
            fields.polynomial("operator")?,
        ))
    }
}

/// The keys of a relation, without its degree and its generators.
pub(crate) fn identity_record(relation: &Relation) -> Record {
    let term = |(alpha, cofactor): &(Monomial, Polynomial)| {
        Record::of("exponents", Item::list(alpha.iter())).with("cofactor", cofactor.clone())
    };
    Record::of("leading_coefficient", relation.leading.clone())
        .with("terms", relation.cofactors.iter().map(term).collect::<Item>())
}

fn read_relation(fields: &Record, degree: u32) -> Result<Relation> {
    let term = |term: &Record| {
        let exponents = term.list("exponents", |item| {
            if let Item::Count(count) = item { count.to_count::<u32>().ok() } else { None }
        })?;
        Ok((Monomial::from(exponents), term.polynomial("cofactor")?))
    };
    let terms = fields.records("terms")?.into_iter().map(term).collect::<Result<_>>()?;
    Relation::from_parts(
        degree,
        fields.polynomial("leading_coefficient")?,
        fields.polynomials("generators")?,
        terms,
    )
}

impl Keys for Relation {
    fn record(&self) -> Record {
        identity_record(self)
            .with("degree", self.degree)
            .with("generators", Item::list(&self.generators))
    }

    fn read(fields: &Record) -> Result<Self> {
        read_relation(fields, fields.count("degree")?)
    }
}

impl Keys for Dependence {
    fn record(&self) -> Record {
        match self {
            Dependence::Integral(relation) => Record::of("integral", true)
                .with("integral_number", relation.degree)
                .join(relation.record().without("degree")),
            Dependence::NoneUpTo(degree) => {
                Record::of("integral", Item::Missing("not decided: raise --max-degree"))
                    .with("no_relation_up_to", *degree)
            }
            _ => Record::of("integral", false),
        }
    }

    fn read(fields: &Record) -> Result<Self> {
        Ok(match fields.unless_missing("integral", Record::flag)? {
            Some(true) => {
                Dependence::Integral(read_relation(fields, fields.count("integral_number")?)?)
            }
            Some(false) => Dependence::NotIntegral,
            None => Dependence::NoneUpTo(fields.count("no_relation_up_to")?),
        })
    }
}

impl Keys for Tameness {
    fn record(&self) -> Record {
        Record::of("tame", self.tame)
            .with("colength", Item::or(self.colength, "infinite"))
            .with("generic_colength", self.generic_colength)
    }

    fn read(fields: &Record) -> Result<Self> {
        Ok(Tameness::from_parts(
            fields.flag("tame")?,
            fields.unless_missing("colength", Record::count)?,
            fields.count("generic_colength")?,
        ))
    }
}

/// Whether a member of a family is tame.
impl Keys for bool {
    fn record(&self) -> Record {
        Record::of("tame", *self)
    }

    fn read(fields: &Record) -> Result<Self> {
        fields.flag("tame")
    }
}

/// A colength; `None` if it is infinite.
impl Keys for Option<u64> {
    fn record(&self) -> Record {
        Record::of("colength", Item::or(*self, "infinite"))
    }

    fn read(fields: &Record) -> Result<Self> {
        fields.unless_missing("colength", Record::count)
    }
}

/// The keys of a bifurcation set. `more` adds to the entry of each value.
pub(crate) fn bifurcation_record(set: &BifurcationSet, more: impl Fn(&Value) -> Record) -> Record {
    let polynomials = |values: &Vec<Value>| Item::list(values.iter().map(Value::polynomial));
    let critical: Vec<Value> = set.critical.iter().map(|critical| critical.value.clone()).collect();
    let explain = |value: &Value| {
        let critical = set.critical.iter().find(|critical| critical.value == *value);
        let jumps = set.at_infinity.iter().flatten().any(|jump| jump == value);
        let reasons = [
            critical.map(|_| "a critical value"),
            jumps.then_some("a Milnor number at infinity jumps"),
        ];
        Record::of("roots_of", value.polynomial().clone())
            .with("why", reasons.into_iter().flatten().collect::<Vec<_>>().join(", and "))
            .with_some(
                "multiplicity",
                critical.map(|critical| Item::or(critical.multiplicity, "infinite")),
            )
            .join(more(value))
    };
    let why = format!(
        "f is not tame and {}, so only a subset is known: the critical values",
        Hypothesis::NotIsolatedAtInfinity
    );
    let is_subset = set.at_infinity.is_none();
    Record::of("tame", set.tame)
        .with("critical", polynomials(&critical))
        .with("at_infinity", Item::or(set.at_infinity.as_ref().map(polynomials), "unknown"))
        .with("bifurcation", Item::or(set.values().as_ref().map(polynomials), "unknown"))
        .with_some("incomplete", is_subset.then_some(why))
        .with_some("subset", is_subset.then(|| polynomials(&critical)))
        .with("values", set.values().unwrap_or(critical).iter().map(explain).collect::<Item>())
}

impl Keys for BifurcationSet {
    fn record(&self) -> Record {
        bifurcation_record(self, |_| Record::default())
    }

    fn read(fields: &Record) -> Result<Self> {
        let critical = |entry: &Record| {
            Ok(CriticalValue::from_parts(
                Value::from_polynomial(&entry.polynomial("roots_of")?)?,
                entry.unless_missing("multiplicity", Record::count)?,
            ))
        };
        let entries = fields
            .records("values")?
            .into_iter()
            .filter(|entry| entry.get("multiplicity").is_some());
        let values = |fields: &Record, key: &str| {
            fields.polynomials::<Rationals>(key)?.iter().map(Value::from_polynomial).collect()
        };
        Ok(BifurcationSet::from_parts(
            fields.flag("tame")?,
            entries.map(critical).collect::<Result<_>>()?,
            fields.unless_missing("at_infinity", values)?,
        ))
    }
}

impl<T: Keys> Keys for Outcome<T> {
    fn record(&self) -> Record {
        self.as_ref().map_or_else(|failed| Record::of("undefined", failed.to_string()), T::record)
    }

    fn read(fields: &Record) -> Result<Self> {
        fields
            .text("undefined")
            .map_or_else(|_| T::read(fields).map(Ok), |failed| failed.parse().map(Err))
    }
}

impl<T: Keys> Keys for Stratified<T> {
    fn record(&self) -> Record {
        Record::of("strata", Item::strata(self, T::record)).with("certainty", self.certainty())
    }

    fn read(fields: &Record) -> Result<Self> {
        let strata = fields.field("strata", |item| match item {
            Item::Strata(strata) => Some(&strata[..]),
            Item::List(none) if none.is_empty() => Some(&[]),
            _ => None,
        })?;
        // Version 1 states what holds for the whole family only once.
        let shared = fields.clone().without("strata");
        let read = |(stratum, answer): &(_, Record)| {
            Ok((Clone::clone(stratum), T::read(&answer.clone().join(shared.clone()))?))
        };
        Ok(Stratified::from_strata(
            strata.iter().map(read).collect::<Result<_>>()?,
            fields.certainty(),
        ))
    }
}
