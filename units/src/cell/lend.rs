//! Lends a table's readers to the quantities of one row.
//!
//! A column's unit is read once, for the field's type, and serde gives neither side a way to learn
//! the other's type. So the row puts its readers where the quantity's visitor finds them, and hands
//! that visitor the cell as bytes. Behind `flatten`, the bytes are a token that names their column.

use alloc::string::String;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::mem::swap;

use units_grammar::{Definitions, UnitDef, plain_number};

use super::reader::{ColumnReader, Fault};
use crate::ParseQuantity;

struct Lent {
    readers: Vec<ColumnReader>,
    fault: Option<(usize, Fault)>,
    /// The token of the cell that an untagged enum is being read from.
    held: Option<Vec<u8>>,
    /// The columns whose tokens a type has refused, each with what it expected.
    refused: Vec<(usize, String)>,
}

std::thread_local! {
    static LENT: RefCell<Lent> = const {
        RefCell::new(Lent { readers: Vec::new(), fault: None, held: None, refused: Vec::new() })
    };
    /// The column that the next bytes are a cell of. With none, they are a token.
    static CURRENT: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Swaps the readers back, also in a panic.
struct Loan<'a>(&'a mut Vec<ColumnReader>);

impl Loan<'_> {
    #[inline]
    fn swap(&mut self) {
        LENT.with_borrow_mut(|lent| swap(&mut lent.readers, self.0));
    }
}

impl Drop for Loan<'_> {
    #[inline]
    fn drop(&mut self) {
        self.swap();
    }
}

#[inline]
pub(crate) fn lend<R>(readers: &mut Vec<ColumnReader>, work: impl FnOnce() -> R) -> R {
    let mut loan = Loan(readers);
    loan.swap();
    work()
}

/// For a column of the row that has lent its readers.
#[inline]
pub(crate) fn with_reader<R>(column: usize, work: impl FnOnce(&mut ColumnReader) -> R) -> R {
    LENT.with_borrow_mut(|lent| work(&mut lent.readers[column]))
}

#[inline(always)]
pub(crate) fn point_at(column: usize) {
    replace_current(Some(column));
}

/// Here and in `read_plain`, `try_with` is inlined where `with` is a call.
#[inline(always)]
fn replace_current(column: Option<usize>) -> Option<usize> {
    CURRENT.try_with(|current| current.replace(column)).ok()?
}

/// The last fault of a quantity, and its column.
pub(crate) fn take_fault() -> Option<(usize, Fault)> {
    LENT.with_borrow_mut(|lent| lent.fault.take())
}

pub(crate) fn hold(token: Option<Vec<u8>>) {
    LENT.with_borrow_mut(|lent| lent.held = token);
}

pub(crate) fn held() -> Option<Vec<u8>> {
    LENT.with_borrow(|lent| lent.held.clone())
}

pub(crate) fn note_refused(column: usize, expected: String) {
    LENT.with_borrow_mut(|lent| lent.refused.push((column, expected)));
}

pub(crate) fn take_refused() -> Vec<(usize, String)> {
    LENT.with_borrow_mut(|lent| core::mem::take(&mut lent.refused))
}

/// What a quantity tells serde that it found, when it has left a fault.
pub(crate) const FAULTY: &str = "a cell that is no such quantity";

/// It is no UTF-8, so that no string is made of it.
pub(crate) fn token(column: usize, cell: &[u8]) -> Vec<u8> {
    [&[0xff][..], &column.to_le_bytes(), cell].concat()
}

pub(crate) fn token_place(token: &[u8]) -> Option<(usize, &[u8])> {
    let (column, cell) = token.strip_prefix(&[0xff])?.split_first_chunk()?;
    Some((usize::from_le_bytes(*column), cell))
}

/// None if the bytes are no table's, or if there is a fault to take.
#[inline(always)]
pub(crate) fn read_lent<Q: ParseQuantity>(
    bytes: &[u8],
    declared: impl Fn() -> Option<UnitDef>,
    table: Option<&Definitions>,
) -> Option<Q> {
    let column = replace_current(None);
    match read_plain(column, bytes) {
        None => read_any(column, bytes, declared(), table),
        quantity => quantity,
    }
}

/// A plain number in a column whose unit has been read, as nearly every cell is.
#[inline(always)]
fn read_plain<Q: ParseQuantity>(column: Option<usize>, cell: &[u8]) -> Option<Q> {
    let (number, mark) = plain_number(cell)?;
    let stride = LENT.try_with(|lent| {
        lent.try_borrow().ok()?.readers.get(column?)?.stride::<Q>(number.factor.twos, mark)
    });
    Q::from_parsed(stride.ok()??.take(number.negative, number.coefficient.try_into().ok()?)?).ok()
}

#[inline(never)]
fn read_any<Q: ParseQuantity>(
    column: Option<usize>,
    bytes: &[u8],
    declared: Option<UnitDef>,
    table: Option<&Definitions>,
) -> Option<Q> {
    let (column, cell) = match column {
        Some(column) => (column, bytes),
        None => token_place(bytes)?,
    };
    LENT.with_borrow_mut(|lent| {
        let read = lent.readers.get_mut(column)?.read(cell, declared, table);
        read.map_err(|fault| lent.fault = Some((column, fault))).ok()
    })
}
