//! What the text of a unit in a sheet may mean, and whether the column's name settles that.
//!
//! The readings come from caution and from inference. This file only chooses among them.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::error::{Error, Remedy, quoted};
use super::name::{all_hints, hints, words};
use crate::convert::RotaryFactors;
use crate::infer::{Inference, Side, doubt, infer};
use crate::model::commodity::Commodity;
use crate::model::dimension::ZeroPoint;
use crate::model::{ExactUnit, RawUnit};
use crate::read::{ParseError, Reader};
use crate::tables::kinds;
use crate::tables::sheets::{AXES, CALENDAR, DIFFERENCES, Hint, WORDS};

/// A longer text that does not read is not tried against every kind. It is a sentence, and the search would be long.
const LONGEST_UNHINTED: usize = 16;

/// One thing that the text of a unit may mean.
#[derive(Clone, Debug)]
pub struct Reading {
    /// A text that means nothing else.
    pub spelling: String,
    /// What it means.
    pub unit: ExactUnit,
    /// The most radians that it may have left out, as the `N*m` of a data sheet has.
    pub radians_left_out: i32,
}

/// How sure it is what a text means, as long as no unit is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// It means its first reading.
    Clear,
    /// The name of the column chose the first reading, as in `Temp (C)`.
    Guessed,
    /// It has several likely readings, as in `Reading (C)`.
    InDoubt,
    /// It may be no unit at all, as in `flow_in` and `Temp (min)`.
    Possible,
    /// The grammar does not read it.
    Unknown(ParseError),
}

/// The unit that a sheet states for a column or a row.
#[derive(Clone, Debug)]
pub struct StatedUnit {
    /// As it is written.
    pub text: String,
    /// All that a wanted unit or type may choose from, with the likeliest first.
    pub readings: Vec<Reading>,
    /// How sure the first reading is.
    pub standing: Standing,
    /// Whether the first reading is of a kind that the name hints at.
    pub(super) is_borne_out: bool,
    /// Whether the name calls for another kind.
    pub(super) is_contradicted: bool,
}

impl StatedUnit {
    /// Reads `text` with caution, for a column called `name`.
    pub fn read(reader: &Reader<'_>, text: &str, name: &str) -> Self {
        let mut stated = Self::read_alone(reader, text);
        stated.settle_by(reader, &hints(name));
        let words = words(name);
        if words.iter().any(|word| DIFFERENCES.has(word)) {
            stated.prefer_difference(reader);
        }
        let is_date_part = matches!(&words[..], [word] if CALENDAR.has(word));
        let is_number = text != "1" && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_axis = AXES.has(text) && !stated.is_borne_out;
        // The `10s deg` of a wind's direction are tens of degrees, and not seconds times degrees.
        let is_nonsense = |reading: &Reading| {
            let is_kind = kinds::all().iter().any(|kind| kind.unit().data.has_same_base(reading.unit.data));
            stated.is_contradicted && !is_kind && text.starts_with(char::is_numeric)
        };
        if stated.settled().is_some_and(|reading| is_number || is_date_part || is_axis || is_nonsense(reading)) {
            stated.standing = Standing::Possible;
        }
        stated
    }

    /// Reads `text` as the user has given it, so that it is a unit whatever the name of the column.
    pub fn given(reader: &Reader<'_>, text: &str) -> Result<Self, Error> {
        let mut stated = Self::read_alone(reader, text);
        match stated.standing {
            Standing::Unknown(error) => return Err(Error::new(error)),
            Standing::Possible => stated.standing = Standing::Clear,
            _ => {}
        }
        Ok(stated)
    }

    /// Reads a cell in a column of units. The other texts of its row, such as `Temperature`, serve as the name.
    pub fn in_cell(reader: &Reader<'_>, text: &str, row_texts: &dyn Fn() -> String) -> Self {
        let mut stated = Self::read_alone(reader, text);
        if stated.standing != Standing::Clear {
            stated.settle_by(reader, &hints(&row_texts()));
        }
        stated
    }

    fn read_alone(reader: &Reader<'_>, text: &str) -> Self {
        let (readings, standing) = match (reader.exact_unit(text), doubt(reader, Side::Unit(text))) {
            (Err(error), _) => (Vec::new(), Standing::Unknown(error)),
            (Ok(unit), None) => (vec![Reading::new(reader, text.into(), unit)], Standing::Clear),
            (Ok(_), Some(doubt)) => {
                let readings: Vec<Reading> = doubt.readings().filter_map(|it| Reading::of(reader, it, text)).collect();
                // With no rival it is a symbol that nobody writes for that unit, and more likely an abbreviation.
                let standing = if readings.len() > 1 { Standing::InDoubt } else { Standing::Possible };
                (readings, standing)
            }
        };
        Self { text: text.into(), readings, standing, is_borne_out: false, is_contradicted: false }
    }

