//! Builds the tree from the grammar's tokens.

use alloc::format;
use alloc::vec::Vec;

use super::read::Request;
use super::syntax::{self, Rule, Token};
use super::tree::{Atom, Item, Join, Power, Term, Tree};
use super::words::{self, Meanings, Words};
use super::{mixed, numeral, rules};
use crate::error::quoted;
use crate::number::Number;
use crate::{Error, ErrorKind};

pub(super) fn build(
    request: Request<'_>,
    tokens: &[Token],
    meanings: Meanings,
) -> Result<Tree, Error> {
    let words = Words { request, meanings, doubts: Vec::new() };
    let mut builder =
        Builder { text: request.text, tokens, words, has_slash_doubt: false, counts_cycles: false };
    if let Some(slash) = tokens.first().filter(|first| first.rule == Rule::over && !request.is_unit)
    {
        return Err(Error::at(ErrorKind::Syntax, slash.span.clone(), "nothing stands before `/`")
            .advise("expected a number"));
    }
    let terms = builder.sum()?;
    let Builder { words, has_slash_doubt, counts_cycles, .. } = builder;
    Ok(Tree { terms, doubts: words.doubts, has_slash_doubt, counts_cycles })
}

struct Builder<'a> {
    text: &'a str,
    /// Those not yet taken.
    tokens: &'a [Token],
    words: Words<'a>,
    has_slash_doubt: bool,
    counts_cycles: bool,
}

impl<'a> Builder<'a> {
    fn next_rule(&self) -> Rule {
        self.tokens.first().map_or(Rule::EOI, |token| token.rule)
    }

