//! The name and the unit at the top of one column.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::name::{narrowed, snake_case};
use super::stated::{Standing, StatedUnit};
use super::suffix;
use crate::read::Reader;
use crate::tables::sheets::{INTRODUCING, JOINING, NO_UNIT};

/// The top of a column, taken apart.
#[derive(Clone, Debug)]
pub struct Heading {
    /// All of it, on one line.
    pub text: String,
    /// What is left without the unit.
    pub stem: String,
    /// What stands in the place of a unit, unless that is surely none.
    pub unit: Option<StatedUnit>,
    /// The name up to what marks a unit: brackets at the end, ` / ` or a sign. Without those it is the whole text.
    ///
    /// A unit with no mark is a part of this name. So a field called `mass_g` states its unit, and may be a bare number.
    pub long_name: String,
    /// Whether the unit has such a mark, or a cell of its own.
    pub is_marked: bool,
}

impl Heading {
    /// Reads `Altitude (ft)`, `density [slug/ft^3]`, `T / K`, `Oil °C`, `mass_g` or a name alone.
    pub fn read(reader: &Reader<'_>, cell: &str) -> Self {
        let text = one_line(cell);
        let narrow = narrowed(&text);
        let before_sign =
            || Some(narrow.split_at(narrow.find(['%', '‰', '°', '℃', '℉'])?)).filter(|it| !it.0.is_empty());
        let marked = split_brackets(&narrow).or_else(|| narrow.split_once(" / ")).or_else(before_sign);
        let (name, unit) =
            marked.map_or((&*narrow, ""), |(name, unit)| (name.trim().trim_end_matches([',', '_', '/']), unit));
        let heading = Self::of_parts(reader, text, name, unit.trim());
        if heading.unit.as_ref().is_some_and(|unit| !matches!(unit.standing, Standing::Unknown(_))) {
            return heading;
        }
        // What was marked is a remark, as in `Temp, °F (logger 2)`, so a unit may stand elsewhere.
        match Self::unmarked(reader, name) {
            Some((stem, unit)) if marked.is_none() => Self { stem, unit: Some(unit), is_marked: false, ..heading },
            Some((stem, unit)) if unit.standing != Standing::Possible => {
                let stem = format!("{stem} {}", narrow[name.len()..].trim_start_matches([',', '_', ' ']));
                Self { stem, unit: Some(unit), ..heading }
            }
            _ => heading,
        }
    }

    /// A name with its unit in the cell below, in brackets or not.
    pub(super) fn over_unit(reader: &Reader<'_>, name: &str, cell: &str) -> Self {
        let (name, narrow) = (Self::read(reader, name), narrowed(&one_line(cell)));
        let unit = split_brackets(&narrow).filter(|(before, _)| before.is_empty()).map_or(&*narrow, |it| it.1.trim());
        // Where the name has a unit in brackets already, the cell below says it again or is a remark.
        if unit.is_empty()
            || NO_UNIT.has(unit)
            || name.is_marked && name.unit.as_ref().is_some_and(|it| it.settled().is_some())
        {
            return name;
        }
        Self::of_parts(reader, format!("{} ({unit})", name.text), &narrowed(&name.text), unit)
    }

    fn of_parts(reader: &Reader<'_>, text: String, name: &str, unit: &str) -> Self {
        let is_unit = !unit.is_empty() && !NO_UNIT.has(unit) && !is_date_format(unit);
        let unit = is_unit.then(|| StatedUnit::read(reader, unit, name));
        // Engine logs write `Gear (Gear)` for a column that has no unit.
        let is_echo =
            |unit: &StatedUnit| unit.readings.is_empty() && snake_case(name).ends_with(&snake_case(&unit.text));
        let unit = unit.filter(|unit| !is_echo(unit));
        // `Temperature in °C`.
        let stem = name
            .rsplit_once(' ')
            .filter(|(_, last)| INTRODUCING.has_exactly(last) && text.ends_with(|end| !")]".contains(end)));
        Self {
            stem: stem.map_or(name, |(stem, _)| stem).into(),
            text,
            long_name: name.into(),
            is_marked: unit.is_some(),
            unit,
        }
    }

