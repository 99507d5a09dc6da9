//! Times rivals in turn, so that a busy moment falls on them all.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// The best time of each, in nanoseconds for each of the `count` things that it does.
pub fn race<const N: usize>(count: usize, mut rivals: [&mut dyn FnMut(); N]) -> [f64; N] {
    let (mut best, start) = ([f64::INFINITY; N], Instant::now());
    let mut rounds: u32 = 0;
    while rounds < 5 || start.elapsed() < Duration::from_millis(600) {
        for (rival, best) in rivals.iter_mut().zip(&mut best) {
            *best = best.min(seconds(rival) * 1e9 / count as f64);
        }
        rounds += 1;
    }
    best
}

pub fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// Reads each text, which has to succeed.
pub fn each<'a, T, E>(
    texts: &'a [String],
    read: impl Fn(&str) -> Result<T, E> + 'a,
) -> impl FnMut() + 'a {
    move || {
        for text in texts {
            assert!(black_box(read(black_box(text))).is_ok(), "{text}");
        }
    }
}
