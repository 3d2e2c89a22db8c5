//! Telling tokens apart.
//!
//! The macros leave expressions and types for the compiler to parse, which spares users the build of a parser.

use litrs::Literal;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use crate::error::{Error, Result};

/// The first step of every macro. It checks the literals, takes off the `@[$crate]` that the wrappers in `units` put
/// first, and gives the path of that crate and the rest.
pub fn open(tokens: TokenStream) -> Result<(TokenStream, Vec<TokenTree>)> {
    check_suffixes(tokens.clone())?;
    let mut tokens = Vec::from_iter(tokens);
    if let [at, TokenTree::Group(path), ..] = tokens.as_slice()
        && is_punct(at, '@')
    {
        return Ok((path.stream(), tokens.split_off(2)));
    }
    Ok((quote!(::units), tokens))
}

/// Refuses `12ft` and `"m"s`. The compiler checks a suffix only when it sees the literal, and those that a macro reads
/// never reach it.
fn check_suffixes(tokens: TokenStream) -> Result<()> {
    let mut follows_bang = false;
    for token in tokens {
        match &token {
            // Another macro may give its own suffixes a meaning.
            TokenTree::Group(group) if !follows_bang => check_suffixes(group.stream())?,
            TokenTree::Literal(_) => check_suffix(&token)?,
            _ => {}
        }
        follows_bang = is_punct(&token, '!');
    }
    Ok(())
}

fn check_suffix(token: &TokenTree) -> Result<()> {
    const NUMBER_TYPES: [&str; 14] =
        ["f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];
    let Some(literal) = literal(token) else { return Ok(()) };
    let suffix = literal.suffix();
    let fault = match literal {
        _ if suffix.is_empty() => return Ok(()),
        Literal::Integer(_) | Literal::Float(_) if NUMBER_TYPES.contains(&suffix) => return Ok(()),
        Literal::Integer(_) | Literal::Float(_) => "is not a number type; the whole unit goes in the string",
        _ => "has no meaning here; the whole unit goes in the string",
    };
    Err(Error::new(token.span(), format!("the suffix `{suffix}` {fault}")))
}

/// `tokens` as an expression in which every `$expr` of another macro keeps its precedence.
///
/// Such a fragment arrives in an invisible group, which the compiler ignores once a procedural macro has handled it:
/// `$value * 2.0` would be `1.0 + 2.0 * 2.0`. Groups further in are passed on untouched, and so stay whole.
pub fn expression(tokens: &[TokenTree]) -> TokenStream {
    let bracket = |token: &TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None && has_operator(group) => {
            Group::new(Delimiter::Parenthesis, group.stream()).into()
        }
        _ => token.clone(),
    };
    tokens.iter().map(bracket).collect()
}

/// Whether a fragment could lose its precedence. A path or a label cannot, and does not take brackets everywhere.
fn has_operator(fragment: &Group) -> bool {
    let tokens = Vec::from_iter(fragment.stream());
    let is_operator = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => !matches!(punct.as_char(), ':' | '\''),
        _ => is_word(token, "as"),
    };
    let ends_in_generics = tokens.last().is_some_and(|last| is_punct(last, '>'));
    tokens.iter().any(is_operator) && !ends_in_generics
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(name) if name == word)
}

pub fn literal(token: &TokenTree) -> Option<Literal<String>> {
    match unwrapped(token) {
        TokenTree::Literal(literal) => Literal::parse(literal.to_string()).ok(),
        _ => None,
    }
}

/// The one token inside the invisible group that another macro's `$literal` or `$expr` arrives in.
pub fn unwrapped(token: &TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = token
        && group.delimiter() == Delimiter::None
        && let [inner] = Vec::from_iter(group.stream()).as_slice()
    {
        return unwrapped(inner);
    }
    token.clone()
}

/// Splits `tokens` before their first comma.
pub fn split_expression(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    tokens.split_at(tokens.iter().position(|token| is_punct(token, ',')).unwrap_or(tokens.len()))
}

/// Splits `tokens` before their first comma outside angle brackets, which keeps `SVector<f64, 6>` whole.
pub fn split_type(tokens: &[TokenTree]) -> (&[TokenTree], &[TokenTree]) {
    let mut open_brackets = 0;
    let end = tokens.iter().position(|token| {
        open_brackets += i32::from(is_punct(token, '<')) - i32::from(is_punct(token, '>'));
        open_brackets <= 0 && is_punct(token, ',')
    });
    tokens.split_at(end.unwrap_or(tokens.len()))
}
