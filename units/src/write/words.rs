//! The style of words: `microwatts per square centimeter`.

use core::fmt::{self, Write};

use units_data::model::commodity::Commodity;
use units_data::model::dimension::{Base, Power, UnitData};
use units_data::tables::conventional::Stem;
use units_data::tables::labels::{self, Label};

use super::buffer::Buffer;
use super::form::{Form, Name, Part};
use super::number::Digits;

#[derive(Clone, Copy)]
pub(super) struct Words {
    pub plural: bool,
    /// Keeps words apart that would be read as one name: `foot times pound`, and `meter{water}`.
    pub guarded: bool,
    pub comma: bool,
}

pub(super) fn label(stem: Stem) -> &'static Label {
    &labels::all()[usize::from(stem.0)]
}

impl Words {
    pub fn write(self, out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
        let has_number = form.number != 1.0 || form.parts().is_empty();
        if has_number {
            Digits { comma: self.comma, ..Digits::default() }.write(out, form.number)?;
            form.write_braces(out, form.bare_mark)?;
        }
        let above = form.above().count();
        for (index, part) in form.above().enumerate() {
            if has_number || index > 0 {
                out.write_str(if self.guarded { " times " } else { " " })?;
            }
            self.write_part(out, form, part, self.plural && index + 1 == above)?;
        }
        for (index, part) in form.below().enumerate() {
            out.write_str(match index {
                0 if !has_number && above == 0 => "per ",
                1.. if !self.guarded => " ",
                _ => " per ",
            })?;
            self.write_part(out, form, part, false)?;
        }
        Ok(())
    }

    fn write_part(self, out: &mut dyn Write, form: &Form<'_>, part: &Part<'_>, plural: bool) -> fmt::Result {
        let is_length = matches!(part.name, Name::Listed(stem) if stem.data() == UnitData::from_base(Base::Meter));
        let power = Power::from_halves(part.halves.abs().into());
        let (before, after) = match power.halves() {
            1 => ("square root ", Some("")),
            2 => ("", Some("")),
            4 if is_length => ("square ", Some("")),
            6 if is_length => ("cubic ", Some("")),
            4 => ("", Some(" squared")),
            6 => ("", Some(" cubed")),
            8 => ("", Some(" to the fourth power")),
            _ => ("", None),
        };
        out.write_str(before)?;
        write_name(out, part, plural)?;
        match after {
            Some(after) => out.write_str(after)?,
            None => write!(
                Digits { comma: self.comma, ..Digits::default() }.with_decimal_mark(out),
                " to the power {power}"
            )?,
        }
        if !self.guarded && !part.mark.is_none() && is_in_words(form, part.mark) {
            out.write_str(" of ")?;
            return form.write_mark(out, part.mark);
        }
        form.write_braces(out, part.mark)
    }
}

fn write_name(out: &mut dyn Write, part: &Part<'_>, plural: bool) -> fmt::Result {
    match part.name {
        Name::Listed(stem) => {
            let name = if plural { label(stem).plural } else { label(stem).name };
            // The SI drops a vowel in these two.
            let prefix = match (part.prefix.name(), label(stem).name) {
                ("kilo", "ohm") => "kil",
                ("mega", "ohm") => "meg",
                (prefix, _) => prefix,
            };
            write!(out, "{prefix}{name}")
        }
        Name::User(name) if plural && takes_s(name) => write!(out, "{name}s"),
        _ => part.write_symbol(out, false),
    }
}

/// Whether a user's name looks like a noun with a regular plural, and not like a symbol.
fn takes_s(name: &str) -> bool {
    name.len() > 3 && name.bytes().all(is_lower_or_space) && !name.ends_with(['s', 'x', 'z', 'h', 'y'])
}

fn is_lower_or_space(byte: u8) -> bool {
    byte.is_ascii_lowercase() || byte == b' '
}

fn is_in_words(form: &Form<'_>, mark: Commodity) -> bool {
    Buffer::<64>::of(|out| form.write_mark(out, mark)).is_some_and(|name| name.as_str().bytes().all(is_lower_or_space))
}
