//! Quantities of a number type of your own, and code that is generic over the number.
//!
//! | Implement | To get |
//! |---|---|
//! | [`Value`](crate::Value) for a type that is `Copy`, or else [`Linear`] | `qty!({ x } km)`, `value_in`, `sum`, `Default`, `2.0 * quantity` |
//! | [`Number`] as well | `qty!(2 km, T)`, [`cast`](crate::Quantity::cast), powers, roots and the other maths; a `Temperature`, if it is `Copy` |
//!
//! Sums and products of quantities need only the type's operators. A number on the right of `*` or
//! `/` must have the quantity's own number type: `quantity / T::of(2.0)`. Such a quantity prints
//! with `{:?}`, and cannot be read from text.
//!
//! ```
//! use std::ops::{Add, Div, Mul, Neg, Sub};
//! use units::number::{Linear, Number};
//! use units::{qty, unit};
//!
//! /// A number that counts the roundings behind it. It is not `Copy`.
//! #[derive(Clone, Debug, PartialEq, PartialOrd)]
//! struct Traced(f64, u32);
//!
//! macro_rules! operators {
//!     ($($Op:ident $op:ident)*) => {$(
//!         impl $Op for Traced {
//!             type Output = Traced;
//!             fn $op(self, other: Traced) -> Traced { Traced(self.0.$op(other.0), self.1 + other.1 + 1) }
//!         }
//!         impl $Op<f64> for Traced {
//!             type Output = Traced;
//!             fn $op(self, other: f64) -> Traced { self.$op(Traced(other, 0)) }
//!         }
//!     )*};
//! }
//! operators!(Add add Sub sub Mul mul Div div);
//!
//! impl Neg for Traced {
//!     type Output = Traced;
//!     fn neg(self) -> Traced { Traced(-self.0, self.1) }
//! }
//!
//! impl Linear for Traced {
//!     type Real = f64;
//!     fn zero() -> Traced { Traced(0.0, 0) }
//! }
//!
//! impl Number for Traced {
//!     fn of(value: f64) -> Traced { Traced(value, 0) }
//!     fn sqrt(self) -> Traced { Traced(self.0.sqrt(), self.1 + 1) }
//!     fn exp(self) -> Traced { Traced(self.0.exp(), self.1 + 1) }
//!     fn ln(self) -> Traced { Traced(self.0.ln(), self.1 + 1) }
//!     fn sin(self) -> Traced { Traced(self.0.sin(), self.1 + 1) }
//!     fn cos(self) -> Traced { Traced(self.0.cos(), self.1 + 1) }
//!     fn atan2(self, x: Traced) -> Traced { Traced(self.0.atan2(x.0), self.1 + x.1 + 1) }
//! }
//!
//! let diagonal = qty!(3 km, Traced).hypot(qty!(4 km, Traced));
//! assert_eq!(diagonal.value_in(unit!("km")), Traced(5.0, 5));
//! ```

pub use crate::value::{Linear, Number};
