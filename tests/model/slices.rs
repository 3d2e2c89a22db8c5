use units::Converter;

use crate::u;

const PAIRS: [(&str, &str); 16] = [
    ("ft", "m"),
    ("m", "ft"),
    ("mm", "m"),
    ("km", "m"),
    ("kg", "lb"),
    ("gal", "L"),
    ("torr", "mbar"),
    ("deg", "rad"),
    ("zm", "m"),
    ("Qm", "qm"),
    ("-3 m", "ft"),
    ("degF", "degC"),
    ("K", "degF"),
    ("psig", "kPa"),
    ("mW", "dBm"),
    ("ms", "Hz"),
];

macro_rules! same_bits {
    ($name:ident, $float:ident, $bits:ident, $apply:ident) => {
        #[test]
        fn $name() {
            let mut rng = fastrand::Rng::with_seed(5);
            let fraction_bits = $float::MANTISSA_DIGITS - 1;
            let special =
                [0.0, -0.0, $float::INFINITY, $float::NEG_INFINITY, $float::NAN, $float::MAX, $float::from_bits(1)];
            for (from, to) in PAIRS {
                let converter = Converter::assuming(u(from), u(to)).unwrap();
                // One exponent at a time, so that small values are not hidden behind smaller ones in the same block.
                for exponent in
                    (0..2 * $float::MAX_EXP as $bits - 1).filter(|exponent| *exponent < 160 || exponent % 23 == 22)
                {
                    let mut values: Vec<$float> = (0..rng.usize(0..500))
                        .map(|_| {
                            $float::from_bits(rng.$bits(..) & !($float::INFINITY.to_bits()) | exponent << fraction_bits)
                        })
                        .collect();
                    for value in special {
                        values.insert(rng.usize(0..=values.len()), value);
                    }
                    let start = rng.usize(0..7);
                    let mut converted = values.clone();
                    converter.apply_slice(&mut converted[start..]);
                    let mut copied = vec![0.0; values.len() - start];
                    converter.apply_into(&values[start..], &mut copied);
                    let values = &values[start..];
                    for (value, actual) in values.iter().zip(&converted[start..]).chain(values.iter().zip(&copied)) {
                        let expected = converter.$apply(*value);
                        let same = actual.to_bits() == expected.to_bits() || (actual.is_nan() && expected.is_nan());
                        assert!(same, "{value:e} {from} in {to}: {actual:e} is not {expected:e}");
                    }
                }
            }
        }
    };
}

same_bits!(doubles_get_the_bits_of_the_scalar_path, f64, u64, apply);
same_bits!(singles_get_the_bits_of_the_scalar_path, f32, u32, apply_f32);

#[test]
fn singles_stay_close_to_doubles() {
    let mut rng = fastrand::Rng::with_seed(6);
    for (from, to) in &PAIRS[..9] {
        let converter = Converter::new(u(from), u(to)).unwrap();
        for value in (0..1000).map(|_| rng.f32() * 1000.0) {
            let nearest = converter.apply(value.into()) as f32;
            assert!(converter.apply_f32(value).to_bits().abs_diff(nearest.to_bits()) <= 2, "{value} {from} in {to}");
        }
    }
}
