//! Names for the common quantities, and ways to derive one unit from others.

use core::ops::{Div, Mul};

use super::dimension::own::Own;
use super::dimension::{Powers, Raise};
use super::quantity::{AnyQuantity, Quantity};
use super::scale::{Ratio, Scale, Si};

/// The unit `NUM / DEN` times as large as `Q`.
///
/// ```
/// use units::quantity;
/// use units::typed::Scaled;
///
/// type AdcCounts = Scaled<quantity!("mV", i32), 3300, 4095>;
/// assert_eq!(AdcCounts::new(4095), quantity!(3300 "mV", i32));
/// ```
pub type Scaled<Q, const NUM: u128, const DEN: u128 = 1> =
    Quantity<DimensionOf<Q>, <ScaleOf<Q> as Scale>::Times<Ratio<NUM, DEN>>, NumberOf<Q>>;

/// The type of `A * B`.
///
/// ```
/// use units::quantity;
/// use units::typed::Product;
///
/// let charge: Product<quantity!("mA"), quantity!("h")> = quantity!(5 "mA") * quantity!(2 "h");
/// assert_eq!(charge, quantity!(36 "C"));
/// ```
pub type Product<A, B> = <A as Mul<B>>::Output;

/// The type of `A / B`.
///
/// ```
/// use units::quantity;
/// use units::typed::Quotient;
///
/// type Pace = Quotient<quantity!("min"), quantity!("km")>;
/// assert_eq!(Pace::new(5.0) * quantity!(12 "km"), quantity!(1 "h"));
/// ```
pub type Quotient<A, B> = <A as Div<B>>::Output;

/// The type of `1.0 / Q`.
///
/// ```
/// use units::quantity;
/// use units::typed::Inverse;
///
/// type Threads = Inverse<quantity!("in")>;
/// assert_eq!(Threads::new(20.0) * quantity!(1 "ft"), 240.0);
/// ```
pub type Inverse<Q> = Quotient<Unitless<NumberOf<Q>>, Q>;

/// The type of `Q` to the power `N`.
///
/// ```
/// use units::quantity;
/// use units::typed::Raised;
///
/// assert_eq!(Raised::<quantity!("dm"), 3>::new(2.0), quantity!(2 "L"));
/// ```
pub type Raised<Q, const N: i32> =
    Quantity<<DimensionOf<Q> as Raise<N>>::Output, <ScaleOf<Q> as Scale>::Pow<N>, NumberOf<Q>>;

/// The unit of `Q`, stored as `T`.
///
/// ```
/// use units::quantity;
/// use units::typed::StoredAs;
///
/// type Millivolts = quantity!("mV");
/// assert_eq!(StoredAs::<Millivolts, i16>::new(5), quantity!(5 "mV", i16));
/// ```
pub type StoredAs<Q, T> = Quantity<DimensionOf<Q>, ScaleOf<Q>, T>;

/// The base unit of a base made by [`dimension!`](crate::dimension).
///
/// ```
/// units::dimension!(Pixel = "px");
/// assert_eq!(units::typed::BaseUnit::<Pixel, u16>::new(640).to_string(), "640 px");
/// ```
pub type BaseUnit<B, T = f64> = Quantity<Powers<0, 0, 0, 0, 0, 0, 0, 0, 0, 0, Own<B, 1>>, Si, T>;

/// The dimension of `Q`.
///
/// ```
/// use units::typed::{DimensionOf, Scale};
/// use units::{Quantity, quantity};
///
/// /// Any unit of viscosity.
/// type Viscosity<S> = Quantity<DimensionOf<quantity!("Pa*s")>, S>;
///
/// fn is_thick<S: Scale>(viscosity: Viscosity<S>) -> bool {
///     viscosity > quantity!(1 "Pa*s")
/// }
/// assert!(is_thick(quantity!(5000 "cP")));
/// ```
pub type DimensionOf<Q> = <Q as AnyQuantity>::Dimension;

type ScaleOf<Q> = <Q as AnyQuantity>::Scale;
type NumberOf<Q> = <Q as AnyQuantity>::Number;

