//! The edits that a text allows: each is something that the person who typed it may have meant.

use core::ops::Range;

use super::fit::differ_plainly;
use super::word::{TypedWord, is_compound_of_base_units, is_digit, is_in_capitals, run_of, words};
use crate::model::RawUnit;
use crate::read::{ParseErrorKind, Reader, ShortText};
use crate::tables::second_meanings::{Likelihood, SecondMeaning, SecondMeanings, Setting};

/// Longer texts are read as they stand, in bytes.
pub const LONGEST_TEXT: usize = 80;
/// A text that allows more edits is read as it stands, since the one left out might be the right one.
const MOST_EDITS: usize = 40;
/// The most symbols that a word is parted into.
const MOST_PARTS: u8 = 3;

/// What is read in the place of a part of the text.
pub(super) type Replacement = ShortText<27>;

/// One way to spell a part of the text otherwise.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    start: u8,
    end: u8,
    pub replacement: Replacement,
    pub cost: Cost,
}

impl Edit {
    pub fn new(span: Range<usize>, replacement: Replacement, cost: Cost) -> Self {
        Self { start: span.start as u8, end: span.end as u8, replacement, cost }
    }

    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

/// How much of a guess an edit is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cost {
    /// The word is no everyday symbol, in a text that is all in capitals. It must take one of its edits: in `MS/M`,
    /// `MS` is no megasiemens once `M` is a meter.
    Required,
    /// Another letter case, in a text that is all in capitals. It is no guess, since the case that was typed says
    /// nothing: `MW/M2` is as likely milliwatts.
    Free,
    Guess,
    /// A common symbol is cut in two, as the `mK` of `W/mK` is.
    Parted,
    /// A guess that loses to any other.
    Unlikely,
}

/// The edits that one text allows, in the order of the text.
pub(super) struct Edits<'a> {
    pub text: &'a str,
    reader: &'a Reader<'a>,
    /// The unit that the text must convert to, if that is beyond doubt.
    wanted: Option<RawUnit>,
    /// The ordinary reading of the target, and whether a program gave it.
    pub target: Option<(RawUnit, bool)>,
    /// Whether whoever typed it used no small letters, in it or on the other side.
    is_in_capitals: bool,
    found: [Edit; MOST_EDITS],
    /// How many were found, which may be more than were kept.
    count: usize,
}

impl<'a> Edits<'a> {
    /// None yet.
    pub fn new(reader: &'a Reader<'a>, text: &'a str, wanted: Option<RawUnit>) -> Self {
        let blank = Edit { start: 0, end: 0, replacement: Replacement::EMPTY, cost: Cost::Required };
        Self { text, reader, wanted, target: None, is_in_capitals: false, found: [blank; MOST_EDITS], count: 0 }
    }

    pub fn as_slice(&self) -> &[Edit] {
        self.found.get(..self.count).unwrap_or_default()
    }

    /// Goes through the text. Letter case says something if there are small letters in it, or in the `measurement` that
    /// it is the target of.
    pub fn find(&mut self, measurement: &str) {
        if self.text.len() > LONGEST_TEXT {
            return;
        }
        self.is_in_capitals = is_in_capitals(self.text) && is_in_capitals(measurement);
        let start = self.text;
        let is_careful = is_compound_of_base_units(start);
        // A user's own name means what the user said.
        let user = self.reader.user;
        for word in words(start).filter(|word| user.is_none_or(|user| user.unit(word.letters).is_none())) {
            self.for_operator(word);
            if !is_careful {
                let meanings = SecondMeanings::of(word.letters);
                self.for_decimal_mark(word, meanings);
                self.for_word(word, meanings);
                self.for_pair(word);
                self.for_last_number(word, meanings);
            }
        }
    }

    /// Notes that `pieces`, one after the other, may be meant by the bytes in `span`.
    pub fn add(&mut self, span: Range<usize>, pieces: &[&str], cost: Cost) {
        let mut replacement = Replacement::EMPTY;
        if pieces.iter().all(|piece| replacement.push(piece).is_some()) {
            if let Some(slot) = self.found.get_mut(self.count) {
                *slot = Edit::new(span, replacement, cost);
            }
            self.count += 1;
        }
    }

