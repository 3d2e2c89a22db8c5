//! Splitting a macro's tokens into a value, a string, a target and options.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Ident, Lit, LitStr, Result};
use units_data::model::Domain;

use super::text::Text;

/// `[@[path]] [value] "text" [as "target"] {, name = value}`.
pub(crate) struct Input {
    /// The path of the `units` crate.
    pub units: TokenStream,
    /// The tokens before the string, if any.
    pub value: Vec<TokenTree>,
    pub text: Text,
    pub target: Option<Text>,
    pub domain: Domain,
    /// Names for the caller's own constant units.
    pub names: Vec<(Text, TokenStream)>,
}

/// Takes off the `@[$crate]` that the wrappers in `units` put first, and gives the path of that crate and the rest.
pub(crate) fn split_crate_path(tokens: TokenStream) -> (TokenStream, Vec<TokenTree>) {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    if let [at, TokenTree::Group(path), ..] = tokens.as_slice()
        && is_punct(at, '@')
    {
        return (path.stream(), tokens.split_off(2));
    }
    (quote!(::units), tokens)
}

impl Input {
    /// Splits `tokens`. `usage` is an example for the error when there is no string.
    pub fn parse(tokens: TokenStream, usage: &str) -> Result<Self> {
        let (units, mut value) = split_crate_path(tokens);
        let Some((place, literal)) = (0..value.len()).find_map(|place| {
            let ends_value = value.get(place + 1).is_none_or(|next| is_punct(next, ',') || is_as(next));
            Some((place, string(&value[place]).filter(|_| ends_value)?))
        }) else {
            let span = value.last().map_or_else(Span::call_site, TokenTree::span);
            return Err(Error::new(span, format!("expected a unit in a string literal, as in `{usage}`")));
        };
        let after = value.split_off(place);
        let (target, options) = match &after[1..] {
            [keyword, rest @ ..] if is_as(keyword) => {
                let missing = || Error::new(keyword.span(), "expected a unit in a string literal after `as`");
                (Some(Text::new(&rest.first().and_then(string).ok_or_else(missing)?)), &rest[1..])
            }
            options => (None, options),
        };
        let mut input =
            Self { units, value, text: Text::new(&literal), target, domain: Domain::Standard, names: Vec::new() };
        let mut options = options.split(|token| is_punct(token, ','));
        if let Some([stray, ..]) = options.next() {
            return Err(Error::new(stray.span(), "expected a comma"));
        }
        options.try_for_each(|option| input.add_option(option))?;
        Ok(input)
    }

    fn add_option(&mut self, option: &[TokenTree]) -> Result<()> {
        let Some(first) = option.first() else { return Ok(()) };
        let (Some(name), [_, equals, value @ ..]) = (word(first), option) else { return Err(bad_option(first)) };
        if !is_punct(equals, '=') || value.is_empty() {
            return Err(bad_option(equals));
        }
        if name.as_str() == "domain" && string(first).is_none() {
            self.domain = domain(value)?;
        } else if self.names.iter().any(|(known, _)| known.as_str() == name.as_str()) {
            return Err(name.error(format_args!("`{}` is given twice", name.as_str())));
        } else {
            self.names.push((name, value.iter().cloned().collect()));
        }
        Ok(())
    }
}

fn bad_option(token: &TokenTree) -> Error {
    Error::new(token.span(), "expected `domain = name`, or `name = CONST` for a unit of your own")
}

pub(crate) fn domain(tokens: &[TokenTree]) -> Result<Domain> {
    let spell = |token| word(token).map_or_else(|| token.to_string(), Text::into_string);
    let name: String = tokens.iter().map(spell).collect();
    Domain::from_name(&name).ok_or_else(|| {
        let known: Vec<String> = Domain::LIST.iter().map(|domain| domain.name().replace('-', "_")).collect();
        Error::new(tokens[0].span(), format!("unknown domain `{name}`; the domains are {}", known.join(", ")))
    })
}

/// An identifier or a string.
fn word(token: &TokenTree) -> Option<Text> {
    match unwrapped(token) {
        TokenTree::Ident(name) => Some(Text::of_identifier(&name)),
        _ => string(token).as_ref().map(Text::new),
    }
}

pub(crate) fn string(token: &TokenTree) -> Option<LitStr> {
    match literal(token)? {
        Lit::Str(string) => Some(string),
        _ => None,
    }
}

pub(crate) fn literal(token: &TokenTree) -> Option<Lit> {
    match unwrapped(token) {
        TokenTree::Literal(literal) => Some(Lit::new(literal)),
        _ => None,
    }
}

/// The token inside the invisible group that another macro's `$literal` or `$expr` arrives in.
fn unwrapped(token: &TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = token
        && group.delimiter() == Delimiter::None
        && let [inner] = group.stream().into_iter().collect::<Vec<TokenTree>>().as_slice()
    {
        return unwrapped(inner);
    }
    token.clone()
}

pub(crate) fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

fn is_as(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(name) if Ident::eq(name, "as"))
}
