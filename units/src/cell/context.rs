//! How a table and a quantity reach each other through serde. All thread-local state of tables is
//! in this file.
//!
//! serde passes only plain data between a format and a type, and a column's unit is more than that:
//! it has to be read for the field's type, with the table's `Formats`, and only once. So a table
//! lends its column readers to the thread while it reads one row, and each value that it hands to
//! serde names the reader that it belongs to. A value gets there in one of three ways.
//!
//! 1. **Directly.** The quantity asks for a newtype struct named [`CELL_REQUEST`], and the table
//!    answers with a [`ColumnId`] and the cell. This passes through wrappers like `serde_ignored`.
//! 2. **As a [`token`].** For `#[serde(flatten)]`, serde buffers the cells before any type asks for
//!    them. The table then offers bytes that hold the same `ColumnId` and cell.
//! 3. **As a number or a text.** An untagged enum buffers its cell as whatever it looks like, and
//!    erased-serde hides the table from the quantity. The table [notes](note_plain_cell) each such
//!    cell, and a quantity that is given exactly that value reads the cell.
//!
//! These rules keep the state from ever changing a number:
//!
//! - Nothing outlives its scope. Readers are lent for one row, the plain cells are those of one try
//!   at that row, and a [`Slot`] is offered for one value. Loans are taken back in a panic too.
//! - A table that is read inside another's `Deserialize` sets the outer state aside and restores it.
//! - A `ColumnId` names its table, so no other table's reader can answer it.
//! - A quantity gives an error for a bare number that came from a table in none of the three ways,
//!   or that could have come from either of two columns with different units.
//! - The thread-locals have no destructors, so they work while the thread's others are dropped.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::mem::{ManuallyDrop, swap, take};
use core::sync::atomic::{AtomicU32, Ordering};
use std::thread::LocalKey;

use units_grammar::{Dimension, UnitDef, plain_number};

use super::error::{Error, LOST_COLUMN, MISSING};
use super::number::has_number;
use super::plain_values::{PlainCell, PlainCells, PlainValue};
use super::reader::ColumnReader;
use super::unit_choice::FieldUnits;
use crate::ParseQuantity;

/// The name of the newtype struct that a quantity asks a table for.
pub(crate) const CELL_REQUEST: &str = "$units::private::Cell";

std::thread_local! {
    static ROW: ManuallyDrop<RefCell<ColumnReaders>> = const { ManuallyDrop::new(RefCell::new(ColumnReaders(None))) };
    static SLOT: ManuallyDrop<RefCell<Slot>> = const { ManuallyDrop::new(RefCell::new(Slot::EMPTY)) };
}

/// Swaps a value with the content of a thread-local, and swaps it back when it is dropped.
struct Loan<'a, T: 'static> {
    local: &'static LocalKey<ManuallyDrop<RefCell<T>>>,
    /// During the loan, this holds what the thread-local held before.
    value: &'a mut T,
}

impl<T> Loan<'_, T> {
    #[inline(always)]
    fn exchange(&mut self) {
        self.local.with(|local| swap(&mut *local.borrow_mut(), self.value));
    }

    #[inline(always)]
    fn during<R>(mut self, work: impl FnOnce() -> R) -> R {
        self.exchange();
        work()
    }
}

impl<T> Drop for Loan<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        self.exchange();
    }
}

struct RowContext {
    /// The [`ColumnId`] of the first column.
    first_id: ColumnId,
    readers: Vec<ColumnReader>,
    plain_cells: PlainCells,
    feedback: Feedback,
}

/// What the types in a row objected to. serde may drop their errors, or keep only the message.
#[derive(Default)]
pub(crate) struct Feedback {
    /// The last cell that was no valid quantity: its column, and the error.
    pub(crate) bad_quantity: Option<(usize, Error)>,
    /// The columns whose tokens a type refused, each with that type's words for what it expects.
    pub(crate) refused_tokens: Vec<(usize, String)>,
    /// Whether a type refused [`PROBE_KEY`](super::error::PROBE_KEY), and so is a map and not a struct.
    pub(crate) has_refused_probe: bool,
    /// Whether the type got past that key, and asked for the first column.
    pub(crate) has_reached_columns: bool,
    /// For each missing value that a type refused, whether it was offered as `()` and not as `None`,
    /// and that type's words for what it expects.
    pub(crate) refused_missing: Vec<(bool, String)>,
    /// The last text that a quantity was given without its column, and could not read.
    pub(crate) refused_text: Option<String>,
}

