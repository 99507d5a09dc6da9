//! Writes rows as CSV, under a header that names each column's unit.
//!
//! The first row decides the columns and their units. Each row is put together in memory and
//! checked, so a row that is refused leaves nothing in the output.

// One column, and its cell in the current row.
mod column;

// The cells as a line of CSV.
mod line;

// All the columns, as serde fills them.
mod sheet;

use alloc::vec::Vec;
use core::fmt;
use std::io::{self, BufWriter, Write};

use serde::Serialize;

use super::bridge::RowSerializer;
use crate::AnyUnit;
use crate::cell::context::{ChosenUnit, Slot};
use crate::cell::error::{Error, ErrorKind};
use sheet::Sheet;

/// Writes structs or maps as CSV in UTF-8, with each unit in the header and bare numbers under it.
///
/// Text that a spreadsheet would run as a formula gets an apostrophe before it, which
/// [`Table`](super::Table) takes off. Output is buffered: call [`flush`](Self::flush) or
/// [`into_inner`](Self::into_inner) to see whether the last of it was written.
///
/// ```
/// use units::si::{Time, Velocity};
/// use units::{qty, table::Writer, unit};
///
/// #[derive(serde::Serialize)]
/// struct Sample {
///     time: Time,
///     speed: Velocity,
/// }
///
/// let mut out = Writer::new(Vec::new()).unit("speed", unit!("km/h"));
/// out.write(&Sample { time: qty!(20 ms), speed: qty!(10 m/s) })?;
/// out.flush()?;
/// assert_eq!(out.into_inner()?, b"time [s],speed [km/h]\n0.02,36\n");
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Writer<W: Write> {
    sheet: Sheet,
    out: BufWriter<W>,
    /// Set when the stream has failed, after which the file may lack a row or a part of one.
    is_broken: bool,
}

impl<W: Write> Writer<W> {
    /// The first row gives the header.
    pub fn new(out: W) -> Writer<W> {
        Writer { sheet: Sheet::default(), out: BufWriter::new(out), is_broken: false }
    }

    /// Sets the unit of the field with this name. Without it, a column is in the unit that its field
    /// declares, or else in SI units.
    #[must_use]
    pub fn unit(mut self, name: &str, unit: impl AnyUnit) -> Writer<W> {
        let unit = unit.erased();
        let choice = ChosenUnit {
            symbol: unit.symbol.unwrap_or("").into(),
            unit: unit.scale,
            is_checked: false,
        };
        self.sheet.choose_unit(name, choice);
        self
    }

    /// Writes one row, or nothing if it is refused.
    ///
    /// # Errors
    ///
    /// If a value would not be read back, or if a unit was named for a field that it does not fit
    /// or that the row does not have. Also if the stream fails: the file is then incomplete, so this
    /// and every later call on the writer gives an error.
    pub fn write<T: Serialize + ?Sized>(&mut self, row: &T) -> Result<(), Error> {
        self.check_stream()?;
        self.sheet.start();
        row.serialize(RowSerializer { sink: &mut self.sheet, key: Slot::EMPTY })?;
        Ok(self.out.write_all(self.sheet.finish()?).inspect_err(|_| self.is_broken = true)?)
    }

    fn check_stream(&self) -> Result<(), Error> {
        let cause: &str = "the stream failed earlier, so the file is incomplete";
        if self.is_broken { Err(Error::new(ErrorKind::Io, cause)) } else { Ok(()) }
    }

    /// Writes what is buffered.
    pub fn flush(&mut self) -> Result<(), Error> {
        self.check_stream()?;
        // What is still in our buffer can be written by a later call. What the stream has taken and
        // then failed to flush may be lost.
        let flushed: io::Result<()> = self.out.flush();
        self.is_broken = self.out.buffer().is_empty()
            && flushed.as_ref().is_err_and(|error| error.kind() != io::ErrorKind::WouldBlock);
        Ok(flushed?)
    }

    /// Flushes, and gives the stream back.
    pub fn into_inner(mut self) -> Result<W, Error> {
        self.flush()?;
        Ok(self.out.into_inner().map_err(io::Error::from)?)
    }
}

impl<W: Write> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = self.sheet.columns.iter().map(|column| &*column.name).collect();
        f.debug_struct("Writer").field("columns", &names).finish_non_exhaustive()
    }
}
