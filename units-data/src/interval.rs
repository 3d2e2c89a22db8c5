//! Reading a range or a bound: `10-20 m`, `-40 to +85 °C`, `<0.5 mg/L`.
//!
//! ```text
//! interval = [ "from" ] end "to" end | "between" end "and" end | end
//! end      = [ "<" | "<=" | ">" | ">=" ] measurement | measurement ( "or more" | "or less" )
//! ```
//!
//! `definitions/intervals.txt` has the other spellings of these words. The grammar reads each measurement.

use core::ops::Range;

use crate::convert::Conversion;
use crate::infer::Side;
use crate::model::{ExactUnit, RawUnit};
use crate::number::Rational;
use crate::read::{Fault, LONGEST_TEXT, ParseError, ParseErrorKind, Reader};
use crate::tables::intervals::{ABOVE, AND, AT_LEAST, AT_MOST, BELOW, BETWEEN, FROM, OR_LESS, OR_MORE, TO};

/// The fields of a `units::Interval`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RawInterval {
    /// The lower and the upper number. One that is infinite is no bound.
    pub ends: [f64; 2],
    /// Whether each end is part of the interval.
    pub includes: [bool; 2],
    /// The unit of both.
    pub unit: RawUnit,
}

impl RawInterval {
    /// The interval with these ends, unless no number lies in it.
    pub fn new(ends: [f64; 2], includes: [bool; 2], unit: RawUnit) -> Option<Self> {
        let includes = [0, 1].map(|side| includes[side] && ends[side].is_finite());
        (ends[0] < ends[1] || (ends[0] == ends[1] && includes == [true; 2])).then_some(Self { ends, includes, unit })
    }
}

/// The indices of the two ends.
const LOWER: usize = 0;
const UPPER: usize = 1;

/// Reads a range, a bound or one value. `check` may refuse the text of an end, as caution does.
pub fn read_interval(
    reader: &Reader<'_>,
    text: &str,
    check: &dyn Fn(Side<'_>) -> Result<(), ParseError>,
) -> Result<RawInterval, ParseError> {
    if text.len() > LONGEST_TEXT {
        return Err(Fault::new(ParseErrorKind::TooLong, 0, 0).in_text(text));
    }
    let whole = Part { whole: text, start: 0, text }.trimmed();
    let (interval, ends) = match (single(reader, whole), range(reader, whole)) {
        // The grammar alone would take the dash of `1 m-2 m` for a power.
        (Ok(_), Some(Ok(range @ (_, [first, last]))))
            if first.has_unit() && first.unit.round() == last.unit.round() =>
        {
            range
        }
        (Ok(single), _) => single,
        (Err(error), range) => range.unwrap_or(Err(error))?,
    };
    for End { part, .. } in ends {
        part.read(|text| check(if part.starts_with_number() { Side::Measurement(text) } else { Side::Unit(text) }))?;
    }
    Ok(interval)
}

/// An interval, and the ends that it was read from.
type Found<'a> = Result<(RawInterval, [End<'a>; 2]), ParseError>;

/// Reads a bound, or one value.
fn single<'a>(reader: &Reader<'_>, part: Part<'a>) -> Found<'a> {
    let end = End::read(reader, part).or_else(|error| End::read_with_bound_after(reader, part).ok_or(error))?;
    let (mut ends, mut includes) = ([end.value.to_f64(); 2], [true; 2]);
    if let Some((side, is_included)) = end.bound {
        ends[1 - side] = if side == LOWER { f64::INFINITY } else { f64::NEG_INFINITY };
        includes[side] = is_included;
    }
    let interval = RawInterval::new(ends, includes, end.unit.round());
    Ok((interval.ok_or_else(|| part.error(ParseErrorKind::OutOfRange))?, [end; 2]))
}

/// Reads two ends, if a word that joins ends stands after one. A dash may be many things, so each is tried.
fn range<'a>(reader: &Reader<'_>, part: Part<'a>) -> Option<Found<'a>> {
    let after_between = part.after(BETWEEN);
    let part = after_between.or(part.after(FROM)).unwrap_or(part);
    let mut failure = None;
    for (before, rest) in part.cuts() {
        let after_and = rest.after(AND).filter(|last| after_between.is_some() || last.bound().is_some());
        let Some(last) = rest.after(TO).or(after_and) else { continue };
        let Ok(first) = End::read(reader, before) else { continue };
        match End::read(reader, last).and_then(|last| join(reader, part, [first, last])) {
            Err(error) => failure = Some(Err(error)),
            found => return Some(found),
        }
    }
    failure
}

