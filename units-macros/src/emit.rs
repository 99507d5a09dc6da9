//! Writes values and types as Rust.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use units_grammar::{Base, Bases, Dimension, Exact, Factor, Kind, Origin, Parsed, UnitDef, gcd};

use crate::algebra::fraction;
use crate::call::Float;
use crate::module::{self, Module};
use crate::read::Typed;

pub trait FloatLiteral: Copy {
    fn tokens(self) -> TokenStream;
}

macro_rules! float_literal {
    ($float:ident, $suffixed:ident) => {
        impl FloatLiteral for $float {
            fn tokens(self) -> TokenStream {
                let size = match self.is_finite() {
                    // Clippy would refuse the user's `qty!(180 deg)` as an approximate constant.
                    true if is_near_constant(self.abs().into()) => {
                        let bits = self.abs().to_bits();
                        quote!(::core::primitive::$float::from_bits(#bits))
                    }
                    true => Literal::$suffixed(self.abs()).into_token_stream(),
                    false => quote!(::core::primitive::$float::INFINITY),
                };
                if self.is_sign_negative() { quote!(-#size) } else { size }
            }
        }
    };
}

/// Whether a value is within 0.2% of one of `core::f64::consts`.
fn is_near_constant(value: f64) -> bool {
    use std::f64::consts::*;

    let turns = [
        TAU,
        PI,
        FRAC_PI_2,
        FRAC_PI_3,
        FRAC_PI_4,
        FRAC_PI_6,
        FRAC_PI_8,
        FRAC_1_PI,
        FRAC_2_PI,
        FRAC_2_SQRT_PI,
    ];
    let others =
        [E, LN_2, LN_10, LOG2_E, LOG2_10, LOG10_E, LOG10_2, SQRT_2, FRAC_1_SQRT_2, 1.618, 0.577];
    turns.iter().chain(&others).any(|constant| (value / constant - 1.0).abs() < 0.002)
}

float_literal!(f32, f32_suffixed);
float_literal!(f64, f64_suffixed);

/// The tuple of the factors that are present; one stands bare.
pub fn dimension(root: &TokenTree, dimension: Dimension) -> TokenStream {
    dimension_with(root, dimension, None, &Bases::new())
}

/// The same with a module's own bases, which come first and in the order of their slots.
pub fn dimension_with(
    root: &TokenTree,
    si: Dimension,
    module: Option<&Module>,
    bases: &Bases,
) -> TokenStream {
    let own = module.into_iter().flat_map(|Module { path, definitions }| {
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
    let mut factors: Vec<TokenStream> = own.chain(built_in).collect();
    let tuple = if factors.len() == 1 { factors.remove(0) } else { quote!((#(#factors),*)) };
    if bases.is_empty() { tuple } else { quote!(#root::dim::Own<#tuple>) }
}

/// The sign is a token of its own: rust-analyzer reads a negative literal as zero.
pub fn integer(value: i32) -> TokenStream {
    let size = Literal::u32_unsuffixed(value.unsigned_abs());
    if value < 0 { quote!(-#size) } else { size.into_token_stream() }
}

fn marker(path: TokenStream, halves: i8) -> TokenStream {
    let (numerator, denominator) = fraction(halves.into());
    let (numerator, denominator) = (integer(numerator), integer(denominator));
    match halves {
        2 => path,
        _ if halves % 2 == 0 => quote!(#path<#numerator>),
        _ => quote!(#path<#numerator, #denominator>),
    }
}

pub fn quantity<N>(root: &TokenTree, of: &Typed<Parsed<N>>, value: TokenStream) -> TokenStream {
    let dimension = &of.dimension;
    match of.read.kind {
        Kind::Point => quote!(#root::Temperature::from_si(#value)),
        Kind::Gauge => quote!(#root::GaugePressure::from_si(#value)),
        Kind::Gain => quote!(#root::Gain::from_decibels(#value)),
        Kind::Level(place) => {
            quote!(#root::__private::new_level_unit::<#dimension>(#place).quantity(#value))
        }
        _ => quote!(#root::Quantity::<#dimension, _>::from_si(#value)),
    }
}

/// The type of what [`quantity`] gives.
pub fn quantity_type<N>(
    root: &TokenTree,
    of: &Typed<Parsed<N>>,
    number: &impl ToTokens,
) -> TokenStream {
    let dimension = &of.dimension;
    match of.read.kind {
        Kind::Point => quote!(#root::Temperature<#number>),
        Kind::Gauge => quote!(#root::GaugePressure<#number>),
        Kind::Gain => quote!(#root::Gain<#number>),
        Kind::Level(_) => quote!(#root::Level<#root::Quantity<#dimension, #number>>),
        _ => quote!(#root::Quantity<#dimension, #number>),
    }
}

/// The method of an `Expression` that converts from a unit, as `Unit::quantity` does.
pub fn method(Typed { read: scale, dimension }: Typed<UnitDef>) -> TokenStream {
    let (size, divides) = scale.factor.as_float();
    let (size, zero) = (size.tokens(), scale.zero_in_steps().tokens());
    match scale.has_points() {
        true => quote!(point(#zero, #size, #divides)),
        false => quote!(amount::<#dimension>(#size, #divides)),
    }
}

/// Calls a method on a user's expression of the type `held`.
pub fn conversion(
    root: &TokenTree,
    expression: &TokenTree,
    held: &TokenStream,
    default: Float,
    method: TokenStream,
) -> TokenStream {
    let bits = Literal::u8_unsuffixed(if default == Float::F32 { 32 } else { 64 });
    quote!({
        use #root::__private::AnyValue as _;
        #root::__private::Expression::<#held, #bits>(#expression).#method
    })
}

/// The value, with a warning at `span`. On stable Rust, only a deprecated item can give one.
pub fn warning(span: Span, note: &str, value: TokenStream) -> TokenStream {
    let used = quote_spanned!(span=> UnitOrVariable);
    quote!({
        const _: () = {
            #[deprecated(note = #note)]
            struct UnitOrVariable;
            let _ = #used;
        };
        #value
    })
}

/// The error for rustc, and the value for rust-analyzer, which cannot tell a variable from an
/// `$x:expr` that holds it.
pub fn error_unless_forwarded(error: syn::Error, value: TokenStream) -> TokenStream {
    let error = error.into_compile_error();
    quote!({
        #[allow(unexpected_cfgs)]
        let quantity = match () {
            #[cfg(rust_analyzer)]
            () => #value,
            #[cfg(not(rust_analyzer))]
            () => #error,
        };
        quantity
    })
}

/// The error as a type about which rustc says no more. A bare one would be taken for `()`.
pub fn error_as_type(error: syn::Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!([(); { #error }])
}

pub fn unit(
    root: &TokenTree,
    Typed { read: scale, dimension }: Typed<UnitDef>,
    symbol: &str,
) -> TokenStream {
    let (size, divides) = scale.factor.as_float();
    let (exact, size) = (factor(root, scale.factor), size.tokens());
    let step = quote!(#root::__private::new_unit::<#dimension>(#symbol, #exact, #size, #divides));
    if !scale.has_points() {
        return quote!(const { #step });
    }
    let (zero, steps) = (origin(root, scale.origin), scale.zero_in_steps().tokens());
    quote!(const { #root::__private::new_scale(#step, #zero, #steps) })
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

/// The magnitude as a `units::Scale`, in lowest terms.
pub fn scale(root: &TokenTree, size: Exact) -> Option<TokenStream> {
    if size.coefficient == 0 {
        return Some(quote!(#root::Scale<0>));
    }
    let (top, bottom) = size.factor.ratio()?;
    let common = gcd(size.coefficient, bottom);
    let numerator = Literal::u128_unsuffixed(top.checked_mul(size.coefficient / common)?);
    let denominator = Literal::u128_unsuffixed(bottom / common);
    let pi = integer(i8::try_from(size.factor.pi).ok()?.into());
    Some(quote!(#root::Scale<#numerator, #denominator, #pi>))
}
