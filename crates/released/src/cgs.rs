fn constructible_set_new(
    space: &holonome_poly::PolyRing<holonome_field::Rationals>,
    zero: &[holonome_poly::Polynomial],
    nonzero: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::ConstructibleSet> {
    <holonome_cgs::ConstructibleSet>::new(space, zero, nonzero, control)
}
fn constructible_set_from_stratum(
    stratum: &holonome_cgs::Stratum,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::ConstructibleSet> {
    <holonome_cgs::ConstructibleSet>::from_stratum(stratum, control)
}
fn constructible_set_space(
    this: &holonome_cgs::ConstructibleSet,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_cgs::ConstructibleSet>::space(this)
}
fn constructible_set_is_empty(this: &holonome_cgs::ConstructibleSet) -> bool {
    <holonome_cgs::ConstructibleSet>::is_empty(this)
}
fn constructible_set_contains(
    this: &holonome_cgs::ConstructibleSet,
    point: &[holonome_field::Rational],
) -> holonome_core::Result<bool> {
    <holonome_cgs::ConstructibleSet>::contains(this, point)
}
fn constructible_set_intersection(
    this: &holonome_cgs::ConstructibleSet,
    other: &holonome_cgs::ConstructibleSet,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::ConstructibleSet> {
    <holonome_cgs::ConstructibleSet>::intersection(this, other, control)
}
fn constructible_set_difference(
    this: &holonome_cgs::ConstructibleSet,
    other: &holonome_cgs::ConstructibleSet,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::ConstructibleSet> {
    <holonome_cgs::ConstructibleSet>::difference(this, other, control)
}
fn constructible_set_union(
    this: &holonome_cgs::ConstructibleSet,
    other: &holonome_cgs::ConstructibleSet,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::ConstructibleSet> {
    <holonome_cgs::ConstructibleSet>::union(this, other, control)
}
fn constructible_set_strata(
    this: &holonome_cgs::ConstructibleSet,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_cgs::Stratum>> {
    <holonome_cgs::ConstructibleSet>::strata(this, control)
}
fn constructible_set_traits() {
    fn check0() {
        has0::<holonome_cgs::ConstructibleSet>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug>() {}
}
fn parametric_ring_new(
    variables: &holonome_poly::PolyRing<holonome_field::Rationals>,
    parameters: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_cgs::ParametricRing> {
    <holonome_cgs::ParametricRing>::new(variables, parameters)
}
fn parametric_ring_with_variables(
    this: &holonome_cgs::ParametricRing,
    variables: &holonome_poly::PolyRing<holonome_field::Rationals>,
) -> holonome_core::Result<holonome_cgs::ParametricRing> {
    <holonome_cgs::ParametricRing>::with_variables(this, variables)
}
fn parametric_ring_with_relations(
    this: &holonome_cgs::ParametricRing,
    texts: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_cgs::ParametricRing> {
    <holonome_cgs::ParametricRing>::with_relations(this, texts)
}
fn parametric_ring_on(
    this: &holonome_cgs::ParametricRing,
    region: &holonome_cgs::ConstructibleSet,
) -> holonome_core::Result<holonome_cgs::ParametricRing> {
    <holonome_cgs::ParametricRing>::on(this, region)
}
fn parametric_ring_generic(this: &holonome_cgs::ParametricRing) -> holonome_cgs::ParametricRing {
    <holonome_cgs::ParametricRing>::generic(this)
}
fn parametric_ring_ring(
    this: &holonome_cgs::ParametricRing,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_cgs::ParametricRing>::ring(this)
}
fn parametric_ring_variables(
    this: &holonome_cgs::ParametricRing,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_cgs::ParametricRing>::variables(this)
}
fn parametric_ring_space(
    this: &holonome_cgs::ParametricRing,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_cgs::ParametricRing>::space(this)
}
fn parametric_ring_specialize(
    this: &holonome_cgs::ParametricRing,
    p: &holonome_poly::Polynomial,
    point: &[holonome_field::Rational],
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_cgs::ParametricRing>::specialize(this, p, point)
}
fn parametric_ring_terms(
    this: &holonome_cgs::ParametricRing,
    p: &holonome_poly::Polynomial,
) -> holonome_core::Result<Vec<(holonome_poly::Monomial, holonome_poly::Polynomial)>> {
    <holonome_cgs::ParametricRing>::terms(this, p)
}
fn parametric_ring_stratify<T: Clone + PartialEq>(
    this: &holonome_cgs::ParametricRing,
    family: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
    compute: impl FnMut(
        &holonome_poly::PolyRing<holonome_cgs::GenericPoint>,
        Vec<holonome_poly::Polynomial<holonome_cgs::GenericPoint>>,
    ) -> holonome_core::Result<T>,
) -> holonome_core::Result<holonome_cgs::Stratified<T>> {
    <holonome_cgs::ParametricRing>::stratify(this, family, control, compute)
}
fn parametric_ring_clear_denominators(
    this: &holonome_cgs::ParametricRing,
    p: &holonome_poly::Polynomial<holonome_cgs::GenericPoint>,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_cgs::ParametricRing>::clear_denominators(this, p)
}
fn parametric_ring_groebner_system(
    this: &holonome_cgs::ParametricRing,
    generators: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<Vec<holonome_poly::Polynomial>>> {
    <holonome_cgs::ParametricRing>::groebner_system(this, generators, control)
}
fn parametric_ring_two_sided_system(
    this: &holonome_cgs::ParametricRing,
    generators: &[holonome_poly::Polynomial],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<Vec<holonome_poly::Polynomial>>> {
    <holonome_cgs::ParametricRing>::two_sided_system(this, generators, control)
}
fn parametric_ring_traits() {
    fn check0() {
        has0::<holonome_cgs::ParametricRing>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug>() {}
}
fn generic_point_value(
    this: &holonome_cgs::GenericPoint,
    p: &holonome_poly::Polynomial,
) -> holonome_core::Result<holonome_cgs::GenericValue> {
    <holonome_cgs::GenericPoint>::value(this, p)
}
fn generic_point_numerators(
    this: &holonome_cgs::GenericPoint,
    values: &[holonome_cgs::GenericValue],
) -> Vec<holonome_poly::Polynomial> {
    <holonome_cgs::GenericPoint>::numerators(this, values)
}
fn generic_point_as_rational(
    this: &holonome_cgs::GenericPoint,
    a: &holonome_cgs::GenericValue,
) -> Option<holonome_field::Rational> {
    <holonome_cgs::GenericPoint>::as_rational(this, a)
}
fn generic_point_traits() {
    fn check0() {
        has0::<holonome_cgs::GenericPoint>();
    }
    fn has0<X: Send + Sync + Clone + holonome_field::Field + PartialEq + std::fmt::Debug>() {}
}
fn generic_value_traits() {
    fn check0() {
        has0::<holonome_cgs::GenericValue>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq>() {}
}
use holonome_cgs::Certainty as _;
use holonome_cgs::Control as _;
use holonome_cgs::Error as _;
use holonome_cgs::Field as _;
use holonome_cgs::Hypothesis as _;
use holonome_cgs::Interruption as _;
use holonome_cgs::PolyRing as _;
use holonome_cgs::Polynomial as _;
use holonome_cgs::Rational as _;
use holonome_cgs::Rationals as _;
use holonome_cgs::Result as _;
use holonome_cgs::groebner as _;
fn stratified_iter<T>(
    this: &holonome_cgs::Stratified<T>,
) -> std::slice::Iter<'_, (holonome_cgs::Stratum, T)> {
    <holonome_cgs::Stratified<T>>::iter(this)
}
fn stratified_len<T>(this: &holonome_cgs::Stratified<T>) -> usize {
    <holonome_cgs::Stratified<T>>::len(this)
}
fn stratified_is_empty<T>(this: &holonome_cgs::Stratified<T>) -> bool {
    <holonome_cgs::Stratified<T>>::is_empty(this)
}
fn stratified_certainty<T>(this: &holonome_cgs::Stratified<T>) -> holonome_core::Certainty {
    <holonome_cgs::Stratified<T>>::certainty(this)
}
fn stratified_at<'s, T>(
    this: &'s holonome_cgs::Stratified<T>,
    point: &[holonome_field::Rational],
) -> holonome_core::Result<Option<&'s T>> {
    <holonome_cgs::Stratified<T>>::at(this, point)
}
fn stratified_map<T, U>(
    this: holonome_cgs::Stratified<T>,
    transform: impl FnMut(T) -> U,
) -> holonome_cgs::Stratified<U> {
    <holonome_cgs::Stratified<T>>::map(this, transform)
}
fn stratified_traits() {
    fn check0<T: Send + Sync>() {
        has0::<T, holonome_cgs::Stratified<T>>();
    }
    fn has0<T: Send + Sync, X: Send + Sync>() {}
    fn check1<T: serde::Serialize>() {
        has1::<T, holonome_cgs::Stratified<T>>();
    }
    fn has1<T: serde::Serialize, X: serde::Serialize>() {}
    fn check2<T: Clone>() {
        has2::<T, holonome_cgs::Stratified<T>>();
    }
    fn has2<T: Clone, X: Clone>() {}
    fn check3<T: std::fmt::Debug>() {
        has3::<T, holonome_cgs::Stratified<T>>();
    }
    fn has3<T: std::fmt::Debug, X: std::fmt::Debug>() {}
    fn check4<'r, 'a, T: 'a>() {
        has4::<T, &'a holonome_cgs::Stratified<T>>();
    }
    fn has4<'r, 'a, T, X: IntoIterator>() {}
    fn check5<T>() {
        has5::<T, holonome_cgs::Stratified<T>>();
    }
    fn has5<T, X: IntoIterator>() {}
}
fn stratum_space(
    this: &holonome_cgs::Stratum,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_cgs::Stratum>::space(this)
}
fn stratum_zero(this: &holonome_cgs::Stratum) -> &[holonome_poly::Factorization] {
    <holonome_cgs::Stratum>::zero(this)
}
fn stratum_nonzero(this: &holonome_cgs::Stratum) -> &[holonome_poly::Factorization] {
    <holonome_cgs::Stratum>::nonzero(this)
}
fn stratum_dimension(this: &holonome_cgs::Stratum) -> usize {
    <holonome_cgs::Stratum>::dimension(this)
}
fn stratum_contains(
    this: &holonome_cgs::Stratum,
    point: &[holonome_field::Rational],
) -> holonome_core::Result<bool> {
    <holonome_cgs::Stratum>::contains(this, point)
}
fn stratum_contains_over<F: holonome_field::Field>(
    this: &holonome_cgs::Stratum,
    field: &F,
    point: &[F::Element],
) -> holonome_core::Result<bool> {
    <holonome_cgs::Stratum>::contains_over(this, field, point)
}
fn stratum_format(this: &holonome_cgs::Stratum, notation: holonome_poly::Notation) -> String {
    <holonome_cgs::Stratum>::format(this, notation)
}
fn stratum_traits() {
    fn check0() {
        has0::<holonome_cgs::Stratum>();
    }
    fn has0<X: Send + Sync + serde::Serialize + Clone + std::fmt::Debug + std::fmt::Display>() {}
}
