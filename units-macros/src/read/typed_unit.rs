//! Reading a unit, refusing what a type cannot hold, and writing the rest as types.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Result;
use units_data::convert::{Decibels, Reference, RotaryFactors};
use units_data::model::dimension::{Base, Power, UnitData, ZeroPoint};
use units_data::model::{Domain, ExactUnit};
use units_data::number::Rational;
use units_data::read::{Factor, ParseErrorKind};

use super::kind::{Class, Kind};
use super::product::{self, NOT_LINEAR, Refusal};
use super::reader;
use crate::input::text::Text;

/// The powers that a base may have in a type.
pub const POWERS: RangeInclusive<i32> = -12..=12;

/// A linear unit with whole or half powers, or a level.
pub struct TypedUnit {
    dimension: Dimension,
    /// For a gain or a level, this is in decibels.
    size: Rational,
    /// What the unit says about its zero, unless it is a level.
    pub zero: ZeroPoint,
    /// What a level compares with.
    reference: Option<Box<Reference>>,
    /// The unit as run time has it, or the number one if that has no room for it.
    whole: ExactUnit,
    /// How many radians a data sheet may have left out of this spelling.
    radians_left_out: i32,
}

struct Dimension {
    /// In the order of [`Base::LIST`].
    bases: Vec<Power>,
    kinds: BTreeMap<Kind, i32>,
}

impl TypedUnit {
    /// The number one.
    pub fn one() -> Self {
        Self::read(&Text::new("1", Span::call_site()), Domain::Standard).expect("the grammar reads a number")
    }

    pub fn read(text: &Text, domain: Domain) -> Result<Self> {
        let (reader, spelling) = (reader(domain), text.as_str());
        let mut factors = Vec::new();
        let by_factors = reader.unit_factors(spelling, &mut |factor| factors.push(factor));
        let unit = match reader.exact_unit(spelling) {
            // The reader of UCUM codes does not report factors.
            Ok(whole) if domain == Domain::Ucum || by_factors.is_err() => Self::of_unit(&whole, None),
            Ok(whole) => Self::of_unit(&whole, Some(&factors)),
            Err(error)
                if matches!(error.kind(), ParseErrorKind::TwoMarks | ParseErrorKind::Unrepresentable)
                    && by_factors.is_ok()
                    && product::kinds(&factors).is_ok_and(|kinds| !kinds.is_empty()) =>
            {
                Self::of_factors(&factors)
            }
            Err(error) => return Err(text.underlined(&error, error)),
        };
        let refuse = |reason: &str| {
            text.error(format_args!(
                "`{spelling}` cannot be a type: {reason}; use `measure!`, which checks at run time"
            ))
        };
        let unit = unit.map_err(refuse)?;
        if let Some(reason) = unit.out_of_range() {
            return Err(refuse(&reason));
        }
        let mut rotary = RotaryFactors::default();
        factors.iter().for_each(|factor| rotary.note(factor, spelling, &reader));
        Ok(Self { radians_left_out: rotary.most_left_out(unit.whole.data), ..unit })
    }

    fn of_unit(whole: &ExactUnit, factors: Option<&[Factor]>) -> std::result::Result<Self, Refusal> {
        let zero = ZeroPoint::of(whole.data);
        let (size, reference) = match Decibels::of(&whole.factor, whole.data) {
            Some(Decibels { step, reference }) => (step, reference),
            None if whole.data.is_equation() => return Err(NOT_LINEAR),
            None => (whole.factor, None),
        };
        let dimension = if reference.is_some() {
            if !whole.mark.is_none() {
                return Err("a level cannot have a currency or a commodity");
            }
            if whole.data.is_equation()
                && factors.and_then(<[_]>::first).is_some_and(|first| first.unit.data.is_number())
            {
                return Err(
                    "a number before a level changes its reference, and not its step, which `signal!` can give",
                );
            }
            Dimension::new(UnitData::ONE, BTreeMap::from([(Kind::decibel(), 1)]))
        } else {
            let mut kinds = factors.map_or_else(|| product::kinds_in(whole), product::kinds)?;
            // On a temperature or a pressure, flags say where zero is: `K*eflag` is `degC`.
            kinds.retain(|kind, _| zero == ZeroPoint::Absolute || kind.class() != Class::Flag);
            Dimension::new(whole.data, kinds)
        };
        Ok(Self { dimension, size, zero, reference: reference.map(Box::new), whole: *whole, radians_left_out: 0 })
    }

    /// A unit that only a type has room for, such as `IU^2` or `kg CO2/L diesel`.
    fn of_factors(factors: &[Factor]) -> std::result::Result<Self, Refusal> {
        let bases = Base::LIST.iter().map(|base| product::halves_of(*base, factors).map(Power::from_halves));
        let bases = bases.collect::<std::result::Result<_, _>>()?;
        let dimension = Dimension { bases, kinds: product::kinds(factors)? };
        Ok(Self { dimension, size: product::size(factors)?, ..Self::one() })
    }

