"""Pickles come back whole, and their format stays."""

import pickle

import pytest

import units_rs as units
from units_rs import Dimension, Interval, Measurement, Registry, Unit

# The bits of a speed, by docs/formats.md: 1 in the field of the meter, and -1 in that of the second.
SPEED = 0x01 | 0xF0


def again(value):
    return pickle.loads(pickle.dumps(value))


def test_values_come_back_to_the_bit_and_as_spelled():
    value = Measurement(1 / 3, "N*m", uncertainty=1 / 7)
    back = again(value)
    assert (back.value, back.uncertainty, str(back.unit)) == (1 / 3, 1 / 7, "N*m")
    assert again(Unit("$/oz{gold}") / Unit(0.37, "s")).is_exactly_the_same(Unit("$/oz{gold}") / Unit(0.37, "s"))
    assert again(units.default_registry) is units.default_registry
    assert again(units.convert)(1, "ft", "in") == 12


def test_a_registry_travels_with_its_values():
    kitchen = Registry("cooking", decimal="comma")
    kitchen.load_definitions("scoop = 70 mL\nladle => 2 scoop")
    back = again(kitchen.parse_measurement("1,5 ladles"))
    assert (str(back), back.value_as("scoop"), str(back.set_units("T"))) == ("1,5 ladles", 3, "1,5 T")


def test_an_interval_and_a_cautious_registry_come_back():
    careful = Registry(cautious=True)
    for text in ["10 to 20 N*m", "<0.5 ug/L", ">=3 kg", ">1 to <5 %"]:
        back = again(careful.parse_interval(text))
        assert (back, str(back)) == (Interval(text), text)
    with pytest.raises(units.ParseError):
        again(careful).parse_measurement("20 C")


def calling(function, arguments):
    return pickle.loads(f"cunits_rs._native\n{function}\n({arguments}tR.".encode())


def test_version_1_of_the_format():
    unit, source = f"(F0.3048\nI{SPEED}\nI0\nt", "(cunits_rs._native\ndefault_registry\nVfeet/s\nt"
    assert str(calling("_unpickle_unit", unit + source)) == "feet/s"
    assert str(calling("_unpickle_measurement", "F2.5\nF0.5\n" + unit + source)) == "2.5+/-0.5 feet/s"
    assert calling("_unpickle_dimension", f"I{SPEED}\n") == Dimension("speed")
    registry = calling("_unpickle_registry", f"(Vdomain\nVcooking\nd((Vtrot\n{unit}I01\nI01\nI00\ntl")
    assert (registry.parse_unit("trot"), registry.parse_unit("T")) == (Unit("ft/s"), Unit("tbsp"))


def test_version_1_of_intervals_and_caution():
    unit = f"(F0.3048\nI{SPEED}\nI0\nt(cunits_rs._native\ndefault_registry\nVfeet/s\nt"
    assert str(calling("_unpickle_interval", "(F1.5\nF2.5\nt(I01\nI00\nt" + unit)) == "1.5 to <2.5 feet/s"
    assert str(calling("_unpickle_interval", "(NF2.5\nt(I00\nI01\nt" + unit)) == "<=2.5 feet/s"
    with pytest.raises(units.ParseError):
        calling("_unpickle_registry", "(Vcautious\nI01\nd(l").parse_measurement("20 C")
