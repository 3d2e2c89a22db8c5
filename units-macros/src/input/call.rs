//! The arguments of a macro that takes one unit.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Error, LitStr, Result, Token};

use super::expression::Expression;
use super::options::Options;
use super::text::Text;
use super::{keyword, type_tokens};

/// `[value [+/- uncertainty] [,]] "unit" [as "target" | from Origin] {, option}`.
///
/// Each macro refuses the parts that it has no use for.
pub struct Call {
    /// The path of the `units` crate.
    pub units: TokenStream,
    pub value: Option<Expression>,
    pub uncertainty: Option<Clause<Expression>>,
    /// Whether a comma stands between the value and the unit.
    pub has_comma: bool,
    pub text: Text,
    pub target: Option<Clause<Text>>,
    pub origin: Option<Clause<TokenStream>>,
    pub options: Options,
}

/// A keyword or a sign, and what follows it.
pub struct Clause<T> {
    pub keyword: Span,
    pub content: T,
}

impl Call {
    /// Takes `tokens` apart, and refuses an uncertainty. `usage` is an example for the error when there is no string.
    pub fn parse(tokens: TokenStream, usage: &str) -> Result<Self> {
        let call = Self::parse_uncertain(tokens, usage)?;
        match &call.uncertainty {
            Some(uncertainty) => Err(Error::new(uncertainty.keyword, "only `measure!` takes an uncertainty")),
            None => Ok(call),
        }
    }

    /// The same, with any uncertainty.
    pub fn parse_uncertain(tokens: TokenStream, usage: &str) -> Result<Self> {
        let (units, call) = super::parse(tokens, |input| Self::parse_arguments(input, usage))?;
        Ok(Self { units, ..call })
    }

    fn parse_arguments(input: ParseStream<'_>, usage: &str) -> Result<Self> {
        let mut value = optional_value(input)?;
        let uncertainty = match is_plus_minus(input).then(|| plus_minus(input)).transpose()? {
            Some(keyword) => {
                let content = optional_value(input)?.filter(|_| value.is_some());
                let missing = || Error::new(keyword, "expected a number on each side of `+/-`");
                Some(Clause { keyword, content: content.ok_or_else(missing)? })
            }
            None => None,
        };
        let has_comma = value.is_some() && input.parse::<Option<Token![,]>>()?.is_some();
        let text = if input.peek(LitStr) { input.parse()? } else { unit_taken_for_value(value.take(), input, usage)? };

        let (mut target, mut origin) = (None, None);
        if let Some(keyword) = input.parse::<Option<Token![as]>>()? {
            let missing = |_| Error::new(keyword.span, "expected a unit in a string literal after `as`");
            target = Some(Clause { keyword: keyword.span, content: input.parse().map_err(missing)? });
        } else if let Some(keyword) = input.parse::<Option<keyword::from>>()? {
            origin = Some(Clause { keyword: keyword.span, content: type_tokens(input)? });
        } else if !input.is_empty() && !input.peek(Token![,]) {
            return Err(input.error("expected a comma, `as` and a unit, or `from` and an origin"));
        }
        let options = input.parse()?;
        Ok(Self { units: TokenStream::new(), value, uncertainty, has_comma, text, target, origin, options })
    }
}

fn optional_value(input: ParseStream<'_>) -> Result<Option<Expression>> {
    (!input.is_empty() && !ends_value(input)).then(|| Expression::parse_before(input, ends_value)).transpose()
}

/// Whether `+/-` or the unit comes next. A string that goes on, as in `"7".len() "m"`, is a part of the value.
fn ends_value(input: ParseStream<'_>) -> bool {
    let ahead = input.fork();
    let is_string = ahead.parse::<Option<Token![,]>>().is_ok() && ahead.parse::<LitStr>().is_ok();
    let can_follow_unit =
        ahead.is_empty() || ahead.peek(Token![,]) || ahead.peek(Token![as]) || ahead.peek(keyword::from);
    is_string && can_follow_unit || is_plus_minus(input)
}

/// With no string after it, a value that is a string was the unit, and the error falls on the stray token that follows.
fn unit_taken_for_value(value: Option<Expression>, input: ParseStream<'_>, usage: &str) -> Result<Text> {
    value.as_ref().and_then(Expression::string).ok_or_else(|| {
        let last = value.to_token_stream().into_iter().last().filter(|_| input.is_empty());
        let span = last.map_or_else(|| input.span(), |token| token.span());
        Error::new(span, format!("expected a unit in a string literal, as in `{usage}`"))
    })
}

fn is_plus_minus(input: ParseStream<'_>) -> bool {
    input.peek(Token![+]) && input.peek2(Token![/]) && input.peek3(Token![-])
}

fn plus_minus(input: ParseStream<'_>) -> Result<Span> {
    let plus: Token![+] = input.parse()?;
    input.parse::<Token![/]>()?;
    input.parse::<Token![-]>()?;
    Ok(plus.span)
}
