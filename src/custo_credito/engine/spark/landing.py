"""Lands 3040s on Spark's executors, a file a task, in the folders where the DuckDB build will find them."""

import os
from pathlib import Path
from typing import Any

from custo_credito import settings
from custo_credito.errors import CustoError, InputError
from custo_credito.landing import store
from custo_credito.landing.folder import hash_of, land_file, refuse_all
from custo_credito.landing.hashes import Hashes
from custo_credito.readers.litter import is_litter
from custo_credito.readers.scr3040 import READER


def land_on_executors(context: Any) -> None:
    root = settings.data_dir().resolve()
    folders = [folder for folder in root.glob("*") if folder.name.lower() == READER.source]
    names = sorted(path.relative_to(root).as_posix() for f in folders for path in f.rglob("*") if path.is_file())
    names = [name for name in names if not is_litter(name)]
    for folder in (store.source_dir(READER.source), store.scratch_dir(READER.source)):
        folder.mkdir(parents=True, exist_ok=True)
    environment = {name: value for name, value in os.environ.items() if name.startswith("CUSTO_")}
    environment["CUSTO_OUT"] = str(settings.out_dir().resolve())

    def on_executors(work: Any, items: list[Any]) -> list[Any]:
        tasks = context.parallelize(items, max(1, len(items)))
        results = tasks.map(lambda item: _attempt(work, environment, root, item)).collect()
        refuse_all([InputError(refusal) for refusal, _ in results if refusal])
        return [result for _, result in results]

    hashes, files = Hashes(store.hashes_path(READER.source)), dict[str, str]()
    for name, (content_hash, used) in zip(names, on_executors(_hash, names), strict=True):
        files.setdefault(content_hash, name)
        hashes.used |= used
    hashes.save()
    on_executors(_land, list(files.items()))


def _attempt(work: Any, environment: dict[str, str], root: Path, item: Any) -> tuple[str, Any]:
    """A refusal is returned, not raised, or Spark would try the file again and bury the message."""
    os.environ.update(environment)
    try:
        return "", work(root, item)
    except CustoError as error:
        return error.message, None


def _hash(root: Path, name: str) -> tuple[str, dict[str, str]]:
    hashes = Hashes(store.hashes_path(READER.source))
    return hash_of(hashes, root / name, name), hashes.used


def _land(root: Path, file: tuple[str, str]) -> None:
    content_hash, name = file
    land_file(READER, store.key_of(READER, name, content_hash), root / name, name, content_hash)
