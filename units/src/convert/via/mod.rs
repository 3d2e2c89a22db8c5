//! Converting between kinds through facts that the caller gives, such as a density or an exchange rate.

pub(super) mod combination;
mod search;

use core::fmt::{self, Display};
use core::ops::Mul;

use units_data::convert::{Assumptions, Conversion};

use super::{ConvertError, ConvertErrorKind, Converter};
use crate::example::given;
use crate::measurement::{
    AnyMeasurement, FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement,
    PreciseUncertainMeasurement, UncertainMeasurement,
};
use crate::unit::PreciseUnit;

impl Converter {
    /// The conversion from `from` to `to` that multiplies and divides by some of `facts`, and takes the reciprocal of
    /// the value if it has to. The way with the fewest factors wins, so units that convert as they are use no fact.
    ///
    /// A square counts as two factors, and the reciprocal as one. There may be six, or four among more than 8 facts,
    /// three among more than 16, and two among more than 40.
    ///
    /// ```
    /// use units::{Converter, measure, unit};
    ///
    /// let glucose = Converter::via(unit!("mg/dL"), unit!("mmol/L"), &[measure!(180 "g/mol")])?;
    /// assert_eq!(glucose.apply(90.0), 5.0);
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    ///
    /// # Errors
    /// The facts [do not fit](ConvertErrorKind::FactsDoNotFit) or [disagree](ConvertErrorKind::FactsDisagree), or one
    /// is [of no use](ConvertErrorKind::UnusableFact). A point or a level, such as 25 °C, is no factor: give 298.15 K.
    pub fn via(from: PreciseUnit, to: PreciseUnit, facts: &[impl AnyMeasurement]) -> Result<Self, ConvertError> {
        let (conversion, combination) = search::shortest(from, to, facts)?;
        Ok(Self { combination, ..Self::of(conversion, Assumptions::NONE, from, to) })
    }

    /// The position and the power of each fact that [`via`](Self::via) used.
    ///
    /// ```
    /// use units::{Converter, measure, unit};
    ///
    /// let facts = [measure!(46 "g/mol"), measure!(0.8 "kg/L")];
    /// assert!(Converter::via(unit!("kg"), unit!("L"), &facts)?.fact_powers().eq([(1, -1)]));
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    #[inline]
    pub fn fact_powers(&self) -> impl Iterator<Item = (usize, i32)> + Clone + use<> {
        self.combination.powers()
    }

    /// Whether this conversion divides by the value, as that from a wavelength to a frequency does.
    ///
    /// ```
    /// use units::{Converter, measure, unit};
    ///
    /// assert!(Converter::via(unit!("nm"), unit!("THz"), &[measure!(1 "[c]")])?.is_reciprocal());
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    #[inline]
    pub const fn is_reciprocal(&self) -> bool {
        matches!(self.conversion, Conversion::Reciprocal(_))
    }

    /// How [`via`](Self::via) combined the value and the facts, which are called `value` and `facts` here.
    ///
    /// ```
    /// use units::{Converter, measure, unit};
    ///
    /// let photon = Converter::via(unit!("nm"), unit!("eV"), &[measure!(1 "[h]"), measure!(1 "[c]")])?;
    /// assert_eq!(photon.formula("500 nm", &["h", "c"]).to_string(), "(h) * (c) / (500 nm)");
    /// # Ok::<(), units::ConvertError>(())
    /// ```
    pub fn formula<'a, Value: Display, Fact: Display>(
        &'a self,
        value: Value,
        facts: &'a [Fact],
    ) -> impl Display + use<'a, Value, Fact> {
        Formula { converter: self, value, facts }
    }
}

struct Formula<'a, Value, Fact> {
    converter: &'a Converter,
    value: Value,
    facts: &'a [Fact],
}

impl<Value: Display, Fact: Display> Display for Formula<'_, Value, Fact> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value: (&dyn Display, i32) = (&self.value, if self.converter.is_reciprocal() { -1 } else { 1 });
        let name = |index: usize| self.facts.get(index).map_or::<&dyn Display, _>(&"?", |fact| fact);
        let factors = [value].into_iter().chain(self.converter.fact_powers().map(|(at, power)| (name(at), power)));
        let above = factors.clone().filter(|(_, power)| *power > 0);
        let below = factors.filter(|(_, power)| *power < 0);
        for (position, (factor, power)) in above.chain(below).enumerate() {
            let operator = match (position, power > 0) {
                (0, true) => "",
                (0, false) => "1 / ",
                (_, true) => " * ",
                (_, false) => " / ",
            };
            write!(f, "{operator}({factor})")?;
            if power.abs() > 1 {
                write!(f, "^{}", power.abs())?;
            }
        }
        Ok(())
    }
}

/// The type of a result, which is worked out in the widest type and then narrowed.
pub trait Narrowed: AnyMeasurement {
    fn narrowed(wide: PreciseUncertainMeasurement) -> Self;
}

fn convert_via<Converted: Narrowed>(
    source: PreciseUncertainMeasurement,
    unit: PreciseUnit,
    facts: &[impl AnyMeasurement],
) -> Result<Converted, ConvertError> {
    let converter = Converter::via(source.unit(), unit, facts)?;
    let value = converter.try_apply(source.value())?;
    let uncertainty = converter.apply_to_uncertainty(source.value(), source.uncertainty());
    let converted = Converted::narrowed(PreciseUncertainMeasurement::new(value, uncertainty, unit));
    if converted.is_valid() { Ok(converted) } else { Err(converter.refusal(ConvertErrorKind::Unrepresentable)) }
}

macro_rules! through_facts {
    ($($Name:ident),*) => {$(
        impl $Name {
            /// The measurement in `unit`, through `facts` such as a density, a molar mass or an exchange rate.
            /// [`Converter::via`] has the rules, and can say how it combined them. The result has the type of a product
            /// with a fact, so it is uncertain if the facts are.
            ///
            /// ```
            #[doc = given!($Name: tank = "50 L")]
            /// assert_eq!(tank.convert_via(unit!("kg"), &[measure!(0.8 "kg/L")])?.value(), 40.0);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// Those of [`Converter::via`] and [`Converter::try_apply`].
            pub fn convert_via<Fact: AnyMeasurement>(
                self,
                unit: PreciseUnit,
                facts: &[Fact],
            ) -> Result<<Self as Mul<Fact>>::Output, ConvertError>
            where
                Self: Mul<Fact, Output: Narrowed>,
            {
                convert_via(self.into(), unit, facts)
            }
        }

        impl Narrowed for $Name {
            #[inline]
            fn narrowed(wide: PreciseUncertainMeasurement) -> Self {
                Self::pack(wide.parts())
            }
        }
    )*};
}

through_facts!(
    Measurement,
    PreciseMeasurement,
    FixedMeasurement,
    FixedPreciseMeasurement,
    UncertainMeasurement,
    PreciseUncertainMeasurement
);
