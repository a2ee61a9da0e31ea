//! What the annihilators of low order already determine at the origin.

use holonome_dmod::{Roots, SolutionMatrix, annihilator};
use holonome_field::{Control, Error, Matrix, Rational, Rationals, Result};
use holonome_groebner::{GroebnerBasis, Ideal, ModuleOrder, Submodule, Vector};
use holonome_poly::{Monomial, Polynomial, Univariate};

use crate::annihilators;
use crate::operator::require_isolated;

/// Operators of least total order that generate Ann f^s near the origin.
///
/// A Kashiwara operator alone does not show that the operators up to its order generate. So
/// each element of the global annihilator is checked to have a unit multiple in their ideal.
///
/// ```
/// use holonome_kashiwara::{Control, PolyRing, Rationals, local_generators};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^3")?;
/// assert_eq!(local_generators(&f, &Control::new())?.len(), 2);
/// # Ok::<(), holonome_kashiwara::Error>(())
/// ```
pub fn local_generators(f: &Polynomial, control: &Control) -> Result<Vec<Polynomial>> {
    require_isolated(f, control)?;
    let (whole, n) = (annihilator(f, control)?, f.ring().variable_count());
    let control = &control.stage("local generators");
    let (mut chosen, mut span) = (Vec::new(), Ideal::new(whole.ring(), [])?.basis(control)?);
    let mut missing = whole.elements().to_vec();
    for order in 1.. {
        for operator in annihilators(f, order, control)? {
            let member = whole.ring().import(&operator)?;
            if !span.contains(&member, control)? {
                span = span.ideal().with([member])?.basis(control)?;
                chosen.push(operator);
            }
        }
        while let Some(g) = missing.first().filter(|_| !chosen.is_empty()) {
            if !contains_locally(&span, g, n, control)? {
                break;
            }
            missing.remove(0);
        }
        if missing.is_empty() {
            break;
        }
    }
    Ok(chosen)
}

fn contains_locally(
    span: &GroebnerBasis,
    operator: &Polynomial,
    n: usize,
    control: &Control,
) -> Result<bool> {
    let rest = span.normal_form(operator, control)?;
    if rest.is_zero() {
        return Ok(true);
    }
    let functions = span
        .ideal()
        .quotient_by(&rest, control)?
        .ideal()
        .eliminate(&(n..=2 * n).collect::<Vec<_>>(), control)?;
    Ok(functions.elements().iter().any(|u| !u.constant_term().is_zero()))
}

/// The local b-function of an isolated singularity, with its factor s + 1, from the action of s
/// on local cohomology. It shares nothing with the lattice route.
///
/// The annihilators of growing order present a `K[s]`-module that maps onto one of dimension μ,
/// whose annihilator is the reduced b-function. Once the dimensions agree, they are the same.
///
/// ```
/// use holonome_kashiwara::{Control, PolyRing, Rationals, local_b_function};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^3")?;
/// assert_eq!(local_b_function(&f, &Control::new())?.to_string(), "(s+5/6)*(s+1)*(s+7/6)");
/// # Ok::<(), holonome_kashiwara::Error>(())
/// ```
pub fn local_b_function(f: &Polynomial, control: &Control) -> Result<Roots> {
    let milnor = require_isolated(f, control)?;
    for order in 1.. {
        let SolutionMatrix { classes, line, rows } =
            SolutionMatrix::new(f, &annihilators(f, order, control)?, control)?;
        let basis = Submodule::new(&line, classes.len(), rows)?
            .basis(ModuleOrder::TermOverPosition, &control.stage("solutions"))?;
        let Some(standard) = standard_terms(&basis.elements(), classes.len())
            .filter(|standard| standard.len() <= milnor)
        else {
            continue;
        };
        if standard.len() < milnor {
            break;
        }
        let times_s = |&(place, e): &(usize, u32)| {
            (0..classes.len())
                .map(|j| if j == place { line.monomial([e + 1].into()) } else { line.zero() })
                .collect()
        };
        let images =
            basis.normal_forms(&standard.iter().map(times_s).collect::<Vec<_>>(), control)?;
        let row = |image: &Vector| {
            standard
                .iter()
                .map(|&(place, e)| image[place].coefficient(&Monomial::from([e])))
                .collect()
        };
        let minimal = Matrix::new(Rationals, milnor, images.iter().map(row).collect())?
            .minimal_polynomial(control)?;
        return Ok(Roots::of(&Univariate::new(Rationals, minimal), control)?
            .times(&Roots::from_iter([(Rational::from(-1), 1)])));
    }
    Err(Error::Internal("the solutions have less than the Milnor number's dimension"))
}

/// The components and powers of s that span the quotient; `None` if it is infinite.
fn standard_terms(basis: &[Vector], rank: usize) -> Option<Vec<(usize, u32)>> {
    let lead = |vector: &Vector| {
        (0..rank)
            .filter(|&j| !vector[j].is_zero())
            .map(|j| (j, vector[j].degree_in(0)))
            .rev()
            .max_by_key(|term| term.1)
    };
    let leads: Vec<(usize, u32)> = basis.iter().filter_map(lead).collect();
    (leads.len() == rank).then(|| {
        leads.into_iter().flat_map(|(place, degree)| (0..degree).map(move |e| (place, e))).collect()
    })
}
