//! Finding the separator, and the rows that head the table. All above them is a title.
//!
//! A header is a row of text above rows of values. Each such row is tried under each separator, and the one that best
//! explains the values below it wins.

use core::iter;
use std::format;
use std::vec::Vec;

use super::cell::Look;
use super::error::{Error, Remedy};
use super::heading::Heading;
use super::lines::Line;
use super::record::Record;
use super::split::Splitter;
use super::stated::{Standing, StatedUnit};
use crate::read::Reader;
use crate::tables::sheets::NO_UNIT;

/// Where two serve alike, as for one column, the first is taken, which leaves a decimal comma in its number.
const SEPARATORS: [u8; 5] = [b';', b'\t', b'|', b',', b' '];
/// How many rows are searched for the header, not counting comments.
const MOST_ROWS: usize = 500;
/// How many rows below a header show what its columns hold.
const SAMPLE: usize = 20;

pub(super) struct Header {
    pub separator: u8,
    /// The names, and then any units, rules and further rows of text.
    pub rows: Vec<Record>,
    /// The index of the row of units among those.
    pub row_of_units: Option<usize>,
    pub headings: Vec<Heading>,
    rank: Rank,
    /// Whether it heads a table beyond doubt, and not a few settings in the title.
    is_convincing: bool,
}

/// What decides between headers, in this order. More is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// Whether it has room for the first row of values, and names most of that row's cells.
    fits: bool,
    has_values: bool,
    is_no_comment: bool,
    /// How many columns of numbers it gives a unit.
    units: usize,
    /// How many columns of values it gives a name.
    named_values: usize,
    names: usize,
    follows_gap: bool,
}

impl Header {
    /// Finds the header in `lines`, or reads the one on the line that the user has `chosen`.
    pub fn find(reader: &Reader<'_>, lines: &[Line], chosen: Option<u64>) -> Result<Self, Error> {
        // Excel takes a first line such as `sep=;` for the name of the separator.
        let named = lines.first().and_then(|line| match line.text.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
            &[separator] => Some(separator),
            _ => None,
        });
        let (separators, lines) =
            if named.is_some() { (named.as_slice(), &lines[1..]) } else { (&SEPARATORS[..], lines) };
        let best = separators.iter().filter_map(|separator| Top::new(reader, lines, *separator, chosen).header(chosen));
        better(None, best).ok_or_else(|| match chosen {
            Some(line) => Error::new(format!("no row starts on line {line}, among the first {}", lines.len())),
            None if lines.iter().all(|line| line.text.trim().is_empty()) => Error::new("the sheet is empty"),
            None => {
                Error::new("there is no header, such as `Altitude (ft), Density (kg/m^3)`").with_remedy(Remedy::Header)
            }
        })
    }

    pub fn line(&self) -> u64 {
        self.rows[0].line
    }

    pub fn last_line(&self) -> u64 {
        self.rows[self.rows.len() - 1].last_line
    }
}

/// A row at the top of a file.
struct Row {
    record: Record,
    looks: Vec<Look>,
}

impl Row {
    fn look(&self, index: usize) -> Look {
        self.looks.get(index).copied().unwrap_or(Look::Empty)
    }
}

/// The top of a file, under one separator.
struct Top<'a> {
    reader: &'a Reader<'a>,
    separator: u8,
    rows: Vec<Row>,
}

impl<'a> Top<'a> {
    fn new(reader: &'a Reader<'a>, mut lines: &[Line], separator: u8, chosen: Option<u64>) -> Self {
        lines = &lines[lines.partition_point(|line| Some(line.number) < chosen)..];
        let mut splitter = Splitter::new(separator);
        let mut counted = 0;
        let records = iter::from_fn(|| Record::read(&mut lines, &mut splitter).ok()?).take_while(|record| {
            counted += usize::from(!record.starts_with_hash);
            counted <= MOST_ROWS
        });
        let rows = records.map(|record| Row { looks: record.cells().map(Look::of).collect(), record }).collect();
        Self { reader, separator, rows }
    }

