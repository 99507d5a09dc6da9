//! The public ways to read a table: by rows, by one column, or cell by cell.
//!
//! Each moves the row cursor on, lends the column readers, and hands the row or the cell to serde.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use std::fs::File;
use std::io::Read;

use serde::de::DeserializeOwned;

use super::cell_deserializer::LentRow;
use super::row_deserializer::Plan;
use crate::cell::error::{Error, ErrorKind};
use crate::cell::{self, context::with_reader};
use crate::table::column::lookup;
use crate::table::open::{Table, TableState};
use crate::table::source::DynLines;

impl TableState {
    /// Moves to the next row. `None` after the last, and after an error that ends the table.
    #[inline]
    fn advance(&mut self, lines: &mut DynLines<'_>) -> Option<Result<(), Error>> {
        if self.has_ended {
            return None;
        }
        let step = self.cursor.advance(lines).map(|has_row| has_row.then_some(())).transpose();
        self.has_ended = step.as_ref().is_none_or(ends_table);
        step
    }
}

fn ends_table<T>(read: &Result<T, Error>) -> bool {
    read.as_ref().is_err_and(|error| error.kind() != ErrorKind::Row)
}

impl<R: Read> Table<R> {
    /// Reads each row as a struct, whose fields name the columns. A tuple or a `Vec` takes them from
    /// left to right, and a map takes them all. [`Rows`] has an example.
    pub fn rows<T: DeserializeOwned>(self) -> Rows<T, R> {
        Rows { table: self, plan: Plan::default(), row: PhantomData }
    }

    /// Reads one column, with `None` for each missing value. [`Table`] has an example.
    ///
    /// # Errors
    ///
    /// At the first bad cell or row, and if the name or the unit does not fit.
    pub fn column<T: DeserializeOwned>(mut self, name: &str) -> Result<Vec<Option<T>>, Error> {
        let fit = lookup::require(self.columns(), name)?;
        self.state.readers.lend(|_| with_reader(fit.column, |reader| reader.ask_by(fit.name_end)));
        let mut values: Vec<Option<T>> = Vec::new();
        while let Some(row) = self.next_row() {
            values.push(row?.get(fit.column)?);
        }
        Ok(values)
    }

    /// Reads the next row, for a program that learns the columns as it runs. [`Row`] has an example.
    pub fn next_row(&mut self) -> Option<Result<Row<'_>, Error>> {
        let step = self.state.advance(&mut self.lines)?;
        Some(step.map(|()| Row { state: &mut self.state }))
    }
}

/// The rows of a table. A bad one is an error, and the next is still read.
///
/// ```
/// use units::{qty, si::{Mass, Time}, table::Table};
///
/// let mut rows = Table::from_reader(&b"t (s),m (g)\n1,?\n2,500"[..])?.rows::<(Time, Mass)>();
/// assert_eq!(rows.next().unwrap().unwrap_err().line(), Some(2));
/// assert_eq!(rows.next().unwrap()?, (qty!(2 s), qty!(0.5 kg)));
/// assert_eq!((rows.line(), rows.table().header_line()), (3, 1));
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Rows<T, R = File> {
    table: Table<R>,
    plan: Plan,
    row: PhantomData<fn() -> T>,
}

impl<T, R> Rows<T, R> {
    /// The table, for its columns or its footer.
    pub fn table(&self) -> &Table<R> {
        &self.table
    }

    /// The line of the row that was read last.
    pub fn line(&self) -> u64 {
        self.table.state.cursor.line
    }
}

impl<T: DeserializeOwned, R: Read> Iterator for Rows<T, R> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Result<T, Error>> {
        let Table { state, lines } = &mut self.table;
        let step = state.advance(lines)?;
        let read = step.and_then(|()| {
            state
                .readers
                .lend(|first_id| self.plan.read(LentRow { cursor: &state.cursor, first_id }))
        });
        state.has_ended |= ends_table(&read);
        Some(read)
    }
}

impl<T: DeserializeOwned, R: Read> FusedIterator for Rows<T, R> {}

impl<T, R> fmt::Debug for Rows<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("table", &self.table).field("line", &self.line()).finish()
    }
}

/// One row, whose cells are asked for by the index of their column.
///
/// ```
/// use units::{DynQuantity, qty, table::Table};
///
/// let mut table = Table::from_reader(&b"Part,Load (g)\nbolt,500"[..])?;
/// let mut row = table.next_row().unwrap()?;
/// assert_eq!((row.line(), &*row.text(0)), (2, "bolt"));
/// assert_eq!(row.get::<DynQuantity>(1)?, Some(qty!(0.5 kg).into()));
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Row<'a> {
    state: &'a mut TableState,
}

impl Row<'_> {
    /// Its line in the file, counted from 1.
    pub fn line(&self) -> u64 {
        self.state.cursor.line
    }

    /// A cell as it is written. It is empty if the row has no such cell.
    pub fn text(&self, column: usize) -> Cow<'_, str> {
        cell::text(self.state.cursor.cell(column).unwrap_or(&[]), true).unwrap_or_default()
    }

    /// A cell as any type, or `None` if its value is missing.
    ///
    /// # Errors
    ///
    /// If the cell or the column's unit does not fit the type, or there is no such column.
    #[inline]
    pub fn get<T: DeserializeOwned>(&mut self, column: usize) -> Result<Option<T>, Error> {
        let TableState { cursor, readers, .. } = &mut *self.state;
        if column >= cursor.columns.len() {
            let cause = alloc::format!(
                "there is no column at the place {column}: the table has {}",
                cursor.columns.len()
            );
            return Err(Error::new(ErrorKind::Column, cause));
        }
        readers.lend(|first_id| LentRow { cursor, first_id }.read(column, PhantomData))
    }
}

impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries((0..self.state.cursor.columns.len()).map(|column| self.text(column)))
            .finish()
    }
}
