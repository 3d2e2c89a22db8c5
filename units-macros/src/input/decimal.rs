//! A numeric literal, kept as text so that no digit is lost.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Expr, ExprLit, ExprUnary, Lit, Result, Stmt, UnOp};
use units_data::read::DecimalMark;
use units_data::read::lex::Numeral;

#[derive(Clone)]
pub struct Decimal {
    pub negative: bool,
    /// In base ten, with any point and exponent.
    digits: String,
    suffix: String,
    pub span: Span,
}

impl Decimal {
    /// The number that `expression` is, if it is one literal, perhaps with a minus or in brackets.
    ///
    /// It fails on `300u8`, which the compiler would refuse if it saw the literal.
    pub fn of(expression: &Expr) -> Result<Option<Self>> {
        let Some(decimal) = Self::unchecked(expression) else { return Ok(None) };
        match IntegerLimits::of(&decimal.suffix.replace("size", "64")) {
            Some(limits) => drop(decimal.integer_tokens(&decimal.suffix, limits)?),
            None if decimal.suffix == "f32" => drop(decimal.to_f32()?),
            None => {}
        }
        Ok(Some(decimal))
    }

    fn unchecked(expression: &Expr) -> Option<Self> {
        match expression {
            Expr::Lit(ExprLit { lit: Lit::Int(it), .. }) => Some(Self::new(it.base10_digits(), it.suffix(), it.span())),
            Expr::Lit(ExprLit { lit: Lit::Float(it), .. }) => {
                Some(Self::new(it.base10_digits(), it.suffix(), it.span()))
            }
            Expr::Unary(ExprUnary { op: UnOp::Neg(_), expr, .. }) => {
                Self::unchecked(expr).map(|decimal| Self { negative: !decimal.negative, ..decimal })
            }
            _ => Self::unchecked(bracketed(expression)?),
        }
    }

    /// `digits` are as `f64::from_str` reads them, and may start with a minus.
    pub fn new(digits: &str, suffix: &str, span: Span) -> Self {
        let negative = digits.starts_with('-');
        Self { negative, digits: digits.trim_start_matches('-').to_owned(), suffix: suffix.to_owned(), span }
    }

    /// The type that the literal's suffix names.
    pub fn storage(&self) -> Option<TokenStream> {
        (!self.suffix.is_empty()).then(|| Ident::new(&self.suffix, self.span).into_token_stream())
    }

    /// Whether it names an integer type and has more digits than a double keeps.
    pub fn is_long_integer(&self) -> bool {
        self.suffix.starts_with(['i', 'u']) && self.whole().is_some_and(|whole| whole > 1 << f64::MANTISSA_DIGITS)
    }

    /// The significant digits, and the power of ten that goes with them: `1.50e3` is 15 and 2.
    pub fn scientific(&self) -> (String, i32) {
        // A literal that is too long for the grammar fits nothing but a float.
        let Some(Numeral { digits, ten, .. }) = self.numeral() else { return ("1".to_owned(), i32::MAX) };
        let all = digits.to_string();
        match all.trim_end_matches('0') {
            "" => ("0".to_owned(), 0),
            significant => (significant.to_owned(), ten + (all.len() - significant.len()) as i32),
        }
    }

    fn numeral(&self) -> Option<Numeral> {
        Numeral::parse(&self.digits, DecimalMark::Point)
    }

    /// The magnitude as `mantissa × 10^exponent`, if the mantissa fits.
    pub fn exact(&self) -> Option<(u128, i32)> {
        let (digits, exponent) = self.numeral()?.is_exact.then(|| self.scientific())?;
        Some((digits.parse().ok()?, exponent))
    }

    /// The magnitude, if it is a whole number that fits.
    pub fn whole(&self) -> Option<u128> {
        let (mantissa, exponent) = self.exact()?;
        mantissa.checked_mul(10_u128.checked_pow(exponent.try_into().ok()?)?)
    }

    /// The magnitude as the nearest float, unless that overflows or is zero when the literal is not.
    fn float<F: FromStr + Into<f64> + Copy>(&self) -> Option<F> {
        let is_zero = self.exact() == Some((0, 0));
        self.digits.parse().ok().filter(|&size: &F| size.into().is_finite() && (size.into() != 0.0 || is_zero))
    }

