//! How the input was understood, for the page to show under the result.

use units::{Converter, Kind, PreciseMeasurement, Style};

use crate::shared::{Answer, Charset};

/// Headings with their texts.
pub fn rows(answer: &Answer<'_>) -> Vec<(&'static str, String)> {
    let (measurement, target) = (answer.question.measurement, answer.question.first_unit());
    let [measurement, target] = answer.respelled.clone().unwrap_or([measurement.to_owned(), target.to_owned()]);
    let source = answer.echoed();
    let typed = as_typed(answer, source, &measurement).filter(|_| answer.source.uncertainty() == 0.0);
    let mut rows = vec![("Read as", typed.unwrap_or_else(|| answer.write_source(Style::Words)))];
    if answer.split.is_none() {
        let result = answer.rounded_like_result(answer.converted);
        let typed = as_typed(answer, result, &format!("1 {target}"));
        rows.push(("Converted to", typed.unwrap_or_else(|| answer.write_or_symbols(result, Style::Words))));
    }
    rows.extend(Kind::of(source.unit()).map(|kind| ("Kind", kind.to_string())));
    let base = source.unit().to_base();
    if base != source.unit()
        && base != answer.converted.unit()
        && let Ok(converter) = Converter::new(source.unit(), base)
        && let Ok(value) = converter.try_apply(source.value())
    {
        let in_base = answer.rounded_like_result(PreciseMeasurement::new(value, base));
        rows.push(("In SI", answer.question.calculator.write(in_base, Charset::Unicode)));
    }
    rows
}

/// `measurement` in the compound unit that `text` ends in, if the library would write another: `N*m` is not “joules”.
fn as_typed(answer: &Answer<'_>, measurement: PreciseMeasurement, text: &str) -> Option<String> {
    let calculator = answer.question.calculator;
    let spelled = calculator.registry.spelling_of(measurement.unit(), text)?;
    let words = |unit: &str| -> Vec<String> {
        unit.split(|character: char| !character.is_alphabetic())
            .filter(|word| !word.is_empty())
            .map(str::to_owned)
            .collect()
    };
    let typed = words(spelled.as_str());
    let is_another = typed.len() > 1 && typed != words(&calculator.write(measurement.unit(), Charset::Ascii));
    Some(measurement.spelled_in(&spelled).ok()?.to_string()).filter(|_| is_another)
}
