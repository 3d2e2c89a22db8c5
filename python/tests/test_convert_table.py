"""Tables are converted by their headings, and come back in their own type."""

import logging
from datetime import date, timedelta

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import units_rs as units
from units_rs import TableError, Unit, convert_table


@pytest.fixture(
    params=[pd.DataFrame, pl.DataFrame, pa.table, pa.RecordBatch.from_pydict], ids=lambda it: it.__qualname__
)
def convert(request):
    """Converts a dict of lists as a table of each library."""

    def through_table(columns, *arguments, registry=units.default_registry, **options):
        table = request.param(columns)
        before = as_dict(table)
        result = registry.convert_table(table, *arguments, **options)
        assert (type(result), as_dict(table)) == (type(table), before)
        return as_dict(result)

    return through_table


def as_dict(table):
    if isinstance(table, pd.DataFrame):
        return {label: [None if np.all(pd.isna(cell)) else cell for cell in column] for label, column in table.items()}
    return table.to_dict(as_series=False) if isinstance(table, pl.DataFrame) else table.to_pydict()


def test_every_column_to_si(convert):
    kept = {"Station": ["Weir", None], "Date (MM/DD/YYYY)": [date(2025, 1, 2), None], "site_id": [7, 12]}
    kept |= {"Pedal (%)": [12.5, 40], "Heading (deg)": [90, 180], "Time (sec)": [1, 2], "is_open": [True, False]}
    result = convert(kept | {"Air Temp (F)": [212, None], "wind_speed_mph": [10.0, 0], "Depth [ft]": [10, 20]}, "si")
    converted = {"Air Temp (K)": [373.15, None], "wind_speed (m/s)": [4.4704, 0], "Depth (m)": [3.048, 6.096]}
    assert list(result.items()) == list((kept | converted).items())


def test_some_columns_by_name(convert):
    columns = {"x (ft)": [1.0], "y (ft)": [1.0], "Water Temp (C)": [100]}
    result = convert(columns, {"x": Unit("in"), "water_temp": "degF"})
    assert result == {"x (in)": [12], "y (ft)": [1], "Water Temp (degF)": [212]}


def test_a_system_picks_one_unit_for_a_column_by_its_true_values(convert):
    assert convert({"run (m)": [8046.72, 16093.44, 0.0]}, "us") == {"run (mi)": [5, 10, 0]}
    assert convert({"bolt (m)": [0.0254, -9999, -9999]}, "us", missing=-9999) == {"bolt (in)": [1, None, None]}


def test_a_heading_in_doubt_names_the_argument_that_settles_it(convert):
    with pytest.raises(TableError, match=r'degC.*coulomb.*units=\{"Reading": "degC"\}') as raised:
        convert({"Reading (C)": [20]}, "si")
    assert raised.value.column == "Reading (C)"
    assert convert({"Reading (C)": [20]}, "si", units={"Reading": "degC"}) == {"Reading (K)": [293.15]}
    assert convert({"Reading (C)": [20]}, {"Reading": "degF"}) == {"Reading (degF)": [68]}


@pytest.mark.parametrize(
    ("to", "error", "words"),
    [
        ({"z": "m"}, TableError, "no column called `z`"),
        ({"x": "kg"}, TableError, r"^column 'x \(ft\)': .*mass"),
        ({"x": "meetr"}, TableError, "meter"),
        ({"count": "m"}, TableError, "no unit is stated.*units="),
        ({"x": 3}, TypeError, "a Unit or a str"),
        (["x"], TypeError, "a dict"),
        ("m", ValueError, "choose from si"),
    ],
)
def test_a_request_that_cannot_be_met(convert, to, error, words):
    with pytest.raises(error, match=words):
        convert({"x (ft)": [1], "count": [2]}, to)


def test_a_value_with_no_result_is_named_or_becomes_a_null(convert):
    with pytest.raises(units.ConvertError, match=r"^column 'P \(mW\)', row 1: "):
        convert({"P (mW)": [100, -1]}, {"P": "dBm"})
    assert convert({"P (mW)": [100, -1]}, {"P": "dBm"}, errors="coerce") == {"P (dBm)": [20, None]}


def test_a_column_of_units(convert):
    lab = {"Site": ["Weir", "Mill", "Ford"], "Result": [1.5, 20, None], "Unit": ["mg/L", "ug/l", None]}
    assert convert(lab, {"Result": "ug/L"}) == lab | {"Result": [1500, 20, None], "Unit": ["ug/L", "ug/L", None]}
    lab["Unit"][1] = "kg"
    with pytest.raises(TableError, match="^column 'Result', row 1: "):
        convert(lab, {"Result": "ug/L"})
    assert convert(lab, {"Result": "ug/L"}, errors="coerce")["Result"] == [1500, None, None]


def test_the_texts_of_a_row_settle_its_unit(convert):
    log = {"Parameter": ["Temperature", "Charge", "Depth", "Acidity"], "Value": [20, 5, 10, 7]}
    result = convert(log | {"Unit": ["C", "C", "ft", "std units"]}, "si")
    assert result == log | {"Value": [293.15, 5, 3.048, 7], "Unit": ["K", "C", "m", "std units"]}


