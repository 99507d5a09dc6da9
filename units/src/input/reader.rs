//! [`Reader`], which yields one quantity after another from a stream.
//!
//! `window` buffers the current line, the parser's `first_quantity` finds where a quantity ends, and
//! that text is then read as `parse` would read it. The result never depends on how the stream's
//! bytes arrive, so the reader waits for more input while that could still move a boundary.

use core::marker::PhantomData;
use std::io::{self, BufRead, ErrorKind};

use units_grammar::{MAX_BYTES, Options, first_quantity, is_blank, parse_by_fast_path};

use super::window::{End, NOT_TEXT, Window, columns};
use super::{ReadCause, ReadError};
use crate::{DynQuantity, Formats, ParseQuantity};

/// Reads quantities from any [`BufRead`], in constant memory.
///
/// A quantity ends at a line end, a `;`, a comma that is no part of a number, or the space before
/// the next number. Mixed units such as `5 ft 3 in` stay one quantity unless a tab or two spaces
/// separate them. After a bad quantity the reader goes on with the next. It ends after an I/O error,
/// unless that is `WouldBlock` or `TimedOut`.
///
/// ```
/// use units::{Reader, qty, si::Length};
///
/// let log = "1 m, 20 cm\n3 kg\n5 ft 3 in";
/// let (good, bad): (Vec<_>, Vec<_>) = Reader::<_, Length>::new(log.as_bytes()).partition(Result::is_ok);
/// assert_eq!(*good[2].as_ref().unwrap(), qty!(63 in));
/// assert_eq!(bad[0].as_ref().unwrap_err().line(), 2);
/// ```
pub struct Reader<R, Q = DynQuantity> {
    window: Window<R>,
    formats: Option<Formats>,
    /// An I/O error, which waits until the quantities before it have been read.
    failure: Option<io::Error>,
    /// Whether the text at hand is the rest of a quantity that was too long.
    is_skipping: bool,
    has_ended: bool,
    quantity: PhantomData<fn() -> Q>,
}

impl<R: BufRead, Q: ParseQuantity> Reader<R, Q> {
    /// A reader that follows the installed [`Formats`], if there is one.
    ///
    /// ```
    /// # use units::{DynQuantity, Reader};
    /// assert_eq!(Reader::<_, DynQuantity>::new("1 m 2 s; 3 kg".as_bytes()).count(), 3);
    /// ```
    pub fn new(source: R) -> Self {
        let window = Window::new(source);
        Reader {
            window,
            formats: None,
            failure: None,
            is_skipping: false,
            has_ended: false,
            quantity: PhantomData,
        }
    }

    /// Follows these formats instead.
    ///
    /// ```
    /// # use units::{Formats, Reader, qty, si::Length, unit};
    /// let mut reader = Reader::<_, Length>::new("5 7".as_bytes()).formats(Formats::new().assume(unit!("mm")));
    /// assert_eq!(reader.next().unwrap().unwrap(), qty!(5 mm));
    /// ```
    pub fn formats(self, formats: Formats) -> Self {
        Reader { formats: Some(formats), ..self }
    }

