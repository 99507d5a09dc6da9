//! Tests with other crates' serde formats and wrappers. They are a package of their own, so that
//! the main suite does not have to build those crates.

mod every_wrapper;
mod formats;
mod table_wrappers;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};

// With no form named, a person's bare number is millimetres and a binary format's is metres.
units::serde_unit!(mod mm = "mm");

/// Reads a `T` through erased-serde, as `typetag` and plugin systems do.
#[derive(Debug, PartialEq)]
struct Erased<T>(T);

impl<'de, T: DeserializeOwned> Deserialize<'de> for Erased<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut erased = <dyn erased_serde::Deserializer>::erase(from);
        erased_serde::deserialize(&mut erased).map(Erased).map_err(serde::de::Error::custom)
    }
}

#[track_caller]
fn assert_says<T: std::fmt::Debug, E: ToString>(read: Result<T, E>, words: &str) {
    let message = read.map_err(|error| error.to_string()).unwrap_err();
    assert!(message.contains(words), "{message}");
}
