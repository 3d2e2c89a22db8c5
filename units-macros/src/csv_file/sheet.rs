//! Finding the separator, the header and the rows of a file.

use units_data::model::Domain;

use super::heading::Heading;
use super::numbers::is_number;
use crate::read::reader;

/// Where two serve alike, as for one column, the first is taken, which leaves a decimal comma in its number.
const SEPARATORS: [u8; 4] = [b';', b'\t', b'|', b','];
/// How many rows are searched for the header.
const MOST_TITLE_ROWS: usize = 100;

/// A row with something in it.
pub struct Record {
    /// Where it starts in the file, counted from 1.
    pub line: u32,
    /// Trimmed, and with no empty ones at the end.
    cells: Vec<String>,
}

impl Record {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    /// The cell that calls this row a sum or a mean of the others, if one does.
    pub fn total_label(&self) -> Option<&str> {
        const LABELS: [&str; 10] =
            ["total", "totals", "grand total", "sum", "average", "mean", "summe", "gesamt", "totale", "totaal"];
        let is_label = |cell: &&str| LABELS.contains(&cell.trim_end_matches(':').to_lowercase().as_str());
        self.cells.iter().map(String::as_str).find(is_label)
    }

    fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| is_number(cell))
    }
}

pub struct Sheet {
    separator: u8,
    pub header_line: u32,
    pub headings: Vec<Heading>,
    /// Those below the header.
    pub records: Vec<Record>,
}

impl Sheet {
    /// The header is the first of the rows that, under any separator, name the most units. All above it is a title.
    pub fn read(text: &str, domain: Domain) -> Result<Self, String> {
        let headers = SEPARATORS.into_iter().flat_map(|separator| {
            let top: Vec<Record> = records(text, separator).take(MOST_TITLE_ROWS).collect();
            (0..top.len())
                .filter_map(move |index| Self::with_header(separator, &top[index], top.get(index + 1), domain))
        });
        // Of equals, `max_by_key` would take the last.
        let best = headers.min_by_key(|(sheet, _)| std::cmp::Reverse(sheet.rank()));
        let (mut sheet, last_header_line) =
            best.ok_or("there is no header, such as `Altitude (ft), Density (kg/m^3)`")?;

        sheet.records = records(text, sheet.separator).filter(|record| record.line > last_header_line).collect();
        let width = sheet.headings.len();
        match sheet.records.iter().find(|record| record.cells.len() > width) {
            Some(Record { line, cells }) => {
                Err(format!("line {line} has {} cells, but the header has {width}", cells.len()))
            }
            None if sheet.records.is_empty() => Err("there are no rows below the header".to_owned()),
            None => Ok(sheet),
        }
    }

    /// The sheet that `names` would head, still with no rows, and the header's last line. That is `next` if it holds
    /// the units.
    fn with_header(separator: u8, names: &Record, next: Option<&Record>, domain: Domain) -> Option<(Self, u32)> {
        if names.has_number() {
            return None;
        }
        let sheet = |headings| Self { separator, header_line: names.line, headings, records: Vec::new() };
        let alone: Vec<Heading> = names.cells.iter().map(|cell| Heading::new(cell)).collect();
        if let Some(units) = next.filter(|next| next.cells.len() <= names.cells.len())
            && alone.iter().all(|heading| heading.unit.is_none())
            && units.cells.iter().all(|cell| cell == "1" || !is_number(cell))
        {
            let over = |(index, name): (usize, &String)| Heading::over_unit(name, units.cell(index));
            let both: Vec<Heading> = names.cells.iter().enumerate().map(over).collect();
            let is_unit = |unit: &String| !unit.starts_with(char::is_numeric) && reader(domain).unit(unit).is_ok();
            // One misspelt unit among several is still a row of units, and will get its own error.
            let (read, unread): (Vec<_>, Vec<_>) =
                both.iter().flat_map(|heading| &heading.unit).partition(|it| is_unit(it));
            if read.len() > unread.len() {
                return Some((sheet(both), units.line));
            }
        }
        // A row below may rule the header off, or say its units again.
        let adds_nothing = |next: &&Record| {
            let is_echo = |(index, cell): (usize, &String)| {
                cell.trim_matches(['-', '=']).is_empty()
                    || alone.get(index).is_some_and(|it| it.unit.as_ref() == Some(cell))
            };
            !next.has_number() && next.cells.iter().enumerate().all(is_echo)
        };
        let last_line = next.filter(adds_nothing).unwrap_or(names).line;
        Some((sheet(alone), last_line))
    }

    /// How much the header looks like one.
    fn rank(&self) -> (usize, usize) {
        let named = || self.headings.iter().filter(|heading| !heading.name.is_empty());
        // A title may end in a year: `Standard atmosphere (1976)`.
        (
            named().filter(|heading| heading.unit.as_deref().is_some_and(|unit| !is_number(unit))).count(),
            named().count(),
        )
    }

    /// Whether a column has neither a heading nor a cell, as a spreadsheet's margin has not.
    pub fn is_blank(&self, index: usize) -> bool {
        self.headings[index].text.is_empty() && self.records.iter().all(|record| record.cell(index).is_empty())
    }

    pub fn has_semicolons(&self) -> bool {
        self.separator == b';' && self.headings.len() > 1
    }
}

/// The rows of `text` that are neither empty nor a comment after `# `.
fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Reading fails only on input that is not UTF-8 or on rows of unequal length, and neither can be here.
    reader.into_records().flatten().filter_map(move |record| {
        let position = record.position()?;
        // A record starts before the empty lines that the reader skipped.
        let skipped = text.as_bytes()[position.byte() as usize..].iter().take_while(|byte| **byte == b'\n').count();
        let mut cells: Vec<String> = record.iter().map(|cell| unquoted(cell.trim()).to_owned()).collect();
        while cells.pop_if(|last| last.is_empty()).is_some() {}
        let is_comment = cells.first()?.starts_with("# ");
        (!is_comment).then(|| Record { line: (position.line() + skipped as u64) as u32, cells })
    })
}

/// The reader leaves the quotes on a cell that has a space before them.
fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}