    fn out_of_range(&self) -> Option<String> {
        let mut bases = Base::LIST.iter().zip(&self.dimension.bases);
        let sizes = [self.size, self.whole.factor].map(|size| size.to_f64());
        if let Some((base, _)) = bases.find(|(_, power)| power.halves().abs() > 2 * POWERS.end()) {
            Some(format!("its power of {} is beyond ±12", base.symbol()))
        } else if !self.dimension.kinds.values().all(|power| POWERS.contains(power)) {
            Some("its power of a kind is beyond ±12".to_owned())
        } else if !sizes.iter().all(|size| *size > 0.0 && size.is_finite()) {
            Some("its size is not a finite number above zero".to_owned())
        } else {
            None
        }
    }

    /// Whether values are points with an origin of their own: a temperature, a gauge pressure or a level.
    pub fn is_point(&self) -> bool {
        self.zero.is_point() || self.reference.is_some()
    }

    /// Whether this is a temperature that is measured from absolute zero, and not said to be a difference.
    pub fn is_in_kelvins(&self) -> bool {
        self.whole.data == UnitData::from_base(Base::Kelvin)
    }

    /// Where a point in this unit is measured from.
    pub fn origin(&self, units: &TokenStream) -> TokenStream {
        if let Some(&Reference { size, data, per_decade }) = self.reference.as_deref() {
            let kinds = Kind::all_in(&ExactUnit { data, ..ExactUnit::ONE }).into_iter();
            let kinds = kinds.filter(|(kind, _)| kind.class() != Class::Gain).map(|(kind, halves)| (kind, halves / 2));
            let (of, size) = (Dimension::new(data, kinds.collect()).tokens(units), scale(&size, units));
            return quote!(#units::typed::Level<#of, #size, #per_decade>);
        }
        match self.zero {
            ZeroPoint::Absolute | ZeroPoint::Difference => quote!(#units::typed::Absolute),
            ZeroPoint::Celsius => quote!(#units::typed::CelsiusZero),
            ZeroPoint::Fahrenheit => quote!(#units::typed::FahrenheitZero),
            ZeroPoint::Gauge => quote!(#units::typed::Atmosphere),
        }
    }

    pub fn dimension(&self, units: &TokenStream) -> TokenStream {
        self.dimension.tokens(units)
    }

    pub fn scale(&self, units: &TokenStream) -> TokenStream {
        scale(&self.size, units)
    }

    /// The type whose functions convert between this unit and a value whose type the compiler will infer.
    pub fn stated(&self, units: &TokenStream) -> TokenStream {
        let size = if self.reference.is_some() { &self.whole.factor } else { &self.size };
        let (scale, data) = (scale(size, units), self.whole.data.to_bits());
        quote!(#units::__private::typed::Stated::<_, #scale, #data>)
    }

    /// What the dimension of that value must agree with. `N*m` suits a torque as well as an energy.
    pub fn stated_dimension(&self, units: &TokenStream) -> TokenStream {
        match (self.dimension(units), self.radians_left_out) {
            (dimension, 0) => dimension,
            (dimension, most) => quote!(#units::__private::typed::AsOnDataSheets<#dimension, #most>),
        }
    }
}

impl Dimension {
    fn new(data: UnitData, kinds: BTreeMap<Kind, i32>) -> Self {
        Self { bases: Base::LIST.iter().map(|base| data.power(*base)).collect(), kinds }
    }

    fn tokens(&self, units: &TokenStream) -> TokenStream {
        let kinds = self.kinds.iter().rev().fold(None, |rest: Option<TokenStream>, (kind, power)| {
            let (kind, power) = (kind.tokens(units), Literal::i32_unsuffixed(*power));
            Some(quote!(#units::typed::Own<#kind, #power, #rest>))
        });
        let last = self.bases.iter().rposition(|power| kinds.is_some() || !power.is_zero()).unwrap_or(0);
        let powers = &self.bases[..=last];
        // The short alias keeps a user's types clear of Clippy's `type_complexity`.
        if let Some(whole) = powers.iter().map(|power| power.whole()).collect::<Option<Vec<i32>>>() {
            let whole = whole.into_iter().map(Literal::i32_unsuffixed);
            return quote!(#units::__private::typed::Powers<#(#whole,)* #kinds>);
        }
        let parts = Base::LIST.iter().zip(powers).map(|(base, power)| {
            let name = format_ident!("Of{}", format!("{base:?}"));
            let floor = Literal::i32_unsuffixed(power.halves().div_euclid(2));
            let whole = quote!(#units::typed::#name<#floor>);
            if power.whole().is_some() { whole } else { quote!(#units::typed::PlusHalf<#whole>) }
        });
        quote!(#units::typed::Dim<#(#parts,)* #kinds>)
    }
}

fn scale(size: &Rational, units: &TokenStream) -> TokenStream {
    let nearest = size.to_f64();
    match size.to_ratio() {
        Some((1, 1)) => quote!(#units::typed::Si),
        Some((numerator, denominator)) => quote!(#units::typed::Ratio<#numerator, #denominator>),
        // An irrational factor that cancels, as in deg/deg.
        None if nearest == 1.0 => quote!(#units::typed::Si),
        None => {
            let bits = nearest.to_bits();
            quote!(#units::typed::Factor<#bits>)
        }
    }
}
