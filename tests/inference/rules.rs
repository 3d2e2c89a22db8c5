//! The rules of inference, and its data.

use units::{Domain, InferErrorKind, PreciseUnit, Registry, measure, unit};
use units_data::tables::second_meanings::{SecondMeanings, Setting};

fn guesses(registry: &Registry, text: &str, target: PreciseUnit) -> Vec<String> {
    registry.infer(text, target).unwrap().guesses().map(|guess| guess.to_string()).collect()
}

#[test]
fn the_ordinary_reading_wins_whenever_it_converts() {
    for (text, target) in [("20 C", "mC"), ("12 oz", "g"), ("5 m", "ft"), ("3 kt", "kn"), ("5 MW", "W"), ("2'", "deg")]
    {
        let inferred = Registry::new().infer(text, target.parse().unwrap()).unwrap();
        assert_eq!((inferred.measurement(), inferred.guesses().count()), (text.parse().unwrap(), 0), "{text}");
    }
}

#[test]
fn a_guess_has_its_span_and_its_unit() {
    let inferred = Registry::new().infer("1 Btu/h-ft2-F", unit!("W/(m^2*K)")).unwrap();
    let found: Vec<_> = inferred.guesses().map(|guess| (guess.span(), guess.unit())).collect();
    assert_eq!(found, [(12..13, unit!("degF"))]);
    assert_eq!(guesses(&Registry::new(), "4k7", unit!("ohm")), ["`4k7` means `4.7 kohm`"]);
    assert_eq!(guesses(&Registry::new(), "5 mg/kg.day", unit!("1/s")), ["`.` means `/`"]);
}

#[test]
fn a_letter_case_that_the_grammar_overlooks_is_no_guess() {
    assert_eq!(guesses(&Registry::new(), "10 KM/M", unit!("m/s")), ["`M` means `min`"]);
    // Unless it changes what another word means.
    assert_eq!(guesses(&Registry::new(), "1 M/MIN", unit!("mol/L/min")), ["`MIN` means `min`"]);
}

#[test]
fn an_uncertainty_is_kept() {
    let inferred = Registry::new().infer("20 +/- 0.5 C", unit!("K")).unwrap();
    assert_eq!((inferred.measurement(), inferred.uncertain_measurement().uncertainty()), (measure!(20 "degC"), 0.5));
}

#[test]
fn zero_is_as_ambiguous_as_any_value() {
    assert_eq!(Registry::new().infer("0 mw", unit!("W")).unwrap_err().kind(), InferErrorKind::Ambiguous);
}

#[test]
fn the_registry_reads_the_guess_and_a_users_name_is_never_guessed_at() {
    let kitchen = Registry::new().with_domain(Domain::Cooking);
    assert_eq!(kitchen.infer("180 C", unit!("K")).unwrap().measurement(), measure!(180 "degC"));
    assert!(Registry::new().with_strict_si(true).infer("12 oz", unit!("L")).is_err());

    let mut plant = Registry::new();
    plant.load_definitions("C = 24 kg").unwrap();
    assert_eq!(plant.infer("2 C", unit!("K")).unwrap_err().kind(), InferErrorKind::WrongUnit);
    assert_eq!(plant.infer("1 C/H", unit!("kg/s")).unwrap().measurement(), measure!(24 "kg/h"));
}

#[test]
fn a_text_with_too_many_readings_gets_its_ordinary_error() {
    for text in [format!("1 {}", "C ".repeat(38)), format!("1 {}", "M/".repeat(30) + "S"), format!("{:>90}", "20 C")] {
        assert!(Registry::new().infer(&text, unit!("K")).is_err(), "{text}");
    }
}

#[test]
fn the_manual_shows_what_is_read() {
    let manual = include_str!("../../docs/user-input.md");
    let rows: Vec<_> = manual.lines().skip_while(|line| !line.starts_with("| Guess")).skip(2).collect();
    let rows = rows.split(|line| line.is_empty()).next().unwrap();
    assert!(rows.len() >= 10);
    for row in rows {
        let [typed, target, read] = row.split('`').skip(1).step_by(2).collect::<Vec<_>>()[..] else { panic!("{row}") };
        let inferred = Registry::new().infer(typed, target.parse().unwrap()).unwrap();
        assert_eq!(inferred.respell(typed).to_string(), read);
    }
}

#[test]
fn the_grammar_reads_every_second_meaning_with_the_bases_in_the_table() {
    for meaning in SecondMeanings::all() {
        let text = match meaning.setting {
            Setting::AfterUnit => format!("g {}", meaning.spelling),
            Setting::BeforeUnit | Setting::JoinedBeforeUnit => format!("{} ohm", meaning.spelling),
            _ => meaning.spelling.to_owned(),
        };
        let read = text.parse::<PreciseUnit>().expect(&text);
        assert!(text != meaning.spelling || meaning.data().is_none_or(|data| data == read.data()), "{text}");
    }
}
