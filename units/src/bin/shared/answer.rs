//! A conversion that succeeded, and the ways to show it.

use units::{
    Converter, Guess, Interval, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Split, Style, Writable,
    unit,
};
use units_data::tables::systems::Choice;

use super::calculator::Calculator;
use super::charset::Charset;
use super::number::{self, Number};
use super::question::Question;
use super::range::write_interval;

const USUAL_DIGITS: u8 = 6;
const UNCERTAINTY_DIGITS: u8 = 2;
/// For repeating the input, which should keep every digit that anyone types.
const ECHO_DIGITS: u8 = 14;

/// What was read, and what it converts to.
#[derive(Clone, Debug)]
pub struct Answer<'a> {
    pub question: Question<'a>,
    /// What was read. Of an interval, this is one end.
    pub source: PreciseUncertainMeasurement,
    pub converter: Converter,
    /// The result, in the first unit of the target.
    pub converted: PreciseMeasurement,
    /// The result, if the target is mixed units.
    pub split: Option<Split>,
    /// What was read and the result, if the measurement is a range or a bound.
    pub intervals: Option<[Interval; 2]>,
    /// The unit that a system chose, unless it has none of this kind.
    pub choice: Option<&'static Choice>,
    pub guesses: Vec<Guess>,
    /// The measurement and the first unit with the guesses written out, if there were any.
    pub respelled: Option<[String; 2]>,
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

    /// How the facts were combined with the measurement, which is called `value`. None if no fact was used.
    pub fn formula(&self, value: &str) -> Option<String> {
        self.converter.fact_powers().next()?;
        let facts: Vec<_> = self.calculator().facts.iter().map(|fact| &fact.text).collect();
        Some(self.converter.formula(value.trim().replace(char::is_control, " "), &facts).to_string())
    }

    /// The same as a note, or else a word that the facts which were given went unused.
    pub fn note_on_facts(&self, value: &str) -> Option<String> {
        let unused = || (!self.calculator().facts.is_empty()).then(|| "the conversion needs no fact".to_owned());
        self.formula(value).map(|formula| format!("worked out as {formula}")).or_else(unused)
    }

    /// Whether a number with no unit was converted to an angle or a count, as `90` to `deg` takes 90 radians.
    pub fn is_of_bare_number(&self) -> bool {
        self.source.unit() == unit!("1") && !self.converted.unit().data().is_number()
    }

    /// A word for someone who may have meant something else.
    pub fn remark(&self) -> Option<String> {
        self.remark_on_sum().or_else(|| self.remark_on_degrees())
    }

    /// With no target, nothing can tell `20 C` from a temperature.
    fn remark_on_degrees(&self) -> Option<String> {
        let Question { calculator, measurement, .. } = self.question;
        let is_in_doubt = !self.question.names_unit() && [unit!("C"), unit!("F")].contains(&self.source.unit());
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
        let (size, last, mixed) = (Number::rounded(size, USUAL_DIGITS), terms.last()?, terms.join(","));
        let remark = format!("`{target}` is one unit of {size} {last}; for mixed units write `{mixed}`");
        Some(remark.replace(char::is_control, " "))
    }

    pub fn uncertainty(&self) -> Option<f64> {
        let uncertainty = self.converter.apply_to_uncertainty(self.source.value(), self.source.uncertainty());
        (uncertainty != 0.0).then_some(uncertainty)
    }

    /// The significant digits of the result: those that were chosen, or those that its uncertainty warrants, or six.
    pub fn digits(&self) -> u8 {
        let warranted = |uncertainty| number::digits_down_to(self.converted.value(), uncertainty, UNCERTAINTY_DIGITS);
        self.calculator().digits.or(self.uncertainty().and_then(warranted)).unwrap_or(USUAL_DIGITS)
    }

    /// How many of the last of the mixed units make one of the first, and that unit.
    fn last_unit(&self) -> Option<(f64, PreciseUnit)> {
        let last = *self.split.as_ref()?.units().last()?;
        Some((self.converted.unit().multiplier() / last.multiplier(), last))
    }

    /// The converted value. Mixed units are written with it, since it has no meaning without them.
    pub fn value_text(&self, charset: Charset) -> String {
        self.value_to_digits(self.digits(), charset)
    }

    /// The same with `digits` significant digits.
    pub fn value_to_digits(&self, digits: u8, charset: Charset) -> String {
        let write = |result: PreciseMeasurement| {
            let split = self.split.and_then(|split| result.split(split.units()).ok());
            match split.zip(self.last_unit()) {
                Some((split, (step, _))) => {
                    charset.format(split.rounded(number::decimals(result.value() * step, digits)))
                }
                None => charset.number(result.value(), digits),
            }
        };
        match self.intervals {
            Some([_, converted]) => write_interval(converted, charset, write),
            None => write(self.converted),
        }
    }

    /// Its uncertainty, if it has one.
    pub fn uncertainty_text(&self, charset: Charset) -> Option<String> {
        let rounded = |value| charset.number(value, self.calculator().digits.unwrap_or(UNCERTAINTY_DIGITS));
        // The ends of an interval have none to show, even where a fact is uncertain.
        let uncertainty = self.uncertainty().filter(|_| self.intervals.is_none())?;
        Some(match self.last_unit() {
            Some((step, last)) => format!("{} {}", rounded(uncertainty * step), self.calculator().write(last, charset)),
            None => rounded(uncertainty),
        })
    }

    /// The value with its uncertainty, and without its unit.
    pub fn result_text(&self, charset: Charset) -> String {
        let value = self.value_text(charset);
        match (self.uncertainty_text(charset), charset) {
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
        if let Some([given, _]) = self.intervals {
            let charset = if style == Style::Ascii { Charset::Ascii } else { Charset::Unicode };
            write_interval(given, charset, |end| self.write_or_symbols(end, style))
        } else if self.source.uncertainty() == 0.0 {
            self.write_or_symbols(self.echoed(), style)
        } else {
            self.write_or_symbols(self.source, style)
        }
    }

    /// The measurement without its uncertainty, and without the rounding errors of any arithmetic in it.
    pub fn echoed(&self) -> PreciseMeasurement {
        PreciseMeasurement::new(number::round(self.source.value(), ECHO_DIGITS), self.source.unit())
    }

    /// `measurement` to the digits of a result on the page.
    pub fn rounded_like_result(&self, measurement: PreciseMeasurement) -> PreciseMeasurement {
        let digits = self.calculator().digits.unwrap_or(USUAL_DIGITS).max(number::whole_digits(measurement.value()));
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

    /// The unit of the result as it was typed, or as it was chosen if none was.
    pub fn target_as_asked(&self, charset: Charset) -> String {
        let Question { calculator, measurement, system, .. } = self.question;
        // A unit that a system leaves as it is keeps its spelling too, so that `200 N*m` does not become `200 J`.
        let kept = system.and_then(|_| calculator.registry.spelling_of(self.converted.unit(), measurement));
        let typed = match (&kept, self.choice) {
            _ if self.question.names_unit() => self.question.target.trim(),
            (Some(spelled), _) => spelled.as_str(),
            (_, Some(choice)) if calculator.means(choice.spelling, self.converted.unit()) => choice.spelling,
            _ => return self.simplified_target(charset),
        };
        if charset == Charset::Ascii {
            return typed.to_owned();
        }
        // The page writes `C` and `degC` as `°C`, but leaves `inches` and `N*m` as they are.
        let spelling = self.respelled.as_ref().filter(|_| self.split.is_none()).map_or(typed, |[_, unit]| unit.trim());
        if spelling == self.simplified_target(Charset::Ascii) {
            self.simplified_target(charset)
        } else {
            spelling.to_owned()
        }
    }
}
