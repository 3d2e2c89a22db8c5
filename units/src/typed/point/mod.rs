//! [`Point`]: a position measured from an origin.

pub mod level;
pub mod origin;

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use origin::{Absolute, IsAbsolute, Origin, SameDatum};
use typewit::TypeEq;

use super::convert::{PointFrame, Rounding, convert, expect_fit, mixed, refuse_rounding, whole};
use super::dimension::{Dimension, SameAs};
use super::number::Number;
use super::quantity::operators::{comparisons, in_left_unit};
use super::quantity::rounding::roundings;
use super::quantity::{Quantity, conversions, like_its_number};
use super::scale::{Scale, Si};
use super::sealed::Sealed;

/// A position measured from an origin: a temperature, a gauge pressure, a level, an altitude, a date. It is `T` units
/// of size `S` from `O`.
///
/// Write the type with [`point!`](crate::point). Points convert and compare like quantities, but 20 °C is not twice
/// 10 °C, so they neither add nor multiply.
///
/// | Operation | Result |
/// |---|---|
/// | point − point | a [`Quantity`] in the left unit |
/// | point ± quantity, quantity + point | a point in the unit of the point |
/// | [`midpoint`](Self::midpoint) | a point in the left unit |
/// | [`to_quantity`](Self::to_quantity) | the amount that an absolute point stands for |
///
/// ```
/// use units::{point, quantity};
///
/// let oil = point!(212 "degF");
/// assert_eq!(oil.value_in::<point!("degC")>(), 100.0);
/// assert_eq!(point!(120 "degC") - oil, quantity!(20 "K"));
/// assert_eq!(oil.convert::<point!("K")>().to_quantity(), quantity!(373.15 "K"));
/// ```
#[repr(transparent)]
#[must_use]
#[doc(alias = "ThermodynamicTemperature")]
pub struct Point<D, S = Si, O = Absolute, T = f64> {
    pub(super) number: T,
    unit: PhantomData<PointFrame<D, S, O>>,
}

/// Any [`Point`], with its parameters by name.
///
/// ```
/// use units::point;
/// use units::typed::{Absolute, AnyPoint, Origin, dimensions::Temperature};
///
/// fn boiling<P: AnyPoint<Dimension = Temperature, Origin: Origin<Temperature, Datum = Absolute>>>() -> P {
///     point!(100 "degC").convert_rounded(units::typed::Rounding::Nearest)
/// }
/// assert_eq!(boiling::<point!("degF", u8)>(), point!(212 "degF", u8));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a point",
    note = "name a scale with `point!`; to get a quantity, subtract another point or use `to_quantity`"
)]
pub trait AnyPoint: Sealed + Copy {
    /// What it measures.
    type Dimension: Dimension;
    /// The size of its unit.
    type Scale: Scale;
    /// Where its scale starts.
    type Origin: Origin<Self::Dimension>;
    /// What it is stored as.
    type Number: Number;
    /// Lets a `const fn` return a `Self`.
    #[doc(hidden)]
    #[expect(clippy::type_complexity, reason = "it spells `Self` out")]
    const WITNESS: TypeEq<Point<Self::Dimension, Self::Scale, Self::Origin, Self::Number>, Self>;
}

impl<D, S, O, T> Sealed for Point<D, S, O, T> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension, S: Scale, O: Origin<D>, T: Number> AnyPoint for Point<D, S, O, T> {
    type Dimension = D;
    type Scale = S;
    type Origin = O;
    type Number = T;
    const WITNESS: TypeEq<Self, Self> = TypeEq::NEW;
}

like_its_number!(Point<D, S, O>);

impl<D, S, O, T> Point<D, S, O, T> {
    /// The point that many of this type's unit from its origin.
    #[inline(always)]
    pub const fn new(value: T) -> Self
    where
        O: Origin<D>,
    {
        Self { number: value, unit: PhantomData }
    }
}

impl<D, S: Scale, O: Origin<D>, T: Number> Point<D, S, O, T> {
    conversions!(
        P: AnyPoint where [D: SameAs<P::Dimension>, O::Datum: SameDatum<<P::Origin as Origin<P::Dimension>>::Datum>],
        PointFrame<D, S, O> => PointFrame<P::Dimension, P::Scale, P::Origin>,
        Point::new
    );