    /// The first header that is convincing, or else the best.
    fn header(&self, chosen: Option<u64>) -> Option<Header> {
        let next_data = |from: usize| (from..self.rows.len()).find(|index| self.is_data(*index));
        if chosen.is_some() {
            return self.at(0, next_data(1).unwrap_or(1)).filter(|header| Some(header.line()) == chosen);
        }
        let (mut best, mut start) = (None::<Header>, 0);
        while !best.as_ref().is_some_and(|best| best.is_convincing)
            && let Some(data) = next_data(start)
        {
            best = better(best, (start..data).filter_map(|index| self.at(index, data)));
            start = data + 1;
        }
        // With no values at all, as where each cell is like `5 kg`, the first of the widest rows is the header.
        let has_no_values = start == 0 && self.separator != b' ';
        better(best, (0..self.rows.len().min(SAMPLE)).filter(|_| has_no_values).filter_map(|it| self.at(it, it + 1)))
    }

    /// Whether the row at `index` has values, and cannot be a part of a header.
    fn is_data(&self, index: usize) -> bool {
        let Row { record, looks } = &self.rows[index];
        if record.starts_with_hash || !looks.iter().any(|look| look.is_value()) {
            return false;
        }
        let has = |wanted: Look, test: &dyn Fn(&str) -> bool| {
            record.cells().zip(looks).any(|(it, look)| *look == wanted && test(it))
        };
        // A row of units may have `1` or `1e-3` for a pure number.
        let may_be_units = !has(Look::Number, &|cell| cell != "1" && !cell.starts_with("1e-"))
            && !has(Look::Digits, &|_| true)
            && has(Look::Text, &|cell| self.reader.unit(cell).is_ok());
        // Names may be numbers, as in `Time (s), 1, 2`.
        let may_be_names = looks[0] == Look::Text
            && self.rows.get(index + 1).is_some_and(|next| next.look(0) == Look::Number)
            && has_marked_unit(self.reader, record.cell(0));
        !may_be_units && !may_be_names
    }

    /// The header whose names are the row at `index`, if the values start at the row `data`.
    fn at(&self, index: usize, data: usize) -> Option<Header> {
        let names = self.rows.get(index)?;
        let below = self.rows.iter().enumerate().skip(data).filter(|(_, row)| !row.record.starts_with_hash);
        let sample: Vec<&Row> =
            below.take(SAMPLE).take_while(|(index, _)| *index == data || self.is_data(*index)).map(|it| it.1).collect();
        let columns = Sample::new(&sample, names.looks.len());

        let mut text_rows = self.rows.get(index + 1..data).unwrap_or_default().iter().peekable();
        let mut rows = Vec::from([names.record.clone()]);
        // Comments between the rows of a header are passed over, unless the header is itself written as comments.
        let mut next_if = |test: &dyn Fn(&Row) -> bool| {
            while text_rows.next_if(|row| row.record.starts_with_hash && !names.record.starts_with_hash).is_some() {}
            let row = text_rows.next_if(|row| test(row))?;
            rows.push(row.record.clone());
            Some(row)
        };
        while next_if(&is_rule).is_some() {}
        let units = next_if(&|row| self.is_row_of_units(row, names, &columns));
        let heading =
            |(index, name)| Heading::over_unit(self.reader, name, units.map_or("", |it| it.record.cell(index)));
        let mut headings: Vec<Heading> = names.record.cells().enumerate().map(heading).collect();
        while next_if(&|row| is_rule(row) || units.is_some() && columns.is_described_by(row)).is_some() {}

        let width = sample.first().map_or(0, |row| row.record.width());
        // Empty cells at the end of the names are padding, unless there are values below them.
        let widest = self.rows.iter().skip(data).map(|row| row.record.width()).max().unwrap_or(0);
        headings.truncate(names.record.width().max(widest));
        let count = |test: &dyn Fn(usize) -> bool| (0..headings.len()).filter(|index| test(*index)).count();
        let has_unit = |index: usize| columns.looks[index] == Look::Number && headings[index].has_unit();
        let name_count = count(&|index| !matches!(names.look(index), Look::Empty | Look::Missing));
        let rank = Rank {
            fits: width <= headings.len() && 2 * name_count >= width,
            has_values: columns.looks.iter().any(|look| look.is_value()),
            is_no_comment: !names.record.starts_with_hash,
            units: count(&has_unit),
            named_values: count(&|index| columns.looks[index].is_value() && names.look(index) == Look::Text),
            names: name_count,
            follows_gap: names.record.follows_gap,
        };
        // Any sentence has spaces, so they part the cells only if every row has as many.
        if self.separator == b' ' && (width < 2 || sample.iter().any(|row| row.looks.len() != names.looks.len())) {
            return None;
        }
        // Settings start each row with a word, or have one row of values.
        let is_long = width > 1 && sample.iter().filter(|row| row.look(0).is_value()).count() > 1;
        let is_convincing = rank.fits && (is_long || count(&|index| has_unit(index) && headings[index].is_marked) > 0);
        let row_of_units = units.and_then(|units| rows.iter().position(|row| row.line == units.record.line));
        Some(Header { separator: self.separator, rows, row_of_units, headings, rank, is_convincing })
    }

