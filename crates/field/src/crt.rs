use easy_ext::ext;

use crate::lanes::PrimeLanes;
use crate::{Error, Field, Integer, PrimeField, Rational, Result};

/// A reconstruction is believed when this many bits of the modulus were not needed for it.
///
/// A random residue of b bits has about 0.58·(b − k) partial quotients that could pass 2^k (Lévy),
/// and each does with chance 1.44·2⁻ᵏ (Gauss and Kuzmin). So a false fraction is believed with chance
/// 0.84·(b − k)·2⁻ᵏ: 2⁻²⁵ for two primes, 2⁻²⁴ for four, and below b·2⁻⁶⁰ for more.
fn spare_bits(modulus: &Integer) -> u64 {
    // Long Euclidean runs have more chances of an accident, and can afford more.
    if modulus.bits() > 128 { 60 } else { 30 }
}

/// Chinese remaindering and rational reconstruction of a vector. The crate's example shows it.
#[derive(Clone, Debug)]
pub struct Crt {
    modulus: Integer,
    values: Vec<Integer>,
}

impl Crt {
    /// A vector of `length` numbers about which nothing is known.
    pub fn new(length: usize) -> Self {
        Crt { modulus: Integer::ONE, values: vec![Integer::ZERO; length] }
    }

    /// Adds the residues modulo a new prime `p`.
    pub fn push(&mut self, p: u64, residues: &[u64]) -> Result<()> {
        let field = PrimeField::new(p)?;
        self.merge(p, &[field], residues.len(), |i, _| residues[i] % p)
    }

    /// Garner's step for primes whose `product` fits a word.
    fn merge(
        &mut self,
        product: u64,
        fields: &[PrimeField],
        length: usize,
        residue: impl Fn(usize, usize) -> u64,
    ) -> Result<()> {
        if length != self.values.len() {
            let expected = self.values.len();
            return Err(Error::InvalidArgument(format!(
                "expected {expected} residues, got {length}"
            )));
        }
        let mut steps = Vec::new();
        let mut radix = 1;
        for field in fields {
            let modulus = field.integer(&self.modulus);
            let inverse = field.inv(&field.mul(&modulus, &(radix % field.characteristic())))?;
            steps.push((field, modulus, inverse, radix));
            radix *= field.characteristic();
        }
        for (i, value) in self.values.iter_mut().enumerate() {
            let known = value.residue(product);
            let mut digits = 0;
            for (j, (field, modulus, inverse, radix)) in steps.iter().enumerate() {
                let p = field.characteristic();
                let current = field.add(&(known % p), &field.mul(modulus, &(digits % p)));
                digits += radix * field.mul(&field.sub(&residue(i, j), &current), inverse);
            }
            value.add_mul(&self.modulus, &digits.into());
        }
        self.modulus = &self.modulus * Integer::from(product);
        Ok(())
    }

    /// The product of the primes so far.
    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    /// The integers of least absolute value with these residues.
    pub fn integers(&self) -> Vec<Integer> {
        self.values.iter().map(|value| value.rem_balanced(&self.modulus)).collect()
    }

    /// The fractions with these residues, once the modulus has 30 to 60 bits to spare for each.
    pub fn rationals(&self) -> Option<Vec<Rational>> {
        self.rationals_sparing(spare_bits(&self.modulus))
    }
}

/// For the other Holonome crates.
#[ext(CrtInLanes)]
impl Crt
where
    Self: Sized,
{
    /// The fractions that leave `spare` bits of the modulus unused. With few, they need another check.
    pub fn rationals_sparing(&self, spare: u64) -> Option<Vec<Rational>> {
        // Entries tend to share a denominator; trying it first avoids most Euclidean runs.
        let room = self.modulus.bits().checked_sub(spare)?;
        let mut denominator = Integer::ONE;
        let mut fractions = Vec::with_capacity(self.values.len());
        for value in self.values.iter().rev() {
            let scaled = (value * &denominator).rem_balanced(&self.modulus);
            let fraction = if scaled.bits() < room {
                Rational::new(scaled, denominator.clone()).ok()?
            } else if let Some(part) =
                small_fraction(&scaled.rem_euclid(&self.modulus), &self.modulus, spare)
            {
                let fraction = &part * Rational::reduced(Integer::ONE, denominator.clone());
                denominator *= part.denominator();
                fraction
            } else {
                let fraction = small_fraction(value, &self.modulus, spare)
                    .filter(|_| !denominator.is_one())?;
                denominator = fraction.denominator().clone();
                fraction
            };
            fractions.push(fraction);
        }
        fractions.reverse();
        Some(fractions)
    }

    /// Adds the residues modulo several new primes.
    pub fn push_lanes<const L: usize>(
        &mut self,
        primes: &PrimeLanes<L>,
        residues: &[[u32; L]],
    ) -> Result<()> {
        // Two primes fit a word, which halves the long divisions.
        for (k, pair) in primes.0.chunks(2).enumerate() {
            let fields: Vec<PrimeField> = pair.iter().map(|p| p.field()).collect();
            let product = pair.iter().map(|p| p.prime()).product();
            self.merge(product, &fields, residues.len(), |i, j| residues[i][2 * k + j].into())?;
        }
        Ok(())
    }
}

/// The convergent of `value / modulus` before the first huge partial quotient.
fn small_fraction(value: &Integer, modulus: &Integer, spare: u64) -> Option<Rational> {
    let (mut previous, mut current) =
        ((modulus.clone(), Integer::ZERO), (value.clone(), Integer::ONE));
    if value.is_zero() {
        return Some(Rational::ZERO);
    }
    while !current.0.is_zero() {
        let quotient = -previous.0.div_euclid(&current.0);
        if quotient.bits() > spare {
            let coprime = current.1.gcd(modulus).is_one();
            return Rational::new(current.0, current.1).ok().filter(|_| coprime);
        }
        previous.0.add_mul(&quotient, &current.0);
        previous.1.add_mul(&quotient, &current.1);
        std::mem::swap(&mut previous, &mut current);
    }
    None
}
