//! `show!`: a typed value, to be printed in a unit as it is spelled.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Error, Result};

use crate::input::call::Call;
use crate::read::typed_unit::TypedUnit;

const USAGE: &str = r#"show!(reading, "V")"#;

pub fn show(tokens: TokenStream) -> Result<TokenStream> {
    let call = Call::parse(tokens, USAGE)?;
    if let Some(keyword) = call.target.as_ref().map(|it| it.keyword).or(call.origin.as_ref().map(|it| it.keyword)) {
        return Err(Error::new(keyword, "expected a comma"));
    }
    call.options.refuse_others("expected `domain = name`")?;
    let Some(value) = call.value.as_ref().filter(|_| call.has_comma) else {
        return Err(call.text.error(format_args!("expected a value and a comma first, as in `{USAGE}`")));
    };
    let unit = TypedUnit::read(&call.text, call.options.domain)?;
    let (stated, dimension) = (unit.stated(&call.units), unit.stated_dimension(&call.units));
    let label = label(call.text.as_str().trim());
    Ok(quote!(#stated::show::<#dimension>(#value, #label)))
}

/// What follows the number.
fn label(unit: &str) -> String {
    match unit {
        "1" => String::new(),
        "°" | "′" | "″" => unit.to_owned(),
        // The unit's own number must not run into the value: `5 (100 km)`.
        _ if unit.starts_with(|first: char| first.is_numeric() || first == '.') && !unit.starts_with("1/") => {
            format!(" ({unit})")
        }
        _ => format!(" {unit}"),
    }
}
