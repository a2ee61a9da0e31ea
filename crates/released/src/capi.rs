fn holonome_status_variants(this: holonome_capi::HolonomeStatus) {
    match this {
        holonome_capi::HolonomeStatus::Ok => {}
        holonome_capi::HolonomeStatus::Internal => {}
        holonome_capi::HolonomeStatus::InvalidInput => {}
        holonome_capi::HolonomeStatus::Limit => {}
        holonome_capi::HolonomeStatus::Cancelled => {}
        holonome_capi::HolonomeStatus::Hypothesis => {}
    }
}
fn holonome_status_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeStatus>();
    }
    fn has0<X: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {}
}
fn holonome_last_error() -> *const std::ffi::c_char {
    holonome_capi::holonome_last_error()
}
unsafe fn holonome_string_free(text: *mut std::ffi::c_char) {
    unsafe { holonome_capi::holonome_string_free(text) }
}
fn holonome_basis_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeBasis>();
    }
    fn has0<X: Send + Sync + std::fmt::Debug>() {}
}
unsafe fn holonome_basis_new(
    ring: Option<&holonome_capi::HolonomeRing>,
    generators: *const Option<&holonome_capi::HolonomePolynomial>,
    count: usize,
    two_sided: bool,
    control: Option<&holonome_capi::HolonomeControl>,
    out: *mut *mut holonome_capi::HolonomeBasis,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_basis_new(ring, generators, count, two_sided, control, out) }
}
fn holonome_basis_length(basis: Option<&holonome_capi::HolonomeBasis>) -> usize {
    holonome_capi::holonome_basis_length(basis)
}
fn holonome_basis_is_proved(basis: Option<&holonome_capi::HolonomeBasis>) -> bool {
    holonome_capi::holonome_basis_is_proved(basis)
}
unsafe fn holonome_basis_element(
    basis: Option<&holonome_capi::HolonomeBasis>,
    index: usize,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_basis_element(basis, index, out) }
}
unsafe fn holonome_basis_normal_form(
    basis: Option<&holonome_capi::HolonomeBasis>,
    p: Option<&holonome_capi::HolonomePolynomial>,
    control: Option<&holonome_capi::HolonomeControl>,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_basis_normal_form(basis, p, control, out) }
}
fn holonome_basis_free(basis: Option<Box<holonome_capi::HolonomeBasis>>) {
    holonome_capi::holonome_basis_free(basis)
}
fn holonome_bfunction_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeBFunction>();
    }
    fn has0<X: Send + Sync + std::fmt::Debug>() {}
}
fn holonome_root_fields(this: holonome_capi::HolonomeRoot) -> (i64, i64, u32) {
    let holonome_capi::HolonomeRoot { numerator, denominator, multiplicity } = this;
    (numerator, denominator, multiplicity)
}
fn holonome_root_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeRoot>();
    }
    fn has0<X: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {}
}
unsafe fn holonome_b_function(
    f: Option<&holonome_capi::HolonomePolynomial>,
    local: bool,
    control: Option<&holonome_capi::HolonomeControl>,
    out: *mut *mut holonome_capi::HolonomeBFunction,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_b_function(f, local, control, out) }
}
fn holonome_b_function_root_count(b: Option<&holonome_capi::HolonomeBFunction>) -> usize {
    holonome_capi::holonome_b_function_root_count(b)
}
unsafe fn holonome_b_function_root(
    b: Option<&holonome_capi::HolonomeBFunction>,
    index: usize,
    out: *mut holonome_capi::HolonomeRoot,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_b_function_root(b, index, out) }
}
fn holonome_b_function_is_proved(b: Option<&holonome_capi::HolonomeBFunction>) -> bool {
    holonome_capi::holonome_b_function_is_proved(b)
}
unsafe fn holonome_b_function_to_string(
    b: Option<&holonome_capi::HolonomeBFunction>,
    out: *mut *mut std::ffi::c_char,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_b_function_to_string(b, out) }
}
fn holonome_b_function_free(b: Option<Box<holonome_capi::HolonomeBFunction>>) {
    holonome_capi::holonome_b_function_free(b)
}
fn holonome_control_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeControl>();
    }
    fn has0<X: Send + Sync + std::fmt::Debug>() {}
}
fn holonome_control_new(
    threads: usize,
    seconds: f64,
    bytes: usize,
    certify: bool,
) -> Box<holonome_capi::HolonomeControl> {
    holonome_capi::holonome_control_new(threads, seconds, bytes, certify)
}
fn holonome_control_cancel(control: Option<&holonome_capi::HolonomeControl>) {
    holonome_capi::holonome_control_cancel(control)
}
fn holonome_control_free(control: Option<Box<holonome_capi::HolonomeControl>>) {
    holonome_capi::holonome_control_free(control)
}
fn holonome_polynomial_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomePolynomial>();
    }
    fn has0<X: Send + Sync + std::fmt::Debug>() {}
}
unsafe fn holonome_polynomial_parse(
    ring: Option<&holonome_capi::HolonomeRing>,
    source: *const std::ffi::c_char,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_polynomial_parse(ring, source, out) }
}
unsafe fn holonome_polynomial_from_terms(
    ring: Option<&holonome_capi::HolonomeRing>,
    exponents: *const u32,
    coefficients: *const *const std::ffi::c_char,
    count: usize,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe {
        holonome_capi::holonome_polynomial_from_terms(ring, exponents, coefficients, count, out)
    }
}
fn holonome_polynomial_term_count(p: Option<&holonome_capi::HolonomePolynomial>) -> usize {
    holonome_capi::holonome_polynomial_term_count(p)
}
unsafe fn holonome_polynomial_term(
    p: Option<&holonome_capi::HolonomePolynomial>,
    index: usize,
    exponents: *mut u32,
    out: *mut *mut std::ffi::c_char,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_polynomial_term(p, index, exponents, out) }
}
unsafe fn holonome_polynomial_add(
    a: Option<&holonome_capi::HolonomePolynomial>,
    b: Option<&holonome_capi::HolonomePolynomial>,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_polynomial_add(a, b, out) }
}
unsafe fn holonome_polynomial_mul(
    a: Option<&holonome_capi::HolonomePolynomial>,
    b: Option<&holonome_capi::HolonomePolynomial>,
    out: *mut *mut holonome_capi::HolonomePolynomial,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_polynomial_mul(a, b, out) }
}
unsafe fn holonome_polynomial_to_string(
    p: Option<&holonome_capi::HolonomePolynomial>,
    out: *mut *mut std::ffi::c_char,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_polynomial_to_string(p, out) }
}
fn holonome_polynomial_free(p: Option<Box<holonome_capi::HolonomePolynomial>>) {
    holonome_capi::holonome_polynomial_free(p)
}
fn holonome_ring_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeRing>();
    }
    fn has0<X: Send + Sync + std::fmt::Debug>() {}
}
fn holonome_order_variants(this: holonome_capi::HolonomeOrder) {
    match this {
        holonome_capi::HolonomeOrder::Grevlex => {}
        holonome_capi::HolonomeOrder::Deglex => {}
        holonome_capi::HolonomeOrder::Lex => {}
    }
}
fn holonome_order_traits() {
    fn check0() {
        has0::<holonome_capi::HolonomeOrder>();
    }
    fn has0<X: Send + Sync + Clone + Copy + std::fmt::Debug>() {}
}
unsafe fn holonome_ring_new(
    characteristic: u64,
    names: *const *const std::ffi::c_char,
    count: usize,
    order: u32,
    out: *mut *mut holonome_capi::HolonomeRing,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_ring_new(characteristic, names, count, order, out) }
}
unsafe fn holonome_ring_weyl(
    characteristic: u64,
    names: *const *const std::ffi::c_char,
    count: usize,
    order: u32,
    out: *mut *mut holonome_capi::HolonomeRing,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_ring_weyl(characteristic, names, count, order, out) }
}
unsafe fn holonome_ring_with_relations(
    ring: Option<&holonome_capi::HolonomeRing>,
    relations: *const *const std::ffi::c_char,
    count: usize,
    out: *mut *mut holonome_capi::HolonomeRing,
) -> holonome_capi::HolonomeStatus {
    unsafe { holonome_capi::holonome_ring_with_relations(ring, relations, count, out) }
}
fn holonome_ring_variable_count(ring: Option<&holonome_capi::HolonomeRing>) -> usize {
    holonome_capi::holonome_ring_variable_count(ring)
}
fn holonome_ring_free(ring: Option<Box<holonome_capi::HolonomeRing>>) {
    holonome_capi::holonome_ring_free(ring)
}
