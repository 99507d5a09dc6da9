//! Reads one line of definitions, apart from the meaning of its unit.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::catalogue::Prefix;
use crate::error::quoted;
use crate::parser::fault::{Cause, Span};
use crate::parser::options::Options;
use crate::parser::syntax;
use crate::parser::text::class::{is_currency, is_digit, is_letter, is_unit_sign};
use crate::parser::text::{Folded, MAX_BYTES};
use crate::parser::unit_table::{MAX_SPELLING, as_name};
use crate::{Error, ErrorKind};

/// The longest first symbol of a base, which every printed unit has to have room for.
const MAX_BASE_SYMBOL: usize = 16;

pub(super) struct Line<'a> {
    /// Counted from 1.
    pub(super) number: usize,
    /// Its offset in the whole text.
    pub(super) start: usize,
    pub(super) text: &'a str,
    pub(super) symbols: Vec<String>,
    /// In the singular and the plural.
    pub(super) names: Vec<String>,
    pub(super) meaning: Span,
    pub(super) prefixes: u64,
    pub(super) hides: bool,
}

impl<'a> Line<'a> {
    /// None for a line that is blank or a comment.
    pub(super) fn read(
        number: usize,
        start: usize,
        text: &'a str,
        options: &Options<'_>,
    ) -> Result<Option<Line<'a>>, Error> {
        let (symbols, names) = (Vec::new(), Vec::new());
        let mut line =
            Line { number, start, text, symbols, names, meaning: 0..0, prefixes: 1, hides: false };
        let code = text.split('#').next().unwrap_or("");
        if code.len() > MAX_BYTES {
            return Err(line.error(
                ErrorKind::Limit,
                "the line is too long".into(),
                &format!("the limit is {MAX_BYTES} bytes"),
            ));
        }
        let folded = Folded::new(code);
        let parts =
            syntax::definition(folded.text(), options).map_err(|fault| match fault.cause {
                Cause::GaveUp(why) => line.error(ErrorKind::Limit, "pest gave up".into(), &why),
                _ => line.error(
                    ErrorKind::Syntax,
                    "the line is no definition".into(),
                    "write one as `fur = 220 yd; names furlong`",
                ),
            })?;
        let Some(parts) = parts else { return Ok(None) };
        line.meaning = folded.original_span(parts.meaning);
        line.symbols = parts.symbols.into_iter().map(|span| folded.text()[span].into()).collect();
        for setting in parts.settings {
            line.set(&folded.text()[setting])?;
        }
        line.check_spellings()?;
        Ok(Some(line))
    }

    pub(super) fn meaning(&self) -> &'a str {
        &self.text[self.meaning.clone()]
    }

    pub(super) fn is_base(&self) -> bool {
        self.meaning() == "base"
    }

    /// An error about the whole line.
    pub(super) fn error(&self, kind: ErrorKind, cause: String, advice: &str) -> Error {
        let code = self.text.split('#').next().unwrap_or("").trim_end();
        let span = code.len() - code.trim_start().len()..code.len();
        self.locate(Error::at(kind, span, cause).advise(advice))
    }

    /// Moves an error from a place in this line to that in the whole text.
    pub(super) fn locate(&self, error: Error) -> Error {
        let (span, indent) = (error.span(), self.text.len() - self.text.trim_start().len());
        let shown = span.start.saturating_sub(indent)..span.end.saturating_sub(indent);
        let error = error.spanning(shown).within(self.text.trim()).in_line(self.number);
        error.spanning(self.start + span.start..self.start + span.end)
    }

    fn set(&mut self, setting: &str) -> Result<(), Error> {
        let (option, rest) = setting.split_once([' ', '\t']).unwrap_or((setting, ""));
        match (option, rest.trim()) {
            ("hides", "") => self.hides = true,
            ("names", names) if !names.is_empty() => {
                self.names.extend(names.split(',').flat_map(forms))
            }
            ("prefixes", words) if !words.is_empty() => {
                for word in words.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
                    if Prefix::set(word) == 0 {
                        let advice = "write its symbol, or `all`, `small`, `large` or `binary`";
                        return Err(self.error(
                            ErrorKind::Syntax,
                            format!("{} is no prefix", quoted(word)),
                            advice,
                        ));
                    }
                    self.prefixes |= Prefix::set(word);
                }
            }
            _ => {
                let advice =
                    "the options are `prefixes k M`, `names foot/feet, furlong` and `hides`";
                return Err(self.error(
                    ErrorKind::Syntax,
                    format!("{} is no option", quoted(setting)),
                    advice,
                ));
            }
        }
        Ok(())
    }

    fn check_spellings(&self) -> Result<(), Error> {
        let starts = |c: char| is_letter(c) || is_currency(c) || is_unit_sign(c);
        let longest =
            |at: usize| if at == 0 && self.is_base() { MAX_BASE_SYMBOL } else { MAX_SPELLING };
        for (at, spelling) in self.symbols.iter().chain(&self.names).enumerate() {
            let is_name = at >= self.symbols.len();
            let goes_on = |c: char| {
                starts(c) || is_digit(c) || matches!(c, '_' | '₀'..='₉') || is_name && c == ' '
            };
            if !spelling.starts_with(starts)
                || !spelling.chars().all(goes_on)
                || spelling.ends_with('_')
            {
                let cause = format!(
                    "{} cannot be a {}",
                    quoted(spelling),
                    if is_name { "name" } else { "symbol" }
                );
                let advice = "start it with a letter or a currency sign, and go on with those, digits and an inner `_`; part several with commas";
                return Err(self.error(ErrorKind::Syntax, cause, advice));
            }
            if spelling.len() > longest(at) {
                let cause = format!("{} is too long", quoted(spelling));
                return Err(self.error(
                    ErrorKind::Limit,
                    cause,
                    &format!("the limit is {} bytes", longest(at)),
                ));
            }
        }
        Ok(())
    }
}

/// The singular and the plurals of a name, whose words may have both, as `foot/feet`.
fn forms(name: &str) -> Vec<String> {
    let name = as_name(name);
    let words = || name.split_whitespace().map(|word| word.split_once('/').unwrap_or((word, word)));
    let singular = words().map(|word| word.0).collect::<Vec<_>>().join(" ");
    let is_vowel = |c: char| "aeiou".contains(c);
    let plural = match singular.strip_suffix('y').filter(|stem| !stem.ends_with(is_vowel)) {
        _ if name.contains('/') => words().map(|word| word.1).collect::<Vec<_>>().join(" "),
        Some(stem) => format!("{stem}ies"),
        None if ["s", "x", "ch", "sh"].iter().any(|end| singular.ends_with(end)) => {
            format!("{singular}es")
        }
        None => format!("{singular}s"),
    };
    Vec::from([singular, plural])
}
