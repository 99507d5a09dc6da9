//! Evaluates definitions. They use a small part of the language, since the grammar cannot run
//! before its catalogue exists; a test reads each of them again with the grammar.

use std::collections::HashMap;

use crate::dimension::{Base, Dimension};
use crate::factor::Factor;

pub type Size = (Factor, Dimension);

/// The units defined so far, by every spelling that a definition may use.
#[derive(Default)]
pub struct Known(HashMap<String, Size>);

impl Known {
    pub fn add(&mut self, spelling: String, size: Size) {
        self.0.entry(spelling).or_insert(size);
    }

    /// Evaluates a product, left to right; a slash may take one group in parentheses.
    pub fn evaluate(&self, definition: &str) -> Size {
        if let Some(&named) = self.0.get(&definition.replace(' ', "_")) {
            return (named.0.reduced(), named.1);
        }
        let spaced = definition.replace('/', " / ").replace('*', " ");
        let (mut factor, mut dimension) = (Factor::ONE, Dimension::NONE);
        let (mut sign, mut in_group) = (1, false);
        for word in spaced.split_whitespace() {
            if word == "/" {
                sign = -1;
                continue;
            }
            in_group = (in_group || word.starts_with('(')) && !word.ends_with(')');
            let word = word.trim_matches(['(', ')']);
            let (atom, power) = word.split_once('^').unwrap_or((word, "1"));
            let power = sign * power.parse::<i8>().expect("an exponent is an integer");
            let size = self.atom(atom);
            factor = factor.times(size.0.powi(power.into()).expect("a factor is in range"));
            dimension = dimension.plus_multiple(size.1, power).expect("a dimension is in range");
            sign = if in_group { sign } else { 1 };
        }
        (factor.reduced(), dimension)
    }

    fn atom(&self, atom: &str) -> Size {
        if atom == "pi" {
            return (Factor::PI, Dimension::NONE);
        }
        if atom.starts_with(|first: char| first.is_ascii_digit()) {
            return (number(atom), Dimension::NONE);
        }
        *self.0.get(atom).unwrap_or_else(|| panic!("`{atom}` is used before it is defined"))
    }
}

pub fn base(symbol: &str) -> Size {
    let base = Base::ALL.into_iter().find(|base| base.symbol() == symbol);
    (Factor::ONE, Dimension::of(base.unwrap_or_else(|| panic!("`{symbol}` is no base unit"))))
}

pub fn number(text: &str) -> Factor {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let parsed = format!("{whole}{fraction}").parse().ok().zip(exponent.parse::<i32>().ok());
    let (digits, exponent) = parsed.unwrap_or_else(|| panic!("`{text}` is no number"));
    Factor::integer(digits).times(Factor::power_of_ten(exponent - fraction.len() as i32))
}