    roundings!(
        /// ```
        /// use units::point;
        ///
        /// assert_eq!(point!(300 "K").round_in::<point!("degF")>(), point!(80 "degF"));
        /// assert_eq!(point!(-1500 "mdegC", i32).floor_in::<point!("degC", i8)>(), point!(-2 "degC", i8));
        /// ```
        P: AnyPoint where [D: SameAs<P::Dimension>, O::Datum: SameDatum<<P::Origin as Origin<P::Dimension>>::Datum>],
        PointFrame<D, S, O> => PointFrame<P::Dimension, P::Scale, P::Origin>,
        Point::new
    );

    /// The amount that an absolute point stands for, to use in a formula.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// let air = point!(25 "degC").convert::<point!("K")>();
    /// assert_eq!(air.to_quantity(), quantity!(298.15 "K"));
    /// ```
    #[inline]
    pub const fn to_quantity(self) -> Quantity<D, S, T>
    where
        O: IsAbsolute,
    {
        Quantity::new(self.number)
    }

    /// `self + change`, as a `const fn`.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// const ALARM: point!("degC") = point!(80 "degC").plus(quantity!(9 "delta_degF"));
    /// assert_eq!(ALARM, point!(85 "degC"));
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`Quantity::plus`] does.
    #[inline]
    #[track_caller]
    pub const fn plus<E, R: Scale>(self, change: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::sum::<S, R, T, false>(self.number, change.number))
    }

    /// `self - change`, as a `const fn`.
    ///
    /// # Panics
    ///
    /// Where [`Quantity::plus`] does.
    #[inline]
    #[track_caller]
    pub const fn minus<E, R: Scale>(self, change: Quantity<E, R, T>) -> Self
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        Self::new(mixed::sum::<S, R, T, true>(self.number, change.number))
    }

    /// `self - other` for another point, as a `const fn`.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert_eq!(point!(25 "degC").since(point!(32 "degF")), quantity!(25 "K"));
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`Quantity::plus`] does.
    #[inline]
    #[track_caller]
    pub const fn since<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Quantity<D, S, T>
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Quantity::new(mixed::sum::<PointFrame<D, S, O>, PointFrame<D, R, P>, T, true>(self.number, other.number))
    }

    /// `self + change`, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_add<E, R: Scale>(self, change: Quantity<E, R, T>) -> Option<Self>
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        let Some(sum) = mixed::checked_sum::<S, R, T, false>(self.number, change.number) else { return None };
        Some(Self::new(sum))
    }

    /// `self - change`, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_sub<E, R: Scale>(self, change: Quantity<E, R, T>) -> Option<Self>
    where
        D: SameAs<E>,
    {
        refuse_rounding!(R => S, T);
        let Some(rest) = mixed::checked_sum::<S, R, T, true>(self.number, change.number) else { return None };
        Some(Self::new(rest))
    }

    /// `self - other` for another point, or `None` if an integer cannot hold that.
    #[inline]
    #[must_use]
    pub const fn checked_since<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Option<Quantity<D, S, T>>
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Quantity::if_some(mixed::checked_sum::<PointFrame<D, S, O>, PointFrame<D, R, P>, T, true>(
            self.number,
            other.number,
        ))
    }

    /// The point halfway to `other`. An integer is rounded toward zero, as by [`i32::midpoint`].
    ///
    /// ```
    /// use units::point;
    ///
    /// assert_eq!(point!(20 "degC").midpoint(point!(212 "degF")), point!(60 "degC"));
    /// ```
    ///
    /// # Panics
    ///
    /// If an integer cannot hold the result in this unit.
    #[inline]
    #[track_caller]
    pub const fn midpoint<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Self
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Self::new(mixed::midpoint::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(self.number, other.number))
    }

    /// `self.partial_cmp(&other)`, as a `const fn`.
    #[inline]
    #[must_use]
    pub const fn compare<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Option<Ordering>
    where
        O::Datum: SameDatum<P::Datum>,
    {
        mixed::order::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(self.number, other.number)
    }

    /// Whether the two are at most `tolerance` apart.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert!(point!(37 "degC").approx_eq(point!(98.5 "degF"), quantity!(0.1 "K")));
    /// ```
    #[inline]
    #[must_use]
    pub const fn approx_eq<R: Scale, P: Origin<D>, E, W: Scale>(
        self,
        other: Point<D, R, P, T>,
        tolerance: Quantity<E, W, T>,
    ) -> bool
    where
        D: SameAs<E>,
        O::Datum: SameDatum<P::Datum>,
    {
        mixed::within::<PointFrame<D, S, O>, PointFrame<D, R, P>, W, T>(self.number, other.number, tolerance.number)
    }

    /// The lower of the two. A NaN loses, as in [`f64::min`].
    ///
    /// # Panics
    ///
    /// If `other` is the lower, and an integer cannot hold it in this unit.
    #[inline]
    #[track_caller]
    pub const fn min<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Self
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Self::new(mixed::extreme::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(
            self.number,
            other.number,
            Ordering::Less,
        ))
    }

    /// The higher of the two. A NaN loses, as in [`f64::max`].
    ///
    /// # Panics
    ///
    /// If `other` is the higher, and an integer cannot hold it in this unit.
    #[inline]
    #[track_caller]
    pub const fn max<R: Scale, P: Origin<D>>(self, other: Point<D, R, P, T>) -> Self
    where
        O::Datum: SameDatum<P::Datum>,
    {
        refuse_rounding!(PointFrame<D, R, P> => PointFrame<D, S, O>, T);
        Self::new(mixed::extreme::<PointFrame<D, S, O>, PointFrame<D, R, P>, T>(
            self.number,
            other.number,
            Ordering::Greater,
        ))
    }

    /// This, held between two limits.
    ///
    /// # Panics
    ///
    /// If `min` is above `max` or either is NaN, like [`f64::clamp`].
    #[inline]
    #[track_caller]
    pub const fn clamp<A: Scale, P: Origin<D>, B: Scale, Q: Origin<D>>(
        self,
        min: Point<D, A, P, T>,
        max: Point<D, B, Q, T>,
    ) -> Self
    where
        O::Datum: SameDatum<P::Datum> + SameDatum<Q::Datum>,
    {
        refuse_rounding!(PointFrame<D, A, P> => PointFrame<D, S, O>, T);
        refuse_rounding!(PointFrame<D, B, Q> => PointFrame<D, S, O>, T);
        let (min, max) = (min.number, max.number);
        Self::new(mixed::clamp::<PointFrame<D, S, O>, PointFrame<D, A, P>, PointFrame<D, B, Q>, T>(
            self.number,
            min,
            max,
        ))
    }
}

