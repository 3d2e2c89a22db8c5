//! When a digit with no mark is a power. It is one only where people write that power so.

use crate::model::ExactUnit;
use crate::model::dimension::UnitData;
use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::{Exponent, bare_power, has_negative_power, lone_digit, peek_power};
use crate::read::syntax::{Goal, Place};
use crate::read::words::Cursor;
use crate::read::words::substance::{self, Formula};
use crate::tables::grammar::{ANGLE_SIGN, FORTRAN_EXPONENT, HIGH_POWERS, LENGTH, MONEY, SECOND, SECTION_LENGTHS, TIME};
use crate::tables::vocabulary::{Keyword, Word};

/// Reads the digit at `at` as the power of the `unit` that is written at `name`, if it is one.
#[inline(never)]
pub(crate) fn power(
    at: &mut Cursor<'_>,
    name: Cursor<'_>,
    unit: &ExactUnit,
    place: Place,
) -> Result<Option<Exponent>, Fault> {
    let mut after = *at;
    let Some(power) = bare_power(&mut after) else {
        // Text from papers is not typed into firmware, which leaves this feature off to save flash. It then refuses
        // `lb/in.2`, so that no string has two meanings.
        return match cfg!(feature = "languages") {
            true => Ok(detached_power(at, name, unit, place)),
            false if is_dot_of_abbreviation(*at, unit, place) => Err(at.fault(ParseErrorKind::BadPower)),
            false => Ok(None),
        };
    };
    let follows_value = place.is_in_term() && place.is_first;
    let touches_value = follows_value && place.touches_value;
    // `5 ft3 in` could be a product, while `5ft3 in` and `5 ft-3 in` are not.
    let may_start_term = place.goal == Goal::Measurement
        && if power.numerator > 0 { touches_value || !after.is_spaced() } else { follows_value };
    if takes_no_digit(name, unit.data, power) || (may_start_term && is_lone_unit_of(unit.data, after)) {
        return Ok(None);
    }
    let is_between_digits =
        touches_value && ![Class::SLASH, Class::STAR, Class::DOT].iter().any(|sign| after.touches(*sign));
    let is_usual = match power.numerator {
        power @ ..0 => power == -1 || !(is_between_digits && name.is(FORTRAN_EXPONENT)),
        _ if substance::formula_at(name).is_some_and(|found| found.formula == Formula::Compound) => false,
        4 if SECTION_LENGTHS.has(unit) => true,
        // There a unit stands for the decimal point (`3V3`, `1m5`) or before a smaller one (`2m3s`).
        power if is_between_digits => LENGTH.has(unit.data) && matches!(power, 2 | 3) && !is_last_second(after),
        0..4 => true,
        _ => HIGH_POWERS.has(unit.data.without_flags()),
    };
    *at = after;
    if is_usual && !is_flattened_fraction(after) {
        Ok(Some(power))
    } else {
        Err(after.fault_since(name.start(), ParseErrorKind::BadPower))
    }
}

/// After these a digit is an amount: the 5 of `$5`, the 3 of `5'3"` and of `12°3'`, and any after a number.
fn takes_no_digit(name: Cursor<'_>, data: UnitData, power: Exponent) -> bool {
    let is_prime = name.class() == Class::SIGN && name.character() != '#';
    let is_number = name.is_numeral() || matches!(name.class(), Class::PLUS | Class::MINUS);
    (MONEY.has(data) && power.numerator > 0) || is_prime || is_number || name.is(ANGLE_SIGN)
}

/// Whether a unit of `data` with no negative power is next, which makes the digit before it a value: `1h5min`.
fn is_lone_unit_of(data: UnitData, at: Cursor<'_>) -> bool {
    let name = at.is_word().then(|| at.name());
    name.is_some_and(|name| name.data() == Some(data) && !has_negative_power(at.on(name.after)))
}

/// Whether the text ends in seconds that touch the digit, as `2m3s` does.
fn is_last_second(at: Cursor<'_>) -> bool {
    at.touches(Class::WORD)
        && at.name().word.and_then(Word::unit).is_some_and(|unit| SECOND.has(&unit))
        && at.name().after.class() == Class::END
}

/// Whether the `/3` of `m2/3` or `m2/3 s-1` is next, which was part of a raised power before the text was copied.
/// In `m3/2 h` it is a divisor.
fn is_flattened_fraction(slash: Cursor<'_>) -> bool {
    let mut after = if slash.touches(Class::SLASH) { slash.after() } else { return false };
    bare_power(&mut after).is_some_and(|digit| matches!(digit.numerator, 2..=4))
        && (after.class() == Class::END || is_divisor_next(after))
}

/// Whether a name with a negative power is next.
fn is_divisor_next(at: Cursor<'_>) -> bool {
    at.is_word() && has_negative_power(at.on(at.name().after))
}

/// Reads a power that lost its raised type and stands apart, as in text that is copied from a paper: `km s −1`,
/// `mm 3`, `lb/in.2`. It must not be the start of a smaller amount, as in `1 m 2 cm` and `5 ft 3`.
fn detached_power(at: &mut Cursor<'_>, name: Cursor<'_>, unit: &ExactUnit, place: Place) -> Option<Exponent> {
    let (mut after, is_length) = (*at, LENGTH.has(unit.data));
    let is_metric = unit.factor.is_power_of_ten();
    let has_dot = is_dot_of_abbreviation(after, unit, place) && after.eat(Class::DOT);
    let (digit, is_apart) = (after, has_dot != after.is_spaced() && name.class() == Class::WORD);
    let power = lone_digit(&mut after).filter(|power| is_apart && !takes_no_digit(name, unit.data, *power))?;
    let ends_factor = match after.class() {
        Class::END | Class::CLOSE | Class::CLOSE_SQUARE | Class::RAISED_DOT => true,
        Class::SLASH => !after.after().is_numeral(),
        Class::WORD => is_divisor_next(after) || after.name().keyword() == Some(Keyword::Per),
        _ => false,
    };
    let is_in_compound = place.is_after_unit || place.divides;
    let is_usual = match power.numerator {
        -1 => is_in_compound || digit.is_true_minus() || TIME.has(unit.data) || (is_length && is_metric),
        -3 | -2 | 2 | 3 => is_in_compound || (is_length && is_metric),
        -4 | 4 => is_in_compound && HIGH_POWERS.has(unit.data),
        _ => false,
    };
    (ends_factor && is_usual && !unit.data.is_number() && peek_power(after).is_none()).then(|| *at = after)?;
    Some(power)
}

/// Whether the dot at `at` ends the abbreviation of a customary length before its power, as in `lb/in.2`.
fn is_dot_of_abbreviation(at: Cursor<'_>, unit: &ExactUnit, place: Place) -> bool {
    at.touches(Class::DOT)
        && at.is_numeral()
        && place.divides
        && LENGTH.has(unit.data)
        && !unit.factor.is_power_of_ten()
}
