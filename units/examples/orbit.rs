//! Flies a transfer from low orbit to geostationary height, and checks it against Kepler's laws.
//!
//! `cargo run --example orbit --features glam`

use glam::DVec3;
use units::si::{Acceleration, Length, Time, Velocity};
use units::{Qty, qty, unit};

/// The Earth's gravitational parameter in WGS 84.
const GM: Qty!["m^3/s^2"] = qty!(398_600.4418 km^3/s^2);
const PERIGEE: Length = qty!(6378.137 km + 300 km);
const APOGEE: Length = qty!(42_164 km);
const STEPS: u32 = 200_000;

#[derive(Clone, Copy)]
struct State {
    position: Length<DVec3>,
    velocity: Velocity<DVec3>,
}

fn gravity(position: Length<DVec3>) -> Acceleration<DVec3> {
    -position * (GM / position.norm().powi::<3>())
}

impl State {
    /// One step of the leapfrog method, which keeps the energy from drifting.
    fn advance(&mut self, step: Time) {
        self.velocity += gravity(self.position) * (step / 2.0);
        self.position += self.velocity * step;
        self.velocity += gravity(self.position) * (step / 2.0);
    }

    fn specific_energy(self) -> Qty!["J/kg"] {
        self.velocity.norm_squared() / 2.0 - GM / self.position.norm()
    }
}

fn main() {
    let axis: Length = PERIGEE.midpoint(APOGEE);
    let period: Time = qty!(2 pi) * (axis.powi::<3>() / GM).sqrt();
    let speed: Velocity = (GM * (2.0 / PERIGEE - 1.0 / axis)).sqrt();
    let start = State { position: PERIGEE * DVec3::X, velocity: speed * DVec3::Y };

    let (mut state, mut highest) = (start, Length::ZERO);
    for _ in 0..STEPS {
        state.advance(period / f64::from(STEPS));
        highest = highest.max(state.position.norm());
    }
    let missed: Length = (state.position - start.position).norm();
    let swept = |state: State| state.position.cross(state.velocity).norm();

    println!("period       {:.2}", period.display_in(unit!("h")));
    println!("launch speed {:.3}", speed.display_in(unit!("km/s")));
    println!("apogee       {:.1}", highest.display_in(unit!("km")));
    println!("closes to    {missed:.1}");

    // Such a transfer is known to take five and a quarter hours each way.
    assert!((period / 2.0 - qty!(5 h 16 min)).abs() < qty!(1 min));
    assert!((highest - APOGEE).abs() < qty!(100 m));
    assert!(missed < qty!(1 km));
    assert!((state.specific_energy() / (-GM / (2.0 * axis)) - 1.0).abs() < 1e-6);
    assert!((swept(state) / swept(start) - 1.0).abs() < 1e-10);
}
