//! The right-hand side of a definition.
//!
//! It has a reader of its own because the library's grammar needs the tables that are made from it, and rounds.

use std::iter::Peekable;
use std::vec::IntoIter;

use units_data::model::commodity;
use units_data::model::dimension::{Base, UnitData};

use crate::input::value::{Value, decimal};

type Outcome = Result<Value, String>;

/// Works `expression` out, asking `unit` for the value of each word.
pub fn evaluate_with(expression: &str, unit: &dyn Fn(&str) -> Outcome) -> Outcome {
    let mut reader = Reader { tokens: tokens(expression).into_iter().peekable(), unit };
    let value = reader.quotient()?;
    match reader.tokens.next() {
        Some(token) => Err(format!("unexpected `{token}`")),
        None if value.data.is_error() => Err("the powers have no encoding".into()),
        None => Ok(value),
    }
}

/// Cuts at spaces and around operators. A slash between two whole numbers stays inside its fraction.
fn tokens(mut rest: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(start) = rest.find(|letter| letter != ' ') {
        rest = &rest[start..];
        let end_from = |from: usize| rest[from..].find([' ', '*', '/', '^', '(', ')']).map_or(rest.len(), |n| from + n);
        let mut end = end_from(0).max(1);
        let is_whole = |text: &str| text.parse::<u64>().is_ok();
        if tokens.last() != Some(&"^")
            && is_whole(&rest[..end])
            && rest[end..].starts_with('/')
            && is_whole(&rest[end + 1..end_from(end + 1)])
        {
            end = end_from(end + 1);
        }
        tokens.push(&rest[..end]);
        rest = &rest[end..];
    }
    tokens
}

struct Reader<'a> {
    tokens: Peekable<IntoIter<&'a str>>,
    unit: &'a dyn Fn(&str) -> Outcome,
}

impl Reader<'_> {
    fn quotient(&mut self) -> Outcome {
        let mut value = self.product()?;
        while let Some(operator) = self.tokens.next_if(|token| matches!(*token, "*" | "/")) {
            let next = self.product()?;
            value = if operator == "*" { value.times(&next) } else { value.per(&next) };
        }
        Ok(value)
    }

    fn product(&mut self) -> Outcome {
        let mut value = self.power()?;
        while self.tokens.peek().is_some_and(|token| !matches!(*token, "*" | "/" | ")")) {
            value = value.times(&self.power()?);
        }
        Ok(value)
    }

    fn power(&mut self) -> Outcome {
        let base = self.atom()?;
        if self.tokens.next_if_eq(&"^").is_none() {
            return Ok(base);
        }
        let exponent = self.tokens.next().and_then(|token| token.parse().ok());
        Ok(base.pow(exponent.ok_or("`^` needs a whole number")?))
    }

    fn atom(&mut self) -> Outcome {
        match self.tokens.next().ok_or("the expression ends too soon")? {
            "(" => {
                let inner = self.quotient()?;
                self.tokens.next_if_eq(&")").map(|_| inner).ok_or_else(|| "a bracket is not closed".into())
            }
            "sqrt" => Ok(self.atom()?.sqrt()),
            word => number(word).or_else(|| primitive(word)).map_or_else(|| (self.unit)(word), Ok),
        }
    }
}

fn number(word: &str) -> Option<Value> {
    if let Some(digits) = word.strip_suffix("...") {
        return Some(Value { truncated: true, ..number(digits)? });
    }
    let (numerator, denominator) = word.split_once('/').unwrap_or((word, "1"));
    Some(Value::number(decimal(numerator)? / decimal(denominator)?))
}

/// What no other unit defines: `@m`, `@pi`, `@eflag`, `@EUR`, `CXUN[37]`.
fn primitive(word: &str) -> Option<Value> {
    if let Some((family, number)) = word.strip_suffix(']').and_then(|word| word.split_once('[')) {
        return Some(Value::of_data(match family {
            "CXUN" => UnitData::custom(number.parse().ok()?),
            "CXCUN" => UnitData::custom_count(number.parse().ok()?),
            "EQXUN" => UnitData::equation(number.parse().ok()?),
            _ => return None,
        }));
    }
    let name = word.strip_prefix('@')?;
    Some(match name {
        "pi" => Value { pi: 1, ..Value::of_data(UnitData::ONE) },
        "pu" => Value::of_data(UnitData::ONE.with_per_unit()),
        "iflag" => Value::of_data(UnitData::ONE.with_i_flag()),
        "eflag" => Value::of_data(UnitData::ONE.with_e_flag()),
        code if code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_uppercase()) => Value {
            mark: commodity::currency_mark(code.as_bytes().try_into().ok()?),
            ..Value::of_data(UnitData::from_base(Base::Currency))
        },
        _ => Value::of_data(UnitData::from_base(*Base::LIST.iter().find(|base| base.symbol() == name)?)),
    })
}

#[test]
fn a_space_binds_tighter_than_a_slash_except_in_a_fraction() {
    let value = |expression| evaluate_with(expression, &|word| Err(word.into())).map(|value| value.to_f64());
    assert_eq!(value("12 / 2 3"), Ok(2.0));
    assert_eq!(value("12/2 3"), Ok(18.0));
    assert_eq!(value("4^2/8 * sqrt(2.25)"), Ok(3.0));
    assert_eq!(value("2 furlong"), Err("furlong".into()));
}
