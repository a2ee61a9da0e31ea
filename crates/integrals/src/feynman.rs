//! The Symanzik polynomials of a Feynman graph.

use std::collections::{BTreeMap, BTreeSet};

use holonome_field::{Control, Error, Rationals, Result};
use holonome_poly::{PolyRing, Polynomial};

/// An internal line of a Feynman graph.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    /// The numbers of its two vertices.
    pub ends: [u32; 2],
    /// The square of its mass.
    pub squared_mass: Polynomial,
}

/// The polynomials of a graph, in x1, x2, … for its edges, and then the invariants and the masses.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Symanzik {
    /// U: for each spanning tree, the product over the other edges.
    pub first: Polynomial,
    /// F = U·Σ mₑ²·xₑ − Σ p²·Π xₑ. The last sum is over the spanning forests of two trees, between which the
    /// momentum p flows.
    pub second: Polynomial,
    /// The number of loops.
    pub loops: usize,
}

/// The names of the invariants of `count` legs, with the legs whose momenta they add and square.
fn invariants(count: usize) -> Vec<(String, Vec<usize>)> {
    match count {
        2 => vec![("t".into(), vec![0])],
        3 => vec![("s1".into(), vec![0]), ("s2".into(), vec![1]), ("s3".into(), vec![0, 1])],
        _ => {
            let free = count.saturating_sub(1);
            let singles = (0..free).map(|i| (format!("s{}", i + 1), vec![i]));
            let pair = |i: usize, j: usize| (format!("s{}{}", i + 1, j + 1), vec![i, j]);
            singles.chain((0..free).flat_map(|i| (i + 1..free).map(move |j| pair(i, j)))).collect()
        }
    }
}

/// Two-digit names of invariants would have two readings beyond this.
const MAX_LEGS: usize = 10;

/// The polynomials of a connected graph whose external momenta enter at the vertices `legs`.
///
/// With two legs the invariant p² is `t`, and with three they are `s1`, `s2`, `s3`. With more, `si` is pᵢ²
/// and `sij` is (pᵢ + pⱼ)², for the legs before the last.
///
/// ```
/// use holonome_integrals::{Control, Edge, symanzik};
/// let line = Edge { ends: [1, 2], squared_mass: "0".parse()? };
/// let bubble = symanzik(&[line.clone(), line], &[1, 2], &Control::new())?;
/// assert_eq!(bubble.second.to_string(), "-x1*x2*t");
/// # Ok::<(), holonome_integrals::Error>(())
/// ```
///
/// # Errors
///
/// `InvalidArgument` unless the graph is connected and has the legs, and `InvalidName` if a mass is named
/// like the variable of an edge.
pub fn symanzik(edges: &[Edge], legs: &[u32], control: &Control) -> Result<Symanzik> {
    let vertices: BTreeSet<u32> = edges.iter().flat_map(|edge| edge.ends).collect();
    if legs.len() > MAX_LEGS || !legs.iter().all(|leg| vertices.contains(leg)) {
        let cause =
            format!("there may be {MAX_LEGS} legs, and each must be at a vertex of an edge");
        return Err(Error::InvalidArgument(cause));
    }
    let invariants = invariants(legs.len());
    let mut symbols: Vec<String> = invariants.iter().map(|(name, _)| name.clone()).collect();
    for name in edges.iter().flat_map(|edge| edge.squared_mass.ring().names()) {
        symbols.extend((!symbols.contains(name)).then(|| name.clone()));
    }
    let ring = PolyRing::new(Rationals, (1..=edges.len()).map(|k| format!("x{k}")).chain(symbols))?;

    // The square of a sum is that of the sums of its pairs, less a multiple of the single squares.
    let squared_momentum = |inside: &[usize]| {
        let own = invariants
            .iter()
            .enumerate()
            .filter(|(_, (_, of))| of.iter().all(|i| inside.contains(i)));
        own.fold(ring.zero(), |sum, (place, (_, of))| {
            let factor = if of.len() == 2 { 1 } else { 2 - inside.len() as i64 };
            sum + ring.integer(factor) * ring.variable(edges.len() + place)
        })
    };

    // Each forest so far has the tree of each vertex, and the product over the edges that it left out.
    let mut forests =
        BTreeMap::from([(BTreeMap::from_iter(vertices.iter().map(|&v| (v, v))), ring.one())]);
    for (place, edge) in edges.iter().enumerate() {
        for (trees, product) in std::mem::take(&mut forests) {
            control.check()?;
            let [low, high] =
                [u32::min, u32::max].map(|pick| pick(trees[&edge.ends[0]], trees[&edge.ends[1]]));
            if low != high {
                let joined =
                    trees.iter().map(|(&v, &tree)| (v, if tree == high { low } else { tree }));
                *forests.entry(joined.collect()).or_insert_with(|| ring.zero()) += &product;
            }
            *forests.entry(trees).or_insert_with(|| ring.zero()) += product * ring.variable(place);
        }
    }

    let mut first = ring.zero();
    let mut second = ring.zero();
    for (trees, product) in forests {
        match (trees.values().collect::<BTreeSet<_>>().len(), legs.last()) {
            (1, _) => first += product,
            (2, Some(last)) => {
                let inside: Vec<usize> =
                    (0..legs.len()).filter(|&i| trees[&legs[i]] != trees[last]).collect();
                second -= squared_momentum(&inside) * product;
            }
            _ => {}
        }
    }
    if first.is_zero() {
        return Err(Error::InvalidArgument("the graph is not connected".into()));
    }
    for (place, edge) in edges.iter().enumerate() {
        second += &first * ring.import(&edge.squared_mass)? * ring.variable(place);
    }
    Ok(Symanzik { first, second, loops: edges.len() + 1 - vertices.len() })
}
