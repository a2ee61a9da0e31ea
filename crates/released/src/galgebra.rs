fn associated_graded<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    weights: &[i64],
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::associated_graded(ring, weights)
}
fn change_field<F: holonome_field::Field, G: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    field: G,
    convert: impl Fn(&F::Element) -> holonome_core::Result<G::Element>,
) -> holonome_core::Result<holonome_poly::PolyRing<G>> {
    holonome_galgebra::change_field(ring, field, convert)
}
fn homogenized<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
    weights: &[i64],
    name: &str,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::homogenized(ring, weights, name)
}
fn tensor<F: holonome_field::Field>(
    left: &holonome_poly::PolyRing<F>,
    right: &holonome_poly::PolyRing<F>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::tensor(left, right)
}
use holonome_galgebra::Error as _;
use holonome_galgebra::Field as _;
use holonome_galgebra::MonomialOrder as _;
use holonome_galgebra::PolyRing as _;
use holonome_galgebra::Polynomial as _;
use holonome_galgebra::PrimeField as _;
use holonome_galgebra::Rationals as _;
use holonome_galgebra::Result as _;
use holonome_galgebra::poly as _;
fn act<F: holonome_field::Field>(
    operator: &holonome_poly::Polynomial<F>,
    p: &holonome_poly::Polynomial<F>,
) -> holonome_core::Result<holonome_poly::Polynomial<F>> {
    holonome_galgebra::act(operator, p)
}
fn shift<F: holonome_field::Field>(
    field: F,
    s: &str,
    dt: &str,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::shift(field, s, dt)
}
fn weyl<F: holonome_field::Field>(
    field: F,
    variables: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::weyl(field, variables)
}
fn weyl_pairs<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
) -> holonome_core::Result<Vec<(usize, usize)>> {
    holonome_galgebra::weyl_pairs(ring)
}
fn relation_fields<F: holonome_field::Field>(
    this: holonome_galgebra::Relation<F>,
) -> (usize, usize, holonome_poly::Polynomial<F>) {
    let holonome_galgebra::Relation { high, low, product } = this;
    (high, low, product)
}
fn relation_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_galgebra::Relation<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync + std::fmt::Display>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_galgebra::Relation<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_galgebra::Relation<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_galgebra::Relation<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
fn g_algebra<F: holonome_field::Field>(
    symbols: &holonome_poly::PolyRing<F>,
    relations: Vec<holonome_galgebra::Relation<F>>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::g_algebra(symbols, relations)
}
fn relations<F: holonome_field::Field>(
    ring: &holonome_poly::PolyRing<F>,
) -> &[holonome_galgebra::Relation<F>] {
    holonome_galgebra::relations(ring)
}
fn with_relations<F: holonome_field::Field>(
    symbols: &holonome_poly::PolyRing<F>,
    relations: impl IntoIterator<Item = impl AsRef<str>>,
) -> holonome_core::Result<holonome_poly::PolyRing<F>> {
    holonome_galgebra::with_relations(symbols, relations)
}
