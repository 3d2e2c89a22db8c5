//! A mistake in a macro's input, and the `compile_error!` that reports it.

use std::fmt::{self, Display, Formatter};

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

pub type Result<T> = std::result::Result<T, Error>;

/// A message, and the first and last of the tokens that it is about.
#[derive(Debug)]
pub struct Error {
    message: String,
    first: Span,
    last: Span,
}

impl Error {
    /// An error on one token.
    pub fn new(span: Span, message: impl Display) -> Self {
        Self { message: message.to_string(), first: span, last: span }
    }

    /// An error on all of `tokens`.
    pub fn new_spanned(tokens: impl ToTokens, message: impl Display) -> Self {
        let mut spans = tokens.into_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { message: message.to_string(), first, last: spans.last().unwrap_or(first) }
    }

    /// Stable Rust cannot join two spans, but the compiler underlines a call from its first token to its last.
    pub fn into_compile_error(self) -> TokenStream {
        let Self { message, first, last } = self;
        let (name, arguments) = (quote_spanned!(first=> ::core::compile_error!), quote_spanned!(last=> { #message }));
        quote!(#name #arguments)
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
