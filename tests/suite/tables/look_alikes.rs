//! Lines and cells that look like another part of a table.

use serde::{Deserialize, Serialize};
use units::si::*;
use units::table::{Settings, Writer};
use units::{DynQuantity, qty};

use super::{assert_says, column, lines, open, values, written};

fn names(file: &str) -> Vec<String> {
    open(file).columns().iter().map(|column| column.name().into()).collect()
}

#[test]
fn a_last_name_that_is_a_symbol_does_not_join_the_columns() {
    for header in
        ["id,x", "cycle,N", "TIME,CH1", "id,count", "time,x,y", "Time,Volts,Amps", "n, x, y"]
    {
        let expected: Vec<&str> = header.split(',').map(str::trim).collect();
        for row in [["1", "200", "3"], ["0.1", "2.5", "3.5"], ["1", "bolt", "7"]] {
            let row = row[..expected.len()].join(",") + "\n";
            for count in [2, 1500] {
                assert_eq!(names(&format!("{header}\n{}", row.repeat(count))), expected, "{row}");
            }
        }
    }
    assert_eq!(values::<Force>("Load, N\n1,5\n2,25\n", "load"), [qty!(1.5 N), qty!(2.25 N)]);
    assert_eq!(values::<Voltage>("U,V;I,A\n1,5;2\n", "U"), [qty!(1.5 V)]);
}

#[test]
fn a_line_of_names_is_no_row_of_units() {
    assert_eq!(names("Model,MSO\n\nTIME,CH1\n0.1,2.5\n0.2,3.5\n"), ["TIME", "CH1"]);
    assert_eq!(names("Bench,3\nTime,Volts\n0.1,2.5\n0.2,3.5\n"), ["Time", "Volts"]);
    let weather =
        "Source,Site,Zone,Height\nSat,Oslo,CET,low\nYear,Month,Day,GHI\n2020,1,1,0\n2020,1,2,5\n";
    assert_eq!(names(weather), ["Year", "Month", "Day", "GHI"]);
    let scope = "x-axis,1,2\nsecond,Volt,Volt\n0.1,2.5,1\n0.2,3.5,2\n";
    assert_eq!(values::<Voltage>(scope, "2"), [qty!(1 V), qty!(2 V)]);
}

#[test]
fn a_row_of_data_is_no_part_of_the_heading() {
    for first in ["NA", "", "ND", "<0.01"] {
        let file = format!("Sample,Lead\n,mg/L\nBlank,{first}\nWell-B,1.5\nWell-C,1.6\n");
        assert_eq!(values::<String>(&file, "sample"), ["Blank", "Well-B", "Well-C"]);
    }
    assert_eq!(values::<String>("name,city\nA,B\nC,D\n", "name"), ["A", "C"]);
    assert_eq!(values::<String>("name\na\n", "name"), ["a"]);
    let long = format!("name;city\n{}bob;mi\nzed;5\n", "alice;Paris\n".repeat(11));
    assert_eq!(values::<String>(&long, "name").len(), 13);
    let people = "name,city\nalice,Paris\nbob,Rome\ncarol,10115\ndan,Oslo\n";
    assert_eq!(values::<String>(people, "name"), ["alice", "bob", "carol", "dan"]);
    for notes in ["1.5,bolt\n1.5,a|b\n1.5,5\n", "1.5,a\n1.5,b\n1.5,5\n"] {
        assert_eq!(values::<Length>(&format!("x [m],note\n{notes}"), "x"), [qty!(1.5 m); 3]);
    }
}

#[test]
fn a_file_that_only_resembles_a_written_one_keeps_its_units_and_its_repeated_header() {
    let labelled = "Rig,A,B\nName,Load,Gap\nunit,N,mm\nbolt,5,3\n";
    assert_eq!(open(labelled).unit_line(), Some(3));
    let sparse = "Sample,Lead\n,mg\nA1,ND\nA2,ND\nA3,1.5\n";
    assert_eq!(open(sparse).unit_line(), Some(2));
    assert_eq!(values::<String>(&"Part,Maker\nbolt,Acme\n".repeat(2), "part"), ["bolt"; 2]);
    assert_says(column::<String>("\n", "part"), "no header");
}

