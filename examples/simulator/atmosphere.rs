//! The density of the air, from a table.

use units::typed::{KilogramsPerCubicMeter, Lookup};
use units::{origin, point, table};

origin!(pub SeaLevel: "m");

pub type Altitude = point!("m" from SeaLevel);

/// Worked out from the temperature profile of the U.S. Standard Atmosphere, 1976. The compiler converts it to SI units.
const DENSITIES: Lookup<Altitude, KilogramsPerCubicMeter> = Lookup::new(&table![
    "ft", "slug/ft^3";
    -2_000, 2.5191e-3;
    0, 2.3769e-3;
    2_000, 2.2409e-3;
    4_000, 2.1109e-3;
    6_000, 1.9867e-3;
    8_000, 1.8683e-3;
    10_000, 1.7553e-3;
    15_000, 1.4956e-3;
    20_000, 1.2664e-3;
    25_000, 1.0651e-3;
    30_000, 8.8927e-4;
    35_000, 7.3654e-4;
    40_000, 5.8512e-4;
    45_000, 4.6013e-4;
    50_000, 3.6183e-4;
    55_000, 2.8454e-4;
    60_000, 2.2375e-4;
    70_000, 1.3761e-4;
    80_000, 8.4449e-5;
    90_000, 5.2173e-5;
    100_000, 3.2443e-5;
    120_000, 1.2493e-5;
    140_000, 5.0709e-6;
    160_000, 2.2158e-6;
    200_000, 4.9452e-7;
    250_000, 5.6056e-8;
]);

pub fn standard_density(altitude: Altitude) -> KilogramsPerCubicMeter {
    DENSITIES.clamped(altitude)
}

#[test]
fn the_table_follows_the_formula_of_the_troposphere() {
    use units::quantity;

    for height in (0..=10_000).step_by(250).map(|meters| quantity!(meters "m")) {
        let cooling = 1.0 - quantity!(6.5 "K/km") * height / quantity!(288.15 "K");
        let expected = quantity!(1.225 "kg/m^3") * cooling.powf(4.2559);
        let found = standard_density(point!(0 "m" from SeaLevel) + height);
        assert!(found.approx_eq(expected, expected * 0.005), "{found} at {height}");
    }
}
