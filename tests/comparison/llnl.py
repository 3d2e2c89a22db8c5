#!/usr/bin/env python3
"""Runs tests/cases/people.tsv through LLNL/units (`pip install units-llnl`), for docs/comparison.md.

Only rows that need no option but `--strict` are run, since the Python wrapper takes none.
"""

import math
from collections import Counter
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path

from units_llnl import Measurement


def convert(text: str, target: str) -> float:
    measurement = Measurement(text)
    if not measurement.is_valid():
        return math.nan
    return measurement.convert_to_base().value if target == "*" else measurement.value_as(target)


def verdict(value: float, expected: list[str], tolerance: float) -> str:
    if not math.isfinite(value):
        return "right" if "error" in expected else "refused"
    numbers = (float(number) for number in expected if number != "error")
    # A loose tolerance, so that only another reading counts as wrong, not a rounded factor.
    close = any(math.isclose(value, number, rel_tol=max(tolerance, 1e-5), abs_tol=1e-9 * (number == 0)) for number in numbers)
    return "right" if close else "wrong"


def main(library: str = "units-llnl", convert: Callable[[str, str], float] = convert) -> None:
    counts: Counter[str] = Counter()
    for row in (Path(__file__).parent.parent / "cases/people.tsv").read_text(encoding="utf-8").split("\n"):
        if row.split("\t")[0] in ("", "--strict") and row:
            _, text, target, expected, tolerance = row.split("\t")
            result = verdict(value := convert(text, target), expected.split("|"), float(tolerance))
            counts[result] += 1
            if result == "wrong":
                print(f"{text!r} in {target!r}: {value}, expected {expected}")
    print(f"{library} {version(library)}, {counts.total()} rows: {dict(counts)}")


if __name__ == "__main__":
    main()
