//! The one error type of the library, for a text that was refused and for an operation on dynamic
//! quantities that has no result.
//!
//! The parser's `explain` stage builds an [`Error`] from a fault, with the builder methods here.
//! `units` re-exports the type. A message has the form `cause in "text": advice; did you mean …?`,
//! in which all but the cause is optional.

mod lazy;
mod quote;

use alloc::borrow::ToOwned;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;

pub(crate) use quote::describe;
pub use quote::quoted;

use crate::Dimension;
use quote::Excerpt;

/// The kinds of [`Error`].
///
/// ```
/// # use units_grammar::{Error, ErrorKind};
/// assert_eq!(Error::new(ErrorKind::Range, "too hot").kind(), ErrorKind::Range);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the language.
    Syntax,
    /// A word is not a known unit.
    UnknownUnit,
    /// A number stands where a quantity with a unit is needed.
    MissingUnit,
    /// A unit stands without its number.
    MissingNumber,
    /// The dimension is not the one needed.
    Mismatch,
    /// The text has more than one reading.
    Ambiguous,
    /// A value or an exponent cannot be held.
    Range,
    /// The text is too long or too deeply nested.
    Limit,
}

/// Why a text or an operation was refused, and where in the text the cause is.
///
/// It displays as one line; [`Error::caret`] adds the text with the place marked.
///
/// ```
/// # use units_grammar::{ErrorKind, Options, Expected};
/// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
/// let error = parse("3 kgg").unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::UnknownUnit, 2..5));
/// assert_eq!(error.to_string(), "unknown unit `kgg` in \"3 kgg\": did you mean `kg`?");
/// ```
#[derive(Clone)]
pub struct Error(Box<Details>);

/// The contents of an error. They are boxed so that a `Result` stays small.
#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    span: Range<usize>,
    message: Message,
    /// If this is set, `message` is empty, and the real one is in here.
    lazy: Option<lazy::LazyError>,
}

#[derive(Clone, Default, PartialEq)]
struct Message {
    /// What is wrong.
    cause: String,
    /// What to do about it.
    advice: Option<String>,
    /// A replacement for the text in the span, such as `kA`.
    suggestion: Option<String>,
    /// The name of the suggested unit, such as `kiloampere`.
    suggestion_name: Option<String>,
    excerpt: Option<Excerpt>,
}

