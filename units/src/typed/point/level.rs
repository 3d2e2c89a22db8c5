//! Levels such as `dBm`: points on a scale of decibels.

use core::marker::PhantomData;

use units_data::convert::Reference;
use units_data::number::Rational;

use super::Point;
use super::origin::Origin;
use crate::typed::bridge::data_of;
use crate::typed::convert::float;
use crate::typed::dimension::{Dimension, InDecibels, SameAs};
use crate::typed::marker::marker_traits;
use crate::typed::number::{self, Float, Number};
use crate::typed::quantity::{AnyQuantity, Quantity};
use crate::typed::scale::{Scale, Si};

/// The origin of a level: one unit of the dimension `Of` and the size `R`.
///
/// `PER_DECADE` is the decibels in a factor of ten: 10 for a power, and 20 for an amplitude. Levels convert to one
/// another when they differ only in `R`. [`point!`](crate::point) writes this type.
///
/// ```
/// use units::typed::{DimensionOf, Level, Ratio, Si, dimensions};
/// use units::{Point, point, quantity};
///
/// type Gain = DimensionOf<quantity!("dB")>;
/// let _: Point<Gain, Si, Level<dimensions::Power, Ratio<1, 1000>, 10>> = point!(20 "dBm");
/// ```
pub struct Level<Of, R, const PER_DECADE: u32>(PhantomData<(Of, R)>);

marker_traits!([Of, Size, const PER_DECADE: u32] Level<Of, Size, PER_DECADE> = Self(PhantomData));

impl<Of: Dimension, R: Scale, const PER_DECADE: u32> Level<Of, R, PER_DECADE> {
    const COMPARES_WITH: Reference = {
        assert!(matches!(PER_DECADE, 10 | 20), "a level has 10 or 20 decibels to a factor of ten");
        Reference { size: R::SIZE, data: data_of::<Of>(), per_decade: PER_DECADE }
    };
}

impl<Of: Dimension, R: Scale, const PER_DECADE: u32> Origin<InDecibels> for Level<Of, R, PER_DECADE> {
    type Datum = Level<Of, Si, PER_DECADE>;
    const OFFSET: Rational = Self::COMPARES_WITH.decibels();
    const REFERENCE: Option<Reference> = Some(Self::COMPARES_WITH);
}

impl<S: Scale, Of: Dimension, R: Scale, const PER_DECADE: u32, T: Number>
    Point<InDecibels, S, Level<Of, R, PER_DECADE>, T>
{
    /// How many of this type's unit make a factor of ten.
    const DECADE: f64 = Rational::new(PER_DECADE as u128, 1, 0).per(&S::SIZE).to_f64();

    /// The power or the amplitude that this level stands for, as a `Q`, which holds a float.
    ///
    /// A level whose reference has no SI value, such as `dBA` or `dBFS`, has no such quantity.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert_eq!(point!(30 "dBm").to_linear::<quantity!("W")>(), quantity!(1 "W"));
    /// assert_eq!(point!(40 "dBuV", i8).to_linear::<quantity!("uV", f32)>(), quantity!(100 "uV", f32));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_linear<Q: AnyQuantity<Number: Float>>(self) -> Q
    where
        Of: SameAs<Q::Dimension>,
    {
        let ratio: Q::Number = if const { number::is_single::<Q::Number>() } {
            number::from_f32(libm::powf(10.0, number::to_f32(self.number) / Self::DECADE as f32))
        } else {
            number::from_f64(libm::pow(10.0, number::to_f64(self.number) / Self::DECADE))
        };
        Q::WITNESS.to_right(Quantity::new(float::convert::<R, Q::Scale, _, _>(ratio)))
    }

    /// The level of a power or an amplitude. That of zero is minus infinity, and that of a negative one is NaN.
    ///
    /// For an integer, follow it with [`convert_rounded`](Self::convert_rounded).
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert_eq!(<point!("dBm")>::from_linear(quantity!(0.1 "W")), point!(20 "dBm"));
    /// ```
    #[inline]
    pub fn from_linear<D, Z: Scale, N: Number>(linear: Quantity<D, Z, N>) -> Self
    where
        Of: SameAs<D>,
        T: Float,
    {
        let ratio: T = float::convert::<Z, R, N, T>(linear.number);
        Self::new(if const { number::is_single::<T>() } {
            number::from_f32(libm::log10f(number::to_f32(ratio)) * Self::DECADE as f32)
        } else {
            number::from_f64(libm::log10(number::to_f64(ratio)) * Self::DECADE)
        })
    }
}
