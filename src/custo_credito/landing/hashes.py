"""Content hashes, remembered for large files so that an unchanged 3040 is not read again."""

import hashlib
from pathlib import Path

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.limits import limit, over
from custo_credito.storage import kept

ALWAYS_HASH_BELOW = kept.ALWAYS_READ_BELOW


class Hashes:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.used: dict[str, str] = {}
        self.known: dict[str, str] = kept.load(path)

    def of(self, file: Path) -> str:
        stat = file.stat()
        if stat.st_size > limit("FILE_BYTES"):
            raise InputError(over("FILE_BYTES", _("its size in bytes")))
        stamp = f"{file.resolve()}|{stat.st_size}|{stat.st_mtime_ns}|{stat.st_ctime_ns}|{stat.st_ino}"
        digest = self.known.get(stamp)
        if digest is None:
            with file.open("rb") as stream:
                digest = hashlib.file_digest(stream, "sha256").hexdigest()
        if stat.st_size >= ALWAYS_HASH_BELOW:
            self.used[stamp] = digest
        return digest

    def save(self) -> None:
        kept.save(self.path, self.used)
