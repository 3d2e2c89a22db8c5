//! `Display` of typed values whose unit the compiler spells. `examples/firmware/run` checks that it links no table.

use units::typed::BaseUnit;
use units::{PreciseMeasurement, dimension, point, quantity};

#[test]
fn a_typed_value_prints_as_its_measurement_does() {
    macro_rules! check {
        ($($kind:ident $unit:literal),*) => {$(
            let (float, integer) = ($kind!(-12.5 $unit), $kind!(12 $unit, i32));
            let (as_float, as_integer) = (PreciseMeasurement::from(float), PreciseMeasurement::from(integer));
            assert_eq!(format!("{float} {float:#} {float:024.2}"), format!("{as_float} {as_float:#} {as_float:024.2}"));
            assert_eq!(
                format!("{integer} {integer:?} {integer:+#24} {integer:*<24}"),
                format!("{as_integer} {as_integer} {as_integer:+#24} {as_integer:*<24}")
            );
        )*};
    }
    check!(
        quantity "1", quantity "%", quantity "uV", quantity "kohm", quantity "deg", quantity "1/cm^3",
        quantity "J/mol/K", quantity "Btu*in/h/ft^2/degF", quantity "nV/sqrt(Hz)", quantity "psi*ft/min",
        point "mdegC", point "degF", point "psig", point "K"
    );
}

#[test]
fn the_text_is_what_people_write() {
    let current = quantity!(-40 "uA", i16);
    assert_eq!(format!("{current} {current:#} {current:07}"), "-40 uA -40 µA -040 uA");
    assert_eq!(format!("{:#}", quantity!(0.1 "W/m^2/K", f32)), "0.1 W/(m²·K)");
    assert_eq!(format!("{:.1}", quantity!([1.0, 2.25] "m/s", [f64; 2])), "[1.0, 2.2] m/s");
}

#[test]
fn a_base_of_the_users_is_its_symbol() {
    dimension!(Tick = "tick");
    let ticks = <units::typed::StoredAs<BaseUnit<Tick>, u32>>::new(5);
    assert_eq!(format!("{ticks}|{ticks:>7}|{}", ticks * ticks), "5 tick| 5 tick|25 tick^2");
}
