//! [`Grid`]: linear interpolation over several keys.

use core::fmt;

use super::axis::{Axis, Position, not_a_number};
use super::grid_key::{GridKey, MOST_AXES, count, four_axes, parts};
use crate::typed::convert::interpolate::{Share, interpolate};
use crate::typed::number;
use crate::typed::value::{AnyValue, from_number, to_number};

/// A table with a value `V` for every combination of two to four keys, and straight lines between them.
///
/// Write one with [`grid!`](crate::grid). It works as a [`Lookup`](super::Lookup) does: keys and values are quantities,
/// points or bare numbers, and every method is a `const fn`. Integers use no floats and cannot overflow, and their
/// result is rounded once, to the nearest. Each axis is stored once.
///
/// ```
/// use units::typed::Grid;
/// use units::{grid, quantity};
///
/// type Speed = quantity!("rpm", u16);
/// type Load = quantity!("%", u8);
/// type Pressure = quantity!("kPa", u8);
///
/// static BOOST: Grid<(Speed, Load), Pressure> = grid![
///     "rpm", "%", "bar";
///           0, 50, 100;
///     1000, 0, 0.2, 0.4;
///     3000, 0, 0.6, 1.2;
/// ];
///
/// assert_eq!(BOOST.at((Speed::new(2000), Load::new(75))), Some(Pressure::new(60)));
/// assert_eq!(BOOST.at((Speed::new(9000), Load::new(100))), None);
/// assert_eq!(BOOST.clamped((Speed::new(9000), Load::new(100))), Pressure::new(120));
/// ```
///
/// `Values` is the reference to the values. It needs naming only for a grid that is not `'static`, such as a
/// calibration that was read at start-up: `Grid<K, V, &'a [V]>`. With the feature `alloc`, an `OwnedGrid` is built
/// from rows in any order.
pub struct Grid<K: GridKey, V, Values: Slice<V> = &'static [V]> {
    /// Each has at least one key, and its keys rise.
    axes: Values::Axes<K>,
    /// One for each combination of keys.
    values: Values,
}

/// A reference to values. It gives the axes its lifetime, so that a `'static` grid need not name one.
pub trait Slice<V>: Copy {
    type Axes<K: GridKey>: Copy;
}

impl<'a, V> Slice<V> for &'a [V] {
    type Axes<K: GridKey> = K::Axes<'a>;
}

impl<'a, K: GridKey, V: AnyValue> Grid<K, V, &'a [V]> {
    /// The grid with these axes and values. The values are in the order of nested loops over the axes, so the last key
    /// changes fastest.
    ///
    /// ```
    /// use units::typed::Grid;
    ///
    /// // With the type named before `new`, the compiler turns the arrays into slices.
    /// type Sums = Grid<(u8, u8), u8>;
    /// const SUMS: Sums = Sums::new((&[10, 20], &[1, 2, 3]), &[11, 12, 13, 21, 22, 23]);
    /// assert_eq!(SUMS.at((15, 2)), Some(17));
    /// ```
    ///
    /// # Panics
    ///
    /// Unless each axis has finite keys that rise, and there is one value for each combination of keys. In a `const`
    /// or a `static`, that is a compile error.
    #[track_caller]
    pub const fn new(axes: K::Axes<'a>, values: &'a [V]) -> Self {
        let grid = Self::from_checked(axes, values);
        assert!(grid.axes_rise(), "each axis of a `Grid` needs keys that rise, by finite steps");
        assert!(grid.is_complete(), "a `Grid` needs one value for each combination of keys");
        grid
    }

    /// The grid with these axes and values, or `None` where [`new`](Self::new) would panic.
    ///
    /// ```
    /// use units::typed::Grid;
    ///
    /// assert!(Grid::<(u8, u8), u8>::checked_new((&[10, 20], &[1, 2]), &[11, 12, 21]).is_none());
    /// ```
    #[must_use]
    pub const fn checked_new(axes: K::Axes<'a>, values: &'a [V]) -> Option<Self> {
        let grid = Self::from_checked(axes, values);
        if grid.axes_rise() && grid.is_complete() { Some(grid) } else { None }
    }

    /// The grid with axes and values that the caller checks.
    pub(super) const fn from_checked(axes: K::Axes<'a>, values: &'a [V]) -> Self {
        Self { axes, values }
    }

