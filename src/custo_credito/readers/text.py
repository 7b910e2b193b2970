"""Bytes to text, and names to a form that ignores case, accents and punctuation."""

import codecs
import re
import unicodedata
from functools import lru_cache
from typing import IO

import numpy as np

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.limits import MIB, limit, over

WEB_PAGE = re.compile(
    rb"(?>(?:\s++|<\?xml[^>]*>|<!--.*?-->)*)<(?:!doctype\s+html|(?:html|head|body|title|script|meta|h1)[\s>])",
    re.IGNORECASE | re.DOTALL,
)


def is_web_page(head: bytes) -> bool:
    """BCB's error pages may open with an XML prolog."""
    return bool(WEB_PAGE.match(head[:4096].replace(b"\x00", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")))


def refuse_web_page(head: bytes) -> None:
    if is_web_page(head):
        raise InputError(_("it is a web page, not data; the download probably failed"), 1)


def read_all(stream: IO[bytes]) -> bytes:
    blocks, size = [], 0
    while block := stream.read(16 * MIB):
        blocks.append(block)
        size += len(block)
        if size > limit("TABLE_BYTES"):
            raise InputError(over("TABLE_BYTES", _("its size in bytes")))
    return b"".join(blocks)


def narrow(data: bytes) -> tuple[bytes, str]:
    """Text in UTF-8 or, when it is not valid as that, Windows' cp1252, with no BOM and a \\n in every line end."""
    head = data[:400]
    wide = ""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        wide = "utf-32"
    elif head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        wide = "utf-16"
    elif head.count(0) > len(head) // 4:
        wide = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data = data.decode(wide).encode() if wide else data
    except UnicodeError:
        raise InputError(_("the text is not valid {wide}, or the file is truncated", wide=wide)) from None
    while data.startswith(codecs.BOM_UTF8):
        data = data[3:]
    data = data.rstrip(b"\x1a")
    if b"\r" in data:
        codes = np.frombuffer(data, np.uint8)
        if (codes.take(np.flatnonzero(codes == ord("\r")) + 1, mode="clip") != ord("\n")).any():
            data = re.sub(rb"\r\r?\n|\r", b"\n", data)
    if b"\x00" in data:
        raise InputError(_("it holds binary data, not text"), data.count(b"\n", 0, data.index(0)) + 1)
    refuse_web_page(data)
    try:
        data.decode()
    except UnicodeDecodeError as error:
        # Read as cp1252, UTF-8 with a stray byte would spell one name in two ways.
        letters = len(re.findall(rb"\xc3[\x80-\xbf]", data))
        if letters and 4 * letters > np.count_nonzero(np.frombuffer(data, np.uint8) > 127):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(_("the text mixes UTF-8 with another encoding; save it again as UTF-8"), line) from None
        return data.replace(b"\xa0", b" "), "cp1252"
    return data.replace(b"\xc2\xa0", b" "), "utf-8"


def decode(data: bytes) -> str:
    data, encoding = narrow(data)
    return data.decode(encoding, "replace").replace("\r\n", "\n")


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def slug(name: str) -> str:
    """'Exposição (R$)' gives 'exposicao_r'."""
    return re.sub(r"[^a-z0-9]+", "_", unaccented(name).lower()).strip("_")
