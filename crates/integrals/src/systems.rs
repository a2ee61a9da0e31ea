//! The Pfaffian system of a module: of equations in several unknown functions.
//!
//! The multiples of an involutive basis up to some order span all relations up to that order. So linear
//! algebra over the rational functions gives a frame and the derivatives of its entries.

use holonome_core::internal::{Explaining, Map, Step};
use holonome_dmod::internal::Layout;
use holonome_field::{Control, Echelon, Error, Field, Hypothesis, Rationals, Result};
use holonome_functors::internal::Names;
use holonome_functors::{Characteristic, Module, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Fraction, Monomial, PolyRing, Polynomial, RationalFunctions};

use crate::connection::Connection;

/// A derivative of an unknown function: its orders, and the place of that function.
type Jet = (Monomial, usize);

/// A basis of a module over the rational functions, with its connection.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ModulePfaffian {
    /// The rows of operators that give the entries of the column Y from the unknown functions.
    pub frame: Vec<Vector>,
    /// The matrices, with ∂Y = A·Y. It is about the first unknown function.
    pub connection: Connection,
    /// For each unknown function, the row v for which it is v·Y.
    pub unknowns: Vec<Vec<Fraction>>,
}

impl ModulePfaffian {
    /// The same system for the entries of Y over these `denominators`, which `frame` does not show.
    ///
    /// # Errors
    ///
    /// Those of [`Connection::divided_by`].
    pub fn divided_by(&self, denominators: &[Polynomial], control: &Control) -> Result<Self> {
        let field = self.connection.field()?;
        let scaled = |row: &Vec<Fraction>| {
            row.iter()
                .zip(denominators)
                .map(|(c, below)| Ok(field.mul(c, &field.element(below)?)))
                .collect()
        };
        Ok(ModulePfaffian {
            frame: self.frame.clone(),
            connection: self.connection.divided_by(denominators, control)?,
            unknowns: self.unknowns.iter().map(scaled).collect::<Result<_>>()?,
        })
    }

    /// The same system for another frame.
    ///
    /// # Errors
    ///
    /// `InvalidArgument` unless the rows have the right length, and are a basis over the rational functions.
    pub fn in_frame(&self, frame: &[Vector], control: &Control) -> Result<Self> {
        let field = self.connection.field()?;
        let normal_form = |row: &Vector| {
            if row.len() != self.unknowns.len() {
                return Err(Error::InvalidArgument("a row of the frame has another length".into()));
            }
            let mut sum = vec![field.zero(); self.connection.rank()];
            for (operator, start) in row.iter().zip(&self.unknowns) {
                let own = Connection { start: start.clone(), ..self.connection.clone() };
                field.add_row(&mut sum, &field.one(), &own.normal_form(operator, control)?);
            }
            Ok(sum)
        };
        self.connection.require_frame(frame.len())?;
        let rows = frame.iter().map(normal_form).collect::<Result<Vec<_>>>()?;
        let (connection, unknowns) = self.connection.in_basis(&rows, &self.unknowns, control)?;
        Ok(ModulePfaffian { frame: frame.to_vec(), connection, unknowns })
    }
}

/// The jets up to some order, modulo the relations up to that order.
struct Jets<'a> {
    ring: PolyRing<Rationals>,
    field: RationalFunctions,
    layout: Layout,
    basis: &'a [Vector],
    columns: Map<Jet, usize>,
    span: Echelon<RationalFunctions>,
    /// For each vector of the span, the jet that it is; `None` for a relation.
    members: Vec<Option<Jet>>,
}

