"""What differs between one program's XML and another's: comments, and the quotes around values."""

import re
from collections.abc import Iterator

import numpy as np

# Repeated groups are atomic and not possessive in every reader, since `(...)*+` matches wrongly before Python 3.11.5.
SAFE = rb"[^-\x00-\x08\x0a-\x1f]"
ONE_LINE = re.compile(rb"<!--%s*+(?>(?:-%s++)*)-->" % (SAFE, SAFE))
MANY_LINES = re.compile(rb"<!--(?>(?:-?(?:%s++|\r?\n))*)-->" % SAFE)
PLACEHOLDER = b"<_/>"
"""An element that nothing reads. It may stand exactly where a comment may, so a misplaced comment stays an error."""
VALUE = re.compile(rb""""[^"]*"|'[^']*'""")
DOUBLE, SINGLE = b"\"'"


def without_comments(text: bytes) -> bytes:
    """Lines keep their numbers. A comment that is not well-formed stays."""
    if b"!" not in text or not is_xml_text(text):
        return text
    if b"!" not in (plain := ONE_LINE.sub(PLACEHOLDER, text)):
        return plain
    return MANY_LINES.sub(lambda found: PLACEHOLDER + b"\n" * found[0].count(b"\n"), text)


def is_xml_text(data: bytes) -> bool:
    """Whether it is UTF-8, without the two characters above ASCII that XML forbids."""
    if data.isascii():
        return True
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return False
    return "\ufffe" not in text and "\uffff" not in text


def find_last(text: bytes, tag: bytes, start: int = 0) -> int:
    """Where a tag last occurs outside comments, or -1."""
    found = text.rfind(tag, start)
    while found >= 0 and b"!" in text and (comment := text.rfind(b"<!--", 0, found)) >= 0:
        if text.find(b"-->", comment, found) >= 0:
            break
        found = text.rfind(tag, start, comment)
    return found


def delimiters(data: bytes, codes: np.ndarray) -> Iterator[np.ndarray]:
    """Guesses at the quotes that open and close values, the cheapest first. A wrong one leaves markup that is none."""
    marks = sorted((mark for mark in (DOUBLE, SINGLE) if mark in data), key=data.index)
    if len(marks) == 2:
        both = np.flatnonzero((codes == DOUBLE) | (codes == SINGLE))
        if np.array_equal(codes[both[::2]], codes[both[1::2]]):
            yield both
    yield np.flatnonzero(codes == (marks or [DOUBLE])[0])
    if len(marks) == 2:
        yield (np.array([found.span() for found in VALUE.finditer(data)], int).reshape(-1, 2) - [0, 1]).ravel()
