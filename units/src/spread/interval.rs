//! [`Interval`], a range between two ends. It tests whether a value is within the range, and maps
//! linearly between the range and the fractions from 0 to 1.

use super::Position;
use crate::Float;

/// A range from a start to an end, as `4–20 mA` or `-40…+85 °C`. It includes both ends.
///
/// The ends keep the order in which they were given. So an interval can descend, as the range of a
/// reverse-acting sensor does.
///
/// ```
/// use units::si::{Current, Pressure};
/// use units::{Interval, qty};
///
/// const SPAN: Interval<Pressure> = qty!(Interval<Pressure>: "0…10 bar");
/// let signal: Interval<Current> = units::parse("4–20 mA")?;
/// assert_eq!(SPAN.at(signal.fraction(qty!(12 mA))), qty!(5 bar));
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Interval<Q> {
    pub(crate) start: Q,
    pub(crate) end: Q,
}

impl<Q: Copy> Interval<Q> {
    /// The interval with these ends.
    ///
    /// ```
    /// # use units::{Interval, qty};
    /// assert_eq!(Interval::new(qty!(1 V), qty!(5 V)).to_string(), "1 V to 5 V");
    /// ```
    #[inline]
    pub const fn new(start: Q, end: Q) -> Self {
        Interval { start, end }
    }

    /// The end that was written first.
    ///
    /// ```
    /// # use units::{Interval, qty, si::Voltage};
    /// assert_eq!(qty!(Interval<Voltage>: "±10 V").start(), qty!(-10 V));
    /// ```
    #[inline]
    pub const fn start(self) -> Q {
        self.start
    }

    /// The other end.
    ///
    /// ```
    /// # use units::{Interval, qty, si::Voltage};
    /// assert_eq!(qty!(Interval<Voltage>: "500 mV - 2 V").end(), qty!(2 V));
    /// ```
    #[inline]
    pub const fn end(self) -> Q {
        self.end
    }

    /// Whether a value lies between the ends or on one, whichever way they run.
    ///
    /// ```
    /// # use units::{Interval, qty, si::Temperature};
    /// assert!(qty!(Interval<Temperature>: "-40…+85 °C").contains(qty!(185 degF)));
    /// ```
    #[inline]
    pub fn contains(self, value: Q) -> bool
    where
        Q: PartialOrd,
    {
        self.start <= value && value <= self.end || self.end <= value && value <= self.start
    }
}

impl<Q: Position> Interval<Q> {
    /// How far along a value lies: 0 at the start, 1 at the end, and below 0 or above 1 outside.
    /// If the ends are equal, it is NaN for that value and infinite for any other. For levels, the
    /// fraction is linear in decibels.
    ///
    /// ```
    /// # use units::{Interval, qty, si::Voltage};
    /// assert_eq!(qty!(Interval<Voltage>: 1 to 5 V).fraction(qty!(0 V)), -0.25);
    /// ```
    #[inline]
    pub fn fraction(self, value: Q) -> Q::Float {
        let [start, end, value] =
            [self.start, self.end, value].map(|position| position.coordinate(self.start));
        (value - start) / (end - start)
    }

    /// The value at a [`fraction`](Self::fraction). It is exact at both ends.
    ///
    /// ```
    /// # use units::{Interval, qty, si::Voltage};
    /// assert_eq!(qty!(Interval<Voltage>: 10 to 0 V).at(0.25), qty!(7.5 V));
    /// ```
    #[inline]
    pub fn at(self, fraction: Q::Float) -> Q {
        let [start, end] = [self.start, self.end].map(|position| position.coordinate(self.start));
        // Interpolate from the nearer end. The result is then exact at both ends, and an interval
        // with equal ends gives that value for any fraction.
        self.start.with_coordinate(match fraction < Float::of(0.5) {
            true => start + (end - start) * fraction,
            false => end - (end - start) * (<Q::Float as Float>::of(1.0) - fraction),
        })
    }
}
