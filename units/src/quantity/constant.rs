//! Arithmetic that works in a `const`, where Rust allows no overloaded operator and no trait
//! method. For the same reason these methods cannot be generic over the float, so a macro declares
//! each twice.

use crate::dim::{K, Over, Product, Quotient, Times};
use crate::{Quantity, Temperature, TemperatureScale, Unit};

/// A doctest that computes a `const` in this float type, and compares it with the expected value.
macro_rules! example {
    ($float:ident, $name:literal, $value:literal, $expected:literal) => {
        concat!(
            "\n```\n# use units::{si::*, unit};\n",
            "# macro_rules! qty { ($($text:tt)*) => { units::qty!($($text)*, ",
            stringify!($float),
            ") } }\n",
            "const RESULT: ",
            $name,
            "<",
            stringify!($float),
            "> = ",
            $value,
            ";\n",
            "assert_eq!(RESULT, ",
            $expected,
            ");\n```"
        )
    };
}

macro_rules! constants {
    ($($float:ident $apply:ident,)*) => {$(
        impl<D> Quantity<D, $float> {
            /// `self * other` as a `const fn`. The others are [`over`](Self::over),
            /// [`plus`](Self::plus), [`minus`](Self::minus), [`negated`](Self::negated),
            /// [`scaled_by`](Self::scaled_by) and [`number_in`](Self::number_in).
            #[doc = example!($float, "Energy", "qty!(2 N).times(qty!(3 m))", "qty!(6 J)")]
            #[inline]
            pub const fn times<E>(self, other: Quantity<E, $float>) -> Quantity<Product<D, E>, $float>
            where
                D: Times<E>,
            {
                Quantity::from_si(self.value * other.value)
            }

            /// `self / other` as a `const fn`.
            #[doc = example!($float, "Velocity", "qty!(6 m).over(qty!(3 s))", "qty!(2 m/s)")]
            #[inline]
            pub const fn over<E>(self, other: Quantity<E, $float>) -> Quantity<Quotient<D, E>, $float>
            where
                D: Over<E>,
            {
                Quantity::from_si(self.value / other.value)
            }

            /// `self + other` as a `const fn`.
            #[doc = example!($float, "Length", "qty!(1 km).plus(qty!(5 m))", "qty!(1005 m)")]
            #[inline]
            pub const fn plus(self, other: Self) -> Self {
                Quantity::from_si(self.value + other.value)
            }

            /// `self - other` as a `const fn`.
            #[doc = example!($float, "Length", "qty!(1 km).minus(qty!(5 m))", "qty!(995 m)")]
            #[inline]
            pub const fn minus(self, other: Self) -> Self {
                Quantity::from_si(self.value - other.value)
            }

            /// `-self` as a `const fn`.
            #[doc = example!($float, "Voltage", "qty!(12 V).negated()", "qty!(-12 V)")]
            #[inline]
            pub const fn negated(self) -> Self {
                Quantity::from_si(-self.value)
            }

            /// `self * number` as a `const fn`.
            #[doc = example!($float, "Voltage", "qty!(3.5 V).scaled_by(4.0)", "qty!(14 V)")]
            #[inline]
            pub const fn scaled_by(self, number: $float) -> Self {
                Quantity::from_si(self.value * number)
            }

            /// [`value_in`](Self::value_in) as a `const fn`.
            ///
            /// ```
            #[doc = concat!("const MILLIVOLTS: u16 = units::qty!(1.5 V, ", stringify!($float), ").number_in(units::unit!(mV)) as u16;")]
            /// assert_eq!(MILLIVOLTS, 1500);
            /// ```
            #[inline]
            pub const fn number_in(self, unit: Unit<D>) -> $float {
                unit.size.reciprocal().$apply(self.value)
            }
        }

        impl Temperature<$float> {
            /// `self + rise` as a `const fn`. To go down, add a `negated` difference.
            #[doc = example!($float, "Temperature", "qty!(Temperature: 300 K).plus(qty!(5 K))", "qty!(305 K).to_point()")]
            #[inline]
            pub const fn plus(self, rise: Quantity<K, $float>) -> Self {
                Temperature::from_si(self.si_value() + rise.value)
            }

            /// The difference from another point as a `const fn`.
            #[doc = example!($float, "TemperatureDifference", "qty!(Temperature: 300 K).minus(qty!(Temperature: 280 K))", "qty!(20 K)")]
            #[inline]
            pub const fn minus(self, other: Self) -> Quantity<K, $float> {
                Quantity::from_si(self.si_value() - other.si_value())
            }

            /// [`value_in`](Self::value_in) as a `const fn`.
            ///
            /// ```
            #[doc = concat!("const CELSIUS: ", stringify!($float), " = units::qty!(0 degC, ", stringify!($float), ").number_in(units::unit!(degC));")]
            /// assert_eq!(CELSIUS, 0.0);
            /// ```
            #[inline]
            pub const fn number_in(self, scale: TemperatureScale) -> $float {
                self.above_absolute_zero().number_in(scale.degree) - scale.zero as $float
            }
        }
    )*};
}

constants!(f64 times_f64, f32 times_f32,);

impl<D> Quantity<D, f64> {
    /// [`to_f32`](Self::to_f32) as a `const fn`.
    ///
    /// ```
    /// use units::{qty, si::Length};
    ///
    /// const INCH: Length<f32> = qty!(1 in).narrowed();
    /// assert_eq!(INCH.si_value(), 0.0254_f32);
    /// ```
    #[inline]
    pub const fn narrowed(self) -> Quantity<D, f32> {
        Quantity::from_si(self.value as f32)
    }
}

impl Temperature<f64> {
    /// [`to_f32`](Self::to_f32) as a `const fn`.
    ///
    /// ```
    /// const ICE: units::Temperature<f32> = units::qty!(0 degC).narrowed();
    /// assert_eq!(ICE.si_value(), 273.15_f32);
    /// ```
    #[inline]
    pub const fn narrowed(self) -> Temperature<f32> {
        Temperature::from_si(self.si_value() as f32)
    }
}
