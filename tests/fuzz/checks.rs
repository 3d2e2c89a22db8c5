//! What each fuzz target checks: nothing panics, and whatever reads also writes and reads back equal.

use std::fmt::{Debug, Display};
use std::ops::Bound;
use std::str::FromStr;

use units::{
    Converter, DecimalMark, Domain, Interval, Measurement, ParseError, PreciseMeasurement, PreciseUncertainMeasurement,
    PreciseUnit, Registry, Style, UncertainMeasurement, Unit,
};
use units_data::read::lex::{Numeral, Tokens};

const UCUM: Registry = Registry::new().with_domain(Domain::Ucum);

/// Showing an error searches the vocabulary, which is too slow to do for every input.
fn is_sampled(input: &[u8]) -> bool {
    input.iter().fold(0_u8, |hash, byte| hash.wrapping_mul(31).wrapping_add(*byte)) == 0
}

/// The value that was read. An error must point into the text.
fn accepted<T>(text: &str, result: Result<T, ParseError>) -> Option<T> {
    if let Err(error) = &result {
        assert!(text.get(error.span()).is_some(), "{error:?}");
        assert!(!is_sampled(text.as_bytes()) || !error.to_string().contains('\n'));
    }
    result.ok()
}

fn read_back<T: FromStr<Err = ParseError>>(written: impl Display) -> T {
    let written = written.to_string();
    written.parse().unwrap_or_else(|error| panic!("{written:?} does not read back: {error}"))
}

fn assert_reads_back<T: FromStr<Err = ParseError> + Display + Debug + PartialEq>(value: T) {
    for written in [format!("{value}"), format!("{value:#}")] {
        assert_eq!(read_back::<T>(&written), value, "{written}");
    }
}

fn assert_every_style_reads_back(unit: PreciseUnit) {
    assert_reads_back(unit);
    if let Ok(written) = unit.display(Style::Words) {
        assert_eq!(read_back::<PreciseUnit>(&written), unit, "{written}");
    }
    // Other programs' words for a count, an equivalent and a temperature difference keep only the size.
    let is_loose = [units::unit!("count").data(), units::unit!("delta_degC").data()].contains(&unit.data())
        || unit.data().custom_number() == units::unit!("Eq").data().custom_number();
    let loosely = |read: PreciseUnit| {
        if is_loose { PreciseUnit::from_parts(read.multiplier(), unit.data(), read.commodity()) } else { read }
    };
    if let Ok(written) = unit.display(Style::Udunits) {
        assert_eq!(loosely(read_back(written)), unit, "{written}");
    }
    if let Ok(written) = unit.display(Style::Ucum) {
        assert_eq!(UCUM.parse_unit(&written.to_string()).map(loosely), Ok(unit), "{written}");
    }
}

/// Reads `text` under options that its length chooses, so that the fuzzer reaches them all.
fn read_with_options(text: &str) {
    let choice = text.len();
    let registry = Registry::new()
        .with_domain(Domain::LIST[choice % Domain::LIST.len()])
        .with_case_insensitive(choice.is_multiple_of(2))
        .with_single_slash(choice.is_multiple_of(5))
        .with_strict_si(choice.is_multiple_of(7))
        .with_decimal_mark([DecimalMark::Either, DecimalMark::Point, DecimalMark::Comma][choice / 2 % 3]);
    accepted(text, registry.parse_unit(text));
    accepted(text, registry.parse_uncertain(text));
}

/// The tokens follow one another on the boundaries of characters, and a numeral that Rust reads too has its value.
pub fn tokens(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    let mut end = 0;
    for at in Tokens::new(&text).iter() {
        let span = at.token.span();
        assert!(end <= span.start && span.start < span.end && text.get(span.clone()).is_some(), "{span:?}");
        assert_eq!(at.is_spaced(), end < span.start, "{span:?}");
        end = span.end;
    }
    if let (Some(numeral), Ok(float)) = (Numeral::parse(text, DecimalMark::Point), text.parse::<f64>()) {
        assert_eq!(numeral.value().to_f64(), float);
    }
    read_with_options(text);
}

/// An interval holds the ends that it includes, and reads back as it was.
pub fn interval(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    accepted(text, Registry::new().with_caution(true).parse_interval(text));
    let Some(interval) = accepted(text, text.parse::<Interval>()) else { return };
    // A unit whose size is zero or infinite converts to nothing, so intervals in it cannot be compared.
    if interval.unit().multiplier().is_normal() {
        assert_reads_back(interval);
    }
    for end in [interval.lower(), interval.upper()] {
        if let Bound::Included(end) = end {
            assert!(interval.contains(end) != Ok(false), "{interval}");
        }
    }
}

pub fn unit(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    read_with_options(text);
    let Some(unit) = accepted(text, text.parse::<PreciseUnit>()) else { return };
    assert!(unit.is_valid());
    assert_every_style_reads_back(unit);
    if let Ok(compact) = text.parse::<Unit>() {
        assert_reads_back(compact);
    }
}

