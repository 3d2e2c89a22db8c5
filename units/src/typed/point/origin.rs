//! Where the scale of a point starts.

use units_data::convert::Reference;
use units_data::model::dimension::{UnitData, ZeroPoint};
use units_data::number::Rational;

use crate::typed::Dimension;
use crate::typed::dimensions::{Pressure, Temperature};
use crate::typed::marker::marker_traits;
use crate::typed::sealed::{Same, Sealed};

/// The zero of a [`Point`](super::Point) of the dimension `D`. [`origin!`](crate::origin) implements this.
///
/// ```
/// use units::typed::{Absolute, Origin, Scale, dimensions::Temperature};
/// use units::{Point, point};
///
/// fn freezes<S: Scale, O: Origin<Temperature, Datum = Absolute>>(air: Point<Temperature, S, O>) -> bool {
///     air <= point!(0 "degC")
/// }
/// assert!(freezes(point!(30 "degF")) && !freezes(point!(280 "K")));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not an origin for the dimension `{D}`")]
pub trait Origin<D>: 'static {
    /// The origin that this one is measured from in the end. Points convert only if theirs are the same.
    type Datum;
    /// The distance from the datum, in SI units.
    #[doc(hidden)]
    const OFFSET: Rational;
    /// The bases and flags of a run-time unit with this origin, if there is one.
    #[doc(hidden)]
    const DATA: Option<UnitData> = None;
    /// What a level with this origin compares with.
    #[doc(hidden)]
    const REFERENCE: Option<Reference> = None;
}

/// Holds for a datum and itself. It is a trait only so that the compiler can say what is wrong.
///
/// ```
/// use units::typed::{Origin, SameDatum, Si, dimensions::Length};
/// use units::{Point, origin, point};
///
/// origin!(SeaLevel: "m");
/// origin!(Deck = SeaLevel + 8 "m");
///
/// fn is_submerged<O: Origin<Length, Datum: SameDatum<SeaLevel>>>(level: Point<Length, Si, O>) -> bool {
///     level < point!(0 "m" from SeaLevel)
/// }
/// assert!(is_submerged(point!(-9 "m" from Deck)));
/// ```
#[diagnostic::on_unimplemented(
    message = "points measured from `{Self}` and from `{Other}` are not related",
    label = "the distance between their origins is unknown",
    note = "declare one from the other, as in `origin!(Ground = SeaLevel + 1650 \"m\")`"
)]
pub trait SameDatum<Other>: Same<Other> {}

#[diagnostic::do_not_recommend]
impl<O> SameDatum<O> for O {}

/// Holds for [`Absolute`] alone. It is a trait only so that the compiler can say what is wrong.
///
/// ```compile_fail,E0277
/// use units::point;
///
/// let _ = point!(20 "degC").to_quantity();
/// ```
#[diagnostic::on_unimplemented(
    message = "a point measured from `{Self}` is not an amount",
    label = "zero on this scale does not mean none",
    note = "convert it to an absolute point such as `point!(\"K\")`, or subtract another point"
)]
pub trait IsAbsolute: Sealed {}

/// The origin where zero means none: absolute zero, or a vacuum.
///
/// ```
/// use units::typed::{Absolute, Si, dimensions};
/// use units::{Point, point};
///
/// let _: Point<dimensions::Temperature, Si, Absolute> = point!(300 "K");
/// ```
#[non_exhaustive]
pub struct Absolute {}

marker_traits!([] Absolute = Self {});

impl Sealed for Absolute {}

#[diagnostic::do_not_recommend]
impl IsAbsolute for Absolute {}

impl<D: Dimension> Origin<D> for Absolute {
    type Datum = Self;
    const OFFSET: Rational = Rational::ZERO;
    const DATA: Option<UnitData> = Some(D::DATA);
}

/// 0 °C, which is 273.15 K.
///
/// ```
/// use units::typed::{CelsiusZero, Si, dimensions};
/// use units::{Point, point};
///
/// let _: Point<dimensions::Temperature, Si, CelsiusZero> = point!(20 "degC");
/// ```
#[non_exhaustive]
pub struct CelsiusZero {}

marker_traits!([] CelsiusZero = Self {});

impl Origin<Temperature> for CelsiusZero {
    type Datum = Absolute;
    const OFFSET: Rational = *ZeroPoint::Celsius.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::CELSIUS);
}

/// 0 °F, which is 459.67 °R.
///
/// ```
/// use units::typed::{FahrenheitZero, Ratio, dimensions};
/// use units::{Point, point};
///
/// let _: Point<dimensions::Temperature, Ratio<5, 9>, FahrenheitZero> = point!(68 "degF");
/// ```
#[non_exhaustive]
pub struct FahrenheitZero {}

marker_traits!([] FahrenheitZero = Self {});

impl Origin<Temperature> for FahrenheitZero {
    type Datum = Absolute;
    const OFFSET: Rational = *ZeroPoint::Fahrenheit.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::FAHRENHEIT);
}

/// The standard atmosphere, 101,325 Pa, from which gauge pressures are measured.
///
/// ```
/// use units::typed::{Atmosphere, Ratio, dimensions};
/// use units::{Point, point};
///
/// let _: Point<dimensions::Pressure, Ratio<100_000>, Atmosphere> = point!(2 "barg");
/// ```
#[non_exhaustive]
pub struct Atmosphere {}

marker_traits!([] Atmosphere = Self {});

impl Origin<Pressure> for Atmosphere {
    type Datum = Absolute;
    const OFFSET: Rational = *ZeroPoint::Gauge.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::GAUGE);
}
