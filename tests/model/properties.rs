//! Laws that must hold for any units, tried on seeded random ones.

use fastrand::Rng;
use units::{Commodity, Converter, PreciseMeasurement, PreciseUnit, UnitData};

use crate::{assert_within, u};

const NAMES: [&str; 16] =
    ["m", "ft", "km", "kg", "lb", "s", "min", "A", "mK", "mol", "deg", "N", "psi", "kWh", "gal", "sqrt(Hz)"];

fn common_unit(rng: &mut Rng) -> PreciseUnit {
    (0..rng.usize(1..3)).fold(PreciseUnit::ONE, |unit, _| unit * u(rng.choice(NAMES).unwrap()).pow(rng.i32(-1..=1)))
}

/// Any bits, sizes and marks at all.
pub fn wild_unit(rng: &mut Rng) -> PreciseUnit {
    let multiplier = rng.choice([1.0, 0.0, f64::INFINITY, 0.3048, 1e-3]).unwrap();
    let multiplier = if rng.bool() { multiplier } else { f64::from_bits(rng.u64(..)) };
    let bits = rng.u32(..) & if rng.bool() { u32::MAX } else { rng.u32(..) & rng.u32(..) | 0xf000_0000 };
    let mark = if rng.u8(..4) == 0 { rng.u32(..) } else { 0 };
    PreciseUnit::from_parts(multiplier, UnitData::from_bits(bits), Commodity::from_code(mark))
}

#[test]
fn units_form_a_group() {
    let mut rng = Rng::with_seed(7);
    let mut tried = 0;
    for _ in 0..5000 {
        let [a, b, c] = [(); 3].map(|()| common_unit(&mut rng));
        let laws = [
            (a * b, b * a),
            ((a * b) * c, a * (b * c)),
            (a * b / b, a),
            (a.inv().inv(), a),
            (a / a, PreciseUnit::ONE),
            (a.pow(3), a * a * a),
            ((a * b).pow(2), a.pow(2) * b.pow(2)),
            (a.pow(-3).root(-3), a),
        ];
        // A product of many bases with large powers has no encoding.
        for (left, right) in laws.into_iter().filter(|(left, right)| left.is_valid() && right.is_valid()) {
            assert_eq!(left, right);
            tried += 1;
        }
        assert_eq!(a.to_unit() * b.to_unit() == (a * b).to_unit(), (a * b).to_unit().is_valid());
    }
    assert!(tried > 38_000, "{tried}");
}

#[test]
fn measurements_obey_arithmetic() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..5000 {
        let unit = common_unit(&mut rng);
        let mut length = || (1.0 + rng.f64()) * PreciseUnit::new(1.0 + rng.f64() * 9.0, unit);
        let (a, b, time) = (length(), length(), 2.5 * u("min"));
        assert_eq!(a + b, b + a);
        assert_eq!(a + b - b, a);
        assert_eq!((a + b) * 3.0, a * 3.0 + b * 3.0);
        if (a * time).is_valid() {
            assert_eq!((a + b) * time, a * time + b * time);
            assert_eq!(a * time / time, a);
        }
    }
}

const CONVERTIBLE: &[&[&str]] = &[
    &["m", "ft", "nmi", "ly", "angstrom"],
    &["K", "degC", "degF", "degR", "degRe", "mdegC"],
    &["Pa", "psi", "psig", "barg", "inHg"],
    &["W", "hp", "dBm", "dBW"],
    &["m/s", "mph", "beaufort", "fujita"],
    &["kg/m^3", "lb/gal", "degAPI", "degBaumeLight", "degBaumeHeavy"],
    &["mol", "count", "GB"],
];

/// A quantity that is far from every origin and within every scale, in two units of its kind.
fn convertible(rng: &mut Rng) -> (PreciseMeasurement, PreciseUnit) {
    let kind = rng.choice(CONVERTIBLE).unwrap();
    let size = if kind[0] == "Pa" { 2e5 } else { 400.0 } * (1.0 + rng.f64());
    let mut pick = || u(rng.choice(*kind).unwrap());
    ((size * u(kind[0])).convert_to(pick()).unwrap(), pick())
}

#[test]
fn there_and_back_again() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..10_000 {
        let (measurement, unit) = convertible(&mut rng);
        let back = measurement.convert_to(unit).unwrap().value_as(measurement.unit()).unwrap();
        assert_within(back, measurement.value(), 2e-14);
    }
}

#[test]
fn comparison_is_symmetric_at_the_edge_of_equality() {
    let mut rng = Rng::with_seed(10);
    let mut equal = 0;
    for _ in 0..10_000 {
        let (a, unit) = convertible(&mut rng);
        let b = a.convert_to(unit).unwrap();
        let b = b.with_value(b.value() * (1.0 + (rng.f64() - 0.5) * 3e-12));
        assert_eq!(a.partial_cmp(&b), b.partial_cmp(&a).map(std::cmp::Ordering::reverse), "{a} and {b}");
        assert_eq!(a.to_compact() == b, b == a.to_compact());
        equal += u32::from(a == b);

        let near = PreciseUnit::new(1.0 + (rng.f64() - 0.5) * 2e-12, unit);
        assert_eq!(unit == near, near == unit);
        assert!(unit == near || unit.key() != near.key());
    }
    assert!((2000..8000).contains(&equal), "{equal}");
}

#[test]
fn wild_units_never_panic_and_every_path_agrees() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..30_000 {
        let from = wild_unit(&mut rng);
        let other = wild_unit(&mut rng);
        let to = match rng.u8(..4) {
            0 => other,
            1 => PreciseUnit::from_parts(other.multiplier(), from.data(), from.commodity()),
            2 => from.inv(),
            _ => from.to_base(),
        };
        let value = if rng.bool() { rng.f64() * 10.0 } else { f64::from_bits(rng.u64(..)) };
        let (a, b) = ((value * from).with_uncertainty(rng.f64()), 2.0 * to);
        let planned = Converter::new(from, to).and_then(|converter| converter.try_apply(value));
        assert_eq!(a.value_as(to), planned, "{value} {:?} in {:?}", from.data(), to.data());
        assert!(Converter::assuming(from, to).is_ok() || planned.is_err());
        assert_eq!(a == b, b == a);
        let exponent = if rng.bool() { rng.i32(-4..5) } else { rng.i32(..) };
        for result in [a + b, a - b, a * b, a / b, a % b, a.pow(exponent), a.root(exponent), a.divides(b.into())] {
            assert!(!result.is_valid() || (from.is_valid() && !value.is_nan()));
        }
    }
}
