//! Writing the constant that a literal stands for.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};
use units_data::convert::{Conversion, Explanation};
use units_data::read::{ParseErrorKind, Reader};

use super::input::{Input, is_punct};
use super::names::{self, PartialUnit, Reading};
use super::number::Number;
use super::text::Text;

/// A measurement, as far as the macro knows it.
struct Parts {
    value: Number,
    uncertainty: Option<Number>,
    unit: PartialUnit,
}

pub(crate) fn unit(tokens: TokenStream) -> Result<TokenStream> {
    let input = Input::parse(tokens, r#"unit!("kg/m^3")"#)?;
    if let Some(value) = input.value.first() {
        return Err(Error::new(value.span(), r#"a unit has no value; for a measurement write `measure!(10 "ft")`"#));
    }
    if let Some(target) = &input.target {
        return Err(target.error("only `measure!` converts"));
    }
    Ok(unit_tokens(&input, &read_unit(&input, &input.text)?))
}

pub(crate) fn measure(tokens: TokenStream) -> Result<TokenStream> {
    let input = Input::parse(tokens, r#"measure!(10 "ft")"#)?;
    let parts = if input.value.is_empty() { from_string(&input)? } else { from_tokens(&input)? };
    match &input.target {
        None => Ok(measurement_tokens(&input, &parts)),
        Some(target) => converted(&input, &parts, target),
    }
}

/// Converts here if all is known, and otherwise leaves it to a `const fn` with both units as constants.
fn converted(input: &Input, parts: &Parts, target: &Text) -> Result<TokenStream> {
    let (units, to) = (&input.units, read_unit(input, target)?);
    let (measurement, to_tokens) = (measurement_tokens(input, parts), unit_tokens(input, &to));
    if !(parts.unit.constants.is_empty() && to.constants.is_empty()) {
        let from = unit_tokens(input, &parts.unit);
        return Ok(
            quote!((#measurement).quick_convert_to(const { #units::__private::checked_target(#from, #to_tokens) })),
        );
    }
    let explain = |kind| {
        target.error(Explanation {
            kind,
            from: (parts.unit.known, &input.text.as_str()),
            to: (to.known, &target.as_str()),
        })
    };
    let conversion = Conversion::strict(parts.unit.known, to.known).map_err(explain)?;
    match (&parts.value, &parts.uncertainty) {
        (&Number::Known(value), None | Some(Number::Known(_))) => {
            let uncertainty = match parts.uncertainty {
                Some(Number::Known(uncertainty)) => {
                    Some(Number::Known(conversion.apply_to_uncertainty(value, uncertainty)))
                }
                _ => None,
            };
            let value = Number::Known(conversion.try_apply(value).map_err(explain)?);
            Ok(measurement_tokens(input, &Parts { value, uncertainty, unit: to }))
        }
        _ if matches!(conversion, Conversion::Formula(_)) => {
            Err(target.error("this conversion follows a formula and can fail, so give a literal or call `convert_to`"))
        }
        _ => Ok(quote!((#measurement).quick_convert_to(#to_tokens))),
    }
}

fn read_unit(input: &Input, text: &Text) -> Result<PartialUnit> {
    fn read(reader: &Reader<'_>, text: &str) -> Reading<()> {
        Ok(((), reader.unit(text)?))
    }
    Ok(names::read(text, input.domain, &input.names, read)?.1)
}

/// `measure!("10 ft")` or `measure!("9.81(2) m/s^2")`.
fn from_string(input: &Input) -> Result<Parts> {
    fn read(reader: &Reader<'_>, text: &str) -> Reading<(f64, Option<f64>)> {
        match reader.measurement(text) {
            Ok((value, unit)) => Ok(((value, None), unit)),
            Err(error) if error.kind() != ParseErrorKind::HasUncertainty => Err(error),
            Err(_) => {
                let (value, uncertainty, unit) = reader.uncertain(text)?;
                Ok(((value, Some(uncertainty)), unit))
            }
        }
    }
    let ((value, uncertainty), unit) = names::read(&input.text, input.domain, &input.names, read)?;
    Ok(Parts { value: Number::Known(value), uncertainty: uncertainty.map(Number::Known), unit })
}

/// `measure!(10 "ft")` or `measure!(9.81 +/- 0.02 "m/s^2")`.
fn from_tokens(input: &Input) -> Result<Parts> {
    let is_plus_minus =
        |three: &[TokenTree]| is_punct(&three[0], '+') && is_punct(&three[1], '/') && is_punct(&three[2], '-');
    let unit = read_unit(input, &input.text)?;
    let Some(place) = input.value.windows(3).position(is_plus_minus) else {
        return Ok(Parts { value: Number::parse(&input.value)?, uncertainty: None, unit });
    };
    let (value, uncertainty) = (&input.value[..place], &input.value[place + 3..]);
    match (value, uncertainty) {
        ([], _) | (_, []) => Err(Error::new(input.value[place].span(), "expected a number on each side of `+/-`")),
        _ => match Number::parse(uncertainty)? {
            Number::Known(..0.0) => Err(Error::new(uncertainty[0].span(), "an uncertainty cannot be negative")),
            margin => Ok(Parts { value: Number::parse(value)?, uncertainty: Some(margin), unit }),
        },
    }
}

fn measurement_tokens(input: &Input, parts: &Parts) -> TokenStream {
    let units = &input.units;
    let (value, unit) = (parts.value.tokens(units), unit_tokens(input, &parts.unit));
    let measurement = match &parts.uncertainty {
        None => quote!(#units::PreciseMeasurement::new(#value, #unit)),
        Some(uncertainty) => {
            let uncertainty = uncertainty.tokens(units);
            quote!(#units::PreciseUncertainMeasurement::new(#value, #uncertainty, #unit))
        }
    };
    match (&parts.value, &parts.uncertainty) {
        (Number::Known(_), None | Some(Number::Known(_))) => quote!(const { #measurement }),
        _ => measurement,
    }
}

fn unit_tokens(input: &Input, unit: &PartialUnit) -> TokenStream {
    let units = &input.units;
    let (multiplier, data, mark) = (unit.known.multiplier.to_bits(), unit.known.data.to_bits(), unit.known.mark.code());
    let mut tokens = quote!(#units::__private::unit_from_bits(#multiplier, #data, #mark));
    for (constant, halves) in &unit.constants {
        tokens = quote!(#units::__private::times_named(#tokens, #constant, #halves));
    }
    quote!(const { #tokens })
}
