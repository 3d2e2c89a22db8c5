//! A conversion as someone typed it: what it may mean, and how to say why it fails.

use core::fmt::{self, Display};

use units_data::convert::{Conversion, ConvertErrorKind};
use units_data::infer::{Offer, Outcome, Side, TypedWord, infer, words, write_in_one_line};
use units_data::read::{ParseError, Reader, ShortText};
use units_data::tables::second_meanings::SecondMeanings;

use super::error::{InferCause, InferError};
use super::inferred::Inferred;
use crate::convert::ConvertError;
use crate::registry::Registry;
use crate::unit::PreciseUnit;
use crate::write::Style;

/// A copy of a text for an error to quote. It is empty if the text is longer.
pub(crate) type Quote = ShortText<47>;

/// The two sides of a conversion, and what reads them. It is public only for the two programs.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    reader: Reader<'a>,
    source: Side<'a>,
    target: Side<'a>,
}

impl<'a> Request<'a> {
    /// From a measurement to a unit, where each text may settle the other.
    #[inline]
    pub fn between_texts(registry: &'a Registry, measurement: &'a str, target: &'a str) -> Self {
        Self { reader: registry.reader(), source: Side::Measurement(measurement), target: Side::Unit(target) }
    }

    #[inline]
    pub(crate) fn for_unit(reader: Reader<'a>, source: Side<'a>, target: PreciseUnit) -> Self {
        Self { reader, source, target: Side::Known(target.to_raw()) }
    }

    /// The best readings of both sides: none, one, or two that are as good.
    #[inline]
    pub fn readings(&self) -> impl Iterator<Item = [Inferred; 2]> + use<> {
        let outcome = infer(&self.reader, self.source, self.target);
        (0..).map_while(move |index| Some(outcome.readings().nth(index)?.map(Inferred)))
    }

    /// The one best reading of the source.
    #[inline]
    pub(super) fn answer(&self) -> Result<Inferred, InferError> {
        match &infer(&self.reader, self.source, self.target) {
            Outcome::Found([source, _]) => Ok(Inferred(*source)),
            Outcome::Ambiguous(readings) => {
                let spell = |index: usize| ShortText::abridged(readings[index][0].respell(self.source.text()));
                Err(InferError(InferCause::Ambiguous([spell(0), spell(1)])))
            }
            Outcome::Nothing => Err(InferError(self.ordinary_fault().unwrap_or_else(InferCause::Parse))),
        }
    }

    /// Why the ordinary reading fails.
    #[inline]
    fn ordinary_fault(&self) -> Result<InferCause, ParseError> {
        let from = self.source.read(&self.reader)?.unit;
        let to = self.target.read(&self.reader)?.unit;
        let kind = Conversion::strict(from, to).err().unwrap_or(ConvertErrorKind::Mismatch);
        Ok(InferCause::Convert {
            error: ConvertError::new(kind, PreciseUnit::from_raw(from), PreciseUnit::from_raw(to)),
            quote: Quote::whole(self.source.text()).unwrap_or(Quote::EMPTY),
            options: self.reader.options,
        })
    }

    /// What inference would have read.
    #[inline]
    pub fn offer(&self) -> Offer<'a> {
        Offer::new(&self.reader, self.source, self.target)
    }

    /// Writes the message of `error`, which the ordinary reading met, in the words that were typed. It names those
    /// that `offer` would change.
    #[inline]
    pub fn explain(&self, error: &ConvertError, offer: &Offer<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_refusal(f, &self.reader, error, [self.source.text(), self.target.text()], Some(offer))
    }
}

/// Writes the message of `error`, whose two units `reader` found at the ends of `texts`.
#[inline]
pub(super) fn write_refusal(
    f: &mut fmt::Formatter<'_>,
    reader: &Reader<'_>,
    error: &ConvertError,
    texts: [&str; 2],
    offer: Option<&Offer<'_>>,
) -> fmt::Result {
    let (from, to) = error.units();
    let typed = [UnitAsTyped::find(reader, texts[0], from), UnitAsTyped::find(reader, texts[1], to)];
    error.with_names(&typed[0], &typed[1]).fmt(f)?;
    if error.kind() == ConvertErrorKind::Mismatch {
        let offered = offer.and_then(|offer| offer.readings().next());
        let mut joint = "; here ";
        for (index, side) in typed.iter().enumerate() {
            // With an offer, the words at fault are those that it would change.
            let is_doubtful = |word: &TypedWord<'_>| match offered {
                Some(sides) => {
                    sides[index].guesses().any(|guess| guess.span().contains(&(side.start + word.span().start)))
                }
                // Nobody doubts `kg`, and the kind of `C` has just been said.
                None if SecondMeanings::of(word.letters).is_symbol() => {
                    word.letters != side.spelling && word.letters.contains(char::is_uppercase)
                }
                None => true,
            };
            let is_new = |word: &TypedWord<'_>| words(word.before).all(|earlier| earlier.letters != word.letters);
            for word in words(side.spelling).filter(is_doubtful).filter(is_new) {
                if let Some(name) = side.name_of(reader, word) {
                    write!(f, "{joint}`{}` is the {}", word.letters, name.as_str())?;
                    joint = ", ";
                }
            }
        }
    }
    Ok(())
}

/// A unit, and the end of a text that spells it. It displays as it was typed.
struct UnitAsTyped<'a> {
    unit: PreciseUnit,
    /// Empty if no end of the text does, as with `$5`.
    spelling: &'a str,
    /// Where that is in the text.
    start: usize,
}

impl<'a> UnitAsTyped<'a> {
    #[inline]
    fn find(reader: &Reader<'_>, text: &'a str, unit: PreciseUnit) -> Self {
        /// A unit starts within so many words and slashes, even after `four hundred and seventy-three`.
        const MOST_TRIES: usize = 12;
        let starts = words(text).map(|word| word.before.strip_suffix('/').unwrap_or(word.before).len());
        let found = starts.chain([0]).take(MOST_TRIES).find(|&start| means(reader, &text[start..], unit));
        Self { unit, spelling: found.map_or("", |start| text[start..].trim_end()), start: found.unwrap_or(0) }
    }

    /// The name of what the symbol `word` was read as. A longer word is its own name.
    #[inline]
    fn name_of(&self, reader: &Reader<'_>, word: TypedWord<'_>) -> Option<Quote> {
        const LONGEST_SYMBOL: usize = 4;
        let unit = PreciseUnit::from_raw(reader.unit(word.letters).ok()?);
        let name = Quote::abridged(unit.display(Style::Words).ok()?);
        // The `C` of `deg C` was not read as the coulomb, and this shows it: the name cannot stand in its place.
        let substituted = ShortText::<255>::abridged(format_args!("{}{}{}", word.before, name.as_str(), word.after));
        let is_news = word.letters.chars().count() <= LONGEST_SYMBOL && !word.letters.starts_with(name.as_str());
        (is_news && means(reader, substituted.as_str(), self.unit)).then_some(name)
    }
}

#[inline]
fn means(reader: &Reader<'_>, text: &str, unit: PreciseUnit) -> bool {
    reader.unit(text).is_ok_and(|read| PreciseUnit::from_raw(read) == unit)
}

impl Display for UnitAsTyped<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.spelling {
            "" => self.unit.fmt(f),
            text => write_in_one_line(text, f),
        }
    }
}
