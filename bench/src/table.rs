//! The rows of a Markdown table of comparisons.

pub fn header() {
    println!("| Work | units | Beside | Ratio | Target |\n|---|---|---|---|---|");
}

/// Two figures in `unit`, their ratio, and whether that is within `target`.
pub fn ratio(work: &str, ours: f64, (peer, theirs): (&str, f64), unit: &str, target: Option<f64>) {
    let shown =
        |x: f64| format!("{x:.*} {unit}", if x < 10.0 { 2 } else { usize::from(x < 100.0) });
    let goal =
        target.map_or(String::new(), |most| goal(&format!("≤ {most}"), ours / theirs <= most));
    let is_close = target.is_some_and(|most| (ours / theirs - most).abs() < 0.005);
    row([
        work,
        &shown(ours),
        &format!("{peer}: {}", shown(theirs)),
        &format!("{:.*}", if is_close { 3 } else { 2 }, ours / theirs),
        &goal,
    ]);
}

pub fn goal(target: &str, is_met: bool) -> String {
    format!("{target}: {}", if is_met { "met" } else { "**missed**" })
}

pub fn row(cells: [&str; 5]) {
    println!("| {} |", cells.join(" | "));
}
