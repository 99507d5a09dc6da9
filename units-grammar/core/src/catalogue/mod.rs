//! Every built-in unit and named quantity.
//!
//! The data is in the text files beside this file, each of which describes its columns at the top.
//! The build script turns them into static tables, and this module looks spellings up in those. The
//! parser, the macros and printing all get their units from here.
//!
//! | File | One row is |
//! |---|---|
//! | `units.txt` | a unit, with its symbols, definition, prefixes and names |
//! | `spellings.txt` | something more about a spelling: a second meaning, or why it is refused |
//! | `labels.txt` | a label that may follow a unit, such as the `AC` of `230 V AC` |
//! | `levels.txt` | a decibel unit and its reference |
//! | `quantities.txt`, `aliases.txt` | a type in `units::si` |
//! | `released/` | a frozen copy, by which `is_added` tells new spellings from released ones |
//!
//! ```
//! use units_grammar::catalogue;
//!
//! assert_eq!(catalogue::symbol("km").unwrap().factor.ratio(), Some((1000, 1)));
//! assert_eq!(catalogue::name("feet"), catalogue::symbol("ft"));
//! ```

#[cfg(feature = "parser")]
mod additions;
#[cfg_attr(not(feature = "parser"), allow(dead_code))]
pub(crate) mod key;
#[cfg(feature = "parser")]
mod labels;
mod levels;
#[cfg_attr(not(feature = "parser"), allow(dead_code))]
mod prefix;
#[cfg(feature = "parser")]
mod search;
#[cfg(feature = "parser")]
mod spellings;
#[cfg(all(test, feature = "parser"))]
mod tests;

#[cfg(feature = "parser")]
pub use additions::{is_added, overlaps_addition};
pub use levels::Reference;
pub use prefix::{PREFIXES, Prefix};
#[cfg(feature = "parser")]
pub(crate) use {labels::*, prefix::NO_PREFIX, search::*, spellings::*};

use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

/// One unit of the catalogue, which is one row of `units.txt`.
///
/// ```
/// let foot = units_grammar::catalogue::entries().iter().find(|e| e.symbols == ["ft"]);
/// assert_eq!(foot.unwrap().definition, "12 in");
/// ```
#[derive(Debug)]
pub struct Entry {
    /// The heading of its section.
    pub section: &'static str,
    /// Its symbols, the printed one first.
    pub symbols: &'static [&'static str],
    /// Its names, in the singular.
    pub names: &'static [&'static str],
    /// Its size in other units, or `base`.
    pub definition: &'static str,
    /// The prefixes that its names take, as a bit for each of [`PREFIXES`].
    name_prefixes: u64,
    /// The same for its symbols, which may take fewer: `PS` is not a petasiemens.
    symbol_prefixes: u64,
    /// Its index in `ENTRIES` and `UNIT_DEFS`.
    index: usize,
}

impl Entry {
    /// Its size, dimension and origin.
    pub const fn unit_def(&self) -> UnitDef {
        UNIT_DEFS[self.index]
    }

    /// The prefixes that its names take, and for each whether its symbols do too.
    pub fn prefixes(&self) -> impl Iterator<Item = (&'static Prefix, bool)> {
        let taken = (1..PREFIXES.len()).filter(|i| self.name_prefixes >> i & 1 == 1);
        taken.map(|i| (&PREFIXES[i], self.symbol_prefixes >> i & 1 == 1))
    }
}

/// A kind of quantity that has a type in `units::si`.
///
/// ```
/// # use units_grammar::catalogue;
/// let newton = catalogue::symbol("N").unwrap();
/// assert_eq!(catalogue::quantity(newton.dimension).unwrap().name, "Force");
/// ```
#[derive(Debug)]
pub struct NamedQuantity {
    /// The name of the type.
    pub name: &'static str,
    /// Its usual coherent unit.
    pub unit: &'static str,
    /// Its dimension.
    pub dimension: Dimension,
}

