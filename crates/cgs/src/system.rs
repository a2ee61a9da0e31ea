//! Comprehensive Gröbner systems: Kapur, Sun and Wang's algorithm, on irreducible varieties.
//!
//! Each step is one modular F4 run with the parameters as the least variables. By Kalkbrener's
//! theorem its minimal elements specialize wherever their leading coefficients do not vanish.

use easy_ext::ext;
use holonome_field::{Certainty, Control, Field, Result};
use holonome_galgebra::internal::closed_pairs;
use holonome_galgebra::relations;
use holonome_groebner::internal::{BasisInternals, Computation, Point, solve};
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::internal::{PolynomialInternals, TrustedElements};
use holonome_poly::{Monomial, Polynomial};

use crate::cell::{Cell, Cells, irreducible_factors};
use crate::family::Regions;
use crate::generic::Exploring;
use crate::{ParametricRing, Stratified};

/// For each minimal leading monomial in `variables`: that monomial, the simplest coefficient
/// with which it occurs, and the element. The order must compare `variables` first.
pub(crate) fn minimal_elements<'a, F: Field>(
    elements: &'a [Polynomial<F>],
    variables: &[usize],
) -> Vec<(Monomial, Polynomial<F>, &'a Polynomial<F>)> {
    let lead = |g: &'a Polynomial<F>| {
        let (monomial, coefficient) = g
            .filter(|m| variables.iter().all(|&v| m[v] == g.lead()[v]))
            .coefficients_in(variables)
            .swap_remove(0);
        (monomial, coefficient, g)
    };
    let mut all: Vec<_> = elements.iter().filter(|g| !g.is_free_of(variables)).map(lead).collect();
    all.sort_by_key(|(monomial, coefficient, _)| {
        (monomial.degree(), coefficient.degree(), coefficient.terms().len())
    });
    let mut minimal: Vec<(Monomial, Polynomial<F>, &Polynomial<F>)> = Vec::new();
    for entry in all {
        if !minimal.iter().any(|smaller| smaller.0.divides(&entry.0)) {
            minimal.push(entry);
        }
    }
    minimal
}

/// The elements of a basis that a segment needs. The others often have far larger numbers.
struct Needed<'a> {
    ideal: &'a Ideal,
    strategy: &'a Strategy,
    variables: &'a [usize],
    /// The reduced basis of the variety's ideal, if that is among the generators.
    equations: Option<&'a [Polynomial]>,
    only_leads: bool,
}

impl Computation for Needed<'_> {
    fn run<F: Field>(&self, point: &Point<F>, control: &Control) -> Result<Vec<Polynomial<F>>> {
        let ring = point.ring(self.ideal.ring())?;
        let images = self.ideal.generators().iter().map(|g| point.image(g, &ring));
        let basis = Ideal::new(&ring, images.collect::<Result<Vec<_>>>()?)?
            .basis_with(self.strategy, control)?;
        let mut needed: Vec<_> =
            basis.elements().iter().filter(|g| g.is_free_of(self.variables)).cloned().collect();
        let leads = needed.iter().map(|g| &g.lead()[self.variables.len()..]);
        if self.equations.is_none_or(|known| leads.eq(known.iter().map(|g| &g.lead()[..]))) {
            let minimal = minimal_elements(basis.elements(), self.variables).into_iter();
            needed.extend(minimal.map(|(lead, coefficient, g)| match self.only_leads {
                true => coefficient * ring.monomial(lead),
                false => g.clone(),
            }));
        }
        Ok(needed)
    }
}

impl ParametricRing {
    /// A comprehensive Gröbner system of the left ideal with these generators.
    ///
    /// At each point of a stratum no leading coefficient vanishes, and dividing by them gives
    /// the reduced Gröbner basis of the specialized ideal. The crate's example shows it.
    ///
    /// # Errors
    ///
    /// `RingMismatch` if an element is of another ring.
    pub fn groebner_system(
        &self,
        generators: &[Polynomial],
        control: &Control,
    ) -> Result<Stratified<Vec<Polynomial>>> {
        self.ring().require_members(generators)?;
        self.over_region(control, |cell| {
            self.reduce_segments(
                self.segments(cell, generators, &Strategy::new(), |_| true, control)?,
                control,
            )
        })
    }

    /// [`groebner_system`](Self::groebner_system) of the two-sided ideal.
    ///
    /// # Errors
    ///
    /// `RingMismatch` if an element is of another ring.
    pub fn two_sided_system(
        &self,
        generators: &[Polynomial],
        control: &Control,
    ) -> Result<Stratified<Vec<Polynomial>>> {
        self.groebner_system(
            Ideal::new(self.ring(), generators.iter().cloned())?
                .two_sided_basis(control)?
                .elements(),
            control,
        )
    }

