//! Samples written for these tests, in the layouts of well-known programs.

use units::si::*;
use units::{DynQuantity, qty};

use super::{column, open, values};

#[test]
fn a_logger_has_a_line_of_its_own_then_names_units_and_remarks() {
    let file = "\"TOA5\",\"Ridge\",\"CR1000X\",\"4711\",\"CR1000X.Std.05\",\"CPU:met.CR1X\",\"2231\",\"Hourly\"\r\n\
        \"TIMESTAMP\",\"RECORD\",\"BattV_Min\",\"AirTC_Avg\",\"WS_ms\",\"Rain_mm_Tot\"\r\n\
        \"TS\",\"RN\",\"Volts\",\"Deg C\",\"meters/second\",\"mm\"\r\n\
        \"\",\"\",\"Min\",\"Avg\",\"Smp\",\"Tot\"\r\n\
        \"2026-03-01 00:00:00\",0,12.61,-3.25,1.125,0\r\n\
        \"2026-03-01 01:00:00\",1,12.6,\"NAN\",0.5,0.254\r\n";
    let table = open(file);
    assert_eq!((table.header_line(), table.unit_line(), table.data_line()), (2, Some(3), 5));
    assert_eq!(table.columns()[2].remark(), Some("Min"));
    assert_eq!(values::<Voltage>(file, "BattV_Min"), [qty!(12.61 V), qty!(12.6 V)]);
    assert_eq!(column::<Temperature>(file, "AirTC_Avg").unwrap(), [Some(qty!(-3.25 degC)), None]);
    assert_eq!(values::<Velocity>(file, "WS_ms"), [qty!(1.125 m/s), qty!(0.5 m/s)]);
    assert_eq!(values::<u32>(file, "record"), [0, 1]);
    assert_eq!(values::<String>(file, "timestamp")[1], "2026-03-01 01:00:00");
}

#[test]
fn a_race_logger_has_pairs_of_settings_and_blank_lines() {
    let file = "\"Format\",\"Logger CSV File\",,,\"Workbook\",\"\"\n\"Venue\",\"Hill\",,,\"Worksheet\",\"\"\n\
        \"Sample Rate\",\"20.000\",\"Hz\",,\"Origin Time\",\"0.000\",\"s\"\n\
        \"Duration\",\"0.100\",\"s\",,\"Start Time\",\"0.000\",\"s\"\n\"Beacon Markers\",\"61.2 122.9\"\n\n\n\
        \"Time\",\"Ground Speed\",\"Engine RPM\",\"G Force Lat\",\"Oil Temp\",\"Gear\"\n\
        \"s\",\"km/h\",\"rpm\",\"G\",\"C\",\"\"\n\n\n\
        \"0.000\",\"90.0\",\"6000\",\"0.50\",\"96.5\",\"3\"\n\"0.050\",\"91.8\",\"6060\",\"-1.00\",\"96.6\",\"3\"\n";
    assert_eq!(values::<Velocity>(file, "ground_speed"), [qty!(25 m/s), qty!(25.5 m/s)]);
    assert_eq!(values::<Acceleration>(file, "G Force Lat")[1], qty!(-9.80665 m/s^2));
    assert_eq!(values::<Temperature>(file, "OilTemp")[0], qty!(Temperature: 369.65 K));
    assert_eq!(values::<AngularVelocity>(file, "engine rpm")[0], qty!(6000 rpm));
}

#[test]
fn a_cycler_has_slashes_tabs_commas_and_a_code_page() {
    let mut file = b"Cycler ASCII FILE\nNb header lines : 9\n\nGalvanostatic Cycling\nNs                  0          1\n\
        Is                  0,000      1,500\nunit Is             mA         mA\n\n\
        mode\tox/red\ttime/s\tEwe/V\t<I>/mA\t(Q-Qo)/mA.h\tCapacitance charge/\xb5F\tP/W\t\n".to_vec();
    file.extend(b"1\t0\t1,500000000000000E+003\t3,2500000E+000\t1,5000000E+000\t2,5E-001\t4,0E+000\t0,0E+000\n");
    assert_eq!((open(&file).encoding(), open(&file).header_line()), ("windows-1252", 9));
    assert_eq!(open(&file).column::<Time>("time").unwrap(), [Some(qty!(1500 s))]);
    assert_eq!(open(&file).column::<Current>("<I>").unwrap(), [Some(qty!(1.5 mA))]);
    assert_eq!(open(&file).column::<Charge>("(Q-Qo)").unwrap(), [Some(qty!(0.9 A*s))]);
    assert_eq!(
        open(&file).column::<Capacitance>("capacitance_charge").unwrap(),
        [Some(qty!(4 uF))]
    );
    assert_eq!(open(&file).column::<u8>("ox/red").unwrap(), [Some(0)]);
}

