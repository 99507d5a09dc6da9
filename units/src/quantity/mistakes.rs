//! Operators that exist only to give a helpful compiler message for a common mistake.
//!
//! With no impl, `length * 2` would get rustc's general "cannot multiply" error. Here it finds an
//! impl whose bound no type meets, so rustc prints that trait's `on_unimplemented` message, which
//! says what to write instead.

use crate::{Quantity, Temperature};

/// No type implements this trait.
#[diagnostic::on_unimplemented(
    message = "a quantity is scaled by a float, not by an integer: write `2.0` for `2`",
    label = "an integer stands here",
    note = "convert a variable with `f64::from(n)` or `n as f64`"
)]
pub trait ScalesByInteger {}

/// No type implements this trait.
#[diagnostic::on_unimplemented(
    message = "a temperature point cannot be scaled: scale its `above_absolute_zero()`",
    label = "twice 20 °C could be 40 °C or 586.3 K",
    note = "`to_point()` makes a point of the result; for an average, use `Temperature::weighted_mean`"
)]
pub trait ScalesAsPoint {}

/// Implements operators that cannot be called, because no type meets the bound that ends each row.
macro_rules! never {
    ($([$($generics:tt)*] $Op:ident $op:ident: $Left:ty, $Right:ty => $Output:ty, $Type:ty: $Bound:ident;)*) => {$(
        #[doc(hidden)]
        impl<$($generics)*> core::ops::$Op<$Right> for $Left
        where
            $Type: $Bound,
        {
            type Output = $Output;

            fn $op(self, _: $Right) -> $Output {
                unreachable!("no type meets the bound")
            }
        }
    )*};
}

pub(crate) use never;

never! {
    [D, T] Mul mul: Quantity<D, T>, i32 => Quantity<D, T>, T: ScalesByInteger;
    [D, T] Div div: Quantity<D, T>, i32 => Quantity<D, T>, T: ScalesByInteger;
    [D, T] Mul mul: i32, Quantity<D, T> => Quantity<D, T>, T: ScalesByInteger;
    [T] Mul mul: Temperature<T>, T => Temperature<T>, T: ScalesAsPoint;
    [T] Div div: Temperature<T>, T => Temperature<T>, T: ScalesAsPoint;
    [T] Mul mul: f64, Temperature<T> => Temperature<T>, T: ScalesAsPoint;
}
