"""How to install an optional part. The package is not on PyPI, so the hint names the part's own libraries."""

import sys
from importlib.metadata import requires


def install_command(extra: str) -> str:
    """For the very Python that is running, which under pipx or in a .venv is not the one on the PATH."""
    entries = (entry.partition(";") for entry in requires("custo-credito") or ())
    libraries = [f'"{library.strip()}"' for library, _, marker in entries if extra in marker]
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return " ".join([python, "-m pip install", *libraries])
