//! What a conversion between unlike units can take for granted.

use core::fmt;

macro_rules! assumptions {
    ($($name:ident: $text:literal,)*) => {
        /// Something that a conversion takes for granted, and makes only on request. It prints as a clause that can
        /// follow the word “assuming”.
        ///
        /// ```
        /// use units::{Converter, unit};
        ///
        /// let converter = Converter::assuming(unit!("rpm"), unit!("Hz"))?;
        /// assert_eq!(converter.apply(120.0), 2.0);
        /// assert_eq!(converter.assumptions().next().unwrap().to_string(), "one turn is one cycle");
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Assumption {
            $(#[doc = concat!("That ", $text, ".")] $name,)*
        }

        const TEXTS: &[(Assumption, &str)] = &[$((Assumption::$name, $text),)*];
    };
}

assumptions! {
    StandardGravity: "mass has its weight under standard gravity",
    Reciprocal: "the reciprocal is meant",
    TurnAsCycle: "one turn is one cycle",
    DollarAsUsd: "$ is the US dollar",
    BaseFrequency: "the base frequency is 60 Hz",
    BasePower: "the base power is 100 MVA",
    NominalVoltage: "the voltage is 1 pu",
    SpeedOfSound: "Mach 1 is 341.25 m/s",
    NaturalGas: "a standard cubic foot is natural gas holding 1,100 Btu",
    PowerRatio: "the level is of a ratio of powers",
    AmplitudeRatio: "the level is of a ratio of amplitudes",
}

impl fmt::Display for Assumption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(TEXTS[*self as usize].1)
    }
}

/// The assumptions that one conversion makes, as a bit for each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Assumptions(u16);

impl Assumptions {
    /// No assumption.
    pub const NONE: Self = Self(0);

    pub(super) const fn add(&mut self, assumption: Assumption) {
        self.0 |= 1 << assumption as u16;
    }

    /// One of them, if there is any.
    #[inline]
    pub const fn first(self) -> Option<Assumption> {
        if self.0 == 0 { None } else { Some(TEXTS[self.0.trailing_zeros() as usize].0) }
    }
}

impl Iterator for Assumptions {
    type Item = Assumption;

    fn next(&mut self) -> Option<Assumption> {
        let first = self.first()?;
        self.0 ^= 1 << first as u16;
        Some(first)
    }
}

impl fmt::Debug for Assumptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(*self).finish()
    }
}
