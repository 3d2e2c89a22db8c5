"""Columns of text: their containers, bare numbers and missing cells."""

from datetime import timedelta

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import units_rs as units
from units_rs import ConvertError, ParseError, UnitAssumedWarning, parse_column

CELLS = ["1 ft", None, "25400 µm"]


def listed(values):
    return [None if np.isnan(value) else value for value in values]


@pytest.mark.parametrize(
    "cells",
    [
        CELLS,
        [b"1 ft", pd.NA, "25400 µm".encode()],
        np.array([b"1 ft", b"NA", "25400 µm".encode()]),
        np.array(CELLS, dtype=np.dtypes.StringDType(na_object=None)),
        *(pd.Series(CELLS, [5, 3, 4], dtype) for dtype in [object, "string", "category", pd.ArrowDtype(pa.string())]),
        pd.Index(CELLS),
        pd.array(CELLS),
        *(pl.Series(CELLS).cast(dtype) for dtype in [pl.String, pl.Categorical, pl.Binary]),
        *(pa.array(CELLS, type_) for type_ in [pa.string(), pa.large_string(), pa.string_view(), pa.binary()]),
        pa.array(CELLS).dictionary_encode(),
        pa.chunked_array([["x", "1 ft"], [], CELLS[1:]], pa.string())[1:],
    ],
    ids=lambda cells: type(cells).__name__,
)
def test_any_container_of_text(cells):
    assert listed(parse_column(cells, "in", errors="coerce")) == [12, None, 1]
    assert listed(parse_column(cells, "in", missing="NA")) == [12, None, 1]
    with pytest.raises(ParseError, match="^row 1: "):
        parse_column(cells, "in")


@pytest.mark.parametrize("cell", [3, 2.5, True, 1j, ["1 ft"], object(), pa.scalar("1 ft"), pd.Timestamp(0)], ids=repr)
@pytest.mark.parametrize("errors", ["raise", "coerce"])
def test_a_cell_of_the_wrong_type_always_raises(cell, errors):
    with pytest.raises(TypeError, match="^row 1: "):
        parse_column(["1 ft", cell], "in", errors=errors)


@pytest.mark.parametrize(
    "table", ["1 ft", b"1 ft", {"1 ft": 1}, pd.DataFrame({"1 ft": [1]}), pl.DataFrame({"x": ["1 ft"]}), 3]
)
def test_what_is_no_column_is_refused(table):
    with pytest.raises(TypeError):
        parse_column(table, "in", errors="coerce")


def test_a_cell_may_hold_its_unit_as_an_object():
    assert parse_column([units.Measurement("1 h"), timedelta(hours=2), "3 h"], "min").tolist() == [60, 120, 180]


@pytest.mark.parametrize("infer", [False, True])
def test_the_default_unit_is_that_of_bare_numbers_only(infer):
    cells = ["45", " 4.5e1 ", "forty-five", 45, "45 ± 1", "0.45 m/m", "450 ‰"]
    assert parse_column(cells, "%", default_unit="%", infer=infer).tolist() == [45] * 7
    assert parse_column(["68", "293.15 K"], "degC", default_unit="degF", infer=infer).tolist() == [20, 20]


def test_a_default_unit_that_cannot_serve_is_no_fault_of_the_data():
    with pytest.raises(ConvertError):
        parse_column(["1"], "m", default_unit="kg", errors="coerce")


@pytest.mark.parametrize("infer", [False, True])
@pytest.mark.parametrize(("cell", "unit"), [("45", "%"), ("-1.5", "%"), ("400", "ppm")])
def test_a_bare_number_above_one_is_no_fraction(cell, unit, infer):
    with pytest.raises(ParseError, match=f"^row 1: .*`{cell} {unit}`.*default_unit"):
        parse_column(["5 %", cell], unit, infer=infer)
    assert np.isnan(parse_column([cell], unit, errors="coerce", infer=infer)).all()


@pytest.mark.parametrize(
    ("cell", "unit", "value"), [("0.45", "%", 45), ("90", "deg", 90 * 180 / np.pi), ("24", "dozen", 2)]
)
def test_a_bare_number_that_is_rescaled_gives_one_warning(cell, unit, value):
    with pytest.warns(UnitAssumedWarning, match="^row 1: .*default_unit") as seen:
        assert parse_column([f"1 {unit}", cell, cell], unit).tolist() == pytest.approx([1, value, value])
    assert [warning.filename for warning in seen] == [__file__]


def test_a_bare_number_that_stays_as_it_is_gives_none():
    assert parse_column(["45", "50 %"], "1").tolist() == [45, 0.5]
    assert parse_column(["0", "45 m/m"], "%").tolist() == [0, 4500]


def test_naming_the_blanks_does_not_hide_a_wrong_unit():
    cells = ["1 ft", " NA ", "", None, "-9999.0", -9999, np.float32("nan")]
    assert listed(parse_column(cells, "in", missing=["NA", "", -9999])) == [12, *[None] * 6]
    for cell, error in [("3 kg", ConvertError), ("n/a", ParseError), ("", ParseError)]:
        with pytest.raises((error, ConvertError), match="^row 1: "):
            parse_column(["NA", cell], "in", missing={"NA"})


def test_the_target_that_takes_any_unit_warns():
    with pytest.warns(units.UnitStrippedWarning, match="drops the unit"):
        assert parse_column(["1 km", "1 mi", "3 kg"], "*").tolist() == [1, 1, 3]
    with pytest.warns(units.UnitStrippedWarning, match="drops the unit"):
        assert units.convert_column([1, 1], ["km", "mi"], "*") == [1, 1]


def test_caution():
    for parse in [units.Registry(cautious=True).parse_column, lambda *it: parse_column(*it, cautious=True)]:
        assert parse(["20 coulombs"], "mAh").tolist() == pytest.approx([20 / 3.6])
        for cell, unit in [("20 C", "mAh"), ("0.5", "%"), ("90", "deg")]:
            with pytest.raises(ParseError):
                parse([cell], unit)
    assert parse_column(["90"], "deg", default_unit="deg", cautious=True).tolist() == [90]
