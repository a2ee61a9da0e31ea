//! One root at a time: its multiplicity, its holonomic module, and where it occurs.

use holonome_field::{Control, Field, Hypothesis, Rational, Rationals, Result};
use holonome_galgebra::weyl;
use holonome_groebner::{GroebnerBasis, Ideal, Strategy};
use holonome_poly::{PolyRing, Polynomial};
use holonome_singularity::{Roots, Weights};

use crate::annihilator::Elimination;
use crate::rings::{derivations_first, require_function};
use crate::routes::{minus_one, multiples};

/// Which polynomial a root is tested against. They differ only at −1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Form {
    /// b(s), whose modules are `D[s]/(Ann f^s, f, s − γ)`.
    #[default]
    Full,
    /// b(s)/(s + 1), whose modules also have the derivatives of `f` as relations.
    Reduced,
}

/// A candidate root with its holonomic module.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RootModule {
    /// The candidate γ.
    pub root: Rational,
    /// Its multiplicity; 0 if it is no root.
    pub multiplicity: u32,
    /// A Gröbner basis of the module's relations in the Weyl algebra, for an order that compares
    /// the derivations first. It is `[1]` if γ is no root.
    pub module: Vec<Polynomial>,
    /// Equations of the module's support: the elements of `module` without derivations.
    pub support: Vec<Polynomial>,
}

impl RootModule {
    /// `base` is the ring of `f`, with `n` coordinates.
    pub(crate) fn new(
        root: &Rational,
        multiplicity: u32,
        module: Vec<Polynomial>,
        base: &PolyRing<Rationals>,
        n: usize,
    ) -> Result<Self> {
        let support = base
            .import_all(module.iter().filter(|g| g.is_free_of(&(n..2 * n).collect::<Vec<_>>())))?;
        Ok(RootModule { root: root.clone(), multiplicity, module, support })
    }
}

/// `(s − root)^exponent` in a ring of operators on `n` variables.
pub(crate) fn linear_power<F: Field>(
    ring: &PolyRing<F>,
    n: usize,
    root: &Rational,
    exponent: u32,
) -> Result<Polynomial<F>> {
    (ring.variable(2 * n) - ring.constant(ring.field().rational(root)?)).pow(exponent)
}

/// The multiplicity is the first k with (s − γ)^k in the ideal plus (s − γ)^(k+1).
pub(crate) fn multiplicity(
    setting: &Elimination<Rationals>,
    annihilator: &GroebnerBasis,
    f: &Polynomial,
    root: &Rational,
    form: Form,
    control: &Control,
) -> Result<u32> {
    let (ring, n, control) =
        (&setting.operators, f.ring().variable_count(), &control.stage("multiplicity"));
    let generators = [annihilator.elements(), &multiples(f, n, Form::Reduced)].concat();
    let mut found = 0;
    while !setting
        .basis(&[&generators[..], &[linear_power(ring, n, root, found + 1)?]].concat(), control)?
        .contains(&linear_power(ring, n, root, found)?, control)?
    {
        found += 1;
    }
    Ok(found
        + if form == Form::Full && !f.is_constant() { minus_one().multiplicity(root) } else { 0 })
}

/// The relations of the module at `root`, in the Weyl algebra `ring`, perhaps with parameters.
pub(crate) fn module_relations(
    ring: &PolyRing<Rationals>,
    n: usize,
    annihilator: &[Polynomial],
    f: &Polynomial,
    root: &Rational,
    form: Form,
) -> Result<Vec<Polynomial>> {
    // Away from −1 the derivatives lie in the ideal anyway, and having them saves work.
    let form = if minus_one().multiplicity(root) == 0 { Form::Reduced } else { form };
    let specialized = annihilator
        .iter()
        .map(|g| ring.import(&g.substitute(2 * n, &g.ring().constant(root.clone()))?));
    specialized.chain(multiples(f, n, form).iter().map(|p| ring.import(p))).collect()
}

fn module(
    setting: &Elimination<Rationals>,
    annihilator: &GroebnerBasis,
    f: &Polynomial,
    (root, multiplicity): (&Rational, u32),
    form: Form,
    control: &Control,
) -> Result<RootModule> {
    let n = f.ring().variable_count();
    let ring = derivations_first(&weyl(*f.field(), f.ring().names())?, n)?;
    let relations = if multiplicity == 0 {
        vec![ring.one()]
    } else {
        module_relations(&ring, n, annihilator.elements(), f, root, form)?
    };
    let strategy =
        Strategy::new().grading(setting.operator_weights[..2 * n].to_vec()).homogenize(false);
    let basis =
        Ideal::new(&ring, relations)?.basis_with(&strategy, &control.stage("module of a root"))?;
    RootModule::new(root, multiplicity, basis.elements().to_vec(), f.ring(), n)
}

