//! Runs the pest grammar.

use alloc::vec::Vec;

use pest::error::{ErrorVariant, InputLocation};
use pest::{Parser, Token};
use pest_derive::Parser;
use units_core::grammar::{self, Node, Stop};
use units_core::same_rule;

#[derive(Parser)]
#[grammar = "language.pest"]
struct Language;

/// Whether pest accepts the text, and nothing more: the baseline of the benchmarks.
#[doc(hidden)]
pub fn pest_accepts(text: &str) -> bool {
    Language::parse(Rule::text, text).is_ok()
}

/// The one [`grammar::Grammar`].
pub(crate) fn run(start: grammar::Rule, text: &str) -> Result<Vec<Node>, Stop> {
    let start = same_rule!(start, grammar::Rule => Rule);
    let pairs =
        Language::parse(start, text).map_err(|error| match (error.variant, error.location) {
            (ErrorVariant::CustomError { message }, _) => Stop::GaveUp(message),
            (_, InputLocation::Pos(at) | InputLocation::Span((at, _))) => Stop::Unexpected(at),
        })?;
    let tokens = pairs.tokens();
    let mut nodes: Vec<Node> = Vec::with_capacity(tokens.len() / 2);
    // While a node is open, its `inside` holds the place of the node around it.
    let mut open: usize = 0;
    for token in tokens {
        match token {
            Token::Start { rule, pos } => {
                let rule = same_rule!(rule, Rule => grammar::Rule);
                let inside = core::mem::replace(&mut open, nodes.len());
                nodes.push(Node { rule, span: pos.pos()..pos.pos(), inside });
            }
            Token::End { pos, .. } => {
                let inside = nodes.len() - open - 1;
                nodes[open].span.end = pos.pos();
                open = core::mem::replace(&mut nodes[open].inside, inside);
            }
        }
    }
    Ok(nodes)
}
