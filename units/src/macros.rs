//! The public macros and their documentation. The work is done in `units-macros`.
//!
//! Each is a `macro_rules!` wrapper that passes `$crate` to the procedural macro, which otherwise
//! could not find this crate if a user has renamed it. The hidden macros at the end have one
//! definition for each state of a feature, since emitted code cannot test this crate's features.

/// A quantity, read and checked at compile time. It expands to a literal and a type.
///
/// ```
/// use units::qty;
/// use units::si::{Length, Mass, Temperature};
///
/// const PAYLOAD: Mass = qty!(3.5 kg);
/// assert_eq!([qty!(3.5_kg), qty!(3.5kg), qty!("3.5 kg"), qty!(3 kg + 500 g)], [PAYLOAD; 4]);
///
/// let laps = 3.0;
/// let run: Length = qty!({ laps * 400.0 } m); // Braces hold a Rust expression.
/// let light: Mass<f32> = qty!(3.5f32 kg); // Or `qty!("3.5 kg", f32)`.
/// let room: Temperature = qty!("20 °C"); // Or `qty!(20 degC)`.
/// ```
///
/// The quoted form takes all that `parse` does. Use it for what Rust's lexer rejects (`°`, `²`,
/// `5eV`), and where spaces matter. Without quotes, spaces carry no meaning, so `m-2` is a
/// subtraction.
///
/// A type before a colon is the target: the text is read as `parse` would read it for that type.
/// A type after a comma is the number type: a float, or any [`Number`](crate::number::Number).
///
/// ```
/// use units::si::{Acceleration, Force, Temperature, Torque};
/// use units::{Float, qty};
///
/// const STALL: Torque = qty!(Torque: 12 N*m);
/// assert_eq!(STALL, qty!(12 N*m/rad));
/// assert_eq!(qty!(Force: 10 lb), qty!(10 lbf));
/// assert_eq!(qty!(Temperature: { 273.15 } K), qty!(0 degC));
///
/// fn gravity<T: Float>() -> Acceleration<T> {
///     qty!(9.81 m/s^2, T)
/// }
/// assert_eq!(gravity::<f32>(), qty!(9.81f32 m/s^2));
/// ```
#[macro_export]
macro_rules! qty {
    ($($input:tt)*) => { $crate::__private::qty!($crate $($input)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __qty_f32 {
    ($($input:tt)*) => { $crate::__private::qty_f32!($crate $($input)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __quantity_type_f32 {
    ($($input:tt)*) => { $crate::__private::quantity_type_f32!($crate $($input)*) };
}

/// The type of a quantity in a unit: of `f64`, or of the type after a comma.
///
/// ```
/// use units::{Qty, qty};
///
/// type Stiffness = Qty!["N/m"];
/// let spring: Stiffness = qty!(2 kN/m);
/// let small: Qty!["N/m", f32] = spring.to_f32();
/// ```
#[macro_export]
macro_rules! Qty {
    ($($input:tt)*) => { $crate::__private::quantity_type!($crate $($input)*) };
}

/// A constant [`Unit`](struct@crate::Unit), or a [`TemperatureScale`](crate::TemperatureScale) for
/// a scale such as `°C`.
///
/// ```
/// use units::{qty, unit};
///
/// assert_eq!(2.0 * unit!("μm_s^-2"), qty!(2e-6 m/s^2));
/// assert_eq!(qty!(1 mi).value_in(unit!(220 yd)), 8.0);
/// ```
#[macro_export]
macro_rules! unit {
    ($($input:tt)*) => { $crate::__private::unit!($crate $($input)*) };
}

/// The type that [`unit!`] gives for the same text.
///
/// ```
/// use units::{Unit, unit};
///
/// const KNOT: Unit!["m/s"] = unit!("nmi/h").named("kn");
/// assert_eq!(KNOT.symbol(), "kn");
/// ```
#[macro_export]
macro_rules! Unit {
    ($($input:tt)*) => { $crate::__private::unit_type!($crate $($input)*) };
}

/// A [`Scaled`](struct@crate::Scaled) of the type that the context asks for. It compiles only if
/// the quantity is a whole number of that type's unit, and fits its integer type.
///
/// ```
/// use units::{Scaled, scaled};
///
/// const VREF: Scaled!["mV", i32] = scaled!(3.3 V);
/// assert_eq!(VREF.count(), 3300);
/// ```
///
/// ```compile_fail
/// const VREF: units::Scaled!["mV", i32] = units::scaled!(3.3001 V);
/// ```
#[macro_export]
macro_rules! scaled {
    ($($input:tt)*) => { $crate::__private::scaled_literal!($crate $($input)*) };
}

/// The type of an integer count of a unit.
///
/// ```
/// type AdcCounts = units::Scaled!["3.3 V / 4096", u16];
/// assert_eq!(size_of::<AdcCounts>(), 2);
/// ```
#[macro_export]
macro_rules! Scaled {
    ($($input:tt)*) => { $crate::__private::scaled_type!($crate $($input)*) };
}

/// The complex number in `qty!((3 + 4i) A)`. Without the feature `complex`, it is a compile error.
#[cfg(feature = "complex")]
#[doc(hidden)]
#[macro_export]
macro_rules! __complex {
    ($real:expr, $imaginary:expr) => {
        $crate::__private::Complex::new($real, $imaginary)
    };
}

#[cfg(not(feature = "complex"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __complex {
    ($real:expr, $imaginary:expr) => {
        ::core::compile_error!("an imaginary part needs the feature `complex` of the units crate")
    };
}

/// Implements `JsonSchema` for the marker type of a serde form, if the feature `schemars` is on.
#[cfg(feature = "schemars")]
#[doc(hidden)]
#[macro_export]
macro_rules! __schema {
    ([$($attributes:tt)*] $name:ident, $form:expr) => {
        $($attributes)*
        impl<F: $crate::__private::Described> $crate::__private::schemars::JsonSchema for $name<F> {
            fn inline_schema() -> bool {
                F::IS_INLINE
            }

            fn schema_name() -> $crate::__private::Cow<'static, str> {
                $crate::__private::Cow::Borrowed(::core::stringify!($name))
            }

            fn schema_id() -> $crate::__private::Cow<'static, str> {
                $crate::__private::Cow::Borrowed(::core::any::type_name::<Self>())
            }

            fn json_schema(
                generator: &mut $crate::__private::schemars::SchemaGenerator,
            ) -> $crate::__private::schemars::Schema {
                F::describe::<Self>($form, generator)
            }
        }
    };
}

#[cfg(not(feature = "schemars"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __schema {
    ($($unused:tt)*) => {};
}
