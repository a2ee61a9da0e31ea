fn certainty_variants(this: holonome_core::Certainty) {
    match this {
        holonome_core::Certainty::Probable => {}
        holonome_core::Certainty::Proved => {}
    }
}
fn certainty_traits() {
    fn check0() {
        has0::<holonome_core::Certainty>();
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
            + PartialOrd
            + Ord
            + std::hash::Hash
            + std::fmt::Display,
    >() {
    }
    fn check1<'de>() {
        has1::<holonome_core::Certainty>();
    }
    fn has1<'de, X: serde::Deserialize<'de>>() {}
}
fn control_new() -> holonome_core::Control {
    <holonome_core::Control>::new()
}
fn control_with_timeout(
    this: holonome_core::Control,
    timeout: std::time::Duration,
) -> holonome_core::Control {
    <holonome_core::Control>::with_timeout(this, timeout)
}
fn control_with_memory_limit(this: holonome_core::Control, bytes: usize) -> holonome_core::Control {
    <holonome_core::Control>::with_memory_limit(this, bytes)
}
fn control_with_threads(this: holonome_core::Control, threads: usize) -> holonome_core::Control {
    <holonome_core::Control>::with_threads(this, threads)
}
fn control_with_progress(
    this: holonome_core::Control,
    callback: impl Fn(&holonome_core::Progress) + Send + Sync + 'static,
) -> holonome_core::Control {
    <holonome_core::Control>::with_progress(this, callback)
}
fn control_with_certainty(
    this: holonome_core::Control,
    certainty: holonome_core::Certainty,
) -> holonome_core::Control {
    <holonome_core::Control>::with_certainty(this, certainty)
}
fn control_with_seed(this: holonome_core::Control, seed: u64) -> holonome_core::Control {
    <holonome_core::Control>::with_seed(this, seed)
}
fn control_certainty(this: &holonome_core::Control) -> holonome_core::Certainty {
    <holonome_core::Control>::certainty(this)
}
fn control_seed(this: &holonome_core::Control) -> u64 {
    <holonome_core::Control>::seed(this)
}
fn control_threads(this: &holonome_core::Control) -> usize {
    <holonome_core::Control>::threads(this)
}
fn control_cancel(this: &holonome_core::Control) {
    <holonome_core::Control>::cancel(this)
}
fn control_fork(this: &holonome_core::Control) -> holonome_core::Control {
    <holonome_core::Control>::fork(this)
}
fn control_stage(this: &holonome_core::Control, stage: &'static str) -> holonome_core::Control {
    <holonome_core::Control>::stage(this, stage)
}
fn control_report(this: &holonome_core::Control, detail: impl FnOnce() -> String) {
    <holonome_core::Control>::report(this, detail)
}
fn control_check(this: &holonome_core::Control) -> holonome_core::Result<()> {
    <holonome_core::Control>::check(this)
}
fn control_traits() {
    fn check0() {
        has0::<holonome_core::Control>();
    }
    fn has0<X: Send + Sync + Clone + Default + std::fmt::Debug>() {}
}
fn progress_fields(this: holonome_core::Progress) -> (&'static str, String) {
    let holonome_core::Progress { stage, detail, .. } = this;
    (stage, detail)
}
fn progress_traits() {
    fn check0() {
        has0::<holonome_core::Progress>();
    }
    fn has0<X: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq>() {}
}
fn error_variants(this: holonome_core::Error) {
    match this {
        holonome_core::Error::Interrupted(a0) => {
            let _: (holonome_core::Interruption,) = (a0,);
        }
        holonome_core::Error::Parse { message, line, column, excerpt, .. } => {
            let _: (String, usize, usize, String) = (message, line, column, excerpt);
        }
        holonome_core::Error::InvalidName { name, reason } => {
            let _: (String, String) = (name, reason);
        }
        holonome_core::Error::InvalidOrder(a0) => {
            let _: (String,) = (a0,);
        }
        holonome_core::Error::InvalidRelation { relation, reason } => {
            let _: (String, String) = (relation, reason);
        }
        holonome_core::Error::InvalidArgument(a0) => {
            let _: (String,) = (a0,);
        }
        holonome_core::Error::NotPrime(a0) => {
            let _: (u64,) = (a0,);
        }
        holonome_core::Error::RingMismatch => {}
        holonome_core::Error::NotInvertible => {}
        holonome_core::Error::ExponentOverflow => {}
        holonome_core::Error::Hypothesis(a0) => {
            let _: (holonome_core::Hypothesis,) = (a0,);
        }
        holonome_core::Error::Internal(a0) => {
            let _: (&'static str,) = (a0,);
        }
        _ => {}
    }
}
fn error_parse(text: &str, offset: usize, message: impl Into<String>) -> holonome_core::Error {
    <holonome_core::Error>::parse(text, offset, message)
}
fn error_traits() {
    fn check0() {
        has0::<holonome_core::Error>();
    }
    fn has0<
        X: Send
            + Sync
            + Clone
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::error::Error
            + std::fmt::Display
            + From<holonome_core::Hypothesis>,
    >() {
    }
}
fn hypothesis_variants(this: holonome_core::Hypothesis) {
    match this {
        holonome_core::Hypothesis::ZeroPolynomial => {}
        holonome_core::Hypothesis::ConstantPolynomial => {}
        holonome_core::Hypothesis::NotCommutative => {}
        holonome_core::Hypothesis::NotWeyl => {}
        holonome_core::Hypothesis::NotCommuting => {}
        holonome_core::Hypothesis::NotZeroDimensional => {}
        holonome_core::Hypothesis::NotHolonomic => {}
        holonome_core::Hypothesis::NotIsolated => {}
        holonome_core::Hypothesis::NotOnHypersurface => {}
        holonome_core::Hypothesis::NotWeightedHomogeneous => {}
        holonome_core::Hypothesis::NotIntegral => {}
        _ => {}
    }
}
fn hypothesis_traits() {
    fn check0() {
        has0::<holonome_core::Hypothesis>();
    }
    fn has0<
        X: Send
            + Sync
            + serde::Serialize
            + Clone
            + Copy
            + std::fmt::Debug
            + PartialEq
            + Eq
            + std::hash::Hash
            + std::fmt::Display,
    >() {
    }
    fn check1<'de>() {
        has1::<holonome_core::Hypothesis>();
    }
    fn has1<'de, X: serde::Deserialize<'de>>() {}
    fn check2() {
        has2::<holonome_core::Error>();
    }
    fn has2<X: From<holonome_core::Hypothesis>>() {}
}
fn interruption_variants(this: holonome_core::Interruption) {
    match this {
        holonome_core::Interruption::Cancelled => {}
        holonome_core::Interruption::Timeout => {}
        holonome_core::Interruption::Memory => {}
        _ => {}
    }
}
fn interruption_traits() {
    fn check0() {
        has0::<holonome_core::Interruption>();
    }
    fn has0<
        X: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display,
    >() {
    }
}
use holonome_core::Result as _;
