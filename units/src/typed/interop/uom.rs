//! Quantities and temperatures to and from uom's.
//!
//! uom has seven bases, and tells some quantities apart by a *kind*. Where we do that with the radian or the count, the
//! kind says which power they have.

use uom_0_38::num::Num;
use uom_0_38::si::marker::{
    AngleKind, ConstituentConcentrationKind, IlluminanceKind, InformationKind, KinematicViscosityKind, SolidAngleKind,
    SurfaceTensionKind,
};
use uom_0_38::si::thermodynamic_temperature::ThermodynamicTemperature;
use uom_0_38::si::{ISQ, SI, Units};
use uom_0_38::typenum::{self, Integer};
use uom_0_38::{Conversion, Kind};

use crate::typed::aliases::dimensions::Temperature;
use crate::typed::convert::{PointFrame, float};
use crate::typed::dimension::Powers;
use crate::typed::dimension::powers::Exponent;
use crate::typed::number::Float;
use crate::typed::point::Point;
use crate::typed::point::origin::{Absolute, Origin};
use crate::typed::quantity::Quantity;
use crate::typed::scale::{Ratio, Scale, Si};

/// Holds for one of our powers and the same in typenum.
pub trait IsPower<Theirs> {}

macro_rules! powers {
    ($($power:literal $Theirs:ident),*) => { $(impl IsPower<typenum::$Theirs> for Exponent<$power> {})* };
}

powers!(0 Z0, 1 P1, 2 P2, 3 P3, 4 P4, 5 P5, 6 P6, 7 P7, 8 P8, 9 P9, 10 P10, 11 P11, 12 P12);
powers!(-1 N1, -2 N2, -3 N3, -4 N4, -5 N5, -6 N6, -7 N7, -8 N8, -9 N9, -10 N10, -11 N11, -12 N12);

/// Holds for one of uom's kinds and those of our dimensions that it may have.
pub trait IsKindOf<D> {
    /// The size of uom's base unit.
    type Scale: Scale;
}

macro_rules! kinds {
    ($($($Kind:ident),*: $free:tt $Dimension:ty $(, in $Scale:ty)?;)*) => {$(
        kinds!(@each [$($Kind)*] $free $Dimension, ($($Scale,)? Si));
    )*};
    (@each [$($Kind:ident)*] $free:tt $Dimension:ty, $scales:tt) => { $(kinds!(@one $Kind $free $Dimension, $scales);)* };
    (@one $Kind:ident [$($free:ident)*] $Dimension:ty, ($Scale:ty $(, $_default:ty)?)) => {
        impl<$(const $free: i32),*> IsKindOf<$Dimension> for dyn $Kind {
            type Scale = $Scale;
        }
    };
}

// The powers are those of m, kg, s, A, K, mol, cd, $, the count and the radian.
kinds! {
    Kind, ConstituentConcentrationKind, KinematicViscosityKind, SurfaceTensionKind:
        [M KG S A K MOL CD] Powers<M, KG, S, A, K, MOL, CD>;
    // A moment of inertia has no kind in uom, so it converts with its radians or without.
    Kind: [] Powers<2, 1, 0, 0, 0, 0, 0, 0, 0, -2>;
    // An angle, its rates and a curvature have a radian. A torque and an angular momentum are for each radian.
    AngleKind: [M S] Powers<M, 0, S, 0, 0, 0, 0, 0, 0, 1>;
    AngleKind: [M S] Powers<M, 1, S, 0, 0, 0, 0, 0, 0, -1>;
    // A steradian is a square radian, and a lux has one in its lumen.
    SolidAngleKind, IlluminanceKind: [M CD] Powers<M, 0, 0, 0, 0, 0, CD, 0, 0, 2>;
    // We count bits, and uom bytes.
    InformationKind: [S] Powers<0, 0, S, 0, 0, 0, 0, 0, 1>, in Ratio<8>;
}

macro_rules! conversions {
    ($($POWER:ident $Power:ident),*) => {
        conversions! {
            [$(const $POWER: i32, $Power: Integer,)* const COUNT: i32, const RAD: i32, Q: ?Sized]
            [$(Exponent<$POWER>: IsPower<$Power>,)* Q: IsKindOf<Powers<$($POWER,)* 0, COUNT, RAD>>]
            Quantity<Powers<$($POWER,)* 0, COUNT, RAD>, Size, T> = Size,
            uom_0_38::si::Quantity<ISQ<$($Power,)* Q>, SI<T>, T> = Q::Scale
        }
    };
    ([$($generics:tt)*] [$($bounds:tt)*] $Ours:ty = $our_frame:ty, $Theirs:ty = $their_frame:ty) => {
        /// Needs the feature `uom-0_38`.
        impl<Size: Scale, T: Float + Num + Conversion<T>, $($generics)*> From<$Theirs> for $Ours
        where
            SI<T>: Units<T>,
            $($bounds)*
        {
            #[inline]
            fn from(theirs: $Theirs) -> Self {
                Self::new(float::convert::<$their_frame, $our_frame, T, T>(theirs.value))
            }
        }

        /// Needs the feature `uom-0_38`.
        impl<Size: Scale, T: Float + Num + Conversion<T>, $($generics)*> From<$Ours> for $Theirs
        where
            SI<T>: Units<T>,
            $($bounds)*
        {
            #[inline]
            fn from(ours: $Ours) -> Self {
                let value = float::convert::<$our_frame, $their_frame, T, T>(ours.number);
                Self { dimension: core::marker::PhantomData, units: core::marker::PhantomData, value }
            }
        }
    };
}

conversions!(M Length, KG Mass, S Time, A Current, K Kelvin, MOL Amount, CD Intensity);

conversions! {
    [O: Origin<Temperature, Datum = Absolute>] []
    Point<Temperature, Size, O, T> = PointFrame<Temperature, Size, O>,
    ThermodynamicTemperature<SI<T>, T> = PointFrame<Temperature, Si, Absolute>
}
