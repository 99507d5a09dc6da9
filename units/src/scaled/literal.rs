//! What `scaled!` expands to. The count is an associated constant, so the compiler works it out
//! once the context has given the type, and refuses one that does not fit.

use super::integer::{Count, each_integer};
use super::step::ratio;
use super::{Integer, Scaled, Step};

#[inline]
#[doc(hidden)]
pub const fn scaled<D, Size: Step, const NEGATIVE: bool, S: Step, T>() -> Scaled<D, S, T>
where
    T: Integer + Literal<Size, NEGATIVE, S>,
{
    Scaled::new(T::COUNT)
}

pub trait Literal<Size, const NEGATIVE: bool, S> {
    const COUNT: Self;
}

const fn bits<Size: Step, S: Step, T: Count>(negative: bool) -> u128 {
    let bound = if negative { T::BELOW } else { T::ABOVE };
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
