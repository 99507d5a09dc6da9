//! Macros that implement binary operators from one row each. The quantities, and the other types
//! that have operators with them, share these. In both, the generic parameters go in square brackets.

/// Implements an operator for each row. A row reads as a function, whose first parameter is `self`:
///
/// ```text
/// [T: Float] Mul mul(gain: Gain<T>, times: T) -> Gain<T> = Gain::from_decibels(gain.decibels * times);
/// ```
///
/// Each impl is `#[inline]` and `do_not_recommend`. Write out an impl that the compiler should
/// suggest, because its message may quote the impl's source, which here would be this macro.
macro_rules! operator_table {
    ($(
        $(#[$attribute:meta])*
        [$($generics:tt)*] $Op:ident $op:ident($left:ident: $Left:ty, $right:ident: $Right:ty)
            -> $Output:ty = $result:expr;
    )*) => {$(
        $(#[$attribute])*
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> core::ops::$Op<$Right> for $Left {
            type Output = $Output;

            #[inline]
            fn $op(self, $right: $Right) -> $Output {
                let $left = self;
                $result
            }
        }
    )*};
}

/// Implements the three forms of an operator that take one operand or both by reference. Each
/// clones and calls the form that takes values.
macro_rules! references {
    ($generics:tt $Op:ident $op:ident: $Left:ty, $Right:ty => $Output:ty) => {
        $crate::quantity::operator_table! {
            $generics $Op $op(left: $Left, right: &$Right) -> $Output =
                <$Left as $Op<$Right>>::$op(left, <$Right>::clone(right));
            $generics $Op $op(left: &$Left, right: $Right) -> $Output =
                <$Left as $Op<$Right>>::$op(<$Left>::clone(left), right);
            $generics $Op $op(left: &$Left, right: &$Right) -> $Output =
                <$Left as $Op<$Right>>::$op(<$Left>::clone(left), <$Right>::clone(right));
        }
    };
}

pub(crate) use {operator_table, references};
