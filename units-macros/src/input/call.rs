//! The arguments of a macro that takes one unit.

use proc_macro2::{Span, TokenStream, TokenTree};

use super::options::Options;
use super::text::Text;
use super::tokens::{is_punct, is_word, open, split_type};
use crate::error::{Error, Result};

/// `[value] "unit" [as "target" | from Origin] {, option}`. Each macro refuses the parts that it has no use for.
pub struct Call {
    /// The path of the `units` crate.
    pub units: TokenStream,
    /// The tokens before the string, if any.
    pub value: Vec<TokenTree>,
    pub text: Text,
    pub target: Option<Clause>,
    pub origin: Option<Clause>,
    pub options: Options,
}

/// A keyword after the unit, and the tokens from there to the next comma.
pub struct Clause {
    pub keyword: Span,
    pub tokens: Vec<TokenTree>,
}

impl Call {
    /// Takes `tokens` apart. `usage` is an example for the error when there is no string.
    pub fn parse(tokens: TokenStream, usage: &str) -> Result<Self> {
        let (units, mut value) = open(tokens)?;
        let Some((index, text)) = find_unit(&value) else {
            let span = value.last().map_or_else(Span::call_site, TokenTree::span);
            return Err(Error::new(span, format!("expected a unit in a string literal, as in `{usage}`")));
        };
        let from_unit = value.split_off(index);
        let (clause, options) = split_type(&from_unit[1..]);
        let mut call = Self { units, value, text, target: None, origin: None, options: Options::parse(options)? };
        if let [keyword, tokens @ ..] = clause {
            let clause = Some(Clause { keyword: keyword.span(), tokens: tokens.to_vec() });
            if is_word(keyword, "as") {
                call.target = clause;
            } else if is_word(keyword, "from") && !tokens.is_empty() {
                call.origin = clause;
            } else {
                return Err(Error::new(keyword.span(), "expected a comma, `as` and a unit, or `from` and an origin"));
            }
        }
        Ok(call)
    }
}

impl Clause {
    /// The unit after `as`.
    pub fn unit(&self) -> Result<Text> {
        let missing = || Error::new(self.keyword, "expected a unit in a string literal after `as`");
        let text = self.tokens.first().and_then(Text::of_string).ok_or_else(missing)?;
        match self.tokens.get(1) {
            Some(stray) => Err(Error::new(stray.span(), "expected a comma")),
            None => Ok(text),
        }
    }
}

/// The first string that the rest of a call can follow, since the value may hold strings too: `"7".len() "m"`.
/// Failing that it is the last string, so that the error falls on the stray token after it.
fn find_unit(tokens: &[TokenTree]) -> Option<(usize, Text)> {
    let can_follow_unit = |next| is_punct(next, ',') || is_word(next, "as") || is_word(next, "from");
    let strings = || tokens.iter().enumerate().filter_map(|(index, token)| Some((index, Text::of_string(token)?)));
    strings().find(|(index, _)| tokens.get(index + 1).is_none_or(can_follow_unit)).or_else(|| strings().next_back())
}
