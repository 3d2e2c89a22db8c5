//! `signal!`: the type of a raw number with a scale and an offset.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{BinOp, Error, Expr, LitStr, Result, UnOp};
use units_data::number::{Affine, Rational};

use super::quantity::point;
use crate::input::decimal::{Decimal, bracketed};
use crate::input::expression::Expression;
use crate::input::options::Options;
use crate::input::text::Text;
use crate::input::{self, type_tokens};
use crate::read::typed_unit::TypedUnit;

const USAGE: &str = r#"signal!("A", u16, scale = 0.05, offset = -1600)"#;

/// The unit of a signal: a string, or the type of a quantity or a point.
enum Unit {
    Text(Text),
    Type(TokenStream),
}

pub fn signal(tokens: TokenStream) -> Result<TokenStream> {
    let (units, (unit, mut options)) = input::parse(tokens, parse)?;
    let (scale, offset) = (options.take("scale"), options.take("offset"));
    options.refuse_named("expected `scale = number`, `offset = number` or `domain = name`")?;
    let Some(storage) = &options.storage else {
        return Err(Error::new(Span::call_site(), format!("expected the type of the raw number, as in `{USAGE}`")));
    };
    let unit = match unit {
        Unit::Text(text) => unit_type(&units, &text, &options)?,
        Unit::Type(named) => named,
    };
    let Affine { times, plus, over, .. } = calibration(scale, offset)?;
    Ok(quote!(#units::typed::Signal::<#unit, #storage, #units::typed::Linear<#times, #plus, #over>>))
}

fn parse(input: ParseStream<'_>) -> Result<(Unit, Options)> {
    let usage = |error: Error| Error::new(error.span(), format!("expected a unit first, as in `{USAGE}`"));
    let unit =
        if input.peek(LitStr) { Unit::Text(input.parse()?) } else { Unit::Type(type_tokens(input).map_err(usage)?) };
    Ok((unit, input.parse()?))
}

/// The `f64` quantity or point in this unit. A sensor that reports kelvins reports a temperature, which is a point.
fn unit_type(units: &TokenStream, text: &Text, options: &Options) -> Result<TokenStream> {
    let unit = TypedUnit::read(text, options.domain)?;
    if unit.is_point() || unit.is_in_kelvins() {
        let (text, domain) = (text.as_str(), options.domain.name());
        return point(quote!(@[#units] #text, domain = #domain));
    }
    let (dimension, scale) = (unit.dimension(units), unit.scale(units));
    Ok(quote!(#units::typed::Quantity<#dimension, #scale>))
}

/// `raw × scale + offset` in lowest terms, so that `0.5` and `1 / 2` name one type.
fn calibration(scale: Option<Expression>, offset: Option<Expression>) -> Result<Affine> {
    let value = |option: &Option<Expression>| option.as_ref().map(|it| exact(&syn::parse2(it.to_token_stream())?));
    let slope = value(&scale).transpose()?.unwrap_or(Rational::ONE);
    let shift = value(&offset).transpose()?.unwrap_or(Rational::ZERO);
    if slope.is_zero() {
        return Err(Error::new_spanned(scale, "the scale cannot be zero"));
    }
    let is_fraction = |number: &Rational| number.is_zero() || number.to_ratio().is_some();
    match Affine::new(&slope, &shift) {
        Some(affine) if is_fraction(&slope) && is_fraction(&shift) => {
            Ok(Affine { times: if slope.is_negative() { -affine.times } else { affine.times }, ..affine })
        }
        _ => Err(Error::new_spanned(quote!(#scale #offset), "the scale and the offset have too many digits")),
    }
}

/// The value of arithmetic on literals, such as `3.3 / 4095`, with no rounding.
fn exact(expression: &Expr) -> Result<Rational> {
    let refuse = |message| Error::new_spanned(expression, message);
    let not_a_number = || refuse("expected a number, or numbers joined by `+`, `-`, `*` and `/`");
    if let Some(decimal) = Decimal::of(expression)? {
        let (digits, ten) =
            decimal.exact().filter(|(_, ten)| ten.abs() < 40).ok_or_else(|| refuse("too many digits"))?;
        let size = Rational::new(digits, 1, ten);
        return Ok(if decimal.negative { size.negated() } else { size });
    }
    match expression {
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Ok(exact(&unary.expr)?.negated()),
        Expr::Binary(binary) => {
            let (left, right) = (exact(&binary.left)?, exact(&binary.right)?);
            match binary.op {
                BinOp::Add(_) => Ok(left.plus(&right)),
                BinOp::Sub(_) => Ok(left.plus(&right.negated())),
                BinOp::Mul(_) => Ok(left.times(&right)),
                BinOp::Div(_) if right.is_zero() => Err(refuse("this divides by zero")),
                BinOp::Div(_) => Ok(left.per(&right)),
                _ => Err(not_a_number()),
            }
        }
        _ => exact(bracketed(expression).ok_or_else(not_a_number)?),
    }
}
