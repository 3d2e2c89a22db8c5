//! The generated files, a module for each or for a few alike.

mod catalog;
pub mod commodities;
mod conventions;
mod grammar;
mod index;
mod intervals;
mod kinds;
mod labels;
pub mod languages;
mod listing;
mod perfect_hash;
mod phrases;
mod readings;
mod second_meanings;
mod sheets;
mod systems;
mod tables;
mod trade;
mod ucum;
mod written;

use crate::committed::File;

/// Every file that the definitions alone decide. Refuses definitions that are at fault.
pub fn files() -> Vec<File> {
    readings::check_hidden_symbols();
    readings::check_hidden_powers();
    vec![
        tables::units(),
        tables::words(),
        grammar::file(),
        languages::file(),
        labels::file(),
        commodities::file(),
        commodities::lists_for_prices(),
        intervals::file(),
        kinds::file(),
        second_meanings::file(),
        sheets::file(),
        systems::file(),
        trade::file(),
        ucum::file(),
        written::file(),
        catalog::precise_units(),
        catalog::common_units(),
        catalog::constants(),
        catalog::typed_constants(),
        catalog::list_for_tests(),
        listing::file(),
    ]
}
