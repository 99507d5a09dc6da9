//! The marker of each base dimension, and how lists that start with two of them merge.

use super::Dim;
use super::exponent::{Exponent, Lookup, Multiple, Plus, Written};
use super::list::{Cons, DropAngle, Marker, Merge, Nil, Open, Raise};
use crate::Dimension;

/// A base with no exponent yet.
pub trait Base {
    type To<const N: i8, const D: i8>;
}

type Of<const N: i8, const D: i8> = <Written<N, D> as Lookup>::Exponent;

const fn dimension(base: crate::Base, numerator: i8, denominator: i8) -> Dimension {
    let power = Dimension::of(base).checked_pow(numerator as i32, denominator as i32);
    power.expect("an exponent is a multiple of 1/2, from -12 to 12")
}

macro_rules! bases {
    ($($marker:ident $base:ident $name:literal,)*) => {
        pub mod tag {
            $(pub struct $base;)*
        }
        $(base!($marker $base $name);)*
        in_order!($($marker)*);
    };
}

macro_rules! base {
    ($marker:ident $base:ident $name:literal) => {
        #[doc = concat!("The dimension of ", $name, ", to the power `N / D`.\n\n```")]
        #[doc = concat!("let x: units::Quantity<units::dim::", stringify!($marker), "<-2>> =")]
        #[doc = concat!("    units::qty!(5 ", stringify!($marker), "^-2);\n```")]
        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy, Debug)]
        pub struct $marker<const N: i8 = 1, const D: i8 = 1>;

        impl Base for tag::$base {
            type To<const N: i8, const D: i8> = $marker<N, D>;
        }

        impl<const N: i8, const D: i8> Marker for $marker<N, D> {}

        impl<const N: i8, const D: i8> Open for $marker<N, D> {
            type List = Cons<Self, Nil>;
        }

        impl<const N: i8, const D: i8> Dim for $marker<N, D> {
            const DIMENSION: Dimension = dimension(crate::Base::$base, N, D);
        }

        impl<const N: i8, const D: i8, T, const P: i8, const Q: i8, U> Merge<Cons<$marker<P, Q>, U>>
            for Cons<$marker<N, D>, T>
        where
            Written<N, D>: Lookup<Exponent: Plus<P, Q>>,
            T: Merge<U>,
        {
            type Merged =
                <<Of<N, D> as Plus<P, Q>>::Sum as Exponent>::Before<tag::$base, T::Merged>;
        }

        impl<const N: i8, const D: i8, T, const P: i8, const Q: i8> Raise<P, Q>
            for Cons<$marker<N, D>, T>
        where
            Written<N, D>: Lookup<Exponent: Multiple<P, Q>>,
            T: Raise<P, Q>,
        {
            type Raised =
                <<Of<N, D> as Multiple<P, Q>>::Product as Exponent>::Before<tag::$base, T::Raised>;
        }
    };
}

/// For each two bases, the earlier one goes first, whichever list it heads.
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
