//! An expression with its words looked up, ready to be evaluated under each of its readings.

use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::Context;
use crate::number::Complex;
use crate::parser::fault::{Extent, Span};
use crate::{Dimension, UnitDef};

pub(in crate::parser) struct Tree {
    pub terms: Vec<Term>,
    pub doubts: Vec<Doubt>,
    /// Whether a product follows a slash anywhere.
    pub has_slash_doubt: bool,
    /// Whether hertz occur, which count cycles and so rule out an unsaid radian.
    pub counts_cycles: bool,
    /// Whether a unit of energy or power occurs, which rules out a torque with no radian.
    pub names_energy: bool,
    pub look_alike: Option<LookAlike>,
}

/// What the whole text is, rather than arithmetic, if its value turns out as stated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum LookAlike {
    /// It has a dimension that nameplates give two values of.
    Pair,
    /// It is a length or a voltage.
    Size,
    /// It is negative.
    Range,
    /// The unit after `5 V/2` is not read as under the slash.
    Ratings,
}

/// A product, with the sign that stands before it.
pub(in crate::parser) struct Term {
    /// Where the `-` that subtracts it from the terms before it is.
    pub subtracted: Option<Span>,
    /// Whether it has a minus sign of its own.
    pub negative: bool,
    /// Never empty.
    pub items: Vec<Item>,
    /// Whether it was written as mixed units, and is now one group that holds their sum.
    pub is_mixed: bool,
}

/// One factor of a product.
pub(in crate::parser) struct Item {
    pub join: Join,
    pub atom: Atom,
    pub power: Power,
    pub negative: bool,
    /// Whether it may belong under the slash before it.
    pub may_divide: bool,
    /// Whether it was written in parentheses.
    pub enclosed: bool,
    pub has_unit: bool,
    pub has_number: bool,
    /// Without what follows it, such as its exponent.
    pub span: Span,
    /// With its exponent.
    pub end: usize,
}

/// How an item is joined to the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Join {
    /// `*` or `×`.
    Times,
    /// `_`: a product that goes left to right, and also the gap between a number and its unit.
    Underscore,
    /// A space, `·`, `.`, a hyphen or nothing: after a slash, it has two readings.
    Beside,
    /// `/` or `per`.
    Over,
}

pub(in crate::parser) enum Atom {
    /// Written in digits.
    Numeral(Complex),
    /// Written as a word, as `pi`.
    Constant(Complex),
    Unit(Word),
    Group(Vec<Term>),
}

#[derive(Clone, Copy)]
pub(in crate::parser) struct Word {
    /// The first of its meanings.
    pub scale: UnitDef,
    /// Its place in `Tree::doubts`, unless that scale is all there is to it.
    pub doubt: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Power {
    None,
    /// Twice the exponent.
    Written(i32),
    /// Digits glued to a symbol, which may yet turn out to be the next number of mixed units.
    Glued(i32),
}

/// A spelling with several meanings. It has the same one wherever it stands alike in a text.
pub(in crate::parser) struct Doubt {
    pub word: String,
    pub context: Context,
    pub spans: Vec<Span>,
    pub meanings: Vec<Meaning>,
}

pub(in crate::parser) struct Meaning {
    /// The first of two symbols that are run together. An exponent belongs to the second alone.
    pub lead: Option<UnitDef>,
    pub scale: UnitDef,
    /// Whether it is read. One that is not can still make another ambiguous.
    pub is_read: bool,
    /// Meanings of a higher rank are taken only where none of a lower rank fits the target.
    pub rank: u8,
    /// A spelling that has this meaning alone.
    pub spelling: String,
}

impl Tree {
    pub fn span(&self) -> Span {
        span_of_sum(&self.terms)
    }
}

impl Meaning {
    pub fn new(scale: UnitDef, rank: u8, spelling: String) -> Meaning {
        Meaning { lead: None, scale, is_read: true, rank, spelling }
    }
}

impl Power {
    pub fn halves(self) -> i32 {
        match self {
            Power::None => 2,
            Power::Written(halves) => halves,
            Power::Glued(exponent) => 2 * exponent,
        }
    }
}

impl Term {
    pub fn of(items: Vec<Item>) -> Term {
        Term { subtracted: None, negative: false, items, is_mixed: false }
    }

    pub fn span(&self) -> Span {
        span_of(&self.items)
    }

    pub fn has_unit(&self) -> bool {
        self.items.iter().any(|item| item.has_unit)
    }

    pub fn has_number(&self) -> bool {
        self.items.iter().any(|item| item.has_number)
    }
}

pub(in crate::parser) fn span_of_sum(terms: &[Term]) -> Span {
    terms[0].span().start..terms[terms.len() - 1].span().end
}

pub(in crate::parser) fn span_of(items: &[Item]) -> Span {
    let start = items.first().map_or(0, |item| item.span.start);
    start..items.last().map_or(start, |item| item.end)
}

impl Item {
    pub fn new(join: Join, atom: Atom, span: Span) -> Item {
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

    pub fn word(&self) -> Option<&Word> {
        match &self.atom {
            Atom::Unit(word) => Some(word),
            _ => None,
        }
    }

    /// The text between the item before it and this one.
    pub fn gap<'a>(&self, before: &Item, text: &'a str) -> &'a str {
        text.get(before.end..self.span.start).unwrap_or("")
    }

    /// Its unit, if it is one word with no exponent.
    pub fn simple_unit(&self) -> Option<UnitDef> {
        self.word().map(|word| word.scale).filter(|_| self.power == Power::None)
    }

    /// Digits that stand in no parentheses.
    pub fn is_bare_numeral(&self) -> bool {
        matches!(self.atom, Atom::Numeral(_)) && !self.enclosed
    }

    /// Whether no `*` or `/` parts it from the item before it.
    pub fn is_adjacent(&self) -> bool {
        matches!(self.join, Join::Beside | Join::Underscore)
    }

    /// Its dimension and its own bases by the first meaning of each word, read left to right.
    pub fn extent(&self) -> Option<Extent> {
        let (dimension, own) = match &self.atom {
            Atom::Numeral(_) | Atom::Constant(_) => (Dimension::NONE, Dimension::NONE),
            Atom::Unit(word) => (word.scale.dimension, word.scale.custom),
            Atom::Group(terms) => extent_of(&terms.first()?.items)?,
        };
        dimension.checked_pow(self.power.halves(), 2).zip(own.checked_pow(self.power.halves(), 2))
    }

    /// Its dimension, unless it has a base of the user's own.
    pub fn dimension(&self) -> Option<Dimension> {
        self.extent().filter(|(_, own)| *own == Dimension::NONE).map(|(dimension, _)| dimension)
    }
}

pub(in crate::parser) fn extent_of(items: &[Item]) -> Option<Extent> {
    items.iter().try_fold((Dimension::NONE, Dimension::NONE), |product, item| {
        let (factor, times) = (item.extent()?, if item.join == Join::Over { -1 } else { 1 });
        product.0.plus_multiple(factor.0, times).zip(product.1.plus_multiple(factor.1, times))
    })
}
