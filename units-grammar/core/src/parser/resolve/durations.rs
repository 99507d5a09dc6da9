//! A time as a clock shows it, or as ISO 8601 writes it.

use alloc::vec::Vec;

use super::numeral;
use super::tree::{Atom, Item, Join, Term, Word};
use crate::parser::expected::TIME;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::{DecimalMark, Request};
use crate::parser::syntax::{Form, Operand, SyntaxTree};
use crate::parser::text::class::{is_decimal_mark, is_digit};
use crate::{UnitDef, catalogue};

/// The duration as mixed units.
pub(super) fn term(request: &Request<'_>, written: &SyntaxTree) -> Result<Term, Fault> {
    let (text, term) = (request.text, &written.terms[0]);
    let span = term.factors[0].span.start..term.factors[term.factors.len() - 1].span.end;
    let fields = match written.form {
        _ if request.expected.dimension != Some(TIME) || request.is_unit => {
            return Err(Cause::DurationWithoutTarget.at(span));
        }
        Form::Clock => clock(text, written).map_err(|cause| cause.at(span.clone()))?,
        _ => iso(text, written)?,
    };
    let part = |(digits, symbol): (Span, &str)| {
        let number =
            numeral::decimal(&text[digits.clone()].replace(',', "."), Some(DecimalMark::Point));
        let number = Atom::Numeral(number.map_err(|cause| cause.at(digits.clone()))?.into());
        let scale: UnitDef =
            catalogue::symbol(symbol).ok_or(Cause::UnknownWord.at(digits.clone()))?;
        let items = [number, Atom::Unit(Word { scale, doubt: None })];
        Ok(Term::of(items.map(|atom| Item::new(Join::Beside, atom, digits.clone())).into()))
    };
    let sum = Atom::Group(fields.into_iter().map(part).collect::<Result<_, Fault>>()?);
    Ok(Term {
        negative: term.negative,
        is_mixed: true,
        ..Term::of(Vec::from([Item::new(Join::Beside, sum, span)]))
    })
}

fn clock(text: &str, written: &SyntaxTree) -> Result<Vec<(Span, &'static str)>, Cause> {
    let [hours, minutes, seconds] = &written.terms[0].factors[..] else {
        return Err(Cause::HoursOrMinutes);
    };
    let [hours, minutes, seconds] = [hours, minutes, seconds].map(|field| field.span.clone());
    let is_below_60 = |digits: &str| matches!(digits.as_bytes(), [b'0'..=b'5', b'0'..=b'9']);
    let whole_seconds = text[seconds.clone()].split(is_decimal_mark).next().unwrap_or("");
    match text[hours.clone()].chars().all(is_digit)
        && is_below_60(&text[minutes.clone()])
        && is_below_60(whole_seconds)
    {
        true => Ok(Vec::from([(hours, "h"), (minutes, "min"), (seconds, "s")])),
        false => Err(Cause::ClockOutOfRange),
    }
}

fn iso(text: &str, written: &SyntaxTree) -> Result<Vec<(Span, &'static str)>, Fault> {
    let (mut fields, mut digits, mut is_time) = (Vec::new(), 0..0, false);
    for factor in &written.terms[0].factors {
        let symbol = match &text[factor.span.clone()] {
            _ if matches!(factor.operand, Operand::Number(..)) => {
                digits = factor.span.clone();
                continue;
            }
            "T" => {
                is_time = true;
                continue;
            }
            "M" if !is_time && text[digits.clone()].contains(|c: char| matches!(c, '1'..='9')) => {
                return Err(Cause::MinutesOrMonths.at(digits.start..factor.span.end));
            }
            "Y" => "yr",
            "W" => "wk",
            "D" => "d",
            "H" => "h",
            "M" => "min",
            _ => "s",
        };
        fields.push((digits.clone(), symbol));
    }
    Ok(fields)
}
