//! The one grammar, which the macros and the run time both call.
//!
//! It reads in one pass, rewrites nothing and allocates nothing. `docs/grammar.md` states its rules.
//!
//! It also has to fit a microcontroller's stack. So numbers and units, which are large, are filled in through `&mut` and
//! not returned, and a function that needs one of its own is kept out of line, off the deepest path.
//!
//! Its stages, each built on those before it:
//!
//! | Folder | Reads |
//! |---|---|
//! | `text/` | characters, however they are spelt |
//! | `word/` | names: `km`, `light year`, a user's own |
//! | `value/` | numbers and powers: `1,234.5`, `two and a half`, `^-2` |
//! | `unit/` | products of names: `J/(mol K)` |
//! | `measurement/` | values with their units: `5 ft 3 in`, `3.1 ± 0.3 m` |
//!
//! [`Reader`] is the way in. It tries the `shortcut/` first, and hands the UCUM dialect to `ucum/`.

mod error;
mod factor;
mod limits;
mod measurement;
mod options;
mod parser;
mod reader;
mod shortcut;
mod text;
pub mod ucum;
mod unit;
mod value;
mod word;

pub use error::suggest::{Suggestion, Suggestions};
pub use error::{Fault, ParseError, ParseErrorKind};
pub use factor::Factor;
pub use limits::LONGEST_USER_NAME;
pub use limits::{DEEPEST_BRACKETS, LONGEST_TEXT};
pub use options::{DecimalMark, Options, Syntax, SyntaxSet, UserNames, UserUnit};
pub use reader::Reader;
pub use text::short_text::ShortText;
pub use unit::product::RunningProduct;
