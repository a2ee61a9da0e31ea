//! The values of the parameters at which an input is defined, though it divides by them.

use holonome_cgs::{ConstructibleSet, ParametricRing, Stratum};
use holonome_core::internal::Arranging;
use holonome_field::{Control, Hypothesis, Result};
use holonome_poly::Polynomial;
use holonome_poly::internal::Quotient;

use crate::report::{Item, Record};

#[derive(Default)]
pub(crate) struct Domain {
    /// What the input divides by, in the ring of the family.
    pub(crate) divisors: Vec<Polynomial>,
    /// Where one of those vanishes.
    undefined: Vec<Stratum>,
}

impl Domain {
    /// The domain of `values`. It becomes the region of `family`.
    pub(crate) fn of<'a>(
        values: impl IntoIterator<Item = &'a Quotient>,
        family: &mut ParametricRing,
        is_generic: bool,
        control: &Control,
    ) -> Result<Self> {
        let mut domain = Domain::default();
        let mut product = family.space().one();
        for divisor in values.into_iter().flat_map(|value| &value.divisors) {
            if domain.divisors.contains(&divisor.polynomial) {
                continue;
            }
            domain.divisors.push(divisor.polynomial.clone());
            // One that holds a variable is a coefficient of an operator, and is no number at any point.
            if let [(monomial, in_parameters)] = &family.terms(&divisor.polynomial)?[..]
                && monomial.is_one()
            {
                product = product.checked_mul(in_parameters)?;
            }
        }
        if product.is_constant() {
            return Ok(domain);
        }

        let space = family.space().clone();
        let product = [product];
        *family = family.on(&ConstructibleSet::new(&space, &[], &product, control)?)?;
        if !is_generic {
            let zeros = ConstructibleSet::new(&space, &product, &[space.one()], control)?;
            domain.undefined = zeros.strata(control)?;
        }
        Ok(domain)
    }

    /// A table of the domain, with further strata for the other values.
    pub(crate) fn completed(&self, mut answer: Record) -> Record {
        for (key, item) in &mut answer.0 {
            if let ("strata", Item::Strata(strata), false) =
                (&**key, item, self.undefined.is_empty())
            {
                let cause = Record::of("undefined", Hypothesis::DivisionByZero.to_string());
                strata
                    .extend(self.undefined.iter().map(|stratum| (stratum.clone(), cause.clone())));
                strata.arrange_by_key(|(stratum, _)| std::cmp::Reverse(stratum.dimension()));
            }
        }
        answer
    }
}

/// The values times their denominators.
pub(crate) fn numerators(values: &[Quotient]) -> Vec<Polynomial> {
    values.iter().map(|value| value.numerator.clone()).collect()
}

fn distinct_denominators(row: &[Quotient]) -> Vec<&Polynomial> {
    let mut distinct = Vec::new();
    for below in row.iter().map(|value| &value.denominator) {
        distinct.extend((!distinct.contains(&below)).then_some(below));
    }
    distinct
}

/// What [`cleared_rows`] multiplies a row by.
pub(crate) fn denominator_of_row(row: &[Quotient]) -> Polynomial {
    distinct_denominators(row)
        .into_iter()
        .fold(row[0].numerator.ring().one(), |all, below| all * below)
}

/// The entries of rows of length `rank`, each row times the product of its distinct denominators.
pub(crate) fn cleared_rows(values: &[Quotient], rank: Option<usize>) -> Result<Vec<Polynomial>> {
    let mut entries = Vec::new();
    for row in values.chunks(rank.unwrap_or(1)) {
        let distinct = distinct_denominators(row);
        for value in row {
            let mut others = distinct.iter().filter(|below| ***below != value.denominator);
            entries
                .push(others.try_fold(value.numerator.clone(), |p, below| below.checked_mul(&p))?);
        }
    }
    Ok(entries)
}
