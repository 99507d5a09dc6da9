//! Reads text into the quantity types.
//!
//! `units-grammar` does the parsing. This layer tells it what each type expects, hands it the
//! options of the `Formats` in force, and builds the type from the result. `parse` reads a whole
//! text, `scan` the start of a text, and `reader` a stream.

mod convert;
mod list;
mod parse;
#[cfg(feature = "std")]
mod read_error;
#[cfg(feature = "std")]
mod reader;
mod scan;
mod spread;
#[cfg(feature = "std")]
mod window;

#[cfg(feature = "csv")]
pub(crate) use convert::kind_for;
#[cfg(feature = "serde")]
pub(crate) use convert::{convert, quantity_in, unit_for};
pub(crate) use parse::from_str;
pub use parse::{Parse, parse};
#[cfg(feature = "std")]
pub use read_error::{ReadCause, ReadError};
#[cfg(feature = "std")]
pub use reader::Reader;
pub use scan::scan;
