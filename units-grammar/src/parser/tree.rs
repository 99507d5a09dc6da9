//! An expression with its words looked up, ready to be evaluated under each of its readings.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::number::Number;
use crate::{Dimension, Scale};

pub(super) struct Tree {
    pub(super) terms: Vec<Term>,
    pub(super) doubts: Vec<Doubt>,
    /// Whether a product follows a slash anywhere.
    pub(super) has_slash_doubt: bool,
    /// Whether hertz occur, which count cycles and so rule out an unsaid radian.
    pub(super) counts_cycles: bool,
}

/// A product, with the sign that stands before it.
pub(super) struct Term {
    /// Where the `-` that subtracts it from the terms before it is.
    pub(super) subtracted: Option<Range<usize>>,
    /// Whether it has a minus sign of its own.
    pub(super) negative: bool,
    /// Never empty.
    pub(super) items: Vec<Item>,
    /// Whether it was written as mixed units, and is now one group that holds their sum.
    pub(super) is_mixed: bool,
}

/// One factor of a product.
pub(super) struct Item {
    pub(super) join: Join,
    pub(super) atom: Atom,
    pub(super) power: Power,
    pub(super) negative: bool,
    /// Whether it may belong under the slash before it.
    pub(super) may_divide: bool,
    /// Whether it was written in parentheses.
    pub(super) enclosed: bool,
    pub(super) has_unit: bool,
    pub(super) has_number: bool,
    /// Without what follows it, such as its exponent.
    pub(super) span: Range<usize>,
    /// With its exponent.
    pub(super) end: usize,
}

/// How an item is joined to the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Join {
    /// `*` or `×`.
    Times,
    /// `_`: a product that goes left to right, and also the gap between a number and its unit.
    Underscore,
    /// A space, `·`, `.`, a hyphen or nothing: after a slash, it has two readings.
    Beside,
    /// `/` or `per`.
    Over,
}

pub(super) enum Atom {
    /// Written in digits.
    Numeral(Number),
    /// Written as a word, as `pi`.
    Constant(Number),
    Unit(Word),
    Group(Vec<Term>),
}

#[derive(Clone, Copy)]
pub(super) struct Word {
    /// The first of its meanings.
    pub(super) scale: Scale,
    /// Its place in `Tree::doubts`, if it has others.
    pub(super) doubt: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Power {
    None,
    /// Twice the exponent.
    Written(i32),
    /// Digits glued to a symbol, which may yet turn out to be the next number of mixed units.
    Glued(i32),
}

/// A spelling with several meanings. It has the same one wherever it occurs in a text.
pub(super) struct Doubt {
    pub(super) word: String,
    pub(super) spans: Vec<Range<usize>>,
    pub(super) meanings: Vec<Meaning>,
}

pub(super) struct Meaning {
    pub(super) scale: Scale,
    /// Meanings of a higher rank are taken only where none of a lower rank fits the target.
    pub(super) rank: u8,
    /// A spelling that has this meaning alone.
    pub(super) spelling: String,
}

impl Power {
    pub(super) fn halves(self) -> i32 {
        match self {
            Power::None => 2,
            Power::Written(halves) => halves,
            Power::Glued(exponent) => 2 * exponent,
        }
    }
}

impl Term {
    pub(super) fn of(items: Vec<Item>) -> Term {
        Term { subtracted: None, negative: false, items, is_mixed: false }
    }

    pub(super) fn span(&self) -> Range<usize> {
        span_of(&self.items)
    }

    pub(super) fn has_unit(&self) -> bool {
        self.items.iter().any(|item| item.has_unit)
    }

    pub(super) fn has_number(&self) -> bool {
        self.items.iter().any(|item| item.has_number)
    }
}

pub(super) fn span_of(items: &[Item]) -> Range<usize> {
    let start = items.first().map_or(0, |item| item.span.start);
    start..items.last().map_or(start, |item| item.end)
}

impl Item {
    pub(super) fn new(join: Join, atom: Atom, span: Range<usize>) -> Item {
        let (has_unit, has_number) = match &atom {
            Atom::Numeral(_) | Atom::Constant(_) => (false, true),
            Atom::Unit(_) => (true, false),
            Atom::Group(terms) => {
                (terms.iter().any(Term::has_unit), terms.iter().any(Term::has_number))
            }
        };
        let (power, end) = (Power::None, span.end);
        Item {
            join,
            atom,
            power,
            negative: false,
            may_divide: false,
            enclosed: false,
            has_unit,
            has_number,
            span,
            end,
        }
    }

    pub(super) fn word(&self) -> Option<&Word> {
        match &self.atom {
            Atom::Unit(word) => Some(word),
            _ => None,
        }
    }

    /// The text between the item before it and this one.
    pub(super) fn gap<'a>(&self, before: &Item, text: &'a str) -> &'a str {
        text.get(before.end..self.span.start).unwrap_or("")
    }

    /// Digits that stand in no parentheses.
    pub(super) fn is_bare_numeral(&self) -> bool {
        matches!(self.atom, Atom::Numeral(_)) && !self.enclosed
    }

    /// Whether no `*` or `/` parts it from the item before it.
    pub(super) fn is_adjacent(&self) -> bool {
        matches!(self.join, Join::Beside | Join::Underscore)
    }

    /// Its dimension by the first meaning of each word, read left to right.
    pub(super) fn dimension(&self) -> Option<Dimension> {
        let base = match &self.atom {
            Atom::Numeral(_) | Atom::Constant(_) => Dimension::NONE,
            Atom::Unit(word) => word.scale.dimension,
            Atom::Group(terms) => dimension_of(&terms.first()?.items)?,
        };
        base.checked_pow(self.power.halves(), 2)
    }
}

pub(super) fn dimension_of(items: &[Item]) -> Option<Dimension> {
    items.iter().try_fold(Dimension::NONE, |product, item| {
        product.plus_multiple(item.dimension()?, if item.join == Join::Over { -1 } else { 1 })
    })
}
