//! Gains and levels.

use static_assertions::assert_not_impl_any;
use units::typed::QuantityErrorKind::{Inexact, OutOfRange, WrongUnit};
use units::typed::{Rounding, Spellings};
use units::{PreciseMeasurement, measure, point, quantity, show, spellings, table};

type Dbm = point!("dBm");

assert_not_impl_any!(Dbm: std::ops::Add<Dbm>, std::ops::Mul<f64>, PartialEq<quantity!("dB")>);
assert_not_impl_any!(Dbm: std::ops::Sub<point!("dBV")>, PartialEq<point!("dBm/Hz")>, PartialEq<point!("dBFS")>);
assert_not_impl_any!(Dbm: std::ops::Add<quantity!("dBd")>, std::ops::Add<quantity!("dB/km")>);
assert_not_impl_any!(point!("dBA"): PartialEq<point!("dBC")>, PartialEq<point!("dBSPL")>);
assert_not_impl_any!(quantity!("dB"): std::ops::Add<f64>);

fn is_near(value: f64, expected: f64) -> bool {
    (value - expected).abs() <= 1e-14 * expected.abs().max(1.0)
}

#[test]
fn a_link_budget_adds_up() {
    let received = point!(20 "dBm") + quantity!(12 "dBi") - quantity!(0.25 "dB/km") * quantity!(64 "km");
    assert_eq!(received, point!(16 "dBm"));
    assert_eq!(received - point!(-30 "dBW"), quantity!(16 "dB"));
    assert_eq!(quantity!(3 "dB") + quantity!(2 "dBi") + quantity!(1 "bel"), quantity!(15 "dB"));
    assert_eq!(point!(60 "dBA") - point!(54 "dBA"), quantity!(6 "dB"));
    assert!(is_near(quantity!(1 "Np").value_in::<quantity!("dB")>(), 20.0 / 10_f64.ln()));
    assert!(is_near((quantity!(2 "Np/km") * quantity!(500 "m")).value_in::<quantity!("Np")>(), 1.0));
}

#[test]
fn levels_convert_by_their_references() {
    assert_eq!(point!(10.1 "dBm").value_in::<point!("dBW")>(), 10.1 - 30.0);
    assert_eq!(point!(0 "dBV").value_in::<point!("dBuV")>(), 120.0);
    assert_eq!(point!(-174 "dBm/Hz").value_in::<point!("dBm/MHz")>(), -114.0);
    assert_eq!(point!(-100 "dBc/Hz").value_in::<point!("dBc/kHz")>(), -70.0);
    assert_eq!(point!(9.5 "BSPL").value_in::<point!("dBSPL")>(), 95.0);
    assert!(is_near(point!(0 "dBu").value_in::<point!("dBV")>(), 10.0 * 0.6_f64.log10()));
    assert!(is_near(point!(0 "dBSPL").value_in::<point!("dB*uPa")>(), 20.0 * 20_f64.log10()));
}

#[test]
fn integer_levels_are_const_and_exact() {
    const SENT: point!("dBm", i8) = point!(-10 "dBW", i8).convert();
    const RECEIVED: point!("dBm", i8) = SENT.minus(quantity!(90 "dB", i8));
    const MARGIN: quantity!("dB", i8) = RECEIVED.since(point!(-120 "dBW", i8));
    assert_eq!((RECEIVED, MARGIN), (point!(-70 "dBm", i8), quantity!(20 "dB", i8)));
    assert_eq!(point!(4 "dBu", i8) - point!(-2 "dBu", i8), quantity!(6 "dB", i8));
    assert_eq!(point!(9 "BSPL", u8).value_in::<point!("dBSPL", u8)>(), 90);
    assert_eq!(point!(4 "dBu", i8).checked_convert::<point!("dBV", i8)>(), None);
    assert_eq!(point!(4 "dBu", i8).convert_rounded::<point!("dBV", i8)>(Rounding::Nearest), point!(2 "dBV", i8));
}

