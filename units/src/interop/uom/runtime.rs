//! Matches uom's dimensions with ours, as values. Parsing and `DynQuantity` need this form of the
//! mapping in `kinds`, since they have no dimension type of ours to match against.

use units_grammar::{Dimension, Kind};
use uom::si;
use uom::typenum::Integer;

use super::kinds::UomKind;
use crate::dim::{Dim, K, kg, m, rad};

/// A uom dimension whose kind this crate knows.
pub trait Known: si::Dimension<Kind: UomKind> {
    const DIMENSION: Dimension = {
        // With a mass, the angle kind is torque or angular momentum, which are per radian.
        let mass = Self::M::I8;
        let radians = if Self::Kind::RADIANS == 1 && mass == 1 { -1 } else { Self::Kind::RADIANS };
        let bits = (Self::Kind::SCALE == 8) as i8;
        let (length, kelvins, amount) = (Self::L::I8, Self::Th::I8, Self::N::I8);
        let exponents =
            [radians, mass, length, kelvins, amount, Self::I::I8, Self::J::I8, bits, Self::T::I8];
        // Whole exponents taken as halves give the square root of the dimension.
        let root = Dimension::from_halves(exponents).expect("uom's exponents are small");
        root.checked_pow(2, 1).expect("uom's exponents are small")
    };

    /// The dimension that text is parsed for. Text may leave out "per radian", so a target of
    /// `kg*m^2/rad^2` accepts both ways to write a moment of inertia.
    const AS_WRITTEN: Dimension = match Self::DIMENSION.same(<(kg, m<2>)>::DIMENSION) {
        true => <(rad<-2>, kg, m<2>)>::DIMENSION,
        false => Self::DIMENSION,
    };

    const KIND: Kind = match Self::DIMENSION.same(<K>::DIMENSION) {
        true if Self::Kind::IS_POINT => Kind::Point,
        true => Kind::Difference,
        false => Kind::Plain,
    };
}

impl<U: si::Dimension<Kind: UomKind> + ?Sized> Known for U {}
