//! Implements [`QuantityRepr`] for every type but levels and gains, which are in `decibels`. The
//! `Stored` types here are the binary format, so they must never change.

use units_grammar::Exact;
#[cfg(feature = "alloc")]
use units_grammar::Kind;

use super::{AnyQuantity, Offset, QuantityRepr, Repr, StoredScalar};
use crate::dim::{Dim, custom_symbol};
use crate::symbol::SiSymbol;
use crate::{Float, GaugePressure, Integer, Point, Quantity, Scalar, Scaled, Step, Temperature};

impl<D: Dim, T: Scalar> QuantityRepr for Quantity<D, T> {
    type Scalar = T;
    type Stored = StoredScalar<T>;

    const SUFFIX: Option<&'static str> = Some(SiSymbol::<D>::SUFFIX);
    const CUSTOM_SYMBOL: Option<&'static str> = custom_symbol::<D>();

    #[inline(always)]
    fn repr(&self) -> Repr {
        Repr::Float(self.erased())
    }

    fn stored(&self) -> StoredScalar<T> {
        StoredScalar(self.value)
    }

    fn from_stored(StoredScalar(value): StoredScalar<T>) -> Result<Self, &'static str> {
        Ok(Quantity::from_si(value))
    }
}

impl<T: Float> QuantityRepr for Temperature<T> {
    type Scalar = T;
    type Stored = StoredScalar<T>;

    const SUFFIX: Option<&'static str> = Some(" K");

    #[inline(always)]
    fn repr(&self) -> Repr {
        Repr::Float(self.erased())
    }

    fn stored(&self) -> StoredScalar<T> {
        StoredScalar(self.si_value())
    }

    fn from_stored(StoredScalar(kelvins): StoredScalar<T>) -> Result<Self, &'static str> {
        Ok(Temperature::from_si(kelvins))
    }
}

impl<D: Dim, S: Step, T: Integer> QuantityRepr for Scaled<D, S, T> {
    type Scalar = f64;
    type Stored = T;

    const CUSTOM_SYMBOL: Option<&'static str> = custom_symbol::<D>();
    const INTEGER_SYMBOL: &'static str = Self::SYMBOL;

    fn bounds() -> Option<[Self; 2]> {
        Some([Self::MIN, Self::MAX])
    }

    #[inline(always)]
    fn repr(&self) -> Repr {
        let (negative, magnitude) = self.count().sign_and_magnitude();
        Repr::Integer(Exact::new(negative, magnitude, S::FACTOR))
    }

    fn stored(&self) -> T {
        self.count()
    }

    fn from_stored(count: T) -> Result<Self, &'static str> {
        Ok(Scaled::new(count))
    }
}

impl<D: Dim, T: Scalar> Offset for Quantity<D, T> {}
impl<D: Dim, S: Step, T: Integer> Offset for Scaled<D, S, T> {}

impl<Q: Offset, Origin> QuantityRepr for Point<Q, Origin> {
    type Scalar = Q::Scalar;
    type Stored = Q::Stored;

    const SUFFIX: Option<&'static str> = Q::SUFFIX;
    const CUSTOM_SYMBOL: Option<&'static str> = Q::CUSTOM_SYMBOL;
    const INTEGER_SYMBOL: &'static str = Q::INTEGER_SYMBOL;

    #[inline(always)]
    fn repr(&self) -> Repr {
        self.offset.repr()
    }

    fn bounds() -> Option<[Self; 2]> {
        Some(Q::bounds()?.map(Point::after_origin))
    }

    fn stored(&self) -> Q::Stored {
        self.offset.stored()
    }

    fn from_stored(stored: Q::Stored) -> Result<Self, &'static str> {
        Q::from_stored(stored).map(Point::after_origin)
    }
}

impl<T: Float> QuantityRepr for GaugePressure<T> {
    type Scalar = T;
    type Stored = StoredScalar<T>;

    const SUFFIX: Option<&'static str> = Some(" Pa(g)");

    #[inline(always)]
    fn repr(&self) -> Repr {
        Repr::Float(self.erased())
    }

    fn stored(&self) -> StoredScalar<T> {
        StoredScalar(self.offset.value)
    }

    fn from_stored(StoredScalar(pascals): StoredScalar<T>) -> Result<Self, &'static str> {
        Ok(GaugePressure::from_si(pascals))
    }
}

#[cfg(feature = "alloc")]
impl<T: Scalar> QuantityRepr for crate::DynQuantity<T> {
    type Scalar = T;
    /// The value, the doubled exponents, and the index of the kind in `KINDS`.
    type Stored = (StoredScalar<T>, [i8; 9], u8);

    #[inline(always)]
    fn repr(&self) -> Repr {
        Repr::Float(self.erased())
    }

    fn stored(&self) -> Self::Stored {
        let kind = KINDS.iter().position(|&kind| kind == self.kind).unwrap_or(0);
        (StoredScalar(self.value), self.dimension.halves(), kind as u8)
    }

    fn from_stored(
        (StoredScalar(value), halves, kind): Self::Stored,
    ) -> Result<Self, &'static str> {
        let dimension = crate::Dimension::from_halves(halves).ok_or(
            "an exponent is out of range: those of a dimension go from -30 to 30, in steps of 1/2",
        )?;
        let kind = KINDS
            .get(usize::from(kind))
            .filter(|&&kind| kind == Kind::Plain || dimension == <crate::dim::K>::DIMENSION)
            .ok_or("the temperature flag of a quantity is invalid")?;
        Ok(Self { value, dimension, kind: *kind })
    }
}

/// The kinds that a `DynQuantity` can have, in the order of their stored numbers.
#[cfg(feature = "alloc")]
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
const KINDS: [Kind; 3] = [Kind::Plain, Kind::Point, Kind::Difference];
