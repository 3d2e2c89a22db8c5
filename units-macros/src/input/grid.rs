//! The arguments of `grid!`, and the axes and values that they lead to.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

use super::decimal::Decimal;
use super::keyword;
use super::options::{Options, list};
use super::table::{Cells, ColumnUnit, Item, Row, Table, WrittenRow, from_file, number, rows};
use super::text::Text;
use crate::read::typed_unit::TypedUnit;

/// A table with one value for each combination of two to four keys.
pub struct Grid {
    /// The distinct keys of each axis, in rising order.
    pub axes: Vec<Numbers>,
    /// In the order of nested loops over the axes.
    pub values: Numbers,
    /// What an error says before the number of a line.
    pub location: String,
    /// The file that the cells came from.
    pub file: Option<String>,
    /// Those that are still to be used.
    pub options: Options,
}

/// The numbers of one axis, or the values.
pub struct Numbers {
    /// What an error calls them.
    pub name: String,
    pub unit: ColumnUnit,
    /// Each with the number by which an error calls its row.
    pub cells: Vec<(Decimal, u32)>,
}

/// `units, options; last keys; other keys, values; …` or `(keys), value from "file", options`.
impl Parse for Grid {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let Ok(Row { row_type: None, mut items }) = input.parse() else { return Err(usage(Span::call_site())) };
        let ahead = input.fork();
        let is_from_file =
            ahead.parse::<Token![,]>().is_ok() && ahead.call(Item::parse_alone).is_ok() && ahead.peek(keyword::from);
        if is_from_file {
            input.parse::<Token![,]>()?;
            items.extend(list(input, Item::parse_alone)?);
        }
        if !(3..=5).contains(&items.len()) {
            let message = "a grid has two to four keys, and then its value; for one key, use `Lookup` and `table!`";
            return Err(Error::new(items.first().map_or_else(Span::call_site, |item| item.word.span()), message));
        }
        if input.parse::<Option<keyword::from>>()?.is_some() {
            let path: Text = input.parse()?;
            return Self::of_table(from_file(Row { row_type: None, items }, &path, input.parse()?)?, &path);
        }
        let options = input.parse()?;
        Self::written_out(&items, &rows(input)?, options)
    }
}

impl Grid {
    /// The first row lists the last key. Each other row has the other keys, and then a value for each of those listed.
    fn written_out(header: &[Item], rows: &[WrittenRow], options: Options) -> Result<Self> {
        let [last_keys, rows @ ..] = rows else { return Err(usage(Span::call_site())) };
        let mut columns = Vec::new();
        for (index, Item { word, is_quoted, unit, .. }) in header.iter().enumerate() {
            if !is_quoted || unit.is_some() {
                return Err(word.error("expected a unit in a string literal"));
            }
            let name = if index + 1 < header.len() { format!("key {}", index + 1) } else { "a value".to_owned() };
            columns.push(Numbers {
                name,
                unit: ColumnUnit::Named(TypedUnit::read(word, options.domain)?),
                cells: Vec::new(),
            });
        }
        let leading = header.len() - 2;
        for (row, line) in rows.iter().zip(2..) {
            if row.len() != leading + last_keys.len() {
                let keys = if leading == 1 { "its key".to_owned() } else { format!("its {leading} keys") };
                let (found, due) = (row.len(), leading + last_keys.len());
                let message = format!(
                    "this row has {found} cells, but needs {due}: {keys}, then a value for each key in the first row"
                );
                return Err(Error::new_spanned(row, message));
            }
            for (last_key, value) in last_keys.iter().zip(row.iter().skip(leading)) {
                let cells = row.iter().take(leading).map(|key| (key, line)).chain([(last_key, 1), (value, line)]);
                for (column, (cell, line)) in columns.iter_mut().zip(cells) {
                    column.cells.push((number(cell)?, line));
                }
            }
        }
        Self::of_columns(columns, "row ".to_owned(), None, options)
    }

