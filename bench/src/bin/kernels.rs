//! The same loops on bare numbers, on units and on uom, for callgrind to count.

use std::hint::black_box;

use units::{Rounding, Scaled, si};

const COUNT: usize = 10_000;
const BODIES: usize = 100;

/// Callgrind counts only within this function.
#[inline(never)]
fn measured(work: &mut dyn FnMut()) {
    black_box(work)();
    black_box(());
}

macro_rules! float_kernels {
    ($module:ident, $Length:ty, $Force:ty, $Velocity:ty, $Mass:ty, $Time:ty, $Gravity:ty, $new:expr) => {
        mod $module {
            use super::*;

            #[inline(never)]
            fn work(forces: &[$Force], lengths: &[$Length]) -> impl Sized + use<> {
                forces
                    .iter()
                    .zip(lengths)
                    .fold(forces[0] * lengths[0], |sum, (&force, &length)| sum + force * length)
            }

            pub fn dot() {
                let forces: Vec<$Force> = (0..COUNT).map(|at| $new(at as f64)).collect();
                let lengths: Vec<$Length> = (0..COUNT).map(|at| $new(at as f64)).collect();
                measured(&mut || _ = black_box(work(black_box(&forces), black_box(&lengths))));
            }

            struct Body {
                position: [$Length; 3],
                velocity: [$Velocity; 3],
                mass: $Mass,
            }

            #[inline(never)]
            fn step(bodies: &mut [Body], gravity: $Gravity, time: $Time) {
                for i in 0..bodies.len() {
                    for j in (0..bodies.len()).filter(|&j| j != i) {
                        let (here, there) = (bodies[i].position, bodies[j].position);
                        let [x, y, z] =
                            [there[0] - here[0], there[1] - here[1], there[2] - here[2]];
                        let square = x * x + y * y + z * z;
                        let pull = gravity * bodies[j].mass * time / (square * square.sqrt());
                        bodies[i].velocity[0] += x * pull;
                        bodies[i].velocity[1] += y * pull;
                        bodies[i].velocity[2] += z * pull;
                    }
                }
                for body in bodies {
                    (0..3).for_each(|axis| body.position[axis] += body.velocity[axis] * time);
                }
            }

            pub fn bodies() {
                let body = |at: f64| Body {
                    position: [$new(at); 3],
                    velocity: [$new(0.0); 3],
                    mass: $new(at),
                };
                let mut bodies: Vec<Body> = (0..BODIES).map(|at| body(at as f64)).collect();
                measured(&mut || {
                    step(black_box(&mut bodies), black_box($new(6.7e-11)), black_box($new(0.1)))
                });
            }
        }
    };
}

fn uom_quantity<D: uom::si::Dimension + ?Sized>(
    value: f64,
) -> uom::si::Quantity<D, uom::si::SI<f64>, f64> {
    uom::si::Quantity {
        dimension: std::marker::PhantomData,
        units: std::marker::PhantomData,
        value,
    }
}

use uom::si::f64 as u;
use uom::typenum::{N1, N2, P3, Z0};
type UomGravity =
    uom::si::Quantity<uom::si::ISQ<P3, N1, N2, Z0, Z0, Z0, Z0>, uom::si::SI<f64>, f64>;

float_kernels!(bare, f64, f64, f64, f64, f64, f64, std::convert::identity::<f64>);
float_kernels!(
    ours,
    si::Length,
    si::Force,
    si::Velocity,
    si::Mass,
    si::Time,
    units::Qty!["m^3/(kg*s^2)"],
    units::Quantity::from_si
);
float_kernels!(
    theirs,
    u::Length,
    u::Force,
    u::Velocity,
    u::Mass,
    u::Time,
    UomGravity,
    uom_quantity
);

#[inline(never)]
fn map_all<A: Copy, B>(from: &[A], to: &mut [B], convert: impl Fn(A) -> B) {
    from.iter().zip(to).for_each(|(&from, to)| *to = convert(from));
}

fn mapped<A: Copy, B>(new: fn(i32) -> A, convert: impl Fn(A) -> B + Copy) {
    let from: Vec<A> = (0..COUNT as i32).map(|at| new(at * 37 - 5000)).collect();
    let mut to: Vec<B> = from.iter().map(|&from| convert(from)).collect();
    measured(&mut || map_all(black_box(&from), black_box(&mut to), convert));
}

type Millivolts = Scaled!["mV", i32];
type Volts = Scaled!["V", i16];

fn main() {
    match std::env::args().nth(1).expect("the name of a kernel").as_str() {
        "dot-bare" => bare::dot(),
        "dot-units" => ours::dot(),
        "dot-uom" => theirs::dot(),
        "bodies-bare" => bare::bodies(),
        "bodies-units" => ours::bodies(),
        "bodies-uom" => theirs::bodies(),
        "widen-bare" => mapped(|count| count, |count| i64::from(count) * 1000),
        "widen-units" => mapped(Millivolts::new, |count| -> Scaled!["uV", i64] { count.convert() }),
        "divide-bare" => mapped(|count| count, |count| i16::try_from(count / 1000).ok()),
        "divide-units" => {
            mapped(Millivolts::new, |count| -> Option<Volts> {
                count.round_convert(Rounding::TowardZero)
            });
        }
        "constants-bare" => mapped(f64::from, |x| x * 0.44704),
        "constants-units" => mapped(f64::from, |x| x * (si::MILE / si::HOUR)),
        other => panic!("no kernel {other}"),
    }
}
