//! The cells of a text, between separators and in quotes.

use core::ops::Range;
use std::boxed::Box;
use std::string::String;
use std::vec;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// One cell of a text.
#[derive(Debug)]
pub struct Cell {
    /// Its bytes in the text, with any quotes and padding.
    pub span: Range<usize>,
    /// What stands between its quotes, if it is in quotes from end to end. `"Big" screw` is not.
    pub unquoted: Option<String>,
    /// Whether it starts with a quote that nothing closes. The span then ends at the first separator.
    pub is_open: bool,
}

impl Cell {
    /// What the cell says, without padding. `text` is what it was split from.
    pub fn content<'a>(&'a self, text: &'a str) -> &'a str {
        self.unquoted.as_deref().unwrap_or(&text[self.span.clone()]).trim()
    }
}

/// Splits text at one separator. A space stands for any run of spaces, as in columns that are lined up.
pub struct Splitter {
    separator: u8,
    /// It reads the cells in quotes. The others are borrowed from the text as they stand.
    quotes: Box<Reader>,
}

impl Splitter {
    /// `separator` is ASCII.
    pub fn new(separator: u8) -> Self {
        Self { separator, quotes: Box::new(ReaderBuilder::new().delimiter(separator).build()) }
    }

    /// The separator.
    pub fn separator(&self) -> u8 {
        self.separator
    }

    /// The cells of `text`, of which there is at least one.
    pub fn split<'a>(&'a mut self, text: &'a str) -> impl Iterator<Item = Cell> + 'a {
        let text = if self.separator == b' ' { text.trim_end_matches(' ') } else { text };
        let mut start = 0;
        core::iter::from_fn(move || {
            let cell = (start <= text.len()).then(|| self.cell(text, start))?;
            start = cell.span.end + 1;
            Some(cell)
        })
    }

    #[inline]
    fn cell(&mut self, text: &str, start: usize) -> Cell {
        let first = start + text.as_bytes()[start..].iter().take_while(|byte| **byte == b' ').count();
        let rest = &text[first..];
        let has_quote = rest.starts_with('"');
        let quoted = if has_quote { self.quoted(rest) } else { None };
        let is_open = has_quote && quoted.is_none();
        let (length, unquoted) = quoted.unwrap_or_else(|| (self.bare_length(rest), None));
        Cell { span: start..first + length, unquoted, is_open }
    }

    /// The length of the cell that starts `text` with a quote, and what it holds if it also ends with that quote.
    fn quoted(&mut self, text: &str) -> Option<(usize, Option<String>)> {
        self.quotes.reset();
        let (mut content, mut buffer, mut length) = (vec![], [0; 256], 0);
        loop {
            // A line end after the text ends the cell unless the quote is still open.
            let is_past_end = length == text.len();
            let input = if is_past_end { b"\n" } else { &text.as_bytes()[length..] };
            let (result, read, written) = self.quotes.read_field(input, &mut buffer);
            content.extend_from_slice(&buffer[..written]);
            match result {
                ReadFieldResult::Field { .. } if is_past_end => break,
                ReadFieldResult::Field { .. } => break length += read - 1,
                _ if is_past_end => return None,
                _ => length += read,
            }
        }
        // The reader forgives text after the closing quote, but drops the quotes. Such a cell is kept as it stands.
        let cell = text[..length].trim_end_matches(' ');
        let is_whole =
            cell[1..].strip_suffix('"').is_some_and(|inside| inside.split("\"\"").all(|part| !part.contains('"')));
        content.truncate(content.len() - (length - cell.len()));
        Some((length, String::from_utf8(content).ok().filter(|_| is_whole)))
    }

    /// The length of the cell without quotes that starts `text`.
    #[inline]
    fn bare_length(&self, text: &str) -> usize {
        let bytes = text.as_bytes();
        if self.separator != b' ' {
            return bytes.iter().position(|byte| *byte == self.separator).unwrap_or(text.len());
        }
        // Between spaces, `Oil (deg C)` is one cell, and `(s) (m)` is two.
        let mut depth = 0;
        let is_end = |(index, byte): (usize, &u8)| {
            depth += i32::from(b"([".contains(byte)) - i32::from(b")]".contains(byte));
            let takes_bracket = !matches!(bytes[0], b'(' | b'[') && matches!(bytes.get(index + 1), Some(b'(' | b'['));
            *byte == b' ' && depth <= 0 && !takes_bracket
        };
        bytes.iter().enumerate().position(is_end).unwrap_or(text.len())
    }
}
