"""Keeping a workspace: its stages, their record in DVC, and its versions in git."""
