//! Runs the grammar, and gives its tree types.

mod nodes;
mod tree;
mod values;

use alloc::vec::Vec;

use nodes::{Pair, run};
pub(super) use tree::{Exponent, Factor, Form, Numeral, Operand, Operator, SyntaxTree, Term};
pub(super) use values::{Level, Marker, interval, level, tolerance};

use super::fault::{Cause, Fault, Span};
use super::grammar::Rule;
use super::options::Options;
use super::text;

pub(super) fn read(folded: &str, options: &Options<'_>) -> Result<SyntaxTree, Fault> {
    let masked = text::masked(folded, options.mapped);
    text::check_depth(&masked)?;
    let nodes = run(Rule::text, &masked, options)?;
    let root = nodes.pairs().next().ok_or(Cause::Unexpected.at(0..0))?;
    let form = match root.rule() {
        Rule::plain => Form::Plain,
        Rule::mixed | Rule::drawing => Form::Mixed,
        Rule::clock => Form::Clock,
        Rule::iso_duration => Form::IsoDuration,
        Rule::pair => Form::Pair,
        Rule::size => Form::Size,
        Rule::range => Form::Range,
        _ => Form::Arithmetic,
    };
    let sign = root.parts().find(|part| part.rule() == Rule::label_sign);
    let is_sum = matches!(form, Form::Arithmetic | Form::Range);
    let terms = if is_sum { sum(root) } else { Vec::from([term(root)]) };
    Ok(SyntaxTree { form, terms, label_sign: sign.map(Pair::span) })
}

pub(super) struct List {
    pub(super) entries: Vec<Span>,
    pub(super) unit_start: usize,
}

/// The pieces of a list between its commas and semicolons, and where its unit starts.
pub(super) fn list(folded: &str, options: &Options<'_>) -> Result<List, Fault> {
    let masked = text::masked(folded, options.mapped);
    text::check_depth(&masked)?;
    // The unit has the limit of any text, though the list has none.
    let unit = folded.find(']').unwrap_or(folded.len());
    text::check_length(&folded[unit..]).map_err(|fault| fault.cause.at(unit..folded.len()))?;
    let nodes = run(Rule::list, &masked, options)?;
    let spans = |rule: Rule| nodes.spans(rule);
    Ok(List {
        entries: spans(Rule::entry).collect(),
        unit_start: spans(Rule::closing).next().map_or(0, |closing| closing.end),
    })
}

/// The parts of a line of definitions.
pub(super) struct Definition {
    pub(super) symbols: Vec<Span>,
    pub(super) meaning: Span,
    pub(super) settings: Vec<Span>,
}

/// None for a line that is blank or a comment.
pub(super) fn definition(folded: &str, options: &Options<'_>) -> Result<Option<Definition>, Fault> {
    let nodes = run(Rule::definition, folded, options)?;
    let trimmed = |span: Span| span.start..span.start + folded[span].trim_end().len();
    let spans = |rule: Rule| nodes.spans(rule).map(trimmed);
    let (symbols, settings) = (spans(Rule::spelling).collect(), spans(Rule::setting).collect());
    Ok(spans(Rule::meaning).next().map(|meaning| Definition { symbols, meaning, settings }))
}

/// The length of the number that a text starts with.
pub(super) fn leading_number(folded: &str, options: &Options<'_>) -> Result<Option<usize>, Fault> {
    match run(Rule::leading_number, folded, options) {
        Ok(nodes) => Ok(nodes.pairs().last().map(|last| last.span().end)),
        Err(Fault { cause: Cause::Unexpected, .. }) => Ok(None),
        Err(gave_up) => Err(gave_up),
    }
}

fn sum(pair: Pair<'_>) -> Vec<Term> {
    let (mut terms, mut subtracted) = (Vec::new(), None::<Span>);
    for part in pair.parts() {
        match part.rule() {
            Rule::minus => subtracted = Some(part.span()),
            Rule::term | Rule::bound => {
                terms.push(Term { subtracted: subtracted.take(), ..term(part) })
            }
            _ => {}
        }
    }
    terms
}

fn term(pair: Pair<'_>) -> Term {
    let (mut term, mut joint, mut negative) = (Term::default(), None::<(Operator, Span)>, false);
    for part in pair.parts() {
        let kind = match part.rule() {
            Rule::sign if term.factors.is_empty() => {
                term.negative = part.text() != "+";
                continue;
            }
            Rule::sign => {
                negative = part.text() != "+";
                continue;
            }
            Rule::count
            | Rule::factor
            | Rule::enclosed
            | Rule::mark
            | Rule::field
            | Rule::designator => {
                let (joint, negative) = (joint.take(), core::mem::take(&mut negative));
                term.factors.push(Factor { operator: joint, negative, ..factor(part) });
                continue;
            }
            Rule::times => Operator::Times,
            Rule::over => Operator::Over,
            Rule::per => Operator::Per,
            Rule::dot => Operator::Dot,
            Rule::underscore => Operator::Underscore,
            Rule::hyphen => Operator::Hyphen,
            Rule::parting => Operator::Separator,
            _ => continue,
        };
        joint = Some((kind, part.span()));
    }
    term
}

fn factor(pair: Pair<'_>) -> Factor {
    let mut factor = Factor {
        operator: None,
        negative: false,
        // The two parts of a duration have no parts of their own.
        operand: match pair.rule() {
            Rule::field => Operand::Number(Numeral::Decimal, pair.span()),
            _ => Operand::Word,
        },
        span: pair.span(),
        exponent: None,
        power_before: None,
        power_after: None,
    };
    let mut leading_j = None::<usize>;
    for part in pair.parts() {
        let span = part.span();
        let number = |numeral: Numeral| Operand::Number(numeral, span.clone());
        factor.operand = match part.rule() {
            Rule::simple | Rule::decimal => number(Numeral::Decimal),
            Rule::mixed_fraction => number(Numeral::MixedFraction),
            Rule::vulgar_fraction => number(Numeral::VulgarFraction),
            Rule::constant => Operand::Constant,
            Rule::word => Operand::Word,
            Rule::group => Operand::Group(sum(part)),
            rule => {
                match rule {
                    Rule::leading_j => leading_j = Some(span.start),
                    Rule::imaginary => factor.span.end = span.end,
                    Rule::root | Rule::power_before => factor.power_before = Some(span),
                    Rule::power_after => factor.power_after = Some(span),
                    Rule::glued => factor.exponent = Some((Exponent::Glued, span)),
                    _ => factor.exponent = Some((Exponent::Raised, span)),
                }
                continue;
            }
        };
        factor.span = leading_j.unwrap_or(span.start)..span.end;
    }
    factor
}
