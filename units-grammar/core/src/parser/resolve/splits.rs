//! Two symbols that are run together, as `Ncm`.

use alloc::format;
use alloc::vec::Vec;

use super::tree::Meaning;
use crate::UnitDef;
use crate::catalogue::{self, Context, PREFIXES, SpellingKind};

/// Each way to read a word as two symbols of different dimensions.
pub(in crate::parser) fn meanings(word: &str, rank: u8) -> Vec<Meaning> {
    // Those few that are units as they stand do start with a prefix.
    let is_unit = catalogue::symbol(word).is_some();
    let mut found = Vec::new();
    for (first, second) in word.char_indices().skip(1).take(8).map(|(at, _)| word.split_at(at)) {
        if !is_unit && PREFIXES.iter().any(|prefix| prefix.symbol == first) {
            continue;
        }
        for (lead, first, first_rank) in senses(first) {
            for (scale, second, second_rank) in
                senses(second).filter(|sense| sense.0.dimension != lead.dimension)
            {
                let spelling = format!("{first}*{second}");
                found.push(Meaning {
                    lead: Some(lead),
                    ..Meaning::new(scale, rank + first_rank + second_rank, spelling)
                });
            }
        }
    }
    found
}

/// A symbol's own meaning, and a force for a weight, each with a spelling and a rank.
fn senses(symbol: &str) -> impl Iterator<Item = (UnitDef, &str, u8)> {
    let own = catalogue::symbol(symbol).map(|scale| (scale, symbol, 0));
    let force = catalogue::symbol("N").map(|newton| newton.dimension);
    let second = catalogue::senses(symbol, SpellingKind::Second, Context::default());
    let weights = second.filter(move |sense| own.is_some() && Some(sense.unit.dimension) == force);
    own.into_iter().chain(weights.map(|sense| (sense.unit, sense.spelling, 1)))
}
