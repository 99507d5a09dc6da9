//! Walks the syntax tree of an expression, and builds the resolved tree.
//!
//! There is a function for each level: sum, term, product, item and operand, which may be a group
//! with a sum inside. [`Builder::term`] shows in which order the rewrites and the checks of the
//! other files apply. The first check that fails gives the error, so the order matters to users.

use alloc::vec::Vec;

use super::names::{self, Name, lookup_word};
use super::tree::{Atom, Item, Join, Power, Term, Tree};
use super::words::Words;
use super::{forms, labels, mixed, neighbours, numeral, part_values, remarks, slashes};
use crate::catalogue::{self, Context, SpellingKind};
use crate::number::Complex;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Request;
use crate::parser::syntax::{self, Exponent, Factor, Numeral, Operand, Operator, SyntaxTree};
use crate::parser::text::class::is_digit;

/// Resolves a text that is made of numbers, words and operators, as nearly all are.
pub(super) fn expression(words: Words<'_>, written: &SyntaxTree) -> Result<Tree, Fault> {
    let request: Request<'_> = words.request;
    let mut builder = Builder { request, label_sign: written.label_sign.as_ref(), words };
    let position = Position { is_whole_text: written.terms.len() == 1, ..Position::default() };
    let terms: Vec<Term> = builder.sum(&written.terms, position)?;
    builder.words.check_capitals()?;
    remarks::check_sum(&request, &terms)?;
    let mut tree = Tree { terms, ..builder.words.tree };
    tree.other_notation = forms::other_notation(&request, written, &tree)?;
    forms::check_arithmetic(&request, written, &tree)?;
    Ok(tree)
}

struct Builder<'a> {
    request: Request<'a>,
    /// The `~` of `230 V~`.
    label_sign: Option<&'a Span>,
    words: Words<'a>,
}

/// Where in the text a term stands.
#[derive(Clone, Copy, Default)]
struct Position {
    is_whole_text: bool,
    /// Whether the term is in parentheses.
    is_enclosed: bool,
    /// Whether those parentheses are under a slash, or have a negative exponent.
    is_in_denominator: bool,
}

