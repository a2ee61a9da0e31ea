//! Restriction, and integration as the restriction of a Fourier transform.

use holonome_core::internal::{Entrant, Racing};
use holonome_field::internal::Triangle;
use holonome_field::{Control, Error, Field, Rational, Result};
use holonome_groebner::Vector;
use holonome_poly::internal::TrustedElements;
use holonome_poly::{Monomial, Polynomial};

use crate::evaluation::{Functor, Run, evaluate, exactly};
use crate::filtered::{Filtered, Generation, holonomic_basis};
use crate::free::{Free, Shift};
use crate::homology::homology;
use crate::module::Module;
use crate::names::Names;
use crate::operators::{Rows, component};
use crate::powers::{Split, balanced_weights};
use crate::schreyer::truncated_resolution;
use crate::truncation::{Generator, Truncation};

/// The first can stall on a basis of syzygies, and the second on a wide window or many variables.
const MINIMAL_OR_SCHREYER: [Entrant; 2] = [Entrant::after(0, 1), Entrant::after(10, 1)];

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
}

/// The weights of the coordinates `along`, and those of all.
fn weights<F: Field>(module: &Rows<F>, along: &[usize]) -> (Vec<i64>, Vec<i64>) {
    let (own, mut all) = (balanced_weights(module, along), vec![0; module.over.n]);
    along.iter().zip(&own).for_each(|(&i, &weight)| all[i] = weight);
    (own, all)
}

/// The basis for the filtration along some coordinates, and the truncation by its b-function.
fn filtered<F: Field>(
    module: &Rows<F>,
    along: &[usize],
    run: &Run<'_, F>,
) -> Result<(Filtered<F>, Truncation<F>)> {
    let (own, weights) = weights(module, along);
    let filtered = Filtered::new(&holonomic_basis(module, run.control)?, &weights, run.control)?;
    let roots = run.integer_roots(filtered.b_function(run.control)?)?;
    Ok((filtered, Truncation::new(&module.over, along, own, &roots)?))
}

/// The restriction to the origin of some coordinates.
pub(crate) struct Restricted<F: Field> {
    /// The ∂^β·e that generate it.
    pub(crate) generators: Vec<Generator>,
    pub(crate) free: Free<F>,
    pub(crate) relations: Vec<Polynomial<F>>,
}

impl<F: Field> Restricted<F> {
    pub(crate) fn new(module: &Rows<F>, along: &[usize], run: &Run<'_, F>) -> Result<Self> {
        let (filtered, truncation) = filtered(module, along, run)?;
        Self::truncated(&filtered, &truncation, run)
    }

    /// The same, perhaps on other generators, and without a basis of the whole module where it has a [`Split`].
    fn by_any_route(module: &Rows<F>, along: &[usize], run: &Run<'_, F>) -> Result<Self> {
        let ((own, weights), control) = (weights(module, along), run.control);
        let Some(Split { powers, others, order }) = Split::of(module, along, &weights, control)?
        else {
            return Self::new(module, along, run);
        };
        holonomic_basis(module, control)?;
        let filtered = Filtered::new(&powers, &weights, control)?;
        let up_to = |order: i64| {
            Truncation::new(&module.over, along, own.clone(), &[0.into(), order.into()])
        };
        let rise =
            others.rows.iter().map(|row| filtered.free.shift_of(row).order).fold(0, i64::max);
        let truncation = up_to(order + rise)?;
        let mut restricted = Self::truncated(&filtered, &truncation, run)?;
        let source = up_to(order)?.generators(&vec![Shift::default(); others.rows.len()])?;
        restricted
            .relations
            .extend(truncation.matrix(&others, &source, &restricted.generators, control)?.rows);
        Ok(restricted)
    }

