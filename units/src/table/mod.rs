//! Reads and writes tables whose header names the unit of each column.
//!
//! [`Table`] finds the encoding, the separator, the header and the decimal mark by itself, and
//! [`Settings`] sets any of them by hand. [`Writer`] writes what `Table` reads back.
//!
//! ```
//! use units::si::{Temperature, Time, Velocity};
//! use units::{qty, table::Table};
//!
//! #[derive(serde::Deserialize)]
//! struct Sample {
//!     time: Time,
//!     vehicle_speed: Velocity,
//!     oil: Option<Temperature>,
//! }
//!
//! let file = "Lap 3\nTime;Vehicle Speed;Oil\nms;km/h;C\n20;1,8;NA\n";
//! for sample in Table::from_reader(file.as_bytes())?.rows::<Sample>() {
//!     let sample = sample?;
//!     assert_eq!((sample.time, sample.vehicle_speed, sample.oil), (qty!(0.02 s), qty!(0.5 m/s), None));
//! }
//! # Ok::<(), units::table::Error>(())
//! ```

// Reading is a pipeline. `Settings::from_reader`, in `open.rs`, runs its first four steps.
//
//     any `Read`
//         │  source/   Lines::new          decodes the bytes, and finds the lines
//         ▼
//       Lines
//         │  detect/   detect_layout       chooses the separator, the header and the row of units
//         ▼
//       Layout
//         │  column/   describe_columns    finds each column's name, unit and decimal mark
//         ▼
//     Vec<Column>
//         │  detect/   RowCursor::new      steps from row to row, and sets the footer aside
//         ▼
//     RowCursor
//         │  bridge/   Table::rows         hands the cells of each row to serde
//         ▼
//     the user's type
//
// Each module below imports only from those before it. `column` comes before `detect` because
// detection recognises a header by the units in it.

// Bytes to lines to cells.
mod source;

// A column's name, unit, decimal mark and missing values.
mod column;

// What the user sets by hand.
mod settings;

// Where the header, the row of units, the data and the footer are.
mod detect;

// `Table`, which runs the stages above.
mod open;

// Serde's view of a row.
mod bridge;

// `Writer`.
mod write;

pub use bridge::{Row, Rows};
pub use column::Column;
pub use open::Table;
pub use settings::Settings;
pub use write::Writer;

use crate::cell::error;
pub use crate::cell::error::{Error, ErrorKind};
