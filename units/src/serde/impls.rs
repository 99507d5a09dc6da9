//! `Serialize` and `Deserialize` for every type of quantity.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::form::Form;
use super::{read, write};
use crate::repr::{QuantityRepr, each_quantity};

macro_rules! serde {
    ([$($generics:tt)*] $Type:ty) => {
        impl<$($generics)*> Serialize for $Type
        where
            Self: QuantityRepr<Stored: Serialize>,
        {
            fn serialize<To: Serializer>(&self, to: To) -> Result<To::Ok, To::Error> {
                write::quantity(self, Form::PLAIN, to)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type
        where
            Self: QuantityRepr<Stored: Deserialize<'de>>,
        {
            #[inline]
            fn deserialize<From: Deserializer<'de>>(from: From) -> Result<Self, From::Error> {
                read::quantity(Form::PLAIN, from)
            }
        }
    };
}

each_quantity!(serde);
