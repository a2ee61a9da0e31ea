//! What the functors rest on: Fourier transforms, b-functions, strict resolutions and duals.

use holonome_core::internal::Step;
use holonome_dmod::internal::Layout;
use holonome_field::{Control, Error, Field, Rationals, Result};
use holonome_groebner::{Submodule, Vector};
use holonome_poly::internal::TrustedElements;
use holonome_poly::{PolyRing, Polynomial};

use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::filtered::{Filtered, Generation, holonomic_basis};
use crate::homology::homology;
use crate::module::Module;
use crate::operators::{Rows, component};

/// The image of a module under x ↦ ∂, ∂ ↦ −x for the named variables.
///
/// ```
/// use holonome_functors::{Ideal, Module, Rationals, fourier, galgebra::weyl};
/// let airy = Module::cyclic(&Ideal::parse(&weyl(Rationals, ["x"])?, ["dx^2 - x"])?)?;
/// assert_eq!(fourier(&airy, &["x"])?.relations()[0][0].to_string(), "x^2-dx");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `InvalidName` unless the names are distinct coordinates.
pub fn fourier(module: &Module, variables: &[impl AsRef<str>]) -> Result<Module> {
    quarter_turn(module, &module.names.places(variables.iter().map(AsRef::as_ref))?, 1)
}

/// The image under x ↦ −∂, ∂ ↦ x, which undoes [`fourier`]. Macaulay2's `Fourier` has these signs.
///
/// # Errors
///
/// Those of [`fourier`].
pub fn opposite_fourier(module: &Module, variables: &[impl AsRef<str>]) -> Result<Module> {
    quarter_turn(module, &module.names.places(variables.iter().map(AsRef::as_ref))?, -1)
}

/// The image under x ↦ `sign`·∂, ∂ ↦ −`sign`·x.
fn quarter_turn(module: &Module, along: &[usize], sign: i64) -> Result<Module> {
    let ring = module.names.operators()?;
    let layout = Layout { n: module.names.coordinates.len() };
    let mut images = ring.variables();
    for &i in along {
        images[i] = ring.integer(sign) * ring.variable(layout.derivation(i));
        images[layout.derivation(i)] = ring.integer(-sign) * ring.variable(i);
    }
    let row = |row: &Vector| row.iter().map(|p| ring.import(p)?.compose(&ring, &images)).collect();
    let rows = module.relations().iter().map(row).collect::<Result<Vec<Vector>>>()?;
    Module::new(&Submodule::new(&ring, module.rank(), rows)?)
}

#[derive(Hash)]
struct Standard<'a>(&'a Module);

impl Functor for Standard<'_> {
    type Shape = ();

    fn step(&self) -> Step {
        Step::new("basis-of-relations")
    }

    fn describe(&self) -> String {
        self.0.to_string()
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        Ok(((), vec![run.rows(self.0)?.basis(run.control)?]))
    }
}

/// The same module, with the reduced grevlex basis of its relations. With parameters it is that for
/// general values.
pub fn with_standard_relations(module: &Module, control: &Control) -> Result<Module> {
    let [module] = exactly(evaluate(&Standard(module), &module.names, control)?.1)?;
    Ok(module)
}

fn require_weights(module: &Module, w: &[i64]) -> Result<()> {
    let n = module.names.coordinates.len();
    if w.len() == n && w.iter().all(|weight| weight.unsigned_abs() < 1 << 12) {
        return Ok(());
    }
    Err(Error::InvalidArgument(format!("expected {n} weights below 2^12, one for each variable")))
}

#[derive(Hash)]
struct Indicial<'a>(&'a Module, &'a [i64]);

impl Functor for Indicial<'_> {
    type Shape = ();

    fn step(&self) -> Step {
        Step::new("indicial-polynomial").resting_on(&holonome_dmod::theorems::HOLONOMIC_B_FUNCTION)
    }

    fn describe(&self) -> String {
        format!("{} for the weights {:?}", self.0, self.1)
    }

    /// The coefficients of b, as one vector.
    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        let basis = holonomic_basis(&run.rows(self.0)?, run.control)?;
        let b = Filtered::new(&basis, self.1, run.control)?.b_function(run.control)?;
        Ok(((), vec![Rows::new(&basis.over, b.degree() + 1, vec![b.at(&basis.over.unit(1))])]))
    }
}

/// The b-function of a holonomic module for weights of any signs: the least b for which b(Σ wᵢ·xᵢ·∂ᵢ)
/// kills the generators of the graded module. It is a polynomial in a fresh `s` and the parameters.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, b_function, galgebra::weyl};
/// let bessel = Ideal::parse(&weyl(Rationals, ["x"])?, ["x^2*dx^2 + x*dx + x^2 - 9"])?;
/// assert_eq!(b_function(&Module::cyclic(&bessel)?, &[1], &Control::new())?.to_string(), "s^2-9");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotHolonomic`, and `InvalidArgument` unless there is one weight for each coordinate.
pub fn b_function(module: &Module, w: &[i64], control: &Control) -> Result<Polynomial> {
    require_weights(module, w)?;
    let [coefficients] = exactly(evaluate(&Indicial(module, w), &module.names, control)?.1)?;
    let s = module.ring().fresh_name("s");
    let line = PolyRing::new(Rationals, [&s].into_iter().chain(&module.names.parameters))?;
    let mut descending = coefficients.relations()[0].iter().rev();
    descending.try_fold(line.zero(), |sum, c| Ok(sum * line.variable(0) + line.import(c)?))
}

