//! Times to and from chrono's `TimeDelta`.

use chrono_0_4::TimeDelta;

use super::duration::{NANOSECONDS_PER_SECOND, Nano, Ticks, conversions};

const SECOND: i128 = NANOSECONDS_PER_SECOND as i128;

impl Ticks for TimeDelta {
    const NAME: &'static str = "TimeDelta";
    type Tick = Nano;
    type Count = i128;

    #[inline]
    fn ticks(self) -> i128 {
        i128::from(self.num_seconds()) * SECOND + i128::from(self.subsec_nanos())
    }

    #[inline]
    fn from_ticks(nanoseconds: i128) -> Option<Self> {
        let seconds = i64::try_from(nanoseconds.div_euclid(SECOND)).ok()?;
        Self::new(seconds, nanoseconds.rem_euclid(SECOND) as u32)
    }
}

conversions!([] TimeDelta, Time);
