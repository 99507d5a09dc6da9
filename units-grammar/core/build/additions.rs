//! Compares the catalogue with its frozen copy in `src/catalogue/released`.
//!
//! Whatever the copy lacks is an *addition*, over which a user's definition wins
//! (`src/catalogue/additions.rs`). Since additions are found by comparison, a contributor has
//! nothing to mark. Whatever the copy has must keep its meaning.

use std::collections::{BTreeSet, HashSet};
use std::f64::consts::PI;

use super::definition::Size;
use super::factor::Factor;
use super::key::folded;
use super::prefix::PREFIXES;
use super::row::File;
use super::tables::table;
use super::units::Catalogue;

/// A released size may change by this fraction, as when a constant is measured again.
const MAX_CORRECTION: f64 = 1e-4;

/// Fails if a released symbol or name is gone, or now stands for another unit.
pub fn check_released_meanings(current: &Catalogue, released: &Catalogue) {
    for unit in &released.units {
        let symbols = unit.prefixed_symbols().map(|symbol| (symbol, &current.scope.symbols));
        let names =
            unit.prefixed_names(|prefix| prefix.name).map(|name| (name, &current.scope.names));
        for ((spelling, prefix), sizes) in symbols.chain(names) {
            let before = unit.size.times(prefix.factor());
            if !sizes.get(&spelling).is_some_and(|&now| is_same_unit(now, before)) {
                unit.row
                    .fail(format!("`{spelling}` was released, so units.txt must keep its meaning"));
            }
        }
    }
}

fn is_same_unit(now: Size, before: Size) -> bool {
    let Factor { numerator, denominator, twos, fives, pi, .. } = now.factor.over(before.factor);
    let ratio =
        numerator as f64 / denominator as f64 * 2_f64.powi(twos) * 5_f64.powi(fives) * PI.powi(pi);
    now.dimension == before.dimension && (ratio - 1.0).abs() <= MAX_CORRECTION
}

/// Fails if a named quantity would be printed in an added symbol. A user may have defined that
/// symbol otherwise, and the printed text would then not read back.
pub fn check_printed_units(quantities: File, released: &Catalogue) {
    for row in quantities.rows() {
        let [_, unit] = row.columns();
        let mut words = unit.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        if let Some(word) = words.find(|&word| !released.scope.symbols.contains_key(word)) {
            row.fail(format!("`{word}` is not a released symbol, so nothing may be printed in it"));
        }
    }
}

/// For each unit, the prefixes with which its first symbol was released, and so may be printed.
pub fn printed_prefixes(current: &Catalogue, released: &Catalogue) -> String {
    let sets = current.units.iter().map(|unit| {
        let is_released = |at: usize| {
            let symbol = unit.symbols.first().map(|symbol| [PREFIXES[at].symbol, symbol].concat());
            symbol.is_some_and(|symbol| released.scope.symbols.contains_key(&symbol))
        };
        let printed = (0..PREFIXES.len())
            .filter(|&at| unit.symbol_prefixes >> at & 1 == 1 && is_released(at));
        printed.map(|at| 1 << at).sum::<u64>().to_string()
    });
    table("PRINTED_PREFIXES", "u64", sets)
}

/// The two sorted tables of additions: symbols as they are written, and all spellings folded.
pub fn spellings(
    current: &Catalogue,
    released: &Catalogue,
    read: &dyn Fn(&'static str) -> File,
) -> String {
    let is_added = |symbol: &&String| !released.scope.symbols.contains_key(*symbol);
    let symbols: BTreeSet<&String> = current.scope.symbols.keys().filter(is_added).collect();
    let mut added: Vec<String> = symbols.iter().map(|&symbol| symbol.clone()).collect();
    for unit in &current.units {
        // A name is also read after the symbol of a prefix, as in `Mbyte`.
        let forms = unit
            .prefixed_names(|prefix| prefix.name)
            .zip(unit.prefixed_names(|prefix| prefix.symbol));
        for ((name, _), (abbreviated, _)) in
            forms.filter(|((name, _), _)| !released.scope.names.contains_key(name))
        {
            // The name `° c` is also read without its space.
            added.extend([name.replace("° ", "°"), name, abbreviated]);
        }
    }
    // Rewording a reason adds nothing, so the last column of spellings.txt is not compared.
    for (now, before, compared) in [
        ("spellings.txt", "released/spellings.txt", 2),
        ("labels.txt", "released/labels.txt", 3),
        ("levels.txt", "released/levels.txt", 1),
    ] {
        let before: HashSet<Vec<&str>> = facts(read(before), compared).collect();
        added.extend(
            facts(read(now), compared)
                .filter(|fact| !before.contains(fact))
                .map(|fact| fact[0].to_owned()),
        );
    }
    let added = added.iter().map(|spelling| folded(spelling).collect::<String>());
    let added: BTreeSet<String> =
        added.filter(|name| !released.scope.names.contains_key(name)).collect();
    table("ADDED_SYMBOLS", "&str", symbols.iter().map(|symbol| format!("{symbol:?}")))
        + &table("ADDED_FOLDED", "&str", added.iter().map(|spelling| format!("{spelling:?}")))
}

/// The first `compared` columns of each row, once for each spelling in its first column.
fn facts(file: File, compared: usize) -> impl Iterator<Item = Vec<&'static str>> {
    file.rows().flat_map(move |row| {
        let [spellings, second, third] = row.columns();
        spellings.split(", ").map(move |spelling| {
            [spelling.trim_start_matches('~'), second, third][..compared].to_vec()
        })
    })
}
