//! Arithmetic on exponents. Stable Rust cannot compute with const parameters, so it is tabulated.

use super::bases::Base;
use super::list::Cons;

/// The exponent `N / D` as a marker has it.
pub struct Written<const N: i8, const D: i8>;

pub trait Lookup {
    type Exponent: Exponent;
}

pub trait Exponent {
    /// The list `T` with the base `B` before it, to this power.
    type Before<B: Base, T>;
}

pub trait Plus<const N: i8, const D: i8> {
    type Sum: Exponent;
}

pub trait Multiple<const N: i8, const D: i8> {
    type Product: Exponent;
}

pub struct Zero;

impl Exponent for Zero {
    type Before<B: Base, T> = T;
}

units_macros::exponent_tables!();