    fn truncated(
        filtered: &Filtered<F>,
        truncation: &Truncation<F>,
        run: &Run<'_, F>,
    ) -> Result<Self> {
        let basis =
            Rows::new(&filtered.free.over, filtered.free.shifts.len(), filtered.involutive());
        let shifts: Vec<Shift> = basis.rows.iter().map(|row| filtered.free.shift_of(row)).collect();
        let generators = truncation.generators(&filtered.free.shifts)?;
        let source = truncation.generators(&shifts)?;
        let relations = truncation.matrix(&basis, &source, &generators, run.control)?.rows;
        let degrees = generators.iter().map(|(_, beta)| beta.degree() as i64);
        Ok(Restricted { free: Free::graded(&truncation.over, degrees, 0)?, generators, relations })
    }

    /// The class of a generator of the given module. Below the window it is zero.
    pub(crate) fn class_of(&self, place: usize) -> Polynomial<F> {
        self.class_where(|own, beta| own == place && beta.is_one())
    }

    /// The class of ∂^β times a generator of the given module, unless that lies above the window.
    pub(crate) fn class_of_multiple(&self, place: usize, exponents: &[u32]) -> Polynomial<F> {
        self.class_where(|own, beta| own == place && **beta == *exponents)
    }

    fn class_where(&self, is_wanted: impl Fn(usize, &Monomial) -> bool) -> Polynomial<F> {
        let found = self.generators.iter().position(|(place, beta)| is_wanted(*place, beta));
        found.map_or_else(|| self.free.over.ring.zero(), |place| self.free.over.unit(place))
    }

    /// The generators that are needed, their relations, and the annihilator of the first class.
    pub(crate) fn presented(&self, control: &Control) -> Result<(Vec<Generator>, [Rows<F>; 2])> {
        let (free, first) = (&self.free, self.class_of(0));
        let (kept, basis, module) = free.pruned(&self.relations, &control.stage("module"))?;
        let ideal = if kept == [0] && !first.is_zero() {
            module.clone()
        } else {
            let first = free.decode(&basis.normal_form(&free.encode(&first), control)?);
            let first = free.over.renumbered(&first, |place| kept.binary_search(&place).ok());
            Free::graded(&free.over, kept.iter().map(|&place| free.shifts[place].degree), 0)?
                .relations_among(&[first], &module.rows, &control.stage("elimination"))?
        };
        Ok((kept.iter().map(|&place| self.generators[place].clone()).collect(), [module, ideal]))
    }
}

/// The first `count` cohomology modules of the derived restriction, H⁰ first.
pub(crate) fn derived<F: Field>(
    module: &Rows<F>,
    along: &[usize],
    count: usize,
    run: &Run<'_, F>,
) -> Result<Vec<Rows<F>>> {
    let ((filtered, truncation), control) = (filtered(module, along, run)?, run.control);
    // Schreyer's resolution is far from minimal, which only ranks do not mind.
    let entrants = &MINIMAL_OR_SCHREYER[..1 + usize::from(truncation.over.n == 0)];
    control.race(entrants, |number, control| {
        let maps = match number {
            _ if truncation.is_empty() => Vec::new(),
            0 => filtered.clone().resolution(count, Generation::Graded, control)?,
            _ => truncated_resolution(&filtered, count, &truncation.window, control)?,
        };
        cohomology(&truncation, &filtered.free.shifts, maps, count, control)
    })
}

