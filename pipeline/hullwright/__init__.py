"""Preliminary ship design. The public Python interface is `hullwright.api`."""
