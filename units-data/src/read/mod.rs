//! The one grammar, which the macros and the run time both call.
//!
//! It reads in one pass, rewrites nothing and allocates nothing. `docs/grammar.md` states its rules.
//!
//! It also has to fit a microcontroller's stack. So numbers and units, which are large, are filled in through `&mut` and
//! not returned, and a function that needs one of its own is kept out of line, off the deepest path.

mod brackets;
mod codes;
mod cursor;
mod error;
mod exponent;
mod expression;
mod lookup;
mod measurement;
mod number_words;
mod numeral;
mod options;
mod phrase;
mod product;
mod reader;
mod short_text;
mod shortcut;
mod suffix;
mod suggest;
pub mod ucum;
mod uncertainty;
mod user;
mod value;
mod words;

pub use error::{Fault, ParseError, ParseErrorKind};
pub use options::{DecimalMark, Options, Syntax, SyntaxSet, UserNames, UserUnit};
pub use product::Product;
pub use reader::Reader;
pub use suggest::{Suggestion, Suggestions};

use crate::model::ExactUnit;
use crate::tables::vocabulary::Keyword;
use cursor::{Cursor, class};
use words::Token;

/// The longest text that is read, in bytes.
pub const LONGEST_TEXT: usize = 1024;
/// The most brackets that can be open at once.
pub const DEEPEST_BRACKETS: usize = 32;
/// The most roots, sums and brackets of numbers that can be open at once. Each takes a stack frame.
const MOST_NESTED: usize = 3;

/// The state of one reading. Each module adds the part of the grammar that it is named for.
struct Parser<'a> {
    reader: &'a Reader<'a>,
    cursor: Cursor<'a>,
    has_standard_words: bool,
    /// Whether a number after a unit starts another term, as in `5 ft 3 in`.
    is_measurement: bool,
    brackets: usize,
    nested: usize,
    last_word: Token,
    last_token: Token,
    /// Where the `per` of a word such as `meterpersecond` starts.
    cut_at: usize,
}

impl<'a> Parser<'a> {
    #[inline]
    fn new(reader: &'a Reader<'a>, text: &'a str, is_measurement: bool) -> Self {
        Self {
            reader,
            cursor: Cursor::new(text),
            has_standard_words: reader.options.has_standard_words(),
            is_measurement,
            brackets: 0,
            nested: 0,
            last_word: Token::NONE,
            last_token: Token::NONE,
            cut_at: usize::MAX,
        }
    }

    /// Checks that there is something to read and not too much, and steps over the spaces before it.
    fn begin(&mut self) -> Result<(), Fault> {
        if self.cursor.text.len() > LONGEST_TEXT {
            return Err(Fault::new(ParseErrorKind::TooLong, 0, 0));
        }
        self.cursor.skip_spaces();
        if self.cursor.peek() == class::END { Err(self.cursor.fault_since(0, ParseErrorKind::Empty)) } else { Ok(()) }
    }

    /// Reads any other names given for `unit` after `or`, which must agree with it.
    fn restatements(&mut self, unit: &ExactUnit) -> Result<(), Fault> {
        while let Some((Keyword::Or, end)) = self.keyword_after(self.cursor) {
            self.restatement(unit, end)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn restatement(&mut self, unit: &ExactUnit, start: usize) -> Result<(), Fault> {
        let (keyword, mut other) = (core::mem::replace(&mut self.cursor.at, start), ExactUnit::ONE);
        self.product(&mut other)?;
        if brackets::is_same(&other, unit) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(keyword, ParseErrorKind::NotOneValue))
        }
    }

    /// Checks that all of the text has been read.
    #[inline]
    fn finish(&mut self) -> Result<(), Fault> {
        let start = self.cursor.at;
        match self.cursor.peek() {
            class::END => return Ok(()),
            b')' | b']' | b'}' => return Err(self.cursor.fault(ParseErrorKind::UnbalancedBracket)),
            _ => self.cursor.bump(),
        }
        while self.cursor.previous_byte().is_ascii_alphanumeric() && self.cursor.peek().is_ascii_alphanumeric() {
            self.cursor.bump();
        }
        Err(self.cursor.fault_since(start, ParseErrorKind::Unexpected))
    }

    /// Checks that `syntax`, which the text from `start` to here needs, is switched on.
    #[inline]
    fn require(&self, syntax: Syntax, start: usize) -> Result<(), Fault> {
        if self.reader.options.allows(syntax) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(start, ParseErrorKind::Disabled))
        }
    }
}
