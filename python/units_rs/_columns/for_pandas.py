"""The Series, indexes, extension arrays and DataFrames of pandas."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from .._native import _refuse_foreign_quantity
from .conversion import CellType, Codes, Conversion


def converted(column: Any, conversion: Conversion) -> Any:
    """The same container with each number converted."""
    if isinstance(column, pd.Series):
        return pd.Series(_converted_array(column.values, conversion), column.index, name=column.name, copy=False)
    if isinstance(column, pd.Index):
        return pd.Index(_converted_array(column.values, conversion), name=column.name, copy=False)
    array = _converted_array(column, conversion)
    return pd.array(array, array.dtype, copy=False) if isinstance(array, np.ndarray) else array


def _converted_array(array: Any, conversion: Conversion) -> Any:
    """Each way of storing nulls stays what it is: as nan, in a mask or in Arrow's bits."""
    if isinstance(array, np.ndarray):
        return conversion.apply(array)[0]
    if isinstance(array.dtype, pd.ArrowDtype):
        from . import for_arrow

        return pd.arrays.ArrowExtensionArray(for_arrow.converted(array.__arrow_array__(), conversion))
    if isinstance(array, pd.arrays.FloatingArray | pd.arrays.IntegerArray):
        # Filling the nulls with nan takes ten times as long as converting. pandas has no public way to skip that.
        values = None if conversion.can_fail else getattr(array, "_data", None)
        if values is None:
            values = array.to_numpy("f4" if array.dtype == "Float32" else "f8", na_value=np.nan)
        results, nulls = conversion.apply(values)
        return pd.arrays.FloatingArray(results, array.isna() if nulls is None else array.isna() | nulls)
    # pint-pandas keeps the unit in the dtype.
    _refuse_foreign_quantity(array.dtype)
    return conversion.apply(np.asarray(array))[0]


def cells(column: Any) -> Iterable[object]:
    """The cells as Python objects."""
    return np.asarray(column.astype(object))


def distinct(column: Any) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null has the index -1."""
    codes, cells = column.factorize()
    return codes, list(cells)


def aligned(units: Any, values: Any) -> Any:
    """`units` in the order of `values`. Two Series are paired by their labels, as they are in all of pandas."""
    if not (isinstance(units, pd.Series) and isinstance(values, pd.Series)) or units.index.equals(values.index):
        return units
    if not (units.index.is_unique and values.index.isin(units.index).all()):
        raise ValueError(
            "the index of the units does not match that of the values; pass units.array to pair them in order"
        )
    return units.reindex(values.index)


def columns_of(table: pd.DataFrame) -> list[tuple[str, pd.Series]]:
    """Each heading with its column."""
    if isinstance(table.columns, pd.MultiIndex):
        # The second level may be a row of units, but `groupby` puts `min` there too.
        raise TypeError("the headings have several levels; join each into one text, such as 'Depth (ft)'")
    return [(str(label), column) for label, column in table.items()]


def cell_type_of(column: pd.Series) -> CellType:
    """What the type of the column can hold."""
    dtype = column.dtype.categories.dtype if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
    if isinstance(dtype, pd.ArrowDtype):
        from . import for_arrow

        return for_arrow.cell_type_of(column.array.__arrow_array__())
    if dtype == np.dtype(object):
        has_only_numbers = pd.api.types.infer_dtype(column) in ("integer", "floating", "mixed-integer-float", "decimal")
        return "numbers" if has_only_numbers else "text"
    if pd.api.types.is_any_real_numeric_dtype(dtype):
        return "numbers"
    return "text" if isinstance(dtype, pd.StringDtype) else "other"


def sample(column: pd.Series, step: int) -> list[object]:
    """The cell of one row in each `step`, unless it is a null."""
    return list(cells(column.iloc[::step].dropna()))


def column_like(column: pd.Series, cells: list[object]) -> pd.Series:
    """A column of texts, or of texts and numbers, that is stored as `column` is."""
    dtype = "category" if isinstance(column.dtype, pd.CategoricalDtype) else column.dtype
    return pd.Series(cells, column.index, dtype, column.name)


def with_columns(table: pd.DataFrame, changes: Mapping[int, tuple[str, pd.Series]]) -> pd.DataFrame:
    """The table with a new heading and a new column at some indices."""
    # Before pandas 3, a change to a shallow copy would reach the original.
    result, labels = table.copy(deep=int(pd.__version__.partition(".")[0]) < 3), list(table.columns)
    for index, (heading, column) in changes.items():
        result.isetitem(index, column)
        if heading != str(labels[index]):
            labels[index] = heading
    if labels != list(table.columns):
        result.columns = pd.Index(labels, name=table.columns.name)
    return result
