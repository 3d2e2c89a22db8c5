//! Input as five trades type it, with values worked out from the definitions.

use units::{PreciseMeasurement, PreciseUnit};

pub const INCH: f64 = 0.0254;
pub const FOOT: f64 = 0.3048;
pub const POUND: f64 = 0.45359237;
pub const GRAVITY: f64 = 9.80665;
const PSI: f64 = POUND * GRAVITY / (INCH * INCH);
pub const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const GALLON_IN_LITERS: f64 = 3.785411784;
const FLUID_OUNCE_IN_ML: f64 = 29.5735295625;
const BTU: f64 = 1055.05585262;
pub const MM_OF_MERCURY: f64 = 133.322387415;
const TROY_OUNCE_IN_GRAMS: f64 = 31.1034768;
const PI: f64 = std::f64::consts::PI;

fn convert(input: &str, target: &str) -> Result<f64, Box<dyn std::error::Error>> {
    Ok(input.parse::<PreciseMeasurement>()?.value_as(target.parse::<PreciseUnit>()?)?)
}

pub fn assert_all(cases: &[(&str, &str, f64)]) {
    let faults = cases.iter().filter_map(|&(input, target, expected)| match convert(input, target) {
        Ok(value) if (value - expected).abs() <= 1e-12 * expected.abs() => None,
        outcome => Some(format!("\n{input} in {target} is {expected}, not {:?}", outcome.map_err(|e| e.to_string()))),
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn building_services_engineers() {
    assert_all(&[
        ("1200 CFM", "L/s", 1200.0 * CUBIC_FOOT * 1000.0 / 60.0),
        ("0.5 in. w.c.", "Pa", 0.5 * INCH * 1000.0 * GRAVITY),
        ("0.08 inwg/100 ft", "Pa/m", 0.08 * INCH * 1000.0 * GRAVITY / (100.0 * FOOT)),
        ("2 in W.G.", "mm H2O", 50.8),
        ("45 ft of head", "kPa", 45.0 * FOOT * GRAVITY),
        ("12 ft hd", "ftH2O", 12.0),
        ("3.5 tons of refrigeration", "BTU/hr", 42000.0),
        ("36000 BTUs per hour", "TR", 3.0),
        ("80 MBH", "kW", 80.0 * BTU / 3600.0),
        ("24 kBTU/h", "W", 24000.0 * BTU / 3600.0),
        ("2.5 MMBH", "MBH", 2500.0),
        ("0.29 Btu/hr-ft2-°F", "W/m2K", 0.29 * BTU / 3600.0 / (FOOT * FOOT) * 1.8),
        ("19 ft²·°F·h/Btu", "m²·K/W", 19.0 * FOOT * FOOT / 1.8 * 3600.0 / BTU),
        ("0.24 Btu/lb·°F", "kJ/kg·K", 0.24 * 4.1868),
        ("0.035 W/m K", "W/(m*K)", 0.035),
        ("55 deg F", "°C", 23.0 / 1.8),
        ("72 degrees f", "degC", 40.0 / 1.8),
        ("20 delta F", "K", 20.0 / 1.8),
        ("65 grains/lb", "g/kg", 65.0 / 7.0),
        ("50 %RH", "1", 0.5),
        ("150 GPM", "m3/hr", 150.0 * GALLON_IN_LITERS * 0.06),
        ("40 USgpm", "L/min", 40.0 * GALLON_IN_LITERS),
        ("10 igpm", "L/min", 45.4609),
        ("125 PSIG", "bar(a)", (125.0 * PSI + 101325.0) / 1e5),
        ("350 kPa(g)", "barg", 3.5),
        ("29.92 in. Hg", "hPa", 29.92 * 25.4 * MM_OF_MERCURY / 100.0),
        ("500 microns of mercury", "Pa", 0.5 * MM_OF_MERCURY),
        ("100 % grade", "deg", 45.0),
        ("0.075 LB/FT3", "lb per ft3", 0.075),
        ("6 ACH", "1/min", 0.1),
        ("800 FPM", "m/s", 800.0 * FOOT / 60.0),
        ("0.06 cfm/sf", "L/s/m2", 0.06 * FOOT * 1000.0 / 60.0),
        ("1.2 W/sq.ft.", "W/m^2", 1.2 / (FOOT * FOOT)),
        ("7.5 HP", "kW", 7.5 * 0.55 * FOOT * POUND * GRAVITY),
        ("1750 r.p.m.", "rad/s", 1750.0 * PI / 30.0),
        ("0.6 kW/TR", "1", 600.0 * 3600.0 / (12000.0 * BTU)),
        ("5000 lbs/hr", "kg/s", 5000.0 * POUND / 3600.0),
        ("900 ton-hours of cooling", "kWh", 900.0 * 12.0 * BTU / 3600.0),
        ("85 kBtu/sf/yr", "kWh/m2/yr", 85.0 * BTU / 3600.0 / (FOOT * FOOT)),
        ("1-1/4 in", "mm", 31.75),
        ("3400 CMH", "L/s", 3400.0 / 3.6),
        ("100 Nm3/h", "Sm3/h", 100.0 * 288.15 / 273.15),
        ("30 ft-candles", "lux", 30.0 / (FOOT * FOOT)),
        ("250 ft-lbs", "Nm", 250.0 * FOOT * POUND * GRAVITY),
    ]);
}

#[test]
fn clinicians() {
    assert_all(&[
        ("5 mcg/kg/min", "mg/kg/hr", 0.3),
        ("125 mL/hr", "L/day", 3.0),
        ("100 cc/hr", "mL/min", 100.0 / 60.0),
        ("30 mls", "tbsp", 60.0 / FLUID_OUNCE_IN_ML),
        ("20 gtts/min", "mL/h", 60.0),
        ("4.2 mEq/L", "uEq/mL", 4.2),
        ("20 meq", "Eq", 0.02),
        ("290 mOsm/kg", "osmol/kg", 0.29),
        ("275 mOsmol/L", "Osm/L", 0.275),
        ("110 mg/dl", "g/L", 1.1),
        ("13.5 gm/dL", "g/L", 135.0),
        ("90 mg%", "mg/L", 900.0),
        ("88 µmol/L", "mmol/L", 0.088),
        ("88 micromol/l", "uM", 88.0),
        ("30 ng/mL", "mcg/L", 30.0),
        ("2.5 mIU/L", "uIU/mL", 2.5),
        ("1.2 million IU", "kIU", 1200.0),
        ("40 U/L", "ukat/L", 40.0 / 60.0),
        ("1000 units/hr", "units/min", 1000.0 / 60.0),
        ("7.5 x10^9/L", "1/uL", 7500.0),
        ("250 x 10^3/µL", "10^9/L", 250.0),
        ("500 cells/cumm", "cells/uL", 500.0),
        ("88 fl", "um^3", 88.0),
        ("120 mm Hg", "kPa", 0.12 * MM_OF_MERCURY),
        ("40 mm hg", "Torr", 40.0 * MM_OF_MERCURY * 760.0 / 101325.0),
        ("5 cm H₂O", "mbar", 0.5 * GRAVITY),
        ("72 BPM", "Hz", 1.2),
        ("16 breaths per minute", "1/h", 960.0),
        ("98.6 °F", "°C", 37.0),
        ("7 lb 8 oz", "kg", 7.5 * POUND),
        ("11 st 4 lb", "kg", 158.0 * POUND),
        ("5 ft 10 in", "cm", 177.8),
        ("75 mg/m2", "mg/cm2", 0.0075),
        ("60 mL/min/1.73m2", "mL/min/m^2", 60.0 / 1.73),
        ("800 dyn·s/cm5", "Wood units", 800e5 / (MM_OF_MERCURY * 6e4)),
        ("16 Fr", "mm", 16.0 / 3.0),
        ("10 mCi", "MBq", 370.0),
        ("180 cGy", "Gy", 1.8),
        ("2 LPM", "mL/s", 2000.0 / 60.0),
        ("25 kcals/kg/day", "kJ/kg/d", 104.6),
        ("8 METs", "mL/kg/min", 28.0),
        ("38 wks 2 days", "d", 268.0),
    ]);
}

#[test]
fn commodity_traders() {
    assert_all(&[
        ("82.50 $/bbl", "$/gal", 82.5 / 42.0),
        ("82.50 USD/BBL", "USD/m3", 82.5 / (0.042 * GALLON_IN_LITERS)),
        ("$3.25/MMBtu", "$/GJ", 3250.0 / BTU),
        ("2.9 USD/mmBtu", "USD/Dth", 2.9),
        ("35 €/MWh", "EUR/GJ", 35.0 / 3.6),
        ("85 pence/therm", "GBP/MMBtu", 8.5),
        ("85 GBp/thm", "£/therm", 0.85),
        ("12 cents/kWh", "$/MWh", 120.0),
        ("185 USc/lb", "USD/MT", 1850.0 / POUND),
        ("450 ¢/bu", "$/bushel", 4.5),
        ("9500 US$/mt", "USD/lb", 9.5 * POUND),
        ("2350 $/ozt", "$/g", 2350.0 / TROY_OUNCE_IN_GRAMS),
        ("400 troy ounces", "kg", 0.4 * TROY_OUNCE_IN_GRAMS),
        ("100 oz t", "g", 100.0 * TROY_OUNCE_IN_GRAMS),
        ("12 oz_tr", "lb_tr", 1.0),
        ("100 tr oz", "g", 100.0 * TROY_OUNCE_IN_GRAMS),
        ("1.2 Moz", "t", 1.2 * TROY_OUNCE_IN_GRAMS),
        ("2.1 g/t", "ppm", 2.1),
        ("180 $/cwt", "$/lb", 1.8),
        ("350 $/short ton", "$/tonne", 175.0 / POUND),
        ("55000 metric tonnes", "long tons", 55e6 / (2240.0 * POUND)),
        ("1.5 MMT", "tonnes", 1.5e6),
        ("16 Mtpa", "tpd", 16e6 / 365.0),
        ("500 kbpd", "bbl/hr", 5e5 / 24.0),
        ("500 kbd", "bpd", 5e5),
        ("2 million barrels per day", "kbbl/d", 2000.0),
        ("3.2 MMbbls", "m3", 3.2e6 * 0.042 * GALLON_IN_LITERS),
        ("10 Bcf/d", "MMcf/d", 10000.0),
        ("150 bcm/yr", "Tcf/yr", 0.15 / CUBIC_FOOT),
        ("25 MMSCFD", "Mscf/h", 25000.0 / 24.0),
        ("1037 Btu/cf", "MJ/m3", 1037.0 * BTU / CUBIC_FOOT / 1e6),
        ("6000 kcal/kg", "GJ/t", 25.104),
        ("12 Mtoe", "PJ", 12.0 * 41.868),
        ("7.2 MMBtu/MWh", "Btu/kWh", 7200.0),
        ("5 $/kW-month", "$/MW-yr", 60000.0),
        ("70 EUR/tCO2e", "EUR/kg CO2e", 0.07),
        ("25 basis points", "%", 0.25),
        ("1.5 bn USD", "million USD", 1500.0),
        ("3 lakh tonnes", "Mt", 0.3),
        ("50 quintals", "t", 5.0),
        ("175 bu/acre", "bu/ha", 175e4 / 4046.8564224),
        ("5000 bushels (corn)", "t", 280.0 * POUND),
        ("450 $/MBF", "$/board foot", 0.45),
        ("9000 FEU", "TEUs", 18000.0),
    ]);
}

#[test]
fn cooks_and_brewers() {
    assert_all(&[
        ("2 Tbsp.", "tsp", 6.0),
        ("1 TBS", "mL", FLUID_OUNCE_IN_ML / 2.0),
        ("3 tsps", "Tablespoons", 1.0),
        ("¾ cup", "tbsp", 12.0),
        ("2 ¼ cups", "fl oz", 18.0),
        ("1 1/3 Cups", "tsp", 64.0),
        ("half a cup", "mL", 4.0 * FLUID_OUNCE_IN_ML),
        ("a pinch", "tsp", 0.0625),
        ("1 Qt", "Pt", 2.0),
        ("2 dashes", "tsp", 0.25),
        ("1 cup + 2 tbsp", "tbsp", 18.0),
        ("1 level teaspoon", "tsp", 1.0),
        ("2 dessertspoons", "ml", 20.0),
        ("1 metric cup", "ml", 250.0),
        ("1 cup (US)", "metric cups", 0.032 * FLUID_OUNCE_IN_ML),
        ("1 UK pint", "ml", 568.26125),
        ("2 imp. qt.", "L", 2.273045),
        ("5 us gallons", "litres", 5.0 * GALLON_IN_LITERS),
        ("12 FL. OZ.", "cl", 1.2 * FLUID_OUNCE_IN_ML),
        ("10 fl oz (UK)", "ml", 284.130625),
        ("16 oz fl", "pint", 1.0),
        ("8 fl ozs", "cup", 1.0),
        ("1 lb. 4 oz.", "g", 1250.0 * POUND),
        ("12 oz net wt", "g", 750.0 * POUND),
        ("2 sticks of butter", "g", 500.0 * POUND),
        ("250 grams", "oz", 4.0 / POUND),
        ("500 gms", "kg", 0.5),
        ("500 grms", "kg", 0.5),
        ("2 kilos", "lbs", 2.0 / POUND),
        ("1,5 Kg", "g", 1500.0),
        ("10 dag", "g", 100.0),
        ("2 dl", "cups", 25.0 / FLUID_OUNCE_IN_ML),
        ("1 Ltr.", "mL", 1000.0),
        ("350°F", "°C", 318.0 / 1.8),
        ("180 degrees centigrade", "Fahrenheit", 356.0),
        ("200 Grad Celsius", "K", 473.15),
        ("1 hr 15 mins", "minutes", 75.0),
        ("2 dozen", "1", 24.0),
        ("a baker's dozen", "1", 13.0),
        ("250 Calories", "kJ", 1046.0),
        ("2 jiggers", "oz (fluid)", 3.0),
        ("80 proof", "% ABV", 40.0),
        ("7 beer barrels", "hL", 2.17 * GALLON_IN_LITERS),
        ("1.25 qt/lb", "L/kg", 1.25 * GALLON_IN_LITERS / 4.0 / POUND),
    ]);
}

#[test]
fn electronics_engineers() {
    assert_all(&[
        ("4.7 kΩ", "ohms", 4700.0),
        ("10 Kohms", "Ω", 1e4),
        ("2.2 MOhm", "kOhm", 2200.0),
        ("1 Meg ohm", "kohm", 1000.0),
        ("50 milliohms", "mΩ", 50.0),
        ("100 uf", "nF", 1e5),
        ("22 pf", "fF", 22000.0),
        ("35 MFD", "µF", 35.0),
        ("10 uH", "mH", 0.01),
        ("3.3 VDC", "mV", 3300.0),
        ("230 V AC", "kV", 0.23),
        ("120 Vrms", "V", 120.0),
        ("50 uVrms", "mVrms", 0.05),
        ("20 mAmps", "A", 0.02),
        ("15 milliamps", "uA", 15000.0),
        ("2600 mah", "Ah", 2.6),
        ("100 amp-hours", "kC", 360.0),
        ("250 Wh/kg", "MJ/kg", 0.9),
        ("75 KVA", "MVA", 0.075),
        ("300 kVAr", "Mvar", 0.3),
        ("2.4 Ghz", "MHz", 2400.0),
        ("16 Mhz", "kHz", 16000.0),
        ("32.768 khz", "Hz", 32768.0),
        ("100 nsec", "us", 0.1),
        ("20 dBm", "W", 0.1),
        ("60 dBµV", "mV", 1.0),
        ("-170 dBm/Hz", "dBW/Hz", -200.0),
        ("40 dBuV/m", "uV/m", 100.0),
        ("0.2 dB/km", "dB/m", 2e-4),
        ("4 nV/√Hz", "uV/rtHz", 0.004),
        ("13 V/µs", "V/ms", 13000.0),
        ("25 ppm/°C", "%/K", 0.0025),
        ("62 °C/W", "K/W", 62.0),
        ("5 mils", "um", 127.0),
        ("1 oz/ft²", "g/m²", 62.5 * POUND / (FOOT * FOOT)),
        ("500 kcmil", "mm2", 500e3 * PI / 4.0 * 0.0254 * 0.0254),
        ("1.7 µΩ·cm", "nΩ·m", 17.0),
        ("115200 baud", "kBd", 115.2),
        ("100 mbps", "MBps", 12.5),
        ("512 KBytes", "kbit", 4096.0),
        ("64 KBps", "kbit/s", 512.0),
        ("2.5 GSa/s", "MSPS", 2500.0),
        ("1200 mcd", "cd", 1.2),
        ("3000 gauss", "mT", 300.0),
    ]);
}

/// Each of these has two common readings, or joins things that no factor converts.
#[test]
fn what_a_trade_would_dispute_is_refused() {
    for (input, target) in [
        ("45 mboe/d", "boe/d"),
        ("3 MBtu", "Btu"),
        ("35 ppt", "%"),
        ("60000 DWT", "kg"),
        ("500 GR", "g"),
        ("10 mw", "W"),
        ("10 gb", "MB"),
        ("12 AWG", "$"),
        ("100 ¥", "JPY"),
        ("5 mEq/L", "mmol/L"),
        ("100 scfm", "cfm"),
        ("85 dB(A)", "dB"),
        ("20 Grad", "deg"),
        ("1000 gross sq ft", "m^2"),
        ("500 gross tonnes", "kg"),
        ("10 proof gallons", "L"),
        // `F` is the farad and `mK` the millikelvin wherever they stand.
        ("0.29 Btu/hr-ft2-F", "W/(m^2*K)"),
        ("0.035 W/mK", "W/(m*K)"),
    ] {
        assert!(convert(input, target).is_err(), "{input} in {target}");
    }
}
