//! Numbers as people expect them: `0.0001`, `1e-5`, `6.02214076e23`.

use core::fmt::{self, Formatter, Write};
use core::ops::Range;

use units_data::number::Rational;

use super::buffer::Buffer;
use super::pad::repeat;

/// The sizes that are written with no exponent.
const POSITIONAL: Range<f64> = 1e-4..1e16;

/// How to write a number. By default it gets the fewest digits that read back exactly.
#[derive(Clone, Copy, Default)]
pub(super) struct Digits {
    pub decimals: Option<usize>,
    pub plus: bool,
    pub scientific: bool,
    pub comma: bool,
}

impl Digits {
    pub fn of(f: &Formatter<'_>) -> Self {
        Self { decimals: f.precision(), plus: f.sign_plus(), ..Self::default() }
    }

    pub fn write(self, out: &mut dyn Write, number: f64) -> fmt::Result {
        if self.plus && number.is_sign_positive() && !number.is_nan() {
            out.write_char('+')?;
        }
        let size = number.abs();
        let tiny = size < POSITIONAL.start && size != 0.0 && self.decimals.is_none();
        let out = &mut self.with_decimal_mark(out);
        match (self.scientific || tiny || size >= POSITIONAL.end, self.decimals) {
            (false, None) => write!(out, "{number}"),
            (false, Some(decimals)) => write!(out, "{number:.decimals$}"),
            (true, None) => write!(out, "{number:e}"),
            // `core` panics when asked for more.
            (true, Some(decimals)) => write!(out, "{number:.*e}", decimals.min(usize::from(u16::MAX) - 1)),
        }
    }

    /// Writes what has a `Display` of its own, as an integer or a vector has, with this sign and these decimals.
    pub fn write_displayed(self, out: &mut dyn Write, value: &dyn fmt::Display) -> fmt::Result {
        match (self.plus, self.decimals) {
            (false, None) => write!(out, "{value}"),
            (true, None) => write!(out, "{value:+}"),
            (false, Some(decimals)) => write!(out, "{value:.decimals$}"),
            (true, Some(decimals)) => write!(out, "{value:+.decimals$}"),
        }
    }

    /// `out`, with this decimal mark in place of each point.
    pub fn with_decimal_mark(self, out: &mut dyn Write) -> impl Write {
        WithDecimalMark { out, comma: self.comma }
    }
}

struct WithDecimalMark<'a> {
    out: &'a mut dyn Write,
    comma: bool,
}

impl Write for WithDecimalMark<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.comma
            && let Some((whole, fraction)) = text.split_once('.')
        {
            return write!(self.out, "{whole},{fraction}");
        }
        self.out.write_str(text)
    }
}

/// The double that has the digits of `narrow`: 0.1, not 0.10000000149.
pub(crate) fn widened(narrow: f32) -> f64 {
    let Some(digits) = Decimal::parse(format_args!("{:e}", narrow.abs())) else { return narrow.into() };
    let wide = digits.to_rational().to_f64().copysign(narrow.into());
    if wide as f32 == narrow { wide } else { narrow.into() }
}

/// The number `digits × 10^place`, with no zero at the end of `digits`.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub digits: u64,
    pub place: i32,
}

impl Decimal {
    /// The shortest that reads back as the size of `number`; `None` unless that is finite.
    pub fn shortest(number: f64) -> Option<Self> {
        Self::parse(format_args!("{:e}", number.abs()))
    }

    fn parse(scientific: fmt::Arguments<'_>) -> Option<Self> {
        let text = Buffer::<32>::of(|out| out.write_fmt(scientific))?;
        let (mantissa, exponent) = text.as_str().split_once('e')?;
        let mut number = Self { digits: 0, place: exponent.parse::<i32>().ok()? + 1 };
        for digit in mantissa.bytes().filter(u8::is_ascii_digit) {
            number = Self { digits: number.digits * 10 + u64::from(digit - b'0'), place: number.place - 1 };
        }
        Some(number)
    }

    /// The place of the first digit.
    pub fn magnitude(self) -> i32 {
        self.place + self.digits.checked_ilog10().unwrap_or(0) as i32
    }

    /// The nearest multiple of `10^place`.
    pub fn rounded(self, place: i32) -> Self {
        if place <= self.place {
            return self;
        }
        let step = 10u64.saturating_pow(place.abs_diff(self.place));
        let mut number = Self { digits: (self.digits + step / 2) / step, place };
        while number.digits != 0 && number.digits.is_multiple_of(10) {
            number = Self { digits: number.digits / 10, place: number.place + 1 };
        }
        number
    }

    pub fn to_rational(self) -> Rational {
        Rational::new(self.digits.into(), 1, self.place)
    }

    /// Writes this over `10^exponent`, with at least `decimals` digits after the point.
    pub fn write(self, out: &mut dyn Write, exponent: i32, decimals: u32) -> fmt::Result {
        let place = if self.digits == 0 { 0 } else { self.place - exponent };
        let own = place.min(0).unsigned_abs();
        let step = 10u64.saturating_pow(own);
        write!(out, "{}", self.digits / step)?;
        repeat(out, '0', place.max(0) as usize)?;
        if own.max(decimals) > 0 {
            out.write_char('.')?;
        }
        if own > 0 {
            write!(out, "{:01$}", self.digits % step, own as usize)?;
        }
        repeat(out, '0', decimals.saturating_sub(own) as usize)
    }
}
