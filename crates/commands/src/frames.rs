//! The system of an input, in the frame that a flag asks for.

use holonome_field::{Control, Error, Field, Result};
use holonome_integrals::{Connection, Fraction, pfaffian, pfaffian_of_module};
use holonome_poly::internal::Quotient;
use holonome_poly::{Polynomial, RationalFunctions};

use crate::domain::{cleared_rows, denominator_of_row, numerators};
use crate::equations::connection_record;
use crate::job::Input;
use crate::report::{Item, Record};

/// A first-order system, with the meaning of its column.
pub(crate) struct Framed {
    pub(crate) connection: Connection,
    pub(crate) frame: Item,
    /// For a module: the row of each unknown function.
    unknowns: Option<Vec<Vec<Fraction>>>,
}

/// An operator whose coefficients are rational functions.
fn operator_item(operator: &Quotient) -> Item {
    let Quotient { numerator, denominator, .. } = operator;
    match denominator.is_constant() {
        true => numerator.clone().into(),
        false => format!("1/({denominator})*({numerator})").into(),
    }
}

impl Framed {
    /// The system of `input`. An empty `frame` asks for the derivatives of the least orders.
    pub(crate) fn of(input: &Input, frame: &[Quotient], control: &Control) -> Result<Self> {
        if input.is_cyclic() {
            let found = pfaffian(&input.left_ideal()?, control)?;
            let mut own =
                Self::of_function(found.connection, Item::list(&found.frame), frame, control)?;
            if let (Some(_), Item::List(entries)) = (input.rank, &mut own.frame) {
                *entries = entries.iter().map(|entry| Item::list([entry])).collect();
            }
            return Ok(own);
        }

        let mut found = pfaffian_of_module(&input.module()?, control)?;
        let mut shown = Item::rows(&found.frame);
        if !frame.is_empty() {
            let rank = input.rank.unwrap_or(1);
            let cleared = cleared_rows(frame, input.rank)?;
            let rows: Vec<_> = cleared.chunks(rank).map(<[Polynomial]>::to_vec).collect();
            let denominators: Vec<_> = frame.chunks(rank).map(denominator_of_row).collect();
            found = found.in_frame(&rows, control)?.divided_by(&denominators, control)?;
            shown = frame
                .chunks(rank)
                .map(|row| row.iter().map(operator_item).collect::<Item>())
                .collect();
        }
        Ok(Framed { connection: found.connection, frame: shown, unknowns: Some(found.unknowns) })
    }

    /// A system about one function, in the `frame` of operators on it. If that is empty, it keeps its `own`.
    pub(crate) fn of_function(
        connection: Connection,
        own: Item,
        frame: &[Quotient],
        control: &Control,
    ) -> Result<Self> {
        if frame.is_empty() {
            return Ok(Framed { connection, frame: own, unknowns: None });
        }
        let denominators: Vec<Polynomial> =
            frame.iter().map(|entry| entry.denominator.clone()).collect();
        let connection =
            connection.in_frame(&numerators(frame), control)?.divided_by(&denominators, control)?;
        Ok(Framed { connection, frame: frame.iter().map(operator_item).collect(), unknowns: None })
    }

    pub(crate) fn record(&self) -> Record {
        connection_record(&self.connection, self.frame.clone())
            .with_some("unknowns", self.unknowns.as_deref().map(Item::rows))
    }

    /// The distinct denominators, which must not vanish identically at a value of the parameters.
    pub(crate) fn poles(&self) -> Vec<Polynomial> {
        let mut poles: Vec<Polynomial> = Vec::new();
        for below in
            self.connection.matrices().iter().flatten().flatten().map(Fraction::denominator)
        {
            poles.extend((!poles.contains(below)).then(|| below.clone()));
        }
        poles
    }
}

/// The rational functions that the entries of a frame are.
pub(crate) fn multipliers(frame: &[Quotient], field: &RationalFunctions) -> Result<Vec<Fraction>> {
    let fraction = |entry: &Quotient| {
        field.div(&field.element(&entry.numerator)?, &field.element(&entry.denominator)?)
    };
    let mixed = |_| {
        let cause =
            "a frame holds either operators in the variables that are left, or rational functions";
        Error::InvalidArgument(cause.into())
    };
    frame.iter().map(|entry| fraction(entry).map_err(mixed)).collect()
}
