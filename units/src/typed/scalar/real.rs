//! The functions of real numbers. For floats they come from `std` if it is there, and else from `libm`.
//!
//! They are in scope wherever a user writes `T: Float`, so a new one must not have a name that their own traits may have.

use super::AnyScalar;

/// Each row has our name for a function, its names in `std` and `libm`, its arguments, and what it gives.
macro_rules! functions {
    ($(#[$attribute:meta])* pub trait $Trait:ident: $Base:ident { $($rows:tt)* }) => {
        functions!(@trait $(#[$attribute])* $Trait $Base $($rows)*);
        functions!(@for f64 $Trait $($rows)*);
        functions!(@for f32 $Trait $($rows)*);
    };
    (
        @trait $(#[$attribute:meta])* $Trait:ident $Base:ident
        $($name:ident $std:ident $libm:ident($($argument:ident),*) $words:literal;)*
    ) => {
        $(#[$attribute])*
        pub trait $Trait: $Base {
            $(#[doc = $words] fn $name($($argument: Self),*) -> Self;)*
        }
    };
    (@for $float:ident $Trait:ident $($name:ident $std:ident $libm:ident($($argument:ident),*) $words:literal;)*) => {
        impl $Trait for $float {$(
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

functions! {
    /// A scalar with a square root, which gives a quantity `sqrt`, `half_power` and `hypot`.
    ///
    /// ```
    /// use units::typed::scalar::SquareRoot;
    /// use units::typed::{Meters, SquareMeters};
    ///
    /// fn side<T: SquareRoot>(area: SquareMeters<T>) -> Meters<T> {
    ///     area.sqrt()
    /// }
    /// assert_eq!(side(SquareMeters::new(9_f32)), Meters::new(3.0));
    /// ```
    #[diagnostic::on_unimplemented(
        message = "this needs a quantity stored as a float or another scalar with a square root, not as `{Self}`",
        note = "`convert` changes the storage as well as the unit"
    )]
    pub trait SquareRoot: AnyScalar {
        sqrt sqrt sqrt(x) "The square root.";
        hypot hypot hypot(x, y) "The square root of `x² + y²`.";
    }
}

functions! {
    /// A scalar with the functions of real numbers, which gives a quantity roots, trigonometry and logarithms.
    ///
    /// ```
    /// use units::typed::scalar::Real;
    /// use units::typed::{Meters, Radians};
    ///
    /// fn bearing<T: Real>(east: Meters<T>, north: Meters<T>) -> Radians<T> {
    ///     east.atan2(north)
    /// }
    /// assert_eq!(bearing(Meters::new(1.0), Meters::new(1.0)), units::quantity!(45 "deg"));
    /// ```
    #[diagnostic::on_unimplemented(
        message = "this needs a quantity stored as a float or another `Real` scalar, not as `{Self}`",
        note = "`convert` changes the storage as well as the unit"
    )]
    pub trait Real: SquareRoot {
        cbrt cbrt cbrt(x) "The cube root.";
        powf powf pow(x, y) "`x` to the power `y`.";
        sin sin sin(x) "The sine of `x` radians.";
        cos cos cos(x) "The cosine of `x` radians.";
        tan tan tan(x) "The tangent of `x` radians.";
        asin asin asin(x) "The arcsine, in radians.";
        acos acos acos(x) "The arccosine, in radians.";
        atan atan atan(x) "The arctangent, in radians.";
        atan2 atan2 atan2(y, x) "The angle from the x axis to the point (`x`, `y`), in radians.";
        natural_logarithm ln log(x) "The logarithm to the base e.";
        binary_logarithm log2 log2(x) "The logarithm to the base 2.";
        decimal_logarithm log10 log10(x) "The logarithm to the base 10.";
        natural_exponential exp exp(x) "The number e to the power `x`.";
        hyperbolic_sine sinh sinh(x) "The hyperbolic sine.";
        hyperbolic_cosine cosh cosh(x) "The hyperbolic cosine.";
        hyperbolic_tangent tanh tanh(x) "The hyperbolic tangent.";
    }
}

functions! {
    /// What only floats are asked for. Users cannot name it.
    pub trait FloatFunctions: Real {
        floor floor floor(x) "The next whole number going down.";
        ceil ceil ceil(x) "The next whole number going up.";
        round round round(x) "The nearest whole number.";
        fused_multiply_add mul_add fma(x, y, z) "`x × y + z` with one rounding.";
    }
}
