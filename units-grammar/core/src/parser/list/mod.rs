//! Reads a list with one unit, by handing each entry to the language with the unit after it.

mod entries;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expected::Expected;
use super::fault::{Cause, Span};
use super::options::{Author, Options, Request};
use super::text::Folded;
use super::text::class::{is_blank, is_sign};
use super::{custom_units, evaluate};
use crate::{Error, ErrorKind};

/// Reads a list such as `[1, 2e-3] m`. `read` gets the text of one quantity at a time.
///
/// ```
/// # use units_grammar::{Options, Expected, parse, parse_list};
/// let metres = |text: &str, options: &Options| Ok(parse::<f64>(text, Expected::ANY, options)?.value);
/// assert_eq!(parse_list("[1, 2.5] km", Expected::ANY, &Options::new(), metres), Ok(vec![1000.0, 2500.0]));
/// ```
pub fn parse_list<Q>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
    read: impl Fn(&str, &Options<'_>) -> Result<Q, Error>,
) -> Result<Vec<Q>, Error> {
    // Only `read` checks the dimension, since an entry has it only together with the list's unit.
    let expected: Expected = expected.with_any_dimension();
    custom_units::with_units(text, &[], expected, options, |options| {
        read_entries(text, expected, options, &read)
    })
}

fn read_entries<Q>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
    read: &dyn Fn(&str, &Options<'_>) -> Result<Q, Error>,
) -> Result<Vec<Q>, Error> {
    let (spans, unit_start) = entries::split(text, expected, options)?;
    let (unit, options) = (&text[unit_start..], &Options { leading_number: None, ..*options });
    let entries: Vec<Entry<'_>> =
        spans.into_iter().map(|span| Entry::new(text, span, expected, options)).collect();
    if let Some((span, cause, advice)) = doubt(&entries, unit, expected, options) {
        return Err(Error::at(ErrorKind::Ambiguous, span, cause).advise(advice).within(text));
    }
    let read_entry = |entry: &Entry<'_>| {
        let (quantity, is_as_written) = entry.with(unit);
        let leading_number = entry.leading_number.filter(|_| is_as_written);
        read(&quantity, &Options { leading_number, ..*options }).map_err(|error| {
            let Span { start, end } = error.span();
            let cause = match start.checked_sub(entry.text.len()).filter(|_| is_as_written) {
                Some(in_unit) => unit_start + in_unit..unit_start + in_unit + (end - start),
                None => entry.span.clone(),
            };
            error.spanning(cause).within(text)
        })
    };
    if entries.is_empty() && !unit.chars().all(is_blank) {
        // The unit has to fit all the same.
        read_entry(&Entry { span: 0..text.len(), ..Entry::new("0", 0..1, expected, options) })?;
    }
    entries.iter().map(read_entry).collect()
}

struct Entry<'a> {
    text: &'a str,
    span: Span,
    leading_number: Option<(f64, usize)>,
    has_unit: bool,
    /// Whether it is neither a plain quantity nor mixed units.
    is_arithmetic: bool,
}

impl<'a> Entry<'a> {
    fn new(list: &'a str, span: Span, expected: Expected, options: &Options<'_>) -> Entry<'a> {
        let text = &list[span.clone()];
        let leading_number = options.number_parser.and_then(|parser| parser(text));
        let leading_number =
            leading_number.filter(|&(_, length)| length > 0 && text.is_char_boundary(length));
        let plain = Entry { text, span, leading_number, has_unit: false, is_arithmetic: false };
        if text.parse::<f64>().is_ok() {
            return plain;
        }
        let folded = Folded::with_number(text, leading_number);
        let tree = |author: Author| {
            let options = Options { author, leading_number, ..*options };
            evaluate::tree(Request {
                is_complex: true,
                ..Request::new(folded.text(), expected, &options)
            })
        };
        match tree(Author::NoArithmetic) {
            Ok(tree) => Entry { has_unit: tree.terms[0].has_unit(), ..plain },
            Err(fault) => Entry {
                // A word that needs the target is a unit too.
                has_unit: tree(Author::Programmer).map_or_else(
                    |_| text.contains(char::is_alphabetic),
                    |tree| tree.terms.iter().any(|term| term.has_unit()),
                ),
                is_arithmetic: matches!(fault.cause, Cause::ArithmeticIsOff),
                ..plain
            },
        }
    }

    /// `1 + 2i`, whose unit is that of both parts.
    fn has_two_parts(&self) -> bool {
        let signs = self.text.trim_start_matches(is_sign).contains(is_sign);
        !self.has_unit && self.is_arithmetic && signs && self.text.ends_with(['i', 'j'])
    }

    /// Its text with the list's unit, and whether the two are just put together.
    fn with(&self, unit: &str) -> (String, bool) {
        match self.text {
            entry if self.has_two_parts() => (format!("({entry}){unit}"), false),
            entry if self.has_unit && !unit.chars().all(is_blank) => {
                (format!("({entry})*(1{unit})"), false)
            }
            entry => ([entry, unit].concat(), true),
        }
    }
}

/// An entry that may be meant otherwise than the language would read it, with the cause and advice.
fn doubt(
    entries: &[Entry<'_>],
    unit: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Option<(Span, &'static str, &'static str)> {
    let some_have_units = entries.iter().any(|entry| entry.has_unit);
    let dimension = |text: &str| {
        super::parse_unit_by_grammar(text, expected, options).ok().map(|unit| unit.dimension)
    };
    let repeats_unit = |entry: &Entry<'_>| {
        let own = super::parse_by_grammar::<f64>(entry.text, expected, options).ok();
        own.is_some_and(|own| Some(own.dimension) == dimension(unit))
    };
    entries.iter().find_map(|entry| {
        let (cause, advice) = match entry.has_unit {
            _ if entry.is_arithmetic && entry.text.contains(is_blank) && !entry.has_two_parts() => {
                (
                    "a space may part two entries or stand within one",
                    "part the entries with commas, and write arithmetic with no spaces",
                )
            }
            false if some_have_units && entry.text.parse() != Ok(0.0) => (
                "only some entries have a unit",
                "write one unit after the list, or one in each entry",
            ),
            true if !unit.chars().all(is_blank) && repeats_unit(entry) => (
                "an entry has a unit, and so has the list",
                "write one unit after the list, or one in each entry",
            ),
            _ => return None,
        };
        Some((entry.span.clone(), cause, advice))
    })
}
