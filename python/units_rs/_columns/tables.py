"""What `convert_table` does with the columns of a table, once the sheet reader's rules have made a plan for each."""

from functools import cached_property, partial
from types import ModuleType
from typing import Any

import numpy as np

from .._errors import TableError, UnitsError
from .._native import _Converter, _Plan, _Planner
from .columns import library_of
from .conversion import CellType, Conversion, UnitsByRow

# So many cells of a column tell whether its texts are numbers, and which unit suits their size.
_SAMPLE_SIZE = 1000


def convert_table(frame: Any, planner: _Planner) -> Any:
    """Does the work of `Registry.convert_table`."""
    library = library_of(frame.__class__, "table")
    if library is None:
        raise TypeError(f"expected a DataFrame of pandas or polars, or an Arrow table, not {type(frame).__name__}")
    table = _Table(library, frame)
    plans = planner.plan(list(zip(table.headings, table.cell_types, strict=True)), table.sample)
    _refuse_new_duplicates(table.headings, plans)

    changes = {}
    for index, plan in enumerate(plans):
        if plan is None:
            continue
        heading, has_texts = table.headings[index], table.cell_types[index] == "text"
        try:
            column, units = (table.convert_cells if has_texts else table.convert_numbers)(index, plan)
        except UnitsError as error:
            error.column = heading
            raise
        except TypeError as error:
            raise TypeError(f"column {heading!r}: {error}") from None
        changes[index] = plan.heading, column
        if (at := plan.unit_column) is not None:
            changes[at] = table.headings[at], library.column_like(table.columns[at], units)
    return library.with_columns(frame, changes)


def _refuse_new_duplicates(headings: list[str], plans: list[_Plan | None]) -> None:
    """`Temp (C)` and `Temp (F)` would both become `Temp (K)`, and nothing would tell them apart."""
    sources: dict[str, str] = {}
    for heading, plan in zip(headings, plans, strict=True):
        new = plan.heading if plan else heading
        if (other := sources.setdefault(new, heading)) != heading:
            raise TableError(f"{other!r} and {heading!r} would both be called {new!r}; rename or drop one of them")


class _Table:
    """The columns of a table. Converting one gives the new column, and the new cells of its column of units."""

    def __init__(self, library: ModuleType, frame: object) -> None:
        self.library = library
        columns = library.columns_of(frame)
        self.headings: list[str] = [heading for heading, _ in columns]
        self.columns: list[Any] = [column for _, column in columns]
        self.cell_types: list[CellType] = [library.cell_type_of(column) for column in self.columns]

    def sample(self, index: int) -> list[object]:
        """Some cells from all over a column. One that is mostly nulls must not seem to have nothing else."""
        column = self.columns[index]
        cells: list[object] = self.library.sample(column, len(column) // _SAMPLE_SIZE + 1)
        if len(cells) < _SAMPLE_SIZE // 10 and len(column) >= _SAMPLE_SIZE:
            cells = self.library.sample(column, 1)
        return cells[:: len(cells) // _SAMPLE_SIZE + 1]

    def convert_numbers(self, index: int, plan: _Plan) -> tuple[Any, list[object]]:
        converter: _Converter | UnitsByRow
        units: list[object]
        if plan.unit_column is None:
            converter, units = plan.converter_of(None, lambda: "")[0], []
        else:
            converter, units = self._units_by_row(plan, plan.unit_column)
        return self.library.converted(self.columns[index], Conversion(converter, plan.missing, plan.coerces)), units

    def _units_by_row(self, plan: _Plan, unit_column: int) -> tuple[UnitsByRow, list[object]]:
        codes, cells = self.library.distinct(self.columns[unit_column])
        codes, cells = np.where(codes < 0, len(cells), codes).astype(np.intp), [*cells, None]
        in_doubt: set[int] = set()

        def step_of(code: int, texts: str) -> tuple[_Converter | UnitsError, object]:
            def row_texts() -> str:
                in_doubt.add(code)
                return texts

            try:
                return plan.converter_of(cells[code], row_texts)
            except UnitsError as error:
                return error, cells[code]

        steps = [step_of(code, "") for code in range(len(cells))]
        # `C` is Celsius in a row that says `Temperature`, so a unit in doubt is read again beside each set of texts.
        new_codes: dict[tuple[int, str], int] = {}
        for row in np.flatnonzero(np.isin(codes, list(in_doubt))).tolist():
            key = int(codes[row]), self._row_texts(row, unit_column)
            codes[row] = new_codes.setdefault(key, len(steps) + len(new_codes))
        steps += [step_of(*key) for key in new_codes]
        units = np.array([unit for _, unit in steps], object)[codes].tolist()
        return UnitsByRow([converter for converter, _ in steps], codes), units

    def convert_cells(self, index: int, plan: _Plan) -> tuple[Any, list[object]]:
        cells, at = list(self.library.cells(self.columns[index])), plan.unit_column
        units = [None] * len(cells) if at is None else list(self.library.cells(self.columns[at]))
        for row, cell in enumerate(cells):
            try:
                cells[row], units[row] = plan.convert_cell(cell, units[row], partial(self._row_texts, row, at))
            except UnitsError as error:
                cells[row], error.row = None, row
                if not plan.coerces:
                    raise
        return self.library.column_like(self.columns[index], cells), units

    def _row_texts(self, row: int, unit_column: int | None) -> str:
        cells = (cells[row] for index, cells in self._cells_of_text_columns.items() if index != unit_column)
        return " ".join(cell for cell in cells if isinstance(cell, str) and cell[:1].isalpha())

    @cached_property
    def _cells_of_text_columns(self) -> dict[int, list[object]]:
        indices = (index for index, cell_type in enumerate(self.cell_types) if cell_type == "text")
        return {index: list(self.library.cells(self.columns[index])) for index in indices}
