//! Reading for a known unit: `20 C` is in degrees where a temperature is expected.
//!
//! This is a layer above the grammar, which knows nothing of it. A guess is another spelling for a part of the text,
//! and the grammar reads the result. So inference finds no meaning that could not have been typed, and an error can
//! offer the spelling that would have worked.
//!
//! | File | Finds |
//! |---|---|
//! | `word.rs` | the words of a text, and where each stands |
//! | `edits.rs` | what each may mean, by `definitions/second-meanings.txt` |
//! | `restated.rs` | an amount that is given twice, as in `9 oz (250 g)` |
//! | `respell.rs` | every choice of those edits that takes a given number of guesses |
//! | `fit.rs` | whether a reading suits the target |
//! | `search.rs` | the reading that suits it with the fewest guesses |
//! | `guess.rs`, `offer.rs` | how to report it, in a result and in an error |

mod doubt;
mod edits;
mod fit;
mod guess;
mod offer;
mod respell;
mod restated;
mod search;
mod side;
mod unwritten;
mod word;

pub use doubt::{Doubt, doubt, is_bare_number, refuse_doubt};
pub use guess::{Guess, Inference, write_in_one_line};
pub use offer::Offer;
pub use restated::infer;
pub use search::Outcome;
pub use side::{Amount, Side};
pub use word::{TypedWord, words};
