//! Rational functions of several variables modulo one prime.
//!
//! The functions come in groups, each with one denominator. On a line along an axis, a random combination
//! of a group is a fraction in one variable, which gives the denominator up to a factor. Every point of
//! the grid is joined to its corner by such lines, so the denominator can be evaluated like a polynomial.
//! Once it is known, so can the numerators.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use holonome_core::internal::{ControlResources, Map, Rng, generator};
use holonome_field::internal::{PrimeLanes, Reducer};
use holonome_field::{Control, Error, Field, PrimeField, Result};

use super::grid::{Grid, Shared};
use super::lines::Nodes;
use crate::{Monomial, Univariate};

/// With so many columns, a row's arithmetic outweighs finding the row.
const BUNDLE_WIDTH: usize = 32;

/// The values of some functions at eight points, given as the values of each variable. They must be
/// the same functions in every call. [`Error::NotInvertible`] says that a point is unlucky.
pub type BlackBox<'a> = dyn Fn(PrimeLanes<8>, &[[u32; 8]]) -> Result<Vec<[u32; 8]>> + Sync + 'a;

/// The denominator of a group and then its numerators, as nonzero terms in ascending lexicographic
/// order. The last coefficient of the denominator is 1.
pub type Image = Vec<Vec<(Monomial, u32)>>;

/// Interpolates the same functions modulo one prime after another.
#[derive(Debug)]
pub struct Interpolator {
    groups: Vec<Range<usize>>,
    /// For each variable, how many values fix the fractions on a line; 0 until that is known.
    counts: Vec<AtomicUsize>,
}

struct Samples<'a> {
    grid: Grid,
    evaluate: &'a BlackBox<'a>,
    groups: &'a [Range<usize>],
    /// The coefficient of each function in the combination of its group.
    weights: Vec<u32>,
    /// At each index, the functions and the combinations.
    known: Map<Monomial, (Vec<u32>, Vec<u32>)>,
    control: &'a Control,
}

type Line = Vec<Univariate<PrimeField>>;

impl Samples<'_> {
    fn fetch(&mut self, indices: impl IntoIterator<Item = Monomial>) -> Result<()> {
        let mut missing: Vec<Monomial> =
            indices.into_iter().filter(|i| !self.known.contains_key(i)).collect();
        missing.sort_by(|a, b| a[..].cmp(b));
        missing.dedup();
        // Lanes that would idle take the next points along the last variable.
        if let Some(last) = missing.last().cloned() {
            let v = last.len().saturating_sub(1);
            let idle =
                if last.is_empty() { 0 } else { missing.len().next_multiple_of(8) - missing.len() };
            missing.extend((1..=idle as u32).map(|k| last.with(v, last[v] + k)));
        }
        let (batches, prime): (Vec<&[Monomial]>, _) =
            (missing.chunks(8).collect(), self.grid.prime);
        let values = self.control.map_in_parallel(&batches, |batch| {
            self.control.check()?;
            let coordinate =
                |v| std::array::from_fn(|lane| self.grid.node(v, batch[lane % batch.len()][v]));
            (self.evaluate)(
                PrimeLanes([prime; 8]),
                &(0..batch[0].len()).map(coordinate).collect::<Vec<_>>(),
            )
        })?;
        for (batch, values) in batches.iter().zip(values) {
            for (lane, index) in batch.iter().enumerate() {
                let own: Vec<u32> = values.iter().map(|lanes| lanes[lane]).collect();
                let combine = |group: &Range<usize>| {
                    let terms = own[group.clone()].iter().zip(&self.weights[group.clone()]);
                    terms.fold(0, |sum, (&a, &b)| {
                        prime.reduce(u64::from(sum) + u64::from(a) * u64::from(b))
                    })
                };
                let combinations = self.groups.iter().map(combine).collect();
                self.known.insert(index.clone(), (own, combinations));
            }
        }
        self.control.report(|| format!("{} points", self.known.len()));
        Ok(())
    }

    fn nodes(&self, v: usize, count: usize) -> Result<Nodes> {
        let places: Vec<u64> = (0..count as u32).map(|j| self.grid.node(v, j).into()).collect();
        Nodes::new(self.grid.prime.field(), &places)
    }

    /// The denominator of each `open` group on the line from `foot` along `v`, and the values that it
    /// needed. The others get 1.
    fn line(
        &self,
        (foot, v): (&Monomial, usize),
        nodes: &Nodes,
        open: &[usize],
    ) -> Result<Option<(Line, usize)>> {
        let rows: Vec<&Vec<u32>> =
            (0..nodes.count() as u32).map(|j| &self.known[&foot.with(v, j)].1).collect();
        let (mut line, mut needed) =
            (vec![Univariate::new(self.grid.prime.field(), vec![1]); self.groups.len()], 0);
        for &group in open {
            self.control.check()?;
            let values: Vec<u64> = rows.iter().map(|row| row[group].into()).collect();
            let Some((above, below)) = nodes.fraction(&values)? else { return Ok(None) };
            needed = needed.max(above.degree() + below.degree() + 3);
            line[group] = below;
        }
        Ok(Some((line, needed)))
    }

    /// The line from the corner along `v`, with as many values as it takes.
    fn first_line(&mut self, corner: &Monomial, v: usize, count: &mut usize) -> Result<Line> {
        let all: Vec<usize> = (0..self.groups.len()).collect();
        let mut tried = if *count == 0 { 8 } else { *count };
        loop {
            self.fetch((0..tried as u32).map(|j| corner.with(v, j)))?;
            if let Some((line, needed)) = self.line((corner, v), &self.nodes(v, tried)?, &all)? {
                *count = needed;
                return Ok(line);
            }
            tried = (tried + tried / 4 + 1).next_multiple_of(8);
        }
    }
}

