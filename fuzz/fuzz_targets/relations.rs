//! Relations, one on a line, are refused or give an associative algebra.
#![no_main]

use holonome_groebner::galgebra::with_relations;
use holonome_groebner::{PolyRing, Rationals};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let symbols = PolyRing::new(Rationals, ["x", "y", "z"]).unwrap();
    if let Ok(ring) = with_relations(&symbols, text.lines()) {
        let [a, b, c] = ["z+y", "z*y+x", "x*y"].map(|text| ring.parse(text).unwrap());
        assert_eq!(&(&a * &b) * &c, &a * &(&b * &c));
    }
});
