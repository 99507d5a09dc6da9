//! Gives a written tree its meanings: the values of its numbers, and the units of its words.

mod case;
mod durations;
mod forms;
mod labels;
mod mixed;
mod names;
mod numeral;
mod parts;
mod remarks;
mod rules;
mod slashes;
mod splits;
mod tree;
mod words;

use alloc::vec::Vec;

pub(super) use labels::split as split_label;
pub(super) use mixed::MAX_SECONDS_BEFORE_MINUTES;
use names::Name;
pub(super) use names::lookup_word;
pub(super) use numeral::is_decimal;
pub(super) use splits::meanings as splits;
pub(super) use tree::{Atom, Doubt, Item, Join, LookAlike, Power, Term, Tree, Word, span_of};
use words::Words;
pub(super) use words::{Meanings, OTHER_CASE, is_hopeless};

use super::fault::{Cause, Fault, Span};
use super::options::Request;
use super::syntax::{self, Exponent, Factor, Form, Numeral, Operand, Operator, SyntaxTree};
use super::text::class::{is_dash, is_digit};
use crate::UnitDef;
use crate::catalogue::{self, Context, SpellingKind};
use crate::number::Complex;

pub(super) fn build(
    request: Request<'_>,
    written: &SyntaxTree,
    meanings: Meanings,
) -> Result<Tree, Fault> {
    if let Some((Operator::Over, slash)) = &written.terms[0].factors[0].operator
        && !request.is_unit
    {
        return Err(Cause::LeadingSlash.at(slash.clone()));
    }
    rules::check_currency(&request)?;
    remarks::check_part_code(request.text)?;
    let mut builder = Builder {
        text: request.text,
        written,
        words: Words::new(request, meanings),
        capital: None,
        has_slash_doubt: false,
        counts_cycles: false,
        names_energy: false,
    };
    let terms = match written.form {
        Form::Clock | Form::IsoDuration => Vec::from([durations::term(&request, written)?]),
        _ => builder.sum(
            &written.terms,
            Place { is_whole: written.terms.len() == 1, ..Place::default() },
        )?,
    };
    let Builder { words, capital, has_slash_doubt, counts_cycles, names_energy, .. } = builder;
    let needs_target =
        words.has_recased && request.expected.is_any() && !request.options.ignore_case;
    if let Some(capital) = capital.filter(|_| needs_target) {
        return Err(Cause::DoubtfulCapital.at(capital));
    }
    remarks::check_sum(&request, &terms)?;
    let look_alike = forms::look_alike(&request, written, &terms)?;
    forms::check_arithmetic(&request, written, &terms)?;
    Ok(Tree {
        terms,
        doubts: words.doubts,
        has_slash_doubt,
        counts_cycles,
        names_energy,
        look_alike,
    })
}

struct Builder<'a> {
    text: &'a str,
    written: &'a SyntaxTree,
    words: Words<'a>,
    /// The first word that is one capital letter.
    capital: Option<Span>,
    has_slash_doubt: bool,
    counts_cycles: bool,
    names_energy: bool,
}

/// Where a term stands.
#[derive(Clone, Copy, Default)]
struct Place {
    is_enclosed: bool,
    /// Whether it is the whole text.
    is_whole: bool,
    /// Whether it is in parentheses under a slash.
    is_under: bool,
}

