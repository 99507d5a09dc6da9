//! Dimensions at run time: an exponent for each of nine bases, each a multiple of ½.
//!
//! Exponents are stored doubled, as *halves*, so that a noise density in `V/√Hz` needs only
//! integers. `units` re-exports both types. The build script includes this file to evaluate the
//! catalogue, so it may import nothing else from the crate.

use core::fmt;

/// One of the nine base dimensions, in the order in which they are written.
///
/// ```
/// # use units_grammar::Base;
/// assert_eq!(Base::Mass.symbol(), "kg");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    /// Plane angle, in radians.
    Angle,
    /// Mass, in kilograms.
    Mass,
    /// Length, in metres.
    Length,
    /// Temperature, in kelvins.
    Temperature,
    /// Amount of substance, in moles.
    Amount,
    /// Electric current, in amperes.
    Current,
    /// Luminous intensity, in candelas.
    LuminousIntensity,
    /// Information, in bits.
    Information,
    /// Time, in seconds.
    Time,
}

impl Base {
    /// Every base, in written order.
    pub const ALL: [Base; 9] = [
        Base::Angle,
        Base::Mass,
        Base::Length,
        Base::Temperature,
        Base::Amount,
        Base::Current,
        Base::LuminousIntensity,
        Base::Information,
        Base::Time,
    ];

    /// The symbol of the base unit.
    ///
    /// ```
    /// # use units_grammar::Base;
    /// assert_eq!(Base::Angle.symbol(), "rad");
    /// ```
    pub const fn symbol(self) -> &'static str {
        match self {
            Base::Angle => "rad",
            Base::Mass => "kg",
            Base::Length => "m",
            Base::Temperature => "K",
            Base::Amount => "mol",
            Base::Current => "A",
            Base::LuminousIntensity => "cd",
            Base::Information => "bit",
            Base::Time => "s",
        }
    }
}

/// What a quantity measures: an exponent for each [`Base`], in steps of ½ from -30 to 30.
///
/// ```
/// # use units_grammar::{Base, Dimension};
/// let velocity = Dimension::of(Base::Length).checked_div(Dimension::of(Base::Time));
/// assert_eq!(velocity.unwrap().to_string(), "m s^-1");
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Dimension(i64);

/// The doubled exponents are the signed digits of one integer in base 128, the first base lowest.
/// So a dimension fits a register, and multiplying two dimensions adds their integers. Nine bytes
/// would allow larger exponents, but copying them stalls the processor and keeps loops from
/// vectorising.
const DIGIT_BITS: usize = 7;

/// 64 in each of the nine digits. A negative digit borrows from the next one. Adding this makes
/// every digit positive, so that each can be read with a shift and a mask.
const BIAS: i64 = 0x4081_0204_0810_2040;

impl Dimension {
    /// The dimension of a pure number.
    pub const NONE: Dimension = Dimension(0);

    /// The largest magnitude of an exponent.
    pub const MAX_EXPONENT: i8 = 30;

    /// A base dimension.
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// assert_eq!(Dimension::of(Base::Time).to_string(), "s");
    /// ```
    pub const fn of(base: Base) -> Dimension {
        Dimension(2 << (DIGIT_BITS * base as usize))
    }

    /// The dimension with these doubled exponents, in the order of [`Base::ALL`], if they are in
    /// range.
    ///
    /// ```
    /// # use units_grammar::Dimension;
    /// let noise = Dimension::from_halves([0, 0, 2, 0, 0, 0, 0, 0, -5]);
    /// assert_eq!(noise.unwrap().to_string(), "m s^(-5/2)");
    /// ```
    #[inline]
    pub const fn from_halves(halves: [i8; 9]) -> Option<Dimension> {
        let (mut digits, mut fits, mut i) = (0, true, 0);
        while i < halves.len() {
            fits &= halves[i].unsigned_abs() <= 2 * Dimension::MAX_EXPONENT as u8;
            digits = ((halves[i] as i64) << (DIGIT_BITS * i)).wrapping_add(digits);
            i += 1;
        }
        if fits { Some(Dimension(digits)) } else { None }
    }

