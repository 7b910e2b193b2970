"""Turns what changed into dbt selectors. dbt works out all that follows from them."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from custo_credito import settings

MACRO = re.compile(r"{%-? macro (\w+)\((.*?)endmacro", re.DOTALL)


def select(before: Mapping[str, str], after: Mapping[str, str]) -> list[str] | None:
    """None stands for the whole project, and is the answer whenever there is doubt."""
    selectors: set[str] = set()
    for key in (key for key in before.keys() | after.keys() if before.get(key) != after.get(key)):
        kind, _, name = key.partition(":")
        path = settings.project_dir() / name
        if kind == "input":
            nodes = [f"source:inputs.{name}"]
        elif kind == "all" or key not in before or key not in after:
            return None
        elif kind == "var":
            nodes = _users({name})
        elif name.startswith("macros/formulas/"):
            nodes = _users({macro for macro, _ in MACRO.findall(path.read_text(encoding="utf-8"))})
        else:
            nodes = _nodes([path]) if name.startswith(("models/", "seeds/")) else []
        if not nodes:
            return None
        selectors |= {f"{node}+" for node in nodes}
    return sorted(selectors)


def _users(words: set[str]) -> list[str]:
    """The models that name one of the words, or a macro that leads to one."""
    project = settings.project_dir()
    macros = dict(MACRO.findall("".join(p.read_text(encoding="utf-8") for p in project.glob("macros/formulas/*.sql"))))
    while more := {name for name, body in macros.items() if _names(body, words)} - words:
        words = words | more
    files = [*project.glob("models/**/*.sql"), *project.glob("models/**/*.yml")]
    return _nodes(path for path in files if _names(path.read_text(encoding="utf-8"), words))


def _names(text: str, words: set[str]) -> bool:
    return not words.isdisjoint(re.findall(r"\w+(?=[('\"])", text))


def _nodes(paths: Iterable[Path]) -> list[str]:
    """The models and seeds that these files are, or describe."""
    siblings = (path.with_suffix(suffix) for path in paths for suffix in (".sql", ".py", ".csv"))
    return [f"file:{path.name}" for path in siblings if path.exists()]
