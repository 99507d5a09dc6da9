//! [`PlusMinus`], a nominal value with a tolerance, as a data sheet gives it. It stores the nominal
//! value and two signed deviations, and works out the limits on demand.

use units_grammar::{Decimal, Exact};

use super::{Interval, Position};
use crate::Float;
use crate::value::Primitive;

/// A nominal value with its tolerance, as `10 kΩ ±5%` or `20 mm +0.2/-0.1 mm`.
///
/// It has no arithmetic, and does not propagate uncertainty. A tolerance in percent is converted
/// to a quantity when it is read: 5% of 10 kΩ is stored as 500 Ω.
///
/// ```
/// use units::{PlusMinus, qty, si::Resistance};
///
/// let part: PlusMinus<Resistance> = units::parse("10 kΩ ±5%")?;
/// assert_eq!((part.nominal(), part.interval().start()), (qty!(10 kohm), qty!(9.5 kohm)));
/// assert_eq!(part.to_string(), "10000 Ω ± 500 Ω");
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct PlusMinus<Q: Position> {
    pub(crate) nominal: Q,
    pub(crate) lower: Q::Step,
    pub(crate) upper: Q::Step,
}

/// The `const` constructor that `qty!` expands to. `lower` must not be above `upper`.
#[doc(hidden)]
#[inline]
pub const fn new_plus_minus<Q: Position>(
    nominal: Q,
    lower: Q::Step,
    upper: Q::Step,
) -> PlusMinus<Q> {
    PlusMinus { nominal, lower, upper }
}

/// The number that a value holds: its SI value, or its decibels.
fn number_of<Q: Position>(value: Q) -> Q::Float {
    value.coordinate(value)
}

/// Adds two floats as the decimals that they print as. The limit of `5 ± 0.1 mm` is then the same
/// float as `5.1 mm`, which a float addition can miss by an ulp.
fn sum_as_typed<T: Float>(first: T, second: T) -> T {
    if !(first + second).is_finite() {
        return first + second;
    }
    T::nearest(Exact::from(Decimal::shortest(first)).plus(Decimal::shortest(second).into()))
}

impl<Q: Position> PlusMinus<Q> {
    /// A value that may be off by this much either way.
    ///
    /// ```
    /// # use units::{PlusMinus, qty};
    /// assert_eq!(PlusMinus::new(qty!(20 degC), qty!(2 K)).interval().end(), qty!(22 degC));
    /// ```
    pub fn new(nominal: Q, tolerance: Q::Step) -> Self {
        let negated = tolerance.with_coordinate(-number_of(tolerance));
        PlusMinus::with_deviations(nominal, [negated, tolerance])
    }

    /// A value with a signed deviation for each limit, in either order.
    ///
    /// ```
    /// # use units::{PlusMinus, qty};
    /// let bore = PlusMinus::with_deviations(qty!(20 m), [qty!(2 m), qty!(-1 m)]);
    /// assert_eq!(bore.to_string(), "20 m +2 m / -1 m");
    /// ```
    pub fn with_deviations(nominal: Q, [first, second]: [Q::Step; 2]) -> Self {
        let is_ordered = Primitive::order(number_of(first), number_of(second)).is_le();
        let (lower, upper) = if is_ordered { (first, second) } else { (second, first) };
        PlusMinus { nominal, lower, upper }
    }

    /// The value without its tolerance.
    ///
    /// ```
    /// # use units::{PlusMinus, qty, si::Acceleration};
    /// assert_eq!(qty!(PlusMinus<Acceleration>: "9.81(2) m/s^2").nominal(), qty!(9.81 m/s^2));
    /// ```
    #[inline]
    pub const fn nominal(self) -> Q {
        self.nominal
    }

    /// The lower and the upper deviation, each with its sign.
    ///
    /// ```
    /// # use units::{PlusMinus, qty, si::Voltage};
    /// assert_eq!(qty!(PlusMinus<Voltage>: "230 V +10/-15 %").deviations(), [qty!(-34.5 V), qty!(23 V)]);
    /// ```
    #[inline]
    pub const fn deviations(self) -> [Q::Step; 2] {
        [self.lower, self.upper]
    }

    /// The range from the lower limit to the upper. The limits are added up in decimal, so the
    /// upper limit of `5 ± 0.1 mm` equals `5.1 mm` exactly.
    ///
    /// ```
    /// # use units::{PlusMinus, qty, si::Length};
    /// assert!(qty!(PlusMinus<Length>: "5 ± 0.1 mm").interval().contains(qty!(5.1 mm)));
    /// ```
    pub fn interval(self) -> Interval<Q> {
        let limit = |side: Q::Step| {
            self.nominal.with_coordinate(sum_as_typed(number_of(self.nominal), number_of(side)))
        };
        Interval::new(limit(self.lower), limit(self.upper))
    }

    /// Whether the tolerance can be written with `±`, and read back to the bit.
    pub(crate) fn is_symmetric(self) -> bool {
        let (lower, upper) = (number_of(self.lower).widen(), number_of(self.upper).widen());
        (-lower).to_bits() == upper.to_bits() && upper.is_sign_positive()
    }
}

impl<Q: Position> PartialEq for PlusMinus<Q> {
    fn eq(&self, other: &Self) -> bool {
        (self.nominal, self.lower, self.upper) == (other.nominal, other.lower, other.upper)
    }
}
