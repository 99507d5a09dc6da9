//! [`Integer`], the bound on the number in a `Scaled`, implemented for every primitive integer
//! type. The standard library has no trait for what these types share, so [`Count`] supplies it.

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

/// The operations on an integer that are not public API. This trait seals [`Integer`].
pub trait Count: Sized + TryFrom<i128> + TryFrom<u128> {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;
    /// The absolute value of `MIN`.
    const MIN_MAGNITUDE: u128;
    /// `MAX` as a `u128`.
    const MAX_MAGNITUDE: u128;
    const HAS_SIGN: bool = Self::MIN_MAGNITUDE > 0;

    /// `self as i128`. With `from_bits`, it gives generic code a cast between any two integer
    /// types.
    fn bits(self) -> i128;
    /// `bits as Self`.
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

    /// Whether the integer is negative, and its absolute value.
    #[inline]
    fn sign_and_magnitude(self) -> (bool, u128) {
        let bits = self.bits();
        if Self::HAS_SIGN && bits < 0 { (true, bits.unsigned_abs()) } else { (false, bits as u128) }
    }

    /// The integer with this sign and absolute value, if it fits.
    #[inline]
    fn from_sign_and_magnitude(negative: bool, magnitude: u128) -> Option<Self> {
        let bits = if negative { magnitude.wrapping_neg() } else { magnitude };
        let bound = if negative { Self::MIN_MAGNITUDE } else { Self::MAX_MAGNITUDE };
        (magnitude <= bound).then(|| Self::from_bits(bits as i128))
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
            const MIN_MAGNITUDE: u128 = ($integer::MIN as i128).unsigned_abs();
            const MAX_MAGNITUDE: u128 = $integer::MAX as u128;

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
