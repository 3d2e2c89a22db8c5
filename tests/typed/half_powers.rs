//! Half powers in types.

use units::typed::{Hertz, Meters, Raised, Seconds, Unitless, Volts};
use units::{measure, quantity};

type Density = quantity!("V/sqrt(Hz)");

#[test]
fn halves_add_up_to_wholes() {
    let (density, root_bandwidth) = (Density::new(2.0), quantity!(100 "Hz").half_power());
    let noise: [Volts; 2] = [density * root_bandwidth, root_bandwidth * density];
    assert_eq!(noise, [quantity!(20 "V"); 2]);
    let _: Density = noise[0] / root_bandwidth;
    let _: quantity!("V^2/Hz") = density * density;
    let _: Unitless = density / density;
    let _: quantity!("sqrt(Hz)/V") = 1.0 / density;
    let _: Density = quantity!(4 "V^2/Hz").half_power();
    let _: Meters = quantity!(4 "m^2").half_power();
}

#[test]
fn halves_have_powers_and_roots() {
    let root = quantity!(4 "s").half_power();
    let (_, _, _): (Seconds, Hertz, Unitless) = (root.pow::<2>(), root.pow::<-2>(), root.pow::<0>());
    let cube: quantity!("s^1.5") = root.pow::<3>();
    type RootHertz = quantity!("s^-0.5");
    let _: Raised<RootHertz, 3> = cube.inv();
    assert_eq!(cube.cbrt(), root);
}

#[test]
fn the_scale_is_halved_too() {
    // A random walk of 0.3°/√h strays by 0.3° in an hour, and by a sixtieth of that in a second.
    let walk = quantity!(0.3 "deg/sqrt(h)");
    assert!((walk * quantity!(3600 "s").half_power()).approx_eq(quantity!(0.3 "deg"), quantity!(1 "prad")));
    assert!((walk.value_in::<quantity!("deg/sqrt(s)")>() - 0.005).abs() < 1e-17);
    assert_eq!(quantity!(4 "nV/sqrt(Hz)") * quantity!(1 "MHz").half_power(), quantity!(4 "uV"));
}

#[test]
fn they_are_the_half_powers_of_run_time() {
    let toughness = quantity!(50 "MPa*sqrt(m)");
    assert_eq!(toughness.to_measurement(), measure!(50 "MPa*sqrt(m)"));
    assert_eq!(toughness.to_string().parse().ok(), Some(toughness));
    assert_eq!("4 nV/sqrt(Hz)".parse().ok(), Some(quantity!(4 "nV/sqrt(Hz)")));
    assert!("4 nV".parse::<Density>().is_err());
}
