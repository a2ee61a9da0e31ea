//! The checker must not panic on any text, and must stop when it is told to.

#![no_main]

use std::cell::Cell;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let budget = Cell::new(10_000);
    let _ = holonome_check::check(text, &|| budget.replace(budget.get() - 1) > 0);
});
