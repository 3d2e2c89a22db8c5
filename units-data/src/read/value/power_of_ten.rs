//! Laboratories' powers of ten: the `10E9` and `10*9` that they write for 10⁹.
//!
//! To anyone else `10E9` is ten times that, and `10*9` is 90. So they are powers only where a laboratory would put
//! them: after an `x`, between a value and its unit, or before something that is counted.

use crate::model::dimension::{Base, UnitData};
use crate::read::parser::Parser;
use crate::read::text::cursor::{Cursor, class, is_letter};
use crate::read::value::exponent;
use crate::tables::vocabulary::Keyword;

/// Reads `10E9` or `10*9`, if one is next, and gives its exponent.
#[inline]
pub(crate) fn in_laboratory_form(cursor: &mut Cursor<'_>) -> Option<i32> {
    if matches!(cursor.rest(), [b'1', b'0', b'E' | b'e' | b'*', ..]) { exponent_after_symbol(cursor) } else { None }
}

#[inline(never)]
fn exponent_after_symbol(cursor: &mut Cursor<'_>) -> Option<i32> {
    let mut next = cursor.moved_to(cursor.at + "10*".len());
    let sign = if next.minus_sign() { -1 } else { 1 };
    let size = next.whole_number().filter(|size| *size < 100)?;
    if next.at_numeral() || matches!(next.peek(), b'^' | class::SUPERSCRIPT) {
        return None;
    }
    *cursor = next;
    Some(sign * size as i32)
}

/// Reads a whole power of ten in any form, if one is next, and gives its exponent.
#[inline(never)]
pub(crate) fn in_any_form(cursor: &mut Cursor<'_>) -> Option<i32> {
    in_laboratory_form(cursor).or_else(|| {
        let mut next = *cursor;
        next.whole_number().filter(|base| *base == 10)?;
        let power = exponent::explicit(&mut next).ok()?.filter(|power| power.denominator == 1)?;
        *cursor = next;
        Some(power.numerator)
    })
}

/// Whether `class` is a sign that multiplies by a power of ten.
#[inline]
pub(crate) fn is_times(class: u8) -> bool {
    matches!(class, b'x' | b'X' | b'*' | class::CROSS | class::CENTER_DOT)
}

/// Reads `× 10³` or `x10E3`, if one is next, and gives its exponent.
#[inline(never)]
pub(crate) fn after_times(cursor: &mut Cursor<'_>) -> Option<i32> {
    let sign = cursor.past_spaces();
    let mut next = sign.next().past_spaces();
    let exponent = in_any_form(&mut next).filter(|_| is_times(sign.peek()))?;
    *cursor = next;
    Some(exponent)
}

impl Parser<'_> {
    /// Whether the text at `cursor` is what a laboratory counts, or counts in: `{cells}`, `CFU`, `/uL`, `per mm3`.
    #[inline(never)]
    pub(crate) fn at_laboratory_count(&mut self, mut cursor: Cursor<'_>) -> bool {
        const VOLUME: UnitData = UnitData::from_powers(&[(Base::Meter, 3)]);
        cursor.eat(b'.');
        cursor.skip_spaces();
        if cursor.peek() == b'{' {
            return true;
        }
        let divides = match self.keyword_after(cursor) {
            Some((Keyword::Per, end)) => {
                cursor.at = end;
                true
            }
            _ => cursor.eat(b'/'),
        };
        cursor.skip_spaces();
        if !is_letter(cursor.peek()) {
            return false;
        }
        let token = self.token_at(cursor.at);
        let Some(data) = token.data() else { return false };
        cursor.at = token.end;
        if divides {
            let power = exponent::bare(&mut cursor).or_else(|| exponent::explicit(&mut cursor).ok()?);
            data.pow(power.map_or(1, |power| power.numerator)) == VOLUME
        } else {
            data == const { UnitData::from_base(Base::Count) } || data.custom_number().is_some()
        }
    }
}
