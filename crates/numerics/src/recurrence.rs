//! The recurrence of the terms of a series with logarithms, in integers, and its partial sums.
//!
//! A term is a jet: the coefficients of log(z)ᵏ/k! by k. On it, θ acts as a number plus a shift.

use std::ops::Range;

use holonome_field::{Control, Integer, Rational, Result};
use malachite_base::num::arithmetic::traits::{DivExactAssign, NegAssign, Pow};
use malachite_base::num::logic::traits::SignificantBits;
use malachite_nz::integer::Integer as Big;

use crate::gaussian::{Gaussian, Gaussians, Pair, common_denominator, shifted};

/// So many terms are taken one by one, at the leaves of a product tree.
const LEAF: u64 = 16;

/// At low precision, the state is rounded once its denominator has so many bits.
const SHORT_STRETCH_BITS: u64 = 256;

/// A product tree pays from so many bits for each entry of the window.
const SPLITTING_BITS: u64 = 1200;

/// The sum ends once the last terms are so few bits above the rounding.
pub(crate) const NOISE_BITS: u64 = 12;

/// For each power of the shift, a polynomial in the index n.
type Action = Vec<Vec<Pair>>;

/// The state of one solution, over a denominator.
#[derive(Clone)]
pub(crate) struct Column {
    /// The jets of the last terms, the latest first.
    window: Vec<Pair>,
    /// For each k, the jet of the sum for zᵏ times the k-th derivative.
    pub(crate) sums: Vec<Pair>,
}

/// What a stretch of terms does to each unit vector of the window.
struct Stretch {
    columns: Vec<Column>,
    denominator: Big,
}

pub(crate) struct Recurrence {
    /// The length of a jet.
    pub(crate) width: usize,
    /// How Q₀ acts on term n. It is real.
    leading: Action,
    /// How each later Qⱼ acts on term n − j, negated.
    others: Vec<Action>,
    /// How each falling power of θ acts on term n.
    weights: Vec<Action>,
    /// The sums are too large by this factor.
    pub(crate) weight_denominator: Integer,
}

/// The action of each polynomial in θ on the term whose exponent is n plus its number, and the factor that
/// made all of them integral.
fn actions(polynomials: &[(Vec<Gaussian>, Rational)], width: usize) -> (Vec<Action>, Integer) {
    let jets = |(p, start): &(Vec<Gaussian>, Rational)| {
        let next = |(k, p): &(i64, Vec<Gaussian>)| {
            let term =
                |(i, c): (i64, &Gaussian)| c.scaled(&(Rational::from(i) / Rational::from(k + 1)));
            Some((k + 1, (0..).zip(p).skip(1).map(term).collect()))
        };
        let all =
            std::iter::successors(Some((0, shifted(&Gaussians, p, &start.clone().into()))), next);
        all.take(width).map(|(_, p)| p).collect::<Vec<_>>()
    };
    let exact: Vec<_> = polynomials.iter().map(jets).collect();
    let below = common_denominator(exact.iter().flatten().flatten());
    let cleared = |p: &Vec<Gaussian>| p.iter().map(|c| Pair::cleared(c, &below)).collect();
    (exact.iter().map(|action| action.iter().map(cleared).collect()).collect(), below)
}

/// The value of a polynomial, in a machine word if that holds it.
fn horner<'a>(coefficients: impl DoubleEndedIterator<Item = &'a Big> + Clone, n: u64) -> Big {
    let step =
        |sum: i128, c: &Big| sum.checked_mul(n.into())?.checked_add(i64::try_from(c).ok()?.into());
    match coefficients.clone().rev().try_fold(0, step) {
        Some(value) => value.into(),
        None => coefficients.rev().fold(Big::from(0), |sum, c| sum * Big::from(n) + c),
    }
}

fn at(action: &Action, n: u64) -> impl Iterator<Item = Pair> {
    action.iter().map(move |p| Pair {
        re: horner(p.iter().map(|c| &c.re), n),
        im: horner(p.iter().map(|c| &c.im), n),
    })
}

