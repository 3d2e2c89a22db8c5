//! The grammar of UCUM.
//!
//! ```text
//! unit      = ["/"] term
//! term      = component {("." | "/") component}
//! component = (symbol [exponent] | digits | "(" term ")") [annotation] | annotation
//! ```
//!
//! A bracket takes no exponent, so all that it does is to divide or not. One bit for each open bracket records that,
//! and no recursion is needed.

use super::atom::split;
use crate::model::ExactUnit;
use crate::model::dimension::UnitData;
use crate::number::Rational;
use crate::read::fault::Fault;
use crate::read::fault::ParseErrorKind::{self, NotUcum, OutOfRange, TooDeep, UnbalancedBracket, Unrepresentable};
use crate::read::limits::{DEEPEST_BRACKETS, LONGEST_TEXT};
use crate::read::product::RunningProduct;
use crate::tables::ucum::Algebra;

/// Keeps the sum of all powers of ten in the longest text inside an `i32`.
const LARGEST_EXPONENT: u32 = 9999;

/// Reads a UCUM code, with its case-insensitive symbols if `case_insensitive`.
pub fn unit(text: &str, case_insensitive: bool) -> Result<ExactUnit, Fault> {
    if text.is_empty() {
        return Err(Fault::new(ParseErrorKind::Empty, 0, 0));
    }
    if text.len() > LONGEST_TEXT {
        return Err(Fault::new(ParseErrorKind::TooLong, 0, 0));
    }
    let mut term =
        UcumTerm { text, at: 0, case_insensitive, product: RunningProduct::ONE, dimensioned: 0, restricted: None };
    term.read()?;
    term.finish()
}

struct UcumTerm<'a> {
    text: &'a str,
    at: usize,
    case_insensitive: bool,
    product: RunningProduct,
    /// How many components are more than a number.
    dimensioned: usize,
    /// The atom that has to stand alone, if there is one, as it was written.
    restricted: Option<(Algebra, ExactUnit)>,
}

impl UcumTerm<'_> {
    fn read(&mut self) -> Result<(), Fault> {
        // A bit for each open bracket, set if it is in the denominator. The innermost has the lowest.
        let mut divided = 0_u64;
        let mut depth = 0;
        // Where the outermost open bracket is, for an error to point to.
        let mut outermost = 0;
        let mut after_slash = self.eat(b'/');
        loop {
            let in_denominator = after_slash != (divided & 1 != 0);
            if self.eat(b'(') {
                if depth == DEEPEST_BRACKETS {
                    return Err(self.fault_since(self.at - 1, TooDeep));
                }
                outermost = if depth == 0 { self.at - 1 } else { outermost };
                divided = divided << 1 | u64::from(in_denominator);
                depth += 1;
                after_slash = false;
                continue;
            }
            self.component(if in_denominator { -1 } else { 1 })?;
            while depth > 0 && self.eat(b')') {
                divided >>= 1;
                depth -= 1;
                self.annotation()?;
            }
            after_slash = match self.peek() {
                Some(b'.') => false,
                Some(b'/') => true,
                Some(b')') => return Err(self.fault_here(UnbalancedBracket)),
                Some(_) => return Err(Fault::new(NotUcum, self.at, self.text.len())),
                None if depth > 0 => return Err(Fault::new(UnbalancedBracket, outermost, outermost + 1)),
                None => return Ok(()),
            };
            self.at += 1;
        }
    }

    /// Reads anything but a bracket, and multiplies by it to the power `sign`.
    fn component(&mut self, sign: i32) -> Result<(), Fault> {
        let start = self.at;
        self.pass_symbol();
        match self.text.get(start..self.at).unwrap_or_default() {
            "" if self.peek() == Some(b'{') => Ok(()),
            "" => return Err(self.fault_here(NotUcum)),
            word => self.multiply(word, sign),
        }
        .map_err(|kind| self.fault_since(start, kind))?;
        self.annotation()
    }

    /// Moves to the next operator, bracket or annotation that is not inside square brackets.
    fn pass_symbol(&mut self) {
        let mut quoted = false;
        while let Some(byte) = self.peek() {
            match byte {
                b'.' | b'/' | b'(' | b')' | b'{' if !quoted => return,
                b'[' | b']' => quoted = byte == b'[',
                _ => {}
            }
            self.at += 1;
        }
    }

    fn multiply(&mut self, word: &str, sign: i32) -> Result<(), ParseErrorKind> {
        let stem = word.trim_end_matches(|character: char| character.is_ascii_digit());
        if stem.is_empty() {
            return match word.parse() {
                Ok(0) => Err(NotUcum),
                Ok(number) => self.product.times(&ExactUnit::number(Rational::new(number, 1, 0)), sign),
                Err(_) => Err(OutOfRange),
            };
        }
        let symbol = if stem.len() < word.len() { stem.strip_suffix(['+', '-']).unwrap_or(stem) } else { stem };
        let (prefix, atom) = split(symbol, self.case_insensitive).ok_or(NotUcum)?;
        let exponent = sign * exponent(word.get(symbol.len()..).unwrap_or_default()).ok_or(OutOfRange)?;
        let unit = atom.with_prefix(prefix)?;
        self.dimensioned += usize::from(unit.data != UnitData::ONE);
        if atom.algebra != Algebra::Free {
            if exponent != 1 || self.restricted.is_some() {
                return Err(NotUcum);
            }
            self.restricted = Some((atom.algebra, unit));
        }
        self.product.times(&unit, exponent)
    }

    /// Passes over an annotation, if one is next.
    fn annotation(&mut self) -> Result<(), Fault> {
        let start = self.at;
        if !self.eat(b'{') {
            return Ok(());
        }
        while !self.eat(b'}') {
            match self.peek() {
                None => return Err(Fault::new(UnbalancedBracket, start, start + 1)),
                Some(byte) if byte.is_ascii_graphic() && byte != b'{' => self.at += 1,
                Some(_) => return Err(self.fault_here(NotUcum)),
            }
        }
        Ok(())
    }

    fn finish(&self) -> Result<ExactUnit, Fault> {
        let whole = |kind| self.fault_since(0, kind);
        if self.restricted.is_some() && self.dimensioned > 1 {
            return Err(whole(NotUcum));
        }
        let unit = self.product.finish().map_err(whole)?;
        match self.restricted {
            // A number would scale the value, and the multiplier of such a unit is its reference.
            Some((Algebra::None, alone)) if alone.factor.to_f64() != unit.factor.to_f64() => {
                Err(whole(Unrepresentable))
            }
            _ => Ok(unit),
        }
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    fn fault_since(&self, start: usize, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, start, self.at)
    }

    /// A fault in the next character, or in nothing at the end.
    fn fault_here(&self, kind: ParseErrorKind) -> Fault {
        let next = self.text.get(self.at..).unwrap_or_default().chars().next();
        Fault::new(kind, self.at, self.at + next.map_or(0, char::len_utf8))
    }
}

/// The power that signed `digits` give: one if there are none.
fn exponent(digits: &str) -> Option<i32> {
    let exponent: i32 = if digits.is_empty() { 1 } else { digits.parse().ok()? };
    (exponent.unsigned_abs() <= LARGEST_EXPONENT).then_some(exponent)
}
