//! The macros need nothing in scope, and see through other macros' fragments.
#![no_implicit_prelude]

mod library {
    pub use ::units::{Qty as Type, qty as q};
}

macro_rules! measure {
    ($number:expr, $unit:ty) => { crate::library::q!($number $unit) };
}

fn main() {
    let side: library::Type!["m"] = measure!(2.0, km);
    let twice = 2.0;
    ::std::assert_eq!(measure!(twice + 2.0, km), 2.0 * side);
}
