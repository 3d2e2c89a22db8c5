//! What the columns hold, their decimal marks, and which hold the units of others.

use std::borrow::Cow;
use std::collections::HashSet;
use std::format;
use std::string::String;
use std::sync::OnceLock;
use std::vec::Vec;

use super::cell::{Look, Number, Numeral, number, split_bound, split_unit, ungrouped};
use super::error::{Error, Remedy, quoted};
use super::heading::Heading;
use super::name::{narrowed, snake_case, words};
use super::record::Record;
use super::stated::{Standing, StatedUnit};
use crate::read::{DecimalMark, Reader};
use crate::tables::sheets::{JOINING, UNIT_COLUMNS, VALUE_COLUMNS};

/// What the cells of a column are, as far as the look-ahead shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    /// At least half of those that have a value are numbers.
    Numbers,
    /// Words, dates or the like.
    Text,
    /// None has a value.
    Nothing,
}

/// One column of a table.
#[derive(Clone, Debug)]
pub struct Column {
    /// Counted from 0.
    pub index: usize,
    /// Its name and unit.
    pub heading: Heading,
    /// What its cells are.
    pub content: Content,
    /// The index of the column that gives each row's unit. The heading's unit then serves where that is empty.
    pub unit_column: Option<usize>,
    /// Set by the user, by the look-ahead, or else by the first cell that shows one.
    decimal: OnceLock<DecimalMark>,
    /// Whether `1.250` is taken to have decimals while the decimal mark is open.
    assumes_point: bool,
}

/// The columns with these headings and contents.
pub fn columns(headings: impl IntoIterator<Item = (Heading, Content)>) -> Vec<Column> {
    let column = |(index, (mut heading, content)): (usize, (Heading, Content))| {
        if content == Content::Text && !heading.is_marked {
            heading.drop_unit();
        }
        Column { index, heading, content, unit_column: None, decimal: OnceLock::new(), assumes_point: true }
    };
    let mut columns: Vec<Column> = headings.into_iter().enumerate().map(column).collect();
    doubt_lettered_series(&mut columns);
    for index in 0..columns.len() {
        if let Some(served) = served_by(&columns, index) {
            columns[served].unit_column = Some(index);
        }
    }
    columns
}

/// In `current_a, current_b, current_c` the letters count the columns, and `a` is no ampere.
fn doubt_lettered_series(columns: &mut [Column]) {
    let with_b = |column: &Column| column.heading.text.to_lowercase().strip_suffix('b').map(String::from);
    let stems: HashSet<String> = columns.iter().filter_map(with_b).collect();
    for Column { heading, .. } in columns {
        let is_lettered =
            heading.text.to_lowercase().strip_suffix(['a', 'b', 'c']).is_some_and(|stem| stems.contains(stem));
        if let Some(unit) = heading.unit.as_mut().filter(|unit| is_lettered && unit.text.len() == 1) {
            unit.standing = Standing::Possible;
        }
    }
}

/// The column whose units the one at `index` holds, if it is called `Unit`, `depth_unit` or the like.
fn served_by(columns: &[Column], index: usize) -> Option<usize> {
    let name = words(&columns[index].heading.text);
    let position =
        name.iter().position(|word| UNIT_COLUMNS.has(word)).filter(|_| columns[index].content == Content::Text)?;
    let rest = [&name[..position], &name[position + 1..]].concat();
    let is_free = |column: &&Column| {
        column.content != Content::Text && column.unit_column.is_none() && !column.heading.has_unit()
    };
    // The name counts most, then a word such as `Result`, then being next to it, and then being on its left.
    let rank = |column: &&Column| {
        let words = words(&column.heading.text);
        let is_namesake = !rest.is_empty() && rest.first() == words.first();
        let shared = words.iter().filter(|word| is_namesake && rest.contains(word)).count();
        let is_value = words.last().is_some_and(|word| VALUE_COLUMNS.has(word));
        (shared, is_value, usize::MAX - column.index.abs_diff(index), column.index < index)
    };
    let best = columns.iter().filter(is_free).max_by_key(rank)?;
    let (shared, is_value, ..) = rank(&best);
    // `Business unit` serves no column.
    let is_general = rest.iter().all(|word| UNIT_COLUMNS.has(word) || VALUE_COLUMNS.has(word) || JOINING.has(word));
    (shared > 0 || is_general && (is_value || best.index.abs_diff(index) == 1)).then_some(best.index)
}

