"""The arrays, chunked arrays, tables and record batches of pyarrow."""

import json
from collections.abc import Iterable, Mapping
from typing import TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .conversion import CellType, Codes, Conversion, Mask, refuse_type

Column: TypeAlias = pa.Array | pa.ChunkedArray
Table: TypeAlias = pa.Table | pa.RecordBatch


def converted(column: Column, conversion: Conversion) -> Column:
    """The same container with each number converted."""
    column = _decoded(column)
    if pa.types.is_decimal(column.type) or pa.types.is_null(column.type):
        column = column.cast(pa.float64())
    if cell_type_of(column) != "numbers" and not pa.types.is_duration(column.type):
        refuse_type(column.type, cell_type_of(column) == "text")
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


def cell_type_of(column: Column) -> CellType:
    """What the type of the column can hold."""
    is_encoded = pa.types.is_dictionary(column.type) or pa.types.is_run_end_encoded(column.type)
    type_ = column.type.value_type if is_encoded else column.type
    if pa.types.is_floating(type_) or pa.types.is_integer(type_) or pa.types.is_decimal(type_) or type_ == pa.null():
        return "numbers"
    return "text" if str(type_) in ("string", "large_string", "string_view") else "other"


def cells(column: Column) -> Iterable[object]:
    """The cells as Python objects."""
    return list(column.to_pylist())


def distinct(column: Column) -> tuple[Codes, list[object]]:
    """For each row the index of its cell among the distinct cells, and those. A null has the index -1."""
    encoded = _decoded(column).dictionary_encode()
    if isinstance(encoded, pa.ChunkedArray):
        encoded = encoded.combine_chunks()
    return np.asarray(encoded.indices.fill_null(-1)), encoded.dictionary.to_pylist()


def columns_of(table: Table) -> list[tuple[str, Column]]:
    """Each heading with its column."""
    return list(zip(table.schema.names, table.columns, strict=True))


def sample(column: Column, step: int) -> list[object]:
    """The cell of one row in each `step`, unless it is a null."""
    cells = column.to_pylist() if step == 1 else [column[row].as_py() for row in range(0, len(column), step)]
    return [cell for cell in cells if cell is not None]


def column_like(column: Column, cells: list[object]) -> Column:
    """A column of texts that is stored as `column` is."""
    texts = pa.array(cells, getattr(column.type, "value_type", column.type))
    return texts.dictionary_encode() if pa.types.is_dictionary(column.type) else texts


def with_columns(table: Table, changes: Mapping[int, tuple[str, Column]]) -> Table:
    """The table with a new heading and a new column at some indices."""
    fields, columns = list(table.schema), table.columns
    for index, (heading, column) in changes.items():
        # The old field's metadata may name the old unit, so it is left behind.
        fields[index] = pa.field(heading, column.type, fields[index].nullable or column.null_count > 0)
        columns[index] = column
    metadata = dict(table.schema.metadata or {})
    if b"pandas" in metadata:
        # `to_pandas` would give a converted column its old name or type.
        stale, notes = [table.schema.names[index] for index in changes], json.loads(metadata[b"pandas"])
        notes["columns"] = [it for it in notes["columns"] if it["field_name"] not in stale]
        notes["index_columns"] = [it for it in notes["index_columns"] if it not in stale]
        metadata[b"pandas"] = json.dumps(notes).encode()
    return type(table).from_arrays(columns, schema=pa.schema(fields, metadata or None)) if changes else table