    /// A unit inside a name, as in `Force (N) peak`, `Temp, °F` and `mass_g`.
    fn unmarked(reader: &Reader<'_>, name: &str) -> Option<suffix::Split> {
        let in_brackets = || {
            let (head, rest) = name.split_at(name.rfind([')', ']'])? + 1);
            split_brackets(head).map(|(before, unit)| (format!("{}{rest}", before.trim_end()), unit))
        };
        let after_sign = || {
            let (stem, unit) = name.split_at(name.find(['%', '‰', '°', '℃', '℉'])?);
            Some((stem.trim_end_matches([',', '_', ' ']).into(), unit))
        };
        let read = |(stem, unit): (String, &str)| {
            let unit = Self::of_parts(reader, String::new(), &stem, unit.trim()).unit?;
            (!stem.is_empty() && !matches!(unit.standing, Standing::Unknown(_))).then_some((stem, unit))
        };
        in_brackets().and_then(read).or_else(|| after_sign().and_then(read)).or_else(|| suffix::split(reader, name))
    }

    /// What the column is called. A suffix that may be no unit stays a part of it, as in `flow_in`.
    pub fn name(&self) -> &str {
        let is_possible = self.unit.as_ref().is_some_and(|unit| unit.standing == Standing::Possible);
        if is_possible { &self.long_name } else { &self.stem }
    }

    /// Whether it has a unit, though perhaps one that is in doubt.
    pub fn has_unit(&self) -> bool {
        self.unit.as_ref().is_some_and(|unit| unit.settled().is_some() || unit.standing == Standing::InDoubt)
    }

    /// Takes the unit for a part of the name after all.
    pub(super) fn drop_unit(&mut self) {
        (self.unit, self.stem) = (None, self.long_name.clone());
    }
}

/// `cell` with single spaces for its line ends, and without the `#` that makes a comment of a header.
pub(super) fn one_line(cell: &str) -> String {
    let after_hash = cell.strip_prefix('#').map(str::trim_start);
    // In `# of parts` it means a number.
    let starts_name = |rest: &&str| {
        rest.split(' ').next().is_some_and(|word| word.starts_with(char::is_alphabetic) && !JOINING.has(word))
    };
    after_hash.filter(starts_name).unwrap_or(cell).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What stands before and inside the brackets that end `text`. They may hold more brackets: `c (J/(kg K))`.
fn split_brackets(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_suffix([')', ']'])?;
    let mut depth = 1;
    let start = inside.rfind(|letter| {
        depth += i32::from(matches!(letter, ')' | ']')) - i32::from(matches!(letter, '(' | '['));
        depth == 0
    })?;
    // In `c / J/(kg K)` the brackets are a part of the unit.
    (!inside[..start].ends_with(['/', '*', '^'])).then(|| (&inside[..start], &inside[start + 1..]))
}

/// Whether `text` is a pattern such as `MM/DD/YYYY`, `m/d/y` or `hh:mm`, and not a unit such as `mm/d`.
fn is_date_format(text: &str) -> bool {
    let text = text.to_lowercase();
    let fields: Vec<&str> = text.split(['/', '-', '.', ':', ' ', '_']).filter(|field| !field.is_empty()).collect();
    let has_doubled_letter = ["yy", "dd", "hh", "ss", "mmm"].iter().any(|pair| text.contains(pair));
    let has_three_fields = ["d", "m", "y"].iter().all(|letter| fields.contains(letter));
    let is_pattern = fields.iter().all(|field| field.chars().all(|letter| "ymdhstzf0".contains(letter)));
    is_pattern && (has_doubled_letter || has_three_fields || text.contains(':'))
}
