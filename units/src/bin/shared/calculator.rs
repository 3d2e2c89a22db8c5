//! The choices that hold for every conversion.

use units::{ConvertError, ConvertErrorKind, Converter, PerUnitBase, PreciseUnit, Registry, Style, Writable};

use super::charset::Charset;
use super::fact::Fact;

/// A registry, and the choices that hold for every conversion.
#[derive(Clone, Debug)]
pub struct Calculator {
    pub registry: Registry,
    /// Whether to refuse assumptions.
    pub strict: bool,
    /// Whether each side of a conversion may settle the other's meaning.
    pub infers: bool,
    /// Significant digits, if they were chosen.
    pub digits: Option<u8>,
    /// The base of per-unit values, and the base of the result if that is another.
    pub bases: Option<(PerUnitBase, Option<PerUnitBase>)>,
    /// What conversions between kinds may go through.
    pub facts: Vec<Fact>,
}

impl Calculator {
    /// The conversion between two units under these choices.
    pub fn converter(&self, from: PreciseUnit, to: PreciseUnit) -> Result<Converter, ConvertError> {
        let direct = self.converter_without_facts(from, to);
        if self.facts.is_empty() {
            return direct;
        }
        let facts: Vec<_> = self.facts.iter().map(|fact| fact.value).collect();
        match Converter::via(from, to, &facts) {
            // A reciprocal that no fact calls for is an assumption, which is named or refused.
            Ok(converter) if converter.fact_powers().next().is_none() => direct,
            Err(error) if error.kind() == ConvertErrorKind::FactsDoNotFit => direct.or(Err(error)),
            through_facts => through_facts,
        }
    }

    fn converter_without_facts(&self, from: PreciseUnit, to: PreciseUnit) -> Result<Converter, ConvertError> {
        // A base that was given is never passed over for an assumed one.
        match self.bases.filter(|_| from.is_per_unit() || to.is_per_unit()) {
            Some((base, Some(to_base))) => Converter::between_bases(from, base, to, to_base),
            Some((base, None)) => Converter::per_unit(from, to, base),
            None if self.strict => Converter::new(from, to),
            None => Converter::assuming(from, to),
        }
    }

    /// Whether the registry reads `text` as `unit`.
    pub fn means(&self, text: &str, unit: PreciseUnit) -> bool {
        self.registry.parse_unit(text) == Ok(unit)
    }

    /// `value` as the registry writes it.
    pub fn write(&self, value: impl Writable, charset: Charset) -> String {
        charset.format(self.registry.display(value))
    }

    /// The unit `text` in words, with the names that were typed: `mips` is not “megabit per second”, although equal.
    pub fn in_words(&self, text: &str) -> Option<String> {
        Some(self.registry.parse_spelled_unit(text).ok()?.display(Style::Words).ok()?.to_string())
    }

    /// `value` in `style`, if the style can express it.
    pub fn write_in(&self, value: impl Writable, style: Style) -> Option<String> {
        Some(self.registry.display(value).style(style).ok()?.to_string())
    }
}
