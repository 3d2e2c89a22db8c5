//! A unit that is a part of a name: `mass_g`, `speed_m_s`, `Depth in m`, `TempC`, `t/s`.
//!
//! Nothing marks it as a unit, and `site_id`, `flow_in` and `birth_year` have none. So it takes more evidence than a unit
//! in brackets: the name must bear it out, or it must be listed as safe.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::name::words;
use super::stated::{Standing, StatedUnit};
use crate::read::Reader;
use crate::tables::kinds::kind_of;
use crate::tables::sheets::{CALENDAR, INTRODUCING, JOINING, LEADING, STATISTICS, SUFFIXES, WORDS};

/// The most words in a unit, as in `umol_m2_s` or `kg_per_sq_m`.
const MOST_WORDS: usize = 4;
const WORD_BREAKS: [char; 4] = ['_', ' ', '.', ','];

/// The rest of the name, and the unit that was in it.
pub(super) type Split = (String, StatedUnit);

pub(super) fn split(reader: &Reader<'_>, text: &str) -> Option<Split> {
    // `depth_m_min` is the least depth and `speed_m_min` is in meters per minute, so the name decides first.
    let rank = |(_, unit): &Split| (unit.is_borne_out && unit.settled().is_some(), unit.standing != Standing::Possible);
    // Of equals, the last wins.
    [after_last_capital, after_slash, before_statistic, at_end]
        .iter()
        .filter_map(|way| way(reader, text))
        .max_by_key(rank)
}

/// The longest run of last words that is a unit.
fn at_end(reader: &Reader<'_>, text: &str) -> Option<Split> {
    let text = text.trim_end_matches(WORD_BREAKS);
    let breaks = text.match_indices(WORD_BREAKS).map(|(index, _)| index + 1);
    let starts: Vec<usize> = breaks.filter(|start| !text[*start..].starts_with(WORD_BREAKS)).collect();
    starts[starts.len().saturating_sub(MOST_WORDS)..].iter().find_map(|&start| {
        let (name, tail) = (text[..start].trim_end_matches(WORD_BREAKS), &text[start..]);
        let (shorter_name, last_word) = name.rsplit_once(WORD_BREAKS).unwrap_or(("", name));
        // A unit does not start in the middle of another, as `h` would in `km_h`.
        if name.is_empty() || JOINING.has(last_word) || (starts_unit(last_word) && !shorter_name.is_empty()) {
            return None;
        }
        let is_introduced = INTRODUCING.has(last_word) && text[..start].ends_with(' ') && !shorter_name.is_empty();
        let name = if is_introduced { shorter_name } else { name };
        let unit = if tail.contains(WORD_BREAKS) || tail.contains('/') {
            of_several_words(reader, tail, name)?
        } else {
            // In `moisture_10_cm` the length is where the sensor is.
            of_one_word(reader, tail, name, last_word.bytes().all(|byte| byte.is_ascii_digit()))?
        };
        Some((name.into(), unit))
    })
}

/// `rain_mm_total`.
fn before_statistic(reader: &Reader<'_>, text: &str) -> Option<Split> {
    let (rest, statistic) = text.split_at(text.rfind(WORD_BREAKS)?);
    let (name, unit) = STATISTICS.has(&statistic[1..]).then(|| at_end(reader, rest))??;
    let name = format!("{name}{statistic}");
    // The statistic may make a temperature a difference, as in `temp_C_std`.
    let with_statistic = StatedUnit::read(reader, &unit.text, &name);
    let has_changed = unit.settled().is_some() && with_statistic.readings.len() > unit.readings.len();
    Some((name, if has_changed { with_statistic } else { unit }))
}

/// `time/s`. The name must bear it out, since `cases/km2` is a rate.
fn after_slash(reader: &Reader<'_>, text: &str) -> Option<Split> {
    let (name, tail) = text.split_once('/')?;
    let unit = StatedUnit::read(reader, tail.trim(), name);
    let is_rate = name.rsplit(WORD_BREAKS).next().is_some_and(starts_unit) || CALENDAR.has(tail);
    (unit.is_borne_out && !is_rate).then(|| (name.trim().into(), unit))
}

