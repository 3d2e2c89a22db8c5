//! The 32 bits of a unit. This is a stored format: `docs/formats.md` describes it and golden tests pin it.
//!
//! | Bit 31 | Bit 27 | Bit 23 | Layout |
//! |---|---|---|---|
//! | 0 | | | standard: a signed field for each base, and three flags |
//! | 1 | 0 | 0 | equation: its number takes the place of the count, the radian and the flags |
//! | 1 | 0 | 1 | custom: a number, a sign, and six of the bases |
//! | 1 | 1 | | extended: a mask of the bases present, and 20 bits shared among their powers |
//!
//! Two examples to check the code against:
//!
//! - `m/s` is `0xf1`. The meter's field, bits 0 to 3, holds 1, and the second's, bits 4 to 7, holds −1 as `1111`.
//! - `K^4` is `0x8800_1810`, since the kelvin's three bits end at 3. Bits 31 and 27 say extended, bit 4 is the kelvin in
//!   the mask, and from bit 10 comes `110`: the magnitude with index 3, which is 4, and a clear sign bit.
//!
//! Outside this file a power is counted in halves, so it is halved on the way into a field and doubled on the way out.

use super::base::{BASES, Base};
use super::unpacked::{Flags, Special, Unpacked};

pub(super) const ERROR: u32 = u32::MAX;
pub(super) const PER_UNIT: u32 = 1 << 28;
pub(super) const I_FLAG: u32 = 1 << 29;
pub(super) const E_FLAG: u32 = 1 << 30;
pub(super) const FLAGS: u32 = PER_UNIT | I_FLAG | E_FLAG;
/// Set in every layout but the standard one.
pub(super) const TAGGED: u32 = 1 << 31;
/// In a tagged unit: the extended layout.
const EXTENDED: u32 = 1 << 27;
/// In a tagged unit that is not extended: the custom layout.
const CUSTOM: u32 = 1 << 23;
/// In a custom unit: it is a counting one.
const COUNTING: u32 = 1 << 22;
/// In a custom unit: it is in the denominator.
const INVERTED: u32 = 1 << 21;

/// The shift and width of each base's field, in the order of [`Base::LIST`]: m, kg, s, A, K, mol, cd, $, count and rad.
/// A width of zero holds only zero.
type Fields = [(u32, u32); BASES];

const ABSENT: (u32, u32) = (0, 0);
/// The layout of LLNL/units, which fills bits 0 to 27.
const STANDARD_FIELDS: Fields = [(0, 4), (8, 3), (4, 4), (11, 3), (16, 3), (19, 2), (14, 2), (24, 2), (26, 2), (21, 3)];
/// Without the count and the radian, whose top bits, 27 and 23, tell the tagged layouts apart.
const EQUATION_FIELDS: Fields = [(0, 4), (8, 3), (4, 4), (11, 3), (16, 3), (19, 2), (14, 2), (24, 2), ABSENT, ABSENT];
/// The number takes the place of A, K, mol and cd, and the mole moves to where the flags were.
const CUSTOM_FIELDS: Fields = [(0, 4), (8, 3), (4, 4), ABSENT, ABSENT, (28, 2), ABSENT, (24, 2), ABSENT, ABSENT];
/// Where the bits of an equation's number go, from the lowest: those of the three flags, and the lowest bits of the
/// count and the radian.
const EQUATION_BITS: [u32; 5] = [30, 29, 28, 26, 21];
const EQUATIONS: u8 = 1 << EQUATION_BITS.len();
/// The number of a custom unit fills bits 11 to 20.
const CUSTOM_NUMBER_SHIFT: u32 = 11;
const CUSTOM_UNITS: u16 = 1 << 10;
const CUSTOM_COUNTING_UNITS: u16 = 16;
/// The power of `count` in a custom unit, which has no two neighbouring bits left for it.
const CUSTOM_TIMES_COUNT: u32 = 1 << 26;
const CUSTOM_PER_COUNT: u32 = 1 << 30;
/// What the extended layout has left for powers, after its two tag bits and a bit for each base.
const EXTENDED_POWER_BITS: u32 = u32::BITS - 2 - BASES as u32;
/// Bits 0 to 26.
const BELOW_EXTENDED: u32 = EXTENDED - 1;

