//! The style of LaTeX's siunitx package: `\qty{10}{\kilo\gram\per\meter\cubed}`.

use core::fmt::{self, Write};

use units_data::model::dimension::Power;
use units_data::tables::vocabulary::Prefix;

use super::form::{Form, Name, Part};
use super::number::Digits;
use super::subject::Subject;
use super::uncertain::{Margin, Pair, Signs};

/// siunitx applies an exponent to the value and the uncertainty alike.
const SIGNS: Signs = Signs { plus_minus: " \\pm ", brackets: ["", ""] };

/// Writes what a `\qty` or a `\num` takes for its number.
type LatexNumber<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

pub(super) fn write(
    out: &mut dyn Write,
    subject: &Subject,
    form: &Form<'_>,
    digits: Digits,
    margin: Margin,
) -> fmt::Result {
    let write_alone = |out: &mut dyn Write, digits: Digits, number: f64| {
        write_value(out, form, Some(&|out| digits.write(out, number)))
    };
    let Some(value) = subject.value else { return write_value(out, form, None) };
    let Some(uncertainty) = subject.uncertainty else { return write_alone(out, digits, value) };
    if let Some(pair) = Pair::round(value, uncertainty, digits, margin) {
        return write_value(out, form, Some(&|out| pair.write(out, digits.plus, margin, &SIGNS)));
    }
    // Numbers that may each have an exponent of their own cannot share one argument.
    write_alone(out, digits, value)?;
    out.write_str(" \\ensuremath{\\pm} ")?;
    write_alone(out, Digits { plus: false, ..digits }, uncertainty)
}

fn write_value(out: &mut dyn Write, form: &Form<'_>, value: Option<LatexNumber<'_>>) -> fmt::Result {
    let own: LatexNumber<'_> = &|out| Digits::default().write(out, form.number);
    match value {
        Some(value) if form.number == 1.0 => write_quantity(out, form, value),
        Some(value) => {
            write_quantity(out, &Form::ONE, value)?;
            out.write_str(" \\ensuremath{\\times} ")?;
            write_quantity(out, form, own)
        }
        None if form.number != 1.0 || form.parts().is_empty() => write_quantity(out, form, own),
        None => write_unit(out, "\\unit", form),
    }
}

fn write_quantity(out: &mut dyn Write, form: &Form<'_>, number: LatexNumber<'_>) -> fmt::Result {
    out.write_str(if form.parts().is_empty() { "\\num{" } else { "\\qty{" })?;
    number(out)?;
    if form.parts().is_empty() { out.write_str("}") } else { write_unit(out, "}", form) }
}

/// siunitx formats a unit itself only if all of it is macros. Any other is given in its literal notation.
fn write_unit(out: &mut dyn Write, before: &str, form: &Form<'_>) -> fmt::Result {
    write!(out, "{before}{{")?;
    let in_macros = form.parts().iter().all(|part| macro_of(part).is_some());
    for (index, part) in form.above().chain(form.below()).enumerate() {
        if in_macros {
            write_macros(out, part)?;
        } else {
            out.write_str(if index > 0 { "." } else { "" })?;
            write_literal(out, part)?;
        }
        if !part.mark.is_none() {
            out.write_str("\\of{")?;
            form.write_mark(&mut Escaped(out), part.mark)?;
            out.write_str("}")?;
        }
    }
    out.write_str("}")
}

fn macro_of(part: &Part<'_>) -> Option<&'static str> {
    let Name::Listed(stem) = part.name else { return None };
    stem.codes().map(|codes| codes.siunitx).filter(|name| !name.is_empty())
}

fn write_macros(out: &mut dyn Write, part: &Part<'_>) -> fmt::Result {
    let per = if part.halves < 0 { "per" } else { "" };
    for name in [per, part.prefix.name(), macro_of(part).unwrap_or_default()] {
        if !name.is_empty() {
            write!(out, "\\{name}")?;
        }
    }
    match part.halves.abs() {
        2 => Ok(()),
        4 => out.write_str("\\squared"),
        6 => out.write_str("\\cubed"),
        halves => write!(out, "\\tothe{{{}}}", Power::from_halves(halves.into())),
    }
}

fn write_literal(out: &mut dyn Write, part: &Part<'_>) -> fmt::Result {
    part.write_symbol(&mut Escaped(out), has_latex_signs(part))?;
    match part.halves {
        2 => Ok(()),
        // A point would be taken for a product.
        halves if halves % 2 != 0 => write!(out, "^{{{halves}/2}}"),
        halves => write!(out, "^{{{}}}", halves / 2),
    }
}

/// Whether [`Escaped`] has a macro for each sign in the Unicode symbol.
fn has_latex_signs(part: &Part<'_>) -> bool {
    let Name::Listed(stem) = part.name else { return part.prefix == Prefix::MICRO };
    stem.unicode().chars().all(|sign| sign.is_ascii() || matches!(sign, '°' | 'Ω'))
}

/// Keeps text from being taken for LaTeX.
struct Escaped<'a>(&'a mut dyn Write);

impl Write for Escaped<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|sign| match sign {
            '$' | '%' | '&' | '#' | '_' | '{' | '}' => write!(self.0, "\\{sign}"),
            '\\' => self.0.write_str("\\text{\\textbackslash}"),
            '^' => self.0.write_str("\\text{\\textasciicircum}"),
            '~' => self.0.write_str("\\text{\\textasciitilde}"),
            'µ' => self.0.write_str("\\micro "),
            '°' => self.0.write_str("\\degree "),
            'Ω' => self.0.write_str("\\ohm "),
            _ if sign.is_whitespace() => self.0.write_char('~'),
            _ => self.0.write_char(sign),
        })
    }
}
