//! A typed value under the prefix that suits it.

use super::Quantity;
use crate::measurement::PreciseMeasurement;
use crate::typed::dimension::IsBuiltIn;
use crate::typed::number::Number;
use crate::typed::point::Point;
use crate::typed::point::origin::Origin;
use crate::typed::scale::Scale;
use crate::typed::write::exact::measurement_of;
use crate::write::Prefixed;

macro_rules! best_prefix {
    ($(impl[$($generics:tt)*] $Type:ty;)*) => {$(
        impl<$($generics)*> $Type {
            /// The same under the prefix that puts its value between 1 and 1000. The unit then depends on the value, so
            /// the result is a run-time measurement: see [`PreciseMeasurement::with_best_prefix`].
            ///
            /// ```
            /// use units::{point, quantity};
            ///
            /// assert_eq!(quantity!(0.0047 "F", f32).with_best_prefix().to_string(), "4.7 mF");
            /// assert_eq!(point!(101_325 "Pa", u32).with_best_prefix().to_string(), "101.325 kPa");
            /// ```
            pub fn with_best_prefix(self) -> Prefixed<PreciseMeasurement> {
                measurement_of(self).with_best_prefix()
            }
        }
    )*};
}

best_prefix! {
    impl[D: IsBuiltIn, S: Scale, T: Number] Quantity<D, S, T>;
    impl[D: IsBuiltIn, S: Scale, O: Origin<D>, T: Number] Point<D, S, O, T>;
}

impl<D: IsBuiltIn, S: Scale, T: Number> Quantity<D, S, T> {
    /// As [`with_best_prefix`](Self::with_best_prefix), but bits and bytes go in steps of 1024.
    ///
    /// ```
    /// assert_eq!(units::quantity!(1536 "B", u64).with_best_binary_prefix().to_string(), "1.5 KiB");
    /// ```
    pub fn with_best_binary_prefix(self) -> Prefixed<PreciseMeasurement> {
        measurement_of(self).with_best_binary_prefix()
    }
}