impl Jets<'_> {
    fn derivative(&self, orders: &Monomial) -> Polynomial {
        let one = Monomial::one(self.ring.variable_count());
        let word = orders.support().fold(one, |m, i| m.with(self.layout.derivation(i), orders[i]));
        self.ring.monomial(word)
    }

    fn dense(&mut self, entries: Vec<(Jet, Fraction)>) -> Vec<Fraction> {
        let mut row = vec![self.field.zero(); self.columns.len()];
        for (jet, value) in entries {
            let fresh = self.columns.len();
            let column = *self.columns.entry(jet).or_insert(fresh);
            row.resize(self.columns.len(), self.field.zero());
            row[column] = value;
        }
        row
    }

    /// Takes in the relations of exactly this order.
    fn add_relations(&mut self, order: u32, control: &Control) -> Result<()> {
        let derivations = self.layout.derivations();
        for relation in self.basis {
            let words = relation.iter().flat_map(Polynomial::monomials);
            let own = words.map(|word| derivations.iter().map(|&d| word[d]).sum()).max();
            let Some(rest) = own.and_then(|own| order.checked_sub(own)) else { continue };
            for orders in Monomial::of_degree(self.layout.n, rest) {
                control.check()?;
                let mut entries = Vec::new();
                for (place, entry) in relation.iter().enumerate() {
                    let product = self.derivative(&orders) * self.ring.import(entry)?;
                    for (word, coefficient) in product.coefficients_in(&derivations) {
                        let jet = (word[self.layout.derivation_range()].into(), place);
                        entries.push((jet, self.field.element(&coefficient)?));
                    }
                }
                let row = self.dense(entries);
                if self.span.insert(row)?.is_none() {
                    self.members.push(None);
                }
            }
        }
        Ok(())
    }

    /// The coordinates of a jet in the frame so far. If it has none, it joins the frame.
    fn coordinates(&mut self, jet: Jet) -> Result<Vec<Fraction>> {
        let row = self.dense(vec![(jet.clone(), self.field.one())]);
        let factors = self.span.insert(row)?.unwrap_or_else(|| {
            let unit = [vec![self.field.zero(); self.members.len()], vec![self.field.one()]];
            self.members.push(Some(jet));
            unit.concat()
        });
        let pairs = factors.into_iter().zip(&self.members);
        Ok(pairs.filter(|(_, member)| member.is_some()).map(|(factor, _)| factor).collect())
    }
}

/// The Pfaffian system of a module of finite rank, in a frame of derivatives of the least orders.
///
/// ```
/// use holonome_integrals::functors::{Module, Submodule};
/// use holonome_integrals::{Control, Rationals, galgebra::weyl, pfaffian_of_module};
/// let ring = weyl(Rationals, ["t"])?;
/// let rows = [["dt", "-1"], ["-t", "dt"]].map(|row| row.map(|p| ring.parse(p).unwrap()).to_vec());
/// let airy = pfaffian_of_module(&Module::new(&Submodule::new(&ring, 2, rows)?)?, &Control::new())?;
/// assert_eq!(airy.connection.matrices()[0][1][0].to_string(), "t");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::InfiniteRank`.
pub fn pfaffian_of_module(module: &Module, control: &Control) -> Result<ModulePfaffian> {
    let graded = Characteristic::of(module, control)?;
    graded.rank(control)?.ok_or(Hypothesis::InfiniteRank)?;
    let describe = || format!("the Pfaffian system of {module}");
    control.step(Step::new("prolongation"), describe, |control| {
        prolonged(module, graded.involutive_basis(), &control.stage("Pfaffian system"))
    })
}

fn prolonged(module: &Module, basis: &[Vector], control: &Control) -> Result<ModulePfaffian> {
    let names = Names::of(module.ring())?;
    let n = names.coordinates.len();
    let field = RationalFunctions::new(names.functions()?.names())?;
    let mut jets = Jets {
        ring: names.operators()?,
        field: field.clone(),
        layout: Layout { n },
        basis,
        columns: Map::default(),
        span: Echelon::new(field.clone()),
        members: Vec::new(),
    };

    // Go up to the first order that adds nothing to the frame.
    let mut known = Map::<Jet, Vec<Fraction>>::default();
    for order in 0.. {
        jets.add_relations(order, control)?;
        let before = jets.members.len();
        for place in 0..module.rank() {
            for orders in Monomial::of_degree(n, order) {
                control.check()?;
                known.insert((orders.clone(), place), jets.coordinates((orders, place))?);
            }
        }
        if jets.members.len() == before {
            break;
        }
    }

    let frame: Vec<&Jet> = jets.members.iter().flatten().collect();
    let row = |jet: Jet| {
        let mut row = known[&jet].clone();
        row.resize(frame.len(), field.zero());
        row
    };
    let matrix = |v: usize| {
        frame.iter().map(|(orders, place)| row((orders.with(v, orders[v] + 1), *place))).collect()
    };
    let unknowns: Vec<_> = (0..module.rank()).map(|place| row((Monomial::one(n), place))).collect();
    let as_vector = |(orders, place): &&Jet| {
        let mut vector = vec![jets.ring.zero(); module.rank()];
        vector[*place] = jets.derivative(orders);
        vector
    };
    let start = unknowns.first().cloned().unwrap_or_default();
    Ok(ModulePfaffian {
        frame: frame.iter().map(as_vector).collect(),
        connection: Connection { names, matrices: (0..n).map(matrix).collect(), start },
        unknowns,
    })
}
