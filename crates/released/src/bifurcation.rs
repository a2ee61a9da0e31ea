fn family_tameness(
    ring: &holonome_cgs::ParametricRing,
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<holonome_singularity::Outcome<bool>>> {
    holonome_bifurcation::family::tameness(ring, f, control)
}
fn critical_value_fields(
    this: holonome_bifurcation::CriticalValue,
) -> (holonome_bifurcation::Value, Option<u64>) {
    let holonome_bifurcation::CriticalValue { value, multiplicity, .. } = this;
    (value, multiplicity)
}
fn critical_value_traits() {
    fn check0() {
        has0::<holonome_bifurcation::CriticalValue>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn critical_values(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_bifurcation::CriticalValue>> {
    holonome_bifurcation::critical_values(f, control)
}
use holonome_bifurcation::Certainty as _;
use holonome_bifurcation::Control as _;
use holonome_bifurcation::Error as _;
use holonome_bifurcation::Hypothesis as _;
use holonome_bifurcation::Interruption as _;
use holonome_bifurcation::Outcome as _;
use holonome_bifurcation::ParametricRing as _;
use holonome_bifurcation::PolyRing as _;
use holonome_bifurcation::Polynomial as _;
use holonome_bifurcation::Rational as _;
use holonome_bifurcation::Rationals as _;
use holonome_bifurcation::Result as _;
use holonome_bifurcation::Stratified as _;
use holonome_bifurcation::singularity as _;
fn point_at_infinity_coordinates(
    this: &holonome_bifurcation::PointAtInfinity,
) -> &[holonome_poly::Polynomial] {
    <holonome_bifurcation::PointAtInfinity>::coordinates(this)
}
fn point_at_infinity_equations(
    this: &holonome_bifurcation::PointAtInfinity,
) -> Vec<holonome_poly::Polynomial> {
    <holonome_bifurcation::PointAtInfinity>::equations(this)
}
fn point_at_infinity_jumps(
    this: &holonome_bifurcation::PointAtInfinity,
) -> impl Iterator<Item = &holonome_bifurcation::Value> {
    <holonome_bifurcation::PointAtInfinity>::jumps(this)
}
fn point_at_infinity_milnor_numbers(
    this: &holonome_bifurcation::PointAtInfinity,
    control: &holonome_core::Control,
) -> holonome_core::Result<(usize, Vec<Option<usize>>)> {
    <holonome_bifurcation::PointAtInfinity>::milnor_numbers(this, control)
}
fn point_at_infinity_cohomology(
    this: &holonome_bifurcation::PointAtInfinity,
    control: &holonome_core::Control,
) -> holonome_core::Result<
    holonome_cgs::Stratified<
        holonome_singularity::Outcome<
            Vec<holonome_singularity::CohomologyClass<holonome_cgs::GenericPoint>>,
        >,
    >,
> {
    <holonome_bifurcation::PointAtInfinity>::cohomology(this, control)
}
fn point_at_infinity_traits() {
    fn check0() {
        has0::<holonome_bifurcation::PointAtInfinity>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug>() {}
}
fn points_at_infinity(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_bifurcation::PointAtInfinity>> {
    holonome_bifurcation::points_at_infinity(f, control)
}
fn bifurcation_set_fields(
    this: holonome_bifurcation::BifurcationSet,
) -> (bool, Vec<holonome_bifurcation::CriticalValue>, Option<Vec<holonome_bifurcation::Value>>) {
    let holonome_bifurcation::BifurcationSet { tame, critical, at_infinity, .. } = this;
    (tame, critical, at_infinity)
}
fn bifurcation_set_values(
    this: &holonome_bifurcation::BifurcationSet,
) -> Option<Vec<holonome_bifurcation::Value>> {
    <holonome_bifurcation::BifurcationSet>::values(this)
}
fn bifurcation_set_traits() {
    fn check0() {
        has0::<holonome_bifurcation::BifurcationSet>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn bifurcation_set(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_bifurcation::BifurcationSet> {
    holonome_bifurcation::bifurcation_set(f, control)
}
fn tameness_fields(this: holonome_bifurcation::Tameness) -> (bool, Option<u64>, u64) {
    let holonome_bifurcation::Tameness { tame, colength, generic_colength, .. } = this;
    (tame, colength, generic_colength)
}
fn tameness_traits() {
    fn check0() {
        has0::<holonome_bifurcation::Tameness>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn colengths_near_zero(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_cgs::Stratified<Option<u64>>> {
    holonome_bifurcation::colengths_near_zero(f, control)
}
fn tameness(
    f: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_bifurcation::Tameness> {
    holonome_bifurcation::tameness(f, control)
}
fn value_polynomial(this: &holonome_bifurcation::Value) -> &holonome_poly::Polynomial {
    <holonome_bifurcation::Value>::polynomial(this)
}
fn value_approximations(
    this: &holonome_bifurcation::Value,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<(f64, f64)>> {
    <holonome_bifurcation::Value>::approximations(this, control)
}
fn value_traits() {
    fn check0() {
        has0::<holonome_bifurcation::Value>();
    }
    fn has0<
        X: Send
            + Sync
            + Clone
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::hash::Hash
            + std::fmt::Display,
    >() {
    }
}
