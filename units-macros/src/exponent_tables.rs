//! Generates the tables of exponent arithmetic that `units::dim` cannot write generically, because
//! stable Rust cannot add const parameters in a type.
//!
//! Exponents go in steps of one half, so they are counted in halves here. Each exponent is a type
//! of its own, such as `Plus4Halves`, because rustc indexes impls by their self type: it then looks
//! through fifty impls for a sum, not two thousand. The tables are written as text, which an
//! unoptimised macro builds several times faster than tokens.

use units_grammar::Base;

/// The largest exponent that a type can have.
pub const MAX_EXPONENT: i32 = 12;

/// Whether a type can have the exponent `halves / 2`.
pub fn is_in_range(halves: i32) -> bool {
    halves.abs() <= 2 * MAX_EXPONENT
}

/// The exponent `halves / 2` in lowest terms: the `N` and the `D` of a marker such as `m<N, D>`.
pub fn fraction(halves: i32) -> (i32, i32) {
    if halves % 2 == 0 { (halves / 2, 1) } else { (halves, 2) }
}

/// The type of each exponent, and its impls of `Exponent`, `Marker`, `Plus` and `Multiple`.
pub fn tables() -> proc_macro::TokenStream {
    let mut source = String::new();
    let nonzero = || (-2 * MAX_EXPONENT..=2 * MAX_EXPONENT).filter(|&halves| halves != 0);
    for halves in nonzero().chain([0]) {
        source += &format!("pub struct {0}; impl Exponent for {0} {{", type_name(halves));
        for base in Base::ALL {
            let list =
                if halves == 0 { "T".into() } else { format!("Cons<{}, T>", marker(base, halves)) };
            source += &format!("type {base:?}<T> = {list};");
        }
        source += "}";
    }
    for halves in nonzero() {
        let this = type_name(halves);
        for base in Base::ALL {
            let (marker, inverse) = (marker(base, halves), marker(base, -halves));
            source += &format!(
                "impl Marker for {marker} {{ type Exponent = {this}; type Inverse = {inverse}; }}"
            );
        }
        for other in nonzero().filter(|other| is_in_range(halves + other)) {
            let (sum, (n, d)) = (type_name(halves + other), fraction(other));
            source += &format!("impl Plus<{n}, {d}> for {this} {{ type Sum = {sum}; }}");
        }
        // Whole powers, the square root and the cube root.
        let powers = nonzero().chain([0]).map(|power| (power, 1));
        for (n, d) in powers.chain([(1, 2), (1, 3)]) {
            if (halves * n) % d == 0 && is_in_range(halves * n / d) {
                let product = type_name(halves * n / d);
                source +=
                    &format!("impl Multiple<{n}, {d}> for {this} {{ type Product = {product}; }}");
            }
        }
    }
    source.parse().expect("the tables are Rust")
}

fn marker(base: Base, halves: i32) -> String {
    let (numerator, denominator) = fraction(halves);
    format!("{}<{numerator}, {denominator}>", base.symbol())
}

fn type_name(halves: i32) -> String {
    match halves {
        0 => "Zero".into(),
        ..0 => format!("Minus{}Halves", -halves),
        _ => format!("Plus{halves}Halves"),
    }
}
