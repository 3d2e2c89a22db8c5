//! Arrays, which need no other crate, and through them what every storage does.

use std::time::Duration;

use units::prelude::*;
use units::typed::storage::{Storage, Vector};
use units::typed::{BaseUnit, Meters, MetersPerSecond, Newtons, Seconds, StoredAs};

type Position = quantity!("m", [f64; 3]);
type Feet = quantity!("ft", [f64; 3]);

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn sums_cross_units_and_take_references() {
    let (near, far) = (Position::new([1.0, 2.0, 3.0]), <quantity!("km", [f64; 3])>::new([1.0, 0.0, -0.5]));
    let sum = Position::new([1001.0, 2.0, -497.0]);
    assert_eq!([near + far, &near + far, near + &far, &near + &far], [sum; 4]);
    let mut moved = near;
    moved += &far;
    moved -= near;
    assert_eq!(moved, far);
    assert_eq!(far, moved);
    assert_ne!(far, near);
    assert_eq!(-&near, Position::ZERO - near);
    assert_eq!([far, far].iter().sum::<Position>(), Position::new([2000.0, 0.0, -1000.0]));
    assert_eq!(std::iter::empty::<Feet>().sum::<Position>(), Position::ZERO);
    assert_eq!(near.lerp(far, 0.5), Position::new([500.5, 1.0, -248.5]));
}

#[test]
fn numbers_and_scalar_quantities_multiply_from_either_side() {
    let velocity = <quantity!("m/s", [f32; 2])>::new([3.0, -4.0]);
    let (time, step) = (quantity!(2 "s", f32), Meters::new([6.0_f32, -8.0]));
    assert_eq!([velocity * time, time * velocity, 2.0 * velocity * time / 2.0], [step; 3]);
    assert_eq!(step / time, velocity);
    assert_eq!([quantity!(2 "m", f32) * [3.0, -4.0], [3.0, -4.0] * quantity!(2 "m", f32)], [step; 2]);
    let mut scaled = step;
    scaled *= 4.0;
    scaled /= quantity!(200 "%", f32);
    assert_eq!(scaled, step * 2.0);
}

#[test]
fn an_operand_with_no_storage_named_is_the_scalar() {
    let velocity = MetersPerSecond::new([3.0_f32, -4.0]);
    let frame = Duration::from_millis(500);
    assert_eq!((velocity * Seconds::from(frame)).norm(), quantity!(2.5 "m", f32));
    assert_eq!((Seconds::from(frame) * velocity).norm(), quantity!(2.5 "m", f32));
    let push: Newtons<[f64; 2]> = units::typed::Kilograms::new(2.0) * Meters::new([1.0, 2.0]) / quantity!(1 "s^2");
    assert_eq!(push, Newtons::new([2.0, 4.0]));
}

#[test]
fn each_float_converts_as_it_would_alone() {
    let mut random = fastrand::Rng::with_seed(15);
    for _ in 0..2000 {
        let values = [(); 3].map(|()| f64::from_bits(random.u64(..0x7ff << 52)));
        let alone = values.map(|value| quantity!(value "ft").value_in::<Meters>());
        assert_eq!(Feet::new(values).value_in::<Position>(), alone);
        let singles = [(); 2].map(|()| f32::from_bits(random.u32(..0xff << 23)));
        let alone = singles.map(|value| quantity!(value "deg", f32).value_in::<quantity!("rad", f32)>());
        assert_eq!(<quantity!("deg", [f32; 2])>::new(singles).value_in::<quantity!("rad", [f32; 2])>(), alone);
    }
}

#[test]
fn vectors_have_lengths_products_and_components() {
    let arm = Feet::from_xyz(quantity!(24 "in"), quantity!(1 "yd"), quantity!(6 "ft"));
    assert_eq!(arm.components(), [quantity!(2 "ft"), quantity!(3 "ft"), quantity!(6 "ft")]);
    assert_eq!(Feet::from_components([arm.x(), arm.y(), arm.z()]), arm);
    assert_eq!((arm.norm(), arm.norm_squared()), (quantity!(7 "ft"), quantity!(7 "ft") * quantity!(7 "ft")));
    assert_eq!(arm.direction().value(), [2.0 / 7.0, 3.0 / 7.0, 6.0 / 7.0]);
    assert_eq!(Feet::ZERO.checked_direction(), None);
    assert!(arm.is_finite() && !Feet::ZERO.direction().is_finite());

    let force = <quantity!("lbf", [f64; 3])>::new([1.0, -2.0, 4.0]);
    assert_eq!(arm.dot(force), quantity!(20 "ft*lbf"));
    assert_eq!(arm.cross(force), <quantity!("ft*lbf", [f64; 3])>::new([24.0, -2.0, -7.0]));
}

#[test]
fn a_third_of_a_turn_about_the_diagonal_moves_each_axis_to_the_next() {
    let turned = Position::new([1.0, 2.0, 3.0]).rotated_about([5.0; 3], quantity!(120 "deg"));
    assert!((turned - Position::new([3.0, 1.0, 2.0])).norm() < quantity!(0.01 "pm"), "{turned}");
}

