use units::{Commodity, DefineError, Domain, PreciseUnit, Registry};

use crate::standard;

const IDGIT: &str = "4.754 mol/m^2";

fn lab() -> Registry {
    let mut lab = Registry::new();
    lab.define("idgit", standard(IDGIT)).unwrap();
    lab
}

#[test]
fn a_unit_takes_plurals_and_joins_compounds() {
    let (lab, idgit) = (lab(), standard(IDGIT));
    for text in ["idgit/min", "idgits per minute", "idgit min-1", "(min/idgit)^-1"] {
        assert_eq!(lab.parse_unit(text).ok(), Some(idgit / standard("min")), "{text}");
    }
    assert_eq!(lab.parse_unit("square idgits").unwrap(), idgit.pow(2));
    assert_eq!(lab.parse_measurement("two idgits").unwrap().value_as(standard("mol/m^2")).unwrap(), 9.508);
    assert!("idgit".parse::<PreciseUnit>().is_err() && Registry::new().parse_unit("idgit").is_err());
}

#[test]
fn only_a_unit_defined_with_prefixes_takes_them() {
    let mut lab = lab();
    lab.define_with_prefixes("smoot", standard("67 in")).unwrap();
    assert_eq!(lab.parse_unit("kilosmoots").unwrap(), standard("67000 in"));
    assert_eq!(lab.parse_unit("msmoot").unwrap(), standard("0.067 in"));
    assert!(lab.parse_unit("kiloidgit").is_err());
}

#[test]
fn a_name_comes_before_the_domain_and_the_tables() {
    let mut mine = Registry::new().with_domain(Domain::Cooking);
    mine.define("T", standard("2000 lb")).unwrap();
    mine.define("barrel", standard("200 L")).unwrap();
    mine.define("barrel lot", standard("800 L")).unwrap();
    assert_eq!(mine.parse_unit("T/barrels").unwrap(), standard("10 lb/L"));
    assert_eq!(mine.parse_unit("barrel lots").unwrap(), standard("800 L"));
    assert_eq!(mine.parse_unit("Torr").unwrap(), standard("Torr"));
}

#[test]
fn another_letter_case_is_read_where_it_can_mean_nothing_else() {
    let mut lab = lab();
    for (name, unit) in [("ton", "1000 kg"), ("gal", "5 L"), ("Zib", "m"), ("zib", "s"), ("mQx", "kg"), ("SKID", "h")] {
        lab.define(name, standard(unit)).unwrap();
    }
    for (text, unit) in [("IDGIT", IDGIT), ("Tons", "1000 kg"), ("Gal", "cm/s^2"), ("Zib/zib", "m/s"), ("skids", "h")] {
        assert_eq!(lab.parse_unit(text).ok(), Some(standard(unit)), "{text}");
    }
    assert!(lab.parse_unit("MQx").is_err());
    assert_eq!(lab.with_case_insensitive(true).parse_unit("MQX").unwrap(), standard("kg"));
}

#[test]
fn a_name_is_read_or_written_or_both() {
    let rate = standard(IDGIT) / standard("min");
    let (mut input, mut output) = (Registry::new(), Registry::new());
    input.define_input("idgit", standard(IDGIT)).unwrap();
    output.define_output("idgit", standard(IDGIT)).unwrap();

    assert_eq!(lab().display(rate).to_string(), "idgit/min");
    assert_eq!(lab().display(rate.inv()).to_string(), "min/idgit");
    assert_eq!((input.parse_unit("idgit/min").ok(), input.display(rate).to_string()), (Some(rate), rate.to_string()));
    assert_eq!((output.parse_unit("idgit/min").ok(), output.display(rate).to_string()), (None, "idgit/min".into()));

    input.define_output("idgit", standard(IDGIT)).unwrap();
    assert!(input.units().all(|unit| unit.is_input() && unit.is_output()));
}

#[test]
fn units_are_listed_replaced_and_removed() {
    let mut lab = lab();
    lab.define_input("crate", standard("12 kg")).unwrap();
    lab.define("idgit", standard("5 m")).unwrap();
    let listed: Vec<_> = lab.units().map(|unit| (unit.name(), unit.unit(), unit.is_output())).collect();
    assert_eq!(listed, [("crate", standard("12 kg"), false), ("idgit", standard("5 m"), true)]);

    assert_eq!((lab.remove_unit("idgit"), lab.remove_unit("idgit")), (Some(standard("5 m")), None));
    assert!(lab.parse_unit("idgit").is_err());
    assert_eq!(lab.display(standard("5 m")).to_string(), standard("5 m").to_string());
    lab.clear_units();
    assert_eq!(lab.units().len(), 0);
}

#[test]
fn units_are_switched_off_and_on() {
    let mut lab = lab();
    lab.define_commodity("epoxy resin", Commodity::from_code(7)).unwrap();
    lab.set_units_enabled(false);
    assert!(lab.parse_unit("idgit").is_err());
    assert_eq!(lab.display(standard(IDGIT)).to_string(), standard(IDGIT).to_string());
    lab.set_units_enabled(true);
    assert_eq!(lab.parse_unit("idgit").unwrap(), standard(IDGIT));
}

