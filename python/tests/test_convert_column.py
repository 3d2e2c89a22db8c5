"""Columns of numbers keep their container, their index, their name and their nulls."""

import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest

import units_rs as units
from units_rs import ConvertError, ParseError, Unit, convert_column

INCHES, FEET = [12, None, 36], [1, None, 3]


def listed(column):
    cells = column.to_pylist() if hasattr(column, "to_pylist") else list(column)
    return [None if cell is np.ma.masked or pd.isna(cell) else cell for cell in cells]


def containers(values):
    """Each container that can hold `values`, with the type of its numbers once they are converted."""
    decimals = [None if value is None else Decimal(value) for value in values]
    under_a_mask = np.ma.array([-1 if it is None else it for it in values], mask=[it is None for it in values])
    padded = pa.array([0] * 11 + values + [None] * 3)
    yield from [(values, None), (tuple(decimals), None), (np.array(values, object), "float64")]
    yield from [(np.array(values, dtype), kept) for dtype, kept in [("f8", "f8"), (">f4", "f4"), ("f2", "f8")]]
    yield from [
        (np.array(values, "f8").repeat(2)[::2], "f8"),
        (under_a_mask, "f8"),
        (under_a_mask.astype(object), "f8"),
    ]
    for dtype, kept in [
        ("float32", "float32"),
        (object, "float64"),
        ("category", "float64"),
        ("Sparse[float64]", "float64"),
        ("Int16", "Float64"),
        ("Float32", "Float32"),
        ("int64[pyarrow]", "double[pyarrow]"),
    ]:
        yield pd.Series(values, list("zyx"), name="depth").astype(dtype), kept
    yield from [(pd.Index(values, "Int64", name="depth"), "Float64"), (pd.array(values), "Float64")]
    for dtype in [pl.Int16, pl.Int128, pl.Float64, pl.Decimal(10, 2)]:
        yield pl.Series("depth", values).cast(dtype), pl.Float64
    yield pl.Series("depth", values, pl.Float32), pl.Float32
    yield pl.concat([pl.Series("depth", values[:1]), pl.Series("depth", values[1:])], rechunk=False), pl.Float64
    yield from [(pa.array(values, pa.float32()), pa.float32()), (pa.array(decimals), pa.float64())]
    for array in [padded, padded.cast(pa.float64()), padded.dictionary_encode(), pc.run_end_encode(padded)]:
        yield array[11:14], pa.float64()
        yield pa.chunked_array([array[11:12], array[:0], array[12:14]]), pa.float64()


def each_container(values):
    cases = list(containers(values))
    names = [f"{type(it).__name__}-{getattr(it, 'dtype', getattr(it, 'type', ''))}" for it, _ in cases]
    return pytest.mark.parametrize(("column", "dtype"), cases, ids=names)


def assert_same_container(result, column, dtype):
    assert type(result) is type(column) or isinstance(result, pa.Array | pd.api.extensions.ExtensionArray)
    assert getattr(result, "dtype", getattr(result, "type", None)) == dtype
    assert getattr(result, "name", None) == getattr(column, "name", None)
    if isinstance(column, pd.Series):
        assert result.index.equals(column.index)
    if isinstance(column, pa.Array | pa.ChunkedArray):
        result.validate(full=True)


@each_container(INCHES)
@pytest.mark.parametrize("unit", ["in", Unit("in"), ["in", None, "inch"]], ids=["str", "Unit", "column"])
def test_the_container_comes_back(column, dtype, unit):
    result = convert_column(column, unit, "ft")
    assert (listed(result), listed(column)) == (FEET, INCHES)
    assert_same_container(result, column, dtype)


@each_container([100, None, -5])
def test_a_value_with_no_result_raises_or_becomes_a_null(column, dtype):
    with pytest.raises(ConvertError) as raised:
        convert_column(column, "mW", "dBm")
    assert raised.value.row == 2
    for unit, options in [
        ("mW", {"errors": "coerce"}),
        ("mW", {"missing": -5}),
        (["mW", "W", "m"], {"missing": ["-5"]}),
    ]:
        result = convert_column(column, unit, "dBm", **options)
        assert listed(result) == [20, None, None]
        assert_same_container(result, column, dtype)
    assert listed(convert_column(column, "mW", "W", missing=[-5])) == [pytest.approx(0.1), None, None]


def test_nan_and_null_stay_apart():
    values = [np.nan, None, 12.0, -1.0]
    for column in [values, pl.Series(values), pa.array(values)]:
        result = convert_column(column, "in", "ft", missing=-1)
        assert str(result.to_pylist() if isinstance(result, pa.Array) else list(result)) == "[nan, None, 1.0, None]"


@pytest.mark.parametrize(
    "column",
    [[], np.array([]), pd.Series([], dtype=object), pl.Series([]), pa.array([]), pa.chunked_array([], pa.int8())],
)
def test_an_empty_column(column):
    assert len(convert_column(column, "in", "ft")) == len(convert_column(column, column, "ft")) == 0


def test_a_column_of_nulls_alone():
    for column in [pl.Series([None]), pa.array([None]), pd.Series([None])]:
        assert listed(convert_column(column, column, "ft")) == [None]


UNITS = ["ft", "in", None, "ft"]


