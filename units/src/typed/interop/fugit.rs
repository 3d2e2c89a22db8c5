//! Times and frequencies to and from fugit's durations and rates.

use fugit_0_6::{Duration, Rate};
use units_data::number::Rational;

use super::duration::{Ticks, conversions};
use crate::typed::marker::marker_traits;
use crate::typed::scale::{Per, Pow, Root, Scale, Times};
use crate::typed::sealed::Sealed;

/// `Ratio<NOM, DENOM>`, which stable Rust cannot write since fugit's constants are `u64`s.
pub struct Tick<const NOM: u64, const DENOM: u64>;

marker_traits!([const NOM: u64, const DENOM: u64] Tick<NOM, DENOM> = Self);

impl<const NOM: u64, const DENOM: u64> Sealed for Tick<NOM, DENOM> {}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<const NOM: u64, const DENOM: u64> Scale for Tick<NOM, DENOM> {
    type Times<Rhs: Scale> = Rhs::After<Self>;
    type Per<Rhs: Scale> = Rhs::Under<Self>;
    type Pow<const N: i32> = Pow<Self, N>;
    type Root<const N: i32> = Root<Self, N>;
    type After<Lhs: Scale> = Times<Lhs, Self>;
    type Under<Lhs: Scale> = Per<Lhs, Self>;
    const SIZE: Rational = Rational::new(NOM as u128, DENOM as u128, 0);
    const NAMES_A_NUMBER: bool = false;
}

macro_rules! counts {
    ($($Theirs:ident<$integer:ident> $Kind:ident $get:ident $make:ident;)*) => {$(
        impl<const NOM: u64, const DENOM: u64> Ticks for $Theirs<$integer, NOM, DENOM> {
            const NAME: &'static str = stringify!($integer);
            type Tick = Tick<NOM, DENOM>;
            type Count = $integer;

            #[inline]
            fn ticks(self) -> $integer {
                self.$get()
            }

            #[inline]
            fn from_ticks(ticks: $integer) -> Option<Self> {
                Some(Self::$make(ticks))
            }
        }

        conversions!([const NOM: u64, const DENOM: u64] $Theirs<$integer, NOM, DENOM>, $Kind);
    )*};
}

counts! {
    Duration<u32> Time as_ticks from_ticks;
    Duration<u64> Time as_ticks from_ticks;
    Rate<u32> Frequency to_raw from_raw;
    Rate<u64> Frequency to_raw from_raw;
}
