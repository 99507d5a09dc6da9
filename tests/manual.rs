//! Makes every Rust block of the README and of `docs` a doctest.

macro_rules! pages {
    ($($name:ident $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme "../README.md",
    architecture "../docs/architecture.md",
    comparison "../docs/comparison.md",
    config "../docs/config.md",
    datasheets "../docs/datasheets.md",
    embedded "../docs/embedded.md",
    formatting "../docs/formatting.md",
    from_uom "../docs/from-uom.md",
    guide "../docs/guide.md",
    language "../docs/language.md",
    numbers "../docs/numbers.md",
    own_units "../docs/own-units.md",
    tables "../docs/tables.md",
    troubleshooting "../docs/troubleshooting.md",
    upgrading "../docs/upgrading.md",
}
