//! Finds the parts of a column's header that may be its unit.
//!
//! A header has its unit in one of four forms, which are tried in this order:
//!
//! 1. in brackets: `Speed (km/h)`, `Speed [km/h]`;
//! 2. after a comma: `Speed, km/h`;
//! 3. after a slash: `U/V`;
//! 4. as a suffix: `Speed_kmh`, `Speed in km/h`.
//!
//! The text alone often cannot decide: `temp_min` may be a minimum or be in minutes. So the result
//! is a list of candidates, each with a confidence, and the type of the field chooses among them
//! when the column is read. A candidate with an empty unit only marks where a name may end.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::missing::is_one_of;
use super::unit_text::{UnitRecognizer, bracket_groups, outside_brackets, unit_or_one};
use crate::cell::Confidence::{self, MaybeWord, Recognized, SquareBrackets, Unrecognized};
use crate::cell::UnitCandidate;

/// A longer header is taken as a name with no unit, which bounds the work for one cell.
const MAX_HEADER_BYTES: usize = 512;

/// The most positions in a header at which each form is tried, which bounds the calls to
/// the parser.
const MAX_POSITIONS: usize = 4;

/// Words that loggers put after a suffix, as in `BP_hPa_Avg`.
const STATISTICS: [&str; 8] = ["avg", "mean", "max", "min", "std", "tot", "sum", "raw"];

/// Units that are more often ordinary words at the end of a name, as in `temp_min` or `flow_in`.
const EVERYDAY_WORDS: [&str; 24] = [
    "min", "in", "at", "as", "am", "pm", "are", "point", "second", "day", "week", "month", "year",
    "hour", "minute", "pt", "st", "ch", "fl", "rod", "turn", "rev", "cycle", "mil",
];

/// The only single characters that are more often a unit than a label at the end of a name.
const ONE_LETTER_UNITS: &str = "smVAWNKJ%";

/// Words after a unit of pressure that make it a gauge pressure, as in `p [bar] (rel)`.
const GAUGE_WORDS: [&str; 5] = ["g", "gauge", "gage", "rel", "relative"];

/// How a unit with a scale factor starts: `0.1 mm`, `1000 rpm`, `1/min`.
const SCALE_FACTORS: [&str; 9] = ["1/", "10^", "10⁻", "10³", "1e", "1E", "0.", "0,", "1000"];

impl UnitRecognizer {
    /// Whether a cell is a name with a recognised unit, as `U/V`, and not a unit alone, as `km/h`.
    pub(crate) fn is_name_with_unit(&self, cell: &str) -> bool {
        let starts_bracket =
            |rest: &str| rest.starts_with(" (") || rest.trim_start().starts_with('[');
        let ends_name = |at: usize| at > 0 && (starts_bracket(&cell[at..]) || !self.is_unit(cell));
        self.candidates(cell).iter().any(|part| is_recognized(part) && ends_name(part.name_end))
    }

    /// Whether some type could find a unit in a header.
    pub(crate) fn may_have_unit(&self, header: &str) -> bool {
        self.candidates(header).iter().any(|part| !part.unit.is_empty())
    }

    /// The parts of a header that may be its unit, with the most confident first.
    pub(super) fn candidates(&self, header: &str) -> Vec<UnitCandidate> {
        if header.len() > MAX_HEADER_BYTES {
            return Vec::new();
        }
        if let Some((name, _)) = header.split_once(" @") {
            // In `T (K) @ t=0.5`, the rest says where or when the value was taken. In
            // `Wind @ 10m (m/s)`, brackets after that place hold the unit.
            let before: Vec<UnitCandidate> = self.candidates(name);
            let mut after: Vec<UnitCandidate> = self.in_brackets(header, &bracket_groups(header));
            after.retain(|part| part.name_end > name.len() && is_recognized(part));
            let has_unit: bool = before.iter().any(|part| is_recognized(part) && !part.is_suffix);
            return if has_unit || after.is_empty() { before } else { after };
        }
        let groups = bracket_groups(header);
        let (name, remarks) = header.split_at(start_of_remarks(header, &groups));

        let mut bracketed = self.in_brackets(header, &groups);
        let mut others = Vec::from_iter(self.after_comma(name));
        if others.is_empty() {
            others = self.after_slash(name);
        }
        if let Some(name_end) = others.iter().map(|other| other.name_end).max() {
            // Earlier brackets are part of the name: `I(A)/mA`, `Phase (A), V`.
            bracketed.retain(|part| part.name_end >= name_end);
            // A unit in later brackets is the surer form: `in/out (V)`.
            if bracketed.iter().any(is_recognized) {
                others.clear();
            }
        }
        let has_unit = bracketed.iter().any(|part| is_recognized(part) && part.unit != "1");
        if others.is_empty() && !has_unit {
            others = self.suffixes(name);
        }
        others.iter_mut().for_each(|other| self.apply_remark(other, remarks));

        let mut all = [bracketed, others].concat();
        // Among equals, the one in parentheses is the likeliest to be a remark: `Air [ach](Hourly)`.
        let is_in_parentheses = |name_end: usize| header[name_end..].trim_start().starts_with('(');
        all.sort_by_key(|part| (part.confidence, is_in_parentheses(part.name_end)));
        all
    }

