"""Format specifications, and the text that notebooks show."""

import re

from ._native import Measurement, Unit

# Python's own specification for a float, then perhaps a space and a unit.
_NUMBER_FORMAT = re.compile(
    r"(?P<align>.?[<>^=])?(?P<sign>[-+ ]?z?\#?)(?P<zero>0?)(?P<width>\d*)(?P<digits>[,_]?(?:\.\d+[,_]?)?[eEfFgGn%]?)"
    r"(?: (?P<unit>.+))?",
    re.DOTALL,
)
# These are number formats, except for a measurement that converts to the unit of that name.
_ALSO_UNITS = ("g", "F", "G", "%")


def format_measurement(measurement: Measurement, specification: str) -> str:
    """Takes a number format, a unit, or both with a space between. A leading `-` leaves the unit out of the text."""
    is_bare = re.match(r"-(?![<>^=])", specification) is not None
    specification = specification[is_bare:]
    parts = _NUMBER_FORMAT.fullmatch(specification)
    if parts is None or (specification in _ALSO_UNITS and measurement.unit.is_convertible_to(specification)):
        return format_measurement(measurement.to(specification), "-" if is_bare else "")
    if parts["unit"]:
        measurement = measurement.to(parts["unit"])
    if parts["digits"].endswith("%"):
        measurement, is_bare = measurement.to("1"), True

    shown, digits = measurement.simplified(), parts["digits"]
    number, space, unit = str(shown).partition(" ")
    if digits or parts["sign"]:
        if not re.search("[.eEfFgGn%]", digits):
            digits += ".12g"
        number = format(shown.value, parts["sign"] + digits)
        if shown.uncertainty:
            number += "+/-" + format(shown.uncertainty, digits)
    return _padded(number if is_bare else number + space + unit, parts)


def format_end(end: Measurement, specification: str) -> str:
    """Formats an end of an interval. The specification is only for its number, since the two ends share one unit."""
    number, space, unit = str(end).partition(" ")
    return (format(end.value, specification) if specification else number) + space + unit


def _padded(text: str, parts: re.Match[str]) -> str:
    """The width is that of the whole text, which goes to the right as a number does."""
    align = parts["align"] or ("=" if parts["zero"] else ">")
    fill, width = align[:-1] or parts["zero"] or " ", int(parts["width"] or 0)
    if align.endswith("="):
        sign = text[0] if text[0] in "+- " else ""
        return sign + format(text[len(sign) :], f"{fill}>{max(width - len(sign), 0)}")
    return format(text, f"{fill}{align[-1]}{width}")


# Every character that TeX or HTML would act on is replaced, so that a user's own name for a unit stays text.
_IN_TEX = str.maketrans(
    {
        **{special: "\\" + special for special in "#$%&_{} "},
        "\\": r"\backslash{}",
        "^": r"\wedge{}",
        "~": r"\sim{}",
        "<": r"\lt{}",
        ">": r"\gt{}",
        "*": r"{\cdot}",
        "·": r"{\cdot}",
        "±": r"\pm{}",
        "°": r"{}^{\circ}",
        "µ": r"\mu{}",
        "Ω": r"\Omega{}",
    }
)
_RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED, "-0123456789")
_PIECE = re.compile(rf"(?<=[\d)])e(?P<ten>-?\d+)|\^(?P<power>-?\d+(?:\.\d+)?)|(?P<raised>[{_RAISED}]+)|.", re.DOTALL)


def for_notebook(subject: Unit | Measurement) -> str:
    """The text of `subject` in plain TeX, since notebooks have no siunitx."""
    unit = subject.unit if isinstance(subject, Measurement) else subject
    text = str(subject)
    # A spelling of the user's own is kept, and the usual one gives way to its signs: °C for degC.
    if text.endswith(usual := unit.display("ascii")):
        text = text.removesuffix(usual) + unit.display("unicode")
    return r"$\mathrm{" + _PIECE.sub(_in_tex, text.replace("+/-", "±")) + "}$"


def _in_tex(piece: re.Match[str]) -> str:
    if piece["ten"]:
        return rf"\times10^{{{piece['ten']}}}"
    power = piece["power"] or piece["raised"]
    return f"{{}}^{{{power.translate(_LOWERED)}}}" if power else piece[0].translate(_IN_TEX)
