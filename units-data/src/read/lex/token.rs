//! Tokens, and the cursor that finds them one at a time.

use core::ops::Range;

use super::character::{Class, ascii_class_at, class_at, first_character, usual};
use crate::read::fault::{Fault, ParseErrorKind};

/// A word, a run of digits or a sign.
///
/// The stages pass tokens around all the time, so one fits a register. From the lowest bits up it holds its class in 6
/// bits, the bytes of white space before it in 4, and its start and its end in 11 each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token(u32);

impl Token {
    /// What comes before the first token.
    pub(crate) const START: Self = Self::new(Class::SPACE, 0, 0..0);
    /// A wider gap is counted as this one.
    const WIDEST_GAP: usize = 15;
    /// The last byte that a token can end at.
    const LAST_BYTE: usize = 0x7ff;

    /// The token in `span`, which stands after `gap` bytes of white space.
    #[inline]
    pub(crate) const fn new(class: Class, gap: usize, span: Range<usize>) -> Self {
        Self(class.0 as u32 | (gap << 6 | span.start << 10 | span.end << 21) as u32)
    }

    /// Another token in the place of this one.
    #[inline]
    pub(crate) const fn with(self, class: Class, span: Range<usize>) -> Self {
        Self::new(class, self.gap(), span)
    }

    /// What sort of token it is.
    #[inline]
    pub const fn class(self) -> Class {
        Class(self.0 as u8 & 0x3f)
    }

    #[inline]
    pub(crate) const fn gap(self) -> usize {
        self.0 as usize >> 6 & Self::WIDEST_GAP
    }

    /// Its bytes in the text.
    #[inline]
    pub const fn span(self) -> Range<usize> {
        self.0 as usize >> 10 & Self::LAST_BYTE..self.0 as usize >> 21
    }

    /// The token of `text` that follows this one, if it is ASCII letters, digits or a sign of one byte after at most one
    /// space, as nearly all are. This calls nothing, and so is twice as fast as [`next_in`](Self::next_in).
    #[inline(always)]
    pub(crate) fn next_if_usual(self, text: &str) -> Option<Self> {
        let (bytes, previous_end) = (text.as_bytes(), self.span().end);
        let start = previous_end + usize::from(bytes.get(previous_end) == Some(&b' '));
        let class = ascii_class_at(bytes, start)?;
        let mut end = start + usize::from(class != Class::END);
        let mut next = ascii_class_at(bytes, end)?;
        while next == class && matches!(class, Class::WORD | Class::DIGITS) {
            end += 1;
            next = ascii_class_at(bytes, end)?;
        }
        let could_be_longer = next == Class::SIGN
            || matches!(class, Class::SPACE | Class::PLUS)
            || (class, next) == (Class::STAR, Class::STAR);
        (!could_be_longer).then_some(Self::new(class, start - previous_end, start..end))
    }

    /// The token of `text` that follows this one.
    #[inline(never)]
    pub(crate) fn next_in(self, text: &str) -> Self {
        let (bytes, previous_end) = (text.as_bytes(), self.span().end);
        let mut start = previous_end;
        let (class, len) = loop {
            match class_at(text, start) {
                (Class::SPACE, len) => start += len,
                found => break found,
            }
        };
        let (class, end) = match class {
            Class::WORD if bytes.get(start) != Some(&b'$') => (class, end_of_word(text, start + len)),
            Class::DIGITS => (class, end_of_digits(text, start + len)),
            Class::STAR if bytes.get(start + 1) == Some(&b'*') => (Class::CARET, start + 2),
            Class::WORD | Class::SIGN | Class::PLUS | Class::SUPERSCRIPT => longer_sign(
                text,
                start..start + len,
                class,
                if start == previous_end { self.class() } else { Class::SPACE },
            ),
            _ => (class, start + len),
        };
        Self::new(class, (start - previous_end).min(Self::WIDEST_GAP), start..end)
    }
}

