//! Dimensions as types, and their products, powers and roots.

pub mod agreement;
pub mod data_sheet;
pub mod half;
pub mod own;
pub mod powers;
mod room;

use agreement::{Agree, Agreed, Both};
use half::{Halve, PartHalf, PlusHalf, WholePower};
use own::{NoOwn, OwnBases};
use powers::{BasePower, Exponent, Multiple, PartPower, PartRoot, PartTimes, Share, Sum};
use room::Fits;
use units_data::model::dimension::{Base, Power, UnitData};

use super::kind::Decibel;
use super::marker::{Marker, marker_traits};
use super::sealed::Sealed;

/// What a quantity measures, as a type: a [`Dim`].
///
/// ```
/// use units::typed::Dimension;
/// use units::{Quantity, quantity};
///
/// fn label<D: Dimension>(name: &str, value: Quantity<D>) -> String {
///     format!("{name}: {value}")
/// }
/// assert_eq!(label("load", quantity!(5 "N")), "load: 5 N");
/// ```
pub trait Dimension: Sealed + Marker + 'static {
    /// The built-in bases.
    #[doc(hidden)]
    const DATA: UnitData;
    /// The kinds, and the bases made by `dimension!`.
    #[doc(hidden)]
    type Own: OwnBases;
    /// The dimension that `without_kind` gives.
    #[doc(hidden)]
    type WithoutKinds: Dimension;
    /// The same dimension with another power of the radian.
    #[doc(hidden)]
    type WithRadians<const POWER: i32>: Dimension;
}

/// Dimensions that have a product. It exists unless a power would pass ±12.
///
/// ```
/// use units::typed::{Multiply, Seconds, dimensions};
/// use units::{Quantity, quantity};
///
/// fn integral<D: Multiply<dimensions::Time>>(rate: Quantity<D>, time: Seconds) -> Quantity<D::Output> {
///     rate * time
/// }
/// assert_eq!(integral(quantity!(5 "W"), quantity!(2 "s")), quantity!(10 "J"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` times `{Rhs}` has no type",
    label = "a power would pass ±12, or generic code lacks this bound",
    note = "the powers of `measure!` go further"
)]
pub trait Multiply<Rhs>: Dimension {
    /// The dimension of the product.
    type Output: Dimension;
}

/// Dimensions that have a quotient. It exists unless a power would pass ±12.
///
/// ```
/// use units::typed::Divide;
/// use units::{Quantity, quantity};
///
/// fn slope<Y: Divide<X>, X>(rise: Quantity<Y>, run: Quantity<X>) -> Quantity<Y::Output> {
///     rise / run
/// }
/// assert_eq!(slope(quantity!(6 "V"), quantity!(2 "A")), quantity!(3 "ohm"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` over `{Rhs}` has no type",
    label = "a power would pass ±12, or generic code lacks this bound",
    note = "the powers of `measure!` go further"
)]
pub trait Divide<Rhs>: Dimension {
    /// The dimension of the quotient.
    type Output: Dimension;
}

/// Dimensions that have an `N`th power. It exists unless a power would pass ±12.
///
/// ```
/// use units::typed::Raise;
/// use units::{Quantity, quantity};
///
/// fn variance<D: Raise<2>>(deviation: Quantity<D>) -> Quantity<D::Output> {
///     deviation.pow::<2>()
/// }
/// assert_eq!(variance(quantity!(3 "m")), quantity!(9 "m^2"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` to the power {N} has no type",
    label = "a power would pass ±12, or generic code lacks this bound",
    note = "the powers of `measure!` go further"
)]
pub trait Raise<const N: i32>: Dimension {
    /// The dimension of the power.
    type Output: Dimension;
}

/// Dimensions that have an `N`th root: every power is a multiple of `N`.
///
/// ```
/// use units::typed::TakeRoot;
/// use units::{Quantity, quantity};
///
/// fn deviation<D: TakeRoot<2>>(variance: Quantity<D>) -> Quantity<D::Output> {
///     variance.sqrt()
/// }
/// assert_eq!(deviation(quantity!(9 "m^2")), quantity!(3 "m"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no root of degree {N}",
    label = "a root needs every power to be a multiple of its degree",
    note = "where a half power is meant, as in V/sqrt(Hz), use `half_power`"
)]
pub trait TakeRoot<const N: i32>: Dimension {
    /// The dimension of the root.
    type Output: Dimension;
}

/// Dimensions whose powers can be halved: they are whole, and those of kinds and bases made by `dimension!` even.
///
/// ```
/// use units::typed::TakeHalfPower;
/// use units::{Quantity, quantity};
///
/// fn amplitude<D: TakeHalfPower>(power_spectrum: Quantity<D>) -> Quantity<D::Output> {
///     power_spectrum.half_power()
/// }
/// assert_eq!(amplitude(quantity!(9 "V^2/Hz")), quantity!(3 "V/sqrt(Hz)"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no half power",
    label = "a type has no quarter powers, and no half powers of a base made by `dimension!`"
)]
pub trait TakeHalfPower: Dimension {
    /// The dimension of the half power.
    type Output: Dimension;
}

