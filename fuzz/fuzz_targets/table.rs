//! Fuzzes the table reader. Nothing may panic, no line may be read twice, and a quantity that was
//! read must be the same after it has been written and read again.

#![no_main]

use std::collections::BTreeMap;

use serde::Deserialize;
use units::DynQuantity;
use units::si::{Length, Temperature};
use units::table::{Settings, Table, Writer};

#[derive(Deserialize)]
#[expect(dead_code)]
struct Inner {
    a: Option<Temperature>,
    time: String,
    c: Option<i32>,
}

#[derive(Deserialize)]
#[expect(dead_code)]
struct Outer {
    b: Option<Length>,
    #[serde(flatten)]
    inner: Inner,
}

fn survives_the_writer(name: &str, quantity: DynQuantity) {
    let mut out = Writer::new(Vec::new());
    out.write(&BTreeMap::from([(name, quantity)])).expect("what was read can be written");
    let file = out.into_inner().expect("a vector takes all");
    let table = Table::from_reader(&file[..]).expect("what was written can be read");
    let rows: Vec<(DynQuantity,)> = table.rows().map(Result::unwrap).collect();
    assert_eq!(rows, [(quantity,)]);
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    // The last byte also chooses the settings.
    let settings = match file.last().map_or(0, |last| last % 16) {
        1 => Settings::new().separator(' '),
        2 => Settings::new().header_line(2).look_ahead(1),
        3 => Settings::new().unit_line(1).data_line(3),
        4 => Settings::new().encoding("shift_jis").missing("2").last_line(3),
        _ => Settings::new(),
    };
    let Ok(mut table) = settings.from_reader(file) else { return };
    let (width, mut last, mut first) = (table.columns().len(), 0, None);
    while let Some(row) = table.next_row() {
        let Ok(mut row) = row else { continue };
        assert!(row.line() > last);
        last = row.line();
        for column in 0..width {
            first = first.or(row.get::<DynQuantity>(column).ok().flatten());
            let _ = row.get::<u64>(column);
        }
    }
    first.into_iter().for_each(|quantity| survives_the_writer("x", quantity));
    assert!(
        settings.from_reader(file).expect("it opened before").rows::<Outer>().count() <= file.len()
    );
});
