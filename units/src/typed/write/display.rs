//! `Display` and `Debug` of quantities and points.

use core::fmt::{self, Formatter};

use super::label::Label;
use super::to_double;
use crate::typed::bridge::written_unit;
use crate::typed::number::Primitive;
use crate::typed::storage::AnyStorage;
use crate::typed::storage::list::BareStorage;
use crate::typed::value::AnyValue;
use crate::typed::{Dimension, Number, Origin, Point, Quantity, Scale};
use crate::write::{labelled, labelled_float, labelled_integer};

macro_rules! display {
    ($(impl[$($generics:tt)*] $Type:ty as $Scalar:ty;)*) => {$(
        /// Writes the number and the unit, in ASCII, or in Unicode with `{:#}`. A width applies to the whole.
        ///
        /// A unit that has a name or a convention is spelled by the compiler, and links no table.
        impl<$($generics)*> fmt::Display for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                match T::AS_NUMBER {
                    Some(is_number) => write_number::<$Scalar>(f, is_number.to_right(self.number.clone())),
                    None => write_storage::<$Scalar>(f, &self.number),
                }
            }
        }

        /// The same as `Display`.
        impl<$($generics)*> fmt::Debug for $Type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

display! {
    impl[D: Dimension, S: Scale, T: AnyStorage] Quantity<D, S, T> as Quantity<D, S, T::StoredNumber>;
    impl[D: Dimension, S: Scale, O: Origin<D>, T: Number] Point<D, S, O, T> as Self;
}

/// An `if const` keeps the branch that is not taken, and so the tables, out of the program.
#[inline]
fn write_number<V: AnyValue>(f: &mut Formatter<'_>, number: V::Number) -> fmt::Result {
    if const { Label::<V, false>::TEXT.is_none() } {
        const { written_unit::<V>() }.write(f, number)
    } else if const { <V::Number>::IS_FLOAT } {
        labelled_float(f, to_double(number), label::<V>(f))
    } else {
        labelled_integer(f, &number, label::<V>(f))
    }
}

/// Writes a vector or other such storage, in the unit of `V`.
#[inline]
fn write_storage<V: AnyValue>(f: &mut Formatter<'_>, storage: &impl AnyStorage) -> fmt::Result {
    if const { Label::<V, false>::TEXT.is_none() } {
        const { written_unit::<V>() }.write_storage(f, storage)
    } else {
        labelled(f, &BareStorage(storage), label::<V>(f))
    }
}

#[inline(always)]
fn label<V: AnyValue>(f: &Formatter<'_>) -> &'static str {
    if f.alternate() { Label::<V, true>::TEXT } else { Label::<V, false>::TEXT }.unwrap_or_default()
}
