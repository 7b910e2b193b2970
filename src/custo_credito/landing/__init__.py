"""Files in, Parquet out. Each file is parsed once and kept under a key made of its content and the reader's version."""

from custo_credito.landing.folder import land, landed_rows

__all__ = ["land", "landed_rows"]
