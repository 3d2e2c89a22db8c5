//! rand's uniform ranges.

use rand::distr::Uniform;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units::{point, quantity};

#[test]
fn a_seed_gives_the_numbers_that_it_gives_without_units() {
    let (mut typed, mut bare) = (StdRng::seed_from_u64(1), StdRng::seed_from_u64(1));
    let cells = Uniform::new_inclusive(quantity!(3000 "mV", i16), quantity!(4200 "mV", i16)).unwrap();
    for _ in 0..100 {
        let length = typed.random_range(quantity!(1 "ft")..quantity!(2 "ft"));
        assert_eq!(length, quantity!(bare.random_range(1.0..2.0) "ft"));
        let air = typed.random_range(point!(-5 "degC", f32)..=point!(30 "degC", f32));
        assert_eq!(air, point!(bare.random_range(-5.0..=30.0_f32) "degC", f32));
        assert_eq!(typed.sample(cells), quantity!(bare.sample(Uniform::new_inclusive(3000, 4200).unwrap()) "mV", i16));
    }
}

#[test]
fn an_empty_range_is_an_error() {
    assert!(Uniform::new(quantity!(2 "m"), quantity!(1 "m")).is_err());
}
