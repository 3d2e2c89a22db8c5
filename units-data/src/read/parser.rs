//! The state that the stages of the grammar share.

use crate::model::ExactUnit;
use crate::model::dimension::UnitData;
use crate::read::error::{Fault, ParseErrorKind};
use crate::read::limits::LONGEST_TEXT;
use crate::read::options::Syntax;
use crate::read::reader::Reader;
use crate::read::text::cursor::{Cursor, class};
use crate::read::unit::brackets;
use crate::read::word::context::TextCase;
use crate::read::word::token::Token;
use crate::tables::vocabulary::Keyword;

/// What a whole text is read as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Unit,
    /// A number after a unit then starts another term, as in `5 ft 3 in`.
    Measurement,
}

/// Whether a step found what it reads. If not, it has left the cursor where it was.
#[derive(Clone, Copy, PartialEq, Eq)]
#[must_use]
pub(crate) enum Step {
    Read,
    Absent,
}

/// The state of one reading. Each module adds the part of the grammar that it is named for.
pub(crate) struct Parser<'a> {
    pub reader: &'a Reader<'a>,
    pub cursor: Cursor<'a>,
    pub has_standard_words: bool,
    pub goal: Goal,
    /// How many brackets are open.
    pub open_brackets: usize,
    /// How many of them are being read by recursion.
    pub nested: usize,
    pub last_word: Token,
    pub last_token: Token,
    /// Where the `per` of a word such as `meterpersecond` starts.
    pub cut_at: usize,
    pub case: TextCase,
    pub observer: Option<&'a dyn Fn(crate::read::Factor)>,
}

impl Token {
    /// The bases and flags of the unit that this is.
    pub(crate) fn data(&self) -> Option<UnitData> {
        Some(self.word?.meaning().entry()?.data())
    }
}

impl<'a> Parser<'a> {
    #[inline]
    pub(crate) fn new(reader: &'a Reader<'a>, text: &'a str, goal: Goal) -> Self {
        Self {
            reader,
            cursor: Cursor::new(text),
            has_standard_words: reader.options.has_standard_words(),
            goal,
            open_brackets: 0,
            nested: 0,
            last_word: Token::NONE,
            last_token: Token::NONE,
            cut_at: usize::MAX,
            case: TextCase::of(text, &reader.options),
            observer: None,
        }
    }

    /// Checks that there is something to read and not too much, and steps over the spaces before it.
    pub(crate) fn begin(&mut self) -> Result<(), Fault> {
        if self.cursor.text.len() > LONGEST_TEXT {
            return Err(Fault::new(ParseErrorKind::TooLong, 0, 0));
        }
        self.cursor.skip_spaces();
        if self.cursor.peek() == class::END { Err(self.cursor.fault_since(0, ParseErrorKind::Empty)) } else { Ok(()) }
    }

    /// Reads any other names given for `unit` after `or`, which must agree with it.
    pub(crate) fn restatements(&mut self, unit: &ExactUnit) -> Result<(), Fault> {
        while let Some((Keyword::Or, end)) = self.keyword_after(self.cursor) {
            self.restatement(unit, end)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn restatement(&mut self, unit: &ExactUnit, start: usize) -> Result<(), Fault> {
        let keyword = core::mem::replace(&mut self.cursor.at, start);
        let mut other = ExactUnit::ONE;
        self.product(&mut other)?;
        if brackets::is_same(&other, unit) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(keyword, ParseErrorKind::NotOneValue))
        }
    }

    /// Checks that all of the text has been read.
    #[inline]
    pub(crate) fn finish(&mut self) -> Result<(), Fault> {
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
    pub(crate) fn require(&self, syntax: Syntax, start: usize) -> Result<(), Fault> {
        if self.reader.options.allows(syntax) {
            Ok(())
        } else {
            Err(self.cursor.fault_since(start, ParseErrorKind::Disabled))
        }
    }
}
