//! Collects the fields of one row into their columns, and checks the row as a whole.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use std::collections::HashMap;

use serde::Serialize;

use super::column::Column;
use super::line::{push_header, push_row};
use crate::cell::context::ChosenUnit;
use crate::cell::error::{Error, ErrorKind};
use crate::table::bridge::{Content, RowSink};
use crate::table::detect::RowSign;

/// The columns, and the row that is being put together.
#[derive(Default)]
pub(super) struct Sheet {
    choices: BTreeMap<String, ChosenUnit>,
    /// The first field whose unit was named when the header had been written already.
    late_choice: Option<String>,
    pub(super) columns: Vec<Column>,
    /// The index of each column by its name.
    indices: HashMap<String, usize>,
    has_header: bool,
    sign: RowSign,
    /// The column after the last one filled, which is nearly always the next field's.
    next: usize,
    text: Vec<u8>,
}

impl Sheet {
    pub(super) fn choose_unit(&mut self, name: &str, unit: ChosenUnit) {
        if self.has_header {
            self.late_choice.get_or_insert_with(|| name.into());
        }
        self.choices.insert(name.into(), unit);
    }

    /// Starts a row. If the first row was refused, its columns are forgotten.
    pub(super) fn start(&mut self) {
        if !self.has_header {
            self.columns.clear();
            self.indices.clear();
        }
        self.columns.iter_mut().for_each(|column| column.content = None);
        self.next = 0;
    }

    fn column_for(&mut self, name: &str) -> Result<usize, &'static str> {
        let is_it = |column: &Column| column.name == name;
        let found = self.columns.get(self.next).filter(|next| is_it(next)).map(|_| self.next);
        match found.or_else(|| self.indices.get(name).copied()) {
            Some(place) if self.columns[place].content.is_none() => Ok(place),
            Some(_) => Err("the row has two fields of this name"),
            None if self.has_header => {
                Err("the first row had no such field, so the header has none")
            }
            None => {
                self.indices.insert(name.into(), self.columns.len());
                self.columns.push(Column::new(name, self.choices.get(name).cloned()));
                Ok(self.columns.len() - 1)
            }
        }
    }

    /// The text of the row, after the header if it is the first.
    pub(super) fn finish(&mut self) -> Result<&[u8], Error> {
        self.check()?;
        self.text.clear();
        if !core::mem::replace(&mut self.has_header, true) {
            push_header(&self.columns, &mut self.text);
        }
        push_row(&self.columns, &mut self.sign, &mut self.text);
        Ok(&self.text)
    }

    fn check(&self) -> Result<(), Error> {
        let is_unused = |name: &&String| !self.indices.contains_key(*name);
        let is_empty_text =
            |column: &Column| column.content == Some(Content::Text) && column.cell().is_empty();
        if let Some(name) = &self.late_choice {
            Err(refusal("its unit was named after the header was written", name))
        } else if !self.has_header
            && let Some(name) = self.choices.keys().find(is_unused)
        {
            Err(refusal("a unit was named for it, but the row has no such field", name))
        } else if self.columns.is_empty() {
            Err(Error::in_cell("the row has no fields"))
        } else if self.columns.iter().all(is_empty_text) {
            Err(Error::in_cell("the row has only empty texts, and would be read as a blank line"))
        } else {
            Ok(())
        }
    }
}

fn refusal(cause: &str, column: &str) -> Error {
    Error::new(ErrorKind::Column, cause).in_column(column)
}

impl RowSink for Sheet {
    fn put<T: Serialize + ?Sized>(&mut self, name: &str, value: &T) -> Result<(), Error> {
        let index: usize = self.column_for(name).map_err(|cause| refusal(cause, name))?;
        self.next = index + 1;
        self.columns[index].put(value, !self.has_header).map_err(|error| error.in_column(name))
    }
}
