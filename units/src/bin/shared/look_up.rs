//! What is known about a unit, and about a kind of quantity.

use units::{Converter, Definition, Kind, NamedUnit, PreciseMeasurement, PreciseUnit, Style};

use super::calculator::Calculator;
use super::charset::Charset;
use super::failure::{Cause, Failure, Field};
use super::number;
use super::question::Question;

/// A heading and its text.
pub type Row = (String, String);

/// Enough to tell a size from its neighbours, and too few to show the rounding of a double.
const SIZE_DIGITS: u8 = 15;
const MOST_KINDS: usize = 6;

impl Calculator {
    /// The unit's name, kinds, size in SI, other names and codes.
    pub fn explain<'a>(&'a self, text: &'a str) -> Result<Vec<Row>, Failure<'a>> {
        let unit = self.registry.parse_unit(text).map_err(|error| Failure {
            question: Question::new(self, "", text),
            cause: Cause::Unreadable { error, field: Field::Target, start: 0 },
        })?;
        let styled = |style| self.write_in(unit, style).unwrap_or_default();
        let kinds: Vec<&str> = Kind::all_of(unit).take(MOST_KINDS).map(Kind::name).collect();
        let rows = [
            ("unit", self.write(unit, Charset::Ascii)),
            ("in words", self.in_words(text).unwrap_or_else(|| styled(Style::Words))),
            ("kind", kinds.join(", ")),
            ("in SI", self.size(unit, Charset::Ascii)),
            ("base units", unit.to_base().data().to_string()),
            ("names", self.names(unit).join(", ")),
            ("UCUM", styled(Style::Ucum)),
            ("UDUNITS", styled(Style::Udunits)),
            #[cfg(feature = "trade-codes")]
            ("trade codes", trade_codes(unit)),
        ];
        let filled = |(heading, text): (&str, String)| (!text.is_empty()).then_some((heading.to_owned(), text));
        Ok(rows.into_iter().filter_map(filled).collect())
    }

    /// The units of the kind with this name, or of this unit's kind. With no name, the kinds and their default units.
    pub fn list(&self, name: &str) -> Result<Vec<Row>, String> {
        if name.is_empty() {
            let row = |kind: Kind| (kind.to_string(), self.write(kind.default_unit(), Charset::Ascii));
            let mut rows: Vec<Row> = Kind::all().map(row).collect();
            rows.sort_by_cached_key(|(kind, _)| kind.to_lowercase());
            return Ok(rows);
        }
        let of_unit = || Kind::of(self.registry.parse_unit(name).ok()?);
        let kind = Kind::from_name(name).or_else(of_unit).ok_or_else(|| unknown_kind(name))?;
        let own = self.registry.units().filter_map(|definition| {
            let fits = definition.is_input() && Kind::all_of(definition.unit()).any(|other| other == kind);
            fits.then_some((definition.name().to_owned(), definition.unit()))
        });
        let built_in = kind.units().map(|named| (self.heading(named), named.unit()));
        let mut units: Vec<(String, PreciseUnit)> = own.chain(built_in).collect();
        if units.is_empty() {
            units.push((self.write(kind.default_unit(), Charset::Ascii), kind.default_unit()));
        }
        // Positive doubles are in the order of their bits.
        units.sort_by_key(|(_, unit)| unit.multiplier().to_bits());
        Ok(units.into_iter().map(|(heading, unit)| (heading, self.size(unit, Charset::Ascii))).collect())
    }

    /// The name of a unit, with its symbol if it has one.
    fn heading(&self, named: NamedUnit) -> String {
        let (name, unit) = (named.name(), named.unit());
        // A unit such as the megawatt hour has an entry only for its irregular symbols, and the writer knows better.
        let is_written_by_name = self.write_in(unit, Style::Words).as_deref() == Some(name);
        let symbol = named
            .symbol()
            .map(|listed| if is_written_by_name { self.write(unit, Charset::Ascii) } else { listed.to_owned() });
        match symbol {
            Some(symbol) if symbol != name && self.means(&symbol, unit) => format!("{name} ({symbol})"),
            _ => name.to_owned(),
        }
    }

    /// One of `unit` in SI base units, or two places on a scale that does not start from zero.
    pub fn size(&self, unit: PreciseUnit, charset: Charset) -> String {
        let (base, digits) = (unit.to_base(), self.digits.unwrap_or(SIZE_DIGITS));
        let in_base = |value| {
            let converted = Converter::new(unit, base).ok()?.try_apply(value).ok()?;
            Some(self.write(PreciseMeasurement::new(number::round(converted, digits), base), charset))
        };
        if unit.data() == base.data() {
            return in_base(1.0).unwrap_or_default();
        }
        let place = |value| Some(format!("{value} is {}", in_base(value)?));
        [0.0, 10.0].into_iter().filter_map(place).collect::<Vec<String>>().join(", ")
    }

    /// Every spelling, built in or a user's, that this registry reads as `unit`.
    pub fn names(&self, unit: PreciseUnit) -> Vec<&str> {
        let equal = NamedUnit::all().filter(|named| named.unit() == unit);
        let own = self.registry.units().filter(|definition| definition.unit() == unit);
        let mut names: Vec<&str> = own.map(Definition::name).collect();
        for named in equal {
            for name in [named.name(), named.plural()].into_iter().chain(named.spellings()) {
                if !names.contains(&name) {
                    names.push(name);
                }
            }
        }
        names.retain(|name| self.means(name, unit));
        names
    }
}

fn unknown_kind(name: &str) -> String {
    let typed = name.to_lowercase();
    let slips = |kind: &Kind| strsim::damerau_levenshtein(&typed, kind.name());
    match Kind::all().min_by_key(slips).filter(|kind| 3 * slips(kind) <= typed.len()) {
        Some(nearest) => format!("unknown kind of quantity {name:?}; did you mean `{nearest}`?"),
        None => format!("unknown kind of quantity {name:?}; --list alone shows them all"),
    }
}

#[cfg(feature = "trade-codes")]
fn trade_codes(unit: PreciseUnit) -> String {
    use units::trade_codes::codes;

    codes(unit).map(|code| code.to_string()).collect::<Vec<String>>().join(", ")
}
