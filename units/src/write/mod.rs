//! Writing units and measurements.

use core::fmt;

use crate::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, UncertainMeasurement, Unit,
};

macro_rules! written {
    ($($($Type:ident),* => |$this:ident, $f:ident| $body:expr;)*) => {$(
        written!(@each [$($Type)*] $this $f $body);
    )*};
    (@each [$($Type:ident)*] $this:ident $f:ident $body:expr) => {$(
        impl fmt::Display for $Type {
            fn fmt(&self, $f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $this = self;
                $body
            }
        }

        impl fmt::Debug for $Type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

written! {
    Unit, PreciseUnit => |unit, f| write!(f, "{}*{}", unit.multiplier(), unit.data());
    Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement =>
        |it, f| write!(f, "{} ({})", it.value(), it.unit());
    UncertainMeasurement, PreciseUncertainMeasurement =>
        |it, f| write!(f, "{}+/-{} ({})", it.value(), it.uncertainty(), it.unit());
}
