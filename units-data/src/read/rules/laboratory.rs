//! Laboratories' powers of ten: the `10E9` and `10*9` that they write for 10⁹.
//!
//! To anyone else `10E9` is ten times that, and `10*9` is 90. So they are powers only where a laboratory would put
//! them: after an `x`, between a value and its unit, or before something that is counted.

use crate::read::fault::{Fault, ParseErrorKind};
use crate::read::lex::Class;
use crate::read::lex::power::peek_power;
use crate::read::syntax::number::{LaboratoryPower, laboratory_power};
use crate::read::syntax::{Goal, Place};
use crate::read::words::{Cursor, substance};
use crate::tables::grammar::{COUNT, VOLUME};
use crate::tables::vocabulary::Keyword;

/// Reads such a power among the factors of a unit, and gives its exponent: `4.5 10*9/L`, `10*6 CFU`, `10E3/uL`.
#[inline(never)]
pub(crate) fn in_unit(at: &mut Cursor<'_>, place: Place) -> Result<Option<i32>, Fault> {
    let mut after = *at;
    let Some(power) = laboratory_power(&mut after) else { return Ok(None) };
    let follows_value = place.goal == Goal::Measurement && place.is_first && at.is_spaced();
    let is_rate = power.is_starred && after.touches(Class::SLASH) && !after.after().touches_numeral();
    if follows_value || is_rate || is_before_count(power, after) {
        *at = after;
        Ok(Some(power.exponent))
    } else if power.is_starred && place.divides {
        // `U/10*12` is per 10¹² cells, and `m/10*2` a fifth of a meter.
        Err(after.fault_since(at.start(), ParseErrorKind::AmbiguousNotation))
    } else {
        Ok(None)
    }
}

/// The same in a value, after `operator`. It is a power always after `x`, and after `*` or `/` before a count. With no
/// operator before it, `10E3` is a float.
#[inline(never)]
pub(crate) fn in_value(at: &mut Cursor<'_>, operator: Option<Class>) -> Option<i32> {
    let mut after = *at;
    let power = laboratory_power(&mut after).filter(|power| power.is_starred || operator.is_some())?;
    let is_after_times = !matches!(operator, None | Some(Class::STAR | Class::SLASH));
    (is_after_times || is_before_count(power, after)).then(|| *at = after)?;
    Some(power.exponent)
}

/// Whether what follows is something that a laboratory counts, or counts in: `{cells}`, `CFU`, `/uL`, `per mm3`. So is
/// any unit after a dot, since only UCUM writes `10*6.[IU]`.
#[inline(never)]
fn is_before_count(power: LaboratoryPower, mut at: Cursor<'_>) -> bool {
    let is_ucum =
        at.eat_touching(Class::DOT) && power.is_starred && (at.touches(Class::WORD) || at.touches(Class::OPEN_SQUARE));
    if is_ucum || at.class() == Class::OPEN_BRACE {
        return true;
    }
    let divides = at.eat(Class::SLASH) || at.eat_keyword(Keyword::Per);
    let Some(name) = (at.class() == Class::WORD).then(|| at.name()) else { return false };
    let is_counted = !divides && substance::is_counted(at);
    is_counted
        || name.data().is_some_and(|data| match divides {
            true => VOLUME.has(data.pow(peek_power(at.on(name.after)).map_or(1, |power| power.numerator))),
            false => COUNT.has(data) || data.custom_number().is_some(),
        })
}
