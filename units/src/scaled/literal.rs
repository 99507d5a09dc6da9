//! The function that `scaled!` expands to.
//!
//! The macro cannot see the unit or the integer type that the context asks for. So it passes the
//! quantity as type parameters: `3.3 V` is `Scale<33, 10>` and a sign. The count is an associated
//! constant, which the compiler evaluates once it has inferred the rest. If the count is not whole
//! or does not fit, that evaluation panics, which is a compile error.

use super::integer::{Count, each_integer};
use super::step::ratio;
use super::{Integer, Scaled, Step};

/// The quantity whose magnitude in SI units is `Size`, as a count of the unit `S`.
#[inline]
#[doc(hidden)]
pub const fn scaled<D, Size: Step, const NEGATIVE: bool, S: Step, T>() -> Scaled<D, S, T>
where
    T: Integer + Literal<Size, NEGATIVE, S>,
{
    Scaled::new(T::COUNT)
}

/// Holds the count for one integer type. A generic `const fn` could not cast to that type.
pub trait Literal<Size, const NEGATIVE: bool, S> {
    const COUNT: Self;
}

/// The count `Size / S` in two's complement, ready to be cast to `T`.
const fn bits<Size: Step, S: Step, T: Count>(negative: bool) -> u128 {
    let bound = if negative { T::MIN_MAGNITUDE } else { T::MAX_MAGNITUDE };
    match ratio::<Size, S>() {
        _ if Size::NUMERATOR == 0 => 0,
        Some((count, 1)) if count <= bound && negative => count.wrapping_neg(),
        Some((count, 1)) if count <= bound => count,
        Some((_, 1)) => panic!("the count is out of range for this integer type"),
        _ => panic!("the quantity is not a whole number of this unit"),
    }
}

macro_rules! literals {
    ($($integer:ident)*) => {$(
        impl<Size: Step, const NEGATIVE: bool, S: Step> Literal<Size, NEGATIVE, S> for $integer {
            const COUNT: $integer = bits::<Size, S, $integer>(NEGATIVE) as $integer;
        }
    )*};
}

each_integer!(literals);
