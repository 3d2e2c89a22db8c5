//! Words after a unit that are not further units.

use ::units::{ParseErrorKind, PreciseUnit};

use super::{all_mean, all_refused, unit};

#[test]
fn a_formula_is_a_commodity() {
    all_mean(
        "t{CO2}/yr",
        &["t CO2/yr", "t CO₂ per year", "t(CO2)/yr", "t-CO2/yr", "tCO2/yr", "t/yr CO2", "t CO2 yr-1"],
    );
    all_mean("kg{CH4}", &["kg CH4", "kg CH₄", "kgCH4"]);
    all_mean("mg{NO3-N}/L", &["mg NO3-N/L"]);
    all_mean("ug{PM2.5}/m^3", &["ug/m3 PM2.5"]);
    all_mean("t{HFC-134a}", &["t HFC-134a"]);
    all_mean("ppm{CO}", &["ppm CO"]);
    assert!((1.0 * unit("t CO2")).value_as(unit("t CH4")).is_err());
    assert_eq!((1.0 * unit("t CO2")).value_as(unit("kg")), Ok(1000.0));
}

#[test]
fn an_element_that_is_a_letter_needs_as() {
    all_mean("mg{N}/L", &["mg/L as N", "mg/L (as N)", "mg/L asN", "mg/L NO3 as N", "mg L-1 as N"]);
    all_mean("mg{nitrogen}/L", &["mg/L as nitrogen"]);
    all_mean("kg*N/ha", &["kg N/ha"]);
    all_mean("ug{Pb}/L", &["ug/L Pb", "ug Pb/L"]);
    all_mean("kg{H2}", &["kg H2"]);
    all_mean("ppm{Pb}", &["ppm Pb"]);
    all_mean("dB*A*s", &["dB As"]);
    all_mean("kg/Mg", &["kg Mg-1"]);
    all_mean("m^2*N^2", &["m2 N2"]);
    all_mean("lb*in^2", &["LB IN2"]);
}

#[test]
fn a_substance_belongs_to_the_amount_and_a_basis_to_its_factor() {
    all_mean("g{CO2}/km", &["g/km CO2"]);
    all_mean("kWh/kg{H2}", &["kWh/kg H2", "kWh kg-1 H2"]);
    all_mean("g/kg{DM}", &["g/kg DM", "g kg-1 DM"]);
    all_mean("kJ/kg{dry air}", &["kJ/kg dry air", "kilojoules-per-kilogram-dry-air", "kJ/kg_dry_air"]);
    all_mean("mg/kg{bw}/day", &["mg/kg bw/day", "mg/kg BW/day"]);
    all_mean("g{water}/kg", &["grams-of-water-per-kilogram", "gramsOfWaterPerKilogramDryAir"]);
}

#[test]
fn other_remarks_are_dropped() {
    all_mean("V", &["V ac", "V (AC)", "V dc", "V rms"]);
    all_mean("mm/s", &["mm/s RMS"]);
    all_mean("ppm", &["ppm[mass]", "ppm by volume", "ppm mol"]);
    all_mean("W/acre", &["W ac-1", "W/ac"]);
}

#[test]
fn a_substance_that_changes_the_unit_is_refused() {
    let texts = ["mil H2O", "kt CO2", "N HCl", "oz CH4 eq", "kilogram of TNT", "kg of coal equivalent"];
    all_refused::<PreciseUnit>(ParseErrorKind::AmbiguousUnit, &texts);
    assert!("m/s UK".parse::<PreciseUnit>().is_err());
}

#[test]
fn any_word_that_is_no_unit_says_what_is_measured() {
    all_mean("U/mg{protein}", &["U/mg protein", "U mg-1 protein", "U per mg protein", "U/mg_protein"]);
    all_mean("nmol{BCE}/L", &["nmol BCE/L", "nmol BCE L-1", "nmol/L BCE"]);
    all_mean("t{clinker}", &["t_clinker", "t clinker", "tonnes clinker"]);
    all_mean("kg{potatoes}/ha", &["kg potatoes per hectare"]);
    all_mean("%{binding inhibition}", &["% binding Inhibition"]);
    all_mean("kg*CXUN[37]", &["kg CXUN[37]"]);
    all_mean("EUR/t{hbi}", &["EUR/t_hbi"]);
    all_mean("mg/kg{wet weight}", &["mg/kg wet weight", "mg/kg wet-weight", "mg/kg wetweight"]);
}

#[test]
fn a_carrier_gives_way_to_a_substance() {
    all_mean("kW{el}", &["kW_el", "kWel", "kW (el)", "kW el"]);
    all_mean("EUR/MWh{th}", &["EUR/MWh_th", "EUR/MWhth"]);
    all_mean("MWh/t{CO2}", &["MWh_el/t_CO2"]);
    all_mean("kg/MWh{H2}", &["kg/MWh_H2"]);
    all_mean("EUR/MWh{H2}", &["EUR/MWh_H2", "EUR/MWh H2"]);
}

#[test]
fn a_word_that_could_change_the_size_is_refused() {
    let slips = [
        "kg meetr",
        "kg/meetr",
        "mg kilogarm",
        "mg perday",
        "mg kgday",
        "L minuet",
        "kW huor",
        "kg/m sqaured",
        "kW Mv",
    ];
    let sizes = ["gram long", "gallon imperail", "gallon Irish", "oz_xy", "mg daily", "L short", "LB_FT", "kg pre day"];
    let other_kinds = ["mm rain", "USD Mio", "psi ga", "m_s", "unit_price", "half empty"];
    for text in [&slips[..], &sizes, &other_kinds].concat() {
        assert!(text.parse::<PreciseUnit>().is_err(), "{text}");
    }
    assert_eq!(
        "kg meetr".parse::<PreciseUnit>().unwrap_err().to_string(),
        "unknown unit `meetr`; did you mean `meter`?"
    );
}

#[test]
fn a_thing_that_is_counted_is_a_count_in_a_compound() {
    all_mean("count/cm^2", &["ions/cm^2", "ion cm-2", "electrons per square centimeter", "Charges/cm2"]);
    all_mean("count/mm", &["lines/mm", "grooves mm-1"]);
    all_mean("mW/count", &["mW/well", "mW per well", "mW well-1"]);
    all_mean("umol/(1e13 count)", &["umol/10*13 RBC"]);
    all_refused::<PreciseUnit>(ParseErrorKind::UnknownUnit, &["lines", "ions", "bananas/mm"]);
}
