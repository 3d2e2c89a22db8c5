//! The columns of `table!` and `grid!` from a file, which the sheet reader of `units-data` takes apart.
//!
//! A build has no place to report a guess, so what a file leaves open is an error that names the option to add.

use std::collections::BTreeMap;
use std::path::PathBuf;

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Error, Result};
use units_data::read::{DecimalMark, Reader};
use units_data::sheet::{
    self, Record, Remedy, Sheet, Standing, StatedUnit, Totals, is_missing, is_number, quoted, snake_case,
};

use crate::input::decimal::Decimal;
use crate::input::options::Options;
use crate::input::table::{Cells, Choice, Column, ColumnUnit, Item, Row, Table};
use crate::input::text::Text;
use crate::read::reader;
use crate::read::typed_unit::TypedUnit;

/// The columns that `row` asks for, from the file at `path`.
pub fn table(row: Row, path: &Text, mut options: Options) -> Result<Table> {
    let full_path = locate(path);
    let full_name = full_path.display().to_string();
    let bytes =
        std::fs::read(&full_path).map_err(|error| path.error(format_args!("cannot read {full_name}: {error}")))?;
    let mut reader = reader(options.domain);
    let marks = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
    reader.options.decimal = one_of(&mut options, "decimal", marks)?.unwrap_or_default();
    let sheet_options = sheet_options(&mut options, &row.items)?;
    let file = File::read(path, reader, &bytes, sheet_options).map_err(|error| path.error(message(path, &error)))?;

    Ok(Table {
        columns: if row.items.is_empty() { file.all_columns(row.row_type.is_some()) } else { file.listed(&row.items) }?,
        row_type: row.row_type,
        lines: file.rows.iter().map(|row| row.line as u32).collect(),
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

/// Takes out the options that say how to read the file.
fn sheet_options(options: &mut Options, items: &[Item]) -> Result<sheet::Options> {
    let line = |value| syn::parse2::<syn::LitInt>(ToTokens::into_token_stream(value))?.base10_parse();
    let given = |item: &Item| Some((item.word.as_str().to_owned(), item.unit.as_ref()?.as_str().to_owned()));
    Ok(sheet::Options {
        encoding: word_option(options, "encoding")?.map(|label| label.as_str().to_owned()),
        header_line: options.take("header").map(line).transpose()?,
        totals: one_of(options, "totals", [("skip", Totals::Skip), ("keep", Totals::Keep)])?,
        units: items.iter().filter_map(given).collect(),
        missing: Vec::new(),
        looks_at_all: true,
    })
}

/// Takes out an option whose value is one word or string.
fn word_option(options: &mut Options, name: &str) -> Result<Option<Text>> {
    let Some(value) = options.take(name) else { return Ok(None) };
    value.word().map(Some).ok_or_else(|| Error::new_spanned(value, "expected one word, or a string"))
}

/// Takes out an option whose value is one of two words.
fn one_of<T: Copy>(options: &mut Options, name: &str, choices: [(&str, T); 2]) -> Result<Option<T>> {
    let Some(word) = word_option(options, name)? else { return Ok(None) };
    let chosen = choices.iter().find(|(name, _)| *name == word.as_str()).map(|(_, choice)| Some(*choice));
    chosen.ok_or_else(|| word.error(format_args!("expected `{}` or `{}`", choices[0].0, choices[1].0)))
}

/// The message of `error`, with the option that mends it.
fn message(path: &Text, error: &sheet::Error) -> String {
    let advice = match error.remedy() {
        None | Some(Remedy::Missing(_)) => String::new(),
        Some(Remedy::Decimal) => "; add `decimal = point` or `decimal = comma` after the path".into(),
        Some(Remedy::Encoding) => ": save it so, or add `encoding = \"windows-1252\"` or the like".into(),
        Some(Remedy::Totals) => "; add `totals = skip` or `totals = keep` after the path".into(),
        Some(Remedy::Header) => "; name the line of the header after the path, as in `header = 3`".into(),
        Some(Remedy::Unit { name, spelling }) => format!("; list the column with its unit: `{name:?} as {spelling:?}`"),
    };
    format!("{}{} {}{advice}", path.as_str(), if error.line().is_some() { "," } else { ":" }, error.cause())
}

struct File<'a> {
    /// As the caller wrote it.
    path: &'a Text,
    reader: Reader<'static>,
    sheet: Sheet<&'a [u8]>,
    rows: Vec<Record>,
}

impl<'a> File<'a> {
    fn read(
        path: &'a Text,
        reader: Reader<'static>,
        bytes: &'a [u8],
        options: sheet::Options,
    ) -> std::result::Result<Self, sheet::Error> {
        let mut sheet = Sheet::open(&reader, bytes, options)?;
        let rows: Vec<Record> =
            std::iter::from_fn(|| sheet.next_row(&reader)).collect::<std::result::Result<_, _>>()?;
        if rows.is_empty() {
            return Err(sheet::Error::new("there are no rows below the header"));
        }
        Ok(Self { path, reader, sheet, rows })
    }

    /// The message of `error`, on this `line` of `column`.
    fn message(&self, line: u64, column: &sheet::Column, error: sheet::Error) -> String {
        message(self.path, &column.locate(error).on_line(line))
    }

    fn error(&self, line: u64, column: &sheet::Column, error: sheet::Error) -> Error {
        self.path.error(self.message(line, column, error))
    }

    fn called(&self, name: &Text) -> Result<&sheet::Column> {
        sheet::Column::called(&self.sheet.columns, name.as_str())
            .map_err(|error| name.error(message(self.path, &error)))
    }

    fn listed(&self, items: &[Item]) -> Result<Vec<Column>> {
        let column = |item: &Item| self.column(self.called(&item.word)?, item.field.clone(), Some(item.word.as_str()));
        items.iter().map(column).collect()
    }

    /// Every column but those of a margin, each for the field that has its name if the row `is_struct`.
    fn all_columns(&self, is_struct: bool) -> Result<Vec<Column>> {
        let column = |column| self.column(column, is_struct.then(|| self.field(column)).transpose()?, None);
        self.sheet.columns.iter().filter(|column| !column.is_blank()).map(column).collect()
    }

    /// A macro cannot see the fields of a struct, so `mass_g` is always the field `mass_g`, and never `mass`.
    fn field(&self, column: &sheet::Column) -> Result<Ident> {
        let name = snake_case(&column.heading.long_name);
        let is_identifier = name.starts_with(char::is_alphabetic)
            && name.chars().all(|letter| letter.is_alphabetic() || letter.is_ascii_digit() || letter == '_')
            && !matches!(name.as_str(), "crate" | "self" | "super");
        if !is_identifier {
            let fault = "this heading makes no name for a field; list the fields, as in `Row { field: \"Heading\" }`";
            return Err(self.error(self.sheet.header().line, column, sheet::Error::new(fault)));
        }
        self.called(&Text::new(&name, self.path.span()))?;
        Ok(Ident::new_raw(&name, self.path.span()))
    }

    /// `name` is what the caller has called the column.
    fn column(&self, column: &sheet::Column, field: Option<Ident>, name: Option<&str>) -> Result<Column> {
        // Under a unit, or among mostly numbers, a stray word is a bad cell and not a text.
        let count_numbers = || self.rows.iter().filter(|row| is_number(row.cell(column.index))).count();
        let cells = if column.heading.is_marked && column.heading.has_unit() || 2 * count_numbers() > self.rows.len() {
            let unit = self.unit(column, column.may_be_bare(name))?;
            Cells::Numbers(unit, self.rows.iter().map(|row| self.number(row, column)).collect::<Result<_>>()?)
        } else {
            let text = |row: &Record| match row.cell(column.index) {
                cell if row.is_guess && !cell.is_ascii() => Err(self.error(row.line, column, row.not_unicode(cell))),
                cell => Ok(cell.to_token_stream()),
            };
            Cells::Expressions(self.rows.iter().map(text).collect::<Result<_>>()?)
        };
        Ok(Column { field, name: format!("column {} (`{}`)", column.index + 1, column.heading.name()), cells })
    }

    fn number(&self, row: &Record, column: &sheet::Column) -> Result<Decimal> {
        let cell = row.cell(column.index);
        let fault = |fault| sheet::Error::new(format_args!("{} {fault}", quoted(cell)));
        let number = column.measurement(cell).and_then(|(number, own_unit)| match own_unit {
            Some(_) => Err(fault("is not a number")),
            None if !number.is_exact => Err(fault("has more than 38 digits")),
            None => Ok(number),
        });
        let number = number.map_err(|error| self.error(row.line, column, error))?;
        Ok(Decimal::new(&number.to_string(), "", self.path.span()))
    }

    fn unit(&self, column: &sheet::Column, may_be_bare: bool) -> Result<ColumnUnit> {
        let (header, stated) = (self.sheet.header(), column.heading.unit.as_ref());
        let in_header = |error| self.error(header.line, column, error);
        match (stated, column.unit_column) {
            (_, Some(unit_column)) => Ok(self.units_of_rows(column, unit_column)),
            (None, _) => Ok(ColumnUnit::Unnamed),
            (Some(stated), _) if stated.readings.is_empty() && !may_be_bare => {
                let is_garbled = self.sheet.is_header_a_guess() && !stated.text.is_ascii();
                Err(in_header(if is_garbled { header.not_unicode(&stated.text) } else { stated.unsettled("") }))
            }
            // With one meaning the compiler can check the dimension, which gives better errors.
            (Some(StatedUnit { readings, .. }), _) if readings.len() == 1 && !may_be_bare => {
                let unit =
                    TypedUnit::read(&Text::new(&readings[0].spelling, self.path.span()), self.reader.options.domain);
                unit.map(ColumnUnit::Named).map_err(|error| in_header(sheet::Error::new(error)))
            }
            _ => {
                let choices = vec![self.choice(header.line, column, stated, may_be_bare)];
                Ok(ColumnUnit::Chosen { choices, choice_of_line: BTreeMap::new() })
            }
        }
    }

    fn units_of_rows(&self, column: &sheet::Column, unit_column: usize) -> ColumnUnit {
        let (mut choices, mut choice_of_line, mut choice_of_text) = (Vec::new(), BTreeMap::new(), BTreeMap::new());
        for row in &self.rows {
            let cell = row.cell(unit_column);
            let index = choice_of_text.get(cell).copied().unwrap_or_else(|| {
                let stated = (!is_missing(cell)).then(|| StatedUnit::in_cell(&self.reader, cell, &String::new));
                choices.push(self.choice(row.line, column, stated.as_ref().or(column.heading.unit.as_ref()), true));
                choices.len() - 1
            });
            choice_of_text.insert(cell, index);
            choice_of_line.insert(row.line as u32, index);
        }
        ColumnUnit::Chosen { choices, choice_of_line }
    }

    /// The readings of a unit that is `stated` on this `line`, for the type to choose from.
    fn choice(&self, line: u64, column: &sheet::Column, stated: Option<&StatedUnit>, may_be_bare: bool) -> Choice {
        let unsettled = || stated.map_or_else(|| column.lacks_unit(), |stated| stated.unsettled(column.heading.name()));
        let if_none = match stated {
            Some(stated) if !matches!(stated.standing, Standing::Unknown(_)) => {
                sheet::Error::new(format_args!("the type cannot hold a value in {}", quoted(&stated.text)))
            }
            _ => unsettled(),
        };
        let readings = stated.iter().flat_map(|stated| &stated.readings);
        Choice {
            readings: readings.map(|reading| (reading.unit, reading.radians_left_out)).collect(),
            may_be_bare,
            if_none: self.message(line, column, if_none),
            if_several: self.message(line, column, unsettled()),
        }
    }
}
