use clap::Args;
use holonome_field::{Certainty, Error, Field, Integer, Rationals, Result};
use holonome_groebner::internal::MonomialSeries;
use holonome_groebner::{HilbertSeries, Ideal, ModuleOrder, Submodule, Vector};
use holonome_poly::{Monomial, MonomialOrder, PolyRing, Polynomial};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::algebra::{Algebra, Given, GivenFamily, OverField};
use crate::input::Expect;
use crate::job::{Job, Run, no_parameters};
use crate::report::{Coefficients, Item, Record, Report};

/// The dimension, the degree and the Hilbert series of the quotient by an ideal
#[derive(Clone, Debug, Default, PartialEq, Eq, Args, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
#[command(
    after_help = "The series is numerator/(1-t)^n for all n variables, each of degree 1. It counts the standard\n\
monomials of each degree for grevlex, whatever --order says. If the ideal is not homogeneous, that\n\
is the series of its forms of top degree; divide once more by 1-t to count the polynomials up to\n\
each degree modulo the ideal.\n\nExample:\n  holonome hilbert 'x*z-y^2' 'y*w-z^2' 'x*w-y*z'"
)]
pub struct Hilbert {
    /// The polynomials or operators; the derivation by x is dx
    #[arg(value_name = "P")]
    pub input: Vec<String>,
    /// The algebra
    #[command(flatten)]
    #[serde(flatten)]
    pub algebra: Algebra,
    /// Each input is a row of R entries in brackets, and the rows generate a left submodule
    #[arg(long, value_name = "R")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rank: Option<usize>,
}

impl Run for Hilbert {
    fn run(&self, job: &Job<'_>) -> Result<Report> {
        self.algebra.read(job, &self.input, Expect::Rows(self.rank), &[])?.run(job, self)
    }
}

/// A basis by grevlex, as rows. An ideal has rows of length 1.
fn graded_basis<F: Coefficients>(
    given: &Given<'_, F>,
    graded: &PolyRing<F>,
) -> Result<(Vec<Vector<F>>, Certainty)> {
    let Some(rank) = given.rank else {
        let basis =
            Ideal::import(graded, given.ideal(&given.input)?.generators())?.basis(given.control)?;
        return Ok((basis.elements().iter().map(|g| vec![g.clone()]).collect(), basis.certainty()));
    };
    let row = |own: &Vector<F>| own.iter().map(|p| graded.import(p)).collect();
    let rows =
        given.submodule(&given.input)?.generators().iter().map(row).collect::<Result<Vec<_>>>()?;
    let basis =
        Submodule::new(graded, rank, rows)?.basis(ModuleOrder::TermOverPosition, given.control)?;
    Ok((basis.elements(), basis.certainty()))
}

/// The series of the standard monomials in each of `rank` positions.
fn series_by_position<F: Field>(
    basis: &[Vector<F>],
    rank: usize,
    ring: &PolyRing<F>,
) -> Vec<HilbertSeries> {
    let mut leads = vec![Vec::new(); rank];
    for row in basis {
        let entries =
            row.iter().enumerate().filter_map(|(place, p)| Some((place, p.leading_monomial()?)));
        // Of equal monomials the first one leads.
        let lead = entries.rev().max_by(|a, b| ring.compare(a.1, b.1));
        lead.into_iter().for_each(|(place, monomial)| leads[place].push(monomial.clone()));
    }
    leads.into_iter().map(|own| HilbertSeries::of(own, &vec![1; ring.variable_count()])).collect()
}

impl OverField for Hilbert {
    fn answer<F: Coefficients>(&self, given: &mut Given<'_, F>) -> Result<Record> {
        let graded = given.ring.with_order(MonomialOrder::GrevLex)?;
        let (basis, certainty) = graded_basis(given, &graded)?;
        let series = series_by_position(&basis, given.rank.unwrap_or(1), &graded);
        let term = |(degree, coefficient): (i64, &Integer)| {
            let degree = u32::try_from(degree).map_err(|_| Error::ExponentOverflow)?;
            Ok(([degree], coefficient.clone().into()))
        };
        let terms = series
            .iter()
            .flat_map(HilbertSeries::numerator)
            .map(term)
            .collect::<Result<Vec<_>>>()?;
        let dimension = series.iter().filter_map(HilbertSeries::dimension).max();
        let largest = series.iter().filter(|own| own.dimension() == dimension);
        let degree = largest.fold(Integer::ZERO, |sum, own| sum + own.degree().numerator());
        let is_homogeneous = |row: &Vector<F>| {
            let degrees = || row.iter().flat_map(Polynomial::monomials).map(Monomial::degree);
            degrees().min() == degrees().max()
        };
        let is_graded = graded.is_commutative() && basis.iter().all(is_homogeneous);
        Ok(Record::of("dimension", Item::or(dimension, "none: the quotient is zero"))
            .with("degree", degree)
            .with("numerator", PolyRing::new(Rationals, ["t"])?.polynomial(terms)?)
            .with("denominator_exponent", graded.variable_count())
            .with(
                "series_of",
                if is_graded { "the quotient" } else { "the quotient by the forms of top degree" },
            )
            .with("certainty", certainty))
    }

    fn table(&self, _: &mut GivenFamily<'_>) -> Result<Item> {
        Err(no_parameters("hilbert"))
    }
}
