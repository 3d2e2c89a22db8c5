//! `unit!` and `measure!`: thin wrappers that tell the procedural macros what this crate is called.

/// A [`PreciseUnit`](crate::PreciseUnit) read from a string at compile time.
///
/// The string means exactly what it does at run time, to the bit. The result is a constant, so it works in `const`,
/// `static` and `const fn`, and links no table and no parser. A bad string is a compile error.
///
/// ```
/// use units::{PreciseUnit, unit};
///
/// const DENSITY: PreciseUnit = unit!("kg/m^3");
/// assert_eq!(DENSITY, unit!("grams per liter"));
/// ```
///
/// After the string, `domain = name` chooses a [`Domain`](crate::Domain), and `name = CONST` gives a name to a
/// constant unit of your own. Such a name takes plurals, powers and compounds.
///
/// ```
/// use units::{PreciseUnit, unit};
///
/// assert_eq!(unit!("T", domain = cooking), unit!("tbsp"));
///
/// const PALLET: PreciseUnit = unit!("48 kg");
/// assert_eq!(unit!("pallets/day", pallet = PALLET), unit!("2 kg/h"));
/// ```
#[macro_export]
macro_rules! unit {
    ($($input:tt)*) => {
        $crate::__private::unit!(@[$crate] $($input)*)
    };
}

/// A [`PreciseMeasurement`](crate::PreciseMeasurement) whose unit is read at compile time.
///
/// The value is a literal, an expression or part of the string. The result is a constant if the value is one.
///
/// ```
/// use units::{PreciseMeasurement, measure};
///
/// const SPAN: PreciseMeasurement = measure!(10 "ft");
/// assert_eq!(SPAN, measure!("3 yd 1 ft"));
///
/// let depth = 6.0;
/// assert_eq!(measure!(depth * 20.0 "in"), SPAN);
/// ```
///
/// `as "unit"` converts, and a mismatch is a compile error. `+/-` gives a
/// [`PreciseUncertainMeasurement`](crate::PreciseUncertainMeasurement). The options of [`unit!`] work here too.
///
/// ```
/// use units::measure;
///
/// const FREEZING: f64 = measure!(32 "degF" as "K").value();
/// assert_eq!(FREEZING, 273.15);
/// assert_eq!(measure!(9.81 +/- 0.02 "m/s^2").uncertainty(), 0.02);
/// assert_eq!(measure!(2 "C" as "tbsp", domain = cooking).value(), 32.0);
/// ```
#[macro_export]
macro_rules! measure {
    ($($input:tt)*) => {
        $crate::__private::measure!(@[$crate] $($input)*)
    };
}
