//! A text to be read, and what it means with some guesses.

use core::{array, fmt};

use super::guess::{Guess, MOST_PIECES, write_in_one_line};
use crate::model::RawUnit;
use crate::read::{Given, Goal, ParseError, Reader, Sense};

/// The most guesses in one reading, with those that only change a letter's case.
pub(super) const MOST_GUESSES: usize = 6;

/// A value with its uncertainty, or the value one for a text that is only a unit.
#[derive(Clone, Copy, Debug)]
pub struct Amount {
    /// The value.
    pub value: f64,
    /// Zero if none is written.
    pub uncertainty: f64,
    /// The unit of both.
    pub unit: RawUnit,
}

/// One side of a conversion.
#[derive(Clone, Copy, Debug)]
pub enum Side<'a> {
    /// The text of a measurement.
    Measurement(&'a str),
    /// The text of a unit.
    Unit(&'a str),
    /// A unit that is beyond doubt.
    Known(RawUnit),
}

impl<'a> Side<'a> {
    /// What was typed.
    pub fn text(self) -> &'a str {
        match self {
            Self::Measurement(text) | Self::Unit(text) => text,
            Self::Known(_) => "",
        }
    }

    /// What the grammar is to find in the text.
    pub fn goal(self) -> Goal {
        if let Self::Measurement(_) = self { Goal::Measurement } else { Goal::Unit }
    }

    /// Its ordinary reading.
    #[inline(never)]
    pub fn read(self, reader: &Reader<'_>) -> Result<Amount, ParseError> {
        let (value, uncertainty, unit) = match self {
            Self::Measurement(text) => reader.uncertain(text)?,
            Self::Unit(text) => (1.0, 0.0, reader.unit(text)?),
            Self::Known(unit) => (1.0, 0.0, unit),
        };
        Ok(Amount { value, uncertainty, unit })
    }

    /// Its reading with `guesses`, which are in the order of the text.
    #[inline(never)]
    pub(super) fn read_with<'b>(self, reader: &Reader<'_>, guesses: impl Iterator<Item = &'b Guess>) -> Option<Amount> {
        let mut given: [_; MOST_GUESSES + MOST_PIECES] =
            array::from_fn(|_| Given { span: 0..0, sense: Sense::Nothing });
        let mut count = 0;
        for piece in guesses.flat_map(|guess| guess.given(reader)) {
            *given.get_mut(count)? = piece?;
            count += 1;
        }
        let (value, uncertainty, unit) = reader.with_given(self.text(), self.goal(), &given[..count]).ok()?;
        Some(Amount { value, uncertainty, unit })
    }
}

/// A text as inference read it.
#[derive(Clone, Copy, Debug)]
pub struct Inference {
    /// What it means.
    pub amount: Amount,
    guesses: [Option<Guess>; MOST_GUESSES],
}

impl Inference {
    /// The reading `amount`, which took `guesses`. `None` if they are too many.
    pub(super) fn new(amount: Amount, mut guesses: impl Iterator<Item = Guess>) -> Option<Self> {
        let inference = Self { amount, guesses: array::from_fn(|_| guesses.next()) };
        guesses.next().is_none().then_some(inference)
    }

    pub(super) fn ordinary(amount: Amount) -> Self {
        Self { amount, guesses: [None; MOST_GUESSES] }
    }

    /// Its guesses, in the order of the text.
    pub fn guesses(&self) -> impl Iterator<Item = Guess> + use<> {
        self.guesses.into_iter().flatten()
    }

    /// `text`, which this is the reading of, spelled so that it needs no guess.
    pub fn respell<'a>(&'a self, text: &'a str) -> impl fmt::Display + use<'a> {
        self.respell_from(text, text.len() - text.trim_start().len())
    }

    /// The same from the byte `start` on.
    pub(super) fn respell_from<'a>(&'a self, text: &'a str, start: usize) -> impl fmt::Display + use<'a> {
        Respelled { inference: self, text, start }
    }
}

struct Respelled<'a> {
    inference: &'a Inference,
    text: &'a str,
    start: usize,
}

impl fmt::Display for Respelled<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut position = self.start;
        for guess in self.inference.guesses() {
            write_in_one_line(self.text.get(position..guess.span().start).unwrap_or_default(), f)?;
            write_in_one_line(
                if guess.span().start == self.start {
                    guess.spelling.as_str().trim_start()
                } else {
                    guess.spelling.as_str()
                },
                f,
            )?;
            position = guess.span().end;
        }
        let rest = self.text.get(position..).unwrap_or_default();
        // The space after a backslash is part of a LaTeX command.
        write_in_one_line(if rest.trim_end().ends_with('\\') { rest } else { rest.trim_end() }, f)
    }
}
