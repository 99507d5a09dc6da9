//! Columns, printing, streams and threads.

use std::fmt::{Display, Write};
use std::hint::black_box;
use std::thread;

use units::si::{Length, Velocity};
use units::{DynUnit, Formats, unit};

use crate::timing::{each, race};
use crate::{programs, table, texts};

pub fn report() {
    table::header();
    column();
    printing();
    stream();
    threads();
}

fn column() {
    let (cells, unit): (Vec<f64>, DynUnit) =
        ((0..1024).map(f64::from).collect(), "km/h".parse().unwrap());
    let (mut speeds, mut floats) = (vec![Velocity::ZERO; cells.len()], vec![0.0; cells.len()]);
    let mut typed = || {
        let unit = black_box(&unit);
        for (speed, &cell) in black_box(&mut speeds[..]).iter_mut().zip(black_box(&cells[..])) {
            *speed = Velocity::try_from(unit.quantity(cell)).unwrap();
        }
    };
    let mut bare = || {
        let factor = black_box(1.0 / 3.6);
        for (speed, &cell) in black_box(&mut floats[..]).iter_mut().zip(black_box(&cells[..])) {
            *speed = cell * factor;
        }
    };
    let [typed, bare] =
        race(100, [&mut || (0..100).for_each(|_| typed()), &mut || (0..100).for_each(|_| bare())]);
    table::ratio(
        "`Velocity::try_from(unit.quantity(x))`, 1,024 cells",
        typed,
        ("hand-written", bare),
        "ns",
        Some(1.05),
    );

    // One buffer for both, since its alignment counts for more than the difference.
    let zeros = std::cell::RefCell::new(vec![0.0; cells.len()]);
    let ours = || black_box(&unit).to_si_in_place(black_box(&mut zeros.borrow_mut()));
    let bare = || {
        let factor = black_box(1.0 / 3.6);
        black_box(&mut zeros.borrow_mut()[..]).iter_mut().for_each(|cell| *cell *= factor);
    };
    let [ours, bare] =
        race(100, [&mut || (0..100).for_each(|_| ours()), &mut || (0..100).for_each(|_| bare())]);
    table::ratio("`to_si_in_place`, 1,024 cells", ours, ("hand-written", bare), "ns", Some(1.05));
}

fn print_all<T: Display>(values: &[T]) -> impl FnMut() {
    let mut out = String::new();
    move || {
        for value in values {
            out.clear();
            write!(black_box(&mut out), "{value}").unwrap();
        }
    }
}

fn printing() {
    let lengths: Vec<Length> =
        texts::quantities(texts::LENGTHS).iter().map(|text| text.parse().unwrap()).collect();
    let lengths: Vec<Length> =
        lengths.into_iter().filter(|length| length.si_value() >= 1e-4).collect();
    let floats: Vec<f64> = lengths.iter().map(|length| length.si_value()).collect();
    let any: Vec<units::DynQuantity> =
        lengths.iter().map(|&length| (length / units::qty!(1 s^2)).into()).collect();
    let inches: Vec<_> = lengths.iter().map(|length| length.display_in(unit!("in"))).collect();
    let [typed, any, inches, float] = race(
        floats.len(),
        [
            &mut print_all(&lengths),
            &mut print_all(&any),
            &mut print_all(&inches),
            &mut print_all(&floats),
        ],
    );
    table::ratio("`Display` of a `Length`", typed, ("`f64`", float), "ns", Some(1.3));
    table::ratio("`Display` of a `DynQuantity`", any, ("`f64`", float), "ns", Some(1.3));
    table::ratio("`display_in` inches, shortest digits", inches, ("`f64`", float), "ns", None);
}

fn stream() {
    let run = |lines: &str| {
        let figures = programs::run_own("stream", &[lines]);
        figures.split_whitespace().map(|figure| figure.parse().unwrap()).collect::<Vec<f64>>()
    };
    let (few, many) = (run("1000000"), run("10000000"));
    table::ratio(
        "`Reader`, a line of 10 million",
        many[0],
        ("of 1 million", few[0]),
        "ns",
        Some(1.1),
    );
    table::ratio("its peak memory", many[1], ("at 1 million", few[1]), "KiB", Some(1.1));
}

/// Last, since nothing undoes all of an install.
fn threads() {
    let texts = texts::quantities(texts::LENGTHS);
    Formats::new().input(unit!("nmi").named("nm")).input(unit!("220 yd").named("fur")).install();
    let on = |threads: usize| {
        let work = || (0..10).for_each(|_| each(&texts, str::parse::<Length>)());
        thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(work))));
    };
    let [one, both] = race(10 * texts.len(), [&mut || on(1), &mut || on(2)]);
    let cells = [
        format!("{:.1} ns", both / 2.0),
        format!("one thread: {one:.1} ns"),
        format!("{:.2} × as fast", 2.0 * one / both),
    ];
    table::row([
        "parsing on two threads, `Formats` installed",
        &cells[0],
        &cells[1],
        &cells[2],
        "",
    ]);
}