    /// Whether `row` has units above the columns of numbers. A few that do not read will get their own errors.
    fn is_row_of_units(&self, row: &Row, names: &Row, columns: &Sample) -> bool {
        let (mut read, mut unread) = (0, 0);
        for index in (0..columns.looks.len()).filter(|index| columns.looks[*index] == Look::Number) {
            let cell = row.record.cell(index).trim_start_matches('#');
            let cell = cell.strip_prefix(['(', '[']).and_then(|it| it.strip_suffix([')', ']'])).unwrap_or(cell);
            if row.look(index) == Look::Text && !NO_UNIT.has(cell) {
                let unit = StatedUnit::read(self.reader, cell, names.record.cell(index));
                *(if matches!(unit.standing, Standing::Unknown(_)) { &mut unread } else { &mut read }) += 1;
            }
        }
        row.record.width() <= names.looks.len() && (read > unread || read > 1 && 2 * read > unread)
    }
}

/// What the first rows of values show of each column.
struct Sample {
    /// The commonest of a number, other digits and text, or `Empty` if there are none.
    looks: Vec<Look>,
}

impl Sample {
    fn new(rows: &[&Row], width: usize) -> Self {
        let commonest = |index| {
            let count = |look: &Look| rows.iter().filter(|row| row.look(index) == *look).count();
            [Look::Text, Look::Digits, Look::Number].into_iter().filter(|look| count(look) > 0).max_by_key(count)
        };
        Self { looks: (0..width).map(|index| commonest(index).unwrap_or(Look::Empty)).collect() }
    }

    /// Whether `row` says more about the columns, as a logger's `Avg, Avg, Smp` does. `Ford, warm` is a row of data.
    fn is_described_by(&self, row: &Row) -> bool {
        let pairs = || self.looks.iter().zip(&row.looks);
        let over_values = pairs().filter(|(column, look)| column.is_value() && **look == Look::Text).count();
        let over_text = pairs().filter(|(column, look)| !column.is_value() && **look == Look::Text).count();
        over_values > over_text && !row.looks.iter().any(|look| look.is_value())
    }
}

/// Whether a row only rules the header off, or gives the width and type of each column as `5s 20d 14n` does in the
/// files of the US Geological Survey.
fn is_rule(row: &Row) -> bool {
    let is_format = |cell: &str| cell.strip_suffix(['s', 'd', 'n']).is_some_and(|width| width.parse::<u8>().is_ok());
    let is_line = |cell: &str| cell.trim_matches(['-', '=', '_', ':', '+', ' ']).is_empty();
    row.record.cells().all(is_line) || row.looks.len() > 2 && row.record.cells().all(is_format)
}

/// Whether `cell` is a heading such as `Depth (m)`. `pear (ripe)` is not.
pub(super) fn has_marked_unit(reader: &Reader<'_>, cell: &str) -> bool {
    let heading = Heading::read(reader, cell);
    heading.is_marked && heading.has_unit()
}

/// The first of the best.
fn better(best: Option<Header>, others: impl Iterator<Item = Header>) -> Option<Header> {
    best.into_iter().chain(others).reduce(|best, other| if other.rank > best.rank { other } else { best })
}
