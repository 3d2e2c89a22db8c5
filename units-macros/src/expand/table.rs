//! `table!`: a constant that fills an array from its columns.
//!
//! The cells go in as data and a loop converts them, since the compiler would take far longer over code for each.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::Parse;
use syn::{Error, Result};
use units_data::model::{ExactUnit, RawUnit};

use crate::input;
use crate::input::decimal::Decimal;
use crate::input::expression::Expression;
use crate::input::table::{Cells, Choice, ColumnUnit, Table};
use crate::read::typed_unit::TypedUnit;

pub fn table(tokens: TokenStream) -> Result<TokenStream> {
    let (units, mut table) = input::parse(tokens, Table::parse)?;
    let rounding = rounding(&units, table.options.take("rounding"));
    table.options.refuse_others("expected `rounding = name` or `domain = name`")?;

    // Hygienic names cannot hide those in the caller's expressions.
    let local = |name: &str| Ident::new(&format!("__{name}"), Span::mixed_site());
    let (rows, row) = (local("rows"), local("row"));
    let len = table.lines.len();
    let mut declarations = Vec::new();
    let mut blanks = Vec::new();
    let mut cells = Vec::new();
    for (index, column) in table.columns.iter().enumerate() {
        let (array, blank) = match &column.cells {
            Cells::Numbers(unit, numbers) => {
                let cells = numbers.iter().zip(table.lines.iter().copied());
                let array = converted(&units, unit, cells, [&table.location, &column.name], &rounding)?;
                (array, quote!(#units::__private::typed::blank()))
            }
            // The blank comes from an array too, since only there do closures and functions get a common type.
            Cells::Expressions(expressions) => (quote!([#(#expressions),*]), quote!([#(#expressions),*][0])),
        };
        let name = local(&format!("column_{index}"));
        declarations.push(quote!(#[allow(long_running_const_eval)] let #name = #array;));
        blanks.push(blank);
        cells.push(quote!(#name[#row]));
    }
    let (blank, filled) = (row_of(&table, &blanks), row_of(&table, &cells));
    // Including the file has cargo rebuild when it changes. Nothing uses the bytes, so they are not linked.
    let file = table.file.iter();
    Ok(quote!(const {
        #(const _: &[u8] = ::core::include_bytes!(#file);)*
        #(#declarations)*
        let mut #rows = [const { #blank }; #len];
        let mut #row = 0;
        while #row < #len {
            #rows[#row] = #filled;
            #row += 1;
        }
        #rows
    }))
}

/// The array of `cells`, converted from `unit` to a type that the compiler infers. Each cell comes with its line, which
/// an error puts between the `location` and the `name` of the column.
pub fn converted<'a>(
    units: &TokenStream,
    unit: &ColumnUnit,
    cells: impl Iterator<Item = (&'a Decimal, u32)>,
    [location, name]: [&str; 2],
    rounding: &TokenStream,
) -> Result<TokenStream> {
    let typed = quote!(#units::__private::typed);
    let column = |cells: &[(&Decimal, u32)], names_unit: bool| {
        let (packed, after_line) = (pack(cells.iter().copied())?, format!(", {name}"));
        let fields =
            quote!(packed: #packed, location: [#location, #after_line], names_unit: #names_unit, rounding: #rounding);
        Ok::<_, Error>(quote!(#typed::Column { #fields }))
    };
    let cells: Vec<_> = cells.collect();
    let stated = |unit: &TypedUnit, names_unit| {
        let (stated, dimension, len) = (unit.stated(units), unit.stated_dimension(units), cells.len());
        column(&cells, names_unit).map(|column| quote!(#stated::column::<#dimension, #len>(#column)))
    };
    let chosen = |choice: &Choice, cells: &[_]| {
        let (len, column, choice) = (cells.len(), column(cells, !choice.may_be_bare)?, choice_tokens(units, choice));
        Ok(quote!(#typed::chosen_column::<_, #len>(#choice, #column)))
    };
    match unit {
        ColumnUnit::Named(unit) => stated(unit, true),
        ColumnUnit::Unnamed => stated(&TypedUnit::one(), false),
        ColumnUnit::Chosen { choices, .. } if choices.len() == 1 => chosen(&choices[0], &cells),
        ColumnUnit::Chosen { choices, choice_of_line } => {
            let part = |(index, choice)| {
                chosen(choice, &Vec::from_iter(cells.iter().copied().filter(|(_, line)| choice_of_line[line] == index)))
            };
            let parts = choices.iter().enumerate().map(part).collect::<Result<Vec<_>>>()?;
            let part_of_row = cells.iter().map(|(_, line)| choice_of_line[line]);
            Ok(quote!(#typed::interleaved([#(#parts.as_slice()),*], [#(#part_of_row),*])))
        }
    }
}

fn choice_tokens(units: &TokenStream, Choice { readings, if_none, if_several, .. }: &Choice) -> TokenStream {
    let reading = |(exact, radians_left_out): &(ExactUnit, i32)| {
        let RawUnit { multiplier, data, mark } = exact.round();
        let (multiplier, data, mark) = (multiplier.to_bits(), data.to_bits(), mark.code());
        let ratio = exact.factor.to_ratio().map_or(quote!(None), |(above, below)| quote!(Some((#above, #below))));
        quote!(#units::__private::typed::CellUnit {
            unit: #units::__private::unit_from_bits(#multiplier, #data, #mark),
            ratio: ::core::option::Option::#ratio,
            radians_left_out: #radians_left_out,
        })
    };
    let readings = readings.iter().map(reading);
    quote!(#units::__private::typed::Choice { readings: const { &[#(#readings),*] }, if_none: #if_none, if_several: #if_several })
}

/// The struct or the tuple that has these values for the columns. One value in brackets is that value.
fn row_of(table: &Table, values: &[TokenStream]) -> TokenStream {
    let fields = table.columns.iter().map(|column| &column.field);
    match &table.row_type {
        Some(row_type) => quote!(#row_type { #(#fields: #values),* }),
        None => quote!((#(#values),*)),
    }
}

/// An `Option<Rounding>`. A bare name is that of a variant, and anything else an expression.
pub fn rounding(units: &TokenStream, option: Option<Expression>) -> TokenStream {
    let Some(value) = option else { return quote!(::core::option::Option::None) };
    match syn::parse2::<Ident>(value.to_token_stream()) {
        Ok(name) => quote!(::core::option::Option::Some(#units::typed::Rounding::#name)),
        Err(_) => quote!(::core::option::Option::Some(#value)),
    }
}

/// The cells as the byte string that `typed/table/cells.rs`, in `units`, takes apart: digits, decimal places and line.
fn pack<'a>(cells: impl Iterator<Item = (&'a Decimal, u32)>) -> Result<Literal> {
    let mut bytes = Vec::new();
    for (number, line) in cells {
        let (digits, places) = digits_and_places(number).ok_or_else(|| {
            Error::new(number.span, format!("{number} has more than 38 digits, or an exponent beyond any float's"))
        })?;
        bytes.extend_from_slice(&digits.to_le_bytes());
        bytes.extend_from_slice(&places.to_le_bytes());
        bytes.extend_from_slice(&line.to_le_bytes());
    }
    Ok(Literal::byte_string(&bytes))
}

/// `number` as `digits / 10^places`. The places are negative only for a number whose zeros do not fit.
fn digits_and_places(number: &Decimal) -> Option<(i128, i16)> {
    let (mantissa, exponent) = number.exact()?;
    let mantissa = i128::try_from(mantissa).ok()?;
    let digits = if number.negative { -mantissa } else { mantissa };
    let whole = || digits.checked_mul(10_i128.checked_pow(exponent.try_into().ok()?)?);
    match whole() {
        Some(whole) => Some((whole, 0)),
        None => Some((digits, exponent.checked_neg()?.try_into().ok()?)),
    }
}
