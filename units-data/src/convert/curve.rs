//! The formulas of the equation units.
//!
//! A *level* is a value in the equation unit, and a *quantity* what it stands for, in multiples of the reference.

use core::f64::consts::{E, FRAC_PI_2, LOG10_E};

use crate::model::dimension::equation;
use crate::number::scaling::ScalingTerms;

/// The wind speed in miles per hour at which each hurricane category starts. The last entry carries the line of
/// category 4 on, to give category 5 its fractions.
const HURRICANE_MPH: [f64; 6] = [74.0, 96.0, 111.0, 130.0, 157.0, 184.0];
/// The size of the unit of [`HURRICANE_MPH`] in m/s.
pub const MPH: f64 = 0.44704;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Curve {
    /// The level is the quantity.
    Straight,
    Log(Log),
    /// `level = scale / quantity - offset`.
    Hydrometer {
        scale: f64,
        offset: f64,
    },
    /// `quantity = scale * (level + offset)^1.5`.
    Wind {
        scale: f64,
        offset: f64,
    },
    /// Straight lines through [`HURRICANE_MPH`].
    Hurricane,
    /// `level = 100 tan(quantity)`.
    Slope,
}

/// `level = scale * log(quantity) - offset`, the logarithm being to `base`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Log {
    base: f64,
    scale: f64,
    offset: f64,
}

impl Curve {
    /// The formula of equation unit `number`, if it has one. A bare level has none until its kind is known.
    pub const fn of(number: u8) -> Option<Self> {
        Some(match number {
            equation::LOG10 | equation::BEL_POWER => Self::log(10.0, 1.0),
            equation::DECIBEL_POWER => Self::log(10.0, 10.0),
            equation::BEL_AMPLITUDE => Self::log(10.0, 2.0),
            equation::DECIBEL_AMPLITUDE => Self::log(10.0, 20.0),
            equation::NEPER_AMPLITUDE => Self::log(E, 1.0),
            equation::NEPER_POWER => Self::log(E, 0.5),
            equation::NEG_LOG10 => Self::log(10.0, -1.0),
            equation::NEG_LOG100 => Self::log(100.0, -1.0),
            equation::NEG_LOG1000 => Self::log(1000.0, -1.0),
            equation::NEG_LOG50000 => Self::log(50_000.0, -1.0),
            equation::LOG2 => Self::log(2.0, 1.0),
            equation::LOG3 => Self::log(3.0, 1.0),
            equation::MOMENT_MAGNITUDE => Self::Log(Log { base: 10.0, scale: 2.0 / 3.0, offset: 10.7 }),
            equation::ENERGY_MAGNITUDE => Self::Log(Log { base: 10.0, scale: 2.0 / 3.0, offset: 2.9 }),
            equation::API_GRAVITY => Self::Hydrometer { scale: 141.5, offset: 131.5 },
            equation::BAUME_LIGHT => Self::Hydrometer { scale: 140.0, offset: 130.0 },
            equation::BAUME_HEAVY => Self::Hydrometer { scale: -145.0, offset: -145.0 },
            equation::BEAUFORT => Self::Wind { scale: 0.836, offset: 0.0 },
            equation::FUJITA => Self::Wind { scale: 6.3, offset: 2.0 },
            equation::SAFFIR_SIMPSON => Self::Hurricane,
            equation::PRISM_DIOPTER => Self::Slope,
            _ => return None,
        })
    }

    /// The formula of a bare level worth `decibels` dB, once it is known to compare amplitudes or powers.
    pub const fn of_level(decibels: f64, amplitude: bool) -> Self {
        Self::log(10.0, if amplitude { 20.0 } else { 10.0 } / decibels)
    }

    const fn log(base: f64, scale: f64) -> Self {
        Self::Log(Log { base, scale, offset: 0.0 })
    }

