//! Takes quantities on the command line. clap needs only `FromStr`, and prints the library's
//! message on a mistake.
//!
//! `cargo run --example braking -- --speed "30 km/h"`

use clap::Parser;
use units::si::{Acceleration, Length, Time, Velocity};

/// The distance that a vehicle needs to stop.
#[derive(Parser)]
struct Arguments {
    /// As "30 km/h" or "20 mph".
    #[arg(long, allow_hyphen_values = true)]
    speed: Velocity,
    /// The time before the brakes act.
    #[arg(long, default_value = "1 s")]
    reaction: Time,
    /// How hard they act.
    #[arg(long, default_value = "0.7 g")]
    braking: Acceleration,
}

fn main() {
    let Arguments { speed, reaction, braking } = Arguments::parse();
    let distance: Length = speed.abs() * reaction + speed * speed / (2.0 * braking);
    println!("stops in {distance:.1}");
}
