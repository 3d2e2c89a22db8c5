//! A value that keeps the text it was read from.

use alloc::boxed::Box;
use alloc::string::ToString;
use core::fmt::{self, Formatter, Write};
use core::ops::Deref;
use core::str::FromStr;

use units_data::read::{DecimalMark, Factor, LONGEST_TEXT, Options, ParseError, ParseErrorKind, Reader};
use units_data::tables::conventional::Stem;

use super::buffer::Buffer;
use super::form::{Form, Name, Part};
use super::number::Digits;
use super::pad::padded;
use super::style::{Style, StyleError};
use super::subject::{Sealed, Subject};
use super::uncertain::{Margin, Signs};
use super::written::Written;
use crate::convert::ConvertError;
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::registry::Registry;
use crate::typed::write::exact::{ExactValue, is_integer, measurement_of};
use crate::typed::{AnyValue, Dimension, IsBuiltIn, Number, Origin, Point, Quantity, Scale};
use crate::unit::PreciseUnit;

/// How many positions in a measurement's text are tried as the start of its unit. It bounds the time spent on a long text.
const MOST_UNIT_STARTS: usize = 12;

/// A unit, measurement or typed value, together with the text that it was read from. Needs the feature `alloc`.
///
/// A unit does not know whether it was typed as `N*m` or as `J`. This does: it dereferences to the value, and gives the
/// text back through `Display` and serde. Two are equal when their values are.
///
/// ```
/// use units::{PreciseUnit, Spelled, measure, quantity};
///
/// let torque: Spelled<quantity!("J")> = "200 N*m".parse()?;
/// assert_eq!(*torque, quantity!(200 "J"));
/// assert_eq!(torque.to_string(), "200 N*m");
///
/// let wanted: Spelled<PreciseUnit> = "kN*m".parse()?;
/// assert_eq!(format!("{:.2}", measure!(1500 "J").spelled_in(&wanted)?), "1.50 kN*m");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Spelled<T> {
    value: T,
    /// All of the text, or only the unit if there are `numbers` to go before it.
    text: Box<str>,
    numbers: Option<Numbers>,
    /// What serde stores in place of numbers that would not read back: no decimal of inches is exactly 1001 mm.
    #[cfg_attr(not(feature = "serde"), expect(dead_code, reason = "only serde reads it"))]
    stand_in: Option<Box<str>>,
    /// The options that the text was read under.
    options: Options,
    /// Whether `FromStr` gives the text the same meaning, which it need not if a registry read it.
    is_portable: bool,
    /// Whether the text was found after a numeral, which spares the trial of how it reads there.
    followed_numeral: bool,
}

/// The value that `spelled_in` puts before a unit. It is written late, so that a precision can apply to it.
#[derive(Clone, Copy)]
struct Numbers {
    subject: Subject,
    /// The value of an integer, where the subject's double has too few digits for it.
    in_full: Option<ExactValue>,
    /// What goes before and after the unit.
    joints: [&'static str; 2],
}

impl<T> Spelled<T> {
    /// The value without its text.
    pub fn into_inner(self) -> T {
        self.value
    }

    fn write(&self, out: &mut dyn Write, digits: Digits, margin: Margin, signs: &Signs) -> fmt::Result {
        let Some(Numbers { subject, in_full, joints: [before, after] }) = self.numbers else {
            return out.write_str(&self.text);
        };
        match in_full {
            Some(exact) => digits.write_displayed(&mut digits.with_decimal_mark(out), &exact)?,
            None => subject.write_value(out, digits, margin, signs)?,
        }
        [before, &self.text, after].into_iter().try_for_each(|piece| out.write_str(piece))
    }

    fn format(&self, f: &mut Formatter<'_>, margin: Margin, signs: &Signs) -> fmt::Result {
        let digits = Digits { comma: self.options.decimal == DecimalMark::Comma, ..Digits::of(f) };
        padded(f, self.numbers.is_some(), &|out| self.write(out, digits, margin, signs))
    }
}

impl Spelled<PreciseUnit> {
    /// The text of the unit.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Prepares the unit to be written in `style`. In words it keeps the names of the units that were typed.
    ///
    /// ```
    /// use units::{PreciseUnit, Spelled, Style};
    ///
    /// let speed: Spelled<PreciseUnit> = "MIPS".parse()?;
    /// assert_eq!(speed.display(Style::Words)?.to_string(), "million instructions per second");
    /// assert_eq!(speed.into_inner().display(Style::Words)?.to_string(), "megabit per second");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the style has no way to write it.
    pub fn display(&self, style: Style) -> Result<Written<'static>, StyleError> {
        let typed = self.typed_form().filter(|_| style == Style::Words);
        typed
            .and_then(|form| Written::in_words_of(self.value.subject(), form))
            .map_or_else(|| self.value.display(style), Ok)
    }

