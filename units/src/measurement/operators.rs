//! Operators on measurements, with one another, with units and with numbers.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::any::{AnyMeasurement, tolerance};
use super::arithmetic::Errors::Independent;
use super::parts::Parts;
use super::types::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::unit::{PreciseUnit, Unit};

/// Implements one binary operator.
macro_rules! operator {
    ($Trait:ident::$method:ident($left:ident: $Left:ty, $right:ident: $Right:ty) -> $Output:ty = $body:expr) => {
        impl $Trait<$Right> for $Left {
            type Output = $Output;

            #[inline]
            fn $method(self, $right: $Right) -> $Output {
                let $left = self;
                $body
            }
        }
    };
}

/// Measurements of any two types combine. The result is uncertain if either is, and precise if either is; a sum keeps
/// a fixed left side's type.
macro_rules! between_measurements {
    ($($Left:ident { $($($Right:ident)|* => $Sum:ident, $Product:ident;)* })*) => {$($($(
        operator!(Add::add(a: $Left, b: $Right) -> $Sum = $Sum::result_from(a.parts(), a.parts().plus(b.parts(), Independent)));
        operator!(Sub::sub(a: $Left, b: $Right) -> $Sum = $Sum::result_from(a.parts(), a.parts().minus(b.parts(), Independent)));
        operator!(Rem::rem(a: $Left, b: $Right) -> $Sum = $Sum::result_from(a.parts(), a.parts().remainder(b.parts())));
        operator!(Mul::mul(a: $Left, b: $Right) -> $Product = $Product::or_invalid(a.parts().times(b.parts(), Independent)));
        operator!(Div::div(a: $Left, b: $Right) -> $Product = $Product::or_invalid(a.parts().per(b.parts(), Independent)));
    )*)*)*};
}

