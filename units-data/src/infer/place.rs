//! The words of a text, and where each stands.

use core::iter;
use core::ops::Range;

use crate::read::lex::numeral::exponent;
use crate::read::lex::power::{has_negative_power, peek_power};
use crate::read::lex::{Class, Tokens};
use crate::tables::second_meanings::{SecondMeaning, SecondMeanings, Setting};
use crate::tables::vocabulary::hash::name_key;
use crate::tables::vocabulary::{Keyword, NAMES};

/// A token in the text as it was typed.
pub(super) type At<'a> = Tokens<'a, &'a str>;

/// A word, or a sign that stands for a unit, with what comes before it.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub at: At<'a>,
    /// The token before it, unless it starts the text.
    pub previous: Option<At<'a>>,
    /// Whether no word comes before it.
    pub is_first: bool,
    /// Whether a slash or `per` comes before it, other than that of a fraction.
    pub divides: bool,
}

/// The words of `text`, but for those in braces or square brackets, the `e` of an exponent, and signs such as `$`.
pub(super) fn places<'a>(text: &'a &'a str) -> impl Iterator<Item = Place<'a>> + Clone {
    let mut next = Place { at: Tokens::new(text), previous: None, is_first: true, divides: false };
    iter::from_fn(move || {
        while next.at.class() != Class::END {
            let (place, at) = (next, next.at);
            (next.previous, next.at) = (Some(at), at.after());
            next.divides |= is_divisor(at) && !(place.is_first && next.at.is_numeral());
            match at.class() {
                Class::DIGITS => _ = exponent(&mut next.at),
                Class::OPEN_BRACE | Class::OPEN_SQUARE => {
                    next.at = at.iter().find(|later| Some(later.class()) == at.class().closer())?;
                }
                Class::WORD if !at.spelling().contains(|letter: char| letter.is_alphabetic() || letter == '°') => {}
                Class::WORD | Class::SIGN => {
                    next.is_first = false;
                    return Some(place);
                }
                _ => {}
            }
        }
        None
    })
}

/// Whether the token is a word for `keyword`.
pub(super) fn is_keyword(at: At<'_>, keyword: Keyword) -> bool {
    let spelling = at.spelling().as_bytes();
    at.class() == Class::WORD
        && NAMES.get(name_key(spelling), spelling).is_some_and(|word| word.meaning() == keyword.meaning())
}

fn is_divisor(at: At<'_>) -> bool {
    at.class() == Class::SLASH || is_keyword(at, Keyword::Per)
}

impl<'a> Place<'a> {
    pub fn span(self) -> Range<usize> {
        self.at.token.span()
    }

    /// The second meanings that are listed for the word, and that hold where it stands.
    pub fn meanings(self) -> impl Iterator<Item = &'static SecondMeaning> + use<'a> {
        SecondMeanings::of(self.at.spelling()).listed().filter(move |meaning| self.stands_in(meaning.setting))
    }

    /// Whether a token of one of `classes` comes just before it.
    pub fn follows(self, classes: &[Class]) -> bool {
        self.previous.is_some_and(|previous| classes.contains(&previous.class()))
    }

    /// The numerator of the power that is written after it, if one is. The 30 of `2m30s` and the 3 of `5'3` are none.
    pub fn power(self) -> Option<i32> {
        peek_power(self.at.after()).filter(|_| self.at.class() == Class::WORD).map(|power| power.numerator)
    }

    /// Whether it stands where a meaning for `setting` holds.
    pub fn stands_in(self, setting: Setting) -> bool {
        let next = self.at.after();
        let follows_number = self.is_first && self.follows(&[Class::DIGITS, Class::FRACTION]);
        // A tolerance may follow the only word, as in `10k ± 5%`.
        let is_last = || matches!(next.class(), Class::END | Class::PLUS_MINUS);
        match setting {
            Setting::Anywhere => true,
            // The digit in `1h3m4s` starts a term.
            Setting::Unraised => {
                self.power().is_none_or(|power| power < 2 && power > -2 || next.after().touches(Class::WORD))
            }
            Setting::Uncompounded => self.power().is_none() && !is_divisor(next),
            Setting::Compound => {
                !self.is_first || self.power().is_some() || next.iter().any(|at| at.class() == Class::WORD)
            }
            Setting::Numerator => self.is_first && is_divisor(next),
            Setting::Divisor => self.divides || has_negative_power(next),
            Setting::Inverted => self.is_first && has_negative_power(next),
            Setting::AfterUnit => {
                !self.is_first && !self.divides && self.power().is_none() && self.follows(&[Class::WORD, Class::MINUS])
            }
            Setting::BeforeUnit => follows_number && next.class() == Class::WORD,
            Setting::JoinedBeforeUnit => !self.at.is_spaced() && self.stands_in(Setting::BeforeUnit),
            Setting::Alone => (follows_number || self.previous.is_none()) && is_last(),
            Setting::Prefix | Setting::NearTarget => follows_number && is_last(),
            Setting::JoinedPrefix => follows_number && is_last() && !self.at.is_spaced(),
            // These are not meanings of the word where it stands.
            Setting::Symbols | Setting::InUse | Setting::Base => false,
            Setting::LastPart | Setting::LastNumber | Setting::OtherSize => false,
        }
    }
}
