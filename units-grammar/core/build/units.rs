//! Reads `units.txt`, whose header describes its columns, and evaluates each definition.

use super::definition::{self, Scope, Size};
use super::prefix::{NO_PREFIX, Prefix};
use super::row::{File, Row};

/// The units of one file, in order, and the size of each of their spellings.
#[derive(Default)]
pub struct Catalogue {
    pub units: Vec<Unit>,
    pub scope: Scope,
}

/// One row of `units.txt`.
pub struct Unit {
    pub row: Row,
    pub symbols: Vec<&'static str>,
    pub definition: &'static str,
    pub size: Size,
    /// The word after `zero` in the definition of a temperature unit.
    pub zero: Option<&'static str>,
    /// The prefixes that its names take, as a bit for each of `PREFIXES`.
    pub name_prefixes: u64,
    /// The same for its symbols.
    pub symbol_prefixes: u64,
    /// Its names in the singular, as written.
    pub names: Vec<String>,
    /// Its names in the singular and the plural, in British and American spelling.
    pub name_forms: Vec<String>,
}

impl Catalogue {
    pub fn read(file: File) -> Catalogue {
        let Catalogue { mut units, mut scope } = Catalogue::default();
        for row in file.rows() {
            let unit = Unit::read(row, &scope);
            for (symbol, prefix) in unit.prefixed_symbols() {
                if scope.symbols.insert(symbol.clone(), unit.size.times(prefix.factor())).is_some()
                {
                    row.fail(format!("`{symbol}` is already a symbol, perhaps with a prefix"));
                }
            }
            for (name, prefix) in unit.prefixed_names(|prefix| prefix.name) {
                let size = unit.size.times(prefix.factor());
                if scope.names.insert(name.clone(), size).is_some_and(|earlier| earlier != size) {
                    row.fail(format!("`{name}` is already the name of another unit"));
                }
            }
            units.push(unit);
        }
        Catalogue { units, scope }
    }
}

impl Unit {
    fn read(row: Row, scope: &Scope) -> Unit {
        let [symbols, definition, prefixes, names] = row.columns();
        let symbols: Vec<&str> = symbols.split_whitespace().filter(|&word| word != "-").collect();
        let (definition, zero) = definition
            .split_once(" zero ")
            .map_or((definition, None), |(size, zero)| (size, Some(zero)));
        let size = match definition {
            "base" => definition::base(symbols.first().unwrap_or(&"-"), row),
            _ => scope.evaluate(definition, row),
        };
        let (mut name_prefixes, mut names_only) = (NO_PREFIX, 0);
        for word in prefixes.split_whitespace().filter(|&word| word != "-") {
            match Prefix::set(word.trim_start_matches('-')) {
                0 => row.fail(format!("`{word}` is not a prefix or a group of prefixes")),
                set if word.starts_with('-') => names_only |= set,
                set => name_prefixes |= set,
            }
        }
        if names.contains(char::is_uppercase) {
            row.fail("names are written in lower case");
        }
        let names: Vec<[String; 2]> = names
            .split(',')
            .map(str::trim)
            .filter(|&name| name != "-")
            .map(singular_and_plural)
            .collect();
        let mut name_forms: Vec<String> =
            names.iter().flatten().flat_map(british_and_american).collect();
        name_forms.sort();
        name_forms.dedup();
        let names = names.into_iter().map(|[singular, _]| singular).collect();
        let symbol_prefixes = name_prefixes & !names_only;
        Unit {
            row,
            symbols,
            definition,
            size,
            zero,
            name_prefixes,
            symbol_prefixes,
            names,
            name_forms,
        }
    }

    /// Each symbol, alone and with each prefix that it takes.
    pub fn prefixed_symbols(&self) -> impl Iterator<Item = (String, &'static Prefix)> {
        // `deca` and `deka` share the symbol `da`.
        let prefixes = Prefix::each_in(self.symbol_prefixes).filter(|prefix| prefix.name != "deka");
        prefixes.flat_map(|prefix| {
            self.symbols.iter().map(move |symbol| ([prefix.symbol, symbol].concat(), prefix))
        })
    }

    /// Each form of each name, alone and with each prefix that it takes, as `spell` writes that.
    pub fn prefixed_names(
        &self,
        spell: fn(&Prefix) -> &str,
    ) -> impl Iterator<Item = (String, &'static Prefix)> {
        Prefix::each_in(self.name_prefixes).flat_map(move |prefix| {
            self.name_forms.iter().map(move |name| ([spell(prefix), name].concat(), prefix))
        })
    }
}

/// `yard` gives `yard` and `yards`, and `survey foot/feet` gives `survey foot` and `survey feet`.
fn singular_and_plural(name: &str) -> [String; 2] {
    if !name.contains('/') {
        return [name.to_owned(), format!("{name}s")];
    }
    let forms = name.split(' ').map(|word| word.split_once('/').unwrap_or((word, word)));
    let (singular, plural): (Vec<&str>, Vec<&str>) = forms.unzip();
    [singular.join(" "), plural.join(" ")]
}

fn british_and_american(name: &String) -> [String; 2] {
    [name.to_owned(), name.replace("metre", "meter").replace("litre", "liter")]
}
