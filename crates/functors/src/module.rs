//! Finitely presented modules, and the names in their rings.

use std::fmt;

use holonome_cgs::ParametricRing;
use holonome_field::{Error, Hypothesis, Rationals, Result};
use holonome_galgebra::{weyl, weyl_pairs};
use holonome_groebner::{Ideal, Submodule, Vector};
use holonome_poly::{PolyRing, Polynomial};

/// The coordinates of a Weyl algebra, and its central variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Names {
    pub(crate) coordinates: Vec<String>,
    pub(crate) parameters: Vec<String>,
}

impl Names {
    pub(crate) fn of(ring: &PolyRing<Rationals>) -> Result<Self> {
        let (mut pairs, names) = (weyl_pairs(ring)?, ring.names());
        if pairs.iter().any(|&(x, d)| names[d].strip_prefix('d') != Some(&names[x])) {
            return Err(Hypothesis::NotWeyl.into());
        }
        pairs.sort_unstable();
        let central = (0..names.len()).filter(|v| pairs.iter().all(|(x, d)| v != x && v != d));
        Ok(Names {
            coordinates: pairs.iter().map(|&(x, _)| names[x].clone()).collect(),
            parameters: central.map(|v| names[v].clone()).collect(),
        })
    }

    fn with_parameters(&self, ring: PolyRing<Rationals>) -> Result<PolyRing<Rationals>> {
        match self.parameters.is_empty() {
            true => Ok(ring),
            false => Ok(ParametricRing::new(&ring, &self.parameters)?.ring().clone()),
        }
    }

    /// The Weyl algebra by grevlex, and the parameters after it.
    pub(crate) fn operators(&self) -> Result<PolyRing<Rationals>> {
        self.with_parameters(weyl(Rationals, &self.coordinates)?)
    }

    /// The same without the derivations.
    pub(crate) fn functions(&self) -> Result<PolyRing<Rationals>> {
        self.with_parameters(PolyRing::new(Rationals, &self.coordinates)?)
    }

    /// The places of distinct coordinates.
    pub(crate) fn places<'a>(&self, chosen: impl Iterator<Item = &'a str>) -> Result<Vec<usize>> {
        let mut places = Vec::new();
        for name in chosen {
            let reason = match self.coordinates.iter().position(|known| known == name) {
                None => format!("is none of the variables {}", self.coordinates.join(", ")),
                Some(place) if places.contains(&place) => "is given twice".into(),
                Some(place) => {
                    places.push(place);
                    continue;
                }
            };
            return Err(Error::InvalidName { name: name.into(), reason });
        }
        Ok(places)
    }

    pub(crate) fn without(&self, places: &[usize]) -> Self {
        let kept = self.coordinates.iter().enumerate().filter(|(i, _)| !places.contains(i));
        Names { coordinates: kept.map(|(_, name)| name.clone()).collect(), ..self.clone() }
    }
}

/// A left module over a Weyl algebra: a free module modulo finitely many relations.
///
/// Two modules are equal if their rings, ranks and lists of relations are.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Module {
    pub(crate) names: Names,
    ring: PolyRing<Rationals>,
    rank: usize,
    relations: Vec<Vector>,
}

impl Module {
    /// The quotient of a free module by `relations`.
    ///
    /// # Errors
    ///
    /// [`Hypothesis::NotWeyl`] unless the ring is a Weyl algebra in which the derivation by `x` is `dx`.
    pub fn new(relations: &Submodule) -> Result<Self> {
        let (ring, rank) = (relations.ring().clone(), relations.rank());
        Ok(Module {
            names: Names::of(&ring)?,
            ring,
            rank,
            relations: relations.generators().to_vec(),
        })
    }

    /// The quotient of the algebra by a left ideal.
    ///
    /// # Errors
    ///
    /// Those of [`new`](Self::new).
    pub fn cyclic(ideal: &Ideal) -> Result<Self> {
        Self::new(&Submodule::new(
            ideal.ring(),
            1,
            ideal.generators().iter().map(|g| vec![g.clone()]),
        )?)
    }

    /// The algebra.
    pub fn ring(&self) -> &PolyRing<Rationals> {
        &self.ring
    }

    /// The number of generators. In the results of this crate without variables, it is the dimension.
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// The relations, each with one operator for each generator.
    pub fn relations(&self) -> &[Vector] {
        &self.relations
    }

    /// The relations of a module with one generator.
    pub(crate) fn into_ideal(self) -> Vec<Polynomial> {
        self.relations.into_iter().flatten().collect()
    }
}

/// The number of generators, and the relations.
impl fmt::Display for Module {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "D^{} / {:?}", self.rank, self.relations)
    }
}
