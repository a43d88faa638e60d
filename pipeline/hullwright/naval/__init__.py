"""Naval architecture as pure formulas on numpy arrays."""
