//! The functions of floats that `core` lacks.

/// Each row has the name of a function in `std`, its name in `libm`, and its arguments.
macro_rules! real {
    ($($name:ident $libm:ident($($argument:ident),*);)*) => {
        /// The functions that `core` lacks, in the precision of the storage: from `std` if it is there, else `libm`.
        pub trait Real: Sized {
            $(fn $name($($argument: Self),*) -> Self;)*
        }

        real!(@for f64 $($name $libm($($argument),*);)*);
        real!(@for f32 $($name $libm($($argument),*);)*);
    };
    (@for $float:ident $($name:ident $libm:ident($($argument:ident),*);)*) => {
        impl Real for $float {$(
            #[inline]
            fn $name($($argument: Self),*) -> Self {
                #[cfg(feature = "std")]
                return $float::$name($($argument),*);
                #[cfg(not(feature = "std"))]
                return libm::Libm::<$float>::$libm($($argument),*);
            }
        )*}
    };
}

real! {
    sqrt sqrt(x);
    cbrt cbrt(x);
    powf pow(x, y);
    hypot hypot(x, y);
    floor floor(x);
    ceil ceil(x);
    round round(x);
    sin sin(x);
    cos cos(x);
    tan tan(x);
    asin asin(x);
    acos acos(x);
    atan atan(x);
    atan2 atan2(y, x);
}
