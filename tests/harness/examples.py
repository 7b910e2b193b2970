"""Holds a worked example of the manual to its own arithmetic, and to the numbers of the tests that it names."""

import ast
import re
from functools import cache

import yaml
from graph import FILES, ROOT, properties

EXAMPLE = re.compile(r"<!-- checked by: (.*?) -->\n(.*?)(?=<!-- end -->|\n#|\Z)", re.S)
ARITHMETIC = re.compile(r"^.*: +([-−+×/^(). \d]+) = ([\d.]+)$", re.M)
UNITS = {1, 12, 100, 360}
"""They turn fractions into percentages and months into years, and so need no source."""


def numbers(text):
    return [number.replace(",", "") for number in re.findall(r"(?<![\w.])\d+(?:,\d{3}\b)*(?:\.\d+)?", text)]


@cache
def sources():
    """The text of every dbt unit test, and of every function and constant of pytest's, by name."""
    found = {}
    for name in FILES:
        found |= {test["name"]: [yaml.dump(test, width=10_000)] for test in properties(name).get("unit_tests", [])}
    for path in ROOT.glob("tests/*/**/test_*.py"):
        for node in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(node, ast.FunctionDef | ast.Assign | ast.AugAssign):
                name = getattr(node, "name", None) or ast.unparse(node).split()[0]
                found.setdefault(name, []).append(ast.unparse(node))
    return found


def rounds_to(value, shown):
    return abs(value - float(shown)) <= 0.5000001 * 10 ** -len(shown.partition(".")[2])


def faults(names, text):
    """What is wrong with an example. A test may hold a number as a fraction or as a percentage."""
    source = " ".join(text for name in names.split() for text in sources()[name])
    tested = {float(number) * scale for number in numbers(source.replace(",", " ")) for scale in (0.01, 1, 100)}
    lines, known = ARITHMETIC.findall(text), tested | UNITS
    for formula, result in lines:
        value = eval(formula.replace("×", "*").replace("−", "-").replace("^", "**"))
        if not rounds_to(value, result):
            yield f"{formula} is {value}, not {result}"
        known |= {float(result)}
    if lines and not any(rounds_to(value, lines[-1][1]) for value in tested):
        yield f"no test has the result, {lines[-1][1]}"
    if text.count(" = ") != len(lines):
        yield "a line of arithmetic could not be read"
    for number in numbers(text):
        if not any(rounds_to(value, number) if "." in number else abs(value - int(number)) < 1e-9 for value in known):
            yield f"{number} is in no test"
