//! How many decimal places an exact quotient is written with.

use units_data::number::Affine;

/// The most decimal places to write when no precision is asked for: all of them if they end, and otherwise enough to
/// tell each stored value from the next.
pub const fn default_places(Affine { times, over, exact, .. }: Affine) -> usize {
    match (ending_places(over as u128), ((over - 1) / times.abs()).checked_ilog10()) {
        (Some(places), _) if exact => places,
        (_, Some(digits)) => digits as usize + 1,
        (_, None) => 0,
    }
}

/// The place at which the decimals of `1 / divisor` end, if they do: 3 for an eighth, and none for a third.
pub const fn ending_places(divisor: u128) -> Option<usize> {
    // Each place takes one 2 and one 5 out of the divisor, and the digits end once nothing else is left of it.
    let twos = divisor.trailing_zeros();
    let mut fives = 0;
    let mut others = divisor >> twos;
    while others.is_multiple_of(5) {
        others /= 5;
        fives += 1;
    }
    if others == 1 { Some(if twos > fives { twos } else { fives } as usize) } else { None }
}
