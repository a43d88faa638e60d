"""Layouts of labels and values, one ship after another."""