/// A symbol with its prefix, such as `km`. It repeats the parts of its unit that the fast path
/// needs most, so that the usual unit takes one load from memory and not two.
#[cfg_attr(not(feature = "parser"), allow(dead_code))]
pub(crate) struct Symbol {
    key: u64,
    pub(crate) dimension: Dimension,
    /// The powers of two and five in its factor, prefix included.
    pub(crate) twos: i16,
    pub(crate) fives: i16,
    /// The index of its unit in `ENTRIES` and `UNIT_DEFS`.
    unit: u16,
    /// The flags of [`key`].
    pub(crate) flags: u8,
    /// The largest magnitude among the doubled exponents of its dimension. The fast path adds these
    /// up to know that the exponents of a product are in range, without unpacking them.
    pub(crate) max_halves: u8,
}

impl Symbol {
    /// The symbol with this key. An empty slot holds an index beyond the table, which ends the
    /// search.
    #[inline(always)]
    pub(crate) fn find(key: u64) -> Option<&'static Symbol> {
        let mut slot = key::first_slot(key, key::SYMBOL_SLOTS);
        loop {
            let row = u16::from_le_bytes([SYMBOL_SLOTS[2 * slot], SYMBOL_SLOTS[2 * slot + 1]]);
            let symbol = SYMBOLS.get(usize::from(row))?;
            if symbol.key == key {
                return Some(symbol);
            }
            slot = (slot + 1) % key::SYMBOL_SLOTS;
        }
    }

    #[inline(always)]
    pub(crate) fn factor(&self) -> Factor {
        Factor {
            twos: self.twos.into(),
            fives: self.fives.into(),
            ..UNIT_DEFS[usize::from(self.unit)].factor
        }
    }

    #[inline]
    pub(crate) fn unit_def(&self) -> UnitDef {
        UnitDef { factor: self.factor(), ..UNIT_DEFS[usize::from(self.unit)] }
    }
}

/// Every unit of the catalogue, in order.
///
/// ```
/// assert_eq!(units_grammar::catalogue::entries()[0].names, ["metre"]);
/// ```
pub const fn entries() -> &'static [Entry] {
    &ENTRIES
}

/// Every named quantity.
///
/// ```
/// assert!(units_grammar::catalogue::quantities().iter().any(|q| q.name == "Torque"));
/// ```
pub const fn quantities() -> &'static [NamedQuantity] {
    &QUANTITIES
}

/// The further types of `units::si`, whose names appear in no message and affect no printed text.
///
/// ```
/// assert!(units_grammar::catalogue::aliases().iter().any(|q| q.name == "Stiffness"));
/// ```
pub const fn aliases() -> &'static [NamedQuantity] {
    &ALIASES
}

/// The first named quantity with this dimension.
///
/// ```
/// # use units_grammar::{Base, Dimension, catalogue};
/// assert_eq!(catalogue::quantity(Dimension::of(Base::Time)).unwrap().unit, "s");
/// ```
#[inline]
pub const fn quantity(dimension: Dimension) -> Option<&'static NamedQuantity> {
    let row = QUANTITY_SLOTS[quantity_slot(&QUANTITY_SLOTS, dimension)] as usize;
    if row < QUANTITIES.len() { Some(&QUANTITIES[row]) } else { None }
}

/// A hash table from a dimension to its row of `QUANTITIES`, since printing looks one up each time.
/// It is filled from the last row to the first, so that the first row of a dimension stays.
static QUANTITY_SLOTS: [u8; 256] = {
    let (mut slots, mut row) = ([u8::MAX; 256], QUANTITIES.len());
    while row > 0 {
        row -= 1;
        slots[quantity_slot(&slots, QUANTITIES[row].dimension)] = row as u8;
    }
    slots
};

/// The slot that holds this dimension, or the empty one where it would go.
#[inline]
const fn quantity_slot(slots: &[u8; 256], dimension: Dimension) -> usize {
    let mut slot = key::first_slot(dimension.digits() as u64, slots.len());
    while slots[slot] != u8::MAX && !QUANTITIES[slots[slot] as usize].dimension.same(dimension) {
        slot = (slot + 1) % slots.len();
    }
    slot
}

