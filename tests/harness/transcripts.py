"""The commands, files and queries of a page of the manual, each with the output that the page shows for it."""

import re
import shlex
from dataclasses import dataclass

import duckdb
from graph import ROOT

from custo_credito.outputs.query import table

BLOCK = re.compile(r"(?:`([\w/.]+)`:\n\n)?```(sh|sql|csv|text)\n(.*?)```", re.S)


@dataclass
class Step:
    kind: str
    text: str
    path: str
    """Where a `csv` block is to be saved: the path that ends the sentence before it."""
    shown: str | None = None

    def commands(self):
        """Each command's words. A quoted one may run over several lines."""
        lines = re.findall(r'(?:[^"\n]|"[^"]*")+', self.text)
        return [shlex.split(line, comments=True) for line in lines] if self.kind == "sh" else []


def steps(page):
    found = []
    for path, kind, text in BLOCK.findall((ROOT / page).read_text(encoding="utf-8")):
        if kind == "text":
            found[-1].shown = text
        else:
            found.append(Step(kind, text, path))
    return found


def assert_shows(shown, printed):
    """A line of ... stands for any lines."""
    lines = (r"(?:.*\n)*" if line.strip() == "..." else re.escape(line) + " *\n" for line in shown.splitlines())
    assert re.fullmatch("".join(lines), printed), f"The page shows\n{shown}\nbut this was printed:\n{printed}"


def assert_queries_give_what_is_shown(page, built):
    queries = [step for step in steps(page) if step.kind == "sql"]
    assert queries
    with duckdb.connect(str((built.out / "published/custo_credito.duckdb").resolve()), read_only=True) as edition:
        for query in queries:
            result = edition.execute("use marts; " + query.text)
            assert_shows(query.shown, table([column[0] for column in result.description], result.fetchall()) + "\n")