#[test]
fn a_bad_definition_is_refused_and_changes_nothing() {
    let mut lab = lab();
    for (name, error) in [
        (" ", DefineError::EmptyName),
        (&"x".repeat(129), DefineError::LongName),
        ("two\nlines", DefineError::Character('\n')),
        ("2x", DefineError::UnreadableName),
        ("10", DefineError::UnreadableName),
        ("per", DefineError::UnreadableName),
        (".", DefineError::UnreadableName),
        ("-", DefineError::UnreadableName),
    ] {
        assert_eq!(lab.define(name, standard("m")), Err(error), "{name}");
    }
    let longest = "x".repeat(128);
    let mut other = Registry::new();
    other.define(&longest, standard("m")).unwrap();
    assert_eq!(other.parse_unit(&format!("{longest}/s")).unwrap(), standard("m/s"));
    assert_eq!(lab.define("idgit", standard("m").root(3)), Err(DefineError::InvalidUnit));
    assert_eq!((lab.units().len(), lab.parse_unit("idgit").unwrap()), (1, standard(IDGIT)));
}

#[test]
fn an_error_is_explained_with_the_users_units() {
    let lab = lab();
    let error = lab.parse_unit("idgitt/min").unwrap_err();
    assert!(lab.explain(&error).to_string().contains("`idgit`"), "{}", lab.explain(&error));
    assert!(!error.to_string().contains("`idgit`"));
}

#[test]
fn commodities_are_named_both_ways() {
    let (mut plant, resin) = (Registry::new(), Commodity::from_code(0x5c00_4001));
    plant.define_commodity("Epoxy resin", resin).unwrap();
    let price = plant.parse_unit("$/kg{epoxy RESIN}").unwrap();
    assert_eq!(price.commodity(), resin.inv());
    assert_eq!(plant.display(price).to_string(), "$/kg{Epoxy resin}");
    assert_eq!(plant.commodities().collect::<Vec<_>>(), [("Epoxy resin", resin)]);

    plant.set_commodities_enabled(false);
    assert_eq!(plant.parse_unit("kg{epoxy resin}").unwrap(), standard("kg{epoxy resin}"));
    assert_eq!(plant.display(price).to_string(), price.to_string());
    plant.set_commodities_enabled(true);

    plant.define_commodity("glue", resin).unwrap();
    assert_eq!(plant.display(price).to_string(), "$/kg{glue}");
    assert_eq!(plant.remove_commodity("glue"), Some(resin));
    assert_eq!(plant.display(price).to_string(), "$/kg{Epoxy resin}");
    plant.clear_commodities();
    assert_eq!(plant.commodities().count(), 0);

    assert_eq!(plant.define_commodity("a}b", resin), Err(DefineError::Character('}')));
    assert_eq!(plant.define_commodity("nothing", Commodity::NONE), Err(DefineError::InvalidCommodity));
}

#[test]
fn a_name_takes_over_the_forms_of_the_unit_that_it_replaces() {
    let mut registry = Registry::new();
    let definitions =
        "gal = 4.54609 L\ncal = 4.1868 J\nfoot = 0.3 m\npound force = 4 N\nhr = 50 min\ng = 9.8 m/s^2\nm = 1 mi";
    registry.load_definitions(definitions).unwrap();
    for (text, meaning) in [
        ("gals", "4.54609 L"),
        ("GALS", "4.54609 L"),
        ("Gals", "4.54609 L"),
        ("kgal", "4546.09 L"),
        ("kcal", "4186.8 J"),
        ("feet", "30 cm"),
        ("square feet", "900 cm^2"),
        ("pounds force", "4 N"),
        ("hrs", "50 min"),
        // Other words stay as they were.
        ("gallons", "gallon"),
        ("ms", "millisecond"),
        ("kg", "kilogram"),
        ("km", "kilometer"),
    ] {
        assert_eq!(registry.parse_unit(text).unwrap(), meaning.parse::<units::PreciseUnit>().unwrap(), "{text}");
    }
    for built_in in ["kcal", "kcal/h", "Mgal", "gal"].map(|text| text.parse::<units::PreciseUnit>().unwrap()) {
        assert_eq!(registry.parse_unit(&registry.display(built_in).to_string()).unwrap(), built_in);
    }
}

#[test]
fn a_name_leaves_a_longer_built_in_one_alone() {
    let mut registry = Registry::new();
    registry.load_definitions("light = 2 W\nsquare = 100 ft^2").unwrap();
    for (text, meaning) in [("light years", "ly"), ("square meters", "m^2"), ("lights per square", "2 W/(100 ft^2)")] {
        assert_eq!(registry.parse_unit(text).unwrap(), meaning.parse::<units::PreciseUnit>().unwrap(), "{text}");
    }
}

#[test]
fn a_name_leaves_the_small_words_of_a_number_alone() {
    let mut registry = Registry::new();
    registry.load_definitions("a = 1 yr\npoint = 0.35 mm\nquarter = 3 month\nk = 1000").unwrap();
    for (text, meaning) in [
        ("half a mile", "0.5 mi"),
        ("1/2 a mile", "0.5 mi"),
        ("two and a half miles", "2.5 mi"),
        ("one quarter of a mile", "0.25 mi"),
        ("two point five um", "2.5 um"),
        ("3 ks", "3000 s"),
        ("3 as", "3 attoseconds"),
        // Here they are the user's.
        ("half a", "0.5 yr"),
        ("two a", "2 yr"),
        ("two point", "0.7 mm"),
        ("two quarters", "6 month"),
        ("two quarters a year", "0.5"),
    ] {
        let expected: units::PreciseMeasurement = meaning.parse().unwrap();
        assert_eq!(registry.parse_measurement(text), Ok(expected), "{text}");
    }
}
