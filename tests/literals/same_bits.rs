//! A string gives the same bits through a macro as at run time.

use units::{PreciseMeasurement, PreciseUnit, measure, unit};

macro_rules! each_with_its_text {
    ($macro:ident: $($text:literal)*) => { [$(($text, $macro!($text))),*] };
}

static UNITS: &[(&str, PreciseUnit)] = &each_with_its_text! { unit:
    "m" "kg" "s" "A" "K" "mol" "cd" "rad" "sr" "Hz" "N" "Pa" "J" "W" "C" "V" "F" "ohm" "S" "Wb" "T" "H" "lm"
    "lx" "Bq" "Gy" "Sv" "kat" "degC" "°F" "mdegC" "delta_degF" "psig" "dBm" "dB/km" "Np" "[pH]" "[c]"
    "[planck::length]" "IU/mL" "CXUN[762]/kg" "CXCUN[3]" "puMW" "MVAR" "EUR/MWh" "$/oz{gold}" "gallon of water"
    "r20:KGM" "x12:BX" "dod:FT" "nV/sqrt(Hz)" "MPa*m^0.5" "W/(m^2*K^4)" "km^12" "mol^2/L^2" "3 ft + 2 in"
    "L/100 km" "J kg-1 K-1" "m²·kg·s⁻²" "µW/cm²" "kΩ" "Å" "％" "US survey foot" "pint (US dry)"
    "imperial gallons" "Btu/(h*ft^2*degF)" "meterpersecond" "KM" "kwh" "GiB/s" "Qm" "qg" "deg" "rpm" "parsec"
    "eV" "1e-3 kg m-2" "square feet per minute" "kilomètre" "米" "Stunde" "mg/dL" "mg/ft^3" "mg/h" "mg/acre"
    "mg/year" "mg/kg" "mg/mile" "mg/degF" "mg/min^2" "mg/kWh" "lb/dL" "lb/ft^3" "lb/h" "lb/acre" "lb/year"
    "lb/kg" "lb/mile" "lb/degF" "lb/min^2" "lb/kWh" "troy oz/dL" "troy oz/ft^3" "troy oz/h" "troy oz/acre"
    "troy oz/year" "troy oz/kg" "troy oz/mile" "troy oz/degF" "troy oz/min^2" "troy oz/kWh" "kcal/dL"
    "kcal/ft^3" "kcal/h" "kcal/acre" "kcal/year" "kcal/kg" "kcal/mile" "kcal/degF" "kcal/min^2" "kcal/kWh"
    "Btu/dL" "Btu/ft^3" "Btu/h" "Btu/acre" "Btu/year" "Btu/kg" "Btu/mile" "Btu/degF" "Btu/min^2" "Btu/kWh"
    "gal/dL" "gal/ft^3" "gal/h" "gal/acre" "gal/year" "gal/kg" "gal/mile" "gal/degF" "gal/min^2" "gal/kWh"
    "MiB/dL" "MiB/ft^3" "MiB/h" "MiB/acre" "MiB/year" "MiB/kg" "MiB/mile" "MiB/degF" "MiB/min^2" "MiB/kWh"
    "$/dL" "$/ft^3" "$/h" "$/acre" "$/year" "$/kg" "$/mile" "$/degF" "$/min^2" "$/kWh" "mmol/dL" "mmol/ft^3"
    "mmol/h" "mmol/acre" "mmol/year" "mmol/kg" "mmol/mile" "mmol/degF" "mmol/min^2" "mmol/kWh" "hp/dL" "hp/ft^3"
    "hp/h" "hp/acre" "hp/year" "hp/kg" "hp/mile" "hp/degF" "hp/min^2" "hp/kWh" "qW" "qmol^2" "qg/L" "rW"
    "rmol^2" "rg/L" "yW" "ymol^2" "yg/L" "zW" "zmol^2" "zg/L" "aW" "amol^2" "ag/L" "fW" "fmol^2" "fg/L" "pW"
    "pmol^2" "pg/L" "nW" "nmol^2" "ng/L" "µW" "µmol^2" "µg/L" "mW" "mmol^2" "mg/L" "cW" "cmol^2" "cg/L" "dW"
    "dmol^2" "dg/L" "daW" "damol^2" "dag/L" "hW" "hmol^2" "hg/L" "kW" "kmol^2" "kg/L" "MW" "Mmol^2" "Mg/L" "GW"
    "Gmol^2" "Gg/L" "TW" "Tmol^2" "Tg/L" "PW" "Pmol^2" "Pg/L" "EW" "Emol^2" "Eg/L" "ZW" "Zmol^2" "Zg/L" "YW"
    "Ymol^2" "Yg/L" "RW" "Rmol^2" "Rg/L" "QW" "Qmol^2" "Qg/L" "miles per hour" "miles per square inch"
    "miles per liter" "miles per second squared" "miles per degree Celsius" "miles per 100 km"
    "cubic feet per hour" "cubic feet per square inch" "cubic feet per liter" "cubic feet per second squared"
    "cubic feet per degree Celsius" "cubic feet per 100 km" "millimeters per hour" "millimeters per square inch"
    "millimeters per liter" "millimeters per second squared" "millimeters per degree Celsius"
    "millimeters per 100 km" "long tons per hour" "long tons per square inch" "long tons per liter"
    "long tons per second squared" "long tons per degree Celsius" "long tons per 100 km" "ergs per hour"
    "ergs per square inch" "ergs per liter" "ergs per second squared" "ergs per degree Celsius"
    "ergs per 100 km" "foot pounds per hour" "foot pounds per square inch" "foot pounds per liter"
    "foot pounds per second squared" "foot pounds per degree Celsius" "foot pounds per 100 km" "ft^-12" "ft^-11"
    "ft^-10" "ft^-9" "ft^-8" "ft^-7" "ft^-6" "ft^-5" "ft^-4" "ft^-3" "ft^-2" "ft^-1" "ft^1" "ft^2" "ft^3" "ft^4"
    "ft^5" "ft^6" "ft^7" "ft^8" "ft^9" "ft^10" "ft^11" "ft^12"
};

static MEASUREMENTS: &[(&str, PreciseMeasurement)] = &each_with_its_text! { measure:
    "10 ft" "-40 °F" "2 1/2 in" "1½ cups" "two and a half hours" "5 ft 3 in" "$27.92" "1,234.5 m" "1.5 × 10³ kg"
    "6.02214076e23/mol" "12°30'36\"" "45.7*22.2 feet^3/s^2" "1e-320 m" "0.1 s" "half a mile"
};

fn bits(unit: PreciseUnit) -> (u64, u32, u32) {
    (unit.multiplier().to_bits(), unit.data().to_bits(), unit.commodity().code())
}

#[test]
fn units() {
    for (text, literal) in UNITS {
        assert_eq!(bits(*literal), bits(text.parse().unwrap()), "{text}");
    }
}

#[test]
fn measurements() {
    for (text, literal) in MEASUREMENTS {
        let read: PreciseMeasurement = text.parse().unwrap();
        assert_eq!(
            (literal.value().to_bits(), bits(literal.unit())),
            (read.value().to_bits(), bits(read.unit())),
            "{text}"
        );
    }
}
