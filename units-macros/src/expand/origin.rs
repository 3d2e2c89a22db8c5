//! The parts of `origin!` that `macro_rules!` cannot write.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Result, Token};
use units_data::model::Domain;

use crate::input::expression::Expression;
use crate::input::text::Text;
use crate::input::{self, type_tokens};
use crate::read::typed_unit::TypedUnit;

/// `Name unit`: an origin that is its own datum.
pub fn datum(tokens: TokenStream) -> Result<TokenStream> {
    let (units, (name, unit)) = input::parse(tokens, |input| Ok((input.parse::<Ident>()?, input.parse()?)))?;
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
    let (units, (name, parent, is_below, distance, unit)) =
        input::parse(tokens, |input| parse_origin(input).map_err(|error| usage(error.span())))?;
    let decimal = distance.decimal()?.ok_or_else(|| usage(distance.span()))?;
    let (mantissa, ten) = decimal.exact().ok_or_else(|| Error::new(decimal.span, "too many digits"))?;
    let negated = (is_below != decimal.negative).then(|| quote!(.negated()));
    let (dimension, scale) = dimension_and_scale(&units, unit)?;
    let rational = quote!(#units::__private::typed::Rational);
    let distance = quote!(#rational::new(#mantissa, 1, #ten) #negated .times(&<#scale as #units::typed::Scale>::SIZE));
    let parent = quote!(<#parent as #units::typed::Origin<#dimension>>);
    Ok(quote! {
        impl #units::typed::Origin<#dimension> for #name {
            type Datum = #parent::Datum;
            const OFFSET: #rational = #distance.plus(&#parent::OFFSET);
        }
    })
}

/// The name, the parent, whether the sign is a minus, the distance and its unit.
fn parse_origin(input: ParseStream<'_>) -> Result<(Ident, TokenStream, bool, Expression, TokenStream)> {
    let (name, parent) = (input.parse()?, type_tokens(input)?);
    let is_below = input.parse::<Option<Token![-]>>()?.is_some();
    if !is_below {
        input.parse::<Token![+]>()?;
    }
    // The distance is one token, since a type may follow it that looks like more of an expression: `12 <T>::Unit`.
    let distance = Expression::new(input.parse::<TokenTree>()?.into());
    Ok((name, parent, is_below, distance, input.parse()?))
}

/// Of a unit string or a quantity type.
fn dimension_and_scale(units: &TokenStream, unit: TokenStream) -> Result<(TokenStream, TokenStream)> {
    if unit.is_empty() {
        return Err(usage(Span::call_site()));
    }
    let Ok(text) = syn::parse2::<Text>(unit.clone()) else {
        let quantity = quote!(<#unit as #units::typed::AnyQuantity>);
        return Ok((quote!(#quantity::Dimension), quote!(#quantity::Scale)));
    };
    let unit = TypedUnit::read(&text, Domain::Standard)?;
    if unit.is_point() {
        return Err(text.error("the distance to an origin is an amount: use a plain unit, such as `K` or `psi`"));
    }
    Ok((unit.dimension(units), unit.scale(units)))
}

fn usage(span: Span) -> Error {
    Error::new(span, r#"expected `origin!(SeaLevel: "m")` or `origin!(Ground = SeaLevel + 1650 "m")`"#)
}
