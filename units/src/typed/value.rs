//! What tables and text take alike: a quantity, a point or a bare number.

use typewit::TypeEq;

use super::convert::PointFrame;
use super::dimension::{Dim, Dimension};
use super::number::Number;
use super::point::Point;
use super::point::origin::{Absolute, Origin};
use super::quantity::Quantity;
use super::scale::{Scale, Si};

/// A [`Quantity`] or a [`Point`] that holds one number, or a bare number, which counts as a ratio.
///
/// No other type can implement it.
///
/// ```
/// use units::typed::AnyValue;
/// use units::{point, quantity};
///
/// fn bytes_of<V: AnyValue>(_: V) -> usize {
///     size_of::<V::Number>()
/// }
///
/// assert_eq!(bytes_of(quantity!(5 "mV", i16)), 2);
/// assert_eq!(bytes_of(point!(20 "degC")), 8);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity, a point or a number")]
pub trait AnyValue: Copy + 'static {
    /// What it measures.
    type Dimension: Dimension;
    /// The size of its unit.
    type Scale: Scale;
    /// What it is stored as.
    type Number: Number;
    /// [`Absolute`] for all but a point.
    #[doc(hidden)]
    type Origin: Origin<Self::Dimension>;
    /// Lets a `const fn` make a `Self` and take one apart. Users cannot name its type, which seals the trait.
    #[doc(hidden)]
    const KIND: ValueKind<Self>;
}

/// Proof of which kind of value `V` is.
#[expect(clippy::type_complexity, reason = "it spells `V` out")]
pub enum ValueKind<V: AnyValue> {
    Bare(TypeEq<V::Number, V>),
    Quantity(TypeEq<Quantity<V::Dimension, V::Scale, V::Number>, V>),
    Point(TypeEq<Point<V::Dimension, V::Scale, V::Origin, V::Number>, V>),
}

/// What the number of a `V` is measured in and from.
pub type FrameOf<V> = PointFrame<<V as AnyValue>::Dimension, <V as AnyValue>::Scale, <V as AnyValue>::Origin>;

#[diagnostic::do_not_recommend]
impl<T: Number> AnyValue for T {
    type Dimension = Dim;
    type Scale = Si;
    type Number = T;
    type Origin = Absolute;
    const KIND: ValueKind<Self> = ValueKind::Bare(TypeEq::NEW);
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, S: Scale, T: Number> AnyValue for Quantity<D, S, T> {
    type Dimension = D;
    type Scale = S;
    type Number = T;
    type Origin = Absolute;
    const KIND: ValueKind<Self> = ValueKind::Quantity(TypeEq::NEW);
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, S: Scale, O: Origin<D>, T: Number> AnyValue for Point<D, S, O, T> {
    type Dimension = D;
    type Scale = S;
    type Number = T;
    type Origin = O;
    const KIND: ValueKind<Self> = ValueKind::Point(TypeEq::NEW);
}

#[inline(always)]
pub const fn from_number<V: AnyValue>(number: V::Number) -> V {
    match V::KIND {
        ValueKind::Bare(is) => is.to_right(number),
        ValueKind::Quantity(is) => is.to_right(Quantity::new(number)),
        ValueKind::Point(is) => is.to_right(Point::new(number)),
    }
}

#[inline(always)]
pub const fn to_number<V: AnyValue>(value: V) -> V::Number {
    match V::KIND {
        ValueKind::Bare(is) => is.to_left(value),
        ValueKind::Quantity(is) => is.to_left(value).number,
        ValueKind::Point(is) => is.to_left(value).number,
    }
}
