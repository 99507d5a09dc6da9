//! Printing, columns, streams and threads.

use std::cell::RefCell;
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
    stream();
    threads();
}

#[inline(never)]
fn to_speeds(unit: &DynUnit, cells: &[f64], speeds: &mut [Velocity]) {
    for (speed, &cell) in speeds.iter_mut().zip(cells) {
        *speed = Velocity::try_from(unit.quantity(cell)).unwrap();
    }
}

#[inline(never)]
fn to_floats(factor: f64, cells: &[f64], speeds: &mut [f64]) {
    speeds.iter_mut().zip(cells).for_each(|(speed, &cell)| *speed = cell * factor);
}

fn column() {
    let (cells, unit): (Vec<f64>, DynUnit) = (vec![0.0; 1 << 16], "km/h".parse().unwrap());
    // One buffer for all, since where it lies counts for more than the difference.
    let out = RefCell::new(vec![0.0; cells.len()]);
    let [typed, bare, in_place, bare_in_place] = race(
        cells.len(),
        [
            &mut || {
                to_speeds(black_box(&unit), &cells, bytemuck::cast_slice_mut(&mut out.borrow_mut()))
            },
            &mut || to_floats(black_box(1.0 / 3.6), &cells, &mut out.borrow_mut()),
            &mut || black_box(&unit).to_si_in_place(&mut out.borrow_mut()),
            &mut || {
                let factor = black_box(1.0 / 3.6);
                out.borrow_mut().iter_mut().for_each(|cell| *cell *= factor);
            },
        ],
    );
    table::ratio(
        "`Velocity::try_from(unit.quantity(x))` over a slice",
        typed,
        ("hand-written", bare),
        "ns",
        Some(1.05),
    );
    table::ratio("`to_si_in_place`", in_place, ("hand-written", bare_in_place), "ns", Some(1.05));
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

pub fn printing() {
    table::header();
    let lengths: Vec<Length> =
        texts::quantities(texts::LENGTHS).iter().map(|text| text.parse().unwrap()).collect();
    let lengths: Vec<Length> =
        lengths.into_iter().filter(|length| length.si_value() >= 1e-4).collect();
    let floats: Vec<f64> = lengths.iter().map(|length| length.si_value()).collect();
    let any: Vec<units::DynQuantity> =
        lengths.iter().map(|&length| (length / units::qty!(1 s^2)).into()).collect();
    let [typed, any, float] = race(
        floats.len(),
        [&mut print_all(&lengths), &mut print_all(&any), &mut print_all(&floats)],
    );
    table::ratio("`Display` of a `Length`", typed, ("`f64`", float), "ns", Some(1.3));
    table::ratio("`Display` of a `DynQuantity`", any, ("`f64`", float), "ns", Some(1.3));
    let typed: Vec<Length> =
        texts::quantities(&["in"]).iter().map(|text| text.parse().unwrap()).collect();
    in_inches("`display_in` inches, of any length", &lengths, None);
    in_inches("the same, of what was typed in inches", &typed, None);
    in_inches("the same, with `{:.2}`", &lengths, Some(2));
}

fn in_inches(work: &str, lengths: &[Length], places: Option<usize>) {
    let print = |out: &mut String, shown: &dyn Display| {
        out.clear();
        match places {
            Some(places) => write!(black_box(out), "{shown:.places$}").unwrap(),
            None => write!(black_box(out), "{shown}").unwrap(),
        }
    };
    let (mut first, mut second) = (String::new(), String::new());
    let [ours, float] = race(
        lengths.len(),
        [
            &mut || lengths.iter().for_each(|it| print(&mut first, &it.display_in(unit!("in")))),
            &mut || lengths.iter().for_each(|it| print(&mut second, &(it.si_value() / 0.0254))),
        ],
    );
    table::ratio(work, ours, ("dividing, and `f64`", float), "ns", Some(2.0));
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

fn threads() {
    let texts = texts::quantities(texts::LENGTHS);
    let speed_up = |work: &(dyn Fn() + Sync)| {
        let on = |threads: usize| {
            thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(work))))
        };
        let [one, both] = race(10 * texts.len(), [&mut || on(1), &mut || on(2)]);
        format!("{:.2} × as fast as one, at {one:.0} ns", 2.0 * one / both)
    };
    let formats =
        || Formats::new().input(unit!("nmi").named("nm")).input(unit!("220 yd").named("fur"));
    let work = || (0..10).for_each(|_| each(&texts, str::parse::<Length>)());
    // The same work with nothing shared shows what the processors allow.
    let unshared = format!("a `Formats` each: {}", speed_up(&|| formats().scoped(work)));
    formats().install();
    table::row([
        "parsing on two threads, `Formats` installed",
        &speed_up(&work),
        &unshared,
        "",
        "",
    ]);
    Formats::new().install();
}