/// Holds for a dimension and itself. It is a trait only so that the compiler can say what is wrong.
///
/// ```
/// use units::typed::SameAs;
/// use units::{Quantity, quantity};
///
/// fn exceeds<D: SameAs<E>, E>(value: Quantity<D>, limit: Quantity<E>) -> bool {
///     value > limit
/// }
/// assert!(exceeds(quantity!(5 "V") * quantity!(2 "A"), quantity!(8 "W")));
/// ```
pub trait SameAs<Other>: Agreed<Other> {}

impl<D, E> SameAs<E> for D where Both: Agree<D, E> {}

/// Holds for the dimension of a pure number. It is a trait only so that the compiler can say what is wrong.
///
/// ```
/// use units::typed::{IsDimensionless, Scale};
/// use units::{Quantity, quantity};
///
/// fn decibels<D: IsDimensionless, S: Scale>(gain: Quantity<D, S>) -> f64 {
///     10.0 * gain.log10()
/// }
/// assert_eq!(decibels(quantity!(1 "W") / quantity!(1 "mW")), 30.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "a bare number has no unit, and cannot meet a quantity of `{Self}`",
    label = "only a ratio adds to or compares with a bare number",
    note = "give the number its unit, as in `quantity!(1 \"m\")`; an angle is a ratio only `without_radians`"
)]
pub trait IsDimensionless: Dimension {}

#[diagnostic::do_not_recommend]
impl IsDimensionless for Dim {}

/// A dimension that a run-time unit has room for.
///
/// That has no bases from [`dimension!`](crate::dimension). It holds a currency and one other mark, and either flags or
/// one arbitrary unit or decibel.
///
/// ```
/// use units::typed::IsBuiltIn;
/// use units::{PreciseMeasurement, Quantity, measure, quantity};
///
/// fn record<D: IsBuiltIn>(log: &mut Vec<PreciseMeasurement>, value: Quantity<D>) {
///     log.push(value.into());
/// }
/// let mut log = Vec::new();
/// record(&mut log, quantity!(5 "N"));
/// assert_eq!(log, [measure!(5 "N")]);
/// ```
///
/// The powers of the kinds must fit too, which `cargo build` checks and `cargo check` does not.
///
/// ```compile_fail,E0080
/// let _ = units::quantity!(2 "EUR^2/USD").to_measurement();
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no run-time unit",
    label = "a run-time unit has no room for so many kinds, or for a base made by `dimension!`",
    note = "drop kinds with `without_kind`, or take the number out with `value_in`"
)]
pub trait IsBuiltIn: Dimension {}

