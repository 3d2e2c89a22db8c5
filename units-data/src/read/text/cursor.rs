//! A position in the text, which sees every way of writing a sign as one class.

use crate::read::error::{Fault, ParseErrorKind};

/// The classes of character that have no ASCII form. Any other class is the ASCII character itself.
pub(crate) mod class {
    pub const END: u8 = 0;
    /// A character that has no place in a unit.
    pub const OTHER: u8 = 1;
    /// `×`.
    pub const CROSS: u8 = 2;
    /// `·`.
    pub const CENTER_DOT: u8 = 3;
    pub const SUPERSCRIPT: u8 = 4;
    /// `√`.
    pub const RADICAL: u8 = 5;
    pub const PLUS_MINUS: u8 = 6;
    /// `½` and its like.
    pub const FRACTION: u8 = 7;
    /// `∞`.
    pub const INFINITY: u8 = 8;
    /// Any other character outside ASCII, which can be part of a word: `µ`, `°`, `米`.
    pub const LETTER: u8 = 9;
    /// The first byte of something longer, which has to be decoded.
    pub(crate) const LONG: u8 = 0xff;
}

/// The class of a character by its first byte. `\` and `&` may start an escape.
const CLASSES: [u8; 256] = {
    let mut classes = [class::LONG; 256];
    let mut byte = 0u8;
    while byte < 0x80 {
        classes[byte as usize] = match byte {
            b'\\' | b'&' => class::LONG,
            b'\t'..=b'\r' => b' ',
            ..b' ' | 0x7f => class::OTHER,
            _ => byte,
        };
        byte += 1;
    }
    classes
};

/// Characters as LaTeX and HTML spell them.
const ESCAPES: [(&str, char); 28] = [
    ("\\cdot", '·'),
    ("\\times", '×'),
    ("\\pm", '±'),
    ("\\,", ' '),
    ("\\;", ' '),
    ("\\ ", ' '),
    ("\\%", '%'),
    ("\\mu ", 'µ'),
    ("\\mu", 'µ'),
    ("\\Omega", 'Ω'),
    ("&middot;", '·'),
    ("&sdot;", '·'),
    ("&times;", '×'),
    ("&minus;", '−'),
    ("&nbsp;", ' '),
    ("&thinsp;", ' '),
    ("&plusmn;", '±'),
    ("&pm;", '±'),
    ("&#xB1;", '±'),
    ("&#xb1;", '±'),
    ("&#177;", '±'),
    ("&radic;", '√'),
    ("&sup2;", '²'),
    ("&sup3;", '³'),
    ("&deg;", '°'),
    ("&micro;", 'µ'),
    ("&mu;", 'µ'),
    ("&Omega;", 'Ω'),
];

/// The ASCII character that a full-width one stands for.
pub(crate) fn narrow(wide: char) -> Option<u8> {
    const DISTANCE: u32 = '！' as u32 - '!' as u32;
    matches!(wide, '！'..='～').then_some((wide as u32).wrapping_sub(DISTANCE) as u8)
}

fn class_of(character: char) -> u8 {
    match character {
        '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' | '\u{205f}' | '\u{2060}' => b' ',
        '\u{3000}' | '\u{feff}' => b' ',
        '−' | '\u{2010}'..='\u{2015}' => b'-',
        '÷' | '∕' | '⁄' | '每' | '毎' => b'/',
        '∗' => b'*',
        '′' | '’' | '‘' | '´' => b'\'',
        '″' | '”' | '“' => b'"',
        '≤' | '≥' | '≈' | '≲' | '≳' => b'~',
        '×' | '✕' | '⨯' => class::CROSS,
        '·' | '⋅' | '∙' | '•' | '・' => class::CENTER_DOT,
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' => class::SUPERSCRIPT,
        '√' => class::RADICAL,
        '±' => class::PLUS_MINUS,
        '¼'..='¾' | '⅐'..='⅞' => class::FRACTION,
        '∞' => class::INFINITY,
        '\u{80}'..='\u{9f}' | '\u{fffd}' => class::OTHER,
        _ => narrow(character).unwrap_or(class::LETTER),
    }
}

/// Whether `class` can be part of a word.
#[inline]
pub(crate) fn is_letter(class: u8) -> bool {
    class.is_ascii_alphabetic() || matches!(class, class::LETTER | b'$' | b'%')
}

/// Whether a word can begin with `class`.
#[inline]
pub(crate) fn starts_word(class: u8) -> bool {
    is_letter(class) || matches!(class, b'\'' | b'"' | b'#')
}

