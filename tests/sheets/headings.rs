//! The name and the unit of one heading.

use units::PreciseUnit;
use units::sheet::Heading;

/// Each line has a heading, its name and its unit.
const WITH_UNIT: &str = "\
Altitude (ft) | Altitude | ft
density [slug/ft^3] | density | slug/ft^3
c (J/(kg K)) | c | J/kg/K
c / J/(kg K) | c | J/kg/K
T / K | T | K
t/s | t | s
I/mA | I | mA
Oil °C | Oil | degC
Oil temperature in °F | Oil temperature | degF
Stretch % | Stretch | %
Höhe （m） | Höhe | m
Speed (OBD)(mph) | Speed (OBD) | mph
Force (N) peak | Force peak | N
Temp, °F (logger 2) | Temp (logger 2) | degF
Pipe ID (mm) | Pipe ID | mm
Rain (mm/d) | Rain | mm/d
Coolant Temp (C) | Coolant Temp | degC
Dry-bulb (F) | Dry-bulb | degF
Lufttemperatur [C] | Lufttemperatur | degC
Charge (C) | Charge | coulomb
Depth (M) | Depth | m
Time (m) | Time | min
Accel X (g) | Accel X | g0
G Force Lat (G) | G Force Lat | g0
Pressure (mb) | Pressure | mbar
Wind (kts) | Wind | knot
Age (y) | Age | yr
Temp rise (°C) | Temp rise | delta_degC
ΔT (°F) | ΔT | delta_degF
body_mass_g | body_mass | g
girth_cm | girth | cm
sepal.width.cm | sepal.width | cm
x_m | x | m
depth_in | depth | in
duration_min | duration | min
temp_c | temp | degC
TempF | Temp | degF
precipMM | precip | mm
mag_x_uT | mag_x | uT
speed_m_s | speed | m/s
speed_m_min | speed | m/min
depth_m_min | depth_min | m
rain_mm_Tot | rain_Tot | mm
gyro_y_rad_s | gyro_y | rad/s
nitrate_ug_L | nitrate | ug/L
pm2_5_ug_m3 | pm2_5 | ug/m^3
torque_N_m | torque | N*m
flux_W_per_m2 | flux | W/m^2
area_sq_ft | area | ft^2
water_deg_C | water | degC
Depth in m | Depth | m
Length, mm | Length | mm
Speed km/h | Speed | km/h
Nitrate mg L-1 | Nitrate | mg/L";

#[test]
fn a_unit_is_found_however_it_is_written() {
    let is_right = |line: &&str| {
        let [text, name, unit] = line.split(" | ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        let unit: PreciseUnit = unit.parse().unwrap();
        text.parse::<Heading>().is_ok_and(|heading| (heading.name(), heading.unit()) == (name, Some(unit)))
    };
    assert_eq!(WITH_UNIT.lines().filter(|line| !is_right(line)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn what_is_no_unit_is_not_taken_for_one() {
    let headings = "Date (MM/DD/YYYY) | Date (m/d/y) | Time (hh:mm) | Lap (mm:ss) | Expiry (mm/yy) | id | site_id | \
        Gear (Gear) | pear (ripe) | Poisson (-) | Census (2020) | Year (yr) | Latitude (y) | Temp (min) | temp_min | \
        flow_in | birth_year | time_day | test_score | dew_point | y_bar | pos_y | Vitamin C | temperature_2m | \
        moisture_10_cm | cases_per_km2 | cases/km2 | price_kg | Signal/Noise | C/N | Sea Level PressureIn | pH | year";
    let has_unit = |text: &&str| !text.parse::<Heading>().is_ok_and(|heading| heading.unit().is_none());
    assert_eq!(headings.split(" | ").filter(has_unit).collect::<Vec<_>>(), [""; 0]);
    assert_eq!("flow_in".parse::<Heading>().unwrap().name(), "flow_in");
}

#[test]
fn a_doubt_names_both_readings_and_the_option() {
    for (text, readings) in [("Reading (C)", ["`degC`", "`coulomb`"]), ("Temp (deg)", ["`degC`", "`degF`"])] {
        let error = text.parse::<Heading>().unwrap_err().to_string();
        assert!(readings.iter().all(|reading| error.contains(reading)) && error.contains("with_unit"), "{error}");
    }
}
