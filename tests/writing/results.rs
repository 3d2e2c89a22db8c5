//! How results of arithmetic are written.

use units::PreciseMeasurement;

use crate::measurement;

/// Works out `60 mph * 30 min` from left to right.
fn evaluate(expression: &str) -> PreciseMeasurement {
    let operators = [" * ", " / "].into_iter().filter_map(|operator| Some((expression.rfind(operator)?, operator)));
    let Some((index, operator)) = operators.max() else { return measurement(expression) };
    let left = evaluate(&expression[..index]);
    let right = measurement(&expression[index + operator.len()..]);
    if operator == " * " { left * right } else { left / right }
}

/// Gives how many results there are, and those that are written in none of their accepted units.
fn misses(results: &str) -> (usize, Vec<String>) {
    let cases: Vec<_> = results.lines().filter_map(|line| line.split_once(" = ")).collect();
    let mut misses = Vec::new();
    for (expression, accepted) in &cases {
        let result = evaluate(expression);
        let text = result.to_string();
        assert_eq!(measurement(&text), result, "{expression} is written {text}");
        let unit = text.split_once(' ').map_or("1", |(_, unit)| unit);
        if !accepted.split(' ').any(|form| form == unit) {
            misses.push(format!("{expression} is written {text}"));
        }
    }
    (cases.len(), misses)
}

/// The misses are units that people also type, such as `cL`, and which must then stay as they are.
#[test]
fn nine_in_ten_results_are_written_as_a_person_would() {
    let (count, misses) = misses(include_str!("results.txt"));
    assert!(count >= 200 && misses.len() * 10 <= count, "{} of {count} are missed: {misses:#?}", misses.len());
}
