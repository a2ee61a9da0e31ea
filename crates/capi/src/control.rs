use std::time::Duration;

use holonome_core::{Certainty, Control};

/// Cancellation and limits for long calls. Wherever one is taken, null means no limits.
#[derive(Debug)]
pub struct HolonomeControl(Control);

pub(crate) fn or_default(control: Option<&HolonomeControl>) -> Control {
    control.map(|control| control.0.clone()).unwrap_or_default()
}

/// A control whose time runs from now. For `threads`, `seconds` and `bytes`, 0 means no limit.
/// With `certify`, answers are proved.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_control_new(
    threads: usize,
    seconds: f64,
    bytes: usize,
    certify: bool,
) -> Box<HolonomeControl> {
    let mut control = Control::new().with_certainty(if certify {
        Certainty::Proved
    } else {
        Certainty::Probable
    });
    control = Some(threads)
        .filter(|&threads| threads > 0)
        .into_iter()
        .fold(control, Control::with_threads);
    control = Some(bytes)
        .filter(|&bytes| bytes > 0)
        .into_iter()
        .fold(control, Control::with_memory_limit);
    let timeout = Duration::try_from_secs_f64(seconds).ok().filter(|_| seconds > 0.0);
    Box::new(HolonomeControl(timeout.into_iter().fold(control, Control::with_timeout)))
}

/// Stops every call that uses the control, now or later. Any thread may call this.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_control_cancel(control: Option<&HolonomeControl>) {
    control.inspect(|control| control.0.cancel());
}

/// Frees a control.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_control_free(control: Option<Box<HolonomeControl>>) {
    drop(control);
}
