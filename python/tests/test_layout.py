"""The extension module's imports run one way, between its files and between its folders."""

import graphlib
import re
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[1] / "src"


@pytest.mark.parametrize("depth", [1, 2, 3])
def test_imports_make_no_circle(depth):
    files = {path: path.relative_to(SOURCE).with_suffix("").parts for path in SOURCE.rglob("*.rs")}
    modules = {module[:length] for module in files.values() for length in range(1, depth + 1)}
    graph = {module: set() for module in modules}
    for path, module in files.items():
        for imported in re.findall(r"crate::([\w:]+)", path.read_text(encoding="utf-8")):
            parts = tuple(imported.split("::"))
            target = max((known for known in modules if known == parts[: len(known)]), key=len)
            graph[module[:depth]] |= {target} - {module[:depth]}
    assert any(graph.values())
    graphlib.TopologicalSorter(graph).prepare()
