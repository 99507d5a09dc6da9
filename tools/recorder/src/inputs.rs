//! Collects the inputs of a recording from the repository, and makes seeded variations of them.

use std::collections::BTreeSet;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use fastrand::Rng;

#[path = "../../../tests/suite/table.rs"]
#[expect(dead_code, reason = "the tables are read at run time here")]
mod case_table;

pub struct Inputs {
    /// A copy of the commit that is compared with. The strings in its tests and manual are inputs.
    pub checkout: PathBuf,
    /// The folder that holds `cases` and `fixtures`.
    pub tests: PathBuf,
    /// Folders of further table samples.
    pub table_folders: Vec<PathBuf>,
}

/// A row of a case table.
pub struct Case {
    pub text: String,
    /// The name of the type that the row is read as, such as `Interval<Voltage>`.
    pub type_name: String,
}

impl Inputs {
    pub fn cases(&self) -> Vec<Case> {
        let mut cases: Vec<Case> = Vec::new();
        for path in files(&self.tests.join("cases")) {
            for [first, second] in case_table::rows(&read_text(&path)) {
                cases.push(if path.ends_with("quantities.tsv") {
                    Case { text: format!("2.5 {second}"), type_name: first }
                } else {
                    Case { text: first, type_name: second }
                });
            }
        }
        cases
    }

    /// The files of `tests/fixtures` whose names end with `suffix`.
    pub fn fixtures(&self, suffix: &str) -> Vec<String> {
        let paths = files(&self.tests.join("fixtures")).into_iter();
        paths
            .filter(|path| path.to_string_lossy().ends_with(suffix))
            .map(|path| read_text(&path))
            .collect()
    }

    /// Every string literal in the given files and folders of the checkout, once.
    pub fn literals(&self, places: &[&str]) -> BTreeSet<String> {
        let paths = places.iter().flat_map(|place| files(&self.checkout.join(place)));
        paths.flat_map(|path| string_literals(&read_text(&path))).collect()
    }
}

/// The file at `path`, or all files under it, in order of name.
pub fn files(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else {
        return Vec::from_iter(path.is_file().then(|| path.to_owned()));
    };
    let paths: BTreeSet<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.iter().flat_map(|path| files(path)).collect()
}

fn read_text(path: &Path) -> String {
    String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned()
}

/// Finds the string literals in Rust code, also where that is an example in a comment or in Markdown.
/// It is no full lexer: a wrong guess only gives one more odd input.
fn string_literals(source: &str) -> Vec<String> {
    let source: String = source.replace("'\"'", "");
    let mut literals: Vec<String> = Vec::new();
    let mut rest: &str = &source;
    while let Some((before, inside)) = rest.split_once('"') {
        let literal: String;
        (literal, rest) = match inside.split_once("\"#") {
            Some((raw, after)) if before.ends_with("r#") => (raw.to_owned(), after),
            _ => unescape(inside),
        };
        literals.push(literal);
    }
    literals
}

/// Reads a string literal up to its closing quote, and returns it with the text after that quote.
fn unescape(mut rest: &str) -> (String, &str) {
    let from_hex = |digits: &str| u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
    let mut literal: String = String::new();
    while let Some(at) = rest.find(['"', '\\']) {
        literal += &rest[..at];
        let mut after = rest[at + 1..].chars();
        if rest[at..].starts_with('"') {
            return (literal, after.as_str());
        }
        let escaped: Option<char> = after.next();
        rest = after.as_str();
        match escaped {
            Some('\n') => rest = rest.trim_start(),
            Some('n') => literal.push('\n'),
            Some('r') => literal.push('\r'),
            Some('t') => literal.push('\t'),
            Some('0') => literal.push('\0'),
            Some('x') => {
                let (digits, after) = rest.split_at_checked(2).unwrap_or(("", rest));
                literal.extend(from_hex(digits));
                rest = after;
            }
            Some('u') => {
                let (digits, after) = rest.split_once('}').unwrap_or(("", rest));
                literal.extend(from_hex(digits.trim_start_matches('{')));
                rest = after;
            }
            other => literal.extend(other),
        }
    }
    (literal, "")
}

/// A generator that depends only on `input`, so that a new input leaves the others' variations alone.
pub fn rng_for(input: impl Hash) -> Rng {
    let mut hasher = DefaultHasher::new();
    input.hash(&mut hasher);
    Rng::with_seed(hasher.finish())
}

pub fn pick<'a, T>(rng: &mut Rng, options: &'a [T]) -> &'a T {
    &options[rng.usize(..options.len())]
}

/// Picks one of `options`, which has `|` between them.
pub fn pick_from<'a>(rng: &mut Rng, options: &'a str) -> &'a str {
    rng.choice(Vec::from_iter(options.split('|'))).unwrap()
}

/// Makes one small edit to `text`. What it inserts is one of `pieces`, which has `|` between them.
pub fn mutate(rng: &mut Rng, text: &str, pieces: &str) -> String {
    let boundaries: Vec<usize> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
    let first: usize = rng.usize(..boundaries.len());
    let last: usize = (first + rng.usize(1..4)).min(boundaries.len() - 1);
    let (start, end) = (boundaries[first], boundaries[last]);
    let (before, chosen, after) = (&text[..start], &text[start..end], &text[end..]);
    let piece: &str = pick_from(rng, pieces);
    match rng.u8(..9) {
        0 => [before, after].concat(),
        1 => [before, piece, after].concat(),
        2 | 3 => [before, piece, chosen, after].concat(),
        4 => [before, &chosen.to_uppercase(), after].concat(),
        5 => [text, piece].concat(),
        6 => text.replacen(' ', piece, 1),
        7 => text.replacen(char::is_alphabetic, piece, 1),
        _ => text.replacen(|c: char| c.is_ascii_digit(), &rng.u16(..2000).to_string(), 1),
    }
}
