"""Where a value meets Python's and other libraries' numbers, no unit is dropped and no number is made up."""

import math
import operator
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pint
import pytest

import units_rs as units
from units_rs import Measurement, Unit, UnitStrippedWarning


@pytest.mark.parametrize(
    ("mistake", "result"),
    [
        (lambda: pd.Series([Measurement("2 km"), Measurement("500 m")]).mean(), 251),
        (lambda: math.sin(Measurement("90 deg")), math.sin(90)),
        (lambda: np.array([Measurement("25 %")], dtype=float)[0], 25),
        (lambda: float(Measurement("60 mph") * Measurement("30 min")), 30),
    ],
)
def test_float_keeps_its_result_and_warns(mistake, result):
    with pytest.warns(UnitStrippedWarning, match=r"drops the unit `(km|m|deg|%|mi)`.*value_as"):
        assert mistake() == result


def test_the_warning_points_at_the_callers_line():
    with pytest.warns(UnitStrippedWarning) as seen:
        float(Measurement("2 km"))
    assert [warning.filename for warning in seen] == [__file__]


def test_a_bare_number_and_printing_give_no_warning():
    assert float(Measurement("2 km") / Measurement("500 m")) == float(Measurement("4")) == 4
    assert f"{Measurement('2 km'):.1f}" == "2.0 km"
    assert units.parse_column(pd.Series([Measurement("2 km"), Measurement("500 m")]), "km").mean() == 1.25


@pytest.mark.parametrize("number", [None, "", " \t", "N/A", "m", pd.NA, pd.NaT])
def test_a_missing_number_is_not_one(number):
    with pytest.raises((TypeError, units.ParseError)):
        Measurement(number, "kg")


def test_a_number_may_be_left_out_or_be_a_word():
    assert Measurement(unit="kg") == Measurement("a", "kg") == 2 * Measurement("half", "kg") == Measurement("1 kg")
    assert Measurement("pi", "rad") == Measurement("180 deg")
    with pytest.raises(TypeError):
        Measurement(None)


class LikeLlnl:
    """`float` takes it, and it declares its unit, as a measurement of LLNL/units does."""

    units = property(lambda self: "km")

    def __float__(self):
        return 2.0


class LikeUnyt(np.ndarray):
    """An array that holds its unit as a field."""

    def __array_finalize__(self, source):
        self.units = "km"


@pytest.mark.parametrize(
    "stranger",
    [
        pint.Quantity(2.0, "km"),
        pint.Quantity(2.0, "percent"),
        pint.Quantity(np.array([2.0]), "km"),
        LikeLlnl(),
        np.array([2.0]).view(LikeUnyt),
        3 + 4j,
        np.complex64(3 + 4j),
        np.array(3 + 4j),
        np.datetime64(5, "ns"),
        np.timedelta64(5),
        np.timedelta64(5, "M"),
    ],
    ids=repr,
)
@pytest.mark.parametrize(
    "use",
    [
        "Measurement(x)",
        "Measurement(x, 'm')",
        "Measurement(1, 'm', uncertainty=x)",
        "Measurement('2 A') * x",
        "Measurement('2 A') / x",
        "Measurement('25 %') + x",
        "Measurement('25 %') < x",
        "Unit('A') * x",
        "Unit('A') * [x]",
        "units.convert(x, 'm', 'cm')",
        "units.convert([x], 'm', 'cm')",
        "units.convert_column([x], 'm', 'cm', errors='coerce')",
        "units.convert_column(x, 'm', 'cm', errors='coerce')",
        "units.parse_column([x], 'cm', default_unit='m', errors='coerce')",
    ],
)
def test_what_is_more_than_a_number_is_refused(stranger, use):
    with pytest.raises(TypeError):
        eval(use, globals(), {"x": stranger})


@pytest.mark.parametrize("stranger", [np.complex128(3 + 4j), np.datetime64(5, "ns"), np.array([5], "M8[ns]")])
def test_it_is_refused_on_the_left_too(stranger):
    with pytest.raises(TypeError):
        stranger * Measurement("2 A")


def test_equality_has_an_answer_for_any_object():
    assert Measurement("2 km") not in [LikeLlnl(), 2, 10**400, None, "2 km", 1j, np.timedelta64(5, "M")]


@pytest.mark.parametrize("two", [2, Fraction(2), Decimal(2), np.float32(2), np.uint8(2), np.array(2.0)], ids=repr)
def test_every_real_number_serves(two):
    assert Measurement(two, "m") == Measurement("1 m") * two == two * Unit("m") == Measurement("2 m")


@pytest.mark.parametrize(
    "minute",
    [timedelta(minutes=1), pd.Timedelta(minutes=1), np.timedelta64(1, "m"), np.timedelta64(60 * 10**9, "ns")],
    ids=repr,
)
def test_a_duration_is_a_time(minute):
    speed, hour = Measurement("2 m/s"), Measurement("1 h")
    assert speed * minute == minute * speed == 2 * (minute * Unit("m/s")) == Measurement("120 m")
    assert Measurement("120 m") / minute == 120 * (Unit("m") / minute) == speed
    assert minute / Unit("m") == minute / Measurement("1 m") == Measurement("60 s/m")
    assert [str(it) for it in (Measurement(minute), Measurement(minute, "ms"))] == ["60 s", "60000 ms"]
    assert hour + minute == minute + hour == Measurement("61 min")
    assert hour - minute == -(minute - hour) == Measurement("59 min")
    assert (hour // minute, minute // Measurement("7 s"), minute % Measurement("7 s")) == (60, 8, Measurement("4 s"))
    assert minute < hour > minute == Measurement("1 min")
    assert units.convert(minute, "ms", "s") == units.convert([minute], "h", "s")[0] == 60
    for mistake in [lambda: speed + minute, lambda: units.convert(minute, "m", "km"), lambda: Measurement(minute, "m")]:
        with pytest.raises(units.ConvertError):
            mistake()


def test_nanoseconds_are_kept():
    assert Measurement(pd.Timedelta(1500, "ns")) == Measurement("1.5 us")


def test_arithmetic_with_arrays_goes_cell_by_cell():
    meter, durations = Measurement("1 m"), np.array([5 * 10**8, 2 * 10**9], "m8[ns]")
    assert list(meter / durations) == [Measurement("2 m/s"), Measurement("0.5 m/s")]
    assert list(durations / meter) == [Measurement("0.5 s/m"), Measurement("2 s/m")]
    assert np.array_equal(units.convert(durations, "s", "ms"), [500, 2000])
    for container in [np.array, np.ma.array, pd.Series]:
        for product in [container([2, 3]) * meter, meter * container([2, 3]), container([2, 3]) * Unit("m")]:
            assert (type(product), list(product)) == (type(container([1])), [2 * meter, 3 * meter])
    assert np.sqrt(Measurement("4 m^2")) == np.multiply(2, meter) == np.sum([meter, meter]) == 2 * meter
    assert list(operator.lt(np.array([0.1, 0.5]), Measurement("25 %"))) == [True, False]
