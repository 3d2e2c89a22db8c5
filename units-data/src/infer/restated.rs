//! An amount that is given twice, as recipes and labels give it: `9 oz (250 g)`, `1 litre/2 pints`, `180C or 350F`.
//!
//! The grammar reads two amounts that agree closely. Here their words may take guesses, and they may be rounded harder.

use core::ops::Range;

use super::candidates::LONGEST_TEXT;
use super::fit::Strictness;
use super::guess::Guess;
use super::place::{is_keyword, places};
use super::reading::{Amount, Inference, Side};
use super::search::{Outcome, search};
use crate::model::Domain;
use crate::model::dimension::{Base, UnitData};
use crate::read::lex::{Class, Tokens};
use crate::read::{ParseErrorKind, Reader, agree};
use crate::tables::intervals::ABOUT;
use crate::tables::second_meanings::{SecondMeanings, Setting};
use crate::tables::vocabulary::Keyword;

/// How many times as far apart as the grammar allows two amounts may be. Cooks write `2 litres/3 pints`.
const LOOSEST_ROUNDING: f64 = 5.0;

/// Reads `source` and `target` so that one converts to the other.
///
/// A [known](Side::Known) target must be reached without an assumption. Between two texts that is only preferred, and
/// the caller decides whether to make one.
pub fn infer(reader: &Reader<'_>, source: Side<'_>, target: Side<'_>) -> Outcome {
    let restated = match (source.read(reader), target.read(reader), source) {
        (Ok(from), Ok(to), _) if Strictness::Strict.converts(from.unit, to.unit) => {
            return Outcome::Found([from, to].map(Inference::ordinary));
        }
        // No other unit makes one number of `875/125 mg`, though the grammar would take some for a fraction.
        (Err(error), ..) if error.kind() == ParseErrorKind::AmbiguousNotation => return Outcome::Nothing,
        (.., Side::Measurement(text)) if text.len() <= LONGEST_TEXT => Restated::find(text),
        _ => None,
    };
    restated.and_then(|restated| restated.infer(reader, target)).unwrap_or_else(|| search(reader, [source, target]))
}

/// A text that goes on to a second amount.
struct Restated<'a> {
    text: &'a str,
    first: &'a str,
    second: &'a str,
    is_in_brackets: bool,
}

impl<'a> Restated<'a> {
    fn find(text: &'a str) -> Option<Self> {
        let last = Tokens::new(&text).iter().last()?.class();
        places(&text).find_map(|place| {
            let mut at = place.at.after();
            at.eat_touching(Class::DOT);
            let (first, is_in_brackets) = (at.since(0), at.class().closer() == Some(last));
            (is_in_brackets || at.class() == Class::SLASH || at.spelling() == "=" || is_keyword(at, Keyword::Or))
                .then(|| at.advance())?;
            if ABOUT.contains(&at.spelling()) {
                at.advance();
                at.eat_touching(Class::DOT);
            }
            // A third may follow, as in `180C/350F/gas 4`.
            let mut ends =
                at.iter().filter(|word| matches!(word.class(), Class::WORD | Class::SIGN)).map(Tokens::after);
            let end = ends.find(|next| {
                !(next.is_numeral() || matches!(next.class(), Class::WORD | Class::DOT)) && next.class() != Class::CARET
            })?;
            let second = at.start()..at.start() + end.since(at.start()).len();
            (at.is_numeral() && first.contains(char::is_numeric)).then(|| Self {
                text,
                first: &text[..first.len()],
                second: &text[second],
                is_in_brackets,
            })
        })
    }

    /// Reads one of the amounts for `target`. `None` if the second is a divisor, as in `250 mg/5 mL`.
    fn infer(&self, reader: &Reader<'_>, target: Side<'_>) -> Option<Outcome> {
        const MASS_AND_VOLUME: [UnitData; 2] =
            [UnitData::from_base(Base::Kilogram), UnitData::from_base(Base::Meter).pow(3)];
        let [first, second] = [self.first, self.second].map(Side::Measurement);
        let units = first.read(reader).ok().zip(second.read(reader).ok()).map(|(one, other)| [one.unit, other.unit]);
        let is_one_kind = units.is_some_and(|[one, other]| Strictness::Strict.converts(one, other));
        let is_weighed = (self.is_in_brackets || reader.options.domain == Domain::Cooking)
            && units.is_some_and(|[one, other]| {
                [[one.data, other.data], [other.data, one.data]].contains(&MASS_AND_VOLUME)
            });

        let outcome = search(reader, [first, target]);
        let reading = outcome.readings().next().map(|[first, _]| first);
        // Of `1 cup (120 g)` the mass may be wanted.
        if is_weighed
            && reading.is_none_or(|first| first.guesses().next().is_some())
            && let found @ Outcome::Found(_) = search(reader, [second, target])
        {
            return Some(self.with_guess(reader, found, 0..self.text.len(), self.second));
        }
        let Some(first) = reading else { return (self.is_in_brackets || is_one_kind).then_some(Outcome::Nothing) };
        let without_second = self.with_guess(reader, outcome, self.first.len()..self.text.len(), "");
        match search(reader, [second, Side::Known(first.amount.unit)]) {
            Outcome::Found([second, _]) if !is_weighed => {
                Some(if self.agree(reader, first.amount, second.amount) { without_second } else { Outcome::Nothing })
            }
            // A bracket of another kind is a remark: `4 oz (1 stick)`.
            _ => (self.is_in_brackets || is_weighed).then_some(without_second),
        }
    }

    /// `outcome`, with the guess that `span` is to be read as `spelling` in the place of any guesses inside it.
    fn with_guess(&self, reader: &Reader<'_>, outcome: Outcome, span: Range<usize>, spelling: &str) -> Outcome {
        Outcome::of(outcome.readings().map(|[source, target]| {
            let guess = Guess::at(span.start).and(self.text, span.clone(), spelling)?.completed(reader, self.text);
            let earlier = source.guesses().filter(|earlier| earlier.span().end <= span.start);
            Some([Inference::new(source.amount, earlier.chain([guess]))?, *target])
        }))
    }

    /// Whether two amounts of one kind are the same but for rounding.
    fn agree(&self, reader: &Reader<'_>, first: Amount, second: Amount) -> bool {
        let agrees_in = |unit, slack| agree((first.value, unit), (second.value, second.unit), slack) == Some(true);
        // The second amount of `1 gallon (4.5 L)` shows that another gallon is meant.
        let meanings = places(&self.first).flat_map(|place| SecondMeanings::of(place.at.spelling()).listed());
        let mut other_sizes = meanings.filter(|meaning| meaning.setting == Setting::OtherSize);
        let is_other_size =
            other_sizes.any(|meaning| reader.unit(meaning.spelling).is_ok_and(|unit| agrees_in(unit, 2.0)));
        // So does that of `1 oz (31.1 g)`, as nobody rounds to three digits that end in neither 0 nor 5.
        let digits = second.value.abs() / libm::exp10(libm::floor(libm::log10(second.value.abs())) - 2.0);
        let is_precise = (digits - libm::round(digits)).abs() < 1e-6 && libm::round(digits) % 5.0 != 0.0;
        agrees_in(first.unit, if is_other_size || is_precise { 1.0 } else { LOOSEST_ROUNDING })
    }
}
