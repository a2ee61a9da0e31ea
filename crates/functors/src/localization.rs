//! Localization at a polynomial, and the Weyl closure.
//!
//! Off f = 0 a module lives on the graph of v = 1/f, and the localization is its integral over v, in
//! which the class of vᵏ·u is u/f^(k+2). The algorithm is Oaku, Takayama and Walther's.

use holonome_cgs::ParametricRing;
use holonome_core::internal::{Arranging, Explaining, Step};
use holonome_dmod::{family, singular_locus};
use holonome_field::{Control, Field, Hypothesis, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_groebner::{Ideal, Vector};
use holonome_poly::Polynomial;

use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::module::Module;
use crate::names::Names;
use crate::operators::{Operators, Rows};
use crate::restricted::Restricted;
use crate::theorems;

/// The module `M[1/f]`, with the map from M.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Localization {
    /// The module. Its generators are those of M, each divided by f to the power `exponent`.
    pub module: Module,
    /// So the map from M takes each generator to this power of f times the one in its place.
    pub exponent: u32,
    /// The reduced grevlex basis of the operators that kill the image of the first generator of M.
    pub ideal: Vec<Polynomial>,
    /// The same for the relations among the images of all generators of M.
    pub relations: Vec<Vector>,
}

#[derive(Hash)]
struct Localize<'a> {
    module: &'a Module,
    f: Polynomial,
    wants_module: bool,
}

impl Functor for Localize<'_> {
    type Shape = u32;

    fn step(&self) -> Step {
        Step::new("localization").resting_on(&theorems::LOCALIZATION)
    }

    fn describe(&self) -> String {
        format!("{} at {}", self.module, self.f)
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(u32, Vec<Rows<F>>)> {
        let module = run.rows(self.module)?;
        let control = &run.control.stage("elimination");
        let over = &module.over;
        let n = module.over.n;
        let f = run.vector(over, &self.module.names, std::slice::from_ref(&self.f))?;
        let larger = Operators::new(over.field(), n + 1)?;
        let v = larger.x(n);
        let lifted = larger.embed(&f)?;
        let field = &v * &v * larger.d(n);
        let graph = module
            .substituted(&larger, |i| (larger.x(i), larger.d(i) - lifted.derivative(i) * &field))?
            .with_multiples_of(&(&lifted * &v - larger.ring.one()));
        let integral = Restricted::new(&graph.fourier(&[n])?, &[n], run)?;
        let free = &integral.free;
        let relations = &integral.relations;
        let top = integral.generators.iter().map(|(_, power)| power[0]).max().unwrap_or(0);
        let among_first = |count: usize| {
            let images: Vec<_> =
                (0..count).map(|place| &f * &f * integral.class_of(place)).collect();
            free.relations_among(&images, relations, control)
        };
        let mut matrices = vec![among_first(module.rank)?];
        if self.wants_module {
            matrices.push(if module.rank == 1 { matrices[0].clone() } else { among_first(1)? });
            let class = |place| integral.class_of_multiple(place, &[top]);
            let generators: Vec<_> = (0..module.rank).map(class).collect();
            matrices.push(free.relations_among(&generators, relations, control)?);
        }
        Ok((top + 2, matrices))
    }
}

/// The localization at `f` of a module that is holonomic off `f` = 0.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, galgebra::weyl, localize};
/// let ring = weyl(Rationals, ["x"])?;
/// let with_torsion = Module::cyclic(&Ideal::parse(&ring, ["x*dx"])?)?;
/// let localized = localize(&with_torsion, &ring.parse("x")?, &Control::new())?;
/// assert_eq!(localized.ideal[0].to_string(), "dx");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::ZeroPolynomial`, `NotHolonomic` or `RootTooLarge`; and `RingMismatch` unless `f` is a
/// polynomial in the coordinates and parameters of the module.
pub fn localize(module: &Module, f: &Polynomial, control: &Control) -> Result<Localization> {
    let f = module.names.functions()?.import(f)?;
    if f.is_zero() {
        return Err(Hypothesis::ZeroPolynomial.into());
    }
    let (exponent, matrices) =
        evaluate(&Localize { module, f, wants_module: true }, &module.names, control)?;
    let [all, ideal, module] = exactly(matrices)?;
    Ok(Localization {
        module,
        exponent,
        ideal: ideal.into_ideal(),
        relations: all.relations().to_vec(),
    })
}

/// Equations of the singular locus of a module, for general values of its parameters.
pub(crate) fn singular_equations(module: &Module, control: &Control) -> Result<Vec<Polynomial>> {
    control.step(
        Step::new("singular-equations"),
        || module.to_string(),
        |control| {
            let ideal = module.generating_ideal()?;
            let equations = equations_of_locus(&ideal, &control.stage("singular locus"))?;
            module.names.functions()?.import_all(&equations)
        },
    )
}

fn equations_of_locus(ideal: &Ideal, control: &Control) -> Result<Vec<Polynomial>> {
    let names = Names::of(ideal.ring())?;
    let operators = weyl(Rationals, &names.coordinates)?;
    let equations = if names.parameters.is_empty() {
        singular_locus(&Ideal::import(&operators, ideal.generators())?, control)?.into_elements()
    } else {
        let ring = ParametricRing::new(&operators, &names.parameters)?.generic();
        let table =
            family::characteristic(&ring, &ring.ring().import_all(ideal.generators())?, control)?;
        table.into_iter().next().map_or(Vec::new(), |(_, found)| found.singular_locus)
    };
    if equations.is_empty() {
        return Err(Hypothesis::InfiniteRank.into());
    }
    Ok(equations)
}

/// The reduced grevlex basis of all operators with polynomial coefficients in the ideal that a left
/// ideal generates over the rational functions. As Tsai shows, it suffices to invert an equation of the
/// singular locus.
///
/// ```
/// use holonome_functors::{Control, Ideal, Rationals, galgebra::weyl, weyl_closure};
/// let ideal = Ideal::parse(&weyl(Rationals, ["x"])?, ["x*dx - 1"])?;
/// assert_eq!(format!("{:?}", weyl_closure(&ideal, &Control::new())?), "[dx^2, x*dx-1]");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotWeyl`, `InfiniteRank` or `RootTooLarge`.
pub fn weyl_closure(ideal: &Ideal, control: &Control) -> Result<Vec<Polynomial>> {
    Ok(weyl_closure_of_module(&Module::cyclic(ideal)?, control)?.into_ideal())
}

/// The module with all relations that hold over the rational functions: the quotient by its torsion.
///
/// # Errors
///
/// Those of [`weyl_closure`].
pub fn weyl_closure_of_module(module: &Module, control: &Control) -> Result<Module> {
    let step = Step::new("weyl-closure").resting_on(&theorems::WEYL_CLOSURE);
    let describe = || module.to_string();
    control.step(step, describe, |control| {
        let mut equations = singular_equations(module, control)?;
        equations.arrange_by_key(|equation| (equation.degree(), equation.terms().len()));
        let question = Localize { module, f: equations.swap_remove(0), wants_module: false };
        let [closure] = exactly(evaluate(&question, &module.names, control)?.1)?;
        Ok(closure)
    })
}