impl Builder<'_> {
    fn sum(&mut self, written: &[syntax::Term], position: Position) -> Result<Vec<Term>, Fault> {
        let mut terms: Vec<Term> = Vec::with_capacity(written.len());
        for next in written {
            let term: Term = self.term(next, position)?;
            if let Some(before) = terms.last() {
                neighbours::check_minus(self.request.text, before, &term, position.is_enclosed)?;
            }
            terms.push(term);
        }
        Ok(terms)
    }

    fn term(&mut self, written: &syntax::Term, position: Position) -> Result<Term, Fault> {
        let mut items: Vec<Item> = self.labelled_product(&written.factors, position)?;
        let (request, text) = (&self.request, self.request.text);
        if position.is_whole_text {
            part_values::rewrite(request, &mut items)?;
        }
        let (subtracted, negative) = (written.subtracted.clone(), written.negative);
        if let Some(mixed) = mixed::term(&self.words, &items)? {
            return Ok(Term { subtracted, negative, ..mixed });
        }
        check_no_separator(&written.factors)?;
        labels::check_product(request, &items)?;
        neighbours::check_product(text, &items)?;
        remarks::check_product(text, &items)?;
        forms::check_laboratory_power(request, &items)?;
        self.words.tree.has_ambiguous_slash |= slashes::mark(text, &mut items);
        Ok(Term { subtracted, negative, ..Term::of(items) })
    }

    /// The items of a term. A unit with an accepted label, such as `V AC`, becomes the unit alone.
    fn labelled_product(
        &mut self,
        factors: &[Factor],
        position: Position,
    ) -> Result<Vec<Item>, Fault> {
        let sign: Option<&Span> = self.label_sign.filter(|_| position.is_whole_text);
        let Some(labelled) = labels::find(&self.request, factors, sign) else {
            return match sign {
                Some(sign) => Err(Cause::Unexpected.at(sign.clone())),
                None => self.product(factors, position),
            };
        };
        let (numbers, unit) = (&factors[..labelled.start], &factors[labelled.start]);
        let ends_plain_quantity: bool = position.is_whole_text && !divides(unit);
        if !(ends_plain_quantity && labels::is_accepted(&self.request, labelled.effect)) {
            return Err(Cause::Label(labelled.effect).at(labelled.span));
        }
        let mut items: Vec<Item> = self.product(numbers, position)?;
        items.push(Item { negative: unit.negative, ..Item::of_unit(labelled.unit, labelled.span) });
        Ok(items)
    }

    fn product(&mut self, factors: &[Factor], position: Position) -> Result<Vec<Item>, Fault> {
        let text: &str = self.request.text;
        let mut items: Vec<Item> = Vec::with_capacity(factors.len());
        let has_simple_units: bool = position.is_whole_text && !has_compound_unit(factors);
        // The latest `*`, `/` or `per`, whose effect lasts over the factors that stand beside it.
        let mut latest = Operator::Times;
        let mut rest: &[Factor] = factors;
        while let [first, others @ ..] = rest {
            if is_imaginary_unit(&self.request, first, others.first())
                && make_last_imaginary(&mut items, first.span.end)
            {
                rest = others;
                continue;
            }
            let name: Option<Name> = names::longer_name(text, rest)
                .filter(|name| !name.yields_to_custom_unit(&self.request, rest));
            let (covered, after) = rest.split_at(name.as_ref().map_or(1, |name| name.factors));
            // The `per` of `per cent` is part of the name, and no operator.
            let operator = first
                .operator
                .as_ref()
                .filter(|(_, span)| name.as_ref().is_none_or(|name| name.span.start != span.start));
            let join: Join = join_for(operator.map(|(operator, _)| *operator), &mut latest);
            let is_divisor: bool = position.is_in_denominator || latest != Operator::Times;
            let context = self.context(covered, items.last(), has_simple_units, is_divisor);
            let item: Item = self.item(covered, name, context)?;
            let item = Item { join, negative: first.negative, ..item };
            if let Some(before) = items.last() {
                neighbours::check_item(text, before, operator, &item, after.first())?;
            }
            push_joining_fractions(&mut items, item)?;
            rest = after;
        }
        Ok(items)
    }

    /// Where a word stands, which decides the lines of `spellings.txt` that apply to it.
    fn context(
        &self,
        covered: &[Factor],
        before: Option<&Item>,
        has_simple_units: bool,
        is_divisor: bool,
    ) -> Context {
        let text: &str = self.request.text;
        let exponent = covered[covered.len() - 1].exponent.as_ref();
        let exponent: &str = exponent.map_or("", |(_, span)| &text[span.clone()]);
        let is_number = |before: &Item| before.is_bare_numeral() || before.has_glued_digits();
        // The `R` of the part value `R47` touches the number after it.
        let starts_number: bool = before.is_none() && !exponent.is_empty();
        Context {
            is_alone: has_simple_units && before.is_none_or(is_number),
            is_glued: text[..covered[0].span.start].ends_with(is_digit) || starts_number,
            is_under: is_divisor || exponent.contains(numeral::is_minus),
            target: self.request.expected.dimension,
        }
    }

    /// The operand and the exponent of one factor, or of the several factors that `name` covers.
    fn item(
        &mut self,
        covered: &[Factor],
        name: Option<Name>,
        context: Context,
    ) -> Result<Item, Fault> {
        let (text, first, last) = (self.request.text, &covered[0], &covered[covered.len() - 1]);
        check_rejected_cube(&self.request, first)?;
        let mut item: Item = self.operand(first, name, context)?;
        // Digits that a name has taken in, as in `degE7`, are no exponent.
        let exponent = last.exponent.clone().filter(|(_, span)| span.end > item.end);
        if let Some((exponent, span)) = exponent {
            let digits: &str = &text[span.clone()];
            item.end = span.end;
            item.power = match exponent {
                Exponent::Glued => Power::Glued(numeral::integer(digits)),
                Exponent::Raised => {
                    Power::Halves(numeral::halves(digits).map_err(|cause| cause.at(span))?)
                }
            };
        }
        for word in first.power_before.iter().chain(&last.power_after) {
            item.span.start = item.span.start.min(word.start);
            item.end = item.end.max(word.end);
            let halves = numeral::raised_by_word(item.power.halves(), &text[word.clone()]);
            item.power = Power::Halves(halves.map_err(|cause| cause.at(item.full_span()))?);
        }
        Ok(item)
    }

    fn operand(
        &mut self,
        factor: &Factor,
        name: Option<Name>,
        context: Context,
    ) -> Result<Item, Fault> {
        let span: Span = name.as_ref().map_or(&factor.span, |name| &name.span).clone();
        let written: &str = &self.request.text[span.clone()];
        let atom: Atom = match &factor.operand {
            Operand::Group(terms) => {
                let is_in_denominator: bool = context.is_under;
                let inside =
                    Position { is_whole_text: false, is_enclosed: true, is_in_denominator };
                return self.sum(terms, inside).and_then(|terms| self.group(terms, span));
            }
            Operand::Number(numeral, digits) => {
                Atom::Numeral(self.number(*numeral, digits, &span)?)
            }
            // The `Pi` of `2Pi` is no constant but a pebibyte, where information is expected.
            Operand::Constant if !catalogue::is_listed_as(written, SpellingKind::Only, context) => {
                let value = numeral::constant(written).map_err(|cause| cause.at(span.clone()))?;
                Atom::Constant(value.into())
            }
            Operand::Word | Operand::Constant => {
                let plain = name.map(|name| name.unit).or_else(|| lookup_word(written));
                labels::check_word(&self.request, &span)?;
                Atom::Unit(self.words.resolve(&span, plain, context)?)
            }
        };
        Ok(Item::new(atom, span))
    }

    /// `whole` is longer than `digits` if it has the `i` or `j` of an imaginary number.
    fn number(&self, numeral: Numeral, digits: &Span, whole: &Span) -> Result<Complex, Fault> {
        let (written, options) = (&self.request.text[digits.clone()], self.request.options);
        // If the user's own number parser has read the first number, folding has put that number back
        // into the text with a decimal point. Only a sign can stand before it.
        let is_from_caller: bool = options.leading_number.is_some() && digits.start <= 1;
        let value = match numeral {
            Numeral::MixedFraction => numeral::mixed_fraction(written),
            Numeral::VulgarFraction => Ok(numeral::vulgar_fraction(written)),
            Numeral::Decimal => {
                numeral::decimal(written, options.decimal_mark.filter(|_| !is_from_caller))
            }
        };
        let value = value.map_err(|cause| cause.at(digits.clone()))?;
        Ok(if digits == whole { value.into() } else { Complex::imaginary(value) })
    }

    /// The item for `terms`, which were written in the parentheses or brackets at `span`.
    fn group(&self, mut terms: Vec<Term>, span: Span) -> Result<Item, Fault> {
        let group: &str = &self.request.text[span.clone()];
        let closing: char = if group.starts_with('[') { ']' } else { ')' };
        if !group.ends_with(closing) {
            return Err(Cause::WrongBracket { expected: closing }.at(span.end - 1..span.end));
        }
        // One atom needs no group, so the rules for a word also hold for `20 (°C)`.
        let atom: Atom = match &mut terms[..] {
            [only] if is_one_atom(only) => only.items.remove(0).atom,
            _ => Atom::Group(terms),
        };
        let item = Item { enclosed: true, ..Item::new(atom, span) };
        if closing == ']' && !item.has_unit {
            return Err(Cause::BracketsWithoutUnit.at(item.span));
        }
        Ok(item)
    }
}

