//! Assertions that say how something has to fail, so that no other failure passes for it.

use std::fmt::{Debug, Display};
use std::panic::{UnwindSafe, catch_unwind};

use units::{Error, ErrorKind};

#[track_caller]
pub fn assert_kind<T: Debug>(result: Result<T, Error>, kind: ErrorKind) {
    let error: Error = result.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
}

/// For the errors of serde and of tables, whose cause shows only in the message.
#[track_caller]
pub fn assert_says<T: Debug>(result: Result<T, impl Display>, words: &str) {
    let message: String = result.map_err(|error| error.to_string()).unwrap_err();
    assert!(message.contains(words), "expected {words:?} in: {message}");
}

#[track_caller]
pub fn assert_panics<T: Debug>(run: impl FnOnce() -> T + UnwindSafe, words: &str) {
    // A panic carries a `String` if its message was formatted, and a `&str` otherwise.
    let result = catch_unwind(run).map_err(|payload| match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast::<&str>().unwrap().to_string(),
    });
    assert_says(result, words);
}
