//! The resolved tree: a sum of terms, each of which is a product of items.
//!
//! It has the shape of the syntax tree, but its numbers have values and its words have units. One
//! tree stands for every reading of its text, and `evaluate` picks a reading with a `Choice`.

use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::Context;
use crate::number::{Complex, Real};
use crate::parser::fault::{Choice, Span};
use crate::parser::full_dimension::FullDimension;
use crate::{Dimension, UnitDef};

#[derive(Default)]
pub(in crate::parser) struct Tree {
    /// There is at least one term.
    pub terms: Vec<Term>,
    pub ambiguities: Vec<Ambiguity>,
    /// Whether any item may or may not belong under the slash before it, as in `W/m K`.
    pub has_ambiguous_slash: bool,
    /// Whether the text has hertz. They count cycles, so "per radian" is never implied.
    pub has_hertz: bool,
    /// Whether the text has a unit of energy or power, so that it is no torque: `40 J`.
    pub has_energy_unit: bool,
    pub other_notation: Option<Notation>,
}

/// What a text that reads as arithmetic may be instead. Only its value can tell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Notation {
    /// `230/400 V` is two values, if nameplates give two values of that dimension.
    Pair,
    /// `210 × 297 mm` is a size, if its unit is one that sizes are given in.
    Size,
    /// `4 mA - 20 mA` is a range, if the difference is negative.
    Range,
    /// `5 V/2 A` is two ratings, unless the reading that fits has `A` under the slash.
    Ratings,
}

/// A product, with the signs that stand before it.
pub(in crate::parser) struct Term {
    /// The `-` that subtracts this term from the terms before it.
    pub subtracted: Option<Span>,
    /// Whether the term itself starts with a minus sign.
    pub negative: bool,
    /// There is at least one item.
    pub items: Vec<Item>,
    /// Whether the term was written as mixed units. Its only item is then the group of their sum.
    pub is_mixed: bool,
}

/// One factor of a product. It may cover several factors of the syntax tree, as `nautical mile` does.
pub(in crate::parser) struct Item {
    pub join: Join,
    pub atom: Atom,
    pub power: Power,
    /// Whether a minus sign follows the operator before the item, as in `2 * -3`.
    pub negative: bool,
    /// Whether the item may belong under the slash before it, as the `K` of `W/m K` may.
    pub may_divide: bool,
    /// Whether the item was written in parentheses or brackets.
    pub enclosed: bool,
    /// Whether the atom is a unit, or a group with a unit at any depth.
    pub has_unit: bool,
    /// Whether the atom is a number, or a group with a number at any depth.
    pub has_number: bool,
    /// The span of the atom, with any word such as `square` before it.
    pub span: Span,
    /// The offset after the exponent, or the end of `span` if there is no exponent.
    pub end: usize,
}

/// How an item is joined to the item before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Join {
    /// `*` or `×`.
    Times,
    /// `_`, which multiplies from left to right as `*` does, and also joins a number to its unit.
    Underscore,
    /// A space, `·`, `.`, a hyphen or nothing. After a slash, such a product has two readings.
    Beside,
    /// `/` or `per`.
    Over,
}

/// What an item is, apart from its exponent.
pub(in crate::parser) enum Atom {
    /// A number that is written in digits.
    Numeral(Complex),
    /// A number that is written as a word, such as `pi`.
    Constant(Complex),
    Unit(Word),
    /// The terms of a sum in parentheses.
    Group(Vec<Term>),
}

/// A word that stands for a unit.
#[derive(Clone, Copy)]
pub(in crate::parser) struct Word {
    /// The unit of its first meaning. The checks of this stage go by that meaning.
    pub unit: UnitDef,
    /// Its index in `Tree::ambiguities`, or `None` if `unit` is all that it can mean.
    pub ambiguity: Option<usize>,
}

/// The exponent of an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Power {
    None,
    /// Twice the exponent of `m^2`, `m²`, `square m` or `√Hz`.
    Halves(i32),
    /// Digits that touch a symbol. They are an exponent in `m2`, but the next number in `5ft3in`.
    Glued(i32),
}

/// A word with several meanings, or one that is two symbols run together. Its occurrences share an
/// `Ambiguity` where their contexts allow the same meanings, so a reading gives all the same one.
pub(in crate::parser) struct Ambiguity {
    pub word: String,
    /// The context of the first occurrence.
    pub context: Context,
    pub spans: Vec<Span>,
    pub meanings: Vec<Meaning>,
}

/// One thing that a word can stand for.
pub(in crate::parser) struct Meaning {
    /// The first of two symbols that are run together: the `N` of `Ncm`. `unit` is then the second,
    /// and an exponent belongs to the second alone.
    pub first_symbol: Option<UnitDef>,
    pub unit: UnitDef,
    /// Whether a text may be read with this meaning. If not, it only serves to make the word
    /// ambiguous: millihertz keeps `mhz` from being read as megahertz.
    pub is_accepted: bool,
    /// One of [`rank`], or a little more for a split.
    pub rank: u8,
    /// A spelling that has only this meaning, for an error to suggest.
    pub spelling: String,
}

/// The ranks of meanings. Of the readings that fit, that with the lowest sum of ranks is taken.
pub(in crate::parser) mod rank {
    /// The user's meaning of a word, or else the catalogue's.
    pub const PLAIN: u8 = 0;
    /// The catalogue's meaning of a word that the user has given another.
    pub const BEHIND_MAPPED: u8 = 1;
    /// A second meaning from `spellings.txt`: `lb` as a force.
    pub const SECOND_MEANING: u8 = 2;
    /// Two symbols that are run together: `Ncm`.
    pub const SPLIT: u8 = 4;
    /// A symbol in another letter case: `KG`.
    pub const OTHER_CASE: u8 = 8;
}

