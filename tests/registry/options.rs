use units::{DecimalMark, Domain, Registry, Syntax};

use crate::standard;

static_assertions::assert_impl_all!(Registry: Send, Sync, Clone, Default);

#[test]
fn a_domain_gives_ambiguous_symbols_its_meaning() {
    for (domain, symbol, meaning) in [
        (Domain::Ucum, "a", "365.25 day"),
        (Domain::Ucum, "B", "bel"),
        (Domain::Astronomy, "am", "arcminute"),
        (Domain::Astronomy, "as", "arcsecond"),
        (Domain::Astronomy, "year", "tropical year"),
        (Domain::Cooking, "C", "cup"),
        (Domain::Cooking, "c", "cup"),
        (Domain::Cooking, "T", "tablespoon"),
        (Domain::Cooking, "TB", "tablespoon"),
        (Domain::Cooking, "t", "teaspoon"),
        (Domain::Cooking, "smi", "smidgen"),
        (Domain::Cooking, "ds", "dessertspoon"),
        (Domain::Nuclear, "rad", "cGy"),
        (Domain::Nuclear, "rd", "cGy"),
        (Domain::Climate, "kt", "Gg"),
        (Domain::UsCustomary, "T", "tablespoon"),
        (Domain::All, "rad", "cGy"),
        (Domain::All, "am", "arcminute"),
    ] {
        let registry = Registry::new().with_domain(domain);
        assert_eq!(registry.domain(), domain);
        assert_eq!(registry.parse_unit(symbol).ok(), Some(standard(meaning)), "{symbol} in {domain:?}");
    }
    assert_eq!(Registry::new().parse_unit("T").unwrap(), standard("tesla"));
}

#[test]
fn a_registry_can_be_a_static() {
    static SURVEY: Registry = Registry::new().with_domain(Domain::Surveying).with_decimal_mark(DecimalMark::Point);
    let feet = SURVEY.parse_measurement("1,200'").unwrap().value_as(standard("ft")).unwrap();
    assert!((feet - 1200.0).abs() < 0.01);
}

#[test]
fn each_option_changes_the_reading() {
    assert_eq!(Registry::new().with_single_slash(true).parse_unit("W/m*K").unwrap(), standard("W/(m*K)"));
    assert_eq!(Registry::new().with_single_slash(false).parse_unit("W/m*K").unwrap(), standard("W*K/m"));
    assert_eq!(Registry::new().with_case_insensitive(true).parse_unit("KM/HR").unwrap(), standard("km/h"));
    assert!(Registry::new().with_strict_si(true).parse_unit("Km").is_err());
    for (mark, value) in
        [(DecimalMark::Point, Some(4500.0)), (DecimalMark::Comma, Some(4.5)), (DecimalMark::Either, None)]
    {
        let read = Registry::new().with_decimal_mark(mark).parse_measurement("4,500 m");
        assert_eq!(read.ok().map(|length| length.value()), value);
    }
}

#[test]
fn each_part_of_the_grammar_can_be_switched_off() {
    for (syntax, text) in [
        (Syntax::Per, "m per s"),
        (Syntax::Phrases, "imperial gallon"),
        (Syntax::Of, "kg of gold"),
        (Syntax::Sums, "3 ft + 2 in"),
        (Syntax::Commodities, "kg{gold}"),
        (Syntax::Prefixes, "Tm"),
        (Syntax::LookAlikes, "ｍ"),
    ] {
        assert!(Registry::new().parse_unit(text).is_ok(), "{text}");
        let narrowed = Registry::new().without(syntax);
        assert!(narrowed.parse_unit(text).is_err(), "{text} without {syntax:?}");
        assert_eq!(narrowed.parse_unit("m/s").unwrap(), standard("m/s"));
    }
}

#[test]
fn uncertain_values() {
    let dose = Registry::new().with_domain(Domain::Nuclear).parse_uncertain("3.5(2) rad").unwrap();
    assert_eq!((dose.value(), dose.uncertainty(), dose.unit()), (3.5, 0.2, standard("cGy")));
}
