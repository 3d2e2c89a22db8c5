//! A row of cells, which spans several lines where a cell in quotes does.

use core::ops::Range;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::error::{Error, Remedy, quoted};
use super::lines::{LONGEST_ROW, Line, Lines};
use super::split::Splitter;

/// The most lines in one row.
const MOST_LINES: usize = 1000;

/// A row with something in it.
#[derive(Clone, Debug)]
pub struct Record {
    /// Where it starts in the file, counted from 1.
    pub line: u64,
    /// Whether it was taken for Windows-1252 only because it is not Unicode.
    pub is_guess: bool,
    /// The row as it was written, and after that what its quotes hold.
    text: String,
    written_len: usize,
    cells: Vec<Range<usize>>,
    pub(super) last_line: u64,
    /// Whether an empty row comes before it.
    pub(super) follows_gap: bool,
    /// Whether it starts with a `#` that is neither in quotes nor a cell of its own.
    pub(super) starts_with_hash: bool,
    has_open_quote: bool,
    is_cut: bool,
}

impl Record {
    /// Reads the next row that is not empty. A quote that is never closed takes no further line with it.
    pub(super) fn read(lines: &mut impl Lines, splitter: &mut Splitter) -> Result<Option<Self>, Error> {
        let mut follows_gap = false;
        while lines.peek(0)?.is_some()
            && let Some(line) = lines.take()
        {
            let mut record = Self::of_line(line, splitter);
            if record.has_open_quote && !record.starts_with_hash {
                record = record.continued(lines, splitter)?.unwrap_or(record);
            }
            if record.width() > 0 || record.is_cut {
                return Ok(Some(Self { follows_gap, ..record }));
            }
            follows_gap = true;
        }
        Ok(None)
    }

    fn of_line(Line { number, mut text, is_cut, is_guess }: Line, splitter: &mut Splitter) -> Self {
        let separator = splitter.separator();
        let after_hash = text.trim_start_matches(' ').strip_prefix('#');
        let starts_with_hash =
            after_hash.is_some_and(|rest| separator == b' ' || rest.bytes().next() != Some(separator));
        let (mut cells, mut unquoted) = (Vec::with_capacity(16), String::new());
        let mut has_open_quote = false;
        for cell in splitter.split(&text) {
            has_open_quote |= cell.is_open;
            cells.push(match &cell.unquoted {
                Some(content) => {
                    let start = text.len() + unquoted.len();
                    unquoted += content;
                    start..start + content.len()
                }
                None => cell.span,
            });
        }
        let written_len = text.len();
        text += &unquoted;
        // Between spaces, the `#` before a header is no column.
        if separator == b' ' && cells.len() > 1 && text[cells[0].clone()].trim() == "#" {
            cells.remove(0);
        }
        Self {
            line: number,
            last_line: number,
            is_guess,
            text,
            written_len,
            cells,
            follows_gap: false,
            starts_with_hash,
            has_open_quote,
            is_cut,
        }
    }

    /// This row with the lines that it takes to close its quote, if some do.
    fn continued(&self, lines: &mut impl Lines, splitter: &mut Splitter) -> Result<Option<Self>, Error> {
        let mut joined =
            Line { number: self.line, text: self.written().into(), is_cut: false, is_guess: self.is_guess };
        for offset in 0..MOST_LINES {
            let Some(next) = lines.peek(offset)?.filter(|next| joined.text.len() + next.text.len() < LONGEST_ROW)
            else {
                break;
            };
            joined.text.extend(["\n", &next.text]);
            joined.is_guess |= next.is_guess;
            if !next.text.contains('"') {
                continue;
            }
            let record = Self { last_line: next.number, ..Self::of_line(joined.clone(), splitter) };
            if record.has_open_quote {
                continue;
            }
            // If the cell goes on after its closing quote, that quote belongs to another row.
            if (0..record.cells.len()).any(|index| !record.is_quoted(index) && record.cell(index).contains('\n')) {
                break;
            }
            (0..=offset).for_each(|_| drop(lines.take()));
            return Ok(Some(record));
        }
        Ok(None)
    }

