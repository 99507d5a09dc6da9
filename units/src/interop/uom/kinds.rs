//! Matches uom's dimensions with ours, as types.
//!
//! A uom dimension is seven exponents and a marker type, its "kind". It has no exponent for angle
//! or information, so the kind has to tell where radians and bits belong. For example, `s^-1` is a
//! frequency with the default kind, and an angular velocity with `AngleKind`.

use uom::si::{self, marker};
use uom::typenum::{self, Z0};

use crate::dim::list::{Cons, Nil, Open};
use crate::dim::{Dim, Exponent, Marker, Zero, bit, kg, m, rad, s};

/// A typenum integer as one of this crate's exponents.
pub trait Whole {
    type Exponent: Exponent;
}

impl Whole for Z0 {
    type Exponent = Zero;
}

macro_rules! exponents {
    ($($positive:ident $negative:ident $size:literal,)*) => {$(
        impl Whole for typenum::$positive {
            type Exponent = <m<$size> as Marker>::Exponent;
        }

        impl Whole for typenum::$negative {
            type Exponent = <m<{ -$size }> as Marker>::Exponent;
        }
    )*};
}

exponents! {
    P1 N1 1, P2 N2 2, P3 N3 3, P4 N4 4, P5 N5 5, P6 N6 6, P7 N7 7, P8 N8 8, P9 N9 9,
    P10 N10 10, P11 N11 11, P12 N12 12,
}

/// Builds our list from pairs of uom's name for a base and ours. A zero exponent adds no element.
macro_rules! list {
    ($U:ident:) => { Nil };
    ($U:ident: $theirs:ident $ours:ident $($rest:ident)*) => {
        <<<$U as si::Dimension>::$theirs as Whole>::Exponent as Exponent>::$ours<list!($U: $($rest)*)>
    };
}

/// The seven exponents as a list in this crate's order.
type SiExponents<U> =
    list!(U: M Mass L Length Th Temperature N Amount I Current J LuminousIntensity T Time);

/// A uom dimension that corresponds to our dimension `D`.
#[diagnostic::on_unimplemented(
    message = "this uom quantity is no `Quantity<{D}>`",
    note = "radians and bits count here: uom's `Torque` is `si::Torque`, and not `si::Energy`"
)]
pub trait Twin<D>: si::Dimension {
    /// The factor from uom's stored number to ours.
    const SCALE: u8;
}

#[diagnostic::do_not_recommend]
impl<U, D: Dim> Twin<D> for U
where
    U: si::Dimension<M: Whole, L: Whole, Th: Whole, N: Whole, I: Whole, J: Whole, T: Whole>
        + ?Sized,
    U::Kind: UomKind + MapsTo<SiExponents<U>, <D as Open>::List>,
{
    const SCALE: u8 = U::Kind::SCALE;
}

/// A kind for which uom's exponents `Theirs` correspond to our list `Ours`.
pub trait MapsTo<Theirs, Ours> {}

/// What a uom kind says about a quantity.
pub trait UomKind {
    /// The factor from uom's stored number to ours: 8 for information, which uom stores in bytes.
    const SCALE: u8 = 1;
    /// The exponent of the radian.
    const RADIANS: i8 = 0;
    /// Whether a temperature is a point, and not a difference.
    const IS_POINT: bool = false;
}

macro_rules! plain_kinds {
    ($($kind:path)*) => {$(
        impl UomKind for dyn $kind {}
        impl<L> MapsTo<L, L> for dyn $kind {}
    )*};
}

plain_kinds! {
    uom::Kind marker::ConstituentConcentrationKind marker::KinematicViscosityKind
    marker::SurfaceTensionKind
}

impl UomKind for dyn marker::AngleKind {
    const RADIANS: i8 = 1;
}

impl UomKind for dyn marker::SolidAngleKind {
    const RADIANS: i8 = 2;
}

impl UomKind for dyn marker::IlluminanceKind {
    const RADIANS: i8 = 2;
}

impl UomKind for dyn marker::InformationKind {
    const SCALE: u8 = 8;
}

impl UomKind for dyn marker::TemperatureKind {
    const IS_POINT: bool = true;
}

type Inertia<Rest> = Cons<kg, Cons<m<2>, Rest>>;

// In uom, a moment of inertia has the same type as any mass times an area. So that type converts to
// both `kg*m^2` and `kg*m^2/rad^2`.
impl MapsTo<Inertia<Nil>, Cons<rad<-2>, Inertia<Nil>>> for dyn uom::Kind {}

// Angles, their rates and curvature have a radian; torque and angular momentum are per radian.
impl MapsTo<Nil, Cons<rad, Nil>> for dyn marker::AngleKind {}
impl<const N: i8> MapsTo<Cons<s<N>, Nil>, Cons<rad, Cons<s<N>, Nil>>> for dyn marker::AngleKind {}
impl<const N: i8> MapsTo<Cons<m<N>, Nil>, Cons<rad, Cons<m<N>, Nil>>> for dyn marker::AngleKind {}
impl<L> MapsTo<Inertia<L>, Cons<rad<-1>, Inertia<L>>> for dyn marker::AngleKind {}

impl<L> MapsTo<L, Cons<rad<2>, L>> for dyn marker::SolidAngleKind {}
impl<L> MapsTo<L, Cons<rad<2>, L>> for dyn marker::IlluminanceKind {}
impl MapsTo<Nil, Cons<bit, Nil>> for dyn marker::InformationKind {}
impl MapsTo<Cons<s<-1>, Nil>, Cons<bit, Cons<s<-1>, Nil>>> for dyn marker::InformationKind {}
