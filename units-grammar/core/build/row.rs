//! Splits the catalogue's text files into rows, and reports a mistake with its file and line.
//!
//! All of the files have one syntax. A row is a line of columns with `|` between them. A line that
//! starts with `#` is a comment, and one that starts with `## ` is the heading of a section.

use std::fmt::Display;

/// One of the text files in `src/catalogue`.
#[derive(Clone, Copy)]
pub struct File {
    /// Its path from that folder.
    pub name: &'static str,
    /// All of its text.
    pub text: &'static str,
}

/// A line that is neither blank nor a comment.
#[derive(Clone, Copy)]
pub struct Row {
    file: &'static str,
    /// Counted from 1.
    line: usize,
    /// The last heading above the row.
    pub section: &'static str,
    text: &'static str,
}

impl File {
    /// The rows, in order.
    pub fn rows(self) -> impl Iterator<Item = Row> {
        let mut section = "";
        self.text.lines().zip(1..).filter_map(move |(text, line)| {
            section = text.strip_prefix("## ").unwrap_or(section);
            let is_row = !text.trim().is_empty() && !text.starts_with('#');
            is_row.then_some(Row { file: self.name, line, section, text })
        })
    }
}

impl Row {
    /// Stops the build with an error about this row.
    pub fn fail(self, cause: impl Display) -> ! {
        panic!("src/catalogue/{}:{}: {cause}", self.file, self.line)
    }

    /// The columns, trimmed. There must be exactly `N`.
    pub fn columns<const N: usize>(self) -> [&'static str; N] {
        let columns: Vec<&str> = self.text.split('|').map(str::trim).collect();
        let columns = columns.try_into().ok().filter(|columns: &[&str; N]| !columns.contains(&""));
        columns.unwrap_or_else(|| self.fail(format!("expected {N} columns, none of them empty")))
    }

    /// The name of the enum variant for a keyword, which must be one of `allowed`.
    pub fn variant(self, keyword: &str, allowed: &str) -> String {
        if !allowed.split(", ").any(|word| word == keyword) {
            self.fail(format!("`{keyword}` is not one of: {allowed}"));
        }
        keyword[..1].to_uppercase() + &keyword[1..]
    }
}
