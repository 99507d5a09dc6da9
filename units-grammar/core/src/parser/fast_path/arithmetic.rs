//! Sums and products of plain numbers and symbols, with parentheses and whole powers.
//!
//! It takes only spellings in which no rule of `meaning` has a say, and does the arithmetic of
//! `value` in the same order. Side by side stand only a number and its symbols, and never after a slash.

use super::number;
use super::product::{exponent, followers_barred, symbol};
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS, HAS_RATIO};
use crate::parser::expected::KELVIN;
use crate::parser::options::DecimalMark;
use crate::{Base, Dimension, Exact, Factor};

const MAX_DEPTH: u8 = 6;

/// The value and the dimension of a whole text.
#[inline(always)]
pub(super) fn read(text: &[u8], mark: Option<DecimalMark>) -> Option<(Exact, Dimension)> {
    let (mut reader, mut sum) = (Reader { rest: text, mark, is_arithmetic: false }, Part::ONE);
    reader.sum(0, &mut sum)?;
    let is_whole = reader.rest.is_empty() && reader.is_arithmetic;
    (is_whole && sum.has_unit && sum.has_number)
        .then(|| (sum.value(), Dimension::from_digits(sum.digits)))
}

struct Reader<'a> {
    rest: &'a [u8],
    mark: Option<DecimalMark>,
    /// Whether it has more than numbers, slashes and symbols, which may be a pair or a fraction.
    is_arithmetic: bool,
}

/// A term or a sum. It is changed field by field, since a copy of the whole would stall.
struct Part {
    negative: bool,
    count: u128,
    factor: Factor,
    /// Those of its dimension, which hold while `reach` is in range.
    digits: i64,
    reach: i32,
    /// Those of all its symbols.
    flags: u8,
    has_unit: bool,
    has_number: bool,
}

/// What the last factor of a product was.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Nothing,
    Number,
    /// π, or parentheses with no unit.
    Pure,
    /// A symbol, and the flags of those that may not stand beside it.
    Symbol(u8),
    /// Parentheses with a unit.
    Quantity,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Join {
    Times,
    Over,
    Beside,
}

