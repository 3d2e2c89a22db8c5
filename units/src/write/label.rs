//! Labels: the text after a typed value's number, worked out by the compiler so that printing links no table.

use core::fmt::{self, Formatter, Write};

use units_data::model::dimension::UnitData;
use units_data::tables::conventional::Term;
use units_data::tables::vocabulary::Prefix;

use super::buffer::Buffer;
use super::named::named;
use super::number::Digits;
use super::pad::{Length, Padding, fill, length_of, padded};
use super::symbols::{SUPERSCRIPTS, is_angle_sign};

/// Room for any label, or for the symbol of a user's base.
pub(crate) type LabelText = Buffer<64>;

/// What follows the number of a typed value, space included, if its unit has a name or a convention.
///
/// It is what [`Symbols`](super::symbols::Symbols) writes, which a `const fn` cannot call. A test holds the two together.
pub(crate) const fn label(size: f64, data: UnitData, unicode: bool) -> Option<LabelText> {
    let Some(terms) = named(size, data) else { return None };
    let mut text = LabelText::EMPTY;
    match terms.as_slice() {
        [] => {}
        [Term { stem, prefix: Prefix::NONE, halves: 2 }] if unicode && is_angle_sign(*stem) => {
            text.push(stem.unicode());
        }
        terms => push_fraction(&mut text, terms, unicode),
    }
    Some(text)
}

const fn push_fraction(text: &mut LabelText, terms: &[Term], unicode: bool) {
    let (above, count_above) = product(terms, 1, unicode);
    let (below, count_below) = product(terms, -1, unicode);
    let [open, close] = match count_below {
        0 => ["", ""],
        1 => ["/", ""],
        _ => ["/(", ")"],
    };
    text.push(" ");
    text.push(if count_above == 0 { "1" } else { above.as_str() });
    text.push(open);
    text.push(below.as_str());
    text.push(close);
}

/// The terms whose power has this `sign`, and how many they are.
const fn product(mut terms: &[Term], sign: i16, unicode: bool) -> (LabelText, usize) {
    let mut text = LabelText::EMPTY;
    let mut count = 0;
    while let [term, rest @ ..] = terms {
        if term.halves.signum() == sign {
            if count > 0 {
                text.push(if unicode { "·" } else { "*" });
            }
            push_term(&mut text, *term, unicode);
            count += 1;
        }
        terms = rest;
    }
    (text, count)
}

const fn push_term(text: &mut LabelText, Term { stem, prefix, halves }: Term, unicode: bool) {
    let halves = halves.unsigned_abs() as u32;
    if halves == 1 {
        text.push(if unicode { "√" } else { "sqrt(" });
    }
    let is_unicode_symbol = unicode && (matches!(prefix, Prefix::NONE) || !is_angle_sign(stem));
    text.push(if is_unicode_symbol && matches!(prefix, Prefix::MICRO) { "µ" } else { prefix.symbol() });
    text.push(if is_unicode_symbol { stem.unicode() } else { stem.symbol() });
    match halves {
        1 if !unicode => text.push(")"),
        1 | 2 => {}
        _ if halves % 2 == 1 => {
            text.push("^(");
            text.push_number(halves);
            text.push("/2)");
        }
        // No convention has a power of two digits.
        _ if unicode => text.push(SUPERSCRIPTS[halves as usize / 2].encode_utf8(&mut [0; 4])),
        _ => {
            text.push("^");
            text.push_number(halves / 2);
        }
    }
}

/// Writes `value` as it writes itself, and then `label`. A width applies to the whole.
pub(crate) fn labelled(f: &mut Formatter<'_>, value: &dyn fmt::Display, label: &str) -> fmt::Result {
    let digits = Digits::of(f);
    padded(f, true, &|out| {
        digits.write_displayed(out, value)?;
        out.write_str(label)
    })
}

/// The same for a float, which is written as the value of a measurement is.
pub(crate) fn labelled_float(f: &mut Formatter<'_>, number: f64, label: &str) -> fmt::Result {
    let digits = Digits::of(f);
    padded(f, true, &|out| {
        digits.write(out, number)?;
        out.write_str(label)
    })
}

/// The same for an integer, in half the code, since `core` can put the zeros after its sign.
pub(crate) fn labelled_integer(f: &mut Formatter<'_>, integer: &dyn fmt::Display, label: &str) -> fmt::Result {
    let has_plus = f.sign_plus();
    let write = |out: &mut dyn Write, width: usize| match has_plus {
        true => write!(out, "{integer:+0width$}"),
        false => write!(out, "{integer:0width$}"),
    };
    let mut number = Length(0);
    if f.width().is_some() {
        write(&mut number, 0)?;
    }
    let Padding { before, zeros, after } = Padding::of(f, true, number.0 + length_of(label));
    fill(f, before)?;
    write(f, number.0 + zeros)?;
    f.write_str(label)?;
    fill(f, after)
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;

    use units_data::model::commodity::Commodity;
    use units_data::tables::conventional::Row;

    use super::*;
    use crate::unit::PreciseUnit;
    use crate::write::{ExtendedUnit, TypedNumber, number_with_unit};

    struct AtRunTime(PreciseUnit);

    impl fmt::Display for AtRunTime {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            number_with_unit(f, TypedNumber::Double(7.0), &ExtendedUnit { unit: self.0, own: None, left_out: 0 }, false)
        }
    }

    #[test]
    fn every_label_is_the_text_written_at_run_time() {
        let mut labels = 0;
        for row in Row::all() {
            for size in (-30..=30).map(|tens| row.size() * 10_f64.powi(tens)) {
                let value = AtRunTime(PreciseUnit::from_parts(size, row.data(), Commodity::NONE));
                let [Some(ascii), Some(unicode)] = [false, true].map(|unicode| label(size, row.data(), unicode)) else {
                    continue;
                };
                assert_eq!(format!("7{}", ascii.as_str()), format!("{value}"));
                assert_eq!(format!("7{}", unicode.as_str()), format!("{value:#}"));
                labels += 1;
            }
        }
        assert!(labels > 5 * Row::all().count(), "only {labels} units have a label");
    }
}
