//! Products, quotients and powers of [`DynUnit`]. The factor of the result is computed exactly, and
//! its symbol is put together from those of the operands, as in `(km/h)^2`.

use alloc::borrow::Cow;
use alloc::format;

use units_grammar::{Factor, UnitDef};

use super::arithmetic::or_panic;
use crate::unit::ErasedUnit;
use crate::{AnyUnit, Dimension, DynQuantity, DynUnit, Error, ErrorKind};

impl DynUnit {
    /// The product of two units, in which a temperature scale counts as its degree.
    ///
    /// # Errors
    ///
    /// `Range` if an exponent would pass ±30, or the size leave the range of `f64`.
    ///
    /// ```
    /// # use units::{DynUnit, unit};
    /// assert_eq!("kW".parse::<DynUnit>()?.try_mul(unit!("h"))?, unit!("kWh").into());
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn try_mul(&self, other: impl AnyUnit) -> Result<DynUnit, Error> {
        self.product('*', 1, other.erased())
    }

    /// The quotient of two units.
    ///
    /// # Errors
    ///
    /// As for [`try_mul`](Self::try_mul).
    ///
    /// ```
    /// # use units::{DynUnit, unit};
    /// assert_eq!("km".parse::<DynUnit>()?.try_div(unit!("h"))?.symbol(), "km/h");
    /// # Ok::<(), units::Error>(())
    /// ```
    pub fn try_div(&self, other: impl AnyUnit) -> Result<DynUnit, Error> {
        self.product('/', -1, other.erased())
    }

    /// A whole power of the unit.
    ///
    /// # Errors
    ///
    /// As for [`try_mul`](Self::try_mul).
    ///
    /// ```
    /// assert_eq!("km/h".parse::<units::DynUnit>()?.try_powi(2)?.symbol(), "(km/h)^2");
    /// # Ok::<(), units::Error>(())
    /// ```
    #[inline]
    pub fn try_powi(&self, exponent: i32) -> Result<DynUnit, Error> {
        let symbol = self.erased().symbol.map(|symbol| format!("{}^{exponent}", operand(symbol)));
        let factor = self.unit_def.factor.powi(exponent);
        DynUnit::checked(factor, self.dimension().checked_pow(exponent, 1), symbol.as_deref())
    }

    /// A whole power of the unit.
    ///
    /// # Panics
    ///
    /// Where [`try_powi`](Self::try_powi) fails.
    ///
    /// ```
    /// assert_eq!("dm".parse::<units::DynUnit>().unwrap().powi(3), units::unit!("L").into());
    /// ```
    #[track_caller]
    #[inline]
    pub fn powi(&self, exponent: i32) -> DynUnit {
        or_panic(self.try_powi(exponent))
    }

    /// This unit times `other` to the power `exponent`, which is 1 for `*` and -1 for `/`.
    #[inline]
    fn product(
        &self,
        operator: char,
        exponent: i32,
        other: ErasedUnit<'_>,
    ) -> Result<DynUnit, Error> {
        let symbols = self.erased().symbol.zip(other.symbol);
        let symbol =
            symbols.map(|(left, right)| format!("{}{operator}{}", operand(left), operand(right)));
        let factor =
            other.scale.factor.powi(exponent).map(|factor| self.unit_def.factor.times(factor));
        let dimension = other.scale.dimension.checked_pow(exponent, 1);
        let dimension = dimension.and_then(|other| self.dimension().checked_mul(other));
        DynUnit::checked(factor, dimension, symbol.as_deref())
    }

    /// The unit with this factor and dimension. A `None` stands for a result that was out of range.
    #[inline]
    fn checked(
        factor: Option<Factor>,
        dimension: Option<Dimension>,
        symbol: Option<&str>,
    ) -> Result<DynUnit, Error> {
        let dimension = dimension.ok_or_else(Error::exponent_range)?;
        let unit =
            factor.map(|factor| DynUnit::new(UnitDef::linear(factor.reduced(), dimension), symbol));
        unit.filter(|unit| unit.multiplier.is_normal())
            .ok_or_else(|| Error::new(ErrorKind::Range, "the size of the unit is out of range"))
    }
}

/// A symbol as one operand: in parentheses unless it is one word.
#[inline]
fn operand(symbol: &str) -> Cow<'_, str> {
    let is_word = symbol.chars().all(|c| c.is_alphabetic() || c == '°');
    if is_word { symbol.into() } else { format!("({symbol})").into() }
}

macro_rules! operators {
    ($($Op:ident $op:ident $checked:ident,)*) => {$(
        operators!($Op $op $checked: DynUnit);
        operators!($Op $op $checked: &DynUnit);
    )*};
    ($Op:ident $op:ident $checked:ident: $Left:ty) => {
        #[doc = concat!("Panics where [`DynUnit::", stringify!($checked), "`] fails.")]
        impl<U: AnyUnit> core::ops::$Op<U> for $Left {
            type Output = DynUnit;

            #[track_caller]
            fn $op(self, other: U) -> DynUnit {
                or_panic(self.$checked(other))
            }
        }
    };
}

operators! {
    Mul mul try_mul,
    Div div try_div,
}

impl core::ops::Mul<&DynUnit> for f64 {
    type Output = DynQuantity;

    #[inline]
    fn mul(self, unit: &DynUnit) -> DynQuantity {
        unit.quantity(self)
    }
}