    fn walk_segments(
        &self,
        cell: &Cell,
        generators: &[Polynomial],
        strategy: &Strategy,
        (only_leads, wanted): (bool, &dyn Fn(&Cell) -> bool),
        control: &Control,
    ) -> Result<Cells<Vec<Polynomial>>> {
        let (ring, space) = (self.ring(), self.space());
        let variables: Vec<usize> = (0..self.variables().variable_count()).collect();
        let parameters: Vec<usize> = (variables.len()..ring.variable_count()).collect();
        let plain_relations =
            relations(ring).iter().all(|relation| relation.product.is_free_of(&parameters));
        let (mut pending, mut segments) = (vec![cell.clone()], Vec::new());
        while let Some(cell) = pending.pop() {
            let variety = cell.variety();
            let equations = if plain_relations {
                variety.implicit_equations().to_vec()
            } else {
                variety.equations()
            };
            let specialized =
                generators.iter().map(|g| variety.specialize(g)).collect::<Result<Vec<_>>>()?;
            let conditions_in = |elements: &[Polynomial]| {
                space.import_all(elements.iter().filter(|g| g.is_free_of(&variables)))
            };
            // A generator without variables is a unit wherever it does not vanish, and needs no basis.
            let basis = if variety.satisfies(&conditions_in(&specialized)?, control)? {
                let ideal = &Ideal::import(ring, specialized.iter().chain(&equations))?;
                let equations = plain_relations.then_some(&equations[..]);
                let needed =
                    Needed { ideal, strategy, variables: &variables, equations, only_leads };
                match closed_pairs(ring) {
                    Some(_) => solve(&needed, &[], ring, ideal.generators(), control)?,
                    None => ring.import_all(&needed.run(&Point::rational(), control)?)?,
                }
            } else {
                specialized
            };
            let conditions = conditions_in(&basis)?;
            let (open, elements, rest) = match cell.without(&conditions, control)? {
                Some(open) => (
                    open,
                    vec![ring.one()],
                    if self.generic_only { Vec::new() } else { cell.within(&conditions, control)? },
                ),
                None => {
                    let minimal = minimal_elements(&basis, &variables);
                    let leads =
                        space.import_all(minimal.iter().map(|(_, coefficient, _)| coefficient))?;
                    let walls = irreducible_factors(&leads, control)?;
                    let (open, rest) = cell.off_walls(&walls, control)?;
                    (open, minimal.into_iter().map(|entry| entry.2.clone()).collect(), rest)
                }
            };
            pending
                .extend(rest.into_iter().rev().filter(|cell| !self.generic_only && wanted(cell)));
            segments.push((open, elements));
            control.report(|| format!("{} segments done, {} to go", segments.len(), pending.len()));
        }
        Ok(segments)
    }

    /// Whether `candidate` specializes to the same basis as `own` at every point of the cell.
    fn serves(
        &self,
        candidate: &[Polynomial],
        cell: &Cell,
        own: &[Polynomial],
        control: &Control,
    ) -> Result<bool> {
        let n = self.variables().variable_count();
        if candidate.len() != own.len()
            || candidate.iter().zip(own).any(|(a, b)| a.lead()[..n] != b.lead()[..n])
        {
            return Ok(false);
        }
        let lead = |p: &Polynomial| self.terms(p).map(|mut terms| terms.swap_remove(0).1);
        for (a, b) in candidate.iter().zip(own).filter(|(a, b)| a != b) {
            let difference = self.ring().import(&lead(b)?)? * cell.variety().specialize(a)?
                - self.ring().import(&lead(a)?)? * b;
            let coefficients: Vec<Polynomial> =
                self.terms(&difference)?.into_iter().map(|(_, coefficient)| coefficient).collect();
            if !cell.variety().satisfies(&coefficients, control)?
                || !cell.within(&[lead(a)?], control)?.is_empty()
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// For the other Holonome crates.
#[ext(Segments)]
impl ParametricRing
where
    Self: Sized,
{
    /// Minimal bases on the parts of `cell`. Parts that fail `wanted` are not looked into.
    pub fn segments(
        &self,
        cell: &Cell,
        generators: &[Polynomial],
        strategy: &Strategy,
        wanted: impl Fn(&Cell) -> bool,
        control: &Control,
    ) -> Result<Cells<Vec<Polynomial>>> {
        self.walk_segments(cell, generators, strategy, (false, &wanted), control)
    }

    /// The same with the leading terms alone, which are all that a colength needs.
    pub fn leading_segments(
        &self,
        cell: &Cell,
        generators: &[Polynomial],
        control: &Control,
    ) -> Result<Cells<Vec<Polynomial>>> {
        self.walk_segments(cell, generators, &Strategy::new(), (true, &|_| true), control)
    }

    /// Makes the bases reduced, and gives a segment the basis of an earlier one that serves it too.
    pub fn reduce_segments(
        &self,
        segments: Cells<Vec<Polynomial>>,
        control: &Control,
    ) -> Result<Cells<Vec<Polynomial>>> {
        let mut done: Cells<Vec<Polynomial>> = Vec::new();
        for (cell, elements) in segments {
            let (ring, members) = self.at_generic_point(cell.variety(), &elements, control)?;
            let reduced =
                GroebnerBasis::from_unreduced(&ring, &members, Certainty::Proved, control)?;
            let mut basis = reduced
                .elements()
                .iter()
                .map(|g| Ok(self.clear_denominators(g)?.primitive()))
                .collect::<Result<Vec<_>>>()?;
            for (_, earlier) in &done {
                if self.serves(earlier, &cell, &basis, control)? {
                    basis.clone_from(earlier);
                    break;
                }
            }
            done.push((cell, basis));
        }
        Ok(done)
    }
}
