//! [`Lookup`]: linear interpolation in a table.

use core::fmt;
use core::marker::PhantomData;

use super::axis::{Axis, Position, not_a_number};
use crate::typed::convert::interpolate::{Gaps, interpolate, largest_gap};
use crate::typed::value::{AnyValue, from_number, to_number};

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
/// that was read at start-up: `Lookup<K, V, &'a [(K, V)]>`. With the feature `alloc`, an `OwnedLookup` sorts and keeps
/// such rows. For several keys there is [`Grid`](super::Grid).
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
        if Axis::InRows(rows).rises() { Some(Self::from_checked(rows)) } else { None }
    }

    /// The table with rows that have been checked.
    pub(super) const fn from_checked(rows: &'a [(K, V)]) -> Self {
        Self { rows, columns: PhantomData }
    }

    /// The rows, in rising order of their keys.
    #[inline]
    #[must_use]
    pub const fn rows(&self) -> &'a [(K, V)] {
        self.rows
    }

    /// The value at `key`; `None` if that is below the first key, above the last, or NaN.
    ///
    /// A float that misses an end only by the rounding of a conversion counts as that end.
    ///
    /// ```
    /// use units::typed::Lookup;
    /// use units::{quantity, table};
    ///
    /// const GAIN: Lookup<quantity!("m"), f64> = Lookup::new(&table!["mm", "1"; 4.1, 1; 9, 2]);
    /// assert_eq!(GAIN.at(quantity!(4.1 "mm").convert()), Some(1.0));
    /// assert_eq!(GAIN.at(quantity!(4.099 "mm").convert()), None);
    /// ```
    #[must_use]
    // On a small part, this frees its stack again before the caller goes on to print.
    #[cfg_attr(target_os = "none", inline(never))]
    pub const fn at(&self, key: K) -> Option<V> {
        match Axis::InRows(self.rows).position(key, 1) {
            Some(position) if !position.is_outside => Some(self.value(position)),
            _ => None,
        }
    }

    /// The value at `key`, or outside the table that of its nearer end. A key that is NaN gives NaN.
    ///
    /// # Panics
    ///
    /// If `key` is NaN and the values are integers, which have no NaN.
    #[must_use]
    #[track_caller]
    pub const fn clamped(&self, key: K) -> V {
        match Axis::InRows(self.rows).position(key, 1) {
            Some(position) => self.value(position),
            None => not_a_number(),
        }
    }

    #[inline(always)]
    const fn value(&self, position: Position<V::Number>) -> V {
        let mut corners = [to_number(self.rows[position.below].1), to_number(self.rows[position.above].1)];
        from_number(interpolate::<Self, _>(&mut corners, &[position.share]))
    }
}

impl<K: AnyValue, V, Rows> Gaps for Lookup<K, V, Rows> {
    const LARGEST_PRODUCT: u128 = largest_gap::<K::Number>(1);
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
