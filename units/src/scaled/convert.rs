//! Conversions of an integer quantity to another unit or integer type, without floating point.
//!
//! The ratio of the two units is known at compile time, and so is the narrowest integer type in
//! which `count × numerator` cannot overflow. A conversion is one multiplication and one division
//! in that type. If no type is wide enough, or the ratio contains π, it falls back on [`Exact`]
//! arithmetic.

use units_grammar::{Exact, Remainder};

use super::step::ratio;
use super::{Integer, Scaled, Step};

/// How to round a quantity that lies between two integer counts.
///
/// ```
/// # use units::{Rounding, Scaled};
/// let x = <Scaled!["mm", i32]>::new(-15);
/// let cm = |rounding| x.round_convert(rounding).map(<Scaled!["cm", i32]>::count);
/// assert_eq!([cm(Rounding::Down), cm(Rounding::TowardZero)], [Some(-2), Some(-1)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the nearer count. A tie goes away from zero.
    Nearest,
    /// Toward negative infinity.
    Down,
    /// Toward positive infinity.
    Up,
    /// Toward zero, as integer division does.
    TowardZero,
}

/// Whether a result with a remainder is rounded away from zero. With no `rounding` the conversion
/// has to be exact, so the answer is `None` and the conversion fails.
#[inline(always)]
fn rounds_away(rounding: Option<Rounding>, negative: bool, is_half_or_more: bool) -> Option<bool> {
    Some(match rounding? {
        Rounding::Nearest => is_half_or_more,
        Rounding::Down => negative,
        Rounding::Up => !negative,
        Rounding::TowardZero => false,
    })
}

/// Rounds an exact number to an integer. It is `None` if the integer does not fit `T`, or if there
/// is no `rounding` and the number is not whole.
pub(crate) fn to_integer<T: Integer>(number: Exact, rounding: Option<Rounding>) -> Option<T> {
    let (whole, remainder) = number.split()?;
    let away = remainder != Remainder::Zero
        && rounds_away(rounding, number.negative, remainder >= Remainder::Half)?;
    T::from_sign_and_magnitude(number.negative, whole.checked_add(away.into())?)
}

/// Whether the type `W` can hold the denominator, and any value of `T` times the numerator.
const fn fits<T: Integer, W: Integer>(ratio: Option<(u128, u128)>) -> bool {
    let Some((numerator, denominator)) = ratio else { return false };
    matches!(T::MAX_MAGNITUDE.checked_mul(numerator), Some(most) if most <= W::MAX_MAGNITUDE)
        && matches!(T::MIN_MAGNITUDE.checked_mul(numerator), Some(least) if least <= W::MIN_MAGNITUDE)
        && denominator <= W::MAX_MAGNITUDE
}

/// Computes `count × numerator / denominator` in the type `W`, which [`fits`] has approved.
#[inline(always)]
fn rescale<T: Integer, W: Integer, U: Integer>(
    count: T,
    (numerator, denominator): (u128, u128),
    rounding: Option<Rounding>,
) -> Option<U> {
    let product = W::from_bits(count.bits()) * W::from_bits(numerator as i128);
    let (divisor, one) = (W::from_bits(denominator as i128), W::from_bits(1));
    let (mut whole, remainder) = (product / divisor, product % divisor);
    let negative = remainder < W::ZERO;
    let excess = if negative { W::ZERO - remainder } else { remainder };
    // This tests for half the divisor without `2 * excess`, which could overflow.
    if remainder != W::ZERO && rounds_away(rounding, negative, excess >= divisor - excess)? {
        whole = if negative { whole - one } else { whole + one };
    }
    // The bits of a large `u128` look like a negative `i128`, so an unsigned type is cast back.
    if W::HAS_SIGN {
        U::try_from(whole.bits()).ok()
    } else {
        U::try_from(whole.bits() as u128).ok()
    }
}

impl<D, S: Step, T: Integer> Scaled<D, S, T> {
    /// The same quantity in another unit or integer type. This compiles only if every possible
    /// value converts exactly and fits. The error comes from `cargo build`, not from `cargo check`.
    ///
    /// ```
    /// # use units::{Scaled, scaled};
    /// let coarse: Scaled!["mV", i16] = scaled!(3.3 V);
    /// let fine: Scaled!["uV", i32] = coarse.convert();
    /// assert_eq!(fine.count(), 3_300_000);
    /// ```
    ///
    /// ```compile_fail
    /// # use units::Scaled;
    /// let may_overflow: Scaled!["uV", i32] = <Scaled!["mV", i32]>::new(1).convert();
    /// ```
    #[inline]
    pub fn convert<To: Step, U: Integer>(self) -> Scaled<D, To, U> {
        let multiplier = const {
            match ratio::<S, To>() {
                Some((multiplier, 1)) if fits::<T, U>(Some((multiplier, 1))) => multiplier,
                Some((_, 1)) => panic!(
                    "this conversion can overflow: use a wider integer type, or `checked_convert`"
                ),
                _ => {
                    panic!("this conversion can truncate: use `checked_convert` or `round_convert`")
                }
            }
        };
        // The result fits `U`. Only the `i128` that carries its bits can wrap, for a `u128`.
        Scaled::new(U::from_bits(self.count.bits().wrapping_mul(multiplier as i128)))
    }

    /// The same quantity in another unit or integer type, if the result is whole and fits.
    ///
    /// ```
    /// # use units::Scaled;
    /// let volts = |mv| <Scaled!["mV", i32]>::new(mv).checked_convert().map(<Scaled!["V", u8]>::count);
    /// assert_eq!([volts(3000), volts(3300), volts(-3000)], [Some(3), None, None]);
    /// ```
    #[inline]
    pub fn checked_convert<To: Step, U: Integer>(self) -> Option<Scaled<D, To, U>> {
        self.rescaled(None)
    }

    /// The quantity rounded to another unit or integer type, if the count fits.
    ///
    /// ```
    /// # use units::{Rounding, Scaled};
    /// let volts: Option<Scaled!["V", u8]> = <Scaled!["mV", i32]>::new(3500).round_convert(Rounding::Nearest);
    /// assert_eq!(volts.unwrap().count(), 4);
    /// ```
    #[inline]
    pub fn round_convert<To: Step, U: Integer>(
        self,
        rounding: Rounding,
    ) -> Option<Scaled<D, To, U>> {
        self.rescaled(Some(rounding))
    }

    /// Converts in the narrowest type that cannot overflow, as hand-written code would. Each test
    /// is a constant, so only one branch is left in the program.
    #[inline(always)]
    fn rescaled<To: Step, U: Integer>(
        self,
        rounding: Option<Rounding>,
    ) -> Option<Scaled<D, To, U>> {
        macro_rules! first_that_fits {
            ($($wide:ident)*) => {$(
                if let Some(ratio) = const { if fits::<T, $wide>(ratio::<S, To>()) { ratio::<S, To>() } else { None } } {
                    return rescale::<T, $wide, U>(self.count, ratio, rounding).map(Scaled::new);
                }
            )*};
        }
        first_that_fits!(u32 i32 u64 i64 u128 i128);
        let (negative, magnitude) = self.count.sign_and_magnitude();
        let exact = Exact::new(negative, magnitude, const { S::FACTOR.over(To::FACTOR) });
        to_integer(exact, rounding).map(Scaled::new)
    }
}
