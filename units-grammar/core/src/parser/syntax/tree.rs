//! A text as it is written. Nothing here knows a unit.

use alloc::vec::Vec;

use crate::parser::fault::Span;

pub(in crate::parser) struct SyntaxTree {
    pub form: Form,
    /// Never empty.
    pub terms: Vec<Term>,
    /// The `~` or `=` that ends a voltage.
    pub label_sign: Option<Span>,
}

/// The rule of language.pest that took the whole text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Form {
    Plain,
    Mixed,
    Clock,
    IsoDuration,
    Pair,
    Size,
    Range,
    Arithmetic,
}

/// A product, with the signs that stand before it.
#[derive(Default)]
pub(in crate::parser) struct Term {
    /// Where the `-` that subtracts it from the terms before it is.
    pub subtracted: Option<Span>,
    /// Whether it has a minus sign of its own.
    pub negative: bool,
    /// Never empty.
    pub factors: Vec<Factor>,
}

pub(in crate::parser) struct Factor {
    /// What joins it to the factor before it, unless that is a space or nothing.
    pub operator: Option<(Operator, Span)>,
    pub negative: bool,
    pub operand: Operand,
    /// That of the operand alone.
    pub span: Span,
    pub exponent: Option<(Exponent, Span)>,
    /// A root or a word such as `square` before it, and `squared` or `cubed` after it.
    pub power_before: Option<Span>,
    pub power_after: Option<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Operator {
    Times,
    Over,
    Per,
    Dot,
    Underscore,
    Hyphen,
    /// A comma or `and`.
    Separator,
}

pub(in crate::parser) enum Operand {
    /// The span is without the `i` or `j` of an imaginary number.
    Number(Numeral, Span),
    Constant,
    Word,
    Group(Vec<Term>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Numeral {
    Decimal,
    MixedFraction,
    VulgarFraction,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::parser) enum Exponent {
    /// After `^`, or as a superscript.
    Raised,
    /// Digits that touch a word.
    Glued,
}

impl Factor {
    /// With all that is written after its operand.
    pub fn end(&self) -> usize {
        let after =
            self.power_after.as_ref().or(self.exponent.as_ref().map(|exponent| &exponent.1));
        after.unwrap_or(&self.span).end
    }

    pub fn is_joined_by(&self, joint: Operator) -> bool {
        self.operator.as_ref().is_some_and(|own| own.0 == joint)
    }
}
