//! A suggestion is what was meant, or there is none.

use units::{NamedUnit, PreciseUnit, Registry};

fn suggestions(registry: &Registry, text: &str) -> Vec<String> {
    let error = registry.parse_unit(text).expect_err(text);
    error.suggestions().map(|suggestion| suggestion.to_string()).collect()
}

#[test]
fn a_slip_is_mended() {
    for (slip, meant) in [
        ("metr", "meter"),
        ("Farenheit", "fahrenheit"),
        ("milimeters", "millimeter"),
        ("kilogrm", "kilogram"),
        ("wattt", "watt"),
        ("candels", "candela"),
        ("mpa", "MPa"),
    ] {
        assert_eq!(suggestions(&Registry::new(), slip).first().map(String::as_str), Some(meant), "{slip}");
    }
}

#[test]
fn none_leads_to_another_size_or_kind() {
    let formulas = "CO2 CO3 NO3 SO2 NOx Hg Fe Zn";
    let abbreviations = "US DM NA ND CH VOC TSS LSB";
    let with_a_part_on_purpose = "mfurlong kfathom mmile deltaW watth poundf megafurlongz";
    let other_words = "bottle pallet sack banana";
    for text in [formulas, abbreviations, with_a_part_on_purpose, other_words].join(" ").split(' ') {
        assert_eq!(suggestions(&Registry::new(), text), [""; 0], "{text}");
    }
}

#[test]
fn strict_si_is_offered_only_its_own_spelling_of_the_same_unit() {
    let strict = Registry::new().with_strict_si(true);
    assert_eq!(suggestions(&strict, "KM"), ["km"]);
    for text in ["ft", "kwh", "mph", "pint"] {
        assert_eq!(suggestions(&strict, text), [""; 0], "{text}");
    }
}

#[test]
fn none_is_itself_refused() {
    let registry = Registry::new();
    let spellings =
        NamedUnit::all().flat_map(NamedUnit::spellings).filter(|text| text.chars().all(char::is_alphabetic));
    let slips = spellings.step_by(8).flat_map(|text| [format!("M{}", text.to_lowercase()), format!("{text}e")]);
    let mut offered = 0;
    for error in slips.filter_map(|slip| registry.parse_unit(&slip).err()) {
        for suggestion in error.suggestions() {
            assert!(suggestion.as_str().parse::<PreciseUnit>().is_ok(), "{error}");
            offered += 1;
        }
    }
    assert!(offered > 50, "{offered}");
}
