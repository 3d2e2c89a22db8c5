//! Writing a typed value: as a measurement is written, except that a ratio is a plain number.

use core::fmt::{self, Formatter};

use units_data::model::dimension::UnitData;

use super::named::named;
use super::number::{Decimal, Digits, widened};
use super::pad::padded;
use super::subject::{Sealed, Subject};
use super::symbols::Symbols;
use crate::unit::PreciseUnit;

/// A product that has no more digits than this was not rounded, but for a chance of about one in a million.
const DIGITS_OF_AN_EXACT_PRODUCT: i32 = 9;

/// A typed value's number.
#[derive(Clone, Copy)]
pub(crate) enum TypedNumber<'a> {
    Single(f32),
    Double(f64),
    /// One that a double might not hold, and the double nearest it.
    Integer(&'a dyn fmt::Display, f64),
    /// A vector or other such storage, which writes itself and has taken up any factor.
    Other(&'a dyn fmt::Display),
}

/// Writes `number` and `unit`, with any leftover factor moved into the number, and an exponent on that if `scientific`.
pub(crate) fn number_with_unit(
    f: &mut Formatter<'_>,
    number: TypedNumber<'_>,
    unit: PreciseUnit,
    scientific: bool,
) -> fmt::Result {
    let (number, unit) = simplified(number, unit).unwrap_or((number, unit));
    number_with_exact_unit(f, number, unit, scientific)
}

/// The same with the number and the unit as they are, so that the text reads back to the bit.
pub(crate) fn number_with_exact_unit(
    f: &mut Formatter<'_>,
    number: TypedNumber<'_>,
    unit: PreciseUnit,
    scientific: bool,
) -> fmt::Result {
    let form = unit.subject().form();
    let digits = Digits { scientific, ..Digits::of(f) };
    let symbols = Symbols { unicode: f.alternate(), comma: false };
    padded(f, true, &|out| {
        match number {
            TypedNumber::Single(single) => digits.write(out, widened(single)),
            TypedNumber::Double(double) => digits.write(out, double),
            TypedNumber::Integer(value, _) | TypedNumber::Other(value) => digits.write_displayed(out, value),
        }?;
        symbols.write_after_value(out, &form)
    })
}

fn simplified(number: TypedNumber<'_>, unit: PreciseUnit) -> Option<(TypedNumber<'static>, PreciseUnit)> {
    let value = match number {
        TypedNumber::Single(single) => widened(single),
        TypedNumber::Double(value) | TypedNumber::Integer(_, value) => value,
        TypedNumber::Other(_) => return None,
    };
    let subject = Subject::new(Some(value), None, unit);
    let is_ratio = unit.data() == UnitData::ONE && named(unit.multiplier(), unit.data()).is_none();
    let Subject { value: product, unit, .. } = if is_ratio { subject.in_size(1.0) } else { subject.simplified() }?;
    let product = product?;
    let number = match number {
        TypedNumber::Single(_) if (product as f32).is_normal() => TypedNumber::Single(product as f32),
        // An integer type reads only what it holds exactly, so a sixtieth of a mile must not become 0.01666… mi.
        TypedNumber::Integer(..) if !is_short(value) || !is_short(product) => return None,
        _ => TypedNumber::Double(product),
    };
    Some((number, unit))
}

/// The unit that `number` of `unit` is written in, if that is another: for a vector, whose floats must share one.
pub(crate) fn unit_without_leftover(number: f64, unit: PreciseUnit) -> Option<PreciseUnit> {
    simplified(TypedNumber::Double(number), unit).map(|(_, unit)| unit)
}

/// `number` of `unit` as it is written in `other`, which has the same bases, unless it would overflow or vanish.
pub(crate) fn restated(number: f64, unit: PreciseUnit, other: PreciseUnit) -> Option<f64> {
    Subject::new(Some(number), None, unit).in_size(other.multiplier())?.value
}

/// Whether `number` has few digits, and is too small for a double to have dropped any of an integer's.
fn is_short(number: f64) -> bool {
    Decimal::shortest(number)
        .is_some_and(|it| it.magnitude() - it.place < DIGITS_OF_AN_EXACT_PRODUCT && it.magnitude() < f64::DIGITS as i32)
}
