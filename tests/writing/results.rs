//! How results of arithmetic are written.

use units::{Domain, PreciseMeasurement, Registry, Style, measure, quantity, unit};

use crate::measurement;

/// Works out `60 mph * 30 min` from left to right.
fn evaluate(expression: &str) -> PreciseMeasurement {
    let operators = [" * ", " / "].into_iter().filter_map(|operator| Some((expression.rfind(operator)?, operator)));
    let Some((index, operator)) = operators.max() else { return measurement(expression) };
    let left = evaluate(&expression[..index]);
    let right = measurement(&expression[index + operator.len()..]);
    if operator == " * " { left * right } else { left / right }
}

/// Most known misses are units that people also type, such as `cL`, and which must then stay as they are.
#[test]
fn results_are_written_as_a_person_would_but_for_the_known_misses() {
    let cases: Vec<_> = include_str!("results.txt").lines().filter_map(|line| line.split_once(" = ")).collect();
    let mut faults = Vec::new();
    for (expression, accepted) in &cases {
        let result = evaluate(expression);
        let text = result.to_string();
        assert_eq!(measurement(&text), result, "{expression} is written {text}");
        let unit = text.split_once(' ').map_or("1", |(_, unit)| unit);
        let expected = accepted.split_once(" ; ").map_or(*accepted, |(_, known_miss)| known_miss);
        if !expected.split(' ').any(|spelling| spelling == unit) {
            faults.push(format!("{expression} is written {text}, and not in one of: {expected}"));
        }
    }
    assert!(cases.len() >= 300 && faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_leftover_factor_goes_into_the_number() {
    for (expression, expected) in [
        ("60 mph * 30 min", "30 mi"),
        ("10 m/s * 2 h", "72 km"),
        ("10 L/s * 1 h", "36 m^3"),
        ("20 $/h * 45 min", "15 $"),
        ("700 MB / 10 Mbit/s", "560 s"),
        ("100 Mbit/s * 2 min", "12 Gbit"),
        ("6000 rpm * 20 ms", "2 rev"),
        ("50 % * 50 %", "0.25"),
        ("45°S", "-45 deg"),
    ] {
        let result = evaluate(expression);
        assert_eq!([result.to_string(), result.to_compact().to_string()], [expected; 2]);
        assert_eq!(format!("{:?}", result.simplified()), expected);
    }
}

#[test]
fn an_unwieldy_number_takes_another_unit_of_its_system() {
    assert_eq!(evaluate("15 mph * 2 s").to_string(), "44 ft");
    assert_eq!(evaluate("6000 count/min * 1 h").to_string(), "360000 count");
    assert_eq!(evaluate("1e20 m/s * 1 h").to_string(), "3.6e23 m");
}

#[test]
fn a_result_is_simplified_in_every_style_and_with_its_uncertainty() {
    let distance = measure!(60 +/- 2 "mph") * measure!(30 "min");
    assert_eq!(distance.to_string(), "30+/-1 mi");
    assert_eq!(evaluate("60 mph * 30 min").display(Style::Words).unwrap().to_string(), "30 miles");
    assert_eq!(evaluate("60 mph * 30 min").display(Style::Ucum).unwrap().to_string(), "30 [mi_i]");
}

#[test]
fn a_unit_that_people_write_is_left_alone() {
    for text in ["250000 mg", "33 cL", "3 psi/min", "2 gal/ft^2", "550 ft*lbf/s", "20 (2.5*degC)"] {
        assert_eq!(measurement(text).to_string(), text);
    }
}

#[test]
fn typed_results_are_simplified_and_a_ratio_is_a_number() {
    assert_eq!((quantity!(60 "mph") * quantity!(30 "min")).to_string(), "30 mi");
    assert_eq!((quantity!(1 "ft") / quantity!(3 "in")).to_string(), "4");
    assert_eq!((quantity!(1f32 "ft") / quantity!(3f32 "in")).to_string(), "4");
    assert_eq!(format!("{:.1}", quantity!(1 "m") / quantity!(40 "mm")), "25.0");
    assert_eq!(quantity!(5 "%").to_string(), "5 %");
}

#[test]
fn a_typed_integer_is_simplified_only_where_it_reads_back() {
    type Sixtieths = quantity!("mph*min", i64);
    assert_eq!(Sixtieths::new(90).to_string(), "1.5 mi");
    for count in [0, 1, 7, 90, -123_456, i64::MAX] {
        assert_eq!(Sixtieths::new(count).to_string().parse::<Sixtieths>().unwrap(), Sixtieths::new(count));
    }
}

#[test]
fn serde_keeps_the_number_and_the_unit_as_they_are() {
    let result = evaluate("61.3 mph * 7 min");
    let read: PreciseMeasurement = serde_json::from_str(&serde_json::to_string(&result).unwrap()).unwrap();
    assert_eq!((read.value().to_bits(), read.unit()), (result.value().to_bits(), result.unit()));

    let typed = quantity!(61.3 "mph") * quantity!(7 "min");
    let text = serde_json::to_string(&typed).unwrap();
    assert!(text.starts_with(&format!("\"{} (", 61.3 * 7.0)), "{text}");
    assert_eq!(serde_json::from_str(&text).ok(), Some(typed));
}

#[test]
fn only_the_nuclear_domain_takes_an_energy_per_mass_for_a_dose() {
    let nuclear = Registry::new().with_domain(Domain::Nuclear);
    assert_eq!(evaluate("9 m/s^2 * 50 mm").to_string(), "450 mJ/kg");
    assert_eq!(nuclear.display(evaluate("100 J / 2 kg")).to_string(), "50 Gy");
    assert_eq!(["mGy", "cGy"].map(|it| nuclear.display(crate::unit(it)).to_string()), ["mGy", "cGy"]);
    assert_eq!(nuclear.display(measure!(200 "cGy")).to_string(), "200 cGy");
    assert_eq!(unit!("mGy/h").to_string(), "mGy/h");
}
