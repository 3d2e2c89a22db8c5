//! Reading the columns of `table!` from a CSV file, as people and spreadsheets save one.
//!
//! What a file leaves in doubt is never guessed: the error names the option that settles it.

mod encoding;
mod heading;
mod numbers;
mod sheet;

use std::path::PathBuf;

use numbers::DecimalMark;
use proc_macro2::Ident;
use quote::ToTokens;
use sheet::{Record, Sheet};
use syn::{Error, Result};
use units_data::model::Domain;

use crate::input::decimal::Decimal;
use crate::input::options::Options;
use crate::input::table::{Cells, Column, Item, Row, Table};
use crate::input::text::Text;
use crate::read::typed_unit::TypedUnit;

/// The columns that `row` asks for, from the file at `path`.
pub fn table(row: Row, path: &Text, mut options: Options) -> Result<Table> {
    let full_path = locate(path);
    let full_name = full_path.display().to_string();
    let bytes =
        std::fs::read(&full_path).map_err(|error| path.error(format_args!("cannot read {full_name}: {error}")))?;
    let in_file = |fault| path.error(format_args!("{}: {fault}", path.as_str()));
    let decoded =
        encoding::decode(&bytes, word_option(&mut options, "encoding")?.as_ref().map(Text::as_str)).map_err(in_file)?;
    let mut sheet = Sheet::read(&decoded.text, options.domain).map_err(in_file)?;
    settle_totals(&mut sheet.records, word_option(&mut options, "totals")?, path)?;
    let file = File { path, sheet, is_encoding_guessed: decoded.is_guess, domain: options.domain };

    let wanted = file.wanted_columns(&row)?;
    let numeric: Vec<usize> = wanted.iter().map(|(_, index)| *index).filter(|index| file.is_numeric(*index)).collect();
    let decimal_mark = match word_option(&mut options, "decimal")? {
        Some(name) => DecimalMark::named(name.as_str()).ok_or_else(|| name.error("expected `point` or `comma`"))?,
        None => file.decimal_mark(&numeric)?,
    };
    let column = |(field, index)| {
        let cells = if numeric.contains(&index) { file.numbers(index, decimal_mark)? } else { file.texts(index)? };
        Ok(Column { field, name: file.column_name(index), cells })
    };
    Ok(Table {
        columns: wanted.into_iter().map(column).collect::<Result<_>>()?,
        row_type: row.row_type,
        lines: file.sheet.records.iter().map(|record| record.line).collect(),
        location: format!("{}, line ", path.as_str()),
        file: Some(full_name),
        options,
    })
}

/// `path` from the caller's `Cargo.toml`, unless there is such a file only from the caller's source file.
fn locate(path: &Text) -> PathBuf {
    let from_manifest = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path.as_str());
    let from_source = || std::path::absolute(path.span().unwrap().local_file()?.parent()?.join(path.as_str())).ok();
    from_source().filter(|file| file.is_file() && !from_manifest.is_file()).unwrap_or(from_manifest)
}

/// A spreadsheet often ends in rows that sum the others up. They look like data, so the caller's `option` decides.
fn settle_totals(records: &mut Vec<Record>, option: Option<Text>, path: &Text) -> Result<()> {
    let last_data = records.iter().rposition(|record| record.total_label().is_none());
    let data_len = last_data.map_or(records.len(), |index| index + 1);
    let first_total = records.get(data_len).and_then(|record| Some((record.line, record.total_label()?)));
    match (option, first_total) {
        (Some(word), _) if word.as_str() == "skip" => records.truncate(data_len),
        (Some(word), _) if word.as_str() != "keep" => return Err(word.error("expected `skip` or `keep`")),
        (None, Some((line, label))) => {
            let fault = "may sum up the rows above it; add `totals = skip` or `totals = keep` after the path";
            return Err(path.error(format_args!("{}, line {line}: the row `{label}` {fault}", path.as_str())));
        }
        _ => {}
    }
    Ok(())
}

/// Takes out an option whose value is one word or string.
fn word_option(options: &mut Options, name: &str) -> Result<Option<Text>> {
    let Some(value) = options.take(name) else { return Ok(None) };
    value.word().map(Some).ok_or_else(|| Error::new_spanned(value, "expected one word, or a string"))
}

struct File<'a> {
    /// As the caller wrote it.
    path: &'a Text,
    sheet: Sheet,
    is_encoding_guessed: bool,
    domain: Domain,
}

