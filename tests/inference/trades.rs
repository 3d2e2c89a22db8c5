//! The examples of `trades.txt`.

use units::{InferErrorKind, PreciseMeasurement, PreciseUnit, Registry};

/// Each example's target, its text, and what that means.
pub fn examples() -> impl Iterator<Item = (PreciseUnit, &'static str, &'static str)> {
    let lines = include_str!("trades.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.flat_map(|line| {
        let (target, examples) = line.split_once(": ").unwrap();
        examples.split(" | ").map(move |example| {
            let (typed, meaning) = example.split_once(" => ").expect(example);
            (target.parse().expect(target), typed, meaning)
        })
    })
}

fn holds(target: PreciseUnit, typed: &str, meaning: &str) -> bool {
    match (Registry::new().infer(typed, target), meaning) {
        (Err(error), "!") => error.kind() != InferErrorKind::Ambiguous,
        (Err(error), "?") => error.kind() == InferErrorKind::Ambiguous,
        (Ok(_), "!" | "?") | (Err(_), _) => false,
        (Ok(inferred), _) => {
            let expected = meaning.parse::<PreciseMeasurement>().expect(meaning).value_as(target).expect(meaning);
            (inferred.measurement().value_as(target).unwrap() / expected - 1.0).abs() < 1e-12
        }
    }
}

#[test]
fn what_people_type_is_read_as_they_mean_it() {
    let failures: Vec<_> = examples()
        .filter(|&(target, typed, meaning)| !holds(target, typed, meaning))
        .map(|(target, typed, meaning)| format!("{typed} is not {meaning}: {:?}", Registry::new().infer(typed, target)))
        .collect();
    assert!(failures.is_empty(), "{} of {}:\n{}", failures.len(), examples().count(), failures.join("\n"));
}

#[test]
fn a_respelling_reads_the_same_with_no_guess() {
    for (target, typed, _) in examples() {
        if let Ok(inferred) = Registry::new().infer(typed, target) {
            let spelling = inferred.respell(typed).to_string();
            assert_eq!(Registry::new().parse_uncertain(&spelling), Ok(inferred.uncertain_measurement()), "{typed}");
        }
    }
}
