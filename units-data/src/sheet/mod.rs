//! The one reader of sheets: files of bare numbers whose units stand in a heading, a row of units or a column.
//!
//! `table!`, `units::sheet`, the command and the Python package all read through it, and differ only in what they do
//! with a cell. Each file uses only those before it:
//!
//! | File | Finds |
//! |---|---|
//! | `error.rs` | where a fault is, and which option mends it |
//! | `lines.rs` | the lines of a stream, with a bounded look-ahead |
//! | `split.rs`, `record.rs` | the cells of a line, and of a row that spans several |
//! | `cell.rs` | what a cell holds, and its number |
//! | `name.rs` | the words of a name, and the kinds that they hint at |
//! | `stated.rs` | what the text of a unit may mean, and whether a name settles that |
//! | `suffix.rs`, `heading.rs` | the name and the unit of one column |
//! | `header.rs` | the separator, and the rows that head the table |
//! | `column.rs` | what the columns hold, their decimal marks, and which hold the units of others |
//! | `rows.rs` | the rows of data, one at a time |

mod cell;
mod column;
mod error;
mod header;
mod heading;
mod lines;
mod name;
mod record;
mod rows;
mod split;
mod stated;
mod suffix;

pub use cell::{Number, is_missing, is_number, is_usual_stand_in, split_bound};
pub use column::{Column, Content, columns, find_column, give_units, settle_decimal_marks};
pub use error::{Error, Remedy, quoted};
pub use heading::Heading;
pub use lines::{LONGEST_ROW, LOOK_AHEAD};
pub use name::{si_spelling, snake_case};
pub use record::Record;
pub use rows::{Options, Sheet, Skipped, Totals};
pub use split::{Cell, Splitter};
pub use stated::{Reading, Standing, StatedUnit};
