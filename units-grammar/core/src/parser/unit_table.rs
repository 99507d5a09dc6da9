//! A user's own units, as a table that a macro can write out and a text can be looked up in.

use alloc::borrow::Cow;
use alloc::string::String;

use crate::UnitDef;
use crate::catalogue::{PREFIXES, Prefix};

/// The most bases of their own that a table, a type or a text can have.
pub const MAX_BASES: usize = 9;

/// The longest symbol or name, in bytes.
pub(super) const MAX_SPELLING: usize = 48;

/// The longest that it can be with a prefix.
pub(super) const MAX_PREFIXED: usize = MAX_SPELLING + 7;

/// The units of one text of definitions.
///
/// ```
/// # use units_grammar::Options;
/// let table = units_grammar::read_definitions("px = base", true, &Options::new()).unwrap();
/// assert_eq!(table.bases[0], "px");
/// ```
#[derive(Clone, Debug)]
pub struct Definitions {
    /// The symbol for each slot of a scale's `own`.
    pub bases: Cow<'static, [Cow<'static, str>]>,
    /// Each unit, and a bit for each prefix that it takes.
    pub units: Cow<'static, [(UnitDef, u64)]>,
    /// Each symbol with the place of its unit, sorted.
    pub symbols: Cow<'static, [(Cow<'static, str>, u16)]>,
    /// The same for names, in lower case.
    pub names: Cow<'static, [(Cow<'static, str>, u16)]>,
    /// Whether a spelling is also one of the catalogue's.
    pub hides: bool,
}

impl Definitions {
    /// The place and the prefix of the unit that is spelled so. Whole spellings come first.
    pub(super) fn find(&self, spelling: &str) -> Option<(usize, &'static Prefix)> {
        let search = |rows: &[(Cow<'_, str>, u16)], at: usize, rest: &str| {
            let unit = usize::from(rows[rows.binary_search_by(|row| (*row.0).cmp(rest)).ok()?].1);
            (self.units[unit].1 >> at & 1 == 1).then_some((unit, &PREFIXES[at]))
        };
        let name = as_name(spelling);
        PREFIXES.iter().enumerate().find_map(|(at, prefix)| {
            let symbol = spelling
                .strip_prefix(prefix.symbol)
                .and_then(|rest| search(&self.symbols, at, rest));
            symbol.or_else(|| search(&self.names, at, name.strip_prefix(prefix.name)?))
        })
    }

    /// Every spelling with every prefix that it takes, the place of its unit, and whether it is a name.
    pub(super) fn spellings(&self) -> impl Iterator<Item = (String, usize, bool)> {
        let rows = self
            .symbols
            .iter()
            .map(|row| (row, false))
            .chain(self.names.iter().map(|row| (row, true)));
        rows.flat_map(|((spelling, unit), is_name)| {
            let unit = usize::from(*unit);
            let taken = self.units[unit].1;
            let prefixes = PREFIXES.iter().enumerate().filter(move |(at, _)| taken >> at & 1 == 1);
            prefixes.map(move |(_, prefix)| {
                (
                    [if is_name { prefix.name } else { prefix.symbol }, spelling].concat(),
                    unit,
                    is_name,
                )
            })
        })
    }
}

/// A spelling as the table of names has it.
pub(super) fn as_name(spelling: &str) -> String {
    spelling.to_lowercase().replace(['_', '-'], " ")
}
