use std::fmt;

use holonome_cgs::{Cell, Stratified, refine};
use holonome_field::{Certainty, Control, Error, Hypothesis, Rational, Result};
use holonome_poly::{MonomialOrder, Polynomial, Univariate};
use holonome_singularity::{Roots, Weights, global_roots, lattice_roots, outcome};

use crate::rings::require_function;
use crate::root::root_loci;
use crate::routes::{general, minus_one};
use crate::structure::automatic;

/// A route to the b-function.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
pub enum Method {
    /// A formula or the lattice where their hypotheses are verified, else the annihilator.
    #[default]
    Auto,
    /// The minimal polynomial of s modulo Ann f^s, f and its derivatives.
    Annihilator,
    /// The minimal polynomial of t·∂t modulo the initial ideal of Malgrange's ideal.
    Initial,
    /// Oaku's ideal of `D[s]`, and the minimal polynomial of s.
    Oaku,
    /// Oaku's ideal of `D[s]`, and two eliminations.
    OakuElimination,
    /// The Brieskorn lattices of the singular points, which must be isolated.
    Lattice,
    /// Closed forms for monomials, and for sums and products in separate variables. Asking for
    /// it is the same as asking for [`Auto`](Method::Auto).
    Formula,
}

impl fmt::Display for Method {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Auto => "auto",
            Self::Annihilator => "annihilator",
            Self::Initial => "initial",
            Self::Oaku => "oaku",
            Self::OakuElimination => "oaku-elimination",
            Self::Lattice => "lattice",
            Self::Formula => "formula",
        })
    }
}

/// Which b-function to compute, and how. The default is the global one, by [`Method::Auto`].
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) method: Method,
    pub(crate) point: Option<Vec<Rational>>,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes this route.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Options { method: if method == Method::Formula { Method::Auto } else { method }, ..self }
    }

    /// Asks for the local b-function at a point.
    #[must_use]
    pub fn at(self, point: impl IntoIterator<Item = impl Into<Rational>>) -> Self {
        Options { point: Some(point.into_iter().map(Into::into).collect()), ..self }
    }
}

/// A Bernstein–Sato polynomial, with how it was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct BFunction {
    roots: Roots,
    method: Method,
    certainty: Certainty,
}

impl BFunction {
    pub(crate) fn new(roots: Roots, method: Method, control: &Control) -> Self {
        BFunction { roots, method, certainty: control.certainty() }
    }

    /// The roots of b(s), with multiplicities.
    pub fn roots(&self) -> &Roots {
        &self.roots
    }

    /// The roots of the reduced b-function b(s)/(s + 1).
    pub fn reduced(&self) -> Roots {
        self.roots.over(&minus_one())
    }

    /// The polynomial b(s), multiplied out.
    pub fn polynomial(&self) -> Univariate {
        self.roots.polynomial()
    }

    /// The negative of the greatest root; `None` where the threshold is infinite, for b = 1.
    pub fn log_canonical_threshold(&self) -> Option<Rational> {
        self.roots.iter().next().map(|(root, _)| -root)
    }

    /// The route that gave the answer.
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

/// The global b-function: the monic b of least degree with P(s)·f^(s+1) = b(s)·f^s.
///
/// It is 1 for a nonzero constant, and an error for 0. The crate's example shows it.
pub fn b_function(f: &Polynomial, control: &Control) -> Result<BFunction> {
    b_function_with(f, &Options::new(), control)
}

/// The global or a local b-function, by a chosen route.
///
/// ```
/// use holonome_dmod::{Control, Options, PolyRing, Rationals, b_function_with};
/// let f = PolyRing::new(Rationals, ["x", "y", "z"])?.parse("x*z^2 + y^3")?;
/// let b = b_function_with(&f, &Options::new().at([1, 0, 0]), &Control::new())?;
/// assert_eq!(b.to_string(), "(s+5/6)*(s+1)*(s+7/6)");
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn b_function_with(f: &Polynomial, options: &Options, control: &Control) -> Result<BFunction> {
    require_function(f)?;
    let (roots, method) = match &options.point {
        Some(point) => local(f, point, options.method, control)?,
        None => global(f, options.method, control)?,
    };
    if roots.iter().any(|(root, _)| !root.is_negative()) {
        return Err(Error::Internal("a root of a b-function is not negative"));
    }
    Ok(BFunction::new(roots, method, control))
}

pub(crate) fn global(f: &Polynomial, method: Method, control: &Control) -> Result<(Roots, Method)> {
    match method {
        _ if f.is_constant() => Ok((Roots::default(), Method::Formula)),
        Method::Auto | Method::Formula => automatic(f, control),
        Method::Lattice => Ok((global_roots(f, control)?, method)),
        _ => general(f, method, control),
    }
}

fn local(
    f: &Polynomial,
    point: &[Rational],
    method: Method,
    control: &Control,
) -> Result<(Roots, Method)> {
    if !f.evaluate(point)?.is_zero() {
        return Ok((Roots::default(), Method::Formula));
    }
    let moved = f.translate(point)?;
    let is_cone = Weights::homogeneous(&moved).is_some();
    if method == Method::Lattice || method == Method::Auto && !is_cone {
        match outcome(lattice_roots(&moved, control))? {
            Err(Hypothesis::NotIsolated) if method == Method::Auto => {}
            found => return Ok((found?, Method::Lattice)),
        }
    }
    // Every point of a cone comes arbitrarily near its vertex, which so has all the roots.
    let (roots, used) = global(if is_cone { &moved } else { f }, method, control)?;
    if is_cone {
        return Ok((roots, used));
    }
    let mut present = Vec::new();
    for (root, locus) in root_loci(f, &roots, control)? {
        if locus.iter().all(|equation| equation.evaluate(point).is_ok_and(|value| value.is_zero()))
        {
            present.push((root, 1));
        }
    }
    Ok((
        present.into_iter().collect(),
        if method == Method::Auto { Method::Annihilator } else { used },
    ))
}

/// The stratification of the whole space by the local b-function.
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, local_b_functions};
/// let f = PolyRing::new(Rationals, ["x", "y", "z"])?.parse("x*z^2 + y^3")?;
/// let degrees: Vec<usize> = local_b_functions(&f, &Control::new())?.iter().map(|(_, b)| b.roots().degree()).collect();
/// assert_eq!(degrees, [0, 1, 3, 5]);
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn local_b_functions(f: &Polynomial, control: &Control) -> Result<Stratified<BFunction>> {
    let space = f.ring().with_order(MonomialOrder::GrevLex)?;
    let mut cells = vec![(Cell::whole(&space), Roots::default())];
    for (root, locus) in root_loci(f, b_function(f, control)?.roots(), control)? {
        let locus = space.import_all(&locus)?;
        cells = refine(cells, |cell, roots| {
            let with =
                |inside: bool| roots.times(&Roots::from_iter([(root.clone(), inside.into())]));
            Ok(cell
                .split(&locus, control)?
                .into_iter()
                .map(|(cell, inside)| (cell, with(inside)))
                .collect())
        })?;
    }
    Ok(Stratified::merge(cells, control)?
        .map(|roots| BFunction::new(roots, Method::Annihilator, control)))
}
