//! Spellings with more than one meaning, and spellings that are refused with a reason.
//!
//! Each meaning is written in the language itself, so that a message can offer it.

/// A second meaning, taken only where the plain one does not fit the target.
pub(crate) fn second_meaning(word: &str) -> Option<&'static str> {
    Some(match word {
        "C" => "°C",
        "F" => "°F",
        "R" => "°R",
        "g" => "g_n",
        "mg" => "(0.001 g_n)",
        "μg" | "ug" => "(0.000001 g_n)",
        "lb" | "lbs" => "lbf",
        "oz" => "ozf",
        "rpm" => "(1/min)",
        "krpm" => "(1000/min)",
        "rps" => "Hz",
        "PS" => "metric_horsepower",
        _ if word.len() < 5 => return None,
        _ if is_one_of(word, &["pound", "pounds"]) => "lbf",
        _ if is_one_of(word, &["ounce", "ounces"]) => "ozf",
        _ if is_one_of(word, &["revolution per minute", "revolutions per minute"]) => "(1/min)",
        _ if is_one_of(word, &["revolution per second", "revolutions per second"]) => "Hz",
        _ => return None,
    })
}

/// Meanings of equal standing, between which only a target can decide.
pub(crate) fn equal_meanings(word: &str) -> Option<[&'static str; 2]> {
    Some(match word {
        "kt" => ["knot", "kilotonne"],
        "'" => ["ft", "arcmin"],
        "\"" => ["in", "arcsec"],
        _ if is_one_of(word, &["mil", "mils"]) => ["thou", "angular_mil"],
        _ => return None,
    })
}

/// Why a well-known spelling is not read.
pub(crate) enum Refusal {
    /// It has these values, and no target could tell them apart.
    Several(&'static [&'static str]),
    /// It is no multiple of an SI unit, for this reason.
    NoUnit(&'static str),
}

pub(crate) fn refusal(word: &str) -> Option<Refusal> {
    let is = |spellings: &[&str]| is_one_of(word, spellings);
    let decibels =
        (word.starts_with("dB") && word != "dBq") || is(&["db", "dbm", "decibel", "decibels"]);
    Some(if is(&["ton", "tons"]) {
        Refusal::Several(&["tonne", "short_ton", "long_ton"])
    } else if is(&["kiloton", "kilotons"]) {
        Refusal::Several(&["kilotonne", "kiloton_of_TNT"])
    } else if is(&["megaton", "megatons"]) {
        Refusal::Several(&["megatonne", "megaton_of_TNT"])
    } else if is(&["month", "months"]) || word == "mo" {
        Refusal::Several(&["(30 d)", "(yr/12)"])
    } else if is(&["cwt", "hundredweight", "hundredweights"]) {
        Refusal::Several(&["short_hundredweight", "long_hundredweight"])
    } else if word == "fps" {
        Refusal::Several(&["ft/s", "Hz"])
    } else if decibels || word == "Np" || is(&["bel", "bels", "neper", "nepers"]) {
        Refusal::NoUnit("it is logarithmic, not a multiple of a unit; write the linear quantity")
    } else if is(&["psig", "barg"]) {
        Refusal::NoUnit("a gauge pressure depends on the air around it; write `psi` or `bar`")
    } else if is(&["x"]) {
        Refusal::NoUnit("to multiply, write `*`")
    } else {
        return None;
    })
}

/// Compares as names are compared: in any letter case, with any gap between words.
fn is_one_of(word: &str, names: &[&str]) -> bool {
    let plain =
        |byte: u8| if matches!(byte, b'_' | b'-') { b' ' } else { byte.to_ascii_lowercase() };
    names.iter().any(|name| name.len() == word.len() && word.bytes().map(plain).eq(name.bytes()))
}
