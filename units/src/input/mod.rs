//! Text into quantities.

mod apart;
mod parse;
#[cfg(feature = "std")]
mod read_error;
#[cfg(feature = "std")]
mod reader;
#[cfg(feature = "std")]
mod window;

#[cfg(feature = "serde")]
pub(crate) use apart::on_scale;
pub use apart::scan;
pub(crate) use apart::{convert, scan_with};
pub use parse::{Parse, ParseQuantity, parse};
#[cfg(feature = "std")]
pub use read_error::{ReadCause, ReadError};
#[cfg(feature = "std")]
pub use reader::Reader;
