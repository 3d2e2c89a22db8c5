//! Words that are run together: `squareMetersPerHour`, `BtuIT`, `kg°K`, `meterpersecond`, `MWhel`.
//!
//! A word that is in no table is cut only where the text shows a joint, and never into mere symbols: `MPixels` is not
//! a molar times pixels.

use core::ops::Range;

use super::lookup;
use super::source::{Cursor, Name};
use crate::read::lex::{Class, Source, Token};
use crate::tables::grammar::{CARRIER, ENERGIES, ROLES};
use crate::tables::vocabulary::{Keyword, PHRASES, Prefix, Word};

/// Whether a capital or a degree sign starts a new piece at the byte `at`, as the `G` does in `impGallon` and `USGallon`.
fn is_joint(text: &str, at: usize) -> bool {
    matches!(
        text.as_bytes().get(at.wrapping_sub(1)..).unwrap_or_default(),
        [b'a'..=b'z', b'A'..=b'Z', ..]
            | [b'A'..=b'Z', b'A'..=b'Z', b'a'..=b'z', ..]
            // `°` and its look-alike `º`, in UTF-8.
            | [b'a'..=b'z' | b'A'..=b'Z', 0xc2, 0xb0 | 0xba, ..]
    )
}

#[inline(never)]
fn next_joint(text: &str, span: Range<usize>) -> usize {
    (span.start + 1..span.end).find(|at| is_joint(text, *at)).unwrap_or(span.end)
}

/// The next piece, if `span` is what is left of a word that was cut: the `Meters` of `MetersPerHour`.
#[inline(never)]
pub(super) fn piece(text: &str, span: Range<usize>) -> Range<usize> {
    span.start..if is_joint(text, span.start) { next_joint(text, span) } else { span.end }
}

/// The first piece of the unknown word at `at`, if it has several.
#[inline(never)]
pub(super) fn first_piece(at: Cursor<'_>) -> Option<Name> {
    if at.class() != Class::WORD || at.spelling().len() > lookup::LONGEST_WORD {
        return None;
    }
    let word = RunTogether { at, start: at.start(), end: at.token.span().end };
    let cut = word.at_joints().or_else(|| word.after_prefix()).or_else(|| word.before_carrier());
    cut.map(|cut| at.ending_at(cut, word.between(word.start, cut))).or_else(|| word.before_per())
}

#[derive(Clone, Copy)]
struct RunTogether<'a> {
    at: Cursor<'a>,
    start: usize,
    end: usize,
}

impl<'a> RunTogether<'a> {
    fn text(self, start: usize, end: usize) -> &'a str {
        self.at.source.text().get(start..end).unwrap_or_default()
    }

    #[inline(never)]
    fn between(self, start: usize, end: usize) -> Option<Word> {
        self.at.source.look_up(self.text(start, end))
    }

    fn joint_after(self, start: usize) -> usize {
        next_joint(self.at.source.text(), start..self.end)
    }

    /// The first joint after which every piece fits. The first piece may have joints of its own, as `kWh` has.
    fn at_joints(self) -> Option<usize> {
        let joints = core::iter::successors(Some(self.joint_after(self.start)), |cut| Some(self.joint_after(*cut)));
        joints.take_while(|cut| *cut < self.end).find(|cut| self.pieces_fit(*cut).is_some())
    }

    /// Checks that each piece from `cut` on goes on with a phrase, is a temperature, or is a name after a name.
    fn pieces_fit(self, mut cut: usize) -> Option<()> {
        let is_name = |start, end| lookup::spelled_out(self.text(start, end).as_bytes()).is_some();
        let mut before = self.between(self.start, cut)?.meaning();
        let mut is_after_name = is_name(self.start, cut);
        while cut < self.end {
            let next_cut = self.joint_after(cut);
            let meaning = self.between(cut, next_cut)?.meaning();
            let has_degree_sign = self.text(cut, cut + 1).is_empty();
            let may_follow = meaning == Keyword::Per.meaning()
                || (has_degree_sign && meaning.is_temperature())
                || (is_after_name && is_name(cut, next_cut));
            before = PHRASES.step(before, meaning).or(may_follow.then_some(meaning))?;
            (is_after_name, cut) = (true, next_cut);
        }
        Some(())
    }

    /// After the `kilo` of `kilocubic feet`.
    fn after_prefix(self) -> Option<usize> {
        let cut = self.start + Prefix::of_name(self.at.spelling().as_bytes())?.name().len();
        let is_power = matches!(self.between(cut, self.end)?.meaning().keyword()?, Keyword::Square | Keyword::Cubic);
        (is_power && self.at.after().class() != Class::END).then_some(cut)
    }

    /// Before the `el` of `MWhel`. Only symbols are written so, and those of energy and power have a capital.
    fn before_carrier(self) -> Option<usize> {
        let capital = self.start + self.at.spelling().bytes().position(|byte| byte.is_ascii_uppercase())?;
        (capital + 1..self.end).find(|&cut| {
            let unit = || self.between(self.start, cut)?.meaning().entry();
            ROLES.get(self.text(cut, self.end).as_bytes()).has(CARRIER)
                && unit().is_some_and(|unit| ENERGIES.has(unit.data()))
        })
    }

    /// The `meter` of `meterpersecond`, whose `per` is then a token of its own.
    fn before_per(self) -> Option<Name> {
        const PER: &str = "per";
        // Either name is longer than a symbol, and may hold a `per` of its own, as `ampere` does.
        let unit = |start: usize, end| {
            self.between(start, end).filter(|word| end >= start + 3 && word.meaning().entry().is_some())
        };
        let places = |from| {
            let bytes = self.at.source.text().as_bytes().get(from..self.end).unwrap_or_default();
            (from..)
                .zip(bytes.windows(PER.len()))
                .filter(|(_, three)| three.eq_ignore_ascii_case(PER.as_bytes()))
                .map(|(at, _)| at)
        };
        places(self.start + 3).find_map(|cut| {
            let (word, divisor) = (unit(self.start, cut)?, cut + PER.len());
            places(divisor).chain([self.end]).find_map(|end| unit(divisor, end))?;
            Some(Name { word: Some(word), after: Token::new(Class::WORD, 0, cut..divisor) })
        })
    }
}
