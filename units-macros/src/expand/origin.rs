//! The parts of `origin!` that `macro_rules!` cannot write.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use units_data::model::Domain;

use crate::error::{Error, Result};
use crate::input::decimal::Decimal;
use crate::input::text::Text;
use crate::input::tokens::{is_punct, open, stream};
use crate::read::typed_unit::TypedUnit;

/// `Name unit`: an origin that is its own datum.
pub fn datum(tokens: TokenStream) -> Result<TokenStream> {
    let (units, tokens) = open(tokens)?;
    let [name, unit @ ..] = tokens.as_slice() else { return Err(usage(Span::call_site())) };
    let (dimension, _) = dimension_and_scale(&units, unit)?;
    let rational = quote!(#units::__private::typed::Rational);
    Ok(quote! {
        impl #units::typed::Origin<#dimension> for #name {
            type Datum = Self;
            const OFFSET: #rational = #rational::new(0, 1, 0);
        }
    })
}

/// `Name Parent ± distance unit`.
pub fn origin(tokens: TokenStream) -> Result<TokenStream> {
    let (units, tokens) = open(tokens)?;
    let sign = tokens.iter().position(|token| is_punct(token, '+') || is_punct(token, '-'));
    let ([name, parent @ ..], [sign, distance, unit @ ..]) = tokens.split_at(sign.unwrap_or(0)) else {
        return Err(usage(Span::call_site()));
    };
    let decimal = Decimal::parse(std::slice::from_ref(distance)).ok_or_else(|| usage(distance.span()))?;
    let (mantissa, ten) = decimal.exact().ok_or_else(|| Error::new(decimal.span, "too many digits"))?;
    let negated = (is_punct(sign, '-') != decimal.negative).then(|| quote!(.negated()));
    let (dimension, scale) = dimension_and_scale(&units, unit)?;
    let rational = quote!(#units::__private::typed::Rational);
    let distance = quote!(#rational::new(#mantissa, 1, #ten) #negated .times(&<#scale as #units::typed::Scale>::SIZE));
    let parent = stream(parent);
    let parent = quote!(<#parent as #units::typed::Origin<#dimension>>);
    Ok(quote! {
        impl #units::typed::Origin<#dimension> for #name {
            type Datum = #parent::Datum;
            const OFFSET: #rational = #distance.plus(&#parent::OFFSET);
        }
    })
}

/// Of a unit string or a quantity type.
fn dimension_and_scale(units: &TokenStream, unit: &[TokenTree]) -> Result<(TokenStream, TokenStream)> {
    let Some(first) = unit.first() else { return Err(usage(Span::call_site())) };
    let Some(text) = Text::of_string(first).filter(|_| unit.len() == 1) else {
        let unit = stream(unit);
        let quantity = quote!(<#unit as #units::typed::AnyQuantity>);
        return Ok((quote!(#quantity::Dimension), quote!(#quantity::Scale)));
    };
    let unit = TypedUnit::read(&text, Domain::Standard)?;
    if unit.zero.is_point() {
        return Err(text.error("the distance to an origin is an amount: use a plain unit, such as `K` or `psi`"));
    }
    Ok((unit.dimension(units), unit.scale(units)))
}

fn usage(span: Span) -> Error {
    Error::new(span, r#"expected `origin!(SeaLevel: "m")` or `origin!(Ground = SeaLevel + 1650 "m")`"#)
}
