//! Caution: whether a text that reads may well mean something else, when no unit is in view.

use super::edits::{Cost, Edits};
use super::guess::{Guess, Inference};
use super::respell::{Budget, Respelling};
use super::side::{Amount, Side};
use super::unwritten::{are_no_product, is_known_kind, is_known_kind_or_rate, is_rare_symbol, label_of, name_of};
use super::word::words;
use crate::model::dimension::{Base, UnitData};
use crate::model::{Domain, ExactUnit};
use crate::read::{Factor, Fault, Options, ParseError, ParseErrorKind, Reader, ShortText};
use crate::tables::second_meanings::{Likelihood, SecondMeanings};

/// The most readings that are offered beside the ordinary one.
const MOST_RIVALS: usize = 2;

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
        list: Some(0),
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
    // `y/m/d` is the format of a date.
    let is_list = survey.list.is_some_and(|count| count > 2);
    (survey.is_unwritten || is_list || doubt.rivals[0].is_some()).then_some(doubt)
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
    /// How many units there were, as long as each may be a time and divides the one before it.
    list: Option<u8>,
}

impl Survey<'_> {
    fn factor(&mut self, factor: Factor) {
        let Some(word) = factor.word else { return };
        let is_odd_product =
            !is_known_kind_or_rate(self.ordinary.unit.data) && self.ordinary.unit.data != factor.unit.data;
        let last = self.last.replace(factor.clone());
        if let Some(last) = &last {
            self.neighbours([last, &factor], is_odd_product);
        }
        let Some(typed) = words(self.edits.text).find(|typed| factor.span.contains(&typed.span().start)) else {
            return;
        };
        let meanings = SecondMeanings::of(typed.letters);
        let second = UnitData::from_base(Base::Second);
        let may_be_time = factor.unit.data == second || meanings.listed().any(|meaning| meaning.data() == Some(second));
        let is_listed = last.is_none_or(|last| factor.power == (-1, 1) && last.word != factor.word);
        self.list = self.list.filter(|_| may_be_time && is_listed && factor.span.len() == 1).map(|count| count + 1);

        // The user, the domain or the neighbours may have said what the word means, as in `t/a`.
        let standard = Reader { options: Options { domain: Domain::Standard, ..self.reader.options }, user: None };
        if standard.unit(typed.letters).ok() != word.unit().map(|unit| unit.round())
            || label_of(word).is_some_and(|label| label.field == self.reader.options.domain.name())
        {
            return;
        }
        let count = self.edits.as_slice().len();
        let least = if self.is_known { Likelihood::Rival } else { Likelihood::Common };
        for meaning in
            meanings.listed().filter(|meaning| meaning.likelihood >= least && typed.stands_in(meaning.setting))
        {
            self.edits.replace(typed, meaning.spelling, Cost::Required);
            self.is_unwritten |= !self.is_known && meaning.likelihood == Likelihood::Rival;
        }
        let is_rare = is_rare_symbol(typed.letters, word, is_odd_product);
        if is_rare {
            self.is_unwritten = true;
            meanings.in_other_cases().for_each(|symbol| self.edits.replace(typed, symbol, Cost::Required));
        }
        if let Some(name) = name_of(word).filter(|_| is_rare || self.edits.as_slice().len() > count) {
            self.edits.replace(typed, name.as_str(), Cost::Required);
        }
    }

    fn neighbours(&mut self, [first, second]: [&Factor; 2], is_odd_product: bool) {
        let (text, gap) = (self.edits.text, first.span.end..second.span.start);
        let between = text.get(gap.clone()).unwrap_or("*").trim();
        if matches!(between, "" | "-" | "_") && are_no_product([first, second], text, is_odd_product) {
            self.is_unwritten = true;
            self.edits.add(gap, &[if second.power.0 < 0 { "/" } else { "*" }], Cost::Required);
        }
        // `160GB/230GB` gives two sizes, where `5 g/100 g` is a share.
        let is_ratio =
            first.word == second.word && first.power.0 == -second.power.0 && self.ordinary.unit.data.is_number();
        let divisor = between.strip_prefix('/').unwrap_or("").trim();
        self.is_unwritten |= is_ratio && !matches!(divisor.trim_end_matches(['0', ',']), "" | "1");
    }
}
