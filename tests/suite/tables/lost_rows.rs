//! In a file that another program wrote, a line is a row or an error, and no note changes a number.

use units::qty;
use units::si::{Length, Time};

use super::{assert_says, column, lines, open, values};

#[test]
fn a_row_that_starts_with_a_spreadsheets_error_is_no_comment() {
    for error in [
        "#DIV/0!",
        "#VALUE!",
        "#REF!",
        "#NAME?",
        "#NUM!",
        "#WERT!",
        "#NV",
        "#ЗНАЧ!",
        "#¡DIV/0!",
        "#Error",
        "#Num!",
    ] {
        for rest in [";5;", ";;"] {
            let file = format!("t (s);x (m);note\n1;2;a\n{error}{rest}\n3;4;b\n");
            let rows = lines::<(Time, Option<Length>)>(&file);
            assert_eq!(
                rows.iter().map(|row| row.err()).collect::<Vec<_>>(),
                [None, Some(3), None],
                "{file}"
            );
        }
    }
    assert_eq!(values::<Length>("t (s);x (m)\n1;2\n#TODO! check this\n# note;\n3;4", "x").len(), 2);
}

#[test]
fn a_full_line_right_after_the_rows_is_a_row() {
    let file = "part;x (m)\n101;1\n102;2\nspare;\n";
    assert_eq!(values::<String>(file, "part"), ["101", "102", "spare"]);

    for footer in ["Total;3", "\nspare;", "Stopped by the user"] {
        let file = format!("part;x (m)\n101;1\n102;2\n{footer}\n");
        let mut table = open(&file);
        assert_eq!(
            std::iter::from_fn(|| table.next_row().map(|row| row.unwrap().line())).count(),
            2
        );
        assert_eq!(table.footer(), [footer.trim()]);
    }
}

#[test]
fn a_first_cell_that_starts_with_a_hash_is_no_comment() {
    let file = "part;x (m)\n#12;\nbolt;1\n#spare;\n# paused;\n";
    assert_eq!(values::<String>(file, "part"), ["#12", "bolt", "#spare"]);
}

#[test]
fn a_label_with_no_value_under_the_units_is_no_remark() {
    assert_eq!(
        values::<String>("part;x\n;m\nspare;\n101;1\n102;2\n", "part"),
        ["spare", "101", "102"]
    );
}

#[test]
fn first_rows_that_lack_numbers_are_no_header_and_no_units() {
    let named = format!("{}608 bearing;0.55\nwasher;0.53\n", "bolt;2.5\n".repeat(12));
    for (header, rows) in [
        ("part;price", named.as_str()),
        ("part;price", &named.repeat(3)),
        ("part;result", "S1;ND\nS2;ND\nS3;0.5\nS4;0.7\n"),
        ("part;result", "S1;<0.5\nS2;<0.2\nS3;0.5\n"),
        ("part;qty;price", "LDR;1;#DIV/0!\nbolt;2;1.25\nservo;3;0.99\n"),
        ("part;qty;price", "bolt;TBD;\nnut;5;0.2\npin;2;0.1\n"),
        ("part;qty;per", "glue;AR;ml\nbolt;4;pcs\nnut;5;pcs\n"),
        ("part;x [in]", "1;[1, 2]\n2;[3, 4]\n3;5\n"),
        ("part;what;qty", "U1;Controller (MCU);TBD\nU2;switch;4\nU3;diode;2\n"),
        ("part;qty;", "a;1;\nb;2;7\nc;3;\n"),
        ("part;x", "1;ERR\n2;5\n3;6\n"),
    ] {
        let first_cells: Vec<&str> = rows.lines().flat_map(|row| row.split(';').next()).collect();
        assert_eq!(values::<String>(&format!("{header}\n{rows}"), "part"), first_cells);
    }
    let quoted =
        "\"part\",\"maker\"\n\"a\",\"plain\"\n\"b\",\"Acme\n12 Main St, Leeds\"\n\"c\",\"plain\"\n";
    assert_eq!(values::<String>(quoted, "part"), ["a", "b", "c"]);
}

#[test]
fn a_row_of_cells_that_overflowed_is_an_error() {
    let rows = lines::<(Time, Length)>("t (s);x (m)\n1;2\n#######;#####\n3;4\n");
    assert_eq!(rows.iter().map(|row| row.err()).collect::<Vec<_>>(), [None, Some(3), None]);
}

