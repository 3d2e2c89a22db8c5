"""NumPy's arrays, masked ones too, and Python's own sequences."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .conversion import Codes, Conversion


def converted(column: Any, conversion: Conversion) -> Any:
    """The same container with each number converted."""
    if not hasattr(column, "__array__"):
        return _converted_sequence(column, conversion)
    array = np.asanyarray(column)
    if isinstance(array, np.ma.MaskedArray):
        return _converted_masked(array, conversion)
    results, _ = conversion.apply(np.asarray(array))
    return results if type(array) is np.ndarray else array.__array_wrap__(results)


def _converted_masked(array: np.ma.MaskedArray[Any, Any], conversion: Conversion) -> NDArray[Any]:
    values, mask = np.asarray(array.data), np.ma.getmask(array)
    # What lies under the mask could be anything, and must not raise.
    if values.dtype.kind == "O" or (values.dtype.kind in "iuf" and conversion.can_fail):
        values = np.where(mask, np.nan, values)
    results, nulls = conversion.apply(values)
    fill_value = array.fill_value if array.dtype.kind in "iuf" and array is not np.ma.masked else None
    return np.ma.MaskedArray(results, mask.copy() if nulls is None else mask | nulls, fill_value=fill_value)


def _converted_sequence(column: Iterable[object], conversion: Conversion) -> list[Any] | tuple[Any, ...]:
    values = list(column)
    results, _ = conversion.apply(conversion.numbers_in(values))
    cells = results.tolist()
    for row in np.flatnonzero(np.isnan(results)):
        value = values[row]
        cells[row] = value if isinstance(value, float | np.floating) and np.isnan(value) else None
    return tuple(cells) if isinstance(column, tuple) else cells


def cells(column: Any) -> Iterable[object]:
    """The cells as Python objects."""
    # `tolist` is the faster, but it would make bare numbers of nanoseconds, and `None` of what is masked.
    is_text = type(column) is np.ndarray and column.ndim == 1 and column.dtype.kind in "SUT"
    cells: Iterable[object] = column.tolist() if is_text else column
    return cells


def distinct(column: Any) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null may have the index -1."""
    indices: dict[object, int] = {}
    column = column.tolist() if isinstance(column, np.ndarray) else column
    return np.fromiter((indices.setdefault(cell, len(indices)) for cell in column), np.intp), list(indices)