    /// The keys of each axis, in rising order.
    ///
    /// ```
    /// use units::{grid, typed::Grid};
    ///
    /// const GAIN: Grid<(u8, u8), u8> = grid!["1", "1", "1"; 2, 1; 10, 5, 6];
    /// assert_eq!(GAIN.axes().1, [1, 2]);
    /// assert_eq!(GAIN.values(), [6, 5]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn axes(&self) -> K::Axes<'a> {
        self.axes
    }

    /// The values, in the order that [`new`](Self::new) takes them.
    #[inline]
    #[must_use]
    pub const fn values(&self) -> &'a [V] {
        self.values
    }

    /// The value at `key`; `None` if a part of that is beyond the ends of its axis, or NaN.
    ///
    /// A float that misses an end only by the rounding of a conversion counts as that end.
    #[must_use]
    pub const fn at(&self, key: K) -> Option<V> {
        match self.positions(key) {
            Some(positions @ [a, b, c, d]) if !(a.is_outside || b.is_outside || c.is_outside || d.is_outside) => {
                Some(self.value(&positions))
            }
            _ => None,
        }
    }

    /// The value at `key`, with each part of that held between the ends of its axis. A part that is NaN gives NaN.
    ///
    /// # Panics
    ///
    /// If a part of `key` is NaN and the values are integers, which have no NaN.
    #[must_use]
    #[track_caller]
    pub const fn clamped(&self, key: K) -> V {
        match self.positions(key) {
            Some(positions) => self.value(&positions),
            None => not_a_number(),
        }
    }

    const fn axes_rise(&self) -> bool {
        let (a, b, c, d) = four_axes::<K>(self.axes);
        Axis::<_, V>::Alone(a).rises()
            && Axis::<_, V>::Alone(b).rises()
            && (count::<K>() < 3 || Axis::<_, V>::Alone(c).rises())
            && (count::<K>() < 4 || Axis::<_, V>::Alone(d).rises())
    }

    const fn is_complete(&self) -> bool {
        let mut combinations = 1_usize;
        let mut axis = 0;
        while axis < count::<K>() {
            combinations = combinations.saturating_mul(self.lengths()[axis]);
            axis += 1;
        }
        combinations == self.values.len()
    }

    #[inline(always)]
    const fn lengths(&self) -> [usize; MOST_AXES] {
        let (a, b, c, d) = four_axes::<K>(self.axes);
        [a.len(), b.len(), c.len(), d.len()]
    }

    /// Where each part of `key` lies on its axis, unless one is NaN.
    #[inline(always)]
    const fn positions(&self, key: K) -> Option<[Position<V::Number>; MOST_AXES]> {
        let (axes, (a, b, c, d)) = (four_axes::<K>(self.axes), parts(key));
        match [
            Self::position(axes.0, Some(a)),
            Self::position(axes.1, Some(b)),
            Self::position(axes.2, c),
            Self::position(axes.3, d),
        ] {
            [Some(a), Some(b), Some(c), Some(d)] => Some([a, b, c, d]),
            _ => None,
        }
    }

    #[inline(always)]
    const fn position<Part: AnyValue>(axis: &[Part], part: Option<Part>) -> Option<Position<V::Number>> {
        match part {
            Some(part) => Axis::<Part, V>::Alone(axis).position(part, count::<K>()),
            None => Some(Position::on(0)),
        }
    }

    #[inline(always)]
    const fn value(&self, positions: &[Position<V::Number>; MOST_AXES]) -> V {
        let (axes, lengths) = (const { count::<K>() }, self.lengths());
        let mut corners = [number::from_i128(0); 1 << MOST_AXES];
        let mut shares = [Share::NONE; MOST_AXES];
        let mut corner = 0;
        while corner < 1 << axes {
            let mut index = 0;
            let mut axis = 0;
            while axis < axes {
                let Position { below, above, share, .. } = positions[axis];
                index = index * lengths[axis] + if corner >> axis & 1 == 1 { above } else { below };
                shares[axis] = share;
                axis += 1;
            }
            corners[corner] = to_number(self.values[index]);
            corner += 1;
        }
        from_number(interpolate::<K, _>(corners.split_at_mut(1 << axes).0, shares.split_at(axes).0))
    }
}

impl<K: GridKey, V, Values: Slice<V>> Copy for Grid<K, V, Values> {}

impl<K: GridKey, V, Values: Slice<V>> Clone for Grid<K, V, Values> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, K: GridKey<Axes<'a>: fmt::Debug>, V: fmt::Debug> fmt::Debug for Grid<K, V, &'a [V]> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grid").field("axes", &self.axes).field("values", &self.values).finish()
    }
}