/// The one column that is called `name`. Its whole heading counts before its name without the unit.
pub fn find_column<'a>(columns: &'a [Column], name: &str) -> Result<Option<&'a Column>, Error> {
    let (text, field) = (narrowed(name), snake_case(name));
    let tests: [&dyn Fn(&Heading) -> bool; 6] = [
        &|heading| narrowed(&heading.text) == text,
        &|heading| heading.long_name == text,
        &|heading| snake_case(&heading.long_name) == field,
        &|heading| snake_case(heading.name()) == field || snake_case(&heading.text) == field,
        &|heading| snake_case(&heading.stem) == field,
        &|heading| {
            heading.stem.split_once(['(', '[']).is_some_and(|(before_remark, _)| snake_case(before_remark) == field)
        },
    ];
    for test in tests {
        match columns.iter().filter(|column| test(&column.heading)).collect::<Vec<_>>()[..] {
            [] => {}
            [column] => return Ok(Some(column)),
            _ => return Err(Column::not_found(columns, "more than one column", name)),
        }
    }
    Ok(None)
}

/// Gives each column that `units` names the unit that the user says it is in.
pub fn give_units(reader: &Reader<'_>, columns: &mut [Column], units: &[(String, String)]) -> Result<(), Error> {
    for (name, text) in units {
        let column = &mut columns[Column::called(columns, name)?.index];
        let unit = StatedUnit::given(reader, text).map_err(|error| column.locate(error))?;
        let heading = &mut column.heading;
        // With `flow_in=L/s`, the `in` stays a part of the name.
        let is_stated = |old: &StatedUnit| {
            old.readings.iter().any(|old| unit.readings.iter().any(|new| new.unit.round() == old.unit.round()))
        };
        if !heading.unit.as_ref().is_some_and(is_stated) {
            heading.stem = heading.name().into();
        }
        (heading.unit, heading.is_marked) = (Some(unit), true);
        if column.content == Content::Text {
            column.content = Content::Numbers;
        }
    }
    Ok(())
}

impl Content {
    /// What these cells are.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let (mut numbers, mut others) = (0, 0);
        for look in cells.map(Look::of) {
            numbers += usize::from(look == Look::Number);
            others += usize::from(matches!(look, Look::Digits | Look::Text));
        }
        match (numbers, others) {
            (0, 0) => Self::Nothing,
            _ if numbers >= others => Self::Numbers,
            _ => Self::Text,
        }
    }
}

/// Settles each column's decimal mark: by the user's `choice`, by its own cells, or else by those of all the others.
pub fn settle_decimal_marks(columns: &mut [Column], rows: &[Record], choice: DecimalMark, has_semicolons: bool) {
    let mut shown = Vec::new();
    // Semicolons are what spreadsheets put between decimal commas, so only there may a point part thousands.
    let mut assumes_point = !has_semicolons;
    for column in columns.iter().filter(|column| column.content == Content::Numbers && choice == DecimalMark::Either) {
        for cell in rows.iter().map(|row| split_bound(row.cell(column.index)).1) {
            match Numeral::of(cell) {
                Numeral::Telling(mark, _) => {
                    shown.push(*column.decimal.get_or_init(|| mark));
                    break;
                }
                Numeral::Either(..) => assumes_point &= !cell.contains(','),
                _ => {}
            }
        }
    }
    shown.extend((choice != DecimalMark::Either).then_some(choice));
    shown.dedup();
    for column in columns {
        column.assumes_point = assumes_point && shown.is_empty();
        if let [mark] = shown[..] {
            column.decimal = mark.into();
        }
    }
}

