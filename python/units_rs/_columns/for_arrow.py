"""The arrays, chunked arrays, tables and record batches of pyarrow."""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .conversion import Codes, Conversion, Mask, refuse_type

Column: TypeAlias = pa.Array | pa.ChunkedArray


def converted(column: Column, conversion: Conversion) -> Column:
    """The same container with each number converted."""
    column = _decoded(column)
    if pa.types.is_decimal(column.type) or pa.types.is_null(column.type):
        column = column.cast(pa.float64())
    if not (holds_numbers(column) or pa.types.is_duration(column.type)):
        refuse_type(column.type, holds_text(column))
    if isinstance(column, pa.Array):
        return _converted_chunk(column, conversion, 0)
    chunks, start = [], 0
    for chunk in column.chunks or [pa.nulls(0, column.type)]:
        chunks.append(_converted_chunk(chunk, conversion, start))
        start += len(chunk)
    return pa.chunked_array(chunks)


def _converted_chunk(chunk: pa.Array, conversion: Conversion, start: int) -> pa.Array:
    values = chunk
    if chunk.null_count and not conversion.can_fail:
        # Filling the nulls with nan would take a copy, and what lies under them can do no harm.
        values = pa.Array.from_buffers(chunk.type, len(chunk), [None, chunk.buffers()[1]], offset=chunk.offset)
    results, nulls = conversion.apply(values.to_numpy(zero_copy_only=False), start)
    type_ = pa.float32() if results.itemsize == 4 else pa.float64()
    return pa.Array.from_buffers(type_, len(results), [_validity(chunk, nulls), pa.py_buffer(results)])


def _validity(chunk: pa.Array, nulls: Mask | None) -> pa.Buffer | None:
    """The bits that mark the nulls of `chunk` and the new `nulls`."""
    if nulls is None and (chunk.offset == 0 or not chunk.null_count):
        return chunk.buffers()[0] if chunk.null_count else None
    # A slice may start in the middle of a byte. A computed array starts at the first bit of its buffer.
    return pc.invert(chunk.is_null() if nulls is None else pc.or_(chunk.is_null(), pa.array(nulls))).buffers()[1]


def _decoded(column: Column) -> Column:
    """A column that is stored as indices or as runs, with each value in its own row."""
    if pa.types.is_dictionary(column.type):
        return column.cast(column.type.value_type)
    return pc.run_end_decode(column) if pa.types.is_run_end_encoded(column.type) else column


def holds_numbers(column: Column) -> bool:
    """Whether the type of the column is one of real numbers."""
    type_ = column.type.value_type if _is_encoded(column) else column.type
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
