//! The lines of a stream, in a buffer from which any line can be read again until it is released.
//!
//! Detection reads the start of a file many times, once for each separator that it tries, and the
//! source may be a pipe that cannot seek. After detection, the row cursor releases the lines behind
//! it, so that memory does not grow with the file.

use alloc::vec::Vec;
use core::ops::Range;
use std::io::Read;

use super::encoding::{Decoder, TextEncoding};
use crate::table::error::{Error, ErrorKind};

/// The most bytes in a line, or in a row whose quoted cells span several lines. Without a limit, a
/// file with no line ends would be read into memory whole.
pub(super) const MAX_LINE_BYTES: usize = 4 << 20;

/// The fewest bytes that are worth dropping from the buffer at once.
const MIN_RELEASED_BYTES: usize = 1 << 16;

/// Where a line starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineStart {
    /// The index in [`Lines::buffer`].
    pub(crate) offset: usize,
    /// The number of the line in the file, counted from 1.
    pub(crate) line: u64,
}

impl LineStart {
    pub(crate) const FIRST: LineStart = LineStart { offset: 0, line: 1 };
}

#[derive(Clone)]
pub(crate) struct Line {
    /// Its text in [`Lines::buffer`], without the line end.
    pub(crate) bytes: Range<usize>,
    /// The search for the line end finds quotes too, which saves the splitter a second pass.
    pub(super) has_quote: bool,
    pub(crate) next: LineStart,
}

pub(crate) struct Lines<R: ?Sized> {
    /// The decoded text that has been read and not yet released.
    pub(crate) buffer: Vec<u8>,
    decoder: Decoder,
    has_more: bool,
    /// This is the last field so that `&mut Lines<R>` coerces to `&mut DynLines`.
    source: R,
}

/// The lines of any source. The stages take this type, so they are not compiled once per source.
pub(crate) type DynLines<'a> = Lines<dyn Read + 'a>;

impl<R: Read> Lines<R> {
    /// `encoding` is the user's setting, if there is one.
    pub(crate) fn new(mut source: R, encoding: Option<&str>) -> Result<Lines<R>, Error> {
        let decoder = Decoder::new(&mut source, encoding)?;
        Ok(Lines { buffer: Vec::new(), decoder, has_more: true, source })
    }

    /// The encoding, as far as the text that has been read shows.
    pub(crate) fn encoding(&self) -> TextEncoding {
        self.decoder.encoding(&self.buffer)
    }
}

impl DynLines<'_> {
    /// The line that starts at `at`, or `None` at the end of the stream.
    pub(crate) fn line(&mut self, at: LineStart) -> Result<Option<Line>, Error> {
        let (mut end, mut has_quote) = (at.offset, false);
        let line_end_length = loop {
            let rest = &self.buffer[end..];
            let found = match has_quote {
                false => memchr::memchr3(b'\n', b'\r', b'"', rest),
                true => memchr::memchr2(b'\n', b'\r', rest),
            };
            end += found.unwrap_or(rest.len());
            if end - at.offset > MAX_LINE_BYTES {
                let cause = "the line is too long: the limit is 4 MiB";
                return Err(Error::new(ErrorKind::Limit, cause).on_line(at.line));
            }
            match self.buffer[end..] {
                [b'"', ..] => has_quote = true,
                // The line, or its line end, may go on in the next chunk.
                [] | [b'\r'] | [b'\r', b'\r'] if self.has_more => {
                    let filled = self.decoder.fill(&mut self.source, &mut self.buffer);
                    self.has_more = filled.map_err(|error| Error::from(error).on_line(at.line))?;
                }
                [] if end == at.offset => return Ok(None),
                [] => break 0,
                // On Windows, a CRLF that is written in text mode becomes CR CR LF.
                [b'\r', b'\r', b'\n', ..] => break 3,
                [b'\r', b'\n', ..] => break 2,
                _ => break 1,
            }
        };
        let next = LineStart { offset: end + line_end_length, line: at.line + 1 };
        Ok(Some(Line { bytes: at.offset..end, has_quote, next }))
    }

    /// Allows the text before `at` to be dropped. This updates `at`, and makes every other
    /// [`LineStart`] invalid.
    #[inline]
    pub(crate) fn release(&mut self, at: &mut LineStart) {
        // Dropping moves the rest of the buffer, so wait until only an eighth is left to move.
        let is_nearly_used_up = at.offset >= self.buffer.len() - self.buffer.len() / 8;
        if at.offset >= MIN_RELEASED_BYTES && is_nearly_used_up {
            self.buffer.drain(..at.offset);
            at.offset = 0;
        }
    }
}
