//! Seeded inputs, too many for a branch predictor to learn.

use fastrand::Rng;

pub const COUNT: usize = 50_000;

pub const LENGTHS: &[&str] = &["m", "km", "mm", "cm", "nm", "in", "ft", "mi", "yd"];
/// Those that dyn_quantity reads.
pub const METRIC: &[&str] = &["m", "km", "mm", "cm", "kg", "ms", "mV", "kW", "mA"];
pub const COMPOUNDS: &[&str] =
    &["kg*m^2/s^2", "W/(m*K)", "m/s", "mm/s^2", "kg/m^3", "N*m", "A/mm^2"];
pub const OTHER_COMPOUNDS: &[&str] = &["μm_s^-2", "kg m-2 s-1", "km/h", "m·s⁻²", "lbf/in^2"];

fn number(rng: &mut Rng) -> String {
    format!("{:.*}", rng.usize(..4), 1.0 + rng.f64() * 10_f64.powi(rng.i32(1..5)))
}

pub fn quantities(units: &[&str]) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    (0..COUNT)
        .map(|_| format!("{} {}", number(&mut rng), units[rng.usize(..units.len())]))
        .collect()
}

pub fn expressions() -> Vec<String> {
    let forms = [
        "# A + # kA",
        "# mm / s * # s",
        "# V - (# V + # mV)",
        "(# A + # A)^2",
        "# pi mWb / (#*s^3)^2",
    ];
    let mut rng = Rng::with_seed(2);
    let mut fill = |form: &str| {
        form.chars().map(|c| if c == '#' { number(&mut rng) } else { c.into() }).collect()
    };
    (0..COUNT / 10).map(|at| fill(forms[at % forms.len()])).collect()
}
