//! The number in front of the unit.

use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Ident, Lit, Result};

use super::input::stream;
use crate::literal::input::{is_punct, literal};

/// A numeric literal, kept as text so that no digit is lost.
pub(super) struct Decimal {
    pub negative: bool,
    digits: String,
    suffix: String,
    pub span: Span,
}

impl Decimal {
    /// The number that `tokens` are, if they are one literal with or without a minus.
    pub fn parse(tokens: &[TokenTree]) -> Option<Self> {
        let (minus, token) = match tokens {
            [TokenTree::Group(group)] => return Self::parse(&Vec::from_iter(group.stream())),
            [minus, token] if is_punct(minus, '-') => (true, token),
            [token] => (false, token),
            _ => return None,
        };
        let (digits, suffix) = match literal(token)? {
            Lit::Int(whole) => (whole.base10_digits().to_owned(), whole.suffix().to_owned()),
            Lit::Float(float) => (float.base10_digits().to_owned(), float.suffix().to_owned()),
            _ => return None,
        };
        let negative = minus != digits.starts_with('-');
        Some(Self { negative, digits: digits.trim_start_matches('-').to_owned(), suffix, span: token.span() })
    }

    /// The type that the literal's suffix names.
    pub fn storage(&self) -> Option<TokenStream> {
        (!self.suffix.is_empty()).then(|| Ident::new(&self.suffix, self.span).into_token_stream())
    }

    /// The significant digits, and the power of ten that goes with them.
    fn scientific(&self) -> (String, i32) {
        let (mantissa, exponent) = self.digits.split_once(['e', 'E']).unwrap_or((&self.digits, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent: i32 = exponent.parse().unwrap_or(i32::MAX);
        let all = format!("{whole}{fraction}");
        let significant = all.trim_end_matches('0');
        match significant.trim_start_matches('0') {
            "" => ("0".to_owned(), 0),
            kept => (
                kept.to_owned(),
                exponent.saturating_add((all.len() - significant.len()) as i32 - fraction.len() as i32),
            ),
        }
    }

    /// The magnitude as `mantissa × 10^exponent`, if the mantissa fits.
    pub fn exact(&self) -> Option<(u128, i32)> {
        let (digits, exponent) = self.scientific();
        Some((digits.parse().ok()?, exponent))
    }

    /// The magnitude, if it is a whole number that fits.
    fn whole(&self) -> Option<u128> {
        let (mantissa, exponent) = self.exact()?;
        mantissa.checked_mul(10_u128.checked_pow(exponent.try_into().ok()?)?)
    }

    /// The magnitude as a float of the type `name`, unless that overflows or is zero when the literal is not.
    fn float<F: std::str::FromStr + Into<f64> + Copy>(&self, name: &str) -> Result<F> {
        let is_zero = self.exact() == Some((0, 0));
        let fits = |size: &F| (*size).into().is_finite() && ((*size).into() != 0.0 || is_zero);
        self.digits.parse().ok().filter(fits).ok_or_else(|| self.error(&format!("does not fit an `{name}`")))
    }

    fn error(&self, fault: &str) -> Error {
        Error::new(self.span, format!("{}{} {fault}", if self.negative { "-" } else { "" }, self.digits))
    }

    /// The literal as a value of `storage`.
    fn tokens(&self, units: &TokenStream, storage: &TokenStream) -> Result<TokenStream> {
        let name = storage.to_string();
        let sign = self.negative.then(|| quote!(-));
        let magnitude = match (name.as_str(), integer_limits(&name)) {
            ("f64", _) => Literal::f64_suffixed(self.float("f64")?),
            ("f32", _) => Literal::f32_suffixed(self.float("f32")?),
            (_, Some((below, above))) => return self.integer(&name, below, above),
            // An alias, a parameter or a type whose size depends on the target: the compiler checks it.
            _ => {
                let double = Literal::f64_suffixed(self.float("f64")?);
                let single = self.digits.parse().unwrap_or(f32::INFINITY).to_bits();
                let whole = self.whole().map_or(quote!(None), |whole| quote!(Some(#whole)));
                let arguments = quote!(#sign #double, #sign f32::from_bits(#single), ::core::option::Option::#whole);
                return Ok(quote_spanned!(self.span=> const { #units::__private::typed::literal(#arguments) }));
            }
        };
        Ok(quote!(#sign #magnitude))
    }

    fn integer(&self, name: &str, below: u128, above: u128) -> Result<TokenStream> {
        if self.scientific().1 < 0 {
            return Err(self.error(&format!("is not a whole number, as `{name}` needs; use a finer unit")));
        }
        match self.whole().filter(|whole| *whole <= if self.negative { below } else { above }) {
            Some(whole) => {
                let sign = (self.negative && whole != 0).then(|| quote!(-));
                let magnitude = Literal::u128_unsuffixed(whole);
                Ok(quote!(#sign #magnitude))
            }
            None => {
                let lowest = 0_i128.saturating_sub_unsigned(below);
                Err(self.error(&format!("does not fit `{name}`, which holds {lowest} to {above}")))
            }
        }
    }
}

/// How far the integer type `name` reaches below zero and above it.
fn integer_limits(name: &str) -> Option<(u128, u128)> {
    let (kind, bits) = name.split_at_checked(1)?;
    let bits: u32 = bits.parse().ok().filter(|bits| matches!(bits, 8 | 16 | 32 | 64 | 128))?;
    let all = u128::MAX >> (u128::BITS - bits);
    match kind {
        "i" => Some((all / 2 + 1, all / 2)),
        "u" => Some((0, all)),
        _ => None,
    }
}

/// `tokens` as a value of `storage`.
pub(super) fn value_tokens(units: &TokenStream, tokens: &[TokenTree], storage: &TokenStream) -> Result<TokenStream> {
    if let Some(decimal) = Decimal::parse(tokens) {
        return decimal.tokens(units, storage);
    }
    let expression = stream(tokens);
    if !matches!(storage.to_string().as_str(), "f64" | "f32") {
        return Ok(expression);
    }
    Ok(match in_floats(expression.clone()) {
        Some(arithmetic) => arithmetic,
        // A cast lets an integer through, but would hide that its division rounds.
        None if crate::literal::divides(expression.clone()) => expression,
        None => quote!((#expression) as #storage),
    })
}

/// Arithmetic on literals alone with each made a float, so that `1 / 4` is a quarter.
fn in_floats(expression: TokenStream) -> Option<TokenStream> {
    let convert = |token| match &token {
        TokenTree::Group(group) => Some(Group::new(group.delimiter(), in_floats(group.stream())?).into()),
        TokenTree::Punct(punct) if "+-*/%".contains(punct.as_char()) => Some(token),
        _ => {
            let decimal = Decimal::parse(&[token]).filter(|decimal| !decimal.negative)?;
            Some(Literal::f64_unsuffixed(decimal.float("f64").ok()?).into())
        }
    };
    expression.into_iter().map(convert).collect()
}
