//! Stored bits must keep their meaning. Each value here is worked out by hand from the documented layout.

use units::Base::*;
use units::UnitData;

#[track_caller]
fn assert_bits(data: UnitData, bits: u32) {
    assert_eq!((data.to_bits(), UnitData::from_bits(bits)), (bits, data), "{data}");
}

#[test]
fn standard() {
    let shifts = [(Meter, 0), (Second, 4), (Kilogram, 8), (Ampere, 11), (Candela, 14), (Kelvin, 16), (Mole, 19)];
    for (base, shift) in shifts.into_iter().chain([(Radian, 21), (Currency, 24), (Count, 26)]) {
        assert_bits(UnitData::from_base(base), 1 << shift);
    }
    assert_bits(UnitData::from_powers(&[(Meter, 2), (Kilogram, 1), (Second, -3), (Ampere, -1)]), 0x39d2);
    assert_bits(UnitData::ONE.with_per_unit(), 1 << 28);
    assert_bits(UnitData::ONE.with_i_flag(), 1 << 29);
    assert_bits(UnitData::ONE.with_e_flag(), 1 << 30);
    assert_bits(UnitData::ERROR, u32::MAX);
}

#[test]
fn equations() {
    for (number, bits) in [(0, 0), (1, 1 << 30), (2, 1 << 29), (4, 1 << 28), (8, 1 << 26), (16, 1 << 21)] {
        assert_bits(UnitData::equation(number), 1 << 31 | bits);
    }
    assert_bits(UnitData::equation(3) / UnitData::from_base(Meter), 0xe000_000f);
}

#[test]
fn custom() {
    assert_bits(UnitData::custom(1023), 0x8080_0000 | 1023 << 11);
    assert_bits(UnitData::custom_count(2).inv(), 0x80e0_0000 | 2 << 11);
    let per_mole = UnitData::from_powers(&[(Meter, 1), (Mole, -1), (Currency, 1), (Count, 1)]);
    assert_bits(UnitData::custom(0) * per_mole, 0x8080_0001 | 3 << 28 | 1 << 24 | 1 << 26);
    assert_bits(UnitData::custom(0) / UnitData::from_base(Count), 0xc080_0000);
}

#[test]
fn extended() {
    // One base has ten bits: the fourth whole power is code 6, and minus a half is 2 × 384 + 1.
    assert_bits(UnitData::from_base(Kelvin).pow(4), 0x8800_0000 | 1 << 4 | 6 << 10);
    assert_bits(UnitData::from_base(Second).root(-2), 0x8800_0000 | 1 << 2 | 769 << 10);
    // Four bases have five bits each, and the last of them straddles the tag in bit 27.
    let wide = UnitData::from_powers(&[(Meter, 1), (Kilogram, -1), (Second, 2), (Ampere, -12)]);
    assert_bits(wide, 0x8800_000f | 1 << 15 | 2 << 20 | 0b11 << 25 | 0b101 << 28);
}
