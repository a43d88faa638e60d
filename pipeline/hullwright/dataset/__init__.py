"""Readings to ships: validation, corrections, merging and versions."""
