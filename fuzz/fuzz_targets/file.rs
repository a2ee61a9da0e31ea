//! No file makes the program's splitter panic, and no piece that it finds is blank.
#![no_main]

#[allow(dead_code)]
#[path = "../../crates/cli/src/failure.rs"]
mod failure;
#[path = "../../crates/cli/src/input/split.rs"]
mod split;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut text = split::without_comments(text);
    split::take_msolve_header(&mut text);
    for expect in [split::Expect::One, split::Expect::Many] {
        let pieces = split::polynomials(&text, expect).unwrap_or_default();
        assert!(pieces.iter().all(|piece| !piece.1.trim().is_empty()));
    }
});
