//! Cells whose unit has several readings, among which the type that is wanted chooses.
//!
//! `table!` runs this in the compiler and `sheet::Reader` at run time, so both give the same bits.

use units_data::convert::{Decibels, check_flags_and_marks};
use units_data::model::RawUnit;
use units_data::model::dimension::{Base, UnitData, ZeroPoint};
use units_data::number::Rational;

use super::cells::CellConversion;
use super::{Column, values};
use crate::typed::bridge::type_unit::TypeUnit;
use crate::typed::value::AnyValue;
use crate::unit::PreciseUnit;

/// One reading of a column's unit.
#[derive(Clone, Copy)]
pub struct CellUnit {
    /// What it means.
    pub unit: PreciseUnit,
    /// Its exact size as a numerator and a denominator, if it has those.
    pub ratio: Option<(u128, u128)>,
    /// The most radians that it may have left out, as the `N*m` of a data sheet has.
    pub radians_left_out: i32,
}

impl CellUnit {
    /// The size that a type in this unit has.
    const fn size(&self) -> Rational {
        match self.ratio {
            Some((numerator, denominator)) => Rational::new(numerator, denominator, 0),
            None => Rational::from_f64(self.unit.multiplier()).inexact_if(true),
        }
    }

    /// The conversion to the unit `to`, whose exact size is `size`.
    const fn conversion(&self, to: PreciseUnit, size: &Rational) -> CellConversion {
        let ((step, origin), (to_step, to_origin)) =
            (step_and_origin(self.unit, &self.size()), step_and_origin(to, size));
        CellConversion::new(step.per(&to_step), origin.plus(&to_origin.negated()).per(&to_step))
    }

    /// The conversion to another unit with the same bases.
    #[cfg(feature = "sheet")]
    pub(crate) fn conversion_to(&self, to: &Self) -> CellConversion {
        self.conversion(to.unit, &to.size())
    }
}

/// How large one step of `unit` is, and where its zero lies. For a gain or a level both are in decibels.
const fn step_and_origin(unit: PreciseUnit, size: &Rational) -> (Rational, Rational) {
    match Decibels::of(size, unit.data()) {
        Some(decibels) => (decibels.step, decibels.origin()),
        None => (*size, *ZeroPoint::of(unit.data()).exact_origin()),
    }
}

/// Why a type settles nothing.
pub(in crate::typed) enum NoChoice {
    NoneFits,
    SeveralFit,
}

impl TypeUnit {
    /// The conversion from the one of `readings` that fits this type.
    ///
    /// If the cells `may_be_bare`, a bare number takes them as they stand. Any other pure number must be told its unit,
    /// since 45 may well mean 45 %.
    pub(in crate::typed) const fn choose(
        &self,
        mut readings: &[CellUnit],
        may_be_bare: bool,
    ) -> Result<CellConversion, NoChoice> {
        if may_be_bare && self.own.is_none() && self.unit.is_exactly_the_same(PreciseUnit::ONE) {
            return Ok(CellConversion::new(Rational::ONE, Rational::ZERO));
        }
        let mut chosen = Err(NoChoice::NoneFits);
        while let [reading, rest @ ..] = readings {
            if self.takes(reading) {
                if chosen.is_ok() {
                    return Err(NoChoice::SeveralFit);
                }
                chosen = Ok(reading.conversion(self.unit, &self.size));
            }
            readings = rest;
        }
        chosen
    }

    /// Whether a factor and a shift lead from `reading` to this type. A point takes no difference, and an amount no point.
    const fn takes(&self, reading: &CellUnit) -> bool {
        let (unit, wanted) = (reading.unit, self.unit.data());
        let (data, zero) = (unit.data(), ZeroPoint::of(unit.data()));
        let left_out = (data.radian().halves() - wanted.radian().halves()) / 2;
        let radians = if 0 < left_out && left_out <= reading.radians_left_out { left_out } else { 0 };
        let restored = if radians == 0 { data } else { data.per(UnitData::from_powers(&[(Base::Radian, radians)])) };
        if self.own.is_some()
            || !restored.has_same_base(wanted)
            || check_flags_and_marks(RawUnit { data: restored, ..unit.to_raw() }, self.unit.to_raw()).is_err()
        {
            return false;
        }
        match (Decibels::of(&reading.size(), data), Decibels::of(&self.size, wanted)) {
            (Some(Decibels { reference: Some(stated), .. }), Some(Decibels { reference: Some(wanted), .. })) => {
                stated.is_like(&wanted)
            }
            (Some(Decibels { reference: None, .. }), Some(Decibels { reference: None, .. })) => true,
            _ if data.is_equation() || wanted.is_equation() || data.is_per_unit() => {
                unit.is_exactly_the_same(self.unit)
            }
            _ if self.is_other_kind(data) => false,
            _ if self.is_point => !matches!(zero, ZeroPoint::Difference),
            _ => !zero.is_point(),
        }
    }
}

/// What the macro says about the unit of a column that leaves the choice to the type.
pub struct Choice {
    /// What the unit may mean.
    pub readings: &'static [CellUnit],
    /// The error if none of them fits the type.
    pub if_none: &'static str,
    /// The error if several do.
    pub if_several: &'static str,
}

/// The values of a column, in the reading that fits `V`.
#[track_caller]
pub const fn chosen_column<V: AnyValue, const ROWS: usize>(choice: Choice, column: Column) -> [V; ROWS] {
    match const { &TypeUnit::of::<V>() }.choose(choice.readings, !column.names_unit) {
        Ok(conversion) => values(&column.cells::<V::Number>(&conversion)),
        Err(NoChoice::NoneFits) => panic!("{}", choice.if_none),
        Err(NoChoice::SeveralFit) => panic!("{}", choice.if_several),
    }
}

/// A column whose rows are in several units, from the values in each unit and the index of each row's unit.
pub const fn interleaved<V: AnyValue, const UNITS: usize, const ROWS: usize>(
    parts: [&[V]; UNITS],
    part_of_row: [usize; ROWS],
) -> [V; ROWS] {
    let (mut column, mut taken) = ([parts[0][0]; ROWS], [0; UNITS]);
    let mut row = 0;
    while row < ROWS {
        let part = part_of_row[row];
        column[row] = parts[part][taken[part]];
        taken[part] += 1;
        row += 1;
    }
    column
}