impl Column {
    /// The one column that is called `name`.
    pub fn called<'a>(columns: &'a [Self], name: &str) -> Result<&'a Self, Error> {
        find_column(columns, name)?.ok_or_else(|| Self::not_found(columns, "no column", name))
    }

    fn not_found(columns: &[Self], fault: &str, name: &str) -> Error {
        let known: Vec<String> = columns.iter().map(|column| quoted(&column.heading.text)).collect();
        Error::new(format!("there is {fault} called {}; the headings are {}", quoted(name), known.join(", ")))
    }

    /// `error` with this column as its place.
    pub fn locate(&self, error: Error) -> Error {
        error.in_column(self.index, self.heading.name())
    }

    /// The error for a column that names no unit where one is needed.
    pub fn lacks_unit(&self) -> Error {
        let remedy = Remedy::Unit { name: self.heading.name().into(), spelling: "UNIT".into() };
        self.locate(Error::new("no unit is stated").with_remedy(remedy))
    }

    /// Whether it has neither a heading nor a cell, as a spreadsheet's margin has not.
    pub fn is_blank(&self) -> bool {
        self.heading.text.is_empty() && self.content == Content::Nothing
    }

    /// Whether a bare number may take the cells as they stand, in a field that has this `name` or none.
    ///
    /// It may not if that would drop a unit in silence. The field `mass_g` keeps its unit, and `mass` does not.
    pub fn may_be_bare(&self, name: Option<&str>) -> bool {
        let heading = &self.heading;
        let has_long_name = name.is_none_or(|name| snake_case(name) == snake_case(&heading.long_name));
        let is_in_name = !heading.is_marked && (has_long_name || !heading.has_unit());
        self.unit_column.is_some() || is_in_name || heading.unit.as_ref().is_none_or(StatedUnit::may_be_none)
    }

    /// The number in `cell`, under the column's decimal mark.
    #[inline]
    pub fn number(&self, cell: &str) -> Result<Number, Error> {
        let quick = match self.decimal.get() {
            Some(DecimalMark::Point) => number(cell, DecimalMark::Point),
            Some(_) if !cell.contains('.') => number(cell, DecimalMark::Comma),
            _ => None,
        };
        quick.map_or_else(|| self.number_or_fault(cell), Ok)
    }

    /// The number in `cell`, and the unit that follows it if the column has none: `5 kg`.
    ///
    /// Under a heading's unit, a cell may only repeat that. The `J` of `0.5 J` is more often a remark than a joule.
    #[inline]
    pub fn measurement<'a>(&self, cell: &'a str) -> Result<(Number, Option<&'a str>), Error> {
        self.number(cell).map(|number| (number, None)).or_else(|error| match (split_unit(cell), &self.heading.unit) {
            (Some((number, unit)), Some(stated)) if unit == stated.text => Ok((self.number(number)?, None)),
            (Some((number, unit)), _) if !self.heading.has_unit() && self.unit_column.is_none() => {
                Ok((self.number(number)?, Some(unit)))
            }
            _ => Err(error),
        })
    }

    fn number_or_fault(&self, cell: &str) -> Result<Number, Error> {
        let fault = |fault: &str| self.locate(Error::new(format!("{} {fault}", quoted(cell))));
        match Numeral::of(cell) {
            Numeral::None if cell.is_empty() => Err(self.locate(Error::new("the cell is empty"))),
            Numeral::None => Err(fault("is not a number")),
            Numeral::Whole(number) => Ok(number),
            Numeral::Telling(mark, number) => match self.decimal.get_or_init(|| mark) {
                known if *known == mark => Ok(number),
                DecimalMark::Comma => Err(fault("does not have the file's decimal comma")),
                _ => Err(fault("does not have the file's decimal point")),
            },
            Numeral::Either(by_point, by_comma) => {
                if self.assumes_point && !cell.contains(',') {
                    self.decimal.get_or_init(|| DecimalMark::Point);
                }
                match self.decimal.get() {
                    Some(DecimalMark::Comma) => Ok(by_comma),
                    Some(_) => Ok(by_point),
                    None => Err(fault("could have decimals or thousands").with_remedy(Remedy::Decimal)),
                }
            }
        }
    }

    /// A number or a bound with a decimal point and no groups, and any other cell as it is.
    #[inline]
    pub fn with_decimal_point<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>, Error> {
        let is_clean = |byte: u8| {
            byte.is_ascii_digit()
                || b"+-eE".contains(&byte)
                || byte == b'.' && self.decimal.get() == Some(&DecimalMark::Point)
        };
        let (sign, size) = split_bound(cell);
        if size.bytes().all(is_clean) || self.content == Content::Text {
            return Ok(cell.into());
        }
        match self.number(size) {
            Ok(_) => Ok(format!("{sign}{}", ungrouped(size, self.decimal.get().copied().unwrap_or_default())).into()),
            Err(error) if error.remedy().is_some() => Err(error),
            Err(_) => Ok(cell.into()),
        }
    }
}
