//! A conversion that succeeded, and the ways to show it.

use units::{
    Converter, Guess, Inferred, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Split, Style, Writable,
    unit,
};

use super::calculator::Calculator;
use super::charset::Charset;
use super::number::{self, Number};
use super::question::Question;

const USUAL_DIGITS: u8 = 6;
const UNCERTAINTY_DIGITS: u8 = 2;
/// For repeating the input, which should keep every digit that anyone types.
const ECHO_DIGITS: u8 = 14;

/// What was read, and what it converts to.
#[derive(Clone, Debug)]
pub struct Answer<'a> {
    pub question: Question<'a>,
    pub source: PreciseUncertainMeasurement,
    pub converter: Converter,
    /// The result, in the first unit of the target.
    pub converted: PreciseMeasurement,
    /// The result, if the target lists falling units.
    pub split: Option<Split>,
    /// How inference read the measurement and the first unit.
    pub inferred: Option<[Inferred; 2]>,
    pub guesses: Vec<Guess>,
}

impl Answer<'_> {
    fn calculator(&self) -> &Calculator {
        self.question.calculator
    }

    /// What was guessed and what was taken for granted, as clauses that can follow “assuming that”.
    pub fn assumptions(&self) -> Vec<String> {
        let guesses = self.guesses.iter().map(Guess::to_string);
        let mut clauses: Vec<_> = guesses.chain(self.converter.assumptions().map(|made| made.to_string())).collect();
        clauses.dedup();
        clauses
    }

    /// The same as one clause.
    pub fn assumptions_text(&self) -> Option<String> {
        Some(self.assumptions().join(", and ")).filter(|text| !text.is_empty())
    }

    /// A word for someone who may have meant something else.
    pub fn remark(&self) -> Option<String> {
        self.remark_on_sum().or_else(|| self.remark_on_degrees())
    }

    /// With no target, nothing can tell `20 C` from a temperature.
    fn remark_on_degrees(&self) -> Option<String> {
        let Question { calculator, measurement, .. } = self.question;
        let is_in_doubt = self.question.asks_for_base_units() && [unit!("C"), unit!("F")].contains(&self.source.unit());
        let degrees = is_in_doubt.then(|| calculator.registry.infer(measurement, unit!("K")).ok())??;
        let name = self.write_or_symbols(self.source.unit(), Style::Words);
        Some(format!("the unit is the {name}; for a temperature write `{}`", degrees.respell(measurement)))
    }

    /// `ft+in` is one unit, and whoever wrote it probably wanted `ft,in`.
    fn remark_on_sum(&self) -> Option<String> {
        let target = self.question.target.trim();
        let terms: Vec<_> = target.split('+').map(str::trim).collect();
        let read = |term: &&str| {
            self.calculator().registry.parse_unit(term).ok().filter(|_| !term.starts_with(char::is_numeric))
        };
        let units: Vec<_> = terms.iter().map(read).collect::<Option<_>>().filter(|_| terms.len() > 1)?;
        let size = PreciseMeasurement::new(1.0, self.converted.unit()).value_as(*units.last()?).ok()?;
        let (size, last, falling) = (Number::rounded(size, USUAL_DIGITS), terms.last()?, terms.join(","));
        let remark = format!("`{target}` is one unit of {size} {last}; for falling units write `{falling}`");
        Some(remark.replace(char::is_control, " "))
    }

    fn uncertainty(&self) -> Option<f64> {
        let uncertainty = self.converter.apply_to_uncertainty(self.source.value(), self.source.uncertainty());
        (uncertainty != 0.0).then_some(uncertainty)
    }

    /// The significant digits of the result: those that were chosen, or those that its uncertainty warrants, or six.
    fn digits(&self) -> u8 {
        let warranted = |uncertainty| number::digits_down_to(self.converted.value(), uncertainty, UNCERTAINTY_DIGITS);
        self.calculator().digits.or(self.uncertainty().and_then(warranted)).unwrap_or(USUAL_DIGITS)
    }

    /// How many of the last of the falling units make one of the first, and that unit.
    fn last_unit(&self) -> Option<(f64, PreciseUnit)> {
        let last = *self.split.as_ref()?.units().last()?;
        Some((self.converted.unit().multiplier() / last.multiplier(), last))
    }

    /// The converted value. Falling units are written with it, since it has no meaning without them.
    pub fn value_text(&self, charset: Charset) -> String {
        match self.split.zip(self.last_unit()) {
            Some((split, (step, _))) => {
                charset.format(split.rounded(number::decimals(self.converted.value() * step, self.digits())))
            }
            None => Number::rounded(self.converted.value(), self.digits()).to_string(),
        }
    }

    /// Its uncertainty, if it has one.
    pub fn uncertainty_text(&self) -> Option<String> {
        let rounded = |value| Number::rounded(value, self.calculator().digits.unwrap_or(UNCERTAINTY_DIGITS));
        Some(match self.last_unit() {
            Some((step, last)) => {
                format!("{} {}", rounded(self.uncertainty()? * step), self.calculator().write(last, Charset::Ascii))
            }
            None => rounded(self.uncertainty()?).to_string(),
        })
    }

    /// The value with its uncertainty, and without its unit.
    pub fn result_text(&self, charset: Charset) -> String {
        let value = self.value_text(charset);
        match (self.uncertainty_text(), charset) {
            (None, _) => value,
            (Some(uncertainty), Charset::Ascii) => format!("{value}+/-{uncertainty}"),
            (Some(uncertainty), Charset::Unicode) => format!("{value} ± {uncertainty}"),
        }
    }

    /// The result with its unit as that was asked for.
    pub fn result_with_unit(&self, charset: Charset) -> String {
        self.result_text(charset) + &self.after_the_value(&self.target_as_asked(charset))
    }

    /// `unit`, a spelling of the target, as it is written after the result: ` m`, ` (100 km)`, or nothing for `1`.
    pub fn after_the_value(&self, unit: &str) -> String {
        if self.split.is_some() {
            return String::new();
        }
        // The library knows where a unit needs brackets, and shows it on the value one.
        let spelled = self.calculator().registry.parse_spelled_unit(unit).ok();
        let one = spelled.and_then(|spelled| PreciseMeasurement::new(1.0, *spelled).spelled_in(&spelled).ok());
        one.and_then(|one| Some(one.to_string().strip_prefix('1')?.to_owned())).unwrap_or_else(|| format!(" {unit}"))
    }

    /// The measurement as the library writes it.
    pub fn simplified_measurement(&self, charset: Charset) -> String {
        self.write_source(if charset == Charset::Ascii { Style::Ascii } else { Style::Unicode })
    }

    pub fn write_source(&self, style: Style) -> String {
        if self.source.uncertainty() == 0.0 {
            self.write_or_symbols(self.echoed(), style)
        } else {
            self.write_or_symbols(self.source, style)
        }
    }

    /// The measurement without its uncertainty, and without the rounding errors of any arithmetic in it.
    pub fn echoed(&self) -> PreciseMeasurement {
        PreciseMeasurement::new(number::round(self.source.value(), ECHO_DIGITS), self.source.unit())
    }

    /// `measurement` to the digits of a result.
    pub fn rounded_like_result(&self, measurement: PreciseMeasurement) -> PreciseMeasurement {
        let digits = self.calculator().digits.unwrap_or(USUAL_DIGITS);
        PreciseMeasurement::new(number::round(measurement.value(), digits), measurement.unit())
    }

    pub fn write_or_symbols(&self, value: impl Writable, style: Style) -> String {
        self.calculator().write_in(value, style).unwrap_or_else(|| self.calculator().write(value, Charset::Ascii))
    }

    /// The unit of the result as the library writes it.
    pub fn simplified_target(&self, charset: Charset) -> String {
        let first = [self.converted.unit()];
        let units = self.split.as_ref().map_or(&first[..], Split::units);
        units.iter().map(|unit| self.calculator().write(*unit, charset)).collect::<Vec<_>>().join(",")
    }

    /// The unit of the result as it was typed, or the base units that were asked for.
    pub fn target_as_asked(&self, charset: Charset) -> String {
        match self.question.asks_for_base_units() {
            true => self.simplified_target(charset),
            false => self.question.target.trim().to_owned(),
        }
    }
}
