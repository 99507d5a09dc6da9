//! Reads sums and products of plain numbers and symbols, with parentheses and integer powers:
//! `3 A + 2 kA`, `2 pi mWb / (3*s^3)^2`.
//!
//! This is a recursive-descent parser that computes as it goes, in the same order as `evaluate`.
//! It takes only spellings to which no rule of `resolve` applies. In particular, only a number and
//! its symbols may stand side by side with no operator, and never after a slash.

use super::literal;
use super::product::{barred_after, is_linear_and_in_range, take_exponent, take_symbol};
use crate::catalogue::key::{HAS_DOUBTFUL_CUBE, HAS_POINTS, HAS_RATIO};
use crate::parser::options::DecimalMark;
use crate::{Base, Dimension, Exact, Factor};

/// Deeper parentheses are left to the grammar, which enforces the language's limit on nesting.
const MAX_DEPTH: u8 = 6;

/// The value and the dimension of a whole text.
#[inline(always)]
pub(super) fn read(text: &[u8], mark: Option<DecimalMark>) -> Option<(Exact, Dimension)> {
    let (mut parser, mut sum) = (Parser { rest: text, mark, is_arithmetic: false }, Subtotal::ONE);
    parser.sum(0, &mut sum)?;
    (parser.rest.is_empty() && parser.is_arithmetic && sum.has_unit && sum.has_number)
        .then(|| (sum.value(), Dimension::from_digits(sum.packed_dimension)))
}

struct Parser<'a> {
    rest: &'a [u8],
    mark: Option<DecimalMark>,
    /// Whether the text has shown more than numbers, slashes and symbols. Those alone may be a
    /// fraction or two ratings, as in `3/8 in` and `230/400 V`.
    is_arithmetic: bool,
}

/// The value of a term or a sum so far. It is changed field by field, because copying a struct
/// whose fields were just written stalls the processor's forwarding of stores to loads.
struct Subtotal {
    // These three are the fields of an `Exact`.
    negative: bool,
    coefficient: u128,
    factor: Factor,
    /// The dimension, which is right only while `max_halves` is in range, as `product` explains.
    packed_dimension: i64,
    max_halves: i32,
    /// The flags of all its symbols.
    flags: u8,
    has_unit: bool,
    has_number: bool,
}

/// The last factor of a term so far, which decides what may follow with no operator.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Nothing,
    Number,
    /// π, or parentheses with no unit.
    Pure,
    /// A symbol, with the flags of the symbols that may not stand beside it.
    Symbol(u8),
    /// Parentheses with a unit.
    Quantity,
}

/// What stands between two factors.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Join {
    Times,
    Over,
    /// A space, or nothing.
    Beside,
}