    /// A file has a row for each combination of the keys.
    fn of_table(Table { columns, lines, location, file, options, .. }: Table, path: &Text) -> Result<Self> {
        let numbers = columns.into_iter().map(|column| match column.cells {
            Cells::Numbers(ColumnUnit::Chosen { choices, .. }, _) if choices.len() > 1 => {
                Err(path.error(format_args!("{}: {} must be in one unit", path.as_str(), column.name)))
            }
            Cells::Numbers(unit, numbers) => {
                Ok(Numbers { name: column.name, unit, cells: numbers.into_iter().zip(lines.clone()).collect() })
            }
            _ => Err(path.error(format_args!("{}: {} must hold numbers", path.as_str(), column.name))),
        });
        Self::of_columns(numbers.collect::<Result<_>>()?, location, file, options)
    }

    /// Sorts the rows that `columns` make, and checks that each combination of keys has exactly one.
    fn of_columns(mut columns: Vec<Numbers>, location: String, file: Option<String>, options: Options) -> Result<Self> {
        let Some(mut values) = columns.pop().filter(|values| !values.cells.is_empty()) else {
            return Err(usage(Span::call_site()));
        };
        let indices: Vec<Vec<usize>> = columns.iter_mut().map(Numbers::make_axis).collect();
        let describe = |combination: &[usize]| {
            let keys = columns.iter().zip(combination).map(|(axis, index)| &axis.cells[*index].0);
            let text = |key: &Decimal| key.to_f64().map_or_else(|_| key.to_string(), |key| key.to_string());
            keys.map(text).collect::<Vec<_>>().join(", ")
        };

        let mut by_keys = BTreeMap::new();
        for (row, (value, line)) in values.cells.drain(..).enumerate() {
            let combination: Vec<usize> = indices.iter().map(|of_axis| of_axis[row]).collect();
            if by_keys.contains_key(&combination) {
                let keys = describe(&combination);
                return Err(Error::new(value.span, format!("{location}{line}: the keys {keys} have a value already")));
            }
            by_keys.insert(combination, (value, line));
        }

        let lengths: Vec<usize> = columns.iter().map(|axis| axis.cells.len()).collect();
        for combination in combinations(&lengths) {
            let Some(value) = by_keys.remove(&combination) else {
                let (keys, span) = (describe(&combination), columns[0].cells[combination[0]].0.span);
                return Err(Error::new(span, format!("the grid is incomplete: no row has the keys {keys}")));
            };
            values.cells.push(value);
        }
        Ok(Self { axes: columns, values, location, file, options })
    }
}

impl Numbers {
    /// Keeps only the distinct numbers, in rising order. Returns the index among those of each that there was.
    fn make_axis(&mut self) -> Vec<usize> {
        let all = self.cells.clone();
        self.cells.sort_by(|a, b| order(&a.0, &b.0));
        self.cells.dedup_by(|a, b| order(&a.0, &b.0).is_eq());
        all.iter().map(|(key, _)| self.cells.partition_point(|(listed, _)| order(listed, key).is_lt())).collect()
    }
}

/// Compares exactly, so that `1e3` is `1000`, and integers that are too long for a double stay apart.
fn order(a: &Decimal, b: &Decimal) -> Ordering {
    let sign_and_size = |number: &Decimal| {
        let (digits, exponent) = number.scientific();
        let sign = if number.negative { -1 } else { 1 } * i8::from(digits != "0");
        // Of two numbers with as many places before the point, the digits compare as text.
        (sign, (exponent.saturating_add(digits.len() as i32), digits))
    };
    let ((sign, size), (other_sign, other_size)) = (sign_and_size(a), sign_and_size(b));
    sign.cmp(&other_sign).then(if sign < 0 { other_size.cmp(&size) } else { size.cmp(&other_size) })
}

/// Every list of indices below `lengths`, in the order of nested loops.
fn combinations(lengths: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors(Some(vec![0; lengths.len()]), |last| {
        let axis = (0..lengths.len()).rfind(|axis| last[*axis] + 1 < lengths[*axis])?;
        let mut next = last.clone();
        next[axis] += 1;
        next[axis + 1..].fill(0);
        Some(next)
    })
}

fn usage(span: Span) -> Error {
    let written_out = r#"grid!["rpm", "%", "bar"; 0, 100; 1000, 0, 0.4; 3000, 0, 1.2]"#;
    Error::new(span, format!(r#"expected `{written_out}` or `grid!((speed, load), boost from "map.csv")`"#))
}
