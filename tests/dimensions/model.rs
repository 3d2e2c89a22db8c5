use std::collections::HashMap;

use fastrand::Rng;
use units::{Base, UnitData};

/// Twice the power of each base.
type Model = [i32; 10];

const STANDARD_WIDTHS: [u32; 10] = [4, 3, 4, 3, 3, 2, 2, 2, 2, 3];

/// The documented capacity, stated without reference to the encoding.
fn fits(model: &Model) -> bool {
    let standard = |(halves, width): (&i32, u32)| halves % 2 == 0 && (-(1 << width)..1 << width).contains(halves);
    let (whole, half) = match model.iter().filter(|halves| **halves != 0).count() {
        ..=2 => (384, 127),
        3 => (24, 7),
        4 => (12, 3),
        5 => (6, 1),
        6 => (3, 0),
        _ => (2, -1),
    };
    model.iter().zip(STANDARD_WIDTHS).all(standard)
        || model.iter().all(|n| n.abs() / 2 <= if n % 2 == 0 { whole } else { half })
}

fn pack(model: &Model) -> UnitData {
    let mut unpacked = units_data::model::dimension::Unpacked::ONE;
    unpacked.halves = model.map(|halves| halves as i16);
    unpacked.pack()
}

fn model_of(data: UnitData) -> Option<Model> {
    (!data.is_error()).then(|| std::array::from_fn(|base| data.power(Base::LIST[base]).halves()))
}

fn random_model(random: &mut Rng) -> Model {
    let (mut model, size) = ([0; 10], random.choice([1, 2, 4, 13, 26, 400]).unwrap());
    for _ in 0..random.usize(..12) >> random.usize(..3) {
        model[random.usize(..10)] = random.i32(-size..=size) * if random.u8(..5) == 0 { 1 } else { 2 };
    }
    model
}

#[track_caller]
fn assert_is(data: UnitData, model: Model) {
    assert_eq!(model_of(data), fits(&model).then_some(model));
    assert_eq!(data, pack(&model), "{model:?} has two encodings");
}

#[test]
fn what_fits_is_kept_and_the_rest_is_an_error() {
    let mut random = Rng::with_seed(1);
    for _ in 0..100_000 {
        let model = random_model(&mut random);
        assert_is(pack(&model), model);
    }
}

#[test]
fn arithmetic_agrees() {
    let mut random = Rng::with_seed(2);
    for _ in 0..100_000 {
        let (a, b, n) = (random_model(&mut random), random_model(&mut random), random.i32(-4..=4));
        if !(fits(&a) && fits(&b)) {
            continue;
        }
        assert_is(pack(&a) * pack(&b), std::array::from_fn(|base| a[base] + b[base]));
        assert_is(pack(&a) / pack(&b), std::array::from_fn(|base| a[base] - b[base]));
        assert_is(pack(&a).inv(), a.map(|halves| -halves));
        assert_is(pack(&a).pow(n), a.map(|halves| halves * n));
        if n != 0 && a.iter().all(|halves| halves % n == 0) {
            assert_is(pack(&a).root(n), a.map(|halves| halves / n));
        } else {
            assert!(pack(&a).root(n).is_error());
        }
    }
}

#[test]
fn no_two_valid_patterns_are_one_unit() {
    let (mut random, mut seen) = (Rng::with_seed(3), HashMap::new());
    for _ in 0..200_000 {
        // Sparse patterns, so that the same unit comes up in each layout that could hold it.
        let bits = (0..4).fold(u32::MAX, |bits, _| bits & random.u32(..)) | random.u32(..) & 0x8880_0000;
        let data = UnitData::from_bits(bits);
        if !data.is_error() {
            assert_eq!(data.to_bits(), bits);
            assert_eq!(*seen.entry(data.to_string()).or_insert(bits), bits, "{data}");
        }
    }
}

#[test]
fn the_error_spreads_and_no_exponent_wraps() {
    let (meter, error) = (UnitData::from_base(Base::Meter), UnitData::ERROR);
    let results = [error * meter, meter / error, error / error, error.pow(0), error.root(2), error.without_flags()];
    assert!(results.iter().all(|data| data.is_error()));
    assert!([16_384, 65_536, i32::MAX, i32::MIN].iter().all(|n| meter.pow(*n).is_error() && meter.root(*n).is_error()));
}

#[test]
fn flags_combine() {
    let meter = UnitData::from_base(Base::Meter);
    let flagged = meter.with_per_unit().with_i_flag().with_e_flag();
    assert_eq!(flagged * meter, meter.pow(2).with_per_unit().with_i_flag().with_e_flag());
    assert_eq!(flagged * flagged, meter.pow(2).with_per_unit());
    assert_eq!(flagged / flagged, UnitData::ONE.with_per_unit());
    assert_eq!(flagged.pow(2), meter.pow(2).with_per_unit());
    assert_eq!(flagged.pow(3).root(3), flagged);
    assert_eq!(meter.pow(2).with_i_flag().root(2), meter);
    assert!(flagged.has_same_base(meter) && flagged != meter && flagged.without_flags() == meter);
    assert!(flagged.pow(9).is_error() && meter.pow(9).with_e_flag().is_error());
}

#[test]
fn counting_bases() {
    let [meter, mole, count, radian] = [Base::Meter, Base::Mole, Base::Count, Base::Radian].map(UnitData::from_base);
    assert!((meter * mole).equivalent_non_counting(meter * count / radian));
    assert!((meter * mole.pow(5)).equivalent_non_counting(meter));
    assert!(!(meter * mole).equivalent_non_counting(mole));
    assert_eq!((meter.pow(9) * mole).base_count(), 2);
}
