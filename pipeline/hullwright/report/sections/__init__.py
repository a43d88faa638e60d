"""The sections of the design report. Each takes a design and a language."""
