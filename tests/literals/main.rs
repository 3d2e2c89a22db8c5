//! The macros: `unit!`, `measure!`, `table!`, `show!`, `spellings!`, and the front end that all of them share.

#![allow(clippy::type_complexity, reason = "a table's type is spelled out beside it")]

mod files;
mod forms;
mod fragments;
mod grids;
mod labels;
mod same_bits;
mod show;
mod spellings;
mod tables;

#[test]
fn each_mistake_is_one_clear_error() {
    trybuild::TestCases::new().compile_fail("tests/literals/refused/*.rs");
}
