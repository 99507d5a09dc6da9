//! The table of a user's custom units, and how a spelling is looked up in it.
//!
//! `definitions` builds a table from text, and `custom_units` finds its units in the text that is
//! being parsed. `define!` writes a table out as a `static` and `Formats` builds one at run time,
//! which is why its fields are public and are `Cow`s.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::{PREFIXES, Prefix};
use crate::{Dimension, UnitDef};

/// The most custom bases that a table, a type or a text can have. Their exponents are kept in a
/// `Dimension`, which has this many slots.
pub const MAX_BASES: usize = 9;

/// The longest symbol or name, in bytes.
pub(super) const MAX_SPELLING: usize = 48;

/// The longest spelling with a prefix. The name of a prefix has six bytes at most.
pub(super) const MAX_PREFIXED: usize = MAX_SPELLING + 7;

/// Spellings in sorted order, each with the index of its unit.
pub(super) type Spellings = Cow<'static, [(Cow<'static, str>, u16)]>;

/// The units of one text of definitions.
///
/// ```
/// # use units_grammar::Options;
/// let table = units_grammar::read_definitions("px = base", true, &Options::new()).unwrap();
/// assert_eq!(table.bases[0], "px");
/// ```
#[derive(Clone, Debug)]
pub struct Definitions {
    /// The symbol of the base in each slot of [`UnitDef::custom`].
    pub bases: Cow<'static, [Cow<'static, str>]>,
    /// Each unit, with the prefixes that it takes as a bit for each of [`PREFIXES`].
    pub units: Cow<'static, [(UnitDef, u64)]>,
    /// Each symbol with the index of its unit, sorted.
    pub symbols: Spellings,
    /// The same for names, which are in lower case.
    pub names: Spellings,
    /// Whether the catalogue alone would read some spelling differently. The fast path knows only
    /// the catalogue, so it is then turned off.
    pub hides: bool,
}

impl Definitions {
    /// The index and the prefix of the unit with this spelling. The empty prefix is tried first, so
    /// a whole spelling wins over one that only looks as if it had a prefix.
    pub(super) fn find(&self, spelling: &str) -> Option<(usize, &'static Prefix)> {
        let name: String = as_name(spelling);
        PREFIXES.iter().enumerate().find_map(|(bit, prefix)| {
            let search = |rows: &Spellings, rest: &str| {
                let row: usize = rows.binary_search_by(|row| (*row.0).cmp(rest)).ok()?;
                let unit = usize::from(rows[row].1);
                (self.units[unit].1 >> bit & 1 == 1).then_some((unit, prefix))
            };
            let symbol =
                spelling.strip_prefix(prefix.symbol).and_then(|rest| search(&self.symbols, rest));
            symbol.or_else(|| search(&self.names, name.strip_prefix(prefix.name)?))
        })
    }

    /// The meaning of what [`find`](Self::find) found. Its bases are in the slots of this table.
    pub(super) fn unit_def(&self, (unit, prefix): (usize, &Prefix)) -> UnitDef {
        let unit: UnitDef = self.units[unit].0;
        UnitDef { factor: unit.factor.times(prefix.factor()), ..unit }
    }

    /// Every spelling with every prefix that it takes, as `(spelling, index of its unit, is_name)`.
    pub(super) fn spellings(&self) -> impl Iterator<Item = (String, usize, bool)> {
        let symbols = self.symbols.iter().map(|row| (row, false));
        symbols.chain(self.names.iter().map(|row| (row, true))).flat_map(|(row, is_name)| {
            let unit = usize::from(row.1);
            Prefix::each_in(self.units[unit].1).map(move |prefix| {
                let prefix: &str = if is_name { prefix.name } else { prefix.symbol };
                ([prefix, &row.0].concat(), unit, is_name)
            })
        })
    }
}

/// Packs the doubled exponents of named bases into the `slots` of a table or of a text, which gain
/// the bases that they lack. `None` if there are then too many bases.
pub(super) fn pack_bases<B: PartialEq>(
    powers: impl IntoIterator<Item = (B, i8)>,
    slots: &mut Vec<B>,
) -> Option<Dimension> {
    let mut halves: [i8; MAX_BASES] = [0; MAX_BASES];
    for (base, exponent) in powers {
        let slot: usize = slots.iter().position(|slot| *slot == base).unwrap_or(slots.len());
        *halves.get_mut(slot)? = exponent;
        slots.extend((slot == slots.len()).then_some(base));
    }
    Dimension::from_halves(halves)
}

/// A spelling in the form of the table's names: in lower case, with spaces between its words.
pub(super) fn as_name(spelling: &str) -> String {
    spelling.to_lowercase().replace(['_', '-'], " ")
}
