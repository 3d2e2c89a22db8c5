//! The rows of data, one at a time. Every other row is counted as skipped, or is an error.

use core::iter;
use std::collections::VecDeque;
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::cell::{Look, Number, is_missing, number, split_bound};
use super::column::{Column, Content, columns, give_units, settle_decimal_marks};
use super::error::{Error, Remedy, quoted};
use super::header::{Header, has_marked_unit};
use super::heading::Heading;
use super::lines::{Lines, Stream};
use super::name::words;
use super::record::Record;
use super::split::Splitter;
use crate::read::{DecimalMark, Reader};
use crate::tables::sheets::{SUBTOTALS, SUMMARIES, SUMS};

/// The most rows of totals and remarks that can be told to be the foot of a table.
const LONGEST_FOOT: usize = 100;

/// What to do with a row called `Total`, `Subtotal` or the like. Without a choice such a row is an error.
///
/// ```
/// use units::sheet::{Options, Totals};
///
/// let parts = "Part,Count\nBolt,12\nNut,4\nTotal,16\n".as_bytes();
/// let rows = Options::new().with_totals(Totals::Skip).from_reader(parts)?.deserialize::<(String, u32)>();
/// assert_eq!(rows.count(), 2);
/// # Ok::<(), units::sheet::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Totals {
    /// It sums up other rows, and is left out.
    Skip,
    /// It is a row like any other.
    Keep,
}

/// What the user says about a sheet. The decimal mark is that of the grammar's options.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A label such as `windows-1251`.
    pub encoding: Option<String>,
    /// The line of the header. The table then ends where another starts.
    pub header_line: Option<u64>,
    /// What to do with rows of totals.
    pub totals: Option<Totals>,
    /// The names of columns, each with the unit that it is in.
    pub units: Vec<(String, String)>,
    /// Cells that stand for no value, such as `-9999`.
    pub missing: Vec<String>,
    /// Whether the layout is decided from the whole file, which is then held in memory.
    pub looks_at_all: bool,
}

/// The rows that were left out for one reason.
#[derive(Clone, Copy, Debug)]
pub struct Skipped {
    /// What they were taken for, such as `comment`.
    pub reason: &'static str,
    /// How many there were.
    pub count: u64,
    /// The line of the first.
    pub first: u64,
    /// The line of the last.
    pub last: u64,
}

/// A sheet whose layout is known, and whose rows are still to be read.
pub struct Sheet<R> {
    /// Its columns.
    pub columns: Vec<Column>,
    /// The rows of data in the look-ahead. They come again from [`next_row`](Self::next_row).
    pub sample: Vec<Record>,
    /// What has been left out so far.
    pub skipped: Vec<Skipped>,
    header: Header,
    lines: Stream<R>,
    splitter: Splitter,
    options: Options,
    /// The stand-ins for no value that are numbers, so that `-9999` also matches `-9999.0`.
    missing_numbers: Vec<f64>,
    /// How many cells a row may have, with the empty ones at its end, before it looks shifted.
    padded_width: usize,
    /// Rows that were read to see whether the table ends.
    waiting: VecDeque<Record>,
    /// Whether a word such as `Total` is data in a later cell of several rows, as in `Lead, Total, 0.5`.
    has_total_as_data: bool,
    /// The first text of the last row of data that had one.
    last_label: String,
    is_at_foot: bool,
    has_ended: bool,
}