/// The highest bit of every standard field, which is its sign.
pub(super) const SIGNS: u32 = {
    let mut signs = 0;
    let mut base = 0;
    while base < BASES {
        let (shift, width) = STANDARD_FIELDS[base];
        signs |= 1 << (shift + width - 1);
        base += 1;
    }
    signs
};

/// The bits that hold `base` in the standard layout.
pub(super) const fn standard_mask(base: Base) -> u32 {
    let (shift, width) = STANDARD_FIELDS[base as usize];
    ((1 << width) - 1) << shift
}

pub(super) const fn pack(unit: &Unpacked) -> u32 {
    let flags =
        (unit.flags.per_unit as u32 * PER_UNIT) | (unit.flags.i as u32 * I_FLAG) | (unit.flags.e as u32 * E_FLAG);
    let bits = match unit.with_reference_level().special {
        Special::None => match pack_fields(&unit.halves, &STANDARD_FIELDS) {
            Some(fields) => return fields | flags,
            None => pack_extended(&unit.halves),
        },
        Special::Equation(number) => pack_equation(&unit.halves, number),
        Special::Custom { number, counting, inverted } => pack_custom(unit.halves, number, counting, inverted),
    };
    match bits {
        Some(bits) if flags == 0 => TAGGED | bits,
        _ => ERROR,
    }
}

pub(super) const fn unpack(bits: u32) -> Option<Unpacked> {
    let mut unit = Unpacked::ONE;
    if bits & TAGGED == 0 {
        unit.halves = unpack_fields(bits, &STANDARD_FIELDS);
        unit.flags = Flags { per_unit: bits & PER_UNIT != 0, i: bits & I_FLAG != 0, e: bits & E_FLAG != 0 };
    } else if bits == ERROR {
        return None;
    } else if bits & EXTENDED != 0 {
        unit.halves = unpack_extended(bits);
    } else if bits & CUSTOM != 0 {
        unit.halves = unpack_fields(bits, &CUSTOM_FIELDS);
        unit.halves[Base::Count as usize] =
            2 * ((bits & CUSTOM_TIMES_COUNT != 0) as i16 - (bits & CUSTOM_PER_COUNT != 0) as i16);
        let number = (bits >> CUSTOM_NUMBER_SHIFT) as u16 % CUSTOM_UNITS;
        unit.special = Special::Custom { number, counting: bits & COUNTING != 0, inverted: bits & INVERTED != 0 };
    } else {
        unit.halves = unpack_fields(bits, &EQUATION_FIELDS);
        let mut number = 0;
        let mut bit = 0;
        while bit < EQUATION_BITS.len() {
            number |= ((bits >> EQUATION_BITS[bit]) as u8 & 1) << bit;
            bit += 1;
        }
        unit.special = Special::Equation(number);
    }
    Some(unit)
}

const fn pack_fields(halves: &[i16; BASES], fields: &Fields) -> Option<u32> {
    let mut bits = 0;
    let mut base = 0;
    while base < BASES {
        let (shift, width) = fields[base];
        let halves = halves[base] as i32;
        // A signed field of `width` bits holds powers from -limit / 2 to just under limit / 2.
        let limit = 1 << width;
        if halves % 2 != 0 || halves < -limit || halves >= limit {
            return None;
        }
        // The mask keeps the low `width` bits, which for a negative power are its two's complement.
        bits |= ((halves / 2) as u32 & (limit as u32 - 1)) << shift;
        base += 1;
    }
    Some(bits)
}

const fn unpack_fields(bits: u32, fields: &Fields) -> [i16; BASES] {
    let mut halves = [0; BASES];
    let mut base = 0;
    while base < BASES {
        let (shift, width) = fields[base];
        if width > 0 {
            // Moving the field to the top of a signed word and back down extends its sign.
            let at_top = (bits << (u32::BITS - shift - width)) as i32;
            halves[base] = 2 * (at_top >> (u32::BITS - width)) as i16;
        }
        base += 1;
    }
    halves
}

const fn pack_equation(halves: &[i16; BASES], number: u8) -> Option<u32> {
    let (Some(mut bits), 0..EQUATIONS) = (pack_fields(halves, &EQUATION_FIELDS), number) else { return None };
    let mut bit = 0;
    while bit < EQUATION_BITS.len() {
        bits |= ((number >> bit) as u32 & 1) << EQUATION_BITS[bit];
        bit += 1;
    }
    Some(bits)
}

