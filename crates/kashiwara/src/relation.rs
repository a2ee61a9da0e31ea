use holonome_field::{Error, Field, Result};
use holonome_poly::{Monomial, Polynomial};

/// An identity `u·f^ℓ + ρ₁·f^(ℓ−1) + … + ρ_ℓ = 0`, with each ρₖ written in products of k
/// generators of an ideal. It shows that `f` is integral if u(0) ≠ 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Relation {
    /// The degree ℓ.
    pub degree: u32,
    /// The leading coefficient u.
    pub leading: Polynomial,
    /// The generators gᵢ of the ideal.
    pub generators: Vec<Polynomial>,
    /// Exponents α with cofactors c: ρₖ is the sum of c·g^α over |α| = k.
    pub cofactors: Vec<(Monomial, Polynomial)>,
}

/// The exponents α with 1 ≤ |α| ≤ `degree`, each with g^α·f^(degree − |α|).
pub(crate) fn products<F: Field>(
    f: &Polynomial<F>,
    generators: &[Polynomial<F>],
    degree: u32,
) -> Result<(Vec<Monomial>, Vec<Polynomial<F>>)> {
    let exponents: Vec<Monomial> =
        (1..=degree).flat_map(|k| Monomial::of_degree(generators.len(), k)).collect();
    let product =
        |alpha: &Monomial| power_product(f.pow(degree - alpha.degree() as u32)?, generators, alpha);
    let values = exponents.iter().map(product).collect::<Result<_>>()?;
    Ok((exponents, values))
}

fn power_product<F: Field>(
    start: Polynomial<F>,
    generators: &[Polynomial<F>],
    alpha: &Monomial,
) -> Result<Polynomial<F>> {
    generators
        .iter()
        .zip(alpha.iter())
        .try_fold(start, |product, (g, &e)| product.checked_mul(&g.pow(e)?))
}

impl Relation {
    pub(crate) fn new(
        degree: u32,
        leading: Polynomial,
        generators: &[Polynomial],
        cofactors: impl Iterator<Item = (Monomial, Polynomial)>,
    ) -> Self {
        Relation {
            degree,
            leading,
            generators: generators.to_vec(),
            cofactors: cofactors.filter(|entry| !entry.1.is_zero()).collect(),
        }
    }

    /// A relation that was computed earlier, from its fields. [`evaluate`](Self::evaluate) checks it.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless each α has an entry for each generator, and 1 ≤ |α| ≤ ℓ.
    pub fn from_parts(
        degree: u32,
        leading: Polynomial,
        generators: Vec<Polynomial>,
        cofactors: Vec<(Monomial, Polynomial)>,
    ) -> Result<Self> {
        if cofactors.iter().any(|(alpha, _)| {
            alpha.len() != generators.len() || !(1..=degree.into()).contains(&alpha.degree())
        }) {
            return Err(Error::InvalidArgument(
                "the exponents of a relation do not fit its generators and degree".into(),
            ));
        }
        Ok(Relation { degree, leading, generators, cofactors })
    }

    fn part(&self, k: u32) -> impl Iterator<Item = &(Monomial, Polynomial)> + Clone {
        self.cofactors.iter().filter(move |entry| entry.0.degree() == u64::from(k))
    }

    /// The coefficient ρₖ, multiplied out.
    pub fn coefficient(&self, k: u32) -> Result<Polynomial> {
        self.part(k).try_fold(self.leading.ring().zero(), |sum, (alpha, c)| {
            sum.checked_add(&power_product(c.clone(), &self.generators, alpha)?)
        })
    }

    /// The left side at `f`, multiplied out: zero for the `f` that the relation was made for.
    pub fn evaluate(&self, f: &Polynomial) -> Result<Polynomial> {
        (1..=self.degree).try_fold(self.leading.clone(), |value, k| {
            value.checked_mul(f)?.checked_add(&self.coefficient(k)?)
        })
    }

    /// From a relation of degree 2, the relation u²·f³ + (u·ρ₂ − ρ₁²)·f − ρ₁·ρ₂ = 0 without an f².
    pub fn cubic(&self) -> Result<Self> {
        if self.degree != 2 {
            return Err(Error::InvalidArgument(
                "the cubic relation is made from one of degree 2".into(),
            ));
        }
        let scaled =
            self.part(2).map(|(alpha, c)| Ok((alpha.clone(), self.leading.checked_mul(c)?)));
        let crossed = self.part(1).flat_map(|(alpha, c)| {
            self.cofactors.iter().map(move |(beta, d)| Ok((alpha.times(beta), -c.checked_mul(d)?)))
        });
        let mut sums = std::collections::BTreeMap::new();
        for (alpha, c) in scaled.chain(crossed).collect::<Result<Vec<_>>>()? {
            let sum =
                sums.remove(&alpha).map_or(Ok(c.clone()), |earlier| c.checked_add(&earlier))?;
            sums.insert(alpha, sum);
        }
        Ok(Self::new(3, self.leading.pow(2)?, &self.generators, sums.into_iter().rev()))
    }
}