    pub fn to_f64(&self) -> Result<f64> {
        let size: f64 =
            self.float().ok_or_else(|| Error::new(self.span, "this number is out of the range of a double"))?;
        Ok(if self.negative { -size } else { size })
    }

    fn to_f32(&self) -> Result<f32> {
        let size: f32 = self.float().ok_or_else(|| self.error("does not fit an `f32`"))?;
        Ok(if self.negative { -size } else { size })
    }

    /// The literal as a value of `storage`. `units` is the path of that crate.
    pub fn tokens(&self, units: &TokenStream, storage: &TokenStream) -> Result<TokenStream> {
        let name = storage.to_string();
        let magnitude = match (name.as_str(), IntegerLimits::of(&name)) {
            ("f64", _) => Literal::f64_suffixed(self.to_f64()?.abs()),
            ("f32", _) => Literal::f32_suffixed(self.to_f32()?.abs()),
            (_, Some(limits)) => return self.integer_tokens(&name, limits),
            (_, None) => return self.generic_tokens(units),
        };
        let sign = self.negative.then(|| quote!(-));
        Ok(quote!(#sign #magnitude))
    }

    fn integer_tokens(&self, name: &str, IntegerLimits { min, max }: IntegerLimits) -> Result<TokenStream> {
        let (_, exponent) = self.scientific();
        if exponent < 0 {
            return Err(self.error(&format!("is not a whole number, as `{name}` needs; use a finer unit")));
        }
        let limit = if self.negative { min.unsigned_abs() } else { max };
        let Some(whole) = self.whole().filter(|whole| *whole <= limit) else {
            return Err(self.error(&format!("does not fit `{name}`, which holds {min} to {max}")));
        };
        let sign = (self.negative && whole != 0).then(|| quote!(-));
        let magnitude = Literal::u128_unsuffixed(whole);
        Ok(quote!(#sign #magnitude))
    }

    /// For an alias, a parameter or a type whose size depends on the target: every form, for the compiler to pick from.
    fn generic_tokens(&self, units: &TokenStream) -> Result<TokenStream> {
        let sign = self.negative.then(|| quote!(-));
        let double = Literal::f64_suffixed(self.to_f64()?.abs());
        let single = self.digits.parse().unwrap_or(f32::INFINITY).to_bits();
        let whole = self.whole().map_or(quote!(None), |whole| quote!(Some(#whole)));
        let arguments = quote!(#sign #double, #sign f32::from_bits(#single), ::core::option::Option::#whole);
        Ok(quote_spanned!(self.span=> const { #units::__private::typed::literal(#arguments) }))
    }

    fn error(&self, fault: &str) -> Error {
        Error::new(self.span, format!("{self} {fault}"))
    }
}

impl Display for Decimal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.negative { "-" } else { "" }, self.digits)
    }
}

/// What `expression` holds, if it is just brackets, braces or the invisible group around another macro's `$expr`.
pub fn bracketed(expression: &Expr) -> Option<&Expr> {
    match expression {
        Expr::Paren(brackets) => Some(&brackets.expr),
        Expr::Group(group) => Some(&group.expr),
        Expr::Block(braces) => match braces.block.stmts.as_slice() {
            [Stmt::Expr(inner, None)] => Some(inner),
            _ => None,
        },
        _ => None,
    }
}

/// Whether `name` is one of Rust's integer or float types.
pub(super) fn is_number_type(name: &str) -> bool {
    matches!(name, "f32" | "f64" | "isize" | "usize") || IntegerLimits::of(name).is_some()
}

/// What an integer type holds.
struct IntegerLimits {
    min: i128,
    max: u128,
}

impl IntegerLimits {
    /// Of the type `name`, if that is one whose width is in its name.
    fn of(name: &str) -> Option<Self> {
        let (kind, bits) = name.split_at_checked(1)?;
        let bits: u32 = bits.parse().ok().filter(|bits| matches!(bits, 8 | 16 | 32 | 64 | 128))?;
        let spare_bits = u128::BITS - bits;
        match kind {
            "i" => Some(Self { min: i128::MIN >> spare_bits, max: i128::MAX.unsigned_abs() >> spare_bits }),
            "u" => Some(Self { min: 0, max: u128::MAX >> spare_bits }),
            _ => None,
        }
    }
}
