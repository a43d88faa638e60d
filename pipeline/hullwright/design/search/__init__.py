"""Alternatives: where to look, how to find the best, and how firm the choice is."""
