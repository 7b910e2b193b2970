"""File readers, numerics and the command line of the custo-credito warehouse."""

from typing import TYPE_CHECKING, Any

from custo_credito import moved

if TYPE_CHECKING:
    from pathlib import Path

    import pandas

    from custo_credito.outputs.pricer import Pricer, Quotes

__version__ = "0.3.0"

moved.install()


def read(mart: str, folder: "str | Path | None" = None) -> "pandas.DataFrame":
    """A published mart, with real dates. No file stays open. `folder` is the warehouse's, by default CUSTO_OUT."""
    from custo_credito.storage.frames import read_mart

    return read_mart(mart, folder)


def price(quotes: "Quotes" = None, /, *, folder: "str | Path | None" = None, **columns: Any) -> Any:
    """Prices new loans on the last edition, as `loan_quotes` would. See docs/quotes.md.

    One quote, as keywords or a mapping, gives its row as a dict. A data frame gives a frame with the same index. The
    columns are those of quotes/. Bad input raises CustoError, and a contract that cannot exist has flags and no rate.
    """
    with open_pricer(folder) as pricer:
        return pricer.price(quotes, **columns)


def open_pricer(folder: "str | Path | None" = None) -> "Pricer":
    """The last edition held open, for a program that asks many times. Close it, or use it in `with`."""
    from custo_credito.outputs.pricer import Pricer

    return Pricer(folder)
