//! The interface between this crate and the pest grammar, `language.pest`.
//!
//! The grammar is in `units-grammar`, which depends on this crate, because whatever depends on pest
//! is compiled twice. That crate fills in [`StartRules`] and passes it in the `Options` of each
//! call. The functions of `syntax` call it, and get back the types of this module.
//!
//! Each start rule takes folded text, and each span is a range of bytes in that text.

mod tree;

use alloc::string::String;
use alloc::vec::Vec;

pub use tree::{Exponent, Factor, Form, Numeral, Operand, Operator, SyntaxTree, Term};

use super::fault::Span;

/// The grammar as `Options` holds it. A reference keeps `Options` cheap to copy.
pub type Grammar = &'static StartRules;

/// A function for each rule of `language.pest` that parsing can start from, named as the rule is.
#[derive(Debug)]
pub struct StartRules {
    pub text: StartRule<SyntaxTree>,
    pub list: StartRule<List>,
    pub level: StartRule<Level>,
    pub interval: StartRule<Vec<(Marker, Span)>>,
    pub tolerance: StartRule<Vec<(Marker, Span)>>,
    pub definition: StartRule<Option<Definition>>,
    /// Gives the length of the number in bytes.
    pub leading_number: StartRule<usize>,
}

/// Parses a folded text from one rule.
pub type StartRule<T> = fn(&str) -> Result<T, Failure>;

/// Why a text was not parsed.
pub enum Failure {
    /// The text does not match, and the grammar could go no further than this byte.
    Unexpected(usize),
    /// pest reached a limit of its own, such as `pest::set_call_limit`, and gave this message.
    GaveUp(String),
}

/// A list with one unit, such as `[1, 2.5] m`.
pub struct List {
    /// The pieces between the commas and semicolons. `list` rejoins any that a decimal comma split.
    pub entries: Vec<Span>,
    /// The offset just after the `]`.
    pub unit_start: usize,
}

/// A value in decibels, such as `14 dBm`, or its unit alone.
pub struct Level {
    pub number: Option<Span>,
    pub unit: Span,
}

/// A place where the text of an interval or a tolerance may be cut into quantities.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    /// The word `from`, as in `from 1 to 5 V`.
    From,
    /// What may separate the ends of an interval, such as `to`, `..` or a dash.
    Separator,
    /// `±`, or a spelling of it such as `+/-`.
    PlusMinus,
    /// The `9.81` of the concise notation `9.81(2)`.
    Concise,
    /// The `2` of the concise notation `9.81(2)`.
    LastDigits,
    /// The start of a one-sided deviation: its sign, or a zero with no sign, as in `+0.2/0`.
    Deviation,
    /// A relative tolerance that ends the text, as in `10 kΩ 5%`.
    Relative,
}

/// A line of a user's definitions, such as `fur, furl = 220 yd; names furlong`.
pub struct Definition {
    /// `fur` and `furl`.
    pub symbols: Vec<Span>,
    /// `220 yd`.
    pub meaning: Span,
    /// `names furlong`.
    pub settings: Vec<Span>,
}