    /// Prefers the readings that the name hints at. If there are none, inference looks for one: `Time (m)` is in minutes.
    fn settle_by(&mut self, reader: &Reader<'_>, hints: &[Hint]) {
        let strong: Vec<Hint> = hints.iter().copied().filter(|hint| !hint.is_faint).collect();
        let is_word = WORDS.has(&self.text);
        // The faint hint in `Sea level pressure (in)` does not make it a length.
        let hints = if is_word && !strong.is_empty() { &strong } else { hints };
        let is_hinted = |reading: &Reading| hints.iter().any(|hint| hint.data.has_same_base(reading.unit.data));
        let (mut hinted, others): (Vec<_>, Vec<_>) = self.readings.drain(..).partition(is_hinted);
        let is_as_written = self.standing == Standing::Clear && !hinted.is_empty();
        if hinted.is_empty() && !is_word {
            hinted = inferred(reader, &self.text, &strong);
        }
        self.is_borne_out = hinted.len() == 1;
        self.is_contradicted = hinted.is_empty() && !strong.is_empty();
        match hinted.len() {
            _ if is_as_written => {}
            0 if self.is_contradicted && is_word => self.standing = Standing::Possible,
            // A wanted unit may yet settle what the grammar refuses, as a pressure does `mb`.
            0 if others.is_empty() && self.text.len() <= LONGEST_UNHINTED => {
                hinted = inferred(reader, &self.text, &all_hints())
            }
            0 => {}
            1 => self.standing = Standing::Guessed,
            _ => self.standing = Standing::InDoubt,
        }
        self.readings = [hinted, others].concat();
    }

    /// Puts the difference before a temperature that is a point, for a column such as `Temp rise (°C)`.
    fn prefer_difference(&mut self, reader: &Reader<'_>) {
        let Some(point) = self.settled().map(|reading| reading.unit) else { return };
        let spelling = match ZeroPoint::of(point.data) {
            ZeroPoint::Celsius => "delta_degC",
            ZeroPoint::Fahrenheit => "delta_degF",
            _ => return,
        };
        if let Some(unit) = reader.exact_unit(spelling).ok().filter(|it| it.factor.to_f64() == point.factor.to_f64()) {
            self.readings.insert(0, Reading::new(reader, spelling.into(), unit));
            self.standing = Standing::Guessed;
        }
    }

    /// What it means when no unit is wanted, if that is sure enough.
    pub fn settled(&self) -> Option<&Reading> {
        self.readings.first().filter(|_| matches!(self.standing, Standing::Clear | Standing::Guessed))
    }

    /// Whether it may be a remark, such as `(total)` or `(y)`. A slip such as `(furlngs)` is none, and nor is `(1000)`.
    pub fn may_be_none(&self) -> bool {
        match self.standing {
            Standing::Unknown(error) => error.suggestions().next().is_none(),
            Standing::Possible => !self.readings.iter().any(|reading| reading.unit.data.is_number()),
            _ => false,
        }
    }

    /// Whether another name could give it another meaning.
    pub fn depends_on_name(&self) -> bool {
        self.standing != Standing::Clear && !self.readings.is_empty()
    }

    /// Why it is not [settled](Self::settled), for the column called `name`.
    pub fn unsettled(&self, name: &str) -> Error {
        let spellings: Vec<String> = self.readings.iter().map(|reading| quoted(&reading.spelling)).collect();
        let text = quoted(&self.text);
        let error = match self.standing {
            Standing::Unknown(error) => return Error::new(error),
            Standing::Possible => Error::new(format!("{text} may be a unit or just a word")),
            _ => Error::new(format!("{text} may mean {}", spellings.join(" or "))),
        };
        let spelling = self.readings.first().map_or(&self.text, |reading| &reading.spelling).clone();
        error.with_remedy(Remedy::Unit { name: name.into(), spelling })
    }
}

impl Reading {
    /// `unit` is what `spelling` reads as.
    pub fn new(reader: &Reader<'_>, spelling: String, unit: ExactUnit) -> Self {
        let mut factors = RotaryFactors::default();
        let is_read = reader.unit_factors(&spelling, &mut |factor| factors.note(&factor, &spelling, reader)).is_ok();
        Self { radians_left_out: if is_read { factors.most_left_out(unit.data) } else { 0 }, spelling, unit }
    }

    fn of(reader: &Reader<'_>, inference: &Inference, text: &str) -> Option<Self> {
        let spelling = inference.respell(text).to_string();
        reader.exact_unit(&spelling).ok().map(|unit| Self::new(reader, spelling, unit))
    }
}

/// The readings of `text` that inference finds for these kinds.
fn inferred(reader: &Reader<'_>, text: &str, hints: &[Hint]) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    for hint in hints {
        let wanted = RawUnit { multiplier: 1.0, data: hint.data, mark: Commodity::NONE };
        let outcome = infer(reader, Side::Unit(text), Side::Known(wanted));
        for reading in outcome.readings().filter_map(|[source, _]| Reading::of(reader, source, text)) {
            let is_new = readings.iter().all(|known| known.unit.round() != reading.unit.round());
            readings.extend((is_new && reading.unit.data.has_same_base(hint.data)).then_some(reading));
        }
    }
    readings
}
