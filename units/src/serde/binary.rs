//! The number of a quantity in a binary format: an `f32`, an `f64`, or a pair for a complex number.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Scalar;
use crate::repr::StoredScalar;
use crate::value::Primitive;

impl<T: Scalar> Serialize for StoredScalar<T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (real, imaginary) = self.0.parts();
        match (T::IS_COMPLEX, T::Real::IS_F32) {
            (false, false) => real.serialize(to),
            (false, true) => (real as f32).serialize(to),
            (true, false) => (real, imaginary).serialize(to),
            (true, true) => (real as f32, imaginary as f32).serialize(to),
        }
    }
}

impl<'de, T: Scalar> Deserialize<'de> for StoredScalar<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let (real, imaginary) = match (T::IS_COMPLEX, T::Real::IS_F32) {
            (false, false) => (f64::deserialize(from)?, 0.0),
            (false, true) => (f32::deserialize(from)?.into(), 0.0),
            (true, false) => Deserialize::deserialize(from)?,
            (true, true) => {
                <(f32, f32)>::deserialize(from).map(|(re, im)| (re.into(), im.into()))?
            }
        };
        Ok(StoredScalar(T::from_parts(real, imaginary)))
    }
}
