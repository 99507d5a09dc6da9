//! `Option`, `Vec`, arrays and maps as fields. Each passes the field's form on to what it holds.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

#[cfg(feature = "schemars")]
use schemars::Schema;
use serde::de::{self, DeserializeOwned, MapAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserializer, Serialize, Serializer};
use units_grammar::Expected;

use super::field::{Field, Seed};
use super::form::Form;
use super::list::{List, to_array};
#[cfg(feature = "schemars")]
use super::schema;

/// A field together with its form, so that serde can serialize it.
pub(super) struct WithForm<'a, F>(pub(super) &'a F, pub(super) Form<'a>);

impl<F: Field> Serialize for WithForm<'_, F> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.write(self.1, to)
    }
}

impl<F: Field> Field for Option<F> {
    const EXPECTED: Expected = F::EXPECTED;
    const IS_TEXT: bool = F::IS_TEXT;

    #[cfg(feature = "schemars")]
    fn schema(form: Form<'_>) -> Schema {
        schema::optional(F::schema(form))
    }

    fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(|field| WithForm(field, form)).serialize(to)
    }

    fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error> {
        from.deserialize_option(Seed::<Self>(form, PhantomData))
    }
}

impl<'de, F: Field> Visitor<'de> for Seed<'_, Option<F>> {
    type Value = Option<F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity, or nothing")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<F>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, from: D) -> Result<Option<F>, D::Error> {
        F::read(self.0, from).map(Some)
    }
}

impl<F: Field> Field for Vec<F> {
    const EXPECTED: Expected = F::EXPECTED;
    const IS_TEXT: bool = F::IS_TEXT;

    #[cfg(feature = "schemars")]
    fn schema(form: Form<'_>) -> Schema {
        schema::or_text(schema::list(F::schema(form)), F::IS_SINGLE)
    }

    fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self.iter().map(|field| WithForm(field, form)))
    }

    fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error> {
        let list = List::<F>::new::<D>(form);
        if list.may_be_text(&from) {
            from.deserialize_any(list)
        } else {
            from.deserialize_seq(list)
        }
    }
}

/// A tuple, as serde stores an array, but of any length.
impl<F: Field, const N: usize> Field for [F; N] {
    const EXPECTED: Expected = F::EXPECTED;
    const IS_TEXT: bool = F::IS_TEXT;

    #[cfg(feature = "schemars")]
    fn schema(form: Form<'_>) -> Schema {
        schema::or_text(schema::array(F::schema(form), N), F::IS_SINGLE)
    }

    fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
        let mut tuple = to.serialize_tuple(N)?;
        self.iter().try_for_each(|field| tuple.serialize_element(&WithForm(field, form)))?;
        tuple.end()
    }

    fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error> {
        let list = List::<F>::new::<D>(form);
        to_array(match list.may_be_text(&from) {
            true => from.deserialize_any(list)?,
            false => from.deserialize_tuple(N, list)?,
        })
    }
}

macro_rules! maps {
    ($([$($generics:tt)*] $Map:ty;)*) => {$(
        impl<F: Field, $($generics)*> Field for $Map {
            const EXPECTED: Expected = F::EXPECTED;
            const IS_TEXT: bool = F::IS_TEXT;

            #[cfg(feature = "schemars")]
            fn schema(form: Form<'_>) -> Schema {
                schema::map(F::schema(form))
            }

            fn write<S: Serializer>(&self, form: Form<'_>, to: S) -> Result<S::Ok, S::Error> {
                to.collect_map(self.iter().map(|(key, field)| (key, WithForm(field, form))))
            }

            fn read<'de, D: Deserializer<'de>>(form: Form<'_>, from: D) -> Result<Self, D::Error> {
                from.deserialize_map(Seed::<Self>(form, PhantomData))
            }
        }

        impl<'de, F: Field, $($generics)*> Visitor<'de> for Seed<'_, $Map> {
            type Value = $Map;

            fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("a map of quantities")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<$Map, A::Error> {
                let next = || map.next_entry_seed(PhantomData::<Key>, Seed::<F>(self.0, PhantomData)).transpose();
                core::iter::from_fn(next).collect()
            }
        }
    )*};
}

maps!([Key: Serialize + DeserializeOwned + Ord] BTreeMap<Key, F>;);

#[cfg(feature = "std")]
maps! {
    [Key: Serialize + DeserializeOwned + Eq + core::hash::Hash, H: core::hash::BuildHasher + Default]
    std::collections::HashMap<Key, F, H>;
}