/// The prefix and the symbol in which to print a unit of this size: those of the first unit that
/// has it. Additions are left out, because a user may have defined them otherwise, and so that a
/// new unit does not change what is printed.
///
/// ```
/// # use units_grammar::catalogue;
/// let millivolt = catalogue::symbol("mV").unwrap();
/// assert_eq!(catalogue::spelling(millivolt.factor, millivolt.dimension), Some(("m", "V")));
/// ```
pub const fn spelling(
    factor: Factor,
    dimension: Dimension,
) -> Option<(&'static str, &'static str)> {
    let mut index = 0;
    while index < ENTRIES.len() {
        let (entry, unit, prefixes) = (&ENTRIES[index], &UNIT_DEFS[index], PRINTED_PREFIXES[index]);
        index += 1;
        if !unit.dimension.same(dimension) || !matches!(unit.origin, Origin::None) {
            continue;
        }
        let ratio = factor.over(unit.factor).reduced();
        let may_be_prefix = ratio.numerator == ratio.denominator && ratio.pi == 0 && !ratio.rounded;
        let mut at = 0;
        while may_be_prefix && at < PREFIXES.len() {
            let Prefix { symbol, twos, fives, .. } = PREFIXES[at];
            if twos as i32 == ratio.twos && fives as i32 == ratio.fives && prefixes >> at & 1 == 1 {
                return Some((symbol, entry.symbols[0]));
            }
            at += 1;
        }
    }
    None
}

/// The meaning of a symbol, which may have a prefix.
///
/// ```
/// assert!(units_grammar::catalogue::symbol("mkg").is_none());
/// ```
pub fn symbol(symbol: &str) -> Option<UnitDef> {
    Symbol::find(key_of(symbol)?).map(Symbol::unit_def)
}

/// The key of any text. A leading NUL would not show in the key, so `"\0m"` must not have one.
#[inline]
fn key_of(text: &str) -> Option<u64> {
    key::key(text.as_bytes()).filter(|_| !text.starts_with('\0'))
}

/// The meaning of a name in lower case, with single spaces, which may have a prefix.
///
/// ```
/// # use units_grammar::catalogue;
/// assert_eq!(catalogue::name("kilowatt hours"), catalogue::symbol("kWh"));
/// ```
pub fn name(name: &str) -> Option<UnitDef> {
    without_prefixes(name).find_map(|(prefix, rest)| {
        let entry = entry_named(rest)?;
        let unit = entry.unit_def();
        let factor = unit.factor.times(PREFIXES[prefix].factor());
        (entry.name_prefixes >> prefix & 1 == 1).then_some(UnitDef { factor, ..unit })
    })
}

/// The entry that has this name, which has no prefix.
#[inline]
fn entry_named(name: &str) -> Option<&'static Entry> {
    let mut slot = key::first_name_slot(name.as_bytes());
    loop {
        let row = u16::from_le_bytes([NAME_SLOTS[2 * slot], NAME_SLOTS[2 * slot + 1]]);
        match NAMES.get(usize::from(row))? {
            &(listed, entry) if listed == name => return Some(&ENTRIES[usize::from(entry)]),
            _ => slot = (slot + 1) % key::NAME_SLOTS,
        }
    }
}

/// For each letter, the set of the prefixes whose names start with it, and the empty prefix. The
/// index is the letter's code modulo 32.
static PREFIXES_BY_LETTER: [u64; 32] = {
    let (mut masks, mut at) = ([1; 32], 1);
    while at < PREFIXES.len() {
        masks[PREFIXES[at].name.as_bytes()[0] as usize % 32] |= 1 << at;
        at += 1;
    }
    masks
};

/// Each way to split a name into the index of a prefix and the rest. The empty prefix comes first.
fn without_prefixes(name: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut remaining = PREFIXES_BY_LETTER[name.bytes().next().map_or(0, usize::from) % 32];
    let indices = core::iter::from_fn(move || {
        let index = core::num::NonZero::new(remaining)?.trailing_zeros() as usize;
        // Clear the lowest set bit.
        remaining &= remaining - 1;
        Some(index)
    });
    indices.filter_map(move |index| {
        // Comparing with an empty string is slow on some processors.
        if index == 0 {
            return Some((0, name));
        }
        let rest = name.strip_prefix(PREFIXES[index].name)?;
        Some((index, rest.strip_prefix(' ').unwrap_or(rest)))
    })
}
