//! Logging with `defmt`. The number is sent in binary and the host prints it, so the firmware needs
//! no code to format floats. The symbol is a constant string.

use defmt::{Format, Formatter};
use units_grammar::catalogue::Reference;

use crate::decibels::Measured;
use crate::dim::Dim;
use crate::symbol::SiSymbol;
use crate::value::Number;
use crate::{Gain, GaugePressure, Integer, Level, Point, Quantity, Scaled, Step, Temperature};

/// The value in SI units, and their symbol.
impl<D: Dim, T: Format> Format for Quantity<D, T> {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{}{=str}", self.value, SiSymbol::<D>::SUFFIX);
    }
}

/// The kelvins.
impl<T: Number + Copy + Format> Format for Temperature<T> {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{} K", self.si_value());
    }
}

/// The count and its unit.
impl<D: Dim, S: Step, T: Integer + Format> Format for Scaled<D, S, T> {
    fn format(&self, f: Formatter<'_>) {
        let (count, symbol) = (self.count(), Self::SYMBOL);
        // A symbol that starts with a number needs parentheses: `5 (1/32768 s)`.
        match const { Self::SYMBOL.as_bytes() } {
            [] | b"1" => defmt::write!(f, "{}", count),
            [b'0'..=b'9', ..] => defmt::write!(f, "{} ({=str})", count, symbol),
            _ => defmt::write!(f, "{} {=str}", count, symbol),
        }
    }
}

/// The offset from the origin.
impl<Q: Format, Origin> Format for Point<Q, Origin> {
    fn format(&self, f: Formatter<'_>) {
        self.offset.format(f);
    }
}

/// The pascals, and their label.
impl<T: Format> Format for GaugePressure<T> {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{} Pa(g)", self.offset.value);
    }
}

impl<T: Format> Format for Gain<T> {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{} dB", self.decibels);
    }
}

impl<Q: Measured<Float: Format>> Format for Level<Q> {
    fn format(&self, f: Formatter<'_>) {
        defmt::write!(f, "{} {=str}", self.decibels, Reference::at(self.reference).spellings[0]);
    }
}
