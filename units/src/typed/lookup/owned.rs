//! Tables that are built at run time, from rows in any order.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use super::axis::Axis;
use super::grid::Grid;
use super::grid_key::{GridKey, MOST_AXES, count, own_axes, parts};
use super::one_key::Lookup;
use crate::typed::number;
use crate::typed::value::{AnyValue, to_number};

/// A [`Lookup`] that owns its rows, such as those read from a file. Needs the feature `alloc`.
///
/// ```
/// use units::typed::OwnedLookup;
/// use units::{point, quantity};
///
/// let rows = [(quantity!(10 "kohm"), point!(25 "degC")), (quantity!(4 "kohm"), point!(49 "degC"))];
/// let thermistor = OwnedLookup::from_rows(rows)?;
/// assert_eq!(thermistor.at(quantity!(7 "kohm")), Some(point!(37 "degC")));
/// assert_eq!(thermistor.clamped(quantity!(1 "kohm")), point!(49 "degC"));
/// assert_eq!(thermistor.as_lookup().rows()[0], rows[1]);
/// # Ok::<(), units::typed::RowsError>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedLookup<K, V> {
    rows: Vec<(K, V)>,
}

impl<K: AnyValue, V: AnyValue> OwnedLookup<K, V> {
    /// The table with these rows, which may be in any order.
    ///
    /// # Errors
    ///
    /// If there is no row, a key is not finite, or two rows have the same key.
    pub fn from_rows(rows: impl IntoIterator<Item = (K, V)>) -> Result<Self, RowsError> {
        let rows: Vec<(K, V)> = rows.into_iter().collect();
        let mut layout = Layout::new(rows.len());
        layout.add_axis(rows.iter().map(|(key, _)| *key))?;
        Ok(Self { rows: layout.order()?.map(|row| rows[row]).collect() })
    }

    /// The table as a [`Lookup`], for code that takes a constant one too.
    #[must_use]
    pub fn as_lookup(&self) -> Lookup<K, V, &[(K, V)]> {
        Lookup::from_checked(&self.rows)
    }

    /// What [`Lookup::at`] gives.
    #[must_use]
    pub fn at(&self, key: K) -> Option<V> {
        self.as_lookup().at(key)
    }

    /// What [`Lookup::clamped`] gives.
    ///
    /// # Panics
    ///
    /// If `key` is NaN and the values are integers.
    #[must_use]
    #[track_caller]
    pub fn clamped(&self, key: K) -> V {
        self.as_lookup().clamped(key)
    }
}

/// A [`Grid`] that owns its axes and values, such as those read from a file. Needs the feature `alloc`.
///
/// ```
/// use units::typed::OwnedGrid;
/// use units::{point, quantity};
///
/// let (cold, warm) = (point!(0 "degC", i8), point!(20 "degC", i8));
/// let (low, full) = (quantity!(20 "%", u8), quantity!(100 "%", u8));
/// let cell = OwnedGrid::from_rows([
///     ((warm, full), quantity!(20 "mohm")),
///     ((cold, low), quantity!(80 "mohm")),
///     ((cold, full), quantity!(50 "mohm")),
///     ((warm, low), quantity!(30 "mohm")),
/// ])?;
/// assert_eq!(cell.at((point!(10 "degC", i8), quantity!(60 "%", u8))), Some(quantity!(45 "mohm")));
/// assert_eq!(cell.clamped((point!(45 "degC", i8), full)), quantity!(20 "mohm"));
/// assert_eq!(cell.as_grid().axes().0, [cold, warm]);
/// # Ok::<(), units::typed::RowsError>(())
/// ```
#[derive(Clone)]
pub struct OwnedGrid<K: GridKey, V> {
    /// An axis is empty if `K` lacks that part.
    #[expect(clippy::type_complexity, reason = "it spells `K` out")]
    axes: (Vec<K::A>, Vec<K::B>, Vec<K::C>, Vec<K::D>),
    values: Vec<V>,
}

impl<K: GridKey, V: AnyValue> OwnedGrid<K, V> {
    /// The grid with these rows: one for each combination of the keys, in any order.
    ///
    /// # Errors
    ///
    /// If there is no row, a key is not finite, or a combination of keys is missing or has two rows.
    pub fn from_rows(rows: impl IntoIterator<Item = (K, V)>) -> Result<Self, RowsError> {
        let (keys, values): (Vec<_>, Vec<V>) = rows.into_iter().map(|(key, value)| (parts(key), value)).unzip();
        let mut layout = Layout::new(keys.len());
        let a = layout.add_axis(keys.iter().map(|key| key.0))?;
        let b = layout.add_axis(keys.iter().map(|key| key.1))?;
        let c = if count::<K>() > 2 { layout.add_axis(keys.iter().filter_map(|key| key.2))? } else { Vec::new() };
        let d = if count::<K>() > 3 { layout.add_axis(keys.iter().filter_map(|key| key.3))? } else { Vec::new() };
        Ok(Self { axes: (a, b, c, d), values: layout.order()?.map(|row| values[row]).collect() })
    }

    /// The table as a [`Grid`], for code that takes a constant one too.
    #[must_use]
    pub fn as_grid(&self) -> Grid<K, V, &[V]> {
        let (a, b, c, d) = &self.axes;
        Grid::from_checked(own_axes::<K>((a, b, c, d)), &self.values)
    }

