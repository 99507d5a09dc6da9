//! What `#[serde(with = "…")]` can name.
//!
//! serde only needs a path with the functions `serialize` and `deserialize`, but schemars takes the
//! same path for a type. So each form is a struct with those two functions, and its type parameter
//! says which type of field the schema is for.

use core::marker::PhantomData;

use serde::{Deserializer, Serializer};
use units_grammar::{Base, Definitions, Dimension};

use super::field::Field;
use super::form::{Bare, Form, Shape};
use crate::dim::{Dim, custom_symbol};
use crate::symbol::bytes_equal;
use crate::{AnyUnit, UnitOf};

/// Stands for a quantity in any container, in a schema that was not told the field's type.
pub struct AnyField;

/// For `#[serde(with = "units::as_text")]`: `"1.2 m"`, in SI units, in every format. It serves any
/// [`Field`].
///
/// ```
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Well {
///     #[serde(with = "units::as_text")]
///     depth: units::si::Length,
/// }
///
/// assert_eq!(toml::to_string(&Well { depth: units::qty!(1200 mm) })?, "depth = \"1.2 m\"\n");
/// # Ok::<(), toml::ser::Error>(())
/// ```
#[allow(non_camel_case_types)]
pub struct as_text<F = AnyField> {
    _field: PhantomData<F>,
}

/// For `#[serde(with = "units::as_si")]`: the bare number in SI units, in every format. It serves
/// any [`Field`] whose dimension is in its type, and reads text too.
///
/// That is what uom reads and writes, but for information: bits here, and bytes in uom.
///
/// ```
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Plot {
///     #[serde(with = "units::as_si")]
///     area: units::si::Area,
/// }
///
/// assert_eq!(toml::to_string(&Plot { area: units::qty!(2.5 m^2) })?, "area = 2.5\n");
/// # Ok::<(), toml::ser::Error>(())
/// ```
#[allow(non_camel_case_types)]
pub struct as_si<F = AnyField> {
    _field: PhantomData<F>,
}

macro_rules! forms {
    ($($name:ident: $shape:ident $bare:ident,)*) => {$(
        #[doc(hidden)]
        impl $name {
            const FORM: Form<'static> = Form { shape: Shape::$shape, bare: Bare::$bare, table: None };

            pub fn serialize<F: Field, S: Serializer>(field: &F, to: S) -> Result<S::Ok, S::Error> {
                const { check_shape::<F>(Shape::$shape) };
                field.write(Self::FORM, to)
            }

            pub fn deserialize<'de, F: Field, D: Deserializer<'de>>(from: D) -> Result<F, D::Error> {
                const { check_shape::<F>(Shape::$shape) };
                F::read(Self::FORM, from)
            }
        }

        crate::__schema!([] $name, <$name>::FORM);
    )*};
}

forms! {
    as_text: Text Unstated,
    as_si: Number Held,
}

/// Fails the build if a bare number would lose a part of the field's value.
#[inline]
const fn check_shape<F: Field>(shape: Shape) {
    let loses_unit = F::IS_TEXT && matches!(shape, Shape::Number);
    assert!(
        !loses_unit,
        "a bare number would lose the reference of decibels, or a tolerance: use `as_text`"
    );
    let loses_dimension = F::EXPECTED.is_any() && matches!(shape, Shape::Number);
    assert!(
        !loses_dimension,
        "a bare number would lose a `DynQuantity`'s dimension: use `as_text`"
    );
}

#[doc(hidden)]
pub fn declared(unit: &impl AnyUnit, shape: Shape) -> Form<'_> {
    Form { shape, bare: Bare::Declared(unit.erased()), table: None }
}

#[doc(hidden)]
pub fn serialize_in<F: Field, D: Dim, S: Serializer>(
    field: &F,
    unit: impl UnitOf<D>,
    shape: Shape,
    to: S,
) -> Result<S::Ok, S::Error> {
    const { check_dimension::<F, D>() };
    field.write(declared(&unit, shape), to)
}

#[doc(hidden)]
pub fn deserialize_in<'de, F: Field, D: Dim, De: Deserializer<'de>>(
    unit: impl UnitOf<D>,
    table: Option<&Definitions>,
    shape: Shape,
    from: De,
) -> Result<F, De::Error> {
    const { check_dimension::<F, D>() };
    F::read(Form { table, ..declared(&unit, shape) }, from)
}

/// Fails the build if a declared unit does not fit its field. As in text, `N*m` may stand for a
/// torque without its "per radian", unless the dimension has custom bases.
#[inline]
const fn check_dimension<F: Field, D: Dim>() {
    let has_same_bases = match (F::EXPECTED.custom_symbol(), custom_symbol::<D>()) {
        (Some(field), Some(unit)) => bytes_equal(field.as_bytes(), unit.as_bytes()),
        (field, unit) => field.is_none() && unit.is_none(),
    };
    let field = F::EXPECTED.dimension.expect("a `DynQuantity` has no one unit: use `as_text`");
    let (mut halves, angle) = (D::SI.halves(), Base::Angle as usize);
    if F::EXPECTED.custom_symbol().is_none()
        && field.halves()[angle] <= halves[angle]
        && halves[angle] <= 0
    {
        halves[angle] = field.halves()[angle];
    }
    let fits = matches!(Dimension::from_halves(halves), Some(unit) if unit.same(field));
    assert!(
        fits && has_same_bases && !F::EXPECTED.kind.is_decibels(),
        "the unit of this `serde_unit!` module does not have the dimension of the field"
    );
}

/// Declares a name for `#[serde(with = "…")]` that gives a field a unit: the field is written in
/// it, and a bare number means it. It serves any [`Field`] whose dimension is in its type.
///
/// **Name the form, `number` or `text`.** With neither, a binary format holds the SI value, and
/// inside `flatten` or a tagged enum serde hides that the format is binary. CBOR, MessagePack and
/// FlexBuffers are recognised there, as are the usual text formats. In any other format, a bare
/// number is then refused, because 1.2 could be metres or millimetres.
///
/// | Last argument | In formats for people | In binary formats |
/// |---|---|---|
/// | `number` | `25.4` | `25.4` |
/// | `text` | `"25.4 mm"` | `"25.4 mm"` |
/// | none | `"25.4 mm"` | `0.0254` |
///
/// As a `number`, a value that was typed in the unit returns exactly, and any other within the
/// rounding of its `f64`. serde_json reads 17 digits exactly only with its feature `float_roundtrip`.
///
/// ```
/// use units::{qty, si::{Length, Velocity}};
///
/// units::serde_unit!(mod mm = "mm", text);
/// units::serde_unit!(mod kmh = "km/h", number);
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Belt {
///     #[serde(with = "mm")]
///     width: Length,
///     #[serde(with = "kmh")]
///     speed: Velocity,
/// }
///
/// let belt: Belt = toml::from_str("width = 25.4\nspeed = '10 m/s'")?;
/// assert_eq!(belt.width, qty!(1 in));
/// assert_eq!(toml::to_string(&belt)?, "width = \"25.4 mm\"\nspeed = 36.0\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident = $($unit:tt)+) => {
        $crate::__serde_unit!([$(#[$attribute])*] $visibility $name [] $($unit)+);
    };
}

/// Does the work of `serde_unit!`. A unit may be any tokens, so the last rule moves them into the
/// brackets one by one, until only `, number`, `, text` or nothing is left.
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_unit {
    ($attributes:tt $visibility:vis $name:ident $unit:tt, number $(,)?) => {
        $crate::__serde_unit!(@type Number $attributes $visibility $name $unit);
    };
    ($attributes:tt $visibility:vis $name:ident $unit:tt, text $(,)?) => {
        $crate::__serde_unit!(@type Text $attributes $visibility $name $unit);
    };
    ($attributes:tt $visibility:vis $name:ident $unit:tt, $other:ident $(,)?) => {
        ::core::compile_error!("the form after the unit is `number` or `text`");
    };
    ([$($attributes:tt)*] $visibility:vis $name:ident $unit:tt) => {
        $($attributes)*
        #[allow(dead_code)]
        $visibility mod $name {
            $crate::__serde_unit!(@functions ByFormat $unit);

            /// For `#[schemars(with = "…")]`, with the field's type as its parameter.
            pub struct Schema<F = $crate::__private::AnyField>(::core::marker::PhantomData<F>);

            $crate::__schema!([] Schema, $crate::__serde_unit!(@form ByFormat $unit));
        }
    };
    (@type $shape:ident [$($attributes:tt)*] $visibility:vis $name:ident $unit:tt) => {
        $($attributes)*
        #[allow(dead_code, non_camel_case_types)]
        // A struct with braces defines no value of its name, so a variable can still be called `mm`.
        $visibility struct $name<F = $crate::__private::AnyField> {
            field: ::core::marker::PhantomData<F>,
        }

        $($attributes)*
        #[allow(dead_code)]
        impl $name {
            $crate::__serde_unit!(@functions $shape $unit);
        }

        $crate::__schema!([$($attributes)*] $name, $crate::__serde_unit!(@form $shape $unit));
    };
    (@table @($text:tt $($module:tt)+) $($unit:tt)*) => {
        ::core::option::Option::Some(&$($module)+::__DEFINITIONS)
    };
    (@table $($unit:tt)*) => {
        ::core::option::Option::None
    };
    (@form $shape:ident [$($unit:tt)+]) => {
        $crate::__private::declared(&$crate::unit!($($unit)+), $crate::__private::Shape::$shape)
    };
    (@functions $shape:ident [$($unit:tt)+]) => {
        /// Writes the field in this unit.
        pub fn serialize<F: $crate::Field, S: $crate::__private::Serializer>(
            field: &F,
            to: S,
        ) -> ::core::result::Result<S::Ok, S::Error> {
            let shape = $crate::__private::Shape::$shape;
            $crate::__private::serialize_in(field, $crate::unit!($($unit)+), shape, to)
        }

        /// Reads the field, taking a bare number to be in this unit.
        pub fn deserialize<'de, F: $crate::Field, D: $crate::__private::Deserializer<'de>>(
            from: D,
        ) -> ::core::result::Result<F, D::Error> {
            let shape = $crate::__private::Shape::$shape;
            let table = $crate::__serde_unit!(@table $($unit)+);
            $crate::__private::deserialize_in($crate::unit!($($unit)+), table, shape, from)
        }
    };
    ($attributes:tt $visibility:vis $name:ident [$($unit:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__serde_unit!($attributes $visibility $name [$($unit)* $next] $($rest)*);
    };
}
