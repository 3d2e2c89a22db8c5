//! The scale and the offset of a signal, as a type.

use units_data::number::Affine;

use crate::typed::marker::{Marker, marker_traits};
use crate::typed::sealed::Sealed;

/// How the raw number of a [`Signal`](super::Signal) gives its value. No other type can implement it.
///
/// ```
/// use units::typed::{Calibration, Signal};
/// use units::{quantity, signal};
///
/// fn is_charging<C: Calibration>(current: Signal<quantity!("A"), u16, C>) -> bool {
///     current > quantity!(0 "A", i8)
/// }
/// assert!(is_charging(<signal!("A", u16, scale = 0.05, offset = -1600)>::from_raw(32_001)));
/// ```
pub trait Calibration: Sealed + Marker + 'static {
    #[doc(hidden)]
    const AFFINE: Affine;
}

/// The value is `(raw × TIMES + PLUS) / OVER`. [`signal!`](crate::signal) works these out, in lowest terms.
///
/// ```
/// use units::typed::{Linear, Signal};
/// use units::{quantity, signal};
///
/// type Current = signal!("A", u16, scale = 0.05, offset = -1600);
/// let _: Signal<quantity!("A"), u16, Linear<1, -32_000, 20>> = Current::from_raw(0);
/// ```
#[non_exhaustive]
pub struct Linear<const TIMES: i128, const PLUS: i128, const OVER: i128> {}

marker_traits!([const TIMES: i128, const PLUS: i128, const OVER: i128] Linear<TIMES, PLUS, OVER> = Self {});

impl<const TIMES: i128, const PLUS: i128, const OVER: i128> Sealed for Linear<TIMES, PLUS, OVER> {}

impl<const TIMES: i128, const PLUS: i128, const OVER: i128> Calibration for Linear<TIMES, PLUS, OVER> {
    const AFFINE: Affine = {
        assert!(TIMES != 0 && OVER > 0, "a signal needs a scale that is not zero, and a divisor above zero");
        Affine { times: TIMES, plus: PLUS, over: OVER, exact: true }
    };
}
