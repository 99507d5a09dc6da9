//! Points: positions measured from an origin, such as a time since boot or a gauge pressure.
//!
//! A [`Point`] wraps a quantity and has its origin as a type parameter, so that points with
//! different origins cannot be mixed. [`GaugePressure`] is a type of its own because its text is
//! different. The two share their operators, in `ops`.

mod gauge;
mod ops;

use core::marker::PhantomData;

pub use gauge::GaugePressure;

use crate::value::Linear;
use crate::{Quantity, UnitOf};

/// A position that is measured from an origin, such as a time since boot or a height above sea
/// level. `Q` is the quantity, and `Origin` is any type that serves as a label. A point has the
/// layout of `Q`, and is printed and stored as `Q` is.
///
/// Two points with the same origin can be subtracted, and a quantity can be added to a point or
/// subtracted from it. No other arithmetic compiles.
///
/// ```
/// use units::{Point, qty, si::Time};
///
/// struct Boot;
///
/// let start = Point::<Time, Boot>::after_origin(qty!(5 s));
/// let now = start + qty!(2 s);
/// assert_eq!((now - start, now.since_origin()), (qty!(2 s), qty!(7 s)));
/// assert!(start < now);
/// ```
#[must_use]
#[repr(transparent)]
pub struct Point<Q, Origin> {
    pub(crate) offset: Q,
    origin: PhantomData<fn() -> Origin>,
}

impl<Q, Origin> Point<Q, Origin> {
    /// The point that lies this far from the origin.
    ///
    /// ```
    /// # use units::{Point, qty, si::Length};
    /// # struct SeaLevel;
    /// const SUMMIT: Point<Length, SeaLevel> = Point::after_origin(qty!(8849 m));
    /// ```
    #[inline]
    pub const fn after_origin(offset: Q) -> Self {
        Point { offset, origin: PhantomData }
    }

    /// How far it lies from the origin.
    ///
    /// ```
    /// # use units::{Point, qty};
    /// assert_eq!(Point::<_, ()>::after_origin(qty!(5 s)).since_origin(), qty!(5 s));
    /// ```
    #[inline]
    pub const fn since_origin(self) -> Q
    where
        Q: Copy,
    {
        self.offset
    }
}

impl<D, T: Linear, Origin> Point<Quantity<D, T>, Origin> {
    /// The distance from the origin, as a number in this unit.
    ///
    /// ```
    /// # use units::{Point, qty, unit};
    /// assert_eq!(Point::<_, ()>::after_origin(qty!(5 s)).value_in(unit!("ms")), 5000.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl UnitOf<D>) -> T {
        self.offset.value_in(unit)
    }
}

// These are written out because a derive would require each trait of `Origin` too.

impl<Q: Clone, Origin> Clone for Point<Q, Origin> {
    #[inline]
    fn clone(&self) -> Self {
        Point::after_origin(self.offset.clone())
    }
}

impl<Q: Copy, Origin> Copy for Point<Q, Origin> {}

/// The origin.
impl<Q: Default, Origin> Default for Point<Q, Origin> {
    #[inline]
    fn default() -> Self {
        Point::after_origin(Q::default())
    }
}

impl<Q: PartialEq, Origin> PartialEq for Point<Q, Origin> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset
    }
}

impl<Q: Eq, Origin> Eq for Point<Q, Origin> {}

impl<Q: PartialOrd, Origin> PartialOrd for Point<Q, Origin> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        self.offset.partial_cmp(&other.offset)
    }
}

impl<Q: Ord, Origin> Ord for Point<Q, Origin> {
    #[inline]
    fn cmp(&self, other: &Self) -> core::cmp::Ordering {
        self.offset.cmp(&other.offset)
    }
}

impl<Q: core::hash::Hash, Origin> core::hash::Hash for Point<Q, Origin> {
    #[inline]
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.offset.hash(state);
    }
}
