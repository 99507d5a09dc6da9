//! The last stage: writes values and types as Rust code.
//!
//! `root` is the path of the `units` crate throughout. The items under `__private` that the code
//! refers to are listed at the end of that crate's `lib.rs`.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use units_grammar::{Base, Bases, Dimension, Exact, Factor, Kind, Origin, Parsed, UnitDef, gcd};

use crate::call::Float;
use crate::exponent_tables::fraction;
use crate::module::{self, Module};
use crate::parse::Dimensioned;

/// `f32` or `f64`.
pub trait FloatLiteral: Copy {
    const TYPE: Float;

    /// A constant expression with exactly this value.
    fn tokens(self) -> TokenStream;
}

macro_rules! float_literal {
    ($float:ident, $suffixed:ident, $Type:ident) => {
        impl FloatLiteral for $float {
            const TYPE: Float = Float::$Type;

            fn tokens(self) -> TokenStream {
                let magnitude = match self.is_finite() {
                    // Clippy would refuse the user's `qty!(180 deg)` as an approximate constant.
                    true if is_near_constant(self.abs().into()) => {
                        let bits = self.abs().to_bits();
                        quote!(::core::primitive::$float::from_bits(#bits))
                    }
                    true => Literal::$suffixed(self.abs()).into_token_stream(),
                    false => quote!(::core::primitive::$float::INFINITY),
                };
                if self.is_sign_negative() { quote!(-#magnitude) } else { magnitude }
            }
        }
    };
}

/// Whether a value is within 0.2% of one of `core::f64::consts`, so that clippy may take it for a
/// badly typed copy. 1.618 and 0.577 are the golden ratio and the Euler–Mascheroni constant.
fn is_near_constant(value: f64) -> bool {
    use std::f64::consts::*;

    let angles = [TAU, PI, FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6, FRAC_PI_8];
    let fractions = [FRAC_1_PI, FRAC_2_PI, FRAC_2_SQRT_PI, FRAC_1_SQRT_2];
    let others = [E, LN_2, LN_10, LOG2_E, LOG2_10, LOG10_E, LOG10_2, SQRT_2, 1.618, 0.577];
    let mut constants = angles.iter().chain(&fractions).chain(&others);
    constants.any(|constant| (value / constant - 1.0).abs() < 0.002)
}

float_literal!(f32, f32_suffixed, F32);
float_literal!(f64, f64_suffixed, F64);

/// The type of a dimension: a single marker, or a tuple of markers such as `(kg, m, s<-2>)`. The
/// custom bases of a `define!` module come first, in the order of their definitions, and put the
/// tuple in a wrapper: `Own<(EUR, kg<-1>)>`.
pub fn dimension(
    root: &TokenTree,
    si: Dimension,
    module: Option<&Module>,
    bases: &Bases,
) -> TokenStream {
    let custom = module.into_iter().flat_map(|Module { path, definitions }| {
        definitions.bases.iter().enumerate().filter_map(move |(slot, symbol)| {
            let (name, halves) =
                (module::marker(definitions, slot), bases.iter().find(|base| base.0 == *symbol)?.1);
            Some(marker(quote!(#path::dim::#name), halves))
        })
    });
    let present = Base::ALL.into_iter().zip(si.halves()).filter(|&(_, halves)| halves != 0);
    let built_in = present.map(|(base, halves)| {
        let name = Ident::new(base.symbol(), Span::call_site());
        marker(quote!(#root::dim::#name), halves)
    });
    let mut factors: Vec<TokenStream> = custom.chain(built_in).collect();
    let tuple = if factors.len() == 1 { factors.remove(0) } else { quote!((#(#factors),*)) };
    if bases.is_empty() { tuple } else { quote!(#root::dim::Own<#tuple>) }
}

/// An integer literal. The sign is a separate token, because rust-analyzer reads a negative literal
/// as zero.
pub fn integer(value: i32) -> TokenStream {
    let magnitude = Literal::u32_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#magnitude) } else { magnitude.into_token_stream() }
}

/// A marker with its exponent, without the arguments that are the default: `m`, `m<2>` or
/// `m<1, 2>`.
fn marker(path: TokenStream, halves: i8) -> TokenStream {
    let (numerator, denominator) = fraction(halves.into());
    let (numerator, denominator) = (integer(numerator), integer(denominator));
    match halves {
        2 => path,
        _ if halves % 2 == 0 => quote!(#path<#numerator>),
        _ => quote!(#path<#numerator, #denominator>),
    }
}

/// A quantity with the kind and the dimension of `of`. `value` is in SI units, or in decibels.
pub fn quantity<N>(
    root: &TokenTree,
    of: &Dimensioned<Parsed<N>>,
    value: TokenStream,
) -> TokenStream {
    let dimension = &of.dimension;
    match of.parsed.kind {
        Kind::Point => quote!(#root::Temperature::from_si(#value)),
        Kind::Gauge => quote!(#root::GaugePressure::from_si(#value)),
        Kind::Gain => quote!(#root::Gain::from_decibels(#value)),
        Kind::Level(reference) => {
            quote!(#root::__private::new_level_unit::<#dimension>(#reference).quantity(#value))
        }
        _ => quote!(#root::Quantity::<#dimension, _>::from_si(#value)),
    }
}

/// The type of what [`quantity`] gives.
pub fn quantity_type<N>(
    root: &TokenTree,
    of: &Dimensioned<Parsed<N>>,
    number: &impl ToTokens,
) -> TokenStream {
    let dimension = &of.dimension;
    match of.parsed.kind {
        Kind::Point => quote!(#root::Temperature<#number>),
        Kind::Gauge => quote!(#root::GaugePressure<#number>),
        Kind::Gain => quote!(#root::Gain<#number>),
        Kind::Level(_) => quote!(#root::Level<#root::Quantity<#dimension, #number>>),
        _ => quote!(#root::Quantity<#dimension, #number>),
    }
}

/// The call of a method of `Expression` that converts a number from this unit, as `Unit::quantity`
/// does. It goes into [`conversion`].
pub fn conversion_method(
    Dimensioned { parsed: unit, dimension }: Dimensioned<UnitDef>,
) -> TokenStream {
    let (size, divides) = unit.factor.as_float();
    let (size, zero) = (size.tokens(), unit.zero_in_steps().tokens());
    match unit.has_points() {
        true => quote!(point(#zero, #size, #divides)),
        false => quote!(amount::<#dimension>(#size, #divides)),
    }
}

/// Wraps a user's expression in an `Expression`, and calls `method` on it. A bare float literal in
/// the expression gets the type `default_float`.
pub fn conversion(
    root: &TokenTree,
    expression: &TokenTree,
    number_type: &TokenStream,
    default_float: Float,
    method: TokenStream,
) -> TokenStream {
    let bits = Literal::u8_unsuffixed(if default_float == Float::F32 { 32 } else { 64 });
    quote!({
        use #root::__private::AnyValue as _;
        #root::__private::Expression::<#number_type, #bits>(#expression).#method
    })
}

/// A constant `Unit`, or a `TemperatureScale` for a unit such as `°C`.
pub fn unit(
    root: &TokenTree,
    Dimensioned { parsed: unit, dimension }: Dimensioned<UnitDef>,
    symbol: &str,
) -> TokenStream {
    let (size, divides) = unit.factor.as_float();
    let (exact, size) = (factor(root, unit.factor), size.tokens());
    let linear = quote!(#root::__private::new_unit::<#dimension>(#symbol, #exact, #size, #divides));
    if !unit.has_points() {
        return quote!(const { #linear });
    }
    let (origin, zero) = (origin(root, unit.origin), unit.zero_in_steps().tokens());
    quote!(const { #root::__private::new_scale(#linear, #origin, #zero) })
}

pub fn origin(root: &TokenTree, origin: Origin) -> TokenStream {
    match origin {
        Origin::None => quote!(#root::__private::Origin::None),
        Origin::Difference => quote!(#root::__private::Origin::Difference),
        Origin::AbsoluteZero => quote!(#root::__private::Origin::AbsoluteZero),
        Origin::Above(kelvins) => {
            let kelvins = factor(root, kelvins);
            quote!(#root::__private::Origin::Above(#kelvins))
        }
    }
}

pub fn factor(root: &TokenTree, factor: Factor) -> TokenStream {
    let Factor { numerator, denominator, twos, fives, pi, rounded } = factor;
    let [twos, fives, pi] = [twos, fives, pi].map(integer);
    quote!(#root::__private::Factor {
        numerator: #numerator,
        denominator: #denominator,
        twos: #twos,
        fives: #fives,
        pi: #pi,
        rounded: #rounded,
    })
}

/// The magnitude of `size` as a `units::Scale` in lowest terms, unless it is too long for that
/// type.
pub fn scale(root: &TokenTree, size: Exact) -> Option<TokenStream> {
    if size.coefficient == 0 {
        return Some(quote!(#root::Scale<0>));
    }
    let (numerator, denominator) = size.factor.ratio()?;
    let common = gcd(size.coefficient, denominator);
    let numerator = Literal::u128_unsuffixed(numerator.checked_mul(size.coefficient / common)?);
    let denominator = Literal::u128_unsuffixed(denominator / common);
    let pi = integer(i8::try_from(size.factor.pi).ok()?.into());
    Some(quote!(#root::Scale<#numerator, #denominator, #pi>))
}
