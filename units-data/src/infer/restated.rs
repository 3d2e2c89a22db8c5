//! An amount that is given twice, as recipes and labels give it: `9 oz (250 g)`, `1 litre/2 pints`, `180C or 350F`.

use super::fit::Leeway;
use super::guess::Inference;
use super::search::{Outcome, search};
use super::side::{Amount, Side};
use super::word::words;
use crate::model::Domain;
use crate::model::dimension::{Base, STANDARD_ATMOSPHERE, UnitData, ZeroPoint};
use crate::read::{ParseErrorKind, Reader};
use crate::tables::second_meanings::{SecondMeanings, Setting};

/// How far the two may differ, as a part of the larger. Cooks round hard, and `3 pints` may be either side's pint.
const LOOSEST_ROUNDING: f64 = 1.0 / 3.0;
/// The same for precise amounts, and for temperatures, which are compared from absolute zero.
const CLOSE_ROUNDING: f64 = 0.03;

/// Reads `source` and `target` so that one converts to the other.
///
/// A [known](Side::Known) target must be reached without an assumption. Between two texts that is only preferred, and
/// the caller decides whether to make one.
pub fn infer(reader: &Reader<'_>, source: Side<'_>, target: Side<'_>) -> Outcome {
    let ordinary = source.read(reader);
    let fits = || Some(Leeway::Strict.converts(ordinary.ok()?.unit, target.read(reader).ok()?.unit));
    match source {
        // No other unit makes one number of `875/125 mg`, though the grammar would take some for a fraction.
        _ if ordinary.is_err_and(|error| error.kind() == ParseErrorKind::AmbiguousNotation) => Outcome::Nothing,
        _ => {
            let restated = Restated::find(source.text())
                .filter(|_| matches!(source, Side::Measurement(_)) && fits() != Some(true));
            restated
                .and_then(|restated| restated.infer(reader, target))
                .unwrap_or_else(|| search(reader, [source, target]))
        }
    }
}

/// Words that may open the second amount.
const HEDGES: [&str; 6] = ["about ", "approx. ", "approx ", "approximately ", "~", "≈"];

/// A text that ends in a second amount.
struct Restated<'a> {
    text: &'a str,
    first: &'a str,
    second: &'a str,
    is_in_brackets: bool,
}

impl<'a> Restated<'a> {
    /// The two amounts of `text`, if it has two.
    fn find(text: &'a str) -> Option<Self> {
        (text.len() <= super::edits::LONGEST_TEXT).then_some(())?;
        // Most texts have no second number, which is quick to see.
        text.trim_start_matches(|first: char| !first.is_alphabetic()).find(char::is_numeric)?;
        words(text).find_map(|word| {
            let rest = word.after.strip_prefix('.').unwrap_or(word.after);
            let first = &text[..text.len() - rest.len()];
            let rest = rest.trim();
            let bracketed = rest.strip_prefix(['(', '[']).and_then(|inside| inside.strip_suffix([')', ']']));
            let others = bracketed.or_else(|| rest.strip_prefix(['/', '=']).or(rest.strip_prefix("or ")))?.trim_start();
            let others = HEDGES.iter().find_map(|hedge| others.strip_prefix(hedge)).unwrap_or(others).trim_start();
            // A third may follow, as in `180C/350F/gas 4`.
            let is_last = |after: &str| after.is_empty() || after.trim_start().starts_with(['/', '(', ',', ';']);
            let second = &others[..words(others).find(|word| is_last(word.after))?.span().end];
            let has_numbers = first.contains(char::is_numeric) && second.starts_with(char::is_numeric);
            has_numbers.then_some(Self { text, first, second, is_in_brackets: bracketed.is_some() })
        })
    }

    /// Reads one of the amounts for `target`. `None` if the second is a divisor, as in `250 mg/5 mL`.
    fn infer(&self, reader: &Reader<'_>, target: Side<'_>) -> Option<Outcome> {
        let [first, second] = [self.first, self.second].map(Side::Measurement);
        let ordinary = first.read(reader).ok().zip(second.read(reader).ok());
        let is_recipe = self.is_in_brackets || reader.options.domain == Domain::Cooking;
        let is_weighed = is_recipe && ordinary.is_some_and(|(first, second)| are_mass_and_volume(first, second));
        let is_one_kind = ordinary.is_some_and(|(first, second)| Leeway::Strict.converts(first.unit, second.unit));
        let end = self.text.trim_end().len();
        let without_second = |reading: Inference| reading.and_guess(reader, self.text, self.first.len()..end, "");

        let outcome = search(reader, [first, target]);
        let guesses_first = outcome.readings().next().is_none_or(|[first, _]| first.guesses().next().is_some());
        if is_weighed
            && guesses_first
            && let found @ Outcome::Found(_) = search(reader, [second, target])
        {
            // Of `1 cup (120 g)`, the mass is wanted.
            let alone = |reading: Inference| {
                Inference::without_guesses(reading.amount).and_guess(reader, self.text, 0..end, self.second)
            };
            return Some(found.map_source(alone));
        }
        let Some([first, _]) = outcome.readings().next() else {
            return (self.is_in_brackets || is_one_kind).then_some(Outcome::Nothing);
        };
        match search(reader, [second, Side::Known(first.amount.unit)]) {
            Outcome::Found([second, _]) if !is_weighed && !self.agree(reader, first.amount, second.amount) => {
                Some(Outcome::Nothing)
            }
            Outcome::Found(_) => Some(outcome.map_source(without_second)),
            // A bracket of another kind is a remark: `4 oz (1 stick)`.
            _ => (self.is_in_brackets || is_weighed).then(|| outcome.map_source(without_second)),
        }
    }

    /// Whether two amounts of one kind are the same but for rounding.
    fn agree(&self, reader: &Reader<'_>, first: Amount, second: Amount) -> bool {
        let in_base_units = |amount: Amount| {
            amount.value * amount.unit.multiplier + ZeroPoint::of(amount.unit.data).origin(STANDARD_ATMOSPHERE)
        };
        let gap = |first: Amount| {
            let [a, b] = [first, second].map(in_base_units);
            if a == b { 0.0 } else { (a - b).abs() / a.abs().max(b.abs()) }
        };
        // The second amount of `1 gallon (4.546 L)` shows that another gallon is meant.
        let meanings = words(self.first).flat_map(|word| SecondMeanings::of(word.letters).listed());
        let mut other_sizes = meanings.filter(|meaning| meaning.setting == Setting::OtherSize);
        let fits_better = |unit| gap(Amount { unit, ..first }) < gap(first);
        let is_other_size = other_sizes.any(|meaning| reader.unit(meaning.spelling).is_ok_and(fits_better));
        // Nobody rounds to `31.1 g`, which is a troy ounce. A third of a cup has more digits than that.
        let digits = second.value.abs() / libm::exp10(libm::floor(libm::log10(second.value.abs())) - 2.0);
        let is_precise = (digits - libm::round(digits)).abs() < 1e-6 && libm::round(digits) % 5.0 != 0.0;
        let is_close = is_precise || ZeroPoint::of(first.unit.data).is_point();
        gap(first) <= if is_close { CLOSE_ROUNDING } else { LOOSEST_ROUNDING } && !is_other_size
    }
}

fn are_mass_and_volume(first: Amount, second: Amount) -> bool {
    const MASS: UnitData = UnitData::from_base(Base::Kilogram);
    const VOLUME: UnitData = UnitData::from_base(Base::Meter).pow(3);
    let bases = [first.unit.data, second.unit.data];
    bases == [MASS, VOLUME] || bases == [VOLUME, MASS]
}
