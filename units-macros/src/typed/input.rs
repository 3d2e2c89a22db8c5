//! Splitting the tokens of `quantity!` or `point!`.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Ident, Result};
use units_data::model::Domain;

use crate::literal::input::{domain, is_punct, split_crate_path, string};
use crate::literal::text::Text;

/// `[@[path]] [value] "text" [from Origin] [, storage] [, domain = name]`.
pub(super) struct Input {
    /// The path of the `units` crate.
    pub units: TokenStream,
    /// The tokens before the string, if any.
    pub value: Vec<TokenTree>,
    pub text: Text,
    pub origin: Option<TokenStream>,
    pub storage: Option<TokenStream>,
    pub domain: Domain,
}

impl Input {
    /// Splits `tokens`. `usage` is an example for the error when there is no string.
    pub fn parse(tokens: TokenStream, usage: &str) -> Result<Self> {
        let (units, mut value) = split_crate_path(tokens);
        let unit_at = |place| {
            let continues = value.get(place + 1).is_some_and(|next| is_punct(next, '.'));
            if continues { None } else { Some((place, string(&value[place])?)) }
        };
        let Some((place, literal)) = (0..value.len()).find_map(unit_at) else {
            let span = value.last().map_or_else(Span::call_site, TokenTree::span);
            return Err(Error::new(span, format!("expected a unit in a string literal, as in `{usage}`")));
        };
        let after = value.split_off(place);
        let mut parts = after[1..].split(|token| is_punct(token, ','));
        let origin = match parts.next().unwrap_or_default() {
            [] => None,
            [keyword, origin @ ..] if is_word(keyword, "from") && !origin.is_empty() => Some(stream(origin)),
            [keyword, ..] if is_word(keyword, "as") => {
                return Err(Error::new(keyword.span(), "to convert, call `.convert()`, which is a `const fn`"));
            }
            [stray, ..] => return Err(Error::new(stray.span(), "expected a comma, or `from` and an origin")),
        };
        let mut input =
            Self { units, value, text: Text::new(&literal), origin, storage: None, domain: Domain::Standard };
        parts.try_for_each(|option| input.add_option(option))?;
        Ok(input)
    }

    fn add_option(&mut self, option: &[TokenTree]) -> Result<()> {
        match option {
            [] => {}
            [name, equals, value @ ..] if is_punct(equals, '=') => {
                if !is_word(name, "domain") || value.is_empty() {
                    let message = "expected `domain = name`; derive a unit of your own with `Scaled` or `Quotient`";
                    return Err(Error::new(name.span(), message));
                }
                self.domain = domain(value)?;
            }
            [first, ..] if self.storage.is_some() => {
                return Err(Error::new(first.span(), "the storage is given twice"));
            }
            storage => self.storage = Some(stream(storage)),
        }
        Ok(())
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(name) if Ident::eq(name, word))
}

pub(super) fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}
