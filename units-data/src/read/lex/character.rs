//! Characters, however they are spelt: `×`, `\times` and `&times;` are one sign.

/// What sort of token this is. Each class takes in the look-alikes and escapes of its sign.
///
/// It is a number and not an enum, so that a token can hold it in a few bits and give it back at no cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class(pub(super) u8);

#[allow(missing_docs, reason = "most are named after their sign")]
impl Class {
    /// There is nothing more.
    pub const END: Self = Self(0);
    /// A run of letters, which may include `$`, `%`, `°` and `µ`.
    pub const WORD: Self = Self(1);
    /// `'`, `"` or `#`, each of which is a word by itself.
    pub const SIGN: Self = Self(2);
    /// A run of digits.
    pub const DIGITS: Self = Self(3);
    /// `½` and its like.
    pub const FRACTION: Self = Self(4);
    pub const INFINITY: Self = Self(5);
    pub const SLASH: Self = Self(6);
    pub const STAR: Self = Self(7);
    /// `×`.
    pub const CROSS: Self = Self(8);
    /// `·`.
    pub const RAISED_DOT: Self = Self(9);
    pub const DOT: Self = Self(10);
    pub const COMMA: Self = Self(11);
    pub const COLON: Self = Self(12);
    pub const UNDERSCORE: Self = Self(13);
    pub const PLUS: Self = Self(14);
    pub const MINUS: Self = Self(15);
    pub const PLUS_MINUS: Self = Self(16);
    /// `^`, `**`, `<sup>` or the `$^` of LaTeX.
    pub const CARET: Self = Self(17);
    /// The first character of a raised power such as `⁻¹`.
    pub const SUPERSCRIPT: Self = Self(18);
    /// `√`.
    pub const RADICAL: Self = Self(19);
    pub const OPEN: Self = Self(20);
    pub const CLOSE: Self = Self(21);
    pub const OPEN_SQUARE: Self = Self(22);
    pub const CLOSE_SQUARE: Self = Self(23);
    pub const OPEN_BRACE: Self = Self(24);
    pub const CLOSE_BRACE: Self = Self(25);
    pub const LESS: Self = Self(26);
    pub const AT_MOST: Self = Self(27);
    pub const GREATER: Self = Self(28);
    pub const AT_LEAST: Self = Self(29);
    /// `~` or `≈`.
    pub const ABOUT: Self = Self(30);
    /// White space. It is counted in the next token, and is never one itself.
    pub const SPACE: Self = Self(31);
    /// A character that has no place in a unit.
    pub const OTHER: Self = Self(32);

    /// The class of the bracket that closes this one, if this opens one.
    pub const fn closer(self) -> Option<Self> {
        match self {
            Self::OPEN => Some(Self::CLOSE),
            Self::OPEN_SQUARE => Some(Self::CLOSE_SQUARE),
            Self::OPEN_BRACE => Some(Self::CLOSE_BRACE),
            _ => None,
        }
    }

    const fn of_ascii(byte: u8) -> Self {
        match byte {
            b'a'..=b'z' | b'A'..=b'Z' | b'%' => Self::WORD,
            b'\'' | b'"' | b'#' => Self::SIGN,
            b'0'..=b'9' => Self::DIGITS,
            b'/' => Self::SLASH,
            b'*' => Self::STAR,
            b'.' => Self::DOT,
            b',' => Self::COMMA,
            b':' => Self::COLON,
            b'_' => Self::UNDERSCORE,
            b'+' => Self::PLUS,
            b'-' => Self::MINUS,
            b'^' => Self::CARET,
            b'(' => Self::OPEN,
            b')' => Self::CLOSE,
            b'[' => Self::OPEN_SQUARE,
            b']' => Self::CLOSE_SQUARE,
            b'{' => Self::OPEN_BRACE,
            b'}' => Self::CLOSE_BRACE,
            b'~' => Self::ABOUT,
            b' ' | b'\t'..=b'\r' => Self::SPACE,
            _ => Self::OTHER,
        }
    }

