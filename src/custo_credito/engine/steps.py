"""Finds, from the models' refs, the steps between one model and another, and what else those steps read."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from custo_credito import settings

REF, CALL = re.compile(r"\bref\('(\w+)'\)"), re.compile(r"\b(\w+)\(")
MACRO = re.compile(r"{% macro (\w+)(.*?)endmacro", re.DOTALL)


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in settings.project_dir().glob("models/*/*/*.sql")}


@cache
def text_of(model: str) -> str:
    """Empty for what is no SQL model, such as a seed."""
    return _files()[model].read_text(encoding="utf-8") if model in _files() else ""


@cache
def _macros() -> dict[str, str]:
    files = settings.project_dir().glob("macros/formulas/*.sql")
    return dict(MACRO.findall("".join(path.read_text(encoding="utf-8") for path in files)))


@cache
def _refs(text: str) -> tuple[str, ...]:
    """With those of the macros that it calls."""
    called = [_macros()[name] for name in dict.fromkeys(CALL.findall(text)) if _macros().get(name, text) != text]
    return (*REF.findall(text), *(name for macro in called for name in _refs(macro)))


def parents(model: str) -> tuple[str, ...]:
    return _refs(text_of(model))


def between(first: str, *lasts: str) -> tuple[str, ...]:
    """The models that depend on `first` and that one of `lasts` needs, with both ends, each after its parents.

    Only those of the same topic as `lasts` count. Other topics stand as they were built.
    """
    found, topics = [first], {_files()[last].parent.name for last in lasts if last in _files()}

    @cache
    def depends(model: str) -> bool:
        if model in _files() and _files()[model].parent.name in topics and sum(map(depends, parents(model))):
            found.append(model)
        return model in found

    for last in lasts:
        depends(last)
    return tuple(found)


def inputs_of(steps: Iterable[str]) -> set[str]:
    own = set(steps)
    return {parent for step in own for parent in parents(step)} - own
