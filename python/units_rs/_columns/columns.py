"""What `convert`, `convert_column` and `parse_column` do with a column, in whichever container it comes."""

import sys
from collections.abc import Iterable, Mapping, Set, Sized
from functools import lru_cache
from importlib import import_module
from operator import attrgetter
from types import ModuleType
from typing import Any

import numpy as np

from .._errors import UnitsError
from .._native import Unit, _Converter, _refuse_foreign_quantity, _Target
from . import for_numpy
from .conversion import Conversion, UnitsByRow

# For each library, our file for it and the names of its classes of column and of table.
_LIBRARIES = {
    "pandas": ("for_pandas", {"column": ["Series", "Index", "api.extensions.ExtensionArray"], "table": ["DataFrame"]}),
    "polars": ("for_polars", {"column": ["Series"], "table": ["DataFrame"]}),
    "pyarrow": ("for_arrow", {"column": ["Array", "ChunkedArray"], "table": ["Table", "RecordBatch"]}),
}


@lru_cache
def library_of(class_: type, shape: str) -> ModuleType | None:
    """Our file for the library that has `class_` as a "column" or a "table"."""
    for name, (file, class_names) in _LIBRARIES.items():
        # A library that nobody has imported cannot have made the object.
        library = sys.modules.get(name)
        if library and any(issubclass(class_, attrgetter(it)(library)) for it in class_names[shape]):
            return import_module(f"{__package__}.{file}")
    return for_numpy if shape == "column" and class_ in (list, tuple, np.ndarray, np.ma.MaskedArray) else None


def _library_of_column(column: Any) -> ModuleType:
    if library := library_of(column.__class__, "column"):
        return library
    _refuse_foreign_quantity(column)
    # Going through a table would give its headings or its columns, and through a mapping its keys.
    is_table = hasattr(type(column), "columns") or isinstance(column, Mapping)
    if is_table or isinstance(column, str | bytes) or not (isinstance(column, Iterable) or hasattr(column, "__len__")):
        raise TypeError(f"expected a column, not {type(column).__name__}")
    return for_numpy


def cells_of(column: object) -> Iterable[object]:
    """The cells of a column of text, for `parse_column`."""
    cells: Iterable[object] = _library_of_column(column).cells(column)
    return cells


def convert_array(values: Any, converter: _Converter) -> Any:
    """What `convert` gives for anything that NumPy takes as an array: an array."""
    if not library_of(values.__class__, "column"):
        _refuse_foreign_quantity(values)
    array = np.asanyarray(values)
    if array.dtype.kind != "m":
        # `same_kind` refuses complex numbers, text, dates and objects.
        array = array.astype("=f4" if array.dtype.char == "f" else "=f8", casting="same_kind", copy=False)
    return for_numpy.converted(array, Conversion(converter))


def convert_column(values: Any, unit: Any, target: _Target) -> Any:
    """Does the work of `Registry.convert_column`."""
    library = _library_of_column(values)
    if library is for_numpy and isinstance(values, Set):
        raise TypeError("expected a column, not a set, which has no order")
    if isinstance(unit, str | Unit):
        return library.converted(values, Conversion(target.converter_from(unit), target.missing, target.coerces))
    if not isinstance(values, Sized):
        values = list(values)
    return library.converted(values, Conversion(_units_by_row(unit, values, target), target.missing, target.coerces))


def _units_by_row(units: Any, values: Sized, target: _Target) -> UnitsByRow:
    if not isinstance(units, Iterable):
        raise TypeError(f"expected a unit or a column of units, not {type(units).__name__}")
    if getattr(values, "ndim", 1) != 1 or getattr(units, "ndim", 1) != 1:
        raise ValueError("with a unit for each row, the values and the units must each have one dimension")
    library = _library_of_column(units)
    codes, cells = library.distinct(library.aligned(units, values) if hasattr(library, "aligned") else units)
    if len(codes) != len(values):
        raise ValueError(f"there are {len(values)} values and {len(codes)} units")

    def converter_of(cell: object) -> _Converter | UnitsError | None:
        # The error waits for a row that needs this unit. A row with no value needs none.
        try:
            return target.converter_of_cell(cell)
        except UnitsError as error:
            return error

    # The index -1 of a null finds the last of these.
    return UnitsByRow([*map(converter_of, cells), converter_of(None)], np.ascontiguousarray(codes, np.intp))
