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

// Bytes, lines and cells.
mod cells;
mod decode;
mod error;
mod lines;
mod shape;
mod split;

// What the user says, and what one header does.
mod header;
mod settings;

// Where the table is in its file.
mod align;
mod heading;
mod layout;
mod survey;

// Its columns and its rows.
mod body;
mod column;
mod names;

// Rows as the user's types.
mod flatten;
mod record;
mod value;

// Reading.
mod open;
mod rows;

// Writing.
mod fields;
mod writer;

pub use column::Column;
pub use error::{Error, ErrorKind};
pub use open::Table;
pub use rows::{Row, Rows};
pub use settings::Settings;
pub use writer::Writer;
