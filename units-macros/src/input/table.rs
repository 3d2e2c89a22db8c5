//! The arguments of `table!`, and the columns that they lead to.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Error, LitStr, Result, Token, braced, parenthesized, token};
use units_data::model::ExactUnit;

use super::decimal::Decimal;
use super::expression::Expression;
use super::options::{Options, is_at_end, list};
use super::text::Text;
use super::{keyword, type_tokens};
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
    Numbers(ColumnUnit, Vec<Decimal>),
    /// Constants of any type, which are stored as they are.
    Expressions(Vec<TokenStream>),
}

/// What the numbers of a column are in.
#[cfg_attr(not(feature = "csv"), expect(dead_code, reason = "only a file can leave a unit out or open"))]
pub enum ColumnUnit {
    Named(TypedUnit),
    /// A file's heading names none.
    Unnamed,
    /// The type chooses among the readings of the unit. With a column of units, the line of a row tells which is its own.
    Chosen {
        choices: Vec<Choice>,
        choice_of_line: BTreeMap<u32, usize>,
    },
}

/// The readings of a unit in a file.
pub struct Choice {
    /// Each with the most radians that it may have left out, as a data sheet's `N*m` has.
    pub readings: Vec<(ExactUnit, i32)>,
    /// Whether a bare number takes the cells as they stand, as one called `mass_g` does.
    pub may_be_bare: bool,
    /// The error if no reading fits the type.
    pub if_none: String,
    /// The error if several do.
    pub if_several: String,
}

/// What a row is: `Name`, `Name { a, b }`, `(a, b)`, `a, b` or nothing.
pub struct Row {
    pub row_type: Option<TokenStream>,
    pub items: Vec<Item>,
}

/// A unit, the name of a file's column, or `_`, with the field that it fills.
pub struct Item {
    /// `None` in a tuple.
    pub field: Option<Ident>,
    /// The field's own name, if nothing follows that.
    pub word: Text,
    pub is_quoted: bool,
    /// What a file's column is in, if `as "unit"` follows its name.
    pub unit: Option<Text>,
}

/// The cells of one row, as they are written in the source.
pub type WrittenRow = Punctuated<Expression, Token![,]>;

/// `header, options; row; row…` or `row from "file", options`.
impl Parse for Table {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let header = input.parse().map_err(|error| usage(error.span()))?;
        let path = input.parse::<Option<keyword::from>>()?.map(|_| input.parse::<Text>()).transpose();
        let path = path.map_err(|error| usage(error.span()))?;
        if !is_at_end(input) && !input.peek(Token![,]) {
            return Err(usage(input.span()));
        }
        let options = input.parse()?;
        match (path, rows(input)?) {
            (None, rows) => Self::written_out(header, &rows, options),
            (Some(path), rows) if rows.is_empty() => from_file(header, &path, options),
            (Some(path), _) => Err(usage(path.span())),
        }
    }
}

impl Table {
    fn written_out(header: Row, rows: &[WrittenRow], options: Options) -> Result<Self> {
        if header.items.is_empty() || rows.is_empty() {
            return Err(usage(Span::call_site()));
        }
        let mut columns = Vec::new();
        for Item { field, word, is_quoted, unit } in header.items {
            if let Some(unit) = unit {
                return Err(usage(unit.span()));
            }
            let cells = match word.as_str() {
                _ if is_quoted => {
                    Cells::Numbers(ColumnUnit::Named(TypedUnit::read(&word, options.domain)?), Vec::new())
                }
                "_" => Cells::Expressions(Vec::new()),
                _ => return Err(word.error("expected a unit in a string literal, or `_` for none")),
            };
            columns.push(Column { field, name: format!("column {}", columns.len() + 1), cells });
        }
        for row in rows {
            if row.len() != columns.len() {
                let message = format!("expected {} cells with commas between, and a `;` after the row", columns.len());
                return Err(Error::new_spanned(row, message));
            }
            for (column, cell) in columns.iter_mut().zip(row) {
                match &mut column.cells {
                    Cells::Numbers(_, numbers) => numbers.push(number(cell)?),
                    Cells::Expressions(expressions) => expressions.push(cell.to_token_stream()),
                }
            }
        }
        let lines = (1..).take(rows.len()).collect();
        Ok(Self { row_type: header.row_type, columns, lines, location: "row ".to_owned(), file: None, options })
    }
}

/// Parses `{; cell, cell…}` to the end of the input, and leaves out the empty rows.
pub fn rows(input: ParseStream<'_>) -> Result<Vec<WrittenRow>> {
    let mut rows = Vec::new();
    while !input.is_empty() {
        input.parse::<Token![;]>()?;
        let mut row = WrittenRow::new();
        while !is_at_end(input) {
            row.push_value(input.parse()?);
            if !is_at_end(input) {
                let stray = |error: Error| Error::new(error.span(), "expected a comma, or a `;` after the row");
                row.push_punct(input.parse().map_err(stray)?);
            }
        }
        rows.extend(Some(row).filter(|row| !row.is_empty()));
    }
    Ok(rows)
}

/// The number in a cell of a column that has a unit.
pub fn number(cell: &Expression) -> Result<Decimal> {
    cell.decimal()?.ok_or_else(|| Error::new_spanned(cell, "expected a number, written out"))
}

#[cfg(feature = "csv")]
pub use crate::csv_file::table as from_file;

#[cfg(not(feature = "csv"))]
pub fn from_file(_: Row, path: &Text, _: Options) -> Result<Table> {
    Err(path.error("reading a file needs the feature `csv` of `units`"))
}

impl Parse for Row {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let inside;
        let (row_type, items) = if input.peek(token::Paren) {
            parenthesized!(inside in input);
            (None, Vec::from_iter(inside.parse_terminated(Item::parse_alone, Token![,])?))
        } else if input.peek(LitStr) || input.peek(Token![_]) {
            (None, list(input, Item::parse_alone)?)
        } else if input.peek(keyword::from) && input.peek2(LitStr) {
            (None, Vec::new())
        } else {
            let row_type = Some(type_tokens(input)?);
            if !input.peek(token::Brace) {
                return Ok(Self { row_type, items: Vec::new() });
            }
            braced!(inside in input);
            (row_type, Vec::from_iter(inside.parse_terminated(Item::parse_field, Token![,])?))
        };
        Ok(Self { row_type, items })
    }
}

impl Item {
    /// Parses a string or a name.
    pub fn parse_alone(input: ParseStream<'_>) -> Result<Self> {
        let (is_quoted, word) = (input.peek(LitStr), Text::parse_word(input)?);
        Ok(Self { field: None, word, is_quoted, unit: Self::parse_unit(input)? })
    }

    fn parse_unit(input: ParseStream<'_>) -> Result<Option<Text>> {
        input.parse::<Option<Token![as]>>()?.map(|_| input.parse()).transpose()
    }

    /// Parses `field` or `field: item`.
    fn parse_field(input: ParseStream<'_>) -> Result<Self> {
        let field = Ident::parse_any(input)?;
        let item = match input.parse::<Option<Token![:]>>()? {
            Some(_) => Self::parse_alone(input)?,
            None => Self { field: None, word: Text::of_name(&field), is_quoted: false, unit: Self::parse_unit(input)? },
        };
        Ok(Self { field: Some(field), ..item })
    }
}

fn usage(span: Span) -> Error {
    Error::new(span, r#"expected `table!["V", "degC"; 0.1, -40; 3.3, 125]` or `table!(Row from "rows.csv")`"#)
}
