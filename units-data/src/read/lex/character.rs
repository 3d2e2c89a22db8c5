//! Characters, however they are spelt: `×`, `\times` and `&times;` are one sign.

/// What sort of token this is. Each class takes in the look-alikes and escapes of its sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "most are named after their sign")]
pub enum Class {
    /// There is nothing more.
    End,
    /// A run of letters, which may include `$`, `%`, `°` and `µ`.
    Word,
    /// `'`, `"` or `#`, each of which is a word by itself.
    Sign,
    /// A run of digits.
    Digits,
    /// `½` and its like.
    Fraction,
    Infinity,
    Slash,
    Star,
    /// `×`.
    Cross,
    /// `·`.
    RaisedDot,
    Dot,
    Comma,
    Colon,
    Underscore,
    Plus,
    Minus,
    PlusMinus,
    /// `^`, `**`, `<sup>` or the `$^` of LaTeX.
    Caret,
    /// The first character of a raised power such as `⁻¹`.
    Superscript,
    /// `√`.
    Radical,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    OpenBrace,
    CloseBrace,
    Less,
    AtMost,
    Greater,
    AtLeast,
    /// `~` or `≈`.
    About,
    /// White space. It is counted in the next token, and is never one itself.
    Space,
    /// A character that has no place in a unit.
    Other,
}

impl Class {
    /// The class whose position in the list above is `bits`.
    #[inline]
    pub(super) const fn from_bits(bits: u8) -> Self {
        use Class::*;
        #[rustfmt::skip]
        const LIST: [Class; 33] = [
            End, Word, Sign, Digits, Fraction, Infinity, Slash, Star, Cross, RaisedDot, Dot, Comma, Colon,
            Underscore, Plus, Minus, PlusMinus, Caret, Superscript, Radical, Open, Close, OpenSquare, CloseSquare,
            OpenBrace, CloseBrace, Less, AtMost, Greater, AtLeast, About, Space, Other,
        ];
        // A table for every byte needs no check of its bounds.
        const TABLE: [Class; 256] = {
            let (mut table, mut index) = ([Other; 256], 0);
            while index < LIST.len() {
                table[LIST[index] as usize] = LIST[index];
                index += 1;
            }
            table
        };
        TABLE[bits as usize]
    }

    /// The class of the bracket that closes this one, if this opens one.
    pub const fn closer(self) -> Option<Self> {
        match self {
            Self::Open => Some(Self::Close),
            Self::OpenSquare => Some(Self::CloseSquare),
            Self::OpenBrace => Some(Self::CloseBrace),
            _ => None,
        }
    }

    const fn of_ascii(byte: u8) -> Self {
        match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'$' | b'%' => Self::Word,
            b'\'' | b'"' | b'#' => Self::Sign,
            b'0'..=b'9' => Self::Digits,
            b'/' => Self::Slash,
            b'*' => Self::Star,
            b'.' => Self::Dot,
            b',' => Self::Comma,
            b':' => Self::Colon,
            b'_' => Self::Underscore,
            b'+' => Self::Plus,
            b'-' => Self::Minus,
            b'^' => Self::Caret,
            b'(' => Self::Open,
            b')' => Self::Close,
            b'[' => Self::OpenSquare,
            b']' => Self::CloseSquare,
            b'{' => Self::OpenBrace,
            b'}' => Self::CloseBrace,
            b'<' => Self::Less,
            b'>' => Self::Greater,
            b'~' => Self::About,
            b' ' | b'\t'..=b'\r' => Self::Space,
            _ => Self::Other,
        }
    }

    fn of(character: char) -> Self {
        match usual(character) {
            // The subscript of `CO₂` is a part of its word, and no power.
            _ if matches!(character, '₀'..='₉') => Self::Word,
            _ if character == '⁰' => Self::Superscript,
            ascii @ ..='\x7f' => Self::of_ascii(ascii as u8),
            '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' => Self::Space,
            '\u{205f}' | '\u{2060}' | '\u{3000}' | '\u{feff}' => Self::Space,
            '−' | '\u{2010}'..='\u{2015}' => Self::Minus,
            '÷' | '∕' | '⁄' | '每' | '毎' => Self::Slash,
            '∗' => Self::Star,
            '×' | '✕' | '⨯' => Self::Cross,
            '·' | '⋅' | '∙' | '•' | '・' => Self::RaisedDot,
            '≤' | '≲' | '⩽' | '≦' => Self::AtMost,
            '≥' | '≳' | '⩾' | '≧' => Self::AtLeast,
            '≈' => Self::About,
            '¹' | '²' | '³' | '⁴'..='⁻' => Self::Superscript,
            '√' => Self::Radical,
            '±' => Self::PlusMinus,
            '¼'..='¾' | '⅐'..='⅞' => Self::Fraction,
            '∞' => Self::Infinity,
            '\u{80}'..='\u{9f}' | '\u{fffd}' => Self::Other,
            _ => Self::Word,
        }
    }
}

