//! Products that another crate has already.

/// Gives storages the `*` or `/` that their own crate gives them.
#[cfg(any(feature = "glam-0_34", feature = "nalgebra-0_35", feature = "ndarray-0_17", feature = "num-complex"))]
macro_rules! by_operator {
    ([$($generics:tt)*] $Left:ty, *, $Right:ty) => {
        by_operator!([$($generics)*] $Left, $Right, Mul::mul, StorageMul::mul_storage);
    };
    ([$($generics:tt)*] $Left:ty, /, $Right:ty) => {
        by_operator!([$($generics)*] $Left, $Right, Div::div, StorageDiv::div_storage);
    };
    ([$($generics:tt)*] $Left:ty, $Right:ty, $Trait:ident::$method:ident, $OfStorage:ident::$of_storage:ident) => {
        #[diagnostic::do_not_recommend]
        impl<Output, $($generics)*> $crate::typed::storage::$OfStorage<$Right> for $Left
        where
            Self: for<'a> core::ops::$Trait<&'a $Right, Output = Output>,
        {
            type Output = Output;

            #[inline]
            fn $of_storage(self, other: &$Right) -> Output {
                core::ops::$Trait::$method(self, other)
            }
        }
    };
}
#[cfg(any(feature = "glam-0_34", feature = "nalgebra-0_35", feature = "ndarray-0_17", feature = "num-complex"))]
pub(super) use by_operator;

/// Lets a rotation turn a quantity that holds what it turns. A rotation is no storage, since it cannot have a unit.
#[cfg(any(feature = "glam-0_34", feature = "nalgebra-0_35"))]
macro_rules! rotation {
    ([$($generics:tt)*] $Rotation:ty, turns $Vector:ty) => {
        rotation!([$($generics)*] $Rotation, Quantity<D, S, $Vector>, $Vector);
        rotation!([$($generics)*] $Rotation, &Quantity<D, S, $Vector>, $Vector);
        rotation!([$($generics)*] &$Rotation, Quantity<D, S, $Vector>, $Vector);
        rotation!([$($generics)*] &$Rotation, &Quantity<D, S, $Vector>, $Vector);
    };
    ([$($generics:tt)*] $Rotation:ty, $Right:ty, $Vector:ty) => {
        impl<D, S, Turned, $($generics)*> core::ops::Mul<$Right> for $Rotation
        where
            Self: for<'a> core::ops::Mul<&'a $Vector, Output = Turned>,
        {
            type Output = Quantity<D, S, Turned>;

            #[inline]
            fn mul(self, quantity: $Right) -> Quantity<D, S, Turned> {
                Quantity::new(<Self as core::ops::Mul<&$Vector>>::mul(self, &quantity.number))
            }
        }
    };
}
#[cfg(any(feature = "glam-0_34", feature = "nalgebra-0_35"))]
pub(super) use rotation;

/// Lets a bare scalar stand on the left of `*` and `/`, and on the right of `*=` and `/=`.
#[cfg(any(feature = "fixed", feature = "num-dual-0_16"))]
macro_rules! bare_scalar {
    ([$($generics:tt)*] $Bare:ty $(where [$($bounds:tt)*])?) => {
        $crate::typed::storage::products::bare_on_the_left!([$($generics)*] $Bare $(where [$($bounds)*])?);
        bare_scalar!(@assign [$($generics)*] $Bare, MulAssign::mul_assign where [$($($bounds)*)?]);
        bare_scalar!(@assign [$($generics)*] $Bare, DivAssign::div_assign where [$($($bounds)*)?]);
    };
    (@assign [$($generics:tt)*] $Bare:ty, $Assign:ident::$assign:ident where [$($bounds:tt)*]) => {
        impl<D, S, $($generics)*> core::ops::$Assign<$Bare> for $crate::typed::quantity::Quantity<D, S, $Bare>
        where
            $Bare: core::ops::$Assign,
            $($bounds)*
        {
            #[inline]
            fn $assign(&mut self, bare: $Bare) {
                self.number.$assign(bare);
            }
        }
    };
}
#[cfg(any(feature = "fixed", feature = "num-dual-0_16"))]
pub(super) use bare_scalar;
