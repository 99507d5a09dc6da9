//! Every built-in unit and named quantity.
//!
//! The source is the text files beside this file.
//!
//! ```
//! use units_grammar::catalogue;
//!
//! assert_eq!(catalogue::symbol("km").unwrap().factor.ratio(), Some((1000, 1)));
//! assert_eq!(catalogue::name("feet"), catalogue::symbol("ft"));
//! ```

#[cfg_attr(not(feature = "parser"), allow(dead_code))]
pub(crate) mod key;
mod levels;
mod prefix;
#[cfg(all(test, feature = "parser"))]
mod tests;

pub use levels::Reference;
pub use prefix::{PREFIXES, Prefix};

use crate::{Dimension, Factor, Origin, UnitDef};

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

/// One line of the catalogue.
///
/// ```
/// let foot = units_grammar::catalogue::entries().iter().find(|e| e.symbols == ["ft"]);
/// assert_eq!(foot.unwrap().definition, "12 in");
/// ```
#[derive(Debug)]
pub struct Entry {
    /// The heading that it stands under.
    pub section: &'static str,
    /// Its symbols, the printed one first.
    pub symbols: &'static [&'static str],
    /// Its names, in the singular.
    pub names: &'static [&'static str],
    /// Its size in other units, or `base`.
    pub definition: &'static str,
    prefixes: u64,
    symbol_prefixes: u64,
    index: usize,
}

impl Entry {
    /// Its meaning.
    pub const fn scale(&self) -> UnitDef {
        SCALES[self.index]
    }

    /// The prefixes that its names take, and for each whether its symbols do too.
    pub fn prefixes(&self) -> impl Iterator<Item = (&'static Prefix, bool)> {
        let taken = (1..PREFIXES.len()).filter(|i| self.prefixes >> i & 1 == 1);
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

/// A symbol with its prefix. It repeats what the lane needs of its unit, to save it a load.
#[cfg_attr(not(feature = "parser"), allow(dead_code))]
pub(crate) struct Symbol {
    key: u64,
    pub(crate) dimension: Dimension,
    /// The powers of two and five in its factor, prefix included.
    pub(crate) twos: i16,
    pub(crate) fives: i16,
    unit: u16,
    pub(crate) flags: u8,
    /// The size of its largest doubled exponent.
    pub(crate) reach: u8,
}

/// A row of the generated table.
const fn row(
    key: u64,
    digits: i64,
    twos: i16,
    fives: i16,
    unit: u16,
    flags: u8,
    reach: u8,
) -> Symbol {
    Symbol { key, dimension: Dimension::from_digits(digits), twos, fives, unit, flags, reach }
}

impl Symbol {
    #[inline(always)]
    pub(crate) fn find(key: u64) -> Option<&'static Symbol> {
        let mut slot = key::home(key);
        loop {
            let row = u16::from_le_bytes([SLOTS[2 * slot], SLOTS[2 * slot + 1]]);
            let symbol = SYMBOLS.get(usize::from(row))?;
            if symbol.key == key {
                return Some(symbol);
            }
            slot = (slot + 1) % key::SLOTS;
        }
    }

    #[inline(always)]
    pub(crate) fn factor(&self) -> Factor {
        Factor {
            twos: self.twos.into(),
            fives: self.fives.into(),
            ..SCALES[usize::from(self.unit)].factor
        }
    }

    #[inline]
    pub(crate) fn scale(&self) -> UnitDef {
        UnitDef { factor: self.factor(), ..SCALES[usize::from(self.unit)] }
    }
}

/// Every line of the catalogue, in order.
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

/// The further names of types, which name no dimension in messages.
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
    let row = NAMED_SLOTS[named_slot(&NAMED_SLOTS, dimension)] as usize;
    if row < QUANTITIES.len() { Some(&QUANTITIES[row]) } else { None }
}

/// An open-addressed hash table of rows of `QUANTITIES`, since printing looks one up each time.
static NAMED_SLOTS: [u8; 256] = {
    let (mut slots, mut row) = ([u8::MAX; 256], QUANTITIES.len());
    while row > 0 {
        row -= 1;
        slots[named_slot(&slots, QUANTITIES[row].dimension)] = row as u8;
    }
    slots
};

