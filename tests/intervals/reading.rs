//! What is read as an interval, and what is refused.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use units::{Domain, Interval, ParseErrorKind, PreciseMeasurement, Registry, unit};

#[track_caller]
fn assert_reads(texts: &[&str], lower: Bound<f64>, upper: Bound<f64>, unit: &str) {
    for text in texts {
        let read: Interval = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        let ends = [read.lower(), read.upper()].map(|end| end.map(PreciseMeasurement::value));
        assert_eq!((ends, read.unit()), ([lower, upper], unit.parse().unwrap()), "{text}");
    }
}

#[track_caller]
fn assert_range(texts: &[&str], lower: f64, upper: f64, unit: &str) {
    assert_reads(texts, Included(lower), Included(upper), unit);
}

#[test]
fn any_dash_or_word_joins_two_ends() {
    assert_range(
        &["10-20 m", "10 - 20m", "10–20 m", "10 m – 20 m", "10m-20m", "10~20 m", "10..20 m", "10−20 m"],
        10.0,
        20.0,
        "m",
    );
    assert_range(&["10 to 20 meters", "From 10 TO 20 m", "between 10 and 20 m", " 10 … 20 m\n"], 10.0, 20.0, "m");
    assert_range(&["ten to twenty meters", "von 10 bis 20 m", "10- to 20-meter", ">=10 and <=20 m"], 10.0, 20.0, "m");
    assert_range(&["2-3 kg flour", "2 kg through 3 kg flour"], 2.0, 3.0, "kg{flour}");
    assert_range(&["10-20"], 10.0, 20.0, "1");
    assert_range(&["10-20%", "10%-20%"], 10.0, 20.0, "%");
}

#[test]
fn a_dash_may_also_be_a_sign_a_power_or_part_of_a_number() {
    assert_range(&["-40 to +85 °C", "-40-85 degC", "−40…+85 °C", "-40°C ~ 85°C", "−40 – +85 °C"], -40.0, 85.0, "degC");
    assert_range(&["-40--10 degC", "-40 - -10 degC", "-10 to -40 degC"], -40.0, -10.0, "degC");
    assert_range(&["1e-3-2e-3 s-1"], 0.001, 0.002, "1/s");
    assert_range(&["1 m-2 m"], 1.0, 2.0, "m");
    assert_range(&["500 g-1 kg"], 500.0, 1000.0, "g");
    assert_range(&["1×10−12 m"], 1e-12, 1e-12, "m");
    assert_range(&["1 m-2"], 1.0, 1.0, "m^-2");
    assert_range(&["1/4-1/2 cup", "¼–½ cup"], 0.25, 0.5, "cup");
    assert_range(&["1-1/2 to 2 in", "1 1/2-2 in"], 1.5, 2.0, "in");
    assert_range(&["1-1 1/2 in", "1 to 1-1/2 in"], 1.0, 1.5, "in");
    assert_range(&["2-1/2 in"], 2.5, 2.5, "in");
    assert_range(&["5 ft-3 in", "5 ft and 3 in"], 63.0, 63.0, "in");
}

#[test]
fn what_is_written_once_holds_for_both_ends() {
    assert_range(&["2-3 million t", "two to three million t", "2 million-3 million t"], 2e6, 3e6, "t");
    assert_range(&["4-11 x 10^9/L", "4e9-11e9/L"], 4e9, 11e9, "1/L");
    assert_range(&["900-1.2k ohm"], 900.0, 1200.0, "ohm");
    assert_range(&["0.5-10^6 Hz", "0.5-1e6 Hz", "0.5-1,000,000 Hz", "0.5 - 1 000 000 Hz"], 0.5, 1e6, "Hz");
    assert_range(&["$5-10", "$5-$10", "5-10 $", "$5-10 $"], 5.0, 10.0, "$");
    assert_range(&["$5-$10k"], 5e3, 1e4, "$");
    assert_range(&["€5-10/kg", "€5-€10/kg", "€5/kg-€10/kg"], 5.0, 10.0, "EUR/kg");
    assert_range(&["pH 6-8", "pH 6 to pH 8"], 6.0, 8.0, "[pH]");
    assert_range(&["5-8 L/100 km"], 5.0, 8.0, "L/100 km");
}

#[test]
fn two_units_give_the_smaller() {
    assert_range(&["500 m – 2 km"], 500.0, 2000.0, "m");
    assert_range(&["5 ft 3 in to 6 ft"], 63.0, 72.0, "in");
    assert_range(&["45 min - 1 h 30 min"], 45.0, 90.0, "min");
}

