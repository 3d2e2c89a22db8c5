"""Pickles come back whole, and their format stays."""

import pickle

import units_rs as units
from units_rs import Dimension, Measurement, Registry, Unit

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


def test_version_1_of_the_format():
    def calling(function, arguments):
        return pickle.loads(f"cunits_rs._native\n{function}\n({arguments}tR.".encode())

    unit, source = f"(F0.3048\nI{SPEED}\nI0\nt", "(cunits_rs._native\ndefault_registry\nVfeet/s\nt"
    assert str(calling("_unpickle_unit", unit + source)) == "feet/s"
    assert str(calling("_unpickle_measurement", "F2.5\nF0.5\n" + unit + source)) == "2.5+/-0.5 feet/s"
    assert calling("_unpickle_dimension", f"I{SPEED}\n") == Dimension("speed")
    registry = calling("_unpickle_registry", f"(Vdomain\nVcooking\nd((Vtrot\n{unit}I01\nI01\nI00\ntl")
    assert (registry.parse_unit("trot"), registry.parse_unit("T")) == (Unit("ft/s"), Unit("tbsp"))
