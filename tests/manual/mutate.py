"""Changes one operator, constant or filter in a model, and runs the tests that cover it. It edits no file.

Those are the model's unit tests, and then its golden totals on the sample. `make mutate` builds the sample and runs
this. A change that no test notices is printed.
"""

import argparse
import json
import random
import re
import threading
from collections import Counter, defaultdict
from itertools import chain, zip_longest

import duckdb
import golden
import jinja2
from graph import ROOT
from unit_runner import SEARCH_PATH, Model, Runner

from custo_credito import settings

SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
SWAPS |= {"greatest": "least", "least": "greatest"}
OPERATOR = re.compile(r"(?<=\s)([-+*/=]|[<>!]=|[<>])(?= )(?! (from|exclude|replace|rename)\b)|\b(greatest|least)\b")
CONSTANT = re.compile(r"(?<![\w.'\[{:$%-])\d+(\.\d+)?(e-?\d+)?(?![\w.'\]}-])")
FILTER = re.compile(r"(?:\b(?:where|having|qualify)|^ +and) ", re.MULTILINE)
END_OF_FILTER = re.compile(r"\n| and | or | then | as \w+,?\n")
NOT_SQL = re.compile(r"--.*|{%.*?%}|{{ config\((?s:.*?)\) }}")
TEXT = re.compile(r"'(?:[^'\"\n]|'')*'")
IN_A_MACRO = re.compile(r'"[^"\n]*"')
"""A macro's argument is SQL in quotes. Text within it is a message, and its numbers are no constants."""
SECONDS = 20
OUTSIDE_DBT = ("edition", "stg_inputs__provenance")
"""These call functions that only a build has."""


def _hidden(found):
    return re.sub(".", "§", found[0])


def mutations(text):
    """Each is where it starts and ends, and what goes there."""
    code = IN_A_MACRO.sub(lambda argument: TEXT.sub(_hidden, argument[0]), NOT_SQL.sub(_hidden, text))
    for found in OPERATOR.finditer(code):
        yield *found.span(), SWAPS[found[0]]
    for found in CONSTANT.finditer(code):
        doubled = 2 * float(found[0]) or 1
        yield *found.span(), str(int(doubled) if found[0].isdigit() else doubled)
    for found in FILTER.finditer(code):
        depth, end = 0, found.end()
        while end < len(code) and (depth or not (code[end] == ")" or END_OF_FILTER.match(code, end))):
            depth, end = depth + (code[end] in "({") - (code[end] in ")}"), end + 1
        yield found.end(), end, "true"


def outcome(model, text, stored):
    """The test that notices the change. `stored` is the model's golden totals, if they are to be tried."""
    session = model.runner.session
    watchdog = threading.Timer(SECONDS, session.interrupt)
    watchdog.start()
    stage = "unit test"
    try:
        if any(model.failures(text)):
            return stage
        stage = "golden totals"
        session.execute(f"set search_path = '{SEARCH_PATH}'")
        query = model.runner.render(text).sql
        return stage if stored and not golden.agree(golden.totals(session, query), stored) else "survived"
    except (duckdb.ParserException, duckdb.BinderException, jinja2.TemplateError, TypeError):
        return "no valid SQL"
    except duckdb.Error:
        return stage
    finally:
        watchdog.cancel()


def in_turn(models, seed):
    """Every mutation, shuffled, with the topics taking turns."""
    topics, rng = defaultdict(list), random.Random(seed)
    for model in models:
        layer, topic = model.path.relative_to(ROOT / "models").parts[:2]
        topics[layer if layer == "staging" else topic] += [(model, *change) for change in mutations(model.text)]
    shuffled = [rng.sample(changes, len(changes)) for changes in topics.values()]
    return filter(None, chain.from_iterable(zip_longest(*rng.sample(shuffled, len(shuffled)))))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="?", default="", help="a pattern for the models' paths; default: all")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--unit-only", action="store_true", help="leave the golden totals out")
    options, runner, tally, checked = parser.parse_args(), Runner(settings.warehouse_path()), Counter(), set()
    stored = {} if options.unit_only else json.loads(golden.FILE.read_text())
    paths = [path for path in sorted(ROOT.glob("models/**/*.sql")) if re.search(options.models, str(path))]
    paths = [path for path in paths if path.stem not in OUTSIDE_DBT]
    for model, start, end, new in in_turn([Model(runner, path) for path in paths], options.seed):
        name, text = model.path.stem, model.text
        assert name in checked or outcome(model, text, stored.get(name)) == "survived", f"{name} fails as it is"
        checked.add(name)
        tally[result := outcome(model, text[:start] + new + text[end:], stored.get(name))] += 1
        if result == "survived":
            before, old, after = text[:start].split("\n"), " ".join(text[start:end].split()), text[end:].split("\n")[0]
            print(f"{name}:{len(before)}: {before[-1].lstrip()}«{old} → {new}»{after}", flush=True)
        if tally.total() - tally["no valid SQL"] == options.count:
            break
    print(", ".join(f"{result}: {count}" for result, count in tally.most_common()))


if __name__ == "__main__":
    main()
