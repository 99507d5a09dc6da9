//! Runs the rules for decibels, intervals and tolerances.

use alloc::vec::Vec;

use super::run;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::grammar::Rule;
use crate::parser::options::Options;

/// What stands at a place where a text may part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Mark {
    /// The word `from`.
    From,
    Between,
    PlusMinus,
    /// The number before `LastDigits`.
    Concise,
    /// The digits in the parentheses of `9.81(2)`.
    LastDigits,
    /// The start of a one-sided deviation: a sign, or a zero with none.
    Limit,
    /// A percentage at the end.
    Relative,
}

fn marks(rule: Rule, folded: &str, options: &Options<'_>) -> Result<Vec<(Mark, Span)>, Fault> {
    let mark = |rule: Rule| match rule {
        Rule::from => Some(Mark::From),
        Rule::between => Some(Mark::Between),
        Rule::plus_minus => Some(Mark::PlusMinus),
        Rule::concise => Some(Mark::Concise),
        Rule::last_digits => Some(Mark::LastDigits),
        Rule::limit | Rule::zero => Some(Mark::Limit),
        Rule::relative => Some(Mark::Relative),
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
) -> Result<Vec<(Mark, Span)>, Fault> {
    marks(Rule::span_text, folded, options)
}

pub(in crate::parser) fn tolerance(
    folded: &str,
    options: &Options<'_>,
) -> Result<Vec<(Mark, Span)>, Fault> {
    marks(Rule::tolerance, folded, options)
}

/// The number, if there is one, and the unit of a text that has the form of decibels.
pub(in crate::parser) fn level(
    folded: &str,
    options: &Options<'_>,
) -> Result<Option<(Option<Span>, Span)>, Fault> {
    match run(Rule::level, folded, options) {
        Ok(nodes) => {
            let part = |rule: Rule| nodes.spans(rule).next();
            Ok(part(Rule::decibels).map(|unit| (part(Rule::level_number), unit)))
        }
        Err(Fault { cause: Cause::Unexpected, .. }) => Ok(None),
        Err(gave_up) => Err(gave_up),
    }
}