impl<R: Read> Sheet<R> {
    /// Reads the look-ahead, and decides the layout.
    pub fn open(reader: &Reader<'_>, source: R, options: Options) -> Result<Self, Error> {
        let mut lines = Stream::new(source, options.encoding.as_deref())?;
        let ahead = lines.look_ahead(options.looks_at_all)?;
        if let Some(line) = ahead.iter().take(10).find(|line| line.text.contains('\0')) {
            return Err(Error::new("this is not text; save the sheet as CSV in UTF-8").on_line(line.number));
        }
        let mut header = Header::find(reader, ahead, options.header_line)?;
        let mut splitter = Splitter::new(header.separator);
        header.rows.iter().filter(|row| !row.starts_with_hash).try_for_each(Record::check)?;
        let (above, mut below) = ahead.split_at(ahead.partition_point(|line| line.number <= header.last_line()));
        let (above_len, skipped) = (above.len(), above.iter().filter(|line| line.text.contains(char::is_alphanumeric)));
        let used = &header.rows[..=header.row_of_units.unwrap_or(0)];
        let is_used =
            |line: u64| [&used[0], &used[used.len() - 1]].iter().any(|row| (row.line..=row.last_line).contains(&line));
        let skipped: Vec<u64> = skipped.map(|line| line.number).filter(|line| !is_used(*line)).collect();

        let rows = iter::from_fn(|| Record::read(&mut below, &mut splitter).ok()?).filter(|row| !row.starts_with_hash);
        let is_of_this_table = |row: &Record| {
            has_value(row)
                || !row.cells().any(|cell| has_marked_unit(reader, cell))
                || row.has_cells_of(&header.rows[0])
        };
        let sample: Vec<Record> = rows.take_while(is_of_this_table).collect();
        let content = |index| {
            let cells = sample
                .iter()
                .filter(|row| !header.rows.iter().any(|it| it.has_cells_of(row)))
                .map(|row| row.cell(index));
            Content::of(cells.filter(|cell| !options.missing.iter().any(|it| it == cell)).take(CONTENT_SAMPLE))
        };
        let headings = core::mem::take(&mut header.headings);
        let mut columns = columns(headings.into_iter().enumerate().map(|(index, heading)| (heading, content(index))));
        give_units(reader, &mut columns, &options.units)?;
        let has_semicolons = header.separator == b';' && columns.len() > 1;
        settle_decimal_marks(&mut columns, &sample, reader.options.decimal, has_semicolons);

        (0..above_len).for_each(|_| drop(lines.take()));
        // Some programs end every row but the header with a separator.
        let narrowest =
            sample.iter().filter(|row| has_value(row)).map(Record::padded_width).min().filter(|_| sample.len() > 1);
        let has_later_label = |row: &&Record| texts(row).skip(1).any(is_summary);
        let mut sheet = Self {
            has_total_as_data: options.totals.is_none() && sample.iter().filter(has_later_label).count() > 1,
            padded_width: header.rows[0].padded_width().max(narrowest.unwrap_or(0)),
            missing_numbers: options
                .missing
                .iter()
                .filter_map(|it| number(it, DecimalMark::Either))
                .map(Number::to_f64)
                .collect(),
            columns,
            sample,
            skipped: Vec::new(),
            header,
            lines,
            splitter,
            options,
            waiting: VecDeque::new(),
            last_label: String::new(),
            is_at_foot: false,
            has_ended: false,
        };
        for line in skipped {
            sheet.skip(if line < sheet.header.line() { "title" } else { "text under the header" }, line);
        }
        Ok(sheet)
    }

    /// The row that has the names of the columns.
    pub fn header(&self) -> &Record {
        &self.header.rows[0]
    }

    /// Whether a part of the header was taken for Windows-1252 only because it is not Unicode.
    pub fn is_header_a_guess(&self) -> bool {
        self.header.rows.iter().any(|row| row.is_guess)
    }

    /// Whether `cell` is one of the user's stand-ins for no value. `number` is what it reads as.
    #[inline]
    pub fn is_stand_in(&self, cell: &str, number: Option<Number>) -> bool {
        let is_listed = |number: Number| self.missing_numbers.iter().any(|missing| *missing == number.to_f64());
        self.options.missing.iter().any(|missing| missing == cell) || number.is_some_and(is_listed)
    }

    /// The next row of data. After an error the rest go on, unless the table has ended.
    pub fn next_row(&mut self, reader: &Reader<'_>) -> Option<Result<Record, Error>> {
        while !self.has_ended {
            let row = self.take().inspect_err(|_| self.has_ended = true).transpose()?;
            match row.and_then(|row| Ok(self.is_data(reader, &row)?.then_some(row))) {
                Ok(None) => {}
                found => return found.transpose(),
            }
        }
        None
    }

    fn take(&mut self) -> Result<Option<Record>, Error> {
        self.waiting.pop_front().map_or_else(|| Record::read(&mut self.lines, &mut self.splitter), |row| Ok(Some(row)))
    }

    /// Counts a row as left out, and gives `false`.
    fn skip(&mut self, reason: &'static str, line: u64) -> bool {
        match self.skipped.iter_mut().find(|skipped| skipped.reason == reason) {
            Some(skipped) => (skipped.count, skipped.last) = (skipped.count + 1, line),
            None => self.skipped.push(Skipped { reason, count: 1, first: line, last: line }),
        }
        false
    }

