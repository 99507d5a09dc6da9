//! Arithmetic on exponents. Stable Rust cannot compute with const parameters, so it is tabulated.
//!
//! The compiler works out each projection again in every function that uses it, so the tables are
//! shaped to need few: four for a base that two factors share, and one more to divide by it.

use super::list::Cons;
use super::{A, K, bit, cd, kg, m, mol, rad, s};

/// One base with an exponent that is in range.
pub trait Marker {
    type Exponent;
    type Inverse;
}

/// Each type is the list `T` with that base before it, to this power.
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

pub trait Plus<const N: i8, const D: i8> {
    type Sum: Exponent;
}

pub trait Multiple<const N: i8, const D: i8> {
    type Product: Exponent;
}

units_macros::exponent_tables!();
