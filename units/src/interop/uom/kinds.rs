//! Which of this crate's dimensions a uom dimension is.
//!
//! uom has seven exponents and a "kind". The kind says where radians and bits belong.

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

macro_rules! list {
    ($U:ident:) => { Nil };
    ($U:ident: $theirs:ident $ours:ident $($rest:ident)*) => {
        <<<$U as si::Dimension>::$theirs as Whole>::Exponent as Exponent>::$ours<list!($U: $($rest)*)>
    };
}

/// The seven exponents as a list in this crate's order.
type Seven<U> =
    list!(U: M Mass L Length Th Temperature N Amount I Current J LuminousIntensity T Time);

/// A uom dimension that is the dimension `D`.
#[diagnostic::on_unimplemented(
    message = "this uom quantity is no `Quantity<{D}>`",
    note = "radians and bits count here: uom's `Torque` is `si::Torque`, and not `si::Energy`"
)]
pub trait Twin<D>: si::Dimension {
    /// uom's stored number in this crate's SI units.
    const SCALE: u8;
}

#[diagnostic::do_not_recommend]
impl<U, D: Dim> Twin<D> for U
where
    U: si::Dimension<M: Whole, L: Whole, Th: Whole, N: Whole, I: Whole, J: Whole, T: Whole>
        + ?Sized,
    U::Kind: Kind + Adds<Seven<U>, <D as Open>::List>,
{
    const SCALE: u8 = U::Kind::SCALE;
}

/// A kind that makes the seven exponents `Theirs` the list `Ours`.
pub trait Adds<Theirs, Ours> {}

pub trait Kind {
    /// uom stores information in bytes.
    const SCALE: u8 = 1;
    const RADIANS: i8 = 0;
    const IS_POINT: bool = false;
}

macro_rules! plain_kinds {
    ($($kind:path)*) => {$(
        impl Kind for dyn $kind {}
        impl<L> Adds<L, L> for dyn $kind {}
    )*};
}

plain_kinds! {
    uom::Kind marker::ConstituentConcentrationKind marker::KinematicViscosityKind
    marker::SurfaceTensionKind
}

impl Kind for dyn marker::AngleKind {
    const RADIANS: i8 = 1;
}

impl Kind for dyn marker::SolidAngleKind {
    const RADIANS: i8 = 2;
}

impl Kind for dyn marker::IlluminanceKind {
    const RADIANS: i8 = 2;
}

impl Kind for dyn marker::InformationKind {
    const SCALE: u8 = 8;
}

impl Kind for dyn marker::TemperatureKind {
    const IS_POINT: bool = true;
}

type Inertia<Rest> = Cons<kg, Cons<m<2>, Rest>>;

// uom's moment of inertia is also any mass times an area, so it has two twins.
impl Adds<Inertia<Nil>, Cons<rad<-2>, Inertia<Nil>>> for dyn uom::Kind {}

// Angles, their rates and curvature have a radian; torque and angular momentum are per radian.
impl Adds<Nil, Cons<rad, Nil>> for dyn marker::AngleKind {}
impl<const N: i8> Adds<Cons<s<N>, Nil>, Cons<rad, Cons<s<N>, Nil>>> for dyn marker::AngleKind {}
impl<const N: i8> Adds<Cons<m<N>, Nil>, Cons<rad, Cons<m<N>, Nil>>> for dyn marker::AngleKind {}
impl<L> Adds<Inertia<L>, Cons<rad<-1>, Inertia<L>>> for dyn marker::AngleKind {}

impl<L> Adds<L, Cons<rad<2>, L>> for dyn marker::SolidAngleKind {}
impl<L> Adds<L, Cons<rad<2>, L>> for dyn marker::IlluminanceKind {}
impl Adds<Nil, Cons<bit, Nil>> for dyn marker::InformationKind {}
impl Adds<Cons<s<-1>, Nil>, Cons<bit, Cons<s<-1>, Nil>>> for dyn marker::InformationKind {}

#[cfg(feature = "alloc")]
pub use as_values::Known;

#[cfg(feature = "alloc")]
mod as_values {
    use units_grammar::{Base, Dimension};
    use uom::typenum::Integer;

    use super::{Kind, si};

    /// The same mapping as values.
    pub trait Known: si::Dimension<Kind: Kind> {
        const DIMENSION: Dimension = {
            let mass = Self::M::I8;
            let radians =
                if Self::Kind::RADIANS == 1 && mass == 1 { -1 } else { Self::Kind::RADIANS };
            let bits = (Self::Kind::SCALE == 8) as i8;
            let (length, heat, amount) = (Self::L::I8, Self::Th::I8, Self::N::I8);
            let whole =
                [radians, mass, length, heat, amount, Self::I::I8, Self::J::I8, bits, Self::T::I8];
            let doubled =
                Dimension::from_halves(whole).expect("uom's exponents are small").checked_pow(2, 1);
            doubled.expect("uom's exponents are small")
        };

        /// What text is read as. Per radian may go unsaid, so this takes both forms of inertia.
        const AS_WRITTEN: Dimension = match Self::DIMENSION.halves() {
            [0, 2, 4, 0, 0, 0, 0, 0, 0] => {
                Dimension::from_halves([-4, 2, 4, 0, 0, 0, 0, 0, 0]).unwrap()
            }
            _ => Self::DIMENSION,
        };

        const KIND: units_grammar::Kind =
            match Self::DIMENSION.same(Dimension::of(Base::Temperature)) {
                true if Self::Kind::IS_POINT => units_grammar::Kind::Point,
                true => units_grammar::Kind::Difference,
                false => units_grammar::Kind::Plain,
            };
    }

    impl<U: si::Dimension<Kind: Kind> + ?Sized> Known for U {}
}
