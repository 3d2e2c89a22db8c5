//! The ASCII and Unicode styles: `J/(mol*K)` and `J/(mol·K)`.

use core::fmt::{self, Write};

use units_data::model::dimension::Base;
use units_data::tables::conventional::Stem;
use units_data::tables::vocabulary::Prefix;

use super::form::{Form, Name, Part};
use super::number::Digits;

pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy)]
pub(super) struct Symbols {
    pub unicode: bool,
    pub comma: bool,
}

impl Symbols {
    pub fn write(self, out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
        let has_number = form.number != 1.0 || form.above().next().is_none();
        if has_number {
            Digits { comma: self.comma, ..Digits::default() }.write(out, form.number)?;
            form.write_braces(out, form.bare_mark)?;
        }
        for (index, part) in form.above().enumerate() {
            self.write_part(out, form, part, has_number || index > 0)?;
        }
        let below = form.below().count();
        if below > 0 {
            out.write_str(if below > 1 { "/(" } else { "/" })?;
        }
        for (index, part) in form.below().enumerate() {
            self.write_part(out, form, part, index > 0)?;
        }
        if below > 1 { out.write_str(")") } else { Ok(()) }
    }

    /// Writes the unit after a value: ` m`, ` (0.25*m)`, or the `°` of `45°`.
    pub fn write_after_value(self, out: &mut dyn Write, form: &Form<'_>) -> fmt::Result {
        let is_raised = matches!(form.parts(), [part @ Part { prefix: Prefix::NONE, halves: 2, .. }]
            if self.unicode && has_angle_sign(part));
        let [open, close] = match form.number {
            _ if form.is_one() => return Ok(()),
            1.0 => [if is_raised { "" } else { " " }, ""],
            _ => [" (", ")"],
        };
        out.write_str(open)?;
        self.write(out, form)?;
        out.write_str(close)
    }

    fn write_part(self, out: &mut dyn Write, form: &Form<'_>, part: &Part<'_>, follows: bool) -> fmt::Result {
        if follows {
            out.write_str(if self.unicode { "·" } else { "*" })?;
        }
        let halves = part.halves.unsigned_abs();
        if halves == 1 {
            out.write_str(if self.unicode { "√" } else { "sqrt(" })?;
        }
        // A count of cells is written `{cells}` alone. After a number or a factor it needs `count`, or the braces would
        // be read as part of that.
        if part.mark.is_none() || follows || halves != 2 || !part.is(Base::Count) || part.prefix != Prefix::NONE {
            part.write_symbol(out, self.unicode && (part.prefix == Prefix::NONE || !has_angle_sign(part)))?;
        }
        match halves {
            1 if !self.unicode => out.write_str(")"),
            1 | 2 => Ok(()),
            _ if halves % 2 == 1 => write!(out, "^({halves}/2)"),
            _ if self.unicode => write_superscript(out, halves / 2),
            4 => out.write_str("^2"),
            6 => out.write_str("^3"),
            _ => write!(out, "^{}", halves / 2),
        }?;
        form.write_braces(out, part.mark)
    }
}

fn has_angle_sign(part: &Part<'_>) -> bool {
    matches!(part.name, Name::Listed(stem) if is_angle_sign(stem))
}

/// Whether the Unicode symbol is one that stands close to its number and takes no prefix.
pub(super) const fn is_angle_sign(stem: Stem) -> bool {
    // A `const fn` cannot compare strings, so these are the bytes of `°`, `′` and `″`.
    matches!(stem.unicode().as_bytes(), b"\xc2\xb0" | b"\xe2\x80\xb2" | b"\xe2\x80\xb3")
}

fn write_superscript(out: &mut dyn Write, power: u16) -> fmt::Result {
    if power >= 10 {
        write_superscript(out, power / 10)?;
    }
    out.write_char(SUPERSCRIPTS[usize::from(power % 10)])
}
