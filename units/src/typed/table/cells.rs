//! Converting the cells of a column, exactly. All but extreme ones take only a few steps of `i128` arithmetic.

use units_data::number::rounding::CutOff;
use units_data::number::{Affine, Rational, Rounding, Wide};

use crate::typed::number::{self, Number, Range};
use crate::write::Buffer;

/// A cell as the macro packs it, in little-endian order: an `i128` of digits, an `i16` that counts the decimal places
/// among them, and the cell's line as a `u32`. One byte string compiles many times faster than as many literals.
type PackedCell = [u8; 22];

const POWERS_OF_TEN: &[i128; 39] = &{
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

/// The number type that is to hold the cells.
pub struct CellStorage {
    name: &'static str,
    is_single: bool,
    range: Range,
}

impl CellStorage {
    pub const fn of<T: Number>() -> Self {
        Self { name: T::NAME, is_single: number::is_single::<T>(), range: T::RANGE }
    }
}

/// `y = x × slope + shift`.
pub struct CellConversion {
    slope: Rational,
    shift: Rational,
    /// The same in integers.
    affine: Affine,
    /// The largest digits and the most places that cannot overflow `affine`.
    most_digits: i128,
    most_places: i16,
}

impl CellConversion {
    pub const fn new(slope: Rational, shift: Rational) -> Self {
        /// Each of the two terms of a dividend may take half the range.
        const HALF: i128 = i128::MAX / 2;
        let slope = slope.simplified();
        if let Some(affine @ Affine { times, plus, over, .. }) = Affine::new(&slope, &shift)
            && let Some(places) = (HALF / if over > plus.abs() { over } else { plus.abs() }).checked_ilog10()
        {
            return Self { slope, shift, affine, most_digits: HALF / times, most_places: places as i16 };
        }
        let unused = Affine { times: 1, plus: 0, over: 1, exact: false };
        Self { slope, shift, affine: unused, most_digits: -1, most_places: -1 }
    }
}

/// A cell after its conversion.
enum ConvertedCell {
    Fraction { dividend: i128, divisor: i128 },
    Long(Rational),
}

/// Why a storage cannot hold a cell.
#[derive(Clone, Copy)]
pub enum CellFault {
    OutOfRange,
    WouldRound,
}

impl CellFault {
    /// What an error says before the name of the storage.
    pub const fn before_storage(self) -> &'static str {
        match self {
            Self::OutOfRange => "the value is out of the range of ",
            Self::WouldRound => "the value would round in ",
        }
    }
}

/// One cell at run time: `digits / 10^places`.
#[cfg(feature = "sheet")]
#[derive(Clone, Copy)]
pub struct Digits {
    pub digits: i128,
    pub places: i16,
}

#[cfg(feature = "sheet")]
impl CellConversion {
    /// What `table!` would make of this cell.
    #[inline]
    pub fn apply<T: Number>(&self, cell: Digits, rounding: Option<Rounding>) -> Result<T, CellFault> {
        let mut packed = [[0; size_of::<PackedCell>()]];
        packed[0][..16].copy_from_slice(&cell.digits.to_le_bytes());
        packed[0][16..18].copy_from_slice(&cell.places.to_le_bytes());
        let cells =
            Cells { packed: &packed, location: [""; 2], conversion: self, storage: CellStorage::of::<T>(), rounding };
        if T::IS_FLOAT { cells.float(0).map(number::from_f64) } else { cells.integer(0).map(number::from_i128) }
    }
}

pub struct Cells<'a> {
    pub packed: &'a [PackedCell],
    /// What an error says before and after the number of the line.
    pub location: [&'static str; 2],
    pub conversion: &'a CellConversion,
    pub storage: CellStorage,
    pub rounding: Option<Rounding>,
}