    /// One candidate for each pair of brackets, from right to left.
    fn in_brackets(&self, header: &str, groups: &[Range<usize>]) -> Vec<UnitCandidate> {
        let mut candidates: Vec<UnitCandidate> = Vec::new();
        // Where the nearest unit to the right starts.
        let mut next_unit: Option<usize> = None;
        for group in groups.iter().rev().take(MAX_POSITIONS) {
            let inside = header[group.start + 1..group.end - 1].trim();
            let is_square = header[group.start..].starts_with('[');
            // The brackets may hold a remark too: `(km/h, filtered)`.
            let unit = match inside.split_once([',', ';']).map(|(first, _)| first.trim()) {
                Some(first) if !self.is_unit(inside) && self.is_unit(first) => first,
                _ => inside,
            };
            // More words and another unit follow, as after `(A)` in `Phase (A) voltage (V)`.
            let is_in_name =
                next_unit.is_some_and(|at| header[group.end..at].contains(char::is_alphanumeric));
            let confidence = match unit_or_one(unit) {
                _ if is_in_name || !is_square && is_amount(unit) => Unrecognized,
                "1" if next_unit.is_some() => Unrecognized,
                unit if unit != "1" && !self.is_unit(unit) => Unrecognized,
                _ if is_square => SquareBrackets,
                _ => Recognized,
            };
            let mut found = candidate(&header[..group.start], unit_or_one(unit), confidence);
            if confidence != Unrecognized {
                let remark = [&inside[unit.len()..], " ", &header[group.end..]].concat();
                self.apply_remark(&mut found, &remark);
                next_unit = if found.unit == "1" { next_unit } else { Some(group.start) };
            } else if is_in_name || is_amount(unit) || unit == "1" {
                // This text would parse as a unit, so it must never be offered to a type.
                found.unit.clear();
            }
            candidates.push(found);
        }
        candidates
    }

    /// The unit in `Speed, km/h`.
    fn after_comma(&self, name: &str) -> Option<UnitCandidate> {
        let comma = outside_brackets(name, ',').last()?;
        let unit = name[comma + 1..].trim();
        if self.is_unit(unit) && !is_amount(unit) {
            return Some(candidate(&name[..comma], unit, Recognized));
        }
        // Keep the unknown unit of `Light, lum/ft²` whole, or `ft²` would pass for the unit.
        let is_quotient = unit.contains('/') && !unit.contains([' ', '(', '[']);
        is_quotient.then(|| candidate(&name[..comma], unit, Unrecognized))
    }

    /// The unit in `U/V` or `v/(m/s)`, and any other way to read the same slash.
    fn after_slash(&self, name: &str) -> Vec<UnitCandidate> {
        let slashes = outside_brackets(name, '/').filter(|&at| at > 0);
        let mut splits = slashes.take(MAX_POSITIONS).map(|at| (&name[..at], &name[at + 1..]));
        // The first slash of `dQ/dV/mA.h/V` is part of the name, although `dV` is a unit.
        let is_differential = |after: &str| after.starts_with('d') && !after.starts_with("deg");
        let in_name =
            |after: &str| name.starts_with('d') && is_differential(after) && after.contains('/');
        let split = splits.find(|(_, after)| !in_name(after) && self.is_unit(after.trim()));
        let Some((before, after)) = split else { return Vec::new() };
        let is_exact = |text: &str| self.exact_unit(text).is_some();
        let mut candidates = Vec::from([candidate(before, after.trim(), Recognized)]);
        if let Some((words, numerator)) = before.rsplit_once(['_', ' '])
            && let quotient = &name[words.len() + 1..]
            && !numerator.is_empty()
            && self.is_unit(quotient)
            && is_exact(numerator)
        {
            // In `flow_l/min` and `Speed km/h`, the slash is inside the unit. A single letter after
            // a space may be a label, as in `Voltage A/V`, so there the type has to decide.
            let may_be_label = numerator.len() == 1 && before[words.len()..].starts_with(' ');
            candidates[0].confidence = if may_be_label { Recognized } else { MaybeWord };
            let words = words.strip_suffix(" in").unwrap_or(words);
            candidates.insert(0, candidate(words, quotient, Recognized));
        } else if before.chars().count() > 1 && is_exact(before) && is_exact(name) {
            // The header may be a unit with no name, as `km/h`.
            candidates.push(candidate("", name, Recognized));
        }
        candidates
    }

