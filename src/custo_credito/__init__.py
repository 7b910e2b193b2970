"""File readers, numerics and the command line of the custo-credito warehouse."""
