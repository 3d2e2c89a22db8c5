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

#[test]
fn public_types_have_the_standard_traits() {
    use std::error::Error;
    use std::fmt::Display;
    use std::hash::Hash;
    use std::str::FromStr;

    use static_assertions::assert_impl_all;

    macro_rules! errors {
        ($($Error:ty),*) => {$(assert_impl_all!($Error: Error, Eq, Send, Sync);)*};
    }
    errors!(units::ParseError, units::ParseDomainError, units::ConvertError, units::InferError, units::StyleError);
    errors!(
        units::DefineError,
        units::DefinitionsError,
        units::LineError,
        units::SplitError,
        units::typed::QuantityError
    );
    assert_impl_all!(units::Domain: Display, FromStr, Ord, Hash);
    for &domain in units::Domain::LIST {
        assert_eq!(domain.to_string().parse(), Ok(domain));
    }
}
