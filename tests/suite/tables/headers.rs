use units::si::*;
use units::table::{ErrorKind, Settings};
use units::{DynQuantity, Formats, qty};

use super::{assert_says, column, values};

fn file(header: &str) -> String {
    format!("n;{header}\n1;36\n")
}

#[test]
fn the_unit_is_found_in_each_form_of_name() {
    for header in [
        "Speed (km/h)",
        "Speed [km/h]",
        "Speed(km/h)",
        "Speed/(km/h)",
        "Speed / km/h",
        "Speed, km/h",
        "Speed_kmh",
        "speed_km_h",
        "speed_km_per_h",
        "Speed in km/h",
        "Speed km/h",
        "Speed [km/h] (filtered)",
        "Speed (km/h) avg",
        "Speed (km/h, filtered)",
        "SPEED (KM/H)",
        "Speed {km/h}",
        " Speed  ( km/h ) ",
    ] {
        for name in ["speed", header.trim()] {
            assert_eq!(values::<Velocity>(&file(header), name), [qty!(10 m/s)], "{header}");
        }
    }
}

#[test]
fn brackets_may_be_part_of_the_name_or_of_the_unit() {
    assert_eq!(
        values::<Voltage>(&file("Phase (A) voltage (mV)"), "Phase (A) voltage"),
        [qty!(36 mV)]
    );
    assert_eq!(values::<Velocity>(&file("Wind (10 m) (m/s)"), "Wind (10 m)"), [qty!(36 m/s)]);
    assert_eq!(values::<Length>(&file("Travel (left) [mm]"), "Travel (left)"), [qty!(36 mm)]);
    assert_eq!(values::<ThermalConductivity>(&file("k (W/(m K))"), "k"), [qty!(36 W/(m*K))]);
    assert_eq!(values::<Temperature>(&file("T (0.1 K)"), "T"), [qty!(Temperature: 3.6 K)]);
}

#[test]
fn a_unit_that_is_missing_wrong_or_in_doubt_is_an_error_of_the_column() {
    for (header, words) in [
        ("Gap", "Settings::unit"),
        ("Gap (kg)", "expected length (m), found mass (kg)"),
        ("Gap (blips)", "unknown unit `blips`"),
        ("Gap (2 m)", "the unit is missing"),
        ("Gap (mm) (in)", "ambiguous"),
        ("Gap (mm) x1000", "ambiguous"),
    ] {
        let read = column::<Length>(&file(header), header);
        assert_eq!(read.as_ref().unwrap_err().kind(), ErrorKind::Column);
        assert_says(read, words);
    }
    assert_says(column::<Voltage>("TIME (S),CELL (MV)\n1,2\n", "cell"), "ambiguous");
    assert_says(column::<DynQuantity>(&file("temp_min"), "temp_min"), "ambiguous");
    assert_says(column::<Length>("Gap\n0\n", "gap"), "the unit is missing");
}

#[test]
fn two_columns_that_fit_one_name_are_told_apart_by_their_headers() {
    let file = "Speed (km/h),Speed (mph),t (s),T (K)\n36,1,2,3\n";
    assert_says(column::<Velocity>(file, "speed"), "`Speed (km/h)` and `Speed (mph)`");
    assert_eq!(values::<Velocity>(file, "Speed (mph)"), [qty!(1 mph)]);
    assert_eq!(values::<Time>(file, "t"), [qty!(2 s)]);
    assert_eq!(values::<Temperature>(file, "T"), [qty!(Temperature: 3 K)]);
    assert_says(column::<Time>(file, "lap"), "no column is named `lap`: there are `Speed (km/h)`");
}

#[test]
fn a_unit_that_is_set_by_hand_comes_first() {
    let settings = Settings::new().unit("gap", "in").unit("load", "sack");
    let settings = settings.formats(Formats::new().define("sack", "25 kg").unwrap());
    let open = || settings.from_reader(&b"Gap (mm),Load\n1,2\n"[..]).unwrap();
    assert_eq!((open().columns()[0].name(), open().columns()[0].unit()), ("Gap", Some("in")));
    assert_eq!(open().column::<Length>("gap").unwrap(), [Some(qty!(25.4 mm))]);
    assert_eq!(open().column::<Mass>("load").unwrap(), [Some(qty!(50 kg))]);
    assert_says(settings.from_reader(&b"Gap,Mass\n1,2\n"[..]), "no column is named `load`");
}

#[test]
fn decibels_and_gauge_pressures_keep_their_meaning() {
    assert_eq!(values::<Power>("P (dBm)\n30\n", "P"), [qty!(1 W)]);
    assert_says(column::<Pressure>("P (bar) gauge\n1\n", "P"), "read it as a `GaugePressure`");
}
