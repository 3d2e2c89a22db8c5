//! How each style spells a unit, and what it declines.

use units::{PreciseUnit, Style, measure, unit};

use crate::{measurement, unit};

/// A case that has a space in it is a measurement.
#[track_caller]
fn assert_styled(style: Style, cases: &[(&str, &str)]) {
    let written =
        |text: &str| if text.contains(' ') { measurement(text).display(style) } else { unit(text).display(style) };
    let text = |typed| written(typed).map_or_else(|error| error.to_string(), |it| it.to_string());
    let faults: Vec<_> = cases
        .iter()
        .map(|(typed, expected)| (text(typed), expected))
        .filter(|(text, expected)| text != **expected)
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn unicode() {
    assert_styled(
        Style::Unicode,
        &[("uW/cm^2", "µW/cm²"), ("J/mol/K", "J/(mol·K)"), ("nV/Hz^0.5", "nV/√Hz"), ("m^12", "m¹²")],
    );
    assert_styled(
        Style::Unicode,
        &[("4.7 kohm", "4.7 kΩ"), ("20 degC", "20 °C"), ("45 deg", "45°"), ("3 deg/s", "3 °/s")],
    );
}

#[test]
fn words() {
    assert_styled(
        Style::Words,
        &[
            ("uW/cm^2", "microwatt per square centimeter"),
            ("1 ft/s^2", "1 foot per second squared"),
            ("2 ft/s^2", "2 feet per second squared"),
            ("0.5 J/(mol*K)", "0.5 joules per mole kelvin"),
            ("3 Pa*s", "3 pascal seconds"),
            ("0 degC", "0 degrees Celsius"),
            ("50 Hz", "50 hertz"),
            ("2 kWh", "2 kilowatt hours"),
            ("2 Mohm", "2 megohms"),
            ("5 1/m", "5 per meter"),
            ("W/m^2/K^4", "watt per square meter kelvin to the fourth power"),
            ("2 oz{gold}", "2 ounces of gold"),
        ],
    );
}

#[test]
fn words_that_would_make_another_name_are_kept_apart() {
    assert_styled(Style::Words, &[("m{water}", "meter{water}"), ("lb*ft", "pound foot")]);
    let containers = 3.0 * unit("0.02*TEU");
    assert_eq!(measurement(&containers.display(Style::Words).unwrap().to_string()), containers);
    let product = unit!("deg") * unit!("F");
    assert_eq!(unit(&product.display(Style::Words).unwrap().to_string()), product);
}

#[test]
fn ucum() {
    assert_styled(
        Style::Ucum,
        &[("uW/cm^2", "uW/cm2"), ("J/mol/K", "J/(mol.K)"), ("1/min", "/min"), ("37 degC", "37 Cel")],
    );
    assert_styled(
        Style::Ucum,
        &[("mph", "[mi_i]/h"), ("kWh", "kW.h"), ("lb/ft^3", "[lb_av]/[ft_i]3"), ("mg/dL", "mg/dL")],
    );
    assert_styled(
        Style::Ucum,
        &[
            ("0.25*m", "25.10*-2.m"),
            ("mm/yr", "mm/(365.d)"),
            ("MiB", "MiBy"),
            ("IU/L", "[IU]/L"),
            ("[pH]", "[pH]"),
            ("133.322*Pa", "mm[Hg]"),
        ],
    );
}

#[test]
fn ucum_has_no_temperature_scale_in_a_compound() {
    assert_styled(
        Style::Ucum,
        &[("degF", "[degF]"), ("degF/h", "[degR]/h"), ("1/degF", "/[degR]"), ("Btu/degF", "[Btu_IT]/[degR]")],
    );
    assert_styled(Style::Ucum, &[("5 delta_degC", "5 K"), ("9 delta_degF", "9 [degR]"), ("degC/min", "K/min")]);
    let rise = measure!(30 "degC") - measure!(20 "degC");
    assert_eq!(rise.display(Style::Ucum).unwrap().to_string(), "10 K");
}

#[test]
fn ucum_takes_no_word_of_another_field() {
    assert_styled(Style::Ucum, &[("12 each", "12 {count}"), ("100", "100"), ("kbit", "kbit"), ("mEq/L", "meq/L")]);
    for compound in ["mg/count", "count/s", "count^2"] {
        assert!(unit(compound).display(Style::Ucum).is_err(), "{compound}");
    }
}

#[test]
fn udunits() {
    assert_styled(
        Style::Udunits,
        &[("kg/m^2/s", "kg m-2 s-1"), ("uW/cm^2", "uW cm-2"), ("9.8 m/s^2", "9.8 m s-2"), ("1", "1")],
    );
    assert_styled(
        Style::Udunits,
        &[("degC", "degC"), ("mm/day", "mm day-1"), ("furlong", "201.168 m"), ("oz", "avoirdupois_ounce")],
    );
}

#[test]
fn latex() {
    assert_styled(
        Style::Latex,
        &[
            ("uW/cm^2", r"\unit{\micro\watt\per\centi\meter\squared}"),
            ("10 kg/m^3", r"\qty{10}{\kilo\gram\per\meter\cubed}"),
            ("nV/Hz^0.5", r"\unit{\nano\volt\per\hertz\tothe{0.5}}"),
            ("20 degC", r"\qty{20}{\degreeCelsius}"),
            ("lb/ft^3", r"\unit{lb.ft^{-3}}"),
            ("$/kWh", r"\unit{\$.kWh^{-1}}"),
            ("kg{gold}", r"\unit{\kilo\gram\of{gold}}"),
            ("0.25*m", r"\qty{0.25}{\meter}"),
            ("3 m/m", r"\num{3}"),
        ],
    );
    let constant = measure!(6.6743e-11 +/- 1.5e-15 "m").display(Style::Latex).unwrap();
    assert_eq!(constant.to_string(), r"\qty{6.6743 \pm 0.00015e-11}{\meter}");
    assert_eq!(constant.concise().to_string(), r"\qty{6.67430(15)e-11}{\meter}");
    assert_eq!(constant.exact().to_string(), r"\qty{6.6743e-11}{\meter} \ensuremath{\pm} \qty{1.5e-15}{\meter}");
}

#[test]
fn a_style_says_what_it_cannot_write() {
    assert_styled(
        Style::Ucum,
        &[("$", "money cannot be written in UCUM"), ("V/Hz^0.5", "a half power cannot be written in UCUM")],
    );
    assert_styled(Style::Udunits, &[("kg{gold}", "this commodity or package cannot be written in UDUNITS")]);
    assert_styled(
        Style::Latex,
        &[
            ("CXUN[5]", "this custom unit cannot be written in LaTeX"),
            ("inf m", "this number cannot be written in LaTeX"),
        ],
    );
    for style in [Style::Ucum, Style::Udunits] {
        for text in ["puMW", "kvar", "psig", "Bft", "EUR"] {
            assert_eq!(unit(text).display(style).unwrap_err().style(), style);
        }
    }
    assert_styled(Style::Ucum, &[("count/uL", "a count of things cannot be written in UCUM")]);
    assert!(unit("2*degC").display(Style::Udunits).is_err());
    assert!(measure!(1 +/- 0.1 "m").display(Style::Udunits).is_err());
    assert!(PreciseUnit::INVALID.display(Style::Words).is_err());
}
