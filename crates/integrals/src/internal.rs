//! What this crate shares with the other Holonome crates. It is no part of the stable interface,
//! which is why they depend on each other with `=`.

pub use crate::connection::derivative;
pub use crate::formula::Term;
pub use crate::frobenius::Frobenius;
pub use crate::integrand::as_rational;
pub use crate::parse::Hyperexponential;
pub use crate::special::Special;
