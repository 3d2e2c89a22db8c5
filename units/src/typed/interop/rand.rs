//! Uniform ranges of quantities and points.

use core::marker::PhantomData;

use rand_0_10::Rng;
use rand_0_10::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::typed::point::Point;
use crate::typed::point::origin::Origin;
use crate::typed::quantity::Quantity;

/// Draws a `V` by drawing its number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler<V, Numbers>(Numbers, PhantomData<fn() -> V>);

macro_rules! uniform {
    ($(impl[$($generics:tt)*] $Type:ty;)*) => {$(
        /// Needs the feature `rand-0_10`. Both ends are of one type, and an integer draws whole numbers of its unit.
        impl<$($generics)*, T: SampleUniform> SampleUniform for $Type {
            type Sampler = Sampler<Self, T::Sampler>;
        }

        impl<$($generics)*, T: SampleUniform> UniformSampler for Sampler<$Type, T::Sampler> {
            type X = $Type;

            uniform!(@ranges new sample_single, new_inclusive sample_single_inclusive);

            #[inline]
            fn sample<R: Rng + ?Sized>(&self, random: &mut R) -> $Type {
                <$Type>::new(self.0.sample(random))
            }
        }
    )*};
    // A single draw is passed on too, so that a seed gives the numbers that it gave before they had units.
    (@ranges $($new:ident $single:ident),*) => {$(
        #[inline]
        fn $new<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(low: L, high: H) -> Result<Self, Error> {
            T::Sampler::$new(&low.borrow().number, &high.borrow().number).map(|numbers| Self(numbers, PhantomData))
        }

        #[inline]
        fn $single<R: Rng + ?Sized, L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
            low: L,
            high: H,
            random: &mut R,
        ) -> Result<Self::X, Error> {
            T::Sampler::$single(&low.borrow().number, &high.borrow().number, random).map(Self::X::new)
        }
    )*};
}

uniform! {
    impl[D, S] Quantity<D, S, T>;
    impl[D, S, O: Origin<D>] Point<D, S, O, T>;
}
