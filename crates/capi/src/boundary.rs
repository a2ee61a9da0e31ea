//! Pointers, strings, errors and panics at the boundary.

use std::alloc::Layout;
use std::any::Any;
use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::NonNull;

use holonome_core::{Error, Interruption};

/// How a call ended. For anything but `HOLONOME_STATUS_OK`, see `holonome_last_error`.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HolonomeStatus {
    /// The call succeeded.
    Ok = 0,
    /// A fault in the library, such as a panic.
    Internal = 1,
    /// An argument is null, malformed, or of the wrong ring.
    InvalidInput = 2,
    /// The time or memory limit was reached.
    Limit = 3,
    /// The control was cancelled.
    Cancelled = 4,
    /// The input is outside the hypotheses of the algorithm.
    Hypothesis = 5,
}

/// Why a call failed, as its caller learns it.
#[derive(Debug)]
pub(crate) struct Failure {
    status: HolonomeStatus,
    message: String,
}

pub(crate) type Result<T> = std::result::Result<T, Failure>;

impl Failure {
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Failure { status: HolonomeStatus::InvalidInput, message: message.into() }
    }

    pub(crate) fn hypothesis(message: impl Into<String>) -> Self {
        Failure { status: HolonomeStatus::Hypothesis, message: message.into() }
    }

    /// For handles of two rings. Unlike `Error::RingMismatch`, it can name them.
    pub(crate) fn different_rings(rings: &[impl AsRef<str>]) -> Self {
        let rings: Vec<&str> = rings.iter().map(AsRef::as_ref).collect();
        Self::invalid(format!("the polynomials belong to different rings: {}", rings.join(" and ")))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Internal(_) => HolonomeStatus::Internal,
            Error::Interrupted(Interruption::Cancelled) => HolonomeStatus::Cancelled,
            Error::Interrupted(_) => HolonomeStatus::Limit,
            Error::Hypothesis(_)
            | Error::InfinitelyManyPoints { .. }
            | Error::AtPoint { .. }
            | Error::Declined { .. } => HolonomeStatus::Hypothesis,
            _ => HolonomeStatus::InvalidInput,
        };
        Failure { status, message: error.to_string() }
    }
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// The message of this thread's latest failure. It stays valid until the next one.
#[unsafe(no_mangle)]
pub extern "C" fn holonome_last_error() -> *const c_char {
    LAST_ERROR.try_with(|message| message.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

/// Frees a string that this library returned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn holonome_string_free(text: *mut c_char) {
    if !text.is_null() {
        // SAFETY: it came from `into_raw`, and is freed once.
        drop(unsafe { CString::from_raw(text) });
    }
}

pub(crate) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', " ")).unwrap_or_default()
}

pub(crate) fn string(text: &str) -> *mut c_char {
    c_string(text).into_raw()
}

pub(crate) fn handle<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

/// A struct of pointers, followed by the owner of what they point to.
#[repr(C)]
struct Backed<V> {
    view: V,
    arrays: Box<dyn Any>,
}

/// A handle to `view`, which keeps `arrays` alive until [`free_backed`].
pub(crate) fn backed<V>(view: V, arrays: impl Any) -> *mut V {
    handle(Backed { view, arrays: Box::new(arrays) }).cast()
}

/// `view` is null or came from [`backed`].
pub(crate) unsafe fn free_backed<V>(view: *mut V) {
    if !view.is_null() {
        // SAFETY: it is the first field of a boxed `Backed`, and is freed once.
        drop(unsafe { Box::from_raw(view.cast::<Backed<V>>()) });
    }
}

pub(crate) fn required<T>(pointer: Option<T>) -> Result<T> {
    pointer.ok_or_else(|| Failure::invalid("an argument is null or out of range"))
}

/// How `call` ends. The message of a failure is kept for `holonome_last_error`.
pub(crate) fn status_of(call: impl FnOnce() -> Result<()>) -> HolonomeStatus {
    let outcome = catch_unwind(AssertUnwindSafe(call));
    match outcome.unwrap_or_else(|_| Err(Error::Internal("a panic was caught").into())) {
        Ok(()) => HolonomeStatus::Ok,
        Err(failure) => {
            let _ = LAST_ERROR.try_with(|message| message.replace(c_string(&failure.message)));
            failure.status
        }
    }
}

/// Writes the result of `call` to `out`, which is null or valid; on failure leaves it alone.
pub(crate) unsafe fn guarded<T>(out: *mut T, call: impl FnOnce() -> Result<T>) -> HolonomeStatus {
    status_of(|| {
        let out = required(NonNull::new(out))?;
        let value = call()?;
        // SAFETY: it is not null, so the caller made it valid.
        unsafe { out.write(value) };
        Ok(())
    })
}

/// `start` is null or has `length` elements.
pub(crate) unsafe fn array<'a, T>(start: *const T, length: usize) -> Result<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    let start = required(NonNull::new(start.cast_mut()))?;
    if !start.is_aligned() || Layout::array::<T>(length).is_err() {
        return Err(Failure::invalid("an array is misaligned, or longer than any can be"));
    }
    // SAFETY: it is not null, so the caller gave it this length.
    Ok(unsafe { std::slice::from_raw_parts(start.as_ptr(), length) })
}

/// `start` is null or ends in NUL.
pub(crate) unsafe fn text<'a>(start: *const c_char) -> Result<&'a str> {
    // SAFETY: it is not null, so the caller ended it in NUL.
    let bytes = required((!start.is_null()).then(|| unsafe { CStr::from_ptr(start) }))?;
    bytes.to_str().map_err(|_| Failure::invalid("a string is not UTF-8"))
}

/// As [`array`] of [`text`].
pub(crate) unsafe fn texts<'a>(start: *const *const c_char, length: usize) -> Result<Vec<&'a str>> {
    // SAFETY: the caller's promise is that of both functions.
    unsafe { array(start, length)?.iter().map(|&entry| text(entry)).collect() }
}
