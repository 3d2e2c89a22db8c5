//! Common strings that both libraries read, or both refuse.

pub const SYMBOLS: &str = "m|kPa|ft|kg|s|km|mm|N|W|kW|J|Hz|MHz|V|mA|K|mol|L|mL|g|mg|h|min|in|lb|psi|bar|Pa|cm|nm|ms|mi|yd|\
    atm|degC|GW|uF|eV|hPa|rad";

pub const COMPOUNDS: &str = "kg/m^3|J/(mol*K)|m/s|km/h|m/s^2|N*m|W/m^2|mg/dL|g/cm^3|ft/s|lb/ft^3|mol/L|kW*h|L/min|m^3/s|\
    W/(m*K)|J/kg|kg*m/s^2|V/m|A/m^2|Pa*s|N/mm^2|m^2|cm^3|rad/s|mi/h|kJ/mol|W/(m^2*K)|ft/min|mm/h|kg/s|g/mol|J/(kg*K)|\
    mW/cm^2|m^2/s|ug/m^3";

pub const WORDS: &str = "miles per hour|meters per second|kilometers per hour|feet per minute|grams per liter|\
    joules per kilogram|gallons per minute|newton meter|kilowatt hour|volts per meter|liters per day|pounds per foot|\
    milligrams per deciliter|moles per liter|radians per second|inches per year|watts per kelvin|pascal second|\
    kilograms|millimeters|grains per gallon|calories per gram|ampere hours|degrees per second|joules per mole kelvin|\
    tonnes per hectare|microseconds|barrels per day";

/// Notations that mostly take the whole grammar, not its shortcut.
pub const RARER_FORMS: &str = "kg.m2/s2|1/s|W/degC|Btu/(h*ft^2*degF)|kg / m^3|degrees_Celsius|nautical_mile|1e-3 kg m-2|\
    (m/s)^2|US_survey_foot|pound_force/inch^2|W m-2 sr-1 (m-1)-1";

/// Strings as real data spells them, one a line, under comments that name the trade.
pub fn real_strings() -> impl Iterator<Item = &'static str> {
    include_str!("real_strings.txt").lines().filter(|line| !line.starts_with('#'))
}

/// The units in a file of cases, whose second column holds measurements such as `1 kg/m3` or `2.5 kg/m3`.
pub fn units_of_cases(cases: &str) -> impl Iterator<Item = &str> {
    cases
        .lines()
        .filter_map(|row| row.split('\t').nth(1))
        .filter_map(|text| text.strip_prefix("1 ").or(text.strip_prefix("2.5 ")))
}

pub const NOT_UNITS: &str = "banana|monday|status|none|hello|value|unknown|total|price|window|meetr|kilogarm|foo|xyz|\
    temperature|speed|username|error|apples|customer|widget|length|null|blue|sensor|quickly|table|output";

const VALUES: [&str; 9] = ["10", "9.81", "62.4", "0.5", "1013.25", "-40", "250", "1.5e-3", "98.6"];

pub fn list(strings: &'static str) -> Vec<&'static str> {
    strings.split('|').collect()
}

/// Each symbol and compound with a value to go before it.
pub fn values_and_units() -> Vec<(&'static str, &'static str)> {
    VALUES.into_iter().cycle().zip(SYMBOLS.split('|').chain(COMPOUNDS.split('|'))).collect()
}

/// Pairs of units to convert between.
pub const CONVERSIONS: &str = "ft>m|m>ft|in>ft|km/h>m/s|mph>km/h|lb>kg|kg>g|psi>kPa|bar>Pa|gal>L|mL>L|h>s|min>h|kWh>MJ|\
    deg>rad|mi>km|oz>lb|g/cm^3>kg/m^3|atm>hPa|hp>kW|knot>m/s|mm>in|cal>J|acre>ha";

pub const TEMPERATURES: &str = "degC>degF|degF>degC|degC>K|K>degF";
