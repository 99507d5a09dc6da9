//! What the rooms ask of the pest grammar, which is in the crate above this one.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// Runs a rule on a folded text. The nodes come in the order in which they start.
pub type Grammar = fn(Rule, &str) -> Result<Vec<Node>, Stop>;

/// A match of a rule.
#[derive(Clone, Debug)]
pub struct Node {
    pub rule: Rule,
    pub span: Range<usize>,
    /// How many of the nodes after it lie within it.
    pub inside: usize,
}

/// Why there is no match.
#[derive(Clone, Debug)]
pub enum Stop {
    /// The grammar could go no further than this byte.
    Unexpected(usize),
    /// pest stopped at a limit of its own, with this message.
    GaveUp(String),
}

macro_rules! rules {
    ($($name:ident)*) => {
        /// The rules of language.pest that the rooms start from or look for. `EOI` stands for the rest.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Rule { $($name,)* EOI }

        /// The rule of the same name in another enum.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! same_rule {
            ($rule:expr, $from:ty => $to:ty) => {
                match $rule { $(<$from>::$name => <$to>::$name,)* _ => <$to>::EOI }
            };
        }
    };
}

rules! {
    text plain mixed drawing clock iso_duration pair size range label_sign
    term bound minus sign times over per dot underscore hyphen parting
    count factor enclosed mark field designator word group constant
    simple decimal mixed_fraction vulgar_fraction leading_j imaginary
    root power_before power_after glued power superscript
    list entry closing definition spelling meaning setting leading_number
    level level_number decibels
    span_text from between plus_minus tolerance concise last_digits limit zero relative
}
