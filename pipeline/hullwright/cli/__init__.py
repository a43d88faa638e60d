"""The command line: thin callers of the functions that do the work."""
