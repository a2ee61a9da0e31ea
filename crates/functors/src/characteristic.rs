//! The characteristic variety of a module, with its multiplicities.

use holonome_cgs::internal::radical;
use holonome_core::internal::{Arranging, Explaining, Step};
use holonome_dmod::internal::{Layout, off_zero_section, rank_of};
use holonome_field::{Control, Error, Integer, Rationals, Result};
use holonome_groebner::internal::BasisInternals;
use holonome_groebner::{GroebnerBasis, Ideal, ModuleOrder, Submodule, Vector};
use holonome_poly::{MonomialOrder, Polynomial};

use crate::module::Module;

/// The graded module for the filtration by the order of operators. In its ring `dx` stands for its symbol,
/// and parameters are coordinates without a symbol.
///
/// ```
/// use holonome_functors::{Characteristic, Control, Module, Rationals, Submodule, galgebra::weyl};
/// let ring = weyl(Rationals, ["t"])?;
/// let rows = [["dt", "-1"], ["-t", "dt"]].map(|row| row.map(|p| ring.parse(p).unwrap()).to_vec());
/// let airy = Module::new(&Submodule::new(&ring, 2, rows)?)?;
/// let control = Control::new();
/// assert_eq!(Characteristic::of(&airy, &control)?.rank(&control)?, Some(2.into()));
/// # Ok::<(), holonome_functors::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Characteristic {
    derivations: Vec<usize>,
    basis: Vec<Vector>,
    symbols: Submodule,
    /// The graded module has a filtration by the quotients of the ring by these ideals.
    layers: Vec<GroebnerBasis>,
}

/// A component of a characteristic variety that is irreducible over Q.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CycleComponent {
    /// Its prime ideal, by grevlex.
    pub prime: GroebnerBasis,
    /// The length of the graded module at its general point. Conjugate components share it.
    pub multiplicity: Integer,
}

impl Characteristic {
    /// That of a module whose generators have order 0.
    pub fn of(module: &Module, control: &Control) -> Result<Self> {
        let describe = || format!("the graded module of {module}");
        control.step(Step::new("principal-symbols"), describe, |control| {
            Self::computed(module, &control.stage("characteristic variety"))
        })
    }

    fn computed(module: &Module, control: &Control) -> Result<Self> {
        let derivations = Layout { n: module.names.coordinates.len() }.derivations();
        let operators = module.names.operators()?;
        let count = operators.variable_count();
        let ring = operators.with_order(MonomialOrder::eliminating(&derivations, count))?;
        let basis = module.relations_in(&ring)?.basis(ModuleOrder::TermOverPosition, control)?;
        let basis = basis.elements();

        let commutative = ring.commutative_over(Rationals);
        let order = |word: &[u32]| derivations.iter().map(|&d| word[d]).sum::<u32>();
        let symbol = |row: &Vector| {
            let top = row.iter().flat_map(Polynomial::monomials).map(|word| order(word)).max();
            let entry = |p: &Polynomial| commutative.import(&p.filter(|m| Some(order(m)) == top));
            row.iter().map(entry).collect::<Result<Vector>>()
        };
        let symbols = basis.iter().map(symbol).collect::<Result<Vec<_>>>()?;
        let symbols = Submodule::new(&commutative, module.rank(), symbols)?;

        let triangular = symbols.basis(ModuleOrder::PositionOverTerm, control)?;
        let mut layers = vec![Vec::new(); module.rank()];
        for row in triangular.elements() {
            if let Some((place, entry)) = row.into_iter().enumerate().find(|(_, p)| !p.is_zero()) {
                layers[place].push(entry);
            }
        }
        let layer = |elements: &Vec<Polynomial>| {
            GroebnerBasis::from_unreduced(&commutative, elements, triangular.certainty(), control)
        };
        let layers = layers.iter().map(layer).collect::<Result<_>>()?;
        Ok(Characteristic { derivations, basis, symbols, layers })
    }

    /// Relations whose principal symbols generate those of all relations.
    pub fn involutive_basis(&self) -> &[Vector] {
        &self.basis
    }

    /// The dimension of the characteristic variety; `None` if the module is zero.
    pub fn dimension(&self) -> Option<usize> {
        self.layers.iter().filter_map(GroebnerBasis::dimension).max()
    }

