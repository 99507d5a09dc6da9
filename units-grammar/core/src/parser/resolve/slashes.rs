//! How far a slash reaches over what stands side by side after it.

use super::tree::{Item, Join, Power};
use crate::catalogue::{self, Context, SpellingKind};
use crate::{Base, Dimension};

/// Marks each item that may belong under a slash, and says whether there is one.
pub(super) fn mark(text: &str, items: &mut [Item]) -> bool {
    let (mut is_open, mut any) = (false, false);
    for at in 0..items.len() {
        if is_open
            && items[at].is_adjacent()
            && (is_per_hundred(text, &items[..=at]) || is_only_under(text, &items[at]))
        {
            items[at].join = Join::Over;
        }
        is_open = match items[at].join {
            Join::Over => {
                let numerator = at.checked_sub(1).map(|before| &items[before]);
                let is_pure =
                    |top: &Item| !top.has_unit && top.join != Join::Over && !top.may_divide;
                let is_fraction = !items[at].has_unit && numerator.is_some_and(is_pure);
                !items[at].enclosed && !is_fraction
            }
            Join::Beside => is_open,
            // `100_km` is a number with its unit, which the slash may cover.
            Join::Underscore => is_open && !items[at - 1].has_unit,
            Join::Times => false,
        };
        items[at].may_divide = is_open && items[at].join != Join::Over;
        any |= items[at].may_divide;
    }
    any
}

/// Whether the items end as `L/100 km` does. `5 V/100 mA` is two ratings.
fn is_per_hundred(text: &str, items: &[Item]) -> bool {
    let [.., top, hundred, unit] = items else { return false };
    let is_electric =
        |item: &Item| item.dimension().is_some_and(|of| of.halves()[Base::Current as usize] != 0);
    top.has_unit
        && hundred.join == Join::Over
        && hundred.power == Power::None
        && &text[hundred.span.clone()] == "100"
        && unit
            .word()
            .is_some_and(|word| [word.scale.dimension, word.scale.custom] != [Dimension::NONE; 2])
        && !(is_electric(top) && is_electric(unit))
}

/// Whether a word is a unit only under a slash, as the year `a`.
fn is_only_under(text: &str, item: &Item) -> bool {
    let under = Context { is_under: true, ..Context::default() };
    item.power == Power::None
        && catalogue::is_listed_as(&text[item.span.clone()], SpellingKind::Only, under)
}
