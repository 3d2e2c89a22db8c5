//! Meanings that a caller gives to parts of a text, in place of their usual ones. Inference reads its guesses so.

use core::ops::Range;

use super::source::{Cursor, Words};
use crate::model::ExactUnit;
use crate::model::commodity::Commodity;
use crate::read::lex::{Class, Source, Token};
use crate::tables::vocabulary::Word;

/// A part of a text, and what it is to mean.
///
/// The part may be a word, a piece of one or several tokens. An empty one adds a token: the inch after `5 ft 11`.
#[derive(Clone, Debug)]
pub struct Given {
    /// The bytes of the text.
    pub span: Range<usize>,
    /// What they mean.
    pub sense: Sense,
}

/// What a part of a text can be made to mean.
#[derive(Clone, Copy, Debug)]
pub enum Sense {
    /// An entry of the vocabulary, which can go on into a phrase as the word itself would.
    Word(Word),
    /// Any other unit.
    Unit(ExactUnit),
    /// A commodity, as if it stood in braces.
    Commodity(Commodity),
    /// A sign: the slash for the dot of `mg/kg.day`, or the dot for the `k` of `4k7`.
    Sign(Class),
    /// It is passed over.
    Nothing,
}

impl Words<'_> {
    /// The token after `previous`, which is `typed` unless a given meaning takes its place or cuts it short.
    #[inline(never)]
    pub(super) fn with_given(&self, previous: Token, typed: Token) -> Token {
        let is_ahead = |given: &&Given| given.span.start >= previous.span().end && given.span != previous.span();
        let Some(Given { span, sense }) = self.given.iter().find(is_ahead) else { return typed };
        let Range { start, end } = typed.span();
        let class = match sense {
            _ if span.start > start => return typed.with(typed.class(), start..end.min(span.start)),
            Sense::Nothing => return self.token_after(previous.with(previous.class(), span.clone())),
            Sense::Sign(class) => *class,
            Sense::Commodity(_) => Class::OPEN_BRACE,
            // The 3 of `5'3"` is still no power when the prime means feet.
            _ if typed.class() == Class::SIGN && !span.is_empty() => Class::SIGN,
            _ => Class::WORD,
        };
        Token::new(class, typed.gap().saturating_sub(start - span.start), span.clone())
    }
}

impl<'a> Cursor<'a> {
    /// The whole number that this token was given as its meaning: a million, for the `M` of `$5M`.
    pub(crate) fn given_multiple(self) -> Option<u64> {
        let Sense::Unit(unit) = self.given()? else { return None };
        let size = unit.factor.to_f64();
        (unit.data.is_number() && size >= 1.0 && size == size as u64 as f64).then_some(size as u64)
    }

    /// The meaning that this token was given.
    #[inline]
    pub(super) fn given(self) -> Option<&'a Sense> {
        self.source.given.iter().find(|given| given.span == self.token.span()).map(|given| &given.sense)
    }
}
