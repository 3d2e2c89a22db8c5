//! The standard traits for types that only name a dimension, a scale or an origin.
//!
//! `derive` on a user's `struct Segment<S: Scale>` asks each trait of `S`, although no `S` is ever stored.

use core::fmt::Debug;
use core::hash::Hash;

/// The traits that `derive` may ask for. As a supertrait, it gives them to generic code too.
pub trait Marker: Copy + Debug + Default + Ord + Hash {}

/// Implements [`Marker`], and serde's traits, for a type whose one value is `$value`. Its parameters need no traits.
macro_rules! marker_traits {
    ([$($generics:tt)*] $Type:ty = $value:expr) => {
        impl<$($generics)*> $crate::typed::marker::Marker for $Type {}

        impl<$($generics)*> Copy for $Type {}

        impl<$($generics)*> Clone for $Type {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Default for $Type {
            fn default() -> Self {
                $value
            }
        }

        impl<$($generics)*> core::fmt::Debug for $Type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(core::any::type_name::<Self>())
            }
        }

        impl<$($generics)*> PartialEq for $Type {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<$($generics)*> Eq for $Type {}

        impl<$($generics)*> PartialOrd for $Type {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl<$($generics)*> Ord for $Type {
            fn cmp(&self, _: &Self) -> core::cmp::Ordering {
                core::cmp::Ordering::Equal
            }
        }

        impl<$($generics)*> core::hash::Hash for $Type {
            fn hash<H: core::hash::Hasher>(&self, _: &mut H) {}
        }

        #[cfg(feature = "serde")]
        impl<$($generics)*> serde::Serialize for $Type {
            fn serialize<W: serde::Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                serializer.serialize_unit()
            }
        }

        #[cfg(feature = "serde")]
        impl<'de, $($generics)*> serde::Deserialize<'de> for $Type {
            fn deserialize<R: serde::Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                <()>::deserialize(deserializer).map(|()| $value)
            }
        }
    };
}
pub(super) use marker_traits;
