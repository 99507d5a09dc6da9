//! The count, the least and the greatest value of each column.

use std::io::Read;

use units::table::{Column, Error, ErrorKind, Row, Table};
use units::{DynQuantity, DynUnit, parse};

/// The most bad cells that are shown.
const SHOWN: u64 = 20;

pub enum Values {
    Quantities(Option<[DynQuantity; 2]>),
    Numbers(Option<[f64; 2]>),
    Texts,
}

pub struct Summary {
    pub column: Column,
    pub values: Values,
    count: u64,
}

fn widen<T: PartialOrd + Copy>(range: &mut Option<[T; 2]>, value: T) {
    let [least, greatest] = range.get_or_insert([value; 2]);
    *least = if value < *least { value } else { *least };
    *greatest = if value > *greatest { value } else { *greatest };
}

impl Summary {
    fn new(column: &Column) -> Summary {
        let values = if column.is_numeric() { Values::Quantities(None) } else { Values::Texts };
        Summary { column: column.clone(), values, count: 0 }
    }

    /// Says why, if the cell does not go with those before it.
    fn add(&mut self, row: &mut Row<'_>, place: usize) -> Result<(), String> {
        let is_counted = match &mut self.values {
            Values::Quantities(range) => match row.get::<DynQuantity>(place) {
                // Its unit is not known, but its numbers can still be listed.
                Err(error) if error.kind() == ErrorKind::Column => {
                    eprintln!("note: {error}");
                    self.values = Values::Numbers(None);
                    return self.add(row, place);
                }
                Ok(Some(value))
                    if range.is_some_and(|[least, _]| least.dimension() != value.dimension()) =>
                {
                    return Err(format!(
                        "line {}, column {:?}: {value} has another dimension",
                        row.line(),
                        self.column.header()
                    ));
                }
                read => read
                    .map_err(|error| error.to_string())?
                    .map(|value| widen(range, value))
                    .is_some(),
            },
            Values::Numbers(range) => row
                .get::<f64>(place)
                .map_err(|error| error.to_string())?
                .map(|value| widen(range, value))
                .is_some(),
            Values::Texts => !row.text(place).is_empty(),
        };
        self.count += u64::from(is_counted);
        Ok(())
    }

    /// That of the header, or else SI.
    pub fn unit(&self) -> Option<DynUnit> {
        let Values::Quantities(Some([least, _])) = self.values else { return None };
        let own = self.column.unit().and_then(|unit| parse::<DynUnit>(unit).ok());
        let fits = |unit: &DynUnit| unit.value_of(least).is_ok();
        own.filter(fits).or_else(|| parse(&least.dimension().to_string()).ok())
    }

    fn cells(&self) -> [String; 5] {
        let unit = self.unit();
        let range = match (&self.values, &unit) {
            (Values::Quantities(Some(range)), Some(unit)) => {
                Some(range.map(|value| unit.value_of(value).unwrap_or(f64::NAN)))
            }
            (Values::Numbers(range), _) => *range,
            _ => None,
        };
        let [least, greatest] = range.map(|range| range.map(rounded)).unwrap_or_default();
        let symbol = unit
            .as_ref()
            .map(DynUnit::symbol)
            .filter(|&symbol| symbol != "1")
            .or(self.column.unit());
        [
            printable(self.column.name()),
            printable(symbol.unwrap_or("")),
            self.count.to_string(),
            least,
            greatest,
        ]
    }
}

/// To twelve digits, which hides the rounding of a conversion.
fn rounded(number: f64) -> String {
    let number: f64 = format!("{number:.11e}").parse().unwrap_or(number);
    format!("{number:?}").trim_end_matches(".0").into()
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// The summaries, and the number of bad rows and cells.
pub fn summarize(table: &mut Table<impl Read>) -> Result<(Vec<Summary>, u64), Error> {
    let (mut summaries, mut bad): (Vec<Summary>, u64) =
        (table.columns().iter().map(Summary::new).collect(), 0);
    let mut report = |cause: String| {
        bad += 1;
        if bad <= SHOWN {
            eprintln!("{cause}");
        }
    };
    while let Some(row) = table.next_row() {
        match row {
            Ok(mut row) => summaries
                .iter_mut()
                .enumerate()
                .filter_map(|(place, summary)| summary.add(&mut row, place).err())
                .for_each(&mut report),
            Err(error) if error.kind() == ErrorKind::Row => report(error.to_string()),
            Err(error) => return Err(error),
        }
    }
    Ok((summaries, bad))
}

pub fn listing(summaries: &[Summary]) -> String {
    let head = ["column", "unit", "count", "least", "greatest"].map(String::from);
    let lines: Vec<[String; 5]> =
        [head].into_iter().chain(summaries.iter().map(Summary::cells)).collect();
    let [a, b, c, d, e] = std::array::from_fn(|at| {
        lines.iter().map(|line| line[at].chars().count().min(80)).max().unwrap_or(0)
    });
    let line = |[name, unit, count, least, greatest]: &[String; 5]| {
        format!("{name:a$}  {unit:b$}  {count:>c$}  {least:>d$}  {greatest:>e$}")
            .trim_end()
            .to_owned()
            + "\n"
    };
    lines.iter().map(line).collect()
}
