"""Independent computations, loan by loan in plain Python, that share no code with the SQL."""
