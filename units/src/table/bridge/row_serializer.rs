//! Takes a row apart into its named cells through serde, for `Writer`.
//!
//! [`RowSerializer`] accepts a struct or a map, and [`CellSerializer`] one value of it.

use alloc::format;
use alloc::string::String;
use core::fmt::{Display, Write};

use serde::ser::{self, Impossible, Serialize, Serializer};

use crate::cell::context::{Filled, Slot};
use crate::cell::error::{Error, ErrorKind};

/// What a field has turned out to be. Its text is in the slot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Content {
    Missing,
    Number,
    Text,
    Quantity,
}

/// Writes a field into a slot.
pub(crate) fn fill<T: Serialize + ?Sized>(value: &T, slot: &mut Slot) -> Result<Content, Error> {
    let (mut content, mut text) = (Content::Missing, String::new());
    slot.text.clear();
    (slot.dimension, slot.has_pure_numbers, slot.is_dynamic) = (None, false, false);
    slot.offer(|| value.serialize(CellSerializer { content: &mut content, text: &mut text }))?;
    slot.text.push_str(&text);
    Ok(if slot.dimension.is_some() { Content::Quantity } else { content })
}

/// Whether a type is an `Option` of a number or a boolean, which serde does not say for a `None`.
pub(crate) fn is_optional_number<T: ?Sized>() -> bool {
    macro_rules! is_option_of {
        ($($number:ty)*) => {
            [$(typeid::of::<Option<$number>>(), typeid::of::<&Option<$number>>()),*].contains(&typeid::of::<T>())
        };
    }
    is_option_of!(bool f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize)
}

struct CellSerializer<'a> {
    content: &'a mut Content,
    text: &'a mut String,
}

impl CellSerializer<'_> {
    fn put(self, content: Content, value: impl Display) -> Result<Filled, Error> {
        *self.content = content;
        write!(self.text, "{value}").map(|()| Filled).map_err(ser::Error::custom)
    }
}

fn wrong_shape<T>(wanted: &str, found: &str) -> Result<T, Error> {
    Err(Error::new(ErrorKind::Row, format!("expected {wanted}, found {found}")))
}

/// Writes methods of a `Serializer` whose body is one expression.
macro_rules! methods {
    ($self:ident; $($name:ident $(<$t:ident>)? ($($argument:tt: $type:ty),*) -> $ok:ty = $body:expr;)*) => {$(
        fn $name $(<$t: Serialize + ?Sized>)? ($self, $($argument: $type),*) -> Result<$ok, Error> {
            $body
        }
    )*};
}

/// Writes the same method for each of several primitive types.
macro_rules! scalars {
    ($self:ident, $value:ident -> $ok:ty = $body:expr; $($name:ident $type:ty),*) => {
        methods!($self; $($name($value: $type) -> $ok = $body;)*);
    };
}

/// The methods that rows and cells share: wrappers are unwrapped, and lists are refused.
macro_rules! compounds {
    ($wanted:expr) => {
        type Error = Error;
        type SerializeSeq = Impossible<Self::Ok, Error>;
        type SerializeTuple = Impossible<Self::Ok, Error>;
        type SerializeTupleStruct = Impossible<Self::Ok, Error>;
        type SerializeTupleVariant = Impossible<Self::Ok, Error>;
        type SerializeStructVariant = Impossible<Self::Ok, Error>;

        methods! { self;
            serialize_some<T>(value: &T) -> Self::Ok = value.serialize(self);
            serialize_newtype_struct<T>(_: &'static str, value: &T) -> Self::Ok = value.serialize(self);
            serialize_bytes(_: &[u8]) -> Self::Ok = wrong_shape($wanted, "bytes");
            serialize_seq(_: Option<usize>) -> Self::SerializeSeq = wrong_shape($wanted, "a list");
            serialize_tuple(_: usize) -> Self::SerializeTuple = wrong_shape($wanted, "a tuple");
            serialize_tuple_struct(_: &'static str, _: usize) -> Self::SerializeTupleStruct = wrong_shape($wanted, "a tuple");
            serialize_newtype_variant<T>(_: &'static str, _: u32, _: &'static str, _: &T) -> Self::Ok = wrong_shape($wanted, "a variant with data");
            serialize_tuple_variant(_: &'static str, _: u32, _: &'static str, _: usize) -> Self::SerializeTupleVariant = wrong_shape($wanted, "a variant with data");
            serialize_struct_variant(_: &'static str, _: u32, _: &'static str, _: usize) -> Self::SerializeStructVariant = wrong_shape($wanted, "a variant with data");
        }
    };
}

const CELL: &str = "a quantity, a number or a text for a cell";

impl Serializer for CellSerializer<'_> {
    type Ok = Filled;
    type SerializeMap = Impossible<Filled, Error>;
    type SerializeStruct = Impossible<Filled, Error>;

    compounds!(CELL);

    scalars!(self, value -> Filled = self.put(Content::Number, format_args!("{value:?}"));
        serialize_bool bool, serialize_f32 f32, serialize_f64 f64,
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128);

    scalars!(self, value -> Filled = self.put(Content::Text, value); serialize_char char, serialize_str &str);

    methods! { self;
        serialize_none() -> Filled = Ok(Filled);
        serialize_unit() -> Filled = Ok(Filled);
        serialize_unit_struct(_: &'static str) -> Filled = Ok(Filled);
        serialize_unit_variant(_: &'static str, _: u32, name: &'static str) -> Filled = self.put(Content::Text, name);
        serialize_map(_: Option<usize>) -> Self::SerializeMap = wrong_shape(CELL, "a map; give the field `#[serde(flatten)]`");
        serialize_struct(_: &'static str, _: usize) -> Self::SerializeStruct = wrong_shape(CELL, "a struct; give the field `#[serde(flatten)]`");
    }
}

/// Receives the fields of a row, one by one.
pub(crate) trait RowSink {
    fn put<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Result<(), Error>;
}

pub(crate) struct RowSerializer<'a, C> {
    pub(crate) sink: &'a mut C,
    /// The key of a map's entry.
    pub(crate) key: Slot,
}

const ROW: &str = "a struct or a map for a row, to name the columns";

impl<C: RowSink> Serializer for RowSerializer<'_, C> {
    type Ok = ();
    type SerializeMap = Self;
    type SerializeStruct = Self;

    compounds!(ROW);

    scalars!(self, _value -> () = wrong_shape(ROW, "one value");
        serialize_bool bool, serialize_f32 f32, serialize_f64 f64, serialize_char char, serialize_str &str,
        serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64,
        serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_unit_struct &'static str);

    methods! { self;
        serialize_none() -> () = wrong_shape(ROW, "nothing");
        serialize_unit() -> () = wrong_shape(ROW, "nothing");
        serialize_unit_variant(_: &'static str, _: u32, _: &'static str) -> () = wrong_shape(ROW, "one value");
        serialize_map(_: Option<usize>) -> Self = Ok(self);
        serialize_struct(_: &'static str, _: usize) -> Self = Ok(self);
    }
}

impl<C: RowSink> ser::SerializeStruct for RowSerializer<'_, C> {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<(), Error> {
        self.sink.put(name, value)
    }

    fn skip_field(&mut self, name: &'static str) -> Result<(), Error> {
        self.sink.put(name, &())
    }

    fn end(self) -> Result<(), Error> {
        Ok(())
    }
}

impl<C: RowSink> ser::SerializeMap for RowSerializer<'_, C> {
    type Ok = ();
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        fill(key, &mut self.key).map(drop)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        self.sink.put(&self.key.text, value)
    }

    fn end(self) -> Result<(), Error> {
        Ok(())
    }
}
