//! Checks the examples that `language.pest` gives for each of its rules.
//!
//! pest does not tell how much text a silent rule matched, and most rules are silent. So the
//! examples run through the small interpreter below, and a test holds it equal to pest.

use std::collections::BTreeMap;
use std::iter::Peekable;

const SOURCE: &str = include_str!("../../units-grammar/src/language.pest");

#[test]
fn every_rule_has_a_description_and_an_example() {
    for (name, rule) in Grammar::read().0 {
        assert!(rule.comment.first().is_some_and(|line| !line.starts_with("Examples:")), "{name}");
        assert!(!rule.examples("Examples: ").is_empty(), "`{name}` has no example");
    }
}

#[test]
fn each_example_matches_its_rule_whole() {
    let grammar = Grammar::read();
    for (name, rule) in &grammar.0 {
        for example in rule.examples("Examples: ") {
            assert!(grammar.matches_whole(name, &example), "`{name}` does not match {example:?}");
        }
    }
}

#[test]
fn no_counterexample_matches_its_rule_whole() {
    let grammar = Grammar::read();
    for (name, rule) in &grammar.0 {
        for example in rule.examples("Not: ") {
            assert!(!grammar.matches_whole(name, &example), "`{name}` matches {example:?}");
        }
    }
}

#[test]
fn the_interpreter_accepts_the_same_texts_as_pest() {
    let grammar = Grammar::read();
    let cases = crate::table::cases();
    let quoted = SOURCE.lines().flat_map(|line| line.split('`').skip(1).step_by(2));
    for text in quoted.chain(cases.iter().map(|[input, ..]| input.as_str())) {
        let is_accepted = grammar.matches_whole("text", &Example { text, context: "" });
        assert_eq!(is_accepted, units_grammar::pest_accepts(text), "{text:?}");
    }
}

/// Written as `` `text` `` or as `` `text` before `context` ``.
#[derive(Debug)]
struct Example<'a> {
    text: &'a str,
    /// What follows the text. The rule may look ahead at it, but must not consume it.
    context: &'a str,
}

struct Rule {
    /// The `///` lines above the rule.
    comment: Vec<&'static str>,
    body: Expr,
}

impl Rule {
    /// The examples on the lines of the comment that start with `label`.
    fn examples(&self, label: &str) -> Vec<Example<'static>> {
        let example = |written: &'static str| {
            let (text, context) = written.split_once("` before `").unwrap_or((written, ""));
            assert!(!text.contains('`') && !context.contains('`'), "malformed example {written:?}");
            Example { text, context }
        };
        let lists = self.comment.iter().filter_map(|line| line.strip_prefix(label));
        let lists = lists.map(|list| list.strip_prefix('`').and_then(|l| l.strip_suffix('`')));
        lists.flat_map(|list| list.expect("backticks").split("`, `")).map(example).collect()
    }
}

