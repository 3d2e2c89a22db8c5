//! Random expressions, worked out with typed floats, typed integers, run-time measurements and fractions.

use fastrand::Rng;
use num_traits::{Signed, ToPrimitive, Zero};
use units::typed::Rounding;
use units::{Measurement, PreciseMeasurement, PreciseUnit, quantity};

use crate::fraction::{Fraction, ROUNDINGS, Whole, fraction, rounded};

/// Each unit's size in SI units, by its definition.
fn size_of(unit: &str) -> Fraction {
    fraction(match unit {
        "1" | "m/s" => "1",
        "mm" | "ms" => "1/1000",
        "ft" => "3048/10000",
        "km" => "1000",
        "min" => "60",
        "h" => "3600",
        "km/h" => "1000/3600",
        "in/min" => "254/600000",
        "%" => "1/100",
        "ppm" => "1/1000000",
        _ => panic!("{unit} has no size here"),
    })
}

#[derive(Clone, Copy, Debug)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Operator {
    fn apply<T>(self, a: T, b: T) -> T
    where
        T: std::ops::Add<Output = T>
            + std::ops::Sub<Output = T>
            + std::ops::Mul<Output = T>
            + std::ops::Div<Output = T>,
    {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
        }
    }
}

/// One typed operation. Types are fixed when this is compiled, so an expression is put together from a list of these.
struct Step {
    operator: Operator,
    operands: [&'static str; 2],
    result: &'static str,
    on_floats: fn(f64, f64) -> f64,
    on_integers: fn(i64, i64, Rounding) -> Option<i64>,
}

/// Adds a step to `$steps` for every choice of a unit from each of the three lists.
macro_rules! steps {
    ($steps:ident: $operator:ident [$($a:literal)*] $b:tt => $result:tt) => { $(steps!($steps: $operator $a $b => $result);)* };
    ($steps:ident: $operator:ident $a:literal [$($b:literal)*] => $result:tt) => { $(steps!($steps: $operator $a $b => $result);)* };
    ($steps:ident: $operator:ident $a:literal $b:literal => [$($result:literal)*]) => {$(
        $steps.push(Step {
            operator: Operator::$operator,
            operands: [$a, $b],
            result: $result,
            on_floats: |a, b| steps!(@floats $operator, quantity!(a $a), quantity!(b $b)).value_in::<quantity!($result)>(),
            on_integers: |a, b, rounding| {
                type Result = quantity!($result, i64);
                let (a, b) = (quantity!(a $a, i64), quantity!(b $b, i64));
                let result: Result = steps!(@integers $operator, a, b, rounding)?;
                Some(result.value_in::<Result>())
            },
        });
    )*};
    (@floats Add, $a:expr, $b:expr) => { $a + $b };
    (@floats Subtract, $a:expr, $b:expr) => { $a - $b };
    (@floats Multiply, $a:expr, $b:expr) => { $a * $b };
    (@floats Divide, $a:expr, $b:expr) => { $a / $b };
    (@integers Add, $a:ident, $b:ident, $rounding:ident) => { steps!(@sum checked_add, $a, $b, $rounding) };
    (@integers Subtract, $a:ident, $b:ident, $rounding:ident) => { steps!(@sum checked_sub, $a, $b, $rounding) };
    (@integers Multiply, $a:ident, $b:ident, $rounding:ident) => { $a.checked_times_rounded($b, $rounding) };
    (@integers Divide, $a:ident, $b:ident, $rounding:ident) => { $a.checked_per_rounded($b, $rounding) };
    (@sum $method:ident, $a:ident, $b:ident, $rounding:ident) => {
        $a.checked_convert_rounded::<Result>($rounding)?.$method($b.checked_convert_rounded::<Result>($rounding)?)
    };
}

fn all_steps() -> Vec<Step> {
    let mut steps = Vec::new();
    steps!(steps: Add ["mm" "ft" "km"] ["mm" "ft"] => ["mm" "ft"]);
    steps!(steps: Subtract ["ms" "min"] ["ms" "min" "h"] => ["ms" "min"]);
    steps!(steps: Subtract ["km/h" "in/min"] ["km/h" "m/s"] => ["km/h" "in/min"]);
    steps!(steps: Add ["1" "%"] ["%" "ppm"] => ["1" "%"]);
    steps!(steps: Multiply ["km/h" "in/min" "m/s"] ["ms" "min"] => ["mm" "ft"]);
    steps!(steps: Multiply ["1" "%" "ppm"] ["ft" "km"] => ["mm" "ft"]);
    steps!(steps: Multiply ["1" "%"] ["%" "ppm"] => ["1" "%"]);
    steps!(steps: Divide ["mm" "ft" "km"] ["ms" "min"] => ["km/h" "in/min"]);
    steps!(steps: Divide ["mm" "ft"] ["km/h" "in/min"] => ["ms" "min"]);
    steps!(steps: Divide ["mm" "ft" "km"] ["mm" "ft"] => ["1" "%"]);
    steps!(steps: Divide ["ms" "min"] ["1" "%"] => ["ms" "min"]);
    steps
}

/// An expression, and its value by each kind of arithmetic.
struct Worked {
    text: String,
    /// In SI units.
    exact: Fraction,
    /// How many roundings' worth of error a float result may have. A difference of close values magnifies it.
    roundings: f64,
    float: f64,
    /// Rounded at each step, and `None` once a step has refused.
    integer: Option<i64>,
    /// These two are never converted, so they carry the units of their products along.
    precise: PreciseMeasurement,
    compact: Measurement,
}

/// What one operation may add: each operand's size, a conversion of two steps, and the operation itself.
const ROUNDINGS_A_STEP: f64 = 8.0;

fn literal(unit: &str, random: &mut Rng) -> Worked {
    let number = random.i64(1..2000) * 10_i64.pow(random.u32(..4)) * random.choice([1, 1, -1]).unwrap();
    let precise = PreciseMeasurement::new(number as f64, unit.parse::<PreciseUnit>().unwrap());
    Worked {
        text: format!("{number} {unit}"),
        exact: number.exact() * size_of(unit),
        roundings: 1.0,
        float: number as f64,
        integer: Some(number),
        precise,
        compact: precise.to_compact(),
    }
}

/// What `step.on_integers` must give.
fn in_whole_units(step: &Step, integers: [i64; 2], rounding: Rounding) -> Option<i64> {
    let [a, b] = [0, 1].map(|side| integers[side].exact() * size_of(step.operands[side]));
    let whole = |amount: Fraction| i64::fit(&rounded(&(amount / size_of(step.result)), rounding));
    match step.operator {
        Operator::Add | Operator::Subtract => i64::fit(&step.operator.apply(whole(a)?.exact(), whole(b)?.exact())),
        Operator::Divide if b.is_zero() => None,
        _ => whole(step.operator.apply(a, b)),
    }
}

/// A random expression in `unit`; `None` if part of it is zero, of which no error is a share.
fn expression(steps: &[Step], unit: &str, depth: u32, random: &mut Rng) -> Option<Worked> {
    let fitting: Vec<_> = steps.iter().filter(|step| step.result == unit && depth > 0).collect();
    let Some(step) = random.choice(fitting) else { return Some(literal(unit, random)) };
    let [a, b] = step.operands.map(|unit| expression(steps, unit, random.u32(..depth), random));
    let (a, b, operator) = (a?, b?, step.operator);
    let text = format!("{operator:?}({}, {}) in {unit}", a.text, b.text);

    let exact = Some(operator.apply(a.exact.clone(), b.exact.clone())).filter(|exact| !exact.is_zero())?;
    let weight = |operand: &Worked| match operator {
        Operator::Add | Operator::Subtract => (&operand.exact / &exact).abs().to_f64().unwrap(),
        _ => 1.0,
    };
    let roundings = weight(&a) * (a.roundings + ROUNDINGS_A_STEP) + weight(&b) * (b.roundings + ROUNDINGS_A_STEP);

    let rounding = random.choice(ROUNDINGS).unwrap();
    let integer = a.integer.zip(b.integer).and_then(|(a, b)| {
        let integer = (step.on_integers)(a, b, rounding);
        assert_eq!(integer, in_whole_units(step, [a, b], rounding), "{text}, from {a} and {b}, {rounding:?}");
        integer
    });
    let float = (step.on_floats)(a.float, b.float);
    let (precise, compact) = (operator.apply(a.precise, b.precise), operator.apply(a.compact, b.compact));
    Some(Worked { text, exact, roundings, float, integer, precise, compact })
}

#[test]
fn every_kind_of_arithmetic_agrees_with_fractions() {
    const CASES: usize = 3000;
    let (steps, mut random) = (all_steps(), Rng::with_seed(12));
    let (mut compared, mut whole) = (0, 0);
    for _ in 0..CASES {
        let name = random.choice(&steps).unwrap().result;
        let Some(worked) = expression(&steps, name, 5, &mut random) else { continue };
        let (right, unit) = ((&worked.exact / size_of(name)).to_f64().unwrap(), name.parse::<PreciseUnit>().unwrap());
        for (kind, found, precision) in [
            ("typed", worked.float, f64::EPSILON),
            ("precise", worked.precise.value_as(unit).unwrap(), f64::EPSILON),
            ("compact", worked.compact.value_as(unit).unwrap(), f32::EPSILON.into()),
        ] {
            let allowed = right.abs() * worked.roundings * precision / 2.0;
            assert!((found - right).abs() <= allowed, "{kind}: {} is {right}, not {found}", worked.text);
        }
        compared += usize::from(worked.roundings < 1000.0);
        whole += usize::from(worked.integer.is_some_and(|integer| integer != 0));
    }
    assert!(compared > CASES * 9 / 10 && whole > CASES / 2, "too few cases tell anything: {compared} and {whole}");
}
