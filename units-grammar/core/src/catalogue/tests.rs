//! The catalogue against itself.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;

use super::*;

#[test]
fn no_symbol_is_claimed_twice() {
    let mut owners: BTreeMap<String, UnitDef> = BTreeMap::new();
    for (symbol, scale) in super::SYMBOLS.iter().map(|symbol| (symbol.spelling(), symbol.scale())) {
        assert_eq!(owners.insert(symbol.clone(), scale), None, "`{symbol}` is claimed twice");
        assert!(
            senses(&symbol, Standing::Equal, Context::default()).next().is_none(),
            "`{symbol}` is also doubtful"
        );
        assert!(refusal(&symbol).is_none(), "`{symbol}` is also refused");
    }
}

#[test]
fn no_name_has_two_meanings() {
    let size = |scale: UnitDef| (scale.factor.reduced(), scale.dimension, scale.origin);
    let mut owners = BTreeMap::new();
    for &(name, unit) in &NAMES {
        let entry = &ENTRIES[usize::from(unit)];
        for prefix in entry.prefixes().map(|(prefix, _)| prefix).chain([&PREFIXES[0]]) {
            let scale =
                UnitDef { factor: entry.scale().factor.times(prefix.factor()), ..entry.scale() };
            let spelling = format!("{}{name}", prefix.name);
            let earlier = owners.insert(spelling.clone(), size(scale));
            assert!(earlier.is_none_or(|earlier| earlier == size(scale)), "`{spelling}`");
            assert!(
                symbol(&spelling).is_none_or(|other| size(other) == size(scale)),
                "`{spelling}`"
            );
        }
    }
}
