//! Seeded generators for the property tests.

use fastrand::Rng;
use units::Dimension;
use units_grammar::catalogue;

pub fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

/// Any finite float, with everyday sizes as likely as extreme ones.
pub fn float(rng: &mut Rng) -> f64 {
    match rng.u8(..4) {
        0 => f64::from(rng.i32(-99_999..99_999)) / pick(rng, &[1.0, 10.0, 1e3, 1e7]),
        1 => (rng.f64() - 0.5) * 1e4,
        2 => pick(rng, &[0.0, -0.0, f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e16, 1e-4, 0.1]),
        _ => Some(f64::from_bits(rng.u64(..))).filter(|x| x.is_finite()).unwrap_or(1.0),
    }
}

pub fn dimension(rng: &mut Rng, most_halves: i8) -> Dimension {
    if rng.u8(..3) == 0 {
        return catalogue::quantities()[rng.usize(..catalogue::quantities().len())].dimension;
    }
    Dimension::from_halves(
        [(); 9].map(|()| if rng.bool() { 0 } else { rng.i8(-most_halves..=most_halves) }),
    )
    .unwrap()
}

/// Any symbol of the catalogue, with any prefix that it takes.
pub fn symbol(rng: &mut Rng) -> String {
    let entry = &catalogue::entries()[rng.usize(..catalogue::entries().len())];
    let Some(symbol) = rng.choice(entry.symbols) else { return symbol(rng) };
    let prefixes: Vec<_> = entry
        .prefixes()
        .filter(|taken| taken.1 && rng.bool())
        .map(|taken| taken.0.symbol)
        .collect();
    format!("{}{symbol}", rng.choice(prefixes).filter(|_| rng.bool()).unwrap_or(""))
}

/// Pieces of the language and of its neighbours, in any order.
pub fn soup(rng: &mut Rng) -> String {
    const PIECES: &str = "0|1|2|30|500|1.5|.|,|e|e-|E+3| | | |\t|\u{a0}|_|*|**|/|^|-|+|(|)|[|]|°|°C|℉|'|\"|%|²|⁻|½|√|·|×|–|\
        m|s|h|kg|ft|in|K|min|kt|mil|per|square|squared|degrees|pi|inf|nan|i|j|μ|µ|Ω|A\u{30a}|\0|\u{202e}|漢|😀|x 10^|;|±|Â|sqrt|H₂O";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let start = if rng.bool() { "2 " } else { "" };
    start.to_owned() + &(0..rng.usize(..10)).map(|_| pick(rng, &pieces)).collect::<String>()
}
