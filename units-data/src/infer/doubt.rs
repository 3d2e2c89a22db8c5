//! Caution: whether a text that reads may well mean something else, when no unit is in view.

use core::ops::Range;

use super::edits::{Cost, Edits};
use super::guess::{Guess, Inference};
use super::rare::{Rarity, is_known_kind, is_known_kind_or_rate, name_of, rarity};
use super::respell::{Budget, Respelling};
use super::side::{Amount, Side};
use super::word::{TypedWord, words};
use crate::model::{Domain, ExactUnit};
use crate::read::{Factor, Fault, Options, ParseError, ParseErrorKind, Reader, ShortText};
use crate::tables::second_meanings::{Likelihood, SecondMeanings};

/// The most readings that are offered beside the ordinary one.
const MOST_RIVALS: usize = 3;

/// The likely readings of a text that is in doubt.
#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    rivals: [Option<Inference>; MOST_RIVALS],
    ordinary: Inference,
}

impl Doubt {
    /// Each likely reading, with the ordinary one last. Its respelling is in no doubt.
    pub fn readings(&self) -> impl Iterator<Item = &Inference> {
        self.rivals.iter().flatten().chain([&self.ordinary])
    }

    /// The error for `text`, which suggests a spelling for each reading.
    pub fn error(&self, text: &str) -> ParseError {
        let spans = || self.readings().flat_map(Inference::guesses).map(|guess| guess.span());
        let (Some(start), Some(end)) = (spans().map(|span| span.start).min(), spans().map(|span| span.end).max())
        else {
            return Fault::new(ParseErrorKind::InDoubt, 0, text.len()).in_text(text);
        };
        let spellings = self.readings().map(|reading| {
            let whole = ShortText::<255>::abridged(reading.respell(&text[..end]));
            ShortText::<35>::truncated(whole.as_str().get(text[..start].trim_start().len()..).unwrap_or("").trim())
        });
        ParseError::in_doubt(text, start..end, spellings.map(Spelling))
    }
}

struct Spelling(ShortText<35>);

impl core::fmt::Display for Spelling {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.0.as_str())
    }
}

/// Refuses a text that is in [doubt].
pub fn refuse_doubt(reader: &Reader<'_>, side: Side<'_>) -> Result<(), ParseError> {
    doubt(reader, side).map_or(Ok(()), |doubt| Err(doubt.error(side.text())))
}

/// Whether `measurement` reads, and names no unit. `5 m/m` names one.
pub fn is_bare_number(reader: &Reader<'_>, measurement: &str) -> bool {
    let mut has_unit = false;
    reader.uncertain(measurement).is_ok_and(|(_, _, unit)| unit == ExactUnit::ONE.round())
        && reader.measurement_factors(measurement, &mut |factor| has_unit |= factor.word.is_some()).is_ok()
        && !has_unit
}

/// The likely readings of `side`, if it reads and is in doubt.
pub fn doubt(reader: &Reader<'_>, side: Side<'_>) -> Option<Doubt> {
    // A UCUM code has one meaning by definition.
    let ordinary = side.read(reader).ok().filter(|_| reader.options.domain != Domain::Ucum)?;
    let text = side.text();
    let mut survey = Survey {
        reader,
        ordinary,
        is_known: is_known_kind(ordinary.unit.data),
        edits: Edits::new(reader, text, None),
        last: None,
        is_unwritten: false,
    };
    let visit = &mut |factor| survey.factor(factor);
    match side {
        Side::Unit(_) => reader.unit_factors(text, visit).ok()?,
        _ => reader.measurement_factors(text, visit).ok()?,
    }

    let mut doubt = Doubt { rivals: [None; MOST_RIVALS], ordinary: Inference::without_guesses(ordinary) };
    Respelling::none(&survey.edits).extend(0, 0, &Budget::new(), &mut |respelling| {
        let Some(amount) = respelling.spelling().and_then(|text| side.read_as(reader, text.as_str()).ok()) else {
            return;
        };
        let reading = Inference::with(amount, respelling.chosen().map(|edit| Guess::new(reader, text, edit)));
        if amount.unit == ordinary.unit {
            doubt.ordinary = reading;
        } else if is_known_kind_or_rate(amount.unit.data)
            && let Some(slot) =
                doubt.rivals.iter_mut().find(|slot| slot.is_none_or(|held| held.amount.unit == amount.unit))
        {
            slot.get_or_insert(reading);
        }
    });
    (survey.is_unwritten || doubt.rivals[0].is_some()).then_some(doubt)
}

/// What the factors of a text show, one after the other.
struct Survey<'a> {
    reader: &'a Reader<'a>,
    ordinary: Amount,
    /// Whether the ordinary reading is of a known kind.
    is_known: bool,
    /// For each word in doubt, its likely meanings and then its own name.
    edits: Edits<'a>,
    /// The last factor that was a unit.
    last: Option<Factor>,
    /// Whether the ordinary reading is one that nobody writes.
    is_unwritten: bool,
}

impl Survey<'_> {
    fn factor(&mut self, factor: Factor) {
        let Some(word) = factor.word else { return };
        if let Some(last) = self.last.replace(factor.clone()) {
            self.neighbours(&last, &factor);
        }
        let mut inside = words(self.edits.text).filter(|typed| factor.span.contains(&typed.span().start));
        let (Some(typed), None) = (inside.next(), inside.next()) else { return };
        if self.is_settled(typed) {
            return;
        }
        let count = self.edits.as_slice().len();
        let meanings = SecondMeanings::of(typed.letters);
        let least = if self.is_known { Likelihood::Rival } else { Likelihood::Common };
        for meaning in
            meanings.listed().filter(|meaning| meaning.likelihood >= least && typed.stands_in(meaning.setting))
        {
            self.edits.replace(typed, meaning.spelling, Cost::Required);
        }
        let is_unwritten = match rarity(typed.letters, word) {
            Rarity::Usual => false,
            Rarity::Rare => !self.is_known && self.ordinary.unit.data != factor.unit.data,
            Rarity::Unwritten => true,
        };
        if is_unwritten {
            self.is_unwritten = true;
            meanings.in_other_cases().for_each(|symbol| self.edits.replace(typed, symbol, Cost::Required));
        }
        if let Some(name) = name_of(word).filter(|_| is_unwritten || self.edits.as_slice().len() > count) {
            self.edits.replace(typed, name.as_str(), Cost::Required);
        }
    }

    /// Whether the user or the domain has said what `typed` means.
    fn is_settled(&self, typed: TypedWord<'_>) -> bool {
        let standard = Reader { options: Options { domain: Domain::Standard, ..self.reader.options }, user: None };
        self.reader.unit(typed.letters).ok() != standard.unit(typed.letters).ok()
    }

    /// Two units of one kind side by side, as in `ft-in`, name the parts of a value more often than a product.
    fn neighbours(&mut self, first: &Factor, second: &Factor) {
        let gap: Range<usize> = first.span.end..second.span.start;
        let is_joined = self.edits.text.get(gap.clone()).is_some_and(|gap| matches!(gap.trim(), "" | "-" | "_"));
        let [one, other] = [first, second].map(|factor| factor.unit.round());
        if is_joined && [first.power, second.power] == [(1, 1); 2] && one.data == other.data && one != other {
            self.is_unwritten = true;
            self.edits.add(gap, &["*"], Cost::Required);
        }
    }
}
