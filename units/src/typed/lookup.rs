//! [`Lookup`]: linear interpolation in a table.

use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;

use super::convert::interpolate::interpolate;
use super::number::{self, Primitive};
use super::value::{AnyValue, from_number, to_number};

/// A table of keys `K` and values `V`, with straight lines between its rows.
///
/// Keys and values are quantities, points or bare numbers, in any storage. Integers use no floats and cannot overflow,
/// and a result between two of them is rounded to the nearer. Every method is a `const fn`.
///
/// ```
/// use units::typed::Lookup;
/// use units::{point, quantity};
///
/// type Millivolts = quantity!("mV", i32);
/// type Temperature = point!("degC", i16);
///
/// const SENSOR: Lookup<Millivolts, Temperature> = Lookup::new(&[
///     (Millivolts::new(100), Temperature::new(-40)),
///     (Millivolts::new(1000), Temperature::new(25)),
///     (Millivolts::new(3300), Temperature::new(125)),
/// ]);
///
/// assert_eq!(SENSOR.at(Millivolts::new(2150)), Some(Temperature::new(75)));
/// assert_eq!(SENSOR.at(Millivolts::new(3301)), None);
/// assert_eq!(SENSOR.clamped(Millivolts::new(3301)), Temperature::new(125));
/// ```
///
/// `Rows` is the reference to the rows. It needs naming only for rows that are not `'static`, such as a calibration
/// that was read at start-up: `Lookup<K, V, &'a [(K, V)]>`.
pub struct Lookup<K, V, Rows = &'static [(K, V)]> {
    /// There is at least one, and the keys rise.
    rows: Rows,
    columns: PhantomData<fn(K) -> V>,
}

impl<'a, K: AnyValue, V: AnyValue> Lookup<K, V, &'a [(K, V)]> {
    /// The table with these rows.
    ///
    /// # Panics
    ///
    /// If there is no row, or unless the keys are finite and each is above the one before. In a `const` or a `static`,
    /// that is a compile error.
    ///
    /// ```compile_fail,E0080
    /// const FALLING: units::typed::Lookup<i32, i32> = units::typed::Lookup::new(&[(2, 0), (1, 10)]);
    /// ```
    #[track_caller]
    pub const fn new(rows: &'a [(K, V)]) -> Self {
        match Self::checked_new(rows) {
            Some(table) => table,
            None if rows.is_empty() => panic!("a `Lookup` needs at least one row"),
            None => panic!("the keys of a `Lookup` must rise from row to row, by finite steps"),
        }
    }

    /// The table with these rows, or `None` where [`new`](Self::new) would panic.
    ///
    /// ```
    /// use units::quantity;
    /// use units::typed::Lookup;
    ///
    /// let mut calibration = [(410_u16, quantity!(0 "g")), (3690, quantity!(500 "g"))];
    /// assert_eq!(Lookup::checked_new(&calibration).and_then(|scale| scale.at(2050)), Some(quantity!(250 "g")));
    ///
    /// calibration.reverse();
    /// assert!(Lookup::checked_new(&calibration).is_none());
    /// ```
    #[must_use]
    pub const fn checked_new(rows: &'a [(K, V)]) -> Option<Self> {
        let [(first, _), later @ ..] = rows else { return None };
        let mut previous = to_number(*first);
        if !number::is_finite(previous) {
            return None;
        }
        let mut rest = later;
        while let [(key, _), later @ ..] = rest {
            let key = to_number(*key);
            let rises = matches!(number::order(previous, key), Some(Ordering::Less));
            if !rises || (K::Number::IS_FLOAT && !number::is_finite(number::distance(previous, key))) {
                return None;
            }
            previous = key;
            rest = later;
        }
        Some(Self { rows, columns: PhantomData })
    }

    /// The rows, in rising order of their keys.
    #[inline]
    #[must_use]
    pub const fn rows(&self) -> &'a [(K, V)] {
        self.rows
    }

    /// The value at `key`; `None` if that is below the first key, above the last, or NaN.
    #[must_use]
    pub const fn at(&self, key: K) -> Option<V> {
        let key = to_number(key);
        // A binary search, in which each row that is tried becomes the nearest one known on its side.
        let (mut below, mut above) = (None, None);
        let mut between = self.rows;
        while let (lower, [(tried, value), higher @ ..]) = between.split_at(between.len() / 2) {
            let row = (to_number(*tried), to_number(*value));
            match number::order(row.0, key) {
                Some(Ordering::Equal) => return Some(*value),
                Some(Ordering::Less) => (below, between) = (Some(row), higher),
                Some(Ordering::Greater) => (above, between) = (Some(row), lower),
                None => return None,
            }
        }
        let (Some(below), Some(above)) = (below, above) else { return None };
        Some(from_number(interpolate(below, above, key)))
    }

    /// The value at `key`, or outside the table that of its nearer end. A key that is NaN gives NaN.
    ///
    /// # Panics
    ///
    /// If `key` is NaN and the values are integers, which have no NaN.
    #[must_use]
    #[track_caller]
    pub const fn clamped(&self, key: K) -> V {
        if let Some(value) = self.at(key) {
            return value;
        }
        let (first, last) = (self.rows[0], self.rows[self.rows.len() - 1]);
        match number::order(to_number(key), to_number(first.0)) {
            Some(Ordering::Less) => first.1,
            Some(_) => last.1,
            None if V::Number::IS_FLOAT => from_number(number::from_f32(f32::NAN)),
            None => panic!("a `Lookup` of integers has no value at NaN"),
        }
    }
}

impl<K, V, Rows: Copy> Copy for Lookup<K, V, Rows> {}

impl<K, V, Rows: Copy> Clone for Lookup<K, V, Rows> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V, Rows: fmt::Debug> fmt::Debug for Lookup<K, V, Rows> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lookup").field(&self.rows).finish()
    }
}
