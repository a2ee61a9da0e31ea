//! The theorems that the routes of this crate trust.

use holonome_core::{Citation, Evidence, Theorem};

/// Extended Griffiths–Dwork reduction.
pub static GRIFFITHS_DWORK: Theorem = Theorem::new(
    "Extended Griffiths–Dwork reduction",
    "If the derivatives of finitely many forms reduce to those forms modulo exact ones, their \
     integrals over each cycle satisfy that system. Means over the symmetries of the integrand \
     may stand for the forms.",
    "The masters are closed under each ∂t. A proof checks the certificate by differentiation \
     and uses no symmetries; no completeness is claimed.",
    Evidence::Own("docs/methods.md"),
);

/// Brochet, Chyzak and Lairez's reduction.
pub static BROCHET_CHYZAK_LAIREZ: Theorem = Theorem::new(
    "Brochet, Chyzak and Lairez's reduction",
    "Division by a Gröbner basis, with derivatives dropped, reduces a holonomic module modulo \
     derivatives. If no leading monomial has a derivation it gives normal forms, so the \
     telescoper is the least.",
    "The ideal gives each ∂t as an operator in the variables of integration, and its other \
     generators are closed under commutators with ∂t. The order is called least only if no \
     leading monomial has a derivation, and never in a proof.",
    Evidence::Abstract(
        Citation::new(
            "Hadrien Brochet, Frédéric Chyzak and Pierre Lairez",
            "Faster multivariate integration in D-modules",
        )
        .of(2026),
    ),
)
.but("The claim about the least order was not seen.");

/// Flows along the boundary.
pub static TANGENT_FLOWS: Theorem = Theorem::new(
    "Flows along the boundary",
    "A relation among the derivatives of a function along vector fields that are tangent to the \
     boundary of a region also holds for the distribution that is the function inside and 0 \
     outside, if that is locally integrable. The integral of a distribution that falls fast is \
     killed by the telescopers of its annihilator.",
    "The fields take the system of the integrand to polynomials, and the ideal is holonomic. An \
     infinite end at which a term may not fall fast is made a face. Convergence is checked only \
     at the general point of each face, for a single term.",
    Evidence::Unopened,
);

/// Boundary terms vanish with a large exponent.
pub static VANISHING_EXPONENT: Theorem = Theorem::new(
    "Boundary terms vanish with a large exponent",
    "Times a power ε of the equations of the boundary and of the singular points, an integral has \
     the equations of closed cycles. A convergent integral is the limit at ε = 0.",
    "The integrand is a single product of powers and an exponential, and the operator has no \
     factor ε.",
    Evidence::Unopened,
);

/// All of them, for the manual.
pub static ALL: &[&Theorem] =
    &[&GRIFFITHS_DWORK, &BROCHET_CHYZAK_LAIREZ, &TANGENT_FLOWS, &VANISHING_EXPONENT];
