"""The numerics that SQL cannot do: estimation, integration and loss distributions."""
