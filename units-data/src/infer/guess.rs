//! What inference found, and what it had to guess.

use core::fmt::{self, Write};
use core::ops::Range;

use super::edits::{Cost, Edit, Replacement};
use super::respell::{MOST_CHOSEN, Respelling};
use super::side::Amount;
use super::word::is_digit;
use crate::model::{ExactUnit, RawUnit};
use crate::read::{Reader, ShortText};

/// A part of a text, and what it was taken to mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guess {
    start: u8,
    end: u8,
    typed: ShortText<19>,
    replacement: Replacement,
    unit: RawUnit,
}

impl Guess {
    /// The guess that `edit` makes.
    pub(super) fn new(reader: &Reader<'_>, text: &str, edit: &Edit) -> Self {
        let (span, typed) = (edit.span(), &text[edit.span()]);
        let spelling = edit.replacement.as_str().trim_start_matches(|first| is_digit(first) || " ./".contains(first));
        let unit = reader.unit(spelling.trim_end()).unwrap_or(ExactUnit::ONE.round());
        Self {
            start: span.start as u8,
            end: span.end as u8,
            typed: ShortText::truncated(typed),
            replacement: edit.replacement,
            unit,
        }
    }

    /// Whether this, made by `edit`, only mends a letter case that the grammar overlooks anyway.
    fn is_needless(&self, reader: &Reader<'_>, edit: &Edit) -> bool {
        matches!(edit.cost, Cost::Required | Cost::Free) && reader.unit(self.typed.as_str()) == Ok(self.unit)
    }

    /// The bytes of the text.
    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    /// What they were read as.
    pub fn spelling(&self) -> &str {
        self.replacement.as_str().trim()
    }

    /// The unit in that spelling, or the number one if it has none.
    pub fn unit(&self) -> RawUnit {
        self.unit
    }
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('`')?;
        write_in_one_line(self.typed.as_str().trim(), f)?;
        if self.spelling().is_empty() {
            return f.write_str("` can be left out");
        }
        f.write_str("` means `")?;
        write_in_one_line(self.spelling(), f)?;
        f.write_char('`')
    }
}

/// A text as inference read it.
#[derive(Clone, Copy, Debug)]
pub struct Inference {
    /// What it means.
    pub amount: Amount,
    guesses: [Option<Guess>; MOST_CHOSEN],
}

impl Inference {
    pub(super) fn without_guesses(amount: Amount) -> Self {
        Self { amount, guesses: [None; MOST_CHOSEN] }
    }

    pub(super) fn new(
        reader: &Reader<'_>,
        amount: Amount,
        ordinary: Option<Amount>,
        respelling: &Respelling<'_>,
    ) -> Self {
        let all = || respelling.chosen().map(|edit| (Guess::new(reader, respelling.edits.text, edit), edit));
        let needed = all().filter(|(guess, edit)| !guess.is_needless(reader, edit));
        let inference = Self::with(amount, needed.map(|(guess, _)| guess));
        // A small letter can change the other words: `M/MIN` is a speed, and `M/min` a rate of molarity.
        let has_changed = ordinary.is_none_or(|ordinary| ordinary.unit != amount.unit);
        if has_changed && inference.guesses().next().is_none() {
            return Self::with(amount, all().map(|(guess, _)| guess));
        }
        inference
    }

    pub(super) fn with(amount: Amount, guesses: impl Iterator<Item = Guess>) -> Self {
        let mut inference = Self::without_guesses(amount);
        inference.guesses.iter_mut().zip(guesses).for_each(|(slot, guess)| *slot = Some(guess));
        inference
    }

    /// The same with one more guess after the others: that `span` of `text` is to be read as `spelling`.
    pub(super) fn and_guess(self, reader: &Reader<'_>, text: &str, span: Range<usize>, spelling: &str) -> Option<Self> {
        let guess = Guess::new(reader, text, &Edit::new(span, Replacement::whole(spelling)?, Cost::Guess));
        (self.guesses().count() < MOST_CHOSEN).then(|| Self::with(self.amount, self.guesses().chain([guess])))
    }

    /// Its guesses, in the order of the text.
    pub fn guesses(&self) -> impl Iterator<Item = Guess> + use<> {
        self.guesses.into_iter().flatten()
    }

    /// `text`, which this is the reading of, spelt so that it needs no guess.
    pub fn respell<'a>(&'a self, text: &'a str) -> impl fmt::Display + use<'a> {
        Respelt { inference: self, text }
    }
}

struct Respelt<'a> {
    inference: &'a Inference,
    text: &'a str,
}

impl fmt::Display for Respelt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut position = self.text.len() - self.text.trim_start().len();
        for guess in self.inference.guesses() {
            write_in_one_line(self.text.get(position..guess.span().start).unwrap_or_default(), f)?;
            f.write_str(guess.replacement.as_str())?;
            position = guess.span().end;
        }
        let rest = self.text.get(position..).unwrap_or_default();
        // The space after a backslash is part of a LaTeX command.
        write_in_one_line(if rest.trim_end().ends_with('\\') { rest } else { rest.trim_end() }, f)
    }
}

/// Writes `text` with spaces for its tabs and line ends, as a message must.
pub fn write_in_one_line(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    text.chars().try_for_each(|typed| f.write_char(if typed.is_control() { ' ' } else { typed }))
}
