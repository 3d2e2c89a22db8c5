use units::trade_codes::{self, Standard};
use units::{Commodity, ParseErrorKind, PreciseMeasurement, PreciseUnit};

use crate::{assert_close, ratio, unit};

fn every_code() -> impl Iterator<Item = (trade_codes::TradeCode, PreciseUnit)> {
    Standard::LIST.iter().flat_map(|standard| trade_codes::all(*standard))
}

#[test]
fn codes_have_the_sizes_that_their_names_give() {
    for (code, target, expected) in [
        ("r20:KGM", "g", 1000.0),
        ("R20:kgm", "g", 1000.0),
        ("x12:LB", "kg", 0.45359237),
        ("x12:18", "gal", 55.0),
        ("x12:1X", "mi", 0.25),
        ("x12:SC", "cm^2", 1.0),
        ("dod:SC", "s", 1.0),
        ("dod:DZ", "1", 12.0),
        ("r20:ANN", "day", 365.25),
        ("r20:MON", "s", 2_629_800.0),
        ("r20:GLI", "L", 4.54609),
        ("r20:J20", "1", 5.0 / 9.0),
        ("r20:K13", "m/K", 0.3048 * 1.8),
        ("r20:KS", "psi", 1000.0),
        ("r20:E63", "bit", 8.0 * 1024.0 * 1024.0),
        ("r20:CEL", "K", 274.15),
        ("r20:DBW", "dBm", 31.0),
        ("r20:HBA", "MPa", 10.0),
        ("r20:SM3", "m^3", 1.0),
        ("r20:KGM/r20:MTQ", "g/L", 1.0),
        // Recommendation 20 misprints the factors of these.
        ("r20:DRI", "g", 453.59237 / 256.0),
        ("r20:H66", "m/s", 0.001 / 31_557_600.0),
        ("r20:TPI", "1/m", 1.0 / 0.0254),
    ] {
        assert_close(ratio(unit(code), unit(target)), expected, code);
    }
}

#[test]
fn every_code_reads_as_a_string_and_leads_back_to_its_unit() {
    assert_eq!(
        [Standard::Rec20, Standard::X12, Standard::Dod].map(|list| trade_codes::all(list).count()),
        [2136, 825, 484]
    );
    for (code, listed) in every_code() {
        assert!(listed.is_valid(), "{code}");
        assert_eq!(unit(&code.to_string()), listed, "{code}");
        let two: PreciseMeasurement = format!("2 {code}").parse().unwrap();
        assert_eq!((two.value(), two.unit()), (2.0, listed), "{code}");
        let preferred = trade_codes::code(code.standard(), listed).unwrap();
        assert_eq!(trade_codes::unit(code.standard(), preferred.as_str()), Some(listed), "{code}");
    }
}

#[test]
fn every_coded_unit_is_written_so_that_it_reads_back() {
    for (code, listed) in every_code() {
        assert_eq!(unit(&listed.to_string()), listed, "{code} is written {listed}");
    }
}

