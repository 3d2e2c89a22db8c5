//! The notations that a unit can be written in.

use core::fmt;

/// A notation for units.
///
/// All but [`Latex`](Self::Latex) read back as an equal unit, except where the other program lacks a distinction:
/// UCUM's `{count}` is the number one, its `eq` a mole, and a temperature difference is `K`.
///
/// ```
/// use units::{Style, unit};
///
/// assert_eq!(unit!("Btu/(lb*degF)").display(Style::Ucum)?.to_string(), "[Btu_IT]/([lb_av].[degR])");
/// assert_eq!(unit!("kg/m^3").display(Style::Udunits)?.to_string(), "kg m-3");
/// # Ok::<(), units::StyleError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// `uW/cm^2`, as `{}` writes it.
    #[default]
    Ascii,
    /// `µW/cm²`, as `{:#}` writes it.
    Unicode,
    /// `microwatt per square centimeter`, in the plural after a value other than one.
    Words,
    /// `uW/cm2`: a case-sensitive code of the Unified Code for Units of Measure.
    Ucum,
    /// `uW cm-2`, for UDUNITS-2 and the CF conventions.
    Udunits,
    /// `\unit{\micro\watt\per\centi\meter\squared}`, for version 3 of the siunitx package.
    Latex,
}

/// A [`Style`] has no way to write a unit, as UCUM has none for money.
///
/// ```
/// use units::{Style, unit};
///
/// let error = unit!("$/h").display(Style::Ucum).unwrap_err();
/// assert_eq!(error.style(), Style::Ucum);
/// assert_eq!(error.to_string(), "money cannot be written in UCUM");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StyleError {
    pub(super) style: Style,
    pub(super) lack: Lack,
}

/// What a style cannot write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lack {
    Invalid,
    Money,
    Mark,
    Count,
    HalfPower,
    Flag,
    Equation,
    Custom,
    Number,
    Uncertainty,
    Spelling,
}

impl StyleError {
    /// The style that was asked for.
    pub const fn style(&self) -> Style {
        self.style
    }
}

impl fmt::Display for StyleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = match self.style {
            Style::Ascii => "ASCII",
            Style::Unicode => "Unicode",
            Style::Words => "words",
            Style::Ucum => "UCUM",
            Style::Udunits => "UDUNITS",
            Style::Latex => "LaTeX",
        };
        let what = match self.lack {
            Lack::Invalid => "the invalid unit",
            Lack::Money => "money",
            Lack::Mark => "this commodity or package",
            Lack::Count => "a count of things",
            Lack::HalfPower => "a half power",
            Lack::Flag => "a per-unit, reactive or gauge unit, or a temperature on this scale,",
            Lack::Equation => "this logarithmic or other nonlinear unit",
            Lack::Custom => "this custom unit",
            Lack::Number => "this number",
            Lack::Uncertainty => "an uncertainty",
            Lack::Spelling => "this unit",
        };
        write!(f, "{what} cannot be written in {style}")
    }
}

impl core::error::Error for StyleError {}
