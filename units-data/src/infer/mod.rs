//! Second meanings of a text's words, for inference and for caution.
//!
//! *Inference* knows the unit that is wanted, so it reads `20 C` in degrees where that is a temperature. *Caution* knows
//! nothing, and refuses `20 C`. Both lie above the grammar: a guess gives some tokens another meaning, and the grammar
//! reads the same text with it. Each guess also has a spelling, so an error can offer the text that would have worked.
//!
//! Each file uses only those before it:
//!
//! | File | Finds |
//! |---|---|
//! | `place.rs` | the words of a text, and where each stands |
//! | `guess.rs` | the meaning that a spelling gives to a part of the text |
//! | `reading.rs` | what a text means with some guesses |
//! | `candidates.rs` | the guesses that a text allows, by `definitions/second-meanings.txt` |
//! | `fit.rs` | whether a reading suits the target |
//! | `search.rs` | the reading that suits it with the fewest guesses |
//! | `restated.rs` | the same for an amount that is given twice, as in `9 oz (250 g)` |
//! | `offer.rs` | what an error can offer |
//! | `unwritten.rs`, `doubt.rs` | what nobody writes, and the likely readings that caution refuses a text for |

mod candidates;
mod doubt;
mod fit;
mod guess;
mod offer;
mod place;
mod reading;
mod restated;
mod search;
mod unwritten;

pub use doubt::{Doubt, doubt, is_bare_number, refuse_doubt};
pub use guess::{Guess, write_in_one_line};
pub use offer::Offer;
pub use reading::{Amount, Inference, Side};
pub use restated::infer;
pub use search::Outcome;