    /// The factors of the text that are units of the vocabulary.
    fn typed_form(&self) -> Option<Form<'static>> {
        let mut form = Form::ONE;
        let mut add = |Factor { word, power: (numerator, denominator), .. }| {
            if let Some(word) = word
                && let Some(stem) = Stem::of(word)
            {
                let halves = 2i32.saturating_mul(word.power()).saturating_mul(numerator) / denominator;
                form.push(Part { prefix: word.prefix(), ..Part::new(Name::Listed(stem), halves as i8 as i16) });
            }
        };
        Reader { options: self.options, user: None }.unit_factors(&self.text, &mut add).ok()?;
        Some(form)
    }

    /// `value`, to be written as `in_this_unit` with this spelling.
    fn after<T>(&self, value: T, in_this_unit: Subject, in_full: Option<ExactValue>) -> Spelled<T> {
        let (text, joints) = match self.text.trim() {
            "" | "1" => ("", ["", ""]),
            text if !self.followed_numeral && self.needs_brackets(text) => (text, [" (", ")"]),
            text => (text, [" ", ""]),
        };
        let numbers = Some(Numbers { subject: in_this_unit, in_full, joints });
        let Self { options, is_portable, followed_numeral, .. } = *self;
        Spelled { value, text: text.into(), numbers, stand_in: None, options, is_portable, followed_numeral }
    }

    /// A typed `value` with this spelling. It stays in its type's unit; only its text is in this one.
    fn after_typed<V>(&self, value: V) -> Result<Spelled<V>, ConvertError>
    where
        V: AnyValue + FromStr + PartialEq + fmt::Display,
    {
        let mut converted = measurement_of(value).convert_to(self.value)?;
        let exact = ExactValue::of(value, self.value).filter(|exact| exact.ends());
        if let Some(exact) = exact {
            converted = PreciseMeasurement::new(exact.to_rational().to_f64(), self.value);
        }
        let spelled = self.after(value, converted.subject(), exact.filter(|exact| exact.is_long()));
        let reads_back = spelled.to_string().parse().is_ok_and(|read: V| !is_integer::<V>() || read == value);
        Ok(Spelled { stand_in: (!reads_back).then(|| value.to_string().into()), ..spelled })
    }

    /// Whether a number before `text` would change its meaning, as it would that of `100 km` or `ft+in`.
    fn needs_brackets(&self, text: &str) -> bool {
        let Some(trial) = Buffer::<LONGEST_TEXT>::of(|out| out.write_str("2 ").and(out.write_str(text))) else {
            return true;
        };
        match (Reader { options: self.options, user: None }).measurement(trial.as_str()) {
            Ok((value, unit)) => PreciseUnit::new(value / 2.0, PreciseUnit::from_raw(unit)) != self.value,
            // A user's unit, which only its registry knows.
            Err(error) if error.kind() == ParseErrorKind::UnknownUnit => {
                !text.starts_with(char::is_alphabetic) || text.contains('+')
            }
            Err(_) => true,
        }
    }
}

impl Registry {
    /// Reads a unit and keeps its spelling. Needs the feature `alloc`.
    ///
    /// ```
    /// use units::{Domain, Registry, measure};
    ///
    /// let cups = Registry::new().with_domain(Domain::Cooking).parse_spelled_unit("C")?;
    /// assert_eq!(measure!(1 "qt").spelled_in(&cups)?.to_string(), "4 C");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`parse_unit`](Self::parse_unit).
    pub fn parse_spelled_unit(&self, text: &str) -> Result<Spelled<PreciseUnit>, ParseError> {
        Ok(self.spelled(self.parse_unit(text)?, text))
    }

    /// How `unit` is spelled at the end of `text`, the measurement that it was read from. Needs the feature `alloc`.
    ///
    /// It is `None` where the text does not end in that unit, as `$5` does not.
    ///
    /// ```
    /// let registry = units::Registry::new();
    /// let torque = registry.parse_measurement("1.5e2 N*m")?;
    /// assert_eq!(registry.spelling_of(torque.unit(), "1.5e2 N*m").unwrap().as_str(), "N*m");
    /// # Ok::<(), units::ParseError>(())
    /// ```
    pub fn spelling_of(&self, unit: PreciseUnit, text: &str) -> Option<Spelled<PreciseUnit>> {
        let text = text.trim();
        let follows_value = |&(index, _): &(usize, char)| {
            text[..index].ends_with(|last: char| last.is_numeric() || last.is_whitespace() || last == ')')
        };
        let endings = text.char_indices().filter(follows_value).map(|(index, _)| &text[index..]);
        let mut endings = endings.filter(|ending| !continues_value(ending)).take(MOST_UNIT_STARTS);
        let ending = endings.find(|ending| self.parse_unit(ending) == Ok(unit))?;
        let before = &text.as_bytes()[..text.len() - ending.len()];
        Some(Spelled { followed_numeral: matches!(before, [.., b'0'..=b'9', b' ']), ..self.spelled(unit, ending) })
    }

