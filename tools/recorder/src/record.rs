//! Writes the lines of a recording: the input, the result and an error's message, with tabs between.
//!
//! The message has a column to itself, so that a change of wording can be told from a change of
//! result. Values are written with `Debug`, whose digits identify a float to the bit.

use std::fmt::{Debug, Display};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A value as text, or why there is none.
pub type Outcome = Result<String, Failure>;

pub struct Failure {
    /// What a program can match on, such as the error's kind and position.
    pub data: String,
    pub message: String,
}

impl Failure {
    /// An error that has nothing but its message, as those of serde's formats.
    pub fn message(error: impl Display) -> Failure {
        Failure { data: String::new(), message: error.to_string() }
    }
}

impl From<units::Error> for Failure {
    fn from(error: units::Error) -> Failure {
        let data: String =
            format!("{:?} {:?} {:?}", error.kind(), error.span(), error.suggestion());
        Failure { data, message: error.to_string() }
    }
}

impl From<units::table::Error> for Failure {
    fn from(error: units::table::Error) -> Failure {
        let data: String =
            format!("{:?}", (error.kind(), error.line(), error.column(), error.text()));
        Failure { data, message: error.to_string() }
    }
}

pub fn outcome<T: Debug>(result: Result<T, impl Into<Failure>>) -> Outcome {
    result.map(|value| format!("{value:?}")).map_err(Into::into)
}

/// Prints one line. A panic is a result like any other, so that the rest is still compared.
pub fn record(input: impl Display, run: impl FnOnce() -> Outcome) {
    print_line(&input, catch_unwind(AssertUnwindSafe(run)).ok());
}

fn print_line(input: &dyn Display, outcome: Option<Outcome>) {
    let one_line = |text: &str| text.replace('\n', "\\n").replace('\t', "\\t").replace('\0', "\\0");
    match outcome {
        Some(Ok(value)) => println!("{input}\t{}", one_line(&value)),
        Some(Err(Failure { data, message })) => {
            println!("{input}\terror {data}\t{}", one_line(&message));
        }
        None => println!("{input}\tpanic"),
    }
}
