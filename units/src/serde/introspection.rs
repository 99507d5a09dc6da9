//! What serde does not tell a type, worked out from type names and from the wording of messages.
//!
//! Rust promises nothing about `type_name`, and serde promises nothing about its messages. So this
//! is the only module that looks at either, and each answer errs on the safe side: when a name or a
//! wording is not recognised, the caller gives an error and never another number.
//!
//! | Question | Why serde cannot say | When it is not recognised |
//! |---|---|---|
//! | [`Source::format`] | serde's buffer claims to be human-readable, whatever it was filled from | a bare number that could have two meanings is refused |
//! | [`Source::tells_text_from_list`] | no format says whether it describes itself | a list written as one text is refused |
//! | `is_buffer` | the buffer's type is private | a flattened quantity gets a bare number, and refuses it |
//! | `Wanted::from_wording` | a flattened field names its type only in its error | the field is offered text, and refuses that |
//!
//! `tests/other-crates/formats.rs` tests each crate that is named here.

use core::any::type_name;

use serde::Deserializer;

/// Binary formats that describe themselves, and so can fill serde's buffer.
const BINARY_CRATES: [&str; 6] =
    ["ciborium", "serde_cbor", "cbor4ii", "minicbor_serde", "rmp_serde", "flexbuffers"];

/// Crates that may claim to be human-readable even with no buffer in between: erased-serde hides
/// what it wraps, bson reads as human-readable what it wrote as binary, and the values of rmpv and
/// serde-value may have been filled from a binary format.
const OPAQUE_CRATES: [&str; 4] = ["erased_serde", "bson", "rmpv", "serde_value"];

// A text format has many crates, so these are parts of their names. serde_norway, noyalib and
// serde-saphyr all read YAML.
const YAML: [&str; 5] = ["yaml", "yml", "norway", "noyalib", "saphyr"];
const JSON_AND_TOML: [&str; 2] = ["json", "toml"];

/// Whole words of the names of other crates that read what people write.
const OTHER_TEXT: [&str; 6] = ["ron", "xml", "csv", "config", "figment", "envy"];

/// The kind of format that a value comes from, given that its deserializer claims to be
/// human-readable. A binary format holds the SI value, whereas a person writes a number of the
/// field's declared unit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Text,
    /// A binary format behind a buffer, for a field whose type is certain.
    Binary,
    /// A binary format behind a buffer that may be tried on one type after another, as for the
    /// variants of an untagged enum.
    BinaryOnTrial,
    Unknown,
}

/// The deserializer that a value comes from.
#[derive(Clone, Copy)]
pub struct Source {
    deserializer: &'static str,
    /// Wrappers and buffers keep the error type, so that is all that is left of the format.
    error: &'static str,
}

impl Source {
    #[inline(always)]
    pub(super) fn of<'de, D: Deserializer<'de>>() -> Source {
        Source { deserializer: type_name::<D>(), error: type_name::<D::Error>() }
    }

    #[inline]
    fn format_crate(self) -> &'static str {
        self.error.split(':').next().unwrap_or("")
    }

    /// A buffer has no format of its own, so it takes the error type as a parameter. So do the
    /// deserializers in `serde::de::value`, but a program makes those from its own values, and no
    /// format stands behind them.
    #[inline]
    fn is_buffered(self) -> bool {
        let path: &str = self.deserializer.split('<').next().unwrap_or("");
        self.deserializer.contains(self.error) && !path.contains("::de::value::")
    }

    #[inline]
    pub(super) fn format(self) -> Format {
        let name: &str = self.format_crate();
        // A name that only contains a format's, such as `ubjson`, may well be a binary format's.
        let is_text = |word: &str| {
            let word: &str = word.trim_end_matches(|c: char| c.is_ascii_digit());
            YAML.contains(&word) || JSON_AND_TOML.contains(&word) || OTHER_TEXT.contains(&word)
        };
        let is_binary: bool = BINARY_CRATES.contains(&name);
        match name {
            _ if name.split('_').any(is_text) => Format::Text,
            _ if OPAQUE_CRATES.contains(&name) => Format::Unknown,
            _ if !is_binary && !self.is_buffered() => Format::Text,
            _ if !is_binary || !self.is_buffered() => Format::Unknown,
            // This one consumes the buffer, so it is read only once. The one that borrows the buffer
            // exists so that several types can try.
            _ if self.deserializer.contains("::ContentDeserializer<") => Format::Binary,
            _ => Format::BinaryOnTrial,
        }
    }

    #[inline]
    pub(super) fn is_yaml(self) -> bool {
        YAML.iter().any(|part| self.format_crate().contains(part))
    }

    /// Whether the format can be asked for any value, and then gives a list as a list and a string
    /// as a string. XML and CSV give a list only when they are asked for one.
    #[inline]
    pub(super) fn tells_text_from_list(self) -> bool {
        self.is_yaml() || JSON_AND_TOML.iter().any(|part| self.format_crate().contains(part))
    }
}

/// Whether a type is the buffer in which serde keeps the entries of a flattened struct.
#[cfg(feature = "csv")]
pub(crate) fn is_buffer<T>() -> bool {
    type_name::<T>().split('<').next().is_some_and(|name| name.ends_with("::content::Content"))
}

/// What a type wants, by the words in which it has refused something else.
#[cfg(feature = "csv")]
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Integer,
    F32,
    F64,
    Boolean,
    String,
    /// Any value, as `serde_json::Value` does.
    Anything,
    /// Something else, such as an enum or a date.
    Other,
}

#[cfg(feature = "csv")]
impl Wanted {
    /// `expecting` is what the type's visitor writes, such as `f64` or `a boolean`.
    pub(crate) fn from_wording(expecting: &str) -> Wanted {
        let bits: Option<&str> = expecting.strip_prefix(['i', 'u']);
        let is_integer: bool =
            bits.is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok());
        match expecting {
            _ if is_integer || expecting.starts_with("a nonzero") => Wanted::Integer,
            "f32" => Wanted::F32,
            "f64" => Wanted::F64,
            "a boolean" => Wanted::Boolean,
            "a string" => Wanted::String,
            _ if expecting.starts_with("any ") => Wanted::Anything,
            _ => Wanted::Other,
        }
    }
}
