"""Reads plain XML without making a Python object for any element or attribute.

Cut at its quotes, such XML alternates between values and the markup between them, like `/></Op><Op Mod=`.
A file has only some hundred distinct pieces of markup. Those are parsed once, and the rest is array arithmetic.
Whatever is not plain, or not well-formed, raises NotPlainError and is left to expat.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from custo_credito.readers.limits import limit
from custo_credito.readers.scr3040.elements import ATTRIBUTES, BY_LOWER_CASE, KNOWN_BUCKETS, PARENTS, Column, Elements
from custo_credito.readers.scr3040.styles import delimiters, is_xml_text, without_comments

NAME, SPACE = r"[A-Za-z_][A-Za-z0-9_.:-]*", r"(?:[ \t\n]|\r\n)"
TAG = re.compile(rf"<(/?)({NAME}){SPACE}*(/?)>")
MARKUP = re.compile(
    rf"(?:{SPACE}*(?P<empty>/?)>(?P<tags>(?>(?:{SPACE}|</{NAME}{SPACE}*>|<{NAME}{SPACE}*/?>)*))<(?P<opens>{NAME}))?"
    rf"{SPACE}+(?P<attribute>{NAME}){SPACE}*={SPACE}*"
)
UNUSUAL_ENTITY = re.compile(rb"&(?!(?:amp|lt|gt|quot|apos);)")
SELF = ""
"""Stands for the name of the element that a `/>` closes."""
MOST_KINDS = 2000


class NotPlainError(Exception):
    pass


@dataclass(frozen=True)
class Markup:
    events: tuple[tuple[str, int, int], ...]
    """Each tag's name, 1 if it opens or -1 if it closes, and the line breaks before it."""
    attribute: str
    line_breaks: int
    controls: int
    angles: int
    spellings: frozenset[str] = frozenset()
    """Its tags' names with their namespace prefixes, which the events leave out."""


@lru_cache(maxsize=MOST_KINDS)
def _parse(piece: bytes) -> Markup:
    text = piece.decode("latin-1")
    found = MARKUP.fullmatch(text) if len(text) < 4096 else None
    if not found:
        raise NotPlainError
    events = [(SELF, -1, 0)] if found["empty"] else []
    if found["opens"]:
        for tag in TAG.finditer(text, *found.span("tags")):
            events.append((tag[2], -1 if tag[1] else 1, text.count("\n", 0, tag.start())))
            events += [(SELF, -1, 0)] * bool(tag[3])
        events.append((found["opens"], 1, text.count("\n", 0, found.start("opens"))))
    spellings = frozenset(name for name, _, _ in events)
    _require(not any(name.endswith(":") for name in spellings))
    events = [(name.rpartition(":")[2], step, breaks) for name, step, breaks in events]
    attribute = found["attribute"] if found["attribute"].startswith("xmlns:") else found["attribute"].rpartition(":")[2]
    if any(name not in PARENTS and name.lower() in BY_LOWER_CASE for name, _, _ in events):
        raise NotPlainError
    controls = sum(map(text.count, "\t\r\n"))
    return Markup(tuple(events), attribute, text.count("\n"), controls, text.count("<"), spellings)


def _require(condition: object) -> None:
    if not condition:
        raise NotPlainError


def plain_elements(text: bytes, first_line: int) -> Elements:
    """The elements of a run of whole clients and aggregates."""
    # With these ends, the first and the last piece of markup look like any other.
    data = b"".join([b">", without_comments(text), b"<End _="])
    codes = np.frombuffer(data, np.uint8)
    for quotes in delimiters(data, codes):
        with suppress(NotPlainError):
            return _elements(data, codes, quotes, first_line)
    raise NotPlainError


