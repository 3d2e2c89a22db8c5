//! One end of an interval, and what it shares with the other.

use super::part::Part;
use crate::model::ExactUnit;
use crate::number::Rational;
use crate::read::lex::numeral::exponent;
use crate::read::lex::{Class, Tokens};
use crate::read::{Goal, ParseError, ParseErrorKind, Reader};
use crate::tables::intervals::{ABOVE, AT_LEAST, AT_MOST, BELOW, OR_LESS, OR_MORE};

/// The indices of the two ends.
pub(super) const LOWER: usize = 0;
pub(super) const UPPER: usize = 1;

/// One end, as it was written.
#[derive(Clone, Copy)]
pub(super) struct End<'a> {
    /// The text of its measurement.
    pub part: Part<'a>,
    pub value: Rational,
    pub unit: ExactUnit,
    /// Which end a sign such as `<` makes it, and whether it is then included.
    pub bound: Option<(usize, bool)>,
}

impl<'a> End<'a> {
    /// `5 kg`, `<5 kg`, `at least 5 kg`.
    pub fn read(reader: &Reader<'_>, part: Part<'a>) -> Result<Self, ParseError> {
        let (bound, part) = bound(part).map_or((None, part), |(bound, rest)| (Some(bound), rest));
        let (value, unit) = part.read(|text| reader.exact_measurement(text))?;
        Ok(Self { part, value, unit, bound })
    }

    /// `5 kg or more`, `18+ years`.
    pub fn read_with_bound_after(reader: &Reader<'_>, part: Part<'a>) -> Option<Self> {
        part.cuts().find_map(|(before, rest)| {
            let (side, after) = [(LOWER, OR_MORE), (UPPER, OR_LESS)]
                .into_iter()
                .find_map(|(side, words)| Some((side, rest.after(words)?)))?;
            let end = Self::read(reader, before).ok().filter(|end| end.bound.is_none())?;
            let end = Self { bound: Some((side, true)), ..end };
            if after.text.is_empty() {
                return Some(end);
            }
            let unit = reader.exact_unit(after.text).ok().filter(|_| !end.has_unit() && !after.starts_with_number())?;
            Some(Self { unit, part: after, ..end })
        })
    }

    pub fn has_unit(&self) -> bool {
        self.unit.round() != ExactUnit::ONE.round()
    }

    /// Whether all of the unit stands before the number, as in `$5` and `pH 7`.
    fn has_unit_in_front(&self) -> bool {
        !self.part.starts_with_number() && self.part.text.ends_with(char::is_numeric)
    }

    /// How many times its first number the value is: a million for `3 million t`, and one for `3 t`.
    fn multiple(&self, reader: &Reader<'_>) -> Rational {
        let mut ends = Tokens::new(&self.part.text).iter().filter(|at| match at.class() {
            Class::WORD => exponent(&mut { *at }).is_none(),
            class => matches!(class, Class::CROSS | Class::STAR | Class::RAISED_DOT),
        });
        let first = ends.find_map(|end| reader.exact_measurement(end.since(0)).ok());
        first.filter(|(first, _)| first.to_f64().is_normal()).map_or(Rational::ONE, |(first, _)| self.value.per(&first))
    }

    /// Whether it is in mixed units, as `6 ft 2 in` is.
    fn is_mixed(&self, reader: &Reader<'_>) -> bool {
        let mut terms = 0;
        let is_term = |unit: ExactUnit| unit.data == self.unit.data && !unit.data.is_number();
        reader
            .factors(self.part.text, Goal::Measurement, &[], &mut |factor| terms += u32::from(is_term(factor.unit)))
            .is_ok()
            && terms > 1
    }
}

/// Which end the sign at the start of `part` makes it, whether that end is included, and what follows the sign.
pub(super) fn bound(part: Part<'_>) -> Option<((usize, bool), Part<'_>)> {
    let signs = [(AT_LEAST, LOWER, true), (AT_MOST, UPPER, true), (ABOVE, LOWER, false), (BELOW, UPPER, false)];
    signs.into_iter().find_map(|(spellings, side, is_included)| Some(((side, is_included), part.after(spellings)?)))
}

/// Gives each end what is written only once: the `$` of `$5-10`, and the `million t` of `2-3 million t`.
pub(super) fn share_unit(reader: &Reader<'_>, [first, last]: &mut [End<'_>; 2]) -> Result<(), ParseError> {
    // Alone, the `million` of `2 million-3 million t` is a unit.
    if first.unit.data.is_number() && first.unit.factor.to_f64() > 1.0 && !last.unit.data.is_number() {
        (first.value, first.unit) = (first.value.times(&first.unit.factor), last.unit);
    }
    if first.has_unit() && !first.has_unit_in_front() {
        let lacks_unit = last.part.from(last.part.text.len()).error(ParseErrorKind::ExpectedUnit);
        return if last.has_unit() { Ok(()) } else { Err(lacks_unit) };
    }
    // The 5 of `5-6 ft 2 in` could be in either unit.
    if last.is_mixed(reader) {
        return Err(last.part.error(ParseErrorKind::AmbiguousNotation));
    }
    // `900-1.2k ohm` does not start at 900,000.
    let multiplied = first.value.times(&last.multiple(reader));
    if first.multiple(reader).to_f64() == 1.0 && multiplied.to_f64() <= last.value.to_f64() {
        first.value = multiplied;
    }
    let (front, back) = (first.unit, last.unit);
    let is_money = |unit: ExactUnit| !unit.data.currency().is_zero();
    if !last.has_unit() {
        last.unit = front;
    } else if is_money(front) && !is_money(back) && back.mark.is_none() {
        // `€5-10/kg` has a part of its unit at each end.
        last.unit = ExactUnit { factor: front.factor.times(&back.factor), data: front.data.times(back.data), ..front };
    }
    if !first.has_unit() || (is_money(front) && front.mark == last.unit.mark && front.data != last.unit.data) {
        first.unit = last.unit;
    }
    Ok(())
}
