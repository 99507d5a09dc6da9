//! In a file that another program wrote, a line is a row or an error, and no note changes a number.

use units::qty;
use units::si::{Length, Time};

use super::{assert_says, column, lines, open, values};

#[test]
fn a_row_that_starts_with_a_spreadsheets_error_is_no_comment() {
    for error in ["#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#WERT!"] {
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
}

#[test]
fn a_column_of_notes_never_makes_a_point_group_thousands() {
    let rows = "2.657\t\n".repeat(20);
    let file = format!("x (m)\tnote\n{rows}2.657\t1,5 kg\n");
    assert_eq!(values::<Length>(&file, "x"), [qty!(2.657 m); 21]);
    assert_says(column::<Length>("x (m);note\n2.657;1,5 kg\n", "x"), "the mark is ambiguous");
    assert_eq!(values::<Length>("x (m);y (m)\n2.657;1,5\n", "x"), [qty!(2657 m)]);
}
