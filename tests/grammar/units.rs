use ::units::{Base, Commodity, ParseErrorKind, PreciseUnit, UnitData};

use super::{all_mean, all_refused, unit};

#[test]
fn bases_and_sizes() {
    let density = unit("g/cm^3");
    assert_eq!(density.multiplier(), 1000.0);
    assert_eq!(density.data(), UnitData::from_powers(&[(Base::Kilogram, 1), (Base::Meter, -3)]));
    assert_eq!(unit("ft^3").multiplier(), 0.028316846592);
    assert_eq!(unit("km/h").multiplier(), 1000.0 / 3600.0);
    assert_eq!(unit("YiB").multiplier(), 2f64.powi(83));
}

#[test]
fn every_si_prefix_by_symbol_and_name() {
    let symbols = "q r y z a f p n u m c d da h k M G T P E Z Y R Q".split(' ');
    let names = "quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto kilo mega giga tera \
                 peta exa zetta yotta ronna quetta";
    let exponents = (-30..=30).filter(|n: &i32| *n != 0 && (n % 3 == 0 || n.abs() < 3));
    for ((symbol, name), exponent) in symbols.zip(names.split(' ')).zip(exponents) {
        all_mean(&format!("1e{exponent} W"), &[&format!("{symbol}W"), &format!("{name}watts"), &format!("{name}W")]);
    }
}

#[test]
fn spellings_of_a_quotient() {
    all_mean(
        "m/s",
        &[
            "meter/second",
            "metres per second",
            "m per sec",
            "meterpersecond",
            "meterspersecond",
            "METERS/s",
            "m*s^-1",
            "meters*seconds^(-1)",
            "(second/meter)^(-1)",
            "100 centimeters / 1000 ms",
            "m s-1",
            "m.s-1",
            "m·s⁻¹",
            "m ÷ s",
            "meters_per_second",
            "meters-per-second",
            "meters a second",
            "m × 1/s",
            "m x 1/s",
            " m / s ",
            "[m/s]",
            "ｍ／ｓ",
            "m\\,s^{-1}",
            "m&middot;s<sup>-1</sup>",
            "m s$^{-1}$",
            "meter reciprocal second",
            "meter times inverse second",
        ],
    );
    all_mean("uohm/degC", &["&micro;&Omega;/&deg;C", "\\mu\\Omega/°C", "μΩ/ºC"]);
    all_mean("um", &["\\mu m"]);
    all_mean("s^-1", &["1/s", "/s", "per second", "(/s)"]);
}

#[test]
fn spellings_of_a_power() {
    all_mean(
        "m*m",
        &[
            "m^2",
            "m2",
            "m²",
            "m**2",
            "m^{2}",
            "m^(2)",
            "m^+2",
            "m^2.0",
            "m ^ 2",
            "m<sup>2</sup>",
            "m&sup2;",
            "m$^2$",
            "sq m",
            "sq. m",
            "sq.m",
            "square meters",
            "square-meter",
            "meters squared",
            "(m)^2",
            "(m)2",
            "(m) squared",
            "m^(4/2)",
            "meter to the second power",
            "meter to the power of two",
            "m to the 2nd",
            "sqrt(m^4)",
            "(m^3)^(2/3)",
        ],
    );
    all_mean("Hz^0.5", &["sqrt(Hz)", "√Hz", "Hz^(1/2)", "Hz^1/2", "Hz^½", "Hz^.5", "square root of hertz", "s^-0.5"]);
    all_mean("m/s^2", &["meter per second squared", "meter per second square", "meter per square second", "m/s/s"]);
    all_mean("lb/ft^3", &["lb/ft3", "lb/ft³"]);
    all_mean("Nm3/h", &["Nm³/h"]);
    all_mean("m^3/(2 h)", &["m^3/2 h", "m^3/2h"]);
    all_mean("cm", &["sqrt(cm^2)", "sqrt(cm)*sqrt(cm)", "(mL)^(1/3)"]);
}

