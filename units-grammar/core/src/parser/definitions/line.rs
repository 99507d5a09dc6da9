//! Reads one line of definitions, such as `fur = 220 yd; prefixes k; names furlong`.
//!
//! The grammar's rule `definition` splits the line into its parts. This module checks the spellings
//! and the options. The expression after `=` is only located here, because it may use units of
//! later lines.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::{NO_PREFIX, Prefix};
use crate::error::quoted;
use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::options::Options;
use crate::parser::syntax;
use crate::parser::text::class::{is_currency, is_digit, is_letter, is_unit_sign};
use crate::parser::text::{Folded, MAX_BYTES};
use crate::parser::unit_table::{MAX_SPELLING, as_name};
use crate::{Error, ErrorKind};

/// The longest first symbol of a base, in bytes. The symbols of up to nine bases are printed
/// together, in a buffer of fixed size.
const MAX_BASE_SYMBOL: usize = 16;

/// The definition of one unit.
#[derive(Default)]
pub(super) struct Line<'a> {
    /// Counted from 1.
    pub(super) number: usize,
    /// The offset of the line in the whole text.
    start: usize,
    text: &'a str,
    /// Never empty.
    pub(super) symbols: Vec<String>,
    /// In the singular and the plural, and in lower case.
    pub(super) names: Vec<String>,
    /// Where the expression after `=` is in the line.
    expression: Span,
    /// A bit for each of `PREFIXES`.
    pub(super) prefixes: u64,
    /// Whether the line has the option `hides`.
    pub(super) hides: bool,
}