/// The join that an operator makes. A `*`, `/` or `per` becomes the `latest`.
fn join_for(operator: Option<Operator>, latest: &mut Operator) -> Join {
    match operator {
        Some(operator @ (Operator::Times | Operator::Over | Operator::Per)) => {
            *latest = operator;
            if operator == Operator::Times { Join::Times } else { Join::Over }
        }
        // After the `per` of `joules_per_kilogram_kelvin`, underscores stand for spaces.
        Some(Operator::Underscore) if *latest != Operator::Per => Join::Underscore,
        _ => Join::Beside,
    }
}

fn divides(factor: &Factor) -> bool {
    factor.is_joined_by(Operator::Over) || factor.is_joined_by(Operator::Per)
}

/// Whether a product is more than numbers and names in turn, as `5 m/s` is and `1/2 h 5 m` is not.
fn has_compound_unit(factors: &[Factor]) -> bool {
    factors.iter().any(|factor| match factor.operand {
        Operand::Group(_) => true,
        Operand::Number(..) => factor.is_joined_by(Operator::Times),
        _ => factor.is_joined_by(Operator::Times) || divides(factor),
    })
}

fn is_one_atom(term: &Term) -> bool {
    let is_plain = |item: &Item| item.power == Power::None && item.join != Join::Over;
    !term.negative && !term.is_mixed && matches!(&term.items[..], [only] if is_plain(only))
}

