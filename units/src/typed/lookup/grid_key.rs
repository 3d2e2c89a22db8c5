//! The tuples that a grid is searched by.
//!
//! A `const fn` cannot call a trait method, so each tuple carries a witness of its length, as a number does of its type.

use core::marker::PhantomData;

use typewit::{TypeEq, TypeFn};

use crate::typed::convert::interpolate::{Gaps, largest_gap};
use crate::typed::value::AnyValue;

/// The most keys that a grid has.
pub(super) const MOST_AXES: usize = 4;

/// The keys of a [`Grid`](super::Grid): a tuple of two to four quantities, points or bare numbers.
///
/// No other type can implement it.
///
/// ```
/// use units::typed::{Grid, GridKey};
///
/// fn peak<K: GridKey>(map: &Grid<K, u8>) -> Option<&u8> {
///     map.values().iter().max()
/// }
/// assert_eq!(peak(&Grid::<(i8, i8), u8>::new((&[0, 1], &[0, 1]), &[3, 9, 4, 1])), Some(&9));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the key of a grid",
    note = "the key is a tuple of two to four quantities, points or numbers; for one key, use `Lookup`"
)]
pub trait GridKey: Copy + 'static {
    /// A slice for each part of the key: `(&[A], &[B])` for the key `(A, B)`.
    type Axes<'a>: Copy;

    // A shorter tuple has `Unused` for the parts that it lacks.
    #[doc(hidden)]
    type A: AnyValue;
    #[doc(hidden)]
    type B: AnyValue;
    #[doc(hidden)]
    type C: AnyValue;
    #[doc(hidden)]
    type D: AnyValue;
    /// Users cannot name its type, which seals the trait.
    #[doc(hidden)]
    const LENGTH: Length<Self>;
}

/// What stands for the parts that a key lacks.
type Unused = u8;

/// Proof of which tuple `K` is.
#[expect(clippy::type_complexity, reason = "it spells `K` out")]
pub enum Length<K: GridKey> {
    Two(TypeEq<K, (K::A, K::B)>),
    Three(TypeEq<K, (K::A, K::B, K::C)>),
    Four(TypeEq<K, (K::A, K::B, K::C, K::D)>),
}

macro_rules! grid_keys {
    ($($length:ident: ($($Part:ident),*) as $C:ty, $D:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($Part: AnyValue),*> GridKey for ($($Part),*) {
            type Axes<'a> = ($(&'a [$Part]),*);
            type A = A;
            type B = B;
            type C = $C;
            type D = $D;
            const LENGTH: Length<Self> = Length::$length(TypeEq::NEW);
        }
    )*};
}

grid_keys! {
    Two: (A, B) as Unused, Unused;
    Three: (A, B, C) as C, Unused;
    Four: (A, B, C, D) as C, D;
}

/// How many parts a `K` has.
pub(super) const fn count<K: GridKey>() -> usize {
    match K::LENGTH {
        Length::Two(_) => 2,
        Length::Three(_) => 3,
        Length::Four(_) => 4,
    }
}

/// The parts of `key`, each if it has it.
#[inline(always)]
#[expect(clippy::type_complexity, reason = "it spells `K` out")]
pub(super) const fn parts<K: GridKey>(key: K) -> (K::A, K::B, Option<K::C>, Option<K::D>) {
    match K::LENGTH {
        Length::Two(is) => {
            let (a, b) = is.to_right(key);
            (a, b, None, None)
        }
        Length::Three(is) => {
            let (a, b, c) = is.to_right(key);
            (a, b, Some(c), None)
        }
        Length::Four(is) => {
            let (a, b, c, d) = is.to_right(key);
            (a, b, Some(c), Some(d))
        }
    }
}

/// The axes of a grid, with an empty one for each part that its key lacks.
pub(super) type FourAxes<'a, K> =
    (&'a [<K as GridKey>::A], &'a [<K as GridKey>::B], &'a [<K as GridKey>::C], &'a [<K as GridKey>::D]);

#[inline(always)]
pub(super) const fn four_axes<'a, K: GridKey>(axes: K::Axes<'a>) -> FourAxes<'a, K> {
    match K::LENGTH {
        Length::Two(is) => {
            let (a, b) = is.project::<AxesOf<'a>>().to_right(axes);
            (a, b, &[], &[])
        }
        Length::Three(is) => {
            let (a, b, c) = is.project::<AxesOf<'a>>().to_right(axes);
            (a, b, c, &[])
        }
        Length::Four(is) => is.project::<AxesOf<'a>>().to_right(axes),
    }
}

/// The reverse of [`four_axes`].
#[cfg(feature = "alloc")]
pub(super) fn own_axes<'a, K: GridKey>((a, b, c, d): FourAxes<'a, K>) -> K::Axes<'a> {
    match K::LENGTH {
        Length::Two(is) => is.project::<AxesOf<'a>>().to_left((a, b)),
        Length::Three(is) => is.project::<AxesOf<'a>>().to_left((a, b, c)),
        Length::Four(is) => is.project::<AxesOf<'a>>().to_left((a, b, c, d)),
    }
}

/// Turns a proof about a key into one about its axes.
struct AxesOf<'a>(PhantomData<&'a ()>);

impl<'a, K: GridKey> TypeFn<K> for AxesOf<'a> {
    type Output = K::Axes<'a>;
}

impl<K: GridKey> Gaps for K {
    const LARGEST_PRODUCT: u128 = {
        let axes = count::<K>();
        largest_gap::<<K::A as AnyValue>::Number>(axes)
            * largest_gap::<<K::B as AnyValue>::Number>(axes)
            * if axes > 2 { largest_gap::<<K::C as AnyValue>::Number>(axes) } else { 1 }
            * if axes > 3 { largest_gap::<<K::D as AnyValue>::Number>(axes) } else { 1 }
    };
}