    /// The dimension of the solutions at a general point; `None` if it is infinite.
    pub fn rank(&self, control: &Control) -> Result<Option<Integer>> {
        let mut sum = Integer::ZERO;
        for layer in &self.layers {
            let Some(own) = rank_of(layer, &self.derivations, control)? else { return Ok(None) };
            sum += own;
        }
        Ok(Some(sum))
    }

    /// The annihilator of the graded module, whose zeros are the characteristic variety.
    pub fn ideal(&self, control: &Control) -> Result<GroebnerBasis> {
        if let [only] = &self.layers[..] {
            return Ok(only.clone());
        }
        let ring = self.symbols.ring();
        let rank = self.symbols.rank();
        let mut shared = Ideal::new(ring, [ring.one()])?.basis(control)?;
        for place in 0..rank {
            let unit: Vector = (0..rank).map(|k| ring.integer((k == place).into())).collect();
            let own = self.symbols.quotient_by(&unit, control)?;
            shared = shared.ideal().intersection(&own.ideal(), control)?;
        }
        Ok(shared)
    }

    /// The radical ideal of the projection of the characteristic variety, less its zero section.
    pub fn singular_locus(&self, control: &Control) -> Result<GroebnerBasis> {
        radical(&off_zero_section(&self.ideal(control)?, &self.derivations, control)?, control)
    }

    /// The components of the characteristic variety with their multiplicities. Those above larger
    /// subvarieties of the base come first.
    pub fn cycle(&self, control: &Control) -> Result<Vec<CycleComponent>> {
        let control = &control.stage("characteristic cycle");
        let ring = self.symbols.ring().with_order(MonomialOrder::GrevLex)?;
        let layers = self.layers.iter().map(|layer| Ideal::import(&ring, layer.elements()));
        let layers = layers.collect::<Result<Vec<_>>>()?;

        let mut all: Vec<GroebnerBasis> = Vec::new();
        let mut primes_of_layers = Vec::new();
        for layer in &layers {
            let primes = layer.minimal_primes(control)?;
            let new: Vec<_> = primes.iter().filter(|prime| !all.contains(prime)).cloned().collect();
            all.extend(new);
            primes_of_layers.push(primes);
        }

        let mut components = Vec::new();
        'primes: for prime in &all {
            for other in all.iter().filter(|other| other.dimension() > prime.dimension()) {
                if prime.contains_all(other.elements(), control)? {
                    continue 'primes;
                }
            }
            let mut multiplicity = Integer::ZERO;
            for (layer, primes) in layers.iter().zip(&primes_of_layers) {
                if primes.contains(prime) {
                    multiplicity += length_at(layer, prime, primes, control)?;
                }
            }
            components.push(CycleComponent { prime: prime.clone(), multiplicity });
        }
        components.arrange_by_key(|component| {
            let in_base = |g: &&Polynomial| g.is_free_of(&self.derivations);
            let equations = component.prime.elements().iter().filter(in_base).count();
            (equations, component.prime.to_string())
        });
        Ok(components)
    }
}

/// The length of the quotient by `ideal` at one of its `minimal` primes: the ratio of the degrees, once
/// the other components of that dimension or more are gone.
fn length_at(
    ideal: &Ideal,
    prime: &GroebnerBasis,
    minimal: &[GroebnerBasis],
    control: &Control,
) -> Result<Integer> {
    let weights = vec![1; ideal.ring().variable_count()];
    let degree = |basis: &GroebnerBasis| basis.hilbert_series(&weights).map(|found| found.degree());
    let mut larger_gone = ideal.basis(control)?;
    for other in minimal.iter().filter(|other| other.dimension() > prime.dimension()) {
        larger_gone = larger_gone.ideal().saturation(&other.ideal(), control)?;
    }
    let mut own = degree(&larger_gone)?;
    let rest = larger_gone.ideal().saturation(&prime.ideal(), control)?;
    if rest.dimension() == prime.dimension() {
        own -= degree(&rest)?;
    }
    let length = own.checked_div(&degree(prime)?)?;
    length.is_integer().then(|| length.floor()).ok_or(Error::Internal("a length is no integer"))
}
