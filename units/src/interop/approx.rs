//! The comparisons of `approx`, for its releases 0.5 and 0.7. An `epsilon` is in coherent SI units.
//!
//! A float's default epsilon suits numbers near 1, and in `f32` it would make 1 nF equal to 100 nF.
//! So if the user gives no epsilon and neither side is zero, both are first scaled up toward 1.
//!
//! That applies only to floats, but the impls are for any value type. `cast!` tests the type,
//! because an extra bound would break users' generic code.

use castaway::cast;

use crate::{Float, Quantity, Temperature};

/// Two values are scaled up until one reaches this magnitude. From there on they compare as bare
/// floats do.
const SCALING_THRESHOLD: f64 = 1.0 / 64.0;

/// Moves a float's default epsilon up by one ulp. `approx` does not say whether an epsilon is the
/// default, and this tells it apart from an explicit `epsilon = f64::EPSILON`.
fn marked_as_default<E>(mut epsilon: E) -> E {
    if let Ok(wide) = cast!(&mut epsilon, &mut f64) {
        *wide = wide.next_up();
    } else if let Ok(narrow) = cast!(&mut epsilon, &mut f32) {
        *narrow = narrow.next_up();
    }
    epsilon
}

/// The values to compare. They are scaled up if they are small floats and `epsilon` is the default.
/// Doubling is exact, so it changes neither their ratio nor their distance in ulps.
fn scaled_up<T, E>(mut a: T, mut b: T, epsilon: &E) -> [T; 2] {
    macro_rules! scale_if {
        ($($float:ident)*) => {$(
            if cast!(epsilon, &$float).is_ok_and(|&epsilon| epsilon == $float::EPSILON.next_up())
                && let (Ok(a), Ok(b)) = (cast!(&mut a, &mut $float), cast!(&mut b, &mut $float))
            {
                while [*a, *b].iter().all(|&x| x != 0.0 && f64::from(x.abs()) < SCALING_THRESHOLD) {
                    (*a, *b) = (*a * 2.0, *b * 2.0);
                }
            }
        )*};
    }
    scale_if!(f64 f32);
    [a, b]
}

/// Implements the three traits of one release. The group in braces has the methods that only 0.7
/// has. The closure says whether two values can be compared at all.
macro_rules! comparisons {
    ($approx:ident $only_in_0_7:tt) => {
        comparisons!($approx $only_in_0_7 [D, T: Copy] Quantity<D, T>, |_a, _b| true);
        comparisons!($approx $only_in_0_7 [T: Float] Temperature<T>, |_a, _b| true);
        #[cfg(feature = "alloc")]
        comparisons!($approx $only_in_0_7 [T: crate::Scalar] crate::DynQuantity<T>, |a, b| a.dimension() == b.dimension());
    };
    ($approx:ident { $($only_in_0_7:tt)* } [$($generics:tt)*] $Type:ty, |$a:ident, $b:ident| $comparable:expr) => {
        impl<$($generics)*> $approx::AbsDiffEq for $Type
        where
            T: $approx::AbsDiffEq,
        {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                marked_as_default(T::default_epsilon())
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: T::Epsilon) -> bool {
                let ($a, $b) = (self, other);
                let [left, right] = scaled_up(self.si_value(), other.si_value(), &epsilon);
                $comparable && left.abs_diff_eq(&right, epsilon)
            }
        }

        impl<$($generics)*> $approx::RelativeEq for $Type
        where
            T: $approx::RelativeEq,
        {
            $($only_in_0_7)*

            fn default_max_relative() -> T::Epsilon {
                T::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
                let ($a, $b) = (self, other);
                let [left, right] = scaled_up(self.si_value(), other.si_value(), &epsilon);
                $comparable && left.relative_eq(&right, epsilon, max_relative)
            }
        }

        impl<$($generics)*> $approx::UlpsEq for $Type
        where
            T: $approx::UlpsEq,
        {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: T::Epsilon, max_ulps: u32) -> bool {
                let ($a, $b) = (self, other);
                let [left, right] = scaled_up(self.si_value(), other.si_value(), &epsilon);
                $comparable && left.ulps_eq(&right, epsilon, max_ulps)
            }
        }
    };
}

comparisons!(approx_05 {});
comparisons!(approx {
    #[inline]
    fn default_relative_epsilon() -> T::Epsilon {
        T::default_relative_epsilon()
    }
});
