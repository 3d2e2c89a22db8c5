//! The size of a unit, as a type.

use core::marker::PhantomData;

use units_data::convert::Decibels;
use units_data::model::dimension::UnitData;
use units_data::number;

use super::marker::{Marker, marker_traits};
use super::sealed::Sealed;

/// How large a unit is beside the SI unit of its dimension.
///
/// Multiplying quantities multiplies their numbers and notes the product of their scales in the type. Nothing is
/// rescaled until a conversion, which applies one factor worked out by the compiler.
///
/// ```
/// use units::quantity;
/// use units::typed::{Length, Meters, Scale};
///
/// fn perimeter<S: Scale>(side: Length<S>) -> Meters {
///     (4.0 * side).convert()
/// }
/// assert_eq!(perimeter(quantity!(25 "cm")), quantity!(1 "m"));
/// ```
pub trait Scale: Sealed + Marker + 'static {
    /// The scale of a product. [`Si`] drops out.
    type Times<Rhs: Scale>: Scale;
    /// The scale of a quotient. A divisor of [`Si`] drops out.
    type Per<Rhs: Scale>: Scale;
    /// The scale of a power.
    type Pow<const N: i32>: Scale;
    /// The scale of a root.
    type Root<const N: i32>: Scale;

    // Stable Rust cannot ask whether `Rhs` is `Si`, so `Times` and `Per` hand the question to `Rhs` through these two.
    /// `Lhs × Self`, for an `Lhs` other than `Si`.
    #[doc(hidden)]
    type After<Lhs: Scale>: Scale;
    /// `Lhs / Self`.
    #[doc(hidden)]
    type Under<Lhs: Scale>: Scale;
    /// How many SI units make one of this.
    #[doc(hidden)]
    const SIZE: number::Rational;
    /// Whether a pure number of this scale is taken to be in a unit that the user named, such as % or dozens.
    #[doc(hidden)]
    const NAMES_A_NUMBER: bool;
}

/// The scale of the coherent SI units: meters, newtons, radians per second.
///
/// ```
/// use units::quantity;
/// use units::typed::{Force, Si};
///
/// let _: Force<Si> = quantity!(2 "kg") * quantity!(3 "m/s^2");
/// ```
#[non_exhaustive]
pub struct Si {}

impl Sealed for Si {}

impl Scale for Si {
    type Times<Rhs: Scale> = Rhs;
    type Per<Rhs: Scale> = Rhs::Under<Self>;
    type Pow<const N: i32> = Self;
    type Root<const N: i32> = Self;
    type After<Lhs: Scale> = Lhs;
    type Under<Lhs: Scale> = Lhs;
    const SIZE: number::Rational = number::Rational::ONE;
    const NAMES_A_NUMBER: bool = true;
}

/// Exactly `NUM / DEN` times the SI unit. The foot is `Ratio<381, 1250>`.
///
/// ```
/// use units::quantity;
/// use units::typed::{Length, Ratio};
///
/// let _: Length<Ratio<381, 1250>> = quantity!(6 "ft");
/// ```
#[non_exhaustive]
pub struct Ratio<const NUM: u128, const DEN: u128 = 1> {}

/// A scale that no [`Ratio`] gives, such as the degree's π/180, as the bits of the nearest `f64`.
///
/// ```
/// use units::quantity;
/// use units::typed::{Angle, Factor};
///
/// let _: Angle<Factor<{ std::f64::consts::TAU.to_bits() }>> = quantity!(1 "rev");
/// ```
#[non_exhaustive]
pub struct Factor<const BITS: u64> {}

/// The product of two scales.
///
/// ```
/// use units::quantity;
/// use units::typed::{Energy, Ratio, Times};
///
/// let _: Energy<Times<Ratio<1000>, Ratio<3600>>> = quantity!(2 "kW") * quantity!(3 "h");
/// ```
pub struct Times<A, B>(PhantomData<(A, B)>);

/// The quotient of two scales.
///
/// ```
/// use units::quantity;
/// use units::typed::{Per, Ratio, Speed};
///
/// let _: Speed<Per<Ratio<1000>, Ratio<3600>>> = quantity!(90 "km") / quantity!(1 "h");
/// ```
pub struct Per<A, B>(PhantomData<(A, B)>);