/// Rejects the comma of `5 m, 3 s`. A comma or `and` may only stand between mixed units.
fn check_no_separator(factors: &[Factor]) -> Result<(), Fault> {
    let mut operators = factors.iter().filter_map(|factor| factor.operator.as_ref());
    let separator = operators.find(|(operator, _)| *operator == Operator::Separator);
    separator.map_or(Ok(()), |(_, span)| Err(Cause::Unexpected.at(span.clone())))
}

/// Rejects a word that the catalogue lists together with its exponent, such as the normal cubic
/// metre `Nm3`, which would otherwise be read as `Nm` cubed.
fn check_rejected_cube(request: &Request<'_>, factor: &Factor) -> Result<(), Fault> {
    let word: &str = &request.text[factor.span.clone()];
    if let (Operand::Word, Some((_, exponent))) = (&factor.operand, &factor.exponent)
        && matches!(&request.text[exponent.clone()], "3" | "³")
        && !request.is_mapped(word)
        && catalogue::refusal(&[word, "3"].concat()).is_some()
    {
        return Err(Cause::UnknownWord.at(factor.span.start..exponent.end));
    }
    Ok(())
}

/// Whether a factor may be the `i` or `j` of `2.0 j A`. The grammar only knows them with no space.
fn is_imaginary_unit(request: &Request<'_>, factor: &Factor, next: Option<&Factor>) -> bool {
    let word: &str = &request.text[factor.span.clone()];
    // Under `ignore_case` a `j` is the joule, as it surely is in `2 j/kg`.
    let may_be_joule: bool =
        request.options.ignore_case || next.is_some_and(|next| next.is_joined_by(Operator::Over));
    request.is_complex
        && (word == "i" || word == "j" && !may_be_joule)
        && !request.is_mapped(word)
        && factor.operator.is_none()
        && factor.exponent.is_none()
        && factor.power_before.is_none()
        && factor.power_after.is_none()
}

/// If the last item is a real number, makes it imaginary, extends it to `end` and returns true.
fn make_last_imaginary(items: &mut [Item], end: usize) -> bool {
    if let Some(last) = items.last_mut().filter(|last| !last.enclosed && last.power == Power::None)
        && let Atom::Numeral(number) | Atom::Constant(number) = &mut last.atom
        && let Some(real) = number.as_real()
    {
        *number = Complex::imaginary(real.clone());
        (last.span.end, last.end) = (end, end);
        return true;
    }
    false
}

/// Adds an item to a product. A fraction such as `3/8` becomes one number, so that it can be the
/// number of a component of mixed units (`1 ft 3/8 in`) or of a temperature point (`1/2 °C`).
fn push_joining_fractions(items: &mut Vec<Item>, item: Item) -> Result<(), Fault> {
    let is_first_slash: bool =
        item.join == Join::Over && items.iter().all(|earlier| earlier.join != Join::Over);
    if (is_first_slash && item.is_simple_numeral() && !item.negative)
        && let Some(top) = items.last_mut().filter(|top| top.is_simple_numeral())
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
