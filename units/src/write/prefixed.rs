//! Choosing the prefix that suits a value.

use core::fmt::{self, Formatter};
use core::ops::Deref;

use units_data::model::commodity::Commodity;
use units_data::model::dimension::level::is_multiple;
use units_data::model::dimension::{Base, UnitData};
use units_data::number::Rational;
use units_data::tables::conventional::{Stem, Term};
use units_data::tables::vocabulary::Prefix;

use super::form::{Form, Name, Part};
use super::number::{Decimal, Digits};
use super::pad::padded;
use super::subject::{Sealed, Subject, Writable};
use super::uncertain::Margin;
use crate::measurement::{
    FixedMeasurement, FixedPreciseMeasurement, Measurement, PreciseMeasurement, PreciseUncertainMeasurement,
    UncertainMeasurement,
};
use crate::unit::PreciseUnit;

/// A measurement under the prefix that suits its value, from `with_best_prefix`. It dereferences to the measurement.
///
/// When displayed it keeps the symbols that it had, and takes the next prefix where the precision asked for would
/// round its value up to 1000.
///
/// ```
/// use units::{measure, unit};
///
/// let power = measure!(999_960 "W").with_best_prefix();
/// assert_eq!((power.value(), power.unit()), (999.96, unit!("kW")));
/// assert_eq!(format!("{power:.1}"), "1.0 MW");
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Prefixed<M> {
    scaled: M,
    original: Subject,
    binary: bool,
}

impl<M> Deref for Prefixed<M> {
    type Target = M;

    fn deref(&self) -> &M {
        &self.scaled
    }
}

impl<M: PartialEq> PartialEq<M> for Prefixed<M> {
    fn eq(&self, other: &M) -> bool {
        self.scaled == *other
    }
}

impl<M: Writable> Writable for Prefixed<M> {}

impl<M: Writable> Sealed for Prefixed<M> {
    fn subject(&self) -> Subject {
        self.scaled.subject()
    }
}

impl<M> fmt::Display for Prefixed<M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let digits = Digits::of(f);
        let unicode = f.alternate();
        let (subject, form) = rescaled(self.original, self.binary, digits.decimals);
        padded(f, true, &|out| subject.write(out, &form, unicode, digits, Margin::Rounded))
    }
}

impl<M: fmt::Debug> fmt::Debug for Prefixed<M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.scaled.fmt(f)
    }
}

/// `subject` and its form with the best prefix on the first factor, or as they are if that takes none.
fn rescaled(mut subject: Subject, binary: bool, decimals: Option<usize>) -> (Subject, Form<'static>) {
    let mut form = subject.form();
    if form.number == 1.0
        && is_multiple(subject.unit.data())
        && let Some(first) = form.parts_mut().iter_mut().find(|part| part.halves > 0)
        && let Some((part, ratio)) = subject.value.and_then(|value| best_part(*first, value, binary, decimals))
    {
        let unit = PreciseUnit::new(ratio.to_f64(), subject.unit);
        if unit.is_valid() {
            let scale = |number| divided(number, &ratio);
            (subject.value, subject.uncertainty) = (subject.value.map(scale), subject.uncertainty.map(scale));
            subject.unit = unit;
            *first = part;
        }
    }
    (subject, form)
}

/// `part` with the largest prefix that leaves `value` at one or more, and how many times larger it has become.
fn best_part(
    part: Part<'static>,
    value: f64,
    binary: bool,
    decimals: Option<usize>,
) -> Option<(Part<'static>, Rational)> {
    let Name::Listed(mut stem) = part.name else { return None };
    if !value.is_normal() || part.halves % 2 != 0 {
        return None;
    }
    let mut present = part.prefix.apply(&Rational::ONE);
    if stem.symbol() == "t" && value.abs() * present.to_f64() < 1.0 {
        // Below a tonne come the kilogram and the gram.
        stem = Term::of_base(Base::Kilogram).stem;
        present = present.times_power_of_ten(6);
    }
    if binary && part.is(Base::Count) {
        // A bit is a count. Whoever asks for a binary prefix means bits, so 2048 counts become 2 Kibit.
        stem = bit()?;
    }
    let ratio_of = |prefix: Prefix| prefix.apply(&Rational::ONE).per(&present).pow((part.halves / 2).into());
    // Half of the last decimal shown: a value this close to 1000 would be rounded up to it.
    let rounding = decimals.map_or(0.0, |decimals| Rational::new(5, 1, -1 - decimals.min(20) as i32).to_f64());
    let mut prefixes = ladder(stem, binary && stem.prefix(10, true).is_some());
    let mut best = prefixes.next()?;
    for next in prefixes {
        let step = ratio_of(next).per(&ratio_of(best)).to_f64();
        if divided(value.abs(), &ratio_of(best)) + rounding < step {
            break;
        }
        best = next;
    }
    Some((Part { name: Name::Listed(stem), prefix: best, ..part }, ratio_of(best)))
}

/// The bit, which the table has only under a prefix.
fn bit() -> Option<Stem> {
    let kibibit = PreciseUnit::from_parts(1024.0, UnitData::from_base(Base::Count), Commodity::NONE);
    match kibibit.subject().form().parts() {
        [Part { name: Name::Listed(stem), .. }] => Some(*stem),
        _ => None,
    }
}

/// The engineering or binary prefixes that `stem` takes, none included, from the smallest.
fn ladder(stem: Stem, binary: bool) -> impl Iterator<Item = Prefix> {
    let exponents = if binary { (0..=80).step_by(10) } else { (-30..=30).step_by(3) };
    exponents.filter_map(move |exponent| stem.prefix(exponent, binary))
}

/// Divides the decimal that `number` stands for, so that 0.0047 gives 4.7 and not a neighbor of it.
fn divided(number: f64, ratio: &Rational) -> f64 {
    Decimal::shortest(number).map_or(number, |it| it.to_rational().per(ratio).to_f64().copysign(number))
}

macro_rules! best_prefix {
    ($($Type:ident),*) => {$(
        impl $Type {
            /// The same quantity under the engineering prefix that puts its value between 1 and 1000: 0.0047 F is
            /// 4.7 mF.
            ///
            /// The prefix goes on the first unit of a compound, and is raised to that unit's power, so that an area can
            /// reach a million. Zero, a unit that takes no prefix (feet, hours, °C) and a value that is not finite stay
            /// as they are.
            pub fn with_best_prefix(self) -> Prefixed<Self> {
                self.prefixed(false)
            }

            /// As [`with_best_prefix`](Self::with_best_prefix), but bits and bytes go in steps of 1024: 1536 B is
            /// 1.5 KiB.
            pub fn with_best_binary_prefix(self) -> Prefixed<Self> {
                self.prefixed(true)
            }

            fn prefixed(self, binary: bool) -> Prefixed<Self> {
                let original = self.subject().simplified().unwrap_or(self.subject());
                let (subject, _) = rescaled(original, binary, None);
                Prefixed { scaled: Self::from_subject(subject).unwrap_or(self), original, binary }
            }
        }
    )*};
}

best_prefix! {
    Measurement, PreciseMeasurement, FixedMeasurement, FixedPreciseMeasurement, UncertainMeasurement,
    PreciseUncertainMeasurement
}
