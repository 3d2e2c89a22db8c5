//! The sizes and traits that users rely on.

use core::error::Error;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::str::FromStr;

use static_assertions::{assert_eq_size, assert_impl_all, assert_not_impl_any};
use units::*;

macro_rules! assert_values {
    ($($Type:ty: $bytes:literal),*) => {$(
        assert_eq_size!($Type, [u8; $bytes]);
        assert_impl_all!($Type: Copy, Debug, Display, FromStr, PartialEq, Send, Sync);
        assert_not_impl_any!($Type: Eq, Hash);
    )*};
}

assert_values! {
    Unit: 8,
    PreciseUnit: 16,
    Measurement: 16,
    FixedMeasurement: 16,
    UncertainMeasurement: 16,
    PreciseMeasurement: 24,
    FixedPreciseMeasurement: 24,
    PreciseUncertainMeasurement: 32
}

assert_eq_size!(UnitData, u32);
assert_impl_all!(UnitData: Copy, Eq, Ord, Hash, Send, Sync);
assert_impl_all!(UnitKey: Copy, Eq, Ord, Hash, Send, Sync);
assert_impl_all!(Registry: Clone, Default, Send, Sync);
assert_impl_all!(ParseError: Copy, Error, Send, Sync);
assert_impl_all!(ConvertError: Copy, Error, Send, Sync);
