//! `quantity!`, `point!`, `dimension!` and `origin!`: thin wrappers that tell the procedural macros what this crate is
//! called.

/// A [`Quantity`](crate::Quantity) named by a unit string: its type, or with a number in front, a value.
///
/// The string is read as at run time. It may be any linear unit with whole powers up to ±12. A unit with a mark or a
/// flag (EUR, VAR, dBm) needs [`measure!`](crate::measure), and a temperature or a gauge pressure
/// [`point!`](crate::point).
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
/// `degC`, `degF` and the gauge pressures bring their origins. Any other unit is measured from absolute zero, or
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
            type Key = $crate::__private::typed::dimension_key!(@[$crate] $name $symbol);
        }
    };
}

/// Declares an origin of your own for [`point!`]: a new datum, or a place at a distance from another origin.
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
    ($(#[$attribute:meta])* $visibility:vis $name:ident = $($place:tt)+) => {
        $(#[$attribute])*
        $visibility enum $name {}

        $crate::__private::typed::origin!(@[$crate] $name $($place)+);
    };
}

/// What the expansions use.
pub mod support {
    pub use units_data::number::Factor;
    pub use units_macros::{__datum as datum, __dimension_key as dimension_key, __origin as origin, point, quantity};

    pub use crate::typed::dimension::Powers;
    pub use crate::typed::dimension::own::{One, Zero};
    use crate::typed::{Number, number};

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