/// A table's serial number in the upper half, and a column's index in the lower.
pub(crate) type ColumnId = u64;

/// The index of the column in its table.
pub(crate) fn column_of(id: ColumnId) -> usize {
    id as u32 as usize
}

/// The readers of one table's columns. It is `None` only in the thread-local, or swapped out of it.
pub(crate) struct ColumnReaders(Option<Box<RowContext>>);

impl FromIterator<ColumnReader> for ColumnReaders {
    fn from_iter<I: IntoIterator<Item = ColumnReader>>(readers: I) -> ColumnReaders {
        static TABLES: AtomicU32 = AtomicU32::new(0);

        let first_id: ColumnId = u64::from(TABLES.fetch_add(1, Ordering::Relaxed)) << 32;
        let readers: Vec<ColumnReader> = readers.into_iter().collect();
        let context = RowContext {
            first_id,
            readers,
            plain_cells: PlainCells::default(),
            feedback: Feedback::default(),
        };
        ColumnReaders(Some(Box::new(context)))
    }
}

impl ColumnReaders {
    /// Lends the readers to this thread while `read_row` runs, which gets the first column's id.
    #[inline]
    pub(crate) fn lend<R>(&mut self, read_row: impl FnOnce(ColumnId) -> R) -> R {
        let first_id: ColumnId = self.0.as_mut().map_or(0, |context| {
            context.plain_cells.clear();
            context.first_id
        });
        Loan { local: &ROW, value: self }.during(|| read_row(first_id))
    }
}

/// `None` unless a row is being read. It uses `try_with` because that is inlined and `with` is not.
#[inline(always)]
fn with_row<R>(work: impl FnOnce(&mut RowContext) -> Option<R>) -> Option<R> {
    ROW.try_with(|row| work(row.try_borrow_mut().ok()?.0.as_mut()?)).ok()?
}

pub(crate) fn is_reading_row() -> bool {
    with_row(|_| Some(())).is_some()
}

/// Gives the table's own code the reader of a column, while the readers are lent.
#[inline]
pub(crate) fn with_reader<R>(column: usize, work: impl FnOnce(&mut ColumnReader) -> R) -> R {
    with_row(|row| Some(work(&mut row.readers[column]))).expect("the row has lent its readers")
}

/// Leaves a note for the row that is being read, if there is one.
pub(crate) fn give_feedback(note: impl FnOnce(&mut Feedback)) {
    with_row(|row| {
        note(&mut row.feedback);
        Some(())
    });
}

pub(crate) fn take_feedback() -> Feedback {
    with_row(|row| Some(take(&mut row.feedback))).unwrap_or_default()
}

/// Reads the cell that came with a [`ColumnId`]. If it is no such quantity, the result is `None`
/// and the error is in the [`Feedback`], since serde cannot carry more than its message.
#[inline(always)]
pub(crate) fn read_cell<Q: ParseQuantity>(
    id: ColumnId,
    cell: &[u8],
    field: FieldUnits<'_>,
) -> Option<Q> {
    // Nearly every cell is a plain number in a column whose unit is known by now.
    let plain = || {
        let (number, mark) = plain_number(cell)?;
        let conversion =
            with_row(|row| row.reader(id)?.integer_conversion::<Q>(field, number, mark))?;
        Q::from_parsed(conversion.apply(number.negative, number.coefficient.try_into().ok()?)?).ok()
    };
    match plain() {
        None => read_column(id, |reader| reader.read(cell, field)),
        quantity => quantity,
    }
}

/// Calls `read` with the reader of a column, and leaves its error in the [`Feedback`].
#[inline(never)]
pub(crate) fn read_column<T>(
    id: ColumnId,
    read: impl FnOnce(&mut ColumnReader) -> Result<T, Error>,
) -> Option<T> {
    with_row(|row| {
        row.reader(id)?
            .attempt(read)
            .map_err(|error| row.feedback.bad_quantity = Some((column_of(id), error)))
            .ok()
    })
}

impl RowContext {
    /// `None` for the id of another table, which wraps around to an index far out of range.
    #[inline(always)]
    fn reader(&mut self, id: ColumnId) -> Option<&mut ColumnReader> {
        self.readers.get_mut(usize::try_from(id.wrapping_sub(self.first_id)).ok()?)
    }
}

/// A cell with the id of its column. The first byte is never valid UTF-8, so every type that wants
/// a string refuses a token, and the table learns to offer text instead.
pub(crate) fn token(id: ColumnId, cell: &[u8]) -> Vec<u8> {
    [&[0xff][..], &id.to_le_bytes(), cell].concat()
}

