//! What follows a macro's unit, after commas.

use proc_macro2::{TokenStream, TokenTree};
use units_data::model::Domain;

use super::text::Text;
use super::tokens::{expression, is_punct, split_expression, split_type, stream};
use crate::error::{Error, Result};

/// `{, Storage | , domain = name | , name = value}`, in any order.
pub struct Options {
    pub storage: Option<TokenStream>,
    pub domain: Domain,
    /// Every other `name = value`.
    pub named: Vec<(Text, TokenStream)>,
}

impl Options {
    /// Reads options that each start with their comma.
    pub fn parse(mut tokens: &[TokenTree]) -> Result<Self> {
        let mut options = Self { storage: None, domain: Domain::Standard, named: Vec::new() };
        while let [_comma, option @ ..] = tokens {
            tokens = match option {
                [name, equals, rest @ ..] if is_punct(equals, '=') => {
                    let (value, rest) = split_expression(rest);
                    options.add_named(name, value)?;
                    rest
                }
                _ => {
                    let (storage, rest) = split_type(option);
                    options.add_storage(storage)?;
                    rest
                }
            };
        }
        Ok(options)
    }

    /// Parts a list with commas from the options that end it, which start at the first `name =`.
    pub fn split_off(tokens: &[TokenTree]) -> Result<(&[TokenTree], Self)> {
        let starts_options = |index: &usize| {
            is_punct(&tokens[*index], ',')
                && (index + 1 == tokens.len() || tokens.get(index + 2).is_some_and(|token| is_punct(token, '=')))
        };
        let (list, options) = tokens.split_at((0..tokens.len()).find(starts_options).unwrap_or(tokens.len()));
        Ok((list, Self::parse(options)?))
    }

    fn add_named(&mut self, token: &TokenTree, value: &[TokenTree]) -> Result<()> {
        let name = Text::of_word(token).filter(|_| !value.is_empty());
        let name = name.ok_or_else(|| Error::new(token.span(), "expected `name = value`"))?;
        // In quotes, it is the name of a unit like any other.
        if name.as_str() == "domain" && Text::of_string(token).is_none() {
            self.domain = domain(value)?;
        } else if self.named.iter().any(|(known, _)| known.as_str() == name.as_str()) {
            return Err(name.error(format_args!("`{}` is given twice", name.as_str())));
        } else {
            self.named.push((name, expression(value)));
        }
        Ok(())
    }

    fn add_storage(&mut self, storage: &[TokenTree]) -> Result<()> {
        match storage {
            [] => {}
            [first, ..] if self.storage.is_some() => {
                return Err(Error::new(first.span(), "the storage is given twice"));
            }
            _ => self.storage = Some(stream(storage)),
        }
        Ok(())
    }

    /// Takes out the value of the option `name`.
    pub fn take(&mut self, name: &str) -> Option<TokenStream> {
        let index = self.named.iter().position(|(known, _)| known.as_str() == name)?;
        Some(self.named.remove(index).1)
    }

    /// Fails with `message` if there is any option left but the domain.
    pub fn refuse_others(&self, message: &str) -> Result<()> {
        self.refuse_storage(message).and(self.refuse_named(message))
    }

    /// Fails with `message` if there is a storage.
    pub fn refuse_storage(&self, message: &str) -> Result<()> {
        self.storage.as_ref().map_or(Ok(()), |storage| Err(Error::new_spanned(storage, message)))
    }

    /// Fails with `message` if there is a `name = value` other than the domain.
    pub fn refuse_named(&self, message: &str) -> Result<()> {
        self.named.first().map_or(Ok(()), |(name, _)| Err(name.error(message)))
    }
}

/// A domain by its name, in quotes or not.
fn domain(tokens: &[TokenTree]) -> Result<Domain> {
    let spell = |token| Text::of_word(token).map_or_else(|| token.to_string(), |word| word.as_str().to_owned());
    let name: String = tokens.iter().map(spell).collect();
    Domain::from_name(&name).ok_or_else(|| {
        let known: Vec<String> = Domain::LIST.iter().map(|domain| domain.name().replace('-', "_")).collect();
        Error::new(tokens[0].span(), format!("unknown domain `{name}`; the domains are {}", known.join(", ")))
    })
}
