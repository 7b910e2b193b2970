"""Writing files on a desk where Excel, an antivirus or OneDrive may be holding them."""

import os
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from custo_credito.errors import CustoError
from custo_credito.language.messages import _

PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.6)
SYNCED = re.compile(
    r"(onedrive|dropbox|google ?drive|my drive|meu drive|icloud|mobile documents|nextcloud).*", re.IGNORECASE
)


def rename(source: Path, target: Path) -> None:
    """A scanner holds a new file for a moment, so a refusal is tried again."""
    for pause in PAUSES:
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return
    source.replace(target)


def link_or_copy(source: Path, target: Path) -> None:
    try:
        target.hardlink_to(source)
    except OSError:  # some shared drives have no links
        shutil.copyfile(source, target)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` when it is whole, and is never left behind."""
    if path.is_dir():
        raise CustoError(_("{path} is a folder; name a file", path=path))
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.stem}.{os.getpid()}{path.suffix}")
    try:
        scratch.touch()
        yield scratch
        try:
            rename(scratch, path)
        except PermissionError:
            raise CustoError(
                _("{path} is in use; close it in Excel, or whatever has it open, and try again", path=path)
            ) from None
    finally:
        scratch.unlink(missing_ok=True)


def is_synced(path: Path) -> bool:
    roots = [Path(root) for name, root in os.environ.items() if name.upper().startswith("ONEDRIVE") and root]
    path = path.resolve()
    return any(map(SYNCED.fullmatch, path.parts)) or any(map(path.is_relative_to, roots))
