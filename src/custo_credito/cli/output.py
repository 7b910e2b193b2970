"""What the commands that write one file have in common."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path

from custo_credito import settings
from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.language.words import Words
from custo_credito.storage import disk


def add_flag(command: ArgumentParser, usual_name: str, kinds: str = "") -> None:
    command.add_argument("-o", "--output", type=Path, help=f"{kinds}default: {usual_name} in CUSTO_OUT")


def path_of(chosen: Path | None, usual_name: str) -> Path:
    if not settings.out_dir().exists():
        raise CustoError(_("nothing is published in {out_dir}; run a whole build first", out_dir=settings.out_dir()))
    return chosen or settings.out_dir() / usual_name


def write(path: Path, writer: Callable[[Path], None], say: Words) -> int:
    with disk.replacing(path) as scratch:
        writer(scratch)
    print(say(_("Wrote {path}", path=path)))
    return 0


def warn_of_syncing(folder: Path, how: str, say: Words) -> None:
    warning = _(
        "Caution: borrowers' data will be written in {folder}, which is synced to the cloud. "
        "Choose another folder with {how}.",
        folder=folder,
        how=how,
    )
    print(say(warning), file=sys.stderr)
