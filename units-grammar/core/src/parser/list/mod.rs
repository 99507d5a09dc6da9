//! Reads a list with one unit, such as `[1, 2.5] km`, for vectors and arrays of quantities.
//!
//! `entries` finds the entries. Each is then put together with the unit, as `1 km` and `2.5 km`, and
//! handed to the caller to read, so that an entry means exactly what it would mean on its own.

mod entries;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::expected::Expected;
use super::fault::{Cause, Span};
use super::options::{Author, Options, Request};
use super::syntax::List;
use super::text::Folded;
use super::text::class::{is_blank, is_sign};
use super::{custom_units, evaluate, scan};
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
    let list = Request::new(text, expected.with_any_dimension(), options);
    custom_units::with_units(list, &[], |options| read_entries(Request { options, ..list }, &read))
}

type ReadQuantity<'a, Q> = &'a dyn Fn(&str, &Options<'_>) -> Result<Q, Error>;

fn read_entries<Q>(list: Request<'_>, read: ReadQuantity<'_, Q>) -> Result<Vec<Q>, Error> {
    let List { entries: spans, unit_start } = entries::find(list)?;
    let options = &Options { leading_number: None, ..*list.options };
    let (text, unit, list) = (list.text, &list.text[unit_start..], Request { options, ..list });
    let entries: Vec<Entry<'_>> = spans.into_iter().map(|span| Entry::new(list, span)).collect();
    check_unambiguous(list, &entries, unit).map_err(|error| error.within(text))?;
    let read_entry = |entry: &Entry<'_>| {
        let (quantity, is_as_written) = entry.with_unit(unit);
        let leading_number = entry.leading_number.filter(|_| is_as_written);
        read(&quantity, &Options { leading_number, ..*options }).map_err(|error| {
            // Point at the list's unit if the error lies there, and else at the whole entry.
            let Span { start, end } = error.span();
            let span: Span = match start.checked_sub(entry.text.len()).filter(|_| is_as_written) {
                Some(in_unit) => unit_start + in_unit..unit_start + in_unit + (end - start),
                None => entry.span.clone(),
            };
            error.spanning(span).within(text)
        })
    };
    if entries.is_empty() && !unit.chars().all(is_blank) {
        // The unit of an empty list has to fit too, so try it with a zero.
        let zero = Entry::new(Request { text: "0", ..list }, 0..1);
        read_entry(&Entry { span: 0..text.len(), ..zero })?;
    }
    entries.iter().map(read_entry).collect()
}

struct Entry<'a> {
    text: &'a str,
    span: Span,
    /// What the user's number parser made of the entry's start.
    leading_number: Option<(f64, usize)>,
    has_unit: bool,
    /// Whether the entry is neither a plain quantity nor mixed units.
    is_arithmetic: bool,
}

impl<'a> Entry<'a> {
    fn new(list: Request<'a>, span: Span) -> Entry<'a> {
        let (text, options) = (&list.text[span.clone()], list.options);
        let leading_number = scan::custom_number(text, options);
        let plain = Entry { text, span, leading_number, has_unit: false, is_arithmetic: false };
        // Most entries are plain numbers, which need no run of the grammar.
        if text.parse::<f64>().is_ok() {
            return plain;
        }
        let folded = Folded::with_number(text, leading_number);
        let tree = |author: Author| {
            let options = &Options { author, leading_number, ..*options };
            evaluate::tree(Request { text: folded.text(), options, is_complex: true, ..list })
        };
        match tree(Author::NoArithmetic) {
            Ok(tree) => Entry { has_unit: tree.terms[0].has_unit(), ..plain },
            Err(fault) => Entry {
                // A word that has a meaning only for the expected dimension is a unit too.
                has_unit: tree(Author::Programmer)
                    .map_or_else(|_| text.contains(char::is_alphabetic), |tree| tree.has_unit()),
                is_arithmetic: matches!(fault.cause, Cause::ArithmeticIsOff),
                ..plain
            },
        }
    }

    /// Whether the entry is like `1 + 2i`, where the list's unit applies to both parts.
    fn is_complex_sum(&self) -> bool {
        let has_inner_sign: bool = self.text.trim_start_matches(is_sign).contains(is_sign);
        !self.has_unit && self.is_arithmetic && has_inner_sign && self.text.ends_with(['i', 'j'])
    }

    /// The entry's text with the list's unit, and whether the two were simply joined. Otherwise they
    /// got parentheses, and an offset in the result says nothing about the list.
    fn with_unit(&self, unit: &str) -> (String, bool) {
        match self.text {
            entry if self.is_complex_sum() => (format!("({entry}){unit}"), false),
            entry if self.has_unit && !unit.chars().all(is_blank) => {
                (format!("({entry})*(1{unit})"), false)
            }
            entry => ([entry, unit].concat(), true),
        }
    }
}

/// Refuses the first entry that its author may have meant otherwise than it would be read.
fn check_unambiguous(list: Request<'_>, entries: &[Entry<'_>], unit: &str) -> Result<(), Error> {
    const ONE_UNIT: &str = "write one unit after the list, or one in each entry";
    let Request { expected, options, .. } = list;
    let some_have_units: bool = entries.iter().any(|entry| entry.has_unit);
    let has_dimension_of_list = |entry: &Entry<'_>| {
        super::parse_by_grammar::<f64>(entry.text, expected, options).is_ok_and(|entry| {
            let unit = super::parse_unit_by_grammar(unit, expected, options);
            unit.is_ok_and(|unit| unit.dimension == entry.dimension)
        })
    };
    for entry in entries {
        let has_space: bool = entry.text.contains(is_blank);
        let (cause, advice) = if entry.is_arithmetic && has_space && !entry.is_complex_sum() {
            // `[5 V -5 V]`
            let advice = "part the entries with commas, and write arithmetic with no spaces";
            ("a space may part two entries or stand within one", advice)
        } else if !entry.has_unit && some_have_units && entry.text.parse() != Ok(0.0) {
            // `[1, 2 km]`, but not `[0, 2 km]`
            ("only some entries have a unit", ONE_UNIT)
        } else if entry.has_unit && !unit.chars().all(is_blank) && has_dimension_of_list(entry) {
            // `[1 km, 2 km] m`
            ("an entry has a unit, and so has the list", ONE_UNIT)
        } else {
            continue;
        };
        return Err(Error::at(ErrorKind::Ambiguous, entry.span.clone(), cause).advise(advice));
    }
    Ok(())
}