def _elements(data: bytes, codes: np.ndarray, quotes: np.ndarray, first_line: int) -> Elements:
    quotes = np.concatenate([[0], quotes, [len(data)]], dtype=np.int32)
    _require(len(quotes) % 2 == 0)
    around, quotes = quotes.copy(), quotes[1:-1]
    around[2:-1:2] += 1
    quotes[::2] += 1
    encoded = _slices(data, around).take(np.arange(0, len(around), 2, dtype=np.int32)).dictionary_encode()
    _require(len(encoded.dictionary) <= MOST_KINDS)
    kinds = encoded.indices.to_numpy().astype(np.intp)
    markups = [_parse(piece) for piece in encoded.dictionary.to_pylist()]
    _check_values(data, codes, markups, np.bincount(kinds))
    # With one prefix for each name, tags that match without their prefixes match with them.
    spellings = frozenset().union(*(markup.spellings for markup in markups))
    _require(len(spellings) == len({name.rpartition(":")[2] for name in spellings}))

    events = [event for markup in markups for event in markup.events]
    names = list(dict.fromkeys([SELF, "Doc3040", *ATTRIBUTES, *(name for name, _, _ in events)]))
    sizes = np.array([len(markup.events) for markup in markups])
    counts = sizes[kinds]
    ends, structural = np.cumsum(counts), np.flatnonzero(counts > 0)
    piece = np.repeat(structural, counts[structural])
    event = (np.cumsum(sizes)[kinds[piece]] + np.arange(len(piece)) - ends[piece])[:-1]
    tags, steps, breaks = np.array([(names.index(name), step, breaks) for name, step, breaks in events]).T[:, event]
    _require(markups[kinds[0]].events and markups[kinds[-1]].events[-1:] and markups[kinds[-1]].events[-1][0] == "End")
    _check_nesting(tags, steps, names)

    line_breaks = np.array([markup.line_breaks for markup in markups])[kinds]
    lines = first_line + (np.cumsum(line_breaks) - line_breaks)[piece[:-1]] + breaks
    elements, ranks = {}, np.zeros(len(tags), np.int32)
    for tag in ATTRIBUTES:
        order = np.flatnonzero((tags == names.index(tag)) & (steps > 0))
        elements[tag], ranks[order] = Column(order, lines[order], {}), np.arange(len(order))
    has_entities = b"&" in data
    if len(quotes):
        # A value belongs to the last tag opened before it, and is named by the markup just before it.
        owners, attributes = ends[:-1] - 1, list(dict.fromkeys(markup.attribute for markup in markups))
        _require(len(names) * len(attributes) < 1 << 16)
        keys = tags[owners] * len(attributes) + np.array([attributes.index(m.attribute) for m in markups])[kinds[:-1]]
        values = _slices(data, quotes).view(pa.string())
        by_key, totals = np.argsort(keys.astype(np.uint16), kind="stable"), np.bincount(keys)
        for key, group in zip(
            np.flatnonzero(totals), np.split(by_key, np.cumsum(totals[totals > 0])[:-1]), strict=True
        ):
            tag, attribute = names[key // len(attributes)], attributes[key % len(attributes)]
            _require(np.diff(owners[group]).all() and (tag != "Venc" or attribute in KNOWN_BUCKETS))
            if attribute in ATTRIBUTES.get(tag, ()):
                column = _column(values, group, ranks[owners[group]], len(elements[tag].order))
                _require(not has_entities or not pc.any(pc.match_substring(column, "&")).as_py())
                elements[tag].attributes[attribute] = column
    return elements


def _slices(data: bytes, offsets: np.ndarray) -> pa.Array:
    """The stretches between successive offsets, without a copy."""
    buffers = [None, pa.py_buffer(offsets), pa.py_buffer(data)]
    return pa.Array.from_buffers(pa.binary(), len(offsets) - 1, buffers)


def _column(values: pa.Array, group: np.ndarray, rows: np.ndarray, length: int) -> pa.Array:
    if len(group) == length:
        return pc.take(values, 2 * group, boundscheck=False)
    indices = np.full(length, -1)
    indices[rows] = 2 * group
    return pc.take(values, pa.array(indices, mask=indices < 0), boundscheck=False)


def _check_values(data: bytes, codes: np.ndarray, markups: list[Markup], uses: np.ndarray) -> None:
    """Every < and control character is accounted for by markup, so no value has one."""
    _require(np.count_nonzero(codes < 32) == uses @ [markup.controls for markup in markups])
    _require(np.count_nonzero(codes == ord("<")) == uses @ [markup.angles for markup in markups])
    _require(b"&" not in data or not UNUSUAL_ENTITY.search(data))
    _require(is_xml_text(data))


def _check_nesting(tags: np.ndarray, steps: np.ndarray, names: list[str]) -> None:
    """At each depth, tags must open and close in turn under the same name, inside a parent that may hold them."""
    depths = np.cumsum(steps)
    _require(depths.min(initial=0) == 0 and not steps.sum() and depths.max(initial=0) < limit("XML_DEPTH"))
    levels = depths + (steps < 0)
    allowed = np.array([[parent in PARENTS.get(tag, (parent,)) for parent in names] for tag in names])
    allowed[names.index("Doc3040")] = False
    starts, parents = np.array([-1]), np.array([names.index("Doc3040")])
    for level in range(1, depths.max(initial=0) + 1):
        opens, closes = np.flatnonzero(levels == level).reshape(-1, 2).T
        _require(((tags[closes] == tags[opens]) | (tags[closes] == names.index(SELF))).all())
        _require(allowed[tags[opens], parents[np.searchsorted(starts, opens) - 1]].all())
        starts, parents = opens, tags[opens]
