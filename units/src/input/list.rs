//! Reads a list with one unit, such as `[1, 2e-3] m`, into a `Vec` or an array. The parser splits
//! the list, and calls back to read each entry as a quantity.

use alloc::format;
use alloc::vec::Vec;

use units_grammar::Options;

use super::Parse;
use crate::{Error, ErrorKind, ParseQuantity};

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity> Parse for Vec<Q> {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        units_grammar::parse_list(text, Q::EXPECTED, options, Q::read)
    }
}

#[diagnostic::do_not_recommend]
impl<Q: ParseQuantity, const N: usize> Parse for [Q; N] {
    fn read(text: &str, options: &Options<'_>) -> Result<Self, Error> {
        Vec::read(text, options)?.try_into().map_err(|found: Vec<Q>| {
            let cause = format!("expected a list of {N}, found one of {}", found.len());
            Error::new(ErrorKind::Mismatch, cause).about(text)
        })
    }
}
