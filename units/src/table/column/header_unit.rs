//! Finds the name and the unit in the header of one column.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::ops::Range;
use std::collections::HashMap;

use units_grammar::{Expected, Options, looks_like_unit, parse_unit};

use crate::Formats;
use crate::cell::{Confidence, UnitCandidate};

/// A longer header is only a name.
const MAX_HEADER: usize = 512;

const MAX_UNIT: usize = 64;

/// The most places in a header at which a unit is looked for, for each way to write one.
const MAX_TRIES: usize = 4;

/// What may follow a unit that is joined on, as in `BP_hPa_Avg`.
const STATISTICS: [&str; 8] = ["avg", "mean", "max", "min", "std", "tot", "sum", "raw"];

/// Units that are more often words, at the end of a name. So is nearly every single letter.
const EVERYDAY: [&str; 24] = [
    "min", "in", "at", "as", "am", "pm", "are", "point", "second", "day", "week", "month", "year",
    "hour", "minute", "pt", "st", "ch", "fl", "rod", "turn", "rev", "cycle", "mil",
];

/// Says what is a unit, and asks the grammar once for each text.
pub(crate) struct UnitRecognizer {
    pub(crate) formats: Formats,
    seen: RefCell<HashMap<String, bool>>,
}

impl UnitRecognizer {
    pub(crate) fn new(formats: Formats) -> UnitRecognizer {
        UnitRecognizer { formats, seen: RefCell::default() }
    }

    pub(crate) fn is_unit(&self, text: &str) -> bool {
        if text.is_empty() || text.len() > MAX_UNIT || is_channel(text) {
            return false;
        }
        let mut seen = self.seen.borrow_mut();
        if seen.len() > 1 << 16 {
            seen.clear();
        }
        *seen.entry(text.into()).or_insert_with(|| looks_like_unit(text, &self.formats.options("")))
    }

    /// Whether it is one in its own letter case, with no type to help.
    fn is_plain(&self, text: &str) -> bool {
        parse_unit(text, Expected::ANY, &self.formats.options("")).is_ok()
    }

    /// The parts of a header that may be its unit, in the order of their trust.
    pub(crate) fn candidates(&self, header: &str) -> Vec<UnitCandidate> {
        if header.len() > MAX_HEADER {
            return Vec::new();
        }
        // What follows says where or when the value was taken.
        let header = header.split(" @").next().unwrap_or(header);
        let groups = groups(header);
        let mut candidates = self.bracketed(header, &groups);
        let is_remark = |group: &&Range<usize>| header[..group.start].ends_with([' ', ')', ']']);
        let end = groups.iter().rev().take_while(is_remark).fold(header.len(), |end, group| {
            if group.end == end { header[..group.start].trim_end().len() } else { end }
        });
        let (name, outside) =
            (&header[..end], |at: usize| !groups.iter().any(|group| group.contains(&at)));
        let mut others = self.after_comma(name, outside);
        if others.is_empty() {
            others = self.after_slash(name, outside);
        }
        if let Some(first) = others.iter().map(|other| other.name_end).max() {
            // In `I(A)/mA` and `Phase (A), V`, the brackets are part of the name.
            candidates
                .iter_mut()
                .filter(|part| part.name_end < first)
                .for_each(|part| part.confidence = Confidence::Unrecognized);
            // Brackets are the surer form: `in/out (V)`.
            others.retain(|_| {
                candidates.iter().all(|part| part.confidence == Confidence::Unrecognized)
            });
            candidates.retain(|part| part.name_end >= first);
        }
        if others.is_empty()
            && candidates
                .iter()
                .all(|part| part.confidence == Confidence::Unrecognized || part.unit == "1")
        {
            others = self.suffixes(name);
        }
        others.iter_mut().for_each(|part| self.heed_remark(part, &header[end..]));
        candidates.extend(others);
        // Of several that are unknown, the one in parentheses is likeliest to be a remark.
        candidates.sort_by_key(|part| {
            (part.confidence, header[part.name_end..].trim_start().starts_with('('))
        });
        candidates
    }

