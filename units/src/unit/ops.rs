//! Products and quotients of units: with each other, with numbers and with quantities.
//!
//! The product of two units has a symbol too, such as `mi/h`. It is built without an allocator, and
//! has parentheses wherever they are needed for it to parse as the same unit.

use core::ops::{Div, Mul};

use super::Unit;
use crate::Quantity;
use crate::dim::{Over, Pow, Product, Quotient, Raised, Times};
use crate::symbol::{Buffer, Symbol};
use crate::value::Linear;

/// The symbol `left operator right`. It is `None` if an operand has no symbol, or if it is too
/// long.
#[inline]
fn joined(
    left: Option<Symbol<'_>>,
    operator: &str,
    right: Option<Symbol<'_>>,
) -> Option<Symbol<'static>> {
    let mut buffer = Buffer::EMPTY;
    // A base or a divisor that has operators of its own needs parentheses: `(m/s)^2`, `J/(kg*K)`.
    push_operand(&mut buffer, left?.as_bytes(), if operator == "^" { b"*/^_-" } else { b"" })?;
    buffer.push(operator.as_bytes())?;
    push_operand(&mut buffer, right?.as_bytes(), if operator == "/" { b"*/_-" } else { b"" })?;
    Some(Symbol::Inline(buffer))
}

/// Appends a symbol, in parentheses if it could be misread beside an operator. `ambiguous`
/// are those that need parentheses in this position.
#[inline]
fn push_operand<const N: usize>(
    buffer: &mut Buffer<N>,
    symbol: &[u8],
    ambiguous: &[u8],
) -> Option<()> {
    let is_base_of_power = ambiguous.contains(&b'^');
    // In a product a degree is always a difference, so `Δ°C` is written `°C`.
    let without_delta = symbol.strip_prefix("Δ".as_bytes());
    let is_degree = |rest: &&[u8]| rest.starts_with("°".as_bytes()) || rest.starts_with(b"deg");
    let symbol = without_delta.filter(is_degree).unwrap_or(symbol);
    let needs_parentheses = |byte: &u8| {
        // In UTF-8, 0xb7 ends the middle dot, and 0xc2 and 0xe2 start the superscripts.
        matches!(byte, b' ' | b'+' | b'.' | 0xb7)
            || ambiguous.contains(byte)
            || is_base_of_power && matches!(byte, b'0'..=b'9' | 0xc2 | 0xe2)
    };
    if symbol.first() != Some(&b'/') && !symbol.iter().any(needs_parentheses) {
        return buffer.push(symbol);
    }
    buffer.push(b"(")?;
    buffer.push(symbol)?;
    buffer.push(b")")
}

impl<D> Unit<D> {
    /// The unit to the power `N`.
    ///
    /// ```
    /// # use units::{si::FOOT, unit};
    /// assert_eq!(FOOT.powi::<2>(), unit!("ft^2"));
    /// ```
    #[inline]
    pub fn powi<const N: i8>(self) -> Unit<Raised<D, N>>
    where
        D: Pow<N>,
    {
        let factor = self.factor.powi(N.into()).expect("a unit's size is within the range of f64");
        let mut exponent = Buffer::EMPTY;
        let symbol = exponent
            .push_integer(N)
            .and_then(|()| joined(self.symbol, "^", Some(Symbol::Inline(exponent))));
        Unit::new(factor, symbol)
    }
}

impl<D: Times<E>, E> Mul<Unit<E>> for Unit<D> {
    type Output = Unit<Product<D, E>>;

    #[inline(always)]
    fn mul(self, other: Unit<E>) -> Self::Output {
        Unit::new(self.factor.times(other.factor), joined(self.symbol, "*", other.symbol))
    }
}

impl<D: Over<E>, E> Div<Unit<E>> for Unit<D> {
    type Output = Unit<Quotient<D, E>>;

    #[inline(always)]
    fn div(self, other: Unit<E>) -> Self::Output {
        Unit::new(self.factor.over(other.factor), joined(self.symbol, "/", other.symbol))
    }
}

// Only `f64` can be on the left of a unit. With an impl for `f32` too, the compiler could not infer
// the type of `(2.0 * METER).abs()`.
impl<D> Mul<Unit<D>> for f64 {
    type Output = Quantity<D>;

    #[inline]
    fn mul(self, unit: Unit<D>) -> Quantity<D> {
        unit.quantity(self)
    }
}

impl<D> Div<Unit<D>> for f64
where
    (): Over<D>,
{
    type Output = Quantity<Quotient<(), D>>;

    #[inline]
    fn div(self, unit: Unit<D>) -> Self::Output {
        Quantity::from_si(unit.size.units_in(self))
    }
}

#[diagnostic::do_not_recommend]
impl<D, T: Linear> Mul<T> for Unit<D> {
    type Output = Quantity<D, T>;

    #[inline]
    fn mul(self, number: T) -> Quantity<D, T> {
        self.quantity(number)
    }
}

impl<D: Times<E>, E, T: Linear> Mul<Unit<E>> for Quantity<D, T> {
    type Output = Quantity<Product<D, E>, T>;

    #[inline]
    fn mul(self, unit: Unit<E>) -> Self::Output {
        Quantity::from_si(unit.size.times(self.value))
    }
}

impl<D: Over<E>, E, T: Linear> Div<Unit<E>> for Quantity<D, T> {
    type Output = Quantity<Quotient<D, E>, T>;

    #[inline]
    fn div(self, unit: Unit<E>) -> Self::Output {
        Quantity::from_si(unit.size.units_in(self.value))
    }
}
