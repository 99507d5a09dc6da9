//! The syntax tree of a quantity: a sum of terms, each of which is a product of factors.
//!
//! `units-grammar` builds the tree from pest's pairs, and `resolve` reads it. The tree records only
//! how the text is written. A word is a span here, and has not yet been looked up as a unit.

use alloc::vec::Vec;

use crate::parser::fault::Span;

/// A whole text. `5 ft 3 in` has one term of four factors, and `1 m + 2 m` has two terms.
pub struct SyntaxTree {
    pub form: Form,
    /// There is at least one term.
    pub terms: Vec<Term>,
    /// The `~`, `=` or `⎓` that ends a voltage or a current, as in `230 V~`.
    pub label_sign: Option<Span>,
}

/// Which alternative of the rule `text` in `language.pest` matched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `3.5 kg`
    Plain,
    /// `5 ft 3 in` or `10'-6"`
    Mixed,
    /// `1:30:00`, with a factor for each field.
    Clock,
    /// `PT1H30M`, with a factor for each field and for each letter after the `P`.
    IsoDuration,
    /// `230/400 V`
    Pair,
    /// `210 × 297 mm`
    Size,
    /// `4 mA - 20 mA`, which has two terms, or `4÷20 mA`, which has one.
    Range,
    /// `12 V - (2 V + 4 V)`
    Arithmetic,
}

/// A product of factors, with the signs that stand before it.
#[derive(Default)]
pub struct Term {
    /// The `-` that subtracts this term from the terms before it, as in `5 m - 2 m`.
    pub subtracted: Option<Span>,
    /// Whether the term itself starts with a minus sign, as the second term of `5 m + -2 m` does.
    pub negative: bool,
    /// There is at least one factor.
    pub factors: Vec<Factor>,
}

/// An operand with its exponent, and the operator before it: the `/s^2` of `m/s^2`.
#[derive(Default)]
pub struct Factor {
    /// The operator before this factor. Factors that only stand side by side have none.
    pub operator: Option<(Operator, Span)>,
    /// Whether a minus sign follows the operator, as in `2 * -3`.
    pub negative: bool,
    pub operand: Operand,
    /// The span of the operand alone.
    pub span: Span,
    pub exponent: Option<(Exponent, Span)>,
    /// A root, or a word such as `square`, before the operand.
    pub power_before: Option<Span>,
    /// The word `squared` or `cubed` after the operand.
    pub power_after: Option<Span>,
}

/// What is written between two factors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    /// `*` or `×`
    Times,
    /// `/` or `÷`
    Over,
    /// `m per s`
    Per,
    /// `N·m` or `N.m`
    Dot,
    /// `N_m`
    Underscore,
    /// `N-m`
    Hyphen,
    /// The comma or `and` between the parts of mixed units, as in `5 ft, 3 in`.
    Separator,
}

/// What a factor is, apart from its exponent.
#[derive(Default)]
pub enum Operand {
    /// Unlike the factor's span, this span leaves out the `i` or `j` of an imaginary number.
    Number(Numeral, Span),
    /// A number that is written as a name or a sign, such as `pi` or `∞`.
    Constant,
    /// A word that may be a unit.
    #[default]
    Word,
    /// The terms of a sum in parentheses or brackets.
    Group(Vec<Term>),
}

/// How a number is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numeral {
    /// `1.5e3`
    Decimal,
    /// `1 1/2`
    MixedFraction,
    /// `1½`
    VulgarFraction,
}

/// How an exponent is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exponent {
    /// `m^2`, `m**2` or `m²`
    Raised,
    /// `m2` or `s-1`
    Glued,
}

impl Factor {
    /// The offset where the factor ends, with any exponent or word for a power after its operand.
    pub fn end(&self) -> usize {
        let exponent = self.exponent.as_ref().map(|(_, span)| span);
        self.power_after.as_ref().or(exponent).unwrap_or(&self.span).end
    }

    /// Whether `operator` stands between this factor and the factor before it.
    pub fn is_joined_by(&self, operator: Operator) -> bool {
        self.operator.as_ref().is_some_and(|(written, _)| *written == operator)
    }
}
