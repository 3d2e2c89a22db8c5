//! Which typed values a signal converts to and from.

use crate::typed::dimension::SameAs;
use crate::typed::point::Point;
use crate::typed::point::origin::{IsAbsolute, Origin, SameDatum};
use crate::typed::quantity::Quantity;
use crate::typed::value::AnyValue;

/// A number of the type `N` in the unit `U`. An amount is a point that is measured from absolute zero.
pub type InUnit<U, N> = Point<<U as AnyValue>::Dimension, <U as AnyValue>::Scale, <U as AnyValue>::Origin, N>;

/// Holds if a signal in this unit converts to and from a `V`.
#[diagnostic::on_unimplemented(
    message = "a signal of `{Self}` does not convert to or from `{V}`",
    note = "a signal converts to a `quantity!`, or if its unit is a point such as degC, to a `point!`"
)]
pub trait ConvertsTo<V> {}

impl<D: SameAs<E>, S, T, E, R, N> ConvertsTo<Quantity<E, R, N>> for Quantity<D, S, T> {}

impl<D: SameAs<E>, S, O: Origin<D>, T, E, R, P: Origin<E>, N> ConvertsTo<Point<E, R, P, N>> for Point<D, S, O, T> where
    O::Datum: SameDatum<P::Datum>
{
}

/// A temperature in kelvins is an amount too.
impl<D: SameAs<E>, S, O: IsAbsolute, T, E, R, N> ConvertsTo<Quantity<E, R, N>> for Point<D, S, O, T> {}
