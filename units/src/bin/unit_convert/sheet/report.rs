//! What standard error says about a sheet.

use std::io::Write;

use units::__private::sheet::{Remedy, Skipped};
use units::sheet::Error;

use crate::notes::Notes;

/// The message of `error`, with the option that mends it.
pub fn message(error: &Error) -> String {
    let advice = match error.remedy() {
        None => return error.cause(),
        Some(Remedy::Decimal) => "add --decimal point or --decimal comma".into(),
        Some(Remedy::Encoding) => "save it so, or add --encoding windows-1251 or the like".into(),
        Some(Remedy::Totals) => "add --totals skip or --totals keep".into(),
        Some(Remedy::Header) => "name the line of the header with --header LINE".into(),
        Some(Remedy::Missing(value)) => format!("if so, add --missing={value}"),
        Some(Remedy::Unit { name, spelling }) => {
            format!("name the unit with --unit '{}'", format!("{name}={spelling}").replace('\'', r"'\''"))
        }
    };
    format!("{}; {advice}", error.cause())
}

pub fn skipped_rows(skipped: &[Skipped], notes: &mut Notes<impl Write>) {
    for Skipped { reason, count, first, last } in skipped {
        let rows = if *count == 1 {
            format!("line {first}")
        } else {
            format!("{count} rows from line {first} to line {last}")
        };
        notes.add_always(&format!("skipped {rows} ({reason})"));
    }
}