/// Each row has a kind of quantity, its SI unit, that unit's symbol, and its powers in the order of [`Powers`].
/// After `or` is uom's name for it, which rustdoc's search then finds.
macro_rules! aliases {
    ($($kind:ident $unit:ident $symbol:literal [$($power:literal),*] $(or $other_name:literal)?,)*) => {
        /// The dimensions of the common quantities.
        pub mod dimensions {
            $(
                #[doc = concat!("The dimension of `", $symbol, "`.")]
                pub type $kind = super::Powers<$($power),*>;
            )*
        }

        $(
            #[doc = concat!("Any unit with the dimension of `", $symbol, "`, for code that is generic over the unit.")]
            $(#[doc(alias = $other_name)])?
            pub type $kind<S = Si, T = f64> = Quantity<dimensions::$kind, S, T>;

            #[doc = concat!("`quantity!(\"", $symbol, "\")`, stored as `T`.")]
            pub type $unit<T = f64> = $kind<Si, T>;
        )*

        #[test]
        fn aliases_are_the_units_that_they_name() {
            $(let _: crate::quantity!($symbol) = $unit::new(1.0);)*
        }
    };
}

aliases! {
    Dimensionless Unitless "1" [] or "Ratio",
    Length Meters "m" [1],
    Area SquareMeters "m^2" [2],
    Volume CubicMeters "m^3" [3],
    Mass Kilograms "kg" [0, 1],
    Time Seconds "s" [0, 0, 1],
    Frequency Hertz "Hz" [0, 0, -1],
    Speed MetersPerSecond "m/s" [1, 0, -1] or "Velocity",
    Acceleration MetersPerSecondSquared "m/s^2" [1, 0, -2],
    Momentum NewtonSeconds "N*s" [1, 1, -1],
    Force Newtons "N" [1, 1, -2],
    Pressure Pascals "Pa" [-1, 1, -2],
    Energy Joules "J" [2, 1, -2],
    Power Watts "W" [2, 1, -3],
    Density KilogramsPerCubicMeter "kg/m^3" [-3, 1] or "MassDensity",
    MassFlowRate KilogramsPerSecond "kg/s" [0, 1, -1] or "MassRate",
    VolumeFlowRate CubicMetersPerSecond "m^3/s" [3, 0, -1] or "VolumeRate",
    Current Amperes "A" [0, 0, 0, 1] or "ElectricCurrent",
    Charge Coulombs "C" [0, 0, 1, 1] or "ElectricCharge",
    Voltage Volts "V" [2, 1, -3, -1] or "ElectricPotential",
    Resistance Ohms "ohm" [2, 1, -3, -2] or "ElectricalResistance",
    Conductance Siemens "S" [-2, -1, 3, 2] or "ElectricalConductance",
    Capacitance Farads "F" [-2, -1, 4, 2],
    Inductance Henries "H" [2, 1, -2, -2],
    MagneticFlux Webers "Wb" [2, 1, -2, -1],
    MagneticFluxDensity Teslas "T" [0, 1, -2, -1],
    Temperature Kelvins "K" [0, 0, 0, 0, 1] or "TemperatureInterval",
    HeatCapacity JoulesPerKelvin "J/K" [2, 1, -2, 0, -1],
    AmountOfSubstance Moles "mol" [0, 0, 0, 0, 0, 1],
    LuminousIntensity Candelas "cd" [0, 0, 0, 0, 0, 0, 1],
    Angle Radians "rad" [0, 0, 0, 0, 0, 0, 0, 0, 0, 1],
    AngularSpeed RadiansPerSecond "rad/s" [0, 0, -1, 0, 0, 0, 0, 0, 0, 1] or "AngularVelocity",
    AngularAcceleration RadiansPerSecondSquared "rad/s^2" [0, 0, -2, 0, 0, 0, 0, 0, 0, 1],
    Radius MetersPerRadian "m/rad" [1, 0, 0, 0, 0, 0, 0, 0, 0, -1],
    Torque NewtonMetersPerRadian "N*m/rad" [2, 1, -2, 0, 0, 0, 0, 0, 0, -1],
    AngularMomentum JouleSecondsPerRadian "J*s/rad" [2, 1, -1, 0, 0, 0, 0, 0, 0, -1],
    MomentOfInertia KilogramSquareMetersPerSquareRadian "kg*m^2/rad^2" [2, 1, 0, 0, 0, 0, 0, 0, 0, -2],
    TorsionalStiffness JoulesPerSquareRadian "J/rad^2" [2, 1, -2, 0, 0, 0, 0, 0, 0, -2],
}