#[test]
fn a_test_rig_has_a_small_table_of_results_first() {
    let file = "Results Table 1\n,Maximum Force,Width,Thickness\n,(kN),(mm),(mm)\n\"1\",\"12.40\",\"10.00\",\"2.00\"\n\n\
        Raw Data\n,Time,Displacement,Force\n,(s),(mm),(kN)\n,\"0.0000\",\"0.0000\",\"0.0010\"\n,\"0.1000\",\"0.0050\",\"0.2500\"\n";
    assert_eq!(values::<Force>(file, "force"), [qty!(1 N), qty!(250 N)]);
    assert_eq!(open(file).preamble().len(), 6);
}

#[test]
fn a_pendant_logger_has_remarks_after_its_units_and_ragged_rows() {
    let file = "\u{feff}\"Plot Title: Cellar\"\n\"#\",\"Date Time, GMT+01:00\",\"Temp, °F (LGR S/N: 1077, SEN S/N: 1077)\",\
        \"RH, % (LGR S/N: 1077, SEN S/N: 1077)\",\"Stopped (LGR S/N: 1077)\"\n\
        1,03/01/26 01:00:00 PM,50.000,61.500\n2,03/01/26 02:00:00 PM,51.800,62.125\n3,03/01/26 02:10:00 PM,,,Logged\n";
    assert_eq!(
        column::<Temperature>(file, "Temp").unwrap(),
        [Some(qty!(10 degC)), Some(qty!(11 degC)), None]
    );
    assert_eq!(column::<Ratio>(file, "RH").unwrap()[0], Some(qty!(0.615)));
    assert_eq!(column::<String>(file, "Stopped").unwrap(), [None, None, Some("Logged".into())]);
    assert_eq!(values::<u8>(file, "#"), [1, 2, 3]);
}

#[test]
fn a_building_simulator_has_long_names_and_a_period_after_the_unit() {
    let file = "Date/Time,Environment:Site Outdoor Air Drybulb Temperature [C](Hourly),Electricity:Facility [J](Hourly),ZONE 1:Air Change Rate [](Hourly) \n \
        01/01  01:00:00,-4.5,3600000.,0.5 \n 01/01  02:00:00,-5.0,0.72E+007,0.5 \n";
    let outdoor = "Environment:Site Outdoor Air Drybulb Temperature";
    assert_eq!(values::<Temperature>(file, outdoor), [qty!(-4.5 degC), qty!(-5 degC)]);
    assert_eq!(values::<Energy>(file, "Electricity:Facility"), [qty!(1 kWh), qty!(2 kWh)]);
    assert_eq!(values::<Ratio>(file, "ZONE 1:Air Change Rate")[0], qty!(0.5));
}

#[test]
fn a_field_solver_has_its_header_behind_percent_signs() {
    let head = "% Model:              plate.mph\n% Dimension:          2\n% Nodes:              2\n% Length unit:        mm\n";
    for table in [
        "% x                       y                        T (K) @ t=0.5            ht.k (W/(m*K))\n\
         0                        0.5                      293.15                   400\n\
         0.25                     0.5                      300                      401\n",
        "% x,y,T (K) @ t=0.5,ht.k (W/(m*K))\n0,0.5,293.15,400\n0.25,0.5,300,401\n",
    ] {
        let file = format!("{head}{table}");
        assert_eq!(values::<Temperature>(&file, "T"), [qty!(20 degC), qty!(Temperature: 300 K)]);
        assert_eq!(values::<ThermalConductivity>(&file, "ht.k")[1], qty!(401 W/(m*K)));
        assert_eq!(values::<f64>(&file, "x"), [0.0, 0.25]);
    }
}

