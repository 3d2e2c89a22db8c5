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

#[test]
fn so_does_one_of_any_pieces_that_are_put_together() {
    let pieces = "5|12|1/2|.5|3|2|-1|^2|²| | | |/|/|-|.|*|(|)|'|\"|C|F|m|M|k|K|H|S|s|oz|lb|ft|kg|W|N|T|G|n|u|h|MIN|KM|Hg|$|%|±|e|per|or|nm|a";
    let (pieces, mut random): (Vec<_>, _) = (pieces.split('|').collect(), fastrand::Rng::with_seed(1));
    let targets: Vec<_> = examples().map(|(target, ..)| target).collect();
    let mut failures = Vec::new();
    for _ in 0..20_000 {
        let rest: String = (0..random.usize(1..6)).map(|_| *random.choice(&pieces).unwrap()).collect();
        let text = format!("{}{rest}", ["5", "5 ", "12 ", "$5"][random.usize(..4)]);
        if let Ok(inferred) = Registry::new().infer(&text, *random.choice(&targets).unwrap()) {
            let spelling = inferred.respell(&text).to_string();
            if Registry::new().parse_uncertain(&spelling) != Ok(inferred.uncertain_measurement()) {
                failures.push(format!("{text} as {spelling}"));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:?}");
}