/// Adds the image of `jet` under an `action` to `sum`.
fn add_image(sum: &mut [Pair], action: &[Pair], jet: &[Pair]) {
    for (k, entry) in sum.iter_mut().enumerate() {
        action.iter().zip(&jet[k..]).for_each(|(factor, own)| entry.add_mul(factor, own));
    }
}

impl Column {
    fn entries(&mut self) -> impl Iterator<Item = &mut Pair> {
        self.window.iter_mut().chain(&mut self.sums)
    }
}

impl Stretch {
    fn apply(&self, column: &mut Column) {
        let window =
            std::mem::replace(&mut column.window, vec![Pair::default(); self.columns.len()]);
        column.sums.iter_mut().for_each(|sum| sum.update(|part| *part *= &self.denominator));
        for (factor, image) in
            window.iter().zip(&self.columns).filter(|(factor, _)| !factor.is_zero())
        {
            let images = image.window.iter().chain(&image.sums);
            column.entries().zip(images).for_each(|(entry, own)| entry.add_mul(own, factor));
        }
    }
}

impl Recurrence {
    /// For the operator Σ zʲ·`parts`ⱼ(θ), and the series whose term n has the power `exponent` + n.
    pub(crate) fn new(
        parts: &[Vec<Gaussian>],
        falling: &[Vec<Rational>],
        exponent: &Rational,
        width: usize,
    ) -> Self {
        let at_term =
            |(j, part): (usize, &Vec<Gaussian>)| (part.clone(), exponent - Rational::from(j));
        let (mut others, _) =
            actions(&parts.iter().enumerate().map(at_term).collect::<Vec<_>>(), width);
        let leading = others.remove(0);
        others.iter_mut().flatten().flatten().for_each(|c| c.update(NegAssign::neg_assign));
        let weight =
            |p: &Vec<Rational>| (p.iter().cloned().map(Gaussian::from).collect(), exponent.clone());
        let (weights, weight_denominator) =
            actions(&falling.iter().map(weight).collect::<Vec<_>>(), width);
        Recurrence { width, leading, others, weights, weight_denominator }
    }

    fn empty_column(&self) -> Column {
        let zeros = |count: usize| vec![Pair::default(); count * self.width];
        Column { window: zeros(self.others.len()), sums: zeros(self.weights.len()) }
    }

    /// The states after the first terms of some solutions, and their denominator.
    pub(crate) fn start(&self, solutions: &[Vec<Vec<Gaussian>>]) -> (Vec<Column>, Big) {
        let below = common_denominator(solutions.iter().flatten().flatten());
        let column = |terms: &Vec<Vec<Gaussian>>| {
            let mut column = self.empty_column();
            for (n, jet) in (0..).zip(terms) {
                let mut jet: Vec<Pair> = jet.iter().map(|c| Pair::cleared(c, &below)).collect();
                jet.resize(self.width, Pair::default());
                self.append(&mut column, &mut jet, &self.all_at(&self.weights, n));
            }
            column
        };
        (solutions.iter().map(column).collect(), below.into())
    }

    fn all_at(&self, actions: &[Action], n: u64) -> Vec<Pair> {
        actions.iter().flat_map(|action| at(action, n)).collect()
    }

    /// Makes `term` the latest one. It is left with the jet that drops out of the window.
    fn append(&self, column: &mut Column, term: &mut [Pair], weights: &[Pair]) {
        for (sum, weight) in column.sums.chunks_mut(self.width).zip(weights.chunks(self.width)) {
            add_image(sum, weight, term);
        }
        column.window.rotate_right(self.width);
        column.window[..self.width].swap_with_slice(term);
    }

