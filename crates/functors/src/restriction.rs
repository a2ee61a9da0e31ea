//! Restriction, and integration as the restriction of a Fourier transform.

use holonome_core::internal::{Problem, Step};
use holonome_field::{Control, Error, Field, Rational, Result};
use holonome_groebner::Vector;
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, Polynomial};

use crate::derived::derived;
use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::module::Module;
use crate::names::Names;
use crate::operators::Rows;
use crate::restricted::Restriction;
use crate::theorems;
use crate::truncation::Generator;

/// A restriction or an integral: a module over the algebra on the other variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Image {
    /// The module. Its relations are a reduced Gröbner basis.
    pub module: Module,
    /// The elements of the given module whose classes are its generators.
    pub generators: Vec<Vector>,
    /// The reduced grevlex basis of the operators that kill the class of the first given generator.
    pub ideal: Vec<Polynomial>,
    /// The same for the relations among the classes of all given generators.
    pub relations: Vec<Vector>,
}

/// A module, and the coordinates that are set to these values or else integrated out.
#[derive(Hash)]
struct Question<'a> {
    module: &'a Module,
    along: Vec<usize>,
    values: Option<Vec<Rational>>,
}

impl<'a> Question<'a> {
    fn new<'n>(
        module: &'a Module,
        names: impl Iterator<Item = &'n str>,
        values: Option<Vec<Rational>>,
    ) -> Result<Self> {
        let along = module.names.places(names)?;
        if along.is_empty() {
            return Err(Error::InvalidArgument("at least one variable must be named".into()));
        }
        Ok(Question { module, along, values })
    }

    fn at(module: &'a Module, point: &[(impl AsRef<str>, Rational)]) -> Result<Self> {
        let values = point.iter().map(|(_, value)| value.clone()).collect();
        Self::new(module, point.iter().map(|(name, _)| name.as_ref()), Some(values))
    }

    fn target(&self) -> Names {
        self.module.names.without(&self.along)
    }

    /// The module whose restriction to the origin is wanted.
    fn moved<F: Field>(&self, run: &Run<'_, F>) -> Result<Rows<F>> {
        let rows = run.rows(self.module)?;
        let (over, Some(values)) = (&rows.over, &self.values) else {
            return rows.fourier(&self.along);
        };
        let mut origin = vec![over.field().zero(); over.n];
        for (&i, value) in self.along.iter().zip(values) {
            origin[i] = over.field().rational(value)?;
        }
        rows.substituted(over, |i| (over.x(i) + over.ring.constant(origin[i].clone()), over.d(i)))
    }

    fn image(&self, control: &Control) -> Result<Image> {
        let (labels, matrices) = evaluate(self, &self.target(), control)?;
        let ring = self.module.names.operators()?;
        let [module, ideal, all] = exactly(matrices)?;
        let start = if self.values.is_some() { self.module.names.coordinates.len() } else { 0 };
        let generator = |(place, beta): Generator| {
            let exponents = self.along.iter().zip(beta.iter());
            let word = exponents
                .fold(Monomial::one(ring.variable_count()), |m, (i, &e)| m.with(start + i, e));
            let mut vector = vec![ring.zero(); self.module.rank()];
            vector[place] = ring.monomial(word);
            vector
        };
        let generators = labels.into_iter().map(generator).collect();
        Ok(Image {
            module,
            generators,
            ideal: ideal.into_ideal(),
            relations: all.relations().to_vec(),
        })
    }

    fn derived(self, control: &Control) -> Result<Vec<Module>> {
        let target = self.target();
        Ok(evaluate(&Derived(self), &target, control)?.1)
    }
}

impl Functor for Question<'_> {
    type Shape = Vec<Generator>;

    fn step(&self) -> Step {
        Step::new(if self.values.is_some() { "restriction" } else { "integration" })
    }

    fn describe(&self) -> String {
        let names = self.along.iter().map(|&i| self.module.names.coordinates[i].as_str());
        let Some(values) = &self.values else {
            return format!("{} over {}", self.module, names.collect::<Vec<_>>().join(", "));
        };
        let point: Vec<String> =
            names.zip(values).map(|(name, value)| format!("{name} = {value}")).collect();
        format!("{} at {}", self.module, point.join(", "))
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Self::Shape, Vec<Rows<F>>)> {
        let module = &self.moved(run)?;
        let restricted = Restriction { module, along: &self.along, run }.solve(run.control)?;
        let (labels, matrices) = restricted.presented(module.rank, run.control)?;
        Ok((labels, matrices.into()))
    }
}

#[derive(Hash)]
struct Derived<'a>(Question<'a>);

impl Functor for Derived<'_> {
    type Shape = ();

    fn step(&self) -> Step {
        let name =
            if self.0.values.is_some() { "derived-restriction" } else { "derived-integration" };
        Step::new(name).resting_on(&theorems::RESTRICTION)
    }

    fn describe(&self) -> String {
        self.0.describe()
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        Ok(((), derived(&self.0.moved(run)?, &self.0.along, self.0.along.len() + 1, run)?))
    }
}

/// The restriction of a holonomic module to the subspace where the named variables have these values.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, galgebra::weyl, restrict};
/// let exponential = Ideal::parse(&weyl(Rationals, ["x", "y"])?, ["dx - y", "dy - x"])?;
/// let on_line = restrict(&Module::cyclic(&exponential)?, &[("y", 3.into())], &Control::new())?;
/// assert_eq!(on_line.ideal[0].to_string(), "dx-3");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotHolonomic`; `Hypothesis::RootTooLarge` if the truncation cannot fit; and
/// `InvalidName` unless the names are distinct coordinates.
pub fn restrict(
    module: &Module,
    point: &[(impl AsRef<str>, Rational)],
    control: &Control,
) -> Result<Image> {
    Question::at(module, point)?.image(control)
}

/// The cohomology modules H⁰, H⁻¹, … of the derived restriction: one more than there are named variables.
///
/// # Errors
///
/// Those of [`restrict`].
pub fn derived_restriction(
    module: &Module,
    point: &[(impl AsRef<str>, Rational)],
    control: &Control,
) -> Result<Vec<Module>> {
    Question::at(module, point)?.derived(control)
}

/// The integral of a holonomic module: its quotient by the derivatives by the named variables. The
/// crate's example shows it.
///
/// # Errors
///
/// Those of [`restrict`].
pub fn integrate(module: &Module, over: &[impl AsRef<str>], control: &Control) -> Result<Image> {
    Question::new(module, over.iter().map(AsRef::as_ref), None)?.image(control)
}

/// The cohomology modules H⁰, H⁻¹, … of the derived integration: the relative de Rham cohomology,
/// from the forms of top degree down.
///
/// # Errors
///
/// Those of [`restrict`].
pub fn derived_integration(
    module: &Module,
    over: &[impl AsRef<str>],
    control: &Control,
) -> Result<Vec<Module>> {
    Question::new(module, over.iter().map(AsRef::as_ref), None)?.derived(control)
}