#[test]
fn a_last_line_is_a_footer_only_on_strong_evidence() {
    let parts =
        |last: &str| column::<String>(&format!("part;x (m)\n101;1\n102;2\n{last}\n"), "part");
    for footer in
        ["Total length;3", "Max;2", "Std. dev.;1", "End of test;", "Operator:;Ada", "Rate = 10;"]
    {
        assert_eq!(parts(footer).unwrap().len(), 2, "{footer}");
    }
    for row in ["MAX232;5", "\"End cap\";5", "Endoscope;"] {
        assert_eq!(parts(row).unwrap().len(), 3, "{row}");
    }
    for either in ["End cap;3", "Standard bolt;", "Max force;2", "Bolt: long;4"] {
        assert_says(parts(either), "may be a row or a summary");
        assert_says(parts(either), "`Settings::last_line(3)`");
    }
}

#[test]
fn a_cell_with_no_number_is_not_one_of_a_unit() {
    for cell in ["mm", "ft", "kg/s"] {
        let file = format!("t (s);x (m)\n1;2\n2;{cell}\n3;4\n");
        assert_says(column::<units::DynQuantity>(&file, "x"), "expected a number");
    }
    let units = values::<units::DynQuantity>("x;unit\n5;km\n", "unit");
    assert_eq!(units, [qty!(1 km).into()]);
}

#[test]
fn two_ditto_marks_in_one_row_move_no_number() {
    let file = "t (s),rig,who,x (m),y (m)\n1,A,Ada,2,3\n2,\",\",4,5\n3,B,Bo,6,7\n";
    assert_says(column::<Length>(file, "x"), "line 3, text `2,\",\",4,5`: two quotes join");
}

#[test]
fn stray_quotes_are_found_in_short_rows_in_text_and_in_the_header() {
    for (file, line) in [
        ("t (s),a,b\n1,x\n2,\"\n3,x\n4,x\n5,x\n6,\"\n7,x\n", "line 3"),
        ("t,n,who\n1,4,Ada\n2,5,\"\n3,TBD,\"\n4,9,Bo\n", "line 3"),
        ("t,who\nx,Ada\ny,\"\nz,\"\n", "line 3"),
        ("t,x\ns,\"\n1,2\n2,3\n3,\"\n4,5\n", "line 2"),
    ] {
        assert_says(column::<String>(file, "t"), &format!("{line}, text"));
        assert_says(column::<String>(file, "t"), "these lines look like rows");
    }
}

#[test]
fn rows_between_two_stray_quotes_are_not_swallowed() {
    for (separator, open, close) in
        [(',', "\"", "\""), (';', "\"", "\""), (',', "\"big", "6\""), ('|', "\"", "\"")]
    {
        let note = |row: u32| match row {
            2 => open,
            1500 => close,
            _ => "pipe",
        };
        let rows: String =
            (0..2000).map(|row| format!("{row}{separator}{}\n", note(row))).collect();
        let file = format!("t [s]{separator}note\n{rows}");
        assert_says(column::<Time>(&file, "t"), "line 4, text");
        assert_says(column::<Time>(&file, "t"), "closes on line 1502");
        assert_eq!(lines::<(Time, String)>(&file).iter().flatten().count(), 1999);
    }
}

#[test]
fn quoted_text_may_hold_line_ends() {
    let file = "t (s);note\n1;\"first\n2;second\nthird\"\n3;x\n";
    assert_eq!(values::<String>(file, "note"), ["first\n2;second\nthird", "x"]);
    for note in [
        "1 High St\nLondon, UK",
        "1 High St,\nFlat 2, London",
        "5\n6\n7\n8",
        "\n",
        "rev A\n2024-01-05, JS",
    ] {
        for file in [
            format!("n,note\n1,\"{note}\"\n"),
            format!("\"who\",\"note\"\nAda,\"{note}\"\n"),
            format!("who,note,x (m)\nAda,\"{note}\",5\n"),
            format!("t (s),note,x (m),y (m)\n1,\"{note}\",5,6\n"),
        ] {
            assert_eq!(values::<String>(&file, "note"), [note]);
        }
    }
}

#[test]
fn a_column_of_notes_never_makes_a_point_group_thousands() {
    let rows = "2.657\t\n".repeat(20);
    let file = format!("x (m)\tnote\n{rows}2.657\t1,5 kg\n");
    assert_eq!(values::<Length>(&file, "x"), [qty!(2.657 m); 21]);
    assert_says(column::<Length>("x (m);note\n2.657;1,5 kg\n", "x"), "the mark is ambiguous");
    for file in [
        "x (m),Comment (optional)\n2.657,\"1,5\"\n2.657,\n",
        "x (m)\tnote\n2.657\t\n2.657\t\n2,5 m of cable missing\t\n",
    ] {
        assert_eq!(lines::<(Length,)>(file)[..2], [Ok((qty!(2.657 m),)); 2], "{file}");
    }
    assert_eq!(values::<Length>("x (m);y (m)\n2.657;1,5\n", "x"), [qty!(2657 m)]);
}
