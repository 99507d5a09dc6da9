//! The marker type of each built-in base, and the steps of the list algebra that depend on the
//! base.
//!
//! Two lists merge by their heads. If both start with the same base, its exponents are added
//! (`base!`). Otherwise the base that sorts first is moved to the result (`in_order!`). There is an
//! impl for each pair of bases, so the solver finds the step by matching types, with no comparison
//! to evaluate.

use super::Dim;
use super::exponent::{Exponent, Marker, Multiple, Plus};
use super::list::{Cons, DropAngle, Merge, Nil, Open, Raise};
use crate::Dimension;

type ExponentOf<M> = <M as Marker>::Exponent;

const fn dimension(base: crate::Base, numerator: i8, denominator: i8) -> Dimension {
    let power = Dimension::of(base).checked_pow(numerator as i32, denominator as i32);
    power.expect("an exponent is a multiple of 1/2, from -12 to 12")
}

macro_rules! bases {
    ($($marker:ident $base:ident $name:literal,)*) => {
        $(base!($marker $base $name);)*
        in_order!($($marker)*);
    };
}

/// Declares one marker, with the impls that involve no other base.
macro_rules! base {
    ($marker:ident $base:ident $name:literal) => {
        #[doc = concat!("The dimension of ", $name, ", to the power `N / D`.\n\n```")]
        #[doc = concat!("let x: units::Quantity<units::dim::", stringify!($marker), "<-2>> =")]
        #[doc = concat!("    units::qty!(5 ", stringify!($marker), "^-2);\n```")]
        #[allow(non_camel_case_types)]
        // A derive on a user's generic struct requires these traits of the dimension too. A unit
        // struct would also be a value, and make `let s` a pattern wherever `s` is imported.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $marker<const N: i8 = 1, const D: i8 = 1> {}

        impl<const N: i8, const D: i8> Open for $marker<N, D>
        where
            Self: Marker,
        {
            type List = Cons<Self, Nil>;
            type Inverse = Cons<<Self as Marker>::Inverse, Nil>;
        }

        impl<const N: i8, const D: i8> Dim for $marker<N, D>
        where
            Self: Marker,
        {
            const DIMENSION: Dimension = dimension(crate::Base::$base, N, D);
        }

        impl<const N: i8, const D: i8, T, const P: i8, const Q: i8, U> Merge<Cons<$marker<P, Q>, U>>
            for Cons<$marker<N, D>, T>
        where
            $marker<N, D>: Marker<Exponent: Plus<P, Q>>,
            T: Merge<U>,
        {
            type Merged =
                <<ExponentOf<$marker<N, D>> as Plus<P, Q>>::Sum as Exponent>::$base<T::Merged>;
        }

        impl<const N: i8, const D: i8, T, const P: i8, const Q: i8> Raise<P, Q>
            for Cons<$marker<N, D>, T>
        where
            $marker<N, D>: Marker<Exponent: Multiple<P, Q>>,
            T: Raise<P, Q>,
        {
            type Raised =
                <<ExponentOf<$marker<N, D>> as Multiple<P, Q>>::Product as Exponent>::$base<
                    T::Raised,
                >;
        }
    };
}

/// Implements `Merge` for each pair of different bases, in both orders. The earlier base goes
/// first.
macro_rules! in_order {
    () => {};
    ($early:ident $($late:ident)*) => {
        $(
            impl<const N: i8, const D: i8, T, const P: i8, const Q: i8, U> Merge<Cons<$late<P, Q>, U>>
                for Cons<$early<N, D>, T>
            where
                T: Merge<Cons<$late<P, Q>, U>>,
            {
                type Merged = Cons<$early<N, D>, T::Merged>;
            }

            impl<const N: i8, const D: i8, T, const P: i8, const Q: i8, U> Merge<Cons<$early<P, Q>, U>>
                for Cons<$late<N, D>, T>
            where
                U: Merge<Self>,
            {
                type Merged = Cons<$early<P, Q>, U::Merged>;
            }
        )*
        in_order!($($late)*);
    };
}

// The order of these lines is the order of the bases in a tuple, and so is public API.
bases! {
    rad Angle "angle",
    kg Mass "mass",
    m Length "length",
    K Temperature "temperature",
    mol Amount "amount of substance",
    A Current "electric current",
    cd LuminousIntensity "luminous intensity",
    bit Information "information",
    s Time "time",
}

// The radian sorts first, so only the head of a list has to be looked at.
impl<const N: i8, const D: i8, T> DropAngle for Cons<rad<N, D>, T> {
    type Rest = T;
}

macro_rules! no_angle {
    ($($marker:ident)*) => {$(
        impl<const N: i8, const D: i8, T> DropAngle for Cons<$marker<N, D>, T> {
            type Rest = Self;
        }
    )*};
}

no_angle!(kg m K mol A cd bit s);
