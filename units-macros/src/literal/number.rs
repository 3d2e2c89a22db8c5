//! The value of a measurement, as the caller wrote it.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Lit, Result};

use super::input::{is_punct, literal};

/// A value that the macro knows, or the caller's expression.
pub(super) enum Number {
    Known(f64),
    Expression(TokenStream),
}

impl Number {
    /// A literal is read from its digits, so that an integer needs no `.0`.
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let (sign, last) = match tokens {
            [minus, last] if is_punct(minus, '-') => (-1.0, last),
            [last] => (1.0, last),
            _ => return Ok(Self::expression(tokens)),
        };
        let digits = match literal(last) {
            Some(Lit::Int(whole)) => whole.base10_digits().to_owned(),
            Some(Lit::Float(float)) => float.base10_digits().to_owned(),
            _ => return Ok(Self::expression(tokens)),
        };
        let significand = digits.split(['e', 'E']).next().unwrap_or_default();
        match digits.parse::<f64>() {
            Ok(size) if size.is_finite() && (size != 0.0 || significand.parse() == Ok(0.0)) => {
                Ok(Self::Known(sign * size))
            }
            _ => Err(Error::new(last.span(), "this number is out of the range of a double")),
        }
    }

    /// A cast lets an integer through, but would hide that `1 / 3` is zero, so a quotient has to be an `f64`.
    fn expression(tokens: &[TokenTree]) -> Self {
        let expression: TokenStream = tokens.iter().cloned().collect();
        Self::Expression(if divides(expression.clone()) { expression } else { quote!((#expression) as f64) })
    }

    pub fn tokens(&self, units: &TokenStream) -> TokenStream {
        match self {
            Self::Known(value) => {
                let bits = value.to_bits();
                quote!(#units::__private::number(#bits))
            }
            Self::Expression(expression) => expression.clone(),
        }
    }
}

/// Whether there is a `/` anywhere in `expression`.
pub(crate) fn divides(expression: TokenStream) -> bool {
    expression.into_iter().any(|token| match &token {
        TokenTree::Group(group) => divides(group.stream()),
        _ => is_punct(&token, '/'),
    })
}
