//! A string in the caller's source, and errors that point into it.

use std::fmt::Display;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result};
use units_data::read::{LONGEST_TEXT, ParseError};

/// The value of a string literal, and where it is.
#[derive(Clone)]
pub struct Text {
    value: String,
    span: Span,
}

impl Parse for Text {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        input.parse().map(|string: LitStr| Self { value: string.value(), span: string.span() })
    }
}

impl Text {
    /// Parses a string or an identifier.
    pub fn parse_word(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(LitStr) { input.parse() } else { Ident::parse_any(input).map(|name| Self::of_name(&name)) }
    }

    /// An identifier, without any `r#`.
    pub fn of_name(name: &Ident) -> Self {
        Self::new(&name.unraw().to_string(), name.span())
    }

    /// Text from elsewhere, such as a file, whose errors point at `span`.
    pub fn new(value: &str, span: Span) -> Self {
        Self { value: value.to_owned(), span }
    }

    pub fn span(&self) -> Span {
        self.span
    }

    pub fn as_str(&self) -> &str {
        &self.value
    }

    /// An error on the whole literal.
    pub fn error(&self, message: impl Display) -> Error {
        Error::new(self.span, message)
    }

    /// An error that repeats the string with the fault underlined, since stable Rust cannot point inside a literal.
    pub fn underlined(&self, error: &ParseError, message: impl Display) -> Error {
        let span = error.span();
        let (Some(before), Some(fault)) = (self.value.get(..span.start), self.value.get(span)) else {
            return self.error(message);
        };
        if fault.len() == self.value.len() || self.value.len() > LONGEST_TEXT {
            return self.error(message);
        }
        let shown = self.value.replace(char::is_control, " ");
        let indent = " ".repeat(before.chars().count());
        let underline = "^".repeat(fault.chars().count().max(1));
        self.error(format_args!("{message}\n\n    {shown}\n    {indent}{underline}"))
    }
}
