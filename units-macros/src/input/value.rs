//! The value in front of a unit: a literal, or any expression.

use proc_macro2::{Delimiter, Group, Literal, TokenStream, TokenTree};
use quote::quote;

use super::decimal::Decimal;
use super::tokens::{expression, is_punct};
use crate::error::Result;

/// `tokens` as a value of `storage`. `units` is the path of that crate.
pub fn value_tokens(units: &TokenStream, tokens: &[TokenTree], storage: &TokenStream) -> Result<TokenStream> {
    if let Some(decimal) = Decimal::parse(tokens) {
        return decimal.tokens(units, storage);
    }
    let expression = expression(tokens);
    if !matches!(storage.to_string().as_str(), "f64" | "f32") {
        return Ok(expression);
    }
    Ok(match in_floats(expression.clone()) {
        Some(arithmetic) => arithmetic,
        // A cast lets an integer through, but would hide that its division rounds.
        None if divides(expression.clone()) => expression,
        None => quote!((#expression) as #storage),
    })
}

/// Arithmetic on literals alone with each made a float, so that `1 / 4` is a quarter.
fn in_floats(expression: TokenStream) -> Option<TokenStream> {
    let convert = |token| match &token {
        TokenTree::Group(group) if group.delimiter() != Delimiter::Bracket => {
            Some(Group::new(Delimiter::Parenthesis, in_floats(group.stream())?).into())
        }
        TokenTree::Punct(punct) if "+-*/%".contains(punct.as_char()) => Some(token),
        _ => {
            let decimal = Decimal::parse(&[token])?;
            // A long integer that names its type has digits that only its own arithmetic keeps.
            let is_long = decimal.whole().is_some_and(|whole| whole > 1 << f64::MANTISSA_DIGITS);
            if is_long && decimal.storage().is_some_and(|storage| !storage.to_string().starts_with('f')) {
                return None;
            }
            Some(Literal::f64_unsuffixed(decimal.to_f64().ok()?).into())
        }
    };
    expression.into_iter().map(convert).collect()
}

/// Whether there is a `/` anywhere in `expression`.
fn divides(expression: TokenStream) -> bool {
    expression.into_iter().any(|token| match &token {
        TokenTree::Group(group) => divides(group.stream()),
        _ => is_punct(&token, '/'),
    })
}