impl<D: Dimension, S, T: Number> Quantity<D, S, T> {
    /// The point this far from absolute zero.
    ///
    /// ```
    /// use units::{point, quantity};
    ///
    /// assert_eq!(quantity!(373.15 "K").to_point().value_in::<point!("degC")>(), 100.0);
    /// ```
    #[inline]
    pub const fn to_point(self) -> Point<D, S, Absolute, T> {
        Point::new(self.number)
    }
}

in_left_unit! {
    impl[D, S: Scale, O: Origin<D>, T: Number, E, R: Scale] Add::add, AddAssign::add_assign
    for Point<D, S, O, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| left.add_scalars::<S, R, false>(&right.number)
}
in_left_unit! {
    impl[D, S: Scale, O: Origin<D>, T: Number, E, R: Scale] Sub::sub, SubAssign::sub_assign
    for Point<D, S, O, T>, Quantity<E, R, T>
    where [D: SameAs<E>], R => S, |left, right| left.add_scalars::<S, R, true>(&right.number)
}
comparisons! {
    impl[D, S: Scale, O: Origin<D>, T: Number, E, R: Scale, P: Origin<E>] for Point<D, S, O, T>, Point<E, R, P, T>
    where [D: SameAs<E>, O::Datum: SameDatum<P::Datum>],
    |left, right| mixed::comparable::<PointFrame<D, S, O>, PointFrame<E, R, P>, T>(left, right.number)
}

impl<D, S: Scale, O: Origin<D>, T: Number, E, R: Scale, P: Origin<E>> Sub<Point<E, R, P, T>> for Point<D, S, O, T>
where
    D: SameAs<E>,
    O::Datum: SameDatum<P::Datum>,
{
    type Output = Quantity<D, S, T>;

    #[inline]
    #[track_caller]
    fn sub(self, other: Point<E, R, P, T>) -> Self::Output {
        refuse_rounding!(PointFrame<E, R, P> => PointFrame<D, S, O>, T);
        Quantity::new(mixed::sum::<PointFrame<D, S, O>, PointFrame<E, R, P>, T, true>(self.number, other.number))
    }
}

impl<D: SameAs<E>, S: Scale, T: Number, E, R: Scale, O: Origin<E>> Add<Point<E, R, O, T>> for Quantity<D, S, T> {
    type Output = Point<E, R, O, T>;

    #[inline]
    #[track_caller]
    fn add(self, point: Self::Output) -> Self::Output {
        refuse_rounding!(S => R, T => T);
        Point::new(mixed::sum::<R, S, T, false>(point.number, self.number))
    }
}
