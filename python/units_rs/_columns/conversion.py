"""Converting the numbers of a column, once they are out of its container."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NoReturn, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._errors import UnitsError
from .._native import Unit, _Converter, _fill_by_row, _numbers
from .._numpy import seconds

Floats: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Codes: TypeAlias = NDArray[np.integer[Any]]
# What the type of a column can hold. One of Python objects counts as text, and one of nulls alone as numbers.
CellType: TypeAlias = Literal["numbers", "text", "other"]


@dataclass
class UnitsByRow:
    """A column of units, each of which has been read once."""

    converters: Sequence[_Converter | UnitsError | None]
    """For each unit its converter, or why it has none. `None` is for a unit that may be missing."""
    codes: NDArray[np.intp]
    """For each row, the index of its unit."""


@dataclass
class Conversion:
    """What happens to the numbers of one column. In them nan stands for a null."""

    converter: _Converter | UnitsByRow
    missing: Sequence[float] = ()
    coerces: bool = False

    @property
    def can_fail(self) -> bool:
        """Whether some number may have no result."""
        return isinstance(self.converter, UnitsByRow) or self.converter.can_fail

    def apply(self, values: NDArray[Any], start: int = 0) -> tuple[Floats, Mask | None]:
        """The results, and the rows that have become nulls if there are any. `start` is the row of the first value."""
        numbers = self._as_floats(values)
        # An array is converted in the order of its memory, so that a transposed one needs no copy.
        order: Any = "F" if numbers.flags.f_contiguous else "C"
        if not (numbers.flags.forc and numbers.flags.aligned):
            numbers = numbers.copy(order)
        results = np.empty_like(numbers)
        flat = numbers.ravel(order), results.ravel(order)
        if isinstance(self.converter, _Converter):
            self.converter.fill(*flat)
        else:
            converters = [it if isinstance(it, _Converter) else None for it in self.converter.converters]
            _fill_by_row(converters, self.converter.codes[start : start + len(numbers)], *flat)
        return results, self._new_nulls(numbers, results, start)

    @property
    def _unit(self) -> Unit | None:
        return self.converter.unit if isinstance(self.converter, _Converter) else None

    def numbers_in(self, cells: Iterable[object]) -> Floats:
        """The numbers that Python objects stand for."""
        return _numbers(cells, self._unit)

    def _as_floats(self, values: NDArray[Any]) -> Floats:
        kind = values.dtype.kind
        if kind in "iuf":
            return values.astype(np.float32 if values.dtype.char == "f" else np.float64, copy=False)
        if kind == "m" and self._unit is not None:
            return Unit("s").convert(np.asarray(seconds(values)), self._unit)
        if kind == "O":
            return self.numbers_in(values.flat).reshape(values.shape)
        refuse_type(values.dtype, is_text=kind in "SUT")

    def _new_nulls(self, numbers: Floats, results: Floats, start: int) -> Mask | None:
        nulls = None
        if self.missing:
            with np.errstate(over="ignore"):
                nulls = np.isin(numbers, np.array(self.missing, numbers.dtype))
            results[nulls] = np.nan
        if self.can_fail:
            lost = np.isnan(results) & ~np.isnan(numbers)
            if not self.coerces:
                self._raise_first(lost if nulls is None else lost & ~nulls, numbers, start)
            nulls = lost
        return nulls if nulls is not None and nulls.any() else None

    def _raise_first(self, failed: Mask, numbers: Floats, start: int) -> None:
        """Raises the error of the first row that has `failed`, if there is one."""
        if isinstance(self.converter, UnitsByRow):
            has_unit = np.array([converter is not None for converter in self.converter.converters])
            failed = failed & has_unit[self.converter.codes[start : start + len(failed)]]
        if not failed.any():
            return
        index = tuple(map(int, np.unravel_index(failed.argmax(), failed.shape)))
        converter: Any = self.converter
        if isinstance(converter, UnitsByRow):
            converter = converter.converters[converter.codes[start + index[0]]]
        try:
            if isinstance(converter, UnitsError):
                raise converter
            converter.apply(float(numbers[index]))
        except UnitsError as error:
            error.row = start + index[0] if len(index) == 1 else index or None
            raise


def refuse_type(dtype: object, is_text: bool) -> NoReturn:
    """Raises the error for a column that does not hold numbers."""
    advice = "; parse_column reads text, and takes default_unit= for bare numbers" if is_text else ""
    raise TypeError(f"expected a column of real numbers, not of {dtype}{advice}")
