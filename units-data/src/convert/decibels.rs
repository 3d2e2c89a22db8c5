//! Gains and levels as numbers of decibels.
//!
//! Seen so, they convert as temperatures do: by a step and an origin, with no logarithm of the value. `dBW` has a step
//! of 1 dB, and starts 30 dB above `dBm`.

use core::f64::consts::LOG10_E;

use super::curve::decibels_in;
use crate::model::dimension::equation::{
    BEL, BEL_AMPLITUDE, BEL_POWER, DECIBEL, DECIBEL_AMPLITUDE, DECIBEL_POWER, NEPER, NEPER_AMPLITUDE, NEPER_POWER,
};
use crate::model::dimension::level::{has_formula, is_antenna_gain, is_relative_level, level_step};
use crate::model::dimension::{Special, UnitData, Unpacked};
use crate::number::Rational;
use crate::tables::conventional::log10;

/// A unit that counts decibels: a gain, a rate of one such as `Np/m`, or a level.
#[derive(Clone, Copy, Debug)]
pub struct Decibels {
    /// How many decibels one of the unit is. For a rate, they are per SI unit.
    pub step: Rational,
    /// What the number zero stands for, if the unit is a level.
    pub reference: Option<Reference>,
}

/// The quantity that a level compares with, such as the milliwatt of `dBm`.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    /// Its size in SI units.
    pub size: Rational,
    /// Its bases. Where it has no SI value, as with `dBA` and `dBc/Hz`, this is the level's own arbitrary unit.
    pub data: UnitData,
    /// The decibels in a factor of ten: 10 for a power, and 20 for an amplitude.
    pub per_decade: u32,
}

/// The equation numbers of each gain, and of the levels of a power and of an amplitude that go with it.
const EQUATIONS: [[u8; 3]; 3] = [
    [DECIBEL, DECIBEL_POWER, DECIBEL_AMPLITUDE],
    [BEL, BEL_POWER, BEL_AMPLITUDE],
    [NEPER, NEPER_POWER, NEPER_AMPLITUDE],
];

impl Decibels {
    /// The unit with this multiplier and `data`, if it counts decibels.
    pub const fn of(multiplier: &Rational, data: UnitData) -> Option<Self> {
        if let Some(gain) = level_step(data)
            && let Some(gain) = gain.equation_number()
        {
            if is_relative_level(data) && data.base_count() == 0 {
                let reference = Reference { size: Rational::ONE, data, per_decade: 10 };
                return Some(Self { step: *multiplier, reference: Some(reference) });
            }
            let is_amplitude =
                matches!(data.equation_number(), Some(DECIBEL_AMPLITUDE | BEL_AMPLITUDE | NEPER_AMPLITUDE));
            let per_decade = if is_amplitude { 20 } else { 10 };
            let reference = Reference { size: *multiplier, data: data.without_flags(), per_decade };
            return Some(Self { step: step_of(gain), reference: Some(reference) });
        }
        match data.equation_number() {
            Some(gain) if !has_formula(data) => Some(Self { step: multiplier.times(&step_of(gain)), reference: None }),
            None if is_arbitrary_decibel(data) => Some(Self { step: *multiplier, reference: None }),
            _ => None,
        }
    }

    /// The reverse of [`of`](Self::of): a multiplier and its data. `bases` are those of a rate, and may hold an
    /// arbitrary unit of decibels such as `dBi`.
    ///
    /// No unit stands for a gain times a power, which would be taken for a level, or for a level in tenths of a decibel.
    pub const fn to_unit(&self, bases: UnitData) -> Option<(Rational, UnitData)> {
        let [gain, of_power, of_amplitude] = self.equations(bases.is_number());
        let steps = self.step.per(&step_of(gain)).simplified();
        let is_one_step = matches!(steps.to_ratio(), Some((1, 1)));
        match self.reference {
            None if is_arbitrary_decibel(bases) => Some((self.step, bases)),
            None => match with_equation(bases, gain) {
                Some(data) if !has_formula(data) => Some((steps, data)),
                _ => None,
            },
            Some(Reference { data, .. }) if is_relative_level(data) && data.base_count() == 0 => {
                Some((self.step, data))
            }
            Some(_) if !is_one_step => None,
            Some(Reference { size, data, .. }) if is_relative_level(data) && gain == DECIBEL => Some((size, data)),
            Some(Reference { size, data, per_decade }) => {
                match with_equation(data, if per_decade == 10 { of_power } else { of_amplitude }) {
                    Some(data) => Some((size, data)),
                    None => None,
                }
            }
        }
    }