    /// Notes that `word` may mean `spelling`, with the spaces that keep it apart from the numbers around it.
    pub fn replace(&mut self, word: TypedWord<'_>, spelling: &str, cost: Cost) {
        let mut span = word.span();
        let stands_apart = word.is_first || word.is_sign() || spelling.starts_with('(');
        let before = if stands_apart && word.touches_number() { " " } else { "" };
        // Drawings write `5'-3"`.
        let dash = usize::from(word.after.starts_with('-'));
        let starts_term = word.is_sign() && word.after[dash..].starts_with(is_digit);
        span.end += if starts_term { dash } else { 0 };
        self.add(span, &[before, spelling, if starts_term { " " } else { "" }], cost);
    }

    /// Another letter case, another unit, or several symbols.
    fn for_word(&mut self, word: TypedWord<'_>, meanings: SecondMeanings) {
        // `Pa` and `kN` are not `pA` and `kn`: someone who typed them knows about letter case.
        let is_symbol = meanings.is_symbol();
        if !is_symbol || is_in_capitals(word.letters) {
            let cost = match self.is_in_capitals {
                true if is_symbol => Cost::Free,
                true => Cost::Required,
                false => Cost::Guess,
            };
            meanings.in_other_cases().for_each(|symbol| self.replace(word, symbol, cost));
        }
        let is_whole_unit = word.is_whole_unit();
        for meaning in meanings.listed().filter(|meaning| word.stands_in(meaning.setting)) {
            if self.suits_target(meaning) && (!is_whole_unit || self.may_be_wanted(meaning)) {
                let cost = if meaning.likelihood <= Likelihood::Unlikely { Cost::Unlikely } else { Cost::Guess };
                self.replace(word, meaning.spelling, cost);
            }
        }
        if word.letters.len() > 1 && self.may_be_parted(word, is_symbol) {
            self.for_parts(word, word, Replacement::EMPTY, MOST_PARTS);
        }
    }

    /// Whether the target is one that `meaning` may be tried for.
    fn suits_target(&self, meaning: &SecondMeaning) -> bool {
        const NEAR: f64 = 100.0;
        let is_near = |(target, _): (RawUnit, bool)| {
            self.reader.unit(meaning.spelling).is_ok_and(|unit| unit.multiplier < NEAR * target.multiplier)
        };
        (meaning.likelihood != Likelihood::Rare || self.target.is_some_and(|(_, is_known)| is_known))
            && (meaning.setting != Setting::NearTarget || self.target.is_some_and(is_near))
    }

    /// Whether it is worth trying `meaning` as the whole unit. This only saves reading a text that cannot fit.
    fn may_be_wanted(&self, meaning: &SecondMeaning) -> bool {
        !self.wanted.zip(meaning.data()).is_some_and(|(wanted, data)| differ_plainly(data, wanted.data))
    }

    /// Symbols that are run together: `Wm-2`, `kJ/kgC`. What is `left` of `word` is parted after those `so_far`.
    fn for_parts(&mut self, word: TypedWord<'_>, left: TypedWord<'_>, so_far: Replacement, most_parts: u8) {
        for (length, _) in left.letters.char_indices().skip(1) {
            let tail = left.without_first(self.text, length);
            for symbol in self.symbols_for(&left.letters[..length]) {
                let mut parted = so_far;
                if parted.push(symbol).and(parted.push(" ")).is_none() {
                    continue;
                }
                let second = SecondMeanings::of(tail.letters).listed().filter(|meaning| match meaning.setting {
                    Setting::AfterUnit => tail.stands_in(Setting::AfterUnit),
                    setting => setting == Setting::LastPart,
                });
                for last in self.symbols_for(tail.letters).chain(second.map(|meaning| meaning.spelling)) {
                    let mut whole = parted;
                    if self.differ_in_kind(symbol, last) && whole.push(last).is_some() {
                        let is_symbol = SecondMeanings::of(word.letters).is_symbol();
                        self.replace(word, whole.as_str(), if is_symbol { Cost::Parted } else { Cost::Guess });
                    }
                }
                // In capitals nearly every letter is a symbol, and three of them would fit too much.
                if most_parts > 2 && !self.is_in_capitals {
                    self.for_parts(word, tail, parted, most_parts - 1);
                }
            }
        }
    }

