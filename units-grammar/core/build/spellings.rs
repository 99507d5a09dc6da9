//! Writes `spellings.txt` and `labels.txt` as tables.

use crate::definition::{Known, Size};
use crate::key::{BUCKETS, HAS_DOUBTFUL_CUBE, MAY_BE_PROSE, TAKES_LABEL, bucket, followers};
use crate::line::{Line, columns};
use crate::tables::{origin, scale, table};

const SPELLINGS: &str = include_str!("../src/catalogue/spellings.txt");
const LABELS: &str = include_str!("../src/catalogue/labels.txt");

fn rows(
    text: &'static str,
) -> impl Iterator<Item = (Vec<&'static str>, &'static str, &'static str)> {
    text.lines().filter_map(columns).map(|columns| match columns[..] {
        [written, second, third] => (written.split(", ").collect(), second, third),
        _ => panic!("{columns:?} does not have three columns"),
    })
}

/// For each bucket, the lines that have a spelling in it.
fn buckets(text: &'static str) -> String {
    let mut buckets = vec![Vec::<u8>::new(); BUCKETS];
    for (line, (written, ..)) in rows(text).enumerate() {
        let mut own: Vec<usize> = Vec::new();
        for word in written.iter().map(|word| word.strip_prefix('~').unwrap_or(word)) {
            // A start stands for words of any length.
            let (start, most) = word.strip_suffix('*').map_or((word, 1), |start| (start, BUCKETS));
            own.extend((0..most).map(|more| (bucket(start.as_bytes()) + more) % BUCKETS));
        }
        own.sort();
        own.dedup();
        let line = u8::try_from(line).expect("a table has at most 256 lines");
        own.into_iter().for_each(|bucket| buckets[bucket].push(line));
    }
    table("BUCKETS", "&[u8]", buckets.iter().map(|lines| format!("b\"{}\"", lines.escape_ascii())))
}

fn capitalised(word: &str) -> String {
    word[..1].to_uppercase() + &word[1..]
}

pub fn spellings(units: &[Line], known: &Known) -> String {
    let sense = |spelling: &str| {
        let unit = units.iter().find(|line| line.symbols.contains(&spelling));
        let scale = scale(known.evaluate(spelling), &unit.map_or("Origin::None".into(), origin));
        format!("Sense {{ spelling: {spelling:?}, scale: {scale} }}")
    };
    let lines = rows(SPELLINGS).map(|(written, standing, rest)| {
        let (standing, target) = match standing.split_once(" for ") {
            Some((standing, unit)) => {
                (standing, format!("Some(Dimension::from_digits({}))", known.evaluate(unit).1.digits()))
            }
            None => (standing, "None".into()),
        };
        let (standing, place) = standing.split_once(' ').unwrap_or((standing, "anywhere"));
        let (senses, reason): (Vec<String>, &str) = match standing == "refused" || rest == "-" {
            true => (Vec::new(), rest),
            false => (rest.split(", ").map(sense).collect(), ""),
        };
        let (standing, place, senses) = (capitalised(standing), capitalised(place), senses.join(", "));
        format!(
            "Spelling {{ written: &{written:?}, standing: Standing::{standing}, place: Place::{place}, \
             target: {target}, senses: &[{senses}], reason: {reason:?} }}"
        )
    });
    table("SPELLINGS", "Spelling", lines) + &buckets(SPELLINGS)
}

/// The units of a label, and for each whether any of its dimension will do.
fn takers(units: &str, known: &Known) -> Vec<(Size, bool)> {
    units
        .split(", ")
        .map(|unit| (known.evaluate(unit.trim_start_matches('=')), !unit.starts_with('=')))
        .collect()
}

pub fn labels(known: &Known) -> String {
    let lines = rows(LABELS).map(|(written, units, effect)| {
        let unit =
            |(size, is_any): (Size, bool)| format!("({}, {is_any})", scale(size, "Origin::None"));
        let units: Vec<String> = takers(units, known).into_iter().map(unit).collect();
        let effect = match effect.split_once(": ") {
            Some((effect, reason)) => format!("{}({reason:?})", capitalised(effect)),
            None => capitalised(effect),
        };
        format!(
            "Label {{ written: &{written:?}, units: &[{}], effect: Effect::{effect} }}",
            units.join(", ")
        )
    });
    table("LABELS", "Label", lines) + &buckets(LABELS)
}

/// Gives a symbol the flags that keep the lane from what these tables have a say in.
pub fn flags(known: &Known) -> impl Fn(&str, Size) -> u8 {
    let labels: Vec<&str> = rows(LABELS).flat_map(|row| row.0).collect();
    let units: Vec<(Size, bool)> = rows(LABELS).flat_map(|row| takers(row.1, known)).collect();
    let cubed: Vec<&str> =
        rows(SPELLINGS).flat_map(|row| row.0).filter_map(|word| word.strip_suffix('3')).collect();
    move |symbol, (factor, dimension)| {
        let is_label = |label: &&str| {
            label.strip_prefix('~').map_or(*label == symbol, |any| any.eq_ignore_ascii_case(symbol))
        };
        let takes = |&(own, is_any): &(Size, bool)| {
            own.1 == dimension && (is_any || own.0 == factor.reduced())
        };
        (u8::from(labels.iter().any(is_label)) * followers(TAKES_LABEL))
            | (u8::from(units.iter().any(takes)) * TAKES_LABEL)
            | (u8::from(symbol == "at") * MAY_BE_PROSE)
            | (u8::from(cubed.contains(&symbol)) * HAS_DOUBTFUL_CUBE)
    }
}
