//! Text into quantities.

mod apart;
mod list;
mod parse;
#[cfg(feature = "std")]
mod read_error;
#[cfg(feature = "std")]
mod reader;
mod spread;
#[cfg(feature = "std")]
mod window;

#[cfg(feature = "csv")]
pub(crate) use apart::kind_for;
pub use apart::scan;
#[cfg(feature = "serde")]
pub(crate) use apart::{convert, quantity_in, unit_for};
pub use parse::{Parse, parse};
#[cfg(feature = "std")]
pub use read_error::{ReadCause, ReadError};
#[cfg(feature = "std")]
pub use reader::Reader;
