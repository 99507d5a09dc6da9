//! Lends a table's readers to the quantities of one row.
//!
//! A column's unit is read once, for the field's type, and serde gives neither side a way to learn
//! the other's type. So the row puts its readers where the quantity's visitor finds them, and hands
//! that visitor the cell as bytes. Behind `flatten`, the bytes are a token that names their column.

use alloc::vec::Vec;
use core::cell::RefCell;
use core::mem::swap;

use units_grammar::{Definitions, Scale};

use super::reader::{Fault, Reader};
use crate::ParseQuantity;

struct Lent {
    readers: Vec<Reader>,
    /// The column that the next bytes are a cell of. With none, they are a token.
    current: Option<usize>,
    fault: Option<(usize, Fault)>,
}

std::thread_local! {
    static LENT: RefCell<Lent> = const { RefCell::new(Lent { readers: Vec::new(), current: None, fault: None }) };
}

/// Swaps the readers back, also in a panic.
struct Loan<'a>(&'a mut Vec<Reader>);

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
pub(crate) fn lend<R>(readers: &mut Vec<Reader>, work: impl FnOnce() -> R) -> R {
    let mut loan = Loan(readers);
    loan.swap();
    work()
}

/// For a column of the row that has lent its readers.
#[inline]
pub(crate) fn with_reader<R>(column: usize, work: impl FnOnce(&mut Reader) -> R) -> R {
    LENT.with_borrow_mut(|lent| work(&mut lent.readers[column]))
}

#[inline]
pub(crate) fn point_at(column: usize) {
    LENT.with_borrow_mut(|lent| lent.current = Some(column));
}

/// The last fault of a quantity, and its column.
pub(crate) fn take_fault() -> Option<(usize, Fault)> {
    LENT.with_borrow_mut(|lent| lent.fault.take())
}

/// It is no UTF-8, so that no string is made of it.
pub(crate) fn token(column: usize, cell: &[u8]) -> Vec<u8> {
    [&[0xff][..], &column.to_le_bytes(), cell].concat()
}

pub(crate) fn token_place(token: &[u8]) -> Option<(usize, &[u8])> {
    let (column, cell) = token.strip_prefix(&[0xff])?.split_first_chunk()?;
    Some((usize::from_le_bytes(*column), cell))
}

/// None if the bytes are no table's, or if there is a fault to take.
#[inline]
pub(crate) fn read_lent<Q: ParseQuantity>(
    bytes: &[u8],
    declared: impl Fn() -> Option<Scale>,
    table: Option<&Definitions>,
) -> Option<Q> {
    LENT.with_borrow_mut(|lent| {
        let (column, cell) = match lent.current.take() {
            Some(column) => (column, bytes),
            None => token_place(bytes)?,
        };
        let read = lent.readers.get_mut(column)?.read(cell, declared, table);
        read.map_err(|fault| lent.fault = Some((column, fault))).ok()
    })
}
