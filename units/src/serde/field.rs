//! [`Field`], the trait of everything that a `with` attribute can be put on, and its implementation
//! for one quantity.

use alloc::vec::Vec;
use core::marker::PhantomData;

use serde::de::{self, DeserializeOwned, DeserializeSeed};
use serde::{Deserializer, Serialize, Serializer};
use units_grammar::Expected;

use super::form::{Bare, Form};
use super::introspection::Source;
use super::{Stored, read, write};

/// What [`serde_unit!`](crate::serde_unit), [`as_text`](crate::as_text), [`as_si`](crate::as_si) and
/// [`deserialize_quantity`] serve: a quantity of this crate or of uom, a vector quantity, or an `Option`, a `Vec`, an
/// array or a map of them, to any depth.
///
/// ```
/// use units::{qty, si::Time};
///
/// units::serde_unit!(mod seconds = "s", number);
///
/// #[derive(serde::Deserialize)]
/// struct Retries {
///     #[serde(default, with = "seconds")]
///     waits: Option<Vec<Time>>,
/// }
///
/// let retries: Retries = toml::from_str(r#"waits = [5, "1 min"]"#).unwrap();
/// assert_eq!(retries.waits.unwrap(), [qty!(5 s), qty!(60 s)]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no quantity, nor an `Option`, `Vec`, array or map of them"
)]
pub trait Field: Sized {
    #[doc(hidden)]
    const EXPECTED: Expected;

    /// Whether it is more than a number of one unit, and so can only be text.
    #[doc(hidden)]
    const IS_TEXT: bool;

    /// Whether it is one quantity, so that a list of these may be one text, such as `[1, 2] mm`.
    #[doc(hidden)]
    const IS_SINGLE: bool = false;

    /// Reads such a text. It is `None` unless `IS_SINGLE`.
    #[doc(hidden)]
    fn read_list<E: de::Error>(_: Form<'_>, _: Source, _: &str) -> Option<Result<Vec<Self>, E>> {
        None
    }

    #[doc(hidden)]
    #[cfg(feature = "schemars")]
    fn schema(form: Form<'_>) -> schemars::Schema;

    #[doc(hidden)]
    fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error>;

    #[doc(hidden)]
    fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error>;
}

#[diagnostic::do_not_recommend]
impl<Q: Stored<Stored: Serialize + DeserializeOwned>> Field for Q {
    const EXPECTED: Expected = <Q as crate::ParseQuantity>::EXPECTED;
    const IS_TEXT: bool = Q::IS_DECIBELS;
    const IS_SINGLE: bool = true;

    fn read_list<E: de::Error>(
        form: Form<'_>,
        source: Source,
        text: &str,
    ) -> Option<Result<Vec<Q>, E>> {
        // We write such a list as a sequence, so a text is always a person's.
        Some(read::several::<Q, _, E>(form, source, text, |_| false))
    }

    #[cfg(feature = "schemars")]
    fn schema(form: Form<'_>) -> schemars::Schema {
        super::schema::quantity::<Q>(form)
    }

    fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
        write::quantity(self, form, to)
    }

    fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Q, D::Error> {
        read::quantity(form, from)
    }
}

/// Reads a quantity from text such as `1200 mm`, or from the bare SI number that uom writes.
/// It is for `#[serde(deserialize_with = "units::deserialize_quantity")]`, on any [`Field`].
///
/// # Errors
///
/// If the data is no quantity of the field's dimension.
///
/// ```
/// # #[cfg(feature = "uom")] {
/// #[derive(serde::Deserialize)]
/// struct Shaft {
///     #[serde(deserialize_with = "units::deserialize_quantity")]
///     length: uom::si::f64::Length,
/// }
///
/// assert_eq!(toml::from_str::<Shaft>("length = '1200 mm'").unwrap().length.value, 1.2);
/// # }
/// ```
pub fn deserialize_quantity<'de, F: Field, D: Deserializer<'de>>(from: D) -> Result<F, D::Error> {
    F::read(Form { bare: Bare::Held, ..Form::PLAIN }, from)
}

/// Carries a form to a field of type `F`. It is the seed for any field, and also the visitor for
/// an `Option` or a map.
pub(super) struct Seed<'a, F>(pub(super) Form<'a>, pub(super) PhantomData<F>);

impl<'de, F: Field> DeserializeSeed<'de> for Seed<'_, F> {
    type Value = F;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<F, D::Error> {
        F::read(self.0, from)
    }
}
