//! Where the scale of a point starts.

use units_data::model::dimension::{UnitData, ZeroPoint};
use units_data::number::Factor;

use crate::typed::Dimension;
use crate::typed::dimensions::{Pressure, Temperature};
use crate::typed::marker::marker_traits;
use crate::typed::sealed::{Same, Sealed};

/// The zero of a [`Point`](super::Point) of the dimension `D`. [`origin!`](crate::origin) implements this.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an origin for the dimension `{D}`")]
pub trait Origin<D>: 'static {
    /// The origin that this one is measured from in the end. Points convert only if theirs are the same.
    type Datum;
    /// The distance from the datum, in SI units.
    #[doc(hidden)]
    const OFFSET: Factor;
    /// The bases and flags of a run-time unit with this origin, if there is one.
    #[doc(hidden)]
    const DATA: Option<UnitData> = None;
}

/// Holds for a datum and itself. It is a trait only so that the compiler can say what is wrong.
#[diagnostic::on_unimplemented(
    message = "points measured from `{Self}` and from `{Other}` are not related",
    label = "the distance between their origins is unknown",
    note = "declare one from the other, as in `origin!(Ground = SeaLevel + 1650 \"m\")`"
)]
pub trait SameDatum<Other>: Same<Other> {}

#[diagnostic::do_not_recommend]
impl<O> SameDatum<O> for O {}

/// Holds for [`Absolute`] alone. It is a trait only so that the compiler can say what is wrong.
#[diagnostic::on_unimplemented(
    message = "a point measured from `{Self}` is not an amount",
    label = "zero on this scale does not mean none",
    note = "convert it to an absolute point such as `point!(\"K\")`, or subtract another point"
)]
pub trait IsAbsolute: Sealed {}

/// The origin where zero means none: absolute zero, or a vacuum.
#[non_exhaustive]
pub struct Absolute {}

marker_traits!([] Absolute = Self {});

impl Sealed for Absolute {}

#[diagnostic::do_not_recommend]
impl IsAbsolute for Absolute {}

impl<D: Dimension> Origin<D> for Absolute {
    type Datum = Self;
    const OFFSET: Factor = Factor::ZERO;
    const DATA: Option<UnitData> = Some(D::DATA);
}

/// 0 °C, which is 273.15 K.
#[non_exhaustive]
pub struct CelsiusZero {}

marker_traits!([] CelsiusZero = Self {});

impl Origin<Temperature> for CelsiusZero {
    type Datum = Absolute;
    const OFFSET: Factor = *ZeroPoint::Celsius.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::CELSIUS);
}

/// 0 °F, which is 459.67 °R.
#[non_exhaustive]
pub struct FahrenheitZero {}

marker_traits!([] FahrenheitZero = Self {});

impl Origin<Temperature> for FahrenheitZero {
    type Datum = Absolute;
    const OFFSET: Factor = *ZeroPoint::Fahrenheit.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::FAHRENHEIT);
}

/// The standard atmosphere, 101,325 Pa, from which gauge pressures are measured.
#[non_exhaustive]
pub struct Atmosphere {}

marker_traits!([] Atmosphere = Self {});

impl Origin<Pressure> for Atmosphere {
    type Datum = Absolute;
    const OFFSET: Factor = *ZeroPoint::Gauge.exact_origin();
    const DATA: Option<UnitData> = Some(ZeroPoint::GAUGE);
}
