"""The Series and DataFrames of polars."""

from collections.abc import Iterable

import polars as pl

from . import for_numpy
from .conversion import Codes, Conversion, refuse_type


def converted(column: pl.Series, conversion: Conversion) -> pl.Series:
    """The same container with each number converted."""
    if holds_numbers(column) or column.dtype == pl.Null:
        numbers = column if column.dtype == pl.Float32 else column.cast(pl.Float64)
    elif column.dtype in (pl.Duration, pl.Object):
        numbers = column
    else:
        refuse_type(column.dtype, holds_text(column))
    results, nulls = conversion.apply(numbers.to_numpy())
    series = pl.Series(column.name, results)
    if nulls is None and not column.null_count():
        return series
    is_kept = column.is_not_null() if nulls is None else column.is_not_null() & pl.Series(~nulls)
    return series.zip_with(is_kept, pl.Series([None], dtype=series.dtype))


def holds_numbers(column: pl.Series) -> bool:
    """Whether the type of the column is one of real numbers."""
    return column.dtype.is_numeric()


def holds_text(column: pl.Series) -> bool:
    """Whether the type of the column is one of text."""
    return column.dtype in (pl.String, pl.Categorical, pl.Enum)


def cells(column: pl.Series) -> Iterable[object]:
    """The cells as Python objects."""
    return column.to_list()


def distinct(column: pl.Series) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null may have the index -1."""
    if not holds_text(column):
        return for_numpy.distinct(column.to_list())
    texts = column.drop_nulls().unique().cast(pl.String)
    codes = column.cast(pl.String).cast(pl.Enum(texts)).to_physical().cast(pl.Int64).fill_null(-1)
    return codes.to_numpy(), texts.to_list()
