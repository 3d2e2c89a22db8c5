//! Caution: whether a text that reads may well mean something else, when no unit is in view.

use super::guess::Guess;
use super::place::{Place, places};
use super::reading::{Amount, Inference, MOST_GUESSES, Side};
use super::unwritten::{are_no_product, are_two_sizes, is_known_kind, is_known_rate, is_rare_symbol, label_of};
use crate::model::dimension::{Base, UnitData};
use crate::model::{Domain, ExactUnit};
use crate::read::{Factor, Goal, Options, ParseError, Reader, ShortText};
use crate::tables::second_meanings::{Likelihood, SecondMeanings};
use crate::tables::vocabulary::Word;

/// The most readings that are offered beside the ordinary one.
const MOST_RIVALS: usize = 3;

/// The likely readings of a text that is in doubt.
#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    rivals: [Option<Inference>; MOST_RIVALS],
    ordinary: Inference,
}

impl Doubt {
    /// Each likely reading, with the ordinary one last. Its guesses spell it so that it is in no doubt, if any can.
    pub fn readings(&self) -> impl Iterator<Item = &Inference> {
        self.rivals.iter().flatten().chain([&self.ordinary])
    }

    /// The error for `text`, which suggests a spelling for each reading.
    pub fn error(&self, text: &str) -> ParseError {
        let spans = self.ordinary.guesses().map(|guess| guess.span());
        let span = spans.reduce(|first, last| first.start..last.end).unwrap_or(0..text.len());
        // An error suggests three spellings at most.
        let readings = self.rivals.iter().flatten().take(2).chain([&self.ordinary]);
        let spelled = readings.filter(|reading| reading.guesses().next().is_some());
        ParseError::in_doubt(
            text,
            span.clone(),
            spelled.map(|reading| reading.respell_from(&text[..span.end], span.start)),
        )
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
        && reader.factors(measurement, Goal::Measurement, &[], &mut |factor| has_unit |= factor.word.is_some()).is_ok()
        && !has_unit
}

/// The likely readings of `side`, if it reads and is in doubt.
pub fn doubt(reader: &Reader<'_>, side: Side<'_>) -> Option<Doubt> {
    // A UCUM code has one meaning by definition.
    let ordinary = side.read(reader).ok().filter(|_| reader.options.domain != Domain::Ucum)?;
    let (text, is_known) = (side.text(), is_known_kind(ordinary.unit.data));
    let spellings = [[None; MOST_GUESSES]; MOST_RIVALS + 1];
    let mut survey = Survey {
        reader,
        text,
        ordinary,
        is_known,
        spellings,
        count: 0,
        last: None,
        times: Some(0),
        is_unwritten: false,
    };
    reader.factors(text, side.goal(), &[], &mut |factor| survey.factor(factor)).ok()?;

    let [rivals @ .., own] = survey.spellings;
    let reading = |amount, guesses: [Option<Guess>; MOST_GUESSES]| {
        Inference::new(amount, guesses.into_iter().flatten().map(|guess| guess.completed(reader, text)))
    };
    let mut found = [None; MOST_RIVALS];
    for (index, guesses) in rivals.into_iter().enumerate().filter(|(_, guesses)| guesses[0].is_some()) {
        let Some(amount) = side.read_with(reader, guesses.iter().flatten()) else { continue };
        let is_new =
            amount.unit != ordinary.unit && found.iter().flatten().all(|it: &Inference| it.amount.unit != amount.unit);
        let is_likely = is_known_kind(amount.unit.data) || is_known_rate(amount.unit.data);
        found[index] = reading(amount, guesses).filter(|_| is_new && is_likely);
    }
    // `y/m/d` is the format of a date.
    let is_unwritten =
        survey.is_unwritten || survey.count > MOST_GUESSES || survey.times.is_some_and(|count| count > 2);
    (is_unwritten || found.iter().any(Option::is_some))
        .then_some(Doubt { rivals: found, ordinary: reading(ordinary, own)? })
}

/// What the factors of a text show, one after the other.
struct Survey<'a> {
    reader: &'a Reader<'a>,
    text: &'a str,
    ordinary: Amount,
    /// Whether the ordinary reading is of a known kind.
    is_known: bool,
    /// How each reading spells each part that is in doubt. The first has the likeliest meaning of every word, as
    /// `5'11"` has feet and inches. The last has the words' own names.
    spellings: [[Option<Guess>; MOST_GUESSES]; MOST_RIVALS + 1],
    /// How many parts are in doubt, which may be more than were kept.
    count: usize,
    /// The last factor that was a named unit.
    last: Option<Factor>,
    /// How many letters there were, as long as each may be a time and divides the one before it.
    times: Option<u8>,
    /// Whether the ordinary reading is one that nobody writes.
    is_unwritten: bool,
}

