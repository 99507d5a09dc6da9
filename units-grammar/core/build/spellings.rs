//! Writes the tables for `spellings.txt` and `labels.txt`, whose headers describe their columns.
//!
//! Each file becomes a table of its rows, and an index from a hash bucket to the rows that have a
//! spelling in that bucket.

use super::definition::{Scope, Size};
use super::key::{BUCKETS, HAS_DOUBTFUL_CUBE, MAY_BE_PROSE, TAKES_LABEL, bucket, followers};
use super::row::{File, Row};
use super::tables::{dimension, origin, table, unit_def};
use super::units::Catalogue;

// The keywords, each of which names a variant of an enum in `src/catalogue`.
const KINDS: &str = "second, equal, only, part, splits, recased, cased, several, refused, habit";
const POSITIONS: &str = "anywhere, alone, glued, under, above";

/// The spellings in the first column.
fn written(row: Row) -> Vec<&'static str> {
    row.columns::<3>()[0].split(", ").collect()
}

/// For each bucket, the rows that have a spelling in it, as a byte string.
fn buckets(file: File) -> String {
    let mut buckets = vec![Vec::<u8>::new(); BUCKETS];
    for (index, row) in file.rows().enumerate() {
        let index = u8::try_from(index).unwrap_or_else(|_| row.fail("a file has at most 256 rows"));
        for word in written(row).iter().map(|word| word.strip_prefix('~').unwrap_or(word)) {
            // Each further byte of a word moves it on by one bucket, so `dB*` is in all of them.
            let (start, lengths) =
                word.strip_suffix('*').map_or((word, 1), |start| (start, BUCKETS));
            for further in 0..lengths {
                let rows = &mut buckets[(bucket(start.as_bytes()) + further) % BUCKETS];
                rows.extend((rows.last() != Some(&index)).then_some(index));
            }
        }
    }
    table("BUCKETS", "&[u8]", buckets.iter().map(|rows| format!("b\"{}\"", rows.escape_ascii())))
}

pub fn spellings(file: File, Catalogue { units, scope }: &Catalogue) -> String {
    let rows = file.rows().map(|row| {
        let [_, rule, meanings] = row.columns();
        let (rule, target) = match rule.split_once(" for ") {
            Some((rule, unit)) => (rule, format!("Some({})", dimension(scope.evaluate(unit, row)))),
            None => (rule, "None".into()),
        };
        let (kind, position) = rule.split_once(' ').unwrap_or((rule, "anywhere"));
        let sense = |spelling: &str| {
            let unit = units.iter().find(|unit| unit.symbols.contains(&spelling));
            let unit = unit_def(
                scope.evaluate(spelling, row),
                &unit.map_or("Origin::None".into(), origin),
            );
            format!("Sense {{ spelling: {spelling:?}, unit: {unit} }}")
        };
        let (senses, reason): (Vec<String>, &str) = match kind == "refused" || meanings == "-" {
            true => (Vec::new(), meanings),
            false => (meanings.split(", ").map(sense).collect(), ""),
        };
        let (kind, position) = (row.variant(kind, KINDS), row.variant(position, POSITIONS));
        let (written, senses) = (written(row), senses.join(", "));
        format!(
            "Spelling {{ written: &{written:?}, kind: SpellingKind::{kind}, target: {target}, \
             position: Position::{position}, senses: &[{senses}], reason: {reason:?} }}"
        )
    });
    table("SPELLINGS", "Spelling", rows) + &buckets(file)
}

/// The units that take a row's labels, each with whether any other of its dimension does too.
fn labelled_units(row: Row, scope: &Scope) -> impl Iterator<Item = (Size, bool)> {
    let units = row.columns::<3>()[1].split(", ");
    units.map(move |unit| {
        (scope.evaluate(unit.trim_start_matches('='), row), !unit.starts_with('='))
    })
}

pub fn labels(file: File, scope: &Scope) -> String {
    let rows = file.rows().map(|row| {
        let units = labelled_units(row, scope).map(|(size, any_size)| {
            format!(
                "LabelledUnit {{ unit: {}, any_size: {any_size} }}",
                unit_def(size, "Origin::None")
            )
        });
        let (units, [_, _, effect]) = (units.collect::<Vec<String>>().join(", "), row.columns());
        let effect = match effect.split_once(": ") {
            Some((effect, reason)) => {
                format!("{}({reason:?})", row.variant(effect, "refused, ambiguous"))
            }
            None => row.variant(effect, "same, absolute, gauge"),
        };
        format!(
            "Label {{ written: &{:?}, units: &[{units}], effect: Effect::{effect} }}",
            written(row)
        )
    });
    table("LABELS", "Label", rows) + &buckets(file)
}

/// A function from a symbol and its size to the flags that it gets from these two files. The fast
/// path does not look at their tables. The flags tell it when to leave a text to the grammar.
pub fn symbol_flags(spellings: File, labels: File, scope: &Scope) -> impl Fn(&str, Size) -> u8 {
    let units: Vec<(Size, bool)> =
        labels.rows().flat_map(|row| labelled_units(row, scope)).collect();
    let labels: Vec<&str> = labels.rows().flat_map(written).collect();
    let cubed: Vec<&str> =
        spellings.rows().flat_map(written).filter_map(|word| word.strip_suffix('3')).collect();
    move |symbol, size| {
        let is_label = labels.iter().any(|label| {
            label.strip_prefix('~').map_or(*label == symbol, |any| any.eq_ignore_ascii_case(symbol))
        });
        let takes_label = units
            .iter()
            .any(|&(unit, any_size)| unit == size || any_size && unit.dimension == size.dimension);
        (u8::from(is_label) * followers(TAKES_LABEL))
            | (u8::from(takes_label) * TAKES_LABEL)
            | (u8::from(symbol == "at") * MAY_BE_PROSE)
            | (u8::from(cubed.contains(&symbol)) * HAS_DOUBTFUL_CUBE)
    }
}
