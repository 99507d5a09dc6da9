//! Why a table, a column or a row was refused.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::fmt;
use std::io;

use crate::cell;
use serde::de::Unexpected;
use units_grammar::quoted;

/// What an [`Error`] is about. Rows are still read after one of the kind `Row`, and after no other.
///
/// ```
/// # use units::{si::Mass, table::{ErrorKind, Table}};
/// let error = Table::from_reader(&b"Load\n5"[..])?.column::<Mass>("Load").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Column);
/// # Ok::<(), units::table::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The stream failed.
    Io,
    /// A line is too long, or there are too many columns or lines before the header.
    Limit,
    /// The file holds no table, or more than one, or a setting does not fit it.
    Layout,
    /// A column is missing or ambiguous, or its unit is.
    Column,
    /// One row is bad, or a cell in it.
    Row,
}

/// A failure, with its place in the table.
///
/// ```
/// # use units::{si::Mass, table::Table};
/// let error = Table::from_reader(&b"Load (kg)\n5\n6 m"[..])?.column::<Mass>("load").unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "line 3, column `Load (kg)`, cell `6 m`: expected mass (kg), found length (m)"
/// );
/// assert_eq!((error.line(), error.column(), error.text()), (Some(3), Some("Load (kg)"), Some("6 m")));
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    cause: String,
    line: Option<u64>,
    column: Option<String>,
    text: Option<String>,
    io: Option<io::Error>,
    slip: Slip,
}

/// What serde has objected to, where a row may do better on another try.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Slip {
    None,
    MissingField(&'static str),
    DuplicateField(&'static str),
    /// A type met the token of this column, and expected something else.
    Token(usize, String),
    /// A quantity refused its cell, and has left the reason.
    Fault,
    /// A type met the key that only a map objects to.
    Probe,
    /// A type met a missing value.
    Absent,
    /// It was the one under suspicion, and this was expected.
    Suspect(String),
    /// A type met this text, or a number that is written so.
    Found(String),
}

/// A key that is no text.
pub(super) const PROBE: i64 = i64::MIN;

impl Error {
    #[cold]
    pub(super) fn new(kind: ErrorKind, cause: impl Into<String>) -> Error {
        let cause = cause.into();
        Error(Box::new(Details {
            kind,
            cause,
            line: None,
            column: None,
            text: None,
            io: None,
            slip: Slip::None,
        }))
    }

    pub(super) fn on_line(mut self, line: u64) -> Error {
        self.0.line.get_or_insert(line);
        self
    }

    pub(super) fn in_column(mut self, header: &str) -> Error {
        self.0.column.get_or_insert_with(|| header.into());
        self
    }

    pub(super) fn with_text(mut self, text: &str) -> Error {
        self.0.text.get_or_insert_with(|| text.into());
        self
    }

    pub(super) fn with_slip(mut self, slip: Slip) -> Error {
        self.0.slip = slip;
        self
    }

    pub(super) fn slip(&self) -> &Slip {
        &self.0.slip
    }

    /// What it is about. [`ErrorKind`] has an example.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line of the file, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The whole header of the column.
    pub fn column(&self) -> Option<&str> {
        self.0.column.as_deref()
    }

    /// The text of the cell, or of the line if no one cell is at fault.
    pub fn text(&self) -> Option<&str> {
        self.0.text.as_deref()
    }
}

impl From<io::Error> for Error {
    fn from(io: io::Error) -> Error {
        let mut error = Error::new(ErrorKind::Io, alloc::format!("{io}"));
        error.0.io = Some(io);
        error
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { cause, line, column, text, .. } = &*self.0;
        let mut lead = "";
        if let Some(line) = line {
            write!(f, "line {line}")?;
            lead = ", ";
        }
        for (what, name) in
            [("column", column), (if column.is_some() { "cell" } else { "text" }, text)]
        {
            if let Some(name) = name {
                write!(f, "{lead}{what} {}", quoted(name))?;
                lead = ", ";
            }
        }
        write!(f, "{}{cause}", if lead.is_empty() { "" } else { ": " })
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl core::error::Error for Error {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        self.0.io.as_ref().map(|io| io as _)
    }
}

/// Another type's message may hold the text of a cell, which a terminal must not obey.
fn foreign(message: impl fmt::Display) -> Error {
    let (message, mut shown) = (alloc::format!("{message}"), String::new());
    for character in message.chars().take(400) {
        match character.is_control() {
            true => shown.extend(character.escape_default()),
            false => shown.push(character),
        }
    }
    Error::new(ErrorKind::Row, shown)
}

impl serde::ser::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        foreign(message)
    }
}

impl serde::de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Error {
        foreign(message)
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn serde::de::Expected) -> Error {
        let error = foreign(format_args!("expected {expected}, found {found}"));
        error.with_slip(match found {
            Unexpected::Bytes(bytes) => {
                cell::token_place(bytes).map_or(Slip::None, |(column, _)| {
                    cell::note_refused(column, expected.to_string());
                    Slip::Token(column, expected.to_string())
                })
            }
            Unexpected::Other(cell::FAULTY) => Slip::Fault,
            Unexpected::Signed(PROBE) => Slip::Probe,
            Unexpected::Option => Slip::Absent,
            Unexpected::Unit => Slip::Suspect(expected.to_string()),
            Unexpected::Str(text) => Slip::Found(text.into()),
            Unexpected::Unsigned(number) => Slip::Found(number.to_string()),
            Unexpected::Signed(number) => Slip::Found(number.to_string()),
            Unexpected::Float(number) => Slip::Found(number.to_string()),
            _ => Slip::None,
        })
    }

    fn invalid_value(found: Unexpected<'_>, expected: &dyn serde::de::Expected) -> Error {
        Error::invalid_type(found, expected)
    }

    fn missing_field(field: &'static str) -> Error {
        foreign(format_args!("the field `{field}` is missing")).with_slip(Slip::MissingField(field))
    }

    fn duplicate_field(field: &'static str) -> Error {
        foreign(format_args!("the field `{field}` comes twice"))
            .with_slip(Slip::DuplicateField(field))
    }
}
