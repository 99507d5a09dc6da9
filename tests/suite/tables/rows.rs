//! Which lines are rows, and that none is lost.

use std::io::{self, Read};

use units::qty;
use units::si::*;
use units::table::{ErrorKind, Settings, Table};

use super::{assert_says, lines, open, values};

const HEADER: &str = "Time (s),Load (N),Gap (mm)\n";

fn times(body: &str) -> Vec<Result<f64, u64>> {
    let rows = lines::<(Time, Force, Length)>(&format!("{HEADER}{body}"));
    rows.into_iter().map(|row| row.map(|row| row.0.si_value())).collect()
}

#[test]
fn a_bad_row_is_an_error_wherever_it_stands() {
    for bad in
        ["x,2,3", "1,ERR,3", "ERR,ERR,ERR", "1,2", "1", "1,2,3,4", "1,\"2,3", "#1,2,3", "1,2,3 kg"]
    {
        assert_eq!(times(&format!("{bad}\n5,2,3\n6,2,3\n")), [Err(2), Ok(5.0), Ok(6.0)], "{bad}");
        assert_eq!(times(&format!("5,2,3\n{bad}\n6,2,3\n")), [Ok(5.0), Err(3), Ok(6.0)], "{bad}");
        assert_eq!(times(&format!("5,2,3\n6,2,3\n{bad}")), [Ok(5.0), Ok(6.0), Err(4)], "{bad}");
    }
}

#[test]
fn a_footer_is_kept_and_the_same_line_among_rows_is_an_error() {
    for footer in ["End of test", "End of test,,", "Total,4,6", "Operator:,Ada", "2 rows written"] {
        let file = format!("{HEADER}1,2,3\n\n{footer}\n");
        let mut rows = open(&file).rows::<(Time, Force, Length)>();
        assert_eq!(rows.by_ref().map(Result::unwrap).count(), 1);
        assert_eq!(rows.table().footer(), [footer]);
        assert_eq!(times(&format!("1,2,3\n{footer}\n2,2,3")), [Ok(1.0), Err(3), Ok(2.0)]);
    }
    assert_eq!(values::<Mass>("Name,Load (kg)\nAda,1\nMax,2\n", "load").len(), 2);
}

#[test]
fn blank_lines_comments_and_the_header_again_are_passed_over() {
    let body = format!("1,2,3\n\n,,\n# paused, 5 s\n\u{feff}{HEADER}2,2,3,\n\0\0\0");
    assert_eq!(times(&body), [Ok(1.0), Ok(2.0)]);
}

#[test]
fn another_table_is_not_read_with_the_units_of_the_first() {
    let file = format!("{HEADER}{}Time (s),Load (kN),Gap (mm)\n1,2,3\n", "1,2,3\n".repeat(1500));
    let rows: Vec<_> = open(&file).rows::<(Time, Force, Length)>().collect();
    let error = rows[1500].as_ref().unwrap_err();
    assert_eq!((rows.len(), error.kind(), error.line()), (1501, ErrorKind::Layout, Some(1502)));
    let second = Settings::new().header_line(1502).from_reader(file.as_bytes()).unwrap();
    assert_eq!(second.column::<Force>("load").unwrap(), [Some(qty!(2 kN))]);
}

#[test]
fn lines_are_counted_through_quotes_and_any_line_end() {
    for end in ["\n", "\r\n", "\r"] {
        let file = "Note,Load (N)\n\"a\nb\",1\n\nc,x\n".replace('\n', end);
        assert_eq!(lines::<(String, Force)>(&file), [Ok((format!("a{end}b"), qty!(1 N))), Err(5)]);
    }
}

#[test]
fn a_column_that_nobody_asks_for_causes_no_error() {
    let file =
        b"Load (N),x (blips),x (blips),\xff[,Note\n1,1.5,?,\xfe,5\" pipe\n2,\"1,5\",1e999,,a, b\n";
    assert_eq!(open(file).column::<Force>("load").unwrap(), [Some(qty!(1 N)), Some(qty!(2 N))]);
}

#[test]
fn what_is_past_a_limit_is_refused_at_once() {
    let kind = |source: &mut dyn Read| Table::from_reader(source).unwrap_err().kind();
    assert_eq!(kind(&mut io::repeat(b'x')), ErrorKind::Limit);
    assert_eq!(kind(&mut io::repeat(b'\n')), ErrorKind::Limit);
    let late = format!("{}{HEADER}1,2,3\n", "note\n".repeat(10_001));
    assert_eq!(kind(&mut late.as_bytes()), ErrorKind::Limit);
    assert_eq!(open(&late[5..]).header_line(), 10_001);
    let wide = format!("{}a\n{}1\n", "a,".repeat(1 << 16), "1,".repeat(1 << 16));
    assert_eq!(kind(&mut wide.as_bytes()), ErrorKind::Limit);
}

#[test]
fn what_is_no_table_is_refused_with_the_cause() {
    assert_says(Table::from_reader(&b""[..]), "the file is empty");
    assert_says(Table::from_reader(&b"1,2\n3,4\n"[..]), "no header");
    assert_says(Table::from_reader(&b"PK\x03\x04"[..]), "workbook");
    assert_says(Settings::new().encoding("klingon").from_reader(&b"a\n1"[..]), "unknown encoding");
    assert_says(Settings::new().header_line(9).from_reader(&b"a\n1"[..]), "line 9 is no header");
}

#[test]
fn a_stream_may_come_byte_by_byte_and_may_fail() {
    struct Drip<'a>(&'a [u8]);
    impl Read for Drip<'_> {
        fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
            if self.0.is_empty() {
                Err(io::Error::other("unplugged"))
            } else {
                self.0.read(&mut into[..1])
            }
        }
    }
    let file = format!("{HEADER}{}", "1,2,3\r\n".repeat(2000));
    let rows: Vec<_> = Table::from_reader(Drip(file.as_bytes()))
        .unwrap()
        .rows::<(Time, Force, Length)>()
        .collect();
    assert_eq!(rows.iter().filter(|row| row.is_ok()).count(), 2000);
    assert_eq!((rows.len(), rows[2000].as_ref().unwrap_err().kind()), (2001, ErrorKind::Io));
}
