//! Arithmetic on exponents, as lookup tables of trait impls.
//!
//! Stable Rust cannot write `m<{ N + P }>`. So `exponent_tables!` generates a type for each
//! exponent, such as `Plus2Halves` for 1, and an impl for each sum and each multiple. The size of
//! those tables is why exponents stop at ±12. A result out of range has no impl, and so is a
//! compile error.
//!
//! The compiler works out each projection again in every function that uses it, so the tables are
//! shaped to need few: four for a base that two factors share, and one more to divide by it.

use super::list::Cons;
use super::{A, K, bit, cd, kg, m, mol, rad, s};

/// A built-in base with an exponent that is in range and not zero, such as `m<2>`.
pub trait Marker {
    /// The exponent as a type of the tables.
    type Exponent;
    /// The same base with the exponent negated.
    type Inverse;
}

/// An exponent as a type. Each associated type puts one base with this exponent in front of the
/// list `T`. For `Zero` each is just `T`, which is how a base that cancels leaves the list.
pub trait Exponent {
    type Angle<T>;
    type Mass<T>;
    type Length<T>;
    type Temperature<T>;
    type Amount<T>;
    type Current<T>;
    type LuminousIntensity<T>;
    type Information<T>;
    type Time<T>;
}

/// This exponent plus `N / D`.
pub trait Plus<const N: i8, const D: i8> {
    type Sum: Exponent;
}

/// This exponent times `N / D`: a whole number for a power, or 1/2 or 1/3 for a root.
pub trait Multiple<const N: i8, const D: i8> {
    type Product: Exponent;
}

units_macros::exponent_tables!();