impl File<'_> {
    fn column_name(&self, index: usize) -> String {
        format!("column {} (`{}`)", index + 1, self.sheet.headings[index].name)
    }

    fn error(&self, line: u32, index: usize, fault: impl std::fmt::Display) -> Error {
        self.path.error(format_args!("{}, line {line}, {}: {fault}", self.path.as_str(), self.column_name(index)))
    }

    /// The field and the index of each column that `row` names, or of all if it names none.
    fn wanted_columns(&self, row: &Row) -> Result<Vec<(Option<Ident>, usize)>> {
        let headings = &self.sheet.headings;
        if !row.items.is_empty() {
            let find = |item: &Item| Ok((item.field.clone(), self.find_column(&item.word)?));
            return row.items.iter().map(find).collect();
        }
        let with_field = |index: usize| {
            if row.row_type.is_none() {
                return Ok((None, index));
            }
            let no_field =
                "this heading makes no name for a field; list the fields, as in `Row { field: \"Heading\" }`";
            let field = headings[index].field(self.path.span());
            let field = field.ok_or_else(|| self.error(self.sheet.header_line, index, no_field))?;
            self.find_column(&Text::new(&headings[index].name, self.path.span()))?;
            Ok((Some(field), index))
        };
        (0..headings.len()).filter(|index| !self.sheet.is_blank(*index)).map(with_field).collect()
    }

    /// The one column that is called `name`, with or without its unit.
    fn find_column(&self, name: &Text) -> Result<usize> {
        let headings = &self.sheet.headings;
        let found: Vec<usize> = (0..headings.len()).filter(|index| headings[*index].is_called(name.as_str())).collect();
        let fault = match found.as_slice() {
            [index] => return Ok(*index),
            [] => "no column",
            _ => "more than one column",
        };
        let known: Vec<String> = headings.iter().map(|heading| format!("`{}`", heading.text)).collect();
        let (path, wanted, known) = (self.path.as_str(), name.as_str(), known.join(", "));
        Err(name.error(format_args!("{path} has {fault} called `{wanted}`; its headings are {known}")))
    }

    /// Whether a column has a unit, or mostly numbers. A stray word among those is then a bad cell, and not text.
    fn is_numeric(&self, index: usize) -> bool {
        let records = &self.sheet.records;
        let count_numbers = || records.iter().filter(|record| numbers::is_number(record.cell(index))).count();
        self.sheet.headings[index].unit.is_some() || 2 * count_numbers() > records.len()
    }

    /// The decimal mark that the first telling number has, as `0,5` and `1,234.5` do.
    fn decimal_mark(&self, columns: &[usize]) -> Result<DecimalMark> {
        let cells = || self.sheet.records.iter().flat_map(|record| columns.iter().map(move |index| (record, *index)));
        if let Some(decimal_mark) = cells().find_map(|(record, index)| DecimalMark::shown_by(record.cell(index))) {
            return Ok(decimal_mark);
        }
        // Semicolons are what spreadsheets put between decimal commas, so only there may a point part thousands.
        let doubtful_marks = if self.sheet.has_semicolons() { &[',', '.'][..] } else { &[','] };
        let is_doubtful = |cell: &str| cell.contains(doubtful_marks) && numbers::is_number(cell);
        match cells().find(|(record, index)| is_doubtful(record.cell(*index))) {
            Some((record, index)) => {
                let fault =
                    "could have decimals or thousands; add `decimal = point` or `decimal = comma` after the path";
                Err(self.error(record.line, index, format_args!("`{}` {fault}", record.cell(index))))
            }
            None => Ok(DecimalMark::Point),
        }
    }

    fn unit(&self, index: usize, unit: &str) -> Result<TypedUnit> {
        TypedUnit::read(&Text::new(unit, self.path.span()), self.domain).map_err(|error| {
            let may_be_garbled = self.is_encoding_guessed && !unit.is_ascii();
            let advice = if may_be_garbled { format!("\n{}", encoding::ADVICE) } else { String::new() };
            self.error(self.sheet.header_line, index, format_args!("{error}{advice}"))
        })
    }

    fn numbers(&self, index: usize, decimal_mark: DecimalMark) -> Result<Cells> {
        let unit = self.sheet.headings[index].unit.as_ref().map(|unit| self.unit(index, unit)).transpose()?;
        let number = |record: &Record| match (record.cell(index), numbers::plain(record.cell(index), decimal_mark)) {
            (_, Some(digits)) => Ok(Decimal::new(&digits, "", self.path.span())),
            ("", None) => Err(self.error(record.line, index, "the cell is empty")),
            (cell, None) if numbers::is_number(cell) => Err(self.error(
                record.line,
                index,
                format_args!("`{cell}` does not have the file's decimal {decimal_mark}"),
            )),
            (cell, None) => Err(self.error(record.line, index, format_args!("`{cell}` is not a number"))),
        };
        Ok(Cells::Numbers(unit, self.sheet.records.iter().map(number).collect::<Result<_>>()?))
    }

    fn texts(&self, index: usize) -> Result<Cells> {
        let text = |record: &Record| match record.cell(index) {
            cell if self.is_encoding_guessed && !cell.is_ascii() => {
                Err(self.error(record.line, index, encoding::ADVICE))
            }
            cell => Ok(cell.to_token_stream()),
        };
        Ok(Cells::Expressions(self.sheet.records.iter().map(text).collect::<Result<_>>()?))
    }
}
