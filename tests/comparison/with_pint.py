#!/usr/bin/env python3
"""Runs the rows of llnl.py through Pint (`pip install pint units-llnl`), for docs/comparison.md."""

import math

import llnl
import pint

REGISTRY = pint.UnitRegistry()


def convert(text: str, target: str) -> float:
    try:
        quantity = REGISTRY.Quantity(text)
        return float(quantity.to_base_units().magnitude if target == "*" else quantity.m_as(target))
    except Exception:  # Bad text raises errors of many unrelated types.
        return math.nan


if __name__ == "__main__":
    llnl.main("pint", convert)
