//! Evaluates a definition such as `550 ft lbf / s` to a factor and a dimension.
//!
//! The real parser cannot do this, because it needs the tables that are being built. So definitions
//! use a small subset of the language, and a test reads each of them again with the parser.

use std::collections::HashMap;

use super::dimension::{Base, Dimension};
use super::factor::Factor;
use super::row::Row;

/// How large a unit is, in coherent SI units.
#[derive(Clone, Copy, PartialEq)]
pub struct Size {
    pub factor: Factor,
    pub dimension: Dimension,
}

impl Size {
    pub fn times(self, factor: Factor) -> Size {
        Size { factor: self.factor.times(factor).reduced(), ..self }
    }
}

/// The units defined so far, by every symbol and name, with and without prefixes.
#[derive(Default)]
pub struct Scope {
    pub symbols: HashMap<String, Size>,
    pub names: HashMap<String, Size>,
}

impl Scope {
    /// Evaluates a product from left to right. A slash divides by the next word, or by a group in
    /// parentheses. Errors are reported against `row`.
    pub fn evaluate(&self, definition: &str, row: Row) -> Size {
        if let Some(named) = self.unit(definition) {
            return named;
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
            let (operand, exponent) = word.split_once('^').unwrap_or((word, "1"));
            let operand = self.operand(operand, row);
            let product = exponent.parse::<i8>().ok().and_then(|exponent| {
                let exponent = sign * i32::from(exponent);
                let dimension =
                    dimension.checked_mul(operand.dimension.checked_pow(exponent, 1)?)?;
                Some((factor.times(operand.factor.powi(exponent)?), dimension))
            });
            (factor, dimension) =
                product.unwrap_or_else(|| row.fail(format!("`{word}` has a bad exponent")));
            sign = if in_group { sign } else { 1 };
        }
        Size { factor: factor.reduced(), dimension }
    }

    fn unit(&self, spelling: &str) -> Option<Size> {
        self.symbols.get(spelling).or_else(|| self.names.get(&spelling.replace('_', " "))).copied()
    }

    fn operand(&self, word: &str, row: Row) -> Size {
        let factor = match word.as_bytes() {
            b"pi" => Factor::PI,
            [b'0'..=b'9', ..] => number(word, row),
            _ => {
                let unknown =
                    || row.fail(format!("`{word}` is not a unit that is defined earlier"));
                return self.unit(word).unwrap_or_else(unknown);
            }
        };
        Size { factor, dimension: Dimension::NONE }
    }
}

/// The size of the base unit with this symbol.
pub fn base(symbol: &str, row: Row) -> Size {
    let base = Base::ALL.into_iter().find(|base| base.symbol() == symbol);
    let base = base.unwrap_or_else(|| row.fail(format!("`{symbol}` is not a base unit")));
    Size { factor: Factor::ONE, dimension: Dimension::of(base) }
}

/// The exact value of a positive decimal, such as `0.0254` or `1e-7`.
pub fn number(text: &str, row: Row) -> Factor {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let (Ok(digits @ 1..), Ok(exponent)) =
        (format!("{whole}{fraction}").parse(), exponent.parse::<i32>())
    else {
        row.fail(format!("`{text}` is not a positive number"))
    };
    Factor::integer(digits).times(Factor::power_of_ten(exponent - fraction.len() as i32))
}
