"""Ships to models: candidates, cross-validation and intervals."""
