//! Reading a range or a bound: `10-20 m`, `-40 to +85 °C`, `<0.5 mg/L`.
//!
//! ```text
//! interval = [ "from" ] end "to" end | "between" end "and" end | end
//! end      = [ "<" | "<=" | ">" | ">=" ] measurement | measurement ( "or more" | "or less" )
//! ```
//!
//! `definitions/intervals.txt` has the other spellings of these words. The grammar reads each measurement.

mod end;
mod part;

use end::{End, LOWER, UPPER, bound, share_unit};
use part::Part;

use crate::convert::Conversion;
use crate::infer::Side;
use crate::model::RawUnit;
use crate::read::{Fault, LONGEST_TEXT, ParseError, ParseErrorKind, Reader};
use crate::tables::intervals::{AND, BETWEEN, FROM, TO};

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

/// Reads a range, a bound or one value. `check` may refuse the text of an end, as caution does.
pub fn read_interval(
    reader: &Reader<'_>,
    text: &str,
    check: &dyn Fn(Side<'_>) -> Result<(), ParseError>,
) -> Result<RawInterval, ParseError> {
    if text.len() > LONGEST_TEXT {
        return Err(Fault::new(ParseErrorKind::TooLong, 0, 0).in_text(text));
    }
    let whole = Part::whole(text);
    let (interval, ends) = match (single(reader, whole), range(reader, whole)) {
        // The grammar alone would take the dash of `500 m-2 km` for a power, and so read another kind.
        (Ok((single, _)), Some(Ok(range))) if single.unit.data != range.0.unit.data => range,
        (Ok(single), _) => single,
        (Err(error), range) => range.unwrap_or(Err(error))?,
    };
    for End { part, .. } in ends {
        // Of `18+ years`, the part that is kept is a unit.
        part.read(|text| {
            check(if reader.measurement(text).is_ok() { Side::Measurement(text) } else { Side::Unit(text) })
        })?;
    }
    Ok(interval)
}

/// An interval, and the ends that it was read from.
type Found<'a> = Result<(RawInterval, [End<'a>; 2]), ParseError>;

/// Reads a bound, or one value.
fn single<'a>(reader: &Reader<'_>, part: Part<'a>) -> Found<'a> {
    // This comes first, since the grammar would take the last word of `5 kg max` for what is weighed.
    let end = End::read_with_bound_after(reader, part).map_or_else(|| End::read(reader, part), Ok)?;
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
        let after_and = rest.after(AND).filter(|last| after_between.is_some() || bound(*last).is_some());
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
