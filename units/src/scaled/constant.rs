//! Conversions of integer quantities that work in a `const`.
//!
//! A `const fn` cannot call trait methods, so it cannot be generic over the integer type. To avoid
//! a function for each pair of types, a value is first `widened` to `i128`, and converted from
//! there.

use super::integer::{Count, each_integer};
use super::step::{numerator_with_pi, ratio};
use super::{Scaled, Step};
use crate::Quantity;

const OUT_OF_RANGE: &str = "the count is out of range for this integer type";

impl<D, S: Step> Scaled<D, S, i128> {
    /// Converts to an `f64` quantity as `into` does, but also works in a `const`.
    ///
    /// ```
    /// use units::{Scaled, qty, scaled, si::Voltage};
    ///
    /// const VREF: Scaled!["mV", i16] = scaled!(3.3 V);
    /// const VOLTS: Voltage = VREF.widened().to_quantity();
    /// assert_eq!(VOLTS, qty!(3.3 V));
    /// ```
    pub const fn to_quantity(self) -> Quantity<D> {
        Quantity::from_si(self.count as f64 * numerator_with_pi::<S>() / S::DENOMINATOR as f64)
    }
}

/// Converts `count` exactly from one scale to another, and returns whether the result is negative
/// and its magnitude. It panics if the result is not a whole number or exceeds 128 bits.
const fn count_in<From: Step, To: Step>(count: i128) -> (bool, u128) {
    let magnitude = count.unsigned_abs();
    match ratio::<From, To>() {
        _ if count == 0 => (false, 0),
        Some((numerator, denominator)) if magnitude.is_multiple_of(denominator) => {
            (count < 0, (magnitude / denominator).checked_mul(numerator).expect(OUT_OF_RANGE))
        }
        _ => panic!("the quantity is not a whole number of this unit"),
    }
}

macro_rules! constants {
    ($($integer:ident)*) => {$(
        impl<D, S: Step> Scaled<D, S, $integer> {
            /// The same count as an `i128`. In a `const`, this is the first step of a conversion,
            /// and [`exactly`](Self::exactly) or [`to_quantity`](Scaled::to_quantity) is the
            /// second.
            ///
            /// # Panics
            ///
            /// If it is a `u128` that does not fit.
            ///
            /// ```
            #[doc = concat!("assert_eq!(<units::Scaled![\"V\", ", stringify!($integer), "]>::new(3).widened().count(), 3_i128);")]
            /// ```
            #[inline]
            pub const fn widened(self) -> Scaled<D, S, i128> {
                let count = self.count as i128;
                assert!($integer::MIN != 0 || count >= 0, "{}", OUT_OF_RANGE);
                Scaled::new(count)
            }

            /// Converts a [`widened`](Self::widened) value in another unit to this type, in a
            /// `const`.
            ///
            /// # Panics
            ///
            /// If the result is not a whole number, or does not fit. In a `const`, that is a
            /// compile error.
            ///
            /// ```
            /// # use units::{Scaled, scaled};
            #[doc = concat!("type Volts = Scaled![\"V\", ", stringify!($integer), "];")]
            /// const FINE: Scaled!["mV", i16] = scaled!(3 V);
            /// const COARSE: Volts = Volts::exactly(FINE.widened());
            /// assert_eq!(COARSE.count(), 3);
            /// ```
            #[inline]
            pub const fn exactly<From: Step>(other: Scaled<D, From, i128>) -> Self {
                let (negative, size) = count_in::<From, S>(other.count);
                let bound = if negative { $integer::MIN_MAGNITUDE } else { $integer::MAX_MAGNITUDE };
                assert!(size <= bound, "{}", OUT_OF_RANGE);
                Scaled::new((if negative { size.wrapping_neg() } else { size }) as $integer)
            }
        }
    )*};
}

each_integer!(constants);
