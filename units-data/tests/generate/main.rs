//! Works `definitions/` out in exact fractions and holds the committed tables, constants and lists to the result.
//!
//! `UNITS_REGENERATE=1 cargo test -p units-data --test generate` rewrites whatever is stale.

mod catalog;
mod committed;
mod conventions;
mod expression;
mod golden;
mod kinds;
mod labels;
mod languages;
mod lexicon;
mod listing;
mod perfect_hash;
mod phf_maps;
mod phrases;
mod readings;
mod source;
mod spelling;
mod tables;
mod trade;
mod ucum;
mod value;
mod written;