    fn is_data(&mut self, reader: &Reader<'_>, row: &Record) -> Result<bool, Error> {
        if self.is_comment(row) && !row.has_cells_of(self.header()) {
            return Ok(self.skip("comment", row.line));
        }
        row.check()?;
        if !has_value(row) {
            if self.repeats_header(row)? {
                return Ok(self.skip("repeated header", row.line));
            } else if self.starts_table(reader, row) {
                return self.end_at(row);
            }
        }
        if self.is_remark(row) && self.reaches_foot()? {
            return Ok(self.skip("remark below the table", row.line));
        }
        self.check_shape(row)?;
        match (self.total_label(row)?, self.options.totals) {
            (None, _) | (_, Some(Totals::Keep)) => Ok(true),
            (Some(_), Some(Totals::Skip)) => Ok(self.skip("totals", row.line)),
            (Some(label), None) => {
                let fault = format!("the row {} may sum up the rows above it", quoted(label));
                Err(Error::new(fault).on_line(row.line).with_remedy(Remedy::Totals))
            }
        }
    }

    /// `# note` is a comment, and so is `#note` alone. `#10 screw, 2` is a row.
    fn is_comment(&self, row: &Record) -> bool {
        let has_space = || row.written().trim_start().starts_with("# ");
        row.starts_with_hash && (has_space() || !has_value(row) && !is_missing(row.cell(0)) && self.columns.len() > 1)
    }

    /// Whether `row` starts the whole header again, as in files that were joined. The rest of that is then taken too.
    fn repeats_header(&mut self, row: &Record) -> Result<bool, Error> {
        let is_repeated = row.has_cells_of(self.header());
        for index in (1..self.header.rows.len()).filter(|_| is_repeated) {
            let next = self.take()?;
            if !next.is_some_and(|next| next.has_cells_of(&self.header.rows[index])) {
                return Ok(false);
            }
        }
        Ok(is_repeated)
    }

    /// Whether `row`, which has no values, is the header or the units of another table.
    fn starts_table(&self, reader: &Reader<'_>, row: &Record) -> bool {
        let is_numeric =
            |index: &usize| self.columns.get(*index).is_none_or(|column| column.content == Content::Numbers);
        let over_numbers = || (0..row.width()).filter(is_numeric).map(|index| row.cell(index));
        let are_all = |test: &dyn Fn(&str) -> bool| {
            over_numbers().next().is_some() && over_numbers().all(|cell| Look::of(cell) == Look::Text && test(cell))
        };
        row.has_cells_of(self.header())
            || over_numbers()
                .any(|cell| cell.starts_with(char::is_alphabetic) && Heading::read(reader, cell).has_unit())
            || row.follows_gap
                && row.width() > 1
                && (are_all(&|_| true) || row.cells().skip(1).any(|it| has_marked_unit(reader, it)))
            || self.header.row_of_units.is_some() && are_all(&|cell| reader.unit(cell).is_ok())
    }

    /// Ends the table where another starts, which is an error unless the user has chosen this one.
    fn end_at(&mut self, row: &Record) -> Result<bool, Error> {
        self.has_ended = true;
        if self.options.header_line.is_some() {
            return Ok(self.skip("start of another table, with all that follows", row.line));
        }
        let fault = format!("another table starts here, after the one whose header is on line {}", self.header.line());
        Err(Error::new(fault).on_line(row.line).with_remedy(Remedy::Header))
    }

    /// Whether `row` is a text alone, such as `Source: field notes`, that is not just a row with empty cells.
    fn is_remark(&self, row: &Record) -> bool {
        let is_set_apart = row.follows_gap || self.is_at_foot || self.columns[0].content != Content::Text;
        let is_lone_text = self.columns.len() > 1 && row.width() == 1 && Look::of(row.cell(0)) == Look::Text;
        is_lone_text && (is_set_apart || !row.cell(0).contains(char::is_alphanumeric))
    }

    /// Whether nothing but totals, remarks and comments is left.
    fn reaches_foot(&mut self) -> Result<bool, Error> {
        for index in 0..LONGEST_FOOT {
            if index == self.waiting.len() {
                self.waiting.extend(Record::read(&mut self.lines, &mut self.splitter)?);
            }
            let Some(next) = self.waiting.get(index) else { break };
            let is_text = next.width() == 1 && self.columns.len() > 1 && Look::of(next.cell(0)) == Look::Text;
            if index + 1 == LONGEST_FOOT || !(is_text || self.is_comment(next) || next.cells().any(is_summary)) {
                return Ok(false);
            }
        }
        self.is_at_foot = true;
        Ok(true)
    }