impl Parser<'_> {
    /// Takes `byte` off the text if it comes next, with no branch.
    #[inline(always)]
    fn take(&mut self, byte: u8) -> bool {
        let is_next: bool = self.rest.first() == Some(&byte);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    /// Reads a sum inside `depth` parentheses. This is the one method that is not inlined.
    fn sum(&mut self, depth: u8, sum: &mut Subtotal) -> Option<()> {
        let mut is_bare_difference: bool = depth == 0 && !self.rest.starts_with(b"(");
        let (mut terms, mut subtracts) = (0, false);
        loop {
            let term: Subtotal = self.term(depth, depth == 0 && terms == 0)?;
            sum.add_term(&term, subtracts, terms == 0)?;
            terms += 1;
            (subtracts, self.rest) = match self.rest {
                // Two signs in a row may be a tolerance, as in `5 V +-1 V`.
                [b' ', b'+' | b'-', b' ', b'-', ..] | [b'+', b'-', ..] => return None,
                [b' ', b'+', b' ', rest @ ..] | [b'+', rest @ ..] => (false, rest),
                [b' ', b'-', b' ', rest @ ..] => (true, rest),
                _ => break,
            };
            is_bare_difference &= subtracts && !self.rest.starts_with(b"(");
            self.is_arithmetic = true;
        }
        // `4 mA - 20 mA` may be a range, and on a drawing `5 ft - 3 in` is a sum.
        let is_ambiguous: bool =
            is_bare_difference && terms == 2 && (sum.negative || sum.may_be_feet_or_degrees());
        (!is_ambiguous).then_some(())
    }

    #[inline(always)]
    fn term(&mut self, depth: u8, starts_text: bool) -> Option<Subtotal> {
        let mut term = Subtotal { negative: self.take(b'-'), ..Subtotal::ONE };
        let (mut unit_size, mut join, mut last) = (Factor::ONE, Join::Times, Last::Nothing);
        // `230/400*V` may be two ratings. That is so while all numbers of the text stand at its
        // start, with slashes between them.
        let (mut has_only_slashes, mut may_be_ratings) = (starts_text, false);
        loop {
            let sign: i32 = if join == Join::Over { -1 } else { 1 };
            last = match self.rest {
                [b'0'..=b'9' | b'.', ..] if join != Join::Beside => {
                    has_only_slashes &=
                        last == Last::Nothing || last == Last::Number && join == Join::Over;
                    may_be_ratings = has_only_slashes && last == Last::Number;
                    self.number(&mut term, sign)?
                }
                [b'(', ..] if join != Join::Beside && depth < MAX_DEPTH => {
                    self.group(&mut term, sign, depth + 1)?
                }
                // `pi`, or `π` in UTF-8.
                [b'p', b'i', rest @ ..] | [0xcf, 0x80, rest @ ..] if ends_word(rest) => {
                    (self.rest, self.is_arithmetic) = (rest, true);
                    term.multiply(Factor::PI.into(), sign * self.power()?)?;
                    Some(Last::Pure).filter(|_| join != Join::Beside || last == Last::Number)?
                }
                _ => self.symbol(&mut term, &mut unit_size, join, last)?,
            };
            let Some(next) = self.join(&term, join, last)? else { break };
            join = next;
        }
        let is_plain: bool =
            is_linear_and_in_range(term.packed_dimension, term.max_halves, term.flags);
        term.factor = term.factor.small_times(unit_size)?;
        (is_plain && !may_be_ratings).then_some(term)
    }

    /// Takes what joins the next factor to a term. `Some(None)` is the end of the term, whereas
    /// `None` declines the text, as everywhere.
    #[inline(always)]
    fn join(&mut self, term: &Subtotal, previous: Join, last: Last) -> Option<Option<Join>> {
        let ends_number = |rest: &[u8]| !matches!(rest, [b'0'..=b'9' | b'.', ..]);
        let join: Join;
        (join, self.rest) = match self.rest {
            [b' ', b'*', b' ', rest @ ..] | [b'*', rest @ ..] => (Join::Times, rest),
            // `m^3/2` may be a root.
            [b'/', b'2', rest @ ..] if term.has_unit && ends_number(rest) => return None,
            [b' ', b'/', b' ', rest @ ..] | [b'/', rest @ ..] => (Join::Over, rest),
            [] | [b')' | b'+', ..] | [b' ', b')' | b'+' | b'-', ..] => return Some(None),
            // The grammar has rules for `1/2 m` and `J/kg K`, and for what follows `(2 m)`.
            _ if previous == Join::Over || last == Last::Quantity => return None,
            [b' ', rest @ ..] => (Join::Beside, rest),
            rest => (Join::Beside, Some(rest).filter(|_| last == Last::Number)?),
        };
        self.is_arithmetic |= join == Join::Times;
        Some(Some(join))
    }

    #[inline(always)]
    fn number(&mut self, term: &mut Subtotal, sign: i32) -> Option<Last> {
        // Laboratories write a power of ten as `10*9` or `10E9`.
        if let [b'1', b'0', b'e' | b'E', ..] | [b'1', b'0', b'*', b'0'..=b'9', ..] = self.rest {
            return None;
        }
        let number = literal::read(self.rest, self.mark)?;
        self.rest = self.rest.get(number.end..)?;
        term.multiply(number.times(Factor::ONE), sign * self.power()?)?;
        Some(Last::Number)
    }

    /// Reads a symbol and its exponent. Its factor goes into `size`, which joins the term last.
    #[inline(always)]
    fn symbol(
        &mut self,
        term: &mut Subtotal,
        size: &mut Factor,
        join: Join,
        last: Last,
    ) -> Option<Last> {
        // A lone `e` may start the exponent of the number before it.
        if matches!(self.rest, [b'e' | b'E', rest @ ..] if ends_word(rest)) {
            return None;
        }
        let (symbol, power) = (take_symbol(&mut self.rest)?, take_exponent(&mut self.rest, false)?);
        let barred: u8 = match last {
            Last::Symbol(barred) if join == Join::Beside => barred,
            // Degrees after a number may be a temperature point.
            Last::Number | Last::Pure => HAS_POINTS,
            _ => 0,
        };
        if symbol.flags & (barred | if power.abs() == 3 { HAS_DOUBTFUL_CUBE } else { 0 }) != 0 {
            return None;
        }
        let power: i32 = if join == Join::Over { -power } else { power };
        *size = size.small_times(raised(symbol.factor(), power)?)?;
        term.multiply_unit(
            symbol.dimension.digits(),
            symbol.max_halves.into(),
            symbol.flags,
            power,
        );
        term.has_unit = true;
        Some(Last::Symbol(barred_after(symbol.flags, power)))
    }

    /// Reads a sum in parentheses, and its exponent.
    #[inline(always)]
    fn group(&mut self, term: &mut Subtotal, sign: i32, depth: u8) -> Option<Last> {
        let mut group = Subtotal::ONE;
        self.take(b'(');
        self.take(b' ');
        self.sum(depth, &mut group)?;
        self.take(b' ');
        self.is_arithmetic = true;
        let power: i32 = sign * self.take(b')').then(|| self.power())??;
        // `multiply` takes the group for a number, but `(m*s)` holds none.
        let has_number: bool = term.has_number | group.has_number;
        term.multiply(group.value(), power)?;
        term.multiply_unit(group.packed_dimension, group.max_halves, group.flags, power);
        (term.has_unit, term.has_number) = (term.has_unit | group.has_unit, has_number);
        Some(if group.has_unit { Last::Quantity } else { Last::Pure })
    }

    /// Takes the exponent of a number or a group, of up to two digits. It is 1 if there is none.
    #[inline(always)]
    fn power(&mut self) -> Option<i32> {
        if !self.rest.starts_with(b"^") {
            return Some(1);
        }
        let first: i32 = take_exponent(&mut self.rest, false)?;
        let [second @ b'0'..=b'9', rest @ ..] = self.rest else { return Some(first) };
        self.rest = rest;
        Some(10 * first + first.signum() * i32::from(second - b'0'))
    }
}