    /// Takes the `terms` one by one, and gives the factor by which the denominator grows.
    fn advance(&self, columns: &mut [Column], terms: Range<u64>, control: &Control) -> Result<Big> {
        let width = self.width;
        let mut denominator = Big::from(1);
        let mut term = vec![Pair::default(); width];
        for n in terms {
            control.check()?;
            let mut leading: Vec<Pair> = at(&self.leading, n).collect();
            leading[1..].iter_mut().for_each(|c| c.update(NegAssign::neg_assign));
            let pivot = &leading[0].re;
            let scale = if width == 1 { pivot.clone() } else { pivot.pow(width as u64) };
            let others = self.all_at(&self.others, n);
            let weights = self.all_at(&self.weights, n);
            for column in columns.iter_mut() {
                term.fill(Pair::default());
                for (action, jet) in others.chunks(width).zip(column.window.chunks(width)) {
                    add_image(&mut term, action, jet);
                }
                // With one entry, the scale is the pivot and the division gives the term back.
                for k in (0..width).rev().filter(|_| width > 1) {
                    let (own, higher) = term[k..].split_at_mut(1);
                    own[0].update(|part| *part *= &scale);
                    add_image(own, &leading[1..], higher);
                    own[0].update(|part| part.div_exact_assign(pivot));
                }
                let kept = column.window.len() - width;
                let entries = column.window[..kept].iter_mut().chain(&mut column.sums);
                entries.for_each(|entry| entry.update(|part| *part *= &scale));
                self.append(column, &mut term, &weights);
            }
            denominator *= scale;
        }
        Ok(denominator)
    }

    /// Binary splitting.
    fn stretch(&self, terms: Range<u64>, control: &Control) -> Result<Stretch> {
        if terms.end - terms.start <= LEAF {
            let mut columns = vec![self.empty_column(); self.others.len() * self.width];
            columns
                .iter_mut()
                .enumerate()
                .for_each(|(k, column)| column.window[k].re = Big::from(1));
            let denominator = self.advance(&mut columns, terms, control)?;
            return Ok(Stretch { columns, denominator });
        }
        let middle = terms.start.midpoint(terms.end);
        let mut earlier = self.stretch(terms.start..middle, control)?;
        let later = self.stretch(middle..terms.end, control)?;
        earlier.columns.iter_mut().for_each(|column| later.apply(column));
        earlier.denominator *= later.denominator;
        Ok(earlier)
    }

    /// Sums from term `next` on, in units of 2^−`bits`, until the window is below [`NOISE_BITS`]. The state is
    /// exact up to the term `exact`. Gives the number of the first term that is left, and that of the
    /// roundings, each of which moves each entry by less than 2.
    pub(crate) fn sum(
        &self,
        columns: &mut [Column],
        mut denominator: Big,
        terms: (u64, u64),
        bits: u64,
        control: &Control,
    ) -> Result<(u64, u64)> {
        let (mut next, exact) = terms;
        let is_long = bits > SPLITTING_BITS * (self.others.len() * self.width) as u64;
        let stretch_bits = if is_long { bits / 2 } else { SHORT_STRETCH_BITS };
        let mut roundings = 0;
        loop {
            let pivot = at(&self.leading, next.max(exact).max(stretch_bits / 64))
                .next()
                .unwrap_or_default();
            let length = stretch_bits / (pivot.re.significant_bits().max(1) * self.width as u64);
            let end = exact.max(next + length.max(2));
            if is_long {
                let stretch = self.stretch(next..end, control)?;
                columns.iter_mut().for_each(|column| stretch.apply(column));
                denominator *= stretch.denominator;
            } else {
                denominator *= self.advance(columns, next..end, control)?;
            }

            let shift = if roundings == 0 { bits } else { 0 };
            for entry in columns.iter_mut().flat_map(Column::entries) {
                control.check()?;
                entry.update(|part| *part = (std::mem::take(part) << shift) / &denominator);
            }
            denominator = Big::from(1);
            roundings += 1;
            next = end;
            if columns
                .iter()
                .flat_map(|column| &column.window)
                .all(|entry| entry.bits() < NOISE_BITS)
            {
                return Ok((next, roundings));
            }
        }
    }
}