def test_a_column_of_texts_stays_one(convert):
    assert convert({"Lead (mg/L)": ["1.5", "<0.02", "NA", None, "-9999"]}, {"Lead": "ug/L"}, missing=-9999) == {
        "Lead (ug/L)": ["1500", "<20", "NA", None, None]
    }
    assert convert({"Length": ["1 ft", "2 in"]}, {"Length": "mm"}) == {"Length (mm)": ["304.8", "50.8"]}
    with pytest.raises(TableError, match="^column 'x_ft', row 2: `1-2` is not a number"):
        convert({"x_ft": ["1", "2", "1-2"]}, "si")
    assert convert({"x_ft": ["1", "2", "1-2"]}, {"x": "in"}, errors="coerce") == {"x (in)": ["12", "24", None]}
    germany = units.Registry(decimal="comma")
    assert convert({"x (km)": ["1,250"]}, "si", registry=germany) == {"x (m)": ["1250"]}


def test_facts_and_a_registrys_own_units(convert):
    assert convert({"glucose (mg/dL)": [90]}, {"glucose": "mmol/L"}, via="180 g/mol") == {"glucose (mmol/L)": [5]}
    plant = units.Registry()
    plant.define("supersack", "1000 kg")
    assert convert({"load (supersack)": [2]}, "si", registry=plant) == {"load (kg)": [2000]}


def test_a_guess_is_logged_and_a_slip_gives_a_warning(convert, caplog):
    with caplog.at_level(logging.INFO, "units_rs"), pytest.warns(UserWarning, match="left as it is.*meter") as seen:
        assert list(convert({"Temp (F)": [32], "Depth (meetr)": [1]}, "si")) == ["Temp (K)", "Depth (meetr)"]
    assert caplog.messages[0] == "`Temp`: F to K, assuming that `F` means `degF`"
    assert [warning.filename for warning in seen] == [__file__]


def test_a_usual_stand_in_that_nobody_named_gives_a_warning(convert):
    with pytest.warns(UserWarning, match="missing=-9999"):
        assert convert({"x (km)": [1, -9999]}, "si") == {"x (m)": [1000, -9999000]}


def test_a_column_of_units_that_is_mostly_nulls(convert):
    result = convert({"Value": [None, 10.0] + [None] * 5000, "Unit": [None, "ft"] + [None] * 5000}, "si")
    assert (result["Value"][1], result["Unit"][1]) == (3.048, "m")


def test_a_column_of_another_type_is_not_looked_into(convert):
    columns = {"raw (ft)": [[1], [2]], "Took (s)": [timedelta(seconds=90), None]}
    assert list(convert(columns, "si")) == list(columns)
    assert convert(columns, {"Took": "min"})["Took (min)"] == [1.5, None]
    with pytest.raises(TypeError, match="^column 'raw"):
        convert(columns, {"raw": "m"})


def test_the_target_that_takes_any_unit_warns(convert):
    with pytest.warns(units.UnitStrippedWarning):
        convert({"x (ft)": [1]}, {"x": "*"})


def test_two_columns_are_not_given_one_heading(convert):
    for other in ["Temp (F)", "Temp (K)"]:
        with pytest.raises(TableError, match=r"both be called 'Temp \(K\)'"):
            convert({"Temp (C)": [1], other: [1]}, "si")


def test_tables_with_no_rows_or_no_columns(convert):
    assert convert({"x (ft)": []}, "si") == {"x (m)": []}
    assert convert({}, "si") == {}


def test_headings_that_were_alike_stay_so():
    frame = pd.DataFrame([[10, 20]], columns=["x (ft)"] * 2)
    table = pa.table([[10], [20]], ["x (ft)"] * 2)
    assert convert_table(frame, "si").equals(pd.DataFrame([[3.048, 6.096]], columns=["x (m)"] * 2))
    assert convert_table(table, "si") == pa.table([[3.048], [6.096]], ["x (m)"] * 2)
    with pytest.raises(TableError, match="more than one column"):
        convert_table(frame, {"x": "m"})


def test_a_dataframe_keeps_its_index_its_labels_and_its_types():
    def frame(length, unit, mixed, heading):
        columns = {
            0: pd.array([1, None], "Int8"),
            "Value": length,
            "Unit": pd.Categorical(unit),
            heading: np.array(mixed, object),
        }
        return pd.DataFrame(columns, pd.Index(["a", "a"], name="site")).rename_axis(columns="fields")

    source = frame(pd.array([1, None], "Int64"), ["ft", "yd"], [1, "<2"], "y (ft)")
    result = convert_table(source, {"Value": "in", "y": "in"})
    pd.testing.assert_frame_equal(result, frame(pd.array([12, None], "Float64"), ["in", "in"], [12.0, "<24"], "y (in)"))
    result.iloc[0, 0] = 5
    assert source.iloc[0, 0] == 1
    assert convert_table(source, {0: "in"}, units={0: "ft"})["0 (in)"].iloc[0] == 12


def test_an_arrow_table_goes_back_to_pandas():
    frame = pd.DataFrame({"Value": pd.array([1, 2], "Int64"), "Unit": ["in", "in"]}, pd.Index([5, 9], name="site"))
    table = pa.concat_tables([pa.table(frame)] * 2)[1:3]
    result = convert_table(table, {"Value": "mm"}).to_pandas()
    assert result.to_dict() == {"Value": {9: 50.8, 5: 25.4}, "Unit": {9: "mm", 5: "mm"}}


def test_what_is_no_table_is_refused():
    two_levels = pd.DataFrame([[1]], columns=pd.MultiIndex.from_tuples([("x", "min")]))
    for table in [{"x (ft)": [1]}, pl.LazyFrame({"x (ft)": [1]}), pd.Series([1]), two_levels]:
        with pytest.raises(TypeError):
            convert_table(table, "si")