impl Tree {
    /// The tree of one term that has only one reading.
    pub fn of(term: Term) -> Tree {
        Tree { terms: Vec::from([term]), ..Tree::default() }
    }

    pub fn span(&self) -> Span {
        self.terms[0].span().start..self.terms[self.terms.len() - 1].span().end
    }

    pub fn has_unit(&self) -> bool {
        self.terms.iter().any(Term::has_unit)
    }

    /// The meaning that a reading gives to `ambiguities[index]`.
    pub fn meaning(&self, index: usize, choice: &Choice) -> &Meaning {
        &self.ambiguities[index].meanings[choice.meanings[index]]
    }

    /// The meaning that a reading gives to each of `ambiguities`.
    pub fn meanings(&self, choice: &Choice) -> impl Iterator<Item = &Meaning> {
        (0..self.ambiguities.len()).map(|index| self.meaning(index, choice))
    }
}

impl From<UnitDef> for Word {
    fn from(unit: UnitDef) -> Word {
        Word { unit, ambiguity: None }
    }
}

impl Meaning {
    pub fn new(unit: UnitDef, rank: u8, spelling: String) -> Meaning {
        Meaning { first_symbol: None, unit, is_accepted: true, rank, spelling }
    }
}

impl Power {
    /// Twice the exponent.
    pub fn halves(self) -> i32 {
        match self {
            Power::None => 2,
            Power::Halves(halves) => halves,
            Power::Glued(exponent) => 2 * exponent,
        }
    }
}

impl Term {
    /// A product with no sign.
    pub fn of(items: impl Into<Vec<Item>>) -> Term {
        Term { subtracted: None, negative: false, items: items.into(), is_mixed: false }
    }

    /// Mixed units: the sum of `components`, to all of which a sign of the term applies.
    pub fn mixed(components: Vec<Term>, span: Span) -> Term {
        Term { is_mixed: true, ..Term::of([Item::new(Atom::Group(components), span)]) }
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

impl Item {
    /// An item with no operator before it, and no exponent.
    pub fn new(atom: Atom, span: Span) -> Item {
        let (has_unit, has_number) = match &atom {
            Atom::Numeral(_) | Atom::Constant(_) => (false, true),
            Atom::Unit(_) => (true, false),
            Atom::Group(terms) => {
                (terms.iter().any(Term::has_unit), terms.iter().any(Term::has_number))
            }
        };
        Item {
            join: Join::Beside,
            atom,
            power: Power::None,
            negative: false,
            may_divide: false,
            enclosed: false,
            has_unit,
            has_number,
            end: span.end,
            span,
        }
    }

    pub fn of_number(number: Real, span: Span) -> Item {
        Item::new(Atom::Numeral(number.into()), span)
    }

    pub fn of_unit(word: impl Into<Word>, span: Span) -> Item {
        Item::new(Atom::Unit(word.into()), span)
    }

    /// The span of the item with its exponent.
    pub fn full_span(&self) -> Span {
        self.span.start..self.end
    }

    pub fn word(&self) -> Option<&Word> {
        if let Atom::Unit(word) = &self.atom { Some(word) } else { None }
    }

    /// The unit of an item that is one word, whatever its exponent.
    pub fn unit(&self) -> Option<UnitDef> {
        self.word().map(|word| word.unit)
    }

    /// The unit of an item that is one word with no exponent.
    pub fn simple_unit(&self) -> Option<UnitDef> {
        self.unit().filter(|_| self.power == Power::None)
    }

    /// The text between the item `before` and this item.
    pub fn gap<'a>(&self, before: &Item, text: &'a str) -> &'a str {
        text.get(before.end..self.span.start).unwrap_or("")
    }

    /// Whether the item is a number in digits, and not in parentheses.
    pub fn is_bare_numeral(&self) -> bool {
        matches!(self.atom, Atom::Numeral(_)) && !self.enclosed
    }

    /// Whether the item is a number in digits, with neither parentheses nor an exponent.
    pub fn is_simple_numeral(&self) -> bool {
        self.is_bare_numeral() && self.power == Power::None
    }

    pub fn has_glued_digits(&self) -> bool {
        matches!(self.power, Power::Glued(_))
    }

    /// Whether no `*` or `/` separates this item from the item before it.
    pub fn is_adjacent(&self) -> bool {
        matches!(self.join, Join::Beside | Join::Underscore)
    }

    /// The dimension by the first meaning of each word, or `None` if an exponent is out of range.
    pub fn full_dimension(&self) -> Option<FullDimension> {
        let base: FullDimension = match &self.atom {
            Atom::Numeral(_) | Atom::Constant(_) => FullDimension::NONE,
            Atom::Unit(word) => FullDimension::of(word.unit),
            Atom::Group(terms) => dimension_of(&terms.first()?.items)?,
        };
        base.pow_halves(self.power.halves())
    }

    /// The same, but `None` too if the dimension has a custom base.
    pub fn dimension(&self) -> Option<Dimension> {
        self.full_dimension().filter(|full| !full.is_custom()).map(|full| full.built_in)
    }
}

pub(super) fn span_of(items: &[Item]) -> Span {
    let start = items.first().map_or(0, |item| item.span.start);
    start..items.last().map_or(start, |item| item.end)
}

/// The dimension of a product from left to right, by the first meaning of each word.
pub(super) fn dimension_of(items: &[Item]) -> Option<FullDimension> {
    items.iter().try_fold(FullDimension::NONE, |product, item| {
        product.times_power(item.full_dimension()?, if item.join == Join::Over { -2 } else { 2 })
    })
}
