//! The third stage: meanings become values, factors, operators and remarks. It knows this grammar, and no more.
//!
//! ```text
//! uncertain   = measurement [ "±" measurement ]
//! measurement = term { [ "+" | "and" | "," ] term }
//! term        = [ sign ] ( value [ product ] | currency value [ "/" product ] )
//!
//! unit    = sum { "or" sum }
//! sum     = product { "+" product }
//! product = [ "/" | "per" ] group { ( "*" | "." | "×" | "times" | "/" | "per" ) group }
//! group   = factor { [ " " | "·" | "-" | "_" ] factor }
//! factor  = { "square" | "cubic" | "reciprocal" | "sqrt" } ( name | number | "(" sum ")" ) [ power ] [ commodity ] { remark }
//! ```
//!
//! Each function reads one piece of it, moves the cursor past that, and returns what it read.

pub(crate) mod factor;
pub(crate) mod number;
pub(crate) mod number_words;
pub(crate) mod operator;
pub(crate) mod remark;
pub(crate) mod term;

/// What a whole text is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// A unit, in which a number is a factor.
    Unit,
    /// A value with its unit. A number after a unit then starts another term, as in `5 ft 3 in`.
    Measurement,
}

/// Where a factor stands.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub goal: Goal,
    /// Whether it starts its product or bracket. Only then can it have a sign, or `/` or `per` before it.
    pub is_first: bool,
    /// Whether a factor that is more than a number comes before it.
    pub is_after_unit: bool,
    /// How many brackets are open around it.
    pub depth: u8,
    /// Whether its group divides.
    pub divides: bool,
    /// Whether its product stands hard against a value, as in `5m2`.
    pub touches_value: bool,
}

impl Place {
    /// The start of a text.
    pub const fn start(goal: Goal) -> Self {
        Self { goal, is_first: true, is_after_unit: false, depth: 0, divides: false, touches_value: false }
    }

    /// Whether a number after a unit starts another term here.
    pub fn is_in_term(self) -> bool {
        self.goal == Goal::Measurement && self.depth == 0
    }
}
