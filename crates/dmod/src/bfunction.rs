use std::fmt;

use holonome_field::{Certainty, Control, Error, Rational, Result};
use holonome_poly::Univariate;
use holonome_singularity::Roots;

use crate::options::Method;

/// A Bernstein–Sato polynomial, with how it was found.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct BFunction {
    roots: Roots,
    method: Method,
    certainty: Certainty,
}

impl BFunction {
    pub(crate) fn new(roots: Roots, method: Method, control: &Control) -> Self {
        BFunction { roots, method, certainty: control.certainty() }
    }

    /// The result of a closed form, which is exact whatever was asked.
    pub(crate) fn exact(roots: Roots) -> Self {
        BFunction { roots, method: Method::Formula, certainty: Certainty::Proved }
    }

    /// The result of a closed form in other b-functions, as certain as the least certain of them.
    pub(crate) fn from_formula(roots: Roots, parts: &[Self]) -> Self {
        BFunction {
            certainty: parts.iter().map(Self::certainty).fold(Certainty::Proved, Ord::min),
            ..Self::exact(roots)
        }
    }

    /// The answer of a race, under the name of the route that was chosen to lead it. Which
    /// contestant ends first depends on the machine, and an answer must not.
    pub(crate) fn led_by(self, method: Method) -> Self {
        BFunction { method, ..self }
    }

    /// A b-function that was computed earlier.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if no b-function has these roots: they must be negative, and
    /// include −1 unless there are none.
    pub fn from_parts(roots: Roots, method: Method, certainty: Certainty) -> Result<Self> {
        let has_minus_one = roots.degree() == 0 || roots.multiplicity(&Rational::from(-1)) > 0;
        if has_minus_one && roots.iter().all(|(root, _)| root.is_negative()) {
            return Ok(BFunction { roots, method, certainty });
        }
        Err(Error::InvalidArgument(format!(
            "{roots} is no b-function: its roots must be negative, and include -1"
        )))
    }

    /// The roots of b(s), with multiplicities.
    pub fn roots(&self) -> &Roots {
        &self.roots
    }

    /// The roots of the reduced b-function b(s)/(s + 1).
    pub fn reduced(&self) -> Roots {
        self.roots.over(&Roots::s_plus_one())
    }

    /// The polynomial b(s), multiplied out.
    pub fn polynomial(&self) -> Univariate {
        self.roots.polynomial()
    }

    /// The negative of the greatest root; `None` where the threshold is infinite, for b = 1.
    pub fn log_canonical_threshold(&self) -> Option<Rational> {
        self.roots.iter().next().map(|(root, _)| -root)
    }

    /// The route that was asked for, or that [`Method::Auto`] chose. A rival that `Auto` lets race
    /// against its choice finds the same roots, and does not change this.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Whether the answer is proved: that b(s) satisfies the identity, and no divisor does.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }
}

impl fmt::Display for BFunction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.roots.fmt(out)
    }
}

/// Checks what is read: stored roots are as trusted as computed ones from then on.
#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for BFunction {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        #[serde(rename = "BFunction")]
        struct Parts {
            roots: Roots,
            method: Method,
            certainty: Certainty,
        }
        let Parts { roots, method, certainty } = Parts::deserialize(input)?;
        BFunction::from_parts(roots, method, certainty).map_err(serde::de::Error::custom)
    }
}
