//! Rounding happens in a unit that the user named.

use fastrand::Rng;
use units::typed::{Meters, Quantity, Scale};
use units::{measure, point, quantity, unit};

use crate::fraction::{ROUNDINGS, Whole, fraction, rounded};

/// The four roundings of `$value` in the unit of `$Type`, as bare numbers in the order of `ROUNDINGS`.
macro_rules! roundings_of {
    ($value:expr, $Type:ty) => {
        [$value.round_in(), $value.floor_in(), $value.ceil_in(), $value.trunc_in()]
            .map(|whole: $Type| whole.value_in::<$Type>())
    };
}

/// The same for a run-time measurement.
macro_rules! run_time_roundings_of {
    ($value:expr, $unit:expr) => {
        [$value.round_in($unit), $value.floor_in($unit), $value.ceil_in($unit), $value.trunc_in($unit)]
            .map(|whole| whole.unwrap().value() as i32)
    };
}

#[test]
fn run_time_ratios_and_products_round_alike() {
    let boards = measure!(1.4 "m") / measure!(250 "mm");
    assert_eq!([boards.floor(), boards.ceil()].map(|whole| whole.value_as(unit!("1")).unwrap()), [5.0, 6.0]);
    assert_eq!((measure!(0.1 "s") * measure!(44.1 "kHz")).round().value(), 4410.0);
    for minutes in 1..200 {
        let (speed, time) = (measure!(60 "mph"), measure!(f64::from(minutes) "min"));
        assert_eq!(run_time_roundings_of!(speed * time, unit!("mi")), [minutes; 4]);
        assert_eq!(run_time_roundings_of!(speed.to_compact() * time.to_compact(), unit!("mi").to_unit()), [minutes; 4]);
        let typed = quantity!(60 "mph") * quantity!(f64::from(minutes) "min");
        assert_eq!(roundings_of!(typed, quantity!("mi", i32)), [minutes; 4]);
    }
}

#[test]
fn a_ratio_rounds_as_the_number_that_it_is() {
    macro_rules! assert_rounds {
        ($($ratio:expr => $floor:literal $round:literal $ceil:literal,)*) => {$(
            let ratio = $ratio;
            assert_eq!([ratio.floor(), ratio.round(), ratio.ceil()].map(|whole| whole.value()), [$floor, $round, $ceil]);
        )*};
    }
    assert_rounds! {
        quantity!(1.4 "m") / quantity!(250 "mm") => 5.0 6.0 6.0,
        quantity!(-1.4 "m", f32) / quantity!(250 "mm", f32) => -6.0 -6.0 -5.0,
        quantity!(1.1 "km") / quantity!(250 "m") => 4.0 4.0 5.0,
        quantity!(10 "ft") / quantity!(1 "m") => 3.0 3.0 4.0,
        quantity!(1 "h") / quantity!(25 "min") => 2.0 2.0 3.0,
        quantity!(0.1 "s") * quantity!(44.1 "kHz") => 4410.0 4410.0 4410.0,
        quantity!(70 "1/min") * quantity!(10 "s") => 11.0 12.0 12.0,
        quantity!(1 "turn") / quantity!(50 "deg") => 7.0 7.0 8.0,
        quantity!(7 "m") / quantity!(2 "m") => 3.0 4.0 4.0,
    }
}

#[test]
fn a_named_unit_is_kept() {
    assert_eq!(quantity!(12.6 "%").round(), quantity!(13 "%"));
    assert_eq!(quantity!(12.6 "ppm").floor(), quantity!(12 "ppm"));
    assert_eq!(quantity!(4.4 "in/ft").ceil(), quantity!(5 "in/ft"));
    assert_eq!(quantity!(2.5 "km").round(), quantity!(3 "km"));
    assert_eq!((quantity!(2.5 "ft") * quantity!(3 "ft")).floor().value_in::<quantity!("ft^2")>(), 7.0);
}

#[test]
fn generic_code_needs_no_bound_on_the_dimension() {
    fn floor<D, S: Scale>(value: Quantity<D, S>) -> Quantity<D, S> {
        value.floor()
    }
    assert_eq!(floor(quantity!(1.4 "m") / quantity!(250 "mm")).value(), 5.0);
}

#[test]
fn a_rounded_ratio_casts_to_its_whole_number() {
    for count in 0..5000 {
        let boards = quantity!((f64::from(count) + 0.5) / 4.0 "m") / quantity!(250 "mm");
        assert_eq!(boards.floor().value() as i32, count);
        assert_eq!(boards.floor().floor(), boards.floor().ceil());
    }
}

/// The floats stand for short decimals, so the right answer is that of the decimal.
#[test]
fn decimals_round_as_they_were_written() {
    let mut random = Rng::with_seed(12);
    for _ in 0..3000 {
        let thousandths = random.i32(-20_000..20_000) * random.choice([1, 5, 10]).unwrap();
        let (value, exact) = (f64::from(thousandths) / 1000.0, thousandths.exact() / fraction("1000"));
        let expected = |exact| ROUNDINGS.map(|rounding| i32::fit(&rounded(&exact, rounding)).unwrap());

        let centimeters = expected(&exact * fraction("100"));
        assert_eq!(roundings_of!(Meters::new(value), quantity!("cm", i32)), centimeters, "{value}");
        assert_eq!(roundings_of!(Meters::new(value as f32), quantity!("cm", i32)), centimeters, "{value}");
        assert_eq!(roundings_of!(Meters::new(value), quantity!("cm")), centimeters.map(f64::from), "{value}");
        assert_eq!(roundings_of!(quantity!(thousandths "mm", i32), quantity!("cm", i32)), centimeters, "{value}");
        assert_eq!(run_time_roundings_of!(measure!(value "m"), unit!("cm")), centimeters, "{value}");

        let fahrenheit = expected(&exact * fraction("9/5") + fraction("32"));
        assert_eq!(run_time_roundings_of!(measure!(value "degC"), unit!("degF")), fahrenheit, "{value}");
        assert_eq!(roundings_of!(point!(value "degC"), point!("degF", i32)), fahrenheit, "{value}");
        assert_eq!(roundings_of!(point!(thousandths "mdegC", i32), point!("degF")), fahrenheit.map(f64::from));
    }
}

#[test]
fn what_is_not_finite_stays_so() {
    assert!(Meters::new(f64::NAN).round_in::<quantity!("ft")>().is_nan());
    assert_eq!(Meters::new(f64::INFINITY).floor_in::<quantity!("ft")>(), quantity!(f64::INFINITY "ft"));
    assert_eq!((quantity!(1 "m") / quantity!(0 "mm")).floor().value(), f64::INFINITY);
}

#[test]
#[should_panic = "does not fit"]
fn a_whole_number_must_fit_its_integer() {
    let _ = quantity!(2.56 "m").round_in::<quantity!("cm", u8)>();
}