    fn take(&mut self, rules: &[Rule]) -> Option<&'a Token> {
        let (first, rest) = self.tokens.split_first()?;
        rules.contains(&first.rule).then(|| {
            self.tokens = rest;
            first
        })
    }

    fn text_of(&self, token: &Token) -> &'a str {
        &self.text[token.span.clone()]
    }

    fn take_minus_sign(&mut self) -> bool {
        self.take(&[Rule::sign]).is_some_and(|sign| self.text_of(sign) != "+")
    }

    fn sum(&mut self) -> Result<Vec<Term>, Error> {
        let mut terms = Vec::from([self.term()?]);
        while let Some(operator) = self.take(&[Rule::plus, Rule::minus]) {
            let mut term = self.term()?;
            if operator.rule == Rule::minus {
                rules::check_minus(self.text, &terms[terms.len() - 1], &operator.span, &term)?;
                term.subtracted = Some(operator.span.clone());
            }
            terms.push(term);
        }
        Ok(terms)
    }

    fn term(&mut self) -> Result<Term, Error> {
        let negative = self.take_minus_sign();
        let mut items: Vec<Item> = Vec::with_capacity(4);
        let mut after_per = false;
        while !matches!(self.next_rule(), Rule::plus | Rule::minus | Rule::close | Rule::EOI) {
            let operator = self.take_operator();
            let join = match operator.map(|token| token.rule) {
                Some(Rule::times) => Join::Times,
                Some(Rule::over | Rule::per) => Join::Over,
                // In `joules_per_kilogram_kelvin` the underscores stand for spaces.
                Some(Rule::underscore) if !after_per => Join::Underscore,
                _ => Join::Beside,
            };
            if matches!(join, Join::Times | Join::Over) {
                after_per = operator.is_some_and(|token| token.rule == Rule::per);
            }
            let item = self.item(join)?;
            if let Some(before) = items.last() {
                rules::check_neighbours(self.text, before, operator, &item, self.tokens)?;
            }
            push_joining_fractions(&mut items, item)?;
        }
        let mut term = Term { negative, ..Term::of(items) };
        mixed::rewrite(&self.words, &mut term)?;
        if !term.is_mixed {
            rules::check_product(self.text, &term.items)?;
            self.has_slash_doubt |= mark_products_after_slashes(&mut term.items);
        }
        Ok(term)
    }

    fn take_operator(&mut self) -> Option<&'a Token> {
        if self.next_rule() == Rule::per && words::longer_spelling(self.text, self.tokens).is_some()
        {
            return None; // `per cent` is a name.
        }
        self.take(&[Rule::times, Rule::over, Rule::per, Rule::dot, Rule::underscore, Rule::hyphen])
    }

    fn item(&mut self, join: Join) -> Result<Item, Error> {
        let negative = self.take_minus_sign();
        let before = self.take(&[Rule::root, Rule::power_before]);
        let mut item = self.operand(join)?;
        item.negative = negative;
        if let Some(token) = self.take(&[Rule::power, Rule::superscript, Rule::glued]) {
            let text = self.text_of(token);
            item.end = token.span.end;
            item.power = match token.rule {
                Rule::glued => Power::Glued(numeral::integer(text)),
                _ => Power::Written(
                    numeral::halves(text).map_err(|e| e.spanning(token.span.clone()))?,
                ),
            };
        }
        for word in before.into_iter().chain(self.take(&[Rule::power_after])) {
            item.span.start = item.span.start.min(word.span.start);
            item.end = item.end.max(word.span.end);
            let doubled = i64::from(item.power.halves()) * halves_of_word(self.text_of(word));
            if doubled % 2 != 0 {
                return Err(numeral::not_a_half("1/4").spanning(item.span.start..item.end));
            }
            item.power = Power::Written((doubled / 2).clamp(-200_000_000, 200_000_000) as i32);
        }
        Ok(item)
    }

    fn operand(&mut self, join: Join) -> Result<Item, Error> {
        if let Some(open) = self.take(&[Rule::open]) {
            return self.group(join, open);
        }
        if let Some(token) = self.take(&[Rule::constant]) {
            let span = token.span.clone();
            let value =
                numeral::constant(self.text_of(token)).map_err(|e| e.spanning(span.clone()))?;
            return Ok(Item::new(join, Atom::Constant(value.into()), span));
        }
        let leading_j = self.take(&[Rule::leading_j]);
        if let Some(token) =
            self.take(&[Rule::decimal, Rule::mixed_fraction, Rule::vulgar_fraction])
        {
            return self.numeral(join, leading_j, token);
        }
        if !matches!(self.next_rule(), Rule::word | Rule::per) {
            // A name of several words has taken the operand of what stands here.
            let span = self.tokens.first().map_or(0..self.text.len(), |token| token.span.clone());
            let cause = format!("unexpected {}", quoted(&self.text[span.clone()]));
            return Err(Error::at(ErrorKind::Syntax, span, cause).advise("expected a unit"));
        }
        let (word, count) = self.words.unit(self.tokens)?;
        let span = self.tokens[0].span.start..self.tokens[count - 1].span.end;
        self.tokens = &self.tokens[count..];
        let spelling = &self.text[span.clone()];
        self.counts_cycles |= ["Hz", "ertz", "ERTZ"].iter().any(|end| spelling.ends_with(end));
        Ok(Item::new(join, Atom::Unit(word), span))
    }

    fn numeral(&mut self, join: Join, j: Option<&Token>, token: &Token) -> Result<Item, Error> {
        let (text, options) = (self.text_of(token), self.words.request.options);
        let is_callers = options.leading_number.is_some() && token.span.start <= 1;
        let value = match token.rule {
            Rule::mixed_fraction => numeral::mixed_fraction(text),
            Rule::vulgar_fraction => Ok(numeral::vulgar_fraction(text)),
            _ => numeral::decimal(text, options.decimal_mark.filter(|_| !is_callers)),
        };
        let value = value.map_err(|error| error.spanning(token.span.clone()))?;
        let i = self.take(&[Rule::imaginary]);
        let number = if j.or(i).is_some() { Number::imaginary(value) } else { value.into() };
        let span = j.unwrap_or(token).span.start..i.unwrap_or(token).span.end;
        Ok(Item::new(join, Atom::Numeral(number), span))
    }

    fn group(&mut self, join: Join, open: &Token) -> Result<Item, Error> {
        let mut terms = self.sum()?;
        let close = self.take(&[Rule::close]).unwrap_or(open);
        let expected = syntax::closing(self.text, open.span.start);
        if !self.text_of(close).starts_with(expected) {
            let cause = format!("unexpected {}", quoted(self.text_of(close)));
            return Err(Error::at(ErrorKind::Syntax, close.span.clone(), cause)
                .advise(format!("expected `{expected}`")));
        }
        let span = open.span.start..close.span.end;
        let atom = match &mut terms[..] {
            [Term { negative: false, items, is_mixed: false, .. }] if is_one_plain_item(items) => {
                items.remove(0).atom
            }
            _ => Atom::Group(terms),
        };
        let item = Item { enclosed: true, ..Item::new(join, atom, span) };
        if expected == ']' && !item.has_unit {
            return Err(Error::at(ErrorKind::Syntax, item.span, "the brackets hold no unit")
                .advise("group numbers with `( )`"));
        }
        Ok(item)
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
fn push_joining_fractions(items: &mut Vec<Item>, item: Item) -> Result<(), Error> {
    let is_plain = |item: &Item| item.is_bare_numeral() && item.power == Power::None;
    let starts_product = items.len() < 2 || !items.iter().any(|item| item.join == Join::Over);
    if let Some(top) = items.last_mut().filter(|top| is_plain(top) && top.join != Join::Over)
        && (starts_product && item.join == Join::Over && is_plain(&item) && !item.negative)
        && let (Atom::Numeral(numerator), Atom::Numeral(denominator)) = (&mut top.atom, &item.atom)
    {
        let quotient = denominator.pow_halves(-2).and_then(|inverse| numerator.times(&inverse));
        *numerator = quotient.map_err(|fault| super::evaluate::fault(fault).spanning(item.span))?;
        (top.span.end, top.end) = (item.end, item.end);
        return Ok(());
    }
    items.push(item);
    Ok(())
}

/// Marks each item that may belong under a slash, and says whether there is one.
fn mark_products_after_slashes(items: &mut [Item]) -> bool {
    let (mut is_open, mut any) = (false, false);
    for at in 0..items.len() {
        is_open = match items[at].join {
            Join::Over => {
                let numerator = at.checked_sub(1).map(|before| &items[before]);
                let is_pure =
                    |top: &Item| !top.has_unit && top.join != Join::Over && !top.may_divide;
                let is_fraction = !items[at].has_unit && numerator.is_some_and(is_pure);
                !items[at].enclosed && !is_fraction
            }
            Join::Beside => is_open,
            // `100_km` is a number with its unit, which the slash may cover.
            Join::Underscore => is_open && !items[at - 1].has_unit,
            Join::Times => false,
        };
        items[at].may_divide = is_open && items[at].join != Join::Over;
        any |= items[at].may_divide;
    }
    any
}
