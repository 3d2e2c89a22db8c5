"""Units of measurement: read what people type, convert exactly, and get the right answer or a clear error.

>>> Measurement("5 ft 3 in").to("cm")
160.02 cm
"""

from os import PathLike

from . import constants
from ._errors import (
    ConvertError,
    DefinitionError,
    ParseError,
    StyleError,
    TableError,
    UnitAssumedWarning,
    UnitsError,
    UnitStrippedWarning,
)
from ._native import (
    Dimension,
    Guess,
    Inferred,
    Interval,
    Measurement,
    Registry,
    Unit,
    __version__,
    default_registry,
    default_unit,
)

__all__ = [
    "ConvertError",
    "DefinitionError",
    "Dimension",
    "Guess",
    "Inferred",
    "Interval",
    "Measurement",
    "ParseError",
    "Quantity",
    "Registry",
    "StyleError",
    "TableError",
    "Unit",
    "UnitAssumedWarning",
    "UnitStrippedWarning",
    "UnitsError",
    "__version__",
    "add_user_defined_unit",
    "asdimension",
    "asquantity",
    "asunit",
    "constants",
    "convert",
    "convert_column",
    "convert_pu",
    "convert_table",
    "default_registry",
    "default_unit",
    "defined_units_from_file",
    "infer",
    "parse_column",
]

Quantity = Measurement
asunit = Unit
asquantity = Measurement
asdimension = Dimension

add_user_defined_unit = default_registry.define
convert = default_registry.convert
convert_column = default_registry.convert_column
convert_pu = default_registry.convert_pu
convert_table = default_registry.convert_table
infer = default_registry.infer
parse_column = default_registry.parse_column


def defined_units_from_file(path: str | PathLike[str]) -> str:
    """Loads a definitions file into the default registry, and returns what is wrong with it: nothing if all is well.

    `default_registry.load_definitions_file` raises an exception instead.
    """
    try:
        default_registry.load_definitions_file(path)
    except (DefinitionError, OSError) as error:
        return str(error)
    return ""
