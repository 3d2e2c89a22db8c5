//! What follows a macro's unit, after commas.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result, Token};
use units_data::model::Domain;

use super::expression::Expression;
use super::text::Text;
use super::type_tokens;

/// `{, Storage | , domain = name | , name = value}`, in any order.
pub struct Options {
    pub storage: Option<TokenStream>,
    pub domain: Domain,
    /// Every other `name = value`.
    pub named: Vec<(Text, Expression)>,
}

/// Parses options that each start with their comma, up to the end or a semicolon.
impl Parse for Options {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let mut options = Self { storage: None, domain: Domain::Standard, named: Vec::new() };
        while !is_at_end(input) {
            input.parse::<Token![,]>()?;
            if is_named(input) {
                options.add_named(input)?;
            } else if !is_at_end(input) && !input.peek(Token![,]) {
                let twice = input.error("the storage is given twice");
                options.storage.replace(type_tokens(input)?).map_or(Ok(()), |_| Err(twice))?;
            }
        }
        Ok(options)
    }
}

impl Options {
    fn add_named(&mut self, input: ParseStream<'_>) -> Result<()> {
        let is_quoted = input.peek(LitStr);
        let name = Text::parse_word(input)?;
        input.parse::<Token![=]>()?;
        let value = input.parse().map_err(|_| name.error("expected `name = value`"))?;
        // In quotes, it is the name of a unit like any other.
        if name.as_str() == "domain" && !is_quoted {
            self.domain = domain(&value)?;
        } else if self.named.iter().any(|(known, _)| known.as_str() == name.as_str()) {
            return Err(name.error(format_args!("`{}` is given twice", name.as_str())));
        } else {
            self.named.push((name, value));
        }
        Ok(())
    }

    /// Takes out the value of the option `name`.
    pub fn take(&mut self, name: &str) -> Option<Expression> {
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

/// Parses one or more items with commas between, and stops before the options that may follow them.
pub fn list<T>(input: ParseStream<'_>, item: impl Fn(ParseStream<'_>) -> Result<T>) -> Result<Vec<T>> {
    let mut items = vec![item(input)?];
    let ahead = || Some(input.fork()).filter(|ahead| ahead.parse::<Token![,]>().is_ok());
    while ahead().is_some_and(|ahead| !is_at_end(&ahead) && !is_named(&ahead)) {
        input.parse::<Token![,]>()?;
        items.push(item(input)?);
    }
    Ok(items)
}

/// Whether the input, or a row of a table, ends here.
pub fn is_at_end(input: ParseStream<'_>) -> bool {
    input.is_empty() || input.peek(Token![;])
}

fn is_named(input: ParseStream<'_>) -> bool {
    (input.peek(Ident::peek_any) || input.peek(LitStr)) && input.peek2(Token![=])
}

/// A domain by its name, in quotes or not. Without them, `us-customary` looks like a subtraction.
fn domain(value: &Expression) -> Result<Domain> {
    let spelled = || value.to_token_stream().to_string().replace([' ', '(', ')'], "");
    let name = value.word().map_or_else(spelled, |word| word.as_str().to_owned());
    Domain::from_name(&name).ok_or_else(|| {
        let known: Vec<String> = Domain::LIST.iter().map(|domain| domain.name().replace('-', "_")).collect();
        Error::new(value.span(), format!("unknown domain `{name}`; the domains are {}", known.join(", ")))
    })
}
