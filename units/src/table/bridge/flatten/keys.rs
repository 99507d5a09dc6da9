//! The names under which each column is offered to a type that does not tell its fields.

use alloc::string::String;
use alloc::vec::Vec;
use std::collections::HashMap;

use crate::cell::error::Error;
use crate::cell::{Origin, context};
use crate::table::column::Column;
use crate::table::column::lookup::{self, folded};

pub(super) struct Keys {
    /// The main key of each column.
    main: Vec<String>,
    /// The other names that a field may have, each with its column.
    aliases: Vec<(String, usize)>,
    /// Whether the type is a real map. That keeps every key, so it is offered no aliases.
    pub(super) is_map: bool,
    /// The first column of a map whose key an earlier column has too, and that earlier column.
    duplicate: Option<[usize; 2]>,
}

impl Keys {
    pub(super) fn new(columns: &[Column]) -> Keys {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        columns.iter().for_each(|column| *counts.entry(name_of(column)).or_default() += 1);
        let key = |column: &Column| {
            String::from(if counts[name_of(column)] == 1 {
                name_of(column)
            } else {
                column.header()
            })
        };
        let main: Vec<String> = columns.iter().map(key).collect();
        let all = columns.iter().enumerate().flat_map(|(place, column)| {
            aliases(column).into_iter().map(move |alias| (alias, place))
        });
        // A name that one column has is never an alias of another.
        let is_free = |(alias, place): &(String, usize)| {
            *alias != main[*place]
                && (!counts.contains_key(&**alias) || alias == name_of(&columns[*place]))
        };
        let aliases = all.filter(is_free).collect();
        Keys { main, aliases, is_map: false, duplicate: None }
    }

    /// The key of an entry, and its column. The main keys come first, and then the aliases.
    pub(super) fn get(
        &self,
        entry: usize,
        columns: &[Column],
    ) -> Result<Option<(&str, usize)>, Error> {
        let Some(key) = self.main.get(entry) else {
            let alias = self.aliases.get(entry - self.main.len()).filter(|_| !self.is_map);
            return Ok(alias.map(|(alias, column)| (alias.as_str(), *column)));
        };
        // In a map, a second column of the same name would replace the first without an error.
        match self.duplicate.filter(|&[_, second]| second == entry) {
            Some(both) => Err(lookup::ambiguous(key, both.map(|column| &columns[column]))),
            None => Ok(Some((key, entry))),
        }
    }

    pub(super) fn make_map(&mut self) {
        let mut seen: HashMap<&str, usize> = HashMap::new();
        let mut keys = self.main.iter().enumerate();
        self.duplicate = keys.find_map(|(column, key)| Some([seen.insert(key, column)?, column]));
        self.is_map = true;
    }

    /// Offers the column that fits a missing field under that field's name. Returns whether that
    /// has changed anything.
    pub(super) fn rename(&mut self, field: &str, columns: &[Column]) -> Result<bool, Error> {
        let found = lookup::find(columns, field)?.filter(|found| self.main[found.column] != field);
        let Some(found) = found else { return Ok(false) };
        self.main[found.column] = field.into();
        if self.is_map {
            self.make_map();
        }
        context::with_reader(found.column, |reader| reader.ask_by(found.name_end));
        Ok(true)
    }

    /// Leaves a name that was offered twice only to the column that fits it best. Returns whether
    /// that has changed anything.
    pub(super) fn drop_aliases(&mut self, field: &str, columns: &[Column]) -> Result<bool, Error> {
        let best: Option<usize> = lookup::find(columns, field)?.map(|found| found.column);
        let count: usize = self.aliases.len();
        self.aliases.retain(|(alias, column)| {
            alias != field || best == Some(*column) && self.main[*column] != field
        });
        Ok(self.aliases.len() < count)
    }
}

/// `Writer` puts a unit in square brackets, so in its files all of `timeout_ms` is a name.
fn name_of(column: &Column) -> &str {
    let is_whole: bool = column.origin == Origin::Writer && !column.header().ends_with(']');
    if is_whole { column.header() } else { column.name() }
}

/// Turns `Oil Temp` and `OilTemp` into `oil_temp`.
fn snake_case(name: &str) -> String {
    let (mut snake, mut before) = (String::new(), ' ');
    for character in name.chars() {
        let starts_word =
            !before.is_alphanumeric() || before.is_lowercase() && character.is_uppercase();
        if character.is_alphanumeric() {
            snake.extend(
                (starts_word && !snake.is_empty())
                    .then_some('_')
                    .into_iter()
                    .chain(character.to_lowercase()),
            );
        }
        before = character;
    }
    snake
}

/// The names that a field for this column could have: with and without the unit, in several cases.
fn aliases(column: &Column) -> Vec<String> {
    let ends = column
        .candidates
        .iter()
        .filter(|part| part.is_suffix)
        .map(|part| &column.header()[..part.name_end]);
    let names = [column.name(), column.header()].into_iter().chain(ends);
    let snake = |name: &str| if lookup::is_negated(name) { name.into() } else { snake_case(name) };
    let mut aliases: Vec<String> =
        names.flat_map(|name| [name.into(), snake(name), folded(name).collect()]).collect();
    aliases.sort();
    aliases.dedup();
    aliases
}
