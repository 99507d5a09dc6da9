//! Runs the parser that pest generates from `language.pest`.
//!
//! This module and its child `tree` are the only code that knows pest and the names of the rules.
//! They turn pest's pairs into the types of `units_core::grammar`. The functions in `entries` hand
//! [`GRAMMAR`] to `units-core`, which works out what the text means.

mod tree;

use alloc::vec::Vec;

use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};
use pest_derive::Parser;
use units_core::grammar::{Definition, Failure, Grammar, Level, List, Marker, StartRules};

#[derive(Parser)]
#[grammar = "language.pest"]
struct Language;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;
type Span = core::ops::Range<usize>;

/// For each start rule, a function that parses a text and converts the pairs.
pub(crate) const GRAMMAR: Grammar = &StartRules {
    text: |text| parse(Rule::text, text).map(tree::build),
    list: |text| parse(Rule::list, text).map(list),
    level: |text| parse(Rule::level, text).map(level),
    interval: |text| parse(Rule::interval, text).map(markers),
    tolerance: |text| parse(Rule::tolerance, text).map(markers),
    definition: |text| parse(Rule::definition, text).map(definition),
    leading_number: |text| parse(Rule::leading_number, text).map(end),
};

/// Whether pest accepts the text. The benchmarks use this to time pest apart from the later stages.
#[doc(hidden)]
pub fn pest_accepts(text: &str) -> bool {
    Language::parse(Rule::text, text).is_ok()
}

fn parse(start: Rule, text: &str) -> Result<Pairs<'_>, Failure> {
    Language::parse(start, text).map_err(|error| match (error.variant, error.location) {
        // pest makes a custom error only when it reaches its limit on calls or on the stack.
        (ErrorVariant::CustomError { message }, _) => Failure::GaveUp(message),
        (_, InputLocation::Pos(at) | InputLocation::Span((at, _))) => Failure::Unexpected(at),
    })
}

fn list(pairs: Pairs<'_>) -> List {
    let unit_start = spans(&pairs, Rule::list_close).pop().map_or(0, |bracket| bracket.end);
    List { entries: spans(&pairs, Rule::entry), unit_start }
}

fn level(pairs: Pairs<'_>) -> Level {
    let unit = spans(&pairs, Rule::decibels).pop().unwrap_or_default();
    Level { number: spans(&pairs, Rule::level_number).pop(), unit }
}

fn markers(pairs: Pairs<'_>) -> Vec<(Marker, Span)> {
    let marker = |rule: Rule| match rule {
        Rule::from => Some(Marker::From),
        Rule::interval_separator => Some(Marker::Separator),
        Rule::plus_minus => Some(Marker::PlusMinus),
        Rule::concise => Some(Marker::Concise),
        Rule::last_digits => Some(Marker::LastDigits),
        Rule::deviation_sign | Rule::zero_deviation => Some(Marker::Deviation),
        Rule::relative_tolerance => Some(Marker::Relative),
        _ => None,
    };
    pairs.filter_map(|pair| Some((marker(pair.as_rule())?, span(&pair)))).collect()
}

fn definition(pairs: Pairs<'_>) -> Option<Definition> {
    // Each part runs up to the next punctuation mark, so it may end in white space.
    let text = pairs.get_input();
    let trim = |span: Span| span.start..span.start + text[span].trim_end().len();
    let parts = |rule: Rule| -> Vec<Span> { spans(&pairs, rule).into_iter().map(trim).collect() };
    let meaning = parts(Rule::meaning).pop()?;
    Some(Definition { symbols: parts(Rule::symbol), meaning, settings: parts(Rule::setting) })
}

/// The offset where the last pair ends.
fn end(pairs: Pairs<'_>) -> usize {
    pairs.last().map_or(0, |last| span(&last).end)
}

/// The spans of those outermost pairs that match `rule`.
fn spans(pairs: &Pairs<'_>, rule: Rule) -> Vec<Span> {
    pairs.clone().filter(|pair| pair.as_rule() == rule).map(|pair| span(&pair)).collect()
}

fn span(pair: &Pair<'_>) -> Span {
    pair.as_span().start()..pair.as_span().end()
}
