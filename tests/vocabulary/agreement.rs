//! A prefix or a spelled-out name must not change which definition of a unit is meant, in any domain.

use std::collections::HashSet;

use units::{Domain, PreciseUnit, Registry};
use units_data::tables::labels;
use units_data::tables::vocabulary::{Prefix, Word};

/// UCUM is left out, since it has a vocabulary of its own.
fn registries() -> impl Iterator<Item = Registry> {
    Domain::LIST.iter().filter(|&&domain| domain != Domain::Ucum).map(|&domain| Registry::new().with_domain(domain))
}

fn spellings() -> impl Iterator<Item = &'static str> {
    (0..labels::all().len()).flat_map(labels::spellings)
}

/// Whether `text` is of the kind of `unit`, but is not `factor` times that.
fn disagrees(registry: &Registry, text: &str, factor: f64, unit: PreciseUnit) -> bool {
    registry.parse_unit(text).is_ok_and(|read| read.data() == unit.data() && read != PreciseUnit::new(factor, unit))
}

fn factor_of(prefix: Prefix) -> f64 {
    if prefix.is_binary() { 2f64 } else { 10f64 }.powi(prefix.exponent())
}

#[track_caller]
fn assert_only(mut found: Vec<String>, known: &str) {
    found.sort();
    found.dedup();
    assert_eq!(found.join(", "), known);
}

#[test]
fn a_prefix_multiplies_the_unit_that_it_stands_on() {
    let listed: HashSet<&str> = spellings().chain(labels::all().iter().map(|label| label.plural)).collect();
    let mut found = Vec::new();
    for registry in registries() {
        for (label, prefix) in labels::all().iter().flat_map(|label| Prefix::all().map(move |prefix| (label, prefix))) {
            let symbol = Word(label.prefixes).with_prefix(prefix).map(|_| (prefix.symbol(), label.symbol));
            let names = [label.name, label.plural].map(|name| (prefix.name(), name));
            for (prefix_text, stem) in names.into_iter().chain(symbol).filter(|(_, stem)| !stem.contains(' ')) {
                let (text, Ok(unit)) = (format!("{prefix_text}{stem}"), registry.parse_unit(stem)) else { continue };
                // A spelling with a definition of its own, such as `microdrop`, has no prefix in it.
                if !listed.contains(&*text) && disagrees(&registry, &text, factor_of(prefix), unit) {
                    found.push(text);
                }
            }
        }
    }
    // `EL` and `TL` are spoons in a kitchen.
    assert_only(found, "EL, TL");
}

#[test]
fn a_prefix_in_another_language_does_too() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/units-data/definitions/languages")).unwrap();
    let (registry, mut found, mut tried) = (Registry::new(), Vec::new(), 0);
    for text in files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()) {
        let listed = text.lines().filter_map(|line| line.strip_prefix("@prefixes ")).flat_map(str::split_whitespace);
        for (symbol, own_spellings) in listed.filter_map(|item| item.split_once(':')) {
            let factor = factor_of(Prefix::all().find(|prefix| prefix.symbol() == symbol).unwrap());
            for word in text.split(|sign: char| !sign.is_alphabetic()).filter(|word| !word.is_empty()) {
                let Ok(unit) = registry.parse_unit(word) else { continue };
                let prefixed = own_spellings.split(':').map(|prefix| format!("{prefix}{word}"));
                // Where only the power of ten is off, another letter case was guessed, as `мВА` is read for `МВА`.
                let is_off =
                    |text: &String| (-12..=12).all(|tens| disagrees(&registry, text, factor * 10f64.powi(tens), unit));
                found.extend(prefixed.filter(is_off));
                tried += 1;
            }
        }
    }
    assert!(tried > 1000, "{tried}");
    assert_only(found, "");
}

/// `standard cubic centimeter` has the prefix three times, and `pound per square kilometer` divides by it twice.
#[test]
fn a_prefix_inside_a_name_takes_the_power_of_its_word() {
    let (registry, mut found) = (Registry::new(), Vec::new());
    for name in spellings().filter(|name| name.contains(' ')) {
        let Ok(unit) = registry.parse_unit(name) else { continue };
        let words: Vec<&str> = name.split(' ').collect();
        for (at, word) in words.iter().enumerate().filter(|(_, word)| word.parse::<PreciseUnit>().is_ok()) {
            let power = match words[..at] {
                [.., "root"] => 0.5,
                [.., "square"] => 2.0,
                [.., "cubic"] => 3.0,
                _ => 1.0,
            };
            let factor = 1e-6f64.powf(if words[..at].contains(&"per") { -power } else { power });
            let text = [&words[..at], &[&format!("micro{word}")], &words[at + 1..]].concat().join(" ");
            if disagrees(&registry, &text, factor, unit) {
                found.push(text);
            }
        }
    }
    assert_only(found, "");
}

#[test]
fn the_names_of_a_unit_agree_with_its_symbols() {
    let mut found = Vec::new();
    for registry in registries() {
        for index in 0..labels::all().len() {
            let Ok(unit) = registry.parse_unit(labels::all()[index].name) else { continue };
            let others = labels::spellings(index)
                .filter(|text| text.parse::<PreciseUnit>() == labels::all()[index].name.parse());
            found.extend(others.filter(|text| disagrees(&registry, text, 1.0, unit)).map(String::from));
        }
    }
    // A domain gives these another meaning on purpose: `gr` is a gram in a kitchen. In astronomy `year` is the tropical
    // one, its symbols are the Julian one, and rates such as tonnes per annum keep the calendar's.
    assert_only(found, "MMTPA, MTPA, annum, calendar year, common year, gr, mpy, mtpa, tpa, tpy, y, yr, yrs");
}

#[test]
fn an_abbreviation_agrees_with_its_words() {
    let mut found = Vec::new();
    for registry in registries() {
        for (short, words) in [
            ("sccm", "standard cubic centimeters per minute"),
            ("sccm", "standard cc per minute"),
            ("slpm", "standard liters per minute"),
            ("scfm", "standard cubic feet per minute"),
            ("Nm3/h", "normal cubic meters per hour"),
            ("0.001 NL", "normal cubic centimeter"),
            ("MMscfd", "million standard cubic feet per day"),
            ("kL{water}", "cubic meter of water"),
            ("sqrt(MHz)", "root megahertz"),
            ("dB/Hz", "dB Hz-1"),
            ("dBHz", "dB-Hz"),
            ("MIPS", "million instructions per second"),
        ] {
            if registry.parse_unit(words).ok() != Some(registry.parse_unit(short).unwrap()) {
                found.push(words.to_owned());
            }
        }
    }
    assert_only(found, "");
}

#[test]
fn a_level_above_a_frequency_keeps_its_bandwidth() {
    let level = units::measure!(45 "dB-Hz");
    assert!((level.value_as(units::unit!("dB-kHz")).unwrap() - 15.0).abs() < 1e-12);
    assert!(level.value_as(units::unit!("dB*kHz")).is_err());
}

#[test]
fn an_atomic_unit_is_not_taken_for_the_astronomical_one() {
    for registry in registries() {
        assert!(["a.u. of length", "a.u. of energy"].iter().all(|text| registry.parse_unit(text).is_err()));
        assert_eq!(["a.u.", "au"].map(|text| registry.parse_unit(text).unwrap()), [units::unit!("149597870700 m"); 2]);
    }
}
