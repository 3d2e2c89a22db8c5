"""Python's own laws for numbers, as properties of measurements."""

import itertools
import math
import random
from datetime import timedelta
from fractions import Fraction

import pytest

from units_rs import ConvertError, Measurement

FAMILIES = [
    ["m", "cm", "ft", "in", "mi", "nm"],
    ["K", "degC", "degF", "degR", "degRe"],
    ["Pa", "bar", "barg", "psig", "psi", "kPag", "mmHg"],
    ["dB", "Np", "bel", "cNp"],
    ["dB/km", "Np/m", "dB/ft"],
    ["dBm", "dBW", "mW", "hp"],
    ["dBV", "dBuV", "dBu", "V"],
    ["[pH]", "mol/L", "mmol/m^3", "count/mL"],
    ["mol", "count", "nmol"],
    ["1", "%", "ppm", "dozen", "rad", "deg", "count"],
    ["s", "min", "h", "ns", "yr", "man hour"],
    ["Hz", "1/min", "Bq", "rad/s", "rpm"],
    ["EUR/kWh", "EUR/MJ"],
    ["kg", "oz{gold}", "lb"],
    ["degN", "degS", "deg"],
]


def numbers(count):
    """Short decimals, as people type them, and floats with every digit."""
    choose = random.Random(28)
    typed = [choose.randrange(-(10**digits), 10**digits) / 10 ** choose.randrange(4) for digits in [1, 2, 3, 4] * count]
    return [0, 1, 208.9, -273.15, -1.01325, 1.000000005, *typed, *(choose.uniform(-50, 50) for _ in range(count))]


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family[0])
def test_equal_values_hash_alike(family):
    equal_pairs = 0
    for (unit, other), number in itertools.product(itertools.permutations(family, 2), numbers(25)):
        try:
            first = Measurement(number, unit)
            second = first.to(other)
        except ConvertError:
            continue
        if first == second:
            equal_pairs += 1
            assert (second == first, hash(first)) == (True, hash(second)), (first, second)
    assert equal_pairs > 100


def test_unequal_values_mostly_hash_apart():
    for unit in ["m", "degC", "barg", "dB", "%", "s", "ns"]:
        assert len({hash(Measurement(number / 10, unit)) for number in range(1000)}) == 1000


def test_what_equals_a_number_or_a_duration_hashes_like_it():
    for number in range(-2000, 2000, 7):
        for ours, theirs in [
            (Measurement(number, "%"), number / 100),
            (Measurement(number, "km") / Measurement("1 m"), number * 1000),
            (Measurement(number, "min"), timedelta(minutes=number)),
            (Measurement(number, "ms"), timedelta(milliseconds=number)),
        ]:
            assert (ours == theirs, theirs == ours, hash(ours)) == (True, True, hash(theirs))


def test_the_hash_of_nan_does_not_change():
    missing = Measurement(math.nan, "m")
    assert missing in {missing}


@pytest.mark.parametrize(("unit", "finer", "size"), [("m", "cm", 100), ("kg", "g", 1000), ("1", "%", 100)])
def test_rounding_goes_by_the_printed_number(unit, finer, size):
    for halves in range(-2000, 2000):
        exact = Fraction(halves, 2)
        measurement = Measurement(float(exact / size), unit).to(finer)
        for rounding in [math.floor, math.ceil, math.trunc]:
            assert rounding(measurement).value == rounding(exact)
        assert round(measurement).value == math.copysign(math.floor(abs(exact) + Fraction(1, 2)), exact)
        assert round(measurement, 0).value == round(exact)
        assert math.floor(measurement) <= measurement <= math.ceil(measurement)


def test_rounding_keeps_the_true_digits_that_are_not_printed():
    assert math.floor(Measurement(1_700_000_000.999, "s")).value == 1_700_000_000
    assert math.floor(Measurement(123_456_789_012_345.5, "m")).value == 123_456_789_012_345
    assert round(Measurement(1 / 3, "m"), 15).value == round(1 / 3, 15)
    assert (Measurement(1_700_000_000.001, "s") % 1).value == pytest.approx(0.001, rel=1e-3)
    assert (Measurement(1e15, "m") % 7).value == 10**15 % 7
    assert math.floor(Measurement("274.15 K").to("degC")).value == 1


def test_a_quotient_and_a_remainder_make_up_the_dividend():
    for centimeters, step in itertools.product(range(300), [1, 7, 10, 29]):
        length = Measurement(centimeters / 100, "m")
        for divisor in [Measurement(step, "cm"), Measurement(step / 100, "m")]:
            assert int(length // divisor) == centimeters // step
            assert (length % divisor).value_as("cm") == pytest.approx(centimeters % step)
        shown = length.to("cm")
        assert (shown // step).value == centimeters // step
        assert (shown % step).value == pytest.approx(centimeters % step)


def test_a_number_divides_in_the_printed_unit():
    trip = Measurement("60 mph") * Measurement("30 min")
    assert [str(it) for it in (trip, trip % 7, trip // 7)] == ["30 mi", "2 mi", "4 mi"]


def test_floor_division_rounds_down_and_a_remainder_has_the_sign_of_its_left_side():
    for left, right in itertools.product([7, -7], [2, -2]):
        assert (Measurement(left, "m") // right).value == left // right
        assert (Measurement(left, "m") % right).value == math.fmod(left, right)
    with pytest.raises(TypeError):
        divmod(Measurement("7 m"), 2)


def test_a_ratio_adds_and_compares_as_its_number_does():
    for percent, number in itertools.product([-150, 0, 25, 100, 250], [-1.5, 0, 0.25, 1, 3]):
        ratio, exact = Measurement(percent, "%"), percent / 100
        assert (ratio < number, ratio == number, number <= ratio) == (exact < number, exact == number, number <= exact)
        assert ratio + number == number + ratio == exact + number
        assert ratio - number == -(number - ratio) == exact - number
    assert str(1 - Measurement("25 %")) == "75 %"


@pytest.mark.parametrize("text", ["2 m", "90 deg", "3 dB", "2 EUR", "8 bit"])
def test_nothing_else_adds_to_a_number_or_compares_with_one(text):
    measurement = Measurement(text)
    assert measurement != measurement.value
    for mistake in [lambda: measurement + 1, lambda: 1 - measurement, lambda: measurement > 0]:
        with pytest.raises(TypeError):
            mistake()


def test_int_takes_what_prints_as_a_bare_number():
    assert int(Measurement("1 kHz") / Measurement("100 Hz")) == 10
    assert int(Measurement("0.29 m") / Measurement("1 cm")) == 29
    assert int(Measurement("-7 m") / Measurement("2 m")) == -3
    for text in ["2 km", "250 %"]:
        with pytest.raises(TypeError, match="drop the unit.*value_as"):
            int(Measurement(text))
