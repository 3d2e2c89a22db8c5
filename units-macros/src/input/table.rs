//! The arguments of `table!`, and the columns that they lead to.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::decimal::Decimal;
use super::options::Options;
use super::text::Text;
use super::tokens::{expression, is_punct, is_word, stream};
use crate::error::{Error, Result};
use crate::read::typed_unit::TypedUnit;

/// A table with at least one column and one row.
pub struct Table {
    /// The struct that a row is, if it is not a tuple.
    pub row_type: Option<TokenStream>,
    pub columns: Vec<Column>,
    /// The number by which an error calls each row.
    pub lines: Vec<u32>,
    /// What an error says before that number.
    pub location: String,
    /// The file that the cells came from.
    pub file: Option<String>,
    /// Those that are still to be used.
    pub options: Options,
}

pub struct Column {
    /// `None` in a tuple.
    pub field: Option<Ident>,
    /// What an error calls it.
    pub name: String,
    pub cells: Cells,
}

pub enum Cells {
    /// `None` where a file's heading names no unit.
    Numbers(Option<TypedUnit>, Vec<Decimal>),
    /// Constants of any type, which are stored as they are.
    Expressions(Vec<TokenStream>),
}

/// What a row is: `Name`, `Name { a, b }`, `(a, b)`, `a, b` or nothing.
pub struct Row {
    pub row_type: Option<TokenStream>,
    /// Each of the items between commas, with the field before its colon in a struct.
    pub items: Vec<(Option<Ident>, Option<TokenTree>)>,
}

impl Table {
    /// `header, options; row; row…` or `row from "file", options`.
    pub fn parse(tokens: &[TokenTree]) -> Result<Self> {
        let mut parts = tokens.split(|token| is_punct(token, ';'));
        let (header, options) = Options::split_off(parts.next().unwrap_or_default())?;
        let rows: Vec<_> = parts.filter(|row| !row.is_empty()).collect();
        match header {
            [row @ .., from, path] if is_word(from, "from") && rows.is_empty() => {
                let path = Text::of_string(path).ok_or_else(|| usage(path.span()))?;
                from_file(Row::parse(row)?, &path, options)
            }
            _ => Self::written_out(Row::parse(header)?, &rows, options),
        }
    }

    fn written_out(header: Row, rows: &[&[TokenTree]], options: Options) -> Result<Self> {
        if header.items.is_empty() || rows.is_empty() {
            return Err(usage(Span::call_site()));
        }
        let mut columns = Vec::new();
        for (field, unit) in header.items {
            let unit = unit.ok_or_else(|| usage(field.as_ref().map_or_else(Span::call_site, Ident::span)))?;
            let cells = match Text::of_string(&unit) {
                Some(text) => Cells::Numbers(Some(TypedUnit::read(&text, options.domain)?), Vec::new()),
                None if is_word(&unit, "_") => Cells::Expressions(Vec::new()),
                None => return Err(Error::new(unit.span(), "expected a unit in a string literal, or `_` for none")),
            };
            columns.push(Column { field, name: format!("column {}", columns.len() + 1), cells });
        }
        for row in rows {
            let cells = between_commas(row);
            if cells.len() != columns.len() || cells.iter().any(|cell| cell.is_empty()) {
                let message = format!("expected {} cells with commas between, and a `;` after the row", columns.len());
                return Err(Error::new_spanned(stream(row), message));
            }
            for (column, cell) in columns.iter_mut().zip(cells) {
                let not_a_number = || Error::new_spanned(stream(cell), "expected a number, written out");
                match &mut column.cells {
                    Cells::Numbers(_, numbers) => numbers.push(Decimal::parse(cell).ok_or_else(not_a_number)?),
                    Cells::Expressions(expressions) => expressions.push(expression(cell)),
                }
            }
        }
        let lines = (1..).take(rows.len()).collect();
        Ok(Self { row_type: header.row_type, columns, lines, location: "row ".to_owned(), file: None, options })
    }
}

#[cfg(feature = "csv")]
use crate::csv_file::table as from_file;

#[cfg(not(feature = "csv"))]
fn from_file(_: Row, path: &Text, _: Options) -> Result<Table> {
    Err(path.error("reading a file needs the feature `csv` of `units`"))
}

impl Row {
    fn parse(tokens: &[TokenTree]) -> Result<Self> {
        match tokens {
            [row_type @ .., TokenTree::Group(fields)] if fields.delimiter() == Delimiter::Brace => {
                let field = |tokens: &[TokenTree]| match tokens {
                    [TokenTree::Ident(name)] => Ok((Some(name.clone()), None)),
                    [TokenTree::Ident(name), colon, item] if is_punct(colon, ':') => {
                        Ok((Some(name.clone()), Some(item.clone())))
                    }
                    _ => Err(usage(tokens.first().map_or(fields.span(), TokenTree::span))),
                };
                let items =
                    between_commas(&Vec::from_iter(fields.stream())).into_iter().map(field).collect::<Result<_>>()?;
                Ok(Self { row_type: Some(stream(row_type)), items })
            }
            [TokenTree::Group(items)] if items.delimiter() == Delimiter::Parenthesis => {
                Self::tuple(&Vec::from_iter(items.stream()))
            }
            [first, ..] if Text::of_string(first).is_none() && !is_word(first, "_") => {
                Ok(Self { row_type: Some(stream(tokens)), items: Vec::new() })
            }
            _ => Self::tuple(tokens),
        }
    }

    fn tuple(tokens: &[TokenTree]) -> Result<Self> {
        let item = |tokens: &[TokenTree]| match tokens {
            [item] => Ok((None, Some(item.clone()))),
            _ => Err(usage(tokens.get(1).map_or_else(Span::call_site, TokenTree::span))),
        };
        Ok(Self { row_type: None, items: between_commas(tokens).into_iter().map(item).collect::<Result<_>>()? })
    }
}

/// The parts of a list, which may end in a comma.
fn between_commas(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut parts: Vec<_> = tokens.split(|token| is_punct(token, ',')).collect();
    parts.pop_if(|last| last.is_empty());
    parts
}

fn usage(span: Span) -> Error {
    Error::new(span, r#"expected `table!["V", "degC"; 0.1, -40; 3.3, 125]` or `table!(Row from "rows.csv")`"#)
}
