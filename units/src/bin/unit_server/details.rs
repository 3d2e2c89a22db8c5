//! How the input was understood, for the page to show under the result.

use units::{Base, Converter, Kind, NamedUnit, PreciseMeasurement, PreciseUnit, Style};

use crate::shared::words::word_spans;
use crate::shared::{Answer, Charset};

/// A heading and its text.
pub type Row = (&'static str, String);

/// As many digits as a double holds without showing its own rounding.
const ALL_DIGITS: u8 = 15;

/// What the measurement and the target were read as, and the result in other ways.
pub fn of_conversion(answer: &Answer<'_>) -> Vec<Row> {
    let measurement = answer.respelled.as_ref().map_or(answer.question.measurement, |[measurement, _]| measurement);
    let is_one_value = answer.intervals.is_none();
    let rows = [
        ("Read as", Some(source_in_words(answer, measurement))),
        ("Converted to", result_in_words(answer).filter(|_| is_one_value && answer.split.is_none())),
        ("Worked out as", answer.formula(measurement)),
        ("Kind", kind(answer.source.unit())),
        ("In SI", in_si(answer).filter(|_| is_one_value)),
        ("All digits", all_digits(answer)),
    ];
    rows.into_iter().filter_map(|(heading, text)| Some((heading, text?))).collect()
}

/// What there is to know about the unit of the measurement.
pub fn of_unit(answer: &Answer<'_>) -> Vec<Row> {
    let (calculator, unit) = (answer.question.calculator, answer.source.unit());
    let spelled = calculator.registry.spelling_of(unit, answer.question.measurement);
    let name = spelled.and_then(|spelled| calculator.in_words(spelled.as_str()));
    let name = name.unwrap_or_else(|| answer.write_or_symbols(unit, Style::Words));
    let symbol = calculator.write(unit, Charset::Unicode);
    let mut others = calculator.names(unit);
    others.retain(|other| *other != name && *other != symbol);
    let rows = [
        ("Unit", name.clone()),
        ("Symbol", if symbol == name { String::new() } else { symbol }),
        ("Kind", kind(unit).unwrap_or_default()),
        ("Size in SI", if unit == unit.to_base() { String::new() } else { calculator.size(unit, Charset::Unicode) }),
        ("Also written", others.join(", ")),
    ];
    rows.into_iter().filter(|(_, text)| !text.is_empty()).collect()
}

/// The kind of `unit`, unless it is a count. Nobody thinks of a terabyte as one.
fn kind(unit: PreciseUnit) -> Option<String> {
    Kind::of(unit).filter(|_| !has_count(unit)).map(|kind| kind.to_string())
}

fn has_count(unit: PreciseUnit) -> bool {
    unit.data().power(Base::Count).halves() != 0
}

fn source_in_words(answer: &Answer<'_>, text: &str) -> String {
    if answer.intervals.is_some() {
        return answer.write_source(Style::Words);
    }
    let source = answer.echoed();
    let written = as_typed(answer, source, text).unwrap_or_else(|| answer.write_or_symbols(source, Style::Words));
    with_numbers_in_full(written, source.value(), answer.source.uncertainty())
        .unwrap_or_else(|| answer.write_source(Style::Words))
}

/// `written`, if it starts with `value`, with that and any `uncertainty` written as the headline's numbers are.
fn with_numbers_in_full(written: String, value: f64, uncertainty: f64) -> Option<String> {
    let number = |value| Charset::Unicode.number(value, ALL_DIGITS);
    match written.split_once(' ').filter(|(first, _)| first.parse() == Ok(value)) {
        Some((_, unit)) if uncertainty == 0.0 => Some(format!("{} {unit}", number(value))),
        Some((_, unit)) => Some(format!("{} ± {} {unit}", number(value), number(uncertainty))),
        None => (uncertainty == 0.0).then_some(written),
    }
}

fn result_in_words(answer: &Answer<'_>) -> Option<String> {
    let result = answer.rounded_like_result(answer.converted);
    let typed = as_typed(answer, result, &format!("1 {}", answer.target_as_asked(Charset::Unicode)));
    with_numbers_in_full(typed.unwrap_or_else(|| answer.write_or_symbols(result, Style::Words)), result.value(), 0.0)
}

/// The measurement in base units, unless those are on show already, or count bits as `8e12 count` does.
fn in_si(answer: &Answer<'_>) -> Option<String> {
    let (source, base) = (answer.source, answer.source.unit().to_base());
    if base == source.unit() || base == answer.converted.unit() || has_count(base) {
        return None;
    }
    let value = Converter::new(source.unit(), base).ok()?.try_apply(source.value()).ok()?;
    let in_base = answer.rounded_like_result(PreciseMeasurement::new(value, base));
    with_numbers_in_full(answer.question.calculator.write(in_base, Charset::Unicode), in_base.value(), 0.0)
}

/// The result with no digit rounded away, if the headline lacks some and they are certain.
fn all_digits(answer: &Answer<'_>) -> Option<String> {
    let all = answer.value_to_digits(ALL_DIGITS, Charset::Unicode);
    (answer.uncertainty().is_none() && all != answer.value_text(Charset::Unicode)).then_some(all)
}

/// `measurement` in the unit that `text` ends in, if the library would write another: `N*m` is not “joules”.
fn as_typed(answer: &Answer<'_>, measurement: PreciseMeasurement, text: &str) -> Option<String> {
    let calculator = answer.question.calculator;
    let spelled = calculator.registry.spelling_of(measurement.unit(), text)?;
    let words = |unit: &str| word_spans(unit).into_iter().map(|word| unit[word].to_owned()).collect::<Vec<_>>();
    let typed = words(spelled.as_str());
    let as_spelled = || Some(measurement.spelled_in(&spelled).ok()?.to_string());
    if typed.len() > 1 {
        return as_spelled().filter(|_| typed != words(&calculator.write(measurement.unit(), Charset::Ascii)));
    }
    let usual_name = calculator.write_in(measurement.unit(), Style::Words);
    let name = calculator.in_words(spelled.as_str()).filter(|name| Some(name) != usual_name.as_ref())?;
    let (value, named) = (measurement.value(), NamedUnit::all().find(|named| named.name() == name));
    named
        .map(|named| format!("{value} {}", if value == 1.0 { named.name() } else { named.plural() }))
        .or_else(as_spelled)
}