#[test]
fn a_buoy_has_two_lines_behind_hashes_and_spaces_between_cells() {
    let file = "#YY  MM DD hh mm WDIR WSPD   PRES  ATMP  VIS\n#yr  mo dy hr mn degT m/s     hPa  degC  nmi\n\
        2026 03 01 00 50 270  7.5 1013.2   9.5   MM\n2026 03 01 01 50 280 10.0 1012.9   9.4  1.0\n";
    assert_eq!(values::<Velocity>(file, "wspd"), [qty!(7.5 m/s), qty!(10 m/s)]);
    assert_eq!(values::<Pressure>(file, "pres")[0], qty!(101320 Pa));
    assert_eq!((values::<u8>(file, "MM"), values::<u8>(file, "mm")), (vec![3, 3], vec![50, 50]));
    let table = units::table::Settings::new().missing("MM").from_reader(file.as_bytes()).unwrap();
    assert_eq!(table.column::<Length>("vis").unwrap(), [None, Some(qty!(1852 m))]);
}

#[test]
fn names_of_several_words_are_found_over_cells_that_spaces_divide() {
    for file in [
        "Time (s)  Oil temp (°C)  Note\n0.5 20 a\n",
        "Time (s) Oil temp (°C)\n0.5 20\n",
        "Date and time        Oil temp [°C]\n2026-03-01 12:00:00  20\n2026-03-01 12:00:01  20\n",
        "   n   Oil temp   Time\n            °C      s\n ----------------------\n   1       20.0    0.5\n",
        "| Time (s) | Oil temp (°C) |\n|----------|------|\n| 0.5 | 20 |\n",
    ] {
        assert_eq!(values::<Temperature>(file, "oil_temp")[0], qty!(20 degC), "{file}");
    }
}

#[test]
fn hundreds_of_settings_come_before_a_short_table() {
    let plain: String = (0..400).map(|n| format!("Setting {n},{n}.5\n")).collect();
    let mixed: String = (0..300).map(|n| format!("Gain {n},{n},V\nMode {n},fast\n")).collect();
    let channels: String = (0..200).map(|n| format!("{n},10,0.5\n")).collect();
    for head in [
        plain.clone(),
        format!("Key,Value\n{plain}\n"),
        mixed,
        format!("Channel,Range,Offset\n{channels}\n"),
    ] {
        let file = format!("{head}Time (s),Load (N)\n0,1\n1,2\n");
        assert_eq!(values::<Force>(&file, "load"), [qty!(1 N), qty!(2 N)]);
    }
}

#[test]
fn tables_of_one_column_of_text_and_of_no_rows_are_tables() {
    assert_eq!(
        values::<Length>("Wheel travel (mm)\n1,5\n2,25\n", "wheel travel"),
        [qty!(1.5 mm), qty!(2.25 mm)]
    );
    assert_eq!(
        values::<Length>("Run length\n12.5 km\n3 mi\n", "run length"),
        [qty!(12.5 km), qty!(3 mi)]
    );
    assert_eq!(values::<String>("Part,Maker\nbolt,Acme\n", "maker"), ["Acme"]);
    for file in ["Time (s),Load (N)", "Title\nRate,10\nTime;Load\ns;N\n", "Load [N]\n"] {
        assert_eq!(values::<Force>(file, "load"), []);
    }
    assert_eq!(values::<f64>("Time (s),400,410,420\n0,1,2,3\n1,4,5,6\n", "410"), [2.0, 5.0]);
}

#[test]
fn a_program_with_no_types_lists_the_columns() {
    let file = "Speed_kmh,U/V,Note,Flow [blips]\n36,2,a,1\n";
    let table = open(file);
    let listed: Vec<_> =
        table.columns().iter().map(|column| (column.name(), column.unit())).collect();
    assert_eq!(
        listed,
        [("Speed", Some("kmh")), ("U", Some("V")), ("Note", None), ("Flow", Some("blips"))]
    );
    assert_eq!(values::<DynQuantity>(file, "speed"), [DynQuantity::from(qty!(10 m/s))]);
}