/// One map of a free resolution.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Differential {
    /// The image of each generator of its source.
    pub rows: Vec<Vector>,
    /// The order of each of those generators in the filtration.
    pub shifts: Vec<i64>,
}

/// For each map of a resolution, the orders of the generators of its source.
type Orders = Vec<Vec<i64>>;

/// The first maps of an exact, strict resolution.
fn exact_resolution<F: Field>(
    basis: &Rows<F>,
    w: &[i64],
    length: usize,
    control: &Control,
) -> Result<(Orders, Vec<Rows<F>>)> {
    let maps = Filtered::new(basis, w, control)?.resolution(length, Generation::Exact, control)?;
    Ok(maps
        .into_iter()
        .map(|(map, shifts)| (shifts.iter().map(|shift| shift.order).collect(), map))
        .unzip())
}

#[derive(Hash)]
struct Resolution<'a>(&'a Module, &'a [i64], usize);

impl Functor for Resolution<'_> {
    type Shape = Orders;

    fn step(&self) -> Step {
        Step::new("strict-resolution")
    }

    fn describe(&self) -> String {
        format!("{} for the weights {:?}", self.0, self.1)
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Self::Shape, Vec<Rows<F>>)> {
        exact_resolution(&run.rows(self.0)?.basis(run.control)?, self.1, self.2, run.control)
    }
}

/// The first `length` maps of a free resolution that is strict for the filtration by the weights (−w, w),
/// in which the generators of the module have order 0. The list ends sooner if the resolution does.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, galgebra::weyl, resolution};
/// let constants = Module::cyclic(&Ideal::parse(&weyl(Rationals, ["x", "y"])?, ["dx", "dy"])?)?;
/// let koszul = resolution(&constants, &[1, 1], 5, &Control::new())?;
/// assert_eq!(koszul.iter().map(|map| &map.shifts[..]).collect::<Vec<_>>(), [&[1, 1][..], &[2]]);
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `InvalidArgument` if the ring has parameters, or unless there is one weight for each coordinate.
pub fn resolution(
    module: &Module,
    w: &[i64],
    length: usize,
    control: &Control,
) -> Result<Vec<Differential>> {
    require_weights(module, w)?;
    if !module.names.parameters.is_empty() {
        return Err(Error::InvalidArgument("a resolution takes no parameters".into()));
    }
    let (shifts, maps) = evaluate(&Resolution(module, w, length), &module.names, control)?;
    let maps = maps.iter().zip(shifts).filter(|(_, shifts)| !shifts.is_empty());
    Ok(maps.map(|(map, shifts)| Differential { rows: map.relations().to_vec(), shifts }).collect())
}

/// The map between the duals, as left modules by x ↦ x, ∂ ↦ −∂ with products reversed.
fn transposed<F: Field>(map: &Rows<F>) -> Rows<F> {
    let over = &map.over;
    let derivations = over.layout().derivations();
    let with_marker = [&derivations[..], &[over.marker()]].concat();
    let mut columns = vec![Vec::new(); map.rank];
    for (place, row) in map.rows.iter().enumerate() {
        for (orders, coefficient) in row.coefficients_in(&with_marker) {
            let derivative = over.ring.monomial(orders.with(over.marker(), place as u32));
            let is_odd = derivations.iter().map(|&d| orders[d]).sum::<u32>() % 2 == 1;
            let adjoint = derivative * if is_odd { -coefficient } else { coefficient };
            columns[component(&orders)].extend(adjoint.into_terms());
        }
    }
    Rows::new(
        over,
        map.rows.len(),
        columns.into_iter().map(|terms| over.ring.sum_of(terms)).collect(),
    )
}

#[derive(Hash)]
struct Dual<'a>(&'a Module);

impl Functor for Dual<'_> {
    type Shape = ();

    fn step(&self) -> Step {
        Step::new("holonomic-dual")
    }

    fn describe(&self) -> String {
        self.0.to_string()
    }

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<((), Vec<Rows<F>>)> {
        Ok(((), vec![dual_of(&run.rows(self.0)?, run.control)?]))
    }
}

/// The last cohomology of the transposed resolution.
pub(crate) fn dual_of<F: Field>(module: &Rows<F>, control: &Control) -> Result<Rows<F>> {
    let basis = holonomic_basis(module, control)?;
    let over = &basis.over;
    let n = basis.over.n;
    let (_, mut maps) = exact_resolution(&basis, &vec![0; n], n + 1, control)?;
    maps.resize(n + 1, Rows::new(over, 0, Vec::new()));
    let boundaries = n.checked_sub(1).map_or(Vec::new(), |last| transposed(&maps[last]).rows);
    homology(&transposed(&maps[n]), &[], &boundaries, control)
}

/// The holonomic dual Extⁿ(M, D), as a left module.
///
/// ```
/// use holonome_functors::{Control, Ideal, Module, Rationals, dual, galgebra::weyl};
/// let root = Module::cyclic(&Ideal::parse(&weyl(Rationals, ["x"])?, ["x*dx - 1/3"])?)?;
/// assert_eq!(dual(&root, &Control::new())?.to_string(), "D^1 / [[x*dx+4/3]]");
/// # Ok::<(), holonome_functors::Error>(())
/// ```
///
/// # Errors
///
/// `Hypothesis::NotHolonomic`.
pub fn dual(module: &Module, control: &Control) -> Result<Module> {
    let [dual] = exactly(evaluate(&Dual(module), &module.names, control)?.1)?;
    Ok(dual)
}
