//! The base units.

use core::fmt;

/// One of the base units that every other unit is made of: the seven of the SI, money, counts and angles.
///
/// ```
/// use units::{Base, unit};
///
/// let newton = unit!("N").data();
/// assert_eq!(newton.power(Base::Second), -2);
/// assert_eq!(Base::LIST.iter().filter(|base| !newton.power(**base).is_zero()).count(), 3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Base {
    /// Length.
    Meter,
    /// Mass.
    Kilogram,
    /// Time.
    Second,
    /// Electric current.
    Ampere,
    /// Temperature.
    Kelvin,
    /// Amount of substance.
    Mole,
    /// Luminous intensity.
    Candela,
    /// Money.
    Currency,
    /// A number of things.
    Count,
    /// Plane angle.
    Radian,
}

impl Base {
    /// Every base.
    pub const LIST: &'static [Self] = &[
        Self::Meter,
        Self::Kilogram,
        Self::Second,
        Self::Ampere,
        Self::Kelvin,
        Self::Mole,
        Self::Candela,
        Self::Currency,
        Self::Count,
        Self::Radian,
    ];

    /// The symbol, such as `kg`.
    pub const fn symbol(self) -> &'static str {
        ["m", "kg", "s", "A", "K", "mol", "cd", "$", "count", "rad"][self as usize]
    }
}

/// Writes the [symbol](Base::symbol).
impl fmt::Display for Base {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}

pub(super) const BASES: usize = Base::LIST.len();