@pytest.mark.parametrize(
    "unit",
    [
        UNITS,
        [Unit("ft"), b"in", float("nan"), "feet"],
        np.array(["ft", "in", "", "ft"]),
        np.ma.array(["ft", "in", "kg", "ft"], mask=[0, 0, 1, 0]),
        *(pd.Series(UNITS, dtype=dtype) for dtype in [object, "string", "category", pd.ArrowDtype(pa.string())]),
        pd.Categorical(UNITS, ["kg", "meetr", "in", "ft"]),
        *(pl.Series(UNITS, dtype=dtype) for dtype in [pl.String, pl.Categorical, pl.Enum(["kg", "in", "ft"])]),
        pa.array(["kg", *UNITS], pa.large_string())[1:],
        pa.array(UNITS, pa.string_view()),
        pa.chunked_array([pa.array(UNITS[:1]).dictionary_encode(), pa.array(UNITS[1:]).dictionary_encode()]),
    ],
    ids=lambda unit: type(unit).__name__,
)
def test_any_container_of_units(unit):
    assert convert_column([1, 2, None, 3], unit, "in") == [12, 2, None, 36]
    assert convert_column([1, 2, 5, 3], unit, "in", errors="coerce") == [12, 2, None, 36]
    assert convert_column([1, 2, 5, 3], unit, "in", missing=[None]) == [12, 2, None, 36]
    with pytest.raises(ParseError, match="^row 2: the value has no unit"):
        convert_column([1, 2, 5, 3], unit, "in", missing=[-9999])


def test_the_first_row_with_a_bad_unit_is_named():
    with pytest.raises(ConvertError, match="^row 1: .*mass"):
        convert_column([None, 1, 2], ["meetr", "kg", "meetr"], "m")
    with pytest.raises(ParseError, match="^row 1: the value has no unit"):
        convert_column([45, 45], ["%", " "], "%")
    with pytest.raises(TypeError):
        convert_column([1], [3], "m", errors="coerce")
    with pytest.raises(ConvertError):
        convert_column([1], "kg", "m", errors="coerce")


def test_each_row_gives_the_bits_of_a_single_conversion():
    names = ["degC", "degF", "K", "degR", "mK"] * 4000
    values = np.random.default_rng(1).uniform(-40, 40, len(names))
    expected = [units.convert(value, name, "degF") for value, name in zip(values, names, strict=True)]
    assert convert_column(values, names, "degF").tolist() == expected


def test_two_series_are_paired_by_their_labels():
    frame = pd.DataFrame({"value": [1, 2, 3], "unit": ["ft", "yd", "in"]}, index=list("abc"))
    assert convert_column(frame["value"][::-1][:2], frame["unit"], "in").to_dict() == {"c": 3, "b": 72}
    with pytest.raises(ValueError, match="index"):
        convert_column(frame["value"], frame["unit"].reset_index(drop=True), "in")
    repeated = frame.set_axis(list("aab"))
    assert convert_column(repeated["value"], repeated["unit"], "in").tolist() == [12, 72, 3]


def test_the_units_must_be_as_many_as_the_values():
    for values, unit in [([1, 2], ["m"]), (np.ones((2, 2)), ["m", "m"]), (pa.array([1]), ["m", "m"])]:
        with pytest.raises(ValueError, match="values"):
            convert_column(values, unit, "m")


@pytest.mark.parametrize("container", [list, np.array, pd.Series, pl.Series, pa.array])
@pytest.mark.parametrize("cell", ["12", True, np.datetime64("2020-01-01").item()])
def test_what_is_no_real_number_is_refused(container, cell):
    with pytest.raises(TypeError, match="parse_column" if cell == "12" else "number"):
        convert_column(container([cell]), "in", "ft", errors="coerce")


@pytest.mark.parametrize("values", [12, "12", {12}, {"a": 12}, pd.DataFrame({1: [12]}), pa.table({"a": [12]})])
def test_what_is_no_column_is_refused(values):
    with pytest.raises(TypeError, match="expected a column"):
        convert_column(values, "in", "ft")


def test_durations_are_times():
    durations = np.array([90 * 10**9, "NaT"], "m8[ns]")
    for column in [durations, list(durations), pd.Series(durations), pd.Index(durations), pl.Series(durations)]:
        assert listed(convert_column(column, "s", "min")) == [1.5, None]
    assert listed(convert_column(pa.array(durations), "ns", "min")) == [1.5, None]
    with pytest.raises(ConvertError):
        convert_column(durations, "m", "km")


def test_options():
    assert convert_column([20, 68], ["C", "F"], "degC", infer=True) == [20, 20]
    assert convert_column([1, 1], ["kg", "N"], "N", assume=True) == [9.80665, 1]
    assert convert_column([90, 5], ["mg/dL", "mmol/L"], "mmol/L", via="180 g/mol") == pytest.approx([5, 5])
    assert convert_column([0, 1], "m", "Hz", via="[c]", errors="coerce") == [None, 299_792_458]
    assert units.Registry("cooking").convert_column([1], ["C"], "T") == [16]
    with pytest.raises(ParseError, match="degC"):
        units.Registry(cautious=True).convert_column([20], "C", "mAh")


@pytest.mark.parametrize(
    "make",
    [
        "column = [12.0, None]",
        "import polars; column = polars.Series([12.0, None])",
        "sys.modules['pyarrow'] = None; import pandas; column = pandas.Series([12.0, None])",
        "import pyarrow; column = pyarrow.array([12.0, None])",
    ],
)
def test_no_library_is_imported_but_by_its_user(make):
    program = f"""
import sys
import units_rs as units
libraries = lambda: [name for name in ["pandas", "polars", "pyarrow"] if sys.modules.get(name)]
assert not libraries() and "numpy" not in sys.modules
{make}
before = libraries()
units.convert_column(column, ["in", "in"], "ft")
units.parse_column(column, "ft", default_unit="in", missing=[])
assert libraries() == before
"""
    subprocess.run([sys.executable, "-c", program], check=True)
