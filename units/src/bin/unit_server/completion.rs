//! Completing the name of a unit while it is typed.

use units::{NamedUnit, PreciseMeasurement, PreciseUnit, Registry, Style, System};
use units_data::tables::systems;

use crate::shared::words::word_spans;

const MOST_COMPLETIONS: usize = 6;
/// The most words of a name that are looked at.
const MOST_WORDS: usize = 6;
/// One letter is nearly always a whole symbol.
const FEWEST_LETTERS: usize = 2;

struct Name {
    singular: String,
    plural: String,
    /// None for the name of a system, which is a target for any measurement.
    unit: Option<PreciseUnit>,
}

impl Name {
    fn is(&self, text: &str) -> bool {
        self.singular.eq_ignore_ascii_case(text) || self.plural.eq_ignore_ascii_case(text)
    }
}

/// The names that can be completed, the likeliest first.
pub struct Names(Vec<Name>);

/// A name, and the whole text of the field with it.
pub struct Completion<'a> {
    pub name: &'a str,
    pub text: String,
}

impl Names {
    /// The user's own names, those of the usual units, those of the systems, and then all others.
    pub fn new(registry: &Registry) -> Self {
        let invariable = |name: &str, unit| Name { singular: name.to_owned(), plural: name.to_owned(), unit };
        let own = registry.units().filter(|own| own.is_input()).map(|own| invariable(own.name(), Some(own.unit())));
        let usual = systems::all().iter().flat_map(|choices| choices.usual).filter_map(|symbol| in_words(symbol));
        let systems = System::LIST.iter().map(|system| invariable(system.name(), None));
        let all = NamedUnit::all().map(|named| Name {
            singular: named.name().to_owned(),
            plural: named.plural().to_owned(),
            unit: Some(named.unit()),
        });
        let mut names: Vec<Name> = Vec::new();
        for name in own.chain(usual) {
            push_new(&mut names, name);
        }
        // Common units have short names: `mile` is likelier than `micrometer`.
        names.sort_by_key(|name| name.singular.len());
        for name in systems.chain(all) {
            push_new(&mut names, name);
        }
        Self(names)
    }

    /// The ways to finish the name that `text` ends in. If it is a target, `source` is the unit to convert.
    pub fn complete(&self, registry: &Registry, text: &str, source: Option<PreciseUnit>) -> Vec<Completion<'_>> {
        // The earliest start has the most words: `troy ou` is not any ounce.
        let words = word_spans(text);
        for word in &words[words.len().saturating_sub(MOST_WORDS)..] {
            let (before, typed) = text.split_at(word.start);
            let completions = self.complete_from(registry, (before, typed), source);
            if !completions.is_empty() || self.0.iter().any(|name| name.is(typed)) {
                return completions;
            }
        }
        Vec::new()
    }

    fn complete_from(
        &self,
        registry: &Registry,
        (before, typed): (&str, &str),
        source: Option<PreciseUnit>,
    ) -> Vec<Completion<'_>> {
        if typed.chars().count() < FEWEST_LETTERS {
            return Vec::new();
        }
        let starts_so = |name: &str| name.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed));
        let by_start = self.0.iter().filter(|name| starts_so(&name.singular) || starts_so(&name.plural));
        // `ounce` leads to the troy ounce, but `hour` not to everything that is per hour.
        let ends_so = |name: &&Name| {
            name.singular.split_once(' ').is_some_and(|(_, rest)| !rest.contains(' ') && starts_so(rest))
        };
        let by_later_word = self.0.iter().filter(|name| !starts_so(&name.singular)).filter(ends_so);
        let is_offered = |name: &&Name| match name.unit {
            Some(_) => !name.is(typed) && registry.parse_unit(&name.singular).is_ok(),
            None => !name.is(typed) && source.is_some(),
        };
        let mut names: Vec<_> = by_start.chain(by_later_word).filter(is_offered).collect();

        let last_word = before.split_whitespace().last();
        let is_divisor = before.ends_with('/') || last_word == Some("per");
        // If nothing of the source's kind starts so, the source was misread, as the `F` of `350 F` may be.
        let fits = |name: &&Name| name.unit.zip(source).is_none_or(|(unit, source)| unit.is_convertible(source));
        if !is_divisor && names.iter().any(fits) {
            names.retain(fits);
        }
        let is_singular = is_divisor || last_word.map_or(source.is_none(), |word| ["1", "a", "one"].contains(&word));
        let spellings = names.into_iter().map(|name| if is_singular { &name.singular } else { &name.plural });
        spellings.map(|name| Completion { name, text: format!("{before}{name}") }).take(MOST_COMPLETIONS).collect()
    }
}

/// The name of the unit with this symbol. The list of named units lacks those with a prefix, such as the kilometer.
fn in_words(symbol: &str) -> Option<Name> {
    let unit: PreciseUnit = symbol.parse().ok()?;
    let write = |count| {
        let written =
            Registry::new().display(PreciseMeasurement::new(count, unit)).style(Style::Words).ok()?.to_string();
        Some(written.split_once(' ')?.1.to_owned())
    };
    let name = Name { singular: write(1.0)?, plural: write(2.0)?, unit: Some(unit) };
    (name.singular.parse() == Ok(unit)).then_some(name)
}

fn push_new(names: &mut Vec<Name>, name: Name) {
    if names.iter().all(|known| known.singular != name.singular) {
        names.push(name);
    }
}
