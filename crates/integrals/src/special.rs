//! Special functions of rational arguments, each with a first-order system.

use holonome_field::{Error, Field, Result};
use holonome_poly::internal::{Function, ModularImage};
use holonome_poly::{Fraction, Polynomial, RationalFunctions};

/// A special function in an integrand.
#[derive(Clone, Debug, PartialEq)]
pub struct Special {
    /// Which one it is.
    pub function: Function,
    /// The order of a Bessel function, and else 0.
    pub index: Fraction,
    /// For a function that is given by its equation: the coefficients of that, in the variable of the
    /// equation and the parameters.
    pub equation: Vec<Polynomial>,
    /// Its argument.
    pub argument: Fraction,
}

/// Whether a call of `function` at a variable argument is a [`Special`].
pub(crate) fn is_special(function: Function) -> bool {
    use Function::{Beta, Binomial, Exp, Factorial, Gamma, Sqrt};
    !matches!(function, Exp | Sqrt | Gamma | Beta | Factorial | Binomial)
}

impl Special {
    /// The matrix M with Y′ = M·Y, at the argument. The first entry of Y is the function. The second is 1
    /// for a logarithm or an arctangent, z times the derivative for a Bessel function, and else the
    /// derivative. So the poles are as mild as they can be.
    pub(crate) fn matrix(&self, field: &RationalFunctions) -> Result<Vec<Vec<Fraction>>> {
        use Function::*;
        let z = &self.argument;
        let square = field.mul(z, z);
        let zero = field.zero();
        let one = field.one();
        let bessel = |shift: Fraction| {
            let above = field.add(&field.mul(&self.index, &self.index), &shift);
            Ok::<_, Error>([field.inv(z)?, field.div(&above, z)?, field.zero()])
        };
        let [right, below, last] = match self.function {
            Log => [field.inv(z)?, zero.clone(), zero],
            Atan => [field.inv(&field.add(&one, &square))?, zero.clone(), zero],
            Sin | Cos => [one.clone(), field.neg(&one), zero],
            Sinh | Cosh => [one.clone(), one, zero],
            Erf | Erfc => [one, zero, field.neg(&field.add(z, z))],
            AiryAi | AiryBi => [one, z.clone(), zero],
            BesselJ | BesselY => bessel(field.neg(&square))?,
            BesselI | BesselK => bessel(square)?,
            _ => return self.companion(field),
        };
        Ok(vec![vec![field.zero(), right], vec![below, last]])
    }

    fn companion(&self, field: &RationalFunctions) -> Result<Vec<Vec<Fraction>>> {
        let value = |p: &Polynomial| {
            let mut point = vec![self.argument.clone()];
            for parameter in &p.ring().names()[1..] {
                point.push(field.element(&field.ring().variable_named(parameter)?)?);
            }
            p.value_over(field, &point)
        };
        let mut last = self.equation.iter().map(value).collect::<Result<Vec<_>>>()?;
        let lead = field.neg(&last.pop().ok_or(Error::Internal("a function has no equation"))?);
        let order = last.len();
        let unit =
            |row: usize| (0..order).map(|k| field.integer(&u32::from(k == row).into())).collect();
        let last = last.iter().map(|c| field.div(c, &lead)).collect::<Result<_>>()?;
        Ok((1..order).map(unit).chain([last]).collect())
    }
}
