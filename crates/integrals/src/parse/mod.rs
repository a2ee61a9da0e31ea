//! Reads an integrand.

mod constants;
mod product;
mod reader;

use holonome_core::internal::{Arranging, Map};
use holonome_field::{Control, Error, Field, Hypothesis, Result};
use holonome_functors::internal::Names;
use holonome_poly::internal::{
    Budget, Dialect, DistinctFactors, Expansion, Node, Reading, Vocabulary,
};
use holonome_poly::{Factorization, Fraction, Polynomial, RationalFunctions};

use crate::integrand::{Integrand, as_rational};
use product::{Base, Product};
use reader::Reader;

/// An irreducible factor of an integrand.
struct Factor {
    base: Polynomial,
    exponent: Fraction,
    /// Whether a cycle must avoid its zeros, whatever the exponent is.
    is_singular: bool,
}

impl Integrand {
    /// Finds the variables of an integrand: its names other than functions, constants and `parameters`.
    ///
    /// ```
    /// use holonome_integrals::Integrand;
    /// assert_eq!(Integrand::variables_in(r"\Gamma(a) x^a e^{-t x}", &["a"])?, ["t", "x"]);
    /// # Ok::<(), holonome_integrals::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Parse`, with the place, if a name could be something else than a variable.
    pub fn variables_in(text: &str, parameters: &[&str]) -> Result<Vec<String>> {
        Ok(Vocabulary::of(Dialect::Integrand, &[text], parameters, &|_| false)?.variables)
    }

    /// The text without the names of its functions, in which [`variables_in`](holonome_poly::variables_in)
    /// finds its variables.
    #[deprecated(since = "0.1.1", note = "`Integrand::variables_in` knows every spelling")]
    pub fn without_functions(text: &str) -> String {
        let calls = ["exp", "Exp", "sqrt", "Sqrt"]
            .into_iter()
            .flat_map(|name| ["(", "[", " ("].map(|bracket| (name, bracket)));
        calls.fold(text.to_owned(), |text, (name, bracket)| {
            let pieces: Vec<&str> = text.split(&format!("{name}{bracket}")).collect();
            let joint = |before: &str| {
                if before.ends_with(char::is_alphabetic) {
                    name.into()
                } else {
                    format!("1{}*", " ".repeat(name.len() - 2))
                }
            };
            pieces[1..].iter().fold(pieces[0].to_owned(), |all, piece| {
                format!("{all}{}{bracket}{piece}", joint(&all))
            })
        })
    }

    /// Reads a product of a rational function, powers such as `(1-x)^(a-1/2)` or `sqrt(x)`, and `exp(…)` of a
    /// rational function. The crate's example shows it.
    ///
    /// The spellings are those of [`PolyRing::parse`](holonome_poly::PolyRing::parse). Constant factors
    /// such as `Gamma(1/3)` and `pi` are dropped, since they change no differential equation.
    ///
    /// # Errors
    ///
    /// `Parse`, or `InvalidArgument` with the cause if the text is no such product.
    pub fn parse(text: &str, variables: &[impl AsRef<str>], parameters: &[String]) -> Result<Self> {
        let names = Names {
            coordinates: variables.iter().map(|name| name.as_ref().into()).collect(),
            parameters: parameters.to_vec(),
        };
        Self::read(text, names, &Control::new())
    }

    /// [`parse`](Self::parse) for the other Holonome crates, which `control` can interrupt.
    #[doc(hidden)]
    pub fn read(text: &str, names: Names, control: &Control) -> Result<Self> {
        let tree = names.functions()?.syntax(Dialect::Integrand, text)?;
        Ok(Hyperexponential::read(text, &tree, names, control)?.integrand)
    }
}

/// An [`Integrand`], with what that forgets of its text.
#[derive(Clone, Debug)]
pub struct Hyperexponential {
    /// The function, up to a constant factor.
    pub integrand: Integrand,
    /// What roots are taken of. A root of a square has a corner.
    pub radicands: Vec<Polynomial>,
    /// The rational function that it is, if it is one.
    pub fraction: Option<Fraction>,
    product: Product,
}

