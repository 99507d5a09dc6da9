//! The parser: from a text and an expected type to a value, or to an error that explains itself.
//!
//! A text passes through a pipeline of stages. This is what each makes of `0,6 W/m⋅K`, where a
//! thermal conductivity is expected:
//!
//! | Stage | Job | Result |
//! |---|---|---|
//! | `text` | folds characters that look alike | `0,6 W/m·K`, with the usual dot |
//! | `custom_units` | finds the user's units in the text | none |
//! | `syntax` | runs the pest grammar, which knows no unit | a number, the word `W`, `/` and the word `m`, `·` and the word `K` |
//! | `resolve` | gives values to numbers and units to words | exactly 6/10, watt, metre and kelvin, which may or may not be under the slash |
//! | `evaluate` | works out each reading, and takes the one that fits | `W/(m*K)` fits and `(W/m)*K` does not, so the value is 6/10, rounded to `0.6` |
//! | `explain` | puts a fault into words | nothing. If any dimension would do, both readings would fit, and the error would show them |
//!
//! `read` runs these stages. At run time `fast_path` goes first: it reads common texts without pest
//! and with the same result, and declines the others. `scan`, `list`, `spread` and `definitions` cut
//! a longer text into pieces, and send those through the pipeline.
//!
//! Each paragraph of declarations below is a layer. A module imports only from its own layer and
//! from those before it, which `tests/suite/layout.rs` checks.

mod fault;
mod full_dimension;
#[doc(hidden)]
pub mod grammar;

mod text;

mod unit_table;

mod expected;

mod options;

mod custom_units;

mod syntax;

mod resolve;

mod evaluate;

mod explain;

mod read;

mod fast_path;
mod scan;

mod definitions;
mod list;
mod spread;

pub use definitions::{needs_addition, read_definitions};
pub use evaluate::Numeric;
pub use expected::{CustomBases, CustomPower, Expected};
pub use fast_path::plain_number;
pub use list::parse_list;
pub use options::{Author, BareUnit, Bases, DecimalMark, NumberParser, Options};
pub use read::{Parsed, looks_like_unit, parse_unit_by_grammar, parse_unit_with_bases, targets};
pub use scan::{Scanned, first_quantity, scan};
pub use spread::{Spread, parse_spread, spread_targets};
pub use text::class::is_blank;
pub use text::{MAX_BYTES, MAX_DEPTH, Mapped, fold_character};
pub use unit_table::{Definitions, MAX_BASES};

use crate::{Error, UnitDef};
use options::Request;

/// Reads a quantity with the fast path, or with `otherwise` if that declines, and passes the result
/// to `make`. That writes the result once, in the caller's type: see `fast_path::Continuation`.
#[doc(hidden)]
#[inline(always)]
pub fn parse_by_fast_path_or<N: Numeric, Q>(
    text: &str,
    expected: &Expected,
    options: &Options<'_>,
    make: impl Fn(Parsed<N>) -> Result<Q, Error> + Copy,
    otherwise: impl Fn(&str, Expected, &Options<'_>) -> Result<Parsed<N>, Error> + Copy,
) -> Result<Q, Error> {
    fast_path::read(text, expected, options, Otherwise { make, otherwise, text })
}

/// What [`parse_by_fast_path_or`] does once the fast path has read a text, or has declined it.
#[derive(Clone, Copy)]
struct Otherwise<'a, F, G> {
    make: F,
    otherwise: G,
    text: &'a str,
}

impl<N: Numeric, Q, F, G> fast_path::Continuation<N> for Otherwise<'_, F, G>
where
    F: Fn(Parsed<N>) -> Result<Q, Error> + Copy,
    G: Fn(&str, Expected, &Options<'_>) -> Result<Parsed<N>, Error> + Copy,
{
    type Output = Result<Q, Error>;

    #[inline(always)]
    fn found(self, parsed: Parsed<N>) -> Result<Q, Error> {
        (self.make)(parsed).map_err(|error| error.about(self.text))
    }

    #[inline(never)]
    fn declined(self, text: &str, expected: &Expected, options: &Options<'_>) -> Result<Q, Error> {
        self.found((self.otherwise)(text, *expected, options)?)
    }
}

/// Reads a quantity with the fast path alone. The result is the grammar's, or `None` if it declines.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_by_fast_path};
/// assert!(parse_by_fast_path::<f64>("2 kg*m/s^2", Expected::ANY, &Options::new()).is_some());
/// assert!(parse_by_fast_path::<f64>("2 m ± 3 m", Expected::ANY, &Options::new()).is_none());
/// ```
#[inline(always)]
pub fn parse_by_fast_path<N: Numeric>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Option<Parsed<N>> {
    fast_path::read(text, &expected, options, fast_path::OrNone)
}

/// Reads a quantity with the grammar alone, and does not try the fast path.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_by_grammar};
/// assert_eq!(parse_by_grammar::<f64>("2 km", Expected::ANY, &Options::new()).unwrap().value, 2e3);
/// ```
#[inline(never)]
pub fn parse_by_grammar<N: Numeric>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<Parsed<N>, Error> {
    parse_with_bases(text, expected, options).map(|(parsed, _)| parsed)
}

/// Reads a quantity with the grammar alone, and also gives its custom bases.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_with_bases};
/// assert!(parse_with_bases::<f64>("2 km", Expected::ANY, &Options::new()).unwrap().1.is_empty());
/// ```
pub fn parse_with_bases<N: Numeric>(
    text: &str,
    expected: Expected,
    options: &Options<'_>,
) -> Result<(Parsed<N>, Bases), Error> {
    let request = Request { is_complex: N::IS_COMPLEX, ..Request::new(text, expected, options) };
    let (value, bases) = read::value(request)?;
    Ok((read::rounded(&value, text)?, bases))
}

/// Reads a unit, which may have numbers in it. The fast path is tried first.
///
/// ```
/// # use units_grammar::{Options, Expected, parse_unit};
/// let furlong = parse_unit("220 yd", Expected::ANY, &Options::new()).unwrap();
/// assert_eq!(furlong.factor.ratio(), Some((25146, 125)));
/// ```
pub fn parse_unit(text: &str, expected: Expected, options: &Options<'_>) -> Result<UnitDef, Error> {
    match fast_path::read_unit(text, &expected, options) {
        Some(unit) => Ok(unit),
        None => parse_unit_by_grammar(text, expected, options),
    }
}