/// The interval from one end to the other, in the smaller of their units. `part` is the text of both.
fn join<'a>(reader: &Reader<'_>, part: Part<'a>, mut ends: [End<'a>; 2]) -> Found<'a> {
    share_unit(reader, &mut ends)?;
    let [first, last] = ends.map(|end| end.unit.round());
    let unit = if first.multiplier.abs() < last.multiplier.abs() { first } else { last };
    let in_unit = |end: End<'_>| Conversion::strict(end.unit.round(), unit).ok()?.try_apply(end.value.to_f64()).ok();
    let [Some(from), Some(to)] = ends.map(in_unit) else {
        return Err(ends[UPPER].part.error(ParseErrorKind::MixedKinds));
    };
    let includes = ends.map(|end| end.bound.is_none_or(|(_, is_included)| is_included));
    let interval = match ends.map(|end| end.bound.map(|(side, _)| side)) {
        // A freezer's label counts away from zero: `-15 to -25 °C`.
        [None, None] if to < from && from <= 0.0 => RawInterval::new([to, from], includes, unit),
        [None | Some(LOWER), None | Some(UPPER)] => RawInterval::new([from, to], includes, unit),
        _ => None,
    };
    Ok((interval.ok_or_else(|| part.error(ParseErrorKind::EmptyRange))?, ends))
}

/// Gives each end what is written only once: the `$` of `$5-10`, and the `million t` of `2-3 million t`.
fn share_unit(reader: &Reader<'_>, [first, last]: &mut [End<'_>; 2]) -> Result<(), ParseError> {
    if first.unit.data.is_number() && first.unit.factor.to_f64() > 1.0 && !last.unit.data.is_number() {
        // Alone, the `million` of `2 million-3 million t` is a unit.
        (first.value, first.unit) = (first.value.times(&first.unit.factor), last.unit);
    }
    if first.has_unit() && !first.has_unit_in_front() {
        return if last.has_unit() {
            Ok(())
        } else {
            Err(last.part.from(last.part.text.len()).error(ParseErrorKind::ExpectedUnit))
        };
    }
    let multiple = last.multiple(reader).ok_or_else(|| last.part.error(ParseErrorKind::AmbiguousNotation))?;
    let multiplied = first.value.times(&multiple);
    // `900-1.2k ohm` does not start at 900,000.
    if first.multiple(reader).is_some_and(|own| own.to_f64() == 1.0) && multiplied.to_f64() <= last.value.to_f64() {
        first.value = multiplied;
    }
    if first.has_unit() && last.part.starts_with_number() {
        let mark = if last.unit.mark.is_none() { first.unit.mark } else { last.unit.mark };
        let joined = ExactUnit {
            factor: first.unit.factor.times(&last.unit.factor),
            data: first.unit.data.times(last.unit.data),
            mark,
        };
        if joined.data.is_error() || !(last.unit.mark.is_none() || first.unit.mark.is_none()) {
            return Err(last.part.error(ParseErrorKind::MixedKinds));
        }
        last.unit = if last.has_unit() { joined } else { first.unit };
    }
    if !first.has_unit() || first.unit.mark == last.unit.mark {
        first.unit = last.unit;
    }
    Ok(())
}

/// One end, as it was written.
#[derive(Clone, Copy)]
struct End<'a> {
    /// The text of its measurement.
    part: Part<'a>,
    value: Rational,
    unit: ExactUnit,
    /// Which end a sign such as `<` makes it, and whether it is then included.
    bound: Option<(usize, bool)>,
}

impl<'a> End<'a> {
    /// `5 kg`, `<5 kg`, `at least 5 kg`.
    fn read(reader: &Reader<'_>, part: Part<'a>) -> Result<Self, ParseError> {
        let (bound, part) = part.bound().map_or((None, part), |(bound, rest)| (Some(bound), rest));
        let (value, unit) = part.read(|text| reader.exact_measurement(text))?;
        Ok(Self { part, value, unit, bound })
    }