macro_rules! bases {
    ($($base:ident($unit:ident): $left:ident $right:ident,)*) => {
        $(
            #[doc = concat!("The power of [`Base::", stringify!($unit), "`], in a [`Dim`], which has an example.")]
            pub enum $base<const POWER: i32> {}

            impl<const POWER: i32> BasePower for $base<POWER> {
                const POWER: (Base, Power) = (Base::$unit, Power::from_halves(2 * POWER));
            }

            impl<const POWER: i32> WholePower for $base<POWER> {
                type Of<const N: i32> = $base<N>;
            }

            impl<const A: i32, const C: i32> PartHalf for $base<A>
            where
                Exponent<A>: Halve<Floor = Exponent<C>>,
            {
                type Output = <Exponent<A> as Halve>::WithRest<$base<C>>;
            }

            impl<const A: i32, B> PartTimes<PlusHalf<B>> for $base<A>
            where
                Self: PartTimes<B>,
            {
                type Output = PlusHalf<<Self as PartTimes<B>>::Output>;
            }

            impl<A: PartTimes<$base<B>>, const B: i32> PartTimes<$base<B>> for PlusHalf<A> {
                type Output = PlusHalf<A::Output>;
            }

            impl<const A: i32, const B: i32, const C: i32> PartTimes<$base<B>> for $base<A>
            where
                Exponent<A>: Sum<B, Output = Exponent<C>>,
            {
                type Output = $base<C>;
            }

            impl<const A: i32, const N: i32, const C: i32> PartPower<N> for $base<A>
            where
                Exponent<A>: Multiple<N, Output = Exponent<C>>,
            {
                type Output = $base<C>;
            }

            impl<const A: i32, const N: i32, const C: i32> PartRoot<N> for $base<A>
            where
                Exponent<A>: Share<N, Output = Exponent<C>>,
            {
                type Output = $base<C>;
            }
        )*

        /// A dimension: the power of each base. Speed is `Dim<OfMeter<1>, OfKilogram<0>, OfSecond<-1>>`.
        ///
        /// Bases left off the end have the power 0. The last parameter lists the kinds, and the bases made by
        /// [`dimension!`](crate::dimension). There is no need to write one: [`quantity!`](crate::quantity) does.
        ///
        /// ```
        /// use units::typed::{Dim, OfKilogram, OfMeter, OfSecond};
        /// use units::{Quantity, quantity};
        ///
        /// let _: Quantity<Dim<OfMeter<1>, OfKilogram<0>, OfSecond<-1>>> = quantity!(3 "m/s");
        /// ```
        pub struct Dim<$($left = $base<0>,)* Own = NoOwn>(core::marker::PhantomData<($($left,)* Own)>);

        impl<$($left,)* Own> Sealed for Dim<$($left,)* Own> {}

        marker_traits!([$($left,)* Own] Dim<$($left,)* Own> = Self(core::marker::PhantomData));

        #[diagnostic::do_not_recommend]
        impl<$($left: BasePower,)* Own: OwnBases + Fits> IsBuiltIn for Dim<$($left,)* Own> {}

        // The `Output` bounds stand here and not in the `Part` traits, where an error would come out of the tables.
        #[diagnostic::do_not_recommend]
        impl<$($left, $right,)* Own, OtherOwn> Multiply<Dim<$($right,)* OtherOwn>> for Dim<$($left,)* Own>
        where
            $($left: BasePower + PartTimes<$right, Output: BasePower>,)*
            Own: OwnBases + PartTimes<OtherOwn, Output: OwnBases>,
        {
            type Output = Dim<$($left::Output,)* Own::Output>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left,)* Own, const N: i32> Raise<N> for Dim<$($left,)* Own>
        where
            $($left: BasePower + PartPower<N, Output: BasePower>,)*
            Own: OwnBases + PartPower<N, Output: OwnBases>,
        {
            type Output = Dim<$($left::Output,)* Own::Output>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left,)* Own, const N: i32> TakeRoot<N> for Dim<$($left,)* Own>
        where
            $($left: BasePower + PartRoot<N, Output: BasePower>,)*
            Own: OwnBases + PartRoot<N, Output: OwnBases>,
        {
            type Output = Dim<$($left::Output,)* Own::Output>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left,)* Own> TakeHalfPower for Dim<$($left,)* Own>
        where
            $($left: BasePower + PartHalf<Output: BasePower>,)*
            Own: OwnBases + PartRoot<2, Output: OwnBases>,
        {
            type Output = Dim<$($left::Output,)* Own::Output>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($left,)* Own, Rhs: Raise<-1>> Divide<Rhs> for Dim<$($left,)* Own>
        where
            Self: Multiply<Rhs::Output>,
        {
            type Output = <Self as Multiply<Rhs::Output>>::Output;
        }
    };
}

// With the bare names of `Base`'s variants, the compiler would print a full path before each in every error.
bases! {
    OfMeter(Meter): M OtherM,
    OfKilogram(Kilogram): Kg OtherKg,
    OfSecond(Second): S OtherS,
    OfAmpere(Ampere): A OtherA,
    OfKelvin(Kelvin): K OtherK,
    OfMole(Mole): Mol OtherMol,
    OfCandela(Candela): Cd OtherCd,
    OfCurrency(Currency): Money OtherMoney,
    OfCount(Count): Things OtherThings,
    OfRadian(Radian): Rad OtherRad,
}

impl<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Own> Dimension
    for Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Own>
where
    M: BasePower,
    Kg: BasePower,
    S: BasePower,
    A: BasePower,
    K: BasePower,
    Mol: BasePower,
    Cd: BasePower,
    Money: BasePower,
    Things: BasePower,
    Rad: BasePower,
    Own: OwnBases,
{
    const DATA: UnitData = UnitData::from_half_powers(&[
        M::POWER,
        Kg::POWER,
        S::POWER,
        A::POWER,
        K::POWER,
        Mol::POWER,
        Cd::POWER,
        Money::POWER,
        Things::POWER,
        Rad::POWER,
    ]);
    type Own = Own;
    type WithoutKinds = Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, Rad, Own::WithoutKinds>;
    type WithRadians<const POWER: i32> = Dim<M, Kg, S, A, K, Mol, Cd, Money, Things, OfRadian<POWER>, Own>;
}

/// A dimension with no built-in base.
pub type OnlyOwn<Own> = Powers<0, 0, 0, 0, 0, 0, 0, 0, 0, 0, Own>;

/// The dimension of a gain, and of a level.
pub type InDecibels = OnlyOwn<own::Own<Decibel, 1>>;

/// A dimension written as bare powers, in the order of [`Base::LIST`].
pub type Powers<
    const M: i32 = 0,
    const KG: i32 = 0,
    const S: i32 = 0,
    const A: i32 = 0,
    const K: i32 = 0,
    const MOL: i32 = 0,
    const CD: i32 = 0,
    const MONEY: i32 = 0,
    const THINGS: i32 = 0,
    const RAD: i32 = 0,
    Own = NoOwn,
> = Dim<
    OfMeter<M>,
    OfKilogram<KG>,
    OfSecond<S>,
    OfAmpere<A>,
    OfKelvin<K>,
    OfMole<MOL>,
    OfCandela<CD>,
    OfCurrency<MONEY>,
    OfCount<THINGS>,
    OfRadian<RAD>,
    Own,
>;
