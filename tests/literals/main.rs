//! `unit!` and `measure!`.

mod forms;
mod fragments;
mod same_bits;

#[test]
fn each_mistake_is_one_clear_error() {
    trybuild::TestCases::new().compile_fail("tests/literals/refused/*.rs");
}
