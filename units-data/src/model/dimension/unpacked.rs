//! Powers with room to spare, for arithmetic that packs once at the end.

use super::base::{BASES, Base};
use super::equation::{self, is_linear};

/// The three flags that a unit in the standard layout can carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flags {
    /// The value is a fraction of a base value.
    pub per_unit: bool,
    /// Imaginary (VAR); on a temperature, a difference, or with `e` Fahrenheit's origin.
    pub i: bool,
    /// Tells apart units that are otherwise alike; on a temperature or a pressure, an origin of its own.
    pub e: bool,
}

impl Flags {
    /// No flag.
    pub const NONE: Self = Self { per_unit: false, i: false, e: false };

    /// Whether no flag is set.
    pub const fn is_none(self) -> bool {
        !(self.per_unit || self.i || self.e)
    }
}

/// What a unit is besides a product of bases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Special {
    /// Nothing.
    None,
    /// An [equation unit](equation).
    Equation(u8),
    /// A unit that converts to no other.
    Custom {
        /// Below 1,024, or below 16 for a counting unit.
        number: u16,
        /// Whether it is a custom counting unit.
        counting: bool,
        /// Whether it is in the denominator.
        inverted: bool,
    },
}

/// The bases, powers and flags of a unit, each in a field of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unpacked {
    /// Twice the power of each [`Base`], in the order of [`Base::LIST`].
    pub halves: [i16; BASES],
    /// The flags.
    pub flags: Flags,
    /// The equation or custom unit.
    pub special: Special,
}

impl Unpacked {
    /// A pure number.
    pub const ONE: Self = Self { halves: [0; BASES], flags: Flags::NONE, special: Special::None };

    /// `self` times `other` to the power `exponent`, or `None` where no unit could stand for that.
    pub const fn times_power(mut self, other: &Self, exponent: i32) -> Option<Self> {
        let mut base = 0;
        while base < BASES {
            let sum = self.halves[base] as i64 + other.halves[base] as i64 * exponent as i64;
            if sum.abs() > i16::MAX as i64 {
                return None;
            }
            self.halves[base] = sum as i16;
            base += 1;
        }
        let odd = exponent % 2 != 0;
        self.flags.per_unit |= other.flags.per_unit;
        self.flags.i ^= other.flags.i && odd;
        self.flags.e ^= other.flags.e && odd;
        self.special = match (self.special, other.special, exponent) {
            (special, Special::None, _) | (special, _, 0) | (Special::None, special, 1) => special,
            (Special::None, Special::Custom { number, counting, inverted }, -1) => {
                Special::Custom { number, counting, inverted: !inverted }
            }
            (
                Special::Custom { number: a, counting: a_counts, inverted: a_inverted },
                Special::Custom { number: b, counting: b_counts, inverted: b_inverted },
                1 | -1,
            ) if a == b && a_counts == b_counts && (a_inverted == b_inverted) == (exponent < 0) => Special::None,
            (Special::Equation(a), Special::Equation(b), -1) if a == b && is_linear(a) => Special::None,
            _ => return None,
        };
        Some(self)
    }

    /// The `degree`th root, or `None` where a power would not be a whole number of halves.
    pub const fn root(mut self, degree: i32) -> Option<Self> {
        if degree == 1 || degree == -1 {
            return Self::ONE.times_power(&self, degree);
        }
        if degree == 0 || !matches!(self.special, Special::None) {
            return None;
        }
        let mut base = 0;
        while base < BASES {
            let halves = self.halves[base] as i32;
            if halves % degree != 0 {
                return None;
            }
            self.halves[base] = (halves / degree) as i16;
            base += 1;
        }
        self.flags.i &= degree % 2 != 0;
        self.flags.e &= degree % 2 != 0;
        Some(self)
    }

    /// Gives a bare level the formula that its reference calls for, so that `dB*mW` is `dBm`.
    ///
    /// With any other bases the level stays a linear rate, like `dB/km`.
    pub(super) const fn with_reference_level(mut self) -> Self {
        let Special::Equation(bare @ (equation::NEPER | equation::BEL | equation::DECIBEL)) = self.special else {
            return self;
        };
        let (of_power, of_amplitude) = match bare {
            equation::NEPER => (equation::NEPER_POWER, equation::NEPER_AMPLITUDE),
            equation::BEL => (equation::BEL_POWER, equation::BEL_AMPLITUDE),
            _ => (equation::DECIBEL_POWER, equation::DECIBEL_AMPLITUDE),
        };
        let [meter, kilogram, second, ampere, 0, 0, 0, 0, 0, 0] = self.halves else { return self };
        // These are halves: twice each power.
        self.special = match (meter, kilogram, second, ampere) {
            // W, W/m², J (or W/Hz).
            (4 | 0, 2, -6, 0) | (4, 2, -4, 0) => Special::Equation(of_power),
            // V, V/m, A, A/m, Pa.
            (4 | 2, 2, -6, -2) | (0 | -2, 0, 0, 2) | (-2, 2, -4, 0) => Special::Equation(of_amplitude),
            _ => self.special,
        };
        self
    }

    /// Twice the power of `base`.
    pub const fn halves_of(&self, base: Base) -> i32 {
        self.halves[base as usize] as i32
    }
}
