fn groebner_basis_ring<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> &holonome_poly::PolyRing<F> {
    <holonome_groebner::GroebnerBasis<F>>::ring(this)
}
fn groebner_basis_elements<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> &[holonome_poly::Polynomial<F>] {
    <holonome_groebner::GroebnerBasis<F>>::elements(this)
}
fn groebner_basis_into_elements<F: holonome_field::Field>(
    this: holonome_groebner::GroebnerBasis<F>,
) -> Vec<holonome_poly::Polynomial<F>> {
    <holonome_groebner::GroebnerBasis<F>>::into_elements(this)
}
fn groebner_basis_certainty<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> holonome_core::Certainty {
    <holonome_groebner::GroebnerBasis<F>>::certainty(this)
}
fn groebner_basis_ideal<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> holonome_groebner::Ideal<F> {
    <holonome_groebner::GroebnerBasis<F>>::ideal(this)
}
fn groebner_basis_is_unit<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> bool {
    <holonome_groebner::GroebnerBasis<F>>::is_unit(this)
}
fn groebner_basis_leading_monomials<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> impl Iterator<Item = &holonome_poly::Monomial> {
    <holonome_groebner::GroebnerBasis<F>>::leading_monomials(this)
}
fn groebner_basis_is_standard<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    monomial: &holonome_poly::Monomial,
) -> bool {
    <holonome_groebner::GroebnerBasis<F>>::is_standard(this, monomial)
}
fn groebner_basis_normal_form<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_groebner::GroebnerBasis<F>>::normal_form(this, p, control)
}
fn groebner_basis_normal_forms<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    polynomials: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial<F>>> {
    <holonome_groebner::GroebnerBasis<F>>::normal_forms(this, polynomials, control)
}
fn groebner_basis_contains<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::GroebnerBasis<F>>::contains(this, p, control)
}
fn groebner_basis_contains_all<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    polynomials: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::GroebnerBasis<F>>::contains_all(this, polynomials, control)
}
fn groebner_basis_hilbert_series<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    weights: &[i64],
) -> holonome_core::Result<holonome_groebner::HilbertSeries> {
    <holonome_groebner::GroebnerBasis<F>>::hilbert_series(this, weights)
}
fn groebner_basis_independent_variables<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> Option<Vec<usize>> {
    <holonome_groebner::GroebnerBasis<F>>::independent_variables(this)
}
fn groebner_basis_dimension<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> Option<usize> {
    <holonome_groebner::GroebnerBasis<F>>::dimension(this)
}
fn groebner_basis_colength<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
) -> Option<u64> {
    <holonome_groebner::GroebnerBasis<F>>::colength(this)
}
fn groebner_basis_standard_monomials<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Monomial>> {
    <holonome_groebner::GroebnerBasis<F>>::standard_monomials(this, control)
}
fn groebner_basis_change_order<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    order: holonome_poly::MonomialOrder,
    conversion: holonome_groebner::Conversion,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::GroebnerBasis<F>>::change_order(this, order, conversion, control)
}
fn groebner_basis_radical<F: holonome_poly::Factoring>(
    this: &holonome_groebner::GroebnerBasis<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::GroebnerBasis<F>>::radical(this, control)
}
fn groebner_basis_primary_decomposition<F: holonome_poly::Factoring>(
    this: &holonome_groebner::GroebnerBasis<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_groebner::PrimaryComponent<F>>> {
    <holonome_groebner::GroebnerBasis<F>>::primary_decomposition(this, control)
}
fn groebner_basis_intersect<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    element: &holonome_poly::Polynomial<F>,
    max_degree: usize,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::Intersection<F>> {
    <holonome_groebner::GroebnerBasis<F>>::intersect(this, element, max_degree, control)
}
fn groebner_basis_minimal_polynomial<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    element: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Univariate<F>> {
    <holonome_groebner::GroebnerBasis<F>>::minimal_polynomial(this, element, control)
}
fn groebner_basis_intersect_up_to<F: holonome_field::Field>(
    this: &holonome_groebner::GroebnerBasis<F>,
    elements: &[holonome_poly::Polynomial<F>],
    max_degree: usize,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial<F>>> {
    <holonome_groebner::GroebnerBasis<F>>::intersect_up_to(this, elements, max_degree, control)
}
fn groebner_basis_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::GroebnerBasis<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + PartialEq>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::GroebnerBasis<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::GroebnerBasis<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
fn conversion_variants(this: holonome_groebner::Conversion) {
    match this {
        holonome_groebner::Conversion::Fglm => {}
        holonome_groebner::Conversion::Walk => {}
        holonome_groebner::Conversion::HilbertDriven => {}
        _ => {}
    }
}
fn conversion_traits() {
    fn check0() {
        has0::<holonome_groebner::Conversion>();
    }
    fn has0<X: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash>() {}
}
fn primary_component_fields<F: holonome_field::Field>(
    this: holonome_groebner::PrimaryComponent<F>,
) -> (holonome_groebner::GroebnerBasis<F>, holonome_groebner::GroebnerBasis<F>) {
    let holonome_groebner::PrimaryComponent { primary, prime, .. } = this;
    (primary, prime)
}
fn primary_component_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::PrimaryComponent<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::PrimaryComponent<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::PrimaryComponent<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_groebner::PrimaryComponent<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
fn hilbert_series_numerator(
    this: &holonome_groebner::HilbertSeries,
) -> impl Iterator<Item = (i64, &holonome_field::Integer)> {
    <holonome_groebner::HilbertSeries>::numerator(this)
}
fn hilbert_series_weights(this: &holonome_groebner::HilbertSeries) -> &[i64] {
    <holonome_groebner::HilbertSeries>::weights(this)
}
fn hilbert_series_expand(
    this: &holonome_groebner::HilbertSeries,
    count: usize,
) -> Vec<holonome_field::Integer> {
    <holonome_groebner::HilbertSeries>::expand(this, count)
}
fn hilbert_series_traits() {
    fn check0() {
        has0::<holonome_groebner::HilbertSeries>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display>() {}
}
use holonome_groebner::Certainty as _;
use holonome_groebner::Control as _;
use holonome_groebner::Error as _;
use holonome_groebner::Field as _;
use holonome_groebner::Hypothesis as _;
use holonome_groebner::Integer as _;
use holonome_groebner::Interruption as _;
use holonome_groebner::Monomial as _;
use holonome_groebner::MonomialOrder as _;
use holonome_groebner::PolyRing as _;
use holonome_groebner::Polynomial as _;
use holonome_groebner::PrimeField as _;
use holonome_groebner::Rational as _;
use holonome_groebner::Rationals as _;
use holonome_groebner::Result as _;
use holonome_groebner::Univariate as _;
use holonome_groebner::field as _;
use holonome_groebner::galgebra as _;
use holonome_groebner::poly as _;
fn ideal_new<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    generators: impl IntoIterator<Item = holonome_poly::Polynomial<F>>,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::new(ring, generators)
}
fn ideal_parse<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    generators: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::parse(ring, generators)
}
fn ideal_import<'a, F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    generators: impl IntoIterator<Item = &'a holonome_poly::Polynomial<F>>,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::import(ring, generators)
}
fn ideal_ring<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
) -> &holonome_poly::PolyRing<F> {
    <holonome_groebner::Ideal<F>>::ring(this)
}
fn ideal_generators<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
) -> &[holonome_poly::Polynomial<F>] {
    <holonome_groebner::Ideal<F>>::generators(this)
}
fn ideal_basis<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::basis(this, control)
}
fn ideal_basis_with<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    strategy: &holonome_groebner::Strategy,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::basis_with(this, strategy, control)
}
fn ideal_two_sided_basis<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::two_sided_basis(this, control)
}
fn ideal_contains<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::Ideal<F>>::contains(this, p, control)
}
fn ideal_equals<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::Ideal<F>>::equals(this, other, control)
}
fn ideal_with<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    more: impl IntoIterator<Item = holonome_poly::Polynomial<F>>,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::with(this, more)
}
fn ideal_sum<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::sum(this, other)
}
fn ideal_product<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::Ideal<F>> {
    <holonome_groebner::Ideal<F>>::product(this, other, control)
}
fn ideal_intersection<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::intersection(this, other, control)
}
fn ideal_eliminate<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    variables: &[usize],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::eliminate(this, variables, control)
}
fn ideal_quotient_by<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::quotient_by(this, p, control)
}
fn ideal_quotient<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::quotient(this, other, control)
}
fn ideal_saturation<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    other: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Ideal<F>>::saturation(this, other, control)
}
fn ideal_radical_contains<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::Ideal<F>>::radical_contains(this, p, control)
}
fn ideal_syzygies<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::Submodule<F>> {
    <holonome_groebner::Ideal<F>>::syzygies(this, control)
}
fn ideal_lift<F: holonome_field::Field>(
    this: &holonome_groebner::Ideal<F>,
    p: &holonome_poly::Polynomial<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Option<holonome_groebner::Vector<F>>> {
    <holonome_groebner::Ideal<F>>::lift(this, p, control)
}
fn ideal_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::Ideal<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::Ideal<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::Ideal<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
fn module_basis_elements<F: holonome_field::Field>(
    this: &holonome_groebner::ModuleBasis<F>,
) -> Vec<holonome_groebner::Vector<F>> {
    <holonome_groebner::ModuleBasis<F>>::elements(this)
}
fn module_basis_certainty<F: holonome_field::Field>(
    this: &holonome_groebner::ModuleBasis<F>,
) -> holonome_core::Certainty {
    <holonome_groebner::ModuleBasis<F>>::certainty(this)
}
fn module_basis_normal_form<F: holonome_field::Field>(
    this: &holonome_groebner::ModuleBasis<F>,
    vector: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::Vector<F>> {
    <holonome_groebner::ModuleBasis<F>>::normal_form(this, vector, control)
}
fn module_basis_normal_forms<F: holonome_field::Field>(
    this: &holonome_groebner::ModuleBasis<F>,
    vectors: &[holonome_groebner::Vector<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<holonome_groebner::Vector<F>>> {
    <holonome_groebner::ModuleBasis<F>>::normal_forms(this, vectors, control)
}
fn module_basis_contains<F: holonome_field::Field>(
    this: &holonome_groebner::ModuleBasis<F>,
    vector: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<bool> {
    <holonome_groebner::ModuleBasis<F>>::contains(this, vector, control)
}
fn module_basis_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::ModuleBasis<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::ModuleBasis<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::ModuleBasis<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
fn module_order_variants(this: holonome_groebner::ModuleOrder) {
    match this {
        holonome_groebner::ModuleOrder::TermOverPosition => {}
        holonome_groebner::ModuleOrder::PositionOverTerm => {}
        _ => {}
    }
}
fn module_order_traits() {
    fn check0() {
        has0::<holonome_groebner::ModuleOrder>();
    }
    fn has0<
        X: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash,
    >() {
    }
}
fn submodule_new<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    rank: usize,
    generators: impl IntoIterator<Item = holonome_groebner::Vector<F>>,
) -> holonome_core::Result<holonome_groebner::Submodule<F>> {
    <holonome_groebner::Submodule<F>>::new(ring, rank, generators)
}
fn submodule_ring<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
) -> &holonome_poly::PolyRing<F> {
    <holonome_groebner::Submodule<F>>::ring(this)
}
fn submodule_rank<F: holonome_field::Field>(this: &holonome_groebner::Submodule<F>) -> usize {
    <holonome_groebner::Submodule<F>>::rank(this)
}
fn submodule_generators<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
) -> &[holonome_groebner::Vector<F>] {
    <holonome_groebner::Submodule<F>>::generators(this)
}
fn submodule_basis<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
    order: holonome_groebner::ModuleOrder,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::ModuleBasis<F>> {
    <holonome_groebner::Submodule<F>>::basis(this, order, control)
}
fn submodule_quotient_by<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
    vector: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::GroebnerBasis<F>> {
    <holonome_groebner::Submodule<F>>::quotient_by(this, vector, control)
}
fn submodule_syzygies<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_groebner::Submodule<F>> {
    <holonome_groebner::Submodule<F>>::syzygies(this, control)
}
fn submodule_lift<F: holonome_field::Field>(
    this: &holonome_groebner::Submodule<F>,
    vector: &[holonome_poly::Polynomial<F>],
    control: &holonome_core::Control,
) -> holonome_core::Result<Option<holonome_groebner::Vector<F>>> {
    <holonome_groebner::Submodule<F>>::lift(this, vector, control)
}
fn submodule_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::Submodule<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::Submodule<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::Submodule<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
use holonome_groebner::Vector as _;
fn strategy_new() -> holonome_groebner::Strategy {
    <holonome_groebner::Strategy>::new()
}
fn strategy_buchberger(this: holonome_groebner::Strategy) -> holonome_groebner::Strategy {
    <holonome_groebner::Strategy>::buchberger(this)
}
fn strategy_grading(
    this: holonome_groebner::Strategy,
    weights: Vec<i64>,
) -> holonome_groebner::Strategy {
    <holonome_groebner::Strategy>::grading(this, weights)
}
fn strategy_homogenize(
    this: holonome_groebner::Strategy,
    homogenize: bool,
) -> holonome_groebner::Strategy {
    <holonome_groebner::Strategy>::homogenize(this, homogenize)
}
fn strategy_traits() {
    fn check0() {
        has0::<holonome_groebner::Strategy>();
    }
    fn has0<X: Send + Sync + Clone + Default + std::fmt::Debug>() {}
}
fn intersection_variants<F: holonome_field::Field>(this: holonome_groebner::Intersection<F>) {
    match this {
        holonome_groebner::Intersection::Generator(a0) => {
            let _: (holonome_poly::Univariate<F>,) = (a0,);
        }
        holonome_groebner::Intersection::Zero => {}
        holonome_groebner::Intersection::NoneUpTo(a0) => {
            let _: (usize,) = (a0,);
        }
        _ => {}
    }
}
fn intersection_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_groebner::Intersection<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_groebner::Intersection<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_groebner::Intersection<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_groebner::Intersection<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
