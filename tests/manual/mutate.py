"""Makes one wrong change in a model at a time, and runs the tests that cover it. It edits no file.

Those are the model's unit tests, their twins, its grain and data tests on the sample, and last its golden totals.
`make mutate` builds the sample and runs this. A change that only the golden totals notice, or none, is printed.
"""

import argparse
import difflib
import json
import random
import re
import threading
from collections import Counter, defaultdict
from itertools import chain, zip_longest

import duckdb
import golden
import jinja2
from graph import ROOT, data_tests, grain_of
from mutations import KINDS
from twins import disturbances
from unit_runner import SEARCH_PATH, Model, Runner

from custo_credito import settings

SECONDS = 20
OUTSIDE_DBT = ("edition", "stg_inputs__provenance")
"""These call functions that only a build has."""
INVALID, UNNOTICED = "no valid SQL", ("golden totals", "survived", "too slow to tell")


def checks(model, text, stored):
    """Each kind of test, before it is run, and then whether it fails."""
    session = model.runner.session
    yield "unit test", lambda: any(model.failures(text))
    yield "twin", lambda: any(disturbances(model, text))
    session.execute(f"set search_path = '{SEARCH_PATH}'")
    rows = f"({model.runner.render(text).sql}\n)"
    yield (
        "grain or data test",
        lambda: any(session.sql(test).limit(1).fetchall() for test in data_tests(model.name, rows)),
    )
    yield "golden totals", lambda: stored and not golden.agree(golden.totals(session, f"from {rows}"), stored)


def outcome(model, text, stored):
    """The first test that notices the change. `stored` is the model's golden totals, if they are to be tried."""
    watchdog, stage = threading.Timer(SECONDS, model.runner.session.interrupt), ""
    watchdog.start()
    try:
        for stage, fails in checks(model, text, stored):
            if fails():
                return stage
        return "survived"
    except (duckdb.ParserException, duckdb.BinderException, jinja2.TemplateError, TypeError):
        return INVALID
    except (duckdb.InterruptException, duckdb.OutOfMemoryException):
        return stage if stage == "unit test" else "too slow to tell"
    except duckdb.Error:
        return stage
    finally:
        watchdog.cancel()


def in_turn(models, kinds, seed):
    """Every mutation, shuffled, with the topics taking turns."""
    topics, rng = defaultdict(list), random.Random(seed)
    for model in models:
        layer, topic = model.path.relative_to(ROOT / "models").parts[:2]
        keys = {key for name in (model.name, *model.runner.render(model.text).parents) for key in grain_of(name)}
        changes = [(model, kind, *change) for kind in kinds for change in KINDS[kind](model.text, keys)]
        topics[layer if layer == "staging" else topic] += changes
    shuffled = [rng.sample(changes, len(changes)) for changes in topics.values()]
    return filter(None, chain.from_iterable(zip_longest(*rng.sample(shuffled, len(shuffled)))))


def described(model, start, end, new):
    old, words = model.text[start:end].split(), new.split()
    gone = [word[2:] for word in difflib.ndiff(old, words) if word[0] == "-"]
    added = [word[2:] for word in difflib.ndiff(old, words) if word[0] == "+"]
    return f"{model.name}:{model.text.count(chr(10), 0, start) + 1}: «{' '.join(gone)} → {' '.join(added)}»"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="?", default="", help="a pattern for the models' paths; default: all")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=list(KINDS), help="what to change; default: all")
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--unit-only", action="store_true", help="leave the golden totals out")
    options, runner, checked = parser.parse_args(), Runner(settings.warehouse_path()), set()
    stored = {} if options.unit_only else json.loads(golden.FILE.read_text())
    paths = [path for path in sorted(ROOT.glob("models/**/*.sql")) if re.search(options.models, str(path))]
    models, tally = [Model(runner, path) for path in paths if path.stem not in OUTSIDE_DBT], defaultdict(Counter)
    for model, kind, start, end, new in in_turn(models, options.kinds, options.seed):
        name, text = model.name, model.text
        assert name in checked or outcome(model, text, stored.get(name)) == "survived", f"{name} fails as it is"
        checked.add(name)
        if (result := outcome(model, text[:start] + new + text[end:], stored.get(name))) != INVALID:
            tally[kind][result] += 1
        if result in UNNOTICED:
            print(f"{described(model, start, end, new)} ({kind}: {result})", flush=True)
        if sum(counts.total() for counts in tally.values()) == options.count:
            break
    for kind, counts in (*tally.items(), ("all", sum(tally.values(), Counter()))):
        caught = counts.total() - sum(counts[result] for result in UNNOTICED)
        print(f"{kind}: {caught} of {counts.total()} caught;", ", ".join(f"{a} {b}" for a, b in counts.most_common()))


if __name__ == "__main__":
    main()