/// The multiplicity and the module of one candidate root, without computing b(s).
///
/// ```
/// use holonome_dmod::{Control, Form, PolyRing, Rationals, check_root};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^3")?;
/// let found = check_root(&f, &"-5/6".parse()?, Form::Full, &Control::new())?;
/// assert_eq!((found.multiplicity, format!("{:?}", found.support)), (1, "[y, x]".into()));
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn check_root(
    f: &Polynomial,
    root: &Rational,
    form: Form,
    control: &Control,
) -> Result<RootModule> {
    require_function(f)?;
    Elimination::in_fastest_order(f, control, |setting, annihilator, control| {
        let count = multiplicity(setting, &annihilator, f, root, form, control)?;
        module(setting, &annihilator, f, (root, count), form, control)
    })
}

/// Every root with its module and support, greatest first: the comprehensive Gröbner system of
/// Ann f^s + (f) with s as its parameter, less the stratum where the basis is 1.
///
/// ```
/// use holonome_dmod::{Control, Form, PolyRing, Rationals, root_modules};
/// let f = PolyRing::new(Rationals, ["x", "y"])?.parse("x^2 + y^3")?;
/// assert_eq!(root_modules(&f, Form::Reduced, &Control::new())?.len(), 2);
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn root_modules(f: &Polynomial, form: Form, control: &Control) -> Result<Vec<RootModule>> {
    let b = crate::b_function(f, control)?;
    let roots = if form == Form::Full { b.roots().clone() } else { b.reduced() };
    let setting = Elimination::single(f)?;
    let annihilator = setting.annihilator(std::slice::from_ref(f), control)?;
    roots.iter().map(|root| module(&setting, &annihilator, f, root, form, control)).collect()
}

/// For an ideal of K[x, s] that holds (s − γ)^m: for k = 1, …, m, the equations of the points
/// at which the multiplicity of γ is at least k. The variable s is the last.
pub(crate) fn loci_of<F: Field>(
    ideal: &Ideal<F>,
    root: &Rational,
    most: u32,
    control: &Control,
) -> Result<Vec<Vec<Polynomial<F>>>> {
    let ring = ideal.ring();
    let (s, value) = (ring.variable_count() - 1, ring.constant(ring.field().rational(root)?));
    let (mut loci, mut quotient) = (Vec::new(), ideal.clone());
    for k in 1..=most {
        loci.push(
            quotient.generators().iter().map(|g| g.substitute(s, &value)).collect::<Result<_>>()?,
        );
        if k < most {
            quotient = quotient.quotient_by(&(ring.variable(s) - &value), control)?.ideal();
        }
    }
    Ok(loci)
}

/// Each linear factor of the global b-function, with the equations of the points whose local
/// b-function has it.
pub(crate) fn root_loci(
    f: &Polynomial,
    roots: &Roots,
    control: &Control,
) -> Result<Vec<(Rational, Vec<Polynomial>)>> {
    let (setting, n) = (Elimination::single(f)?, f.ring().variable_count());
    let generators = [
        setting.annihilator(std::slice::from_ref(f), control)?.elements(),
        &multiples(f, n, Form::Reduced),
    ]
    .concat();
    let ring = derivations_first(&setting.operators, n)?;
    let commutative =
        PolyRing::new(*f.field(), f.ring().names().iter().chain(&ring.names()[2 * n..]))?;
    let strategy = setting.operator_strategy().eliminating((n..2 * n).collect());
    let mut all = vec![(Rational::from(-1), vec![f.clone()])];
    for (root, most) in roots.over(&minus_one()).iter() {
        let ideal =
            Ideal::import(&ring, &generators)?.with([linear_power(&ring, n, root, most)?])?;
        let eliminated = ideal.basis_with(&strategy, &control.stage("support of a root"))?;
        for locus in
            loci_of(&Ideal::import(&commutative, eliminated.elements())?, root, most, control)?
        {
            all.push((root.clone(), f.ring().import_all(&locus)?));
        }
    }
    Ok(all)
}

/// Every root that the local b-function of a μ-constant deformation of the weighted homogeneous
/// isolated singularity `f0` can have: its own roots shifted by integers, within (−n, 0).
///
/// ```
/// use holonome_dmod::{Control, PolyRing, Rationals, candidate_roots};
/// let f0 = PolyRing::new(Rationals, ["x", "y"])?.parse("x^3 + y^7")?;
/// assert!(candidate_roots(&f0, &Control::new())?.contains(&"-11/21".parse()?));
/// # Ok::<(), holonome_dmod::Error>(())
/// ```
pub fn candidate_roots(f0: &Polynomial, control: &Control) -> Result<Vec<Rational>> {
    require_function(f0)?;
    Weights::homogeneous(f0).ok_or(Hypothesis::NotWeightedHomogeneous)?;
    let n = f0.ring().variable_count() as i64;
    let own = holonome_singularity::lattice_roots(f0, control)?;
    let shifted =
        own.iter().flat_map(|(root, _)| (-n..=n).map(move |k| (root + Rational::from(k), 1)));
    let all: Roots = shifted
        .filter(|(root, _)| {
            root.is_negative() && (*root > Rational::from(-n) || own.multiplicity(root) > 0)
        })
        .collect();
    Ok(all.iter().map(|(root, _)| root.clone()).collect())
}