/// The first `count` cohomology modules of a truncated resolution, whose first generators have these `shifts`.
fn cohomology<F: Field>(
    truncation: &Truncation<F>,
    shifts: &[Shift],
    maps: Vec<(Rows<F>, Vec<Shift>)>,
    count: usize,
    control: &Control,
) -> Result<Vec<Rows<F>>> {
    let (over, mut target) = (&truncation.over, truncation.generators(shifts)?);
    let mut complex = vec![Rows::new(over, 0, vec![over.ring.zero(); target.len()])];
    for (map, shifts) in maps {
        let source = truncation.generators(&shifts)?;
        complex.push(truncation.matrix(&map, &source, &target, control)?);
        target = source;
    }
    complex.resize(count + 1, Rows::new(over, 0, Vec::new()));
    let control = &control.stage("cohomology");
    if over.n > 0 {
        return complex
            .windows(2)
            .map(|maps| homology(&maps[0], &[], &maps[1].rows, control))
            .collect();
    }
    let rank = |map: &Rows<F>| {
        let mut span = Triangle::new(over.field());
        for row in &map.rows {
            span.insert(
                row.terms().iter().map(|(m, c)| (component(m), c.clone())).collect(),
                control,
            )?;
        }
        Ok(span.rank())
    };
    let ranks = complex.iter().map(rank).collect::<Result<Vec<_>>>()?;
    let dimension = |k: usize| complex[k].rows.len() - ranks[k] - ranks[k + 1];
    Ok((0..count).map(|k| Rows::new(over, dimension(k), Vec::new())).collect())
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
        let (ring, [module, ideal]) = (self.module.names.operators()?, exactly(matrices)?);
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
        Ok(Image { module, generators, ideal: ideal.into_ideal() })
    }

    fn derived(self, control: &Control) -> Result<Vec<Module>> {
        let target = self.target();
        Ok(evaluate(&Derived(self), &target, control)?.1)
    }
}

impl Functor for Question<'_> {
    type Shape = Vec<Generator>;

    fn apply<F: Field>(&self, run: &Run<'_, F>) -> Result<(Self::Shape, Vec<Rows<F>>)> {
        let restricted = Restricted::by_any_route(&self.moved(run)?, &self.along, run)?;
        restricted.presented(run.control).map(|(labels, matrices)| (labels, matrices.into()))
    }
}

#[derive(Hash)]
struct Derived<'a>(Question<'a>);

impl Functor for Derived<'_> {
    type Shape = ();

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

#[cfg(test)]
mod tests {
    use holonome_dmod::annihilator_of_power;
    use holonome_field::{Integer, Rationals};
    use holonome_testkit::{generator, random_polynomial, ring_of};

    use super::*;
    use crate::operators::Operators;

    #[test]
    fn both_resolutions_give_the_same_dimensions() {
        let (mut random, ring, control) = (generator(5), ring_of("x+y", &[]), &Control::new());
        let (over, mut higher) = (Operators::new(&Rationals, 2).unwrap(), 0);
        for round in 0..24 {
            let f = random_polynomial(&ring, 3, 1..=2, &mut random);
            let basis = annihilator_of_power(&f, &[-1, 1, -2][round % 3].into(), control).unwrap();
            let row = |g: &Polynomial| {
                let words = g
                    .terms()
                    .iter()
                    .map(|(m, c)| (m.iter().copied().chain([0]).collect(), c.clone()));
                over.ring.sum_of(words)
            };
            let module = Rows::new(&over, 1, basis.elements().iter().map(row).collect());
            let module = if round % 2 == 0 { module } else { module.fourier(&[0, 1]).unwrap() };
            let filtered =
                Filtered::new(&module.basis(control).unwrap(), &[1, 1], control).unwrap();
            let b = filtered.b_function(control).unwrap();
            let roots =
                (-20..20).map(Integer::from).filter(|k| b.evaluate(&k.clone().into()).is_zero());
            let truncation =
                Truncation::new(&over, &[0, 1], vec![1, 1], &roots.collect::<Vec<_>>()).unwrap();
            let [minimal, schreyer] = [
                filtered.clone().resolution(3, Generation::Graded, control),
                truncated_resolution(&filtered, 3, &truncation.window, control),
            ]
            .map(|maps| {
                let spaces =
                    cohomology(&truncation, &filtered.free.shifts, maps.unwrap(), 3, control);
                spaces.unwrap().iter().map(|space| space.rank).collect::<Vec<_>>()
            });
            assert_eq!(minimal, schreyer, "{f}");
            higher += minimal[1] + minimal[2];
        }
        assert!(higher > 10);
    }
}