    fn bracketed(&self, header: &str, groups: &[Range<usize>]) -> Vec<UnitCandidate> {
        let mut candidates: Vec<UnitCandidate> = Vec::new();
        // A unit before more words and another unit belongs to the name: `Phase (A) voltage (V)`.
        let mut later: Option<usize> = None;
        for group in groups.iter().rev().take(MAX_TRIES) {
            let (inside, is_square) = (
                header[group.start + 1..group.end - 1].trim(),
                header[group.start..].starts_with('['),
            );
            let unit = match inside.split_once([',', ';']) {
                Some((unit, _)) if !self.is_unit(inside) && self.is_unit(unit.trim()) => {
                    unit.trim()
                }
                _ => inside,
            };
            let is_name =
                later.is_some_and(|later| header[group.end..later].contains(char::is_alphanumeric));
            let confidence = match pure(unit) {
                _ if is_name || !is_square && is_measure(unit) => Confidence::Unrecognized,
                "1" if later.is_some() => Confidence::Unrecognized,
                unit if unit != "1" && !self.is_unit(unit) => Confidence::Unrecognized,
                _ if is_square => Confidence::SquareBrackets,
                _ => Confidence::Recognized,
            };
            let mut part = part(header, group.start, pure(unit), confidence);
            if confidence != Confidence::Unrecognized {
                self.heed_remark(
                    &mut part,
                    &[&inside[unit.len()..], " ", &header[group.end..]].concat(),
                );
                later = Some(group.start).filter(|_| part.unit != "1").or(later);
            } else if is_name || is_measure(unit) || unit == "1" {
                // It has the form of a unit, so it is kept from being read as one.
                part.unit.clear();
            }
            candidates.push(part);
        }
        candidates
    }

    /// `Speed, km/h`.
    fn after_comma(&self, name: &str, outside: impl Fn(usize) -> bool) -> Vec<UnitCandidate> {
        let comma = name.rmatch_indices(',').map(|(at, _)| at).find(|&at| outside(at));
        let Some(at) = comma else { return Vec::new() };
        let confidence = match name[at + 1..].trim() {
            unit if self.is_unit(unit) && !is_measure(unit) => Confidence::Recognized,
            // The end of `Light, lum/ft²` is no unit by itself.
            unit if unit.contains('/') && !unit.contains([' ', '(', '[']) => {
                Confidence::Unrecognized
            }
            _ => return Vec::new(),
        };
        Vec::from([part(name, at, name[at + 1..].trim(), confidence)])
    }

    /// `U/V`, `v/(m/s)`, and `dQ/dV/mA.h/V`, whose name is a derivative.
    fn after_slash(&self, name: &str, outside: impl Fn(usize) -> bool) -> Vec<UnitCandidate> {
        let is_derivative = |at: usize| {
            name.starts_with('d')
                && name[at + 1..].starts_with('d')
                && name[at + 1..].contains('/')
                && !name[at + 1..].starts_with("deg")
        };
        // In `flow_l/min` and `Speed km/h`, the slash is within the unit.
        let is_within = |at: usize| {
            let word = name[..at].rfind([' ', '_']).filter(|&start| start + 1 < at);
            word.is_some_and(|start| {
                self.is_unit(&name[start + 1..]) && self.is_plain(&name[start + 1..at])
            })
        };
        let mut slashes = name
            .match_indices('/')
            .map(|(at, _)| at)
            .filter(|&at| at > 0 && outside(at))
            .take(MAX_TRIES);
        let Some(at) =
            slashes.find(|&at| !is_derivative(at) && self.is_unit(name[at + 1..].trim()))
        else {
            return Vec::new();
        };
        let mut candidates =
            Vec::from([part(name, at, name[at + 1..].trim(), Confidence::Recognized)]);
        if is_within(at) {
            // `Voltage A/V` has the same form, so the type decides.
            let start = name[..at].rfind([' ', '_']).unwrap_or(0);
            let end = name[..start].strip_suffix(" in").map_or(start, str::len);
            let whole = part(name, end, &name[start + 1..], Confidence::Recognized);
            candidates[0].confidence = if at - start > 2 || name[start..].starts_with('_') {
                Confidence::MaybeWord
            } else {
                Confidence::Recognized
            };
            candidates.insert(0, whole);
        } else if name[..at].chars().count() > 1
            && self.is_plain(&name[..at])
            && self.is_plain(name)
        {
            // The header may be a unit alone, as `km/h`.
            candidates.push(part(name, 0, name, Confidence::Recognized));
        }
        candidates
    }