/// The denominators on the grid, scaled to be 1 at its corner.
struct Denominators {
    /// For each variable; `None` if no denominator depends on it.
    nodes: Vec<Option<Nodes>>,
    /// By foot and direction, scaled to have the right values.
    lines: Map<(Monomial, usize), Line>,
    groups: usize,
}

impl Denominators {
    /// The line on which `index` is reached, unless it is the corner. Variables that do not matter are 0.
    fn line_to(&self, index: &Monomial) -> Option<(Monomial, usize)> {
        let v = index.support().rfind(|&v| self.nodes[v].is_some())?;
        let kept = |w: usize| if w < v && self.nodes[w].is_some() { index[w] } else { 0 };
        Some(((0..index.len()).map(kept).collect(), v))
    }

    fn at(&self, index: &Monomial, grid: &Grid) -> Vec<u32> {
        self.line_to(index).map_or(vec![1; self.groups], |key| {
            let place = grid.node(key.1, index[key.1]).into();
            self.lines[&key].iter().map(|p| p.evaluate(&place) as u32).collect()
        })
    }

    fn insert(&mut self, (foot, v): (Monomial, usize), line: &Line, grid: &Grid) -> Result<()> {
        let (field, start) = (grid.prime.field(), grid.node(v, 0).into());
        let fit = |(p, value): (&Univariate<PrimeField>, u32)| {
            Ok(p.scale(&field.div(&value.into(), &p.evaluate(&start))?))
        };
        let scaled = line.iter().zip(self.at(&foot, grid)).map(fit).collect::<Result<_>>()?;
        self.lines.insert((foot, v), scaled);
        Ok(())
    }

    /// The values at `indices`, all of whose divisors were asked for before.
    fn values(
        &mut self,
        indices: &[Monomial],
        open: &[usize],
        samples: &mut Samples<'_>,
    ) -> Result<Vec<Vec<u32>>> {
        let keys = indices.iter().filter_map(|index| self.line_to(index));
        let new: Vec<_> = keys.filter(|key| !self.lines.contains_key(key)).collect();
        let count = |v: usize| self.nodes[v].as_ref().map_or(0, Nodes::count) as u32;
        samples.fetch(new.iter().flat_map(|(foot, v)| (0..count(*v)).map(|j| foot.with(*v, j))))?;
        for (foot, v) in new {
            let found = self.nodes[v]
                .as_ref()
                .map(|nodes| samples.line((&foot, v), nodes, open))
                .transpose()?;
            let (line, _) = found.flatten().ok_or(Error::NotInvertible)?;
            self.insert((foot, v), &line, &samples.grid)?;
        }
        Ok(indices.iter().map(|index| self.at(index, &samples.grid)).collect())
    }
}

/// The terms of each column of a table whose rows belong to `support`.
fn columns(support: &[Monomial], table: &[Vec<u32>], width: usize) -> Image {
    let mut rows: Vec<_> = support.iter().zip(table).collect();
    rows.sort_by(|a, b| a.0[..].cmp(b.0));
    let column = |k: usize| {
        rows.iter().filter(|row| row.1[k] != 0).map(|(m, row)| ((*m).clone(), row[k])).collect()
    };
    (0..width).map(column).collect()
}

/// Groups with supports of about one size, to be solved together as the columns of one table.
fn bundles(supports: &[Vec<Monomial>], groups: &[Range<usize>]) -> Vec<Vec<usize>> {
    let mut ranked: Vec<usize> = (0..groups.len()).collect();
    ranked.sort_by_key(|&group| std::cmp::Reverse(supports[group].len()));
    let mut bundles: Vec<Vec<usize>> = Vec::new();
    for group in ranked {
        let has_room = |members: &&mut Vec<usize>| {
            2 * supports[group].len() >= supports[members[0]].len()
                && members.iter().map(|&other| groups[other].len()).sum::<usize>() < BUNDLE_WIDTH
        };
        match bundles.last_mut().filter(has_room) {
            Some(members) => members.push(group),
            None => bundles.push(vec![group]),
        }
    }
    bundles
}

