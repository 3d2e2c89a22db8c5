//! The macros of typed values: thin wrappers that tell the procedural macros what this crate is called.

/// A [`Quantity`](crate::Quantity) named by a unit string: its type, or with a number in front, a value.
///
/// The string is read as at run time. It may be any linear unit with whole or half powers up to ±12, and may name money, a
/// substance or another kind: `EUR/kWh`, `t CO2`, `mSv`, `dB/km`. A temperature, a gauge pressure or a level such as
/// `dBm` needs [`point!`](crate::point).
///
/// ```
/// use units::quantity;
///
/// type Kmh = quantity!("km/h");
/// const LIMIT: Kmh = quantity!(25 "m/s").convert();
///
/// let depth = 6.0;
/// assert_eq!(quantity!(depth * 2.0 "in"), quantity!(1 "ft"));
/// ```
///
/// After the string come the storage, which is otherwise `f64`, and `domain = name`. A literal that the storage cannot
/// hold is a compile error.
///
/// ```
/// use units::quantity;
///
/// let reading: quantity!("mV", i16) = quantity!(-1500 "mV", i16);
/// assert_eq!(quantity!(1 "T", f32, domain = cooking), quantity!(1 "tbsp", f32));
/// ```
#[macro_export]
macro_rules! quantity {
    ($($input:tt)*) => {
        $crate::__private::typed::quantity!(@[$crate] $($input)*)
    };
}

/// A [`Point`](crate::Point) named by a unit string: its type, or with a number in front, a value.
///
/// `degC`, `degF`, gauge pressures and levels bring their origins. Any other unit is measured from absolute zero, or
/// `from` an [`origin!`](crate::origin) of your own. The storage and the domain follow as in [`quantity!`].
///
/// ```
/// use units::{origin, point};
///
/// assert_eq!(point!(-40 "degF"), point!(-40 "degC"));
/// assert_eq!(point!(0 "psig").value_in::<point!("Pa")>(), 101_325.0);
///
/// origin!(SeaLevel: "m");
/// let cruise: point!("ft" from SeaLevel, i32) = point!(35_000 "ft" from SeaLevel, i32);
/// ```
#[macro_export]
macro_rules! point {
    ($($input:tt)*) => {
        $crate::__private::typed::point!(@[$crate] $($input)*)
    };
}

