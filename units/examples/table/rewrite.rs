//! Writes a table again, with some columns in other units.

use std::io::{Read, Write};

use serde::{Serialize, Serializer};
use units::table::{Error, Row, Table, Writer};
use units::{DynQuantity, DynUnit};

use crate::summary::{Summary, Values};

#[derive(Serialize)]
#[serde(untagged)]
enum Cell {
    Quantity(Option<DynQuantity>),
    Number(Option<f64>),
    Text(String),
}

struct Line<'a>(&'a [String], Vec<Cell>);

impl Serialize for Line<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_map(self.0.iter().zip(&self.1))
    }
}

fn cell(
    row: &mut Row<'_>,
    place: usize,
    unit: Option<&DynUnit>,
    summary: &Summary,
) -> Result<Cell, Error> {
    let is_integer = |text: &str| text.parse::<i128>().is_ok();
    Ok(match (unit, &summary.values) {
        (Some(_), _) => Cell::Quantity(row.get(place)?),
        // An identifier keeps all its digits.
        (None, Values::Numbers(_) | Values::Quantities(_))
            if !is_integer(&row.text(place)) || row.text(place).starts_with(['-', '+']) =>
        {
            Cell::Number(row.get(place)?)
        }
        (None, _) => Cell::Text(row.text(place).into()),
    })
}

/// A column that is copied keeps its unit in its name. No two names are the same.
fn names(summaries: &[Summary], units: &[Option<DynUnit>]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (Summary { column, .. }, unit) in summaries.iter().zip(units) {
        let (name, suffix) = match (unit, column.unit()) {
            (None, Some(own))
                if !column.header().contains(own) || column.name() == column.header() =>
            {
                (column.name(), format!(" [{own}]"))
            }
            (None, _) => (column.header(), String::new()),
            (Some(_), _) => (column.name(), String::new()),
        };
        let numbered = (2_usize..).map(|count| format!("{name} {count}{suffix}"));
        let mut tries = [format!("{name}{suffix}")].into_iter().chain(numbered);
        names.extend(tries.find(|name| !names.contains(name)));
    }
    names
}

/// `units` has one for each column of quantities.
pub fn rewrite(
    table: &mut Table<impl Read>,
    summaries: &[Summary],
    units: &[Option<DynUnit>],
    out: impl Write,
) -> Result<(), Error> {
    let names = names(summaries, units);
    let named = names.iter().zip(units).filter_map(|(name, unit)| Some((name, unit.as_ref()?)));
    let mut out = named.fold(Writer::new(out), |out, (name, unit)| out.unit(name, unit));
    while let Some(row) = table.next_row() {
        let mut row = row?;
        let cells = summaries
            .iter()
            .enumerate()
            .map(|(place, summary)| cell(&mut row, place, units[place].as_ref(), summary));
        out.write(&Line(&names, cells.collect::<Result<_, _>>()?))?;
    }
    out.flush()
}
