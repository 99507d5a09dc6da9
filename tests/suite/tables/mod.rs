//! `units::table`.

mod cells;
mod fields;
mod flattened;
mod headers;
mod layouts;
mod look_alikes;
mod lost_rows;
mod round_trip;
mod rows;
mod saved;
mod writing;

use serde::Serialize;
use serde::de::DeserializeOwned;
use units::table::{Error, Table, Writer};

use crate::failures::assert_says;

fn open<T: AsRef<[u8]> + ?Sized>(file: &T) -> Table<&[u8]> {
    let file = file.as_ref();
    Table::from_reader(file).unwrap_or_else(|error| panic!("{error} in {}", file.escape_ascii()))
}

fn column<T: DeserializeOwned>(file: &str, name: &str) -> Result<Vec<Option<T>>, Error> {
    Table::from_reader(file.as_bytes())?.column(name)
}

/// A column with no missing value.
#[track_caller]
fn values<T: DeserializeOwned>(file: &str, name: &str) -> Vec<T> {
    match column(file, name) {
        Ok(values) => values.into_iter().map(Option::unwrap).collect(),
        Err(error) => panic!("{error} in {file:?}"),
    }
}

/// Each row, or the line of its error.
fn lines<T: DeserializeOwned>(file: &str) -> Vec<Result<T, u64>> {
    open(file).rows().map(|row| row.map_err(|error| error.line().unwrap_or(0))).collect()
}

fn written<T: Serialize>(rows: &[T]) -> String {
    let mut out = Writer::new(Vec::new());
    rows.iter().for_each(|row| out.write(row).unwrap());
    String::from_utf8(out.into_inner().unwrap()).unwrap()
}
