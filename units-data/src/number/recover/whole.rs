//! Whether a double is all but a whole number, seen from its last bits.
//!
//! "Whole" here means a whole number of up to 33 bits, times any power of two: a double whose last 20 bits are zero.

/// How far a double may be from the number that it stands for. The [parent module](super) has the reason.
pub const MOST_ULPS: u64 = 3;
/// The last 20 bits. The other 33 hold every power of ten up to 10¹⁴, and more would let too many pass by chance.
const SPARE_BITS: u64 = (1 << 20) - 1;
/// The last three bits, which count the eight doubles from three below a whole number to four above it.
const ERROR_BITS: u64 = 0b111;

/// The whole number that `number` is within rounding error of.
#[inline(always)]
pub const fn whole_near(number: f64) -> Option<f64> {
    // Three ulps up, whatever was within three of a whole number is from none to six above it. Letting seven pass as
    // well makes the test one mask, and a conversion may make nine such tests.
    let bits = number.to_bits().wrapping_add(MOST_ULPS);
    if bits & SPARE_BITS & !ERROR_BITS == 0 { Some(f64::from_bits(bits & !SPARE_BITS)) } else { None }
}

/// The whole number that `number` is known to be near. Adding half of what is then cut off rounds to the nearest.
#[inline(always)]
pub const fn nearest_whole(number: f64) -> f64 {
    f64::from_bits(number.to_bits().wrapping_add(SPARE_BITS / 2) & !SPARE_BITS)
}
