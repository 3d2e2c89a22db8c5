//! What inference read, and what it guessed.

use core::fmt;
use core::ops::Range;

use units_data::infer::{self, Inference};

use crate::measurement::{PreciseMeasurement, PreciseUncertainMeasurement};
use crate::unit::PreciseUnit;

/// What [`Registry::infer`](crate::Registry::infer) read, with the guesses that it took. Show them to whoever typed it.
///
/// ```
/// use units::{Registry, measure, unit};
///
/// let height = Registry::new().infer("6'2\"", unit!("cm"))?;
/// assert_eq!(height.measurement(), measure!(74 "in"));
/// let guesses: Vec<String> = height.guesses().map(|guess| guess.to_string()).collect();
/// assert_eq!(guesses, ["`'` means `ft`", "`\"` means `in`"]);
/// # Ok::<(), units::InferError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Inferred(pub(super) Inference);

impl Inferred {
    /// The value in the unit that it was typed in, which converts to the target. For a unit alone the value is one.
    #[inline]
    pub const fn measurement(&self) -> PreciseMeasurement {
        PreciseMeasurement::new(self.0.amount.value, self.unit())
    }

    /// The same with its uncertainty, which is zero if none was written.
    #[inline]
    pub const fn uncertain_measurement(&self) -> PreciseUncertainMeasurement {
        PreciseUncertainMeasurement::new(self.0.amount.value, self.0.amount.uncertainty, self.unit())
    }

    /// The unit that it was typed in.
    #[inline]
    pub const fn unit(&self) -> PreciseUnit {
        PreciseUnit::from_raw(self.0.amount.unit)
    }

    /// The guesses, in the order of the text. There are none if the ordinary reading converts.
    #[inline]
    pub fn guesses(&self) -> impl Iterator<Item = Guess> + use<> {
        self.0.guesses().map(Guess)
    }

    /// `text`, which this was read from, with the guesses written out. It reads the same without inference.
    ///
    /// ```
    /// let resistor = units::Registry::new().infer("4k7", units::unit!("ohm"))?;
    /// assert_eq!(resistor.respell("4k7").to_string(), "4.7 kohm");
    /// # Ok::<(), units::InferError>(())
    /// ```
    #[inline]
    pub fn respell<'a>(&'a self, text: &'a str) -> impl fmt::Display + use<'a> {
        self.0.respell(text)
    }
}

impl fmt::Debug for Inferred {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Inferred").field(&self.uncertain_measurement()).finish()?;
        f.debug_list().entries(self.guesses()).finish()
    }
}

/// A part of a text, and what inference took it to mean. It prints as a clause that can follow the word “assuming”.
///
/// ```
/// use units::{Registry, unit};
///
/// let guess = Registry::new().infer("12 oz", unit!("mL"))?.guesses().next().unwrap();
/// assert_eq!((guess.span(), guess.spelling(), guess.unit()), (3..5, "floz", unit!("floz")));
/// assert_eq!(guess.to_string(), "`oz` means `floz`");
/// # Ok::<(), units::InferError>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Guess(infer::Guess);

impl Guess {
    /// The bytes of the text that were guessed at.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.0.span()
    }

    /// What was read in their place.
    #[inline]
    pub fn spelling(&self) -> &str {
        self.0.spelling()
    }

    /// The unit in that spelling. It is the number one for a guess at an operator, such as the dot of `mg/kg.day`.
    #[inline]
    pub fn unit(&self) -> PreciseUnit {
        PreciseUnit::from_raw(self.0.unit())
    }
}

impl fmt::Display for Guess {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Guess {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Guess({:?}: {self})", self.span())
    }
}
