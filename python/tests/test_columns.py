"""Arrays of numbers, and columns of text."""

import subprocess
import sys
import threading

import numpy as np
import pytest

import units_rs as units

INCHES = np.arange(24.0).reshape(2, 3, 4) * 12


@pytest.mark.parametrize(
    "inches",
    [
        INCHES,
        INCHES.T,
        INCHES[:, ::-1, ::2],
        INCHES.transpose(1, 0, 2),
        INCHES[:0],
        INCHES[0, 0, 1, ...],
        np.broadcast_to(INCHES[0, 0], (5, 4)),
        INCHES.astype(">f8"),
        INCHES.astype("i2"),
        INCHES.astype("f2"),
        np.frombuffer(b"\0" + INCHES.tobytes(), offset=1),
        INCHES.reshape((1,) * 29 + INCHES.shape),
        np.arange(100_000.0) * 12,
    ],
)
def test_any_shape_stride_and_type(inches):
    before = inches.copy()
    feet = units.convert(inches, "in", "ft")
    assert (feet.shape, feet.dtype) == (inches.shape, np.float64)
    assert np.array_equal(feet, inches / 12)
    assert np.array_equal(inches, before)


def test_single_precision_is_kept():
    celsius = units.Unit("degF").convert(np.array([[32, 212]], dtype=">f4")[:, ::-1], "degC")
    assert (celsius.dtype, celsius.tolist()) == (np.float32, [[100, 0]])
    assert units.convert(np.float32(12), "in", "ft") == units.convert(np.int64(12), "in", "ft") == 1


def test_gaps_stay_gaps():
    assert np.array_equal(units.convert(np.array([np.nan, 1]), "mW", "dBm"), [np.nan, 0], equal_nan=True)
    assert units.convert(np.ma.array([12.0, 24.0], mask=[True, False]), "in", "ft").tolist() == [None, 2]
    assert units.convert([12, 24], "in", "ft") == [1, 2]


def test_a_value_off_the_scale_is_named():
    with pytest.raises(units.ConvertError, match="row 1"):
        units.convert(np.array([1.0, -1.0]), "mW", "dBm")


POWERS = np.array([[1.0, 2.0, -3.0], [0.0, 5.0, 6.0]])


@pytest.mark.parametrize(
    ("powers", "row"),
    [
        (POWERS, (0, 2)),
        (np.asfortranarray(POWERS), (0, 2)),
        (POWERS.T, (0, 1)),
        (POWERS[0, ::-1], 0),
        (POWERS[0].tolist(), 2),
        (np.ma.array(POWERS, mask=POWERS < 0), (1, 0)),
        (np.array(-1.0), None),
    ],
)
def test_the_row_is_the_index_of_the_first_bad_value(powers, row):
    with pytest.raises(units.ConvertError) as raised:
        units.convert(powers, "mW", "dBm")
    assert raised.value.row == row


def test_masked_cells_are_not_checked():
    powers = np.ma.masked_equal([100, -9999], -9999)
    levels = units.convert(powers, "mW", "dBm")
    assert (levels.tolist(), levels.filled().tolist()) == ([20, None], [20, -9999])
    levels[0] = np.ma.masked
    assert powers.tolist() == [100, None]
    cells = np.ma.array(["1 ft", "3 kg"], mask=[False, True])
    assert np.array_equal(units.parse_column(cells, "in"), [12, np.nan], equal_nan=True)


@pytest.mark.parametrize("values", [[1j], ["12"], [None], np.array(["2020-01-01"], dtype="M8[D]")])
def test_what_is_no_real_number_is_refused(values):
    with pytest.raises(TypeError):
        units.convert(np.array(values), "in", "ft")


def test_another_thread_runs_while_a_large_array_converts():
    values, has_run, may_run = np.ones(4_000_000), [], threading.Event()
    thread = threading.Thread(target=lambda: has_run.append(may_run.wait()))
    # With this interval the interpreter never takes the GIL from us, so the thread runs only if we give it up.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread.start()
        may_run.set()
        for _ in range(100):
            if not has_run:
                units.convert(values, "mW", "dBm")
        assert has_run
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_a_column_of_text():
    for cells in [
        ["12 in", "1 yd", "2 ± 0.1 ft"],
        np.array(["12 in", "1 yd", "2 ft"]),
        iter(["12in", "3 ft", "24 in"]),
    ]:
        assert units.parse_column(cells, "ft").tolist() == [1, 3, 2]
    assert units.parse_column(["20 C", "68 F"], "degC", infer=True).tolist() == [20, 20]


@pytest.mark.parametrize(
    ("cell", "error"),
    [
        ("3 meetr", units.ParseError),
        ("ft", units.ParseError),
        ("3 kg", units.ConvertError),
        ("3", units.ConvertError),
        (None, units.ParseError),
        (float("nan"), units.ParseError),
        ("\ud800", units.ParseError),
    ],
)
def test_a_bad_cell_raises_with_its_row_or_gives_nan(cell, error):
    with pytest.raises(error, match="^row 1: "):
        units.parse_column(["1 ft", cell], "ft")
    assert np.array_equal(units.parse_column(["1 ft", cell], "ft", errors="coerce"), [1, np.nan], equal_nan=True)


def test_all_the_rest_needs_no_numpy():
    program = """
import sys
sys.modules["numpy"] = None
import units_rs as units
print(units.convert([12], "in", "ft"), f"{units.Measurement('1 km'):.0f m}")
units.parse_column(["1 m"], "m")
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert run.stdout == "[1.0] 1000 m\n"
    assert run.stderr.splitlines()[-1].startswith("ModuleNotFoundError")