impl Builder<'_> {
    fn sum(&mut self, written: &[syntax::Term], place: Place) -> Result<Vec<Term>, Fault> {
        let mut terms: Vec<Term> = Vec::with_capacity(written.len());
        for next in written {
            let term = self.term(next, place)?;
            if let Some((before, minus)) = terms.last().zip(term.subtracted.as_ref()) {
                rules::check_minus(self.text, before, minus, &term, place.is_enclosed)?;
            }
            terms.push(term);
        }
        Ok(terms)
    }

    fn term(&mut self, written: &syntax::Term, place: Place) -> Result<Term, Fault> {
        let mut items = self.labelled_product(written, place)?;
        if place.is_whole {
            parts::rewrite(&self.words, &mut items)?;
        }
        let (subtracted, negative) = (written.subtracted.clone(), written.negative);
        let mut term = Term { subtracted, negative, ..Term::of(items) };
        mixed::rewrite(&self.words, &mut term)?;
        if term.is_mixed {
            return Ok(term);
        }
        let mut joints = written.factors.iter().filter_map(|factor| factor.operator.as_ref());
        if let Some((_, parting)) = joints.find(|joint| joint.0 == Operator::Separator) {
            return Err(Cause::Unexpected.at(parting.clone()));
        }
        for (at, pair) in term.items.windows(2).enumerate() {
            labels::check_between(&self.words, &pair[0], &pair[1], at + 2 == term.items.len())?;
        }
        rules::check_product(self.text, &term.items)?;
        remarks::check_product(self.text, &term.items)?;
        forms::check_laboratory(&self.words.request, &term.items)?;
        self.has_slash_doubt |= slashes::mark(self.text, &mut term.items);
        Ok(term)
    }

    /// The items of a term, without a label that leaves its value as it is.
    fn labelled_product(
        &mut self,
        written: &syntax::Term,
        place: Place,
    ) -> Result<Vec<Item>, Fault> {
        let sign = self.written.label_sign.as_ref().filter(|_| place.is_whole);
        let Some(unit) = labels::of_term(&self.words, written, sign) else {
            return match sign {
                Some(sign) => Err(Cause::Unexpected.at(sign.clone())),
                None => self.product(&written.factors, place),
            };
        };
        let joint = written.factors[unit.start].operator.as_ref().map(|joint| joint.0);
        if !labels::is_read(&self.words.request, unit.effect)
            || !place.is_whole
            || matches!(joint, Some(Operator::Over | Operator::Per))
        {
            return Err(Cause::Label(unit.effect).at(unit.span));
        }
        let mut items = self.product(&written.factors[..unit.start], place)?;
        let word = Atom::Unit(Word { scale: unit.scale, doubt: None });
        items.push(Item {
            negative: written.factors[unit.start].negative,
            ..Item::new(Join::Beside, word, unit.span)
        });
        Ok(items)
    }

    fn product(&mut self, factors: &[Factor], place: Place) -> Result<Vec<Item>, Fault> {
        let mut items: Vec<Item> = Vec::with_capacity(factors.len());
        let (mut rest, mut after_per, mut after_slash) = (factors, false, false);
        // In a count and a name, or several such, each name is the whole unit of its number.
        let is_counted = place.is_whole && !has_compound_unit(factors);
        while let [first, others @ ..] = rest {
            if numeral::join_imaginary_unit(&self.words, &mut items, first, others.first()) {
                rest = others;
                continue;
            }
            let name = names::longer_name(self.text, rest);
            // The `per` of `per cent` is no operator.
            let starts_name =
                |span: &Span| name.as_ref().is_some_and(|name| name.span.start == span.start);
            let joint = first.operator.as_ref().filter(|(_, span)| !starts_name(span));
            let join = match joint.map(|joint| joint.0) {
                Some(Operator::Times) => Join::Times,
                Some(Operator::Over | Operator::Per) => Join::Over,
                // In `joules_per_kilogram_kelvin` the underscores stand for spaces.
                Some(Operator::Underscore) if !after_per => Join::Underscore,
                _ => Join::Beside,
            };
            if matches!(join, Join::Times | Join::Over) {
                (after_per, after_slash) = (first.is_joined_by(Operator::Per), join == Join::Over);
            }
            let (own, after) = rest.split_at(name.as_ref().map_or(1, |name| name.factors));
            let exponent = own[own.len() - 1]
                .exponent
                .as_ref()
                .map_or("", |(_, span)| &self.text[span.clone()]);
            let follows_number =
                |before: &Item| before.is_bare_numeral() || matches!(before.power, Power::Glued(_));
            let context = Context {
                is_alone: is_counted && items.last().is_none_or(follows_number),
                is_glued: self.text[..first.span.start].ends_with(is_digit)
                    || items.is_empty() && !exponent.is_empty(),
                is_under: place.is_under
                    || after_slash
                    || exponent.contains(|c: char| is_dash(c) || c == '⁻'),
                target: self.words.request.expected.dimension,
            };
            let item = self.item(join, own, name, context)?;
            if let Some(before) = items.last() {
                rules::check_neighbours(self.text, before, joint, &item, after.first())?;
            }
            push_joining_fractions(&mut items, item)?;
            rest = after;
        }
        Ok(items)
    }

    /// One factor, or the several that a name runs over.
    fn item(
        &mut self,
        join: Join,
        factors: &[Factor],
        name: Option<Name>,
        context: Context,
    ) -> Result<Item, Fault> {
        let (first, last) = (&factors[0], &factors[factors.len() - 1]);
        check_cube(self.text, first, &self.words)?;
        let mut item =
            Item { negative: first.negative, ..self.operand(join, first, name, context)? };
        if let Some((exponent, span)) =
            last.exponent.as_ref().filter(|(_, span)| span.end > item.end)
        {
            let digits = &self.text[span.clone()];
            item.end = span.end;
            item.power = match exponent {
                Exponent::Glued => Power::Glued(numeral::integer(digits)),
                Exponent::Raised => {
                    Power::Written(numeral::halves(digits).map_err(|c| c.at(span.clone()))?)
                }
            };
        }
        for word in first.power_before.iter().chain(&last.power_after) {
            item.span.start = item.span.start.min(word.start);
            item.end = item.end.max(word.end);
            let doubled = i64::from(item.power.halves()) * halves_of_word(&self.text[word.clone()]);
            if doubled % 2 != 0 {
                return Err(Cause::QuarterPower.at(item.span.start..item.end));
            }
            item.power = Power::Written((doubled / 2).clamp(-200_000_000, 200_000_000) as i32);
        }
        Ok(item)
    }

    fn operand(
        &mut self,
        join: Join,
        factor: &Factor,
        name: Option<Name>,
        context: Context,
    ) -> Result<Item, Fault> {
        let span = name.as_ref().map_or(&factor.span, |name| &name.span).clone();
        let written = &self.text[span.clone()];
        let atom = match &factor.operand {
            Operand::Group(terms) => return self.group(join, terms, span, context.is_under),
            Operand::Number(numeral, digits) => {
                Atom::Numeral(self.number(*numeral, digits, &span)?)
            }
            Operand::Constant if !catalogue::is_listed_as(written, SpellingKind::Only, context) => {
                Atom::Constant(numeral::constant(written).map_err(|c| c.at(span.clone()))?.into())
            }
            Operand::Word | Operand::Constant => {
                let plain = name.map_or_else(|| lookup_word(written), |name| Some(name.scale));
                labels::check_word(&self.words.request, &span)?;
                let word = self.words.unit(span.clone(), plain, context)?;
                self.note(&span, word);
                Atom::Unit(word)
            }
        };
        Ok(Item::new(join, atom, span))
    }

    /// Keeps what a word says about the whole text.
    fn note(&mut self, span: &Span, word: Word) {
        let written = &self.text[span.clone()];
        let ends_with = |end: &str| {
            written
                .len()
                .checked_sub(end.len())
                .and_then(|at| written.get(at..))
                .is_some_and(|own| own.eq_ignore_ascii_case(end))
        };
        let meanings = word.doubt.map_or(&[][..], |doubt| &self.words.doubts[doubt].meanings);
        let leads = meanings.iter().filter(|meaning| !meaning.spelling.contains("Nm*"));
        let mut units = leads.flat_map(|meaning| meaning.lead).chain([word.scale]);
        let is_energy = |unit: UnitDef| {
            ["J", "W"]
                .into_iter()
                .filter_map(catalogue::symbol)
                .any(|own| own.dimension == unit.dimension)
        };
        self.names_energy |= !ends_with("Nm") && units.any(is_energy);
        self.counts_cycles |= ends_with("Hz") || ends_with("hertz");
        if case::is_capital(written) && !self.words.is_mapped(written) {
            self.capital.get_or_insert(span.clone());
        }
    }

    fn number(&self, numeral: Numeral, digits: &Span, whole: &Span) -> Result<Complex, Fault> {
        let (written, options) = (&self.text[digits.clone()], self.words.request.options);
        let is_callers = options.leading_number.is_some() && digits.start <= 1;
        let value = match numeral {
            Numeral::MixedFraction => numeral::mixed_fraction(written),
            Numeral::VulgarFraction => Ok(numeral::vulgar_fraction(written)),
            Numeral::Decimal => {
                numeral::decimal(written, options.decimal_mark.filter(|_| !is_callers))
            }
        };
        let value = value.map_err(|cause| cause.at(digits.clone()))?;
        Ok(if digits == whole { value.into() } else { Complex::imaginary(value) })
    }

    fn group(
        &mut self,
        join: Join,
        written: &[syntax::Term],
        span: Span,
        is_under: bool,
    ) -> Result<Item, Fault> {
        let mut terms =
            self.sum(written, Place { is_enclosed: true, is_whole: false, is_under })?;
        let closing = if self.text[span.clone()].starts_with('[') { ']' } else { ')' };
        if !self.text[span.clone()].ends_with(closing) {
            return Err(Cause::WrongBracket(closing).at(span.end - 1..span.end));
        }
        let atom = match &mut terms[..] {
            [Term { negative: false, items, is_mixed: false, .. }] if is_one_plain_item(items) => {
                items.remove(0).atom
            }
            _ => Atom::Group(terms),
        };
        let item = Item { enclosed: true, ..Item::new(join, atom, span) };
        match closing == ']' && !item.has_unit {
            true => Err(Cause::BracketsWithoutUnit.at(item.span)),
            false => Ok(item),
        }
    }
}

