//! Conversions between integer quantities and float quantities.
//!
//! The float for 1.2 V is slightly less than 1.2, so rounding it down to millivolts naively gives
//! 1199. The conversions from a float therefore first ask whether the float stands for a whole or a
//! half count, apart from its rounding error, and round its exact value only if it does not.

use units_grammar::{Exact, Factor};

use super::convert::to_integer;
use super::step::numerator_with_pi;
use super::{Integer, Rounding, Scaled, Step};
use crate::unit::Size;
use crate::value::is_near;
use crate::{Float, Quantity};

/// Takes at most one multiplication and one division. The result is the nearest float if the count
/// times the scale's numerator is exact in that float type, and otherwise within a few ulps.
impl<D, S: Step, T: Integer, F: Float> From<Scaled<D, S, T>> for Quantity<D, F> {
    #[inline]
    fn from(scaled: Scaled<D, S, T>) -> Self {
        let count = scaled.count;
        let (numerator, denominator) = (const { numerator_with_pi::<S>() }, S::DENOMINATOR as f64);
        // A processor that has only f32 should not have to emulate f64. A 32-bit count times a
        // 64-bit numerator is within the range of f32.
        let fits_f32 = T::MAX_MAGNITUDE <= u32::MAX.into()
            && (S::NUMERATOR | S::DENOMINATOR) <= u64::MAX.into();
        Quantity::from_si(match F::IS_F32 && fits_f32 {
            true => F::narrow((count.to_f32() * numerator as f32 / denominator as f32).into()),
            false => F::narrow(count.to_f64() * numerator / denominator),
        })
    }
}

impl<D, S: Step, T: Integer> Scaled<D, S, T> {
    /// Converts a float quantity, if it is a whole number of this unit and fits. The float may be
    /// off by the rounding error of a conversion, which is twice its epsilon.
    ///
    /// ```
    /// # use units::{Scaled, qty};
    /// type Millivolts = Scaled!["mV", i32];
    /// assert_eq!(Millivolts::checked_from(qty!(1.2 V)).unwrap().count(), 1200);
    /// assert_eq!(Millivolts::checked_from(qty!(1.2004 V)), None);
    /// ```
    pub fn checked_from<F: Float>(quantity: Quantity<D, F>) -> Option<Self> {
        Self::if_whole(quantity, Self::exact_count(quantity)?)
    }

    /// The integer nearest to `exact_count`, if `quantity` stands for that integer.
    fn if_whole<F: Float>(quantity: Quantity<D, F>, exact_count: Exact) -> Option<Self> {
        let nearest = Self::new(to_integer(exact_count, Some(Rounding::Nearest))?);
        let (negative, magnitude) = nearest.count.sign_and_magnitude();
        let count = Exact::new(negative, magnitude, Factor::ONE);
        // A float that was made from this integer must give the integer back, however large its
        // error. It can have been made by `into()`, by a `Unit`, or by a product with one step.
        let is_converted = [
            Quantity::<D, F>::from(nearest).value,
            Size::of(S::FACTOR).times(F::nearest(count)),
            F::nearest(S::FACTOR.into()) * F::nearest(count),
        ]
        .contains(&quantity.value);
        (is_converted || Self::stands_for(quantity, count)).then_some(nearest)
    }

    /// Whether `quantity` is `count` steps, apart from rounding error. For a large count, two
    /// epsilons come to a good part of a step, so the error must also be below an eighth of a step.
    fn stands_for<F: Float>(quantity: Quantity<D, F>, count: Exact) -> bool {
        let (nearest, value) = (F::nearest(count.scaled(S::FACTOR)), quantity.value);
        let eighth = F::nearest(S::FACTOR.times(Factor::powers(-3, 0)).into());
        nearest == value || is_near(nearest, value, value) && (nearest - value).abs() < eighth
    }

    /// Rounds a float quantity to this unit, if the result fits. Rounding error in the float is
    /// ignored: 1.2 V rounded down is 1200 mV, although its float is slightly less than 1.2.
    ///
    /// ```
    /// # use units::{Rounding, Scaled, qty};
    /// let down = |volts| <Scaled!["mV", i32]>::round_from(volts, Rounding::Down).unwrap().count();
    /// assert_eq!([down(qty!(1.2 V)), down(qty!(1.2009 V))], [1200, 1200]);
    /// ```
    pub fn round_from<F: Float>(quantity: Quantity<D, F>, rounding: Rounding) -> Option<Self> {
        let exact = Self::exact_count(quantity)?;
        Self::if_whole(quantity, exact).or_else(|| {
            // Ties ignore rounding error too: 1.2345 V is half way between 1234 mV and 1235 mV.
            let tie = to_integer::<i128>(exact.plus(exact), Some(Rounding::Nearest))
                .map(|halves| Exact::new(halves < 0, halves.unsigned_abs(), Factor::powers(-1, 0)))
                .filter(|&tie| Self::stands_for(quantity, tie));
            to_integer(tie.unwrap_or(exact), Some(rounding)).map(Scaled::new)
        })
    }

    /// The exact number of steps in a quantity, if the quantity is finite.
    fn exact_count<F: Float>(quantity: Quantity<D, F>) -> Option<Exact> {
        let si = quantity.is_finite().then(|| Exact::from_f64(quantity.value.widen()))?;
        Some(si.scaled(S::FACTOR.reciprocal()))
    }
}
