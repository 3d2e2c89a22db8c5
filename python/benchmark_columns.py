"""Times `convert_column` beside NumPy's multiply and beside Pint, in one run and by processor time."""

import sys
import time
import timeit
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa

from units_rs import convert_column

ROWS = 1_000_000
# Pint would take a minute for all the rows, so it converts the first of them.
ROWS_FOR_PINT = 2_000
LENGTHS = ["m", "ft", "km", "in", "mi", "cm", "yd", "mm", "um", "nmi"]
CONTAINERS: dict[str, Callable[..., Any]] = {
    "NumPy": np.array,
    "pandas": pd.Series,
    "polars": pl.Series,
    "Arrow": pa.array,
}


def fastest(rounds: int, *tasks: Callable[[], object]) -> list[float]:
    """The seconds of each task in its fastest round. They run in turns."""
    times = [[timeit.timeit(task, timer=time.process_time, number=1) for task in tasks] for _ in range(rounds)]
    return [min(of_task) for of_task in zip(*times, strict=True)]


def one_unit() -> None:
    random = np.random.default_rng(1)
    floats, is_null = random.random(ROWS), random.random(ROWS) < 0.1
    integers = (floats * 1000).astype(np.int64)
    with_nulls = pa.array(floats, mask=is_null)
    columns: list[tuple[str, object, Any]] = [
        (name, container(floats), floats) for name, container in CONTAINERS.items()
    ]
    columns += [
        ("NumPy, integers", integers, integers),
        ("Arrow, ten chunks", pa.chunked_array(np.split(floats, 10)), floats),
        ("NumPy, a tenth masked", np.ma.array(floats, mask=is_null), floats),
        ("pandas `Float64`, a tenth null", pd.Series(pd.arrays.FloatingArray(floats, is_null)), floats),
        ("polars, a tenth null", pl.Series(with_nulls), floats),
        ("Arrow, a tenth null", with_nulls, floats),
    ]
    print("| A million values in one unit | Ours | NumPy's multiply | Ratio |\n|---|--:|--:|--:|")
    for name, column, bare in columns:
        ours, theirs = fastest(100, partial(convert_column, column, "ft", "m"), partial(np.multiply, bare, 0.3048))
        print(f"| {name} | {ours * 1e6:,.0f} µs | {theirs * 1e6:,.0f} µs | {ours / theirs:.2f}× the time |")


def ten_units() -> None:
    random = np.random.default_rng(1)
    values, names = random.random(ROWS), random.choice(LENGTHS, ROWS).tolist()
    rows, registry = list(zip(values[:ROWS_FOR_PINT].tolist(), names, strict=False)), pint.UnitRegistry()

    def with_pint() -> list[float]:
        return [registry.Quantity(value, name).m_as("m") for value, name in rows]

    if not np.allclose(convert_column(values, names, "m")[:ROWS_FOR_PINT], with_pint(), rtol=1e-12, atol=0):
        sys.exit("Pint gives other values")
    print("\n| A row, with a column of ten units | Ours | Pint | Ratio |\n|---|--:|--:|--:|")
    for name, container in CONTAINERS.items():
        ours, theirs = fastest(5, partial(convert_column, container(values), container(names), "m"), with_pint)
        ours, theirs = ours / ROWS * 1e9, theirs / ROWS_FOR_PINT * 1e9
        print(f"| {name} | {ours:,.0f} ns | {theirs:,.0f} ns | {theirs / ours:,.0f}× as fast |")


if __name__ == "__main__":
    one_unit()
    ten_units()