    /// What [`Grid::at`] gives.
    #[must_use]
    pub fn at(&self, key: K) -> Option<V> {
        self.as_grid().at(key)
    }

    /// What [`Grid::clamped`] gives.
    ///
    /// # Panics
    ///
    /// If a part of `key` is NaN and the values are integers.
    #[must_use]
    #[track_caller]
    pub fn clamped(&self, key: K) -> V {
        self.as_grid().clamped(key)
    }
}

impl<K: GridKey, V: AnyValue + fmt::Debug> fmt::Debug for OwnedGrid<K, V>
where
    for<'a> K::Axes<'a>: fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_grid().fmt(f)
    }
}

/// Which cell of a table each row is for, worked out one axis at a time.
struct Layout {
    /// For each row, the index of each of its keys on its axis.
    cells: Vec<[usize; MOST_AXES]>,
    lengths: Vec<usize>,
}

impl Layout {
    fn new(rows: usize) -> Self {
        Self { cells: alloc::vec![[0; MOST_AXES]; rows], lengths: Vec::new() }
    }

    /// Takes one key of each row, and returns the distinct ones in rising order.
    fn add_axis<K: AnyValue>(&mut self, keys: impl Iterator<Item = K> + Clone) -> Result<Vec<K>, RowsError> {
        if let Some(row) = keys.clone().position(|key| !number::is_finite(to_number(key))) {
            return Err(RowsError(Fault::NotFinite(row)));
        }
        let order = |a: &K, b: &K| number::order(to_number(*a), to_number(*b)).unwrap_or(Ordering::Equal);
        let mut axis: Vec<K> = keys.clone().collect();
        axis.sort_unstable_by(order);
        axis.dedup_by(|a, b| order(a, b).is_eq());
        axis.shrink_to_fit();
        if !Axis::<K, K>::Alone(&axis).rises() {
            return Err(RowsError(if axis.is_empty() { Fault::Empty } else { Fault::TooFarApart }));
        }
        for (cell, key) in self.cells.iter_mut().zip(keys) {
            cell[self.lengths.len()] = axis.partition_point(|listed| order(listed, &key).is_lt());
        }
        self.lengths.push(axis.len());
        Ok(axis)
    }

    /// The row for each cell in turn, if every cell has exactly one.
    fn order(&self) -> Result<impl Iterator<Item = usize>, RowsError> {
        let mut rows: Vec<usize> = (0..self.cells.len()).collect();
        rows.sort_by_key(|row| self.cells[*row]);
        if let Some(pair) = rows.windows(2).find(|pair| self.cells[pair[0]] == self.cells[pair[1]]) {
            return Err(RowsError(Fault::Repeated(pair[0], pair[1])));
        }
        let mut due = Some([0; MOST_AXES]);
        for row in &rows {
            if due == Some(self.cells[*row]) {
                due = self.after(self.cells[*row]);
            }
        }
        match due {
            None => Ok(rows.into_iter()),
            Some(cell) => Err(RowsError(Fault::Missing(self.rows_with_keys_of(cell)))),
        }
    }

    /// The cell that follows `cell`, as the digits of a counter do.
    fn after(&self, mut cell: [usize; MOST_AXES]) -> Option<[usize; MOST_AXES]> {
        let axis = (0..self.lengths.len()).rfind(|axis| cell[*axis] + 1 < self.lengths[*axis])?;
        cell[axis] += 1;
        cell[axis + 1..].fill(0);
        Some(cell)
    }

    /// For each key of `cell`, the first row that has that key.
    fn rows_with_keys_of(&self, cell: [usize; MOST_AXES]) -> Vec<usize> {
        let first_row = |axis: usize| self.cells.iter().position(|other| other[axis] == cell[axis]);
        (0..self.lengths.len()).filter_map(first_row).collect()
    }
}

/// Some rows do not make an [`OwnedLookup`] or an [`OwnedGrid`]. The message counts rows from 1.
///
/// ```
/// use units::typed::{OwnedGrid, OwnedLookup};
///
/// let error = OwnedLookup::from_rows([(1, 10), (2, 20), (1, 30)]).unwrap_err();
/// assert_eq!(error.to_string(), "rows 1 and 3 have the same key");
///
/// let error = OwnedGrid::from_rows([((0, 0), 1), ((0, 5), 2), ((9, 0), 3)]).unwrap_err();
/// assert_eq!(error.to_string(), "no row has the first key of row 3 together with the second key of row 2");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowsError(Fault);

/// Each number is the index of a row.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Fault {
    Empty,
    NotFinite(usize),
    TooFarApart,
    Repeated(usize, usize),
    /// For each key of the combination, a row that has it.
    Missing(Vec<usize>),
}

impl fmt::Display for RowsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Fault::Empty => f.write_str("a table needs at least one row"),
            Fault::NotFinite(row) => write!(f, "row {} has a key that is infinite or NaN", row + 1),
            Fault::TooFarApart => f.write_str("the distance between two keys is beyond the range of their float"),
            Fault::Repeated(first, second) => write!(f, "rows {} and {} have the same key", first + 1, second + 1),
            Fault::Missing(rows) => {
                let keys = ["no row has the first", " together with the second", " and the third", " and the fourth"];
                keys.iter().zip(rows).try_for_each(|(key, row)| write!(f, "{key} key of row {}", row + 1))
            }
        }
    }
}

impl core::error::Error for RowsError {}
