use serde::de::DeserializeSeed;
use units::{Domain, PreciseMeasurement, PreciseUncertainMeasurement, PreciseUnit, Registry, measure, unit};

fn json(text: &str) -> serde_json::Value {
    text.into()
}

#[test]
fn values_go_through_the_registry_both_ways() {
    let mut plant = Registry::new();
    plant.load_definitions("tote = 1250 L").unwrap();
    let flow: PreciseMeasurement = plant.seed().deserialize(json("3 totes per day")).unwrap();
    assert_eq!(flow, measure!(3750 "L/day"));
    assert_eq!(
        serde_json::to_value(plant.serializable(PreciseMeasurement::new(3.0, unit!("1250 L")))).unwrap(),
        "3 tote"
    );
    assert!(Registry::new().seed::<PreciseUnit>().deserialize(json("blorp")).is_err());

    let level = PreciseUncertainMeasurement::new(1.23456789, 0.0123456, unit!("1250 L"));
    let stored = serde_json::to_value(plant.serializable(level)).unwrap();
    let loaded: PreciseUncertainMeasurement = plant.seed().deserialize(stored).unwrap();
    assert_eq!((loaded.value(), loaded.uncertainty(), loaded.unit()), (1.23456789, 0.0123456, unit!("1250 L")));
}

#[test]
fn what_a_domain_stores_it_reads_back() {
    for &domain in Domain::LIST {
        let registry = Registry::new().with_domain(domain);
        for value in [measure!(2.5 "T"), measure!(3 "rad/s"), measure!(20 "degC"), measure!(7 "ft^2"), measure!(1 "C")]
        {
            let stored = serde_json::to_value(registry.serializable(value)).unwrap();
            assert_eq!(registry.seed().deserialize(stored).ok(), Some(value), "{domain:?}");
        }
    }
}

#[test]
fn a_name_that_would_read_back_as_something_else_is_not_stored() {
    let mut registry = Registry::new();
    registry.define_output("gal", unit!("imperial gallon")).unwrap();
    let error = serde_json::to_string(&registry.serializable(measure!(2 "imperial gallon"))).unwrap_err();
    assert_eq!(error.to_string(), "this registry would not read `2 gal` back");
}