/// `TempC`, `precipMM`.
fn after_last_capital(reader: &Reader<'_>, text: &str) -> Option<Split> {
    let follows_word = |start: usize| text[..start].chars().rev().take(2).filter(|it| it.is_lowercase()).count() == 2;
    let (start, _) = text.rmatch_indices(char::is_uppercase).find(|(start, _)| follows_word(*start))?;
    let (name, tail) = text.split_at(start);
    let is_rate = words(name).last().is_some_and(|word| JOINING.has(word) || SUFFIXES.has(word));
    let unit = of_one_word(reader, tail, name, false).filter(|unit| unit.settled().is_some() && !is_rate)?;
    Some((name.into(), unit))
}

/// Whether `word` may be the first of a unit of several words.
fn starts_unit(word: &str) -> bool {
    SUFFIXES.has(word) || LEADING.has_exactly(word)
}

fn of_one_word(reader: &Reader<'_>, word: &str, name: &str, follows_number: bool) -> Option<StatedUnit> {
    if !word.starts_with(char::is_alphabetic) || !word.chars().all(char::is_alphanumeric) {
        return None;
    }
    let mut unit = StatedUnit::read(reader, word, name);
    // No word is written as `mA` and `uT` are.
    let has_prefix = word.starts_with(char::is_lowercase) && word.chars().nth(1).is_some_and(char::is_uppercase);
    let is_safe = SUFFIXES.has(word) || has_prefix && unit.standing == Standing::Clear;
    let is_sure = if unit.is_borne_out {
        is_safe || !CALENDAR.has(word)
    } else {
        is_safe && !unit.is_contradicted && !follows_number
    };
    if is_sure {
        return Some(unit);
    }
    // A wanted unit may still take the `m` of `gap_m`, but never the `score` of `test_score` for twenty.
    let is_possible = is_safe || unit.is_borne_out || word.chars().count() <= 2 || WORDS.has(word);
    unit.standing = Standing::Possible;
    (is_possible && !unit.readings.is_empty()).then_some(unit)
}

/// `m_s`, `N_m`, `deg_C`, `mg L-1`, `km/h`. An underscore may stand for a slash or for a space.
fn of_several_words(reader: &Reader<'_>, tail: &str, name: &str) -> Option<StatedUnit> {
    let words: Vec<&str> = tail.split(WORD_BREAKS).filter(|word| !word.is_empty()).collect();
    let first = words.first()?.split('/').next()?;
    let has_number = words.iter().any(|word| word.bytes().all(|byte| byte.is_ascii_digit()));
    if has_number
        || !first.starts_with(char::is_alphabetic)
        || words[1..].iter().any(|it| STATISTICS.has(it) && *it != "min")
    {
        return None;
    }
    let is_spelled_out = tail.contains([' ', '/', '-']);
    let spellings = [words.join(" "), words.join("/")];
    let read = spellings[..if is_spelled_out { 1 } else { 2 }].iter().map(|text| StatedUnit::read(reader, text, name));
    let is_likely = |unit: &StatedUnit| unit.settled().is_some() && (unit.is_borne_out || starts_unit(first));
    let mut likely: Vec<StatedUnit> = read.filter(is_likely).collect();
    let rank = |unit: &StatedUnit| {
        let is_as_written = unit.standing == Standing::Clear;
        (unit.is_borne_out, is_as_written, kind_of(unit.readings[0].unit.data).is_some())
    };
    match &mut likely[..] {
        // `N_m` is a torque or a stiffness.
        [product, quotient] if rank(product) == rank(quotient) && rank(product).2 => {
            product.readings = [product.readings[0].clone(), quotient.readings[0].clone()].into();
            Some(StatedUnit { text: tail.into(), standing: Standing::InDoubt, ..product.clone() })
        }
        _ => likely.into_iter().max_by_key(rank),
    }
}
