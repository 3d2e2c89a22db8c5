//! Finding a key among the rising keys of a table.

use core::cmp::Ordering;

use units_data::model::dimension::ZeroPoint;

use crate::typed::convert::frame::Frame;
use crate::typed::convert::interpolate::Share;
use crate::typed::dimension::Dimension;
use crate::typed::number::{self, Number, Primitive};
use crate::typed::scale::Scale;
use crate::typed::value::{AnyValue, FrameOf, ValueKind, from_number, to_number};

/// The keys of a table, which also has values of the type `V`.
#[derive(Clone, Copy)]
pub(super) enum Axis<'a, K, V> {
    /// As a grid stores them.
    Alone(&'a [K]),
    /// Each beside its value.
    InRows(&'a [(K, V)]),
}

/// Where a key lies on an axis, for values that are stored as `Y`.
#[derive(Clone, Copy)]
pub(super) struct Position<Y> {
    /// The index of the listed key below it.
    pub below: usize,
    /// The index of the listed key above it. For a key that is listed, both indices are its own.
    pub above: usize,
    /// How far it is from the one to the other.
    pub share: Share<Y>,
    /// Whether it lies beyond an end of the axis. The other fields then describe that end.
    pub is_outside: bool,
}

impl<Y: Number> Position<Y> {
    /// That of the listed key at `index`.
    #[inline(always)]
    pub const fn on(index: usize) -> Self {
        Self { below: index, above: index, share: Share::NONE, is_outside: false }
    }
}

impl<K: AnyValue, V: AnyValue> Axis<'_, K, V> {
    #[inline(always)]
    const fn len(self) -> usize {
        match self {
            Self::Alone(keys) => keys.len(),
            Self::InRows(rows) => rows.len(),
        }
    }

    #[inline(always)]
    const fn key(self, index: usize) -> K::Number {
        to_number(match self {
            Self::Alone(keys) => keys[index],
            Self::InRows(rows) => rows[index].0,
        })
    }

    /// Whether there is a key, and the keys are finite and rise by finite steps.
    pub const fn rises(self) -> bool {
        if self.len() == 0 || !number::is_finite(self.key(0)) {
            return false;
        }
        let mut index = 1;
        while index < self.len() {
            let (previous, key) = (self.key(index - 1), self.key(index));
            let rises = matches!(number::order(previous, key), Some(Ordering::Less));
            if !rises || (K::Number::IS_FLOAT && !number::is_finite(number::distance(previous, key))) {
                return false;
            }
            index += 1;
        }
        true
    }

    /// Where `key` lies on this axis, which [`rises`](Self::rises) and is one of `axes`. NaN lies nowhere.
    #[inline(always)]
    pub const fn position(self, key: K, axes: usize) -> Option<Position<V::Number>> {
        let key = to_number(key);
        // A binary search: the keys before `low` are less than `key`, and those from `high` on are greater.
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low + (high - low) / 2;
            match number::order(self.key(middle), key) {
                Some(Ordering::Equal) => return Some(Position::on(middle)),
                Some(Ordering::Less) => low = middle + 1,
                Some(Ordering::Greater) => high = middle,
                None => return None,
            }
        }
        let (below, above) = (low.saturating_sub(1), low);
        if above == 0 || above == self.len() {
            let is_outside = !Self::differ_by_rounding(self.key(below), key);
            return Some(Position { is_outside, ..Position::on(below) });
        }
        let share = Share::between(self.key(below), self.key(above), key, axes);
        Some(Position { below, above, share, is_outside: false })
    }

    /// Whether `key` may be `end`, but for the rounding of floats. The compiler converts 4.1 mm to exactly 0.0041 m,
    /// while `4.1 / 1000.0` at run time is the float just below that.
    #[inline(always)]
    const fn differ_by_rounding(end: K::Number, key: K::Number) -> bool {
        if const { !K::Number::IS_FLOAT } {
            return false;
        }
        // This allows eight roundings of half an epsilon each, enough for a short formula and a conversion.
        let epsilon = if number::is_single::<K::Number>() { f32::EPSILON as f64 } else { f64::EPSILON };
        let size = number::add(number::abs(end), const { number::from_f64(Self::largest_shift()) });
        let allowed = number::multiply(size, number::from_f64(4.0 * epsilon));
        matches!(number::order(number::abs(number::subtract(key, end)), allowed), Some(Ordering::Less))
    }

    /// The largest origin, in the unit of `K`, that a conversion to `K` may have added or taken away. The rounding
    /// error of −268.95 °C as 4.2 K is that of a number near 273, not that of a number near 4.
    const fn largest_shift() -> f64 {
        let bases = <K::Dimension>::DATA;
        let zero = match K::KIND {
            ValueKind::Point(_) if bases.has_same_base(ZeroPoint::CELSIUS) => ZeroPoint::Celsius,
            ValueKind::Point(_) if bases.has_same_base(ZeroPoint::GAUGE) => ZeroPoint::Gauge,
            _ => ZeroPoint::Absolute,
        };
        zero.exact_origin().to_f64().max(FrameOf::<K>::ORIGIN.to_f64().abs()) / <K::Scale>::SIZE.to_f64()
    }
}

/// The value of a table at a key that is NaN.
#[track_caller]
pub(super) const fn not_a_number<V: AnyValue>() -> V {
    assert!(V::Number::IS_FLOAT, "a table of integers has no value at NaN");
    from_number(number::from_f32(f32::NAN))
}
