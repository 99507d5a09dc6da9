//! Reads a list of fields from a sequence, or of quantities from one text with one unit.

use alloc::format;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{self, DeserializeSeed, EnumAccess, IgnoredAny, SeqAccess, VariantAccess, Visitor};

use super::field::{Field, Seed};
use super::form::Form;
use super::introspection::Source;

pub(super) struct List<'a, F> {
    form: Form<'a>,
    source: Source,
    field: PhantomData<F>,
}

impl<'a, F: Field> List<'a, F> {
    pub(super) fn new<'de, D: Deserializer<'de>>(form: Form<'a>) -> Self {
        List { form, source: Source::of::<D>(), field: PhantomData }
    }

    /// Whether to ask the format for any value, so that it may give one text such as `[1, 2] mm`.
    /// JSON and YAML refuse a string when they are asked for a sequence.
    pub(super) fn may_be_text<'de>(&self, from: &impl Deserializer<'de>) -> bool {
        F::IS_SINGLE && from.is_human_readable() && self.source.tells_text_from_list()
    }
}

pub(super) fn fields_of<'de, F: Field, A: SeqAccess<'de>>(
    form: Form<'_>,
    mut list: A,
) -> Result<Vec<F>, A::Error> {
    core::iter::from_fn(|| list.next_element_seed(Seed(form, PhantomData)).transpose()).collect()
}

impl<'de, F: Field> Visitor<'de> for List<'_, F> {
    type Value = Vec<F>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list of quantities")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Vec<F>, A::Error> {
        fields_of(self.form, list)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<F>, E> {
        F::read_list(self.form, self.source, text)
            .unwrap_or_else(|| Err(E::invalid_type(de::Unexpected::Str(text), &self)))
    }

    // When YAML is asked for a sequence, it gives an empty one for a key with no value, and skips a
    // tag. It is asked for any value here, so the next two methods do the same in its place.

    fn visit_unit<E: de::Error>(self) -> Result<Vec<F>, E> {
        if self.source.is_yaml() {
            Ok(Vec::new())
        } else {
            Err(E::invalid_type(de::Unexpected::Unit, &self))
        }
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Vec<F>, A::Error> {
        tagged.variant::<IgnoredAny>()?.1.newtype_variant_seed(self)
    }
}

impl<'de, F: Field> DeserializeSeed<'de> for List<'_, F> {
    type Value = Vec<F>;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Vec<F>, D::Error> {
        from.deserialize_seq(self)
    }
}

pub(super) fn to_array<F, const N: usize, E: de::Error>(fields: Vec<F>) -> Result<[F; N], E> {
    let wrong = |found: Vec<F>| {
        E::invalid_length(found.len(), &format!("a list of {N} quantities").as_str())
    };
    fields.try_into().map_err(wrong)
}
