//! A logger's table, and the struct for its rows.

use fastrand::Rng;
use serde::Deserialize;
use units::si::{Current, Pressure, Temperature, Time, Velocity};

pub const HEADER: &str = "time (ms),speed (km/h),oil (°C),pressure (psi),current (mA),lap\n";

#[derive(Deserialize)]
pub struct Sample {
    pub time: Time,
    pub speed: Velocity,
    pub oil: Temperature,
    pub pressure: Option<Pressure>,
    pub current: Current,
    pub lap: u32,
}

impl Sample {
    /// Uses each field.
    pub fn sum(&self) -> f64 {
        let pressure = self.pressure.map_or(0.0, Pressure::si_value);
        self.time.si_value()
            + self.speed.si_value()
            + self.oil.si_value()
            + pressure
            + self.current.si_value()
            + f64::from(self.lap)
    }
}

/// Rows whose numbers have up to `places` decimals.
pub fn rows(count: usize, places: usize) -> String {
    let mut rng = Rng::with_seed(3);
    let row = |at: usize| {
        let [a, b, c, d] = [300.0, 120.0, 90.0, -2000.0]
            .map(|most: f64| format!("{:.*}", places - rng.usize(..3), rng.f64() * most));
        format!("{},{a},{b},{c},{d},{}\n", 20 * at, at / 5000)
    };
    (0..count).map(row).collect()
}