/// A scale to the power `N`.
///
/// ```
/// use units::quantity;
/// use units::typed::{Area, Pow, Ratio};
///
/// let _: Area<Pow<Ratio<1000>, 2>> = quantity!(3 "km").pow::<2>();
/// ```
pub struct Pow<A, const N: i32>(PhantomData<A>);

/// The `N`th root of a scale.
///
/// ```
/// use units::quantity;
/// use units::typed::{Length, Ratio, Root};
///
/// let _: Length<Root<Ratio<10_000>, 2>> = quantity!(4 "ha").sqrt();
/// ```
pub struct Root<A, const N: i32>(PhantomData<A>);

marker_traits!([] Si = Self {});
marker_traits!([const NUM: u128, const DEN: u128] Ratio<NUM, DEN> = Self {});
marker_traits!([const BITS: u64] Factor<BITS> = Self {});
marker_traits!([A, B] Times<A, B> = Self(PhantomData));
marker_traits!([A, B] Per<A, B> = Self(PhantomData));
marker_traits!([A, const N: i32] Pow<A, N> = Self(PhantomData));
marker_traits!([A, const N: i32] Root<A, N> = Self(PhantomData));

/// Whether a pure number of the scale `numerator / denominator` is likely to be in a unit that the user named.
///
/// `Si` drops out of products, so km/m and s × kHz have a [`Ratio`] as their scale just as % does. Only its size tells
/// them apart.
const fn looks_named(numerator: u128, denominator: u128) -> bool {
    match (numerator, denominator) {
        // Seconds times a rate per minute, hour or day.
        (1, 60 | 3600 | 86_400) => false,
        // Parts per so many; a pair, a dozen, a score or a gross.
        (1, _) | (2 | 12 | 20 | 144, 1) => true,
        _ => false,
    }
}

macro_rules! scales {
    ($(impl[$($generics:tt)*] $scale:ty = $size:expr $(, named if $is_named:expr)?;)*) => {$(
        impl<$($generics)*> Sealed for $scale {}

        impl<$($generics)*> Scale for $scale {
            type Times<Rhs: Scale> = Rhs::After<Self>;
            type Per<Rhs: Scale> = Rhs::Under<Self>;
            type Pow<const POWER: i32> = Pow<Self, POWER>;
            type Root<const DEGREE: i32> = Root<Self, DEGREE>;
            type After<Lhs: Scale> = Times<Lhs, Self>;
            type Under<Lhs: Scale> = Per<Lhs, Self>;
            const SIZE: number::Rational = $size;
            const NAMES_A_NUMBER: bool = false $(|| $is_named)?;
        }
    )*};
}

/// The scale of a unit that a macro read, from its multiplier and the bits of its bases. The multiplier of a level is
/// its reference, and its scale is its step.
pub struct StepOf<S, const DATA: u32>(PhantomData<S>);

marker_traits!([S, const DATA: u32] StepOf<S, DATA> = Self(PhantomData));

scales! {
    impl[S: Scale, const DATA: u32] StepOf<S, DATA> = match Decibels::of(&S::SIZE, UnitData::from_valid_bits(DATA)) {
        Some(Decibels { step, reference: Some(_) }) => step,
        _ => S::SIZE,
    };
    impl[const NUM: u128, const DEN: u128] Ratio<NUM, DEN> = {
        assert!(NUM != 0 && DEN != 0, "a scale is a ratio of two numbers above zero");
        number::Rational::new(NUM, DEN, 0)
    }, named if looks_named(NUM, DEN);
    impl[const BITS: u64] Factor<BITS> = {
        let size = f64::from_bits(BITS);
        assert!(size > 0.0 && size.is_finite(), "a scale is finite and above zero");
        number::Rational::from_f64(size).inexact_if(true)
    };
    impl[A: Scale, B: Scale] Times<A, B> = A::SIZE.times(&B::SIZE);
    impl[A: Scale, B: Scale] Per<A, B> = A::SIZE.per(&B::SIZE);
    impl[A: Scale, const N: i32] Pow<A, N> = A::SIZE.pow(N);
    impl[A: Scale, const N: i32] Root<A, N> = {
        let root = A::SIZE.root(N.abs()).expect("a root has a degree within ±1,024, and not zero");
        root.pow(N.signum())
    };
}