#[inline]
fn end_of_digits(text: &str, mut end: usize) -> usize {
    while let (Class::DIGITS, len) = class_at(text, end) {
        end += len;
    }
    end
}

#[inline(never)]
fn end_of_word(text: &str, mut end: usize) -> usize {
    loop {
        end += match class_at(text, end) {
            (Class::WORD, len) if !opens_latex_power(text.as_bytes(), end) => len,
            (Class::SIGN, len) if is_apostrophe(text, end..end + len) => len,
            _ => return end,
        };
    }
}

/// Whether the sign in `span` stands between two letters, as in `Gunter's`.
fn is_apostrophe(text: &str, span: Range<usize>) -> bool {
    let is_letter = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic);
    is_letter(span.start - 1) && is_letter(span.end) && character_at(text, span.start) == '\''
}

/// Whether the dollar sign at `at` opens a power, as in `m$^{-2}$`.
fn opens_latex_power(bytes: &[u8], at: usize) -> bool {
    const LONGEST_POWER: usize = 12;
    matches!(bytes.get(at..), Some([b'$', b'^', power @ ..]) if power.iter().take(LONGEST_POWER).any(|byte| *byte == b'$'))
}

fn character_at(text: &str, at: usize) -> char {
    text.get(at..).and_then(first_character).map_or('\0', |(character, _)| usual(character))
}

/// The class and the end of a token whose first character, in `span`, does not settle them.
#[inline(never)]
fn longer_sign(text: &str, span: Range<usize>, class: Class, previous: Class) -> (Class, usize) {
    let (next, len) = class_at(text, span.end);
    let is_after_base = matches!(
        previous,
        Class::WORD | Class::SIGN | Class::DIGITS | Class::CLOSE | Class::CLOSE_SQUARE | Class::CLOSE_BRACE
    );
    match (character_at(text, span.start), next) {
        ('$', _) if is_after_base && opens_latex_power(text.as_bytes(), span.start) => (Class::CARET, span.end + len),
        ('$', _) => (Class::WORD, end_of_word(text, span.end)),
        // Two primes are typed for a double one.
        ('\'', _) if character_at(text, span.end) == '\'' => (class, span.end + len),
        ('+', Class::MINUS) => (Class::PLUS_MINUS, span.end + len),
        ('+', Class::SLASH) if class_at(text, span.end + len).0 == Class::MINUS => {
            (Class::PLUS_MINUS, span.end + len + class_at(text, span.end + len).1)
        }
        // A raised zero is typed for a degree sign: `20 ⁰C`, `20⁰C`. It is a power in `10⁰ m` and `m⁰`.
        ('°', _)
            if next != Class::SUPERSCRIPT
                && (!is_after_base
                    || previous == Class::DIGITS && character_at(text, span.end).is_ascii_uppercase()) =>
        {
            (Class::WORD, end_of_word(text, span.end))
        }
        _ => (class, span.end),
    }
}

/// A text that tokens are taken from.
pub trait Source {
    /// All of it, which is under 2 KiB.
    fn text(&self) -> &str;

    /// The token that follows `previous`.
    fn token_after(&self, previous: Token) -> Token {
        previous.next_if_usual(self.text()).unwrap_or_else(|| previous.next_in(self.text()))
    }
}

impl Source for &str {
    /// A longer text, which the grammar would refuse, has no tokens.
    fn text(&self) -> &str {
        if self.len() <= Token::LAST_BYTE { self } else { "" }
    }
}

/// A token in its text. It is copied to look ahead.
pub struct Tokens<'a, S> {
    pub(crate) source: &'a S,
    /// The token that is next to be read.
    pub token: Token,
}

impl<S> Clone for Tokens<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Tokens<'_, S> {}

impl<'a, S: Source> Tokens<'a, S> {
    /// The first token of `source`.
    #[inline]
    pub fn new(source: &'a S) -> Self {
        Self { source, token: source.token_after(Token::START) }
    }