/// The part of pest's notation that `language.pest` uses.
enum Expr {
    Choice(Vec<Expr>),
    Sequence(Vec<Expr>),
    Repeat { item: Box<Expr>, min: usize, max: usize },
    LookAhead { item: Box<Expr>, must_match: bool },
    Literal { text: String, ignore_case: bool },
    Range(char, char),
    Name(&'static str),
}

struct Grammar(BTreeMap<&'static str, Rule>);

impl Grammar {
    fn read() -> Grammar {
        let mut rules: BTreeMap<&str, Rule> = BTreeMap::new();
        let mut comment: Vec<&str> = Vec::new();
        let mut tokens = tokens().into_iter().peekable();
        while let Some(token) = tokens.next() {
            if let Some(line) = token.strip_prefix("///") {
                comment.push(line.trim());
                continue;
            }
            tokens.find(|&token| token == "{");
            rules.insert(token, Rule { comment: comment.split_off(0), body: choice(&mut tokens) });
            assert_eq!(tokens.next(), Some("}"), "in `{token}`");
        }
        Grammar(rules)
    }

    fn matches_whole(&self, name: &str, example: &Example<'_>) -> bool {
        let text = format!("{}{}", example.text, example.context);
        self.end_of(&self.0[name].body, &text, 0) == Some(example.text.len())
    }

    /// The offset where a match of `expr` that starts at `at` ends.
    fn end_of(&self, expr: &Expr, text: &str, at: usize) -> Option<usize> {
        let character = |is_in_class: &dyn Fn(char) -> bool| {
            text[at..].chars().next().filter(|&c| is_in_class(c)).map(|c| at + c.len_utf8())
        };
        match expr {
            Expr::Choice(items) => items.iter().find_map(|item| self.end_of(item, text, at)),
            Expr::Sequence(items) => items.iter().try_fold(at, |at, x| self.end_of(x, text, at)),
            Expr::Repeat { item, min, max } => {
                let ends = std::iter::successors(Some(at), |&at| self.end_of(item, text, at));
                ends.take(max.saturating_add(1)).skip(*min).last()
            }
            Expr::LookAhead { item, must_match } => {
                (self.end_of(item, text, at).is_some() == *must_match).then_some(at)
            }
            Expr::Literal { text: literal, ignore_case } => {
                let found = text.get(at..at + literal.len())?;
                let is_equal =
                    found == literal || *ignore_case && found.eq_ignore_ascii_case(literal);
                is_equal.then_some(at + literal.len())
            }
            Expr::Range(first, last) => character(&|c| (*first..=*last).contains(&c)),
            Expr::Name("SOI") => (at == 0).then_some(at),
            Expr::Name("EOI") => (at == text.len()).then_some(at),
            Expr::Name("ANY") => character(&|_| true),
            Expr::Name("ASCII_DIGIT") => character(&|c| c.is_ascii_digit()),
            Expr::Name("LETTER") => character(&pest::unicode::LETTER),
            Expr::Name("MARK") => character(&pest::unicode::MARK),
            Expr::Name(name) => match self.0.get(name) {
                Some(rule) => self.end_of(&rule.body, text, at),
                None => panic!("add pest's built-in rule `{name}` to this interpreter"),
            },
        }
    }
}

type Tokens = Peekable<std::vec::IntoIter<&'static str>>;

/// Splits the source into `///` lines, literals, names, numbers and single signs.
fn tokens() -> Vec<&'static str> {
    let mut tokens: Vec<&str> = Vec::new();
    let mut rest = SOURCE.trim_start();
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '/' => rest.find('\n'),
            '"' => rest.replacen("\\\"", "  ", 1)[1..].find('"').map(|last| last + 2),
            '\'' => rest[1..].find('\'').map(|last| last + 2),
            'a'..='z' | 'A'..='Z' | '0'..='9' => {
                rest.find(|c: char| !c.is_alphanumeric() && c != '_')
            }
            _ => Some(1),
        };
        let (token, after) = rest.split_at(length.expect("the token ends"));
        if first != '/' || token.starts_with("///") {
            tokens.push(token);
        }
        rest = after.trim_start();
    }
    tokens
}

fn choice(tokens: &mut Tokens) -> Expr {
    Expr::Choice(separated(tokens, "|", |tokens| Expr::Sequence(separated(tokens, "~", term))))
}

fn separated(tokens: &mut Tokens, separator: &str, item: fn(&mut Tokens) -> Expr) -> Vec<Expr> {
    let mut items = vec![item(tokens)];
    while tokens.next_if_eq(&separator).is_some() {
        items.push(item(tokens));
    }
    items
}

/// An atom, with any look-ahead sign before it and any repetition after it.
fn term(tokens: &mut Tokens) -> Expr {
    if let Some(sign) = tokens.next_if(|&token| token == "&" || token == "!") {
        return Expr::LookAhead { item: term(tokens).into(), must_match: sign == "&" };
    }
    let item = atom(tokens);
    let (min, max) = match tokens.next_if(|token| ["?", "*", "+", "{"].contains(token)) {
        None => return item,
        Some("?") => (0, 1),
        Some("*") => (0, usize::MAX),
        Some("+") => (1, usize::MAX),
        Some(_) => {
            let inside = tokens.take_while(|&token| token != "}");
            let bounds: Vec<usize> = inside.filter_map(|token| token.parse().ok()).collect();
            (bounds[0], bounds[bounds.len() - 1])
        }
    };
    Expr::Repeat { item: item.into(), min, max }
}

fn atom(tokens: &mut Tokens) -> Expr {
    let unquoted =
        |token: &str| token[1..token.len() - 1].replace("\\t", "\t").replace("\\\"", "\"");
    let character = |token: &str| unquoted(token).parse::<char>().unwrap();
    match tokens.next().unwrap() {
        "(" => {
            let inside = choice(tokens);
            assert_eq!(tokens.next(), Some(")"));
            inside
        }
        "^" => Expr::Literal { text: unquoted(tokens.next().unwrap()), ignore_case: true },
        token if token.starts_with('"') => {
            Expr::Literal { text: unquoted(token), ignore_case: false }
        }
        // The two points of `'a'..'z'` are a token each.
        token if token.starts_with('\'') => {
            Expr::Range(character(token), character(tokens.nth(2).unwrap()))
        }
        name => Expr::Name(name),
    }
}
