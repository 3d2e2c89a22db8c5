//! A string in the caller's source, and errors that point into it.

use std::fmt::Display;

use litrs::Literal;
use proc_macro2::{Span, TokenTree};
use units_data::read::{LONGEST_TEXT, ParseError};

use super::tokens::{literal, unwrapped};
use crate::error::Error;

/// The value of a string literal, and where it is.
#[derive(Clone)]
pub struct Text {
    value: String,
    span: Span,
}

impl Text {
    /// The value of `token`, if that is a string literal.
    pub fn of_string(token: &TokenTree) -> Option<Self> {
        let Literal::String(string) = literal(token)? else { return None };
        Some(Self { value: string.value().to_owned(), span: unwrapped(token).span() })
    }

    /// The same for a string or an identifier.
    pub fn of_word(token: &TokenTree) -> Option<Self> {
        match unwrapped(token) {
            TokenTree::Ident(name) => Some(Self::new(name.to_string().trim_start_matches("r#"), name.span())),
            _ => Self::of_string(token),
        }
    }

    /// Text from elsewhere, such as a file, whose errors point at `span`.
    pub fn new(value: &str, span: Span) -> Self {
        Self { value: value.to_owned(), span }
    }

    #[cfg(feature = "csv")]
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