#[test]
fn an_array_of_rows_is_a_matrix() {
    let stiffness = <quantity!("N/mm", [[f64; 3]; 2])>::new([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]);
    assert_eq!(stiffness * Position::new([1.0, 0.0, -2.0]), <quantity!("kN", [f64; 2])>::new([-5.0, -8.0]));
    let swapped = [[0.0, 1.0], [1.0, 0.0]] * stiffness;
    assert_eq!(swapped.value_in::<quantity!("kN/m", [[f64; 3]; 2])>(), [[4.0, 5.0, 6.0], [1.0, 2.0, 3.0]]);
    assert_eq!(swapped.unit(), unit!("N/mm"));
    assert_eq!(swapped.component(0), stiffness.component(1));
}

#[test]
fn the_text_follows_the_formatter() {
    let field = <quantity!("uT", [f32; 3])>::new([0.1, -2.5, 3e20]);
    assert_eq!(format!("{field:?}"), "[0.1, -2.5, 3e20] uT");
    let offset = Meters::new([1.0, -0.25]);
    assert_eq!(format!("{offset:+.1}|{offset:>16}|"), "[+1.0, -0.2] m|    [1, -0.25] m|");
    assert_eq!(offset.direction().map_linear(|&[x, _]| [x * 0.0]).to_string(), "[0]");

    units::dimension!(Pixel = "px");
    assert_eq!(StoredAs::<BaseUnit<Pixel>, [f32; 2]>::new([640.0, 480.0]).to_string(), "[640, 480] px");
}

#[test]
fn a_factor_that_no_unit_explains_moves_into_the_numbers() {
    let velocity = <quantity!("km/h", [f64; 3])>::new([36.0, 0.0, -72.0]);
    assert_eq!((velocity * quantity!(10 "min")).to_string(), "[6, 0, -12] km");
    assert_eq!((velocity / quantity!(2 "m/s")).to_string(), "[5, 0, -10]");
    // As a plain number, the first would overflow.
    let ratio = <quantity!("km/h", [f32; 2])>::new([3e38, 1.0]) / quantity!(1 "mm/s", f32);
    assert!(ratio.to_string().starts_with("[3e38, 1] "), "{ratio}");
}

/// A vector of a user's own, which is not `Copy`.
#[derive(Clone, Debug, PartialEq)]
struct Samples(Vec<f64>);

impl Storage for Samples {
    type Scalar = f64;

    fn zeros() -> Self {
        Self(Vec::new())
    }

    fn map_scalars(&mut self, mut map: impl FnMut(f64) -> f64) {
        self.0.iter_mut().for_each(|sample| *sample = map(*sample));
    }

    fn zip_scalars(&mut self, other: &Self, mut zip: impl FnMut(f64, f64) -> f64) {
        assert_eq!(self.0.len(), other.0.len());
        self.0.iter_mut().zip(&other.0).for_each(|(sample, other)| *sample = zip(*sample, *other));
    }
}

impl Vector for Samples {
    fn dot_product(&self, other: &Self) -> f64 {
        self.0.iter().zip(&other.0).map(|(left, right)| left * right).sum()
    }
}

#[test]
fn generic_code_serves_a_type_of_ones_own() {
    fn advanced<V: Storage<Scalar = f64>>(from: &Meters<V>, velocity: &MetersPerSecond<V>, time: Seconds) -> Meters<V> {
        from + 0.5 * (velocity * time) + time * velocity / 2.0
    }
    let start = Meters::new(Samples(vec![1.0, 0.0]));
    let end = advanced(&start, &MetersPerSecond::new(Samples(vec![1.0, 2.0])), quantity!(2 "s"));
    assert_eq!((end.norm(), end.dot(&start)), (quantity!(5 "m"), quantity!(3 "m^2")));
    assert_eq!(end.convert::<quantity!("cm", Samples)>().to_string(), "[300, 400] cm");
    assert_eq!([start, end].into_iter().sum::<Meters<Samples>>(), Meters::new(Samples(vec![4.0, 4.0])));
}

#[test]
fn a_length_is_right_where_its_square_is_out_of_range() {
    use units::typed::Meters;

    for exponent in [-147, -100, -70, 0, 70, 125] {
        let size = 2_f64.powi(exponent) as f32;
        let vector = Meters::new([3.0 * size, -4.0 * size, 0.0]);
        assert_eq!(vector.norm(), Meters::new(5.0 * size));
        assert_eq!(vector.checked_direction().unwrap().value(), [0.6, -0.8, 0.0]);
    }
    for size in [f64::from_bits(1), 2_f64.powi(-600), 2_f64.powi(1020)] {
        assert_eq!(Meters::new([3.0 * size, 4.0 * size]).norm(), Meters::new(5.0 * size));
    }
    assert_eq!(Meters::new([f32::MAX; 4]).norm(), Meters::INFINITY);
    assert_eq!(Meters::new([f32::MAX; 4]).direction().value(), [0.5; 4]);
    assert_eq!(Meters::new([f64::INFINITY, 1.0]).norm(), Meters::INFINITY);
    assert_eq!(Meters::new([0.0_f64; 3]).norm(), Meters::ZERO);
    assert!(Meters::new([f64::NAN, 1e300]).norm().is_nan());
}