    /// Twice each exponent, in the order of [`Base::ALL`].
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// assert_eq!(Dimension::of(Base::Mass).halves()[Base::Mass as usize], 2);
    /// ```
    #[inline]
    pub const fn halves(self) -> [i8; 9] {
        let (mut halves, mut i) = ([0; 9], 0);
        while i < halves.len() {
            halves[i] = ((self.0 + BIAS) >> (DIGIT_BITS * i) & 127) as i8 - 64;
            i += 1;
        }
        halves
    }

    /// The exponent of one base.
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// assert_eq!(Dimension::of(Base::Mass).exponent(Base::Mass), 1.0);
    /// ```
    pub const fn exponent(self, base: Base) -> f64 {
        self.halves()[base as usize] as f64 / 2.0
    }

    /// The dimension of a product, unless an exponent leaves its range.
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// let length = Dimension::of(Base::Length);
    /// assert_eq!(length.checked_mul(length).unwrap().to_string(), "m^2");
    /// ```
    #[inline]
    pub const fn checked_mul(self, other: Dimension) -> Option<Dimension> {
        self.plus_multiple(other, 1)
    }

    /// The dimension of a quotient, unless an exponent leaves its range.
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// let length = Dimension::of(Base::Length);
    /// assert_eq!(length.checked_div(length), Some(Dimension::NONE));
    /// ```
    #[inline]
    pub const fn checked_div(self, other: Dimension) -> Option<Dimension> {
        self.plus_multiple(other, -1)
    }

    /// The dimension to the power `numerator / denominator`, if every exponent is then a multiple
    /// of ½ and in range.
    ///
    /// ```
    /// # use units_grammar::{Base, Dimension};
    /// let length = Dimension::of(Base::Length);
    /// assert_eq!(length.checked_pow(1, 2).unwrap().to_string(), "m^(1/2)");
    /// assert_eq!(length.checked_pow(1, 3), None);
    /// ```
    #[inline]
    pub const fn checked_pow(self, numerator: i32, denominator: i32) -> Option<Dimension> {
        // The usual cases need no unpacking.
        if denominator != 0 && (numerator == denominator || self.same(Dimension::NONE)) {
            return Some(self);
        }
        let mut halves = self.halves();
        let mut i = 0;
        while i < halves.len() {
            let scaled = halves[i] as i64 * numerator as i64;
            if denominator == 0 || scaled % denominator as i64 != 0 {
                return None;
            }
            let scaled = scaled / denominator as i64;
            if scaled.abs() > 2 * Dimension::MAX_EXPONENT as i64 {
                return None;
            }
            halves[i] = scaled as i8;
            i += 1;
        }
        Dimension::from_halves(halves)
    }

    /// `self * other^times`, unless an exponent leaves its range. The doubled exponents of the
    /// result must fit an `i8`, which they always do for a `times` of 1 or -1.
    #[inline]
    pub(crate) const fn plus_multiple(self, other: Dimension, times: i8) -> Option<Dimension> {
        let (mut halves, others, mut i) = (self.halves(), other.halves(), 0);
        while i < halves.len() {
            halves[i] += others[i] * times;
            i += 1;
        }
        Dimension::from_halves(halves)
    }

    /// `==` for `const` functions, which cannot call `PartialEq`.
    #[doc(hidden)]
    #[inline]
    pub const fn same(self, other: Dimension) -> bool {
        self.0 == other.0
    }

    /// The packed exponents. The fast path adds these directly, and the build script writes them
    /// out.
    #[inline]
    pub(crate) const fn digits(self) -> i64 {
        self.0
    }

    /// The inverse of [`digits`](Self::digits). The caller ensures that every exponent is in range.
    #[inline]
    pub(crate) const fn from_digits(digits: i64) -> Dimension {
        Dimension(digits)
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Dimension::NONE {
            return f.write_str("1");
        }
        let present = Base::ALL.iter().zip(self.halves()).filter(|&(_, halves)| halves != 0);
        for (at, (base, halves)) in present.enumerate() {
            write!(f, "{}{}", if at == 0 { "" } else { " " }, base.symbol())?;
            match halves {
                2 => {}
                _ if halves % 2 == 0 => write!(f, "^{}", halves / 2)?,
                _ => write!(f, "^({halves}/2)")?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
