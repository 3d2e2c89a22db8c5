//! Euclid's algorithm.

use super::wide::divide;

/// One function for each width, since a `const fn` cannot be generic over integers, and a wider division than is needed
/// is slow.
macro_rules! euclid {
    ($($name:ident($a:ident, $b:ident): $Unsigned:ty => $remainder:expr;)*) => {$(
        /// The greatest common divisor. That of a number and zero is the number.
        #[inline]
        pub const fn $name(mut $a: $Unsigned, mut $b: $Unsigned) -> $Unsigned {
            while $b != 0 {
                ($a, $b) = ($b, $remainder);
            }
            $a
        }
    )*};
}

euclid! {
    gcd_u32(a, b): u32 => a % b;
    gcd_u64(a, b): u64 => a % b;
    gcd_u128(a, b): u128 => divide(&a, &b).1;
}