    fn with_options<T>(&self, text: &str, read: impl FnOnce(&Options<'_>) -> T) -> T {
        match &self.formats {
            Some(formats) => read(&formats.options(text)),
            None => crate::formats::with_options(text, read),
        }
    }

    /// Consumes the separators before a quantity, and tells whether there were any.
    fn skip_separators(&mut self) -> bool {
        let (view, end) = self.window.view();
        let mut previous = self.window.previous;
        let stop = view.char_indices().find(|&(at, character)| {
            let before = core::mem::replace(&mut previous, character);
            if character != ',' {
                return !is_blank(character) && character != ';';
            }
            // `,5 kg` with no quantity before it may be half a kilogram: leave it to be refused.
            let next = view[at + 1..].chars().next();
            (is_blank(before) || before == ';') && next.map_or(end != End::Line, char::is_numeric)
        });
        let length = stop.map_or(view.len(), |(at, _)| at);
        self.window.advance(length);
        length > 0
    }

    /// The rest of the line as one quantity, if the fast path reads it. That saves the search for a
    /// boundary, because the fast path takes no text that has one.
    fn whole_line(&mut self) -> Option<Q> {
        let (view, End::Line) = self.window.view() else { return None };
        let (length, text) = (view.len(), self.window.written(view.len()));
        let parsed =
            self.with_options(text, |options| parse_by_fast_path(text, Q::EXPECTED, options))?;
        let quantity = Q::from_parsed(parsed).ok()?;
        self.window.advance(length);
        Some(quantity)
    }

    /// The length of the first quantity, unless what has not arrived yet could change it.
    fn first_length(&self) -> Option<usize> {
        let (view, end) = self.window.view();
        let first = |text: &str| {
            // A comma that `skip_separators` has left belongs to the quantity.
            let (comma, rest) = text.split_at(usize::from(text.starts_with(',')));
            comma.len()
                + self.with_options("", |options| first_quantity(rest, Q::EXPECTED, options))
        };
        let length = first(view).max(view.chars().next()?.len_utf8());
        // The second quantity may yet become part of the first: `1 km 1 00` may go on as
        // `1 km 1 000 mm`. The boundary is final once a separator follows it, or once a third
        // quantity has begun and its first digits have ended.
        let is_final = || {
            let next = view[length..].trim_start();
            let third = next[first(next)..].trim_start();
            let after_digits = third.trim_start_matches(',').trim_start_matches(char::is_numeric);
            next.starts_with(';') || next.starts_with(", ") || !after_digits.is_empty()
        };
        (end != End::Pending || (!self.is_skipping && is_final())).then_some(length)
    }

    /// Consumes a quantity. If it is far too long and may run on beyond the view, its last bytes
    /// stay in the window, because its boundary can be found only with the text before it.
    fn consume(&mut self, length: usize) {
        let (view, end) = self.window.view();
        self.is_skipping = end == End::Truncated && length > 2 * MAX_BYTES;
        let kept = if self.is_skipping { MAX_BYTES } else { 0 };
        let consumed = (0..=length - kept).rfind(|&at| view.is_char_boundary(at));
        self.window.advance(consumed.unwrap_or(length));
    }

    /// Reads the first `length` bytes of the view as one quantity.
    fn read(&self, length: usize) -> Result<Q, ReadError> {
        let text = self.window.written(length);
        let error = |at: usize, cause: ReadCause| ReadError {
            line: self.window.line,
            column: self.window.column + columns(&text[..at]),
            cause,
        };
        let read = self.with_options(text, |options| <Q as super::Parse>::read(text, options));
        read.map_err(|cause| match text.find(NOT_TEXT) {
            Some(at) => error(at, ReadCause::Encoding),
            None if cause.kind() == crate::ErrorKind::Limit => error(0, ReadCause::Text(cause)),
            None => error(cause.span().start, ReadCause::Text(cause)),
        })
    }
}

impl<R: BufRead, Q: ParseQuantity> Iterator for Reader<R, Q> {
    type Item = Result<Q, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.has_ended {
            if self.failure.is_none() {
                self.failure = self.window.fill().err();
            }
            if !self.is_skipping {
                if self.skip_separators() {
                    continue;
                }
                if let Some(quantity) = self.whole_line() {
                    return Some(Ok(quantity));
                }
            }
            if let Some(length) = self.first_length() {
                let item = (!self.is_skipping).then(|| self.read(length));
                self.consume(length);
                if item.is_some() {
                    return item;
                }
                continue;
            }
            if let Some(error) = self.failure.take() {
                self.has_ended =
                    !matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut);
                let (line, column) = (self.window.line, self.window.column);
                return Some(Err(ReadError { line, column, cause: ReadCause::Io(error) }));
            }
            self.has_ended = !self.window.next_line();
        }
        None
    }
}

impl<R, Q> core::fmt::Debug for Reader<R, Q> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let Window { line, column, .. } = &self.window;
        f.debug_struct("Reader").field("line", line).field("column", column).finish_non_exhaustive()
    }
}
