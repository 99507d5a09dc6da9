//! Uniform sampling for `rand`, so that `rng.random_range(low..high)` takes quantities. Each
//! sampler unwraps the two ends, and leaves the work to the sampler of the bare number.

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::{Float, Integer, Quantity, Scaled, Temperature};

/// The sampler `S` of a number, for the quantity `Q` that holds it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler<Q, S>(S, PhantomData<fn() -> Q>);

/// Implements sampling for a type, given the methods that wrap and unwrap its number. The rule
/// `ends` forwards one method that takes the two ends of a range.
macro_rules! uniform {
    ($([$($generics:tt)*] $Type:ty: $from:ident $number:ident;)*) => {$(
        impl<$($generics)* + SampleUniform> SampleUniform for $Type {
            type Sampler = Sampler<Self, T::Sampler>;
        }

        impl<$($generics)* + SampleUniform> UniformSampler for Sampler<$Type, T::Sampler> {
            type X = $Type;

            uniform!(ends new -> Self, $number, |sampler| Sampler(sampler, PhantomData));
            uniform!(ends new_inclusive -> Self, $number, |sampler| Sampler(sampler, PhantomData));
            uniform!(ends sample_single -> $Type, $number, <$Type>::$from, rng: R);
            uniform!(ends sample_single_inclusive -> $Type, $number, <$Type>::$from, rng: R);

            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> $Type {
                <$Type>::$from(self.0.sample(rng))
            }
        }
    )*};
    (ends $name:ident -> $Output:ty, $number:ident, $wrap:expr $(, $rng:ident: $R:ident)?) => {
        #[inline]
        fn $name<$($R: Rng + ?Sized,)? Low, High>(low: Low, high: High $(, $rng: &mut $R)?) -> Result<$Output, Error>
        where
            Low: SampleBorrow<Self::X>,
            High: SampleBorrow<Self::X>,
        {
            T::Sampler::$name(low.borrow().$number(), high.borrow().$number() $(, $rng)?).map($wrap)
        }
    };
}

uniform! {
    [D, T: Copy] Quantity<D, T>: from_si si_value;
    [T: Float] Temperature<T>: from_si si_value;
    [D, S, T: Integer] Scaled<D, S, T>: new count;
}
