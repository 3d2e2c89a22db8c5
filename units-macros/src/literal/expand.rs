//! Writing the constant that a literal stands for.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Lit, Result};
use units_data::RawUnit;
use units_data::read::{ParseError, ParseErrorKind, Reader};

use super::input::{Input, is_punct, literal};
use super::names::{self, PartialUnit};
use super::text::Text;

/// A value that the macro knows, or the caller's expression.
enum Number {
    Known(f64),
    Expression(TokenStream),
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
    let (value, uncertainty, unit) = if input.value.is_empty() { from_string(&input)? } else { from_tokens(&input)? };
    let units = &input.units;
    let (value_tokens, from) = (number_tokens(units, &value), unit_tokens(&input, &unit));
    let mut is_constant = matches!(value, Number::Known(_));
    let mut measurement = match &uncertainty {
        None => quote!(#units::PreciseMeasurement::new(#value_tokens, #from)),
        Some(uncertainty) => {
            is_constant &= matches!(uncertainty, Number::Known(_));
            let uncertainty = number_tokens(units, uncertainty);
            quote!(#units::PreciseUncertainMeasurement::new(#value_tokens, #uncertainty, #from))
        }
    };
    Ok(if is_constant { quote!(const { #measurement }) } else { measurement })
}

fn read_unit(input: &Input, text: &Text) -> Result<PartialUnit> {
    fn read(reader: &Reader<'_>, text: &str) -> std::result::Result<((), RawUnit), ParseError> {
        Ok(((), reader.unit(text)?))
    }
    Ok(names::read(text, input.domain, &input.names, read)?.1)
}

/// `measure!("10 ft")` or `measure!("9.81(2) m/s^2")`.
fn from_string(input: &Input) -> Result<(Number, Option<Number>, PartialUnit)> {
    fn read(reader: &Reader<'_>, text: &str) -> std::result::Result<((f64, Option<f64>), RawUnit), ParseError> {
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
    Ok((Number::Known(value), uncertainty.map(Number::Known), unit))
}

/// `measure!(10 "ft")` or `measure!(9.81 +/- 0.02 "m/s^2")`.
fn from_tokens(input: &Input) -> Result<(Number, Option<Number>, PartialUnit)> {
    let is_plus_minus = |three: &[TokenTree]| -> bool {
        is_punct(&three[0], '+') && is_punct(&three[1], '/') && is_punct(&three[2], '-')
    };
    let unit = read_unit(input, &input.text)?;
    let Some(place) = input.value.windows(3).position(is_plus_minus) else {
        return Ok((number(&input.value)?, None, unit));
    };
    let (value, uncertainty) = (&input.value[..place], &input.value[place + 3..]);
    match (value, uncertainty) {
        ([], _) | (_, []) => Err(Error::new(input.value[place].span(), "expected a number on each side of `+/-`")),
        _ => match number(uncertainty)? {
            Number::Known(..0.0) => Err(Error::new(uncertainty[0].span(), "an uncertainty cannot be negative")),
            margin => Ok((number(value)?, Some(margin), unit)),
        },
    }
}

/// A literal is read from its digits, so that an integer needs no `.0`.
fn number(tokens: &[TokenTree]) -> Result<Number> {
    let (sign, last) = match tokens {
        [minus, last] if is_punct(minus, '-') => (-1.0, Some(last)),
        [last] => (1.0, Some(last)),
        _ => (1.0, None),
    };
    let (size, digits) = match last.and_then(literal) {
        Some(Lit::Int(whole)) => (whole.base10_parse::<f64>()?, whole.base10_digits().to_owned()),
        Some(Lit::Float(float)) => (float.base10_parse::<f64>()?, float.base10_digits().to_owned()),
        _ => {
            let expression: TokenStream = tokens.iter().cloned().collect();
            // A cast lets an integer through, but would hide that `1 / 3` is zero.
            return Ok(Number::Expression(if divides(expression.clone()) {
                expression
            } else {
                quote!((#expression) as f64)
            }));
        }
    };
    let is_zero =
        !digits.split(['e', 'E']).next().unwrap_or_default().contains(['1', '2', '3', '4', '5', '6', '7', '8', '9']);
    if size.is_infinite() || (size == 0.0 && !is_zero) {
        return Err(Error::new(tokens[tokens.len() - 1].span(), "this number is out of the range of a double"));
    }
    Ok(Number::Known(sign * size))
}

pub(crate) fn divides(expression: TokenStream) -> bool {
    expression.into_iter().any(|token: TokenTree| -> bool {
        match &token {
            TokenTree::Group(group) => divides(group.stream()),
            _ => is_punct(&token, '/'),
        }
    })
}

fn number_tokens(units: &TokenStream, number: &Number) -> TokenStream {
    match number {
        Number::Known(value) => {
            let bits = value.to_bits();
            quote!(#units::__private::number(#bits))
        }
        Number::Expression(expression) => expression.clone(),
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