/// Declares a base of your own and the symbol of its unit, to use beside the built-in ones.
///
/// There is no limit to their number. Two bases with the same name and symbol cannot meet in one quantity.
///
/// ```
/// use units::typed::{BaseUnit, Quotient, Scaled};
/// use units::{dimension, quantity};
///
/// dimension!(pub Pixel = "px");
/// type Pixels = BaseUnit<Pixel>;
/// type Tiles = Scaled<Pixels, 16>;
/// type Dpi = Quotient<Pixels, quantity!("in")>;
///
/// let width = Tiles::new(12.0) / Dpi::new(96.0);
/// assert_eq!(width, quantity!(2 "in"));
/// ```
#[macro_export]
macro_rules! dimension {
    ($(#[$attribute:meta])* $visibility:vis $name:ident = $symbol:literal) => {
        $(#[$attribute])*
        $visibility enum $name {}

        impl $crate::typed::BaseDimension for $name {
            const SYMBOL: &'static str = $symbol;
            type Key = $crate::__private::typed::One<$crate::__private::typed::dimension_key!(@[$crate] $name $symbol)>;
            type Class = $crate::__private::typed::kind::Declared;
        }
    };
}

/// Declares an origin of your own for [`point!`]: a new datum, or one at a distance from another origin.
///
/// Points convert and compare only if their origins lead to one datum. The unit is a string or a quantity type.
///
/// ```
/// use units::{origin, point, quantity};
///
/// origin!(pub SeaLevel: "m");
/// origin!(pub Runway = SeaLevel + 5434 "ft");
///
/// let circuit = point!(1000 "ft" from Runway);
/// assert_eq!(circuit.value_in::<point!("ft" from SeaLevel)>(), 6434.0);
/// assert_eq!(point!(7000 "ft" from SeaLevel) - circuit, quantity!(566 "ft"));
/// ```
#[macro_export]
macro_rules! origin {
    ($(#[$attribute:meta])* $visibility:vis $name:ident: $($unit:tt)+) => {
        $(#[$attribute])*
        $visibility enum $name {}

        $crate::__private::typed::datum!(@[$crate] $name $($unit)+);
    };
    ($(#[$attribute:meta])* $visibility:vis $name:ident = $($offset:tt)+) => {
        $(#[$attribute])*
        $visibility enum $name {}

        $crate::__private::typed::origin!(@[$crate] $name $($offset)+);
    };
}

/// A const array of typed tuples or structs, with each column's unit named once.
///
/// The header gives the units in which the cells are written. The array's type gives those in which they are stored,
/// and the compiler converts each cell exactly, rounding once. A row of one column is a value, not a tuple.
///
/// ```
/// use units::{point, quantity, table};
///
/// const THERMISTOR: [(quantity!("mV", i32), point!("mdegC", i32)); 2] = table![
///     "V", "degF";
///     0.1, -40;
///     3.3, 257;
/// ];
/// assert_eq!(THERMISTOR[1], (quantity!(3300 "mV", i32), point!(125_000 "mdegC", i32)));
/// ```
///
/// For structs the header names the fields. A column headed `_` holds any `Copy` constants, and one headed `"1"` may be
/// stored as bare numbers. An integer cell that would round is a compile error unless the header ends in
/// `rounding = name`, which is a [`Rounding`](crate::typed::Rounding). `domain = name` may stand there too.
///
/// ```
/// use units::{quantity, table};
///
/// struct Wire {
///     name: &'static str,
///     diameter: quantity!("um", u16),
/// }
///
/// static WIRES: &[Wire] = &table![
///     Wire { name: _, diameter: "in" }, rounding = Nearest;
///     "AWG 10", 0.1019;
///     "AWG 20", 0.0320;
/// ];
/// assert_eq!((WIRES[1].name, WIRES[1].diameter), ("AWG 20", quantity!(813 "um", u16)));
/// ```
///
/// # From a file
///
/// With the feature `csv`, the cells come from a file, whose path starts at the folder of your `Cargo.toml`, or else
/// at that of the source file. Headings such as `Altitude (ft)` or `air density [slug/ft^3]` give the units, and the
/// fields `altitude` and `air_density`. A bad cell is a compile error with its line and column, and a changed file is
/// read again.
///
/// | Form | Each row is |
/// |---|---|
/// | `table!(Air from "air.csv")` | a struct with a field for every column |
/// | `table!(Air { altitude, rho: "Air density" } from "air.csv")` | a struct of these columns |
/// | `table!(from "air.csv")` | a tuple of every column |
/// | `table!((altitude, air_density) from "air.csv")` | a tuple of these columns |
///
/// The separator, the decimal mark and the encoding are detected. Where a file leaves one in doubt, the error asks for
/// `decimal = point`, `decimal = comma` or `encoding = "windows-1251"`, which follow the path as `rounding` does. A last
/// row called `Total` or the like needs `totals = skip` or `totals = keep`.
#[macro_export]
macro_rules! table {
    ($($input:tt)*) => {
        $crate::__private::typed::table!(@[$crate] $($input)*)
    };
}

/// A const [`Grid`](crate::typed::Grid): a table with a value for every combination of two to four keys.
///
/// The header gives the units in which the keys and then the values are written, and the grid's type those in which
/// they are stored. The first row lists the last key. Each other row has the other keys, and then its values. Keys may
/// be in any order. A ragged row, or a combination that is missing or repeated, is a compile error.
///
/// ```
/// use units::typed::Grid;
/// use units::{grid, point, quantity};
///
/// static RESISTANCE: Grid<(point!("degC"), quantity!("A"), quantity!("%")), quantity!("mohm")> = grid![
///     "degC", "A", "%", "ohm";
///               20,   100;
///     0,  1,  0.08,  0.05;
///     0,  5,  0.10,  0.06;
///     20, 1,  0.03,  0.02;
///     20, 5,  0.04,  0.03;
/// ];
/// let key = (point!(10 "degC"), quantity!(1 "A"), quantity!(60 "%"));
/// assert_eq!(RESISTANCE.at(key), Some(quantity!(45 "mohm")));
/// ```
///
/// With the feature `csv`, `grid!((temperature, charge), resistance from "cell.csv")` takes those columns from a file
/// that has a row for each combination. The file is read as by [`table!`], and both macros have the same options.
#[macro_export]
macro_rules! grid {
    ($($input:tt)*) => {
        $crate::__private::typed::grid!(@[$crate] $($input)*)
    };
}

/// The type of a [`Signal`](crate::typed::Signal): a raw number whose value is `raw × scale + offset`.
///
/// The unit and the type of the raw number come first. The scale is 1 and the offset 0 unless they are given. Each is a
/// number or arithmetic on numbers, such as `3.3 / 4095`, and is taken exactly. Either may be negative.
///
/// ```
/// use units::{point, signal};
///
/// type Coolant = signal!("degC", u8, offset = -40);
/// type Pedal = signal!("%", u8, scale = 100 / 250);
///
/// assert_eq!(Coolant::from_raw(130), point!(194 "degF"));
/// assert_eq!(Pedal::from_raw(1).to_string(), "0.4 %");
/// ```
///
/// A signal converts to a [`point!`] if its unit is one, and otherwise to a [`quantity!`]. One in kelvins converts to
/// both. `domain = name` may follow. For an origin or a base of your own, give a type in place of the string.
///
/// ```
/// use units::{origin, point, signal};
///
/// origin!(SeaLevel: "m");
/// type Altitude = signal!(point!("m" from SeaLevel), u16, scale = 0.125, offset = -2500);
///
/// assert_eq!(Altitude::from_raw(20_800), point!(100 "m" from SeaLevel));
/// ```
#[macro_export]
macro_rules! signal {
    ($($input:tt)*) => {
        $crate::__private::typed::signal!(@[$crate] $($input)*)
    };
}

/// A typed value, ready to be printed in a unit as you spell it. It links no table.
///
/// ```
/// use units::{point, quantity, show};
///
/// assert_eq!(show!(quantity!(200 "J"), "N*m").to_string(), "200 N*m");
/// assert_eq!(format!("{:.1}", show!(point!(21_500 "mdegC", i32), "°F")), "70.7 °F");
/// ```
///
/// An integer is written exactly, with no floats, and a precision rounds a half away from zero. With no precision it
/// gets all its decimals if they end, and otherwise enough to tell it from the next integer. A width applies to the
/// whole. `domain = name` may follow the unit.
///
/// ```
/// use units::{quantity, show};
///
/// assert_eq!(show!(quantity!(1250 "mV", i32), "V").to_string(), "1.25 V");
/// assert_eq!(format!("{:>9}", show!(quantity!(100 "s", u8), "min")), " 1.67 min");
/// ```
#[macro_export]
macro_rules! show {
    ($($input:tt)*) => {
        $crate::__private::typed::show!(@[$crate] $($input)*)
    };
}

/// The few units that a program takes as input, as [`Spellings`](crate::typed::Spellings) of a typed value.
///
/// The grammar reads the list at compile time, so no table is linked, and a unit that does not convert to the type is a
/// compile error. `domain = name` may end the list.
///
/// ```
/// use units::typed::Spellings;
/// use units::{quantity, spellings};
///
/// const VOLTAGE: Spellings<quantity!("mV", i32)> = spellings!["V", "mV", "volts"];
///
/// assert_eq!(VOLTAGE.parse("1.25 V"), Ok(quantity!(1250 "mV", i32)));
/// assert!(VOLTAGE.parse("1 kV").is_err());
/// ```
#[macro_export]
macro_rules! spellings {
    ($($input:tt)*) => {
        $crate::__private::typed::spellings!(@[$crate] $($input)*)
    };
}

/// What the expansions use.
pub mod support {
    pub use units_data::number::Rational;
    pub use units_macros::{
        __datum as datum, __dimension_key as dimension_key, __origin as origin, grid, point, quantity, show, signal,
        spellings, table,
    };

    pub use crate::typed::dimension::Powers;
    pub use crate::typed::dimension::data_sheet::AsOnDataSheets;
    pub use crate::typed::dimension::own::{One, Zero};
    pub use crate::typed::spellings::spellings;
    pub use crate::typed::stated::Stated;
    pub use crate::typed::table::{CellUnit, Choice, Column, blank, chosen_column, interleaved};
    use crate::typed::{Number, number};

    /// The kinds, and their classes.
    pub mod kind {
        pub use crate::typed::kind::*;
    }

    /// A literal for a storage that the macro knows only by name. `whole` is its magnitude, if that is an integer.
    pub const fn literal<T: Number>(double: f64, single: f32, whole: Option<u128>) -> T {
        if number::is_single::<T>() {
            assert!(single.is_finite() && (single != 0.0 || double == 0.0), "this literal does not fit an `f32`");
            return number::from_f32(single);
        }
        if T::IS_FLOAT {
            return number::from_f64(double);
        }
        let whole = whole.expect("this literal is not a whole number");
        let (limit, bits) = match double < 0.0 {
            true => (T::RANGE.min.unsigned_abs(), whole.wrapping_neg()),
            false => (T::RANGE.max, whole),
        };
        assert!(whole <= limit, "this literal does not fit its integer type");
        number::from_i128(bits as i128)
    }
}
