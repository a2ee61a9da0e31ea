//! Segments: Kapur, Sun and Wang's algorithm, on irreducible varieties.
//!
//! Each step is one modular F4 run with the parameters as the least variables. By Kalkbrener's
//! theorem, one element for each minimal leading monomial gives a basis wherever none of their
//! leading coefficients vanishes. The leading monomials change only where all choices for one fail.

use holonome_field::{Control, Field, Rationals, Result};
use holonome_galgebra::internal::closed_pairs;
use holonome_galgebra::relations;
use holonome_groebner::internal::{Computation, Point, solve};
use holonome_groebner::{Ideal, Strategy};
use holonome_poly::internal::{PolynomialInternals, TrustedElements};
use holonome_poly::{Monomial, Polynomial};

use crate::ParametricRing;
use crate::cell::{Cell, Cells, irreducible_factors};

/// A leading monomial in some variables, its coefficient in the others, and the element.
type Led<'a, F> = (Monomial, Polynomial<F>, &'a Polynomial<F>);

/// For each minimal leading monomial in `variables`, its elements, those with simple coefficients
/// first. The order must compare `variables` first.
fn minimal_choices<'a, F: Field>(
    elements: &'a [Polynomial<F>],
    variables: &[usize],
) -> Vec<Vec<Led<'a, F>>> {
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
    let mut minimal: Vec<Vec<Led<'a, F>>> = Vec::new();
    for entry in all {
        match minimal.iter_mut().find(|choices| choices[0].0.divides(&entry.0)) {
            None => minimal.push(vec![entry]),
            Some(choices) if choices[0].0 == entry.0 => choices.push(entry),
            Some(_) => {}
        }
    }
    minimal
}

/// The first of each of the [`minimal_choices`].
pub(crate) fn minimal_elements<'a, F: Field>(
    elements: &'a [Polynomial<F>],
    variables: &[usize],
) -> Vec<Led<'a, F>> {
    minimal_choices(elements, variables).into_iter().map(|mut all| all.swap_remove(0)).collect()
}

/// For each leading monomial, some elements. At each point of the segment, one keeps that monomial.
pub(crate) type Choices = Vec<Vec<Polynomial>>;

/// What a segment is to have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    /// One basis for all of it.
    Basis,
    /// All choices, with only their leading terms.
    Leads,
    /// All choices on curved varieties, whose false walls are too dear to decompose; else one basis.
    ChoicesWhereCurved,
}

/// The elements of a basis that a segment needs. The others often have far larger numbers.
struct Needed<'a> {
    ideal: &'a Ideal,
    strategy: &'a Strategy,
    variables: &'a [usize],
    /// The reduced basis of the variety's ideal, if that is among the generators.
    equations: Option<&'a [Polynomial]>,
    only_leads: bool,
    /// How many elements to keep for each leading monomial.
    most: usize,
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
            let choices = minimal_choices(basis.elements(), self.variables).into_iter();
            let minimal = choices.flat_map(|choices| choices.into_iter().take(self.most));
            needed.extend(minimal.map(|(lead, coefficient, g)| match self.only_leads {
                true => coefficient * ring.monomial(lead),
                false => g.clone(),
            }));
        }
        Ok(needed)
    }
}

/// The leading terms in `variables` of the minimal elements of a basis, and its elements without them.
pub(crate) fn leading_terms(
    ideal: &Ideal,
    variables: &[usize],
    control: &Control,
) -> Result<Vec<Polynomial>> {
    let strategy = &Strategy::new();
    let needed = Needed { ideal, strategy, variables, equations: None, only_leads: true, most: 1 };
    solve(&needed, &[], ideal.ring(), ideal.generators(), control)
}

impl ParametricRing {
    /// The segments of `cell`. Parts that fail `wanted` are not looked into.
    pub(crate) fn walk_segments(
        &self,
        cell: &Cell,
        generators: &[Polynomial],
        strategy: &Strategy,
        (detail, wanted): (Detail, &dyn Fn(&Cell) -> bool),
        control: &Control,
    ) -> Result<Cells<Choices>> {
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
                let only_leads = detail == Detail::Leads;
                let has_choices =
                    only_leads || detail == Detail::ChoicesWhereCurved && variety.is_curved();
                let (variables, most) = (&variables, if has_choices { usize::MAX } else { 1 });
                let needed = Needed { ideal, strategy, variables, equations, only_leads, most };
                match closed_pairs(ring) {
                    Some(_) => solve(&needed, &[], ring, ideal.generators(), control)?,
                    None => ring.import_all(&needed.run(&Point::rational(), control)?)?,
                }
            } else {
                specialized
            };
            let conditions = conditions_in(&basis)?;
            let (open, elements, rest) = match cell.without(&conditions, control)? {
                Some(open) if self.generic_only => (open, vec![vec![ring.one()]], Vec::new()),
                Some(open) => {
                    // With its components as the holes, the strata need not decompose it again.
                    let rest = cell.within(&conditions, control)?;
                    let holes: Vec<_> =
                        rest.iter().map(|part| part.variety().equations()).collect();
                    let off =
                        (!variety.is_curved()).then(|| cell.clone().without_all(&holes, control));
                    (off.transpose()?.flatten().unwrap_or(open), vec![vec![ring.one()]], rest)
                }
                None => {
                    let minimal = minimal_choices(&basis, &variables);
                    let (open, rest) = self.off_common_zeros(&cell, &minimal, control)?;
                    let elements = |choices: &Vec<Led<'_, _>>| {
                        choices.iter().map(|entry| entry.2.clone()).collect()
                    };
                    (open, minimal.iter().map(elements).collect(), rest)
                }
            };
            pending
                .extend(rest.into_iter().rev().filter(|cell| !self.generic_only && wanted(cell)));
            segments.push((open, elements));
            control.report(|| format!("{} segments done, {} to go", segments.len(), pending.len()));
        }
        Ok(segments)
    }

    /// The part of `cell` where each leading monomial has a coefficient that does not vanish, and the rest.
    fn off_common_zeros(
        &self,
        cell: &Cell,
        minimal: &[Vec<Led<'_, Rationals>>],
        control: &Control,
    ) -> Result<(Cell, Vec<Cell>)> {
        let coefficients = minimal
            .iter()
            .map(|choices| self.space().import_all(choices.iter().map(|entry| &entry.1)))
            .collect::<Result<Vec<_>>>()?;
        let (single, several): (Vec<_>, _) = coefficients.iter().partition(|all| all.len() == 1);
        let walls = irreducible_factors(single.into_iter().flatten(), control)?;
        let (mut open, mut rest) = cell.off_walls(&walls, control)?;
        for equations in several {
            for (part, is_inside) in open.split(equations, control)? {
                if is_inside { rest.push(part) } else { open = part }
            }
        }
        Ok((open, rest))
    }
}
