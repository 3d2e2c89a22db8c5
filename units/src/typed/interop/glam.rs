//! glam's float vectors and matrices as storages, and its quaternions as rotations.

use core::fmt;

use glam_0_34::{
    DMat2, DMat3, DMat4, DQuat, DVec2, DVec3, DVec4, Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A, Vec4,
};

use super::operators::{by_operator, rotation};
use crate::typed::dimension::Raise;
use crate::typed::quantity::Quantity;
use crate::typed::scale::{Scale, Si};
use crate::typed::storage::products::bare_operand;
use crate::typed::storage::scalars::FixedSize;
use crate::typed::storage::{Storage, Vector};

/// A storage that works through an array, which `$to_array` and `$from_array` reach. `$as_written` is what it prints.
macro_rules! storage {
    ($Type:ident, $float:ty, $to_array:ident, $from_array:expr, $as_written:expr) => {
        impl Storage for $Type {
            type Scalar = $float;

            #[inline]
            fn zeros() -> Self {
                Self::ZERO
            }

            #[inline]
            fn map_scalars(&mut self, map: impl FnMut($float) -> $float) {
                let mut array = self.$to_array();
                array.map_scalars(map);
                *self = $from_array(array);
            }

            #[inline]
            fn zip_scalars(&mut self, other: &Self, zip: impl FnMut($float, $float) -> $float) {
                let mut array = self.$to_array();
                array.zip_scalars(&other.$to_array(), zip);
                *self = $from_array(array);
            }

            fn write_scalars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                $as_written(self).write_scalars(f)
            }
        }

        impl FixedSize for $Type {
            const ZERO_SCALARS: Self = Self::ZERO;
        }

        by_operator!([] $Type, *, $Type);
        bare_operand!([] $Type);
    };
}

macro_rules! vectors {
    ($float:ty: $($Type:ident)*) => {$(
        storage!($Type, $float, to_array, Self::from_array, Self::to_array);
        by_operator!([] $Type, /, $Type);

        impl Vector for $Type {
            #[inline]
            fn dot_product(&self, other: &Self) -> $float {
                self.dot(*other)
            }
        }
    )*};
}

macro_rules! matrices {
    ($float:ty: $($Type:ident * [$($Column:ident),*],)*) => {$(
        $(by_operator!([] $Type, *, $Column);)*
        // A matrix is written row by row, whichever crate it is from.
        storage!($Type, $float, to_cols_array, |array| Self::from_cols_array(&array), |matrix: &Self| {
            matrix.transpose().to_cols_array_2d()
        });

        impl<D: Raise<-1>, S: Scale> Quantity<D, S, $Type> {
            /// The inverse matrix, in the inverse unit, or `None` if there is none. Needs the feature `glam-0_34`.
            #[must_use]
            pub fn try_inverse(&self) -> Option<Quantity<D::Output, <Si as Scale>::Per<S>, $Type>> {
                self.number.try_inverse().map(Quantity::new)
            }
        }
    )*};
}

vectors!(f32: Vec2 Vec3 Vec3A Vec4);
vectors!(f64: DVec2 DVec3 DVec4);
matrices!(f32: Mat2 * [Vec2], Mat3 * [Vec3, Vec3A], Mat3A * [Vec3, Vec3A], Mat4 * [Vec4],);
matrices!(f64: DMat2 * [DVec2], DMat3 * [DVec3], DMat4 * [DVec4],);

rotation!([] Quat, turns Vec3);
rotation!([] Quat, turns Vec3A);
rotation!([] DQuat, turns DVec3);