#[test]
fn an_earlier_table_of_data_is_not_taken_for_settings() {
    let first = "Time (s),Force (N)\n1,2\n2,3\n3,4\n4,5\n";
    let wider = format!("Time (s),Force (N),T (K)\n{}", "5,6,300\n".repeat(9));
    for second in ["\nPeak Time (s),Force (N)\n3,1.8\n", &wider] {
        assert_says(column::<Force>(&[first, second].concat(), "force"), "another table starts");
    }
}

#[test]
fn tabs_come_before_the_commas_of_numbers() {
    let segment = "Samples\t2\t2\nX0\t0,00E+0\t0,00E+0\nDelta_X\t1,00\t1,00\n***End***\n\
        X_Value\tVoltage_0\tVoltage_1\tComment\n0,00\t1,25\t2,5\n1,00\t1,5\t2,75\n";
    assert_eq!(open(&segment.repeat(2)).separator(), Some('\t'));
}

#[test]
fn names_with_one_space_between_them_are_found_over_their_columns() {
    let file = "% Time (s)   T (degC), Point: 1 T (degC), Point: 2\n0            20.5               21.5\n";
    assert_eq!(values::<Temperature>(file, "T (degC), Point: 2"), [qty!(21.5 degC)]);
}

#[test]
fn a_part_of_a_header_is_not_taken_for_the_whole() {
    assert_says(column::<Resistance>("f/Hz\t-Im(Z)/Ohm\n1\t1.5\n", "im_z"), "no column is named");
    let light = "n,\"Light, lum/ft² (S/N: 1)\"\n1,12\n";
    assert_says(column::<DynQuantity>(light, "light"), "unknown unit `lum`");
    assert_says(column::<DynQuantity>("n,Air [ach](Hourly)\n1,2\n", "Air"), "`ach`");
    assert_says(column::<DynQuantity>("RECORD,U\nRN,Volts\n1,2\n", "record"), "a label");
    assert_says(column::<Time>("TIME (MS),LENGTH (MM)\n1,2\n", "time"), "`MS`");
}

#[test]
fn no_number_goes_without_the_unit_of_its_column() {
    assert_eq!(values::<Ratio>("n,load (%)\n1,\" 5\"\n", "load"), [qty!(5 %)]);
    assert_says(column::<DynQuantity>("n,x (km)\n1,2\n2,1/3\n", "x"), "expected a number");
}

#[test]
fn an_untagged_enum_has_the_unit_of_its_column() {
    #[derive(Deserialize, Debug, PartialEq)]
    #[serde(untagged)]
    enum Either<Q> {
        Quantity(Q),
        Text(String),
    }
    let file = "load (%),x (km)\n5,2\nbad,3\n7,4\n";
    let loads = values::<Either<Ratio>>(file, "load");
    assert_eq!(loads[..2], [Either::Quantity(qty!(5 %)), Either::Text("bad".into())]);
    assert_eq!(values::<Either<Length>>(file, "x")[1], Either::Quantity(qty!(3 km)));
}

#[test]
fn a_flattened_option_is_there_when_its_cells_are() {
    #[derive(Deserialize, Debug, PartialEq)]
    struct Gearbox {
        gear: u8,
        engaged: bool,
        torque: Torque,
    }
    #[derive(Deserialize, Debug, PartialEq)]
    struct Row {
        #[serde(flatten)]
        gearbox: Option<Gearbox>,
    }
    let row = |gear| {
        Ok(Row { gearbox: Some(Gearbox { gear, engaged: true, torque: qty!(Torque: 2 kN*m) }) })
    };
    assert_eq!(lines("gear,engaged,torque (kNm)\n5,1,2\n6,true,2\n"), [row(5), row(6)]);
}

#[test]
fn a_written_row_is_no_footer_and_no_blank_line() {
    #[derive(Serialize, Deserialize, Debug, PartialEq, Clone)]
    struct Row {
        id: Option<String>,
        count: Option<u8>,
    }
    let row = |id: &str| Row { id: Some(id.into()), count: Some(1) };
    let rows = [Row { id: None, count: None }, row("101"), row("102"), row("Total")];
    assert_eq!(lines::<Row>(&written(&rows)), rows.map(Ok));
    let empty = std::collections::BTreeMap::from([("name", "")]);
    assert_says(Writer::new(Vec::new()).write(&empty), "blank line");
}

#[test]
fn a_code_page_is_known_by_its_number() {
    for page in ["932", "cp932"] {
        let table = Settings::new().encoding(page).from_reader(&b"\x91\xac\x93\x78,n\n1,2\n"[..]);
        assert_eq!(table.unwrap().columns()[0].name(), "速度");
    }
}