#[test]
fn a_unit_gives_its_plainest_code() {
    for (text, rec20, x12, dod) in [
        ("kg", "KGM", "KG", "KG"),
        ("lb", "LBR", "LB", "LB"),
        ("oz", "ONZ", "OZ", "OZ"),
        ("t", "TNE", "MP", "M6"),
        ("m", "MTR", "MR", "MR"),
        ("km", "KMT", "DK", "KM"),
        ("ft", "FOT", "FT", "FT"),
        ("in", "INH", "IN", "IN"),
        ("L", "LTR", "LT", "LI"),
        ("mL", "MLT", "ML", "ML"),
        ("m^3", "MTQ", "CR", "CZ"),
        ("gal", "GLL", "GA", "GL"),
        ("h", "HUR", "HR", "HR"),
        ("min", "MIN", "MJ", "MT"),
        ("day", "DAY", "DA", "DA"),
        ("W", "WTT", "99", "WT"),
        ("kW", "KWT", "K7", "K7"),
        ("kWh", "KWH", "KH", "KZ"),
        ("degF", "FAH", "FA", "DF"),
        ("%", "P1", "P1", "P1"),
        ("1", "C62", "UL", "UL"),
        ("x12:EA", "EA", "EA", "EA"),
    ] {
        let code = |standard| trade_codes::code(standard, unit(text)).unwrap().as_str().to_owned();
        assert_eq!([Standard::Rec20, Standard::X12, Standard::Dod].map(code), [rec20, x12, dod], "{text}");
    }
    for (text, expected) in [
        ("J", "JOU"),
        ("Pa", "PAL"),
        ("Hz", "HTZ"),
        ("N", "NEW"),
        ("C", "COU"),
        ("S", "SIE"),
        ("A", "AMP"),
        ("psi", "PS"),
        ("kg/m^3", "KMQ"),
        ("m^3/h", "MQH"),
        ("bit/s", "B10"),
    ] {
        assert_eq!(trade_codes::code(Standard::Rec20, unit(text)).unwrap().as_str(), expected);
    }
    assert_eq!(trade_codes::code(Standard::Rec20, unit("3.7 kg")), None);
    assert!(trade_codes::codes(unit("t")).any(|code| code.to_string() == "r20:2U"));
}

#[test]
fn a_package_converts_to_nothing_but_itself() {
    let (box_, others) = (unit("x12:BX"), [unit("1"), unit("count"), unit("dozen"), unit("mol")]);
    for (code, package) in every_code().filter(|(_, unit)| unit.commodity().is_package()) {
        assert_eq!(others.map(|other| ratio(package, other)), [None; 4], "{code}");
        assert_eq!(ratio(package, box_).is_some(), package.commodity() == box_.commodity(), "{code}");
    }
    assert_eq!(ratio(unit("dod:HX"), unit("r20:BX")), Some(100.0));
    assert_eq!(ratio(unit("$/x12:BX"), unit("$/r20:HBX")), Some(100.0));
}

#[test]
fn a_package_is_one_unit_in_all_standards_and_keeps_its_mark() {
    for (namesake, rec20, dod) in [
        ("x12:BX", "r20:BX", "dod:BX"),
        ("x12:CA", "r20:CS", "dod:CS"),
        ("x12:CS", "r20:D66", "dod:CX"),
        ("x12:PC", "r20:H87", "dod:PC"),
        ("x12:BI", "r20:BR", "dod:BR"),
        ("x12:RL", "r20:RO", "dod:RO"),
        ("x12:ST", "r20:SET", "dod:SE"),
    ] {
        assert_eq!([unit(rec20), unit(dod)], [unit(namesake); 2]);
        assert_eq!(unit(namesake).commodity(), Commodity::from_name(namesake));
    }
}

#[test]
fn a_package_is_named_after_a_code_of_its_own() {
    for (code, listed) in every_code().filter(|(_, unit)| unit.commodity().is_package()) {
        let mark = listed.commodity().upright();
        assert_eq!(unit(&mark.to_string()).commodity(), mark, "{code}");
    }
}

#[test]
fn qualified_measures_convert_to_the_bare_unit_but_not_to_each_other() {
    assert_eq!(ratio(unit("r20:58"), unit("kg")), Some(1.0));
    for (from, to) in [("r20:58", "r20:E4"), ("x12:DB", "x12:WB"), ("r20:NM3", "r20:SM3"), ("r20:KNI", "r20:KUR")] {
        assert_eq!(ratio(unit(from), unit(to)), None, "{from} to {to}");
    }
}

#[test]
fn an_unlisted_code_is_refused() {
    for code in ["", "K", "KG1", "KGMS", "KG ", "É"] {
        assert_eq!(trade_codes::unit(Standard::Rec20, code), None, "{code}");
    }
    let error = "kg/x12:KGM".parse::<PreciseUnit>().unwrap_err();
    assert_eq!((error.kind(), error.span()), (ParseErrorKind::UnknownCode, 3..10));
}
