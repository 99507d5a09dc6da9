//! One row, as a struct, a tuple or a map.

use alloc::vec::Vec;
use core::ops::Range;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeOwned, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::cell_deserializer::read_cell;
use super::flatten::Keys;
use crate::cell::with_reader;
use crate::table::column::lookup::{self, Match};
use crate::table::detect::RowCursor;
use crate::table::error::{Error, ErrorKind, Slip};

/// How a type's fields are fed. It is worked out on the first row.
#[derive(Default)]
pub(super) struct Plan {
    fields: Option<Vec<(&'static str, usize)>>,
    keys: Option<Keys>,
}

impl Plan {
    /// The readers must have been lent.
    #[inline]
    pub(super) fn read<T: DeserializeOwned>(&mut self, cursor: &RowCursor) -> Result<T, Error> {
        loop {
            match T::deserialize(Record { cursor, plan: self }) {
                Ok(_) if self.keys.as_mut().is_some_and(Keys::learn_unheard) => {}
                Ok(row) => {
                    self.keys.iter_mut().for_each(Keys::end_row);
                    return Ok(row);
                }
                Err(error) => self.learn(error, cursor)?,
            }
        }
    }

    /// Ok if another try may do better.
    #[cold]
    fn learn(&mut self, error: Error, cursor: &RowCursor) -> Result<(), Error> {
        let learnt = match &mut self.keys {
            Some(keys) => keys.learn(error, cursor).inspect_err(|_| keys.end_row()),
            None => Err(error),
        };
        learnt.map_err(|error| match *error.slip() {
            Slip::MissingField(field) => lookup::absent(&cursor.columns, field),
            Slip::DuplicateField(field) => Error::new(
                ErrorKind::Column,
                alloc::format!("two columns fit the field `{field}` and its aliases"),
            ),
            _ if error.kind() == ErrorKind::Row => error.on_line(cursor.line),
            _ => error,
        })
    }
}

/// A column goes to the fields that it fits best, so that `t` and `T` can both be asked for.
fn fields_of(
    fields: &'static [&'static str],
    cursor: &RowCursor,
) -> Result<Vec<(&'static str, usize)>, Error> {
    let mut found: Vec<(Match, &'static str)> = Vec::new();
    for &field in fields {
        found.extend(lookup::find(&cursor.columns, field)?.map(|fit| (fit, field)));
    }
    found.sort_by_key(|(fit, _)| (fit.column, fit.rank));
    found.dedup_by_key(|(fit, _)| fit.column);
    found.iter().for_each(|(fit, _)| with_reader(fit.column, |reader| reader.ask_by(fit.name_end)));
    Ok(found.iter().map(|&(fit, field)| (field, fit.column)).collect())
}

struct Record<'a, 'b> {
    cursor: &'a RowCursor,
    plan: &'b mut Plan,
}

impl<'a> Deserializer<'a> for Record<'a, '_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        if crate::serde::is_quantity::<V>() {
            return Err(Error::new(
                ErrorKind::Column,
                "a row is a struct, a tuple or a map; read one quantity with `Table::column`",
            ));
        }
        let keys = self.plan.keys.get_or_insert_with(|| Keys::new(&self.cursor.columns));
        visitor.visit_map(keys.entries(self.cursor))
    }

    #[inline]
    fn deserialize_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let fields = match &mut self.plan.fields {
            Some(planned) => planned,
            unplanned => unplanned.insert(fields_of(fields, self.cursor)?),
        };
        visitor.visit_map(Fields { cursor: self.cursor, fields: fields.iter(), column: 0 })
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(Places { cursor: self.cursor, columns: 0..self.cursor.columns.len() })
    }

    fn deserialize_tuple<V: Visitor<'a>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.cursor.columns.len() {
            width if width < length => Err(Error::new(
                ErrorKind::Column,
                alloc::format!("the type has {length} fields, and the table has {width} columns"),
            )),
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.deserialize_tuple(length, visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct map enum identifier ignored_any
    }
}

struct Fields<'a, 'b> {
    cursor: &'a RowCursor,
    fields: core::slice::Iter<'b, (&'static str, usize)>,
    column: usize,
}

impl<'a> MapAccess<'a> for Fields<'a, '_> {
    type Error = Error;

    #[inline]
    fn next_key_seed<K: DeserializeSeed<'a>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, Error> {
        let Some(&(field, column)) = self.fields.next() else { return Ok(None) };
        self.column = column;
        seed.deserialize(BorrowedStrDeserializer::new(field)).map(Some)
    }

    #[inline]
    fn next_value_seed<S: DeserializeSeed<'a>>(&mut self, seed: S) -> Result<S::Value, Error> {
        read_cell(seed, self.cursor, self.column)
    }
}

struct Places<'a> {
    cursor: &'a RowCursor,
    columns: Range<usize>,
}

impl<'a> SeqAccess<'a> for Places<'a> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'a>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.columns.next().map(|column| read_cell(seed, self.cursor, column)).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.columns.len())
    }
}
