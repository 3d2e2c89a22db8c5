//! num-dual's numbers as scalars. The value and each derivative are in the quantity's unit.

use core::fmt;

#[cfg(feature = "nalgebra-0_35")]
use nalgebra_0_35::{DefaultAllocator, Dim, OMatrix, U1, allocator::Allocator};
#[cfg(feature = "nalgebra-0_35")]
use num_dual_0_16::{Derivative, Dual2Vec, DualVec, HyperDualVec};
use num_dual_0_16::{Dual, Dual2, Dual3, DualNum, DualNumFloat, DualStruct, HyperDual, HyperHyperDual};

use super::operators::bare_scalar;
use crate::typed::number::Float;
use crate::typed::scalar::{Real, Scalar, SquareRoot};
use crate::typed::storage::scalars::{FixedSize, Scalars};

/// A field of a dual number: a float, another dual number, or a matrix of derivatives.
trait Part<F> {
    const ZERO_PART: Self;

    fn zip_part(&mut self, other: &Self, zip: impl FnMut(F, F) -> F);
}

impl<T: FixedSize<StoredNumber = F>, F: Float> Part<F> for T {
    const ZERO_PART: Self = T::ZERO_SCALARS;

    #[inline]
    fn zip_part(&mut self, other: &Self, zip: impl FnMut(F, F) -> F) {
        self.zip_each_scalar(other, zip);
    }
}

/// `None` stands for a matrix of zeros, whose shape only the other side can tell.
#[cfg(feature = "nalgebra-0_35")]
impl<T: DualNum + FixedSize<StoredNumber = F>, F: Float, R: Dim, C: Dim> Part<F> for Derivative<T, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    const ZERO_PART: Self = Self(None);

    #[inline]
    fn zip_part(&mut self, other: &Self, zip: impl FnMut(F, F) -> F) {
        let zeros_like = |matrix: &OMatrix<T, R, C>| matrix.map(|_| T::ZERO_SCALARS);
        match (&mut self.0, &other.0) {
            (this, Some(other)) => this.get_or_insert_with(|| zeros_like(other)).zip_each_scalar(other, zip),
            (Some(this), None) => this.zip_each_scalar(&zeros_like(this), zip),
            (None, None) => {}
        }
    }
}

macro_rules! dual_numbers {
    ($($Name:ident<T $(, $Dim:ident)*> { $($field:ident)* } $(where [$($bounds:tt)*])?;)*) => {$(
        dual_numbers! {
            @each [T, F $(, $Dim: Dim)*] $Name<T $(, $Dim)*>, { $($field)* }
            [T: DualNum<Primitive = F> + FixedSize<StoredNumber = F>, F: Float + DualNumFloat, $($($bounds)*)?]
        }
        bare_scalar!([T: DualNum $(, $Dim: Dim)*] $Name<T $(, $Dim)*> $(where [$($bounds)*])?);
    )*};
    (@each [$($generics:tt)*] $Type:ty, { $($field:ident)* } [$($bounds:tt)*]) => {
        impl<$($generics)*> Scalar for $Type where $($bounds)* {
            type Float = F;
            const ZERO: Self = Self { $($field: Part::<F>::ZERO_PART),* };

            #[inline]
            fn from_float(float: F) -> Self {
                float.into()
            }

            #[inline]
            fn zip_floats(&mut self, other: &Self, mut zip: impl FnMut(F, F) -> F) {
                $(self.$field.zip_part(&other.$field, &mut zip);)*
            }

            /// In brackets, so that the unit is seen to belong to every part: `(3 + 1ε)`.
            fn write_before_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "({self})")
            }
        }

        impl<$($generics)*> SquareRoot for $Type where $($bounds)* {
            dual_numbers!(@functions sqrt sqrt);

            #[inline]
            fn hypot(x: Self, y: Self) -> Self {
                DualNum::sqrt(&(x.clone() * x + y.clone() * y))
            }
        }

        impl<$($generics)*> Real for $Type where $($bounds)* {
            dual_numbers! {
                @functions cbrt cbrt, sin sin, cos cos, tan tan, asin asin, acos acos, atan atan, natural_logarithm ln,
                binary_logarithm log2, decimal_logarithm log10, natural_exponential exp, hyperbolic_sine sinh,
                hyperbolic_cosine cosh, hyperbolic_tangent tanh
            }

            #[inline]
            fn atan2(y: Self, x: Self) -> Self {
                DualNum::atan2(&y, x)
            }

            /// `powd` takes a logarithm, which a base that is zero or negative does not have.
            #[inline]
            fn powf(x: Self, y: Self) -> Self {
                let is_constant = (y.clone() - y.re()).all_scalars(|part| part == F::default());
                if is_constant { DualNum::powf(&x, y.re()) } else { x.powd(y) }
            }
        }
    };
    (@functions $($ours:ident $theirs:ident),*) => {$(
        #[inline]
        fn $ours(x: Self) -> Self {
            DualNum::$theirs(&x)
        }
    )*};
}

dual_numbers! {
    Dual<T> { re eps };
    Dual2<T> { re v1 v2 };
    Dual3<T> { re v1 v2 v3 };
    HyperDual<T> { re eps1 eps2 eps1eps2 };
    HyperHyperDual<T> { re eps1 eps2 eps3 eps1eps2 eps1eps3 eps2eps3 eps1eps2eps3 };
}

#[cfg(feature = "nalgebra-0_35")]
dual_numbers! {
    DualVec<T, N> { re eps } where [DefaultAllocator: Allocator<N> + Allocator<U1, N> + Allocator<N, N>];
    Dual2Vec<T, N> { re v1 v2 } where [DefaultAllocator: Allocator<N> + Allocator<U1, N> + Allocator<N, N>];
    HyperDualVec<T, M, N> { re eps1 eps2 eps1eps2 }
        where [DefaultAllocator: Allocator<M> + Allocator<M, N> + Allocator<U1, N>];
}
