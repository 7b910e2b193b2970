"""How to tell that something kept between builds is still what was written, by the same code and libraries."""

import hashlib
import json
import zlib
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from custo_credito.storage import disk

PACKAGE = Path(__file__).parents[1]
ALWAYS_READ_BELOW = 16 << 20
"""A larger file is not read again while the file system says that nothing has touched it."""


def digest(content: object) -> str:
    return hashlib.sha256(content if isinstance(content, bytes) else repr(content).encode()).hexdigest()[:16]


@cache
def made_by(folders: tuple[str, ...], libraries: tuple[str, ...]) -> str:
    """Changes with the Python in these folders of the package, and with these libraries' versions."""
    sources = sorted(path for folder in folders for path in (PACKAGE / folder).rglob("*.p[yo]"))
    return digest([[digest(path.read_bytes()) for path in sources], [version(name) for name in libraries]])


def stamp(path: Path) -> list[int]:
    try:
        stat = path.stat()
    except OSError:
        return []
    return [stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino]


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 22):
            checksum = zlib.crc32(block, checksum)
    return checksum


def describe(path: Path) -> dict[str, Any]:
    return {"stamp": stamp(path), "checksum": _checksum(path)}


def is_intact(path: Path, described: dict[str, Any]) -> bool:
    now = stamp(path)
    if now[:1] != described["stamp"][:1]:
        return False
    return (now[0] >= ALWAYS_READ_BELOW and now == described["stamp"]) or _checksum(path) == described["checksum"]


def save(path: Path, record: dict[str, Any]) -> None:
    """Writes JSON in one step, with a seal over its content."""
    plain = json.loads(json.dumps(record, default=str))
    scratch = path.with_suffix(".tmp")
    scratch.write_text(json.dumps(plain | {"seal": digest(plain)}), encoding="utf-8")
    disk.rename(scratch, path)


def load(path: Path) -> dict[str, Any]:
    """What `save` wrote, or nothing if the file is missing or has changed since."""
    try:
        record = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) and record.pop("seal", None) == digest(record) else {}
