//! Lists the columns of an instrument's table, and can write it again in other units.
//!
//! ```sh
//! cargo run --features csv --example table -- units/examples/table/lap.csv
//! cargo run --features csv --example table -- units/examples/table/lap.csv --to "Oil Temp=°F" --out us.csv
//! ```

mod progress;
mod rewrite;
mod summary;

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use units::table::{Settings, Table};
use units::{DecimalMark, DynUnit};

use progress::Progress;
use summary::Summary;

/// Lists the columns of a table with their unit, count, least and greatest value.
#[derive(Parser)]
struct Arguments {
    file: PathBuf,
    /// Writes the table to this new file
    #[arg(long)]
    out: Option<PathBuf>,
    /// The unit to write a column in
    #[arg(long, value_name = "COLUMN=UNIT", value_parser = pair, requires = "out")]
    to: Vec<(String, String)>,
    /// The unit that a column has, where its header does not say
    #[arg(long, value_name = "COLUMN=UNIT", value_parser = pair)]
    unit: Vec<(String, String)>,
    /// A text that stands for a missing value
    #[arg(long, allow_hyphen_values = true)]
    missing: Vec<String>,
    /// Such as windows-1250
    #[arg(long)]
    encoding: Option<String>,
    #[arg(long, value_parser = ["point", "comma"])]
    decimal_mark: Option<String>,
    /// The line with the names, counted from 1
    #[arg(long)]
    header_line: Option<u64>,
    /// The last line that is read
    #[arg(long)]
    last_line: Option<u64>,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.rsplit_once('=')
        .map(|(name, unit)| (name.into(), unit.into()))
        .ok_or("expected COLUMN=UNIT")
}

impl Arguments {
    fn open(&self) -> Result<Table<Progress>, Box<dyn Error>> {
        let mut settings = self
            .unit
            .iter()
            .fold(Settings::new(), |settings, (name, unit)| settings.unit(name, unit));
        settings = self.missing.iter().fold(settings, |settings, text| settings.missing(text));
        settings = self.encoding.iter().fold(settings, |settings, name| settings.encoding(name));
        settings = self.header_line.into_iter().fold(settings, Settings::header_line);
        settings = self.last_line.into_iter().fold(settings, Settings::last_line);
        let mark = self
            .decimal_mark
            .as_ref()
            .map(|mark| if mark == "comma" { DecimalMark::Comma } else { DecimalMark::Point });
        settings = mark.into_iter().fold(settings, Settings::decimal_mark);
        Ok(settings.from_reader(Progress::new(File::open(&self.file)?))?)
    }

    /// A file that is there is never overwritten, and none is left half written.
    fn write(&self, summaries: &[Summary], path: &Path) -> Result<(), Box<dyn Error>> {
        if !self.file.is_file() {
            return Err("writing reads the table twice, so it has to be in a file".into());
        }
        let mut table = self.open()?;
        let mut units: Vec<Option<DynUnit>> = summaries
            .iter()
            .map(|summary| summary.unit().filter(|unit| unit.symbol() != "1"))
            .collect();
        for (name, unit) in &self.to {
            units[table.find(name)?] = Some(units::parse(unit)?);
        }
        let out = File::create_new(path)
            .map_err(|error| format!("cannot create {}: {error}", path.display()))?;
        Ok(rewrite::rewrite(&mut table, summaries, &units, out)
            .inspect_err(|_| drop(fs::remove_file(path)))?)
    }

    fn run(&self) -> Result<(), Box<dyn Error>> {
        let (summaries, bad) = summary::summarize(&mut self.open()?)?;
        io::stdout().write_all(summary::listing(&summaries).as_bytes())?;
        if bad > 0 {
            return Err(format!("bad rows or cells: {bad}").into());
        }
        self.out.as_ref().map_or(Ok(()), |path| self.write(&summaries, path))
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let failure =
        arguments.run().map_err(|error| eprintln!("{}: {error}", arguments.file.display()));
    failure.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
