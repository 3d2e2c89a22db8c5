//! Writing the type, or the value, that `quantity!` or `point!` stands for.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};
use units_data::model::dimension::ZeroPoint;

use super::input::Input;
use super::unit::TypedUnit;
use super::value::{Decimal, value_tokens};

pub(crate) fn quantity(tokens: TokenStream) -> Result<TokenStream> {
    let input = Input::parse(tokens, r#"quantity!(10 "m/s")"#)?;
    if let Some(origin) = &input.origin {
        return Err(Error::new_spanned(origin, "a quantity has no origin; use `point!`"));
    }
    let unit = TypedUnit::read(&input.text, input.domain)?;
    let difference = match unit.zero {
        ZeroPoint::Absolute | ZeroPoint::Difference => {
            return type_or_value(&input, &unit, &quote!(Quantity), &quote!());
        }
        ZeroPoint::Celsius => "`delta_degC`",
        ZeroPoint::Fahrenheit => "`delta_degF`",
        ZeroPoint::Gauge => "a plain pressure unit",
    };
    let unit = input.text.as_str();
    Err(input.text.error(format_args!(
        "`{unit}` is a point on a scale, not an amount: use `point!` for a reading, or {difference} for a difference"
    )))
}

pub(crate) fn point(tokens: TokenStream) -> Result<TokenStream> {
    let input = Input::parse(tokens, r#"point!(20 "degC")"#)?;
    let (units, unit) = (&input.units, TypedUnit::read(&input.text, input.domain)?);
    let refuse = |reason| input.text.error(format_args!("`{}` {reason}", input.text.as_str()));
    let origin = match (&input.origin, unit.zero) {
        (Some(origin), ZeroPoint::Absolute | ZeroPoint::Difference) => origin.clone(),
        (Some(_), _) => return Err(refuse("has an origin already; measure from yours in a plain unit")),
        (None, ZeroPoint::Difference) => return Err(refuse("is a difference, not a point: use `quantity!`")),
        (None, ZeroPoint::Absolute) => quote!(#units::typed::Absolute),
        (None, ZeroPoint::Celsius) => quote!(#units::typed::CelsiusZero),
        (None, ZeroPoint::Fahrenheit) => quote!(#units::typed::FahrenheitZero),
        (None, ZeroPoint::Gauge) => quote!(#units::typed::Atmosphere),
    };
    type_or_value(&input, &unit, &quote!(Point), &quote!(#origin,))
}

fn type_or_value(input: &Input, unit: &TypedUnit, name: &TokenStream, origin: &TokenStream) -> Result<TokenStream> {
    let units = &input.units;
    let by_suffix = || Decimal::parse(&input.value)?.storage();
    let storage = input.storage.clone().or_else(by_suffix).unwrap_or(quote!(f64));
    let (dimension, scale) = (unit.dimension(units), unit.scale(units));
    // With `::`, a type where a value is due is reported as that, and not as a chain of comparisons.
    let named = quote!(#units::typed::#name::<#dimension, #scale, #origin #storage>);
    if input.value.is_empty() {
        return Ok(named);
    }
    let value = value_tokens(units, &input.value, &storage)?;
    Ok(quote!(<#named>::new(#value)))
}
