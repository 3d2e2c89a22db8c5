//! The traits of num-traits, approx and bytemuck, and those that `derive` asks of a dimension or a scale.

use std::collections::HashSet;

use approx::{abs_diff_eq, relative_eq, ulps_eq};
use ndarray::{Array1, array};
use serde::{Deserialize, Serialize};
use units::prelude::*;
use units::typed::{CelsiusZero, Dimension, Meters, Origin, Scale, dimensions};

#[test]
fn other_crates_containers_hold_quantities() {
    assert_eq!(Array1::from_elem(3, Meters::new(2.0)).sum(), quantity!(6 "m"));
    assert_eq!(Array1::<Meters<[f32; 2]>>::zeros(2)[1], Meters::new([0.0, 0.0]));
    let legs = nalgebra::Vector2::new(quantity!(1 "km"), quantity!(2 "km"));
    assert_eq!((legs + legs).sum(), quantity!(6 "km"));
}

#[test]
fn approx_compares_across_units_with_epsilon_in_the_left_one() {
    assert!(relative_eq!(quantity!(1 "mi"), quantity!(1.609 "km"), max_relative = 1e-3));
    assert!(!relative_eq!(quantity!(1 "mi"), quantity!(1.609 "km"), max_relative = 1e-4));
    assert!(abs_diff_eq!(quantity!(1 "m"), quantity!(1400 "mm"), epsilon = 0.5));
    assert!(!abs_diff_eq!(quantity!(1400 "mm"), quantity!(1 "m"), epsilon = 0.5));
    assert!(ulps_eq!(quantity!(0.1 "m") + quantity!(0.2 "m"), quantity!(30 "cm")));
    assert!(abs_diff_eq!(point!(37 "degC", f32), point!(98.5 "degF", f32), epsilon = 0.1));
    assert!(!relative_eq!(Meters::new([1.0, 2.0]), Meters::new([1.0, 2.1])));
    assert!(!relative_eq!(Meters::new(array![1.0, 1.0]), Meters::new(array![1.0])));
}

#[test]
fn slices_cast_to_their_numbers() {
    let vertices = [Meters::new([1.0_f32, 2.0]), Meters::new([3.0, 4.0])];
    assert_eq!(bytemuck::cast_slice::<_, f32>(&vertices), [1.0, 2.0, 3.0, 4.0]);
    assert_eq!(bytemuck::cast::<i16, point!("degC", i16)>(-40), point!(-40 "degC", i16));
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
struct Reading<D: Dimension, S: Scale, O: Origin<D>> {
    level: Point<D, S, O, i32>,
    change: Quantity<D, S, i32>,
}

#[test]
fn derive_works_on_a_generic_struct() {
    fn twice<D: Dimension, S: Scale>(reading: Reading<D, S, CelsiusZero>) -> HashSet<Reading<D, S, CelsiusZero>>
    where
        CelsiusZero: Origin<D>,
    {
        HashSet::from([reading, reading, Reading::default()])
    }
    let reading: Reading<dimensions::Temperature, _, _> =
        Reading { level: point!(20 "degC", i32), change: quantity!(2 "K", i32) };
    assert_eq!(twice(reading).len(), 2);
    assert!(reading > Reading::default());
    assert_eq!(format!("{reading:?}"), "Reading { level: 20 degC, change: 2 K }");
    assert_eq!(serde_json::from_str(&serde_json::to_string(&reading).unwrap()).ok(), Some(reading));
}