/// The slot that holds this dimension, or the empty one where it would go.
#[inline]
const fn named_slot(slots: &[u8; 256], dimension: Dimension) -> usize {
    let mut slot = key::home(dimension.digits() as u64) * 256 / key::SLOTS;
    while slots[slot] != u8::MAX && !QUANTITIES[slots[slot] as usize].dimension.same(dimension) {
        slot = (slot + 1) % 256;
    }
    slot
}

/// The prefix and the symbol of the first unit that has this size, if one has.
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
    let mut i = 0;
    while i < ENTRIES.len() {
        let (entry, scale) = (&ENTRIES[i], &SCALES[i]);
        i += 1;
        let is_plain = matches!(scale.origin, Origin::None);
        if !scale.dimension.same(dimension) || !is_plain || entry.symbols.is_empty() {
            continue;
        }
        let rest = factor.over(scale.factor).reduced();
        let is_power = rest.numerator == rest.denominator && rest.pi == 0 && !rest.rounded;
        let mut p = 0;
        while is_power && p < PREFIXES.len() {
            let fits =
                PREFIXES[p].twos as i32 == rest.twos && PREFIXES[p].fives as i32 == rest.fives;
            if fits && entry.symbol_prefixes >> p & 1 == 1 {
                return Some((PREFIXES[p].symbol, entry.symbols[0]));
            }
            p += 1;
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
    // A leading NUL would not show in the key.
    let key = key::key(symbol.as_bytes()).filter(|_| !symbol.starts_with('\0'))?;
    Symbol::find(key).map(Symbol::scale)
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
        let scale = entry.scale();
        let factor = scale.factor.times(PREFIXES[prefix].factor());
        (entry.prefixes >> prefix & 1 == 1).then_some(UnitDef { factor, ..scale })
    })
}

#[inline]
fn entry_named(name: &str) -> Option<&'static Entry> {
    let mut slot = key::name_home(name.as_bytes());
    loop {
        let row = u16::from_le_bytes([NAME_SLOTS[2 * slot], NAME_SLOTS[2 * slot + 1]]);
        match NAMES.get(usize::from(row))? {
            &(own, entry) if own == name => return Some(&ENTRIES[usize::from(entry)]),
            _ => slot = (slot + 1) % key::NAME_SLOTS,
        }
    }
}

/// For each letter, a bit for each prefix whose name starts with it. The first prefix is none.
static PREFIXES_BY_LETTER: [u64; 32] = {
    let (mut masks, mut at) = ([1; 32], 1);
    while at < PREFIXES.len() {
        masks[PREFIXES[at].name.as_bytes()[0] as usize % 32] |= 1 << at;
        at += 1;
    }
    masks
};

/// The name itself, then what is left of it after each prefix that it starts with.
fn without_prefixes(name: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut left = PREFIXES_BY_LETTER[name.bytes().next().map_or(0, usize::from) % 32];
    let indices = core::iter::from_fn(move || {
        let index = core::num::NonZero::new(left)?.trailing_zeros() as usize;
        left &= left - 1;
        Some(index)
    });
    indices.filter_map(move |index| {
        // To compare with an empty string is slow on some processors.
        if index == 0 {
            return Some((0, name));
        }
        let rest = name.strip_prefix(PREFIXES[index].name)?;
        Some((index, rest.strip_prefix(' ').unwrap_or(rest)))
    })
}

#[cfg(feature = "parser")]
mod search;
#[cfg(feature = "parser")]
pub(crate) use search::{
    in_other_case, in_words, is_si, is_unprefixed, may_start_name, name_with_symbol_prefix,
    names_from, starts_name,
};
#[cfg(feature = "parser")]
mod spellings;
#[cfg(feature = "parser")]
pub(crate) use spellings::{Context, Standing, refusal, senses, senses_anywhere, stands, targets};
#[cfg(feature = "parser")]
mod labels;
#[cfg(feature = "parser")]
pub(crate) use labels::{Effect, is_label, label};
