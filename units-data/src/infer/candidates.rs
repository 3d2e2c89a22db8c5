//! The guesses that a text allows. Each is something that the person who typed it may have meant.

use super::fit::differ_in_bases;
use super::guess::{Guess, MOST_PIECES};
use super::place::{Place, places};
use super::reading::Side;
use crate::model::RawUnit;
use crate::model::dimension::{Base, UnitData};
use crate::read::lex::Class;
use crate::read::{ParseErrorKind, Reader, ShortText};
use crate::tables::second_meanings::{Likelihood, SecondMeaning, SecondMeanings, Setting};

/// Longer texts are read as they stand, in bytes.
pub(super) const LONGEST_TEXT: usize = 80;
/// A text that allows more guesses is read as it stands, since the one left out might be the right one.
const MOST_CANDIDATES: usize = 40;

/// How much of a guess a candidate is.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Cost {
    /// Another letter case, for a word that is no common symbol in a text that is all in capitals. The word must take
    /// one of its candidates: in `MS/M`, `MS` is no megasiemens once `M` is a meter.
    Required,
    /// The same for a common symbol. It is no guess, since the case says nothing: `MW/M2` is as likely milliwatts.
    Free,
    Guess,
    /// A common symbol is cut in two, as the `mK` of `W/mK` is.
    Parted,
    /// A guess that loses to any other.
    Unlikely,
}

/// The guesses that one side allows, in the order of its text.
pub(super) struct Candidates<'a> {
    reader: &'a Reader<'a>,
    text: &'a str,
    /// The other side, and its unit if it reads.
    other: (Side<'a>, Option<RawUnit>),
    /// Whether whoever typed it used no small letters, in it or in the measurement that it is the target of.
    is_in_capitals: bool,
    found: [(Guess, Cost); MOST_CANDIDATES],
    /// How many were found, which may be more than were kept.
    count: usize,
}

