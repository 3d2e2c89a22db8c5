//! Saying which gallon, ton or calorie was taken, and offering the others.

use std::ops::Range;

use units_data::tables::systems::{self, Namesakes};

use crate::shared::words::{replaced, word_spans};
use crate::shared::{Answer, Calculator, Charset};

/// A unit that was taken for a name, and the questions that take the other units of that name.
pub struct Taken {
    pub name: &'static str,
    /// Each other unit, with the measurement and the target that have it.
    pub others: Vec<(&'static str, [String; 2])>,
}

/// The units on either side of `answer` whose names have another common meaning, and do not say which they have.
pub fn taken(answer: &Answer<'_>) -> Vec<Taken> {
    let calculator = answer.question.calculator;
    let measurement = answer.respelled.as_ref().map_or(answer.question.measurement, |[measurement, _]| measurement);
    let target = answer.target_as_asked(Charset::Unicode);
    let for_name = |namesakes: &'static Namesakes| {
        let spans = [measurement, &target].map(|text| mentions(calculator, text, namesakes));
        let with_other = |other: &&'static str| {
            let swap = |text: &str, spans: &[Range<usize>]| {
                spans.iter().rfold(text.to_owned(), |text, span| replaced(&text, span.clone(), other))
            };
            let swapped = [swap(measurement, &spans[0]), swap(&target, &spans[1])];
            // A name that has its qualifier already does not read with a second: `US imperial gallon`.
            calculator.ask(&swapped[0], &swapped[1]).is_ok().then_some((*other, swapped))
        };
        let is_mentioned = spans.iter().any(|spans| !spans.is_empty());
        let others: Vec<_> = namesakes.others.iter().filter(|_| is_mentioned).filter_map(with_other).collect();
        (!others.is_empty()).then_some(Taken { name: namesakes.name, others })
    };
    systems::namesakes().iter().filter_map(for_name).collect()
}

/// The bytes of each word in `text` that is this unit, or of two words if it takes both, as `fl oz` does.
fn mentions(calculator: &Calculator, text: &str, namesakes: &Namesakes) -> Vec<Range<usize>> {
    let is_unit = |span: &Range<usize>| {
        let read = calculator.registry.parse_unit(&text[span.clone()]);
        read.is_ok_and(|unit| namesakes.is_for(unit.data(), unit.multiplier()))
    };
    let words = word_spans(text);
    let mut spans: Vec<_> = words.iter().filter(|word| is_unit(word)).cloned().collect();
    if spans.is_empty() {
        spans.extend(words.windows(2).map(|pair| pair[0].start..pair[1].end).find(is_unit));
    }
    spans
}
