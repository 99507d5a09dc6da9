//! Turns errors back into tokens, so that rustc and editors underline what the user wrote.
//!
//! The grammar reports a range of the text, and `Source` knows which tokens gave that range. The
//! rest of this file makes up for what a macro cannot do on stable Rust, such as give a warning.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use units_grammar::Error;

use crate::source::Source;

impl Source {
    /// The grammar's error, under the tokens that caused it.
    pub fn error_at(&self, error: Error) -> syn::Error {
        let mut spans = self.spans_of(error.span());
        let first: Span = spans.next().unwrap_or_else(Span::call_site);
        // Stable Rust cannot join spans, but an error can run from one token to another.
        let ends = [first, spans.next_back().unwrap_or(first)].map(|span| Ident::new("_", span));
        syn::Error::new_spanned(TokenStream::from_iter(ends.map(TokenTree::from)), error)
    }

    /// An error that the macro itself has found, under the whole text.
    pub fn error_at_all(&self, error: Error) -> syn::Error {
        self.error_at(error.about(self.text()))
    }
}

/// The value, with a warning at `span`. On stable Rust, a macro can only cause a warning by using a
/// deprecated item.
pub fn with_warning(span: Span, note: &str, value: TokenStream) -> TokenStream {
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

/// The error for rustc, but the value for rust-analyzer.
///
/// rust-analyzer passes an `$x:expr` that holds a variable as the bare variable. So a correct
/// `qty!($x m)` looks to it like `qty!(x m)`, and it would show an error that rustc does not give.
pub fn error_except_in_editor(error: syn::Error, value: TokenStream) -> TokenStream {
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

/// The error in the place of a type. rustc would take a bare `compile_error!` for the type `()` and
/// go on to report mismatches. About an array whose length is an error, it says no more.
pub fn error_as_type(error: syn::Error) -> TokenStream {
    let error = error.into_compile_error();
    quote!([(); { #error }])
}
