//! How serde stores an interval: as its text for people, and otherwise as both ends, whether each is included, and the unit.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use units_data::interval::RawInterval;

use super::Interval;
use crate::stored::{self, Stored};
use crate::unit::PreciseUnit;

impl Stored for Interval {
    const EXAMPLE: &'static str = "10 to 20 m";

    type Compact = (f64, f64, bool, bool, <PreciseUnit as Stored>::Compact);

    fn compact(self) -> Self::Compact {
        let RawInterval { ends: [lower, upper], includes: [has_lower, has_upper], .. } = self.0;
        (lower, upper, has_lower, has_upper, self.unit().compact())
    }

    fn from_compact<E: de::Error>((lower, upper, has_lower, has_upper, unit): Self::Compact) -> Result<Self, E> {
        let unit = PreciseUnit::from_compact(unit)?;
        let interval = RawInterval::new([lower, upper], [has_lower, has_upper], unit.to_raw());
        interval.filter(|_| unit.is_valid()).map(Self).ok_or_else(|| E::custom("no value lies in this interval"))
    }

    fn has_text(self) -> bool {
        true
    }
}

impl Serialize for Interval {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        stored::serialize(*self, self, serializer)
    }
}

impl<'de> Deserialize<'de> for Interval {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        stored::deserialize(str::parse, deserializer)
    }
}
