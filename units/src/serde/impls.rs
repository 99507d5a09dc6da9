//! `Serialize` and `Deserialize` for each kind of quantity.

use core::fmt::Formatter;
use core::marker::PhantomData;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use units_grammar::{Dimension, Factor, Role, Scale};

use super::binary::Raw;
use super::field::{read_leaf, write_leaf};
use super::read::Forms;
use super::write;
use crate::dim::{Dim, K};
use crate::output::{Label, Layout, Text, Written};
use crate::{
    AnyQuantity, DynQuantity, Error, Float, Integer, Quantity, Scalar, Scaled, Step, Temperature,
};

macro_rules! leaves {
    ($([$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*> Serialize for $Type {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                write_leaf(self, None, to)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type {
            fn deserialize<De: Deserializer<'de>>(from: De) -> Result<Self, De::Error> {
                read_leaf(None, from)
            }
        }
    )*};
}

leaves! {
    [D: Dim, T: Scalar] Quantity<D, T>;
    [T: Float] Temperature<T>;
}

/// The stored number of each role.
const ROLES: [Role; 3] = [Role::Plain, Role::Point, Role::Difference];

impl<T: Scalar> Serialize for DynQuantity<T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if !to.is_human_readable() {
            let role = ROLES.iter().position(|&role| role == self.role).unwrap_or(0) as u8;
            return (Raw(self.value), self.dimension.halves(), role).serialize(to);
        }
        let sample = self.sample();
        // `°K` is kelvins that are read as a point again.
        let label = if self.is_point() { Label::Given("°K") } else { Label::Si(self.dimension) };
        write::text(
            &sample,
            Text::on_scale(&sample, Scale::linear(Factor::ONE, self.dimension), label),
            to,
        )
    }
}

impl<'de, T: Scalar> Deserialize<'de> for DynQuantity<T> {
    fn deserialize<De: Deserializer<'de>>(from: De) -> Result<Self, De::Error> {
        if from.is_human_readable() {
            return from.deserialize_any(Forms { declared: None, quantity: PhantomData });
        }
        let (Raw(value), halves, role): (Raw<T>, [i8; 9], u8) = Deserialize::deserialize(from)?;
        let dimension = Dimension::from_halves(halves)
            .ok_or_else(|| De::Error::custom(Error::exponent_range()))?;
        let role = ROLES
            .get(usize::from(role))
            .filter(|&&role| role == Role::Plain || dimension == <K>::DIMENSION);
        let role = *role
            .ok_or_else(|| De::Error::custom("the temperature flag of a quantity is invalid"))?;
        Ok(DynQuantity { value, dimension, role })
    }
}

impl<D: Dim, Size: Step, T: Integer + Serialize> Serialize for Scaled<D, Size, T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match to.is_human_readable() {
            true => {
                to.collect_str(&Written(|f: &mut Formatter<'_>| self.write(Layout::default(), f)))
            }
            false => self.count().serialize(to),
        }
    }
}

impl<'de, D: Dim, Size: Step, T: Integer + Deserialize<'de>> Deserialize<'de>
    for Scaled<D, Size, T>
{
    fn deserialize<De: Deserializer<'de>>(from: De) -> Result<Self, De::Error> {
        match from.is_human_readable() {
            true => from.deserialize_any(Forms { declared: None, quantity: PhantomData }),
            false => T::deserialize(from).map(Scaled::new),
        }
    }
}
