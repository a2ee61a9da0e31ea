fn cohomology_class_new<F: holonome_field::Field>(
    coefficients: holonome_poly::Polynomial<F>,
) -> holonome_singularity::CohomologyClass<F> {
    <holonome_singularity::CohomologyClass<F>>::new(coefficients)
}
fn cohomology_class_coefficients<F: holonome_field::Field>(
    this: &holonome_singularity::CohomologyClass<F>,
) -> &holonome_poly::Polynomial<F> {
    <holonome_singularity::CohomologyClass<F>>::coefficients(this)
}
fn cohomology_class_pair<F: holonome_field::Field>(
    this: &holonome_singularity::CohomologyClass<F>,
    p: &holonome_poly::Polynomial<F>,
) -> F::Element {
    <holonome_singularity::CohomologyClass<F>>::pair(this, p)
}
fn cohomology_class_format<F: holonome_field::Field>(
    this: &holonome_singularity::CohomologyClass<F>,
    notation: holonome_poly::Notation,
) -> String {
    <holonome_singularity::CohomologyClass<F>>::format(this, notation)
}
fn cohomology_class_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_singularity::CohomologyClass<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + std::fmt::Display>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_singularity::CohomologyClass<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_singularity::CohomologyClass<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_singularity::CohomologyClass<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
use holonome_singularity::Certainty as _;
use holonome_singularity::Control as _;
use holonome_singularity::Error as _;
use holonome_singularity::Field as _;
use holonome_singularity::Hypothesis as _;
use holonome_singularity::Interruption as _;
use holonome_singularity::ParametricRing as _;
use holonome_singularity::PolyRing as _;
use holonome_singularity::Polynomial as _;
use holonome_singularity::Rational as _;
use holonome_singularity::Rationals as _;
use holonome_singularity::Result as _;
use holonome_singularity::Stratified as _;
use holonome_singularity::cgs as _;
fn milnor_number<F: holonome_field::Field>(
    f: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<usize> {
    holonome_singularity::milnor_number(f, control)
}
fn tjurina_number<F: holonome_field::Field>(
    f: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<usize> {
    holonome_singularity::tjurina_number(f, control)
}
fn lattice_roots(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_singularity::Roots> {
    holonome_singularity::lattice_roots(f, control)
}
fn solution_dimensions<F: holonome_field::Field>(
    f: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<(holonome_field::Rational, usize)>> {
    holonome_singularity::solution_dimensions(f, control)
}
fn local_ideal_new<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    generators: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_singularity::LocalIdeal<F>> {
    <holonome_singularity::LocalIdeal<F>>::new(ring, generators, control)
}
fn local_ideal_standard_basis<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
) -> &[holonome_poly::Polynomial<F>] {
    <holonome_singularity::LocalIdeal<F>>::standard_basis(this)
}
fn local_ideal_colength<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
) -> Option<usize> {
    <holonome_singularity::LocalIdeal<F>>::colength(this)
}
fn local_ideal_standard_monomials<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
) -> Option<&[holonome_poly::Monomial]> {
    <holonome_singularity::LocalIdeal<F>>::standard_monomials(this)
}
fn local_ideal_normal_form<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_singularity::LocalIdeal<F>>::normal_form(this, p, control)
}
fn local_ideal_contains<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_singularity::LocalIdeal<F>>::contains(this, p, control)
}
fn local_ideal_quotient<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
    divisors: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_singularity::LocalIdeal<F>> {
    <holonome_singularity::LocalIdeal<F>>::quotient(this, divisors, control)
}
fn local_ideal_cohomology<F: holonome_field::Field>(
    this: &holonome_singularity::LocalIdeal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_singularity::CohomologyClass<F>>> {
    <holonome_singularity::LocalIdeal<F>>::cohomology(this, control)
}
fn local_ideal_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_singularity::LocalIdeal<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + PartialEq>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_singularity::LocalIdeal<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_singularity::LocalIdeal<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
fn roots_iter(
    this: &holonome_singularity::Roots,
) -> impl DoubleEndedIterator<Item = (&holonome_field::Rational, u32)> + Clone {
    <holonome_singularity::Roots>::iter(this)
}
fn roots_multiplicity(this: &holonome_singularity::Roots, root: &holonome_field::Rational) -> u32 {
    <holonome_singularity::Roots>::multiplicity(this, root)
}
fn roots_degree(this: &holonome_singularity::Roots) -> usize {
    <holonome_singularity::Roots>::degree(this)
}
fn roots_times(
    this: &holonome_singularity::Roots,
    other: &holonome_singularity::Roots,
) -> holonome_singularity::Roots {
    <holonome_singularity::Roots>::times(this, other)
}
fn roots_over(
    this: &holonome_singularity::Roots,
    other: &holonome_singularity::Roots,
) -> holonome_singularity::Roots {
    <holonome_singularity::Roots>::over(this, other)
}
fn roots_lcm(
    this: &holonome_singularity::Roots,
    other: &holonome_singularity::Roots,
) -> holonome_singularity::Roots {
    <holonome_singularity::Roots>::lcm(this, other)
}
fn roots_gcd(
    this: &holonome_singularity::Roots,
    other: &holonome_singularity::Roots,
) -> holonome_singularity::Roots {
    <holonome_singularity::Roots>::gcd(this, other)
}
fn roots_polynomial(this: &holonome_singularity::Roots) -> holonome_poly::Univariate {
    <holonome_singularity::Roots>::polynomial(this)
}
fn roots_format(this: &holonome_singularity::Roots, notation: holonome_poly::Notation) -> String {
    <holonome_singularity::Roots>::format(this, notation)
}
fn roots_traits() {
    fn check0() {
        has0::<holonome_singularity::Roots>();
    }
    fn has0<
        X: Send
            + Sync
            + serde::Serialize
            + Clone
            + std::fmt::Debug
            + Default
            + PartialEq
            + Eq
            + std::hash::Hash
            + FromIterator<(holonome_field::Rational, u32)>
            + std::fmt::Display,
    >() {
    }
    fn check1<'de>() {
        has1::<holonome_singularity::Roots>();
    }
    fn has1<'de, X: serde::Deserialize<'de>>() {}
}
fn weights_weights(this: &holonome_singularity::Weights) -> &[i64] {
    <holonome_singularity::Weights>::weights(this)
}
fn weights_degree(this: &holonome_singularity::Weights) -> i64 {
    <holonome_singularity::Weights>::degree(this)
}
fn weights_principal_part<F: holonome_field::Field>(
    this: &holonome_singularity::Weights,
    f: &holonome_poly::Polynomial<F>,
) -> holonome_poly::Polynomial<F> {
    <holonome_singularity::Weights>::principal_part(this, f)
}
fn weights_homogeneous<F: holonome_field::Field>(
    f: &holonome_poly::Polynomial<F>,
) -> Option<holonome_singularity::Weights> {
    <holonome_singularity::Weights>::homogeneous(f)
}
fn weights_semi_quasihomogeneous<F: holonome_field::Field>(
    f: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Option<holonome_singularity::Weights>> {
    <holonome_singularity::Weights>::semi_quasihomogeneous(f, control)
}
fn weights_spectrum(
    this: &holonome_singularity::Weights,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<(holonome_field::Rational, usize)>> {
    <holonome_singularity::Weights>::spectrum(this, control)
}
fn weights_traits() {
    fn check0() {
        has0::<holonome_singularity::Weights>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::hash::Hash>() {}
}
fn mu_constant_deformation(
    f0: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<(holonome_cgs::ParametricRing, holonome_poly::Polynomial)> {
    holonome_singularity::mu_constant_deformation(f0, control)
}
use holonome_singularity::Outcome as _;
