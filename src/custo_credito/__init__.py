"""File readers, numerics and the command line of the custo-credito warehouse."""

__version__ = "0.3.0"
