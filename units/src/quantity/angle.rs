//! Methods for angles: wrapping into one turn, and adding or dropping radians.
//!
//! Angle is a dimension here, which keeps hertz apart from radians per second, and torque from
//! energy. Textbook formulas such as `v = ω r` take the radian as 1, so they need an explicit step.

use core::f64::consts::{PI, TAU};

use crate::dim::{IsAngle, Product, Times, WithoutAngle, rad};
use crate::{Float, Quantity};

impl<D, T> Quantity<D, T> {
    /// The same value with every radian taken as 1, as `v = ω r` needs. It costs nothing.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!((qty!(4 rad/s) * qty!(0.5 m)).without_radians(), qty!(2 m/s));
    /// ```
    #[inline]
    pub fn without_radians(self) -> Quantity<D::Output, T>
    where
        D: WithoutAngle,
    {
        Quantity::from_si(self.value)
    }

    /// The same value times `rad^N`, as `ω = v / r` needs. It costs nothing.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!((qty!(2 m/s) / qty!(0.5 m)).with_radians::<1>(), qty!(4 rad/s));
    /// assert_eq!((qty!(2 N) * qty!(3 m)).with_radians::<-1>(), qty!(6 N*m/rad));
    /// ```
    #[inline]
    pub fn with_radians<const N: i8>(self) -> Quantity<Product<D, rad<N>>, T>
    where
        D: Times<rad<N>>,
    {
        Quantity::from_si(self.value)
    }
}

impl<D, T: Float> Quantity<D, T> {
    /// An angle of the same direction, from 0 up to but not including a turn.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(-90 deg).wrap_positive(), qty!(270 deg));
    /// ```
    #[inline]
    pub fn wrap_positive(self) -> Self
    where
        D: IsAngle,
    {
        let turn = T::narrow(TAU);
        let remainder = self.value % turn;
        // `abs` turns -0 into 0.
        let wrapped = if remainder < T::ZERO { remainder + turn } else { remainder.abs() };
        // A tiny negative angle rounds up to a whole turn.
        Quantity::from_si(if wrapped == turn { T::ZERO } else { wrapped })
    }

    /// An angle of the same direction, above -180° and up to 180°.
    ///
    /// ```
    /// # use units::qty;
    /// assert_eq!(qty!(270 deg).wrap_signed(), qty!(-90 deg));
    /// ```
    #[inline]
    pub fn wrap_signed(self) -> Self
    where
        D: IsAngle,
    {
        let (half_turn, turn) = (T::narrow(PI), T::narrow(TAU));
        Quantity::from_si(match self.value % turn {
            remainder if remainder > half_turn => remainder - turn,
            remainder if remainder <= -half_turn => remainder + turn,
            remainder => remainder,
        })
    }
}
