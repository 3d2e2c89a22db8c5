"""The exceptions and warnings. The extension module raises them with these arguments, in this order."""

from collections.abc import Sequence


class UnitsError(ValueError):
    """What every error about units derives from."""

    __module__ = "units_rs"

    row: int | tuple[int, ...] | None = None
    """Where in a column the error arose, counted from 0. In an array of several dimensions it is a tuple of indices."""
    column: str | None = None
    """The heading of the column of a table in which the error arose."""

    def __str__(self) -> str:
        message = str(self.args[0]) if self.args else ""
        place = [f"{name} {it!r}" for name, it in [("column", self.column), ("row", self.row)] if it is not None]
        return f"{', '.join(place)}: {message}" if place else message


class ParseError(UnitsError):
    """A text is not a unit or a measurement.

    `text[slice(*span)]` is the part at fault, `suggestions` could stand in its place, and `kind` names the cause.
    """

    __module__ = "units_rs"

    def __init__(
        self,
        message: str,
        kind: str = "",
        text: str = "",
        span: tuple[int, int] = (0, 0),
        suggestions: Sequence[str] = (),
    ) -> None:
        self.kind = kind
        self.text = text
        self.span = span
        self.suggestions = list(suggestions)


class ConvertError(UnitsError):
    """A conversion or a calculation has no answer. `kind` names the cause."""

    __module__ = "units_rs"

    def __init__(self, message: str, kind: str = "") -> None:
        self.kind = kind


class DefinitionError(UnitsError):
    """A unit cannot be defined, or some lines of a definitions file are bad. The good lines are loaded all the same."""

    __module__ = "units_rs"


class StyleError(UnitsError):
    """A style has no way to write a unit, as UCUM has none for money."""

    __module__ = "units_rs"


class TableError(UnitsError):
    """The headings or the cells of a table do not allow the conversion that was asked for."""

    __module__ = "units_rs"


class UnitStrippedWarning(UserWarning):
    """A number has lost its unit, as it does in `float(measurement)`."""

    __module__ = "units_rs"


class UnitAssumedWarning(UserWarning):
    """A number was taken to be in a unit that nobody stated."""

    __module__ = "units_rs"
