"""XML for every reader: BCB's encodings, no entities, and errors that give the line but never the text."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from typing import IO
from xml.parsers import expat

import numpy as np

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.limits import MIB, limit, over
from custo_credito.readers.text import is_web_page, refuse_web_page

BLOCK_BYTES = 4 * MIB
SIGNATURES = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (b"<\x00", "utf-16-le"),
    (b"\x00<", "utf-16-be"),
    (b"\x4c\x6f\xa7\x94", "cp037"),
)
DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)["']""")
ENDED_EARLY = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
    )
}

OnStart = Callable[[list[str], dict[str, str], int], None]
"""Takes the path from the root to an element, its attributes and its line."""


def encoding_of(head: bytes) -> str:
    for signature, encoding in SIGNATURES:
        if head.startswith(signature):
            return encoding
    declared = DECLARED.match(head)
    name = declared[1].decode() if declared else "utf-8"
    try:
        encoding = codecs.lookup(name).name
    except LookupError:
        encoding = ""
    if encoding not in ("utf-8", "utf-16", "ascii", "iso8859-1", "iso8859-15", "cp1252", "cp037"):
        raise InputError(_("the encoding {name} is not one that BCB allows", name=name), 1)
    # The declaration was legible as ASCII, so an editor has saved this file again in 8 bits.
    return "utf-8" if encoding in ("utf-16", "ascii", "cp037") else encoding


def count_lines(text: bytes) -> int:
    return int(np.count_nonzero(np.frombuffer(text, np.uint8) == ord("\n")))


def utf8_blocks(stream: IO[bytes]) -> Iterator[bytes]:
    """The document in UTF-8, a block at a time, whatever it was written in."""
    block = stream.read(max(BLOCK_BYTES, 1024))
    refuse_web_page(block)
    encoding = encoding_of(block)
    if encoding.startswith("utf-8"):
        block = block.removeprefix(codecs.BOM_UTF8)
        while block:
            yield block
            block = stream.read(BLOCK_BYTES)
        return
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    while True:
        try:
            is_ascii = block.isascii() and not encoding.startswith(("utf-16", "cp037"))
            text = block if is_ascii else decoder.decode(block, final=not block).encode()
        except UnicodeError as error:
            line += block[: getattr(error, "start", 0)].decode(encoding, "replace").count("\n")
            raise InputError(
                _("the text is not valid {encoding}, or the file is truncated", encoding=encoding), line
            ) from None
        if not block:
            return
        if encoding == "cp037":
            text = text.replace("\x85".encode(), b"\n")  # a mainframe's line end
        line += count_lines(text)
        yield text
        block = stream.read(BLOCK_BYTES)


class Parser:
    """Calls `on_start` for each element. Namespace prefixes are dropped from names."""

    def __init__(self, on_start: OnStart, first_line: int = 1) -> None:
        self.path: list[str] = []
        self.on_start = on_start
        self.line_offset = first_line - 1
        self.fed = 0
        self.max_depth = limit("XML_DEPTH")
        self.expat = expat.ParserCreate("utf-8")
        self.expat.StartElementHandler = self._start
        self.expat.EndElementHandler = lambda name: self.path.pop()
        self.expat.StartDoctypeDeclHandler = self._doctype

    @property
    def line(self) -> int:
        return self.expat.CurrentLineNumber + self.line_offset

    def feed(self, block: bytes, final: bool = False) -> None:
        try:
            self.expat.Parse(block, final)
        except expat.ExpatError as error:
            cause = _("malformed XML: {code}", code=expat.ErrorString(error.code))
            if error.code in ENDED_EARLY:
                cause = _("the XML ends early; the file is truncated or empty")
            raise InputError(cause, error.lineno + self.line_offset) from None
        self.fed += len(block)
        if self.fed - self.expat.CurrentByteIndex > limit("XML_TAG_BYTES") and not final:
            raise InputError(over("XML_TAG_BYTES", _("the size in bytes of one tag or comment")), self.line)

    def parse(self, blocks: Iterable[bytes]) -> None:
        for block in blocks:
            self.feed(block)
        self.feed(b"", final=True)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self.path.append(name.rpartition(":")[2])
        if len(self.path) > self.max_depth:
            raise InputError(over("XML_DEPTH", _("the nesting of XML elements")), self.line)
        if ":" in "".join(attributes):
            attributes = {key.rpartition(":")[2]: v for key, v in attributes.items() if not key.startswith("xmlns:")}
        self.on_start(self.path, attributes, self.line)

    def _doctype(self, *declaration: object) -> None:
        raise InputError(_("a DOCTYPE, with its entities and external references, is not accepted"), self.line)


def required(attributes: dict[str, str], name: str, element: str, line: int) -> str:
    value = attributes.get(name, "").strip()
    if not value:
        raise InputError(_("<{element}> has no {name}", element=element, name=name), line)
    return value


def is_xml(head: bytes) -> bool:
    """Whether a file starts as XML in any encoding. A web page does not count."""
    if head.startswith(b"\x4c\x6f\xa7\x94"):
        return True
    start = head[:200].replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    return start.startswith(b"<") and not is_web_page(head)
