//! Every pair of common symbols, as a measurement and as its target.

use std::collections::BTreeSet;

use units::__private::Request;
use units::{Inferred, PreciseUnit, Registry};
use units_data::tables::second_meanings::{Likelihood, SecondMeanings, Setting};

/// Symbols and compounds that are common too, beside those that inference may guess at.
const OTHERS: &str = "G M T c a u b R pt qt tsp cup mph rpm month % ton mil gr ct kt ' \" ° m/s m^2 m^3 g/L mg/dL g/mol \
    mg/m^3 W/m^2 m^3/h L/min kg/h T/h g/m^2 oz/ft^2 N/m m/s^2 MB/s lb/ft";

/// Units that nobody means by a common symbol, unless a program has asked for their kind.
const RARE: [&str; 3] = ["galileo", "bel", "millibarn"];

fn symbols() -> BTreeSet<&'static str> {
    let common = SecondMeanings::all().iter().filter(|meaning| meaning.setting == Setting::Symbols);
    common.map(|meaning| meaning.spelling).chain(OTHERS.split_whitespace()).collect()
}

/// Each pair that converts by guessing, with how both sides were read.
fn guessed_pairs() -> Vec<([&'static str; 2], [Inferred; 2])> {
    let (registry, symbols, mut found) = (Registry::new(), symbols(), Vec::new());
    for from in &symbols {
        let measurement = format!("5 {from}");
        for to in &symbols {
            if let [sides] = Request::between_texts(&registry, &measurement, to).readings().collect::<Vec<_>>()[..] {
                found.extend(sides.iter().any(|side| side.guesses().count() > 0).then_some(([*from, *to], sides)));
            }
        }
    }
    found
}

#[test]
fn no_guess_invents_a_reading() {
    let rare = RARE.map(|name| name.parse::<PreciseUnit>().unwrap());
    let pairs = guessed_pairs();
    assert!(pairs.len() > 1000);
    for (texts, sides) in pairs {
        let changes_both = sides.iter().all(|side| side.guesses().count() > 0);
        assert!(!changes_both || sides[0].measurement().value_as(sides[1].unit()).is_ok(), "{texts:?} assumes too");
        for (text, side) in texts.into_iter().zip(sides) {
            let meanings = SecondMeanings::of(text);
            assert!(!rare.contains(&side.unit()), "{texts:?} is read as {sides:?}");
            let spellings: Vec<_> = side.guesses().map(|guess| guess.spelling().to_owned()).collect();
            let listed = || meanings.listed().filter(|meaning| spellings == [meaning.spelling]);
            let is_unlikely =
                listed().count() > 0 && listed().all(|meaning| meaning.likelihood <= Likelihood::Unlikely);
            assert!(!(changes_both && is_unlikely), "{texts:?} is read as {sides:?}");
            assert!(!side.unit().to_string().contains("min^"), "{texts:?} is read as {sides:?}");
        }
    }
}

#[test]
fn a_typed_target_is_no_reason_for_a_rare_unit() {
    let count = |measurement, target| Request::between_texts(&Registry::new(), measurement, target).readings().count();
    for (measurement, target) in
        [("1 gal", "g"), ("1 gal", "m/s^2"), ("5 kt", "b"), ("5 mg/dL", "g/mol"), ("5 MB/s", "ohm")]
    {
        assert_eq!(count(measurement, target), 0, "{measurement} to {target}");
    }
    for (measurement, target) in [("20 C", "F"), ("2 T", "C"), ("16 oz/acre", "L/ha"), ("5 T", "kN")] {
        assert_eq!(count(measurement, target), 1, "{measurement} to {target}");
    }
}
