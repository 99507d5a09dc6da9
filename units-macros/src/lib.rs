//! The procedural macros of the `units` crate, which wraps and documents them. Do not call them
//! directly. Each takes the path of that crate as its first token, so that it works under any name.
//!
//! A call such as `qty!(9.81 m/s^2)` passes through these stages, and `expand` drives them:
//!
//! | Stage | Takes, and gives |
//! |---|---|
//! | `call` | the tokens → the target type, the number type, a Rust expression, and the rest |
//! | `variables` | the rest → a word that may be meant as a Rust variable |
//! | `source` | the rest → text, with the token behind each part of the text |
//! | `parse` | text → a value and its dimension, by the grammar in `units-grammar` |
//! | `diagnostics` | the grammar's error → a compile error under the tokens that caused it |
//! | `emit` | a value and its dimension → Rust code |
//!
//! This crate knows no unit. `define` writes the module that `define!` declares, and `module`
//! recovers that module's units when one of its macros is called. `exponent_tables` and
//! `named_quantities` generate parts of the `units` crate itself.

mod call;
mod define;
mod diagnostics;
mod emit;
mod expand;
mod exponent_tables;
mod module;
mod named_quantities;
mod parse;
mod source;
mod variables;

use call::{Call, Float};
use proc_macro::TokenStream;

type Expand = fn(Call) -> syn::Result<proc_macro2::TokenStream>;

/// Runs a macro that stands for an expression or for items.
fn run(input: TokenStream, expand: Expand) -> TokenStream {
    Call::new(input.into()).and_then(expand).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Runs a macro that stands for a type.
fn run_as_type(input: TokenStream, expand: Expand) -> TokenStream {
    Call::new(input.into()).and_then(expand).unwrap_or_else(diagnostics::error_as_type).into()
}

/// `units::qty!`.
#[proc_macro]
pub fn qty(input: TokenStream) -> TokenStream {
    run(input, expand::quantity)
}

/// `units::f32::qty!`.
#[proc_macro]
pub fn qty_f32(input: TokenStream) -> TokenStream {
    run(input, |call| expand::quantity(Call { default_float: Float::F32, ..call }))
}

/// `units::f32::Qty!`.
#[proc_macro]
pub fn quantity_type_f32(input: TokenStream) -> TokenStream {
    run_as_type(input, |call| expand::quantity_type(Call { default_float: Float::F32, ..call }))
}

/// `units::Qty!`.
#[proc_macro]
pub fn quantity_type(input: TokenStream) -> TokenStream {
    run_as_type(input, expand::quantity_type)
}

/// `units::unit!`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    run(input, expand::unit)
}

/// `units::Unit!`.
#[proc_macro]
pub fn unit_type(input: TokenStream) -> TokenStream {
    run_as_type(input, expand::unit_type)
}

/// `units::scaled!`.
#[proc_macro]
pub fn scaled(input: TokenStream) -> TokenStream {
    run(input, expand::scaled)
}

/// `units::Scaled!`.
#[proc_macro]
pub fn scaled_type(input: TokenStream) -> TokenStream {
    run_as_type(input, expand::scaled_type)
}

/// `units::define!`.
#[proc_macro]
pub fn define(input: TokenStream) -> TokenStream {
    run(input, define::module)
}

/// The tables of exponent arithmetic in `units::dim`.
#[proc_macro]
pub fn exponent_tables(_: TokenStream) -> TokenStream {
    exponent_tables::tables()
}

/// The type aliases in `units::si`, for the float that follows the path.
#[proc_macro]
pub fn named_quantities(input: TokenStream) -> TokenStream {
    run(input, named_quantities::aliases)
}
