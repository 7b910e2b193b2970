"""Changes one operator, constant or filter in a model, and runs the model's unit tests. It edits no file.

Build first, since the tests take their columns from the warehouse. A change that no test notices is printed.
"""

import argparse
import random
import re
import threading
from collections import Counter, defaultdict
from itertools import chain, zip_longest

import duckdb
import jinja2
from unit_runner import ROOT, Model, Runner

from custo_credito import settings

SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
SWAPS |= {"greatest": "least", "least": "greatest"}
OPERATOR = re.compile(r"(?<=\s)([-+*/=]|[<>!]=|[<>])(?= )(?! (from|exclude|replace|rename)\b)|\b(greatest|least)\b")
CONSTANT = re.compile(r"(?<![\w.'\[{:$%-])\d+(\.\d+)?(e-?\d+)?(?![\w.'\]}-])")
FILTER = re.compile(r"(?:\b(?:where|having|qualify)|^ +and) ", re.MULTILINE)
END_OF_FILTER = re.compile(r"\n| and | or | then | as \w+,?\n")
NOT_SQL = re.compile(r"--.*|{%.*?%}|{{ config\((?s:.*?)\) }}|'[A-Z{ ][^'\n]* [^'\n]*'")
"""Comments, Jinja's statements and the sentences of messages."""
SECONDS = 5


def mutations(text):
    """Each is where it starts and ends, and what goes there."""
    code = NOT_SQL.sub(lambda found: re.sub(".", "§", found[0]), text)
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


def is_caught(model, start, end, new):
    """None for a change that leaves no valid SQL."""
    watchdog = threading.Timer(SECONDS, model.runner.session.interrupt)
    watchdog.start()
    try:
        return any(model.failures(model.text[:start] + new + model.text[end:]))
    except (duckdb.ParserException, duckdb.BinderException, duckdb.CatalogException, jinja2.TemplateError):
        return None
    except duckdb.Error:
        return True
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
    options, runner, tally = parser.parse_args(), Runner(settings.warehouse_path()), Counter()
    paths = [path for path in sorted(ROOT.glob("models/**/*.sql")) if re.search(options.models, str(path))]
    for model, start, end, new in in_turn([Model(runner, path) for path in paths], options.seed):
        if "prepared" not in vars(model):
            assert not list(model.failures(model.text)), f"{model.path.stem} fails its tests as it is"
        tally[caught := is_caught(model, start, end, new)] += 1
        if caught is False:
            before, after = model.text[:start].split("\n"), model.text[end:].partition("\n")[0]
            old = " ".join(model.text[start:end].split())
            print(f"{model.path.stem}:{len(before)}: {before[-1].lstrip()}«{old} → {new}»{after}", flush=True)
        if tally[True] + tally[False] == options.count:
            break
    print(f"{tally[True]} of {tally[True] + tally[False]} caught; {tally[None]} more left no valid SQL.")


if __name__ == "__main__":
    main()