#[test]
fn a_bound_has_one_end() {
    assert_reads(&["<0.5 mg/L", "less than 0.5 mg/L", "&lt; .5 mg/L"], Unbounded, Excluded(0.5), "mg/L");
    assert_reads(
        &["<=3 kg", "≤3 kg", "up to 3 kg", "max. 3 kg", "3 kg or less", "3 kg max"],
        Unbounded,
        Included(3.0),
        "kg",
    );
    assert_reads(&[">3 kg", "over three kg"], Excluded(3.0), Unbounded, "kg");
    assert_reads(
        &["≥ 3 kg", "at least 3 kg", "3+ kg", "3 kg minimum", "3 kg and up", "3 to inf kg"],
        Included(3.0),
        Unbounded,
        "kg",
    );
    assert_reads(&["≥1 - <5 %", "1 to <5%", ">=1% and <5%"], Included(1.0), Excluded(5.0), "%");
    assert_range(&["1 kg + 2 kg"], 3.0, 3.0, "kg");
}

#[test]
fn an_error_names_the_cause_and_its_place() {
    let refusal = |text: &'static str| {
        let error = text.parse::<Interval>().unwrap_err();
        (error.kind(), &text[error.span()])
    };
    assert_eq!(refusal("10 to 20 meetr"), (ParseErrorKind::UnknownUnit, "meetr"));
    assert_eq!(refusal("10 meetr to 20 m"), (ParseErrorKind::UnknownUnit, "meetr"));
    assert_eq!(refusal("< 5 meetr"), (ParseErrorKind::UnknownUnit, "meetr"));
    assert_eq!(refusal("1 m to 5 kg"), (ParseErrorKind::MixedKinds, "5 kg"));
    assert_eq!(refusal("1-4,500 m"), (ParseErrorKind::AmbiguousNumber, "4,500"));
    assert_eq!(refusal("5-6 ft 2 in"), (ParseErrorKind::AmbiguousNotation, "6 ft 2 in"));
    assert_eq!(refusal(" 20-10 m"), (ParseErrorKind::EmptyRange, "20-10 m"));
    assert_eq!(refusal("5 m to 7"), (ParseErrorKind::ExpectedUnit, ""));
    assert_eq!(refusal("5 ± 1 m").0, ParseErrorKind::HasUncertainty);
    for text in [
        "20-10 m",
        "5 to <5 m",
        "<1 to >5 m",
        "1-2-3 m",
        "",
        "<",
        "10-",
        "~5 m",
        "<<5 m",
        "€5-$10",
        "Mach 2 to pH 3",
        "5 mg-10 mL",
        "inf m",
    ] {
        assert!(text.parse::<Interval>().is_err(), "{text}");
    }
}

#[test]
fn a_measurement_points_to_the_interval() {
    for text in ["10-20 m", "<5 m", "10 m to 20 m"] {
        let message = text.parse::<PreciseMeasurement>().unwrap_err().to_string();
        assert!(message.ends_with("read this as an interval"), "{message}");
    }
}

#[test]
fn a_registry_reads_each_end() {
    let kitchen = Registry::new().with_domain(Domain::Cooking);
    assert_eq!(kitchen.parse_interval("2-3 T").unwrap().unit(), unit!("tbsp"));
    let careful = Registry::new().with_caution(true);
    let error = careful.parse_interval("20-25 C").unwrap_err();
    assert_eq!((error.kind(), error.span()), (ParseErrorKind::InDoubt, 6..7));
    assert!(careful.parse_interval("20+ C").is_err() && careful.parse_interval("20-25 degC").is_ok());
}

#[test]
fn the_manual_shows_what_is_read() {
    let manual = include_str!("../../docs/user-input.md");
    let rows = manual.lines().skip_while(|line| !line.starts_with("| Notation")).skip(2);
    let rows: Vec<_> = rows.take_while(|line| !line.is_empty()).collect();
    assert!(rows.len() >= 9);
    for row in rows {
        let [typed, written] = row.split('`').skip(1).step_by(2).collect::<Vec<_>>()[..] else { panic!("{row}") };
        assert_eq!(typed.parse::<Interval>().unwrap().to_string(), written);
    }
}

#[test]
fn any_text_gives_an_interval_or_an_error_within_it() {
    let pieces =
        "5|-2|1/2|1e3|½| | |-|–|to|and|<|≥|+|or more|max|以下|..|m|C|H|°|'|\"|PF|ft|in|$|pH|k|million|/|(|)|{|é|&lt;";
    let (pieces, mut random): (Vec<_>, _) = (pieces.split('|').collect(), fastrand::Rng::with_seed(3));
    let careful = Registry::new().with_caution(true);
    for _ in 0..20_000 {
        let rest: String = (0..random.usize(1..7)).map(|_| *random.choice(&pieces).unwrap()).collect();
        let text = format!("{}{rest}", ["1", "1 ", ""][random.usize(..3)]);
        match careful.parse_interval(&text) {
            Ok(interval) => assert_eq!(text.parse::<Interval>().map(|read| read.to_string()), Ok(interval.to_string())),
            Err(error) => assert!(text.get(error.span()).is_some(), "{text}"),
        }
    }
}