impl Interpolator {
    /// For functions of this many variables, in consecutive groups of these sizes.
    pub fn new(variables: usize, sizes: impl IntoIterator<Item = usize>) -> Self {
        let ranges =
            sizes.into_iter().scan(0, |end, size| Some(std::mem::replace(end, *end + size)..*end));
        Interpolator {
            groups: ranges.collect(),
            counts: (0..variables).map(|_| AtomicUsize::new(0)).collect(),
        }
    }

    /// The image of each group. [`Error::NotInvertible`] says that the prime or a point was unlucky.
    pub fn modulo(
        &self,
        prime: Reducer,
        evaluate: &BlackBox<'_>,
        control: &Control,
    ) -> Result<Vec<Image>> {
        let mut random: Rng = generator((prime.prime(), control.seed()));
        let (variables, groups) = (self.counts.len(), &self.groups[..]);
        let weights =
            groups.iter().cloned().flatten().map(|_| random.u32(1..prime.prime() as u32)).collect();
        let grid = Grid::new(prime, variables, &mut random);
        let mut samples = Samples {
            grid: grid.clone(),
            evaluate,
            groups,
            weights,
            known: Map::default(),
            control,
        };
        // 1. The lines through the corner tell which variables the denominators depend on.
        let corner = Monomial::one(variables);
        let mut below =
            Denominators { nodes: Vec::new(), lines: Map::default(), groups: groups.len() };
        for (v, known) in self.counts.iter().enumerate() {
            let mut count = known.load(Relaxed);
            let line = samples.first_line(&corner, v, &mut count)?;
            known.store(count, Relaxed);
            let matters = line.iter().any(|p| p.degree() > 0);
            // With one variable there are no further lines.
            let count = if variables == 1 { 1 } else { count };
            below.nodes.push(matters.then(|| samples.nodes(v, count)).transpose()?);
            below.insert((corner.clone(), v), &line, &grid)?;
        }
        // 2. The denominators.
        let supports =
            grid.supports(groups.len(), |indices, open| below.values(indices, open, &mut samples))?;
        let mut images = Vec::new();
        let mut all: Map<&Monomial, Vec<u32>> = Map::default();
        for (group, support) in supports.iter().enumerate() {
            let value =
                |index| vec![all.entry(index).or_insert_with(|| below.at(index, &grid))[group]];
            let mut table: Vec<Vec<u32>> = support.iter().map(value).collect();
            grid.solve(support, &mut table, control)?;
            let mut image = columns(support, &table, 1);
            let scale = prime.field().inv(&image[0].last().map_or(0, |term| term.1.into()))?;
            image[0].iter_mut().for_each(|term| term.1 = prime.reduce(u64::from(term.1) * scale));
            images.push(image);
        }
        // 3. The numerators.
        let mut factors: Map<Monomial, Vec<u32>> = Map::default();
        let depends: Vec<bool> = below.nodes.iter().map(Option::is_some).collect();
        let key = |index: &Monomial| {
            index
                .iter()
                .zip(&depends)
                .map(|(&j, &matters)| j * u32::from(matters))
                .collect::<Monomial>()
        };
        let denominators = Shared::new(images.iter().map(|image| &image[0][..]));
        let times = |a: u32, b: u32| prime.reduce(u64::from(a) * u64::from(b));
        let supports = grid.supports(groups.len(), |indices, _| {
            samples.fetch(indices.iter().cloned())?;
            let values = |index: &Monomial| {
                let own =
                    factors.entry(key(index)).or_insert_with(|| grid.values(&denominators, index));
                samples.known[index].1.iter().zip(own).map(|(&a, b)| times(a, *b)).collect()
            };
            Ok(indices.iter().map(values).collect())
        })?;
        let bundles = bundles(&supports, groups);
        let numerators = control.map_in_parallel(&bundles, |members| {
            let mut seen = Map::default();
            let all = members.iter().flat_map(|&group| &supports[group]);
            let mut support: Vec<Monomial> =
                all.filter(|&index| seen.insert(index, ()).is_none()).cloned().collect();
            support.sort_by_key(Monomial::degree);
            let row = |index: &Monomial| {
                let (own, values) = (&factors[&key(index)], &samples.known[index].0);
                let cleared = |&group: &usize| {
                    values[groups[group].clone()].iter().map(move |&a| times(a, own[group]))
                };
                members.iter().flat_map(cleared).collect()
            };
            let mut table: Vec<Vec<u32>> = support.iter().map(row).collect();
            grid.solve(&support, &mut table, control)?;
            Ok(columns(&support, &table, members.iter().map(|&group| groups[group].len()).sum()))
        })?;
        for (members, numerators) in bundles.iter().zip(numerators) {
            let mut numerators = numerators.into_iter();
            for &group in members {
                images[group].extend(numerators.by_ref().take(groups[group].len()));
            }
        }
        Ok(images)
    }
}