    /// NaN for a level that is not on the scale.
    pub fn quantity(self, level: f64) -> f64 {
        match self {
            Self::Straight => level,
            Self::Log(log) => log.quantity(level),
            Self::Hydrometer { scale, offset } => positive(scale / (level + offset)),
            Self::Wind { scale, offset } => scale * (level + offset) * libm::sqrt(level + offset),
            Self::Hurricane => match hurricane_band(level) {
                Some((start, width)) => start + width * (level - libm::floor(level)),
                None => f64::NAN,
            },
            Self::Slope => libm::atan(level / 100.0),
        }
    }

    /// NaN for a quantity that is not on the scale.
    pub fn level(self, quantity: f64) -> f64 {
        match self {
            Self::Straight => quantity,
            Self::Log(log) => log.scale * log.exponent(positive(quantity)) - log.offset,
            Self::Hydrometer { scale, offset } => scale / positive(quantity) - offset,
            Self::Wind { scale, offset } if quantity >= 0.0 => {
                let root = libm::cbrt(quantity / scale);
                root * root - offset
            }
            Self::Hurricane => hurricane_category(quantity),
            Self::Slope if quantity.abs() < FRAC_PI_2 => 100.0 * libm::tan(quantity),
            Self::Wind { .. } | Self::Slope => f64::NAN,
        }
    }

    /// How fast the quantity changes with the level.
    pub fn slope(self, level: f64) -> f64 {
        match self {
            Self::Straight => 1.0,
            Self::Log(log) => log.quantity(level) * libm::log(log.base) / log.scale,
            Self::Hydrometer { offset, .. } => -self.quantity(level) / (level + offset),
            Self::Wind { scale, offset } => 1.5 * scale * libm::sqrt(level + offset),
            Self::Hurricane => hurricane_band(level).map_or(f64::NAN, |(_, width)| width),
            Self::Slope => 100.0 / (10_000.0 + level * level),
        }
    }
}

impl Log {
    /// The level that matches `level` on the scale `from`, whose reference is `ratio` times this one's.
    pub fn rescale(self, from: Self, level: f64, ratio: f64) -> f64 {
        self.rescale_difference(from, level + from.offset) + (self.scale * self.exponent(ratio) - self.offset)
    }

    /// The difference of levels that matches `difference` on the scale `from`.
    pub fn rescale_difference(self, from: Self, difference: f64) -> f64 {
        ScalingTerms::between(self.scale * self.exponent(from.base), from.scale).apply(difference)
    }

    fn quantity(self, level: f64) -> f64 {
        let exponent = (level + self.offset) / self.scale;
        if self.base == E { libm::exp(exponent) } else { libm::pow(self.base, exponent) }
    }

    /// The logarithm, which is whole for a whole power of the base.
    fn exponent(self, quantity: f64) -> f64 {
        if self.base == E {
            return libm::log(quantity);
        }
        let exponent = libm::log10(quantity) / libm::log10(self.base);
        let whole = libm::round(exponent);
        if (exponent - whole).abs() < 1e-12 && libm::pow(self.base, whole) == quantity { whole } else { exponent }
    }
}

/// How many decibels one of the bare level `number` is.
pub const fn decibels_in(number: u8) -> f64 {
    match number {
        equation::NEPER => 20.0 * LOG10_E,
        equation::BEL => 10.0,
        _ => 1.0,
    }
}

fn positive(quantity: f64) -> f64 {
    if quantity > 0.0 { quantity } else { f64::NAN }
}

/// The speed at which the category of `level` starts, and how many miles per hour it spans.
fn hurricane_band(level: f64) -> Option<(f64, f64)> {
    let index = (level as usize).checked_sub(1)?;
    let (start, end) = (HURRICANE_MPH.get(index)?, HURRICANE_MPH.get(index + 1)?);
    Some((*start, end - start))
}

fn hurricane_category(mph: f64) -> f64 {
    for (category, band) in (1..).zip(HURRICANE_MPH.windows(2)) {
        // A threshold given in other units comes with rounding error, and must not fall short of its category.
        let [start, end] = [band[0], band[1]].map(|speed| speed * (1.0 - 4.0 * f64::EPSILON));
        if (start..end).contains(&mph) {
            return f64::from(category) + (mph - band[0]).max(0.0) / (band[1] - band[0]);
        }
    }
    f64::NAN
}