between_measurements! {
    Measurement {
        Measurement | FixedMeasurement => Measurement, Measurement;
        PreciseMeasurement | FixedPreciseMeasurement => PreciseMeasurement, PreciseMeasurement;
        UncertainMeasurement => UncertainMeasurement, UncertainMeasurement;
        PreciseUncertainMeasurement => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
    FixedMeasurement {
        Measurement | FixedMeasurement => FixedMeasurement, Measurement;
        PreciseMeasurement | FixedPreciseMeasurement => FixedMeasurement, PreciseMeasurement;
        UncertainMeasurement => UncertainMeasurement, UncertainMeasurement;
        PreciseUncertainMeasurement => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
    UncertainMeasurement {
        Measurement | FixedMeasurement | UncertainMeasurement => UncertainMeasurement, UncertainMeasurement;
        PreciseMeasurement | FixedPreciseMeasurement | PreciseUncertainMeasurement
            => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
    PreciseMeasurement {
        Measurement | FixedMeasurement | PreciseMeasurement | FixedPreciseMeasurement
            => PreciseMeasurement, PreciseMeasurement;
        UncertainMeasurement | PreciseUncertainMeasurement => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
    FixedPreciseMeasurement {
        Measurement | FixedMeasurement | PreciseMeasurement | FixedPreciseMeasurement
            => FixedPreciseMeasurement, PreciseMeasurement;
        UncertainMeasurement | PreciseUncertainMeasurement => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
    PreciseUncertainMeasurement {
        Measurement | FixedMeasurement | UncertainMeasurement | PreciseMeasurement | FixedPreciseMeasurement
            | PreciseUncertainMeasurement => PreciseUncertainMeasurement, PreciseUncertainMeasurement;
    }
}

#[inline]
const fn number(value: f64) -> Parts {
    Parts::exactly(value, PreciseUnit::ONE)
}

macro_rules! assigning {
    ($Name:ident: $($Trait:ident::$method:ident = $Binary:ident::$binary:ident),*) => {$(
        impl<T> $Trait<T> for $Name
        where
            Self: $Binary<T, Output = Self>,
        {
            #[inline]
            fn $method(&mut self, other: T) {
                *self = self.replaced_by($Binary::$binary(*self, other));
            }
        }
    )*};
}

macro_rules! every_measurement {
    ($($Name:ident($Unit:ident) -> $Product:ident;)*) => {$(
        impl $Name {
            /// Assignment never changes a fixed measurement's unit: a result that is not in it becomes NaN.
            #[inline]
            fn replaced_by(self, result: Self) -> Self {
                if Self::IS_FIXED && !result.unit.is_exactly_the_same(self.unit) { self.with_value(f64::NAN) } else { result }
            }
        }

        operator!(Mul::mul(a: $Name, b: f64) -> $Name = $Name::or_invalid(a.parts().times(number(b), Independent)));
        operator!(Div::div(a: $Name, b: f64) -> $Name = $Name::or_invalid(a.parts().per(number(b), Independent)));
        operator!(Rem::rem(a: $Name, b: f64) -> $Name = a % $Name::exactly(b, a.unit));
        operator!(Mul::mul(a: f64, b: $Name) -> $Name = b * a);
        operator!(Div::div(a: f64, b: $Name) -> $Product = $Product::or_invalid(number(a).per(b.parts(), Independent)));

        operator!(Mul::mul(a: $Name, b: $Unit) -> $Product =
            $Product::or_invalid(a.parts().relabelled(a.unit.times(b).to_precise(), b.to_precise())));
        operator!(Div::div(a: $Name, b: $Unit) -> $Product =
            $Product::or_invalid(a.parts().relabelled(a.unit.per(b).to_precise(), b.inv().to_precise())));
        operator!(Mul::mul(a: $Unit, b: $Name) -> $Product = b * a);
        operator!(Div::div(a: $Unit, b: $Name) -> $Product = Mul::mul(b.inv(), a));

        assigning!($Name: AddAssign::add_assign = Add::add, SubAssign::sub_assign = Sub::sub,
            MulAssign::mul_assign = Mul::mul, DivAssign::div_assign = Div::div, RemAssign::rem_assign = Rem::rem);

        impl Neg for $Name {
            type Output = Self;

            fn neg(self) -> Self {
                self * -1.0
            }
        }

        impl<T: AnyMeasurement> PartialEq<T> for $Name {
            fn eq(&self, other: &T) -> bool {
                self.partial_cmp(other) == Some(Ordering::Equal)
            }
        }

        /// Measurements that do not convert have no order. Close ones are equal, which is not transitive, so sort by
        #[doc = concat!("[`total_cmp`](", stringify!($Name), "::total_cmp).")]
        impl<T: AnyMeasurement> PartialOrd<T> for $Name {
            fn partial_cmp(&self, other: &T) -> Option<Ordering> {
                self.parts().compare(Parts::of(*other), tolerance::<Self, T>())
            }
        }

        /// The sum is in the unit of the first term. That of no terms is zero in the unit `ANY`, which converts to all.
        impl Sum for $Name {
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                terms.reduce(Add::add).unwrap_or(Self::exactly(0.0, $Unit::ANY))
            }
        }

        impl<'a> Sum<&'a $Name> for $Name {
            fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
                terms.copied().sum()
            }
        }
    )*};
}

every_measurement! {
    Measurement(Unit) -> Measurement;
    PreciseMeasurement(PreciseUnit) -> PreciseMeasurement;
    FixedMeasurement(Unit) -> Measurement;
    FixedPreciseMeasurement(PreciseUnit) -> PreciseMeasurement;
    UncertainMeasurement(Unit) -> UncertainMeasurement;
    PreciseUncertainMeasurement(PreciseUnit) -> PreciseUncertainMeasurement;
}

/// A measurement and a unit of the other width give a precise result, as two units do.
macro_rules! with_other_units {
    ($($($Name:ident)|*, $Unit:ident => $Product:ident;)*) => {$($(
        operator!(Mul::mul(a: $Name, b: $Unit) -> $Product = a.to_precise() * b.to_precise());
        operator!(Div::div(a: $Name, b: $Unit) -> $Product = a.to_precise() / b.to_precise());
        operator!(Mul::mul(a: $Unit, b: $Name) -> $Product = a.to_precise() * b.to_precise());
        operator!(Div::div(a: $Unit, b: $Name) -> $Product = a.to_precise() / b.to_precise());
    )*)*};
}

with_other_units! {
    Measurement | FixedMeasurement, PreciseUnit => PreciseMeasurement;
    PreciseMeasurement | FixedPreciseMeasurement, Unit => PreciseMeasurement;
    UncertainMeasurement, PreciseUnit => PreciseUncertainMeasurement;
    PreciseUncertainMeasurement, Unit => PreciseUncertainMeasurement;
}

/// A number and a unit make a measurement, and a number beside a fixed measurement is in its unit.
macro_rules! with_numbers {
    ($($Unit:ident, $Ordinary:ident, $Fixed:ident;)*) => {$(
        operator!(Mul::mul(a: f64, b: $Unit) -> $Ordinary = $Ordinary::new(a, b));
        operator!(Mul::mul(a: $Unit, b: f64) -> $Ordinary = $Ordinary::new(b, a));
        operator!(Div::div(a: f64, b: $Unit) -> $Ordinary = $Ordinary::new(a, b.inv()));
        operator!(Div::div(a: $Unit, b: f64) -> $Ordinary = $Ordinary::new(1.0 / b, a));

        operator!(Add::add(a: $Fixed, b: f64) -> $Fixed = a.with_value(a.value + b));
        operator!(Sub::sub(a: $Fixed, b: f64) -> $Fixed = a.with_value(a.value - b));
        operator!(Add::add(a: f64, b: $Fixed) -> $Fixed = b + a);
        operator!(Sub::sub(a: f64, b: $Fixed) -> $Fixed = b.with_value(a) - b);

        impl PartialEq<f64> for $Fixed {
            fn eq(&self, other: &f64) -> bool {
                *self == self.with_value(*other)
            }
        }

        impl PartialEq<$Fixed> for f64 {
            fn eq(&self, other: &$Fixed) -> bool {
                other == self
            }
        }

        impl PartialOrd<f64> for $Fixed {
            fn partial_cmp(&self, other: &f64) -> Option<Ordering> {
                self.partial_cmp(&self.with_value(*other))
            }
        }

        impl PartialOrd<$Fixed> for f64 {
            fn partial_cmp(&self, other: &$Fixed) -> Option<Ordering> {
                other.partial_cmp(self).map(Ordering::reverse)
            }
        }
    )*};
}

with_numbers! {
    Unit, Measurement, FixedMeasurement;
    PreciseUnit, PreciseMeasurement, FixedPreciseMeasurement;
}