#[test]
fn a_space_binds_tighter_than_a_slash() {
    all_mean(
        "J/(kg*K)",
        &["J/kg K", "J/kg·K", "J/kg-K", "joules per kilogram kelvin", "J kg-1 K-1", "J (kg K)^-1", "J/kg/K"],
    );
    all_mean("lbf/(in^2*K)", &["pound-force per square inch kelvin"]);
    all_mean("mi/h^2", &["miles per hour squared", "miles per hour^2"]);
    all_mean("kg*s/m", &["kg/m*s", "kg/m.s", "kg/(m/s)", "kg/m × s"]);
    all_mean("0.01 L/km", &["L/100 km", "L/100km", "liters per 100 kilometers"]);
    all_mean("m^2*K/W", &["m2K/W", "m² K/W"]);
    all_mean("W*m^-1*sr^-1", &["W m-2 sr-1 (m-1)-1"]);
}

#[test]
fn sums_need_one_kind() {
    all_mean("38 in", &["3 ft + 2 in", "3ft+2in", "(3 ft + 2 in)", "(6 ft + 4 in)/2"]);
    all_refused::<PreciseUnit>(ParseErrorKind::MixedKinds, &["3 ft + 2 kg", "degC + degC", "dBm + dBm", "EUR + USD"]);
}

#[test]
fn a_restatement_is_no_factor() {
    all_mean("um", &["micrometre (micron)", "micrometer (µm)", "micron or micrometer"]);
    all_mean("MWh", &["megawatt hour (1000 kW.h)"]);
    all_mean("kg*m/s", &["kg (m/s)", "kg(m/s)"]);
    all_refused::<PreciseUnit>(
        ParseErrorKind::UnknownQualifier,
        &["ft (in)", "kg (s)", "m(A)", "inHg (20 °C)", "mile per hour (statute mile)"],
    );
    all_refused::<PreciseUnit>(ParseErrorKind::NotOneValue, &["m or ft"]);
}

#[test]
fn percentages_of_a_mixture() {
    all_mean("g/dL", &["% w/v", "%(w/v)", "% (m/v)"]);
    all_mean("%", &["% w/w", "% (v/v)"]);
    all_mean("mL/100 g", &["% v/w"]);
}

#[test]
fn dots_of_abbreviations() {
    all_mean("lb", &["lbs.", "lb."]);
    all_mean("in/s", &["in./s", "in. per sec."]);
    all_mean("mph", &["m.p.h."]);
    all_mean("N*m*s", &["N.m.s"]);
    all_mean("in^2", &["in.²", "sq. in."]);
}

#[test]
fn only_a_lone_temperature_is_a_point() {
    assert!(unit("degC").is_point() && unit("mdegC").is_point() && unit("(degF)").is_point());
    all_mean("W/K", &["W/degC", "W/°C", "W/delta_degC"]);
    all_mean("J/K", &["J deg C-1"]);
    all_mean("K^2", &["degC^2"]);
    all_mean("K", &["degC*s/s"]);
    all_mean("psi/s", &["psig/s"]);
}

#[test]
fn powers_add_up_before_they_are_packed() {
    all_mean("m", &["m^400*m^-399", "kg^9*m/kg^9"]);
    all_refused::<PreciseUnit>(ParseErrorKind::Unrepresentable, &["m^4000", "m^(1/3)", "IU^2", "1/dB", "pu*K^4"]);
}

#[test]
fn commodities() {
    all_mean("gal{water}", &["gallon of water", "gallons of water", "gal {water}", "gal{ water }"]);
    all_mean("m^3{oil}/h", &["m{oil}^3/h", "cubic meters of oil per hour", "(m^3){oil}/h"]);
    assert_eq!(unit("$/oz{gold}").commodity(), Commodity::from_name("gold").inv());
    all_mean("m^3/kg", &["m^3{water}/kg{water}"]);
    all_mean("count/min", &["{#}/min"]);
    all_mean("EUR", &["EUR^2/EUR"]);
    all_refused::<PreciseUnit>(ParseErrorKind::TwoMarks, &["EUR/USD/GBP", "kg{a}/L{b}", "EUR/oz{saffron threads}"]);
}

#[test]
fn any_bit_pattern_reads_back_from_its_bases() {
    let mut random = fastrand::Rng::with_seed(1);
    let patterns = std::iter::repeat_with(|| UnitData::from_bits(random.u32(..) & (random.u32(..) | 0x8880_03ff)));
    for data in patterns.filter(|data| !data.is_error()).take(20_000) {
        assert_eq!(unit(&data.to_string()).data(), data);
    }
}