const fn pack_custom(mut halves: [i16; BASES], number: u16, counting: bool, inverted: bool) -> Option<u32> {
    let count = match core::mem::replace(&mut halves[Base::Count as usize], 0) {
        0 => 0,
        2 => CUSTOM_TIMES_COUNT,
        -2 => CUSTOM_PER_COUNT,
        _ => return None,
    };
    let Some(fields) = pack_fields(&halves, &CUSTOM_FIELDS) else { return None };
    if number >= if counting { CUSTOM_COUNTING_UNITS } else { CUSTOM_UNITS } {
        return None;
    }
    let identity = (number as u32) << CUSTOM_NUMBER_SHIFT | (counting as u32 * COUNTING) | (inverted as u32 * INVERTED);
    Some(CUSTOM | identity | fields | count)
}

/// How a power is coded in the extended layout. The low bit is its sign. Of the magnitudes that the other bits can
/// name, the first three quarters are 1, 2, 3, … and the last quarter ½, 1½, 2½, …
struct PowerCode {
    /// The bits of one power.
    width: u32,
    /// How many of the magnitudes are whole numbers.
    wholes: u32,
    magnitudes: u32,
}

impl PowerCode {
    const fn shared_among(bases: u32) -> Self {
        // A lone base gets no more room than one of two.
        let width = EXTENDED_POWER_BITS / if bases < 2 { 2 } else { bases };
        let magnitudes = 1 << (width - 1);
        Self { width, wholes: magnitudes - magnitudes / 4, magnitudes }
    }

    const fn encode(&self, halves: i16) -> Option<u32> {
        let size = halves.unsigned_abs() as u32;
        // An even number of halves is a whole power: 2, 4, 6 have the indices 0, 1, 2, and 1, 3, 5 follow the wholes.
        let (index, end) =
            if size & 1 == 0 { (size / 2 - 1, self.wholes) } else { (self.wholes + size / 2, self.magnitudes) };
        if index < end { Some(index << 1 | (halves < 0) as u32) } else { None }
    }

    const fn decode(&self, code: u32) -> i16 {
        let index = (code >> 1) & (self.magnitudes - 1);
        let size = if index < self.wholes { 2 * (index + 1) } else { 2 * (index - self.wholes) + 1 } as i16;
        if code & 1 == 0 { size } else { -size }
    }
}

const fn pack_extended(halves: &[i16; BASES]) -> Option<u32> {
    let mut mask = 0u32;
    let mut base = 0;
    while base < BASES {
        mask |= ((halves[base] != 0) as u32) << base;
        base += 1;
    }
    let code = PowerCode::shared_among(mask.count_ones());
    let mut payload = mask;
    let mut shift = BASES as u32;
    let mut base = 0;
    while base < BASES {
        if halves[base] != 0 {
            let Some(power) = code.encode(halves[base]) else { return None };
            payload |= power << shift;
            shift += code.width;
        }
        base += 1;
    }
    // The top three of the payload's 30 bits move up by one, over the tag, to where a standard unit has its flags.
    Some(payload & BELOW_EXTENDED | EXTENDED | (payload & !BELOW_EXTENDED) << 1)
}

const fn unpack_extended(bits: u32) -> [i16; BASES] {
    // The three bits above the tag move back down over it.
    let payload = bits & BELOW_EXTENDED | (bits & FLAGS) >> 1;
    let mask = payload & ((1 << BASES) - 1);
    let code = PowerCode::shared_among(mask.count_ones());
    let mut halves = [0; BASES];
    let mut powers = payload >> BASES;
    let mut base = 0;
    while base < BASES {
        if mask >> base & 1 != 0 {
            halves[base] = code.decode(powers);
            powers >>= code.width;
        }
        base += 1;
    }
    halves
}

#[cfg(test)]
mod tests {
    use super::super::{Base, UnitData};

    #[test]
    fn the_examples_above_hold() {
        assert_eq!(UnitData::from_powers(&[(Base::Meter, 1), (Base::Second, -1)]).to_bits(), 0xf1);
        assert_eq!(UnitData::from_powers(&[(Base::Kelvin, 4)]).to_bits(), 0x8800_1810);
    }
}
