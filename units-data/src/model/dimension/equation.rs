//! The numbers of the equation units, whose value is a function of a quantity, not a multiple of it.
//!
//! `x` is the quantity divided by the unit's reference, which its multiplier and bases give. The numbers are part of
//! the stored format.

/// log₁₀ x.
pub const LOG10: u8 = 0;
/// The neper with no reference. Like the bel and the decibel it is linear: its multiplier scales the level itself.
pub const NEPER: u8 = 1;
/// The bel with no reference.
pub const BEL: u8 = 2;
/// The decibel with no reference.
pub const DECIBEL: u8 = 3;
/// −log₁₀ x, as in pH.
pub const NEG_LOG10: u8 = 4;
/// −log₁₀₀ x.
pub const NEG_LOG100: u8 = 5;
/// −log₁₀₀₀ x.
pub const NEG_LOG1000: u8 = 6;
/// −log₅₀₀₀₀ x.
pub const NEG_LOG50000: u8 = 7;
/// log₂ x.
pub const LOG2: u8 = 8;
/// ln x: the neper of an amplitude.
pub const NEPER_AMPLITUDE: u8 = 9;
/// log₁₀ x: the bel of a power.
pub const BEL_POWER: u8 = 10;
/// 10 log₁₀ x: the decibel of a power.
pub const DECIBEL_POWER: u8 = 11;
/// 2 log₁₀ x: the bel of an amplitude.
pub const BEL_AMPLITUDE: u8 = 12;
/// 20 log₁₀ x: the decibel of an amplitude.
pub const DECIBEL_AMPLITUDE: u8 = 13;
/// log₃ x.
pub const LOG3: u8 = 14;
/// ½ ln x: the neper of a power.
pub const NEPER_POWER: u8 = 15;
/// API gravity: 141.5/x − 131.5, with water as the reference.
pub const API_GRAVITY: u8 = 16;
/// Degrees Baumé of a liquid lighter than water: 140/x − 130.
pub const BAUME_LIGHT: u8 = 17;
/// Degrees Baumé of a liquid heavier than water: 145 − 145/x.
pub const BAUME_HEAVY: u8 = 18;
/// The Saffir–Simpson hurricane category; the reference is 1 m/s.
pub const SAFFIR_SIMPSON: u8 = 22;
/// The Beaufort number; the reference is 1 m/s.
pub const BEAUFORT: u8 = 23;
/// The Fujita tornado scale; the reference is 1 m/s.
pub const FUJITA: u8 = 24;
/// 100 tan x: the prism diopter and the percent of slope. The reference is a radian, which the bits leave implied.
pub const PRISM_DIOPTER: u8 = 27;
/// Moment magnitude: ⅔ log₁₀ x − 10.7; the reference is 1 dyn·cm.
pub const MOMENT_MAGNITUDE: u8 = 29;
/// Energy magnitude: ⅔ log₁₀ x − 2.9; the reference is 1 J.
pub const ENERGY_MAGNITUDE: u8 = 30;

/// Whether `number` is a level with no reference, which adds and scales like any linear unit (`dB/km`).
pub const fn is_linear(number: u8) -> bool {
    matches!(number, NEPER | BEL | DECIBEL)
}
