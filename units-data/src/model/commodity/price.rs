//! Two marks in one code: a currency, and what it is paid for. `EUR/t CO2` and `USD/EUR` are such *prices*.
//!
//! This is a stored format: `docs/formats.md` describes it and golden tests pin it. From the top, a code holds:
//!
//! | Bits | Meaning |
//! |---|---|
//! | 8 + 3 | the currency's place in its list: one of the [`TOP_BYTES`] for each eight currencies, then which of the eight |
//! | 1 | whether the other mark is in the denominator |
//! | 20 | the *short code* of the other mark |
//!
//! Twenty bits cannot hold every mark. They hold some exactly, so that dividing by the currency gives the other mark
//! back.

use super::generated::{CURRENCIES, GOODS};
use super::layout::OWN;
use super::mark::Commodity;
use super::name::{spelled_name, spelling_code};
use super::package::{Standard, package_named_after, package_namesake, parse_code};

/// The top bytes that no other layout uses.
const TOP_BYTES: [u32; 24] = [
    0x42, 0x43, 0x44, 0x45, 0x47, 0x48, 0x49, 0x4a, 0x4b, 0x4c, 0x4e, 0x4f, 0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56,
    0x57, 0x58, 0x59, 0x5a, 0x5b,
];
const CURRENCY_SHIFT: u32 = 21;
const OTHER_IS_BELOW: u32 = 1 << 20;

// Where each range of short codes starts. Those below the first are the first of a user's own codes.
const SHORT_NAMES: u32 = 0x0_8000;
const PACKAGES: u32 = 0xd_8000;
const LISTED_CURRENCIES: u32 = 0xf_e000;
const LISTED_GOODS: u32 = 0xf_e100;
const SHORT_CODES: u32 = 1 << 20;

/// The digits that a text is counted in. A short name has the first 32, which serve formulas such as `CH4` and `SF6`.
const DIGITS: &[u8; 37] = b" ABCDEFGHIJKLMNOPQRSTUVWXYZ2345601789";
const NAME_RADIX: u32 = 32;
const PACKAGE_RADIX: u32 = 37;
const PACKAGES_PER_STANDARD: u32 = PACKAGE_RADIX.pow(3);

const _: () = assert!(CURRENCIES.len() <= 8 * TOP_BYTES.len() && GOODS.len() as u32 <= SHORT_CODES - LISTED_GOODS);

impl Commodity {
    /// The currency and the other mark of a price, each on its side of the fraction. `None` for a single mark.
    ///
    /// Of two currencies, the one that stands earlier in the list of ISO 4217 codes comes first.
    ///
    /// ```
    /// use units::{Commodity, unit};
    ///
    /// let (currency, other) = unit!("EUR/t CO2").commodity().price_parts().unwrap();
    /// assert_eq!(currency.currency_code(), Some("EUR"));
    /// assert_eq!(other, Commodity::from_name("CO2").inv());
    /// ```
    #[inline]
    pub const fn price_parts(self) -> Option<(Self, Self)> {
        if matches!(self.upright().0 >> 24, 0x42..=0x5b) { parts_of(self) } else { None }
    }

    /// The two marks of a price, or else this mark and none.
    #[doc(hidden)]
    pub const fn one_or_two(self) -> (Self, Self) {
        match self.price_parts() {
            Some(parts) => parts,
            None => (self, Self::NONE),
        }
    }

    /// Whether this holds a currency, alone or in a price.
    #[doc(hidden)]
    pub const fn has_currency(self) -> bool {
        self.one_or_two().0.is_currency()
    }
}

/// Whether ISO 4217 lists `mark`. The grammar asks here, so that firmware links one list of currencies and not two.
pub(crate) fn is_listed_currency(mark: Commodity) -> bool {
    CURRENCIES.contains(&mark.0)
}

/// The code that holds both marks, which may come in either order, if there is one.
pub(super) const fn join(first: Commodity, second: Commodity) -> Option<Commodity> {
    let places = (position(&CURRENCIES, first.upright().0), position(&CURRENCIES, second.upright().0));
    let (place, currency, other) = match places {
        (Some(place), None) => (place, first, second),
        (Some(place), Some(later)) if place < later => (place, first, second),
        (earlier, Some(place)) if !matches!(earlier, Some(same) if same == place) => (place, second, first),
        _ => return None,
    };
    let Some(short) = short_code(other.upright()) else { return None };
    let side = if currency.is_inverse() == other.is_inverse() { 0 } else { OTHER_IS_BELOW };
    let price = Commodity(TOP_BYTES[place as usize / 8] << 24 | (place % 8) << CURRENCY_SHIFT | side | short);
    Some(if currency.is_inverse() { price.inv() } else { price })
}

