//! Builds a [`SyntaxTree`] from the pairs that the rule `text` gives.
//!
//! Every form becomes a sum of products, so the later stages walk one kind of tree. A silent rule
//! makes no pair, so the functions here see the rules within it as children of the rule around it.

use alloc::vec::Vec;
use core::mem;

use units_core::grammar::{Exponent, Factor, Form, Numeral, Operand, Operator, SyntaxTree, Term};

use super::{Pair, Pairs, Rule, Span, span, spans};

pub(super) fn build(mut pairs: Pairs<'_>) -> SyntaxTree {
    let Some(root) = pairs.next() else { unreachable!("each form of `text` makes a pair") };
    let form = match root.as_rule() {
        Rule::plain => Form::Plain,
        Rule::mixed | Rule::drawing => Form::Mixed,
        Rule::clock => Form::Clock,
        Rule::iso_duration => Form::IsoDuration,
        Rule::pair => Form::Pair,
        Rule::size => Form::Size,
        Rule::range => Form::Range,
        Rule::arithmetic => Form::Arithmetic,
        _ => unreachable!("each form of `text` needs an arm here"),
    };
    let children = root.into_inner();
    let label_sign = spans(&children, Rule::label_sign).pop();
    let is_sum = matches!(form, Form::Arithmetic | Form::Range);
    let terms = if is_sum { sum(children) } else { Vec::from([term(children)]) };
    SyntaxTree { form, terms, label_sign }
}

fn sum(children: Pairs<'_>) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    let mut minus: Option<Span> = None;
    for child in children {
        match child.as_rule() {
            Rule::minus => minus = Some(span(&child)),
            Rule::term | Rule::range_end => {
                terms.push(Term { subtracted: minus.take(), ..term(child.into_inner()) })
            }
            _ => {}
        }
    }
    terms
}

fn term(children: Pairs<'_>) -> Term {
    let mut term = Term::default();
    // The operator and the sign that wait for the next factor.
    let mut operator: Option<(Operator, Span)> = None;
    let mut negative = false;
    for child in children {
        match child.as_rule() {
            Rule::sign if term.factors.is_empty() => term.negative = child.as_str() != "+",
            Rule::sign => negative = child.as_str() != "+",
            Rule::coefficient
            | Rule::factor
            | Rule::group_factor
            | Rule::prime_mark
            | Rule::field
            | Rule::designator => {
                let (operator, negative) = (operator.take(), mem::take(&mut negative));
                term.factors.push(Factor { operator, negative, ..factor(child) });
            }
            rule => operator = operator_of(rule).map(|kind| (kind, span(&child))).or(operator),
        }
    }
    term
}

fn operator_of(rule: Rule) -> Option<Operator> {
    match rule {
        Rule::times => Some(Operator::Times),
        Rule::over => Some(Operator::Over),
        Rule::per => Some(Operator::Per),
        Rule::dot => Some(Operator::Dot),
        Rule::underscore => Some(Operator::Underscore),
        Rule::hyphen => Some(Operator::Hyphen),
        Rule::part_separator => Some(Operator::Separator),
        _ => None,
    }
}

fn factor(pair: Pair<'_>) -> Factor {
    let mut factor = Factor { span: span(&pair), ..Factor::default() };
    // A duration's `field` and `designator` have no children to give them an operand. The first is
    // a number, and the second stays a word.
    if pair.as_rule() == Rule::field {
        factor.operand = Operand::Number(Numeral::Decimal, span(&pair));
    }
    let mut leading_j: Option<usize> = None;
    for child in pair.into_inner() {
        let span = span(&child);
        match child.as_rule() {
            Rule::leading_j => leading_j = Some(span.start),
            Rule::imaginary => factor.span.end = span.end,
            Rule::root | Rule::power_before => factor.power_before = Some(span),
            Rule::power_after => factor.power_after = Some(span),
            Rule::power | Rule::superscript => factor.exponent = Some((Exponent::Raised, span)),
            Rule::glued_exponent => factor.exponent = Some((Exponent::Glued, span)),
            _ => {
                factor.span = leading_j.unwrap_or(span.start)..span.end;
                factor.operand = operand(child);
            }
        }
    }
    factor
}

fn operand(pair: Pair<'_>) -> Operand {
    match pair.as_rule() {
        Rule::decimal => Operand::Number(Numeral::Decimal, span(&pair)),
        Rule::mixed_fraction => Operand::Number(Numeral::MixedFraction, span(&pair)),
        Rule::vulgar_fraction => Operand::Number(Numeral::VulgarFraction, span(&pair)),
        Rule::constant => Operand::Constant,
        Rule::word => Operand::Word,
        Rule::group => Operand::Group(sum(pair.into_inner())),
        _ => unreachable!("each rule within a factor needs an arm here or in `factor`"),
    }
}
