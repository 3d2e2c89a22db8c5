//! Telling tokens apart.
//!
//! The macros leave expressions and types for the compiler to parse, which spares users the build of `syn`'s parser.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

/// Takes off the `@[$crate]` that the wrappers in `units` put first, and gives the path of that crate and the rest.
pub fn split_crate_path(tokens: TokenStream) -> (TokenStream, Vec<TokenTree>) {
    let mut tokens = Vec::from_iter(tokens);
    if let [at, TokenTree::Group(path), ..] = tokens.as_slice()
        && is_punct(at, '@')
    {
        return (path.stream(), tokens.split_off(2));
    }
    (quote!(::units), tokens)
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

pub fn literal(token: &TokenTree) -> Option<Lit> {
    match unwrapped(token) {
        TokenTree::Literal(literal) => Some(Lit::new(literal)),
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
