//! The one grammar, which the macros and the run time both call. `docs/grammar.md` states its rules.
//!
//! It has five stages, and each imports only those before it:
//!
//! | Stage | Takes | Gives |
//! |---|---|---|
//! | `lex/` | text | tokens: a class, a span, and the spaces before it |
//! | `words/` | a token and its neighbours | a meaning: a unit, a keyword, a substance |
//! | `syntax/` | meanings | values, factors, operators and remarks |
//! | `rules/` | those | the same, or a refusal |
//! | `evaluate/` | those | an exact value and unit |
//!
//! The last stage pulls from the others one item at a time, through a cursor that is copied to look ahead. So there is
//! no buffer and no tree, and nothing is allocated or rewritten. A function that needs much stack of its own is kept out
//! of line, because all this has to fit a microcontroller.
//!
//! [`Reader`] is the way in. It tries the `shortcut` first, and hands the UCUM dialect to `ucum/`.

mod error;
mod evaluate;
mod fault;
pub mod lex;
mod limits;
mod options;
mod product;
mod reader;
mod rules;
mod short_text;
mod shortcut;
mod syntax;
pub mod ucum;
mod user;
mod words;

pub use error::ParseError;
pub use error::suggest::{Suggestion, Suggestions};
pub use evaluate::Factor;
pub use fault::{Fault, ParseErrorKind};
pub use limits::{DEEPEST_BRACKETS, LONGEST_TEXT, LONGEST_USER_NAME};
pub use options::{DecimalMark, Options, Syntax, SyntaxSet};
pub use product::RunningProduct;
pub use reader::Reader;
pub use rules::amounts::{agree, second_amount};
pub use short_text::ShortText;
pub use syntax::Goal;
pub use words::{Given, Sense, UserNames, UserUnit};