impl Hyperexponential {
    /// Reads a part of the syntax of `text`.
    pub(crate) fn read(text: &str, tree: &Node, names: Names, control: &Control) -> Result<Self> {
        let field = RationalFunctions::new(names.functions()?.names())?;
        let mut reader = Reader {
            text,
            field: &field,
            variables: (0..names.coordinates.len()).collect(),
            budget: Budget::for_text(text, Dialect::Integrand),
            divisors: Vec::new(),
            repeated: Vec::new(),
            control,
            depth: 0,
        };
        let product = reader.product(tree)?;
        reader.divisors.arrange_by_key(|divisor| divisor.offset);
        let divisors: Vec<Polynomial> =
            reader.divisors.into_iter().map(|divisor| divisor.polynomial).collect();

        // A factor with a natural exponent belongs to the numerator.
        let mut expansion = Expansion::new(field.ring(), text, &mut reader.budget);
        let mut numerator = product.rational.numerator().clone();
        let mut powers = Vec::new();
        for factor in irreducible_factors(&field, &product, &divisors, &reader.repeated, control)? {
            let natural = as_rational(&factor.exponent)
                .filter(|exponent| exponent.is_integer() && !exponent.is_negative());
            match natural.filter(|_| !factor.is_singular) {
                Some(natural) => {
                    let natural = natural.floor().to_u64().and_then(|e| u32::try_from(e).ok());
                    let power = expansion.power(
                        &factor.base,
                        natural.ok_or(Error::ExponentOverflow)?,
                        0,
                    )?;
                    numerator = expansion.multiply(&numerator, &power, 0)?;
                }
                None => powers.push((factor.base, factor.exponent)),
            }
        }
        let radicands = product.powers.iter().filter_map(|(base, exponent)| match base {
            Base::Rational(base) if as_rational(exponent).is_none_or(|e| !e.is_integer()) => {
                Some([base.numerator().clone(), base.denominator().clone()])
            }
            _ => None,
        });
        Ok(Hyperexponential {
            radicands: radicands.flatten().filter(|p| !p.is_constant()).collect(),
            fraction: product.as_fraction().cloned(),
            integrand: Integrand { names, numerator, powers, exponent: product.exponent.clone() },
            product,
        })
    }

    /// The factor that adding 1 to a parameter gives, if it is rational.
    pub(crate) fn ratio_of_shift(&self, parameter: usize) -> Result<Option<Fraction>> {
        self.product.ratio_of_shift(&self.integrand.field()?, parameter)
    }
}

/// The factors of `product` outside its numerator, and of the `divisors` of its text.
///
/// Checkpoints hold their order, so it must stay as it is.
fn irreducible_factors(
    field: &RationalFunctions,
    product: &Product,
    divisors: &[Polynomial],
    repeated: &[Polynomial],
    control: &Control,
) -> Result<Vec<Factor>> {
    let mut factors: Vec<Factor> = Vec::new();
    let mut note = |p: &Polynomial, exponent: &Fraction, is_singular: bool| -> Result<()> {
        if p.is_zero() {
            return Err(Hypothesis::ZeroPolynomial.into());
        }
        for (base, multiplicity) in factors_knowing(p, repeated, control)? {
            let place = factors.iter().position(|known| known.base == base).unwrap_or_else(|| {
                factors.push(Factor { base, exponent: field.zero(), is_singular: false });
                factors.len() - 1
            });
            let factor = &mut factors[place];
            field.add_mul(&mut factor.exponent, exponent, &field.integer(&multiplicity.into()));
            factor.is_singular |= is_singular;
        }
        Ok(())
    };

    for (base, exponent) in &product.powers {
        if let Base::Rational(base) = base {
            note(base.numerator(), exponent, false)?;
            note(base.denominator(), &field.neg(exponent), false)?;
        }
    }
    note(product.rational.denominator(), &field.neg(&field.one()), false)?;
    for singular in [product.exponent.denominator()].into_iter().chain(divisors) {
        note(singular, &field.zero(), true)?;
    }
    Ok(factors)
}

/// The factors of a nonzero `p` in their usual order, after those of the `likely` divisors are taken out.
fn factors_knowing(
    p: &Polynomial,
    likely: &[Polynomial],
    control: &Control,
) -> Result<Vec<(Polynomial, u32)>> {
    let mut rest = p.clone();
    let mut orders = Map::<Polynomial, u32>::default();
    for divisor in likely.iter().filter(|divisor| !divisor.is_constant()) {
        for (base, _) in divisor.factor(control)?.factors {
            while let Some(quotient) = rest.div_exact(&base)? {
                control.check()?;
                rest = quotient;
                *orders.entry(base.clone()).or_default() += 1;
            }
        }
    }
    orders.extend(rest.factor(control)?.factors);
    let sorted = Factorization::of(orders.keys().cloned()).factors;
    Ok(sorted.into_iter().map(|(base, _)| (base.clone(), orders[&base])).collect())
}
