//! The syntax of one line of a definitions file.
//!
//! ```text
//! line       = blank | "#" comment | name separator definition
//! name       = quoted | text up to the first separator
//! quoted     = '"' text '"' | "'" text "'"        (a backslash keeps the next quote or backslash)
//! separator  = ("=" | "," | ";" | "<" | tab) ["="] [">"]
//! ```
//!
//! A separator that ends in `>` defines an input only, `<=` an output only, and any other, `<=>` too, both.

use alloc::{borrow::Cow, string::String};

use super::LineErrorKind;
use crate::registry::user_units::Direction;

const SEPARATORS: [char; 5] = ['=', ',', ';', '<', '\t'];

/// A line that defines something.
#[derive(Debug)]
pub(super) struct Statement<'a> {
    pub name: Cow<'a, str>,
    pub direction: Direction,
    pub definition: Cow<'a, str>,
}

/// Reads a line, which gives `None` if it is blank or a comment.
#[inline]
pub(super) fn parse(line: &str) -> Result<Option<Statement<'_>>, LineErrorKind> {
    // A spreadsheet pads its rows with separators, and quotes a comment that holds one.
    let line = line.trim_end_matches(is_padding).trim_start();
    if line.is_empty() || line.starts_with('#') || line.starts_with("\"# ") {
        return Ok(None);
    }
    let (name, rest) = split_name(line).ok_or(LineErrorKind::NoDefinition)?;
    let (direction, definition) = split_separator(rest);
    let definition = definition.trim_start();
    if definition.is_empty() {
        return Err(LineErrorKind::NoDefinition);
    }
    if has_trailing_comment(definition) {
        return Err(LineErrorKind::TrailingComment);
    }
    let definition = match split_quoted(definition, str::is_empty) {
        Some((unquoted, _)) => Cow::Owned(unquoted),
        None => Cow::Borrowed(definition),
    };
    Ok(Some(Statement { name, direction, definition }))
}

#[inline]
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

/// The name, and the rest of the line from its separator on.
#[inline]
fn split_name(line: &str) -> Option<(Cow<'_, str>, &str)> {
    let starts_with_separator = |rest: &str| rest.trim_start_matches(' ').starts_with(SEPARATORS);
    if let Some((name, rest)) = split_quoted(line, starts_with_separator) {
        return Some((Cow::Owned(name), rest));
    }
    let (name, rest) = line.split_at(line.find(SEPARATORS)?);
    Some((Cow::Borrowed(name.trim_end()), rest))
}

/// The text within quotes and what follows it. A quote closes only where the rest `fits`, so a lone one is plain text.
#[inline]
fn split_quoted(text: &str, fits: impl Fn(&str) -> bool) -> Option<(String, &str)> {
    let mut rest = text.chars();
    let closing = match rest.next()? {
        quote @ ('"' | '\'') => quote,
        '“' => '”',
        '‘' => '’',
        _ => return None,
    };
    let mut unquoted = String::new();
    loop {
        match rest.next()? {
            '\\' if rest.as_str().starts_with(['"', '\'', '\\']) => unquoted.extend(rest.next()),
            quote if quote == closing && fits(rest.as_str()) => return Some((unquoted, rest.as_str())),
            other => unquoted.push(other),
        }
    }
}

/// The direction that the separator at the start of `text` stands for, and what follows it.
#[inline]
fn split_separator(text: &str) -> (Direction, &str) {
    // Tabs alone separate; before another separator they only line it up.
    let text = text.trim_start();
    let Some(rest) = text.strip_prefix(SEPARATORS) else { return (Direction::Both, text) };
    let rest = rest.strip_prefix('=').unwrap_or(rest);
    match (text.starts_with("<="), rest.strip_prefix('>')) {
        (true, Some(rest)) => (Direction::Both, rest),
        (true, None) => (Direction::Output, rest),
        (false, Some(rest)) => (Direction::Input, rest),
        (false, None) => (Direction::Both, rest),
    }
}

/// `#` is also a unit, the count, so `48 dozen # boxes` can safely be neither read as it stands nor cut short.
#[inline]
fn has_trailing_comment(definition: &str) -> bool {
    let is_remark = |text: &str| text.trim_start_matches(['#', ' ']).starts_with(char::is_alphanumeric);
    definition.split(" #").skip(1).chain(definition.split("\t#").skip(1)).any(is_remark)
}
