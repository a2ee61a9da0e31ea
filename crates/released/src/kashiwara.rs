fn family_integral_dependence(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    generators: &[holonome_poly::Polynomial],
    max_degree: u32,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<holonome_kashiwara::Dependence>> {
    holonome_kashiwara::family::integral_dependence(ring, f, generators, max_degree, control)
}
fn family_generalized_relations(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    generators: &[holonome_poly::Polynomial],
    degree: u32,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<(Vec<holonome_poly::Polynomial>, Vec<holonome_kashiwara::Relation>)>,
> {
    holonome_kashiwara::family::generalized_relations(ring, f, generators, degree, control)
}
fn family_kashiwara_operator(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<holonome_singularity::Outcome<holonome_kashiwara::KashiwaraOperator>>,
> {
    holonome_kashiwara::family::kashiwara_operator(ring, f, control)
}
fn dependence_variants(this: holonome_kashiwara::Dependence) {
    match this {
        holonome_kashiwara::Dependence::Integral(a0) => {
            let _: (holonome_kashiwara::Relation,) = (a0,);
        }
        holonome_kashiwara::Dependence::NotIntegral => {}
        holonome_kashiwara::Dependence::NoneUpTo(a0) => {
            let _: (u32,) = (a0,);
        }
        _ => {}
    }
}
fn dependence_traits() {
    fn check0() {
        has0::<holonome_kashiwara::Dependence>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn generalized_relations(
    f: &holonome_poly::Polynomial,
    generators: &[holonome_poly::Polynomial],
    degree: u32,
    control: &holonome_core::Control,
) -> holonome_core::Result<(holonome_singularity::LocalIdeal, Vec<holonome_kashiwara::Relation>)> {
    holonome_kashiwara::generalized_relations(f, generators, degree, control)
}
fn integral_dependence(
    f: &holonome_poly::Polynomial,
    generators: &[holonome_poly::Polynomial],
    max_degree: u32,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_kashiwara::Dependence> {
    holonome_kashiwara::integral_dependence(f, generators, max_degree, control)
}
fn local_b_function(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_singularity::Roots> {
    holonome_kashiwara::local_b_function(f, control)
}
fn local_generators(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial>> {
    holonome_kashiwara::local_generators(f, control)
}
use holonome_kashiwara::Certainty as _;
use holonome_kashiwara::Control as _;
use holonome_kashiwara::Error as _;
use holonome_kashiwara::Hypothesis as _;
use holonome_kashiwara::Interruption as _;
use holonome_kashiwara::Outcome as _;
use holonome_kashiwara::ParametricRing as _;
use holonome_kashiwara::PolyRing as _;
use holonome_kashiwara::Polynomial as _;
use holonome_kashiwara::Rational as _;
use holonome_kashiwara::Rationals as _;
use holonome_kashiwara::Result as _;
use holonome_kashiwara::Stratified as _;
use holonome_kashiwara::dmod as _;
fn kashiwara_operator_fields(
    this: holonome_kashiwara::KashiwaraOperator,
) -> (u32, u32, holonome_poly::Polynomial) {
    let holonome_kashiwara::KashiwaraOperator { integral_number, order, operator, .. } = this;
    (integral_number, order, operator)
}
fn kashiwara_operator_traits() {
    fn check0() {
        has0::<holonome_kashiwara::KashiwaraOperator>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn annihilators(
    f: &holonome_poly::Polynomial,
    order: u32,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial>> {
    holonome_kashiwara::annihilators(f, order, control)
}
fn kashiwara_operator(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_kashiwara::KashiwaraOperator> {
    holonome_kashiwara::kashiwara_operator(f, control)
}
fn operator_from_basis(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    holonome_kashiwara::operator_from_basis(f, control)
}
fn pbw_ideal(f: &holonome_poly::Polynomial) -> holonome_core::Result<holonome_groebner::Ideal> {
    holonome_kashiwara::pbw_ideal(f)
}
fn pbw_operator(
    f: &holonome_poly::Polynomial,
    alpha: &[u32],
    order: u32,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    holonome_kashiwara::pbw_operator(f, alpha, order)
}
fn relation_fields(
    this: holonome_kashiwara::Relation,
) -> (
    u32,
    holonome_poly::Polynomial,
    Vec<holonome_poly::Polynomial>,
    Vec<(holonome_poly::Monomial, holonome_poly::Polynomial)>,
) {
    let holonome_kashiwara::Relation { degree, leading, generators, cofactors, .. } = this;
    (degree, leading, generators, cofactors)
}
fn relation_coefficient(
    this: &holonome_kashiwara::Relation,
    k: u32,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_kashiwara::Relation>::coefficient(this, k)
}
fn relation_evaluate(
    this: &holonome_kashiwara::Relation,
    f: &holonome_poly::Polynomial,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_kashiwara::Relation>::evaluate(this, f)
}
fn relation_cubic(
    this: &holonome_kashiwara::Relation,
) -> holonome_core::Result<holonome_kashiwara::Relation> {
    <holonome_kashiwara::Relation>::cubic(this)
}
fn relation_traits() {
    fn check0() {
        has0::<holonome_kashiwara::Relation>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