/// A text and a byte offset in it. It is copied to look ahead.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    #[inline]
    pub fn moved_to(self, at: usize) -> Self {
        Self { at, ..self }
    }

    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    /// The text from `start` up to here.
    #[inline]
    pub fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at).unwrap_or_default()
    }

    /// The byte before this position.
    #[inline]
    pub fn previous_byte(&self) -> u8 {
        self.text.as_bytes().get(self.at.wrapping_sub(1)).copied().unwrap_or(class::END)
    }

    /// The class of the next character.
    #[inline]
    pub fn peek(&self) -> u8 {
        match self.short_class() {
            class::LONG => decode(self.text, self.at).0,
            class => class,
        }
    }

    #[inline]
    fn short_class(&self) -> u8 {
        match self.text.as_bytes().get(self.at) {
            Some(&byte) => CLASSES[usize::from(byte)],
            None => class::END,
        }
    }

    /// The next character itself, or the one that an escape stands for.
    pub fn character(&self) -> Option<char> {
        Some(first_character(self.text.get(self.at..)?)?.0)
    }

    /// Steps over the next character.
    #[inline]
    pub fn bump(&mut self) {
        self.at += match self.short_class() {
            class::LONG => usize::from(decode(self.text, self.at).1),
            class => usize::from(class != class::END),
        };
    }

    /// The position after the next character.
    #[inline]
    pub fn next(mut self) -> Self {
        self.bump();
        self
    }

    /// Steps over the next character if it is of `class`.
    #[inline]
    pub fn eat(&mut self, class: u8) -> bool {
        let found = self.peek() == class;
        if found {
            self.bump();
        }
        found
    }

    /// Steps over `text` if it is next.
    #[inline]
    pub fn eat_text(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// The run of ASCII letters that is next.
    pub fn ascii_word(&self) -> &'a [u8] {
        let rest = self.rest();
        let len = rest.iter().position(|byte| !byte.is_ascii_alphabetic()).unwrap_or(rest.len());
        rest.split_at(len).0
    }

    /// Steps over any spaces and the whole English word `word`, in any letter case, if they are next.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let start = self.past_spaces();
        let found = start.ascii_word().eq_ignore_ascii_case(word.as_bytes());
        if found {
            self.at = start.at + word.len();
        }
        found
    }

    /// Steps over a digit and gives its value.
    #[inline]
    pub fn digit(&mut self) -> Option<u8> {
        let digit = self.peek().wrapping_sub(b'0');
        if digit > 9 {
            return None;
        }
        self.bump();
        Some(digit)
    }

    /// Steps over a run of digits and gives its value, which stops growing at `u32::MAX`.
    pub fn whole_number(&mut self) -> Option<u32> {
        let mut value = u32::from(self.digit()?);
        while let Some(digit) = self.digit() {
            value = value.saturating_mul(10).saturating_add(digit.into());
        }
        Some(value)
    }

    /// Steps over a sign, and tells whether it is a minus.
    #[inline]
    pub fn minus_sign(&mut self) -> bool {
        !self.eat(b'+') && self.eat(b'-')
    }

    #[inline]
    pub fn skip_spaces(&mut self) {
        while self.eat(b' ') {}
    }

    #[inline]
    pub fn past_spaces(mut self) -> Self {
        self.skip_spaces();
        self
    }

    /// Whether a number in digits is next.
    #[inline]
    pub fn at_numeral(&self) -> bool {
        match self.peek() {
            b'0'..=b'9' | class::FRACTION | class::INFINITY => true,
            b'.' => self.next().peek().is_ascii_digit(),
            _ => false,
        }
    }

    /// Whether the `1/` of a unit such as `1/s` is next, as against that of a fraction.
    pub fn at_reciprocal(&self) -> bool {
        let mut next = *self;
        next.eat(b'1') && next.past_spaces().peek() == b'/' && !next.past_spaces().next().past_spaces().at_numeral()
    }

    /// A fault in the next character.
    #[cold]
    pub fn fault(&self, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, self.at, self.next().at)
    }

    /// A fault in the text from `start` up to here.
    #[inline]
    pub fn fault_since(&self, start: usize, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, start, self.at)
    }
}

/// The character or escape that `text` starts with, and its length.
fn first_character(text: &str) -> Option<(char, usize)> {
    let character = text.chars().next()?;
    if matches!(character, '\\' | '&')
        && let Some(escape) = ESCAPES.iter().find(|escape| text.starts_with(escape.0))
    {
        return Some((escape.1, escape.0.len()));
    }
    Some((character, character.len_utf8()))
}

/// The class and length of the character or escape at `at`.
#[inline(never)]
fn decode(text: &str, at: usize) -> (u8, u8) {
    match text.get(at..).and_then(first_character) {
        Some(('\\' | '&', _)) | None => (class::OTHER, 1),
        Some((character, len)) => (if character.is_ascii() { character as u8 } else { class_of(character) }, len as u8),
    }
}