impl Cells<'_> {
    #[inline]
    const fn exact(&self, row: usize) -> ConvertedCell {
        let [digits @ .., low, high, _, _, _, _] = self.packed[row];
        let digits = i128::from_le_bytes(digits);
        let places = (high as i16) << 8 | low as i16;
        let CellConversion { slope, shift, affine, most_digits, most_places } = self.conversion;
        if 0 <= places && places <= *most_places && -*most_digits <= digits && digits <= *most_digits {
            let power = POWERS_OF_TEN[places as usize];
            return ConvertedCell::Fraction {
                dividend: digits * affine.times + affine.plus * power,
                divisor: affine.over * power,
            };
        }
        let size = Rational::new(digits.unsigned_abs(), 1, -(places as i32));
        ConvertedCell::Long(if digits < 0 { size.negated() } else { size }.times(slope).plus(shift))
    }

    /// The cell in `row`, for a storage that is a float.
    #[inline]
    pub const fn float(&self, row: usize) -> Result<f64, CellFault> {
        const MOST_EXACT: i128 = 1 << f64::MANTISSA_DIGITS;
        const LEAST_EXACT: i128 = -MOST_EXACT;
        let (double, is_zero) = match self.exact(row) {
            // Doubles hold both exactly, so their division is the one rounding.
            ConvertedCell::Fraction {
                dividend: dividend @ LEAST_EXACT..=MOST_EXACT,
                divisor: divisor @ ..=MOST_EXACT,
            } => (dividend as i64 as f64 / divisor as i64 as f64, dividend == 0),
            ConvertedCell::Fraction { dividend, divisor } => (nearest_double(dividend, divisor), dividend == 0),
            ConvertedCell::Long(factor) => (factor.to_f64(), factor.is_zero()),
        };
        let stored = if self.storage.is_single { double as f32 as f64 } else { double };
        if stored > f64::MAX || stored < f64::MIN || (stored == 0.0 && !is_zero) {
            return Err(CellFault::OutOfRange);
        }
        Ok(stored)
    }

    /// The bits of the cell in `row`, for a storage that is an integer.
    pub const fn integer(&self, row: usize) -> Result<i128, CellFault> {
        let (dividend, divisor) = match self.exact(row) {
            ConvertedCell::Fraction { dividend, divisor } => (dividend, divisor),
            ConvertedCell::Long(factor) => return self.long_integer(&factor),
        };
        let mut whole = dividend / divisor;
        let rest = if dividend < 0 { -dividend } else { dividend } % divisor;
        // An irrational factor gives a whole number for zero alone.
        if rest != 0 || (!self.conversion.affine.exact && dividend != 0) {
            let lost = CutOff { is_negative: dividend < 0, is_some: true, is_half_or_more: rest >= divisor - rest };
            let Some(step) = lost.step(self.rounding) else { return Err(CellFault::WouldRound) };
            whole += step as i128;
        }
        if self.storage.range.holds(whole) { Ok(whole) } else { Err(CellFault::OutOfRange) }
    }

    const fn long_integer(&self, exact: &Rational) -> Result<i128, CellFault> {
        let whole = match exact.to_ratio() {
            Some((size, divisor)) => Wide::new(exact.is_negative(), size).divided_by(divisor, self.rounding),
            None if exact.to_f64().abs() >= u128::MAX as f64 => return Err(CellFault::OutOfRange),
            // No fraction of 128 bits gives it, so it is not whole.
            None if self.rounding.is_none() => None,
            None => Wide::from_f64(exact.to_f64(), self.rounding),
        };
        let Some(whole) = whole else { return Err(CellFault::WouldRound) };
        let Range { min, max } = self.storage.range;
        let Some(bits) = whole.to_bits_within(min, max) else { return Err(CellFault::OutOfRange) };
        Ok(bits)
    }

    /// Stops the build at a cell that the storage cannot hold.
    #[track_caller]
    pub const fn refuse_cell(&self, row: usize, fault: CellFault) -> ! {
        let advice = match fault {
            CellFault::OutOfRange => "",
            CellFault::WouldRound => ": name a rounding, as in `rounding = Nearest`",
        };
        self.refuse(row, [fault.before_storage(), advice])
    }

    /// Stops the build. The name of the storage goes between the two parts of the `fault`.
    #[track_caller]
    pub const fn refuse(&self, row: usize, fault: [&str; 2]) -> ! {
        let [_digits @ .., _, _, a, b, c, d] = self.packed[row];
        let mut message = Buffer::<4096>::EMPTY;
        message.push(self.location[0]);
        message.push_number(u32::from_le_bytes([a, b, c, d]));
        message.push(self.location[1]);
        message.push(": ");
        message.push(fault[0]);
        message.push(self.storage.name);
        message.push(fault[1]);
        panic!("{}", message.as_str())
    }
}

/// The double nearest to `dividend / divisor`, by long division. `Rational` gives the same in ten times the steps.
const fn nearest_double(dividend: i128, divisor: i128) -> f64 {
    /// Two bits more than a double has: one that tells a half, and one that tells more than a half.
    const ENOUGH: u128 = 1 << (f64::MANTISSA_DIGITS + 1);
    let (sign, size) = if dividend < 0 { (-1.0, -dividend as u128) } else { (1.0, dividend as u128) };
    let divisor = divisor as u128;
    // As many bits are brought down at a time as both the remainder and the quotient have room for.
    let step = (divisor | ENOUGH).leading_zeros();
    let mut quotient = size / divisor;
    let mut rest = size % divisor;
    let mut scale = sign;
    while quotient < ENOUGH && rest != 0 {
        rest <<= step;
        quotient = (quotient << step) + rest / divisor;
        rest %= divisor;
        scale *= (1_u128 << step) as f64;
    }
    // The cast does the one rounding, and a last bit set makes it count what is left over.
    (quotient | (rest != 0) as u128) as f64 / scale
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_division_has_the_bits_of_the_exact_one() {
        // Odd multipliers scatter the bits, and the shifts give every length.
        for seed in 1..20_000_u128 {
            let dividend = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835) >> (1 + seed % 127);
            let divisor = seed.wrapping_mul(0xda94_2042_e4dd_58b5_da94_2042_e4dd_58b5) >> (2 + seed / 127 % 126) | 1;
            let exact = Rational::new(dividend, divisor, 0).to_f64();
            assert_eq!(nearest_double(-(dividend as i128), divisor as i128), -exact, "{dividend} / {divisor}");
        }
    }
}
