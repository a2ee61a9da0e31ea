fn family_annihilator(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<holonome_singularity::Outcome<Vec<holonome_poly::Polynomial>>>,
> {
    holonome_dmod::family::annihilator(ring, f, control)
}
fn family_b_function(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    options: &holonome_dmod::Options,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<holonome_singularity::Outcome<holonome_dmod::BFunction>>,
> {
    holonome_dmod::family::b_function(ring, f, options, control)
}
fn family_check_root(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    root: &holonome_field::Rational,
    form: holonome_dmod::Form,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<holonome_singularity::Outcome<holonome_dmod::RootModule>>,
> {
    holonome_dmod::family::check_root(ring, f, root, form, control)
}
fn family_root_modules(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    form: holonome_dmod::Form,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<holonome_singularity::Outcome<Vec<holonome_dmod::RootModule>>>,
> {
    holonome_dmod::family::root_modules(ring, f, form, control)
}
fn family_root_solutions(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<
        holonome_singularity::Outcome<Vec<holonome_dmod::Solutions<holonome_cgs::GenericPoint>>>,
    >,
> {
    holonome_dmod::family::root_solutions(ring, f, control)
}
fn annihilator(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::annihilator(f, control)
}
fn annihilator_of_power(
    f: &holonome_poly::Polynomial,
    alpha: &holonome_field::Rational,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::annihilator_of_power(f, alpha, control)
}
fn first_order_annihilators(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial>> {
    holonome_dmod::first_order_annihilators(f, control)
}
fn bfunction_roots(this: &holonome_dmod::BFunction) -> &holonome_singularity::Roots {
    <holonome_dmod::BFunction>::roots(this)
}
fn bfunction_reduced(this: &holonome_dmod::BFunction) -> holonome_singularity::Roots {
    <holonome_dmod::BFunction>::reduced(this)
}
fn bfunction_polynomial(this: &holonome_dmod::BFunction) -> holonome_poly::Univariate {
    <holonome_dmod::BFunction>::polynomial(this)
}
fn bfunction_log_canonical_threshold(
    this: &holonome_dmod::BFunction,
) -> Option<holonome_field::Rational> {
    <holonome_dmod::BFunction>::log_canonical_threshold(this)
}
fn bfunction_method(this: &holonome_dmod::BFunction) -> holonome_dmod::Method {
    <holonome_dmod::BFunction>::method(this)
}
fn bfunction_certainty(this: &holonome_dmod::BFunction) -> holonome_core::Certainty {
    <holonome_dmod::BFunction>::certainty(this)
}
fn bfunction_traits() {
    fn check0() {
        has0::<holonome_dmod::BFunction>();
    }
    fn has0<
        X: Send
            + Sync
            + serde::Serialize
            + Clone
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::fmt::Display,
    >() {
    }
    fn check1<'de>() {
        has1::<holonome_dmod::BFunction>();
    }
    fn has1<'de, X: serde::Deserialize<'de>>() {}
}
fn method_variants(this: holonome_dmod::Method) {
    match this {
        holonome_dmod::Method::Auto => {}
        holonome_dmod::Method::Annihilator => {}
        holonome_dmod::Method::Initial => {}
        holonome_dmod::Method::Oaku => {}
        holonome_dmod::Method::OakuElimination => {}
        holonome_dmod::Method::Lattice => {}
        holonome_dmod::Method::Formula => {}
        _ => {}
    }
}
fn method_traits() {
    fn check0() {
        has0::<holonome_dmod::Method>();
    }
    fn has0<
        X: Send
            + Sync
            + serde::Serialize
            + Clone
            + Copy
            + std::fmt::Debug
            + Default
            + PartialEq
            + Eq
            + std::hash::Hash
            + std::fmt::Display,
    >() {
    }
    fn check1<'de>() {
        has1::<holonome_dmod::Method>();
    }
    fn has1<'de, X: serde::Deserialize<'de>>() {}
}
fn options_new() -> holonome_dmod::Options {
    <holonome_dmod::Options>::new()
}
fn options_method(
    this: holonome_dmod::Options,
    method: holonome_dmod::Method,
) -> holonome_dmod::Options {
    <holonome_dmod::Options>::method(this, method)
}
fn options_at(
    this: holonome_dmod::Options,
    point: impl IntoIterator<Item = impl Into<holonome_field::Rational>>,
) -> holonome_dmod::Options {
    <holonome_dmod::Options>::at(this, point)
}
fn options_traits() {
    fn check0() {
        has0::<holonome_dmod::Options>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + Default>() {}
}
fn b_function(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_dmod::BFunction> {
    holonome_dmod::b_function(f, control)
}
fn b_function_with(
    f: &holonome_poly::Polynomial,
    options: &holonome_dmod::Options,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_dmod::BFunction> {
    holonome_dmod::b_function_with(f, options, control)
}
fn local_b_functions(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<holonome_dmod::BFunction>> {
    holonome_dmod::local_b_functions(f, control)
}
use holonome_dmod::Certainty as _;
use holonome_dmod::Control as _;
use holonome_dmod::Error as _;
use holonome_dmod::GroebnerBasis as _;
use holonome_dmod::Hypothesis as _;
use holonome_dmod::Ideal as _;
use holonome_dmod::Interruption as _;
use holonome_dmod::Outcome as _;
use holonome_dmod::ParametricRing as _;
use holonome_dmod::PolyRing as _;
use holonome_dmod::Polynomial as _;
use holonome_dmod::Rational as _;
use holonome_dmod::Rationals as _;
use holonome_dmod::Result as _;
use holonome_dmod::Roots as _;
use holonome_dmod::Stratified as _;
use holonome_dmod::Stratum as _;
fn characteristic_ideal(
    ideal: &holonome_groebner::Ideal,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::characteristic_ideal(ideal, control)
}
fn holonomic_rank(
    ideal: &holonome_groebner::Ideal,
    control: &holonome_core::Control,
) -> holonome_core::Result<Option<u64>> {
    holonome_dmod::holonomic_rank(ideal, control)
}
fn ideal_b_function(
    ideal: &holonome_groebner::Ideal,
    w: &[i64],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Univariate> {
    holonome_dmod::ideal_b_function(ideal, w, control)
}
fn initial_form(
    operator: &holonome_poly::Polynomial,
    w: &[i64],
) -> holonome_core::Result<holonome_poly::Polynomial> {
    holonome_dmod::initial_form(operator, w)
}
fn initial_ideal(
    ideal: &holonome_groebner::Ideal,
    w: &[i64],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::initial_ideal(ideal, w, control)
}
fn is_holonomic(
    ideal: &holonome_groebner::Ideal,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    holonome_dmod::is_holonomic(ideal, control)
}
fn singular_locus(
    ideal: &holonome_groebner::Ideal,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::singular_locus(ideal, control)
}
fn bernstein_operator(
    f: &holonome_poly::Polynomial,
    b: &holonome_dmod::BFunction,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    holonome_dmod::bernstein_operator(f, b, control)
}
fn operator_ring<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_dmod::operator_ring(ring)
}
fn form_variants(this: holonome_dmod::Form) {
    match this {
        holonome_dmod::Form::Full => {}
        holonome_dmod::Form::Reduced => {}
    }
}
fn form_traits() {
    fn check0() {
        has0::<holonome_dmod::Form>();
    }
    fn has0<
        X: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash,
    >() {
    }
}
fn root_module_fields(
    this: holonome_dmod::RootModule,
) -> (holonome_field::Rational, u32, Vec<holonome_poly::Polynomial>, Vec<holonome_poly::Polynomial>)
{
    let holonome_dmod::RootModule { root, multiplicity, module, support, .. } = this;
    (root, multiplicity, module, support)
}
fn root_module_traits() {
    fn check0() {
        has0::<holonome_dmod::RootModule>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn candidate_roots(
    f0: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_field::Rational>> {
    holonome_dmod::candidate_roots(f0, control)
}
fn check_root(
    f: &holonome_poly::Polynomial,
    root: &holonome_field::Rational,
    form: holonome_dmod::Form,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_dmod::RootModule> {
    holonome_dmod::check_root(f, root, form, control)
}
fn root_modules(
    f: &holonome_poly::Polynomial,
    form: holonome_dmod::Form,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_dmod::RootModule>> {
    holonome_dmod::root_modules(f, form, control)
}
fn annihilator_of_product(
    polynomials: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::annihilator_of_product(polynomials, control)
}
fn bernstein_sato_ideal(
    polynomials: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis> {
    holonome_dmod::bernstein_sato_ideal(polynomials, control)
}
fn solutions_fields<F: holonome_field::Field>(
    this: holonome_dmod::Solutions<F>,
) -> (holonome_field::Rational, Vec<holonome_singularity::CohomologyClass<F>>) {
    let holonome_dmod::Solutions { root, classes, .. } = this;
    (root, classes)
}
fn solutions_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_dmod::Solutions<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_dmod::Solutions<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_dmod::Solutions<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_dmod::Solutions<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
fn root_solutions(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_dmod::Solutions>> {
    holonome_dmod::root_solutions(f, control)
}
fn annihilates(
    operator: &holonome_poly::Polynomial,
    polynomials: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    holonome_dmod::annihilates(operator, polynomials, control)
}
fn verify(
    operator: &holonome_poly::Polynomial,
    f: &holonome_poly::Polynomial,
    b: &holonome_poly::Univariate,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    holonome_dmod::verify(operator, f, b, control)
}
use holonome_dmod::cgs as _;
use holonome_dmod::galgebra as _;
use holonome_dmod::groebner as _;
use holonome_dmod::poly as _;
use holonome_dmod::singularity as _;
