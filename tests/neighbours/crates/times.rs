//! chrono's, jiff's and fugit's times.

use chrono::TimeDelta;
use fugit::{HertzU32, KilohertzU64, MillisDurationU32, TimerDurationU64};
use jiff::SignedDuration;
use units::quantity;
use units::typed::QuantityErrorKind::{self, Inexact, OutOfRange};
use units::typed::{Hertz, QuantityError, Seconds};

fn kind<T: std::fmt::Debug>(result: Result<T, QuantityError>) -> QuantityErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn signed_times_convert_both_ways() {
    for nanoseconds in [0, 1, -1, 999_999_999, -1_500_000_000, i64::MAX, i64::MIN] {
        let ours = quantity!(nanoseconds "ns", i64);
        assert_eq!(ours.try_into(), Ok(TimeDelta::nanoseconds(nanoseconds)));
        assert_eq!(ours.try_into(), Ok(SignedDuration::from_nanos(nanoseconds)));
        assert_eq!(TimeDelta::nanoseconds(nanoseconds).try_into(), Ok(ours));
        assert_eq!(SignedDuration::from_nanos(nanoseconds).try_into(), Ok(ours));
    }
    assert_eq!(<quantity!("h", f32)>::from(TimeDelta::minutes(-90)), quantity!(-1.5 "h", f32));
    assert_eq!(quantity!(-1.5 "h").try_into(), Ok(SignedDuration::from_mins(-90)));
    assert_eq!(quantity!(-0.1 "s").try_into(), Ok(TimeDelta::milliseconds(-100)));
}

#[test]
fn a_long_time_keeps_its_fraction() {
    let time = quantity!(-4_000_000_000.25 "s");
    assert_eq!(time.try_into(), Ok(SignedDuration::new(-4_000_000_000, -250_000_000)));
    assert_eq!(Seconds::<f64>::from(SignedDuration::new(-4_000_000_000, -250_000_000)), time);
    assert_eq!(TimeDelta::MAX.try_into(), Ok(quantity!(i64::MAX "ms", i64)));
    assert_eq!(<quantity!("ns", i128)>::try_from(SignedDuration::MIN).unwrap().try_into(), Ok(SignedDuration::MIN));
}

#[test]
fn what_does_not_fit_is_an_error() {
    assert_eq!(kind(Seconds::<i32>::try_from(TimeDelta::milliseconds(1500))), Inexact);
    assert_eq!(kind(Seconds::<u32>::try_from(SignedDuration::from_secs(-1))), OutOfRange);
    assert_eq!(kind(TimeDelta::try_from(quantity!(1 "ps", i64))), Inexact);
    assert_eq!(kind(TimeDelta::try_from(quantity!(i64::MAX "s", i64))), OutOfRange);
    for seconds in [f64::NAN, f64::INFINITY, -1e19] {
        assert_eq!(kind(SignedDuration::try_from(Seconds::new(seconds))), OutOfRange);
    }
}

#[test]
fn ticks_convert_exactly() {
    type Ticks = TimerDurationU64<32_768>;
    assert_eq!(Ticks::try_from(quantity!(125 "ms", u16)).unwrap().as_ticks(), 4096);
    assert_eq!(Ticks::from_ticks(4096).try_into(), Ok(quantity!(125 "ms", u16)));
    assert_eq!(Seconds::<f32>::from(Ticks::from_ticks(4096)), quantity!(0.125 "s", f32));
    assert_eq!(Ticks::try_from(quantity!(1 "ms")).unwrap().as_ticks(), 33);
    assert_eq!(kind(Ticks::try_from(quantity!(1 "ms", u16))), Inexact);
    assert_eq!(kind(<quantity!("us", u64)>::try_from(Ticks::from_ticks(1))), Inexact);
    assert_eq!(kind(MillisDurationU32::try_from(quantity!(-1 "s", i8))), OutOfRange);

    let error = MillisDurationU32::try_from(quantity!(50 "day", u8)).unwrap_err();
    assert_eq!(error.to_string(), "the value in ms is out of the range of u32");
}

#[test]
fn rates_are_frequencies() {
    assert_eq!(HertzU32::try_from(quantity!(72 "MHz", u8)).unwrap().to_raw(), 72_000_000);
    assert_eq!(KilohertzU64::from_raw(400).try_into(), Ok(quantity!(400_000 "Hz", u32)));
    assert_eq!(Hertz::<f64>::from(KilohertzU64::from_raw(400)), quantity!(0.4 "MHz"));
    assert_eq!(kind(KilohertzU64::try_from(quantity!(115_200 "Hz", u32))), Inexact);
}
