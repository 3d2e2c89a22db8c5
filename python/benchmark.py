"""Times units_rs beside units-llnl, pintrs, Pint and NumPy, in one run. `docs/performance.md` has the method."""

import itertools
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

import numpy as np
import pint
import pintrs
import units_llnl

import units_rs

ROUNDS = 40
# Each measurement, a unit to convert it to, and a measurement to multiply it by. All four libraries read all of them.
JOBS = [
    ("10 ft", "m", "3 s"),
    ("72.5 kg", "lb", "9.81 m/s^2"),
    ("9.81 m/s^2", "ft/s^2", "2 s"),
    ("101.325 kPa", "psi", "2 m^2"),
    ("60 mph", "km/h", "30 min"),
    ("2.5 kW", "hp", "3 hour"),
    ("997 kg/m^3", "g/cm^3", "2 L"),
    ("250 mL", "L", "4 mol/L"),
]
LENGTHS = ["m", "ft", "km", "in", "mi", "cm", "yd", "mm"]


@dataclass
class Library:
    name: str
    measurement: Callable[[str], Any]
    unit: Callable[[str], Any]
    value_as: str
    """What it calls the method that gives the number in another unit."""

    def timer(self, statement: str) -> timeit.Timer:
        """Times `statement` once for each job, in a loop that costs every library the same."""
        jobs = [
            (text, name, self.measurement(text), self.unit(name), self.measurement(other)) for text, name, other in JOBS
        ]
        loop = f"for text, name, m, unit, other in jobs: {statement.replace('value_as', self.value_as)}"
        return timeit.Timer(loop, globals={"jobs": jobs * 50, "read": self.measurement})


def fastest(timers: list[timeit.Timer], count: int) -> list[float]:
    """Nanoseconds for one of `count` operations in each timer's fastest round. They run in turns."""
    rounds = [[timer.timeit(1) for timer in timers] for _ in range(ROUNDS)]
    return [min(times) / count * 1e9 for times in zip(*rounds, strict=True)]


def scalar_rows() -> None:
    in_rust, in_python = pintrs.UnitRegistry(), pint.UnitRegistry()
    libraries = [
        Library("units-rs", units_rs.Measurement, units_rs.Unit, "value_as"),
        Library("units-llnl", units_llnl.Measurement, units_llnl.Unit, "value_as"),
        Library("pintrs", in_rust.Quantity, in_rust.Unit, "m_as"),
        Library("pint", in_python.Quantity, in_python.Unit, "m_as"),
    ]
    for text, name, _ in JOBS:
        values = [getattr(library.measurement(text), library.value_as)(name) for library in libraries]
        if not np.allclose(values, values[0], rtol=1e-5):
            sys.exit(f"the libraries disagree on {text} in {name}: {values}")

    print("| Work |", " | ".join(f"{it.name} {version(it.name)}" for it in libraries), "| Against the fastest other |")
    print("|---|--:|--:|--:|--:|--:|")
    for work, statement in [
        ("Reading a measurement and converting it", "read(text).value_as(name)"),
        ("`value_as` a unit", "m.value_as(unit)"),
        ("`value_as` a string", "m.value_as(name)"),
        ("A product", "m * other"),
        ("`str`", "str(m)"),
    ]:
        times = fastest([library.timer(statement) for library in libraries], len(JOBS) * 50)
        print(
            f"| {work} |",
            " | ".join(f"{time:,.0f} ns" for time in times),
            f"| {min(times[1:]) / times[0]:.2f}× as fast |",
        )


def column_rows() -> None:
    random = np.random.default_rng(1)
    cells = [f"{value:.2f} {unit}" for value, unit in zip(random.random(10_000) * 1000, itertools.cycle(LENGTHS))]
    read, meter = units_llnl.Measurement, units_llnl.Unit("m")
    timers = [
        timeit.Timer(lambda: units_rs.parse_column(cells, "m")),
        timeit.Timer(lambda: [read(cell).value_as(meter) for cell in cells]),
    ]
    ours, theirs = fastest(timers, len(cells))
    print("\n| Work | Ours | Against | Theirs | Ratio |\n|---|--:|---|--:|--:|")
    ratio = f"{theirs / ours:.1f}× as fast"
    print(f"| `parse_column`, a row | {ours:.0f} ns | a loop over units-llnl | {theirs:,.0f} ns | {ratio} |")

    values = random.random(1_000_000)
    timers = [timeit.Timer(lambda: units_rs.convert(values, "ft", "m")), timeit.Timer(lambda: values * 0.3048)]
    ours, theirs = fastest(timers, 1000)
    ratio = f"{ours / theirs:.2f}× the time"
    print(f"| Converting a million values | {ours:.0f} µs | NumPy's multiply | {theirs:.0f} µs | {ratio} |")


if __name__ == "__main__":
    scalar_rows()
    column_rows()