    /// The row of [`EQUATIONS`] in which the step is a simple number. Nobody gives a rate in bels.
    const fn equations(&self, is_alone: bool) -> [u8; 3] {
        let [decibels, bels, nepers] = EQUATIONS;
        match self.step.to_ratio() {
            Some((10, 1)) if is_alone => bels,
            None if self.step.per(&step_of(NEPER)).simplified().to_ratio().is_some() => nepers,
            _ => decibels,
        }
    }

    /// Whether both are gains, or both are levels of one quantity. The caller compares the bases of a rate.
    pub const fn converts_to(&self, other: &Self) -> bool {
        Reference::are_alike(&self.reference, &other.reference)
    }

    /// Where the number zero lies, in decibels above one SI unit. For a gain that is zero.
    pub const fn origin(&self) -> Rational {
        match &self.reference {
            Some(reference) => reference.decibels(),
            None => Rational::ZERO,
        }
    }
}

impl Reference {
    /// How many decibels this is above one SI unit.
    ///
    /// The power of ten is counted exactly, so 20 µPa and 2 mPa are exactly 40 dB apart, and integers convert.
    pub const fn decibels(&self) -> Rational {
        // The nearest power of ten. A cast rounds toward zero, so the logarithm is made positive for it.
        let tens = (log10(self.size.to_f64()) + 400.5) as i32 - 400;
        let rest = precise_log10(self.size.times_power_of_ten(-tens).to_f64());
        Rational::from_f64(tens as f64).plus(&Rational::from_f64(rest)).times(&Rational::new(
            self.per_decade as u128,
            1,
            0,
        ))
    }

    /// Whether levels with the two references convert by adding a constant.
    pub const fn is_like(&self, other: &Self) -> bool {
        self.data.to_bits() == other.data.to_bits() && self.per_decade == other.per_decade
    }

    /// The same for two units that may be gains, which have no reference and are like one another.
    pub const fn are_alike(first: &Option<Self>, second: &Option<Self>) -> bool {
        match (first, second) {
            (Some(first), Some(second)) => first.is_like(second),
            _ => first.is_none() && second.is_none(),
        }
    }
}

/// Whether `data` holds an arbitrary unit that counts decibels, such as `dBA` or `dBi`, whatever its bases.
pub const fn is_arbitrary_decibel(data: UnitData) -> bool {
    let Some(number) = data.custom_number() else { return false };
    is_relative_level(UnitData::custom(number)) || is_antenna_gain(UnitData::custom(number))
}

/// The decibels in one of the gain with this equation number.
const fn step_of(gain: u8) -> Rational {
    Rational::from_f64(decibels_in(gain)).inexact_if(gain == NEPER)
}

const fn with_equation(bases: UnitData, number: u8) -> Option<UnitData> {
    let Some(unit @ Unpacked { special: Special::None, .. }) = Unpacked::of(bases) else { return None };
    let data = Unpacked { special: Special::Equation(number), ..unit }.pack();
    if data.is_error() { None } else { Some(data) }
}

/// The decimal logarithm of a number within a factor of four of 1, to a double's precision, as a `const fn`.
const fn precise_log10(number: f64) -> f64 {
    // ln x = 2 (z + z³/3 + z⁵/5 + …) for z = (x − 1)/(x + 1). Here |z| < 0.6, so forty terms are enough.
    let z = (number - 1.0) / (number + 1.0);
    let (mut series, mut term) = (0.0, 40);
    while term > 0 {
        term -= 1;
        series = series * z * z + 1.0 / (2 * term + 1) as f64;
    }
    2.0 * LOG10_E * z * series
}
