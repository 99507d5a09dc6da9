//! A 10 kΩ NTC thermistor below a 10 kΩ resistor, read by a 12-bit ADC. It needs no `std`.

use units::si::{Resistance, Temperature, TemperatureDifference, Voltage};
use units::{Rounding, Scaled, qty, scaled};

/// One count of the ADC.
pub type Reading = Scaled!["3.3 V / 4096", u16];
pub type Millivolts = Scaled!["mV", u16];

const SUPPLY: Reading = scaled!(3.3 V);
const UPPER: Resistance<f32> = qty!(10f32 kΩ);
const NOMINAL: Resistance<f32> = qty!(10f32 kΩ);
const NOMINAL_AT: Temperature<f32> = qty!(25f32 degC);
const BETA: TemperatureDifference<f32> = qty!(3950f32 K);

#[derive(Debug, PartialEq)]
pub enum Fault {
    Shorted,
    Open,
}

/// The voltage at the pin, in integer arithmetic.
pub fn millivolts(reading: Reading) -> Option<Millivolts> {
    reading.round_convert(Rounding::Nearest)
}

pub fn temperature(reading: Reading) -> Result<Temperature<f32>, Fault> {
    match millivolts(reading) {
        Some(level) if level < scaled!(20 mV) => return Err(Fault::Shorted),
        Some(level) if level <= scaled!(3.28 V) => {}
        _ => return Err(Fault::Open),
    }
    let (lower, upper): (Voltage<f32>, Voltage<f32>) = (reading.into(), (SUPPLY - reading).into());
    let resistance: Resistance<f32> = UPPER * (lower / upper);
    let coldness = 1.0 / NOMINAL_AT + (resistance / NOMINAL).ln() / BETA;
    Ok(coldness.recip().into())
}
