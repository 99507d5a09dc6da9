//! Hands one row to serde as a struct, a tuple or a map.
//!
//! A plain struct names its fields, which are matched with columns once. A tuple takes the columns
//! in order. Maps, and structs with flattened fields, are left to `flatten`.

use alloc::vec::Vec;
use core::ops::Range;

use serde::de::value::BorrowedStrDeserializer;
use serde::de::{DeserializeOwned, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::cell_deserializer::LentRow;
use super::flatten::{Entries, MapPlan};
use crate::cell::context::{CELL_REQUEST, with_reader};
use crate::cell::error::{Error, ErrorKind, RetryHint};
use crate::table::column::lookup::{self, Match};
use crate::table::detect::RowCursor;

/// Which column goes to which field. It is worked out on the first row, and kept for the others.
#[derive(Default)]
pub(super) struct Plan {
    /// Each field of a plain struct, with its column.
    fields: Option<Vec<(&'static str, usize)>>,
    map: Option<MapPlan>,
}

impl Plan {
    /// Reads a row. While a [`MapPlan`] is still learning, that takes several tries.
    #[inline]
    pub(super) fn read<T: DeserializeOwned>(&mut self, row: LentRow<'_>) -> Result<T, Error> {
        loop {
            match T::deserialize(RowDeserializer { row, plan: self }) {
                Ok(_) if self.map.as_mut().is_some_and(|map| map.learn_from_success(row)) => {}
                Ok(value) => return Ok(value),
                Err(error) => self.learn(error, row)?,
            }
        }
    }

    /// Returns `Ok` if another try may do better, and otherwise the error to report.
    #[cold]
    fn learn(&mut self, error: Error, row: LentRow<'_>) -> Result<(), Error> {
        let learnt: Result<(), Error> = match &mut self.map {
            Some(map) => map.learn_from_error(error, row),
            None => Err(error),
        };
        learnt.map_err(|error| match error.retry_hint() {
            Some(RetryHint::MissingField(field)) => lookup::absent(&row.cursor.columns, field),
            Some(RetryHint::DuplicateField(field)) => Error::new(
                ErrorKind::Column,
                alloc::format!("two columns fit the field `{field}` and its aliases"),
            ),
            _ if error.kind() == ErrorKind::Row => error.on_line(row.cursor.line),
            _ => error,
        })
    }
}

/// Finds the column of each field. A column goes only to the field that it fits best, so that a
/// struct can have both `t` and `T`.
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

struct RowDeserializer<'a, 'b> {
    row: LentRow<'a>,
    plan: &'b mut Plan,
}

impl<'a> Deserializer<'a> for RowDeserializer<'a, '_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let map = self.plan.map.get_or_insert_with(|| MapPlan::new(&self.row.cursor.columns));
        visitor.visit_map(Entries::new(self.row, map))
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
            unplanned => unplanned.insert(fields_of(fields, self.row.cursor)?),
        };
        visitor.visit_map(Fields { row: self.row, fields: fields.iter(), column: 0 })
    }

    fn deserialize_seq<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_seq(Elements { row: self.row, columns: 0..self.row.cursor.columns.len() })
    }

    fn deserialize_tuple<V: Visitor<'a>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.row.cursor.columns.len() {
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
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        if name == CELL_REQUEST {
            let cause =
                "a row is a struct, a tuple or a map; read one quantity with `Table::column`";
            return Err(Error::new(ErrorKind::Column, cause));
        }
        visitor.visit_newtype_struct(self)
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'a>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit
        unit_struct map enum identifier ignored_any
    }
}

struct Fields<'a, 'b> {
    row: LentRow<'a>,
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
        self.row.read(self.column, seed)
    }
}

struct Elements<'a> {
    row: LentRow<'a>,
    columns: Range<usize>,
}

impl<'a> SeqAccess<'a> for Elements<'a> {
    type Error = Error;

    #[inline]
    fn next_element_seed<S: DeserializeSeed<'a>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.columns.next().map(|column| self.row.read(column, seed)).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.columns.len())
    }
}
