//! A decimal number with no groups.

use super::quotient;

/// Reads `-12.5e-3` with at most 19 digits, which always fit a `u64`, and gives what follows.
#[inline(always)]
pub(super) fn decimal(text: &[u8]) -> Option<(f64, &[u8])> {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    let mut digits = 0;
    let mut rest = take_digits(unsigned, &mut digits)?;
    let mut ten = 0;
    if let [b'.', decimals @ ..] = rest {
        rest = take_digits(decimals, &mut digits)?;
        ten = rest.len() as i32 - decimals.len() as i32;
    }
    if unsigned.len() - rest.len() > 19 {
        return None;
    }
    if let [b'e', signed @ ..] = rest {
        let exponent = signed.strip_prefix(b"-").unwrap_or(signed);
        let mut size = 0;
        rest = take_digits(exponent, &mut size).filter(|rest| exponent.len() - rest.len() <= 3)?;
        ten += if exponent.len() < signed.len() { -(size as i32) } else { size as i32 };
    }
    let size = quotient(digits, 1, ten)?;
    Some((if unsigned.len() < text.len() { -size } else { size }, rest))
}

/// Adds one or more digits to `number`, and gives what follows.
#[inline(always)]
fn take_digits<'a>(text: &'a [u8], number: &mut u64) -> Option<&'a [u8]> {
    let mut rest = text;
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        *number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        rest = after;
    }
    (rest.len() < text.len()).then_some(rest)
}
