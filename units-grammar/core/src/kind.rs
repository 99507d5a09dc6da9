//! What a number stands for, beyond its dimension.
//!
//! 20 °C and a rise of 20 K have the same dimension, and so have 2 bar and 2 bar(g), but they must
//! not be mixed up. The parser gives each value a [`Kind`], and printing and serde pass it along.

use crate::Dimension;
use crate::catalogue::Reference;

/// What sets a quantity apart from others of the same dimension.
///
/// ```
/// # use units_grammar::Kind;
/// assert_eq!(Kind::Point.after_sum(Kind::Point, true), Some(Kind::Difference));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An ordinary quantity. Plain kelvins can serve as a point or as a difference.
    Plain,
    /// A point on a temperature scale, such as `20 °C`.
    Point,
    /// The difference of two values, such as `5 Δ°C`.
    Difference,
    /// A pressure above that of the surrounding air, such as `2 barg`.
    Gauge,
    /// Decibels with no reference, such as `3 dB`.
    Gain,
    /// Decibels above the [`Reference`] with this index, such as `14 dBm`.
    Level(u8),
}

impl Kind {
    /// The kind of decibels of the [`Reference`] with this index.
    #[inline]
    pub const fn of_reference(index: u8) -> Kind {
        match Reference::at(index).dimension {
            Dimension::NONE => Kind::Gain,
            _ => Kind::Level(index),
        }
    }

    /// Whether the number counts decibels, and so is no multiple of any unit.
    #[inline]
    pub const fn is_decibels(self) -> bool {
        matches!(self, Kind::Gain | Kind::Level(_))
    }

    /// The symbol that decibels of this kind are printed with.
    #[inline]
    pub const fn decibel_symbol(self) -> Option<&'static str> {
        match self {
            Kind::Gain => Some("dB"),
            Kind::Level(index) => Some(Reference::at(index).spellings[0]),
            _ => None,
        }
    }

    /// The label that is printed after any unit, as in `2 bar(g)`.
    #[inline]
    pub const fn label(self) -> &'static str {
        if matches!(self, Kind::Gauge) { "(g)" } else { "" }
    }

    /// The kind of a sum, or of a difference if `subtracts`. It is `None` where the operation has
    /// no meaning, as for the sum of two temperature points.
    pub const fn after_sum(self, right: Kind, subtracts: bool) -> Option<Kind> {
        use Kind::{Difference, Plain, Point};

        match (self, right) {
            (Point, Point) if subtracts => Some(Difference),
            (Point, Plain | Difference) => Some(Point),
            (Plain | Difference, Point) if !subtracts => Some(Point),
            (Difference, Difference) => Some(Difference),
            (Plain | Difference, Plain | Difference) => Some(Plain),
            _ => None,
        }
    }
}
