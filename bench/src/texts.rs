//! Seeded inputs, too many for a branch predictor to learn.

use fastrand::Rng;

pub const COUNT: usize = 50_000;

pub const LENGTHS: &[&str] = &["m", "km", "mm", "cm", "nm", "in", "ft", "mi", "yd"];
/// Those that dyn_quantity reads.
pub const METRIC: &[&str] = &["m", "km", "mm", "cm", "kg", "ms", "mV", "kW", "mA"];
pub const COMPOUNDS: &[&str] =
    &["kg*m^2/s^2", "W/(m*K)", "m/s", "mm/s^2", "kg/m^3", "N*m", "A/mm^2"];
pub const OTHER_COMPOUNDS: &[&str] = &["μm_s^-2", "kg m-2 s-1", "km/h", "m·s⁻²", "lbf/in^2"];

pub const EXPRESSIONS: [(&str, &[&str]); 4] = [
    ("sums", &["# A + # kA", "# mV + # V + # kV", "1# km - # mm"]),
    ("products with numbers", &["# mm / s * # s", "% * # kg", "# V * # mA"]),
    ("parentheses", &["# V - (# V + # mV)", "(# + #) * # W", "# kg / (% * m^3)"]),
    ("powers", &["(# A + # A)^2", "# pi mWb / (#*s^3)^2", "# * (% m)^2"]),
];
pub const DURATIONS: &[&str] =
    &["%h %m", "%h %m %s", "%m %s", "%d %h", "%h%m", "%s %ms", "%days %hours"];
pub const NAMES: &[&str] = &[
    "miles per hour",
    "metres per second",
    "nautical miles",
    "kilowatt hours",
    "square feet",
    "litres per minute",
    "meters per second squared",
    "degrees Celsius",
];
/// With a hint and without.
pub const UNKNOWN: &[&str] =
    &["meeters", "kgz", "xyz", "blorps", "mtrs", "furlongz", "qq", "widgets"];
/// Texts that the first release reads too, and that the fast path leaves to pest.
pub const BY_PEST: &[&str] = &["# A  + # kA", "# kg · m²", "% 500 mm", "% 1/2 in", "# °C + # K"];

fn number(rng: &mut Rng) -> String {
    format!("{:.*}", rng.usize(..4), 1.0 + rng.f64() * 10_f64.powi(rng.i32(1..5)))
}

pub fn quantities(units: &[&str]) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    (0..COUNT)
        .map(|_| format!("{} {}", number(&mut rng), units[rng.usize(..units.len())]))
        .collect()
}

/// Each form in turn at random, with a number for each `#` and a small whole one for each `%`.
pub fn filled(forms: &[&str]) -> Vec<String> {
    let mut rng = Rng::with_seed(2);
    let mut fill = |_| {
        let form = forms[rng.usize(..forms.len())];
        let piece = |c: char| match c {
            '#' => number(&mut rng),
            '%' => rng.u8(1..60).to_string(),
            _ => c.into(),
        };
        form.chars().map(piece).collect()
    };
    (0..COUNT / 5).map(&mut fill).collect()
}
