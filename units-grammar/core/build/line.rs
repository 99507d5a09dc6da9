//! Reads the lines of `units.txt`, whose header describes them.

use crate::definition::{self, Known, Size};
use crate::prefix::{PREFIXES, Prefix};

pub struct Line {
    pub section: &'static str,
    pub symbols: Vec<&'static str>,
    pub definition: &'static str,
    pub size: Size,
    /// The scale's zero, in its own degrees above absolute zero.
    pub zero: Option<&'static str>,
    /// Bit `i` says that the names take `PREFIXES[i]`.
    pub prefixes: u64,
    /// The same for the symbols.
    pub symbol_prefixes: u64,
    /// The singular names as written.
    pub names: Vec<String>,
    /// Every name: singular and plural, in both spellings.
    pub spellings: Vec<String>,
}

impl Line {
    /// Each symbol with each of its prefixes, and the index of that prefix.
    pub fn prefixed_symbols(&self) -> Vec<(String, usize)> {
        let taken = (0..PREFIXES.len()).filter(|&i| {
            self.symbol_prefixes >> i & 1 == 1
                && (i == 0 || PREFIXES[i - 1].symbol != PREFIXES[i].symbol)
        });
        let with_prefix =
            |i: usize| self.symbols.iter().map(move |s| (format!("{}{s}", PREFIXES[i].symbol), i));
        taken.flat_map(with_prefix).collect()
    }
}

/// The columns of each line that is no comment.
pub fn columns(line: &'static str) -> Option<Vec<&'static str>> {
    let is_entry = !line.is_empty() && !line.starts_with('#');
    is_entry.then(|| line.split('|').map(str::trim).collect())
}

pub fn read_units(text: &'static str, known: &mut Known) -> Vec<Line> {
    let mut section = "";
    let mut lines = Vec::new();
    for text in text.lines() {
        section = text.strip_prefix("## ").unwrap_or(section);
        let Some(columns) = columns(text) else { continue };
        let line = read_line(section, &columns, known);
        for (symbol, prefix) in line.prefixed_symbols() {
            known.add(symbol, (line.size.0.times(PREFIXES[prefix].factor()), line.size.1));
        }
        for name in &line.names {
            for (_, prefix) in
                PREFIXES.iter().enumerate().filter(|(at, _)| line.prefixes >> at & 1 == 1)
            {
                let size = (line.size.0.times(prefix.factor()), line.size.1);
                known.add(format!("{}{}", prefix.name, name.replace(' ', "_")), size);
            }
        }
        lines.push(line);
    }
    lines
}

fn read_line(section: &'static str, columns: &[&'static str], known: &Known) -> Line {
    let &[symbols, definition, prefixes, names] = columns else {
        panic!("{columns:?} does not have four columns");
    };
    let symbols: Vec<&str> = symbols.split(' ').filter(|&symbol| symbol != "-").collect();
    let (degree, zero) = match definition.split_once(" zero ") {
        Some((degree, zero)) => (degree, Some(zero)),
        None => (definition, None),
    };
    let size = match degree {
        "base" => definition::base(symbols[0]),
        _ => known.evaluate(degree),
    };
    let taken = prefix_set(prefixes.split(' ').filter(|word| !word.starts_with('-')));
    let ceded = prefix_set(prefixes.split(' ').filter_map(|word| word.strip_prefix('-')));
    let names: Vec<[String; 2]> =
        names.split(", ").filter(|&name| name != "-").map(singular_and_plural).collect();
    let mut spellings: Vec<String> = names.iter().flatten().flat_map(both_endings).collect();
    spellings.sort();
    spellings.dedup();
    Line {
        section,
        symbols,
        definition: degree,
        size,
        zero,
        prefixes: taken | 1,
        symbol_prefixes: taken & !ceded | 1,
        names: names.into_iter().map(|[singular, _]| singular).collect(),
        spellings,
    }
}

fn prefix_set<'a>(words: impl Iterator<Item = &'a str>) -> u64 {
    words.map(Prefix::set).fold(0, |set, more| set | more)
}

fn singular_and_plural(name: &str) -> [String; 2] {
    if !name.contains('/') {
        return [name.to_owned(), format!("{name}s")];
    }
    let forms = name.split(' ').map(|word| word.split_once('/').unwrap_or((word, word)));
    let (singular, plural): (Vec<&str>, Vec<&str>) = forms.unzip();
    [singular.join(" "), plural.join(" ")]
}

fn both_endings(name: &String) -> [String; 2] {
    [name.to_owned(), name.replace("metre", "meter").replace("litre", "liter")]
}