    /// The cell that calls `row` a sum or a mean of others, if one does.
    fn total_label<'a>(&mut self, row: &'a Record) -> Result<Option<&'a str>, Error> {
        let mut texts = texts(row);
        let Some(first) = texts.next() else { return Ok(None) };
        if self.is_sum(first) {
            return Ok(Some(first));
        }
        let later = texts.find(|cell| is_summary(cell)).filter(|_| !self.has_total_as_data);
        let Some(label) = Some(first).filter(|first| is_summary(first)).or(later) else { return Ok(None) };
        Ok(self.reaches_foot()?.then_some(label))
    }

    /// Whether a row's `label` is `Total`, has `subtotal` in it, or is `East Total` after a row called `East`.
    fn is_sum(&mut self, label: &str) -> bool {
        if label == self.last_label {
            return false;
        }
        let rest = label.strip_prefix(&self.last_label).filter(|rest| rest.starts_with(' ')).unwrap_or(label);
        let words = words(label);
        let is_subtotal = |count| words.windows(count).any(|run| SUBTOTALS.has_exactly(&run.join(" ")));
        let is_sum = is_subtotal(1) || is_subtotal(2) || SUMS.has(rest.trim_matches([':', ' ']));
        if !is_sum {
            self.last_label.replace_range(.., label);
        }
        is_sum
    }

    /// Fails if the cells of `row` do not line up with the columns.
    fn check_shape(&mut self, row: &Record) -> Result<(), Error> {
        let width = self.columns.len();
        let fault = if row.width() > width {
            format!("the row has {} cells, but the header has {width}", row.width())
        } else if row.padded_width() > self.padded_width && self.may_have_split_number(row) {
            "the row has a cell more than the others; put a number that has a comma in quotes".into()
        } else if self.has_paired_dittos(row) {
            return Err(row.open_quote());
        } else {
            return Ok(());
        };
        Err(Error::new(fault).on_line(row.line))
    }

    /// Whether a comma in `row` may belong to a number, as in `1,500,845,` for 1500, 845 and an empty cell.
    fn may_have_split_number(&self, row: &Record) -> bool {
        let is_whole = |index: usize| {
            !row.is_quoted(index) && !row.cell(index).contains('.') && Look::of(row.cell(index)) == Look::Number
        };
        let leading_digits = |index: usize| row.cell(index).bytes().take_while(u8::is_ascii_digit).count();
        // Thousands have three digits. Decimals have any number, so a column that is often empty has to tell.
        let last = self.columns.len() - 1;
        let is_last_optional =
            self.columns[last].content != Content::Numbers || self.sample.iter().any(|row| row.cell(last).is_empty());
        let is_split = |index: usize| match leading_digits(index + 1) {
            3 if row.cell(index).trim_start_matches('-').len() <= 3 => true,
            digits => digits > 0 && is_last_optional,
        };
        self.header.separator == b',' && (0..row.width()).any(|index| is_whole(index) && is_split(index))
    }

    /// Whether two stray quotes, such as ditto marks, have made one cell of several cells or rows.
    fn has_paired_dittos(&mut self, row: &Record) -> bool {
        if row.last_line == row.line {
            let separator = [self.header.separator];
            return row.padded_width() < self.columns.len() && row.cells().any(|cell| cell.as_bytes() == separator);
        }
        let is_row = |line: &Record| {
            let numeric = self.columns.iter().filter(|column| column.content == Content::Numbers);
            let looks: Vec<Look> = numeric
                .map(|column| line.cell(column.index))
                .filter(|cell| *cell != "\"")
                .map(|cell| Look::of(cell.trim_matches('"')))
                .collect();
            let has_ditto = line.cells().any(|cell| cell == "\"");
            line.padded_width() >= self.columns.len().max(2)
                && !looks.contains(&Look::Text)
                && (has_ditto || looks.contains(&Look::Number))
        };
        row.line_by_line(&mut self.splitter).iter().filter(|line| line.width() > 0).all(is_row)
    }
}

/// How many cells of a column show what it holds.
const CONTENT_SAMPLE: usize = 2000;

/// The cells of `row` that may be labels.
fn texts(row: &Record) -> impl Iterator<Item = &str> {
    row.cells().filter(|cell| cell.starts_with(char::is_alphabetic) && !is_missing(cell))
}

fn has_value(row: &Record) -> bool {
    row.cells().any(|cell| number(split_bound(cell).1, DecimalMark::Either).is_some() || Look::of(cell).is_value())
}

/// Whether `cell` is the label of a sum or a mean.
fn is_summary(cell: &str) -> bool {
    /// This spares the search for a cell that is a sentence.
    const LONGEST: usize = 20;
    let label = cell.trim_end_matches(':');
    label.len() <= LONGEST && (SUMS.has(label) || SUMMARIES.has(label))
}
