//! The error of a [`Reader`](crate::Reader): why a stream did not yield a quantity, and where.

use core::fmt;
use std::io;

use crate::Error;

/// A failure of a [`Reader`](crate::Reader), with its place in the stream.
///
/// Its [`source`](core::error::Error::source) is the [`Error`] of the text or the [`io::Error`] of
/// the stream.
///
/// ```
/// # use units::{ErrorKind, Reader, si::Mass};
/// use std::error::Error;
///
/// let error = Reader::<_, Mass>::new("1 kg\n2 kgg".as_bytes()).nth(1).unwrap().unwrap_err();
/// assert!(error.to_string().starts_with("line 2, column 3: unknown unit `kgg`"));
/// let source: &units::Error = error.source().unwrap().downcast_ref().unwrap();
/// assert_eq!(source.kind(), ErrorKind::UnknownUnit);
/// ```
#[derive(Debug)]
pub struct ReadError {
    pub(super) line: u64,
    pub(super) column: u64,
    pub(super) cause: ReadCause,
}

/// The kinds of [`ReadError`].
///
/// ```
/// # use units::{ReadCause, Reader, si::Temperature};
/// let error = Reader::<_, Temperature>::new(&b"20 \xb0C"[..]).next().unwrap().unwrap_err();
/// assert!(matches!(error.cause(), ReadCause::Encoding));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadCause {
    /// The text is not a valid quantity of the type that is read.
    Text(Error),
    /// The bytes are not UTF-8 text.
    Encoding,
    /// The stream failed.
    Io(io::Error),
}

impl ReadError {
    /// The line, counted from 1.
    ///
    /// ```
    /// # use units::{Reader, si::Mass};
    /// assert_eq!(Reader::<_, Mass>::new("\n\n1 m".as_bytes()).next().unwrap().unwrap_err().line(), 3);
    /// ```
    #[inline]
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The column of the cause, in characters counted from 1.
    ///
    /// ```
    /// # use units::{Reader, si::Mass};
    /// assert_eq!(Reader::<_, Mass>::new("10 m".as_bytes()).next().unwrap().unwrap_err().column(), 4);
    /// ```
    #[inline]
    pub fn column(&self) -> u64 {
        self.column
    }

    /// What went wrong.
    ///
    /// ```
    /// # use units::{ErrorKind, ReadCause, Reader, si::Mass};
    /// let error = Reader::<_, Mass>::new("1 m".as_bytes()).next().unwrap().unwrap_err();
    /// assert!(matches!(error.cause(), ReadCause::Text(e) if e.kind() == ErrorKind::Mismatch));
    /// ```
    #[inline]
    pub fn cause(&self) -> &ReadCause {
        &self.cause
    }
}

impl fmt::Display for ReadError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: ", self.line, self.column)?;
        match &self.cause {
            ReadCause::Text(error) => error.fmt(f),
            ReadCause::Encoding => {
                f.write_str("the text is not UTF-8: save the file in that encoding")
            }
            ReadCause::Io(error) => write!(f, "cannot read: {error}"),
        }
    }
}

/// ```
/// # use std::{error::Error, io};
/// # use units::{Reader, si::Mass};
/// struct Unplugged;
/// impl io::Read for Unplugged {
///     fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
///         Err(io::ErrorKind::BrokenPipe.into())
///     }
/// }
///
/// let error = Reader::<_, Mass>::new(io::BufReader::new(Unplugged)).next().unwrap().unwrap_err();
/// let source: &io::Error = error.source().unwrap().downcast_ref().unwrap();
/// assert_eq!(source.kind(), io::ErrorKind::BrokenPipe);
/// ```
impl core::error::Error for ReadError {
    #[inline]
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        match &self.cause {
            ReadCause::Text(error) => Some(error),
            ReadCause::Encoding => None,
            ReadCause::Io(error) => Some(error),
        }
    }
}
