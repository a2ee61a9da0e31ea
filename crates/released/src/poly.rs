fn algebraic_extension_new<F: holonome_field::Field>(
    minimal: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::AlgebraicExtension<F>> {
    <holonome_poly::AlgebraicExtension<F>>::new(minimal)
}
fn algebraic_extension_generator<F: holonome_field::Field>(
    this: &holonome_poly::AlgebraicExtension<F>,
) -> holonome_poly::Univariate<F> {
    <holonome_poly::AlgebraicExtension<F>>::generator(this)
}
fn algebraic_extension_element<F: holonome_field::Field>(
    this: &holonome_poly::AlgebraicExtension<F>,
    p: &holonome_poly::Univariate<F>,
) -> holonome_poly::Univariate<F> {
    <holonome_poly::AlgebraicExtension<F>>::element(this, p)
}
fn algebraic_extension_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_poly::AlgebraicExtension<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + holonome_field::Field>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_poly::AlgebraicExtension<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_poly::AlgebraicExtension<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_poly::AlgebraicExtension<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
fn factorization_fields(
    this: holonome_poly::Factorization,
) -> (holonome_field::Rational, Vec<(holonome_poly::Polynomial, u32)>) {
    let holonome_poly::Factorization { unit, factors, .. } = this;
    (unit, factors)
}
fn factorization_expand(
    this: &holonome_poly::Factorization,
    ring: &holonome_poly::PolyRing<holonome_field::Rationals>,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_poly::Factorization>::expand(this, ring)
}
fn factorization_format(
    this: &holonome_poly::Factorization,
    notation: holonome_poly::Notation,
) -> String {
    <holonome_poly::Factorization>::format(this, notation)
}
fn factorization_traits() {
    fn check0() {
        has0::<holonome_poly::Factorization>();
    }
    fn has0<
        X: Send
            + Sync
            + Clone
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::fmt::Display
            + serde::Serialize,
    >() {
    }
}
fn fraction_numerator(this: &holonome_poly::Fraction) -> &holonome_poly::Polynomial {
    <holonome_poly::Fraction>::numerator(this)
}
fn fraction_denominator(this: &holonome_poly::Fraction) -> &holonome_poly::Polynomial {
    <holonome_poly::Fraction>::denominator(this)
}
fn fraction_traits() {
    fn check0() {
        has0::<holonome_poly::Fraction>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::hash::Hash>() {}
}
fn rational_functions_new(
    names: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_poly::RationalFunctions> {
    <holonome_poly::RationalFunctions>::new(names)
}
fn rational_functions_ring(
    this: &holonome_poly::RationalFunctions,
) -> &holonome_poly::PolyRing<holonome_field::Rationals> {
    <holonome_poly::RationalFunctions>::ring(this)
}
fn rational_functions_element(
    this: &holonome_poly::RationalFunctions,
    p: &holonome_poly::Polynomial,
) -> holonome_core::Result<holonome_poly::Fraction> {
    <holonome_poly::RationalFunctions>::element(this, p)
}
fn rational_functions_traits() {
    fn check0() {
        has0::<holonome_poly::RationalFunctions>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + holonome_field::Field>() {}
}
use holonome_poly::Certainty as _;
use holonome_poly::Control as _;
use holonome_poly::Error as _;
use holonome_poly::Field as _;
use holonome_poly::Hypothesis as _;
use holonome_poly::Integer as _;
use holonome_poly::Interruption as _;
use holonome_poly::PrimeField as _;
use holonome_poly::Rational as _;
use holonome_poly::Rationals as _;
use holonome_poly::Result as _;
use holonome_poly::field as _;
const _: u32 = holonome_poly::MAX_EXPONENT;
fn monomial_one(variables: usize) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::one(variables)
}
fn monomial_with(
    this: &holonome_poly::Monomial,
    variable: usize,
    exponent: u32,
) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::with(this, variable, exponent)
}
fn monomial_of_degree(variables: usize, degree: u32) -> Vec<holonome_poly::Monomial> {
    <holonome_poly::Monomial>::of_degree(variables, degree)
}
fn monomial_degree(this: &holonome_poly::Monomial) -> u64 {
    <holonome_poly::Monomial>::degree(this)
}
fn monomial_weighted_degree(this: &holonome_poly::Monomial, weights: &[i64]) -> i64 {
    <holonome_poly::Monomial>::weighted_degree(this, weights)
}
fn monomial_is_one(this: &holonome_poly::Monomial) -> bool {
    <holonome_poly::Monomial>::is_one(this)
}
fn monomial_support(this: &holonome_poly::Monomial) -> impl DoubleEndedIterator<Item = usize> + '_ {
    <holonome_poly::Monomial>::support(this)
}
fn monomial_divides(this: &holonome_poly::Monomial, other: &holonome_poly::Monomial) -> bool {
    <holonome_poly::Monomial>::divides(this, other)
}
fn monomial_times(
    this: &holonome_poly::Monomial,
    other: &holonome_poly::Monomial,
) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::times(this, other)
}
fn monomial_over(
    this: &holonome_poly::Monomial,
    divisor: &holonome_poly::Monomial,
) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::over(this, divisor)
}
fn monomial_lcm(
    this: &holonome_poly::Monomial,
    other: &holonome_poly::Monomial,
) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::lcm(this, other)
}
fn monomial_gcd(
    this: &holonome_poly::Monomial,
    other: &holonome_poly::Monomial,
) -> holonome_poly::Monomial {
    <holonome_poly::Monomial>::gcd(this, other)
}
fn monomial_traits() {
    fn check0<'r>() {
        has0::<holonome_poly::Monomial>();
    }
    fn has0<
        'r,
        X: Send
            + Sync
            + Clone
            + PartialEq
            + Eq
            + PartialOrd
            + Ord
            + std::hash::Hash
            + std::fmt::Debug
            + std::ops::Deref
            + std::ops::DerefMut
            + FromIterator<u32>
            + From<&'r [u32]>
            + From<Vec<u32>>,
    >() {
    }
    fn check1<const N: usize>() {
        has1::<N, holonome_poly::Monomial>();
    }
    fn has1<const N: usize, X: From<[u32; N]>>() {}
}
fn monomial_order_variants(this: holonome_poly::MonomialOrder) {
    match this {
        holonome_poly::MonomialOrder::Lex => {}
        holonome_poly::MonomialOrder::DegLex => {}
        holonome_poly::MonomialOrder::GrevLex => {}
        holonome_poly::MonomialOrder::Weighted(a0, a1) => {
            let _: (Vec<i64>, Box<holonome_poly::MonomialOrder>) = (a0, a1);
        }
        holonome_poly::MonomialOrder::Block(a0) => {
            let _: (Vec<(Vec<usize>, holonome_poly::MonomialOrder)>,) = (a0,);
        }
        holonome_poly::MonomialOrder::Matrix(a0) => {
            let _: (Vec<Vec<i64>>,) = (a0,);
        }
        _ => {}
    }
}
fn monomial_order_weighted(
    this: holonome_poly::MonomialOrder,
    weights: Vec<i64>,
) -> holonome_poly::MonomialOrder {
    <holonome_poly::MonomialOrder>::weighted(this, weights)
}
fn monomial_order_eliminating(variables: &[usize], count: usize) -> holonome_poly::MonomialOrder {
    <holonome_poly::MonomialOrder>::eliminating(variables, count)
}
fn monomial_order_traits() {
    fn check0() {
        has0::<holonome_poly::MonomialOrder>();
    }
    fn has0<
        X: Send + Sync + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash,
    >() {
    }
}
use holonome_poly::Term as _;
fn poly_ring_new<F: holonome_field::Field>(
    field: F,
    names: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    <holonome_poly::PolyRing<F>>::new(field, names)
}
fn poly_ring_with_order<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    order: holonome_poly::MonomialOrder,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    <holonome_poly::PolyRing<F>>::with_order(this, order)
}
fn poly_ring_commutative_over<F: holonome_field::Field, G: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    field: G,
) -> holonome_poly::PolyRing<G> {
    <holonome_poly::PolyRing<F>>::commutative_over(this, field)
}
fn poly_ring_field<F: holonome_field::Field>(this: &holonome_poly::PolyRing<F>) -> &F {
    <holonome_poly::PolyRing<F>>::field(this)
}
fn poly_ring_names<F: holonome_field::Field>(this: &holonome_poly::PolyRing<F>) -> &[String] {
    <holonome_poly::PolyRing<F>>::names(this)
}
fn poly_ring_variable_count<F: holonome_field::Field>(this: &holonome_poly::PolyRing<F>) -> usize {
    <holonome_poly::PolyRing<F>>::variable_count(this)
}
fn poly_ring_index_of<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    name: &str,
) -> Option<usize> {
    <holonome_poly::PolyRing<F>>::index_of(this, name)
}
fn poly_ring_fresh_name<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    stem: &str,
) -> String {
    <holonome_poly::PolyRing<F>>::fresh_name(this, stem)
}
fn poly_ring_order<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
) -> &holonome_poly::MonomialOrder {
    <holonome_poly::PolyRing<F>>::order(this)
}
fn poly_ring_order_matrix<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
) -> Vec<Vec<i64>> {
    <holonome_poly::PolyRing<F>>::order_matrix(this)
}
fn poly_ring_compare<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    a: &[u32],
    b: &[u32],
) -> std::cmp::Ordering {
    <holonome_poly::PolyRing<F>>::compare(this, a, b)
}
fn poly_ring_is_commutative<F: holonome_field::Field>(this: &holonome_poly::PolyRing<F>) -> bool {
    <holonome_poly::PolyRing<F>>::is_commutative(this)
}
fn poly_ring_zero<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::PolyRing<F>>::zero(this)
}
fn poly_ring_one<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::PolyRing<F>>::one(this)
}
fn poly_ring_constant<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    value: F::Element,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::PolyRing<F>>::constant(this, value)
}
fn poly_ring_integer<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    value: i64,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::PolyRing<F>>::integer(this, value)
}
fn poly_ring_variable<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    index: usize,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::PolyRing<F>>::variable(this, index)
}
fn poly_ring_variables<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
) -> Vec<holonome_poly::Polynomial<F>> {
    <holonome_poly::PolyRing<F>>::variables(this)
}
fn poly_ring_polynomial<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    terms: impl IntoIterator<Item = (impl Into<holonome_poly::Monomial>, F::Element)>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::PolyRing<F>>::polynomial(this, terms)
}
fn poly_ring_import<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    p: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::PolyRing<F>>::import(this, p)
}
fn poly_ring_import_all<'a, F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    all: impl IntoIterator<Item = &'a holonome_poly::Polynomial<F>>,
) -> holonome_core::Result<Vec<holonome_poly::Polynomial<F>>> {
    <holonome_poly::PolyRing<F>>::import_all(this, all)
}
fn poly_ring_import_with<F: holonome_field::Field, G: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    p: &holonome_poly::Polynomial<G>,
    convert: impl FnMut(&G::Element) -> holonome_core::Result<F::Element>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::PolyRing<F>>::import_with(this, p, convert)
}
fn poly_ring_parse<F: holonome_field::Field>(
    this: &holonome_poly::PolyRing<F>,
    text: &str,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::PolyRing<F>>::parse(this, text)
}
fn poly_ring_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_poly::PolyRing<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + PartialEq + std::fmt::Debug>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_poly::PolyRing<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
}
fn notation_variants(this: holonome_poly::Notation) {
    match this {
        holonome_poly::Notation::Plain => {}
        holonome_poly::Notation::Latex => {}
        _ => {}
    }
}
fn notation_name(this: holonome_poly::Notation, name: &str) -> String {
    <holonome_poly::Notation>::name(this, name)
}
fn notation_traits() {
    fn check0() {
        has0::<holonome_poly::Notation>();
    }
    fn has0<
        X: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash,
    >() {
    }
}
fn ascii_name(name: &str) -> String {
    holonome_poly::ascii_name(name)
}
fn variables_in(
    texts: &[&str],
    known: &[&str],
    is_plain: impl Fn(&str) -> bool,
) -> holonome_core::Result<Vec<String>> {
    holonome_poly::variables_in(texts, known, is_plain)
}
fn univariate_factor<F: holonome_poly::Factoring>(
    this: &holonome_poly::Univariate<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<(holonome_poly::Univariate<F>, u32)>> {
    <holonome_poly::Univariate<F>>::factor(this, control)
}
fn univariate_new<F: holonome_field::Field>(
    field: F,
    coefficients: Vec<F::Element>,
) -> holonome_poly::Univariate<F> {
    <holonome_poly::Univariate<F>>::new(field, coefficients)
}
fn univariate_from_polynomial<F: holonome_field::Field>(
    p: &holonome_poly::Polynomial<F>,
    variable: usize,
) -> holonome_core::Result<holonome_poly::Univariate<F>> {
    <holonome_poly::Univariate<F>>::from_polynomial(p, variable)
}
fn univariate_at<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
    element: &holonome_poly::Polynomial<F>,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::Univariate<F>>::at(this, element)
}
fn univariate_in_variable<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
    name: &str,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Univariate<F>>::in_variable(this, name)
}
fn univariate_field<F: holonome_field::Field>(this: &holonome_poly::Univariate<F>) -> &F {
    <holonome_poly::Univariate<F>>::field(this)
}
fn univariate_coefficients<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
) -> &[F::Element] {
    <holonome_poly::Univariate<F>>::coefficients(this)
}
fn univariate_degree<F: holonome_field::Field>(this: &holonome_poly::Univariate<F>) -> usize {
    <holonome_poly::Univariate<F>>::degree(this)
}
fn univariate_is_zero<F: holonome_field::Field>(this: &holonome_poly::Univariate<F>) -> bool {
    <holonome_poly::Univariate<F>>::is_zero(this)
}
fn univariate_evaluate<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
    point: &F::Element,
) -> F::Element {
    <holonome_poly::Univariate<F>>::evaluate(this, point)
}
fn univariate_monic<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
) -> holonome_core::Result<holonome_poly::Univariate<F>> {
    <holonome_poly::Univariate<F>>::monic(this)
}
fn univariate_div_rem<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
    divisor: &holonome_poly::Univariate<F>,
) -> holonome_core::Result<(holonome_poly::Univariate<F>, holonome_poly::Univariate<F>)> {
    <holonome_poly::Univariate<F>>::div_rem(this, divisor)
}
fn univariate_gcd<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
    other: &holonome_poly::Univariate<F>,
) -> holonome_core::Result<holonome_poly::Univariate<F>> {
    <holonome_poly::Univariate<F>>::gcd(this, other)
}
fn univariate_derivative<F: holonome_field::Field>(
    this: &holonome_poly::Univariate<F>,
) -> holonome_poly::Univariate<F> {
    <holonome_poly::Univariate<F>>::derivative(this)
}
fn univariate_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_poly::Univariate<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + std::fmt::Display + std::fmt::Debug>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_poly::Univariate<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: PartialEq + holonome_field::Field>() {
        has2::<F, holonome_poly::Univariate<F>>();
    }
    fn has2<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