    /// The cursor on the next token.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn after(self) -> Self {
        self.on(self.source.token_after(self.token))
    }

    /// The cursor on the token after the byte `end`, as if this token ended there.
    #[inline]
    pub fn after_byte(self, end: usize) -> Self {
        self.after_as(self.class(), end)
    }

    /// The same, as if this token were of another `class` too.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn after_as(self, class: Class, end: usize) -> Self {
        self.on(self.token.with(class, self.start()..end)).after()
    }

    /// The cursor on another token of the same text.
    #[inline]
    pub fn on(self, token: Token) -> Self {
        Self { token, ..self }
    }

    /// This token and each later one, up to the end.
    pub fn iter(self) -> impl Iterator<Item = Self> + Clone + use<'a, S> {
        core::iter::successors(Some(self), |at| Some(at.after())).take_while(|at| at.class() != Class::END)
    }

    /// Moves on to the next token.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn advance(&mut self) {
        *self = self.after();
    }

    /// Moves on if the token is of `class`, and tells whether it was.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn eat(&mut self, class: Class) -> bool {
        let is_found = self.class() == class;
        if is_found {
            self.advance();
        }
        is_found
    }

    /// The same, if no space stands before the token.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn eat_touching(&mut self, class: Class) -> bool {
        !self.is_spaced() && self.eat(class)
    }

    /// What sort of token this is.
    #[inline]
    pub fn class(self) -> Class {
        self.token.class()
    }

    /// Whether the token is of `class`, with no space before it.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn touches(self, class: Class) -> bool {
        self.class() == class && !self.is_spaced()
    }

    /// Whether a space stands before the token.
    #[inline]
    pub fn is_spaced(self) -> bool {
        self.token.gap() > 0
    }

    /// Whether one space stands before the token, and no more.
    pub(crate) fn is_after_one_space(self) -> bool {
        class_at(self.source.text(), self.start() - self.token.gap()) == (Class::SPACE, self.token.gap())
    }

    /// The byte that the token starts at.
    #[inline]
    pub fn start(self) -> usize {
        self.token.span().start
    }

    /// The token as it was typed.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn spelling(self) -> &'a str {
        self.source.text().get(self.token.span()).unwrap_or_default()
    }

    /// The text from the start of the token on.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn rest(self) -> &'a str {
        self.source.text().get(self.start()..).unwrap_or_default()
    }

    /// The bytes from `start` up to the end of the token before this one.
    #[inline]
    pub fn span_since(self, start: usize) -> Range<usize> {
        start..start.max(self.start() - self.token.gap())
    }

    /// The text in those bytes.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn since(self, start: usize) -> &'a str {
        let text = self.source.text().get(self.span_since(start)).unwrap_or_default();
        if self.token.gap() == Token::WIDEST_GAP { text.trim_ascii_end() } else { text }
    }

    /// The cursor after this token and the words and digits that touch it: after `HbA1c`.
    #[inline(never)]
    pub(crate) fn after_alphanumeric(self) -> Self {
        let mut next = self.after();
        while next.touches(Class::DIGITS)
            || (next.touches(Class::WORD) && !next.follows_letter())
            || next.touches(Class::SIGN) && next.character() == '\''
        {
            next.advance();
        }
        next
    }

    /// Whether this word is the rest of one that was cut.
    fn follows_letter(self) -> bool {
        self.source.text().as_bytes().get(self.start().wrapping_sub(1)).is_some_and(u8::is_ascii_alphabetic)
    }

    /// The first character of the token, or the usual one that it stands for.
    pub fn character(self) -> char {
        character_at(self.source.text(), self.start())
    }

    /// A fault in this token.
    #[cold]
    pub(crate) fn fault(self, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, self.start(), self.token.span().end)
    }

    /// A fault in the text from the byte `start` up to this token.
    #[cold]
    pub(crate) fn fault_since(self, start: usize, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, start, self.span_since(start).end)
    }

    /// A fault in the text from the byte `start` to the end.
    #[cold]
    pub(crate) fn fault_from(self, start: usize, kind: ParseErrorKind) -> Fault {
        Fault::new(kind, start, self.source.text().len())
    }
}
