//! Why a table, a column or a row was refused.
//!
//! Every stage of the table reader returns this error, and so does serde when a field rejects its
//! cell. Users know it as `table::Error`.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;
use std::io;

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
/// If a cell or a column's unit could not be parsed, [`source`](core::error::Error::source) gives
/// the [`units::Error`](crate::Error), with its kind and its hint. If the stream failed, it gives
/// the `std::io::Error`.
///
/// ```
/// # use units::{si::Mass, table::Table};
/// let error = Table::from_reader(&b"Load (kg)\n5\n6 m"[..])?.column::<Mass>("load").unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "line 3, column `Load (kg)`, cell `6 m`: expected mass (kg), found length (m)"
/// );
/// assert_eq!((error.line(), error.column(), error.text()), (Some(3), Some("Load (kg)"), Some("6 m")));
///
/// let cause = std::error::Error::source(&error).and_then(|cause| cause.downcast_ref::<units::Error>());
/// assert_eq!(cause.map(units::Error::kind), Some(units::ErrorKind::Mismatch));
/// # Ok::<(), units::table::Error>(())
/// ```
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    cause: String,
    line: Option<u64>,
    column: Option<String>,
    text: Option<String>,
    source: Option<Source>,
    hint: Option<RetryHint>,
}

enum Source {
    Io(io::Error),
    Parse(crate::Error),
}

/// What a type objected to, where another try at the row may do better.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum RetryHint {
    MissingField(&'static str),
    DuplicateField(&'static str),
    /// A type was given the token of this column, and said in these words what it expects.
    RefusedToken(usize, String),
    /// A quantity could not read its cell, and has left the error in the row's feedback.
    BadQuantity,
    /// A type that is no `Option` was given a missing value, as the row's feedback tells.
    RefusedMissing,
    /// A type was given this text, or the number that is written so.
    RefusedValue(String),
}

pub(crate) const MISSING: &str = "the value is missing; read the column as an `Option`";

pub(crate) const LOST_COLUMN: &str =
    "the cell has lost its column's unit in a buffer; read it into a plain field";

/// A key that is no UTF-8. A struct skips it as an unknown field, and a map refuses it.
pub(crate) const PROBE_KEY: &[u8] = &[0xfe];

/// The same for a wrapper that cannot pass bytes on as a key, as serde_ignored cannot. It is the
/// second choice, because some maps accept it.
pub(crate) const INTEGER_PROBE_KEY: i64 = i64::MIN;

/// What a quantity says that it found, when it has left its error in the row's feedback. A table
/// hands no other type a newtype struct that it did not ask for.
pub(crate) const BAD_QUANTITY: Unexpected<'static> = Unexpected::NewtypeStruct;

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Error {
        let cause = cause.into();
        Error(Box::new(Details {
            kind,
            cause,
            line: None,
            column: None,
            text: None,
            source: None,
            hint: None,
        }))
    }

    pub(crate) fn on_line(mut self, line: u64) -> Error {
        self.0.line.get_or_insert(line);
        self
    }

    pub(crate) fn in_column(mut self, header: &str) -> Error {
        self.0.column.get_or_insert_with(|| header.into());
        self
    }

    pub(crate) fn with_text(mut self, text: &str) -> Error {
        self.0.text.get_or_insert_with(|| text.into());
        self
    }

    /// The error for a cell that is not what its field needs.
    #[cold]
    pub(crate) fn in_cell(cause: &str) -> Error {
        Error::new(ErrorKind::Row, cause)
    }

    /// The error for a cell or a unit that the parser refused. `advice` follows the parser's message.
    #[cold]
    pub(crate) fn unparsable(kind: ErrorKind, source: crate::Error, advice: &str) -> Error {
        let mut error = Error::new(kind, alloc::format!("{source}{advice}"));
        error.0.source = Some(Source::Parse(source));
        error
    }

    pub(super) fn with_hint(mut self, hint: Option<RetryHint>) -> Error {
        self.0.hint = hint;
        self
    }

    pub(crate) fn retry_hint(&self) -> Option<&RetryHint> {
        self.0.hint.as_ref()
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
        error.0.source = Some(Source::Io(io));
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
        self.0.source.as_ref().map(|source| match source {
            Source::Io(error) => error as &(dyn core::error::Error + 'static),
            Source::Parse(error) => error,
        })
    }
}
