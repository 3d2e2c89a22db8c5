//! Kinds that are named after another: `rate of mass`, `inverse length`, `lengths`.

use units_data::tables::kinds::{self, LONGEST_NAME, fold};

use crate::PreciseUnit;
use crate::precise::SECOND;

/// The symbols of the dimensions, from table 3 of the SI Brochure.
const DIMENSIONS: [(&str, &str); 7] = [
    ("T", "time"),
    ("L", "length"),
    ("M", "mass"),
    ("I", "current"),
    ("Θ", "temperature"),
    ("N", "amount of substance"),
    ("J", "luminous intensity"),
];

/// What words around the name of a kind do to its unit.
#[derive(Clone, Copy)]
enum Effect {
    Same,
    PerSecond,
    Inverse,
}

/// The folded words before and after the name.
const AFFIXES: [(&str, &str, Effect); 15] = [
    ("rateofchangeof", "", Effect::PerSecond),
    ("rateof", "", Effect::PerSecond),
    ("", "rate", Effect::PerSecond),
    ("inverseof", "", Effect::Inverse),
    ("inverse", "", Effect::Inverse),
    ("reciprocal", "", Effect::Inverse),
    ("quantityof", "", Effect::Same),
    ("amountof", "", Effect::Same),
    ("measureof", "", Effect::Same),
    ("unitof", "", Effect::Same),
    ("", "quantity", Effect::Same),
    ("", "measure", Effect::Same),
    ("", "unit", Effect::Same),
    ("", "s", Effect::Same),
    ("", "es", Effect::Same),
];

pub(super) fn default_unit(name: &str) -> Option<PreciseUnit> {
    let symbol = name.trim_matches([' ', '[', ']']);
    let name = DIMENSIONS.iter().find(|(known, _)| *known == symbol).map_or(name, |(_, kind)| kind);
    let mut buffer = [0; LONGEST_NAME];
    let folded = fold(name, &mut buffer)?;
    listed(folded).or_else(|| {
        AFFIXES.iter().find_map(|(before, after, effect)| {
            let unit = listed(folded.strip_prefix(before)?.strip_suffix(after)?)?;
            let unit = match effect {
                Effect::Same => unit,
                Effect::PerSecond => unit / SECOND,
                Effect::Inverse => unit.inv(),
            };
            unit.is_valid().then_some(unit)
        })
    })
}

fn listed(name: &str) -> Option<PreciseUnit> {
    Some(PreciseUnit::from_raw(kinds::named(name)?.unit()))
}
