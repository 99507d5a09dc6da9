//! Why a text, or an operation on dynamic quantities, was refused.

mod caret;
mod later;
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
    /// A word is no unit.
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

/// A refusal, with its cause and the place of the cause in the text.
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

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    span: Range<usize>,
    cause: String,
    advice: Option<String>,
    suggestion: Option<String>,
    /// The suggestion in words.
    gloss: Option<String>,
    excerpt: Option<Excerpt>,
    /// If this is set, it has all but the kind and the span.
    later: Option<later::Later>,
}

impl Error {
    /// An error that concerns no text.
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ErrorKind, cause: impl Into<String>) -> Error {
        Error::at(kind, 0..0, cause)
    }

    /// `found` where `expected` was needed.
    #[doc(hidden)]
    #[cold]
    pub fn mismatch(expected: Dimension, found: Dimension) -> Error {
        let cause = format!("expected {}, found {}", describe(expected), describe(found));
        Error::new(ErrorKind::Mismatch, cause)
    }

    /// An exponent of a dimension left its range.
    #[doc(hidden)]
    #[cold]
    pub fn exponent_range() -> Error {
        let most = Dimension::MAX_EXPONENT;
        Error::new(ErrorKind::Range, "an exponent is out of range")
            .advise(format!("those of a dimension go from -{most} to {most}, in steps of 1/2"))
    }

    /// A real number was needed.
    #[doc(hidden)]
    #[cold]
    pub fn imaginary_part() -> Error {
        Error::new(ErrorKind::Mismatch, "expected a real number, found an imaginary part")
    }

    /// A temperature point lies below 0 K.
    #[doc(hidden)]
    #[cold]
    pub fn below_absolute_zero() -> Error {
        Error::new(ErrorKind::Range, "the temperature is below absolute zero")
            .advise("the lowest is 0 K, or -273.15 °C")
    }

    /// Makes the error one about the whole of `text`.
    #[doc(hidden)]
    #[cold]
    pub fn about(self, text: &str) -> Error {
        self.spanning(0..text.len()).within(text)
    }

    /// Takes the text out of an error about one that the user never wrote.
    #[doc(hidden)]
    pub fn without_text(mut self) -> Error {
        self.details_mut().excerpt = None;
        self.spanning(0..0)
    }

    /// Adds what to do about the error.
    #[doc(hidden)]
    pub fn advise(mut self, advice: impl Into<String>) -> Error {
        self.details_mut().advice = Some(advice.into());
        self
    }

    #[cold]
    pub(crate) fn at(kind: ErrorKind, span: Range<usize>, cause: impl Into<String>) -> Error {
        let cause = cause.into();
        Error(Box::new(Details {
            kind,
            span,
            cause,
            advice: None,
            suggestion: None,
            gloss: None,
            excerpt: None,
            later: None,
        }))
    }

    pub(crate) fn suggest(mut self, spelling: &str, gloss: Option<String>) -> Error {
        let details = self.details_mut();
        (details.suggestion, details.gloss) = (Some(spelling.to_owned()), gloss);
        self
    }

    pub(crate) fn in_line(mut self, number: usize) -> Error {
        self.details_mut().cause.insert_str(0, &format!("line {number}: "));
        self
    }

    pub(crate) fn spanning(mut self, span: Range<usize>) -> Error {
        self.details_mut().span = span;
        self
    }

    /// Records the text that the span points into.
    pub(crate) fn within(mut self, text: &str) -> Error {
        self.details_mut().excerpt = Some(Excerpt::around(text, self.span()));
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
        self.details().suggestion.as_deref()
    }

    /// The message, then the text, then carets under the cause, aligned for a terminal.
    ///
    /// ```
    /// # use units_grammar::{Options, Expected};
    /// # let parse = |text| units_grammar::parse::<f64>(text, Expected::ANY, &Options::new());
    /// assert!(parse("3 kgg").unwrap_err().caret().ends_with("\n  3 kgg\n    ^^^"));
    /// ```
    pub fn caret(&self) -> String {
        match &self.details().excerpt {
            Some(excerpt) => format!("{self}\n{}", caret::underline(excerpt)),
            None => self.to_string(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { cause, advice, suggestion, gloss, excerpt, .. } = self.details();
        f.write_str(cause)?;
        if let Some(excerpt) = excerpt {
            write!(f, " in \"{excerpt}\"")?;
        }
        let mut lead = ": ";
        if let Some(advice) = advice {
            write!(f, "{lead}{advice}")?;
            lead = "; ";
        }
        match (suggestion.as_deref().map(quoted), gloss) {
            (Some(spelling), Some(words)) => write!(f, "{lead}did you mean {spelling} ({words})?"),
            (Some(spelling), None) => write!(f, "{lead}did you mean {spelling}?"),
            (None, _) => Ok(()),
        }
    }
}

/// Reads well when it comes out of `main` or `unwrap`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}: {self}", self.kind(), self.span())
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Error) -> bool {
        let [own, other] = [self, other].map(Error::details);
        (own.kind, &own.span, &own.cause, &own.advice)
            == (other.kind, &other.span, &other.cause, &other.advice)
            && (&own.suggestion, &own.gloss, &own.excerpt)
                == (&other.suggestion, &other.gloss, &other.excerpt)
    }
}

impl Eq for Error {}

impl core::error::Error for Error {}
