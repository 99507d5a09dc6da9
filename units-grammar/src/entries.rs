//! The entry points of the parser.
//!
//! `units-core` does all the work but does not depend on pest, so it takes the grammar as a function
//! in its `Options`. Each function here puts the grammar in, and calls its namesake there. `lib.rs`
//! exports these in place of the namesakes.

use alloc::vec::Vec;

use units_core::{
    Bases, Definitions, Error, Expected, Numeric, Options, Parsed, Scanned, Spread, UnitDef,
};

/// Reads a quantity, by the fast path if that takes the text, and else by the grammar.
///
/// ```
/// # use units_grammar::{Options, Expected, parse};
/// assert_eq!(parse::<f32>("1.1 km", Expected::ANY, &Options::new()).unwrap().value, 1100.0);
/// ```
#[inline]
pub fn parse<N: Numeric>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<Parsed<N>, Error> {
    parse_into(text, &expected, options, Ok)
}

/// Reads a quantity, and has `make` turn it into the caller's type. This is faster than converting
/// the result of [`parse`], which would be copied. An error from `make` spans the whole text.
///
/// ```
/// # use units_grammar::{Options, Parsed, Expected, parse_into};
/// let metres = |parsed: Parsed<f64>| Ok(parsed.value);
/// assert_eq!(parse_into("2 km", &Expected::ANY, &Options::new(), metres), Ok(2000.0));
/// ```
#[inline(always)]
pub fn parse_into<N: Numeric, Q>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    make: impl Fn(Parsed<N>) -> Result<Q, Error> + Copy,
) -> Result<Q, Error> {
    units_core::parse_by_fast_path_or(text, expected, options, make, parse_by_grammar)
}

fn with_grammar<'a>(options: &Options<'a>) -> Options<'a> {
    Options { grammar: Some(crate::language::GRAMMAR), ..*options }
}

/// Writes the wrapper for each signature. Generic parameters stand in square brackets, and the `;`
/// marks the place of the argument `options: &Options`. The wrappers are never inlined, so that the
/// copy of the options is not made in a caller's hot code.
macro_rules! entries {
    ($(
        fn $name:ident[$($generics:tt)*]($($before:ident: $b:ty),*; $($after:ident: $a:ty),*) -> $output:ty;
    )*) => {$(
        #[doc = concat!("[`units_core::", stringify!($name), "`], with the pest grammar.")]
        #[inline(never)]
        pub fn $name<$($generics)*>(
            $($before: $b,)* options: &Options<'_>, $($after: $a),*
        ) -> $output {
            units_core::$name($($before,)* &with_grammar(options), $($after),*)
        }
    )*};
}

entries! {
    fn parse_by_grammar[N: Numeric](text: &str, expected: Expected;) -> Result<Parsed<N>, Error>;
    fn parse_with_bases[N: Numeric](text: &str, expected: Expected;) -> Result<(Parsed<N>, Bases), Error>;
    fn parse_unit[](text: &str, expected: Expected;) -> Result<UnitDef, Error>;
    fn parse_unit_by_grammar[](text: &str, expected: Expected;) -> Result<UnitDef, Error>;
    fn parse_unit_with_bases[](text: &str, expected: Expected;) -> Result<(UnitDef, Bases), Error>;
    fn parse_list[Q](text: &str, expected: Expected; read: impl Fn(&str, &Options<'_>) -> Result<Q, Error>)
        -> Result<Vec<Q>, Error>;
    fn parse_spread[N: Numeric](text: &str, form: Spread, expected: Expected;)
        -> Result<(Vec<Parsed<N>>, Bases), Error>;
    fn looks_like_unit[](text: &str;) -> bool;
    fn targets[](text: &str, is_unit: bool;) -> Vec<Expected>;
    fn spread_targets[](text: &str;) -> Vec<Expected>;
    fn scan['a](text: &'a str;) -> Result<Scanned<'a>, Error>;
    fn first_quantity[](line: &str, expected: Expected;) -> usize;
    fn read_definitions[](text: &str, may_add_bases: bool;) -> Result<Definitions, Error>;
}