/// A measurement and, after a tab, a unit to convert it to.
pub fn measurement(input: &[u8]) {
    let Ok(line) = str::from_utf8(input) else { return };
    let (text, target) = line.split_once('\t').unwrap_or((line, "1"));
    let Some(measurement) = accepted(text, text.parse::<PreciseMeasurement>()) else { return };
    assert_reads_back(measurement);
    let shown = measurement.simplified().value();
    assert_eq!(read_back::<PreciseMeasurement>(measurement).value().to_bits(), shown.to_bits());
    assert!(measurement.with_best_prefix().is_valid());
    if let Ok(compact) = text.parse::<Measurement>() {
        assert_reads_back(compact);
    }
    let Ok(target) = target.parse::<PreciseUnit>() else { return };
    match measurement.value_as(target) {
        Ok(value) => {
            let converter =
                Converter::assuming(measurement.unit(), target).expect("what converts strictly needs no assumption");
            assert_eq!(converter.apply(measurement.value()).to_bits(), value.to_bits());
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

/// Writing rounds to the digits that the uncertainty warrants, so the value comes back to within that.
pub fn uncertain(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    let Some(read) = accepted(text, text.parse::<PreciseUncertainMeasurement>()) else { return };
    for written in [format!("{read}"), format!("{read:#}")] {
        let (again, read) = (read_back::<PreciseUncertainMeasurement>(&written), read.simplified());
        let near = |a: f64, b: f64| a == b || (a - b).abs() <= read.uncertainty().max(again.uncertainty()) / 2.0;
        assert!(near(again.value(), read.value()) && near(again.uncertainty(), read.uncertainty()), "{written}");
        assert_eq!(again.unit(), read.unit(), "{written}");
    }
    if let Ok(compact) = text.parse::<UncertainMeasurement>() {
        assert_eq!(read_back::<UncertainMeasurement>(compact).unit(), compact.simplified().unit());
    }
}

/// A measurement and, after a tab, the unit that is expected. What is inferred converts, and could have been typed.
pub fn inference(input: &[u8]) {
    const TARGETS: [&str; 12] = ["K", "m", "s", "kg", "L", "ohm", "m/s", "N*m", "Pa", "W/(m*K)", "1", "deg"];
    let Ok(line) = str::from_utf8(input) else { return };
    let registry = Registry::new().with_domain(Domain::LIST[line.len() / TARGETS.len() % Domain::LIST.len()]);
    let (text, target) = line.split_once('\t').unwrap_or((line, TARGETS[line.len() % TARGETS.len()]));
    let Ok(target) = target.parse::<PreciseUnit>() else { return };
    let is_one_line = |message: &dyn Display| !is_sampled(input) || !message.to_string().contains('\n');
    if let Err(error) = text.parse::<units::quantity!("m/s")>() {
        assert!(is_one_line(&error));
    }

    let ordinary = registry.parse_uncertain(text).ok().filter(|read| Converter::new(read.unit(), target).is_ok());
    let inferred = match registry.infer(text, target) {
        Ok(inferred) => inferred,
        Err(error) => return assert!(ordinary.is_none() && is_one_line(&error), "{error}"),
    };
    assert!(Converter::new(inferred.unit(), target).is_ok(), "{inferred:?}");
    assert!(ordinary.is_none() || inferred.guesses().count() == 0, "{inferred:?}");
    assert!(inferred.guesses().all(|guess| text.get(guess.span()).is_some() && is_one_line(&guess)), "{inferred:?}");
    // A respelling is for a message, so it has spaces for control characters.
    if !text.contains(char::is_control) {
        let spelling = inferred.respell(text).to_string();
        let again = registry.parse_uncertain(&spelling).unwrap_or_else(|error| panic!("{spelling:?}: {error}"));
        let value = inferred.measurement().value();
        assert!(again.unit() == inferred.unit() && (again.value() == value || value.is_nan()), "{spelling:?}");
    }
}

pub fn ucum(input: &[u8]) {
    let Ok(text) = str::from_utf8(input) else { return };
    accepted(text, UCUM.parse_measurement(text));
    for registry in [UCUM, UCUM.with_case_insensitive(true)] {
        if let Some(unit) = accepted(text, registry.parse_unit(text)) {
            assert_every_style_reads_back(unit);
        }
    }
}

pub fn definitions(input: &[u8]) {
    let mut registry = Registry::new();
    if let Err(error) = registry.load_definitions(input) {
        assert!(!is_sampled(input) || !error.to_string().is_empty());
    }
    // A name that is only for output is not meant to read back.
    let all_read = registry.units().all(units::Definition::is_input);
    for definition in registry.units().filter(|definition| definition.is_input()) {
        assert_eq!(registry.parse_unit(definition.name()), Ok(definition.unit()), "{:?}", definition.name());
        for unit in [definition.unit(), definition.unit() / units::unit!("s")] {
            let written = registry.display(unit).to_string();
            assert!(!all_read || !unit.is_valid() || registry.parse_unit(&written) == Ok(unit), "{written}");
        }
    }
}

/// A heading reads the same from its own text.
pub fn heading(input: &[u8]) {
    let Ok(Ok(heading)) = str::from_utf8(input).map(str::parse::<units::sheet::Heading>) else { return };
    let again: Result<units::sheet::Heading, _> = heading.to_string().parse();
    assert!(again.is_ok_and(|again| again == heading), "{heading:?}");
}

/// A sheet gives no more rows than it has lines, none wider than its header, and its errors are on its lines.
pub fn sheet(input: &[u8]) {
    let lines = 1 + input.iter().filter(|byte| matches!(byte, b'\n' | b'\r')).count();
    let open = || units::sheet::Reader::from_reader(input);
    let Ok(reader) = open() else { return };
    let width = reader.headings().len();
    for (index, row) in reader.deserialize::<Vec<String>>().enumerate() {
        assert!(index < lines);
        match row {
            Ok(cells) => assert!(cells.len() <= width),
            Err(error) => assert!(error.line().is_some_and(|line| line <= lines as u64), "{error}"),
        }
    }
    assert!(open().unwrap().deserialize::<Vec<Option<units::quantity!("mm", i32)>>>().count() <= lines);
}
