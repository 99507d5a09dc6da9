//! Walks the grammar's flat list of nodes as a tree.

use alloc::vec::Vec;

use crate::parser::fault::{Cause, Fault, Span};
use crate::parser::grammar::{Node, Rule, Stop};
use crate::parser::options::Options;

pub(super) struct Nodes<'a> {
    text: &'a str,
    nodes: Vec<Node>,
}

pub(super) fn run<'a>(
    rule: Rule,
    text: &'a str,
    options: &Options<'_>,
) -> Result<Nodes<'a>, Fault> {
    let grammar = options.grammar.ok_or_else(|| Stop::GaveUp("no grammar was given".into()));
    match grammar.and_then(|grammar| grammar(rule, text)) {
        Ok(nodes) => Ok(Nodes { text, nodes }),
        Err(Stop::GaveUp(message)) => Err(Cause::GaveUp(message).at(0..0)),
        Err(Stop::Unexpected(at)) => Err(Cause::Unexpected.at(at..at)),
    }
}

impl Nodes<'_> {
    /// The outermost nodes.
    pub(super) fn pairs(&self) -> Pairs<'_> {
        Pairs { text: self.text, nodes: &self.nodes }
    }

    /// Where the outermost nodes of one rule are.
    pub(super) fn spans(&self, rule: Rule) -> impl Iterator<Item = Span> {
        self.pairs().filter(move |pair| pair.rule() == rule).map(Pair::span)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Pairs<'a> {
    text: &'a str,
    nodes: &'a [Node],
}

impl<'a> Iterator for Pairs<'a> {
    type Item = Pair<'a>;

    fn next(&mut self) -> Option<Pair<'a>> {
        let (node, rest) = self.nodes.split_first()?;
        let (inside, after) = rest.split_at_checked(node.inside)?;
        self.nodes = after;
        Some(Pair { node, parts: Pairs { nodes: inside, ..*self } })
    }
}

/// A node with those within it.
#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    node: &'a Node,
    parts: Pairs<'a>,
}

impl<'a> Pair<'a> {
    pub(super) fn rule(self) -> Rule {
        self.node.rule
    }

    pub(super) fn span(self) -> Span {
        self.node.span.clone()
    }

    pub(super) fn text(self) -> &'a str {
        &self.parts.text[self.span()]
    }

    pub(super) fn parts(self) -> Pairs<'a> {
        self.parts
    }
}
