"""The examples in the manual give what they show."""

import doctest
import re
from pathlib import Path

import units_rs


def test_the_page():
    docs = Path(__file__).parents[2] / "docs"
    page = "".join((docs / name).read_text(encoding="utf-8") for name in ["python.md", "troubleshooting.md"])
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL))
    results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, "python.md", None, 0))
    assert (results.failed, results.attempted > 20) == (0, True)


def test_the_docstring():
    assert tuple(doctest.testmod(units_rs)) == (0, 1)