    /// The units that may end `Speed_kmh`, `speed_m_s`, `Speed in km/h` or `Temp °C`, longest first.
    fn suffixes(&self, name: &str) -> Vec<UnitCandidate> {
        let without_statistic = name.rsplit_once('_').filter(|end| is_one_of(end.1, &STATISTICS));
        let mut candidates: Vec<UnitCandidate> = Vec::new();
        for name in [name].into_iter().chain(without_statistic.map(|(start, _)| start)) {
            for (at, joint) in name.rmatch_indices(['_', ' ']).take(MAX_POSITIONS) {
                let (words, suffix) = (&name[..at], &name[at + 1..]);
                let before_in = words.strip_suffix(" in");
                // `Sensor C` names a sensor, but `Temp in C` has a unit.
                let is_letter = suffix.len() == 1 && suffix.starts_with(char::is_alphabetic);
                let is_label = is_letter && joint == " " && before_in.is_none();
                if words.is_empty() || is_label || is_amount(suffix) || suffix.starts_with("in ") {
                    continue;
                }
                for unit in self.suffix_spellings(suffix) {
                    let found = candidate(before_in.unwrap_or(words), &unit, MaybeWord);
                    candidates.push(UnitCandidate { is_suffix: true, ..found });
                }
            }
        }
        candidates.sort_by_key(|part| part.name_end);
        if candidates.first().is_some_and(|longest| self.is_clear_suffix(longest, &candidates)) {
            candidates[0].confidence = Recognized;
        }
        candidates
    }

    /// The units that a suffix may spell in a name that cannot have a slash. `km_per_h` and `mps`
    /// have one reading, and `N_m` has two: a quotient and a product.
    fn suffix_spellings(&self, suffix: &str) -> Vec<String> {
        let product = suffix.replace("_per_", "/");
        let quotient = product.replace('_', "/");
        let mut units = Vec::from([quotient.clone(), product, quotient.replacen("ps", "/s", 1)]);
        units.dedup();
        units.retain(|unit| self.is_unit(unit));
        units.truncate(if suffix.contains('_') && !suffix.contains("_per_") { 2 } else { 1 });
        units
    }

    /// Whether a suffix is the unit even with no type to confirm it.
    fn is_clear_suffix(&self, suffix: &UnitCandidate, all: &[UnitCandidate]) -> bool {
        let unit: &str = &suffix.unit;
        let is_label = unit.len() == 1 && !ONE_LETTER_UNITS.contains(unit);
        let may_be_word = is_label || is_one_of(unit, &EVERYDAY_WORDS);
        let readings = all.iter().filter(|other| other.name_end == suffix.name_end).count();
        // Nobody means a product by `m_s`, but `N_m` may be either `N m` or `N/m`.
        let is_rate = ["/s", "/s2", "/h", "/min"].iter().any(|end| unit.ends_with(end));
        !may_be_word && (readings == 1 || is_rate) && self.exact_unit(unit).is_some()
    }

    /// Text after a unit is ignored, unless it changes what the numbers mean.
    fn apply_remark(&self, candidate: &mut UnitCandidate, remark: &str) {
        let words = || remark.split(|c| " ,;()[]".contains(c)).filter(|word| !word.is_empty());
        let is_gauge = |word: &str| is_one_of(word, &GAUGE_WORDS);
        if words().next().is_some_and(is_multiplier) {
            // `(mm) x1000` does not say whether the numbers were multiplied or have to be.
            candidate.alternative = Some(format!("{} {}", candidate.unit, remark.trim()));
        } else if words().any(is_gauge) && self.is_pressure_unit(&candidate.unit) {
            candidate.unit += "(g)";
        }
    }
}

/// A candidate for the unit that follows `name`, which is the start of the header.
pub(super) fn candidate(name: &str, unit: &str, confidence: Confidence) -> UnitCandidate {
    let name_end = name.trim_end_matches([' ', '_', ',']).len();
    UnitCandidate { unit: unit.into(), confidence, name_end, is_suffix: false, alternative: None }
}

/// Whether a candidate is a unit with no type to confirm it, and not a word or an unknown text.
pub(super) fn is_recognized(candidate: &UnitCandidate) -> bool {
    !matches!(candidate.confidence, MaybeWord | Unrecognized)
}

/// Where the brackets at the end of a header start, as after `°F` in `Temp, °F (S/N: 1077)`.
/// Brackets that are joined to the text before them, as in `v/(m/s)`, are not remarks.
fn start_of_remarks(header: &str, groups: &[Range<usize>]) -> usize {
    let is_set_apart = |group: &&Range<usize>| header[..group.start].ends_with([' ', ')', ']']);
    groups.iter().rev().take_while(is_set_apart).fold(header.len(), |end, group| {
        if group.end == end { header[..group.start].trim_end().len() } else { end }
    })
}

/// Whether a text is an amount and not a scaled unit. In `Wind (10 m)`, it is the sensor's height.
fn is_amount(text: &str) -> bool {
    let is_scaled_unit = SCALE_FACTORS.iter().any(|factor| text.starts_with(factor));
    text != "1" && text.starts_with(|c: char| c.is_ascii_digit()) && !is_scaled_unit
}

/// Whether a word starts a multiplier: `10^3`, `x1000`, `/10`, or an operator by itself.
fn is_multiplier(word: &str) -> bool {
    let factor = word.strip_prefix(['x', 'X', '×', '*', '/']).unwrap_or("");
    word.starts_with("10^") || factor.starts_with("10") || matches!(word, "×" | "*" | "/")
}
