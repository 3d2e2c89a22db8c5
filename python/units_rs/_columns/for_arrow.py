"""The arrays, chunked arrays, tables and record batches of pyarrow."""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .conversion import Codes, Conversion, Floats, Mask, refuse_type

Column: TypeAlias = pa.Array | pa.ChunkedArray


def converted(column: Column, conversion: Conversion) -> Column:
    """The same container with each number converted."""
    if isinstance(column, pa.Array):
        return _converted_chunk(column, conversion, 0)
    chunks, start = [], 0
    for chunk in column.chunks or [pa.nulls(0, column.type)]:
        chunks.append(_converted_chunk(chunk, conversion, start))
        start += len(chunk)
    return pa.chunked_array(chunks)


def _converted_chunk(chunk: pa.Array, conversion: Conversion, start: int) -> pa.Array:
    chunk = _decoded(chunk)
    if pa.types.is_decimal(chunk.type) or pa.types.is_null(chunk.type):
        chunk = chunk.cast(pa.float64())
    if not (holds_numbers(chunk) or pa.types.is_duration(chunk.type)):
        refuse_type(chunk.type, holds_text(chunk))
    values = chunk
    if chunk.null_count and holds_numbers(chunk) and not conversion.can_fail:
        # Filling the nulls with nan would take a copy, and what lies under them can do no harm.
        values = pa.Array.from_buffers(chunk.type, len(chunk), [None, chunk.buffers()[1]], offset=chunk.offset)
    results, nulls = conversion.apply(values.to_numpy(zero_copy_only=False), start)
    return _array_of(results, chunk, nulls)


def _decoded(column: Column) -> Column:
    """A column that is stored as indices or as runs, with each value in its own row."""
    if pa.types.is_dictionary(column.type):
        return column.cast(column.type.value_type)
    return pc.run_end_decode(column) if pa.types.is_run_end_encoded(column.type) else column


def _array_of(results: Floats, source: pa.Array, nulls: Mask | None) -> pa.Array:
    """An array over the memory of `results`, with the nulls of `source` and the new `nulls`."""
    validity = None
    if source.null_count or nulls is not None:
        is_null = source.is_null() if nulls is None else pc.or_(source.is_null(), pa.array(nulls))
        # A computed array starts at the first bit of its buffer, which a slice need not.
        validity = pc.invert(is_null).buffers()[1]
    return pa.Array.from_buffers(pa.from_numpy_dtype(results.dtype), len(results), [validity, pa.py_buffer(results)])


def holds_numbers(column: Column) -> bool:
    """Whether the type of the column is one of real numbers."""
    type_ = getattr(column.type, "value_type", column.type) if _is_encoded(column) else column.type
    return bool(pa.types.is_integer(type_) or pa.types.is_floating(type_) or pa.types.is_decimal(type_))


def holds_text(column: Column) -> bool:
    """Whether the type of the column is one of text."""
    type_ = column.type.value_type if _is_encoded(column) else column.type
    return "string" in str(type_) and not pa.types.is_nested(type_)


def _is_encoded(column: Column) -> bool:
    return bool(pa.types.is_dictionary(column.type) or pa.types.is_run_end_encoded(column.type))


def cells(column: Column) -> Iterable[object]:
    """The cells as Python objects."""
    return list(column.to_pylist())


def distinct(column: Column) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null has the index -1."""
    encoded = _decoded(column).dictionary_encode()
    if isinstance(encoded, pa.ChunkedArray):
        encoded = encoded.combine_chunks()
    return np.asarray(encoded.indices.fill_null(-1)), encoded.dictionary.to_pylist()
