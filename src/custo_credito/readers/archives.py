"""Opens zip and gzip files, at any nesting, as streams. Nothing is extracted by name or run."""

import gzip
import hashlib
import io
import lzma
import shutil
import tempfile
import threading
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any, cast

from tqdm import tqdm

from custo_credito.errors import InputError
from custo_credito.language.messages import _
from custo_credito.readers.limits import MIB, limit, over
from custo_credito.readers.litter import is_litter

DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError)
FREE_EXPANSION = 32 * MIB
tqdm.set_lock(threading.RLock())  # its own is a semaphore, which a killed build would leak


class Metered(io.RawIOBase):
    """Hashes and counts what passes, and turns archive damage into an input error."""

    def __init__(self, stream: IO[bytes], spend: Callable[[int], None]) -> None:
        self.stream, self.spend = stream, spend
        self.digest = hashlib.sha256()
        self.size = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            data = self.stream.read(len(buffer))
        except (*DAMAGE, OSError) as error:
            raise InputError(_("the archive is truncated or damaged ({error})", error=error)) from None
        self.size += len(data)
        if self.size > limit("FILE_BYTES"):
            raise InputError(over("FILE_BYTES", _("its size in bytes")))
        self.spend(len(data))
        self.digest.update(data)
        buffer[: len(data)] = data
        return len(data)


class _Watched(io.FileIO):
    """A file that reports its progress, which is shown once a read has taken a while."""

    def __init__(self, path: Path, advance: Callable[[int], object]) -> None:
        super().__init__(path)
        self.advance = advance

    def readinto(self, buffer: Any) -> int:
        count = super().readinto(buffer) or 0
        self.advance(count)
        return count


class Members:
    """The documents in one input file. `current` names the one being read, for error messages."""

    def __init__(self, path: Path, scratch: Path) -> None:
        self.path, self.scratch = path, scratch
        self.current = ""
        self.allowance = FREE_EXPANSION + path.stat().st_size * limit("ARCHIVE_RATIO")
        self.count = 0

    def __iter__(self) -> Iterator[io.BufferedReader]:
        progress = tqdm(
            desc=self.path.name, total=self.path.stat().st_size, unit="B", unit_scale=True, delay=5, mininterval=5
        )
        with progress, io.BufferedReader(_Watched(self.path, progress.update)) as stream:
            yield from self._open(cast(io.BufferedReader, stream), "", 0)

    def _spend(self, size: int) -> None:
        self.allowance -= size
        if self.allowance < 0:
            raise InputError(over("ARCHIVE_RATIO", _("the archive's expansion, as a multiple of its size,")))

    def _open(self, stream: io.BufferedReader, name: str, depth: int) -> Iterator[io.BufferedReader]:
        self.current = name
        if depth > limit("ARCHIVE_DEPTH"):
            raise InputError(over("ARCHIVE_DEPTH", _("the nesting of archives")))
        head = stream.peek(8)
        if head.startswith((b"7z\xbc\xaf", b"Rar!")):
            raise InputError(_("7z and rar archives are not read; extract it, or use zip or gzip"))
        if head.startswith(b"\x1f\x8b"):
            yield from self._inner(cast(IO[bytes], gzip.GzipFile(fileobj=stream)), name, depth)
        elif head.startswith((b"PK\x03\x04", b"PK\x05\x06", b"MZ")):  # MZ: B3's self-extracting zip
            if depth == 0:
                yield from self._zip(stream, name, depth)
            else:
                with tempfile.TemporaryFile(dir=self.scratch) as copy:
                    shutil.copyfileobj(stream, copy)
                    yield from self._zip(copy, name, depth)
        else:
            yield stream

    def _inner(self, stream: IO[bytes], name: str, depth: int) -> Iterator[io.BufferedReader]:
        yield from self._open(io.BufferedReader(Metered(stream, self._spend)), name, depth + 1)

    def _zip(self, stream: IO[bytes], name: str, depth: int) -> Iterator[io.BufferedReader]:
        try:
            archive = zipfile.ZipFile(stream)
        except (*DAMAGE, ValueError, OSError) as error:
            raise InputError(_("the archive is truncated or damaged ({error})", error=error)) from None
        entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
        self.count += len(entries)
        if self.count > limit("ARCHIVE_MEMBERS"):
            raise InputError(over("ARCHIVE_MEMBERS", _("the number of files in the archive")))
        if sum(entry.file_size for entry in entries) > self.allowance:
            self._spend(self.allowance + 1)
        if any(entry.filename in ("[Content_Types].xml", "mimetype") for entry in entries):
            if sum(entry.file_size for entry in entries) > 4 * limit("TABLE_BYTES"):
                raise InputError(over("TABLE_BYTES", _("a quarter of the workbook's expanded size in bytes")))
            stream.seek(0)
            yield io.BufferedReader(Metered(stream, lambda size: None))
            return
        copies = Counter(entry.filename for entry in entries)
        for entry in sorted(entries, key=lambda entry: entry.filename):
            if is_litter(entry.filename):
                continue
            self.current = f"{name}!{entry.filename}"
            if copies[entry.filename] > 1:
                raise InputError(_("the archive holds this name twice; extract it, and keep the copy that you want"))
            if entry.flag_bits & 1:
                raise InputError(_("it is protected by a password; extract it first"))
            if entry.file_size > limit("FILE_BYTES"):
                raise InputError(over("FILE_BYTES", _("its size in bytes")))
            try:
                member = archive.open(entry)
            except (*DAMAGE, ValueError, OSError) as error:
                raise InputError(_("the archive is truncated or damaged ({error})", error=error)) from None
            with member:
                yield from self._inner(member, self.current, depth)
