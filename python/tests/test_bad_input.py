"""No call crashes the interpreter or shows a Rust panic, whatever its arguments."""

import contextlib
import math
import random
from datetime import timedelta

import numpy as np
import pytest

import units_rs as units
from units_rs import Dimension, Interval, Measurement, Registry, Unit, _native

NUMBERS = [0, 1, -1, 2, 3, 0.5, -0.0, 1e308, 5e-324, math.inf, math.nan, 2**31 - 1, -(2**31), 2**32 - 1, 10**400, 1j]
TEXTS = ["", " ", "m", "degC", "dBm", "pH", "pu", "puMW", "EUR", "oz{gold}", "CXUN[3]", "5 ft 3 in", "1 ± 2 m", "45°S"]
BAD_TEXTS = ["\0", "\ud800", "é" * 2000, "(" * 100, "m^384", "1e308 Qm", ".9999f", "x = 2 x", "1e-320 m", "inf m"]
ARRAYS = [np.array([1.0, -1.0]), np.zeros((0, 2), "f4"), np.zeros((1,) * 33), np.array(["1 m"]), np.array(2.0)]
OTHERS = [None, b"\xff", [], [1, "m"], (1.0, 2**32 - 1, 0), {"Length": 1e9}, {"custom": 60000}, {1: 2}, object()]
OTHERS += [timedelta(1), np.timedelta64("NaT", "s"), np.timedelta64(5, "ns"), ["m", "km"], "metric", "2-1 m"]


@pytest.mark.filterwarnings("ignore")
def test_any_call_with_any_arguments():
    choose = random.Random(17)
    ours = [Registry("ucum"), Registry("all"), Dimension("dBm"), units.infer("20 C", "K"), *map(Measurement, TEXTS[2:])]
    ours += [Interval("1-2 m"), Interval("< pH 3")]
    ours += [Unit(size, "m") for size in (0, -1, math.inf)] + [
        Measurement(it, "m") for it in (math.nan, math.inf, 1e308)
    ]
    ours += [measurement.unit for measurement in ours if isinstance(measurement, Measurement)]
    functions = [Unit, Measurement, Interval, Dimension, Registry, units.default_unit]
    functions += [getattr(_native, name) for name in dir(_native) if name.startswith("_un")]
    # Those that every object has are Python's own, and reading a file is tried elsewhere.
    left_out = {"__class__", "__init_subclass__", "__setattr__", "__delattr__", "__new__", "load_definitions_file"}
    results = 0
    for _ in range(150_000):
        subject = choose.choice(ours)
        arguments = [choose.choice(choose.choice([NUMBERS, TEXTS, BAD_TEXTS, ARRAYS, OTHERS, ours])) for _ in range(5)]
        name = choose.choice([name for name in dir(subject) if name not in left_out])
        # A panic is a BaseException, so it passes through.
        with contextlib.suppress(Exception), np.errstate(all="ignore"):
            member = getattr(subject, name) if choose.random() < 0.9 else choose.choice(functions)
            result = member(*arguments[: choose.choice([0, 1, 1, 1, 2, 2, 3, 4, 5])]) if callable(member) else member
            repr(result)
            if isinstance(result, Unit | Measurement | Interval | Dimension):
                results += 1
                ours.append(result)
                del ours[60:-60]
    assert results > 1000
