//! Values with units, in six forms: compact or precise, and plain, fixed or uncertain.

use crate::{PreciseUnit, Unit};

macro_rules! certain {
    ($($(#[$doc:meta])* $Name:ident($Unit:ident);)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $Name {
            value: f64,
            unit: $Unit,
        }

        impl $Name {
            /// `value` times `unit`.
            #[inline]
            pub const fn new(value: f64, unit: $Unit) -> Self {
                Self { value, unit }
            }

            /// The number.
            #[inline]
            pub const fn value(self) -> f64 {
                self.value
            }

            /// The unit.
            #[inline]
            pub const fn unit(self) -> $Unit {
                self.unit
            }
        }
    )*};
}

certain! {
    /// A value and a [`Unit`], in sixteen bytes.
    Measurement(Unit);
    /// A value and a [`PreciseUnit`], in twenty-four bytes.
    PreciseMeasurement(PreciseUnit);
    /// A [`Measurement`] whose unit never changes, so that it also mixes with bare numbers.
    FixedMeasurement(Unit);
    /// A [`PreciseMeasurement`] whose unit never changes, so that it also mixes with bare numbers.
    FixedPreciseMeasurement(PreciseUnit);
}

macro_rules! uncertain {
    ($($(#[$doc:meta])* $Name:ident($Float:ident, $Unit:ident);)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $Name {
            value: $Float,
            uncertainty: $Float,
            unit: $Unit,
        }

        impl $Name {
            /// `value` ± `uncertainty`, both in `unit`.
            #[inline]
            pub const fn new(value: f64, uncertainty: f64, unit: $Unit) -> Self {
                Self { value: value as $Float, uncertainty: uncertainty.abs() as $Float, unit }
            }

            /// The number.
            #[inline]
            pub const fn value(self) -> f64 {
                self.value as f64
            }

            /// The standard uncertainty, in the same unit.
            #[inline]
            pub const fn uncertainty(self) -> f64 {
                self.uncertainty as f64
            }

            /// The unit.
            #[inline]
            pub const fn unit(self) -> $Unit {
                self.unit
            }
        }
    )*};
}

uncertain! {
    /// A value, its uncertainty and a [`Unit`], all in single precision, in sixteen bytes.
    UncertainMeasurement(f32, Unit);
    /// A value, its uncertainty and a [`PreciseUnit`], all in double precision, in thirty-two bytes.
    PreciseUncertainMeasurement(f64, PreciseUnit);
}
