//! The origins of temperatures and gauge pressures: the flags that name each one, and where it lies.
//!
//! Run-time conversions and typed points both take their origins from here.

use super::base::Base;
use super::encoding::{E_FLAG, I_FLAG};
use super::unit_data::UnitData;
use crate::number::Rational;

const KELVIN: UnitData = UnitData::from_base(Base::Kelvin);
const PASCAL: UnitData = UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, -1), (Base::Second, -2)]);

/// The pressure in pascals that a gauge reads as zero, unless the caller gives another.
pub const STANDARD_ATMOSPHERE: f64 = ZeroPoint::Gauge.exact_origin().to_f64();

/// What the flags of a lone temperature or pressure say about its zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZeroPoint {
    /// Zero means none. The kelvin is of this kind, and serves as a point or a difference.
    Absolute,
    /// A temperature difference.
    Difference,
    /// A temperature measured from 0 °C.
    Celsius,
    /// A temperature measured from 0 °F.
    Fahrenheit,
    /// A pressure measured from the ambient one.
    Gauge,
}

impl ZeroPoint {
    /// The bases and flags of a temperature difference.
    pub const DIFFERENCE: UnitData = KELVIN.with_i_flag();
    /// The bases and flags of a temperature measured from 0 °C.
    pub const CELSIUS: UnitData = KELVIN.with_e_flag();
    /// The bases and flags of a temperature measured from 0 °F.
    pub const FAHRENHEIT: UnitData = KELVIN.with_e_flag().with_i_flag();
    /// The bases and flags of a gauge pressure.
    pub const GAUGE: UnitData = PASCAL.with_e_flag();

    /// Where the values of `data` start from.
    #[inline]
    pub const fn of(data: UnitData) -> Self {
        match data {
            Self::DIFFERENCE => Self::Difference,
            Self::CELSIUS => Self::Celsius,
            Self::FAHRENHEIT => Self::Fahrenheit,
            Self::GAUGE => Self::Gauge,
            _ => Self::Absolute,
        }
    }

    /// Exactly where zero lies, in kelvins or pascals.
    pub const fn exact_origin(self) -> &'static Rational {
        match self {
            Self::Absolute | Self::Difference => const { &Rational::new(0, 1, 0) },
            Self::Celsius => const { &Rational::new(27_315, 100, 0) },
            // 459.67 °R, at 1.8 °R to the kelvin.
            Self::Fahrenheit => const { &Rational::new(45_967, 180, 0) },
            Self::Gauge => const { &Rational::new(101_325, 1, 0) },
        }
    }

    /// The double nearest to [`exact_origin`](Self::exact_origin), where a gauge shows zero at `ambient` pascals.
    #[inline]
    pub const fn origin(self, ambient: f64) -> f64 {
        match self {
            Self::Absolute | Self::Difference => 0.0,
            Self::Celsius => const { Self::Celsius.exact_origin().to_f64() },
            Self::Fahrenheit => const { Self::Fahrenheit.exact_origin().to_f64() },
            Self::Gauge => ambient,
        }
    }

    /// Whether values are points, measured from an origin of their own.
    #[inline]
    pub const fn is_point(self) -> bool {
        matches!(self, Self::Celsius | Self::Fahrenheit | Self::Gauge)
    }
}

impl UnitData {
    /// The step of a temperature or gauge unit, so that °C gives K and psig gives psi. Any other unit stays as it is.
    #[doc(hidden)]
    #[inline]
    pub const fn without_origin(self) -> Self {
        match ZeroPoint::of(self) {
            ZeroPoint::Absolute => self,
            _ => Self { bits: self.bits & !(I_FLAG | E_FLAG) },
        }
    }
}
