//! Lines of text from files as people save them.

use std::io::{self, BufRead};

/// A line without its ending, or why it cannot be read.
pub type Line = Result<String, String>;

/// The lines of UTF-8, or of UTF-16 with a byte-order mark. Other encodings cannot be told apart,
/// so a line in one is refused.
pub fn lines(mut source: impl BufRead + 'static) -> io::Result<Box<dyn Iterator<Item = Line>>> {
    let unit: fn([u8; 2]) -> u16 = match source.fill_buf()?.first() {
        Some(0xff) => u16::from_le_bytes,
        Some(0xfe) => u16::from_be_bytes,
        _ => return Ok(Box::new(utf8_lines(source))),
    };
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes)?;
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xd800, unit));
    let text: String = char::decode_utf16(units).map(|read| read.unwrap_or('\0')).collect();
    Ok(match text.starts_with('\u{feff}') {
        true => Box::new(utf8_lines(io::Cursor::new(text))),
        false => Box::new(utf8_lines(io::Cursor::new(bytes))),
    })
}

fn utf8_lines(source: impl BufRead) -> impl Iterator<Item = Line> {
    let mut has_failed = false;
    let until_failure =
        move |read: &io::Result<Vec<u8>>| !std::mem::replace(&mut has_failed, read.is_err());
    source.split(b'\n').take_while(until_failure).flat_map(|read| match read {
        // A lone carriage return ends a line too.
        Ok(bytes) => {
            bytes.strip_suffix(b"\r").unwrap_or(&bytes).split(|&b| b == b'\r').map(decode).collect()
        }
        Err(error) => vec![Err(format!("cannot read: {error}"))],
    })
}

fn decode(bytes: &[u8]) -> Line {
    match str::from_utf8(bytes) {
        _ if bytes.contains(&0) => {
            Err("the text is not UTF-8, perhaps UTF-16: save it as UTF-8".into())
        }
        Ok(text) => Ok(text.trim_start_matches('\u{feff}').into()),
        Err(error) => Err(format!(
            "byte {:#04x} is not UTF-8, perhaps Windows-1252: save the text as UTF-8",
            bytes[error.valid_up_to()]
        )),
    }
}
