//! Reads the pieces of an interval or a tolerance, each as one plain quantity.

use alloc::vec::Vec;

use crate::parser::evaluate::{self, Unrounded};
use crate::parser::expected::Expected;
use crate::parser::fault::{Fault, Span};
use crate::parser::options::{Author, Options, Request};
use crate::parser::syntax::{self, Marker};
use crate::parser::text::class::{is_blank, is_sign};
use crate::parser::text::{Folded, masked};
use crate::parser::{Bases, Parsed, explain, read, scan};
use crate::{Error, ErrorKind, Kind};

type Marks = Vec<(Marker, Span)>;

pub(super) type Read = (Parsed<Unrounded>, Bases);

/// A text, and what its pieces are read as.
#[derive(Clone, Copy)]
pub(super) struct Pieces<'a> {
    pub(super) given: &'a str,
    pub(super) folded: &'a Folded<'a>,
    pub(super) expected: Expected,
    pub(super) options: &'a Options<'a>,
}

impl<'a> Pieces<'a> {
    pub(super) fn text(&self) -> &'a str {
        self.folded.text()
    }

    pub(super) fn marks(
        &self,
        rule: fn(&str, &Options<'_>) -> Result<Marks, Fault>,
    ) -> Result<Marks, Error> {
        rule(&masked(self.text(), self.options.mapped), self.options).map_err(|fault| {
            let request = Request::new(self.text(), self.expected, self.options);
            explain::fault_in_folded(request, fault, self.folded, self.given)
        })
    }

    /// A span without the blanks at its ends.
    pub(super) fn trimmed(&self, span: Span) -> Span {
        let piece = &self.text()[span.clone()];
        let start = span.start + piece.len() - piece.trim_start_matches(is_blank).len();
        start..start + piece.trim_matches(is_blank).len()
    }

    /// An error at a place in the folded text.
    pub(super) fn error(&self, kind: ErrorKind, span: Span, cause: &str, advice: &str) -> Error {
        Error::at(kind, self.folded.original_span(span), cause).advise(advice).within(self.given)
    }

    /// Reads `text`, which stands for the piece at `span`. With no arithmetic, a dash is never a minus.
    pub(super) fn read(&self, text: &str, span: &Span) -> Result<Read, Error> {
        let leading_number = self.options.number_parser.and_then(|parser| parser(text));
        let leading_number =
            leading_number.filter(|&(_, length)| length > 0 && text.is_char_boundary(length));
        // A multiple of π is the one piece of arithmetic that people write in an end.
        let is_multiple = (text.contains('π') || text.contains("pi"))
            && !text.trim_start_matches(is_sign).contains(is_sign);
        let author = if is_multiple { self.options.author } else { Author::NoArithmetic };
        let options = Options { leading_number, author, ..*self.options };
        read::quantity(Request::new(text, self.expected, &options)).map_err(|error| {
            error.spanning(self.folded.original_span(span.clone())).within(self.given)
        })
    }

    /// What follows the number of a piece, if that is a unit that another number can have too.
    pub(super) fn shared_unit<'t>(&self, piece: &'t str) -> Option<&'t str> {
        let unit = self.after_number(piece)?;
        let is_unit = |kind: Kind| {
            let options = Options { leading_number: None, ..*self.options };
            let text = unit.trim_start_matches(|c: char| is_blank(c) || c == '_');
            evaluate::read(Request::unit(text, Expected { kind, ..self.expected }, &options))
                .is_ok()
        };
        let has_number = unit.trim_start().starts_with(|c: char| c.is_ascii_digit())
            && !unit.trim_start().starts_with("1/");
        let is_mixed = || {
            evaluate::tree(Request::new(piece, self.expected, self.options))
                .is_ok_and(|tree| tree.terms[0].is_mixed)
        };
        // The unit may be a linear one or decibels, whichever of the two the type holds.
        let linear =
            if self.expected.kind.is_decibels() { Kind::Plain } else { self.expected.kind };
        (!has_number && (is_unit(linear) || is_unit(Kind::Gain)) && !is_mixed()).then_some(unit)
    }

    pub(super) fn after_number<'t>(&self, piece: &'t str) -> Option<&'t str> {
        after_number(piece, self.options)
    }

    pub(super) fn is_bare(&self, piece: &str) -> bool {
        self.after_number(piece).is_some_and(|unit| unit.chars().all(is_blank))
    }
}

/// What follows the number that a piece starts with.
fn after_number<'t>(piece: &'t str, options: &Options<'_>) -> Option<&'t str> {
    let unsigned = piece.trim_start_matches(|c: char| is_sign(c) || is_blank(c));
    Some(&unsigned[scan::number_end(unsigned, options).ok()??..])
}

/// What may be the unit of a text's values: whatever follows a number, up to a mark or the end.
pub(super) fn units_in<'t>(text: &'t str, options: &Options<'_>) -> Vec<&'t str> {
    let marks = [syntax::interval(text, options), syntax::tolerance(text, options)]
        .into_iter()
        .flatten()
        .flatten();
    let mut cuts: Vec<usize> =
        marks.flat_map(|(_, span)| [span.start, span.end]).chain([0, text.len()]).collect();
    cuts.extend(text.match_indices(')').map(|(at, _)| at + 1));
    let ends = |start: usize| {
        cuts.iter().filter(move |&&end| end > start).map(move |&end| &text[start..end])
    };
    let pieces = cuts
        .iter()
        .flat_map(|&start| ends(start))
        .map(|piece| piece.trim_end_matches([' ', ',', '(']));
    let mut units: Vec<&str> =
        pieces.map(|piece| after_number(piece, options).unwrap_or(piece)).collect();
    units.sort_unstable();
    units.dedup();
    units
}
