//! The lines of a stream, any of which can be read again until it is released.

use alloc::vec::Vec;
use core::ops::Range;
use std::io::Read;

use super::encoding::Decoder;
use crate::table::error::{Error, ErrorKind};

/// The most bytes in a line, or in a row whose quoted cells go over several.
pub(crate) const MAX_LINE: usize = 4 << 20;

/// The start of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineStart {
    pub(crate) offset: usize,
    pub(crate) line: u64,
}

impl LineStart {
    pub(crate) const START: LineStart = LineStart { offset: 0, line: 1 };
}

pub(crate) struct Line {
    /// Without its end.
    pub(crate) bytes: Range<usize>,
    pub(crate) has_quote: bool,
    pub(crate) next: LineStart,
}

/// The source comes last, so that all but the outermost code takes it as `dyn Read`.
pub(crate) struct Lines<R: ?Sized> {
    pub(crate) buffer: Vec<u8>,
    pub(crate) decoder: Decoder,
    has_more: bool,
    source: R,
}

pub(crate) type DynLines<'a> = Lines<dyn Read + 'a>;

impl<R> Lines<R> {
    pub(crate) fn new(source: R, decoder: Decoder) -> Lines<R> {
        Lines { buffer: Vec::new(), decoder, has_more: true, source }
    }
}

impl DynLines<'_> {
    /// None at the end of the stream.
    pub(crate) fn line(&mut self, at: LineStart) -> Result<Option<Line>, Error> {
        let (mut end, mut has_quote) = (at.offset, false);
        let ending = loop {
            let rest = &self.buffer[end..];
            let found = match has_quote {
                false => memchr::memchr3(b'\n', b'\r', b'"', rest),
                true => memchr::memchr2(b'\n', b'\r', rest),
            };
            end += found.unwrap_or(rest.len());
            if end - at.offset > MAX_LINE {
                let cause = "the line is too long: the limit is 4 MiB";
                return Err(Error::new(ErrorKind::Limit, cause).on_line(at.line));
            }
            match self.buffer[end..] {
                [b'"', ..] => has_quote = true,
                [] | [b'\r'] | [b'\r', b'\r'] if self.has_more => {
                    let filled = self.decoder.fill(&mut self.source, &mut self.buffer);
                    self.has_more = filled.map_err(|error| Error::from(error).on_line(at.line))?;
                }
                [] if end == at.offset => return Ok(None),
                [] => break 0,
                // Windows makes this of a CRLF that is written in text mode.
                [b'\r', b'\r', b'\n', ..] => break 3,
                [b'\r', b'\n', ..] => break 2,
                _ => break 1,
            }
        };
        Ok(Some(Line {
            bytes: at.offset..end,
            has_quote,
            next: LineStart { offset: end + ending, line: at.line + 1 },
        }))
    }

    /// Forgets what lies before a place, which is then the only one that holds.
    #[inline]
    pub(crate) fn release(&mut self, at: &mut LineStart) {
        if at.offset >= 1 << 16 && at.offset >= self.buffer.len() - self.buffer.len() / 8 {
            self.buffer.drain(..at.offset);
            at.offset = 0;
        }
    }
}
