//! Which columns to convert, and to what. The command and the Python package share these rules.

use std::collections::HashMap;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use units_data::model::ExactUnit;
use units_data::model::dimension::{Base, UnitData};
use units_data::read::Reader;
use units_data::sheet::{
    self, Column, Content, Error, Heading, Reading, Standing, StatedUnit, is_missing, quoted, si_spelling,
};

use super::step::{Step, guess};
use crate::convert::{ConvertError, Converter};
use crate::registry::Registry;
use crate::system::System;
use crate::unit::PreciseUnit;

/// The most units of one column whose conversions are kept, so that memory stays constant.
const MOST_STEPS: usize = 1000;

/// What every column that has a unit is converted to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Every {
    /// The coherent SI unit, but for pure numbers, angles and levels.
    Si,
    /// The one unit that suits the column's values in this system.
    System(System),
}

/// What the user asks for.
pub struct Wishes<'a> {
    /// How to read and write units.
    pub registry: &'a Registry,
    /// How to convert to a unit that the user has named, with any assumptions or facts.
    pub converter: &'a dyn Fn(PreciseUnit, PreciseUnit) -> Result<Converter, ConvertError>,
    /// The target of the columns that `to` does not name.
    pub all: Option<Every>,
    /// The names of columns, each with its target.
    pub to: Vec<(String, String)>,
}

/// The conversion of one column.
pub struct Plan {
    /// What the column is called afterwards.
    pub heading: String,
    /// The index of the column that has each row's unit, and is to have the new one.
    pub unit_column: Option<usize>,
    column: Column,
    target: Target,
    /// The conversion of the rows that have no unit of their own.
    pub(super) of_heading: Option<Step>,
    /// Those of the others, by their unit.
    of_rows: HashMap<String, Option<Step>>,
}

enum Target {
    Named(StatedUnit),
    /// With some of the column's values.
    Every(Every, Vec<f64>),
}

/// The grammar with the options and the names of `registry`.
pub fn grammar(registry: &Registry) -> Reader<'_> {
    registry.reader()
}

/// The columns of a table that stands in no file, from each heading and what its cells are.
///
/// `units` has the names of columns, each with the unit that the user says it is in.
pub fn columns(
    registry: &Registry,
    headings: &[(&str, Content)],
    units: &[(String, String)],
) -> Result<Vec<Column>, Error> {
    let reader = registry.reader();
    let mut columns = sheet::columns(headings.iter().map(|&(text, content)| (Heading::read(&reader, text), content)));
    sheet::settle_decimal_marks(&mut columns, &[], reader.options.decimal, false);
    sheet::give_units(&reader, &mut columns, units)?;
    Ok(columns)
}

