//! Runs the rules for decibels, intervals and tolerances.

use alloc::vec::Vec;

use super::run;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::grammar::Rule;
use crate::parser::options::Options;

/// What stands at a place where a text may part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Marker {
    /// The word `from`.
    From,
    Separator,
    PlusMinus,
    /// The number before `LastDigits`.
    Concise,
    /// The digits in the parentheses of `9.81(2)`.
    LastDigits,
    /// The start of a one-sided deviation: a sign, or a zero with none.
    Deviation,
    /// A percentage at the end.
    Relative,
}

fn marks(rule: Rule, folded: &str, options: &Options<'_>) -> Result<Vec<(Marker, Span)>, Fault> {
    let mark = |rule: Rule| match rule {
        Rule::from => Some(Marker::From),
        Rule::between => Some(Marker::Separator),
        Rule::plus_minus => Some(Marker::PlusMinus),
        Rule::concise => Some(Marker::Concise),
        Rule::last_digits => Some(Marker::LastDigits),
        Rule::limit | Rule::zero => Some(Marker::Deviation),
        Rule::relative => Some(Marker::Relative),
        _ => None,
    };
    crate::parser::text::check_depth(folded)?;
    Ok(run(rule, folded, options)?
        .pairs()
        .filter_map(|part| Some((mark(part.rule())?, part.span())))
        .collect())
}

pub(in crate::parser) fn interval(
    folded: &str,
    options: &Options<'_>,
) -> Result<Vec<(Marker, Span)>, Fault> {
    marks(Rule::span_text, folded, options)
}

pub(in crate::parser) fn tolerance(
    folded: &str,
    options: &Options<'_>,
) -> Result<Vec<(Marker, Span)>, Fault> {
    marks(Rule::tolerance, folded, options)
}

pub(in crate::parser) struct Level {
    pub number: Option<Span>,
    pub unit: Span,
}

/// The number, if there is one, and the unit of a text that has the form of decibels.
pub(in crate::parser) fn level(
    folded: &str,
    options: &Options<'_>,
) -> Result<Option<Level>, Fault> {
    match run(Rule::level, folded, options) {
        Ok(nodes) => {
            let part = |rule: Rule| nodes.spans(rule).next();
            Ok(part(Rule::decibels).map(|unit| Level { number: part(Rule::level_number), unit }))
        }
        Err(Fault { cause: Cause::Unexpected, .. }) => Ok(None),
        Err(gave_up) => Err(gave_up),
    }
}
