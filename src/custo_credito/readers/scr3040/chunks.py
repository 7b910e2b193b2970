"""Cuts a 3040 into pieces that can be read apart. A cut in the wrong place only makes its chunk not plain."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from custo_credito.readers.scr3040.plain import NotPlainError
from custo_credito.readers.scr3040.styles import PLACEHOLDER, find_last, without_comments
from custo_credito.readers.xml import count_lines

PROLOGUE = re.compile(
    rb"(?>(?:\s++|<\?[^<>]*\?>|<!--(?>(?:[^-]++|-[^-])*)-->)*)<([\w.-]+:|)Doc3040"
    rb"""(?>(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*>"""
)
END = re.compile(rb"</[\w.:-]*Doc3040[ \t\r\n]*>(?:[ \t\r\n]|%s)*\Z" % PLACEHOLDER)
CLIENT = re.compile(rb"<([\w.-]+:|)(?:Cli|Agreg)\b")
START_TAG = re.compile(rb"""(?>(?:[^"'>]++|"[^"]*"|'[^']*')*)>""")


def split_prologue(block: bytes) -> tuple[bytes, bytes]:
    """All up to the end of the root's start tag, if that is plain to see, and the rest."""
    found = PROLOGUE.match(block)
    return (block[: found.end()], block[found.end() :]) if found else (b"", block)


@dataclass(frozen=True)
class Chunk:
    text: bytes
    line: int
    open_client: bytes
    """The start tag, on one line, of the client that the chunk begins inside."""
    ending: bytes | None
    """What closes the chunk: nothing, or its last client's end tag. None where the file ends or cannot be cut."""
    is_last: bool = False
    root_prefix: bytes = b""

    def whole_elements(self) -> bytes:
        if self.ending is not None:
            return b"".join([self.open_client, self.text, self.ending])
        end = find_last(self.text, b"</%sDoc3040" % self.root_prefix)
        if not (self.is_last and end >= 0 and PLACEHOLDER not in self.text[end:]):
            raise NotPlainError
        if not END.match(without_comments(self.text[end:])):
            raise NotPlainError
        return self.open_client + self.text[:end]


class Chunker:
    def __init__(self, blocks: Iterator[bytes], line: int, prologue: bytes = b"") -> None:
        self.blocks, self.line = blocks, line
        self.unread = b""
        self.root_prefix = found[1] if (found := PROLOGUE.match(prologue)) else b""

    def __iter__(self) -> Iterator[Chunk]:
        client, self.unread = b"", next(self.blocks, b"")
        prefix = found[1] if (found := CLIENT.search(self.unread)) else self.root_prefix
        for block in self.blocks:
            text, self.unread = self.unread + block, b""
            last_client = find_last(text, b"<%sCli " % prefix)
            cut = max(last_client, find_last(text, b"<%sAgreg " % prefix, max(0, last_client)))
            # Only a client that fills half of the text is cut between its operations.
            operation = find_last(text, b"<%sOp " % prefix) if cut < len(text) // 2 else -1
            is_inside = operation > max(cut, 0)
            cut = operation if is_inside else cut
            if cut <= 0 or (is_inside and last_client < 0 and not client):
                yield Chunk(text, self.line, client, None)
                return
            self.unread = text[cut:]
            yield (chunk := Chunk(text[:cut], self.line, client, b"</%sCli>" % prefix * is_inside))
            self.line += count_lines(chunk.text)
            if not is_inside:
                client = b""
            elif last_client >= 0:
                tag = START_TAG.match(text, last_client)
                client = re.sub(rb"\r\n|[\r\n]", b" ", tag[0] if tag else b"<")
        text, self.unread = self.unread, b""
        yield Chunk(text, self.line, client, None, is_last=True, root_prefix=self.root_prefix)
