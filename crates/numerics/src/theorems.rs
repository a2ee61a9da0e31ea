//! The theorems that the routes of this crate trust.

use holonome_core::{Evidence, Theorem};

/// Cauchy's method of majorants.
pub static MAJORANTS: Theorem = Theorem::new(
    "Cauchy's method of majorants",
    "The error of a series solution solves the same equation, with a right side from the \
     roundings and from the last terms. From some index on, its coefficients are at most those \
     of the solution of a first-order equation with positive coefficients.",
    "The point is ordinary or regular singular. Within a step the leading coefficient differs \
     from its value at the centre by at most one half, term by term.",
    Evidence::Unopened,
)
.but("The form of the bound is our own, and docs/numbers.md derives it.");

/// All of them, for the manual.
pub static ALL: &[&Theorem] = &[&MAJORANTS];
