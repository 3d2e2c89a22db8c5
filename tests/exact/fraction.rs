//! The exact arithmetic that the other modules compare with. It shares no code with the library.

use fastrand::Rng;
pub use num_rational::BigRational as Fraction;
use units::typed::{Integer, Rounding};

pub const ROUNDINGS: [Rounding; 4] = [Rounding::Nearest, Rounding::Floor, Rounding::Ceil, Rounding::TowardZero];

/// A fraction written as `"381/1250"` or `"1000"`.
pub fn fraction(text: &str) -> Fraction {
    text.parse().unwrap()
}

/// The very value of a finite double.
pub fn of_float(value: f64) -> Fraction {
    Fraction::from_float(value).unwrap()
}

pub fn rounded(value: &Fraction, rounding: Rounding) -> Fraction {
    match rounding {
        Rounding::Nearest => value.round(),
        Rounding::Floor => value.floor(),
        Rounding::Ceil => value.ceil(),
        _ => value.trunc(),
    }
}

/// A primitive integer, to and from fractions.
pub trait Whole: Integer {
    fn exact(self) -> Fraction;

    /// `whole` as this type, if it fits.
    fn fit(whole: &Fraction) -> Option<Self>;

    /// A value of any length in bits, and often one at an end of the range.
    fn random(random: &mut Rng) -> Self;
}

macro_rules! wholes {
    ($($integer:ident)*) => {$(
        impl Whole for $integer {
            fn exact(self) -> Fraction {
                Fraction::from_integer(self.into())
            }

            fn fit(whole: &Fraction) -> Option<Self> {
                assert!(whole.is_integer(), "{whole}");
                whole.to_integer().try_into().ok()
            }

            fn random(random: &mut Rng) -> Self {
                match random.u8(..16) {
                    0 => Self::MIN,
                    1 => Self::MAX,
                    _ => random.$integer(..) >> random.u32(..Self::BITS),
                }
            }
        }
    )*};
}

wholes!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);
