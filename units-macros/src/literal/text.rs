//! A string in the caller's source, and errors that point into it.

use std::fmt::Display;

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Error, Ident, LitStr};
use units_data::read::ParseError;

/// The value of a string literal, and where it is.
pub(crate) struct Text {
    value: String,
    span: Span,
}

impl Text {
    pub fn new(literal: &LitStr) -> Self {
        Self { value: literal.value(), span: literal.span() }
    }

    pub fn of_identifier(name: &Ident) -> Self {
        Self { value: name.unraw().to_string(), span: name.span() }
    }

    pub fn as_str(&self) -> &str {
        &self.value
    }

    pub fn into_string(self) -> String {
        self.value
    }

    /// An error on the whole literal.
    pub fn error(&self, message: impl Display) -> Error {
        Error::new(self.span, message)
    }

    /// An error that repeats the string with the fault underlined, since stable Rust cannot point inside a literal.
    pub fn parse_error(&self, error: &ParseError) -> Error {
        self.underlined(error, error)
    }

    /// The same with another wording of the error.
    pub fn underlined(&self, error: &ParseError, message: impl Display) -> Error {
        let span = error.span();
        let (Some(before), Some(fault)) = (self.value.get(..span.start), self.value.get(span)) else {
            return self.error(message);
        };
        if fault.len() == self.value.len() || self.value.len() > units_data::read::LONGEST_TEXT {
            return self.error(message);
        }
        let shown = self.value.replace(char::is_control, " ");
        let (indent, underline) = (" ".repeat(before.chars().count()), "^".repeat(fault.chars().count().max(1)));
        self.error(format_args!("{message}\n\n    {shown}\n    {indent}{underline}"))
    }
}
