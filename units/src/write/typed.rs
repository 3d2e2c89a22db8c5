//! Writing a typed value: as a measurement is written, except that a ratio is a bare number.

use core::fmt::{self, Formatter};

use units_data::convert::Decibels;
use units_data::model::dimension::{UnitData, ZeroPoint};
use units_data::number::Rational;
use units_data::tables::conventional::Row;

use super::extended::{ExtendedUnit, Factored};
use super::named::named;
use super::number::{Decimal, Digits, widened};
use super::pad::padded;
use super::step::Step;
use super::subject::Subject;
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
    unit: &ExtendedUnit,
    scientific: bool,
) -> fmt::Result {
    let mut unit = unit.factored();
    let (number, rest) = simplified(number, &unit).unwrap_or((number, unit.rest));
    unit.rest = rest;
    write(f, number, &unit, scientific)
}

/// The same with the number and the unit as they are, so that the text reads back to the bit.
#[cfg(feature = "serde")]
pub(crate) fn number_with_exact_unit(
    f: &mut Formatter<'_>,
    number: TypedNumber<'_>,
    unit: &ExtendedUnit,
) -> fmt::Result {
    // Taking kinds out of a unit divides its multiplier, so a number that stayed in the text could be off in its last
    // bit.
    let factored = Some(unit.factored()).filter(|it| it.form().is_ok_and(|form| form.number == 1.0));
    write(f, number, &factored.unwrap_or_else(|| unit.undivided()), false)
}

fn write(f: &mut Formatter<'_>, number: TypedNumber<'_>, unit: &Factored, scientific: bool) -> fmt::Result {
    let form = unit.form()?;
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

/// The number and the rest of the unit to write, if those are others than the type's own.
fn simplified(number: TypedNumber<'_>, unit: &Factored) -> Option<(TypedNumber<'static>, PreciseUnit)> {
    let value = match number {
        TypedNumber::Single(single) => widened(single),
        TypedNumber::Double(value) | TypedNumber::Integer(_, value) => value,
        TypedNumber::Other(_) => return None,
    };
    let subject = Subject::new(Some(value), None, unit.rest);
    let size = usual_size(&subject, unit)?;
    let Subject { value: product, unit, .. } = subject.in_size(size)?;
    let product = product?;
    // An integer type reads only what it holds exactly, so a sixtieth of a mile must not become 0.01666… mi.
    let is_exact = || match Step::between(&subject.unit_to_write(), size) {
        Some(step) if step.multiplies_exactly(value) => true,
        _ => is_short(value) && is_short(product),
    };
    let number = match number {
        TypedNumber::Single(_) if (product as f32).is_normal() => TypedNumber::Single(product as f32),
        TypedNumber::Integer(..) if !is_exact() => return None,
        _ => TypedNumber::Double(product),
    };
    Some((number, unit))
}

/// The size of the unit to write `subject` in, which is the rest of `unit`, if its own has no good name.
fn usual_size(subject: &Subject, unit: &Factored) -> Option<f64> {
    let (to_write, data) = (subject.unit_to_write(), unit.rest.data());
    if data == UnitData::ONE {
        // Tiles of sixteen pixels stay `(16*px)`, which is the only name that their owner has for them.
        let is_named = unit.has_declared_base() || (unit.is_whole() && named(to_write.size, data).is_some());
        return (!is_named).then_some(1.0);
    }
    let Some(simplified) = subject.simplified() else {
        // A measurement keeps the multiplier of a point or a gain. In a type it is only a step, as in tenths of a degree.
        let has_step = ZeroPoint::of(data).is_point() || Decibels::of(&Rational::ONE, data).is_some_and(is_stepped);
        let first_unit = || Row::all().find(|row| row.data() == data).map(Row::size);
        return (has_step && subject.form().number != 1.0).then(|| Step::unit_of(&to_write).or_else(first_unit))?;
    };
    let size = simplified.unit.multiplier();
    Some(if Step::between(&to_write, size).is_some() { size } else { Step::unit_of(&to_write).unwrap_or(size) })
}

/// Whether the multiplier of such a unit scales its decibels, and is not the reference of a level.
fn is_stepped(decibels: Decibels) -> bool {
    decibels.reference.is_none_or(|reference| reference.data.base_count() == 0 && !reference.data.is_number())
}

/// The unit that `number` of `unit` is written in, if that is another: for a vector, whose floats must share one.
pub(crate) fn unit_without_leftover(number: f64, unit: &ExtendedUnit) -> Option<PreciseUnit> {
    let unit = Some(unit.factored()).filter(Factored::is_whole)?;
    simplified(TypedNumber::Double(number), &unit).map(|(_, unit)| unit)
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