impl Wishes<'_> {
    /// The plan of each column, or `None` to keep it. `sample` gives some values of the column with an index.
    pub fn plan(&self, columns: &[Column], sample: &dyn Fn(usize) -> Vec<f64>) -> Result<Vec<Option<Plan>>, Error> {
        let every = |column: &Column| {
            let every = self.all.filter(|_| column.content != Content::Text)?;
            Some(Target::Every(every, if every == Every::Si { Vec::new() } else { sample(column.index) }))
        };
        let mut targets: Vec<Option<Target>> = columns.iter().map(every).collect();
        for (name, text) in &self.to {
            let column = Column::called(columns, name)?;
            let unit = StatedUnit::given(&self.registry.reader(), text).map_err(|error| column.locate(error))?;
            targets[column.index] = Some(Target::Named(unit));
        }
        let plan = |(column, target): (&Column, Option<Target>)| {
            target.map_or(Ok(None), |target| self.plan_column(column, target).map_err(|error| column.locate(error)))
        };
        columns.iter().zip(targets).map(plan).collect()
    }

    fn plan_column(&self, column: &Column, target: Target) -> Result<Option<Plan>, Error> {
        let heading = &column.heading;
        let has_units_in_cells = column.content == Content::Text && !heading.is_marked;
        let stated = heading.unit.as_ref().filter(|unit| column.unit_column.is_none() || unit.settled().is_some());
        let of_heading = stated.map(|unit| self.step(heading.name(), unit, &target)).transpose()?.flatten();
        let new_heading = match (&of_heading, &target) {
            _ if column.unit_column.is_some() => heading.text.clone(),
            (Some(step), _) => format!("{} ({})", heading.stem, step.to),
            (None, Target::Every(..)) => return Ok(None),
            (None, Target::Named(unit)) if has_units_in_cells => format!("{} ({})", heading.text, unit.text),
            (None, Target::Named(_)) => return Err(column.lacks_unit()),
        };
        let (unit_column, column) = (column.unit_column, column.clone());
        Ok(Some(Plan { heading: new_heading, unit_column, column, target, of_heading, of_rows: HashMap::new() }))
    }

    /// The conversion of values in the `stated` unit, or `None` to leave them.
    fn step(&self, name: &str, stated: &StatedUnit, target: &Target) -> Result<Option<Step>, Error> {
        let (source, to, text, converter) = match target {
            Target::Named(named) => {
                let (source, to, converter) = self.pair(name, stated, named)?;
                let is_ordinary = self.registry.reader().unit(&named.text) == Ok(to.unit.round());
                (source, to.clone(), if is_ordinary { &named.text } else { &to.spelling }.clone(), converter)
            }
            Target::Every(..) if stated.standing == Standing::InDoubt => return Err(stated.unsettled(name)),
            Target::Every(every, sample) => {
                let Some(source) = stated.settled() else { return Ok(None) };
                let to = self.in_system(*every, name, source, sample).filter(|to| unit_of(to) != unit_of(source));
                let Some((Ok(converter), to)) = to.map(|to| (Converter::new(unit_of(source), unit_of(&to)), to)) else {
                    return Ok(None);
                };
                (source, to.clone(), to.spelling, converter)
            }
        };
        let is_guess = stated.standing != Standing::Clear || source.spelling != stated.text;
        Ok(Some(Step::new(
            converter,
            [source, &to],
            [stated.text.clone(), text],
            is_guess.then(|| guess(&stated.text, source)),
        )))
    }

    /// The one reading of the stated unit that converts to a reading of the named one.
    fn pair<'r>(
        &self,
        name: &str,
        from: &'r StatedUnit,
        to: &'r StatedUnit,
    ) -> Result<(&'r Reading, &'r Reading, Converter), Error> {
        type Convert<'a> = &'a dyn Fn(PreciseUnit, PreciseUnit) -> Result<Converter, ConvertError>;
        // A conversion that takes nothing for granted comes first, and then one with the user's assumptions.
        for convert in [&Converter::new as Convert<'_>, self.converter] {
            let pairs = from.readings.iter().flat_map(|source| to.readings.iter().map(move |target| (source, target)));
            let mut fitting = pairs.filter(|(source, target)| convert(unit_of(source), unit_of(target)).is_ok());
            let Some((source, target)) = fitting.next() else { continue };
            if from.settled().is_none() && fitting.any(|(other, _)| unit_of(other) != unit_of(source)) {
                return Err(from.unsettled(name));
            }
            return Ok((source, target, (self.converter)(unit_of(source), unit_of(target)).map_err(Error::new)?));
        }
        let Some(source) = from.settled() else { return Err(from.unsettled(name)) };
        let error = to.readings.last().and_then(|target| (self.converter)(unit_of(source), unit_of(target)).err());
        Err(error.map_or_else(|| Error::new(format_args!("{} is no unit", quoted(&to.text))), Error::new))
    }

    /// The unit that `every` gives a column in `source`, if it gives one.
    fn in_system(&self, every: Every, name: &str, source: &Reading, sample: &[f64]) -> Option<Reading> {
        let (unit, data) = (unit_of(source), source.unit.data);
        let (to, spelling) = match every {
            Every::System(system) => (system.unit_for(unit, sample), Some(system.choice_for(unit, sample)?.spelling)),
            Every::Si if data.is_equation() || is_number_or_angle(data) => return None,
            Every::Si => {
                let coherent = PreciseUnit::from_parts(1.0, data.without_origin(), unit.commodity());
                // A torque has the bases of an energy, and the metric system knows which units are written for it.
                let metric = System::Metric.choice_for(unit, &[1.0 / unit.multiplier()]).map(|choice| choice.spelling);
                (coherent, si_spelling(name, coherent.data()).or(metric))
            }
        };
        let reader = self.registry.reader();
        let spelling = spelling.filter(|text| reader.unit(text) == Ok(to.to_raw()));
        let spelling = spelling.map_or_else(|| self.registry.display(to).to_string(), String::from);
        let exact = reader.exact_unit(&spelling).ok().filter(|exact| exact.round() == to.to_raw());
        Some(Reading::new(&reader, spelling, exact.unwrap_or(ExactUnit::from_raw(to.to_raw()))))
    }
}

impl Plan {
    /// The conversion of a row whose own unit is `unit_cell`, which is empty if it has none. `None` leaves the row as it is.
    ///
    /// `row_texts` gives the other texts of the row, which may settle a doubt as a name does.
    #[inline]
    pub fn step(
        &mut self,
        wishes: &Wishes<'_>,
        unit_cell: &str,
        row_texts: &dyn Fn() -> String,
    ) -> Result<Option<&Step>, Error> {
        if !is_missing(unit_cell) {
            return self.step_of_row(wishes, unit_cell, row_texts);
        }
        match (&self.of_heading, &self.target) {
            (None, Target::Named(_)) => Err(self.column.lacks_unit()),
            (step, _) => Ok(step.as_ref()),
        }
    }

    fn step_of_row(
        &mut self,
        wishes: &Wishes<'_>,
        unit_cell: &str,
        row_texts: &dyn Fn() -> String,
    ) -> Result<Option<&Step>, Error> {
        let mut key = String::from(unit_cell);
        if !self.of_rows.contains_key(&key) {
            let name = self.column.heading.name();
            let stated =
                StatedUnit::in_cell(&wishes.registry.reader(), unit_cell, &|| format!("{name} {}", row_texts()));
            // What one row's texts settle does not hold for the next.
            if stated.depends_on_name() {
                key.clear();
            }
            let step = wishes.step(name, &stated, &self.target).map_err(|error| self.column.locate(error))?;
            if self.of_rows.len() == MOST_STEPS {
                self.of_rows.clear();
            }
            self.of_rows.insert(key.clone(), step);
        }
        Ok(self.of_rows[&key].as_ref())
    }
}

fn unit_of(reading: &Reading) -> PreciseUnit {
    PreciseUnit::from_raw(reading.unit.round())
}

/// Whether `data` has no bases but radians and counts.
fn is_number_or_angle(data: UnitData) -> bool {
    Base::LIST.iter().all(|base| matches!(base, Base::Radian | Base::Count) || data.power(*base).is_zero())
}