    /// `Speed_kmh`, `speed_m_s`, `Speed in km/h`, `Temp °C`.
    fn suffixes(&self, name: &str) -> Vec<UnitCandidate> {
        let plain = name
            .rsplit_once('_')
            .filter(|(_, last)| STATISTICS.iter().any(|word| last.eq_ignore_ascii_case(word)));
        let mut candidates: Vec<UnitCandidate> = Vec::new();
        for name in [name].into_iter().chain(plain.map(|(plain, _)| plain)) {
            let starts = name.rmatch_indices(['_', ' ']).map(|(at, _)| at).take(MAX_TRIES);
            for at in starts.filter(|&at| at > 0) {
                let written = &name[at + 1..];
                // `Sensor C` names a sensor.
                let is_letter = written.len() == 1 && written.starts_with(char::is_alphabetic);
                let is_said = name[..at].ends_with(" in");
                if name[at..].starts_with(' ') && is_letter && !is_said
                    || is_measure(written)
                    || written.starts_with("in ")
                {
                    continue;
                }
                let quotient = written.replace("_per_", "/").replace('_', "/");
                let mut spellings = Vec::from([
                    quotient.clone(),
                    written.replace("_per_", "/"),
                    quotient.replacen("ps", "/s", 1),
                ]);
                spellings.dedup();
                spellings.retain(|unit| self.is_unit(unit));
                spellings.truncate(if written.contains('_') && !written.contains("_per_") {
                    2
                } else {
                    1
                });
                let end = if is_said { at - 3 } else { at };
                candidates.extend(spellings.iter().map(|unit| UnitCandidate {
                    is_suffix: true,
                    ..part(name, end, unit, Confidence::MaybeWord)
                }));
            }
        }
        candidates.sort_by_key(|part| part.name_end);
        if candidates.first().is_some_and(|first| self.is_sure(first, &candidates)) {
            candidates[0].confidence = Confidence::Recognized;
        }
        candidates
    }

    /// Whether the longest suffix is the unit, even with no type to confirm it.
    fn is_sure(&self, first: &UnitCandidate, all: &[UnitCandidate]) -> bool {
        let is_word = EVERYDAY.iter().any(|word| first.unit.eq_ignore_ascii_case(word))
            || first.unit.len() == 1 && !"smVAWNKJ%".contains(&first.unit);
        // Of `m_s` and `m/s`, nobody means the product. Of `N_m` and `N/m`, either may be meant.
        let is_rate = ["/s", "/s2", "/h", "/min"].iter().any(|end| first.unit.ends_with(end));
        !is_word
            && (is_rate || all.iter().filter(|part| part.name_end == first.name_end).count() == 1)
            && self.is_plain(&first.unit)
    }

