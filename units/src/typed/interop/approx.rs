//! approx's comparisons, float by float. The two sides may be in different units, and `epsilon` is in the left one.

use approx_0_7::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::typed::convert::frame::Frame;
use crate::typed::convert::{PointFrame, float};
use crate::typed::dimension::SameAs;
use crate::typed::number::Float;
use crate::typed::point::Point;
use crate::typed::point::origin::{Origin, SameDatum};
use crate::typed::quantity::Quantity;
use crate::typed::scale::Scale;
use crate::typed::storage::AnyStorage;

/// Whether each float of `left`, in the frame `L`, is `close` to its like in `right`, in the frame `R`.
fn all_close<L: Frame, R: Frame, T: AnyStorage<StoredNumber = F> + PartialEq, F: Float>(
    left: &T,
    right: &T,
    close: impl Fn(&F, &F) -> bool,
) -> bool {
    // With every float at zero, only their shapes can tell two storages apart.
    let shape = |storage: &T| {
        let mut zeros = storage.clone();
        zeros.map_each_scalar(|_| F::default());
        zeros
    };
    if shape(left) != shape(right) {
        return false;
    }
    let mut all = true;
    left.clone().zip_each_scalar(right, |left, right| {
        all &= close(&left, &float::convert::<R, L, F, F>(right));
        left
    });
    all
}

macro_rules! approx_traits {
    (impl[$($generics:tt)*] for $Left:ty, $Right:ty where [$($bounds:tt)*], $left:ty, $right:ty) => {
        impl<$($generics)*, F: Float + AbsDiffEq<Epsilon = F>> AbsDiffEq<$Right> for $Left where $($bounds)* {
            type Epsilon = F;

            fn default_epsilon() -> F {
                F::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &$Right, epsilon: F) -> bool {
                all_close::<$left, $right, _, F>(&self.number, &other.number, |a, b| a.abs_diff_eq(b, epsilon))
            }
        }

        impl<$($generics)*, F: Float + RelativeEq<Epsilon = F>> RelativeEq<$Right> for $Left where $($bounds)* {
            fn default_relative_epsilon() -> F {
                F::default_relative_epsilon()
            }

            fn default_max_relative() -> F {
                F::default_max_relative()
            }

            fn relative_eq(&self, other: &$Right, epsilon: F, max_relative: F) -> bool {
                let close = |a: &F, b: &F| a.relative_eq(b, epsilon, max_relative);
                all_close::<$left, $right, _, F>(&self.number, &other.number, close)
            }
        }

        impl<$($generics)*, F: Float + UlpsEq<Epsilon = F>> UlpsEq<$Right> for $Left where $($bounds)* {
            fn default_max_ulps() -> u32 {
                F::default_max_ulps()
            }

            fn ulps_eq(&self, other: &$Right, epsilon: F, max_ulps: u32) -> bool {
                all_close::<$left, $right, _, F>(&self.number, &other.number, |a, b| a.ulps_eq(b, epsilon, max_ulps))
            }
        }
    };
}

approx_traits! {
    impl[D, S: Scale, E, R: Scale, T] for Quantity<D, S, T>, Quantity<E, R, T>
    where [D: SameAs<E>, T: AnyStorage<StoredNumber = F> + PartialEq], S, R
}
approx_traits! {
    impl[D, S: Scale, O: Origin<D>, E, R: Scale, P: Origin<E>] for Point<D, S, O, F>, Point<E, R, P, F>
    where [D: SameAs<E>, O::Datum: SameDatum<P::Datum>], PointFrame<D, S, O>, PointFrame<E, R, P>
}
