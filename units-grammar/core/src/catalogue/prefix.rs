//! The decimal prefixes of SI and the binary prefixes of IEC 80000-13.
//!
//! A set of prefixes is a `u64` with a bit for each index of [`PREFIXES`]. The build script
//! includes this file too.

use crate::Factor;

/// A prefix for a unit's symbol or name.
///
/// ```
/// # use units_grammar::catalogue::Prefix;
/// assert_eq!(Prefix::decimal(-6).unwrap().symbol, "μ");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Prefix {
    /// The form that is written before a symbol, such as `k`.
    pub symbol: &'static str,
    /// The form that is written before a name, such as `kilo`.
    pub name: &'static str,
    /// The power of two in its factor.
    pub twos: i8,
    /// The power of five in its factor.
    pub fives: i8,
}

const fn decimal(symbol: &'static str, name: &'static str, power: i8) -> Prefix {
    Prefix { symbol, name, twos: power, fives: power }
}

const fn binary(symbol: &'static str, name: &'static str, twos: i8) -> Prefix {
    Prefix { symbol, name, twos, fives: 0 }
}

/// The set that holds only the empty prefix. Every unit's set of prefixes includes it.
pub(crate) const NO_PREFIX: u64 = 1;

/// The empty prefix, and then every other. Of two with the same factor, the first is printed.
pub const PREFIXES: [Prefix; 35] = [
    decimal("", "", 0),
    decimal("q", "quecto", -30),
    decimal("r", "ronto", -27),
    decimal("y", "yocto", -24),
    decimal("z", "zepto", -21),
    decimal("a", "atto", -18),
    decimal("f", "femto", -15),
    decimal("p", "pico", -12),
    decimal("n", "nano", -9),
    decimal("μ", "micro", -6),
    decimal("u", "micro", -6),
    decimal("m", "milli", -3),
    decimal("c", "centi", -2),
    decimal("d", "deci", -1),
    decimal("da", "deca", 1),
    decimal("da", "deka", 1),
    decimal("h", "hecto", 2),
    decimal("k", "kilo", 3),
    decimal("M", "mega", 6),
    decimal("G", "giga", 9),
    decimal("T", "tera", 12),
    decimal("P", "peta", 15),
    decimal("E", "exa", 18),
    decimal("Z", "zetta", 21),
    decimal("Y", "yotta", 24),
    decimal("R", "ronna", 27),
    decimal("Q", "quetta", 30),
    binary("Ki", "kibi", 10),
    binary("Mi", "mebi", 20),
    binary("Gi", "gibi", 30),
    binary("Ti", "tebi", 40),
    binary("Pi", "pebi", 50),
    binary("Ei", "exbi", 60),
    binary("Zi", "zebi", 70),
    binary("Yi", "yobi", 80),
];

impl Prefix {
    /// The set of prefixes that a word in a definition stands for: a prefix's symbol, or `all`,
    /// `small`, `large` or `binary`. It is empty for any other word.
    pub(crate) fn set(word: &str) -> u64 {
        let is_meant = |prefix: &Prefix| match word {
            "all" => prefix.fives != 0,
            "small" => prefix.fives < 0,
            "large" => prefix.fives >= 3,
            "binary" => prefix.fives != prefix.twos,
            "μ" | "u" => prefix.fives == -6,
            symbol => prefix.symbol == symbol,
        };
        (0..PREFIXES.len()).filter(|&at| is_meant(&PREFIXES[at])).fold(0, |set, at| set | 1 << at)
    }

    /// The prefixes in a set.
    pub(crate) fn each_in(set: u64) -> impl Iterator<Item = &'static Prefix> {
        (0..PREFIXES.len()).filter(move |at| set >> at & 1 == 1).map(|at| &PREFIXES[at])
    }

    /// The prefix for `10^power`.
    pub const fn decimal(power: i32) -> Option<Prefix> {
        Prefix::with_powers(power, power)
    }

    /// The prefix for `2^twos × 5^fives`.
    pub const fn with_powers(twos: i32, fives: i32) -> Option<Prefix> {
        let mut i = 0;
        while i < PREFIXES.len() {
            if PREFIXES[i].twos as i32 == twos && PREFIXES[i].fives as i32 == fives {
                return Some(PREFIXES[i]);
            }
            i += 1;
        }
        None
    }

    /// What it multiplies a unit by.
    #[inline]
    pub const fn factor(&self) -> Factor {
        Factor::powers(self.twos as i32, self.fives as i32)
    }
}
