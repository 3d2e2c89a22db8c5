"""The Series and DataFrames of polars."""

import sys
from collections.abc import Iterable, Mapping

import polars as pl

from . import for_numpy
from .conversion import CellType, Codes, Conversion, refuse_type


def converted(column: pl.Series, conversion: Conversion) -> pl.Series:
    """The same container with each number converted."""
    if column.dtype in (pl.Duration, pl.Object):
        values = column.to_numpy()
    elif cell_type_of(column) == "numbers":
        floats = column if column.dtype in (pl.Float32, pl.Float64) else column.cast(pl.Float64)
        if floats.null_count() and sys.modules.get("pyarrow"):
            # Only Arrow can lend the numbers without first copying them to fill the nulls.
            from . import for_arrow

            return pl.Series(column.name, for_arrow.converted(floats.to_arrow(), conversion))
        values = (floats.fill_null(float("nan")) if floats.null_count() else floats).to_numpy()
    else:
        refuse_type(column.dtype, cell_type_of(column) == "text")
    results, nulls = conversion.apply(values)
    series = pl.Series(column.name, results)
    if nulls is None and not column.null_count():
        return series
    is_kept = column.is_not_null() if nulls is None else column.is_not_null() & pl.Series(~nulls)
    return series.zip_with(is_kept, pl.Series([None], dtype=series.dtype))


def cell_type_of(column: pl.Series) -> CellType:
    """What the type of the column can hold."""
    if column.dtype.is_numeric() or column.dtype == pl.Null:
        return "numbers"
    return "text" if column.dtype in (pl.String, pl.Categorical, pl.Enum) else "other"


def cells(column: pl.Series) -> Iterable[object]:
    """The cells as Python objects."""
    return column.to_list()


def distinct(column: pl.Series) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null may have the index -1."""
    if cell_type_of(column) != "text":
        return for_numpy.distinct(column.to_list())
    texts = column.drop_nulls().unique().cast(pl.String)
    codes = column.cast(pl.String).cast(pl.Enum(texts)).to_physical().cast(pl.Int64).fill_null(-1)
    return codes.to_numpy(), texts.to_list()


def columns_of(table: pl.DataFrame) -> list[tuple[str, pl.Series]]:
    """Each heading with its column."""
    return [(column.name, column) for column in table.get_columns()]


def sample(column: pl.Series, step: int) -> list[object]:
    """The cell of one row in each `step`, unless it is a null."""
    return column.gather_every(step).drop_nulls().to_list()


def column_like(column: pl.Series, cells: list[object]) -> pl.Series:
    """A column of texts that is stored as `column` is. An `Enum` takes no new text, so it becomes a `Categorical`."""
    return pl.Series(column.name, cells, pl.Categorical if column.dtype == pl.Enum else column.dtype)


def with_columns(table: pl.DataFrame, changes: Mapping[int, tuple[str, pl.Series]]) -> pl.DataFrame:
    """The table with a new heading and a new column at some indices."""
    columns = table.get_columns()
    for index, (heading, column) in changes.items():
        columns[index] = column.alias(heading)
    return pl.DataFrame(columns)
