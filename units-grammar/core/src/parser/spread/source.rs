//! The text of an interval or a tolerance, with what both need: reading one part of it as a
//! quantity, telling a part's number from its unit, and errors that point into the given text.

use alloc::vec::Vec;

use crate::number::{Complex, Real};
use crate::parser::evaluate::{self, Value};
use crate::parser::fault::{Fault, Span};
use crate::parser::options::{Author, Options, Request};
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_blank, is_digit, is_sign};
use crate::parser::text::{Folded, masked};
use crate::parser::{Expected, explain, read, scan};
use crate::{Error, ErrorKind, Kind};

type Markers = Vec<(Marker, Span)>;

/// The nearest float, for comparing values.
pub(super) fn to_f64(number: &Complex) -> f64 {
    number.as_real().map_or(f64::NAN, Real::to_f64)
}

/// The text of one value, such as `-20 °C`.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) text: &'a str,
    /// All that follows the number, blanks included. It is `None` if the text starts with no number.
    pub(super) after_number: Option<&'a str>,
}

impl<'a> Part<'a> {
    pub(super) fn new(text: &'a str, options: &Options<'_>) -> Part<'a> {
        let unsigned: &str = text.trim_start_matches(|c: char| is_sign(c) || is_blank(c));
        let number_end: Option<usize> = scan::number_end(unsigned, options).ok().flatten();
        Part { text, after_number: number_end.map(|end| &unsigned[end..]) }
    }

    pub(super) fn unit(self) -> &'a str {
        self.after_number.unwrap_or("")
    }

    pub(super) fn number(self) -> &'a str {
        &self.text[..self.text.len() - self.unit().len()]
    }

    /// Whether the part is a number with no unit.
    pub(super) fn is_bare(self) -> bool {
        self.after_number.is_some_and(|unit| unit.chars().all(is_blank))
    }

    /// Whether the number is written like `5 × 10^3`.
    pub(super) fn has_power_of_ten(self) -> bool {
        self.number().contains(['×', 'x', 'X', '·'])
    }
}

/// A whole text, and what its parts are expected to be. All spans are in the folded text. The
/// options have the custom units of the whole text, so a base has the same slot in every part.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub(super) given: &'a str,
    pub(super) folded: &'a Folded<'a>,
    pub(super) expected: Expected,
    pub(super) options: &'a Options<'a>,
}

impl<'a> Source<'a> {
    pub(super) fn text(&self) -> &'a str {
        self.folded.text()
    }

    pub(super) fn part(&self, span: &Span) -> Part<'a> {
        Part::new(&self.text()[span.clone()], self.options)
    }

    /// The markers that `rule` finds. Mapped symbols are masked, so a dash in one is no marker.
    pub(super) fn markers(
        &self,
        rule: fn(&str, &Options<'_>) -> Result<Markers, Fault>,
    ) -> Result<Markers, Error> {
        rule(&masked(self.text(), self.options.mapped), self.options).map_err(|fault| {
            let request = Request::new(self.text(), self.expected, self.options);
            explain::fault_in_folded(request, fault, self.folded, self.given)
        })
    }

    /// A span without the blanks at its ends.
    pub(super) fn trimmed(&self, span: Span) -> Span {
        let text: &str = &self.text()[span.clone()];
        let start: usize = span.end - text.trim_start_matches(is_blank).len();
        start..start + text.trim_matches(is_blank).len()
    }

    pub(super) fn error(&self, kind: ErrorKind, span: &Span, cause: &str, advice: &str) -> Error {
        let span: Span = self.folded.original_span(span.clone());
        Error::at(kind, span, cause).advise(advice).within(self.given)
    }

    /// Refuses a sign at the start of `size`, which follows a `±`.
    pub(super) fn check_unsigned(&self, size: &Span) -> Result<(), Error> {
        if !self.text()[size.clone()].starts_with(is_sign) {
            return Ok(());
        }
        Err(self.error(ErrorKind::Syntax, size, "a sign follows `±`", "write the size alone"))
    }

    /// Reads `text`, which is the part at `span`, perhaps with a unit or a sign added.
    pub(super) fn read(&self, text: &str, span: &Span) -> Result<Value, Error> {
        // Arithmetic is off, so that a dash is never a subtraction. Multiples of π are the
        // exception, because people do write `0 to pi/2 rad`.
        let is_multiple_of_pi: bool = (text.contains('π') || text.contains("pi"))
            && !text.trim_start_matches(is_sign).contains(is_sign);
        let author = if is_multiple_of_pi { self.options.author } else { Author::NoArithmetic };
        let leading_number = scan::custom_number(text, self.options);
        let options = Options { leading_number, author, ..*self.options };
        let located = |error: Error| {
            error.spanning(self.folded.original_span(span.clone())).within(self.given)
        };
        let (value, _) =
            read::value(Request::new(text, self.expected, &options)).map_err(located)?;
        Ok(value)
    }

    /// The unit of a part, if a bare number can have it too. The `mA` of `4 to 20 mA` can be
    /// shared, but the `ft 3 in` of `4 to 5 ft 3 in` cannot.
    pub(super) fn shared_unit<'t>(&self, part: Part<'t>) -> Option<&'t str> {
        let unit: &str = part.after_number?;
        let is_unit = |kind: Kind| {
            let options = Options { leading_number: None, ..*self.options };
            let text: &str = unit.trim_start_matches(|c: char| is_blank(c) || c == '_');
            let expected = Expected { kind, ..self.expected };
            evaluate::read(Request::unit(text, expected, &options)).is_ok()
        };
        // The `1` of `3000 1/min` belongs to the unit.
        let has_number: bool =
            unit.trim_start().starts_with(is_digit) && !unit.trim_start().starts_with("1/");
        let is_mixed = || {
            evaluate::tree(Request::new(part.text, self.expected, self.options))
                .is_ok_and(|tree| tree.terms[0].is_mixed)
        };
        // The unit may be a linear one or decibels, whichever of the two the type holds.
        let linear: Kind =
            if self.expected.kind.is_decibels() { Kind::Plain } else { self.expected.kind };
        (!has_number && (is_unit(linear) || is_unit(Kind::Gain)) && !is_mixed()).then_some(unit)
    }
}

/// Everything that might be the unit of a text's values: the text between any two places where it
/// could be cut, without the number at its start.
pub(super) fn possible_units<'t>(text: &'t str, options: &Options<'_>) -> Vec<&'t str> {
    let markers = [syntax::interval(text, options), syntax::tolerance(text, options)];
    let spans = markers.into_iter().flatten().flatten().map(|(_, span)| span);
    let mut cuts: Vec<usize> = spans.flat_map(|span| [span.start, span.end]).collect();
    cuts.extend(text.match_indices(')').map(|(at, _)| at + 1).chain([0, text.len()]));
    let parts_from = |&start: &usize| {
        cuts.iter().filter(move |&&end| end > start).map(move |&end| &text[start..end])
    };
    let parts = cuts.iter().flat_map(parts_from).map(|part| part.trim_end_matches([' ', ',', '(']));
    let mut units: Vec<&str> =
        parts.map(|part| Part::new(part, options).after_number.unwrap_or(part)).collect();
    units.sort_unstable();
    units.dedup();
    units
}
