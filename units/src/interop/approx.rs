//! The comparisons of `approx`, releases 0.5 and 0.7. An `epsilon` is in coherent SI units.

use crate::{Float, Quantity, Temperature};

macro_rules! comparisons {
    ($approx:ident $only_in_0_7:tt) => {
        comparisons!($approx $only_in_0_7 [D, T: Copy] Quantity<D, T>, |_a, _b| true);
        comparisons!($approx $only_in_0_7 [T: Float] Temperature<T>, |_a, _b| true);
        #[cfg(feature = "alloc")]
        comparisons!($approx $only_in_0_7 [T: crate::Scalar] crate::DynQuantity<T>, |a, b| a.dimension() == b.dimension());
    };
    ($approx:ident { $($only_in_0_7:tt)* } [$($generics:tt)*] $Type:ty, |$a:ident, $b:ident| $alike:expr) => {
        impl<$($generics)*> $approx::AbsDiffEq for $Type
        where
            T: $approx::AbsDiffEq,
        {
            type Epsilon = T::Epsilon;

            fn default_epsilon() -> T::Epsilon {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: T::Epsilon) -> bool {
                let ($a, $b) = (self, other);
                $alike && self.si_value().abs_diff_eq(&other.si_value(), epsilon)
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
                $alike && self.si_value().relative_eq(&other.si_value(), epsilon, max_relative)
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
                $alike && self.si_value().ulps_eq(&other.si_value(), epsilon, max_ulps)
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
