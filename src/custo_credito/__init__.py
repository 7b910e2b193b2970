"""File readers, numerics and the command line of the custo-credito warehouse."""

from typing import TYPE_CHECKING

from custo_credito import moved

if TYPE_CHECKING:
    from pathlib import Path

    import pandas

__version__ = "0.3.0"

moved.install()


def read(mart: str, folder: "str | Path | None" = None) -> "pandas.DataFrame":
    """A published mart, with real dates. No file stays open. `folder` is the warehouse's, by default CUSTO_OUT."""
    from custo_credito.storage.frames import read_mart

    return read_mart(mart, folder)
