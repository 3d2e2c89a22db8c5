//! `quantity!` and `point!`: a type, or a value of it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};
use units_data::model::dimension::ZeroPoint;

use crate::input::call::Call;
use crate::read::typed_unit::TypedUnit;

pub fn quantity(tokens: TokenStream) -> Result<TokenStream> {
    let call = parse(tokens, r#"quantity!(10 "m/s")"#)?;
    if let Some(origin) = &call.origin {
        return Err(Error::new_spanned(&origin.content, "a quantity has no origin; use `point!`"));
    }
    let unit = TypedUnit::read(&call.text, call.options.domain)?;
    let difference = match unit.zero {
        _ if !unit.is_point() => return type_or_value(&call, &unit, None),
        ZeroPoint::Absolute | ZeroPoint::Difference => "`dB`",
        ZeroPoint::Celsius => "`delta_degC`",
        ZeroPoint::Fahrenheit => "`delta_degF`",
        ZeroPoint::Gauge => "a plain pressure unit",
    };
    let unit = call.text.as_str();
    Err(call.text.error(format_args!(
        "`{unit}` is a point on a scale, not an amount: use `point!` for a reading, or {difference} for a difference"
    )))
}

pub fn point(tokens: TokenStream) -> Result<TokenStream> {
    let call = parse(tokens, r#"point!(20 "degC")"#)?;
    let unit = TypedUnit::read(&call.text, call.options.domain)?;
    let refuse = |reason| call.text.error(format_args!("`{}` {reason}", call.text.as_str()));
    let origin = match &call.origin {
        Some(_) if unit.is_point() => return Err(refuse("has an origin already; measure from yours in a plain unit")),
        Some(origin) => origin.content.clone(),
        None if unit.zero == ZeroPoint::Difference => {
            return Err(refuse("is a difference, not a point: use `quantity!`"));
        }
        None => unit.origin(&call.units),
    };
    type_or_value(&call, &unit, Some(origin))
}

fn parse(tokens: TokenStream, usage: &str) -> Result<Call> {
    let call = Call::parse(tokens, usage)?;
    if let Some(target) = &call.target {
        return Err(Error::new(target.keyword, "to convert, call `.convert()`, which is a `const fn`"));
    }
    call.options.refuse_named("expected `domain = name`; derive a unit of your own with `Scaled` or `Quotient`")?;
    Ok(call)
}

/// A point if there is an `origin`, and otherwise a quantity.
fn type_or_value(call: &Call, unit: &TypedUnit, origin: Option<TokenStream>) -> Result<TokenStream> {
    let units = &call.units;
    let by_suffix = || call.value.as_ref()?.decimal().ok()??.storage();
    let storage = call.options.storage.clone().or_else(by_suffix).unwrap_or(quote!(f64));
    let (dimension, scale) = (unit.dimension(units), unit.scale(units));
    // With `::`, a type where a value is due is reported as that, and not as a chain of comparisons.
    let named = match origin {
        Some(origin) => quote!(#units::typed::Point::<#dimension, #scale, #origin, #storage>),
        None => quote!(#units::typed::Quantity::<#dimension, #scale, #storage>),
    };
    let Some(value) = &call.value else { return Ok(named) };
    let value = value.stored_as(units, &storage)?;
    Ok(quote!(<#named>::new(#value)))
}
