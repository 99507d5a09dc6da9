//! What must not allocate, or not hold on to memory.

use std::fmt::Write;
use std::io::{self, BufReader, Read};

use allocation_counter::measure;
use units::si::Length;
use units::{DynQuantity, Formats, Reader, Style, qty, unit};

#[test]
fn common_forms_are_parsed_with_no_allocation() {
    let texts = [
        "12.5 km",
        "-3e-7_μs",
        "20 °C",
        "2 kg*m^2/s^2",
        "0.6 W/(m*K)",
        "1 μm_s^-2",
        "3 kg m-2 s-1",
        "9.81 m·s⁻²",
        "42",
    ];
    let used = measure(|| assert!(texts.iter().all(|text| text.parse::<DynQuantity>().is_ok())));
    assert_eq!(used.count_total, 0);
}

#[test]
fn printing_does_not_allocate() {
    let (formats, mut out) =
        (Formats::new().output(unit!("in")).style(Style::Unicode), String::with_capacity(1000));
    let (x, any) = (qty!(0.07 in), DynQuantity::from(qty!(2 kg^3/s)));
    let used = measure(|| {
        write!(
            out,
            "{x:>20.3e} {any} {} {} {}",
            x.display_in(unit!("ft")),
            x.display_auto(),
            formats.display(x)
        )
        .unwrap();
    });
    assert!(used.count_total == 0 && out.ends_with("0.07 in"), "{used:?}");
}

#[test]
fn the_reader_holds_little_whatever_the_stream() {
    let lines = "12.5 km, ".repeat(50_000);
    let stream = lines.as_bytes().chain(io::repeat(b'9').take(2_000_000)).chain(&b"\n1 m"[..]);
    let used =
        measure(|| assert_eq!(Reader::<_, Length>::new(BufReader::new(stream)).count(), 50_002));
    assert!(used.bytes_max < 64 * 1024, "{used:?}");
}