/// Whether a word surely ends before `rest`. Any character outside ASCII might be a letter.
#[inline(always)]
fn ends_word(rest: &[u8]) -> bool {
    rest.first().is_none_or(|next| next.is_ascii() && !next.is_ascii_alphabetic())
}

/// `Factor::powi`, with no call for the usual powers.
#[inline(always)]
fn raised(factor: Factor, power: i32) -> Option<Factor> {
    let base: Factor = if power < 0 { factor.reciprocal() } else { factor };
    match power.abs() {
        1 => Some(base),
        2 => base.small_times(base),
        size => base.powi(size),
    }
}

impl Subtotal {
    const ONE: Subtotal = Subtotal {
        negative: false,
        coefficient: 1,
        factor: Factor::ONE,
        packed_dimension: 0,
        max_halves: 0,
        flags: 0,
        has_unit: false,
        has_number: false,
    };

    #[inline(always)]
    fn value(&self) -> Exact {
        Exact::new(self.negative, self.coefficient, self.factor)
    }

    #[inline(always)]
    fn set_value(&mut self, value: Exact) {
        (self.negative, self.coefficient, self.factor) =
            (value.negative, value.coefficient, value.factor);
    }

    /// Whether this is a length or an angle with a unit that is no power of ten.
    fn may_be_feet_or_degrees(&self) -> bool {
        let is = |base: Base| Dimension::of(base).digits() == self.packed_dimension;
        self.flags & HAS_RATIO != 0 && (is(Base::Length) || is(Base::Angle))
    }

    /// Multiplies the value by a power of a number.
    #[inline(always)]
    fn multiply(&mut self, number: Exact, power: i32) -> Option<()> {
        self.negative ^= number.negative & (power % 2 != 0);
        self.has_number = true;
        if power == 1 {
            self.coefficient = self.coefficient.checked_mul(number.coefficient)?;
            self.factor = self.factor.small_times(number.factor)?;
        } else {
            // A factor cannot be zero, so a power of zero and a division by it are declined.
            let coefficient: u128 =
                Some(number.coefficient).filter(|&coefficient| coefficient > 0)?;
            let size: Factor =
                raised(Factor::integer(coefficient).small_times(number.factor)?, power)?;
            // `raised` skips the range check of `powi` for small powers, so it is made here.
            self.factor = self.factor.small_times(Some(size).filter(|it| it.powi(1).is_some())?)?;
        }
        Some(())
    }

    /// Multiplies the dimension by a power of that of a symbol or a group.
    #[inline(always)]
    fn multiply_unit(&mut self, packed_dimension: i64, max_halves: i32, flags: u8, power: i32) {
        let packed: i64 = packed_dimension.wrapping_mul(power.into());
        self.packed_dimension = self.packed_dimension.wrapping_add(packed);
        (self.max_halves, self.flags) =
            (self.max_halves + max_halves * power.abs(), self.flags | flags);
    }

    /// Adds a term to a sum. All terms must have one dimension, and each must have a number.
    #[inline(always)]
    fn add_term(&mut self, term: &Subtotal, subtracts: bool, is_first: bool) -> Option<()> {
        let value = Exact { negative: term.negative ^ subtracts, ..term.value() };
        if is_first {
            (self.packed_dimension, self.has_unit) = (term.packed_dimension, term.has_unit);
            self.has_number = term.has_number;
            self.set_value(value);
        } else if (term.packed_dimension, term.has_unit) != (self.packed_dimension, self.has_unit)
            || !(term.has_number && self.has_number)
        {
            return None;
        } else if let Some(sum) = self.value().small_sum(value) {
            // `plus` tries `small_sum` too, but behind a call.
            self.set_value(sum);
        } else {
            self.set_value(self.value().plus(value));
        }
        (self.max_halves, self.flags) =
            (self.max_halves.max(term.max_halves), self.flags | term.flags);
        Some(())
    }
}