/// The class of each character that is one byte long and cannot start an escape.
static BY_FIRST_BYTE: [Option<Class>; 128] = {
    let mut classes = [None; 128];
    let mut byte = 0;
    while byte < 128 {
        if !starts_escape(byte) {
            classes[byte as usize] = Some(Class::of_ascii(byte));
        }
        byte += 1;
    }
    classes
};

const fn starts_escape(byte: u8) -> bool {
    matches!(byte, b'\\' | b'&' | b'<' | b'>' | b'$')
}

/// Characters as LaTeX, HTML and keyboards spell them, each before a line end. The first that fits is taken.
const ESCAPES: &str = "·\\cdot\n×\\times\n±\\pm\n \\,\n \\;\n \\ \n%\\%\nµ\\mu \nµ\\mu\nΩ\\Omega\n±$\\pm$\n\
    ·&middot;\n·&sdot;\n×&times;\n−&minus;\n &nbsp;\n &thinsp;\n±&plusmn;\n±&pm;\n±&#xB1;\n±&#xb1;\n±&#177;\n√&radic;\n\
    ²&sup2;\n³&sup3;\n°&deg;\nµ&micro;\nµ&mu;\nΩ&Omega;\n±<u>+</u>\n^<sup>\n\u{fffd}</sup>\n≤<=\n≥>=";

/// The character that `text` starts with, or that the escape there stands for, and its length in bytes.
#[inline(never)]
pub(crate) fn first_character(text: &str) -> Option<(char, usize)> {
    if let [b'\\' | b'&' | b'<' | b'>', ..] | [b'$', b'\\', ..] = text.as_bytes() {
        for line in ESCAPES.split('\n') {
            let mut escape = line.chars();
            let character = escape.next()?;
            if text.starts_with(escape.as_str()) {
                return Some((character, escape.as_str().len()));
            }
        }
    }
    text.chars().next().map(|character| (character, character.len_utf8()))
}

/// The class and the length of the character at the byte `at`.
#[inline(always)]
pub(super) fn class_at(text: &str, at: usize) -> (Class, usize) {
    #[inline(never)]
    fn decode(text: &str, at: usize) -> (Class, usize) {
        text.get(at..).and_then(first_character).map_or((Class::End, 0), |(character, len)| (Class::of(character), len))
    }
    match text.as_bytes().get(at).map(|byte| BY_FIRST_BYTE.get(usize::from(*byte))) {
        Some(Some(Some(class))) => (*class, 1),
        Some(_) => decode(text, at),
        None => (Class::End, 0),
    }
}

/// Whether `text` starts with a character that can be part of a word.
pub(crate) fn starts_with_letter(text: &str) -> bool {
    class_at(text, 0).0 == Class::Word
}

/// The character that the tables have for `character` and its look-alikes.
pub(crate) fn usual(character: char) -> char {
    let shifted = |from: char, to: char| char::from((character as u32 - from as u32) as u8 + to as u8);
    match character {
        'º' | '˚' | '∘' | 'ᵒ' | '⁰' => '°',
        '\u{3bc}' => '\u{b5}',
        '\u{2126}' => '\u{3a9}',
        '\u{212b}' => '\u{c5}',
        '\u{212a}' => 'K',
        '∆' => 'Δ',
        '′' | '’' | '‘' | '´' => '\'',
        '″' | '”' | '“' => '"',
        '₀'..='₉' => shifted('₀', '0'),
        '！'..='～' => shifted('！', '!'),
        _ => character,
    }
}
