//! An amount that is given twice, as recipes and labels give it: `9 oz (250 g)`, `1 litre/2 pints`, `180C or 350F`.

use super::fit::Leeway;
use super::guess::Amount;
use super::search::{Outcome, Side, infer};
use super::word::words;
use crate::model::Domain;
use crate::model::dimension::{Base, UnitData};
use crate::read::Reader;

/// How far the two may differ, as a part of the larger. Cooks round hard, and `3 pints` may be either side's pint.
const LOOSEST_ROUNDING: f64 = 1.0 / 3.0;

/// Words that may open the second amount.
const HEDGES: [&str; 6] = ["about ", "approx. ", "approx ", "approximately ", "~", "≈"];

/// A text that ends in a second amount.
pub(super) struct Restated<'a> {
    pub first: &'a str,
    pub second: &'a str,
    is_in_brackets: bool,
}

/// What the second amount is to the first.
pub(super) enum Relation {
    /// It says the same, or is a remark.
    Redundant,
    /// One is the mass of the other's volume, so either may be wanted.
    Weighed,
    /// It is of the same kind, and of another size.
    Contradicts,
    /// It is a divisor, as in `250 mg/5 mL`.
    Divides,
}

impl<'a> Restated<'a> {
    /// The two amounts of `text`, if it has two.
    pub fn find(text: &'a str) -> Option<Self> {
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
            has_numbers.then_some(Self { first, second, is_in_brackets: bracketed.is_some() })
        })
    }

    pub fn relation(&self, reader: &Reader<'_>) -> Relation {
        let sides = [self.first, self.second].map(Side::Measurement);
        if let [Ok(first), Ok(second)] = sides.map(|side| side.read(reader)) {
            match agree(first, second) {
                Some(true) => return Relation::Redundant,
                Some(false) => return Relation::Contradicts,
                None => {}
            }
            let is_recipe = self.is_in_brackets || reader.options.domain == Domain::Cooking;
            if is_recipe && are_mass_and_volume(first, second) {
                return Relation::Weighed;
            }
        }
        // Neither side has a second amount of its own, so this goes no deeper.
        let agree_by_guessing = || match infer(reader, sides[0], sides[1]) {
            Outcome::Found([first, second]) => agree(first.amount, second.amount) == Some(true),
            _ => false,
        };
        if self.is_in_brackets || agree_by_guessing() { Relation::Redundant } else { Relation::Divides }
    }
}

/// Whether two amounts are the same but for rounding. None if they are of different kinds.
fn agree(first: Amount, second: Amount) -> Option<bool> {
    let converted = Leeway::Strict.conversion(second.unit, first.unit)?.apply(second.value);
    let larger = first.value.abs().max(converted.abs());
    // Converting `32 degF` need not give a zero exactly.
    Some((first.value - converted).abs() <= LOOSEST_ROUNDING * larger || (first.value == 0.0 && larger < 1.0))
}

fn are_mass_and_volume(first: Amount, second: Amount) -> bool {
    const MASS: UnitData = UnitData::from_base(Base::Kilogram);
    const VOLUME: UnitData = UnitData::from_base(Base::Meter).pow(3);
    let bases = [first.unit.data, second.unit.data];
    bases == [MASS, VOLUME] || bases == [VOLUME, MASS]
}
