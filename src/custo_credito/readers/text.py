"""Bytes to text, and names to a form that ignores case, accents and punctuation."""

import codecs
import re
import unicodedata
from functools import lru_cache
from typing import IO

from custo_credito.errors import InputError
from custo_credito.readers.limits import MIB, limit, over


def read_all(stream: IO[bytes]) -> bytes:
    blocks, size = [], 0
    while block := stream.read(16 * MIB):
        blocks.append(block)
        size += len(block)
        if size > limit("TABLE_BYTES"):
            raise InputError(over("TABLE_BYTES", "its size in bytes"))
    return b"".join(blocks)


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32 where the bytes say so, and Windows' cp1252 otherwise. Lines end in \\n."""
    head = data[:400]
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif head.count(0) > len(head) // 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    else:
        encoding = "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise InputError(f"the text is not valid {encoding}, or the file is truncated") from None
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\x00" in text:
        raise InputError("it holds binary data, not text", text.count("\n", 0, text.index("\x00")) + 1)
    if text[:200].lstrip().lower().startswith(("<!doctype html", "<html")):
        raise InputError("it is a web page, not data; the download probably failed", 1)
    return text


@lru_cache(maxsize=4096)
def slug(name: str) -> str:
    """'Exposição (R$)' gives 'exposicao_r'."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.sub(r"[^a-z0-9]+", "_", plain.lower()).strip("_")
