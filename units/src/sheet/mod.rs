//! Reading CSV files of bare numbers whose units stand in the headings, in a row of units or in a column.
//!
//! A [`Reader`] finds the encoding, the separator, the decimal mark, the header and each column's unit, and streams the
//! rows into your struct. It needs the feature `sheet`. [Sheets](crate::guide::sheets) has the rules.
//!
//! ```
//! use units::{point, quantity, sheet::Reader};
//!
//! #[derive(serde::Deserialize)]
//! struct Sample {
//!     site: String,
//!     water: point!("degC"),
//!     depth: Option<quantity!("m")>,
//! }
//!
//! let file = "Survey of the river\n\nSite;Water (F);depth_cm\nWeir;50;12,5\nMill;68;NA\n";
//! let samples: Vec<Sample> = Reader::from_reader(file.as_bytes())?.deserialize().collect::<Result<_, _>>()?;
//! assert_eq!((samples[0].water, samples[0].depth), (point!(10 "degC"), Some(quantity!(0.125 "m"))));
//! assert_eq!((samples[1].site.as_str(), samples[1].depth), ("Mill", None));
//! # Ok::<(), units::sheet::Error>(())
//! ```

mod cell;
mod heading;
mod notes;
mod options;
mod plan;
mod reader;
mod row;
mod step;

pub use heading::Heading;
pub use options::Options;
pub use reader::{Reader, Rows};
pub use units_data::sheet::{Error, Totals};

/// What the command and the Python package convert sheets with.
#[doc(hidden)]
pub mod support {
    pub use units_data::sheet::{
        Cell, Column, Content, LONGEST_ROW, LOOK_AHEAD, Options, Record, Remedy, Sheet, Skipped, Splitter, Standing,
        split_bound,
    };

    pub use super::plan::{Every, Plan, Wishes, columns, grammar};
    pub use super::step::Step;
}
