//! Turns the bytes of a file into UTF-8, for [`Lines`](super::Lines).
//!
//! The encoding is taken from a byte-order mark, or else from the user's setting, or else from the
//! zero bytes of UTF-16. If none of these tells, the bytes pass through unchanged, and each cell is
//! decoded when it is read: as UTF-8 if it is valid, and otherwise as Windows-1252.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use units_grammar::quoted;

use crate::table::error::{Error, ErrorKind};

/// The most bytes that one read asks the source for.
const CHUNK_BYTES: usize = 1 << 16;

/// How many bytes at the start of a file are examined for its encoding. The number is small so that
/// a slow pipe is not waited for.
const SNIFFED_BYTES: usize = 256;

/// The first bytes of files that people mistake for CSV, and what the error calls each.
const FOREIGN_FORMATS: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a ZIP archive or a workbook"),
    (b"\xd0\xcf\x11\xe0", "a workbook"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"%PDF-", "a PDF"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

/// The encoding of a table, as far as the start of its file shows.
#[derive(Clone, Copy)]
pub(crate) struct TextEncoding {
    pub(crate) name: &'static str,
    /// Whether a cell that is not valid UTF-8 is read as Windows-1252. If not, it is an error.
    pub(crate) allows_windows_1252: bool,
}

/// Reads a source in chunks, and converts each to UTF-8.
pub(super) struct Decoder {
    /// `None` if nothing at the start of the file tells the encoding.
    encoding: Option<&'static Encoding>,
    /// `None` if the bytes pass through unchanged.
    converter: Option<encoding_rs::Decoder>,
    chunk: Vec<u8>,
    /// How many bytes of `chunk` were read to find the encoding, and are not yet passed on.
    pending: usize,
}

impl Decoder {
    /// Reads the start of the source to find its encoding. `label` is the user's setting.
    pub(super) fn new(source: &mut dyn Read, label: Option<&str>) -> Result<Decoder, Error> {
        let named = label.map(encoding_named).transpose()?;
        let (mut chunk, mut length) = (alloc::vec![0; CHUNK_BYTES], 0);
        while length < SNIFFED_BYTES {
            match read_uninterrupted(source, &mut chunk[length..])? {
                0 => break,
                more => length += more,
            }
        }
        let start = &chunk[..length.min(SNIFFED_BYTES)];
        if let Some((_, what)) = FOREIGN_FORMATS.iter().find(|(magic, _)| start.starts_with(magic))
        {
            let cause = format!("the file is {what}: save the table as CSV, in UTF-8");
            return Err(Error::new(ErrorKind::Layout, cause));
        }
        let (from_bom, bom_length) = Encoding::for_bom(start).unzip();
        let encoding = from_bom.or(named).or_else(|| utf16_without_bom(start));
        let bom_length = bom_length.unwrap_or(0);
        chunk.copy_within(bom_length..length, 0);
        let needs_converter = encoding.filter(|&encoding| encoding != UTF_8);
        let converter = needs_converter.map(Encoding::new_decoder_without_bom_handling);
        Ok(Decoder { encoding, converter, chunk, pending: length - bom_length })
    }

    /// Appends one chunk to `text`, and returns whether more may come. A malformed sequence becomes
    /// a byte that is not valid UTF-8, so it is an error only if somebody reads its cell.
    pub(super) fn fill(&mut self, source: &mut dyn Read, text: &mut Vec<u8>) -> io::Result<bool> {
        let length = match core::mem::take(&mut self.pending) {
            0 => read_uninterrupted(source, &mut self.chunk)?,
            pending => pending,
        };
        let mut bytes = &self.chunk[..length];
        let Some(converter) = &mut self.converter else {
            text.extend_from_slice(bytes);
            return Ok(length > 0);
        };
        let mut decoded = [0; 4096];
        loop {
            let (result, taken, written) =
                converter.decode_to_utf8_without_replacement(bytes, &mut decoded, length == 0);
            text.extend_from_slice(&decoded[..written]);
            bytes = &bytes[taken..];
            match result {
                DecoderResult::InputEmpty => return Ok(length > 0),
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => text.push(0xff),
            }
        }
    }

    /// The encoding to report, given the text that has been read so far.
    pub(super) fn encoding(&self, text: &[u8]) -> TextEncoding {
        // An error with no length means that the last chunk ended in the middle of a character.
        let is_utf8 = str::from_utf8(text).err().is_none_or(|error| error.error_len().is_none());
        let (encoding, allows_windows_1252) = match self.encoding {
            Some(known) => (known, false),
            // A file that has been ASCII so far may still turn out to be Windows-1252.
            None if is_utf8 => (UTF_8, text.is_ascii()),
            None => (WINDOWS_1252, true),
        };
        TextEncoding { name: encoding.name(), allows_windows_1252 }
    }
}

/// A cell or a line as text. This cannot fail: bytes that are not UTF-8 are read as Windows-1252.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    crate::cell::text(bytes, true).unwrap_or_default().into()
}

/// The encoding with a name that web browsers know, or with the number of a Windows code page.
fn encoding_named(label: &str) -> Result<&'static Encoding, Error> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let code_page = match label.trim_start_matches(['c', 'p', 'C', 'P']) {
        "932" => find("shift_jis"),
        "936" => find("gbk"),
        "950" => find("big5"),
        "65001" => find("utf-8"),
        number => find(&format!("windows-{number}")),
    };
    find(label).or(code_page).ok_or_else(|| {
        let label = quoted(label);
        let cause = format!("unknown encoding {label}: name one as `windows-1250` or `shift_jis`");
        Error::new(ErrorKind::Layout, cause)
    })
}

/// Recognises UTF-16 by its zero bytes: the upper half of every digit and separator is zero.
fn utf16_without_bom(start: &[u8]) -> Option<&'static Encoding> {
    let zeros = |at: usize| start.iter().skip(at).step_by(2).filter(|&&byte| byte == 0).count();
    // Over a quarter of the characters must have a zero upper half. The lower halves must have far
    // fewer zeros, or the file is merely padded with zeros.
    let is_upper_half = |at: usize| 8 * zeros(at) > start.len() && zeros(at) > 4 * zeros(1 - at);
    is_upper_half(1).then_some(UTF_16LE).or_else(|| is_upper_half(0).then_some(UTF_16BE))
}

fn read_uninterrupted(source: &mut dyn Read, into: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(into) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            done => return done,
        }
    }
}