#[test]
fn levels_cross_to_powers_and_amplitudes() {
    assert_eq!(point!(20 "dBW").to_linear::<quantity!("kW")>(), quantity!(0.1 "kW"));
    assert_eq!(point!(20 "dBV").to_linear::<quantity!("V")>(), quantity!(10 "V"));
    assert_eq!(point!(120 "dBuV/m", u8).to_linear::<quantity!("V/m")>(), quantity!(1 "V/m"));
    assert!(is_near(point!(10 "BSPL").to_linear::<quantity!("Pa")>().value_in::<quantity!("Pa")>(), 2.0));
    assert_eq!(point!(30 "dBHz").to_linear::<quantity!("kHz")>(), quantity!(1 "kHz"));
    assert_eq!(Dbm::from_linear(quantity!(1 "W", i32)), point!(30 "dBm"));
    assert_eq!(<point!("dBV", f32)>::from_linear(quantity!(100 "V", f32)), point!(40 "dBV", f32));
    assert_eq!(Dbm::from_linear(quantity!(0 "W")).value_in::<Dbm>(), f64::NEG_INFINITY);
    assert!(Dbm::from_linear(quantity!(-1 "W")).is_nan());
}

#[test]
fn every_level_goes_to_run_time_and_text_and_back() {
    macro_rules! levels {
        ($($unit:literal)*) => {$({
            type Level = point!($unit);
            let level = Level::new(-2.7);
            assert_eq!(level.to_string(), concat!("-2.7 ", $unit));
            assert_eq!(level.to_string().parse(), Ok(level));
            assert_eq!(concat!("7 ", $unit).parse(), Ok(point!(7 $unit, i8)));
            assert!(level.unit().is_exactly_the_same(units::unit!($unit)), $unit);
            assert_eq!(Level::try_from(PreciseMeasurement::from(level)), Ok(level));
            assert_eq!(serde_json::from_str::<Level>(&serde_json::to_string(&level).unwrap()).unwrap(), level);
        })*};
    }
    levels!("dBm" "dBW" "dBV" "dBu" "dBuV/m" "dBm/Hz" "dBW/m^2" "dBSPL" "BSPL" "dBHz" "dBK" "dBZ" "dBsm");
    levels!("dBA" "dBC" "dBc" "dBc/Hz" "dBFS" "LUFS" "phon");
}

#[test]
fn a_level_reads_its_like_and_its_quantity() {
    assert_eq!("-70.3 dBW".parse(), Ok(point!(-40.3 "dBm")));
    assert_eq!("0 dBW".parse(), Ok(point!(30 "dBm", i8)));
    assert_eq!("100 mW".parse(), Ok(point!(20 "dBm", i8)));
    assert_eq!(<quantity!("0.1 dB", u8)>::try_from(measure!(0.3 "dB")), Ok(quantity!(3 "0.1 dB", u8)));
    for (text, kind) in [("0.5 dBm", Inexact), ("2 mW", Inexact), ("100 dBW", OutOfRange), ("0 W", OutOfRange)] {
        assert_eq!(text.parse::<point!("dBm", i8)>().unwrap_err().kind(), kind, "{text}");
    }
    for text in ["3 dB", "3 dBV", "3", "60 dBA", "3 dBm/Hz"] {
        assert_eq!(text.parse::<Dbm>().unwrap_err().kind(), WrongUnit, "{text}");
    }
    for text in ["3 dBm", "2", "50 %", "3 dBA", "3 dB/km"] {
        assert_eq!(text.parse::<quantity!("dB")>().unwrap_err().kind(), WrongUnit, "{text}");
    }
}

#[test]
fn tables_and_firmware_text_take_levels() {
    type Limit = (point!("dBm", i8), quantity!("dB", u8));
    const LIMITS: [Limit; 1] = table!["dBW", "bel"; -10, 2];
    assert_eq!(LIMITS[0], (point!(20 "dBm", i8), quantity!(20 "dB", u8)));
    assert_eq!(show!(point!(20 "dBm", i8), "dBW").to_string(), "-10 dBW");
    const POWER: Spellings<Dbm> = spellings!["dBm", "dBW"];
    assert_eq!(POWER.parse("-10 dBW"), Ok(point!(20 "dBm")));
}