    /// A remark is passed over, unless it changes what the numbers mean.
    fn heed_remark(&self, part: &mut UnitCandidate, remark: &str) {
        let words =
            || remark.split(|c: char| " ,;()[]".contains(c)).filter(|word| !word.is_empty());
        let is_multiplier = |word: &str| {
            word.starts_with("10^")
                || word.strip_prefix(['x', 'X', '×', '*', '/']).is_some_and(|rest| {
                    rest.is_empty() && word != "x" && word != "X" || rest.starts_with("10")
                })
        };
        let is_gauge = |word: &str| {
            ["g", "gauge", "gage", "rel", "relative"]
                .iter()
                .any(|own| word.eq_ignore_ascii_case(own))
        };
        let pascal = parse_unit("Pa", Expected::ANY, &Options::new())
            .map(|unit| Expected::of(unit.dimension));
        if words().next().is_some_and(is_multiplier) {
            part.alternative = Some(format!("{} {}", part.unit, remark.trim()));
        } else if words().any(is_gauge)
            && pascal.is_ok_and(|pascal| {
                parse_unit(&part.unit, pascal, &self.formats.options("")).is_ok()
            })
        {
            part.unit += "(g)";
        }
    }

    /// In a header that is all in capitals, or in title case, `M` may be milli and `S` seconds.
    pub(crate) fn doubt_capitals(&self, part: &mut UnitCandidate) {
        let options = self.formats.options("");
        let read = |unit: &str| parse_unit(unit, Expected::ANY, &options).ok();
        let Some(own) = read(&part.unit) else { return };
        let first = part
            .unit
            .chars()
            .take(1)
            .flat_map(char::to_lowercase)
            .chain(part.unit.chars().skip(1))
            .collect();
        for alternative in [first, part.unit.to_lowercase()] {
            match read(&alternative).filter(|other| *other != own) {
                Some(other) if other.dimension == own.dimension => {
                    part.alternative = Some(alternative)
                }
                Some(_) if part.unit != "A" && part.confidence != Confidence::Explicit => {
                    part.confidence = Confidence::MaybeWord
                }
                _ => {}
            }
        }
    }
}

fn part(header: &str, start: usize, unit: &str, confidence: Confidence) -> UnitCandidate {
    let at = header[..start].trim_end_matches([' ', '_', ',']).len();
    UnitCandidate {
        unit: unit.into(),
        confidence,
        name_end: at,
        is_suffix: false,
        alternative: None,
    }
}

/// `1` for each way to say that there is no unit.
pub(crate) fn pure(unit: &str) -> &str {
    let is_pure = ["", "-", "–", "none", "unitless", "dimensionless"]
        .iter()
        .any(|word| unit.eq_ignore_ascii_case(word));
    if is_pure { "1" } else { unit }
}

/// `T1` and `CH2` are no powers of a unit.
fn is_channel(text: &str) -> bool {
    let letters = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_numbered = letters.len() < text.len() && letters.chars().all(char::is_alphabetic);
    is_numbered
        && !letters.is_empty()
        && (&text[letters.len()..] == "1" || letters.eq_ignore_ascii_case("ch"))
}

/// `2 m` says where a sensor is. `0.1 mm`, `1000 rpm` and `1/min` are units.
fn is_measure(text: &str) -> bool {
    let is_scale = ["1/", "10^", "10⁻", "10³", "1e", "1E", "0.", "0,", "1000"]
        .iter()
        .any(|start| text.starts_with(start));
    text != "1" && text.starts_with(|c: char| c.is_ascii_digit()) && !is_scale
}

/// The outermost pairs of brackets, with their brackets.
pub(crate) fn groups(text: &str) -> Vec<Range<usize>> {
    let (mut groups, mut depth, mut start) = (Vec::new(), 0_usize, 0);
    for (at, bracket) in text.match_indices(['(', '[', '{', ')', ']', '}']) {
        match (matches!(bracket, "(" | "[" | "{"), depth) {
            (true, 0) => (start, depth) = (at, 1),
            (true, _) => depth += 1,
            (false, 1) => {
                groups.push(start..at + 1);
                depth = 0;
            }
            (false, _) => depth = depth.saturating_sub(1),
        }
    }
    groups
}

/// A cell of a row of units, without brackets around it.
pub(crate) fn unwrapped(cell: &str) -> &str {
    match &groups(cell)[..] {
        [whole] if whole.len() == cell.len() => cell[1..cell.len() - 1].trim(),
        _ => cell,
    }
}