    /// The cell in a column, without padding. One that the row leaves out is empty.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        let cell = self.cells.get(index).map_or("", |cell| &self.text[cell.clone()]);
        let is_tight = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        if is_tight(cell.as_bytes().first()) && is_tight(cell.as_bytes().last()) { cell } else { cell.trim() }
    }

    /// The same, but with any spaces that stand inside its quotes.
    #[inline]
    pub fn verbatim(&self, index: usize) -> &str {
        if self.is_quoted(index) { &self.text[self.cells[index].clone()] } else { self.cell(index) }
    }

    /// Every cell, without padding.
    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.cells.len()).map(|index| self.cell(index))
    }

    /// The cells that start with a letter, but for the one at `except`, with spaces between.
    pub fn texts(&self, except: Option<usize>) -> String {
        let others = self.cells().enumerate().filter(|(index, _)| Some(*index) != except).map(|(_, cell)| cell);
        others.filter(|cell| cell.starts_with(char::is_alphabetic)).collect::<Vec<_>>().join(" ")
    }

    #[inline]
    pub(super) fn is_quoted(&self, index: usize) -> bool {
        self.cells.get(index).is_some_and(|cell| cell.start >= self.written_len)
    }

    /// How many cells there are, up to the last that is not empty.
    pub(super) fn width(&self) -> usize {
        (0..self.cells.len()).rfind(|index| !self.cell(*index).is_empty()).map_or(0, |last| last + 1)
    }

    /// How many cells there are, with the empty ones at the end.
    pub(super) fn padded_width(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn written(&self) -> &str {
        &self.text[..self.written_len]
    }

    pub(super) fn has_cells_of(&self, other: &Self) -> bool {
        self.width() == other.width() && self.cells().zip(other.cells()).all(|(one, other)| one == other)
    }

    /// Each of its lines as a row of its own.
    pub(super) fn line_by_line(&self, splitter: &mut Splitter) -> Vec<Self> {
        let line = |text: &str| Line { number: self.line, text: text.into(), is_cut: false, is_guess: false };
        self.written().lines().map(|text| Self::of_line(line(text), splitter)).collect()
    }

    /// Fails if the row is cut short, is not text, or has a quote that nothing closes.
    pub(super) fn check(&self) -> Result<(), Error> {
        let fault = if self.is_cut {
            format!("the row is longer than {LONGEST_ROW} bytes")
        } else if self.text.as_bytes().contains(&0) {
            "this is not text; save the sheet as CSV in UTF-8".into()
        } else if self.has_open_quote {
            return Err(self.open_quote());
        } else {
            return Ok(());
        };
        Err(Error::new(fault).on_line(self.line))
    }

    pub(super) fn open_quote(&self) -> Error {
        let fault = "a cell starts with a quote that is not closed; write out the value of a ditto mark";
        Error::new(fault).on_line(self.line)
    }

    /// Fails if `text`, from this row, looks garbled by the guess that the file is in Windows-1252.
    ///
    /// Western words have an accent here and there, while another script gives whole runs of them: `áîëò` for `болт`.
    pub fn check_encoding(&self, text: &str) -> Result<(), Error> {
        let is_foreign = |run: &str| run.chars().count() > 2 || run.contains(char::REPLACEMENT_CHARACTER);
        let is_garbled = self.is_guess && text.split(|letter: char| letter.is_ascii()).any(is_foreign);
        if is_garbled { Err(self.not_unicode(text)) } else { Ok(()) }
    }

    /// The error for a `text` from this row whose encoding is unknown.
    pub fn not_unicode(&self, text: &str) -> Error {
        let fault = format!("{} may be garbled, as the file is not in Unicode", quoted(text));
        Error::new(fault).on_line(self.line).with_remedy(Remedy::Encoding)
    }
}
