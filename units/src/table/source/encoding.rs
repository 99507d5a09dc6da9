//! Turns the bytes of a file into UTF-8.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use units_grammar::quoted;

use crate::table::error::{Error, ErrorKind};

const CHUNK: usize = 1 << 16;

/// The bytes that the encoding is told from.
const SAMPLE: usize = 256;

/// How files that are no text in a known encoding start.
const FOREIGN: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a ZIP archive or a workbook"),
    (b"\xd0\xcf\x11\xe0", "a workbook"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"%PDF-", "a PDF"),
    (b"\xff\xfe\0\0", "UTF-32"),
    (b"\0\0\xfe\xff", "UTF-32"),
];

pub(crate) struct Decoder {
    /// None where nothing tells: then the bytes pass as they are.
    pub(crate) encoding: Option<&'static Encoding>,
    decoder: Option<encoding_rs::Decoder>,
    chunk: Vec<u8>,
    /// How much of the chunk has been read and not passed on.
    waiting: usize,
}

pub(crate) fn encoding_named(label: &str) -> Result<&'static Encoding, Error> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let page = match label.trim_start_matches(['c', 'p', 'C', 'P']) {
        "932" => "shift_jis".into(),
        "936" => "gbk".into(),
        "950" => "big5".into(),
        "65001" => "utf-8".into(),
        number => format!("windows-{number}"),
    };
    find(label).or_else(|| find(&page)).ok_or_else(|| {
        let cause = format!(
            "unknown encoding {}: name one as `windows-1250` or `shift_jis`",
            quoted(label)
        );
        Error::new(ErrorKind::Layout, cause)
    })
}

/// Bytes that are no UTF-8 are taken for Windows-1252.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    crate::cell::text(bytes, true).unwrap_or_default().into()
}

fn read(source: &mut dyn Read, into: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(into) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            done => return done,
        }
    }
}

/// UTF-16 with no mark, by the zeros in the upper halves of digits and separators.
fn wide(start: &[u8]) -> Option<&'static Encoding> {
    let zeros =
        |first: usize| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let stands_out = |many: usize, few: usize| 8 * many > start.len() && many > 4 * few;
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find(|&(_, upper)| stands_out(zeros(upper), zeros(1 - upper)))
        .map(|found| found.0)
}

impl Decoder {
    /// A byte-order mark comes before the encoding that is named.
    pub(crate) fn new(
        source: &mut dyn Read,
        named: Option<&'static Encoding>,
    ) -> Result<Decoder, Error> {
        let (mut chunk, mut waiting) = (alloc::vec![0; CHUNK], 0);
        while waiting < SAMPLE {
            match read(source, &mut chunk[waiting..])? {
                0 => break,
                more => waiting += more,
            }
        }
        let start = &chunk[..waiting.min(SAMPLE)];
        if let Some((_, what)) = FOREIGN.iter().find(|(magic, _)| start.starts_with(magic)) {
            let cause = format!("the file is {what}: save the table as CSV, in UTF-8");
            return Err(Error::new(ErrorKind::Layout, cause));
        }
        let (marked, mark) =
            Encoding::for_bom(start).map_or((None, 0), |(of, length)| (Some(of), length));
        let encoding = marked.or(named).or_else(|| wide(start));
        chunk.copy_within(mark..waiting, 0);
        let decoder =
            encoding.filter(|&of| of != UTF_8).map(Encoding::new_decoder_without_bom_handling);
        Ok(Decoder { encoding, decoder, chunk, waiting: waiting - mark })
    }

    /// Adds to `text`, and says whether more may come. What is malformed becomes a byte that is no UTF-8.
    pub(crate) fn fill(&mut self, source: &mut dyn Read, text: &mut Vec<u8>) -> io::Result<bool> {
        let length = match core::mem::take(&mut self.waiting) {
            0 => read(source, &mut self.chunk)?,
            waiting => waiting,
        };
        let mut bytes = &self.chunk[..length];
        let Some(decoder) = &mut self.decoder else {
            text.extend_from_slice(bytes);
            return Ok(length > 0);
        };
        let mut decoded = [0; 4096];
        loop {
            let (result, taken, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut decoded, length == 0);
            text.extend_from_slice(&decoded[..written]);
            bytes = &bytes[taken..];
            match result {
                DecoderResult::InputEmpty => return Ok(length > 0),
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => text.push(0xff),
            }
        }
    }
}