impl Reader<'_> {
    #[inline(always)]
    fn take(&mut self, byte: u8) -> bool {
        let is_there = self.rest.first() == Some(&byte);
        self.rest = &self.rest[usize::from(is_there)..];
        is_there
    }

    fn sum(&mut self, depth: u8, sum: &mut Part) -> Option<()> {
        // `4 mA - 20 mA` may be a range, and `5 ft - 3 in` a drawing's sum.
        let mut may_be_range = depth == 0 && !self.rest.starts_with(b"(");
        let (mut terms, mut subtracts) = (0, false);
        loop {
            let term = self.term(depth, depth == 0 && terms == 0)?;
            sum.add_term(&term, subtracts, terms == 0)?;
            terms += 1;
            (subtracts, self.rest) = match self.rest {
                [b' ', b'+' | b'-', b' ', b'-', ..] | [b'+', b'-', ..] => return None,
                [b' ', b'+', b' ', rest @ ..] | [b'+', rest @ ..] => (false, rest),
                [b' ', b'-', b' ', rest @ ..] => (true, rest),
                _ => break,
            };
            may_be_range &= subtracts && !self.rest.starts_with(b"(");
            self.is_arithmetic = true;
        }
        (!(may_be_range && terms == 2 && (sum.negative || sum.is_drawn()))).then_some(())
    }

    #[inline(always)]
    fn term(&mut self, depth: u8, starts_text: bool) -> Option<Part> {
        let (mut term, mut size) = (Part { negative: self.take(b'-'), ..Part::ONE }, Factor::ONE);
        let (mut join, mut last) = (Join::Times, Last::Nothing);
        // `230/400*V` may be two ratings, unless a number goes on with the product.
        let (mut is_all_over, mut may_be_pair) = (starts_text, false);
        loop {
            let sign = if join == Join::Over { -1 } else { 1 };
            last = match self.rest {
                [b'0'..=b'9' | b'.', ..] if join != Join::Beside => {
                    is_all_over &=
                        last == Last::Nothing || last == Last::Number && join == Join::Over;
                    may_be_pair = is_all_over && last == Last::Number;
                    self.number(&mut term, sign)?
                }
                [b'(', ..] if join != Join::Beside && depth < MAX_DEPTH => {
                    self.group(&mut term, sign, depth + 1)?
                }
                [b'p', b'i', rest @ ..] | [0xcf, 0x80, rest @ ..] if ends_word(rest) => {
                    (self.rest, self.is_arithmetic) = (rest, true);
                    term.multiply(Factor::PI.into(), sign * self.power()?)?;
                    Some(Last::Pure).filter(|_| join != Join::Beside || last == Last::Number)?
                }
                _ => self.symbol(&mut term, &mut size, join, last)?,
            };
            let Some(next) = self.join(&term, join, last)? else { break };
            join = next;
        }
        let is_temperature = term.flags & HAS_POINTS != 0 && term.digits == KELVIN.digits();
        let is_in_range = term.reach <= 2 * i32::from(Dimension::MAX_EXPONENT);
        term.factor = term.factor.small_times(size)?;
        (is_in_range && !is_temperature && !may_be_pair).then_some(term)
    }

    /// What joins the next factor to a term, unless that ends.
    #[inline(always)]
    fn join(&mut self, term: &Part, before: Join, last: Last) -> Option<Option<Join>> {
        let join;
        (join, self.rest) = match self.rest {
            [b' ', b'*', b' ', rest @ ..] | [b'*', rest @ ..] => (Join::Times, rest),
            // `m^3/2` may be a root.
            [b'/', b'2', rest @ ..]
                if term.has_unit && !matches!(rest, [b'0'..=b'9' | b'.', ..]) =>
            {
                return None;
            }
            [b' ', b'/', b' ', rest @ ..] | [b'/', rest @ ..] => (Join::Over, rest),
            [] | [b')' | b'+', ..] | [b' ', b')' | b'+' | b'-', ..] => return Some(None),
            _ if before == Join::Over || last == Last::Quantity => return None,
            [b' ', rest @ ..] => (Join::Beside, rest),
            rest => (Join::Beside, Some(rest).filter(|_| last == Last::Number)?),
        };
        self.is_arithmetic |= join == Join::Times;
        Some(Some(join))
    }

    #[inline(always)]
    fn number(&mut self, term: &mut Part, sign: i32) -> Option<Last> {
        // Laboratories write a power of ten as `10*9` or `10E9`.
        if let [b'1', b'0', b'e' | b'E', ..] | [b'1', b'0', b'*', b'0'..=b'9', ..] = self.rest {
            return None;
        }
        let number = number::read(self.rest, self.mark)?;
        self.rest = self.rest.get(number.end..)?;
        term.multiply(number.times(Factor::ONE), sign * self.power()?)?;
        Some(Last::Number)
    }

    /// Its factor goes into `size`, which joins the term's at the end.
    #[inline(always)]
    fn symbol(
        &mut self,
        term: &mut Part,
        size: &mut Factor,
        join: Join,
        last: Last,
    ) -> Option<Last> {
        // After a number, this may start an exponent.
        if matches!(self.rest, [b'e' | b'E', rest @ ..] if ends_word(rest)) {
            return None;
        }
        let (symbol, power) = (symbol(&mut self.rest)?, exponent(&mut self.rest, false)?);
        let barred = match last {
            Last::Symbol(barred) if join == Join::Beside => barred,
            // Degrees after a number may be a point.
            Last::Number | Last::Pure => HAS_POINTS,
            _ => 0,
        };
        if symbol.flags & (barred | if power.abs() == 3 { HAS_DOUBTFUL_CUBE } else { 0 }) != 0 {
            return None;
        }
        let power = if join == Join::Over { -power } else { power };
        *size = size.small_times(raised(symbol.factor(), power)?)?;
        term.add_unit(symbol.dimension.digits(), symbol.max_halves.into(), symbol.flags, power);
        term.has_unit = true;
        Some(Last::Symbol(followers_barred(symbol.flags, power)))
    }

    #[inline(always)]
    fn group(&mut self, term: &mut Part, sign: i32, depth: u8) -> Option<Last> {
        let mut group = Part::ONE;
        self.take(b'(');
        self.take(b' ');
        self.sum(depth, &mut group)?;
        self.take(b' ');
        self.is_arithmetic = true;
        let (power, had_number) = (sign * self.take(b')').then(|| self.power())??, term.has_number);
        term.multiply(group.value(), power)?;
        term.add_unit(group.digits, group.reach, group.flags, power);
        (term.has_unit, term.has_number) =
            (term.has_unit | group.has_unit, had_number | group.has_number);
        Some(if group.has_unit { Last::Quantity } else { Last::Pure })
    }

    /// The exponent of a number or a group, of up to two digits. It is 1 where there is none.
    #[inline(always)]
    fn power(&mut self) -> Option<i32> {
        if !self.rest.starts_with(b"^") {
            return Some(1);
        }
        let tens = exponent(&mut self.rest, false)?;
        let [ones @ b'0'..=b'9', rest @ ..] = self.rest else { return Some(tens) };
        self.rest = rest;
        Some(10 * tens + tens.signum() * i32::from(ones - b'0'))
    }
}