impl Survey<'_> {
    fn factor(&mut self, factor: Factor) {
        const TIME: UnitData = UnitData::from_base(Base::Second);
        let (Some(word), text, data) = (factor.word, self.text, self.ordinary.unit.data) else { return };
        let is_odd_product = !self.is_known && !is_known_rate(data) && data != factor.unit.data;
        let mut meanings = SecondMeanings::of(&text[factor.span.clone()]).listed();
        let mut is_time =
            factor.span.len() == 1 && (factor.unit.data == TIME || meanings.any(|it| it.data() == Some(TIME)));
        if let Some(last) = self.last.replace(factor.clone()) {
            is_time &= text.get(last.span.end..factor.span.start) == Some("/") && last.word != factor.word;
            self.is_unwritten |= data.is_number() && are_two_sizes([&last, &factor], text);
            if are_no_product([&last, &factor], text, is_odd_product) {
                let sign = if factor.power.0 < 0 { "/" } else { "*" };
                self.note(
                    [Guess::at(last.span.end).and(text, last.span.end..factor.span.start, sign); MOST_RIVALS + 1],
                );
                self.is_unwritten = true;
            }
        }
        self.times = self.times.filter(|_| is_time).map(|count| count.saturating_add(1));
        if let Some(place) = places(&text).find(|place| place.span() == factor.span) {
            self.word(place, word, is_odd_product);
        }
    }

    /// Notes the likely meanings of the word at `place`, which the grammar took for `word`.
    fn word(&mut self, place: Place<'_>, word: Word, is_odd_product: bool) {
        let (typed, Some(label)) = (place.at.spelling(), label_of(word)) else { return };
        let least = if self.is_known { Likelihood::Rival } else { Likelihood::Common };
        let likely = || place.meanings().filter(|meaning| meaning.likelihood >= least);
        let is_rare = is_rare_symbol(typed, word, is_odd_product);
        // The domain or the neighbours may have said what the word means, as they do in `t/a`.
        let standard = Reader { options: Options { domain: Domain::Standard, ..self.reader.options }, user: None };
        let is_settled = || {
            standard.unit(typed).ok() != word.unit().map(|unit| unit.round())
                || label.field == self.reader.options.domain.name()
        };
        if !(is_rare || likely().next().is_some()) || is_settled() {
            return;
        }
        self.is_unwritten |=
            is_rare || (!self.is_known && likely().any(|meaning| meaning.likelihood == Likelihood::Rival));
        let is_clear =
            |symbol: &&str| SecondMeanings::of(symbol).listed().all(|meaning| meaning.likelihood < Likelihood::Rival);
        let other_cases = SecondMeanings::of(typed).in_other_cases().filter(|symbol| is_rare && is_clear(symbol));
        let name = ShortText::<27>::abridged(format_args!("{}{}", word.prefix().name(), label.name));
        let mut others = likely().map(|meaning| meaning.spelling).chain(other_cases);
        let first = others.next().unwrap_or(name.as_str());
        let mut later = others.filter(|spelling| *spelling != first);
        let spellings = [first, later.next().unwrap_or(first), later.next().unwrap_or(first), name.as_str()];
        self.note(spellings.map(|spelling| Guess::for_word(self.text, place, spelling)));
    }

    /// Notes how each reading spells one more part that is in doubt.
    fn note(&mut self, part: [Option<Guess>; MOST_RIVALS + 1]) {
        for (reading, guess) in self.spellings.iter_mut().zip(part) {
            reading.get_mut(self.count).into_iter().for_each(|slot| *slot = guess);
        }
        self.count += 1;
    }
}
