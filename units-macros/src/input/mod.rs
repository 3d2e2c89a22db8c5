//! The front end that all the macros share: their arguments, options, numbers and strings, parsed by `syn`.

pub mod call;
pub mod decimal;
pub mod expression;
pub mod grid;
pub mod options;
pub mod table;
pub mod text;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Lit, Result, Token, Type};

mod keyword {
    syn::custom_keyword!(from);
}

/// The first step of every macro. It takes off the `@[$crate]` that the wrappers in `units` put first, and gives the
/// path of that crate and what `parser` makes of the rest.
pub fn parse<T>(tokens: TokenStream, parser: impl FnOnce(ParseStream<'_>) -> Result<T>) -> Result<(TokenStream, T)> {
    check_suffixes(tokens.clone())?;
    let with_crate = |input: ParseStream<'_>| {
        let units = match input.parse::<Option<Token![@]>>()? {
            Some(_) => input.parse::<Group>()?.stream(),
            None => quote!(::units),
        };
        Ok((units, parser(input)?))
    };
    with_crate.parse2(tokens)
}

/// A type, as the caller wrote it.
pub fn type_tokens(input: ParseStream<'_>) -> Result<TokenStream> {
    let ahead = input.fork();
    ahead.call(Type::without_plus)?;
    tokens_until(input, |input| input.cursor() >= ahead.cursor())
}

/// The caller's own tokens, up to the place where `is_end` holds.
///
/// The macros pass these on, and not a printed syntax tree. Printing would rebuild the invisible group around another
/// macro's `$length`, which the compiler then ignores: `[f64; $length * 2]` would become `[f64; 1 + 2 * 2]`.
fn tokens_until(input: ParseStream<'_>, is_end: impl Fn(ParseStream<'_>) -> bool) -> Result<TokenStream> {
    std::iter::from_fn(|| (!input.is_empty() && !is_end(input)).then(|| input.parse::<TokenTree>())).collect()
}

/// Refuses `12ft` and `"m"s`. The compiler checks a suffix only when it sees the literal, and those that a macro reads
/// never reach it.
fn check_suffixes(tokens: TokenStream) -> Result<()> {
    let mut follows_bang = false;
    for token in tokens {
        match &token {
            // Another macro may give its own suffixes a meaning.
            TokenTree::Group(group) if !follows_bang => check_suffixes(group.stream())?,
            TokenTree::Literal(literal) => check_suffix(&Lit::new(literal.clone()))?,
            _ => {}
        }
        follows_bang = matches!(token, TokenTree::Punct(punct) if punct.as_char() == '!');
    }
    Ok(())
}

fn check_suffix(literal: &Lit) -> Result<()> {
    let suffix = literal.suffix();
    let fault = match literal {
        _ if suffix.is_empty() => return Ok(()),
        Lit::Int(_) | Lit::Float(_) if decimal::is_number_type(suffix) => return Ok(()),
        Lit::Int(_) | Lit::Float(_) => "is not a number type; the whole unit goes in the string",
        _ => "has no meaning here; the whole unit goes in the string",
    };
    Err(Error::new(literal.span(), format!("the suffix `{suffix}` {fault}")))
}
