//! [`GaugePressure`], a pressure measured from the ambient pressure. The ambient pressure varies,
//! so a conversion to or from an absolute pressure always takes it as an argument.

use crate::dim::{kg, m, s};
use crate::si::Pressure;
use crate::{Float, Quantity, UnitOf};

/// A pressure above that of the air around it, as a tyre's or a boiler's gauge shows it.
///
/// It computes as a [`Point`](crate::Point) does, but has its own text. It prints as
/// `220000 Pa(g)`. It reads `30 psig`, `2 barg`, `2.2 bar(g)` and a pressure with no label, and
/// rejects a pressure that is labelled absolute.
///
/// ```
/// use units::{GaugePressure, constants::STANDARD_ATMOSPHERE, qty, unit};
///
/// let tyre: GaugePressure = units::parse("2.2 bar(g)")?;
/// assert_eq!(tyre.absolute(STANDARD_ATMOSPHERE), qty!(3.21325 bar));
/// assert_eq!((tyre + qty!(0.3 bar)).display_in(unit!("bar")).to_string(), "2.5 bar(g)");
/// # Ok::<(), units::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[must_use]
#[repr(transparent)]
pub struct GaugePressure<T = f64> {
    pub(crate) offset: Pressure<T>,
}

impl<T> GaugePressure<T> {
    /// The pressure that lies this far above the ambient pressure. A vacuum has a negative offset.
    ///
    /// ```
    /// # use units::{GaugePressure, qty};
    /// assert_eq!(GaugePressure::after_origin(qty!(2 bar)), qty!(GaugePressure: 2 barg));
    /// ```
    #[inline]
    pub const fn after_origin(offset: Pressure<T>) -> Self {
        GaugePressure { offset }
    }

    /// The pressure that lies this many pascals above the ambient one.
    ///
    /// ```
    /// assert_eq!(units::GaugePressure::from_si(500.0).to_string(), "500 Pa(g)");
    /// ```
    #[inline]
    pub const fn from_si(pascals: T) -> Self {
        GaugePressure { offset: Quantity::from_si(pascals) }
    }
}

impl<T: Float> GaugePressure<T> {
    /// What a gauge shows for an absolute pressure.
    ///
    /// ```
    /// # use units::{GaugePressure, qty};
    /// assert_eq!(GaugePressure::from_absolute(qty!(3 bar), qty!(1 bar)), qty!(GaugePressure: 2 bar));
    /// ```
    #[inline]
    pub fn from_absolute(pressure: Pressure<T>, ambient: Pressure<T>) -> Self {
        GaugePressure::after_origin(pressure - ambient)
    }

    /// The absolute pressure, given the ambient pressure.
    ///
    /// ```
    /// # use units::{GaugePressure, qty};
    /// assert_eq!(qty!(GaugePressure: 2 barg).absolute(qty!(0.9 bar)), qty!(2.9 bar));
    /// ```
    #[inline]
    pub fn absolute(self, ambient: Pressure<T>) -> Pressure<T> {
        self.offset + ambient
    }

    /// The difference from the ambient pressure, which is what pushes on a piston.
    ///
    /// ```
    /// # use units::{GaugePressure, qty};
    /// assert_eq!(qty!(GaugePressure: 6 barg).since_origin() * qty!(1 m^2), qty!(600 kN));
    /// ```
    #[inline]
    pub const fn since_origin(self) -> Pressure<T> {
        self.offset
    }

    /// The number that a gauge in this unit shows.
    ///
    /// ```
    /// # use units::{GaugePressure, qty, unit};
    /// assert_eq!(qty!(GaugePressure: 2 barg).value_in(unit!("kPa")), 200.0);
    /// ```
    #[inline]
    pub fn value_in(self, unit: impl UnitOf<(kg, m<-1>, s<-2>)>) -> T {
        self.offset.value_in(unit)
    }
}

/// The ambient pressure.
impl<T: Float> Default for GaugePressure<T> {
    #[inline]
    fn default() -> Self {
        GaugePressure::from_si(T::ZERO)
    }
}
