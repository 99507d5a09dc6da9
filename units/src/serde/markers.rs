//! serde and schemars for the marker types of dimensions and scales, which hold no data.
//!
//! `#[derive(Serialize)]` on `struct Limit<D>(Quantity<D>)` requires `D: Serialize`, though no `D`
//! is ever written. These impls satisfy that bound.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Scale;
use crate::dim::{A, K, bit, cd, kg, m, mol, rad, s};

macro_rules! markers {
    ($($base:ident)*) => {
        $(markers!([const N: i8, const D: i8] $base<N, D>);)*
        markers!([const N: u128, const D: u128, const PI: i8] Scale<N, D, PI>);
    };
    ([$($generics:tt)*] $Type:ty) => {
        /// As `()`.
        impl<$($generics)*> Serialize for $Type {
            fn serialize<To: Serializer>(&self, to: To) -> Result<To::Ok, To::Error> {
                to.serialize_unit()
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Type {
            fn deserialize<From: Deserializer<'de>>(from: From) -> Result<Self, From::Error> {
                <()>::deserialize(from).map(|()| Self {})
            }
        }

        #[cfg(feature = "schemars")]
        impl<$($generics)*> schemars::JsonSchema for $Type {
            // A derived schema tells `Limit<m>` from `Limit<s>` by these names. They are only labels.
            fn schema_name() -> alloc::borrow::Cow<'static, str> {
                core::any::type_name::<Self>().into()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                <()>::json_schema(generator)
            }
        }
    };
}

markers!(rad kg m K mol A cd bit s);
