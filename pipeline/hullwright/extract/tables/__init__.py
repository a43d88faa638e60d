"""Layouts that list several ships: a row, a column or a register entry for each."""