    /// The everyday symbols that `letters` may be, in a text in capitals whatever their case.
    fn symbols_for<'b>(&self, letters: &'b str) -> impl Iterator<Item = &'b str> + use<'b> {
        let (meanings, is_in_capitals) = (SecondMeanings::of(letters), self.is_in_capitals);
        let others = meanings.in_other_cases().take_while(move |_| is_in_capitals).map(|symbol| -> &str { symbol });
        meanings.is_symbol().then_some(letters).into_iter().chain(others)
    }

    /// A word that is a unit is only parted where people run symbols together: `ms-1` and `W/mK`, but not `5 mN`.
    fn may_be_parted(&self, word: TypedWord<'_>, is_symbol: bool) -> bool {
        let is_unknown =
            || self.reader.unit(word.letters).is_err_and(|error| error.kind() != ParseErrorKind::AmbiguousUnit);
        word.has_power() || word.stands_in(Setting::Divisor) || (!is_symbol && is_unknown())
    }

    /// Nobody writes a square as `mm`, nor `min` for meters times inches.
    fn differ_in_kind(&self, first: &str, second: &str) -> bool {
        let [first, second] = [first, second].map(|symbol| self.reader.unit(symbol).map(|unit| unit.data).ok());
        first != second
    }

    /// Two joined words that have a meaning together: `mm/Hg`, `kg-cm`.
    fn for_pair(&mut self, word: TypedWord<'_>) {
        let Some(second) = word.after.strip_prefix(['/', '-', '.']) else { return };
        let end = word.span().end + "/".len() + run_of(second, char::is_alphabetic);
        let pair = TypedWord::new(self.text, word.span().start..end, word.is_first);
        for meaning in SecondMeanings::of(pair.letters).listed() {
            self.replace(pair, meaning.spelling, Cost::Guess);
        }
    }

    /// A product after a slash that is all meant to divide: `mg/kg.day`.
    fn for_operator(&mut self, word: TypedWord<'_>) {
        let before = word.before.trim_end();
        let Some(rest) = before.strip_suffix(['.', '*', '×']) else { return };
        // Inside a bracket that opens after the slash, the product already divides.
        if rest.rsplit_once('/').is_some_and(|(_, divisor)| !divisor.contains('(')) {
            self.add(rest.len()..before.len(), &["/"], Cost::Guess);
        }
    }

    /// A prefix or a unit in the place of the decimal mark: `4k7`, `3V3`, `4n7F`.
    fn for_decimal_mark(&mut self, word: TypedWord<'_>, meanings: SecondMeanings) {
        let whole = word.before.trim_start();
        let (decimals, unit) = word.after.split_at(run_of(word.after, is_digit));
        if !word.is_first || decimals.is_empty() || whole.contains(['.', ',', ' ']) {
            return;
        }
        // These are an area and a volume.
        if word.letters == "m" && matches!(word.after.trim_end(), "2" | "3") {
            return;
        }
        let span = word.before.len() - whole.len()..word.span().end + word.after.trim_end().len();
        let is_prefix = |setting| matches!(setting, Setting::Prefix | Setting::JoinedPrefix);
        for meaning in
            meanings.listed().filter(|meaning| is_prefix(meaning.setting) && meaning.likelihood > Likelihood::Unlikely)
        {
            let is_whole_unit = unit.trim().is_empty() || self.is_unprefixed(unit, meaning.spelling);
            if is_whole_unit && self.may_be_wanted(meaning) {
                self.add(span.clone(), &[whole, ".", decimals, " ", meaning.spelling], Cost::Guess);
            }
        }
    }

    /// Whether `unit` is `prefixed` without its prefix, as the `F` of `4n7F` is.
    fn is_unprefixed(&self, unit: &str, prefixed: &str) -> bool {
        let (Ok(unit), Ok(prefixed)) = (self.reader.unit(unit), self.reader.unit(prefixed)) else { return false };
        unit.multiplier == 1.0 && unit.data == prefixed.data
    }

    /// The unit that a last number lacks: `5 ft 11`, `1h30`.
    fn for_last_number(&mut self, word: TypedWord<'_>, meanings: SecondMeanings) {
        let Some(number) = word.last_number() else { return };
        let digits = number.trim_start();
        let end = word.span().end + number.len();
        for meaning in meanings.listed().filter(|meaning| meaning.setting == Setting::Falling) {
            self.add(end - digits.len()..end, &[digits, " ", meaning.spelling], Cost::Guess);
        }
    }
}
