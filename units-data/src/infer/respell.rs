//! Every way to spell a text with a given number of guesses.

use core::cell::Cell;

use super::edits::{Cost, Edit, Edits, LONGEST_TEXT};
use crate::read::ShortText;

/// The most edits in one respelling.
pub const MOST_CHOSEN: usize = 6;

/// A text with its edits made.
pub type Spelling = ShortText<{ LONGEST_TEXT + 47 }>;

/// How many more steps a search may take. It bounds the time whatever the text.
pub(super) struct Budget(Cell<u32>);

impl Budget {
    pub fn new() -> Self {
        Self(Cell::new(1000))
    }

    /// Takes a step, and tells whether there was one to take.
    fn spend(&self) -> bool {
        self.0.replace(self.0.get().saturating_sub(1)) > 0
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }
}

/// Some of the edits of one text, none of which overlap.
#[derive(Clone, Copy)]
pub(super) struct Respelling<'a> {
    pub edits: &'a Edits<'a>,
    /// Their indices among all the edits, in the order of the text.
    chosen: [u8; MOST_CHOSEN],
    count: u8,
}

impl<'a> Respelling<'a> {
    /// The text as it was typed.
    pub fn none(edits: &'a Edits<'a>) -> Self {
        Self { edits, chosen: [0; MOST_CHOSEN], count: 0 }
    }

    pub fn is_as_typed(&self) -> bool {
        self.count == 0
    }

    pub fn chosen(&self) -> impl Iterator<Item = &'a Edit> {
        self.chosen[..self.count.into()].iter().map(|&index| &self.edits.as_slice()[usize::from(index)])
    }

    /// The text with the edits made, if it fits.
    pub fn spelling(&self) -> Option<Spelling> {
        let text = self.edits.text;
        let mut spelling = Spelling::EMPTY;
        let mut position = 0;
        for edit in self.chosen() {
            spelling.push(&text[position..edit.span().start])?;
            spelling.push_short(&edit.replacement)?;
            position = edit.span().end;
        }
        spelling.push(&text[position..])?;
        Some(spelling)
    }

    /// Calls `visit` with every respelling that goes on from this one, with edits from the index `next` on, and takes
    /// exactly `guesses` more.
    pub fn extend(self, next: usize, guesses: u8, budget: &Budget, visit: &mut dyn FnMut(Self)) {
        if !budget.spend() {
            return;
        }
        let done = self.chosen().last().map_or(0, |last| last.span().end);
        // Where the first word ends that must take an edit and has none yet. No later edit can come before its own.
        let mut deadline = usize::MAX;
        for (index, edit) in self.edits.as_slice().iter().enumerate().skip(next) {
            if edit.span().start < done || edit.span().start >= deadline {
                continue;
            }
            if edit.cost == Cost::Required {
                deadline = edit.span().end;
            }
            let price = u8::from(!matches!(edit.cost, Cost::Required | Cost::Free));
            if let (Some(longer), Some(left)) = (self.with(index), guesses.checked_sub(price)) {
                longer.extend(index + 1, left, budget, visit);
            }
        }
        if guesses == 0 && deadline == usize::MAX {
            visit(self);
        }
    }

    fn with(mut self, index: usize) -> Option<Self> {
        *self.chosen.get_mut(usize::from(self.count))? = index as u8;
        self.count += 1;
        Some(self)
    }
}