impl<'a> Line<'a> {
    /// Reads the line with this number and offset. `None` if it is blank or a comment.
    pub(super) fn read(
        number: usize,
        start: usize,
        text: &'a str,
        options: &Options<'_>,
    ) -> Result<Option<Line<'a>>, Error> {
        let mut line = Line { number, start, text, prefixes: NO_PREFIX, ..Line::default() };
        if line.without_comment().len() > MAX_BYTES {
            let advice = format!("the limit is {MAX_BYTES} bytes");
            return Err(line.error(ErrorKind::Limit, "the line is too long", &advice));
        }
        let folded = Folded::new(line.without_comment());
        let parts =
            syntax::definition(folded.text(), options).map_err(|fault| line.syntax_error(fault))?;
        let Some(parts) = parts else { return Ok(None) };
        line.expression = folded.original_span(parts.meaning);
        line.symbols = parts.symbols.into_iter().map(|span| folded.text()[span].into()).collect();
        for option in parts.settings {
            line.set_option(&folded.text()[option])?;
        }
        for (at, symbol) in line.symbols.iter().enumerate() {
            let is_printed_base: bool = at == 0 && line.is_base();
            let max_bytes: usize = if is_printed_base { MAX_BASE_SYMBOL } else { MAX_SPELLING };
            line.check_spelling(symbol, false, max_bytes)?;
        }
        line.names.iter().try_for_each(|name| line.check_spelling(name, true, MAX_SPELLING))?;
        Ok(Some(line))
    }

    /// The text after `=`: `base`, or a unit in the language.
    pub(super) fn expression(&self) -> &'a str {
        &self.text[self.expression.clone()]
    }

    pub(super) fn is_base(&self) -> bool {
        self.expression() == "base"
    }

    fn without_comment(&self) -> &'a str {
        self.text.split('#').next().unwrap_or("")
    }

    /// An error about the whole line.
    pub(super) fn error(&self, kind: ErrorKind, cause: impl Into<String>, advice: &str) -> Error {
        let code: &str = self.without_comment().trim_end();
        let span: Span = code.len() - code.trim_start().len()..code.len();
        self.locate(Error::at(kind, span, cause).advise(advice), 0)
    }

    /// Turns an error from parsing the expression into an error about this line.
    pub(super) fn expression_error(&self, error: Error) -> Error {
        self.locate(error, self.expression.start)
    }

    fn syntax_error(&self, fault: Fault) -> Error {
        let example: &str = "write one as `fur = 220 yd; names furlong`";
        match fault.cause {
            Cause::GaveUp(why) => self.error(ErrorKind::Limit, "pest gave up", &why),
            _ => self.error(ErrorKind::Syntax, "the line is no definition", example),
        }
    }

    /// Takes an error whose span counts from `offset` in this line. The result quotes the line
    /// without its indent and names its number, but has a span in the whole text.
    fn locate(&self, error: Error, offset: usize) -> Error {
        let (start, end) = (offset + error.span().start, offset + error.span().end);
        let indent: usize = self.text.len() - self.text.trim_start().len();
        let error = error.spanning(start.saturating_sub(indent)..end.saturating_sub(indent));
        error
            .within(self.text.trim())
            .in_line(self.number)
            .spanning(self.start + start..self.start + end)
    }

    /// Applies one of the options after a semicolon.
    fn set_option(&mut self, option: &str) -> Result<(), Error> {
        let (keyword, rest) = option.split_once([' ', '\t']).unwrap_or((option, ""));
        match (keyword, rest.trim()) {
            ("hides", "") => self.hides = true,
            ("names", names) if !names.is_empty() => {
                self.names.extend(names.split(',').flat_map(singular_and_plural))
            }
            ("prefixes", words) if !words.is_empty() => {
                for word in words.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
                    if Prefix::set(word) == 0 {
                        let cause = format!("{} is no prefix", quoted(word));
                        let advice = "write its symbol, or `all`, `small`, `large` or `binary`";
                        return Err(self.error(ErrorKind::Syntax, cause, advice));
                    }
                    self.prefixes |= Prefix::set(word);
                }
            }
            _ => {
                let cause = format!("{} is no option", quoted(option));
                let advice =
                    "the options are `prefixes k M`, `names foot/feet, furlong` and `hides`";
                return Err(self.error(ErrorKind::Syntax, cause, advice));
            }
        }
        Ok(())
    }

    /// Refuses a symbol or a name that could not be told from the numbers and operators around it.
    fn check_spelling(&self, spelling: &str, is_name: bool, max_bytes: usize) -> Result<(), Error> {
        let may_start = |c: char| is_letter(c) || is_currency(c) || is_unit_sign(c);
        let may_follow = |c: char| {
            may_start(c) || is_digit(c) || matches!(c, '_' | '₀'..='₉') || is_name && c == ' '
        };
        if !spelling.starts_with(may_start)
            || !spelling.chars().all(may_follow)
            || spelling.ends_with('_')
        {
            let what: &str = if is_name { "name" } else { "symbol" };
            let cause = format!("{} cannot be a {what}", quoted(spelling));
            let advice = "start it with a letter or a currency sign, and go on with those, digits and an inner `_`; part several with commas";
            return Err(self.error(ErrorKind::Syntax, cause, advice));
        }
        if spelling.len() > max_bytes {
            let cause = format!("{} is too long", quoted(spelling));
            let advice = format!("the limit is {max_bytes} bytes");
            return Err(self.error(ErrorKind::Limit, cause, &advice));
        }
        Ok(())
    }
}

/// Both forms of a name. The plural follows the rules of English, unless a word gives both forms,
/// as in `board foot/feet`.
fn singular_and_plural(name: &str) -> [String; 2] {
    let name: String = as_name(name);
    let words = name.split_whitespace().map(|word| word.split_once('/').unwrap_or((word, word)));
    let (singular, plural): (Vec<&str>, Vec<&str>) = words.unzip();
    let singular: String = singular.join(" ");
    let is_sibilant: bool = ["s", "x", "ch", "sh"].iter().any(|end| singular.ends_with(end));
    let plural: String = match singular.strip_suffix('y') {
        _ if name.contains('/') => plural.join(" "),
        Some(stem) if !stem.ends_with(['a', 'e', 'i', 'o', 'u']) => format!("{stem}ies"),
        _ if is_sibilant => format!("{singular}es"),
        _ => format!("{singular}s"),
    };
    [singular, plural]
}