#[inline(never)]
const fn parts_of(price: Commodity) -> Option<(Commodity, Commodity)> {
    let code = price.upright().0;
    let Some(group) = position(&TOP_BYTES, code >> 24) else { return None };
    let place = 8 * group + (code >> CURRENCY_SHIFT) % 8;
    let (Some(currency), Some(other)) = (listed(&CURRENCIES, place), from_short_code(code % SHORT_CODES)) else {
        return None;
    };
    let other = if code & OTHER_IS_BELOW == 0 { other } else { other.inv() };
    let (currency, other) = if price.is_inverse() { (currency.inv(), other.inv()) } else { (currency, other) };
    // A price has one code. Any other pattern that spells the same two marks is no price, or equal units would differ.
    match join(currency, other) {
        Some(joined) if joined.0 == price.0 => Some((currency, other)),
        _ => None,
    }
}

/// The twenty bits for `mark`, which is in the numerator.
const fn short_code(mark: Commodity) -> Option<u32> {
    let short = if mark.0.wrapping_sub(OWN) < SHORT_NAMES {
        mark.0 - OWN
    } else if let Some([a, b, c, d, b' ']) = spelled_name(mark)
        && a.is_ascii_alphabetic()
        && let Some(number) = number_of(&[a, b, c, d], NAME_RADIX)
    {
        number
    } else if let Some(package) = package_namesake(mark)
        && let Some(number) = number_of(&package.characters, PACKAGE_RADIX)
    {
        PACKAGES + (package.standard() as u32 - 1) * PACKAGES_PER_STANDARD + number
    } else if let Some(place) = position(&CURRENCIES, mark.0) {
        LISTED_CURRENCIES + place
    } else if let Some(place) = position(&GOODS, mark.0) {
        LISTED_GOODS + place
    } else {
        return None;
    };
    // `from_code` can make a mark that only looks like a name, such as `OIL` in the layout for formulas.
    match from_short_code(short) {
        Some(again) if again.0 == mark.0 => Some(short),
        _ => None,
    }
}

const fn from_short_code(short: u32) -> Option<Commodity> {
    match short {
        ..SHORT_NAMES => Some(Commodity(OWN + short)),
        SHORT_NAMES..PACKAGES => Some(Commodity(spelling_code(&text_of::<4>(short, NAME_RADIX)))),
        PACKAGES..LISTED_CURRENCIES => {
            let characters = text_of::<3>(short - PACKAGES, PACKAGE_RADIX);
            let standard = ((short - PACKAGES) / PACKAGES_PER_STANDARD) as usize;
            if standard < Standard::LIST.len()
                && let Some(code) = parse_code(Standard::LIST[standard], characters.trim_ascii_end())
            {
                return Some(package_named_after(code));
            }
            None
        }
        LISTED_CURRENCIES..LISTED_GOODS => listed(&CURRENCIES, short - LISTED_CURRENCIES),
        LISTED_GOODS.. => listed(&GOODS, short - LISTED_GOODS),
    }
}

/// `text` as a number in the first `radix` of the [`DIGITS`].
const fn number_of(mut text: &[u8], radix: u32) -> Option<u32> {
    let mut number = 0;
    while let [character, rest @ ..] = text {
        let mut digit = 0;
        while digit < radix && DIGITS[digit as usize] != character.to_ascii_uppercase() {
            digit += 1;
        }
        if digit == radix {
            return None;
        }
        number = number * radix + digit;
        text = rest;
    }
    Some(number)
}

/// The last `LENGTH` digits of `number`.
const fn text_of<const LENGTH: usize>(mut number: u32, radix: u32) -> [u8; LENGTH] {
    let mut text = [b' '; LENGTH];
    let mut end = LENGTH;
    while end > 0 {
        end -= 1;
        text[end] = DIGITS[(number % radix) as usize];
        number /= radix;
    }
    text
}

const fn position(list: &[u32], code: u32) -> Option<u32> {
    let mut place = 0;
    while place < list.len() && list[place] != code {
        place += 1;
    }
    if place < list.len() { Some(place as u32) } else { None }
}

const fn listed(list: &[u32], place: u32) -> Option<Commodity> {
    if (place as usize) < list.len() { Some(Commodity(list[place as usize])) } else { None }
}
