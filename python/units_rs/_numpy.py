"""NumPy's durations, and its arithmetic with a unit or a measurement."""

import numpy as np
from numpy.typing import NDArray

from ._native import Measurement, Unit


def seconds(durations: NDArray[np.timedelta64]) -> NDArray[np.float64]:
    """The seconds in a `timedelta64` or an array of them, with nan for NaT."""
    if np.datetime_data(durations.dtype)[0] in ("Y", "M", "generic"):
        raise TypeError(f"a {durations.dtype} has no fixed length; give it in weeks or a finer unit")
    return durations / np.timedelta64(1, "s")


def apply_ufunc(ufunc: np.ufunc, method: str, *operands: object, **options: object) -> object:
    """Does what NumPy does with any Python object, except that it would take 5 ns for the bare number 5."""
    try:
        objects = [_as_objects(operand) for operand in operands]
    except TypeError:
        if ufunc not in (np.equal, np.not_equal):
            raise
        # `==` has an answer for anything. Each operand becomes an object that equals no other.
        objects = [np.full_like(operand, object(), object) for operand in operands]
    return getattr(ufunc, method)(*objects, **options)


def _as_objects(operand: object) -> object:
    if isinstance(operand, Measurement | Unit):
        return np.array(operand, dtype=object)
    kind = getattr(getattr(operand, "dtype", None), "kind", None)
    if kind == "M":
        raise TypeError("a date has no arithmetic with a unit or a measurement; subtract another date from it first")
    if kind == "m":
        return np.vectorize(Measurement, otypes=[object])(seconds(np.asanyarray(operand)), "s")
    return operand
