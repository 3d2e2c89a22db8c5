//! The sheet reader, through `units::sheet` and `table!`. `command.rs` is a target of the package that has the command.

#![allow(clippy::type_complexity, reason = "a row's type is spelled out beside it")]

mod fields;
mod headings;
mod layout;
mod same_bits;

use serde::de::DeserializeOwned;
use units::sheet::Options;

/// Each row of `sheet`, or its error as text.
fn rows_with<T: DeserializeOwned>(options: &Options, sheet: impl AsRef<[u8]>) -> Vec<Result<T, String>> {
    match options.from_reader(sheet.as_ref()) {
        Ok(reader) => reader.deserialize().map(|row| row.map_err(|error| error.to_string())).collect(),
        Err(error) => vec![Err(error.to_string())],
    }
}

fn rows<T: DeserializeOwned>(sheet: impl AsRef<[u8]>) -> Vec<Result<T, String>> {
    rows_with(&Options::new(), sheet)
}

/// The rows of a sheet that has no fault.
#[track_caller]
fn table<T: DeserializeOwned>(sheet: impl AsRef<[u8]>) -> Vec<T> {
    rows(sheet).into_iter().collect::<Result<_, _>>().unwrap()
}

/// The first error in a sheet.
#[track_caller]
fn error<T: DeserializeOwned>(sheet: impl AsRef<[u8]>) -> String {
    rows::<T>(sheet).into_iter().find_map(Result::err).expect("the sheet has a fault")
}
