"""The optional Spark target: the 3040s are landed and reduced there, and DuckDB builds the rest."""
