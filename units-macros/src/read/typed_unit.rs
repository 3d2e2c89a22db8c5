//! Reading a unit, refusing what a type cannot hold, and writing the rest as types.

use std::ops::RangeInclusive;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Result;
use units_data::model::dimension::{Base, Power, UnitData, ZeroPoint};
use units_data::model::{Domain, ExactUnit};
use units_data::number::Rational;

use super::reader;
use crate::input::text::Text;

/// The powers that a base may have in a type.
pub const POWERS: RangeInclusive<i32> = -12..=12;

/// A linear unit with whole or half powers.
pub struct TypedUnit {
    /// In the order of [`Base::LIST`].
    powers: Vec<Power>,
    size: Rational,
    /// What the unit says about its zero.
    pub zero: ZeroPoint,
    pub data: UnitData,
}

impl TypedUnit {
    /// The number one.
    pub fn one() -> Self {
        Self::read(&Text::new("1", Span::call_site()), Domain::Standard).expect("the grammar reads a number")
    }

    pub fn read(text: &Text, domain: Domain) -> Result<Self> {
        let unit = reader(domain).exact_unit(text.as_str()).map_err(|error| text.underlined(&error, error))?;
        let refuse = |reason: &str| {
            let unit = text.as_str();
            text.error(format_args!("`{unit}` cannot be a type: {reason}; use `measure!`, which checks at run time"))
        };
        if let Some(reason) = beyond_bases(&unit) {
            return Err(refuse(reason));
        }
        let power_of = |base: &Base| match unit.data.power(*base) {
            power if power.halves().abs() <= 2 * POWERS.end() => Ok(power),
            _ => Err(refuse(&format!("its power of {} is beyond ±12", base.symbol()))),
        };
        let powers = Base::LIST.iter().map(power_of).collect::<Result<Vec<Power>>>()?;
        Ok(Self { powers, size: unit.factor, zero: ZeroPoint::of(unit.data), data: unit.data })
    }

    pub fn dimension(&self, units: &TokenStream) -> TokenStream {
        let shown = self.powers.iter().rposition(|power| !power.is_zero()).unwrap_or(0);
        let powers = &self.powers[..=shown];
        // The short form keeps a user's types clear of Clippy's `type_complexity`.
        if let Some(whole) = powers.iter().map(|power| power.whole()).collect::<Option<Vec<i32>>>() {
            let whole = whole.into_iter().map(Literal::i32_unsuffixed);
            return quote!(#units::__private::typed::Powers<#(#whole),*>);
        }
        let parts = Base::LIST.iter().zip(powers).map(|(base, power)| {
            let name = format_ident!("Of{}", format!("{base:?}"));
            let floor = Literal::i32_unsuffixed(power.halves().div_euclid(2));
            let whole = quote!(#units::typed::#name<#floor>);
            if power.whole().is_some() { whole } else { quote!(#units::typed::PlusHalf<#whole>) }
        });
        quote!(#units::typed::Dim<#(#parts),*>)
    }

    /// The type whose functions convert between this unit and a value whose type the compiler will infer.
    pub fn stated(&self, units: &TokenStream) -> TokenStream {
        let (scale, data) = (self.scale(units), self.data.to_bits());
        quote!(#units::__private::typed::Stated::<_, #scale, #data>)
    }

    pub fn scale(&self, units: &TokenStream) -> TokenStream {
        let nearest = self.size.to_f64();
        match self.size.to_ratio() {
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
}

/// What `unit` has besides bases, a size and an origin.
fn beyond_bases(unit: &ExactUnit) -> Option<&'static str> {
    let (data, size) = (unit.data, unit.factor.to_f64());
    Some(if data.is_equation() {
        "it is not linear"
    } else if unit.mark.is_currency() {
        "it names a currency"
    } else if !unit.mark.is_none() {
        "it names a commodity or a package"
    } else if data.custom_number().or(data.custom_count_number()).is_some() {
        "it is an arbitrary unit, which converts to no other"
    } else if data.is_per_unit() {
        "it is a fraction of a base value"
    } else if (data.has_i_flag() || data.has_e_flag()) && ZeroPoint::of(data) == ZeroPoint::Absolute {
        "only a flag tells it from another unit"
    } else if !(size > 0.0 && size.is_finite()) {
        "its size is not a finite number above zero"
    } else {
        return None;
    })
}
