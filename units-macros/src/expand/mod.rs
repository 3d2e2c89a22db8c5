//! Writing the code that each macro stands for.

mod dimension;
mod grid;
mod kind_tables;
mod measure;
mod origin;
mod power_tables;
mod quantity;
mod show;
mod signal;
mod spellings;
mod table;

pub use dimension::dimension_key;
pub use grid::grid;
pub use kind_tables::kind_tables;
pub use measure::{measure, unit};
pub use origin::{datum, origin};
pub use power_tables::power_tables;
pub use quantity::{point, quantity};
pub use show::show;
pub use signal::signal;
pub use spellings::spellings;
pub use table::table;
