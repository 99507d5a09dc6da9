//! Decides how far a slash reaches over the factors that stand side by side after it.
//!
//! `W/m K` may be `W/(m*K)` or `(W/m)*K`. This file marks the `K`, and `evaluate` tries both
//! readings. A few such products have only one reading, as `L/100 km` has, and are decided here.

use super::tree::{Item, Join, Power};
use crate::Base;
use crate::catalogue::{self, Context, SpellingKind};
use crate::parser::full_dimension::FullDimension;

/// Sets `may_divide` on each item that may belong under a slash, and says whether there is any.
pub(super) fn mark(text: &str, items: &mut [Item]) -> bool {
    // Whether an earlier slash may still cover the next item.
    let mut is_in_reach: bool = false;
    for at in 0..items.len() {
        if is_in_reach
            && items[at].is_adjacent()
            && (is_per_hundred(text, &items[..=at]) || is_only_a_divisor(text, &items[at]))
        {
            items[at].join = Join::Over;
        }
        let (before, item) = (items[..at].last(), &items[at]);
        is_in_reach = match item.join {
            // The slashes of `W/(m) K` and `1/2 m` cover only one item.
            Join::Over => !item.enclosed && !before.is_some_and(|top| is_fraction(top, item)),
            Join::Beside => is_in_reach,
            // `100_km` is a number with its unit, which the slash may cover.
            Join::Underscore => is_in_reach && before.is_some_and(|before| !before.has_unit),
            Join::Times => false,
        };
        items[at].may_divide = is_in_reach && item.join != Join::Over;
    }
    items.iter().any(|item| item.may_divide)
}

/// Whether a slash stands between two numbers, of which the first is not itself a divisor.
fn is_fraction(top: &Item, bottom: &Item) -> bool {
    !top.has_unit && !bottom.has_unit && top.join != Join::Over && !top.may_divide
}

/// Whether the items end as `L/100 km` does. `5 V/100 mA` is more likely two ratings.
fn is_per_hundred(text: &str, items: &[Item]) -> bool {
    let [.., top, hundred, bottom] = items else { return false };
    let is_electric =
        |item: &Item| item.dimension().is_some_and(|of| of.halves()[Base::Current as usize] != 0);
    top.has_unit
        && hundred.join == Join::Over
        && hundred.power == Power::None
        && &text[hundred.span.clone()] == "100"
        && bottom.unit().is_some_and(|unit| FullDimension::of(unit) != FullDimension::NONE)
        && !(is_electric(top) && is_electric(bottom))
}

/// Whether a word is a unit only under a slash, as the year `a` of `kWh/m² a` is.
fn is_only_a_divisor(text: &str, item: &Item) -> bool {
    let under = Context { is_under: true, ..Context::default() };
    item.power == Power::None
        && catalogue::is_listed_as(&text[item.span.clone()], SpellingKind::Only, under)
}
