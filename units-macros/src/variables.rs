//! Finds the words in a quantity that may be meant as Rust variables, such as `hours` in
//! `qty!(2 * hours)`.
//!
//! A word outside braces is always read as a unit. A macro cannot see which variables are in scope,
//! so this stage goes by where a word stands. `expand` turns the finding into a warning, or into
//! advice if the text does not parse.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use units_grammar::catalogue;

use crate::call::is_literal;

/// A word, or a fragment from another macro, that stands where a number could.
pub struct PossibleVariable {
    pub name: String,
    pub span: Span,
    /// Whether it is a fragment that a user's macro forwarded, such as an `$x:expr`.
    pub is_forwarded: bool,
    /// Whether a unit follows it directly, as a unit follows a number.
    pub precedes_unit: bool,
}

/// What a token is, as far as that matters to the token after it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Number,
    /// Certainly a unit: `%`, a string, or anything in brackets.
    Unit,
    Word,
    /// A fragment from a user's macro that has a word in it.
    Forwarded,
    Sign,
    Times,
    Divide,
    Open,
    Close,
    Other,
}

/// The first token that is surely a Rust expression, or else the first that may be a variable.
/// `has_number` says that a Rust expression stood before the tokens.
pub fn find(tokens: &[TokenTree], has_number: bool) -> Option<PossibleVariable> {
    let mut classified: Vec<(Class, TokenTree)> = Vec::new();
    classify(tokens.iter().cloned(), &mut classified);
    let mut previous = if has_number { Class::Number } else { Class::Sign };
    // Whether the current term has a unit yet, and the same for the terms outside each parenthesis.
    let (mut has_unit, mut outer_terms) = (false, Vec::<bool>::new());
    let mut found: Vec<PossibleVariable> = Vec::new();
    for (at, (class, token)) in classified.iter().enumerate() {
        let follows_operator = matches!(previous, Class::Sign | Class::Times | Class::Divide);
        let may_be_variable = match class {
            Class::Forwarded => follows_operator,
            // The term still lacks its number or its unit, as in `rpm` or `2 * h`. But `1 / s` is
            // usual.
            Class::Word if !has_unit && previous != Class::Divide => follows_operator,
            // Within a compound unit, only a plural is suspicious, as in `60 km / hours`.
            Class::Word => follows_operator && is_plural(&token.to_string()),
            _ => false,
        };
        let is_constant =
            matches!(class, Class::Word | Class::Forwarded) && is_constant(&token.to_string());
        if may_be_variable && !is_constant {
            let next =
                classified[at + 1..].iter().map(|next| next.0).find(|&next| next != Class::Close);
            let precedes_unit: bool =
                matches!(next, Some(Class::Unit | Class::Word | Class::Forwarded | Class::Open));
            let (name, is_forwarded) = (token.to_string(), *class == Class::Forwarded);
            found.push(PossibleVariable { name, span: token.span(), is_forwarded, precedes_unit });
        }
        match class {
            Class::Open => outer_terms.push(has_unit),
            Class::Close => drop(outer_terms.pop()),
            // The sign of an exponent, as in `s^-2`, starts no new term.
            Class::Sign if previous == Class::Other => continue,
            Class::Sign => has_unit = outer_terms.last().is_some_and(|&has_unit| has_unit),
            Class::Unit | Class::Word | Class::Forwarded => has_unit |= !is_constant,
            _ => {}
        }
        previous = if *class == Class::Open { previous } else { *class };
    }
    let sure = found.iter().position(PossibleVariable::is_surely_expression);
    found.into_iter().nth(sure.unwrap_or(0))
}

impl PossibleVariable {
    /// Whether it cannot be meant as a unit, as `$x` in `qty!(2 * $x m)`.
    pub fn is_surely_expression(&self) -> bool {
        self.is_forwarded && self.precedes_unit
    }
}

/// Appends each token with its class. The contents of parentheses go between `Open` and `Close`.
fn classify(tokens: impl IntoIterator<Item = TokenTree>, classified: &mut Vec<(Class, TokenTree)>) {
    for token in tokens {
        let class = match &token {
            TokenTree::Ident(word) if word == "sqrt" => continue,
            TokenTree::Ident(_) => Class::Word,
            TokenTree::Literal(literal) => class_of_literal(&literal.to_string()),
            TokenTree::Punct(punct) => match punct.as_char() {
                '+' | '-' => Class::Sign,
                '*' => Class::Times,
                '/' => Class::Divide,
                '%' => Class::Unit,
                _ => Class::Other,
            },
            TokenTree::Group(group) => match group.delimiter() {
                Delimiter::Parenthesis => {
                    classified.push((Class::Open, token.clone()));
                    classify(group.stream(), classified);
                    Class::Close
                }
                Delimiter::None if has_word(group.stream()) => Class::Forwarded,
                Delimiter::None if is_literal(group.stream()) => {
                    class_of_literal(&group.to_string())
                }
                Delimiter::None | Delimiter::Brace => Class::Number,
                Delimiter::Bracket => Class::Unit,
            },
        };
        classified.push((class, token));
    }
}

/// A literal that does not end as a number does is a string, or has a unit as its suffix, as `5kg`.
fn class_of_literal(written: &str) -> Class {
    let has_unit = written.ends_with(|last: char| !last.is_ascii_digit() && last != '.');
    if has_unit { Class::Unit } else { Class::Number }
}

fn has_word(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(inner) => has_word(inner.stream()),
        other => matches!(other, TokenTree::Ident(_)),
    })
}

fn is_constant(word: &str) -> bool {
    ["pi", "π", "inf", "infinity"].iter().any(|constant| word.eq_ignore_ascii_case(constant))
}

/// Whether a word is the plural of a unit's name. Compound units are written with symbols or in the
/// singular, but variables are often called `hours`.
fn is_plural(word: &str) -> bool {
    let singular = word.strip_suffix('s').filter(|singular| singular.len() > 2);
    singular.and_then(catalogue::name).is_some_and(|unit| Some(unit) == catalogue::name(word))
}

/// The index at which the unit starts, if the tokens look like a Rust expression and then a unit,
/// as `a.speed() m/s` does. That is where one operand follows another with no operator between
/// them.
pub fn unit_after_expression(tokens: &[TokenTree]) -> Option<usize> {
    let starts_unit = |pair: &[TokenTree]| match pair {
        [TokenTree::Punct(_), _] => false,
        [_, TokenTree::Punct(percent)] => percent.as_char() == '%',
        [_, TokenTree::Group(_)] => false,
        _ => true,
    };
    tokens.windows(2).position(starts_unit).map(|before| before + 1)
}