/// The id and the cell, if the bytes are a [`token`].
pub(crate) fn token_parts(bytes: &[u8]) -> Option<(ColumnId, &[u8])> {
    let (id, cell) = bytes.strip_prefix(&[0xff])?.split_first_chunk()?;
    Some((ColumnId::from_le_bytes(*id), cell))
}

/// Notes a cell that is handed over as a plain value. `is_open` says that it goes straight to its
/// field, and then it stays open until its [`CellScope`] ends.
#[inline]
pub(crate) fn note_plain_cell(cell: PlainCell<&str>, is_open: bool) {
    with_row(|row| {
        row.plain_cells.push(cell);
        row.plain_cells.is_last_open = is_open;
        Some(())
    });
}

/// Forgets the plain cells, before the row is tried again.
pub(crate) fn forget_plain_cells() {
    with_row(|row| {
        row.plain_cells.clear();
        Some(())
    });
}

/// Closes the open cell, if there is one, when it is dropped.
pub(crate) struct CellScope;

impl Drop for CellScope {
    #[inline]
    fn drop(&mut self) {
        with_row(|row| Some(take(&mut row.plain_cells.is_last_open)));
    }
}

/// Reads the cell that was handed over as `value`, or gives `None` if there is none.
///
/// `is_from_table` is false if the value has come through another format, such as JSON. It may then
/// be a cell's, or be one of that format's own that happens to equal a cell.
pub(crate) fn read_plain_cell<T>(
    value: PlainValue<'_>,
    is_from_table: bool,
    read: impl FnOnce(&mut ColumnReader, &[u8]) -> Result<T, Error>,
) -> Option<Result<T, Error>> {
    with_row(|RowContext { readers, plain_cells, .. }| {
        let cell: PlainCell<&str> = match plain_cells.open_cell(value) {
            Some(open) => open,
            // A word has no unit to lose, and looking each one up would be slow in a wide table.
            None if matches!(value, PlainValue::Text(text) if !has_number(text)) => return None,
            None => {
                let cells: Vec<PlainCell<&str>> = plain_cells.matches(value);
                let first: PlainCell<&str> = *cells.first()?;
                let is_certain = |other: &PlainCell<&str>| match is_from_table {
                    true => readers[other.column].reads_like(&readers[first.column]),
                    false => !readers[other.column].may_have_unit(),
                };
                if !cells.iter().all(is_certain) {
                    return Some(Err(Error::in_cell(LOST_COLUMN)));
                }
                is_from_table.then_some(first)?
            }
        };
        Some(match cell.is_missing {
            true => Err(Error::in_cell(MISSING)),
            false => readers[cell.column].attempt(|reader| read(reader, cell.text.as_bytes())),
        })
    })
}

/// The unit that the user has named for a column with `Writer::unit`.
#[derive(Clone)]
pub(crate) struct ChosenUnit {
    pub(crate) symbol: String,
    pub(crate) unit: UnitDef,
    /// Whether it has been checked against the column's type, which is done once.
    pub(crate) is_checked: bool,
}

/// Where a quantity learns the unit to write itself in, and leaves its text.
pub(crate) struct Slot {
    pub(crate) chosen: Option<ChosenUnit>,
    /// The number and its unit.
    pub(crate) text: String,
    /// The dimension of the quantity, once one has filled the slot.
    pub(crate) dimension: Option<Dimension>,
    /// Whether the text is a quantity, an interval, a tolerance or a vector that shows no unit.
    pub(crate) has_pure_numbers: bool,
    /// Whether the quantity's type allows any dimension.
    pub(crate) is_dynamic: bool,
}

/// The `Ok` type of the serializer for one cell. A quantity compares its serializer's `Ok` type with
/// this one, to learn whether a slot is on offer.
pub(crate) struct Filled;

impl Slot {
    pub(crate) const EMPTY: Slot = Slot {
        chosen: None,
        text: String::new(),
        dimension: None,
        has_pure_numbers: false,
        is_dynamic: false,
    };

    /// Offers the slot to the quantity that `serialize` may reach.
    pub(crate) fn offer<R>(&mut self, serialize: impl FnOnce() -> R) -> R {
        Loan { local: &SLOT, value: self }.during(serialize)
    }

    /// Gives a quantity the slot that is on offer.
    pub(crate) fn fill<R>(fill: impl FnOnce(&mut Slot) -> R) -> R {
        SLOT.with(|slot| fill(&mut slot.borrow_mut()))
    }
}