impl Error {
    /// An error that concerns no text.
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ErrorKind, cause: impl Into<String>) -> Error {
        Error::at(kind, 0..0, cause)
    }

    /// A quantity has the dimension `found`, where `expected` was needed.
    #[doc(hidden)]
    #[cold]
    pub fn mismatch(expected: Dimension, found: Dimension) -> Error {
        Error::expected(&describe(expected), &describe(found))
    }

    /// A mismatch between two things that are given in words.
    #[cold]
    pub(crate) fn expected(expected: &str, found: &str) -> Error {
        Error::new(ErrorKind::Mismatch, format!("expected {expected}, found {found}"))
    }

    /// An exponent of a dimension left its range.
    #[doc(hidden)]
    #[cold]
    pub fn exponent_range() -> Error {
        let most = Dimension::MAX_EXPONENT;
        Error::new(ErrorKind::Range, "an exponent is out of range")
            .advise(format!("those of a dimension go from -{most} to {most}, in steps of 1/2"))
    }

    /// A number has an imaginary part, where a real number was needed.
    #[doc(hidden)]
    #[cold]
    pub fn imaginary_part() -> Error {
        Error::expected("a real number", "an imaginary part")
    }

    /// A temperature point lies below 0 K.
    #[doc(hidden)]
    #[cold]
    pub fn below_absolute_zero() -> Error {
        Error::new(ErrorKind::Range, "the temperature is below absolute zero")
            .advise("the lowest is 0 K, or -273.15 °C")
    }

    /// Makes the whole of `text` the error's span, and quotes it in the message.
    #[doc(hidden)]
    #[cold]
    pub fn about(self, text: &str) -> Error {
        self.spanning(0..text.len()).within(text)
    }

    /// Removes the quoted text and the span, for a text that the library made up and the user never
    /// saw.
    #[doc(hidden)]
    pub fn without_text(mut self) -> Error {
        self.details_mut().message.excerpt = None;
        self.spanning(0..0)
    }

    /// Adds what to do about the error.
    #[doc(hidden)]
    pub fn advise(mut self, advice: impl Into<String>) -> Error {
        self.details_mut().message.advice = Some(advice.into());
        self
    }

    /// An error at a span of some text, which [`within`](Self::within) can quote later.
    #[cold]
    pub(crate) fn at(kind: ErrorKind, span: Range<usize>, cause: impl Into<String>) -> Error {
        let message = Message { cause: cause.into(), ..Message::default() };
        Error(Box::new(Details { kind, span, message, lazy: None }))
    }

    /// Adds a replacement for the text in the span, and optionally the name of that unit.
    pub(crate) fn suggest(mut self, spelling: &str, name: Option<String>) -> Error {
        let message = &mut self.details_mut().message;
        (message.suggestion, message.suggestion_name) = (Some(spelling.to_owned()), name);
        self
    }

    /// Puts a line number before the message, for an error in a text of definitions.
    pub(crate) fn in_line(mut self, number: usize) -> Error {
        self.details_mut().message.cause.insert_str(0, &format!("line {number}: "));
        self
    }

    /// Replaces the span. An excerpt that was recorded earlier stays as it is.
    pub(crate) fn spanning(mut self, span: Range<usize>) -> Error {
        self.details_mut().span = span;
        self
    }

    /// Quotes `text`, which the span points into, in the message.
    pub(crate) fn within(mut self, text: &str) -> Error {
        self.details_mut().message.excerpt = Some(Excerpt::around(text, self.span()));
        self
    }

    /// The kind of error.
    ///
    /// ```
    /// # use units_grammar::{ErrorKind, Options, Expected};
    /// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
    /// assert_eq!(parse("1,500 kg").unwrap_err().kind(), ErrorKind::Ambiguous);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes of the input that caused the error, on character boundaries. It is `0..0` for an
    /// error that concerns no text.
    ///
    /// ```
    /// # use units_grammar::{Options, Expected};
    /// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
    /// assert_eq!(parse("1 m/secc").unwrap_err().span(), 4..8);
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// What probably should have stood in the span.
    ///
    /// ```
    /// # use units_grammar::{Options, Expected};
    /// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
    /// assert_eq!(parse("10 KA").unwrap_err().suggestion(), Some("kA"));
    /// ```
    pub fn suggestion(&self) -> Option<&str> {
        self.details().message.suggestion.as_deref()
    }

    /// The message, then the text, then carets under the cause, aligned for a terminal.
    ///
    /// ```
    /// # use units_grammar::{Options, Expected};
    /// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
    /// assert!(parse("3 kgg").unwrap_err().caret().ends_with("\n  3 kgg\n    ^^^"));
    /// ```
    pub fn caret(&self) -> String {
        match &self.details().message.excerpt {
            Some(excerpt) => format!("{self}\n{}", excerpt.underlined()),
            None => self.to_string(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Message { cause, advice, suggestion, suggestion_name, excerpt } =
            &self.details().message;
        f.write_str(cause)?;
        if let Some(excerpt) = excerpt {
            write!(f, " in \"{excerpt}\"")?;
        }
        let mut separator = ": ";
        if let Some(advice) = advice {
            write!(f, "{separator}{advice}")?;
            separator = "; ";
        }
        match (suggestion.as_deref().map(quoted), suggestion_name) {
            (Some(spelling), Some(name)) => {
                write!(f, "{separator}did you mean {spelling} ({name})?")
            }
            (Some(spelling), None) => write!(f, "{separator}did you mean {spelling}?"),
            (None, _) => Ok(()),
        }
    }
}

/// Shows the message rather than the fields, because `unwrap` and `main` print errors with `Debug`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}: {self}", self.kind(), self.span())
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Error) -> bool {
        let [a, b] = [self, other].map(Error::details);
        (a.kind, &a.span, &a.message) == (b.kind, &b.span, &b.message)
    }
}

impl Eq for Error {}

impl core::error::Error for Error {}
