//! What the integer types have in common.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::ops::{Add, Div, Mul, Rem, Sub};

/// Any primitive integer type.
///
/// ```
/// use units::{Integer, Scaled};
///
/// fn twice<D, S, T: Integer>(x: Scaled<D, S, T>) -> Scaled<D, S, T> {
///     x + x
/// }
///
/// assert_eq!(twice(<Scaled!["mV", u8]>::new(4)).count(), 8);
/// ```
#[diagnostic::on_unimplemented(
    message = "`Scaled` counts in an integer type, not in `{Self}`",
    note = "for floats, use `Quantity`"
)]
pub trait Integer:
    Copy
    + Ord
    + Hash
    + Debug
    + Display
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Send
    + Sync
    + 'static
    + Count
{
}

/// It seals [`Integer`].
pub trait Count: Sized + TryFrom<i128> + TryFrom<u128> {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;
    /// The size of the lowest value.
    const BELOW: u128;
    /// The size of the highest value.
    const ABOVE: u128;

    /// The low 128 bits, with the sign extended.
    fn bits(self) -> i128;
    fn from_bits(bits: i128) -> Self;
    fn to_f64(self) -> f64;
    fn to_f32(self) -> f32;
    fn checked_add(self, other: Self) -> Option<Self>;
    fn checked_sub(self, other: Self) -> Option<Self>;
    fn checked_mul(self, other: Self) -> Option<Self>;
    fn checked_div(self, other: Self) -> Option<Self>;
    fn saturating_add(self, other: Self) -> Self;
    fn saturating_sub(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;

    /// Whether it is negative, and its size.
    #[inline]
    fn apart(self) -> (bool, u128) {
        let bits = self.bits();
        if Self::BELOW > 0 && bits < 0 {
            (true, bits.unsigned_abs())
        } else {
            (false, bits as u128)
        }
    }

    #[inline]
    fn join(negative: bool, size: u128) -> Option<Self> {
        let bits = if negative { size.wrapping_neg() } else { size };
        (size <= if negative { Self::BELOW } else { Self::ABOVE })
            .then(|| Self::from_bits(bits as i128))
    }
}

/// Calls a macro with every integer type.
macro_rules! each_integer {
    ($macro:ident) => {
        $macro!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
}

pub(super) use each_integer;

macro_rules! forward {
    ($($name:ident -> $Output:ty,)*) => {$(
        #[inline]
        fn $name(self, other: Self) -> $Output {
            Self::$name(self, other)
        }
    )*};
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {}

        impl Count for $integer {
            const ZERO: Self = 0;
            const MIN: Self = $integer::MIN;
            const MAX: Self = $integer::MAX;
            const BELOW: u128 = ($integer::MIN as i128).unsigned_abs();
            const ABOVE: u128 = $integer::MAX as u128;

            #[inline]
            fn bits(self) -> i128 {
                self as i128
            }

            #[inline]
            fn from_bits(bits: i128) -> Self {
                bits as $integer
            }

            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn to_f32(self) -> f32 {
                self as f32
            }

            forward! {
                checked_add -> Option<Self>,
                checked_sub -> Option<Self>,
                checked_mul -> Option<Self>,
                checked_div -> Option<Self>,
                saturating_add -> Self,
                saturating_sub -> Self,
                wrapping_sub -> Self,
            }
        }
    )*};
}

each_integer!(integers);
