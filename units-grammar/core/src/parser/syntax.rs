//! The stage that parses: from folded text to a syntax tree, or to the parts of a list or a line.
//!
//! Each function runs one start rule of `language.pest` through the interface in `grammar`, and
//! turns a failure into a [`Fault`]. The functions whose rules recurse check the nesting first.
//! No unit is looked up here: `resolve` does that, on the tree that [`read`] returns.

use alloc::vec::Vec;

use super::fault::{Cause, Fault, Span};
use super::grammar::{Definition, Failure, Grammar};
pub(super) use super::grammar::{
    Exponent, Factor, Form, Level, List, Marker, Numeral, Operand, Operator, SyntaxTree, Term,
};
use super::options::Options;
use super::text;

/// Parses a quantity or a unit.
pub(super) fn read(folded: &str, options: &Options<'_>) -> Result<SyntaxTree, Fault> {
    let masked = text::masked(folded, options.mapped);
    text::check_depth(&masked)?;
    Ok((grammar(options)?.text)(&masked)?)
}

/// Splits a list such as `[1, 2.5] m` into its entries and its unit.
pub(super) fn list(folded: &str, options: &Options<'_>) -> Result<List, Fault> {
    let masked = text::masked(folded, options.mapped);
    text::check_depth(&masked)?;
    // A list may have any length, but its unit has the limit of any other text.
    let unit = folded.find(']').unwrap_or(folded.len());
    text::check_length(&folded[unit..]).map_err(|fault| fault.cause.at(unit..folded.len()))?;
    Ok((grammar(options)?.list)(&masked)?)
}

/// The number and the unit of a value in decibels, or `None` if the text has another form.
pub(super) fn level(folded: &str, options: &Options<'_>) -> Result<Option<Level>, Fault> {
    if_matched((grammar(options)?.level)(folded))
}

/// The places where an interval such as `4-20 mA` may be cut.
pub(super) fn interval(folded: &str, options: &Options<'_>) -> Result<Vec<(Marker, Span)>, Fault> {
    text::check_depth(folded)?;
    Ok((grammar(options)?.interval)(folded)?)
}

/// The places where a value with a tolerance, such as `5 ± 0.1 mm`, may be cut.
pub(super) fn tolerance(folded: &str, options: &Options<'_>) -> Result<Vec<(Marker, Span)>, Fault> {
    text::check_depth(folded)?;
    Ok((grammar(options)?.tolerance)(folded)?)
}

/// The parts of a line of definitions, or `None` if the line is blank or only a comment.
pub(super) fn definition(folded: &str, options: &Options<'_>) -> Result<Option<Definition>, Fault> {
    Ok((grammar(options)?.definition)(folded)?)
}

/// The length of the number that a text starts with, or `None` if it starts with no number.
pub(super) fn leading_number(folded: &str, options: &Options<'_>) -> Result<Option<usize>, Fault> {
    if_matched((grammar(options)?.leading_number)(folded))
}

/// The grammar is missing only if this crate was called directly, and not through `units-grammar`.
fn grammar(options: &Options<'_>) -> Result<Grammar, Failure> {
    options.grammar.ok_or_else(|| Failure::GaveUp("no grammar was given".into()))
}

/// Turns a mismatch into `None`. If pest gave up, the text may yet match, so that stays an error.
fn if_matched<T>(parsed: Result<T, Failure>) -> Result<Option<T>, Fault> {
    match parsed {
        Err(Failure::Unexpected(_)) => Ok(None),
        parsed => Ok(Some(parsed?)),
    }
}

impl From<Failure> for Fault {
    fn from(failure: Failure) -> Fault {
        match failure {
            Failure::Unexpected(at) => Cause::Unexpected.at(at..at),
            Failure::GaveUp(message) => Cause::GaveUp(message).at(0..0),
        }
    }
}