#[inline(always)]
fn ends_word(rest: &[u8]) -> bool {
    rest.first().is_none_or(|next| next.is_ascii() && !next.is_ascii_alphabetic())
}

/// `Factor::powi`, with the usual powers in line.
#[inline(always)]
fn raised(factor: Factor, power: i32) -> Option<Factor> {
    let base = if power < 0 { factor.reciprocal() } else { factor };
    match power.abs() {
        1 => Some(base),
        2 => base.small_times(base),
        size => base.powi(size),
    }
}

impl Part {
    const ONE: Part = Part {
        negative: false,
        count: 1,
        factor: Factor::ONE,
        digits: 0,
        reach: 0,
        flags: 0,
        has_unit: false,
        has_number: false,
    };

    #[inline(always)]
    fn value(&self) -> Exact {
        Exact::new(self.negative, self.count, self.factor)
    }

    /// Whether it may be in feet or degrees.
    fn is_drawn(&self) -> bool {
        let is = |base: Base| Dimension::of(base).digits() == self.digits;
        self.flags & HAS_RATIO != 0 && (is(Base::Length) || is(Base::Angle))
    }

    #[inline(always)]
    fn multiply(&mut self, number: Exact, power: i32) -> Option<()> {
        (self.negative, self.has_number) =
            (self.negative ^ (number.negative & (power % 2 != 0)), true);
        if power == 1 {
            self.count = self.count.checked_mul(number.coefficient)?;
            self.factor = self.factor.small_times(number.factor)?;
        } else {
            let size = Factor::integer(Some(number.coefficient).filter(|&count| count > 0)?)
                .small_times(number.factor)?;
            self.factor =
                self.factor.small_times(raised(size, power).filter(|it| it.powi(1).is_some())?)?;
        }
        Some(())
    }

    #[inline(always)]
    fn add_unit(&mut self, digits: i64, reach: i32, flags: u8, power: i32) {
        self.digits = self.digits.wrapping_add(digits.wrapping_mul(power.into()));
        (self.reach, self.flags) = (self.reach + reach * power.abs(), self.flags | flags);
    }

    #[inline(always)]
    fn add_term(&mut self, term: &Part, subtracts: bool, is_first: bool) -> Option<()> {
        let value = Exact { negative: term.negative ^ subtracts, ..term.value() };
        if is_first {
            (self.digits, self.has_unit, self.has_number) =
                (term.digits, term.has_unit, term.has_number);
            self.set(value);
        } else if (term.digits, term.has_unit) != (self.digits, self.has_unit)
            || !(term.has_number && self.has_number)
        {
            return None;
        } else if let Some(sum) = self.value().small_sum(value) {
            self.set(sum);
        } else {
            self.set(self.value().plus(value));
        }
        (self.reach, self.flags) = (self.reach.max(term.reach), self.flags | term.flags);
        Some(())
    }

    #[inline(always)]
    fn set(&mut self, value: Exact) {
        (self.negative, self.count, self.factor) =
            (value.negative, value.coefficient, value.factor);
    }
}
