//! Lines of text from bytes as people save them: UTF-8, UTF-16 or Windows-1252, with any kind of line end.
//!
//! Sheets, batches and files of definitions are all decoded here.

use alloc::{borrow::Cow, vec::Vec};
use core::mem;

/// How many bytes at most are looked at to tell UTF-16 that has no byte order mark.
const SAMPLE: usize = 1024;

/// The most bytes that are kept of one line by default: room for two strings of the longest length, and for padding.
pub const LONGEST_LINE: usize = 8192;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

/// Bytes 0x80 to 0x9F of Windows-1252 (WHATWG Encoding Standard). All the others are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// One line, without its line end.
#[derive(Clone, Copy, Debug)]
pub struct DecodedLine<'a> {
    /// The characters of the line.
    pub text: &'a str,
    /// Whether `text` is only the start of a line that is too long.
    pub is_cut: bool,
    /// Whether it was taken for Windows-1252 only because it is not Unicode, or has bytes that its encoding lacks.
    pub is_guess: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    /// UTF-8, or Windows-1252 for a line that is not valid UTF-8.
    Bytes,
    Utf16Le,
    Utf16Be,
}

impl Encoding {
    fn detect(sample: &[u8]) -> Self {
        match sample {
            [0xff, 0xfe, ..] => Self::Utf16Le,
            [0xfe, 0xff, ..] => Self::Utf16Be,
            _ if Self::Utf16Le.fits(sample) => Self::Utf16Le,
            _ if Self::Utf16Be.fits(sample) => Self::Utf16Be,
            _ => Self::Bytes,
        }
    }

    /// Whether `sample`, read in pairs, is mostly ASCII or has its line feeds whole. A stray zero byte gives neither.
    fn fits(self, sample: &[u8]) -> bool {
        let (pairs, _) = sample.as_chunks::<2>();
        let units = pairs.iter().map(|&pair| self.code_unit(pair));
        let ascii = units.clone().filter(|unit| (1..0x80).contains(unit)).count();
        let whole_feeds = units.filter(|&unit| unit == u16::from(b'\n')).count();
        let all_feeds = sample.iter().filter(|&&byte| byte == b'\n').count();
        ascii >= 2 && (2 * ascii > pairs.len() || 2 * whole_feeds > all_feeds)
    }

    fn code_unit(self, pair: [u8; 2]) -> u16 {
        if self == Self::Utf16Be { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) }
    }
}

/// Cuts a stream into lines in constant memory, and hands each on as soon as its end has arrived.
#[derive(Debug)]
pub struct LineDecoder {
    /// The most bytes that are kept of one line.
    limit: usize,
    /// The encoding that the user has named, unless a byte order mark says otherwise.
    #[cfg(feature = "sheet")]
    named: Option<&'static encoding_rs::Encoding>,
    encoding: Option<Encoding>,
    /// The start of the stream, until the encoding is known.
    sample: Vec<u8>,
    /// The first byte of a UTF-16 code unit whose second is still to come.
    odd_byte: Option<u8>,
    /// The first half of a surrogate pair.
    surrogate: Option<u16>,
    /// How many carriage returns came last.
    returns: usize,
    line: Vec<u8>,
    is_cut: bool,
}

impl Default for LineDecoder {
    fn default() -> Self {
        Self::with_limit(LONGEST_LINE)
    }
}

impl LineDecoder {
    /// A decoder that keeps at most `limit` bytes of one line.
    pub fn with_limit(limit: usize) -> Self {
        Self {
            limit,
            #[cfg(feature = "sheet")]
            named: None,
            encoding: None,
            sample: Vec::new(),
            odd_byte: None,
            surrogate: None,
            returns: 0,
            line: Vec::new(),
            is_cut: false,
        }
    }

    /// The same for the encoding with this `label`, such as `windows-1251`, if there is one.
    #[cfg(feature = "sheet")]
    pub fn with_encoding(self, label: &str) -> Option<Self> {
        Some(Self { named: Some(encoding_rs::Encoding::for_label(label.as_bytes())?), ..self })
    }

