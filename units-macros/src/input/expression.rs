//! Any Rust expression: the value in front of a unit, a cell of a table, or the value of an option.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{BinOp, Expr, Result, Token, UnOp};

use super::decimal::{Decimal, bracketed};
use super::text::Text;
use super::tokens_until;

pub struct Expression {
    syntax: Expr,
    /// As the caller wrote it.
    tokens: TokenStream,
}

impl Parse for Expression {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        Self::parse_before(input, |input| input.peek(Token![,]) || input.peek(Token![;]))
    }
}

impl Expression {
    /// Parses an expression. If `syn` cannot, as in `1 +/- 2` or in syntax that is newer than it, the expression is all
    /// that comes before `is_end` holds, and the compiler judges it.
    pub fn parse_before(input: ParseStream<'_>, is_end: fn(ParseStream<'_>) -> bool) -> Result<Self> {
        let ahead = input.fork();
        match ahead.parse() {
            Ok(syntax) => Ok(Self { syntax, tokens: tokens_until(input, |input| input.cursor() >= ahead.cursor())? }),
            Err(error) if input.is_empty() || is_end(input) => Err(error),
            Err(_) => tokens_until(input, is_end).map(Self::new),
        }
    }

    /// The expression that all of `tokens` are.
    pub fn new(tokens: TokenStream) -> Self {
        Self { syntax: syn::parse2(tokens.clone()).unwrap_or_else(|_| Expr::Verbatim(tokens.clone())), tokens }
    }

    /// Where it starts.
    pub fn span(&self) -> Span {
        self.tokens.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span())
    }

    /// The number that it is, if it is one literal, perhaps with a minus or in brackets.
    pub fn decimal(&self) -> Result<Option<Decimal>> {
        Decimal::of(&self.syntax)
    }

    /// Its text, if it is one string or one name.
    pub fn word(&self) -> Option<Text> {
        syn::parse::Parser::parse2(Text::parse_word, self.tokens.clone()).ok()
    }

    /// Its text, if it is one string.
    pub fn string(&self) -> Option<Text> {
        syn::parse2(self.tokens.clone()).ok()
    }

    /// The expression as a value of `storage`. `units` is the path of that crate.
    pub fn stored_as(&self, units: &TokenStream, storage: &TokenStream) -> Result<TokenStream> {
        if let Some(decimal) = self.decimal()? {
            return decimal.tokens(units, storage);
        }
        if !matches!(storage.to_string().as_str(), "f64" | "f32") {
            return Ok(self.to_token_stream());
        }
        Ok(match in_floats(&self.syntax)? {
            Some(arithmetic) => arithmetic,
            // A cast lets an integer through, but would hide that its division rounds.
            None if divides(&self.syntax) => self.to_token_stream(),
            None => quote!((#self) as #storage),
        })
    }
}

/// Writes the expression so that every `$expr` of another macro keeps its precedence.
///
/// Such a fragment arrives in an invisible group, which the compiler ignores once a procedural macro has handled it:
/// `$value * 2.0` would be `1.0 + 2.0 * 2.0`. Groups further in are passed on untouched, and so stay whole.
impl ToTokens for Expression {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.tokens.clone().into_iter().map(|token| match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None && has_operator(group) => {
                Group::new(Delimiter::Parenthesis, group.stream()).into()
            }
            _ => token,
        }));
    }
}

/// Whether a fragment could lose its precedence. A path or a block cannot, and does not take brackets everywhere.
fn has_operator(fragment: &Group) -> bool {
    use Expr::{Binary, Cast, Closure, Field, Range, RawAddr, Reference, Struct, Unary};
    matches!(
        syn::parse2(fragment.stream()),
        Ok(Binary(_) | Cast(_) | Closure(_) | Field(_) | Range(_) | RawAddr(_) | Reference(_) | Struct(_) | Unary(_))
    )
}

/// Arithmetic on literals alone with each made a float, so that `1 / 4` is a quarter.
fn in_floats(expression: &Expr) -> Result<Option<TokenStream>> {
    use BinOp::{Add, Div, Mul, Rem, Sub};
    if let Some(decimal) = Decimal::of(expression)? {
        let float = decimal.to_f64().ok().filter(|_| !decimal.is_long_integer());
        return Ok(float.map(|float| Literal::f64_unsuffixed(float).into_token_stream()));
    }
    Ok(match expression {
        Expr::Binary(binary) if matches!(binary.op, Add(_) | Sub(_) | Mul(_) | Div(_) | Rem(_)) => {
            let operator = &binary.op;
            in_floats(&binary.left)?.zip(in_floats(&binary.right)?).map(|(left, right)| quote!(#left #operator #right))
        }
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => in_floats(&unary.expr)?.map(|inner| quote!(-#inner)),
        _ => bracketed(expression).map_or(Ok(None), in_floats)?.map(|inner| quote!((#inner))),
    })
}

/// Whether the value may come from a division. One that only picks an element, as in `v[n / 2]`, does not count.
fn divides(expression: &Expr) -> bool {
    match expression {
        Expr::Index(element) => divides(&element.expr),
        Expr::Field(field) => divides(&field.base),
        Expr::Unary(unary) => divides(&unary.expr),
        Expr::Binary(binary) => matches!(binary.op, BinOp::Div(_)) || divides(&binary.left) || divides(&binary.right),
        _ => bracketed(expression).map_or_else(|| has_slash(expression.to_token_stream()), divides),
    }
}

fn has_slash(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_slash(group.stream()),
        TokenTree::Punct(punct) => punct.as_char() == '/',
        _ => false,
    })
}