    /// `5 kg or more`, `18+ years`.
    fn read_with_bound_after(reader: &Reader<'_>, part: Part<'a>) -> Option<Self> {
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

    fn has_unit(&self) -> bool {
        self.unit.round() != ExactUnit::ONE.round()
    }

    /// Whether all of the unit stands before the number, as in `$5` and `pH 7`.
    fn has_unit_in_front(&self) -> bool {
        !self.part.starts_with_number() && self.part.text.ends_with(char::is_numeric)
    }

    /// How many times its first number the value is: a million for `3 million t`, and one for `3 t`. There is no such
    /// factor in `5 ft 3 in`.
    fn multiple(&self, reader: &Reader<'_>) -> Option<Rational> {
        let ends_number = |rest: &str| match rest.as_bytes() {
            [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] | [b'/' | b'.' | b',' | b'-', b'0'..=b'9', ..] => false,
            _ => !rest.starts_with(|next: char| next.is_numeric() || matches!(next, '^' | '⁻')),
        };
        let numbers = self.part.cuts().filter(|(_, rest)| ends_number(rest.text)).map(|(number, _)| number);
        let first = numbers.chain([self.part]).find_map(|number| reader.exact_measurement(number.text).ok())?.0;
        let multiple = if first.is_zero() || first.is_infinite() { Rational::ONE } else { self.value.per(&first) };
        let starts_term = |(before, rest): (Part<'_>, Part<'_>)| {
            let is_term =
                |part: Part<'_>| reader.measurement(part.text).is_ok_and(|(_, unit)| unit.data == self.unit.data);
            rest.starts_with_number() && is_term(before) && is_term(rest)
        };
        let is_mixed = multiple.to_f64() != 1.0 && !self.unit.data.is_number() && self.part.cuts().any(starts_term);
        (!is_mixed).then_some(multiple)
    }
}

/// A part of the text.
#[derive(Clone, Copy)]
struct Part<'a> {
    whole: &'a str,
    start: usize,
    text: &'a str,
}

impl<'a> Part<'a> {
    fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    fn trimmed(self) -> Self {
        let start = self.start + self.text.len() - self.text.trim_start().len();
        Self { start, text: self.text.trim(), ..self }
    }

    /// What is left of it from the byte `index` on.
    fn from(self, index: usize) -> Self {
        Self { start: self.start + index, text: &self.text[index..], ..self }.trimmed()
    }

    /// Each way to cut it in two, but not inside a word.
    fn cuts(self) -> impl Iterator<Item = (Self, Self)> {
        let starts = self.text.char_indices().skip(1).filter(|(_, first)| !first.is_whitespace());
        let cuts = starts.filter(move |(index, _)| !is_inside_word(self.text, *index));
        cuts.map(move |(index, _)| (Self { text: &self.text[..index], ..self }.trimmed(), self.from(index)))
    }

    /// What follows, if it starts with one of `spellings`.
    fn after(self, spellings: &[&str]) -> Option<Self> {
        let is_start = |spelling: &&&str| {
            self.text.get(..spelling.len()).is_some_and(|start| start.eq_ignore_ascii_case(spelling))
                && !is_inside_word(self.text, spelling.len())
        };
        spellings.iter().find(is_start).map(|spelling| self.from(spelling.len()))
    }

    /// Which end the sign at its start makes it, whether that end is included, and what follows the sign.
    fn bound(self) -> Option<((usize, bool), Self)> {
        let signs = [(AT_LEAST, LOWER, true), (AT_MOST, UPPER, true), (ABOVE, LOWER, false), (BELOW, UPPER, false)];
        signs.into_iter().find_map(|(spellings, side, is_included)| Some(((side, is_included), self.after(spellings)?)))
    }

    fn starts_with_number(self) -> bool {
        self.text.trim_start_matches(['+', '-', '−', '.']).starts_with(char::is_numeric)
    }

    /// What `read` makes of it, with an error's span in the whole text.
    fn read<T>(self, read: impl FnOnce(&'a str) -> Result<T, ParseError>) -> Result<T, ParseError> {
        read(self.text).map_err(|error| {
            let span = self.start + error.span().start..self.start + error.span().end;
            match error.kind() {
                ParseErrorKind::InDoubt => ParseError::in_doubt(self.whole, span, error.likely_spellings()),
                kind => Fault::new(kind, span.start, span.end).in_text(self.whole),
            }
        })
    }

    fn error(self, kind: ParseErrorKind) -> ParseError {
        Fault::new(kind, self.span().start, self.span().end).in_text(self.whole)
    }
}

/// Whether letters that have a case stand on both sides of `index`. Chinese and Japanese have no spaces to part words.
fn is_inside_word(text: &str, index: usize) -> bool {
    let is_letter = |character: char| character.is_lowercase() || character.is_uppercase();
    text[..index].ends_with(is_letter) && text[index..].starts_with(is_letter)
}