impl<'a> Candidates<'a> {
    /// Those of `side`, where the `other` side has this unit in its ordinary reading.
    pub fn find(reader: &'a Reader<'a>, side: Side<'a>, other: (Side<'a>, Option<RawUnit>)) -> Self {
        let text = Some(side.text()).filter(|text| text.len() <= LONGEST_TEXT).unwrap_or_default();
        let has_no_small_letter = |text: &str| places(&text).all(|place| is_in_capitals(place.at.spelling()));
        let measurement = if let Side::Measurement(text) = other.0 { text } else { "" };
        let is_in_capitals = has_no_small_letter(text) && has_no_small_letter(measurement);
        let found = [(Guess::at(0), Cost::Free); MOST_CANDIDATES];
        let mut candidates = Self { reader, text, other, is_in_capitals, found, count: 0 };

        // Whoever writes `m^2*s^-2` does not mean minutes.
        let is_joined =
            |place: Place<'_>| place.follows(&[Class::STAR, Class::SLASH, Class::DOT, Class::RAISED_DOT, Class::OPEN]);
        let is_base = |place: Place<'_>| SecondMeanings::of(place.at.spelling()).has(Setting::Base);
        let is_in_bases = places(&text).all(|place| is_base(place) && (place.is_first || is_joined(place)))
            && places(&text).count() > 1;
        // A user's own name means what the user said.
        for place in
            places(&text).filter(|place| reader.user.is_none_or(|user| user.unit(place.at.spelling()).is_none()))
        {
            candidates.for_operator(place);
            if !is_in_bases {
                candidates.for_decimal_mark(place);
                candidates.for_word(place);
                candidates.for_pair(place);
                candidates.for_last_number(place);
            }
        }
        candidates
    }

    pub fn as_slice(&self) -> &[(Guess, Cost)] {
        self.found.get(..self.count).unwrap_or_default()
    }

    fn add(&mut self, guess: Option<Guess>, cost: Cost) {
        if let Some(guess) = guess {
            self.found.get_mut(self.count).into_iter().for_each(|slot| *slot = (guess, cost));
            self.count += 1;
        }
    }

    /// Another letter case, another unit, or several symbols: `5 M/S`, `12 oz`, `340 Wm-2`.
    fn for_word(&mut self, place: Place<'_>) {
        let (typed, meanings) = (place.at.spelling(), SecondMeanings::of(place.at.spelling()));
        let is_symbol = meanings.has(Setting::Symbols);
        // `Pa` and `kN` are not `pA` and `kn`: someone who typed them knows about letter case.
        for symbol in meanings.in_other_cases().filter(|_| !is_symbol || is_in_capitals(typed)) {
            let cost = if is_symbol { Cost::Free } else { Cost::Required };
            self.add(Guess::for_word(self.text, place, symbol), if self.is_in_capitals { cost } else { Cost::Guess });
        }
        for meaning in place.meanings() {
            if self.suits_other_side(meaning, place.stands_in(Setting::Alone)) {
                let cost = if meaning.likelihood <= Likelihood::Unlikely { Cost::Unlikely } else { Cost::Guess };
                self.add(Guess::for_word(self.text, place, meaning.spelling), cost);
            }
        }
        // A word that is a unit is only parted where people run symbols together: `ms-1` and `W/mK`, but not `5 mN`.
        let is_unknown = || self.reader.unit(typed).is_err_and(|error| error.kind() != ParseErrorKind::AmbiguousUnit);
        if place.power().is_some() || place.stands_in(Setting::Divisor) || (!is_symbol && is_unknown()) {
            // In capitals nearly every letter is a symbol, and three of them would fit too much.
            let most_parts = if self.is_in_capitals { 2 } else { MOST_PIECES };
            self.for_parts(place, typed, ShortText::EMPTY, most_parts);
        }
    }

    /// Whether `meaning` is worth trying against the other side. It `is_whole` if no other word has a part in the unit.
    fn suits_other_side(&self, meaning: &SecondMeaning, is_whole: bool) -> bool {
        /// Months are not meant where the unit that is wanted is this many times smaller.
        const FAR: f64 = 100.0;
        let is_near = |other: RawUnit| {
            self.reader.unit(meaning.spelling).is_ok_and(|unit| unit.multiplier < FAR * other.multiplier)
        };
        let is_near_enough = meaning.setting != Setting::NearTarget || self.other.1.is_some_and(is_near);
        let Side::Known(wanted) = self.other.0 else { return is_near_enough && meaning.likelihood != Likelihood::Rare };
        // This only saves reading a text that cannot fit. A pure number may still scale the `$` of `$5M`.
        let cannot_fit = |data: UnitData| is_whole && !data.is_number() && differ_in_bases(data, wanted.data);
        is_near_enough && !meaning.data().is_some_and(cannot_fit)
    }

    /// Symbols that are run together: `Wm-2`, `kJ/kgC`. What is `left` of the word is parted after those `so_far`.
    fn for_parts(&mut self, place: Place<'_>, left: &str, so_far: ShortText<27>, most_parts: usize) {
        let cost =
            if SecondMeanings::of(place.at.spelling()).has(Setting::Symbols) { Cost::Parted } else { Cost::Guess };
        // An element may be run on to what it is weighed in: `gC/m2`.
        let may_end = |setting| {
            setting == Setting::LastPart || (setting == Setting::AfterUnit && !place.divides && place.power().is_none())
        };
        for (head, tail) in left.char_indices().skip(1).map(|(length, _)| left.split_at(length)) {
            for symbol in self.symbols_for(head) {
                let parted = ShortText::abridged(format_args!("{}{symbol} ", so_far.as_str()));
                let second_meanings = SecondMeanings::of(tail).listed().filter(|meaning| may_end(meaning.setting));
                for last in self.symbols_for(tail).chain(second_meanings.map(|meaning| meaning.spelling)) {
                    // Nobody writes a square as `mm`, nor `min` for meters times inches.
                    if self.bases_of(symbol) != self.bases_of(last) {
                        let spelling = ShortText::<27>::abridged(format_args!("{}{last}", parted.as_str()));
                        self.add(Guess::for_word(self.text, place, spelling.as_str()), cost);
                    }
                }
                if most_parts > 2 {
                    self.for_parts(place, tail, parted, most_parts - 1);
                }
            }
        }
    }

    /// The common symbols that `letters` may be, in a text in capitals whatever their case.
    fn symbols_for<'b>(&self, letters: &'b str) -> impl Iterator<Item = &'b str> + use<'b> {
        let (meanings, is_in_capitals) = (SecondMeanings::of(letters), self.is_in_capitals);
        let others = meanings.in_other_cases().take_while(move |_| is_in_capitals).map(|symbol| -> &str { symbol });
        meanings.has(Setting::Symbols).then_some(letters).into_iter().chain(others)
    }

    fn bases_of(&self, spelling: &str) -> Option<UnitData> {
        self.reader.unit(spelling).ok().map(|unit| unit.data)
    }

    /// Two joined words that have a meaning together: `mm/Hg`, `kg-cm`.
    fn for_pair(&mut self, place: Place<'_>) {
        let (first, second) = (place.span(), place.at.after().after().token.span());
        for meaning in SecondMeanings::of(&self.text[first.start..second.end]).listed().filter(|_| !second.is_empty()) {
            let guess = Guess::at(first.start);
            let guess = match meaning.spelling.split_once('/') {
                // The power of `kg/cm2` is for the last word alone.
                Some((over, under)) => guess
                    .and(self.text, first.clone(), over)
                    .and_then(|guess| guess.and(self.text, second.clone(), under)),
                None => guess.and(self.text, first.start..second.end, meaning.spelling),
            };
            self.add(guess, Cost::Guess);
        }
    }

    /// A product after a slash that is all meant to divide: `mg/kg.day`.
    fn for_operator(&mut self, place: Place<'_>) {
        let Some(sign) =
            place.previous.filter(|_| place.divides && place.follows(&[Class::DOT, Class::STAR, Class::CROSS]))
        else {
            return;
        };
        // Inside a bracket, the product may already divide.
        if !sign.iter().any(|later| later.class() == Class::CLOSE) {
            self.add(Guess::at(sign.start()).and(self.text, sign.token.span(), "/"), Cost::Guess);
        }
    }

    /// A prefix or a unit in the place of the decimal mark: `4k7`, `3V3`, `4n7F`.
    fn for_decimal_mark(&mut self, place: Place<'_>) {
        let (decimals, whole) = (place.at.after(), place.previous.filter(|_| place.follows(&[Class::DIGITS])));
        let start = whole.map_or(place.span().start, |whole| whole.start());
        // `5m2` is an area.
        let is_power = || {
            self.bases_of(place.at.spelling()) == Some(UnitData::from_base(Base::Meter))
                && self.reader.uncertain(self.text).is_ok()
        };
        if !place.is_first || place.at.is_spaced() && whole.is_some() || !decimals.touches(Class::DIGITS) || is_power()
        {
            return;
        }
        let end = self.text.trim_end().len();
        let unit = decimals.after().start().min(end)..end;
        let is_prefix = |meaning: &&SecondMeaning| matches!(meaning.setting, Setting::Prefix | Setting::JoinedPrefix);
        for meaning in SecondMeanings::of(place.at.spelling()).listed().filter(is_prefix) {
            // A unit after the digits must be the meaning without its prefix, as the `F` of `4n7F` is.
            let is_unprefixed =
                |typed: RawUnit| typed.multiplier == 1.0 && Some(typed.data) == self.bases_of(meaning.spelling);
            let fits = unit.is_empty() || self.reader.unit(&self.text[unit.clone()]).is_ok_and(is_unprefixed);
            if fits && meaning.likelihood > Likelihood::Unlikely && self.suits_other_side(meaning, true) {
                let guess = Guess::at(start).and(self.text, place.span(), ".");
                self.add(guess.and_then(|guess| guess.and(self.text, unit.clone(), meaning.spelling)), Cost::Guess);
            }
        }
    }

    /// The unit that a last number lacks: `5 ft 11`, `1h30`.
    fn for_last_number(&mut self, place: Place<'_>) {
        let (number, end) = (place.at.after(), self.text.trim_end().len());
        let is_number = number.iter().all(|at| at.is_numeral() || at.class() == Class::SLASH);
        if number.class() == Class::DIGITS
            && is_number
            && (place.power().is_none() || number.after().class() != Class::END)
        {
            for meaning in SecondMeanings::of(place.at.spelling())
                .listed()
                .filter(|meaning| meaning.setting == Setting::LastNumber)
            {
                self.add(Guess::at(number.start()).and(self.text, end..end, meaning.spelling), Cost::Guess);
            }
        }
    }
}

fn is_in_capitals(word: &str) -> bool {
    !word.bytes().any(|byte| byte.is_ascii_lowercase())
}
