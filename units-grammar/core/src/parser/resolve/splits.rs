//! Splits a word into two symbols that are run together, such as `Ncm` into `N` and `cm`.
//!
//! `words` adds the splits to a word's meanings where a dimension is expected, because only that
//! can choose among them. `explain` offers them as hints.

use alloc::format;
use alloc::vec::Vec;

use super::names::has_dimension_of;
use super::tree::Meaning;
use crate::UnitDef;
use crate::catalogue::{self, Context, PREFIXES, SpellingKind};

/// The first symbol has at most this many characters, which bounds the work on a long word.
const MAX_FIRST_SYMBOL: usize = 8;

/// One meaning of one of the two symbols.
struct Half<'a> {
    unit: UnitDef,
    spelling: &'a str,
    /// Whether it is a mass that is taken as a force, which makes the split less likely.
    is_weight: bool,
}

/// Each way to read a word as two symbols of different dimensions, from the rank `rank` upwards.
pub(in crate::parser) fn meanings(word: &str, rank: u8) -> Vec<Meaning> {
    let is_symbol: bool = catalogue::symbol(word).is_some();
    let mut found: Vec<Meaning> = Vec::new();
    for (at, _) in word.char_indices().skip(1).take(MAX_FIRST_SYMBOL) {
        let (left, right) = word.split_at(at);
        // The `m` of an unknown word is more likely a misplaced prefix than a metre. The few known
        // symbols that may be split do start with a prefix: `mK` in `W/mK`.
        if !is_symbol && PREFIXES.iter().any(|prefix| prefix.symbol == left) {
            continue;
        }
        for first in halves(left) {
            for second in halves(right).filter(|it| it.unit.dimension != first.unit.dimension) {
                let rank: u8 = rank + u8::from(first.is_weight) + u8::from(second.is_weight);
                let spelling = format!("{}*{}", first.spelling, second.spelling);
                let meaning = Meaning::new(second.unit, rank, spelling);
                found.push(Meaning { first_symbol: Some(first.unit), ..meaning });
            }
        }
    }
    found
}

/// The plain meaning of a symbol, and any force that it may stand for, as the `lb` of `ftlb` does.
fn halves(symbol: &str) -> impl Iterator<Item = Half<'_>> {
    let plain: Option<UnitDef> = catalogue::symbol(symbol);
    let weights = catalogue::senses(symbol, SpellingKind::Second, Context::default())
        .filter(move |other| plain.is_some() && has_dimension_of("N", other.unit.dimension))
        .map(|force| Half { unit: force.unit, spelling: force.spelling, is_weight: true });
    plain.map(|unit| Half { unit, spelling: symbol, is_weight: false }).into_iter().chain(weights)
}
