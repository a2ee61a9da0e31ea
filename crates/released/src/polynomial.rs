fn polynomial_checked_add<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    other: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::checked_add(this, other)
}
fn polynomial_checked_sub<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    other: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::checked_sub(this, other)
}
fn polynomial_checked_mul<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    other: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::checked_mul(this, other)
}
fn polynomial_pow<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    exponent: u32,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::pow(this, exponent)
}
fn polynomial_div_exact<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    divisor: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<Option<holonome_poly::Polynomial<F>>> {
    <holonome_poly::Polynomial<F>>::div_exact(this, divisor)
}
fn polynomial_factor(
    this: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Factorization> {
    <holonome_poly::Polynomial>::factor(this, control)
}
fn polynomial_square_free(
    this: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Factorization> {
    <holonome_poly::Polynomial>::square_free(this, control)
}
fn polynomial_gcd(
    this: &holonome_poly::Polynomial,
    other: &holonome_poly::Polynomial,
    control: &holonome_core::Control,
) -> holonome_core::Result<holonome_poly::Polynomial> {
    <holonome_poly::Polynomial>::gcd(this, other, control)
}
fn polynomial_ring<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> &holonome_poly::PolyRing<F> {
    <holonome_poly::Polynomial<F>>::ring(this)
}
fn polynomial_field<F: holonome_field::Field>(this: &holonome_poly::Polynomial<F>) -> &F {
    <holonome_poly::Polynomial<F>>::field(this)
}
fn polynomial_terms<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> &[holonome_poly::Term<F>] {
    <holonome_poly::Polynomial<F>>::terms(this)
}
fn polynomial_into_terms<F: holonome_field::Field>(
    this: holonome_poly::Polynomial<F>,
) -> Vec<holonome_poly::Term<F>> {
    <holonome_poly::Polynomial<F>>::into_terms(this)
}
fn polynomial_leading_monomial<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> Option<&holonome_poly::Monomial> {
    <holonome_poly::Polynomial<F>>::leading_monomial(this)
}
fn polynomial_coefficient<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    monomial: &[u32],
) -> F::Element {
    <holonome_poly::Polynomial<F>>::coefficient(this, monomial)
}
fn polynomial_constant_term<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> F::Element {
    <holonome_poly::Polynomial<F>>::constant_term(this)
}
fn polynomial_is_zero<F: holonome_field::Field>(this: &holonome_poly::Polynomial<F>) -> bool {
    <holonome_poly::Polynomial<F>>::is_zero(this)
}
fn polynomial_is_constant<F: holonome_field::Field>(this: &holonome_poly::Polynomial<F>) -> bool {
    <holonome_poly::Polynomial<F>>::is_constant(this)
}
fn polynomial_degree<F: holonome_field::Field>(this: &holonome_poly::Polynomial<F>) -> u64 {
    <holonome_poly::Polynomial<F>>::degree(this)
}
fn polynomial_degree_in<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    variable: usize,
) -> u32 {
    <holonome_poly::Polynomial<F>>::degree_in(this, variable)
}
fn polynomial_support<F: holonome_field::Field>(this: &holonome_poly::Polynomial<F>) -> Vec<usize> {
    <holonome_poly::Polynomial<F>>::support(this)
}
fn polynomial_is_free_of<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    variables: &[usize],
) -> bool {
    <holonome_poly::Polynomial<F>>::is_free_of(this, variables)
}
fn polynomial_filter<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    keep: impl FnMut(&holonome_poly::Monomial) -> bool,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::Polynomial<F>>::filter(this, keep)
}
fn polynomial_initial_form<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    weights: &[i64],
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::Polynomial<F>>::initial_form(this, weights)
}
fn polynomial_homogenize<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    target: &holonome_poly::PolyRing<F>,
    weights: &[i64],
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::homogenize(this, target, weights)
}
fn polynomial_scale<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    factor: &F::Element,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::Polynomial<F>>::scale(this, factor)
}
fn polynomial_monic<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::monic(this)
}
fn polynomial_derivative<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    variable: usize,
) -> holonome_poly::Polynomial<F> {
    <holonome_poly::Polynomial<F>>::derivative(this, variable)
}
fn polynomial_gradient<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
) -> Vec<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::gradient(this)
}
fn polynomial_coefficients_in<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    variables: &[usize],
) -> Vec<(holonome_poly::Monomial, holonome_poly::Polynomial<F>)> {
    <holonome_poly::Polynomial<F>>::coefficients_in(this, variables)
}
fn polynomial_substitute<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    variable: usize,
    value: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::substitute(this, variable, value)
}
fn polynomial_compose<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    target: &holonome_poly::PolyRing<F>,
    images: &[holonome_poly::Polynomial<F>],
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::compose(this, target, images)
}
fn polynomial_translate<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    point: &[F::Element],
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    <holonome_poly::Polynomial<F>>::translate(this, point)
}
fn polynomial_evaluate<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    point: &[F::Element],
) -> holonome_core::Result<F::Element> {
    <holonome_poly::Polynomial<F>>::evaluate(this, point)
}
fn polynomial_primitive(this: &holonome_poly::Polynomial) -> holonome_poly::Polynomial {
    <holonome_poly::Polynomial>::primitive(this)
}
fn polynomial_map_to<G: holonome_field::Field>(
    this: &holonome_poly::Polynomial,
    target: &holonome_poly::PolyRing<G>,
) -> holonome_core::Result<holonome_poly::Polynomial<G>> {
    <holonome_poly::Polynomial>::map_to(this, target)
}
fn polynomial_format<F: holonome_field::Field>(
    this: &holonome_poly::Polynomial<F>,
    notation: holonome_poly::Notation,
) -> String {
    <holonome_poly::Polynomial<F>>::format(this, notation)
}
fn polynomial_traits() {
    fn check0<'r, F: holonome_field::Field>() {
        has0::<F, holonome_poly::Polynomial<F>>();
    }
    fn has0<
        'r,
        F: holonome_field::Field,
        X: Send
            + Sync
            + std::ops::Add
            + std::ops::Neg
            + std::ops::Add<&'r holonome_poly::Polynomial<F>>
            + std::ops::Sub<&'r holonome_poly::Polynomial<F>>
            + std::ops::Sub
            + std::ops::Mul<&'r holonome_poly::Polynomial<F>>
            + std::ops::Mul
            + std::fmt::Display
            + std::fmt::Debug
            + serde::Serialize,
    >() {
    }
    fn check1<'r, F: holonome_field::Field>() {
        has1::<F, &'r holonome_poly::Polynomial<F>>();
    }
    fn has1<
        'r,
        F: holonome_field::Field,
        X: std::ops::Mul
            + std::ops::Neg
            + std::ops::Add<&'r holonome_poly::Polynomial<F>>
            + std::ops::Add<holonome_poly::Polynomial<F>>
            + std::ops::Sub<&'r holonome_poly::Polynomial<F>>
            + std::ops::Sub<holonome_poly::Polynomial<F>>
            + std::ops::Mul<holonome_poly::Polynomial<F>>,
    >() {
    }
    fn check2<F: Clone + holonome_field::Field>() {
        has2::<F, holonome_poly::Polynomial<F>>();
    }
    fn has2<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_poly::Polynomial<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
    fn check4<F: holonome_field::Field<Element: Eq>>() {
        has4::<F, holonome_poly::Polynomial<F>>();
    }
    fn has4<F: holonome_field::Field<Element: Eq>, X: Eq>() {}
    fn check5<F: holonome_field::Field<Element: std::hash::Hash>>() {
        has5::<F, holonome_poly::Polynomial<F>>();
    }
    fn has5<F: holonome_field::Field<Element: std::hash::Hash>, X: std::hash::Hash>() {}
}