    /// Takes the next bytes of the stream, and calls `emit` with each line that they complete.
    pub fn push(&mut self, bytes: &[u8], emit: &mut impl FnMut(DecodedLine<'_>)) {
        if let Some(encoding) = self.encoding {
            return self.decode(encoding, bytes, emit);
        }
        let (head, rest) = bytes.split_at(bytes.len().min(SAMPLE - self.sample.len()));
        self.sample.extend_from_slice(head);
        // Waiting for a full sample would keep a caller at the other end of a pipe from its first answer.
        if self.sample.len() == SAMPLE || head.contains(&b'\n') || head.contains(&b'\r') {
            let encoding = self.settle_encoding(emit);
            self.decode(encoding, rest, emit);
        }
    }

    /// Ends the stream, and calls `emit` with a last line that has no line end.
    pub fn finish(mut self, emit: &mut impl FnMut(DecodedLine<'_>)) {
        if self.encoding.is_none() {
            self.settle_encoding(emit);
        }
        if self.odd_byte.is_some() || self.surrogate.is_some() {
            self.put_char(char::REPLACEMENT_CHARACTER, emit);
        }
        self.end_returns(emit);
        // Neither a byte order mark nor the end-of-file byte of DOS makes a line.
        if !matches!(self.line[..], [] | [0xef, 0xbb, 0xbf] | [0x1a]) {
            self.end_line(emit);
        }
    }

    fn settle_encoding(&mut self, emit: &mut impl FnMut(DecodedLine<'_>)) -> Encoding {
        let sample = mem::take(&mut self.sample);
        let encoding = *self.encoding.insert(Encoding::detect(&sample));
        // The order of the bytes in UTF-16 is plain to see, so its name adds nothing.
        #[cfg(feature = "sheet")]
        self.named.take_if(|_| encoding != Encoding::Bytes || sample.starts_with(BYTE_ORDER_MARK));
        self.decode(encoding, &sample, emit);
        encoding
    }

    fn decode(&mut self, encoding: Encoding, bytes: &[u8], emit: &mut impl FnMut(DecodedLine<'_>)) {
        if encoding == Encoding::Bytes {
            return self.put_bytes(bytes, emit);
        }
        for &byte in bytes {
            if let Some(first) = self.odd_byte.take() {
                self.put_code_unit(encoding.code_unit([first, byte]), emit);
            } else {
                self.odd_byte = Some(byte);
            }
        }
    }

    fn put_code_unit(&mut self, unit: u16, emit: &mut impl FnMut(DecodedLine<'_>)) {
        let starts_pair = (0xd800..0xdc00).contains(&unit);
        let earlier = mem::replace(&mut self.surrogate, starts_pair.then_some(unit));
        for decoded in char::decode_utf16(earlier.into_iter().chain((!starts_pair).then_some(unit))) {
            self.put_char(decoded.unwrap_or(char::REPLACEMENT_CHARACTER), emit);
        }
    }

    fn put_char(&mut self, character: char, emit: &mut impl FnMut(DecodedLine<'_>)) {
        self.put_bytes(character.encode_utf8(&mut [0; 4]).as_bytes(), emit);
    }

    fn put_bytes(&mut self, bytes: &[u8], emit: &mut impl FnMut(DecodedLine<'_>)) {
        for piece in bytes.split_inclusive(|byte| matches!(byte, b'\r' | b'\n')) {
            let (text, end) = match piece {
                [text @ .., end @ (b'\r' | b'\n')] => (text, Some(end)),
                text => (text, None),
            };
            if !text.is_empty() {
                self.end_returns(emit);
                let room = self.limit - self.line.len();
                self.line.extend_from_slice(&text[..text.len().min(room)]);
                self.is_cut |= text.len() > room;
            }
            match end {
                Some(b'\r') => {
                    if self.returns == 0 {
                        self.end_line(emit);
                    }
                    self.returns = self.returns.saturating_add(1);
                }
                // CR CR LF is one line end too: it is what a second conversion to CR LF leaves.
                Some(_) if self.returns > 0 => self.returns = 0,
                Some(_) => self.end_line(emit),
                None => {}
            }
        }
    }

    /// Closes a run of carriage returns that no line feed followed: each after the first ended an empty line.
    fn end_returns(&mut self, emit: &mut impl FnMut(DecodedLine<'_>)) {
        for _ in 1..mem::take(&mut self.returns) {
            self.end_line(emit);
        }
    }

    fn end_line(&mut self, emit: &mut impl FnMut(DecodedLine<'_>)) {
        let is_cut = mem::take(&mut self.is_cut);
        // Files that were joined together have a byte order mark on more than their first line.
        let (text, is_guess) = self.text_of(self.line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(&self.line));
        emit(DecodedLine { text: &text, is_cut, is_guess });
        self.line.clear();
    }

    /// The characters of a line, and whether they are a guess.
    fn text_of<'a>(&self, bytes: &'a [u8]) -> (Cow<'a, str>, bool) {
        #[cfg(feature = "sheet")]
        if let Some(named) = self.named {
            return named.decode_without_bom_handling(bytes);
        }
        match str::from_utf8(bytes) {
            Ok(text) => {
                (text.into(), self.encoding != Some(Encoding::Bytes) && text.contains(char::REPLACEMENT_CHARACTER))
            }
            Err(_) => (bytes.iter().copied().map(from_windows_1252).collect(), true),
        }
    }
}

fn from_windows_1252(byte: u8) -> char {
    WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(char::from(byte))
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::{borrow::ToOwned, string::String, vec};

    /// The lines of `bytes`, which must not depend on whether they arrive at once or one by one.
    fn lines(bytes: &[u8]) -> Vec<String> {
        let [whole, single] = [usize::MAX, 1].map(|size| {
            let (mut decoder, mut lines) = (LineDecoder::default(), Vec::new());
            let mut emit = |line: DecodedLine<'_>| lines.push(if line.is_cut { "cut" } else { line.text }.to_owned());
            bytes.chunks(size).for_each(|chunk| decoder.push(chunk, &mut emit));
            decoder.finish(&mut emit);
            lines
        });
        assert_eq!(whole, single);
        whole
    }

    #[test]
    fn utf16_reads_in_either_order_with_or_without_a_mark() {
        for mark in ["", "\u{feff}"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let text = [mark, "托盘 = 5 µm\r\n上 𝛀\r\n"].concat();
                assert_eq!(lines(&text.encode_utf16().flat_map(order).collect::<Vec<_>>()), ["托盘 = 5 µm", "上 𝛀"]);
            }
        }
    }

    #[test]
    fn broken_utf16_spoils_only_its_own_line() {
        assert_eq!(lines(b"\xff\xfe\x00\xd8\n\0m\0\n\0s"), ["\u{fffd}", "m", "\u{fffd}"]);
    }

    #[test]
    fn a_stray_zero_byte_is_not_utf16() {
        assert_eq!(lines(b"10 m\0\tft\n1 m\tft\n"), ["10 m\0\tft", "1 m\tft"]);
    }

    #[test]
    fn each_line_is_utf8_or_else_windows_1252() {
        assert_eq!(lines(b"\xef\xbb\xbf\xc2\xb5m\n\x80/\xb5m \x96 \x89\x9f\n"), ["µm", "€/µm – ‰Ÿ"]);
    }

    #[test]
    fn every_line_end_counts_once() {
        assert_eq!(lines(b"a\r\nb\rc\r\r\nd\n\ne\r\rf"), ["a", "b", "c", "d", "", "e", "", "f"]);
        assert_eq!(lines(b"a\r\n\x1a"), ["a"]);
        assert_eq!(lines(b"\xef\xbb\xbf"), [""; 0]);
    }

    #[test]
    fn a_long_line_is_cut_and_the_next_is_whole() {
        assert_eq!(lines(&[&vec![b'm'; LONGEST_LINE + 1][..], b"\nft"].concat()), ["cut", "ft"]);
    }
}
