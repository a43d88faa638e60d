"""Typesets the figures of the design studies' spec sheets as the PDFs in raw/."""
