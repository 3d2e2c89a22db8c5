//! What `table!` expands to, which runs only in the compiler.
//!
//! That interprets a `const fn`, at microseconds for each call and more for a generic one. So that ten thousand rows
//! build in a moment, the work on a cell is not generic, and a whole column takes on its type at once.

mod cells;
mod choice;

pub(crate) use cells::CellConversion;
#[cfg(feature = "sheet")]
pub(crate) use cells::Digits;
use cells::{CellStorage, Cells};
#[cfg(feature = "sheet")]
pub(in crate::typed) use choice::NoChoice;
pub use choice::{CellUnit, Choice, chosen_column, interleaved};
use typewit::TypeEq;
use units_data::number::Rounding;

use super::convert::Between;
use super::number::{self, Number, Witness};
use super::point::Point;
use super::quantity::Quantity;
use super::scale::Scale;
use super::stated::{Measures, Stated};
use super::value::{AnyValue, FrameOf, ValueKind, from_number};

/// A column as the macro found it.
pub struct Column {
    /// The cells, one after another.
    pub packed: &'static [u8],
    /// What an error says before and after the number of a line.
    pub location: [&'static str; 2],
    /// False for a heading in a file that is a name alone, or has its unit as a part of the name.
    pub names_unit: bool,
    /// What the caller named.
    pub rounding: Option<Rounding>,
}

impl Column {
    const fn cells<'a, T: Number>(&self, conversion: &'a CellConversion) -> Cells<'a> {
        let (packed, storage) = (self.packed.as_chunks().0, CellStorage::of::<T>());
        Cells { packed, location: self.location, conversion, storage, rounding: self.rounding }
    }
}

/// What a table holds before its cells are filled in.
pub const fn blank<V: AnyValue>() -> V {
    from_number(number::from_i128(0))
}

impl<V: AnyValue, S: Scale, const DATA: u32> Stated<V, S, DATA> {
    /// The values of a column in this unit, which has the dimension `D`. One that `V` cannot hold stops the build.
    #[track_caller]
    pub const fn column<D, const ROWS: usize>(column: Column) -> [V; ROWS]
    where
        V: Measures<D>,
    {
        Self::check_zero();
        let conversion = CellConversion::new(Between::<Self, FrameOf<V>>::SLOPE, Between::<Self, FrameOf<V>>::SHIFT);
        let cells = column.cells::<V::Number>(&conversion);
        // A bare 45 may well mean 45 %, and must not become 4500 %.
        if !column.names_unit && !Between::<Self, FrameOf<V>>::IS_IDENTITY {
            cells.refuse(0, ["the heading names no unit, so the value can only be a bare ", ""]);
        }
        values(&cells)
    }
}

#[track_caller]
const fn values<V: AnyValue, const ROWS: usize>(cells: &Cells<'_>) -> [V; ROWS] {
    let numbers = numbers::<V::Number, ROWS>(cells);
    match V::KIND {
        ValueKind::Bare(is) => is.in_array(TypeEq::NEW).to_right(numbers),
        ValueKind::Quantity(is) => is.in_array(TypeEq::NEW).to_right(from_fn!(|row| Quantity::new(numbers[row]); ROWS)),
        ValueKind::Point(is) => is.in_array(TypeEq::NEW).to_right(from_fn!(|row| Point::new(numbers[row]); ROWS)),
    }
}

#[track_caller]
const fn numbers<T: Number, const ROWS: usize>(cells: &Cells<'_>) -> [T; ROWS] {
    macro_rules! by_storage {
        ($($method:ident: $($number:ident)*;)*) => {
            match T::WITNESS {
                $($(Witness::$number(is) => is.in_array(TypeEq::NEW).to_left(from_fn!(|row| match cells.$method(row) {
                    Ok(number) => number as $number,
                    Err(fault) => cells.refuse_cell(row, fault),
                }; ROWS)),)*)*
            }
        };
    }
    by_storage! {
        float: f64 f32;
        integer: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize;
    }
}

/// `core::array::from_fn` for a `const fn`, and a length of at least one.
macro_rules! from_fn {
    (|$index:ident| $element:expr; $len:ident) => {{
        let mut $index = 0;
        let mut array = [$element; $len];
        while $index + 1 < $len {
            $index += 1;
            array[$index] = $element;
        }
        array
    }};
}
use from_fn;
