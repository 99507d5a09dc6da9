//! Turns the tokens of a call into text for the grammar, and records which token gave each part of
//! the text, so that `diagnostics` can point at the cause of an error.
//!
//! Spaces between tokens are chosen here, not copied: rustfmt moves them, so they can carry no
//! meaning. A `-` between two operands is therefore always a subtraction. A string literal is
//! copied as it is.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Literal, Span, TokenTree};

use crate::call::{Float, is_literal};

/// What follows the `i` or the `u` in the suffix of an integer literal.
const INTEGER_WIDTHS: [&str; 6] = ["8", "16", "32", "64", "128", "size"];

/// The text of a quantity or a unit, and where it came from.
#[derive(Default)]
pub struct Source {
    text: String,
    /// For each token, its range in `text` and its span.
    spans: Vec<(Range<usize>, Span)>,
    /// The float that the suffix of a number names, as in `3.5f32 kg`.
    pub suffix_float: Option<Float>,
    /// A `+` or `-` that starts a term outside all parentheses, which makes the text more than a
    /// unit.
    pub term_sign: Option<Span>,
    /// Whether the last token was an operand.
    after_operand: bool,
    /// How many parentheses and brackets are open.
    depth: usize,
    is_quoted: bool,
}

impl Source {
    pub fn from_tokens(tokens: &[TokenTree]) -> syn::Result<Source> {
        let mut source = Source::default();
        match tokens {
            [TokenTree::Group(all)] if all.delimiter() == Delimiter::None => {
                source.push_all(all.stream())?
            }
            _ => source.push_all(tokens.iter().cloned())?,
        }
        if source.text.trim_start().starts_with(['+', '-', '＋']) {
            source.term_sign = Some(source.spans[0].1);
        }
        Ok(source)
    }

    /// The text as a user would write it in a call, with quotes if it had them.
    pub fn as_written(&self) -> String {
        if self.is_quoted { format!("{:?}", self.text) } else { self.text.clone() }
    }

    /// The text with a number before it. The result has no spans, so it is no use for errors.
    pub fn after_number(&self, number: &str) -> Source {
        Source { text: [number, &self.text].concat(), ..Source::default() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The spans of the tokens that gave a range of the text. An empty range stands for the
    /// character at its start.
    pub fn spans_of(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = Span> {
        let end: usize = range.end.max(range.start + 1);
        self.spans.iter().filter_map(move |(token, span)| {
            let overlaps: bool = token.start < end && range.start < token.end;
            (overlaps || *token == range).then_some(*span)
        })
    }

    fn push_all(&mut self, tokens: impl IntoIterator<Item = TokenTree>) -> syn::Result<()> {
        for token in tokens {
            match token {
                TokenTree::Ident(ident) => {
                    self.push_operand(ident.to_string().trim_start_matches("r#"), ident.span());
                }
                TokenTree::Literal(literal) => self.push_literal(literal)?,
                TokenTree::Group(group) => self.push_group(&group)?,
                TokenTree::Punct(punct) => match punct.as_char() {
                    '%' => self.push_operand("%", punct.span()),
                    sign @ ('+' | '-') if self.after_operand => {
                        if self.depth == 0 {
                            self.term_sign.get_or_insert(punct.span());
                        }
                        self.push_operator(&format!(" {sign} "), punct.span());
                    }
                    other => self.push_operator(other.encode_utf8(&mut [0; 4]), punct.span()),
                },
            }
        }
        Ok(())
    }

    fn push_group(&mut self, group: &Group) -> syn::Result<()> {
        let is_one_operand =
            || is_literal(group.stream()) || group.stream().into_iter().count() == 1;
        let (open, close) = match group.delimiter() {
            Delimiter::None if is_one_operand() => return self.push_all(group.stream()),
            // A forwarded `$x:expr` keeps its grouping, as it does in Rust.
            Delimiter::None | Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Brace => {
                let rule =
                    "a Rust expression can only be the number of a quantity, as in `qty!({ x } m)`";
                return Err(syn::Error::new(group.span(), rule));
            }
        };
        self.push_operand(open, group.span_open());
        self.after_operand = false;
        self.depth += 1;
        self.push_all(group.stream())?;
        self.depth -= 1;
        self.push_operator(close, group.span_close());
        self.after_operand = true;
        Ok(())
    }

    fn push_literal(&mut self, literal: Literal) -> syn::Result<()> {
        let (written, span) = (literal.to_string(), literal.span());
        if written.starts_with(['"', 'r']) {
            let string: syn::LitStr = syn::parse2(TokenTree::from(literal).into())?;
            self.push_operand(&string.value(), span);
            self.is_quoted = true;
            return Ok(());
        }
        let is_not_decimal = ["0x", "0o", "0b"].iter().any(|radix| written.starts_with(radix));
        if is_not_decimal || !written.starts_with(|c: char| c.is_ascii_digit() || c == '-') {
            return Err(syn::Error::new(span, "expected a decimal number, a unit or a string"));
        }
        let written = without_underscores(&written);
        let (number, suffix) =
            written.split_at(written.find(['f', 'i', 'u']).unwrap_or(written.len()));
        // A unit may follow the float within the same token, as in `3.5f32_kg`.
        if let Some(float) = suffix.get(..3).and_then(Float::from_name) {
            if self.suffix_float.replace(float).is_some_and(|earlier| earlier != float) {
                return Err(syn::Error::new(span, "`f32` and `f64` are mixed in one quantity"));
            }
            self.push_operand(&format!("{}{}", number.trim_end_matches('_'), &suffix[3..]), span);
        } else if INTEGER_WIDTHS.contains(&suffix.get(1..).unwrap_or("")) {
            let advice =
                "a quantity is `f64` or `f32`; for an integer count, use `scaled!` with no suffix";
            return Err(syn::Error::new(span, advice));
        } else {
            self.push_operand(&written, span);
        }
        Ok(())
    }

    /// Two operands are parted by a space, unless an underscore joins them, as in `(m/s)_kg`.
    fn push_operand(&mut self, text: &str, span: Span) {
        if self.after_operand && !text.starts_with('_') && !self.text.ends_with('_') {
            self.text.push(' ');
        }
        self.push_operator(text, span);
        self.after_operand = true;
    }

    fn push_operator(&mut self, text: &str, span: Span) {
        let start = self.text.len();
        self.text.push_str(text);
        self.spans.push((start..self.text.len(), span));
        self.after_operand = false;
    }
}

/// Removes the underscores that the language would reject. Rust allows `_` anywhere among a
/// literal's digits, but the language allows it only between groups of three. Those underscores
/// stay, since they tell `1_234,567` from `1234,567`. So does an underscore before a unit, as in
/// `3.5_kg`.
fn without_underscores(literal: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut rest = literal.trim_start_matches(|c: char| is_digit(c) || "-._".contains(c));
    let exponent = rest.strip_prefix(['e', 'E']).map(|e| e.trim_start_matches(['+', '-', '_']));
    if let Some(digits) = exponent.filter(|digits| digits.starts_with(is_digit)) {
        rest = digits.trim_start_matches(|c: char| is_digit(c) || c == '_');
    }
    let number = literal[..literal.len() - rest.len()].trim_end_matches('_');
    let mut groups = number.trim_start_matches('-').split('_');
    let is_grouped = groups.next().is_some_and(|first| first.len() <= 3 && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
        && !number.contains(['.', 'e', 'E']);
    let suffix = if rest.is_empty() { "" } else { &literal[number.len()..] };
    if is_grouped { format!("{number}{suffix}") } else { number.replace('_', "") + suffix }
}
