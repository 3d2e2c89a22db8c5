//! The lines of a stream, with a bounded look-ahead.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::error::Error;
use crate::decode::{DecodedLine, LineDecoder};

/// The most bytes in one row.
pub const LONGEST_ROW: usize = 1 << 20;

/// How many lines the layout is decided from, unless they are very long.
pub const LOOK_AHEAD: usize = 2000;
const LOOK_AHEAD_BYTES: usize = 2 << 20;

#[derive(Clone, Debug)]
pub(super) struct Line {
    /// Counted from 1.
    pub number: u64,
    pub text: String,
    /// Whether the text is only the start of a line that is too long.
    pub is_cut: bool,
    /// Whether it was taken for Windows-1252 only because it is not Unicode.
    pub is_guess: bool,
}

/// Lines that can be looked at before they are taken.
pub(super) trait Lines {
    /// The line that is `offset` after the next.
    fn peek(&mut self, offset: usize) -> io::Result<Option<&Line>>;

    /// Takes the next line, which has been peeked at.
    fn take(&mut self) -> Option<Line>;
}

/// The look-ahead, for a trial reading.
impl Lines for &[Line] {
    fn peek(&mut self, offset: usize) -> io::Result<Option<&Line>> {
        Ok(self.get(offset))
    }

    fn take(&mut self) -> Option<Line> {
        self.split_off_first().cloned()
    }
}

pub(super) struct Stream<R> {
    source: R,
    /// `None` after the end of the source.
    decoder: Option<LineDecoder>,
    chunk: Vec<u8>,
    ahead: VecDeque<Line>,
    decoded: u64,
}

impl<R: Read> Stream<R> {
    /// `encoding` is a label such as `windows-1251`.
    pub fn new(source: R, encoding: Option<&str>) -> Result<Self, Error> {
        let mut decoder = LineDecoder::with_limit(LONGEST_ROW);
        if let Some(label) = encoding {
            decoder =
                decoder.with_encoding(label).ok_or_else(|| Error::new(format!("`{label}` is not a known encoding")))?;
        }
        Ok(Self { source, decoder: Some(decoder), chunk: vec![0; 32 << 10], ahead: VecDeque::new(), decoded: 0 })
    }

    /// The first lines, or all of them. They are still to be taken.
    pub fn look_ahead(&mut self, is_whole: bool) -> io::Result<&[Line]> {
        let (mut count, mut bytes) = (0, 0);
        while (is_whole || count < LOOK_AHEAD && bytes < LOOK_AHEAD_BYTES)
            && let Some(line) = self.peek(count)?
        {
            bytes += line.text.len();
            count += 1;
        }
        Ok(&self.ahead.make_contiguous()[..count])
    }

    /// Decodes one more chunk, and tells whether the source may have more.
    fn read_on(&mut self) -> io::Result<bool> {
        let Some(mut decoder) = self.decoder.take() else { return Ok(false) };
        let emit = &mut |DecodedLine { text, is_cut, is_guess }: DecodedLine<'_>| {
            self.decoded += 1;
            // Old programs end a file with Ctrl-Z.
            let text = text.trim_end_matches('\x1a').into();
            self.ahead.push_back(Line { number: self.decoded, text, is_cut, is_guess });
        };
        match self.source.read(&mut self.chunk) {
            Ok(0) => {
                decoder.finish(emit);
                return Ok(true);
            }
            Ok(length) => decoder.push(&self.chunk[..length], emit),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        self.decoder = Some(decoder);
        Ok(true)
    }
}

impl<R: Read> Lines for Stream<R> {
    fn peek(&mut self, offset: usize) -> io::Result<Option<&Line>> {
        while self.ahead.len() <= offset && self.read_on()? {}
        Ok(self.ahead.get(offset))
    }

    fn take(&mut self) -> Option<Line> {
        self.ahead.pop_front()
    }
}