    fn spelled(&self, unit: PreciseUnit, text: &str) -> Spelled<PreciseUnit> {
        let Reader { options, user } = self.reader();
        let is_portable = (options == Options::STANDARD && user.is_none()) || text.parse() == Ok(unit);
        Spelled {
            value: unit,
            text: text.into(),
            numbers: None,
            stand_in: None,
            options,
            is_portable,
            followed_numeral: false,
        }
    }
}

/// Whether `ending` starts with more of a number, or with what joins a number to its unit.
fn continues_value(ending: &str) -> bool {
    match ending.as_bytes() {
        [b'1', b'/', next, ..] => next.is_ascii_digit(),
        [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] => true,
        // The uncertainty of `3.1(1) m`, which would read as a factor.
        [b'(', b'1', b')', ..] => true,
        _ => ending.starts_with(|first: char| first.is_numeric() || first.is_whitespace() || ".,+-±*)".contains(first)),
    }
}

macro_rules! spelled_in {
    ($(impl[$($generics:tt)*] $Type:ty => |$this:ident, $unit:ident| $spelled:expr;)*) => {$(
        impl<$($generics)*> $Type {
            /// The same amount, written in `unit` as that is [spelled](Spelled). Needs the feature `alloc`.
            ///
            /// # Errors
            ///
            /// If it does not convert to `unit`.
            pub fn spelled_in(self, unit: &Spelled<PreciseUnit>) -> Result<Spelled<Self>, ConvertError> {
                let ($this, $unit) = (self, unit);
                $spelled
            }
        }
    )*};
    (measurements: $($Type:ty),*) => {
        spelled_in! { $(impl[] $Type => |this, unit| this.convert_to(unit.value).map(|it| unit.after(it, it.subject(), None));)* }
    };
}

spelled_in! {
    measurements: Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement, UncertainMeasurement,
    PreciseUncertainMeasurement
}

spelled_in! {
    impl[D: Dimension + IsBuiltIn, S: Scale, T: Number] Quantity<D, S, T> =>
        |this, unit| unit.after_typed(this);
    impl[D: Dimension + IsBuiltIn, S: Scale, O: Origin<D>, T: Number] Point<D, S, O, T> =>
        |this, unit| unit.after_typed(this);
}

impl<T: FromStr> FromStr for Spelled<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        Ok(Self {
            value: text.parse()?,
            text: text.into(),
            numbers: None,
            stand_in: None,
            options: Options::STANDARD,
            is_portable: true,
            followed_numeral: false,
        })
    }
}

impl<T> Deref for Spelled<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: PartialEq> PartialEq for Spelled<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: PartialOrd> PartialOrd for Spelled<T> {
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

/// Writes the text, in any width asked for. A precision applies to the numbers from `spelled_in`, and never cuts a
/// text that was read.
impl<T> fmt::Display for Spelled<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.format(f, Margin::Rounded, if f.alternate() { &Signs::UNICODE } else { &Signs::ASCII })
    }
}

/// The same, with every digit of an uncertain value.
impl<T> fmt::Debug for Spelled<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.format(f, Margin::Exact, &Signs::ASCII)
    }
}

#[cfg(feature = "serde")]
mod stored {
    use alloc::string::String;
    use core::fmt::{self, Display};
    use core::marker::PhantomData;
    use core::str::FromStr;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

    use super::{Digits, Margin, Signs, Spelled};
    use crate::stored::input::{self, Input, StoredNumber};

    /// Stores the text, in every format. It is an error if only the registry that read the spelling gives it this meaning.
    ///
    /// A typed value that would not read back from that spelling, as 1001 mm in inches, is stored in its own unit.
    impl<T> Serialize for Spelled<T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let mut text = String::new();
            self.write(&mut text, Digits::default(), Margin::Exact, &Signs::ASCII).map_err(ser::Error::custom)?;
            if !self.is_portable {
                return Err(ser::Error::custom(format_args!("`{text}` would not read back without its registry")));
            }
            serializer.serialize_str(self.stand_in.as_deref().unwrap_or(&text))
        }
    }

    impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Spelled<T> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            input::text_or_buffered(KeptText(PhantomData), deserializer)
        }
    }

    struct KeptText<T>(PhantomData<T>);

    impl<T: FromStr<Err: Display>> Input<'_> for KeptText<T> {
        type Value = Spelled<T>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a string with a unit")
        }

        fn text<E: de::Error>(self, text: &str) -> Result<Spelled<T>, E> {
            text.parse().map_err(E::custom)
        }

        fn number<E: de::Error>(self, number: StoredNumber) -> Result<Spelled<T>, E> {
            number.as_text(self)
        }
    }
}
