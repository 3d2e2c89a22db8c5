//! The functions of floats that `core` lacks.

/// Each row has our name for a function, its names in `std` and `libm`, and its arguments.
///
/// Ours are in scope wherever a user writes `T: Float`, so a new one must not be a name that their own traits may have.
macro_rules! real {
    ($($name:ident $std:ident $libm:ident($($argument:ident),*);)*) => {
        /// The functions that `core` lacks, in the precision of the storage: from `std` if it is there, else `libm`.
        pub trait Real: Sized {
            $(fn $name($($argument: Self),*) -> Self;)*
        }

        real!(@for f64 $($name $std $libm($($argument),*);)*);
        real!(@for f32 $($name $std $libm($($argument),*);)*);
    };
    (@for $float:ident $($name:ident $std:ident $libm:ident($($argument:ident),*);)*) => {
        impl Real for $float {$(
            #[inline]
            fn $name($($argument: Self),*) -> Self {
                #[cfg(feature = "std")]
                return $float::$std($($argument),*);
                #[cfg(not(feature = "std"))]
                return libm::Libm::<$float>::$libm($($argument),*);
            }
        )*}
    };
}

real! {
    sqrt sqrt sqrt(x);
    cbrt cbrt cbrt(x);
    powf powf pow(x, y);
    hypot hypot hypot(x, y);
    floor floor floor(x);
    ceil ceil ceil(x);
    round round round(x);
    sin sin sin(x);
    cos cos cos(x);
    tan tan tan(x);
    asin asin asin(x);
    acos acos acos(x);
    atan atan atan(x);
    atan2 atan2 atan2(y, x);
    natural_logarithm ln log(x);
    binary_logarithm log2 log2(x);
    decimal_logarithm log10 log10(x);
    natural_exponential exp exp(x);
    hyperbolic_sine sinh sinh(x);
    hyperbolic_cosine cosh cosh(x);
    hyperbolic_tangent tanh tanh(x);
    fused_multiply_add mul_add fma(x, y, z);
}
