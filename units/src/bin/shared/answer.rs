//! A conversion that succeeded, and the ways to show it.

use units::{
    Assumption, Converter, Kind, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Style, Writable,
};

use super::number::{self, Number};
use super::{Calculator, Charset};

const USUAL_DIGITS: u8 = 6;
const UNCERTAINTY_DIGITS: u8 = 2;
/// For repeating the input, which should keep every digit that anyone types.
const ECHO_DIGITS: u8 = 14;

/// What was read, and what it converts to.
#[derive(Clone, Copy, Debug)]
pub struct Answer<'a> {
    pub calculator: &'a Calculator,
    pub source: PreciseUncertainMeasurement,
    pub target: PreciseUnit,
    /// None where base units were asked for.
    pub target_text: Option<&'a str>,
    pub converter: Converter,
    pub value: f64,
}

impl Answer<'_> {
    /// What the conversion took for granted.
    pub fn assumptions(&self) -> impl Iterator<Item = Assumption> + use<> {
        self.converter.assumptions()
    }

    /// The same as one clause that can follow “assuming”.
    pub fn assumptions_text(&self) -> Option<String> {
        let clauses: Vec<String> = self.assumptions().map(|made| made.to_string()).collect();
        (!clauses.is_empty()).then(|| clauses.join(", and "))
    }

    fn uncertainty(&self) -> Option<f64> {
        let uncertainty = self.converter.apply_to_uncertainty(self.source.value(), self.source.uncertainty());
        (uncertainty != 0.0).then_some(uncertainty)
    }

    /// The converted value: to the chosen digits, or those that its uncertainty warrants, or six.
    pub fn value_text(&self) -> String {
        let warranted = |uncertainty| number::digits_down_to(self.value, uncertainty, UNCERTAINTY_DIGITS);
        let digits = self.calculator.digits.or(self.uncertainty().and_then(warranted));
        Number::rounded(self.value, digits.unwrap_or(USUAL_DIGITS)).to_string()
    }

    /// Its uncertainty, if it has one.
    pub fn uncertainty_text(&self) -> Option<String> {
        Some(Number::rounded(self.uncertainty()?, self.calculator.digits.unwrap_or(UNCERTAINTY_DIGITS)).to_string())
    }

    /// The value with its uncertainty, and without its unit.
    pub fn result_text(&self, charset: Charset) -> String {
        match (self.uncertainty_text(), charset) {
            (None, _) => self.value_text(),
            (Some(uncertainty), Charset::Ascii) => format!("{}+/-{uncertainty}", self.value_text()),
            (Some(uncertainty), Charset::Unicode) => format!("{} ± {uncertainty}", self.value_text()),
        }
    }

    /// The measurement as the library writes it.
    pub fn simplified_measurement(&self, charset: Charset) -> String {
        self.write_source(if charset == Charset::Ascii { Style::Ascii } else { Style::Unicode })
    }

    fn write_source(&self, style: Style) -> String {
        if self.source.uncertainty() == 0.0 {
            let value = number::round(self.source.value(), ECHO_DIGITS);
            self.write_or_symbols(PreciseMeasurement::new(value, self.source.unit()), style)
        } else {
            self.write_or_symbols(self.source, style)
        }
    }

    fn write_or_symbols(&self, value: impl Writable, style: Style) -> String {
        self.calculator.write_in(value, style).unwrap_or_else(|| self.calculator.write(value, Charset::Ascii))
    }

    /// The unit of the result as the library writes it.
    pub fn simplified_target(&self, charset: Charset) -> String {
        self.calculator.write(self.target, charset)
    }

    /// The unit of the result as it was typed, or the base units that were asked for.
    pub fn target_as_asked(&self, charset: Charset) -> String {
        match self.target_text {
            Some(text) => text.to_owned(),
            None => self.simplified_target(charset),
        }
    }

    /// How the input was understood, as headings with their texts.
    pub fn reading(&self) -> Vec<(&'static str, String)> {
        let (value, unit) = (self.source.value(), self.source.unit());
        let mut rows = Vec::from([
            ("Read as", self.write_source(Style::Words)),
            ("Converted to", self.write_or_symbols(self.rounded(self.value, self.target), Style::Words)),
        ]);
        rows.extend(Kind::of(unit).map(|kind| ("Kind", kind.to_string())));
        let base = unit.to_base();
        if base != unit
            && base != self.target
            && let Ok(converter) = Converter::new(unit, base)
            && let Ok(value) = converter.try_apply(value)
        {
            rows.push(("In SI", self.calculator.write(self.rounded(value, base), Charset::Unicode)));
        }
        rows
    }

    fn rounded(&self, value: f64, unit: PreciseUnit) -> PreciseMeasurement {
        PreciseMeasurement::new(number::round(value, self.calculator.digits.unwrap_or(USUAL_DIGITS)), unit)
    }
}

/// `unit` to append to a value, with its space: nothing for `1`, and in brackets if it starts with a number, as in `3 (100 km)`.
pub fn after_a_value(unit: String) -> String {
    let starts_with_number = unit.starts_with(|first: char| first.is_ascii_digit() || first == '.');
    match unit.as_str() {
        "1" => String::new(),
        _ if starts_with_number && !unit.starts_with("1/") => format!(" ({unit})"),
        _ => format!(" {unit}"),
    }
}