/// Whether an operator stands before a word, or anything in parentheses.
fn has_compound_unit(factors: &[Factor]) -> bool {
    factors.iter().any(|factor| match factor.operand {
        Operand::Group(_) => true,
        Operand::Number(..) => factor.is_joined_by(Operator::Times),
        _ => [Operator::Times, Operator::Over, Operator::Per]
            .into_iter()
            .any(|joint| factor.is_joined_by(joint)),
    })
}

/// Refuses a word that is known with its exponent, as `Nm3`.
fn check_cube(text: &str, factor: &Factor, words: &Words<'_>) -> Result<(), Fault> {
    let (word, Some((_, exponent))) = (&text[factor.span.clone()], &factor.exponent) else {
        return Ok(());
    };
    let is_cubed = matches!(&text[exponent.clone()], "3" | "³") && !words.is_mapped(word);
    match is_cubed
        && matches!(factor.operand, Operand::Word)
        && catalogue::refusal(&[word, "3"].concat()).is_some()
    {
        true => Err(Cause::UnknownWord.at(factor.span.start..exponent.end)),
        false => Ok(()),
    }
}

fn is_one_plain_item(items: &[Item]) -> bool {
    matches!(items, [only] if only.power == Power::None && only.join != Join::Over)
}

fn halves_of_word(word: &str) -> i64 {
    match word.to_lowercase().as_str() {
        "√" | "sqrt" => 1,
        "square" | "sq" | "squared" => 4,
        "cubic" | "cu" | "cubed" => 6,
        _ => -2,
    }
}

/// Makes `3/8` one numeral, so that it can count inches in mixed units or degrees of a point.
fn push_joining_fractions(items: &mut Vec<Item>, item: Item) -> Result<(), Fault> {
    let is_plain = |item: &Item| item.is_bare_numeral() && item.power == Power::None;
    let starts_product = items.len() < 2 || !items.iter().any(|item| item.join == Join::Over);
    if let Some(top) = items.last_mut().filter(|top| is_plain(top) && top.join != Join::Over)
        && (starts_product && item.join == Join::Over && is_plain(&item) && !item.negative)
        && let (Atom::Numeral(numerator), Atom::Numeral(denominator)) = (&mut top.atom, &item.atom)
    {
        let quotient = denominator.pow_halves(-2).and_then(|inverse| numerator.times(&inverse));
        *numerator = quotient.map_err(|why| Cause::NoResult(why).at(item.span))?;
        (top.span.end, top.end) = (item.end, item.end);
        return Ok(());
    }
    items.push(item);
    Ok(())
}
