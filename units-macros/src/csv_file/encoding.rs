//! A file's bytes as text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub const ADVICE: &str = "the file is not in Unicode: save it so, or add `encoding = \"windows-1252\"` or the like";

pub struct Decoded {
    pub text: String,
    /// Whether it was taken for Windows-1252 only because it is not Unicode. The signs in units, such as ° and µ, are
    /// safe to read so, since the grammar refuses what another code page makes of them. Names are not.
    pub is_guess: bool,
}

/// Decodes `bytes` by their byte-order mark, or else by the caller's `label`, or else by their look.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded, String> {
    let named = |label: &str| Encoding::for_label(label.as_bytes()).ok_or(format!("`{label}` is not a known encoding"));
    let known = match (Encoding::for_bom(bytes), label.map(named).transpose()?) {
        (Some((encoding, _)), _) | (None, Some(encoding)) => Some(encoding),
        (None, None) => unicode_without_bom(bytes),
    };
    let (text, encoding, has_errors) = known.unwrap_or(WINDOWS_1252).decode(bytes);
    if has_errors || text.contains('\0') {
        return Err(format!("this is not text in {}; save it as CSV in UTF-8", encoding.name()));
    }
    // One kind of line end makes lines easy to count. Old programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a').replace("\r\n", "\n").replace('\r', "\n");
    Ok(Decoded { text, is_guess: known.is_none() })
}

/// `text` with the full-width digits and brackets of East Asian keyboards as ASCII.
pub fn narrowed(text: &str) -> String {
    /// Unicode has the full-width forms in the order of ASCII, this much further on.
    const DISTANCE: u32 = '！' as u32 - '!' as u32;
    let narrow =
        |letter| if ('！'..='～').contains(&letter) { char::from((letter as u32 - DISTANCE) as u8) } else { letter };
    text.chars().map(narrow).collect()
}

fn unicode_without_bom(bytes: &[u8]) -> Option<&'static Encoding> {
    // In UTF-16 a line end or a digit has a zero byte, which comes second in the little-endian form.
    let zeros_from = |start| bytes.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    if bytes.contains(&0) {
        Some(if zeros_from(1) > zeros_from(0) { UTF_16LE } else { UTF_16BE })
    } else {
        str::from_utf8(bytes).is_ok().then_some(UTF_8)
    }
}
