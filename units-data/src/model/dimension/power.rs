//! The power of one base.

use core::fmt;

/// The power of a base unit: a whole number or a half, as in `V/sqrt(Hz)`.
///
/// It compares with an `i32` directly, and prints as `2` or `-1.5`.
///
/// ```
/// let noise = units::unit!("V/sqrt(Hz)").data();
/// assert_eq!(noise.meter(), 2);
/// assert_eq!((noise.second().whole(), noise.second().to_f64()), (None, -2.5));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Power {
    halves: i32,
}

impl Power {
    /// The power `halves / 2`.
    pub const fn from_halves(halves: i32) -> Self {
        Self { halves }
    }

    /// Twice the power.
    pub const fn halves(self) -> i32 {
        self.halves
    }

    /// The power, if it is a whole number.
    pub const fn whole(self) -> Option<i32> {
        if self.halves % 2 == 0 { Some(self.halves / 2) } else { None }
    }

    /// Whether the base is absent.
    pub const fn is_zero(self) -> bool {
        self.halves == 0
    }

    /// The power as a float.
    pub const fn to_f64(self) -> f64 {
        self.halves as f64 / 2.0
    }
}

impl PartialEq<i32> for Power {
    fn eq(&self, other: &i32) -> bool {
        self.whole() == Some(*other)
    }
}

impl fmt::Display for Power {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.whole() {
            Some(whole) => write!(f, "{whole}"),
            None => write!(f, "{}{}.5", if self.halves < 0 { "-" } else { "" }, self.halves.unsigned_abs() / 2),
        }
    }
}

impl fmt::Debug for Power {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
