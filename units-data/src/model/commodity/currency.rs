//! The currencies of ISO 4217.

use super::Commodity;
use super::layout::CURRENCY;

/// The codes in Debian's iso-codes 4.15 and in the Python package `pycountry` 26.2.16, which adds XAD, XCG and ZWG. In
/// order, each followed by a space.
///
/// A code stays here when its currency is withdrawn, because old records still hold it.
const CODES: &str = "\
    AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD BTN BWP BYN BZD \
    CAD CDF CHE CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP \
    GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW \
    KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD \
    NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE \
    SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW UZS VED \
    VES VND VUV WST XAD XAF XAG XAU XBA XBB XBC XBD XCD XCG XDR XOF XPD XPF XPT XSU XTS XUA XXX YER ZAR ZMW \
    ZWG ZWL ";

/// The mark of the currency with this three-letter code, whether or not ISO 4217 lists it.
pub const fn currency_mark(code: [u8; 3]) -> Commodity {
    Commodity(CURRENCY | u32::from_be_bytes([0, code[0], code[1], code[2]]))
}

/// The mark of the currency that ISO 4217 lists under `code`, which is in capitals.
#[inline]
pub fn currency(code: &[u8]) -> Option<Commodity> {
    let &[a @ b'A'..=b'Z', b @ b'A'..=b'Z', c @ b'A'..=b'Z'] = code else { return None };
    listed([a, b, c]).map(|_| currency_mark([a, b, c]))
}

/// The ISO 4217 code of `mark`, if it is a listed currency in the numerator.
pub fn currency_code(mark: Commodity) -> Option<&'static str> {
    let [_, a, b, c] = mark.0.to_be_bytes();
    if mark == currency_mark([a, b, c]) { listed([a, b, c]) } else { None }
}

/// Every listed code, in alphabetical order.
pub fn currency_codes() -> impl Iterator<Item = &'static str> {
    CODES.split_terminator(' ')
}

fn listed([a, b, c]: [u8; 3]) -> Option<&'static str> {
    let (entries, _) = CODES.as_bytes().as_chunks::<4>();
    let key = u32::from_be_bytes([a, b, c, b' ']);
    let index = entries.binary_search_by_key(&key, |entry| u32::from_be_bytes(*entry)).ok()?;
    CODES.get(4 * index..4 * index + 3)
}