    fn of(character: char) -> Self {
        match usual(character) {
            // The subscript of `CO₂` is a part of its word, and no power.
            _ if matches!(character, '₀'..='₉') => Self::WORD,
            _ if character == '⁰' => Self::SUPERSCRIPT,
            '$' => Self::WORD,
            '<' => Self::LESS,
            '>' => Self::GREATER,
            ascii @ ..='\x7f' => BY_FIRST_BYTE[ascii as usize],
            '\u{a0}' | '\u{2000}'..='\u{200f}' | '\u{2028}'..='\u{202f}' => Self::SPACE,
            '\u{205f}' | '\u{2060}' | '\u{3000}' | '\u{feff}' => Self::SPACE,
            '−' | '\u{2010}'..='\u{2015}' => Self::MINUS,
            '÷' | '∕' | '⁄' | '每' | '毎' => Self::SLASH,
            '∗' => Self::STAR,
            '×' | '✕' | '⨯' => Self::CROSS,
            '·' | '⋅' | '∙' | '•' | '・' => Self::RAISED_DOT,
            '≤' | '≲' | '⩽' | '≦' => Self::AT_MOST,
            '≥' | '≳' | '⩾' | '≧' => Self::AT_LEAST,
            '≈' => Self::ABOUT,
            '¹' | '²' | '³' | '⁴'..='⁻' => Self::SUPERSCRIPT,
            '√' => Self::RADICAL,
            '±' => Self::PLUS_MINUS,
            '¼'..='¾' | '⅐'..='⅞' => Self::FRACTION,
            '∞' => Self::INFINITY,
            '\u{80}'..='\u{9f}' | '\u{fffd}' => Self::OTHER,
            _ => Self::WORD,
        }
    }
}

/// The class of each ASCII character. Those that may start an escape have to be decoded, and so are listed as other.
static BY_FIRST_BYTE: [Class; 128] = {
    let (mut classes, mut byte) = ([Class::OTHER; 128], 0);
    while byte < 128 {
        classes[byte as usize] = Class::of_ascii(byte);
        byte += 1;
    }
    classes
};

/// Characters as LaTeX, HTML and keyboards spell them. The first that fits is taken.
#[rustfmt::skip]
const ESCAPES: [(&str, char); 34] = [
    ("\\cdot", '·'), ("\\times", '×'), ("\\pm", '±'), ("$\\pm$", '±'), ("\\,", ' '), ("\\;", ' '), ("\\ ", ' '), ("\\%", '%'),
    ("\\mu ", 'µ'), ("\\mu", 'µ'), ("\\Omega", 'Ω'), ("&middot;", '·'), ("&sdot;", '·'), ("&times;", '×'), ("&minus;", '−'),
    ("&nbsp;", ' '), ("&thinsp;", ' '), ("&plusmn;", '±'), ("&pm;", '±'), ("&#xB1;", '±'), ("&#xb1;", '±'), ("&#177;", '±'),
    ("&radic;", '√'), ("&sup2;", '²'), ("&sup3;", '³'), ("&deg;", '°'), ("&micro;", 'µ'), ("&mu;", 'µ'), ("&Omega;", 'Ω'),
    ("<u>+</u>", '±'), ("<sup>", '^'), ("</sup>", '\u{fffd}'), ("<=", '≤'), (">=", '≥'),
];

/// The character that `text` starts with, or that the escape there stands for, and its length in bytes.
#[inline(never)]
pub(crate) fn first_character(text: &str) -> Option<(char, usize)> {
    if let [b'\\' | b'&' | b'<' | b'>', ..] | [b'$', b'\\', ..] = text.as_bytes()
        && let Some((escape, character)) = ESCAPES.iter().find(|(escape, _)| text.starts_with(escape))
    {
        return Some((*character, escape.len()));
    }
    text.chars().next().map(|character| (character, character.len_utf8()))
}

/// The class of the character at the byte `at`, if it is one byte long and starts no escape.
#[inline(always)]
pub(super) fn ascii_class_at(bytes: &[u8], at: usize) -> Option<Class> {
    bytes.get(at).map_or(Some(Class::END), |byte| {
        BY_FIRST_BYTE.get(usize::from(*byte)).copied().filter(|class| *class != Class::OTHER)
    })
}

/// The class and the length of the character at the byte `at`.
#[inline]
pub(super) fn class_at(text: &str, at: usize) -> (Class, usize) {
    #[inline(never)]
    fn decode(text: &str, at: usize) -> (Class, usize) {
        text.get(at..).and_then(first_character).map_or((Class::END, 0), |(character, len)| (Class::of(character), len))
    }
    ascii_class_at(text.as_bytes(), at)
        .map_or_else(|| decode(text, at), |class| (class, usize::from(class != Class::END)))
}

/// Whether `text` starts with a character that can be part of a word.
pub(crate) fn starts_with_letter(text: &str) -> bool {
    class_at(text, 0).0 == Class::WORD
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
