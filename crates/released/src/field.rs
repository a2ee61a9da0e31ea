fn check_field_axioms<F: holonome_field::Field>(
    field: &F,
    samples: &[F::Element],
) -> std::result::Result<(), String> {
    holonome_field::check_field_axioms(field, samples)
}
fn crt_new(length: usize) -> holonome_field::Crt {
    <holonome_field::Crt>::new(length)
}
fn crt_push(this: &mut holonome_field::Crt, p: u64, residues: &[u64]) -> holonome_core::Result<()> {
    <holonome_field::Crt>::push(this, p, residues)
}
fn crt_modulus(this: &holonome_field::Crt) -> &holonome_field::Integer {
    <holonome_field::Crt>::modulus(this)
}
fn crt_integers(this: &holonome_field::Crt) -> Vec<holonome_field::Integer> {
    <holonome_field::Crt>::integers(this)
}
fn crt_rationals(this: &holonome_field::Crt) -> Option<Vec<holonome_field::Rational>> {
    <holonome_field::Crt>::rationals(this)
}
fn crt_traits() {
    fn check0() {
        has0::<holonome_field::Crt>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug>() {}
}
fn field_characteristic<T: holonome_field::Field>(this: &T) -> u64 {
    T::characteristic(this)
}
fn field_integer<T: holonome_field::Field>(
    this: &T,
    value: &holonome_field::Integer,
) -> T::Element {
    T::integer(this, value)
}
fn field_add<T: holonome_field::Field>(this: &T, a: &T::Element, b: &T::Element) -> T::Element {
    T::add(this, a, b)
}
fn field_neg<T: holonome_field::Field>(this: &T, a: &T::Element) -> T::Element {
    T::neg(this, a)
}
fn field_mul<T: holonome_field::Field>(this: &T, a: &T::Element, b: &T::Element) -> T::Element {
    T::mul(this, a, b)
}
fn field_inv<T: holonome_field::Field>(
    this: &T,
    a: &T::Element,
) -> holonome_core::Result<T::Element> {
    T::inv(this, a)
}
fn field_format<T: holonome_field::Field>(this: &T, a: &T::Element) -> String {
    T::format(this, a)
}
fn field_zero<T: holonome_field::Field>(this: &T) -> T::Element {
    T::zero(this)
}
fn field_one<T: holonome_field::Field>(this: &T) -> T::Element {
    T::one(this)
}
fn field_is_zero<T: holonome_field::Field>(this: &T, a: &T::Element) -> bool {
    T::is_zero(this, a)
}
fn field_sub<T: holonome_field::Field>(this: &T, a: &T::Element, b: &T::Element) -> T::Element {
    T::sub(this, a, b)
}
fn field_add_mul<T: holonome_field::Field>(
    this: &T,
    sum: &mut T::Element,
    a: &T::Element,
    b: &T::Element,
) {
    T::add_mul(this, sum, a, b)
}
fn field_div<T: holonome_field::Field>(
    this: &T,
    a: &T::Element,
    b: &T::Element,
) -> holonome_core::Result<T::Element> {
    T::div(this, a, b)
}
fn field_pow<T: holonome_field::Field>(this: &T, a: &T::Element, exponent: u64) -> T::Element {
    T::pow(this, a, exponent)
}
fn field_rational<T: holonome_field::Field>(
    this: &T,
    value: &holonome_field::Rational,
) -> holonome_core::Result<T::Element> {
    T::rational(this, value)
}
fn field_size<T: holonome_field::Field>(this: &T, a1: &T::Element) -> u64 {
    T::size(this, a1)
}
fn field_named<T: holonome_field::Field>(this: &T, a1: &str) -> Option<T::Element> {
    T::named(this, a1)
}
fn rationals_traits() {
    fn check0() {
        has0::<holonome_field::Rationals>();
    }
    fn has0<
        X: Send
            + Sync
            + Clone
            + Copy
            + std::fmt::Debug
            + Default
            + PartialEq
            + Eq
            + std::hash::Hash
            + holonome_field::Field,
    >() {
    }
}
use holonome_field::Certainty as _;
use holonome_field::Control as _;
use holonome_field::Error as _;
use holonome_field::Hypothesis as _;
use holonome_field::Interruption as _;
use holonome_field::Progress as _;
use holonome_field::Result as _;
const _: holonome_field::Integer = <holonome_field::Integer>::ZERO;
const _: holonome_field::Integer = <holonome_field::Integer>::ONE;
fn integer_to_i64(this: &holonome_field::Integer) -> Option<i64> {
    <holonome_field::Integer>::to_i64(this)
}
fn integer_is_zero(this: &holonome_field::Integer) -> bool {
    <holonome_field::Integer>::is_zero(this)
}
fn integer_is_one(this: &holonome_field::Integer) -> bool {
    <holonome_field::Integer>::is_one(this)
}
fn integer_is_negative(this: &holonome_field::Integer) -> bool {
    <holonome_field::Integer>::is_negative(this)
}
fn integer_abs(this: &holonome_field::Integer) -> holonome_field::Integer {
    <holonome_field::Integer>::abs(this)
}
fn integer_bits(this: &holonome_field::Integer) -> u64 {
    <holonome_field::Integer>::bits(this)
}
fn integer_pow(this: &holonome_field::Integer, exponent: u32) -> holonome_field::Integer {
    <holonome_field::Integer>::pow(this, exponent)
}
fn integer_gcd(
    this: &holonome_field::Integer,
    other: &holonome_field::Integer,
) -> holonome_field::Integer {
    <holonome_field::Integer>::gcd(this, other)
}
fn integer_lcm(
    this: &holonome_field::Integer,
    other: &holonome_field::Integer,
) -> holonome_field::Integer {
    <holonome_field::Integer>::lcm(this, other)
}
fn integer_div_euclid(
    this: &holonome_field::Integer,
    divisor: &holonome_field::Integer,
) -> holonome_field::Integer {
    <holonome_field::Integer>::div_euclid(this, divisor)
}
fn integer_rem_euclid(
    this: &holonome_field::Integer,
    divisor: &holonome_field::Integer,
) -> holonome_field::Integer {
    <holonome_field::Integer>::rem_euclid(this, divisor)
}
fn integer_rem_balanced(
    this: &holonome_field::Integer,
    divisor: &holonome_field::Integer,
) -> holonome_field::Integer {
    <holonome_field::Integer>::rem_balanced(this, divisor)
}
fn integer_add_mul(
    this: &mut holonome_field::Integer,
    a: &holonome_field::Integer,
    b: &holonome_field::Integer,
) {
    <holonome_field::Integer>::add_mul(this, a, b)
}
fn integer_traits() {
    fn check0<'r>() {
        has0::<holonome_field::Integer>();
    }
    fn has0<
        'r,
        X: Send
            + Sync
            + From<malachite_nz::integer::Integer>
            + Clone
            + PartialEq
            + Eq
            + std::ops::Add
            + std::ops::Add<&'r holonome_field::Integer>
            + std::ops::Sub
            + std::ops::Sub<&'r holonome_field::Integer>
            + std::ops::Mul
            + std::ops::Mul<&'r holonome_field::Integer>
            + std::fmt::Debug
            + serde::Serialize
            + std::ops::Neg
            + From<i32>
            + From<u32>
            + From<i64>
            + From<u64>
            + From<usize>
            + Default
            + Ord
            + PartialOrd
            + std::hash::Hash
            + std::fmt::Display
            + std::str::FromStr,
    >() {
    }
    fn check1() {
        has1::<malachite_nz::integer::Integer>();
    }
    fn has1<X: From<holonome_field::Integer>>() {}
    fn check2<'r>() {
        has2::<&'r holonome_field::Integer>();
    }
    fn has2<
        'r,
        X: std::ops::Add
            + std::ops::Add<holonome_field::Integer>
            + std::ops::Sub
            + std::ops::Sub<holonome_field::Integer>
            + std::ops::Mul
            + std::ops::Mul<holonome_field::Integer>
            + std::ops::Neg,
    >() {
    }
    fn check3<'de>() {
        has3::<holonome_field::Integer>();
    }
    fn has3<'de, X: serde::Deserialize<'de>>() {}
}
fn echelon_new<F: holonome_field::Field>(field: F) -> holonome_field::Echelon<F> {
    <holonome_field::Echelon<F>>::new(field)
}
fn echelon_rank<F: holonome_field::Field>(this: &holonome_field::Echelon<F>) -> usize {
    <holonome_field::Echelon<F>>::rank(this)
}
fn echelon_insert<F: holonome_field::Field>(
    this: &mut holonome_field::Echelon<F>,
    vector: Vec<F::Element>,
) -> holonome_core::Result<Option<Vec<F::Element>>> {
    <holonome_field::Echelon<F>>::insert(this, vector)
}
fn echelon_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_field::Echelon<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_field::Echelon<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_field::Echelon<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
}
fn matrix_new<F: holonome_field::Field>(
    field: F,
    width: usize,
    rows: Vec<Vec<F::Element>>,
) -> holonome_core::Result<holonome_field::Matrix<F>> {
    <holonome_field::Matrix<F>>::new(field, width, rows)
}
fn matrix_rows<F: holonome_field::Field>(this: &holonome_field::Matrix<F>) -> &[Vec<F::Element>] {
    <holonome_field::Matrix<F>>::rows(this)
}
fn matrix_rank<F: holonome_field::Field>(
    this: &holonome_field::Matrix<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<usize> {
    <holonome_field::Matrix<F>>::rank(this, control)
}
fn matrix_kernel<F: holonome_field::Field>(
    this: &holonome_field::Matrix<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<Vec<F::Element>>> {
    <holonome_field::Matrix<F>>::kernel(this, control)
}
fn matrix_solve<F: holonome_field::Field>(
    this: &holonome_field::Matrix<F>,
    target: &[F::Element],
    control: &holonome_core::Control,
) -> holonome_core::Result<Option<Vec<F::Element>>> {
    <holonome_field::Matrix<F>>::solve(this, target, control)
}
fn matrix_minimal_polynomial<F: holonome_field::Field>(
    this: &holonome_field::Matrix<F>,
    control: &holonome_core::Control,
) -> holonome_core::Result<Vec<F::Element>> {
    <holonome_field::Matrix<F>>::minimal_polynomial(this, control)
}
fn matrix_traits() {
    fn check0<F: holonome_field::Field>() {
        has0::<F, holonome_field::Matrix<F>>();
    }
    fn has0<F: holonome_field::Field, X: Send + Sync>() {}
    fn check1<F: Clone + holonome_field::Field>() {
        has1::<F, holonome_field::Matrix<F>>();
    }
    fn has1<F: Clone + holonome_field::Field, X: Clone>() {}
    fn check2<F: std::fmt::Debug + holonome_field::Field>() {
        has2::<F, holonome_field::Matrix<F>>();
    }
    fn has2<F: std::fmt::Debug + holonome_field::Field, X: std::fmt::Debug>() {}
    fn check3<F: PartialEq + holonome_field::Field>() {
        has3::<F, holonome_field::Matrix<F>>();
    }
    fn has3<F: PartialEq + holonome_field::Field, X: PartialEq>() {}
}
fn prime_field_new(p: u64) -> holonome_core::Result<holonome_field::PrimeField> {
    <holonome_field::PrimeField>::new(p)
}
fn prime_field_traits() {
    fn check0() {
        has0::<holonome_field::PrimeField>();
    }
    fn has0<
        X: Send
            + Sync
            + Clone
            + Copy
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::hash::Hash
            + holonome_field::Field,
    >() {
    }
}
const _: holonome_field::Rational = <holonome_field::Rational>::ZERO;
const _: holonome_field::Rational = <holonome_field::Rational>::ONE;
fn rational_new(
    numerator: impl Into<holonome_field::Integer>,
    denominator: impl Into<holonome_field::Integer>,
) -> holonome_core::Result<holonome_field::Rational> {
    <holonome_field::Rational>::new(numerator, denominator)
}
fn rational_numerator(this: &holonome_field::Rational) -> &holonome_field::Integer {
    <holonome_field::Rational>::numerator(this)
}
fn rational_denominator(this: &holonome_field::Rational) -> &holonome_field::Integer {
    <holonome_field::Rational>::denominator(this)
}
fn rational_is_zero(this: &holonome_field::Rational) -> bool {
    <holonome_field::Rational>::is_zero(this)
}
fn rational_is_integer(this: &holonome_field::Rational) -> bool {
    <holonome_field::Rational>::is_integer(this)
}
fn rational_is_negative(this: &holonome_field::Rational) -> bool {
    <holonome_field::Rational>::is_negative(this)
}
fn rational_floor(this: &holonome_field::Rational) -> holonome_field::Integer {
    <holonome_field::Rational>::floor(this)
}
fn rational_recip(
    this: &holonome_field::Rational,
) -> holonome_core::Result<holonome_field::Rational> {
    <holonome_field::Rational>::recip(this)
}
fn rational_to_f64(this: &holonome_field::Rational) -> f64 {
    <holonome_field::Rational>::to_f64(this)
}
fn rational_content<'a>(
    values: impl IntoIterator<Item = &'a holonome_field::Rational>,
) -> holonome_field::Rational {
    <holonome_field::Rational>::content(values)
}
fn rational_traits() {
    fn check0<'r>() {
        has0::<holonome_field::Rational>();
    }
    fn has0<
        'r,
        X: Send
            + Sync
            + From<malachite_q::Rational>
            + Clone
            + PartialEq
            + Eq
            + std::hash::Hash
            + std::ops::Add
            + std::ops::Add<&'r holonome_field::Rational>
            + std::ops::Sub
            + std::ops::Sub<&'r holonome_field::Rational>
            + std::ops::Mul
            + std::ops::Mul<&'r holonome_field::Rational>
            + std::fmt::Debug
            + serde::Serialize
            + std::ops::Neg
            + Default
            + Ord
            + PartialOrd
            + std::fmt::Display
            + std::str::FromStr,
    >() {
    }
    fn check1() {
        has1::<malachite_q::Rational>();
    }
    fn has1<X: From<holonome_field::Rational>>() {}
    fn check2<'r>() {
        has2::<&'r holonome_field::Rational>();
    }
    fn has2<
        'r,
        X: std::ops::Add
            + std::ops::Sub
            + std::ops::Mul
            + std::ops::Add<holonome_field::Rational>
            + std::ops::Sub<holonome_field::Rational>
            + std::ops::Mul<holonome_field::Rational>
            + std::ops::Neg,
    >() {
    }
    fn check3<'de>() {
        has3::<holonome_field::Rational>();
    }
    fn has3<'de, X: serde::Deserialize<'de>>() {}
    fn check4<T: Into<holonome_field::Integer>>() {
        has4::<T, holonome_field::Rational>();
    }
    fn has4<T: Into<holonome_field::Integer>, X: From<T>>() {}
}
