//! From a code to a name that reads back.

use core::fmt::{self, Write};

use super::currency::currency_code;
use super::goods;
use crate::model::commodity::layout::{CONTROL, DETAIL_SHIFT};
use crate::model::commodity::{Commodity, package_namesake, spelled_name};

/// Writes a name that [`Commodity::from_name`] turns into the same code: `CXCOMM[n]` where there is no better one.
///
/// ```
/// use units::Commodity;
///
/// assert_eq!(Commodity::from_name("Natural_Gas").to_string(), "natural gas");
/// assert_eq!(Commodity::from_name("gold").inv().to_string(), "1/gold");
/// assert!(Commodity::from_name("unobtainium").to_string().starts_with("CXCOMM["));
/// ```
impl fmt::Display for Commodity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut name = NameBuffer::default();
        // Most bit patterns are not what reading their apparent name gives, so the name is tried before it is used.
        if write_name(*self, &mut name).is_err() || Self::from_name(name.as_str()) != *self {
            name = NameBuffer::default();
            write!(name, "CXCOMM[{}]", self.code())?;
        }
        f.pad(name.as_str())
    }
}

impl fmt::Debug for Commodity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.price_parts() {
            Some((currency, other)) => write!(f, "Commodity({currency}, {other})"),
            None if self.is_none() => f.write_str("Commodity::NONE"),
            None => write!(f, "Commodity({self})"),
        }
    }
}

/// Writes the name that the fields of `mark` suggest, which may be empty.
fn write_name(mark: Commodity, name: &mut NameBuffer) -> fmt::Result {
    if mark.is_inverse() {
        name.write_str("1/")?;
    }
    let mark = mark.upright();
    let code = mark.code();
    if let Some(good) = goods::name(code) {
        name.write_str(good)
    } else if let Some(currency) = currency_code(mark) {
        write!(name, "iso4217:{currency}")
    } else if let Some(namesake) = package_namesake(mark) {
        write!(name, "{namesake}")
    } else if let (Some(digits), 0) = (mark.harmonized_code(), code & CONTROL) {
        match code >> DETAIL_SHIFT {
            0 => write!(name, "hs:{digits:06}"),
            national => write!(name, "hs:{digits:06}{national:02}"),
        }
    } else if let Some(spelled) = spelled_name(mark) {
        name.write_str(str::from_utf8(spelled.trim_ascii_end()).or(Err(fmt::Error))?)
    } else {
        Ok(())
    }
}

/// Room for the longest name.
#[derive(Default)]
struct NameBuffer {
    bytes: [u8; 32],
    length: usize,
}

impl NameBuffer {
    fn as_str(&self) -> &str {
        self.bytes.get(..self.length).map(str::from_utf8).and_then(Result::ok).unwrap_or_default()
    }
}

impl Write for NameBuffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}
